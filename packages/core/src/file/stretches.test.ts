import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { temporaryFolder } from '../../../../test/support/folders.mjs'
import { EMPTY_ANSWER } from '../model/answer.js'
import { readExcerpt } from './disk.js'
import { writeDocument, writeSection } from './format/write.js'
import { Store } from './store.js'

const FILES = ['a.ts', 'a.tsx', 'b (1).ts', 'c/a.ts', "it's.ts", 'é.ts', 'z.ts']
const recording = (sql) => ({ sql, args: [], answer: EMPTY_ANSWER })
const scopeOf = (file, title, sql = 'select 1') => ({ scope: `${file} > ${title}`, file, recordings: [recording(sql)] })
const textOf = ({ scope, file, recordings }) => writeDocument({ subject: { kind: 'scope', scope, file }, recordings })

const mockDir = temporaryFolder()
const path = join(mockDir, 'mocks.yaml')
const open = () => new Store({ mockDir, layout: 'single' })

const EDITS = [
  (text) => text,
  (text) => `# A note\n# on this test\n${text}`,
  (text) => `#${'#'.repeat(3000)}\n${text}\n`,
  (text) => text.replace(/^file: ([^"\n]*)$/m, (_, file) => `file: "${file.replace('a', '\\x61')}"`),
  (text) => text.replace(/^(scope: .*\n)(file: .*\n)/m, '$2$1'),
]

// The long ones put the end of a piece at every sort of place.
const sql = fc.oneof(fc.nat(40), fc.integer({ min: 64_800, max: 65_600 })).map((size) => `select '${'#'.repeat(size)}'`)
const scope = fc.tuple(fc.constantFrom(...FILES), fc.nat(5), sql).map((parts) => scopeOf(...parts))
const input = fc.record({
  documents: fc.uniqueArray(fc.tuple(scope, fc.constantFrom(EDITS[0], EDITS[0], ...EDITS)), {
    selector: ([each]) => each.scope,
    maxLength: 25,
    size: 'max',
  }),
  opening: fc.constantFrom('', '# Mocks\n', '\ufeff', writeSection('unscoped', [recording('select 0')])),
  newline: fc.constantFrom('\n', '\r\n'),
  sorted: fc.boolean(),
  file: fc.constantFrom(...FILES),
  titles: fc.array(fc.nat(7), { maxLength: 4 }),
  section: fc.boolean(),
})

test("one test file's part of a file reads and saves as the whole file does", () => {
  const property = fc.property(input, ({ documents, opening, newline, sorted, file, titles, section }) => {
    const inOrder = sorted ? documents.toSorted(([a], [b]) => (a.scope < b.scope ? -1 : 1)) : documents
    const before = (opening + inOrder.map(([each, edit]) => edit(textOf(each))).join('')).replaceAll('\n', newline)
    const [whole, part] = [true, false].map((readsAll) => {
      writeFileSync(path, before)
      const store = open()
      if (readsAll) store.scopes()
      const read = [store.scopes(file).map((id) => store.scope(id)), store.section('unscoped')]
      for (const title of titles) store.put(scopeOf(file, title, 'select 2'))
      store.remove(scopeOf(file, 0))
      if (section) store.setSection('setup', [recording('select 3')])
      store.put(scopeOf(file, 'new'))
      store.save()
      const after = readFileSync(path, 'utf8')
      // Out of order, a new document has no one right place.
      return { read, after: sorted ? after : after.replace('\ufeff', '').split(newline).sort(), count: open().count() }
    })
    expect(part).toEqual(whole)
  })
  fc.assert(property, { seed: 1, numRuns: 80 })
})

test("other test files' documents are not kept, but for the first", () => {
  const texts = FILES.slice(1, 4).flatMap((file) => [1, 2, 3].map((title) => textOf(scopeOf(file, title))))
  writeFileSync(path, texts.join(''))
  expect(String(readExcerpt(path, FILES[2]))).toBe([texts[0], ...texts.slice(3, 6)].join(''))
})

test('damage in its own document, and a conflict marker in any, are reported with their line in the whole file', () => {
  const texts = ['b.ts', 'c.ts', 'd.ts', 'e.ts'].map((file) => textOf(scopeOf(file, 1)))
  for (const [index, damage] of [
    [3, '    rows: 7\n'],
    [1, '<<<<<<< HEAD\n'],
  ]) {
    const text = texts.with(index, texts[index] + damage).join('')
    writeFileSync(path, text)
    const line = text.split('\n').indexOf(damage.trimEnd()) + 1
    expect(() => open().scope(scopeOf('e.ts', 1))).toThrow(`mocks.yaml:${line}:`)
  }
})
