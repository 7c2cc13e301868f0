import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseAllDocuments } from 'yaml'
import { SqlCacheError } from '../errors.js'
import { DIALECTS } from '../model/statement.js'
import { SentTime } from '../model/value.js'
import { writeDocument } from './format/write.js'
import { Snapshot } from './snapshot.js'
import { FullReader } from './yaml/full-reader.js'
import { readQuickly } from './yaml/quick-reader.js'

const runs = (numRuns) => ({ seed: 1, numRuns })

const fragment = fc.constantFrom(
  ...['---', '...', '#', ' #', ': ', ':', '- ', '? ', '!!str', '&a', '*a', '<<', '|', '|-', '|2', '>', '%', '@', '`'],
  ...['"', "'", '\\', '[', ']', '{', '}', ',', ', ', ' ', '  ', '    ', '\t', '\n', '\n', '\n\n', '\r', '\r\n'],
  ...['\0', '\x1b', '\x7f', '\x85', '\xa0', '\u2028', '\u3000', '\ufeff', '\ud800', '\udfff', 'é', '😀'],
  ...['null', '~', 'true', 'no', 't', 'f', '0', '1', '-', '007', '1.50', '1e3', '.inf', '2024-01-01', 'a', 'select'],
  ...['__proto__', '$bytes', '$value', '<<<<<<< ', '=======', 'scope: a', 'recordings:', '  - sql: a'],
)
const text = fc.oneof(
  { weight: 5, arbitrary: fc.array(fragment, { maxLength: 6 }).map((parts) => parts.join('')) },
  { weight: 1, arbitrary: fc.string({ unit: 'binary' }) },
)
const instant = fc.integer({ min: -8.64e15, max: 8.64e15 })
const scalar = fc.oneof(text, fc.double(), fc.integer(), fc.boolean(), fc.constant(null))
const record = (model, requiredKeys) => fc.record(model, { requiredKeys, noNullPrototype: true })
const object = (item) => fc.array(fc.tuple(text, item), { maxLength: 3 }).map(Object.fromEntries)
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    scalar,
    fc.oneof(text, fc.bigInt(), fc.bigInt().map(String), fc.double().map(String), fc.date()),
    fc.uint8Array().map((bytes) => Buffer.from(bytes)),
    fc.tuple(text, instant).map(([sent, at]) => new SentTime(sent, at)),
    fc.array(tie('value'), { maxLength: 3 }),
    object(tie('value')),
  ),
}))
const details = object(scalar)
const type = fc.oneof(fc.constantFrom('int4', 'numeric', 'bool', 'text', 'INTEGER', 'REAL', 'BLOB', 'tinyint'), text)
const result = fc.array(record({ name: text, type, details }, ['name']), { maxLength: 3 }).chain((columns) =>
  record(
    {
      columns: fc.constant(columns),
      rows: fc.array(fc.tuple(...columns.map(() => value)), { maxLength: 3 }),
      rowsAffected: fc.nat(),
      lastInsertId: fc.oneof(fc.integer(), fc.bigInt()),
      details,
    },
    ['columns', 'rows'],
  ),
)
const answer = record(
  {
    results: fc.array(result, { maxLength: 2 }),
    error: record({ message: text, code: text, details }, ['message']),
    encoding: fc.oneof(fc.constant('plain'), text),
  },
  ['results'],
)
const recording = record(
  {
    sql: text,
    args: fc.array(value, { maxLength: 3 }),
    answer,
    dialect: fc.constantFrom(...DIALECTS),
    database: text,
    recorded: instant,
    clock: record({ now: fc.oneof(instant, fc.constant(0.5)), elapsed: fc.nat(), real: instant }, ['now', 'elapsed']),
    generated: fc.array(fc.oneof(text, fc.integer(), fc.bigInt()), { maxLength: 2 }),
    concurrent: fc.nat(),
    transaction: fc.nat(),
  },
  ['sql', 'args', 'answer'],
)
const contents = fc.record(
  {
    subject: record({ kind: fc.constant('scope'), scope: text, file: text }, ['kind', 'scope']),
    recorded: fc.option(instant, { nil: undefined }),
    recordings: fc.array(recording, { minLength: 1, maxLength: 3 }),
  },
  { noNullPrototype: true },
)

/** A written document after a few careless edits. */
const mutated = fc
  .tuple(
    contents,
    fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.oneof(fragment, fc.constant(''))), { minLength: 1, maxLength: 2 }),
  )
  .map(([original, edits]) =>
    edits.reduce((document, [seed, length, insert]) => {
      // Half of the edits go to the start or the end of a line, where YAML is most delicate.
      const anywhere = (seed >> 2) % document.length
      const at = seed & 1 ? anywhere : Math.max(0, document.indexOf('\n', anywhere) + ((seed >> 1) & 1))
      return document.slice(0, at) + insert + document.slice(at + length)
    }, writeDocument(original)),
  )
  .map((document) => Buffer.from(document).toString())

test('any value, SQL, column name and title is read back exactly, by both readers', () => {
  const property = fc.property(contents, (original) => {
    const written = writeDocument(original)
    for (const saved of [written, written.replaceAll('\n', '\r\n')]) {
      const { documents } = new Snapshot('mocks.yaml', Buffer.from(saved))
      expect(documents.map(({ subject }) => subject)).toStrictEqual([original.subject])
      expect(documents[0].count()).toBe(original.recordings.length)
      expect(documents[0].read()).toStrictEqual(original)
      expect(readQuickly(saved)).toStrictEqual(new FullReader(saved).read())
    }
  })
  fc.assert(property, runs(150))
})

test('any YAML tool sees text where text was written', () => {
  const property = fc.property(text, fc.constantFrom('1.1', '1.2'), (word, version) => {
    const answer = { results: [{ columns: [{ name: word }], rows: [[word]] }], encoding: 'plain' }
    const subject = { kind: 'scope', scope: word }
    const written = writeDocument({ subject, recordings: [{ sql: word, args: [word], answer }] })
    expect(parseAllDocuments(written, { version }).map((document) => document.toJS())).toEqual([
      {
        version: 'sql-cache/v2',
        scope: word,
        recordings: [{ sql: word, args: [word], columns: [word], rows: [[word]] }],
      },
    ])
  })
  fc.assert(property, runs(300))
})

test('the quick reader agrees with yaml on every edited document that it accepts', () => {
  let accepted = 0
  const property = fc.property(mutated, (document) => {
    const tree = readQuickly(document)
    if (tree === undefined) return
    accepted++
    expect(tree).toStrictEqual(new FullReader(document).read())
  })
  fc.assert(property, runs(600))
  expect(accepted).toBeGreaterThan(60)
})

test('any bytes are either read or refused with a line, and skimming names the scope that parsing does', () => {
  const noise = fc.oneof(
    mutated,
    fc.array(fragment, { size: 'medium' }).map((parts) => parts.join('')),
    fc.uint8Array(),
  )
  const property = fc.property(noise, (input) => {
    try {
      for (const document of new Snapshot('mocks.yaml', Buffer.from(input)).documents) {
        expect(document.read().subject).toStrictEqual(document.subject)
      }
    } catch (error) {
      if (!(error instanceof SqlCacheError)) throw error
      expect(error.message).toMatch(/^mocks\.yaml:\d+: /)
    }
  })
  fc.assert(property, runs(600))
})
