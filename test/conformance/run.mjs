// The body of one lane. `online` runs against the database, and `offline` in a later process that has none.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { createCache } from 'sql-cache'
import { openOrm } from '../support/orms.mjs'
import { program } from '../support/programs.mjs'
import { failure, portray } from './outcomes.mjs'
import * as common from './programs/common.mjs'
import { schema } from './schema.mjs'

/** A test as it was recorded, or with a query added at one of three places. */
async function grown(first, added) {
  const seen = []
  const addedAt = async (place, { raw }) =>
    added === place && seen.push(await raw('select title from posts order by id'))
  await first.raw('insert into posts (user_id, title) values (?, ?)', [2, 'Before'])
  await addedAt('before a transaction', first)
  await first.transaction(async (inside) => {
    await inside.raw('update posts set title = ? where user_id = ?', ['During', 2])
    await addedAt('inside a transaction', inside)
    await inside.raw('delete from posts where id = ?', [1])
  })
  await first.close()
  const second = await first.open()
  await addedAt('after the client closed', second)
  return portray([seen, await second.raw('select * from posts order by id')])
}

program(async ({ lane, url, folder, phase }) => {
  const places = [
    'before a transaction',
    'inside a transaction',
    ...(lane.endsForGood ? [] : ['after the client closed']),
  ]
  const growths = places.flatMap((added) =>
    [false, true].map((scoped) => ({ added, scoped, title: `${added}, ${scoped ? 'scoped' : 'unscoped'}` })),
  )
  const own = await import(`./programs/${lane.orm}.mjs`)
  const cases = Object.entries({ ...common.cases(), ...(await own.cases(lane)) })
  const usual = { driver: lane.driver, settings: lane.settings, ...(await own.options?.(lane)) }
  const cacheIn = (name, mode) => createCache({ mockDir: join(folder, name), mode, repeatable: name === 'repeatable' })

  /** Gives `use` the ORM, and `open` for another with other options. Then closes them all, and the cache. */
  async function using(cache, use) {
    const opened = new Set()
    const open = async (options) => {
      const handle = await openOrm(lane.orm, lane.dialect, url, cache, { ...usual, ...options })
      opened.add(handle)
      // Catching up calls a proxy's callback even after it has closed, and so opens its connection again.
      const close = () => (lane.driver === 'proxy' || opened.delete(handle)) && handle.close()
      return { ...handle, close }
    }
    try {
      return await use({ ...(await open()), open })
    } finally {
      for (const { close } of opened) await close()
      await cache?.close()
    }
  }

  const reset = () =>
    using(undefined, async ({ raw }) => {
      for (const sql of schema(lane.dialect)) await raw(sql)
    })

  const runCases = (cache, scoped, order = cases) =>
    using(cache, async (handle) => {
      const outcomes = {}
      for (const [name, run] of order) {
        const outcome = scoped ? cache.scope(name, async () => run(handle)) : (async () => run(handle))()
        outcomes[name] = await outcome.then(
          (value) => portray(value, lane.decoded),
          (error) => ({ crashed: error.stack, cause: error.cause?.stack }),
        )
      }
      return outcomes
    })

  const grow = (cache, scoped, added) =>
    using(cache, (handle) => (scoped ? cache.scope('grows', () => grown(handle, added)) : grown(handle, added)))

  const byId = (raw, id) => raw('select name from users where id = ?', [id])
  const byLiteral = (raw, id) => raw(`select email from users where id = ${id}`)

  async function online() {
    const fresh = (run) => reset().then(run)
    const live = await fresh(() => runCases())
    const unscoped = await fresh(() => runCases(cacheIn('unscoped', 'auto')))
    const scoped = await fresh(() => runCases(cacheIn('scoped', 'auto'), true))
    const repeatable = await fresh(() => runCases(cacheIn('repeatable', 'auto'), true))

    const counted = cacheIn('twice', 'auto')
    const twice = await using(counted, async ({ raw }) => {
      const answers = [await byId(raw, 1), await byId(raw, 1)]
      const stats = counted.stats()
      await byLiteral(raw, 1)
      return { answers, stats }
    })

    const expected = {}
    for (const added of places) expected[added] = await fresh(() => grow(undefined, false, added))
    const caughtUp = {}
    for (const { added, scoped, title } of growths) {
      await fresh(() => grow(cacheIn(title, 'auto'), scoped))
      const cache = cacheIn(title, 'auto')
      const got = await fresh(() => grow(cache, scoped, added))
      const left = await using(undefined, ({ raw }) => raw('select * from posts order by id'))
      caughtUp[title] = { got, expected: expected[added], left: portray(left), hits: cache.stats().hits }
    }
    return { live, unscoped, scoped, repeatable, twice, caughtUp }
  }

  async function offline() {
    const unscoped = await runCases(cacheIn('unscoped', 'offline'))
    const scoped = await runCases(cacheIn('scoped', 'offline'), true, cases.toReversed())
    const repeatable = await runCases(cacheIn('repeatable', 'offline'), true, cases.toReversed())

    const otherId = await using(cacheIn('twice', 'offline'), async ({ raw }) => ({
      hits: [await byId(raw, 1), await byLiteral(raw, 1)],
      misses: [await failure(() => byId(raw, 2)), await failure(() => byLiteral(raw, 2))].map((error) =>
        portray(error),
      ),
    }))

    const caughtUp = {}
    for (const { added, scoped, title } of growths)
      caughtUp[title] = await grow(cacheIn(title, 'offline'), scoped, added)

    const cache = cacheIn('populated', 'offline')
    const rename = 'update users set name = ? where id = ?'
    cache.populate({ sql: 'select name from users where id = ?', args: [1], columns: ['name'], rows: [['Ada']] })
    cache.populateExec({ sql: rename, args: ['Eve', 1], rowsAffected: 1 })
    cache.populateError({ sql: rename, args: ['Eve', 2], error: 'the row is locked' })
    const populated = await using(cache, async ({ raw, transaction }) => ({
      rows: await byId(raw, 1),
      written: await transaction(({ raw }) => raw(rename, ['Eve', 1])),
      error: portray(await failure(() => raw(rename, ['Eve', 2]))),
    }))

    return { unscoped, scoped, repeatable, otherId, caughtUp, populated, madeFile: existsSync(url) }
  }

  return { online, offline }[phase]()
})
