// The program whose run by release cca17ee is in fixtures/version-2.yaml. It returns what must hold on any day.
import { randomUUID } from 'node:crypto'
import { createCache } from 'sql-cache'
import { openOrm } from '../support/orms.mjs'
import { program } from '../support/programs.mjs'

async function scopesOn({ raw, transaction, dialect }, cache) {
  const time = (date) => (dialect === 'sqlite' ? date.toISOString() : date)
  const scope = (name, work) => cache.scope(`${dialect} > ${name}`, work)
  const count = async () => Number((await raw('select count(*) as n from notes'))[0].n)
  return {
    outside: await raw("select 'seed' as body"),
    fresh: await scope('a fresh id and time', async () => {
      const [id, at] = [randomUUID(), new Date()]
      await raw('insert into notes (id, body, at) values (?, ?, ?)', [id, 'first', time(at)])
      const [row] = await raw('select * from notes where id = ?', [id])
      return [row.id === id, +new Date(row.at) === +at, row.body]
    }),
    undone: await scope('a rollback', async () => {
      const insert = (tx) => tx.raw("insert into notes (id) values ('twice')")
      const failed = await transaction((tx) => insert(tx).then(() => insert(tx))).catch(() => 'failed')
      return [failed, await count()]
    }),
    together: await scope('concurrent writes', async () => {
      await Promise.all(['a', 'b', 'c'].map((id) => raw('insert into notes (id) values (?)', [id])))
      return count()
    }),
  }
}

program(async ({ urls, ...options }) => {
  const cache = createCache(options)
  const seen = {}
  for (const [dialect, url] of Object.entries(urls)) {
    const client = await openOrm('kysely', dialect, url, cache)
    seen[dialect] = await scopesOn(client, cache)
    await client.close()
  }
  await cache.close()
  return seen
})
