import { spawnSync } from 'node:child_process'
import { describe, expect, test } from 'vitest'
import { fixture } from '../file/support.mjs'
import { bin, createProject, MOCKS, scope } from './support.mjs'

describe('as a git merge driver', () => {
  /** Commits what each function leaves, the last two on branches of the first, and merges them. */
  async function merge(base, ours, theirs, { driver = true } = {}) {
    const project = createProject({ '.gitattributes': driver ? '*mocks.yaml merge=sql-cache\n' : '' })
    // Neither the user's configuration nor a git hook's environment may reach this repository.
    const env = { PATH: process.env.PATH, HOME: project.cwd, GIT_CONFIG_NOSYSTEM: '1' }
    const git = (...args) => spawnSync('git', args, { cwd: project.cwd, env, encoding: 'utf8' })
    const must = (...args) => expect(git(...args)).toMatchObject({ status: 0 })
    async function commit(branch, change) {
      must('checkout', '-b', branch, ...(branch === 'base' ? [] : ['base']))
      await change(project)
      must('add', '--all')
      must('commit', '--message', branch)
    }
    must('init')
    must('config', 'user.name', 'test')
    must('config', 'user.email', 'test@example.com')
    must('config', 'merge.sql-cache.driver', `"${process.execPath}" "${bin}" merge --git %O %A %B %P`)
    for (const [branch, change] of Object.entries({ base, theirs, ours })) await commit(branch, change)
    const { status, stdout } = git('merge', '--no-edit', 'theirs')
    return { ...project, status, stdout }
  }
  const recording = (answers) => (project) => project.record(answers)
  const writing = (text) => (project) => project.write(MOCKS, text)

  test('joins two branches that recorded different tests, where git alone cannot', async () => {
    const branches = [
      { a: 1, b: 2, c: 3 },
      { a: 10, e: 5 },
      { b: 20, d: 4 },
    ].map(recording)
    expect((await merge(...branches, { driver: false })).status).toBe(1)
    const { status, replay, read } = await merge(...branches)
    expect(status).toBe(0)
    expect(await replay()).toEqual({ a: 10, b: 20, c: 3, d: 4, e: 5 })
    expect(read().match(/(?<=^scope: ).*/gm)).toEqual([...'abcde'])
  })

  test('joins two branches that each made the file', async () => {
    const { status, replay } = await merge(() => {}, recording({ b: 2 }), recording({ a: 1 }))
    expect([status, await replay()]).toEqual([0, { a: 1, b: 2 }])
  })

  test('keeps removals and comments, and sees no conflict in a new time', async () => {
    const [a, b, c] = [scope('a', 1), scope('b', 2), scope('c', 3)]
    const ours = `${scope('a', 9, { day: 2 })}# Why b\n${b}`
    const { status, read } = await merge(
      writing(a + b + c),
      writing(ours + c),
      writing(`# Heading\n${scope('a', 9, { day: 3 })}${b}`),
    )
    expect([status, read()]).toEqual([0, `# Heading\n${ours}`])
  })

  test('leaves one test that both changed between markers, and merges the rest', async () => {
    const { status, stdout, read, run } = await merge(
      writing(scope('a', 1)),
      writing(scope('a', 2)),
      writing(scope('a', 3) + scope('b', 4)),
    )
    expect([status, stdout]).toEqual([1, expect.stringContaining('Two sides changed the scope "a" differently')])
    expect(read()).toBe(`<<<<<<< ours\n${scope('a', 2)}=======\n${scope('a', 3)}>>>>>>> theirs\n${scope('b', 4)}`)
    expect(run('check')).toMatchObject({ status: 1, stdout: expect.stringContaining(':1: This is a conflict marker') })
  })

  const unscoped = (mode, answers) => (project) =>
    project.withCache(mode, async (cache) => {
      const seen = {}
      for (const [table, value] of Object.entries(answers)) {
        const query = { dialect: 'postgres', sql: `select a from ${table}`, args: [] }
        seen[table] = (await cache.query(query, () => ({ columns: ['a'], rows: [[value]] }))).rows[0][0]
      }
      return seen
    })

  test('joins recordings made outside a scope', async () => {
    const branches = [
      { t: 1, u: 1 },
      { t: 2, v: 3 },
      { t: 2, u: 4, w: 5 },
    ]
    const project = await merge(...branches.map((answers) => unscoped('record', answers)))
    expect(project.status).toBe(0)
    expect(await unscoped('offline', { t: 0, u: 0, v: 0, w: 0 })(project)).toEqual({ t: 2, u: 4, v: 3, w: 5 })
    expect(project.json('list').data).toMatchObject([{ recordings: 4 }])
  })

  test('does not choose between two new answers to one of those', async () => {
    const { status, stdout } = await merge(...[1, 2, 3].map((t) => unscoped('record', { t })))
    expect([status, stdout]).toEqual([1, expect.stringContaining('changed the section "unscoped" differently')])
  })

  test("keeps the other branch's damage out", async () => {
    const ours = scope('a', 1) + scope('b', 2)
    const { status, read } = await merge(writing(scope('a', 1)), writing(ours), writing(scope('a', '1, 2')))
    expect([status, read()]).toEqual([1, ours])
  })
})

describe('joining shards', () => {
  const [a, b, c] = [scope('a', 1), scope('b', 2), scope('c', 3)]

  test("brings in each shard's changes, and not its stale copy of the others'", () => {
    const [newA, newB] = [scope('a', 10, { day: 2 }), scope('b', 20, { day: 2 })]
    const { run, json, read } = createProject({
      [MOCKS]: a + b,
      'one/mocks.yaml': newA + b,
      'two/mocks.yaml': a + newB + c,
      'two/test/d.test.ts.mocks.yaml': scope('d', 4),
    })
    expect(json('merge', 'one', 'two', '--dry-run').data.files).toMatchObject([
      { changed: ['scope "a"', 'scope "b"', 'scope "c"'], conflicts: [] },
      { changed: ['scope "d"'] },
    ])
    expect(read()).toBe(a + b)
    expect(run('merge', 'one', 'two').status).toBe(0)
    expect([read(), read('mocks/test/d.test.ts.mocks.yaml')]).toEqual([newA + newB + c, scope('d', 4)])
  })

  test('gives the same file when it is run again', () => {
    const files = { [MOCKS]: a + b, 'one.yaml': scope('a', 10, { day: 2 }) + b, 'two.yaml': a + b + c }
    const { run, read } = createProject(files)
    run('merge', 'one.yaml', 'two.yaml')
    const merged = read()
    expect([run('merge', 'one.yaml', 'two.yaml').status, read()]).toEqual([0, merged])
  })

  test('takes the later of two recordings, and writes nothing if neither is', () => {
    const later = scope('a', 3, { day: 3 })
    const { run, read } = createProject({ 'one.yaml': later, 'two.yaml': a + b, 'three.yaml': scope('a', 9) })
    expect(run('merge', 'two.yaml', 'three.yaml')).toMatchObject({ status: 1, stdout: expect.stringContaining('"a"') })
    expect(read()).toBeUndefined()
    run('merge', 'one.yaml', 'two.yaml', '--output', 'x.yaml')
    run('merge', 'two.yaml', 'one.yaml', '--output', 'y.yaml')
    expect([read('x.yaml'), read('y.yaml')]).toEqual([later + b, later + b])
  })

  test('removes what a shard removed only if it is told the base', () => {
    const { run, read } = createProject({ [MOCKS]: a + b, 'base.yaml': a + b, 'one.yaml': a + c })
    run('merge', 'one.yaml')
    expect(read()).toBe(a + b + c)
    run('merge', 'one.yaml', '--base', 'base.yaml')
    expect(read()).toBe(a + c)
  })

  test('takes v1 documents once, and writes nothing if a shard is damaged', () => {
    const files = { [MOCKS]: a, 'go.yaml': fixture('v1.yaml'), 'bad.yaml': scope('b', '1, 2') }
    const { run, json, read } = createProject(files)
    expect(run('merge', 'go.yaml', 'bad.yaml')).toMatchObject({
      status: 3,
      stderr: expect.stringMatching(/^bad.yaml:11/),
    })
    expect(read()).toBe(a)
    run('merge', 'go.yaml', 'go.yaml')
    expect(json('check').data).toMatchObject({ recordings: 5, problems: [] })
  })
})
