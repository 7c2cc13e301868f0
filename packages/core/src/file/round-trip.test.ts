import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseAllDocuments } from 'yaml'
import { SqlCacheError } from '../model/errors.js'
import { DIALECTS } from '../model/statement.js'
import { SentTime } from '../model/value.js'
import { readContents } from './format/read.js'
import { readByTemplate } from './format/read-by-template.js'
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

/** Recordings as a suite makes them: a few statements, repeated with other arguments and rows. */
const simple = fc.oneof(
  fc.constantFrom(null, true, false, 't', '', 0, -0, '0', '-0', '007', 1.5, 2 ** 53, 10n ** 15n, 'é😀'),
  fc.integer(),
  fc.maxSafeInteger().map(String),
  text,
)
const repeats = fc.tuple(contents, recording, result).chain(([head, first, { columns, ...outcome }]) =>
  fc
    .array(fc.tuple(fc.array(simple, { maxLength: 2 }), fc.array(fc.tuple(...columns.map(() => simple)))), {
      minLength: 2,
      maxLength: 3,
    })
    .map((runs) => ({
      ...head,
      recordings: runs.map(([args, rows]) => {
        const answer = { results: [{ ...outcome, columns, rows }], ...(!first.dialect && { encoding: 'plain' }) }
        return { ...first, args, answer }
      }),
    })),
)

/** A written document after a few careless edits. */
const edited = (documents) =>
  fc
    .tuple(
      documents,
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
const mutated = edited(contents)

/** A written document with one line copied or moved to another place. */
const shuffled = fc.tuple(repeats, fc.nat(), fc.nat(), fc.boolean()).map(([original, from, to, copied]) => {
  const lines = writeDocument(original).split(/(?<=\n)/)
  const at = from % lines.length
  const [line] = copied ? [lines[at]] : lines.splice(at, 1)
  return lines.toSpliced(to % lines.length, 0, line).join('')
})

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

test('repeats of a statement are read back exactly by template', () => {
  const property = fc.property(repeats, (original) => {
    expect(readByTemplate(writeDocument(original))).toStrictEqual(original)
  })
  fc.assert(property, runs(200))
})

test('reading by template agrees with yaml on every edited document that it accepts', () => {
  let accepted = 0
  const property = fc.property(fc.oneof(edited(repeats), shuffled), (document) => {
    const read = readByTemplate(document)
    if (read === undefined) return
    accepted++
    expect(read).toStrictEqual(readContents(new FullReader(document).read()))
  })
  fc.assert(property, runs(800))
  expect(accepted).toBeGreaterThan(80)
})

test('a result too long for a template is read whole', () => {
  const rows = Array.from({ length: 300_001 }, (_, index) => [index])
  const answer = { results: [{ columns: [{ name: 'n' }], rows }], encoding: 'plain' }
  const written = writeDocument({
    subject: { kind: 'scope', scope: 'a' },
    recordings: [{ sql: 'a', args: [], answer }],
  })
  const [recording] = new Snapshot('mocks.yaml', Buffer.from(written)).documents[0].read().recordings
  expect(recording.answer.results[0].rows.join()).toBe(rows.join())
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
