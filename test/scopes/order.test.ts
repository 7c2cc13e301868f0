import { createServer } from 'node:http'
import { expect, test } from 'vitest'
import { createProject, MISS, nameOf, rename, users } from '../support/project.mjs'

const steps = {
  one: (sql) => nameOf(sql, 1),
  two: (sql) => nameOf(sql, 2),
  eve: (sql) => rename(sql, 1, 'Eve'),
  zoe: (sql) => rename(sql, 2, 'Zoe'),
}

const play =
  (script) =>
  async ({ sql }) => {
    const names = []
    for (const step of script.split(' ').filter(Boolean)) names.push(await steps[step](sql))
    return names.flat().join(' ')
  }

test('reads are free between two writes, and nothing else is', async () => {
  const { scope } = await createProject(users)
  expect(await scope('auto', play('one two eve one zoe two'))).toBe('Ada Bob Eve Zoe')
  expect(await scope('offline', play('two one one eve zoe two two'))).toBe('Bob Ada Ada Zoe Zoe')
  const departures = {
    'eve two zoe': 'recorded before this write, which has already come',
    'eve zoe one': 'recorded before this write, which has already come',
    'zoe eve': 'recorded after a write that has not come',
    'eve eve zoe': 'more often than it was recorded',
    eve: 'this recorded write never came: update users set name = $2 where id = $1 [2',
    '': 'this recorded write never came',
  }
  for (const [script, reason] of Object.entries(departures)) {
    await expect(scope('offline', play(script)), script).rejects.toThrow(reason)
  }
  expect(await scope('offline', play('zoe eve'), { order: 'loose' })).toBe('')
})

test('scopes are independent of each other and of their order', async () => {
  const { run, reset } = await createProject(users)
  const both = (order) => async (app) => {
    const scripts = { a: 'eve one', b: 'one' }
    const names = {}
    for (const name of order) {
      names[name] = await app.cache.scope(name, () => play(scripts[name])(app))
      if (app.cache.stats().mode === 'auto') await reset()
    }
    return names
  }
  await run('auto', both('ab'))
  expect(await run('offline', both('ba'))).toEqual({ a: 'Eve', b: 'Ada' })
  const together = (app) => ['eve one', 'one'].map((script, i) => app.cache.scope('ab'[i], () => play(script)(app)))
  expect(await run('offline', (app) => Promise.all(together(app)))).toEqual(['Eve', 'Ada'])
})

test('a miss fails the scope even if it is caught, and outranks what it caused', async () => {
  const { scope } = await createProject(users)
  await scope('auto', ({ transaction }) => transaction(steps.eve))
  const swallowed = async ({ sql, transaction }) => [await transaction(steps.eve), await steps.two(sql).catch(() => {})]
  await expect(scope('offline', swallowed)).rejects.toMatchObject(MISS)
  const disguised = ({ transaction }) => transaction(steps.zoe).catch(() => Promise.reject(new Error('500')))
  await expect(scope('offline', disguised)).rejects.toThrow(/No recording answers[\s\S]*'Zoe'/)
})

test('a rollback in place of a commit fails the scope, with the error that caused it if there is one', async () => {
  const { scope } = await createProject(users)
  await scope('auto', ({ transaction }) => transaction(steps.eve))
  const undone = ({ transaction }) => transaction((sql) => steps.eve(sql).then(() => Promise.reject(new Error('own'))))
  await expect(scope('offline', undone)).rejects.toThrow('own')
  await expect(scope('offline', (app) => undone(app).catch(() => {}))).rejects.toThrow('rolled back where')
})

test('a scope that fails keeps its recording, and one with no SQL leaves none', async () => {
  const { scope, file } = await createProject(users)
  await scope('auto', play('one'))
  const recorded = file()
  const failing = (app) => play('eve one')(app).then(() => Promise.reject(new Error('assertion')))
  await expect(scope('record', failing)).rejects.toThrow('assertion')
  expect(file()).toBe(recorded)
  await scope('record', () => {})
  expect(file()).not.toContain('select')
})

test('a statement from a server belongs to the running test, and concurrent tests are not guessed between', async () => {
  const { run } = await createProject(users)
  const program = async ({ cache, sql }) => {
    const server = createServer((_, response) =>
      nameOf(sql, 1).then(
        (name) => response.end(name),
        (error) => response.end(error.code),
      ),
    )
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
    const get = async () => (await fetch(`http://127.0.0.1:${server.address().port}`)).text()
    try {
      const first = await cache.scope('first', get)
      const second = await cache.scope('second', async () => [await rename(sql, 1, 'Eve'), await get()].at(-1))
      const [clash] = await Promise.allSettled([cache.scope('a', get), cache.scope('b', get)])
      return [first, second, clash.reason.code]
    } finally {
      server.close()
    }
  }
  expect(await run('auto', program)).toEqual(['Ada', 'Eve', 'SQL_CACHE_SCOPE'])
  expect(await run('offline', program)).toEqual(['Ada', 'Eve', 'SQL_CACHE_SCOPE'])
})
