import * as fs from 'node:fs'
import { hostname } from 'node:os'
import { basename, dirname, join, relative, sep } from 'node:path'
import fc from 'fast-check'
import { afterEach, expect, test, vi } from 'vitest'
import { temporaryFolder } from '../../../../test/support/folders.mjs'
import { EMPTY_ANSWER } from '../model/answer.js'
import { writeDocument } from './format/write.js'
import { Store } from './store.js'

afterEach(() => vi.useRealTimers())

const recording = (sql) => ({ sql, args: [], answer: EMPTY_ANSWER })
const scopeOf = (scope, ...sql) => ({ scope, recordings: sql.map(recording) })
const textOf = ({ scope, recordings }) => writeDocument({ subject: { kind: 'scope', scope }, recordings })
const v1 = (sql) => `---\nversion: sql-cache/v1\nspec: {Request: {Query: ${sql}}, Response: {}}\n`
const sqlOf = (recordings) => recordings.map(({ sql }) => sql)

function folder(contents, layout = 'single') {
  const mockDir = join(temporaryFolder(), 'my mocks é')
  const path = join(mockDir, 'mocks.yaml')
  if (contents !== undefined) {
    fs.mkdirSync(mockDir)
    fs.writeFileSync(path, contents)
  }
  const open = () => new Store({ mockDir, layout })
  const edit = (change) => {
    const store = open()
    change(store)
    return store.save()
  }
  return { mockDir, path, open, edit, text: () => fs.readFileSync(path, 'utf8') }
}

test('with nothing to save, no folder is made', () => {
  const { mockDir, edit } = folder()
  const saved = edit((store) => {
    store.put(scopeOf('empty'))
    store.setSection('unscoped', [])
  })
  expect([saved, fs.existsSync(mockDir)]).toEqual([[], false])
})

test('the file is the same in whatever order scopes were saved', () => {
  const scopes = ['b', 'a > é', 'Z', 'a'].map((name) => scopeOf(name, 'select 1'))
  const [one, other] = [folder(), folder()]
  for (const each of scopes) one.edit((store) => store.put(each))
  other.edit((store) => scopes.toReversed().map((each) => store.put(each)))
  expect(one.text()).toBe(other.text())
  expect(one.open().scopes()).toEqual(['Z', 'a', 'a > é', 'b'].map((scope) => ({ scope })))
})

test.each([
  ['UTF-8', (text) => Buffer.from(text)],
  ['a BOM and CRLF', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['CR', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
])('a save changes only its own documents, in a file with %s', (_, encode) => {
  const byHand = '{version: sql-cache/v2, scope: b, recordings: [{sql: é}]} # mine\n\n'
  const commented = (sql) => `# about c\n${textOf(scopeOf('c', sql)).replace('\n', '\n# and more\n')}`
  const last = v1('old').trim()
  const { path, edit } = folder(encode(`# heading\n${byHand}${commented('one')}${textOf(scopeOf('d', 'x'))}${last}`))
  edit((store) => {
    for (const each of [scopeOf('a', 'x'), scopeOf('b', 'é'), scopeOf('c', 'two'), scopeOf('d'), scopeOf('e', 'x')])
      store.put(each)
  })
  const [a, e] = [textOf(scopeOf('a', 'x')), textOf(scopeOf('e', 'x'))]
  expect(fs.readFileSync(path)).toEqual(encode(`# heading\n${a}---\n${byHand}${commented('two')}${last}\n${e}`))
})

test('two stores merge a section, and each goes on serving its own', () => {
  const { open, edit } = folder()
  edit((store) => store.setSection('unscoped', ['a', 'b'].map(recording)))
  const [one, other] = [open(), open()]
  const mine = one.section('unscoped')
  other.setSection('unscoped', [other.section('unscoped')[1], recording('theirs')])
  other.save()
  for (const [at, sql] of [
    [1, 'first'],
    [2, 'second'],
  ]) {
    mine.splice(at, 0, recording(sql))
    one.setSection('unscoped', mine)
    one.save()
  }
  expect(one.section('unscoped')).toBe(mine)
  expect(sqlOf(mine)).toEqual(['a', 'first', 'second', 'b'])
  expect(sqlOf(open().section('unscoped'))).toEqual(['first', 'second', 'b', 'theirs'])
})

test('removeWhere takes whole scopes, counts only matches, and reaches v1 documents', () => {
  const { open, edit, text } = folder(v1('x') + v1('y'))
  edit((store) => {
    store.put(scopeOf('hit', 'a', 'x', 'x'))
    store.put(scopeOf('spared', 'a'))
    store.setSection('populated', ['x', 'z'].map(recording))
  })
  const store = open()
  expect([store.count(), store.removeWhere(({ sql }) => sql === 'x'), store.count()]).toEqual([8, 4, 3])
  store.save()
  expect(text().match(/(?<=Query: |sql: )\w/g)).toEqual(['y', 'z', 'a'])
})

test('damage that appears after loading is not overwritten, and the changes wait for the next save', () => {
  const clean = textOf(scopeOf('a', 'old'))
  const { path, open, text } = folder(clean)
  const store = open()
  store.put(scopeOf('a', 'new'))
  for (const damaged of [`${clean}<<<<<<< HEAD\n`, clean + clean, `${clean}    rwos: []\n`]) {
    fs.writeFileSync(path, damaged)
    expect(() => store.save()).toThrow(/mocks\.yaml:\d+: /)
    expect(text()).toBe(damaged)
  }
  fs.writeFileSync(path, clean)
  expect(store.save()).toEqual([path])
  expect(text()).toBe(textOf(scopeOf('a', 'new')))
})

test('a save keeps a link and the permissions of its target', () => {
  const target = folder(textOf(scopeOf('a', 'x')))
  const { mockDir, path, edit } = folder()
  fs.mkdirSync(mockDir)
  fs.symlinkSync(target.path, path)
  fs.chmodSync(target.path, 0o600)
  edit((store) => store.put(scopeOf('b', 'x')))
  expect([fs.lstatSync(path).isSymbolicLink(), fs.statSync(path).mode & 0o777]).toEqual([true, 0o600])
  expect(target.open().count()).toBe(2)
})

test("a lock that another machine left is waited out, whatever the test's clock says", () => {
  vi.useFakeTimers()
  const wait = vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out')
  const { mockDir, path, edit } = folder('')
  fs.mkdirSync(`${path}.lock`)
  fs.writeFileSync(join(`${path}.lock`, `1-0-x@not-${hostname()}`), 'half a file')
  edit((store) => store.put(scopeOf('a', 'x')))
  expect(wait.mock.calls.reduce((sum, call) => sum + call[3], 0)).toBeGreaterThan(10_000)
  wait.mockRestore()
  expect(fs.readdirSync(mockDir)).toEqual(['mocks.yaml'])
})

test('per-file mirrors the test files, takes scopes over from mocks.yaml, and leaves no empty file', () => {
  const id = { scope: 'a', file: 'test/a.test.ts' }
  const { mockDir, path, open, edit } = folder(undefined, 'per-file')
  const single = new Store({ mockDir, layout: 'single' })
  single.put({ ...scopeOf('a', 'old'), ...id })
  single.save()
  expect(sqlOf(open().scope(id).recordings)).toEqual(['old'])
  const own = join(mockDir, 'test', 'a.test.ts.mocks.yaml')
  expect(edit((store) => store.put({ ...scopeOf('a', 'new'), ...id }))).toEqual([own, path])
  expect([open().scopes(), open().scopes(id.file), open().scopes('b'), open().count()]).toEqual([[id], [id], [], 1])
  edit((store) => store.removeWhere(() => true))
  expect(fs.readdirSync(mockDir, { recursive: true })).toEqual(['test'])
})

test("no test file's name leads outside the mock folder, or to a name that a file system refuses", () => {
  const { mockDir, open } = folder(undefined, 'per-file')
  const part = fc.constantFrom('..', '.', '/', '/', '\\', 'C:', 'a', '\0', ' ', 'nul', '%2e', '\ud800', 'é'.repeat(150))
  const property = fc.property(fc.array(part), (parts) => {
    const path = open().pathOf(parts.join(''))
    for (const name of relative(mockDir, path).split(sep)) {
      expect(name).not.toMatch(/^\.|[\\:\0]|[. ]$|^nul(\.|$)/)
      expect(Buffer.byteLength(name)).toBeLessThan(250)
    }
    expect(`${dirname(path)}${sep}`.startsWith(mockDir + sep) && basename(path).endsWith('.mocks.yaml')).toBe(true)
  })
  fc.assert(property, { seed: 1, numRuns: 500 })
})
