import { EventEmitter, once } from 'node:events'
import { createCache } from 'sql-cache'
import { expect, onTestFinished, test } from 'vitest'
import { createDatabase, dialects } from '../support/databases.mjs'
import { temporaryFolder } from '../support/folders.mjs'
import { openOrm, orms } from '../support/orms.mjs'
import { createProject, MISS, rename, users } from '../support/project.mjs'

// SQLite has one connection, so nothing there can escape.
const pooled = dialects.filter((dialect) => dialect !== 'sqlite')

test.for(orms.flatMap((orm) => pooled.map((dialect) => [orm, dialect])))(
  'a statement that escapes its transaction misses, and in auto gets its live answer: %s on %s',
  async ([orm, dialect]) => {
    const database = await createDatabase(dialect, 'create table notes (id int)')
    onTestFinished(database.drop)
    const mockDir = temporaryFolder()

    async function run(mode, escaping) {
      const cache = createCache({ mockDir, mode })
      const db = await openOrm(orm, dialect, database.url, cache)
      const count = async (on) => (await on.raw('select id from notes')).length
      const program = async () => {
        let inside = -1
        const undone = new Error('undone')
        const work = async (tx) => {
          await (escaping === 'write' ? db : tx).raw('insert into notes values (1)')
          inside = await count(escaping === 'read' ? db : tx)
          throw undone
        }
        await expect(db.transaction(work)).rejects.toBe(undone)
        return [inside, await count(db)]
      }
      return cache.scope('test', program).finally(() => Promise.all([db.close(), cache.close()]))
    }

    expect(await run('auto')).toEqual([1, 0])
    expect(await run('offline')).toEqual([1, 0])
    for (const escaping of ['write', 'read']) {
      await expect(run('offline', escaping)).rejects.toThrow('recorded inside a transaction, and is now outside it')
    }
    expect(await run('auto', 'read')).toEqual([0, 0])
    await expect(run('offline')).rejects.toThrow('recorded outside a transaction, and is now inside one')
    expect(await run('auto', 'write')).toEqual([1, 1])
    expect(await run('offline', 'write')).toEqual([1, 1])
  },
)

test('a statement that goes to the other of two open transactions misses', async () => {
  const { scope } = await createProject(users)
  const program =
    (pick) =>
    ({ transaction }) =>
      transaction((outer) => transaction((inner) => rename(pick(outer, inner), 1, 'Eve')))
  const [inOuter, inInner] = [program((outer) => outer), program((_, inner) => inner)]
  await scope('auto', inInner)
  await scope('offline', inInner)
  await expect(scope('offline', inOuter)).rejects.toMatchObject(MISS)
})

test('a transaction that one scope leaves open does not keep the next from replaying alone', async () => {
  const { run } = await createProject(users)
  const second = ({ cache, sql }) => cache.scope('second', () => sql('select 1 as one'))
  await run('auto', async (app) => {
    await app.cache.scope('first', () => app.sql('begin'))
    await second(app)
  })
  expect(await run('offline', second)).toEqual([{ one: 1 }])
})

test("a concurrent scope's transaction on a shared connection does not keep a scope from replaying alone", async () => {
  const { run } = await createProject(users)
  const other = ({ cache, sql }) => cache.scope('other', () => sql('select 1 as one'))
  await run('auto', async (app) => {
    const events = new EventEmitter()
    const begun = once(events, 'begun')
    await Promise.all([
      app.cache.scope('holder', async () => {
        await app.sql('begin')
        events.emit('begun')
        await once(events, 'done')
        await app.sql('commit')
      }),
      begun.then(() => other(app)).finally(() => events.emit('done')),
    ])
  })
  expect(await run('offline', other)).toEqual([{ one: 1 }])
})
