import { pbkdf2, randomBytes, randomUUID } from 'node:crypto'
import { promisify } from 'node:util'
import { describe, expect, test } from 'vitest'
import { dialects } from '../support/databases.mjs'
import { createDialectProject } from '../support/dialect-project.mjs'
import { MISS } from '../support/project.mjs'

const TIMES = { postgres: 'timestamptz(3)', mysql: 'datetime(3)', sqlite: 'text' }

// Like the real generators, these keep state that no scope's seed settles.
const pool = Array.from({ length: 200 }, () => `V_a${randomBytes(16).toString('base64url').slice(0, 18)}`)
let counter = 0
const nanoid = () => pool[counter++]
const cuid = () => `c${Date.now().toString(36)}${String(counter++).padStart(4, '0')}${randomBytes(6).toString('hex')}`
const uuid7 = () => {
  const time = Date.now().toString(16).padStart(12, '0')
  return `${time.slice(0, 8)}-${time.slice(8)}-7${String(counter++).padStart(3, '0')}-${randomUUID().slice(19)}`
}

describe.each(dialects)('a repeatable scope on %s', (dialect) => {
  const schema = `create table items (n int, id varchar(36), slug varchar(64), at ${TIMES[dialect]}, ms bigint)`
  const setUp = () => createDialectProject(dialect, schema, { repeatable: true })
  const now = (by = 0) => (dialect === 'sqlite' ? new Date(Date.now() + by).toISOString() : new Date(Date.now() + by))

  const writing = (column, make) => async (raw) => {
    await raw('delete from items')
    const values = [make(), make(), make()]
    for (const [n, value] of values.entries()) await raw(`insert into items (n, ${column}) values (?, ?)`, [n, value])
    expect(await raw(`select n from items where ${column} = ?`, [values[1]])).toEqual([{ n: 1 }])
    expect(await raw(`select ${column} as x from items order by n`)).toEqual(values.map((x) => ({ x })))
  }

  test('reads back the ids of generators that keep their own state', async () => {
    const { scope } = await setUp()
    for (const program of [writing('id', nanoid), writing('id', cuid), writing('slug', cuid), writing('slug', uuid7)]) {
      await scope('record', program)
      await scope('offline', program)
      await expect(scope('offline', program, { volatile: false })).rejects.toMatchObject(MISS)
    }
  })

  test('takes a pool that is one id further on', async () => {
    const { scope } = await setUp()
    await scope('record', writing('id', nanoid))
    counter -= 2
    await scope('offline', writing('id', nanoid))
  })

  test('misses on a constant that has changed, and on an id that is used twice', async () => {
    const { scope } = await setUp()
    const inserting =
      (column, ...values) =>
      async (raw) => {
        for (const value of values) await raw(`insert into items (${column}) values (?)`, [value])
      }
    const [a, b] = [nanoid(), nanoid()]
    for (const [column, recorded, changed] of [
      ['id', [randomUUID()], [randomUUID()]],
      ['slug', [a], [b]],
      ['slug', ['01890a5d-ac96-774b-bcce-b302099a8057'], ['01890a5d-ac96-774b-bcce-b302099a8058']],
      ['id', [a, b], [a, a]],
      ['id', [a, b], [b, b]],
    ]) {
      await scope('record', inserting(column, ...recorded))
      await expect(scope('offline', inserting(column, ...changed)), String(changed)).rejects.toMatchObject(MISS)
    }
  })

  test('misses on a time that is a millisecond off, or in seconds', async () => {
    const { scope } = await setUp()
    const program = (by, unit) => async (raw) => {
      await raw('delete from items')
      await raw('insert into items (at, ms) values (?, ?)', [now(by), Math.floor(Date.now() / unit)])
    }
    await scope('record', program(0, 1))
    await scope('offline', program(0, 1))
    for (const bug of [program(1, 1), program(-1, 1), program(0, 1000)]) {
      await expect(scope('offline', bug)).rejects.toMatchObject(MISS)
    }
  })

  /** Sign-ups whose hashes finish in the given order. */
  const racing =
    (order, lookUp = (own) => own) =>
    async (raw) => {
      await raw('delete from items')
      const made = []
      const signUp = async (n) => {
        await promisify(pbkdf2)('secret', 'salt', 1 + order.indexOf(n) * 15_000, 16, 'sha256')
        const row = { n, id: randomUUID(), slug: `key_${randomUUID()}`, at: now(), ms: Date.now() + 3_600_000 }
        made[n] = row
        await raw('insert into items (n, id, slug, at, ms) values (?, ?, ?, ?, ?)', Object.values(row))
      }
      await Promise.all([0, 1, 2].map(signUp))
      const read = async (...query) => (await raw(...query)).map((row) => ({ ...row, ms: Number(row.ms) }))
      expect(await read('select * from items order by id')).toEqual(made.toSorted((a, b) => (a.id < b.id ? -1 : 1)))
      expect(await read('select * from items where id = ?', [made[lookUp(0)].id])).toEqual([made[lookUp(0)]])
    }

  test('lets concurrent work take its turns in another order, but not look up the wrong row', async () => {
    const { scope } = await setUp()
    await scope('record', racing([0, 1, 2]))
    for (const order of [
      [0, 1, 2],
      [2, 1, 0],
      [1, 2, 0],
    ])
      await scope('offline', racing(order))
    await expect(
      scope(
        'offline',
        racing([2, 1, 0], () => 2),
      ),
    ).rejects.toMatchObject(MISS)
    await expect(scope('offline', racing([2, 1, 0]), { volatile: false })).rejects.toMatchObject(MISS)
  })
})
