import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { openOrm, orms } from '../../support/orms.mjs'
import { caches, seeded } from './fixture.mjs'

test.each(orms)('LISTEN and COPY through %s reach the database on every run, and are refused offline', async (orm) => {
  const { url, query } = await seeded('postgres')
  const cacheIn = caches()
  const statements = ['listen news', 'copy users to stdout']
  async function run(mode) {
    const cache = cacheIn(mode)
    const { raw, close } = await openOrm(orm, 'postgres', url, cache)
    const outcomes = []
    for (const sql of statements) outcomes.push(await raw(sql).catch((error) => error.cause?.code ?? error.code))
    await close()
    await cache.close()
    return outcomes
  }
  expect(await run('auto')).toEqual([[], []])
  await query('drop table posts, users')
  expect(await run('auto')).toEqual([[], orm === 'prisma' ? 'P2010' : '42P01'])
  expect(await run('offline')).toEqual(statements.map(() => 'SQL_CACHE_UNSUPPORTED'))
})

test('Knex, Kysely and Drizzle keep their types, with no cast', () => {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
  const args = '--noEmit --strict --skipLibCheck --module nodenext --types node types.ts'.split(' ')
  const cwd = fileURLToPath(new URL('./fixtures', import.meta.url))
  const { status, stdout } = spawnSync(process.execPath, [tsc, ...args], { cwd, encoding: 'utf8' })
  expect(status, stdout).toBe(0)
})
