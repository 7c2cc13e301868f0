import { expect, test } from 'vitest'
import { addUser, createProject, nameOf, rename, STALE, users } from '../support/project.mjs'

const names = async (sql) => (await sql('select name from users order by id')).map(({ name }) => name)

test.for([1, 10])('a query added inside a transaction gets its live answer, with a pool of %i', async (max) => {
  const { scope, reset, database } = await createProject(users)
  const program = (added) => async (app) => {
    await addUser(app.sql, 'Cy')
    return app.transaction(async (sql) => {
      await rename(sql, 1, 'Eve')
      const seen = added && (await names(sql))
      await rename(sql, 2, 'Zoe')
      return seen
    })
  }
  await scope('auto', program(false), { max })
  await reset()
  expect(await scope('auto', program(true), { max })).toEqual(['Eve', 'Bob', 'Cy'])
  expect(await names(database.query)).toEqual(['Eve', 'Zoe', 'Cy'])
  expect(await scope('offline', program(true), { max })).toEqual(['Eve', 'Bob', 'Cy'])
})

test('the database sees no write or all of them, and only the changed scope is rewritten', async () => {
  const { run, reset, database, file } = await createProject(users)
  const suite = (added) => async (app) => {
    await app.cache.scope('1', () => addUser(app.sql, 'Cy'))
    await app.cache.scope('2', () =>
      app.transaction((sql) => addUser(sql, 'Di').then(() => Promise.reject())).catch(() => {}),
    )
    const seen = await app.cache.scope('3', () => (added ? names(app.sql) : nameOf(app.sql, 1)))
    await app.cache.scope('4', () => addUser(app.sql, 'Ed'))
    return seen
  }
  await run('auto', suite(false))
  const before = file().split('\n---')
  await reset()
  await run('auto', suite(false))
  expect(await names(database.query)).toEqual(['Ada', 'Bob'])
  expect(await run('auto', suite(true))).toEqual(['Ada', 'Bob', 'Cy'])
  expect(await database.query('select id, name from users where id > 2 order by id')).toEqual([
    { id: 3, name: 'Cy' },
    { id: 5, name: 'Ed' },
  ])
  expect(
    file()
      .split('\n---')
      .filter((document) => !before.includes(document)),
  ).toHaveLength(1)
})

test('an answer that has moved on is stale, leaves no transaction open, and the next run passes', async () => {
  const { scope, database } = await createProject(users)
  const program = (added) => (app) =>
    app.transaction(async (sql) => {
      const id = await addUser(sql, 'Cy')
      return added && nameOf(sql, id)
    })
  await scope('auto', program(false))
  await database.query('delete from users where id > 2')
  const stale = await scope('auto', program(true)).catch((error) => error)
  expect(stale).toMatchObject(STALE)
  expect(stale.message).toMatch(/- recorded: \['3'\]\s+\+ database: \['4'\][\s\S]*Run again/)
  expect(await names(database.query)).toEqual(['Ada', 'Bob'])
  expect(await scope('auto', program(true))).toBe('Cy')
})

test('an id that the database generates anew is stale, even if only a read showed it', async () => {
  const { scope, reset } = await createProject('create table things (id uuid default gen_random_uuid())')
  const program =
    (added) =>
    async ({ sql }) => {
      await sql('insert into things default values')
      const [{ id }] = await sql('select id from things')
      return added && sql('select count(*) from things where id = $1', [id])
    }
  await scope('auto', program(false))
  await reset()
  await expect(scope('auto', program(true))).rejects.toMatchObject(STALE)
})

test('a time that the database generates anew is not stale, and reads back as it was handed out', async () => {
  const { scope, reset } = await createProject('create table things (n int, at timestamptz default now())')
  const program =
    (added) =>
    async ({ sql }) => {
      const [inserted] = await sql('insert into things values (1) returning at')
      if (added) expect(await sql('select at from things')).toEqual([inserted])
    }
  await scope('auto', program(false))
  await reset()
  await scope('auto', program(true))
  await scope('offline', program(true))
})

test('a database that cannot be reached makes nothing stale', async () => {
  const { scope, file } = await createProject(users)
  await scope('auto', ({ sql }) => addUser(sql, 'Cy'))
  const recorded = file()
  const longer = async ({ sql }) => nameOf(sql, await addUser(sql, 'Cy'))
  await expect(scope('auto', longer, { reachable: false })).rejects.toThrow('No database is reachable')
  expect(file()).toBe(recorded)
})

test('transactions that waited for each other are caught up without a deadlock', async () => {
  const { scope, reset } = await createProject(users)
  const program = (added) => async (app) => {
    let second = null
    await app.transaction(async (sql) => {
      await rename(sql, 1, 'Eve')
      await new Promise((issued) => {
        second = app.transaction((other) => Promise.all([rename(other, 1, 'Zoe'), issued()]))
      })
    })
    await second
    return added && nameOf(app.sql, 1)
  }
  await scope('auto', program(false))
  await reset()
  expect(await scope('auto', program(true))).toBe('Zoe')
})

test("a reset hook stands in for earlier tests' writes, and set-up is sent again after it", async () => {
  const project = await createProject(users)
  let resets = 0
  const reset = async () => {
    resets++
    await project.database.query("delete from users where id > 2; select setval('users_id_seq', 2)")
  }
  const suite = (scopes) => async (app) => {
    await addUser(app.sql, 'Cy')
    const inScope = (name) => app.cache.scope(name, () => addUser(app.sql, name).then(() => names(app.sql)))
    return Promise.all(scopes.map(inScope))
  }
  const expected = ['Di', 'Ed', 'Flo'].map((name) => ['Ada', 'Bob', 'Cy', name])
  expect(await project.run('auto', suite(['Di', 'Ed']), { reset })).toEqual(expected.slice(0, 2))
  resets = 0
  expect(await project.run('auto', suite(['Di', 'Ed', 'Flo']), { reset })).toEqual(expected)
  expect(resets).toBe(1)
})

test('after a new write outside any scope, a scope is not answered with the rows of the old one', async () => {
  const { run, reset } = await createProject(users)
  const program = (name) => async (app) => {
    await rename(app.sql, 1, name)
    return app.cache.scope('reads', () => nameOf(app.sql, 1))
  }
  await run('auto', program('Grace'))
  await reset()
  expect(await run('auto', program('Edsger'))).toBe('Edsger')
  expect(await run('auto', program('Edsger'), { reachable: false })).toBe('Edsger')
})
