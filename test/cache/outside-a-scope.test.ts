import { expect, test, vi } from 'vitest'
import { addUser, createProject, MISS, nameOf, rename, STALE, users } from '../support/project.mjs'

const readUpdateRead = async ({ sql }) => [await nameOf(sql, 1), await rename(sql, 1, 'Eve'), await nameOf(sql, 1)]

test('the same read twice is one miss, one hit and one recording', async () => {
  const { run } = await createProject(users)
  const stats = await run('auto', async ({ sql, cache }) => {
    expect([await nameOf(sql, 1), await nameOf(sql, 1)]).toEqual(['Ada', 'Ada'])
    return cache.stats()
  })
  expect(stats).toEqual({
    mode: 'auto',
    recordings: 1,
    hits: 1,
    misses: 1,
    saved: 1,
    databaseHits: 1,
    errors: 0,
    hitRate: 0.5,
  })
})

test('read, update, read is right on every run, and recording it again changes no byte', async () => {
  const { run, file, reset } = await createProject(users)
  expect(await run('auto', readUpdateRead)).toEqual(['Ada', [], 'Eve'])
  const recorded = file()
  expect(await run('offline', readUpdateRead)).toEqual(['Ada', [], 'Eve'])
  expect(await run('auto', readUpdateRead, { reachable: false })).toEqual(['Ada', [], 'Eve'])
  await reset()
  expect(await run('record', readUpdateRead)).toEqual(['Ada', [], 'Eve'])
  expect(file()).toBe(recorded)
})

test('a read is answered for the writes that came before it, or not at all', async () => {
  const { run } = await createProject(users)
  await run('auto', async (app) => {
    await nameOf(app.sql, 2)
    await app.sql('select count(*) from notes')
    await readUpdateRead(app)
  })
  await run('offline', async ({ sql }) => {
    await rename(sql, 1, 'Eve')
    expect(await nameOf(sql, 1)).toBe('Eve')
    expect(await sql('select count(*) from notes')).toEqual([{ count: '0' }])
    await expect(nameOf(sql, 2)).rejects.toMatchObject(MISS)
    await expect(rename(sql, 1, 'Eve')).rejects.toThrow('Each repeat of it is a recording of its own')
  })
})

test('two programs that share a read each keep their own answer', async () => {
  const { run, reset } = await createProject(users)
  const other = async ({ sql }) => [await rename(sql, 1, 'Zoe'), await nameOf(sql, 1)]
  await run('auto', readUpdateRead)
  await reset()
  expect(await run('auto', other)).toEqual([[], 'Zoe'])
  expect(await run('offline', readUpdateRead)).toEqual(['Ada', [], 'Eve'])
  expect(await run('offline', other)).toEqual([[], 'Zoe'])
})

test('a transaction that now rolls back is not answered with its committed rows', async () => {
  const { run } = await createProject(users)
  await run('auto', async ({ sql, transaction }) => {
    await transaction((sql) => rename(sql, 1, 'Eve'))
    await nameOf(sql, 1)
  })
  await run('offline', async ({ sql, transaction }) => {
    const failing = transaction(async (sql) => {
      await rename(sql, 1, 'Eve')
      throw new Error('undo')
    })
    await expect(failing).rejects.toThrow('undo')
    await expect(nameOf(sql, 1)).rejects.toMatchObject(MISS)
  })
})

test('sequential makes every repeat a recording of its own', async () => {
  const { run, database } = await createProject(users)
  await run(
    'auto',
    async ({ sql }) => {
      await nameOf(sql, 1)
      await database.query("update users set name = 'Eve' where id = 1")
      await nameOf(sql, 1)
    },
    { sequential: true },
  )
  await run(
    'offline',
    async ({ sql }) => {
      expect([await nameOf(sql, 1), await nameOf(sql, 1)]).toEqual(['Ada', 'Eve'])
      await expect(nameOf(sql, 1)).rejects.toMatchObject(MISS)
    },
    { sequential: true },
  )
})

test('a miss reaches the database after the writes that were replayed', async () => {
  const { run, reset } = await createProject(users)
  await run('auto', ({ sql }) => addUser(sql, 'Cy'))
  await reset()
  const longer = async ({ sql }) => nameOf(sql, await addUser(sql, 'Cy'))
  expect(await run('auto', longer)).toBe('Cy')
  expect(await run('offline', longer)).toBe('Cy')
})

test('a serial id that has moved on is stale, and the next run passes', async () => {
  const { run, database } = await createProject(users)
  const clear = () => database.query('delete from users where id > 2')
  const longer = async ({ sql }) => nameOf(sql, await addUser(sql, 'Cy'))
  await run('auto', ({ sql }) => addUser(sql, 'Cy'))
  await clear()
  await expect(run('auto', longer)).rejects.toMatchObject(STALE)
  await clear()
  expect(await run('auto', longer)).toBe('Cy')
})

test('record replaces only its own statements, and passthrough stores nothing', async () => {
  const { run, database, file } = await createProject(users)
  const both = async ({ sql }) => [await nameOf(sql, 1), await nameOf(sql, 2)]
  await run('auto', both)
  await database.query("update users set name = name || '!'")
  const recorded = file()
  expect(await run('passthrough', both)).toEqual(['Ada!', 'Bob!'])
  expect(file()).toBe(recorded)
  await run('record', ({ sql }) => nameOf(sql, 1))
  expect(await run('offline', both)).toEqual(['Ada!', 'Bob'])
})

test('a failure to connect is not recorded', async () => {
  const { run, file } = await createProject(users)
  await expect(run('auto', ({ sql }) => nameOf(sql, 1), { reachable: false })).rejects.toThrow('No database')
  expect(file()).toBe('')
})

test.for(['run', 'scope'])(
  'an expired recording is a miss that says so, and auto renews it (%s)',
  async (way, context) => {
    const project = await createProject(users)
    const read = (mode) => project[way](mode, ({ sql }) => nameOf(sql, 1), { ttl: 60 })
    await read('auto')
    expect(await read('offline')).toBe('Ada')
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 120_000 })
    context.onTestFinished(() => vi.useRealTimers())
    await expect(read('offline')).rejects.toThrow('It has expired')
    expect(await read('auto')).toBe('Ada')
    expect(await read('offline')).toBe('Ada')
  },
)

test('each invalidation says how many recordings it removed, and they then miss', async () => {
  const { run } = await createProject(users)
  const record = ({ sql }) =>
    Promise.all([nameOf(sql, 1), nameOf(sql, 2), sql('select * from notes'), sql('select * from "users"')])
  const cases = [
    [(cache) => cache.invalidateByQuery('SELECT name FROM users WHERE id = ?'), 2],
    [(cache) => cache.invalidateByTable('users'), 3],
    [(cache) => cache.invalidateByTable('user'), 0],
    [(cache) => cache.invalidateByPattern('SELECT * FROM users*'), 3],
    [(cache) => cache.invalidateByPattern('SELECT ? FROM users'), 1],
    [(cache) => cache.invalidateByPattern(/notes|"users"/g), 2],
    [(cache) => cache.invalidateAll(), 4],
  ]
  for (const [invalidate, removed] of cases) {
    await run('auto', record)
    expect(await run('offline', ({ cache }) => invalidate(cache))).toBe(removed)
    const after = await run('auto', async (app) => {
      await record(app)
      return app.cache.stats()
    })
    expect(after).toMatchObject({ misses: removed, recordings: 4 })
  }
})
