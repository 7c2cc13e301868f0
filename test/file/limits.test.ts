import Database from 'better-sqlite3'
import { createCache } from 'sql-cache'
import { cachedSqlite } from 'sql-cache/better-sqlite3'
import { expect, test } from 'vitest'
import { runProgram } from '../support/programs.mjs'
import { ask, mockFolder } from './support.mjs'

test('past each limit there is a clear refusal, in a heap of 128 MB', async () => {
  const env = { NODE_OPTIONS: '--max-old-space-size=128' }
  const refusal = (cause) => expect.stringMatching(new RegExp(`^SQL_CACHE_LIMIT .*${cause}`))
  expect(await runProgram(new URL('./oversized.mjs', import.meta.url), undefined, { env })).toEqual({
    file: refusal('mocks.yaml: A mocks file may hold 256 MB'),
    handWritten: refusal('mocks.yaml:1: .* may hold 2 MB'),
    aliases: refusal('mocks.yaml:5: Aliases add more than 4 MB'),
    nestedAliases: refusal('mocks.yaml:5: .* 64 levels'),
    nestedBrackets: refusal('mocks.yaml:5: .* 64 levels'),
    nestedCell: refusal('64 levels'),
    statement: refusal('text is over the limit of 16 MB'),
    arguments: refusal('arguments are over the limit of 16 MB'),
    answer: refusal('answer is over the limit of 64 MB'),
  })
})

test('a value at the nesting limit is read back', async () => {
  const nested = (depth) => (depth === 0 ? 1n : { $in: nested(depth - 1) })
  const { mockDir } = mockFolder()
  const cache = createCache({ mode: 'auto', mockDir })
  await ask(cache, 'deep', { rows: [[nested(64)]] })
  await cache.close()
  expect((await ask(createCache({ mode: 'offline', mockDir }), 'deep')).rows).toEqual([[nested(64)]])
})

test('damage in a document too large for the full parser is still located', async () => {
  const rows = `      - ["${'x'.repeat(1000)}"]\n`.repeat(3000)
  const { mockDir, path } = mockFolder(
    `---\nversion: sql-cache/v2\nscope: a\nrecordings:\n  - sql: select 1\n    columns: [a]\n    rows:\n${rows}      - [1, 2]\n`,
  )
  await expect(ask(createCache({ mode: 'offline', mockDir }), 'a')).rejects.toMatchObject({
    code: 'SQL_CACHE_FILE',
    message: `${path}:1: In this document, at recordings, item 1, rows, item 3001: This row has 2 values for 1 column.`,
  })
})

test('a 10,000-row insert and a 50,000-row result replay', async () => {
  const { mockDir } = mockFolder()
  const values = Array.from({ length: 10_000 }, (_, id) => [id, `user ${id}`, id / 8])
  async function run(mode, open) {
    const cache = createCache({ mode, mockDir })
    const db = cachedSqlite(open, cache)
    const seen = await cache.scope('large', () => {
      db.exec('create table t (id integer, name text, score real)')
      const { changes } = db.prepare(`insert into t values ${values.map(() => '(?, ?, ?)')}`).run(values.flat())
      const rows = db.prepare('select t.*, copy.id as copy from t, t as copy where copy.id < 5').all()
      return { changes, count: rows.length, rows: JSON.stringify(rows) }
    })
    db.close()
    await cache.close()
    return seen
  }
  const live = await run('auto', () => new Database(':memory:'))
  expect(live).toMatchObject({ changes: 10_000, count: 50_000 })
  expect(await run('offline', () => expect.unreachable())).toEqual(live)
})
