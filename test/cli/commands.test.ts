import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { fixture } from '../file/support.mjs'
import { createProject, MOCKS, manifest, scope } from './support.mjs'

const clean = fixture('clean.yaml')
const COMMANDS = ['list', 'show', 'check', 'invalidate', 'prune', 'merge']

describe('usage', () => {
  const { run, json } = createProject({ [MOCKS]: clean })

  test('--help names every command and exit code, and with no command it is wrong usage', () => {
    const help = run('--help')
    expect(help).toMatchObject({ status: 0, stdout: expect.stringContaining('Exit codes: 0'), stderr: '' })
    expect(help.stdout.match(/^ {2}[a-z]+/gm).map((line) => line.trim())).toEqual(COMMANDS)
    expect(run()).toEqual({ status: 2, stdout: '', stderr: help.stdout })
    expect(run('help', 'show')).toEqual(run('show', '-h'))
    expect(run('--version').stdout).toBe(`${manifest.version}\n`)
  })

  test.each(COMMANDS)('%s has its own help', (command) => {
    const stdout = expect.stringMatching(new RegExp(`^Usage: sql-cache ${command} .*--json`, 's'))
    expect(run(command, '--help')).toMatchObject({ status: 0, stdout })
  })

  test.each([
    [['lsit'], 'There is no command "lsit"'],
    [['list', '--tabel'], "Unknown option '--tabel'"],
    [['show'], 'Name the scope'],
    [['show', 'two', 'words'], 'needs quotes'],
    [['show', 'menu', '--rows', 'all'], 'takes a whole number'],
    [['invalidate'], 'Say what to remove'],
    [['invalidate', '--table'], 'argument missing'],
    [['invalidate', '--table', ''], 'not empty'],
    [['invalidate', '--regexp', ''], 'use --all'],
    [['invalidate', '--regexp', '('], 'Invalid regular expression'],
    [['merge'], "Name the shards' files"],
    [['merge', '--git', 'a', 'b'], '%O %A %B %P'],
  ])('%j exits with 2', (args, cause) => {
    expect(run(...args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(cause) })
  })

  test('a folder that is not there exits with 3, and --json prints errors too', () => {
    expect(json('list', '--dir', 'absent')).toEqual({
      status: 3,
      data: { error: { code: 'SQL_CACHE_FILE', message: expect.stringContaining('absent does not exist') } },
    })
    expect(json('lsit')).toMatchObject({ status: 2, data: { error: { code: 'SQL_CACHE_CONFIG' } } })
  })
})

describe('list and show', () => {
  const { run, json } = createProject({
    [MOCKS]: `${clean}---\n${fixture('v1.yaml')}`,
    'mocks/test/a.test.ts.mocks.yaml': scope('menu', 1, { file: 'test/a.test.ts' }),
  })

  test('list covers every file of the folder', () => {
    expect(run('list')).toMatchObject({
      status: 0,
      stdout: `recordings  recorded    name
----------  ----------  ---------------------
4                       (v1)
1                       (populated)
3           2026-01-31  café > lists the menu
1           2026-01-01  menu

9 recordings, 2 scopes.
`,
    })
    const path = join('mocks', 'mocks.yaml')
    const recorded = '2026-01-31T09:30:00.000Z'
    expect(json('list', 'café')).toEqual({
      status: 0,
      data: [
        { kind: 'scope', name: 'café > lists the menu', file: 'test/menu.test.ts', path, recordings: 3, recorded },
      ],
    })
    expect(json('list', 'absent')).toEqual({ status: 1, data: [] })
  })

  test('show prints statements, and rows as tables', () => {
    expect(run('show', 'lists').stdout).toBe(`café > lists the menu
${join('mocks', 'mocks.yaml')}, recorded 2026-01-31T09:30:00.000Z

1. select * from "menu" where "kind" = $1
   args: ['drink']
   id    name        price                    code       hot   since       tags
   int4  text        numeric                  text       bool  text        jsonb
   ----  ----------  -----------------------  ---------  ----  ----------  --------------
   1     Café crème  1.50                     007        t     2024-01-01  {"milk": true}
   2     no          12345678901234567890.10  # 2: it's  f     NULL        NULL
   (2 rows, 2 rows affected)

2. update "menu"
     set "price" = $1
   args: ['2.00']
   (2 rows affected)

3. insert into "menu" ("id") values (1)
   error 23505: duplicate key value violates unique constraint "menu_pkey"
`)
    const { stdout } = run('show', 'lists', '--rows', '1')
    expect([stdout.includes('2 rows, 1 shown'), stdout.includes('# 2')]).toEqual([true, false])
  })

  test('show prefers a whole name, and exits with 1 if none fits', () => {
    const names = (text) => json('show', text).data.map(({ name }) => name)
    expect([names('menu'), names('enu'), names('v1')]).toEqual([['menu'], ['café > lists the menu', 'menu'], ['v1']])
    expect(run('show', 'absent')).toMatchObject({ status: 1, stdout: expect.stringContaining('sql-cache list') })
  })

  test('values stay exact in JSON, and cannot steer the terminal', () => {
    const value = '[{$bigint: "9007199254740993"}, .nan, {$bytes: "ff"}, {$date: "2024-01-01T00:00:00.000Z"}]'
    const { run, json } = createProject({ [MOCKS]: scope('"\\e[2J"', value) + scope('b', '"\\e[2J\\n\\x9b"') })
    expect(json('show', '2J').data[0].recordings[0].answer.results[0].rows[0][0]).toEqual([
      { $bigint: '9007199254740993' },
      { $number: 'NaN' },
      { $bytes: 'ff' },
      { $date: '2024-01-01T00:00:00.000Z' },
    ])
    const { stdout } = run('show', '')
    expect(stdout).toContain('\\u001b[2J\\n\\u009b')
    expect(stdout.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u)
  })
})

describe('check', () => {
  test("passes the example service's recordings", () => {
    const { run } = createProject()
    expect(run('check', join(import.meta.dirname, '../../examples/shop/mocks'))).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^\d{3,} recordings and no problems in 1 file\.\n$/),
    })
  })

  test('reports every damaged document, and the other commands refuse to change the file', () => {
    const damaged = scope('a', '1, 2') + scope('b', 1) + scope('c', 1).replace('rows', 'rwos')
    const { run, json, read } = createProject({ [MOCKS]: damaged, 'mocks/d.mocks.yaml': '<<<<<<< HEAD\n' })
    const { status, data } = json('check')
    expect([status, data.recordings]).toEqual([1, 1])
    expect(data.problems.map(({ message }) => message)).toEqual([
      expect.stringContaining('mocks.yaml:11: This row has 2 values'),
      expect.stringContaining('mocks.yaml:32: Unknown key "rwos"'),
      expect.stringContaining('d.mocks.yaml:1: This is a conflict marker'),
    ])
    expect(run('check').stdout).toMatch(/3 problems in 2 files\.\n$/)
    for (const args of [['list'], ['invalidate', '--scope', 'b'], ['prune']]) {
      expect(run(...args, '--dir', MOCKS)).toMatchObject({ status: 3, stderr: expect.stringContaining('.yaml:11: ') })
    }
    expect(read()).toBe(damaged)
  })
})

describe('invalidate', () => {
  const documents = {
    a: `# Why a\n${scope('a', 1, { file: 'test/a.test.ts', sql: 'select a from "user"' })}`,
    b: `# Why b\n${scope('b', 2, { file: 'test/b.test.ts', sql: 'select a from t join users using (id)' })}`,
    c: scope('c', 3, { file: 'test/b.test.ts' }),
  }
  const first = scope('A', 0, { sql: 'select 0' })
  const all = first + Object.values(documents).join('')

  test.each([
    [['--table', 'user'], 'bc'],
    [['--table', 't'], 'a'],
    [['--query', 'SELECT a FROM "t"'], 'ab'],
    [['--pattern', 'SELECT a FROM user*'], 'bc'],
    [['--regexp', 'JOIN'], 'ac'],
    [['--scope', 'a', '--scope', 'c'], 'b'],
    [['--file', './test/b.test.ts'], 'a'],
  ])('%j removes its matches and no other byte', (args, left) => {
    const { run, read } = createProject({ [MOCKS]: all })
    expect(run('invalidate', ...args).status).toBe(0)
    expect(read()).toBe(first + [...left].map((name) => documents[name]).join(''))
  })

  test('--dry-run reports the same and changes nothing, and no match exits with 1', () => {
    const { run, json, read } = createProject({ [MOCKS]: clean })
    const report = '(populated): 1 recording\ncafé > lists the menu: 3 recordings\nWould remove 4 recordings.\n'
    const selectors = ['--table', 'settings', '--pattern', 'update*']
    expect(run('invalidate', ...selectors, '--dry-run')).toMatchObject({ status: 0, stdout: report })
    expect(json('invalidate', '--table', 'men')).toEqual({
      status: 1,
      data: { dryRun: false, recordings: 0, removed: [] },
    })
    expect(read()).toBe(clean)
    expect(run('invalidate', ...selectors).stdout).toBe(report.replace('Would remove', 'Removed'))
  })

  test('--all leaves an empty folder, and may be repeated', () => {
    const { run, cwd } = createProject({ [MOCKS]: clean, 'mocks/a.mocks.yaml': first })
    expect(run('invalidate', '--all')).toMatchObject({ status: 0, stdout: expect.stringContaining('Removed 5') })
    expect(readdirSync(join(cwd, 'mocks'))).toEqual([])
    expect(run('invalidate', '--all').status).toBe(0)
  })
})

describe('prune', () => {
  const kept = scope('a', 1, { file: 'test/a.test.ts' }) + scope('no file', 1)
  const all = kept + scope('z', 1, { file: 'test/z.test.ts' })

  test('removes the scopes whose test file is gone, in either layout', () => {
    const own = 'mocks/test/y.test.ts.mocks.yaml'
    const files = { [MOCKS]: all, [own]: scope('y', 1, { file: 'test/y.test.ts' }), 'test/a.test.ts': '' }
    const { run, json, read } = createProject(files)
    expect(json('prune', '--dry-run').data).toMatchObject({ dryRun: true, removed: [{ name: 'z' }, { name: 'y' }] })
    expect(read()).toBe(all)
    expect(run('prune').status).toBe(0)
    expect([read(), read(own)]).toEqual([kept, undefined])
    expect(run('prune')).toMatchObject({ status: 0, stdout: 'Removed 0 recordings.\n' })
  })

  test('takes a folder with none of the test files for a mistake', () => {
    const { run, read } = createProject({ [MOCKS]: all, 'app/test/a.test.ts': '' })
    expect(run('prune')).toMatchObject({ status: 2, stderr: expect.stringContaining('--root') })
    expect(read()).toBe(all)
    run('prune', '--root', 'app')
    expect(read()).toBe(kept)
    run('prune', '--force')
    expect(read()).toBe(scope('no file', 1))
  })
})
