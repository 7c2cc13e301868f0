import { describe, expect, test } from 'vitest'
import { openOrm } from '../../support/orms.mjs'
import { lanes } from '../lanes.mjs'
import { recordThenReplay } from './fixture.mjs'

const prismaOnAny = lanes.filter(({ orm, dialect }) => orm === 'prisma' && dialect === 'mysql')
const everyLane = [
  ...lanes.filter(({ driver }) => driver !== 'pglite'),
  ...prismaOnAny.map((lane) => ({ ...lane, driver: 'any', title: `${lane.title} (any)` })),
]

const LOCKS = {
  postgres: ['begin', 'lock table posts'],
  mysql: ['lock tables posts write'],
  sqlite: ['begin immediate'],
}

/** For each dialect: what to send in a transaction, whose last statement fails, and what the error says. */
const FAILURES = {
  postgres: [
    [['set local statement_timeout = 200', 'delete from posts'], 'statement timeout'],
    [['set local lock_timeout = 1', 'delete from posts'], 'lock timeout'],
  ],
  mysql: [
    [['set lock_wait_timeout = 1', 'delete from posts'], 'Lock wait timeout'],
    [['call refuse()'], 'out of stock'],
  ],
}
const REFUSE =
  "create procedure refuse() signal sqlstate '45000' set message_text = 'out of stock', mysql_errno = 45001"

const textOf = (error) =>
  error ? `${error.code} ${error.message.replace(/\(conn:\d+/, '')} ${textOf(error.cause)}` : ''

async function lockPosts({ orm, dialect, driver }, url) {
  // Two copies of SQLite in one process do not see each other's locks.
  const { raw, close } = await (dialect === 'sqlite'
    ? openOrm(orm, dialect, url, undefined, { driver })
    : openOrm('knex', dialect, url, undefined, { config: { pool: { min: 1, max: 1 } } }))
  if (dialect === 'mysql') await raw(REFUSE)
  for (const sql of LOCKS[dialect]) await raw(sql)
  return close
}

async function failuresOf({ dialect, raw, transaction }) {
  if (dialect === 'sqlite') {
    await raw('pragma busy_timeout = 1').catch(() => {})
    return [await raw('delete from posts').catch(textOf)]
  }
  const texts = []
  for (const [statements] of FAILURES[dialect]) {
    const failing = transaction(async ({ raw }) => {
      for (const sql of statements) await raw(sql)
    })
    texts.push(await failing.catch(textOf))
  }
  return texts
}

describe.each([false, true])(
  "a server's time-out or SIGNAL is recorded as the answer (repeatable: %s)",
  (repeatable) => {
    test.for(everyLane.map((lane) => [lane.title, lane]))('%s', async ([, lane]) => {
      const { orm, dialect, driver, settings } = lane
      const [recorded, replayed] = await recordThenReplay(
        dialect,
        async (url, cache) => {
          const unlock = cache.stats().mode === 'offline' ? undefined : await lockPosts(lane, url)
          const client = await openOrm(orm, dialect, url, cache, { driver, settings })
          try {
            return await cache.scope('fails', () => failuresOf(client))
          } finally {
            await unlock?.()
            await client.close()
          }
        },
        { repeatable },
      )
      const expected = FAILURES[dialect]?.map(([, text]) => text) ?? [/BUSY|locked|timed out/]
      expect(recorded).toEqual(expected.map((text) => expect.stringMatching(text)))
      expect(replayed).toEqual(recorded)
    })
  },
)
