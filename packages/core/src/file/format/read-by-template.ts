import type { Answer } from '../../model/answer.js'
import type { Recording } from '../../model/recording.js'
import type { Dialect } from '../../model/statement.js'
import type { Value } from '../../model/value.js'
import { IRREGULAR } from '../yaml/line-reader.js'
import { readInline, readQuickly, withLineFeeds } from '../yaml/quick-reader.js'
import { Bare, Fault, type Mapping } from '../yaml/tree.js'
import { type Cells, cellsOf } from './cells.js'
import { type Contents, VERSION_2 } from './contents.js'
import { readFacts } from './facts.js'
import { mapping } from './fields.js'
import { HEAD, subjectIn } from './head.js'
import { addOccasion, readDialect, readRecording, readValues } from './read.js'
import { type Draft, readRow } from './read-answer.js'

/** A recording without the lines that differ from one test to the next. */
interface Template {
  readonly stated: Dialect | undefined
  readonly version: number
  readonly recording: Recording
  readonly cells: readonly Cells[]
}

const linesOf = (keys: string): string => `((?: {4}(?:${keys}): .*\\n){0,9})`

/** A recording as the writer lays it out, unless it is of a script. Repeats are bounded, as a RegExp's stack is. */
const RECORDING = new RegExp(
  [
    String.raw`( {2}- sql: .*\n(?: {6}.*\n|\n){0,1000})`,
    String.raw`(?: {4}args: (\[.*)\n)?`,
    linesOf('transaction|session|addresses|dialect|database|encoding|columns|types|columnDetails'),
    String.raw`(?: {4}rows:\n((?: {6}- \[.*\n){1,300000}))?`,
    linesOf('rowsAffected|lastInsertId|details|error'),
    linesOf('generated|clock|concurrent|after|abandoned|took|recorded'),
  ].join(''),
  'y',
)
/** A list that means the same to JSON, down to the spelling of its numbers. */
const PLAIN_LIST = /^\[(?:(?:"[ !#-[\]-\uffff]*"|-?[1-9]\d{0,14}|0|null|true|false)(?:, (?!\])|(?=\]$))){1,1000}\]$/
const ROW_START = '      - '.length

const FACT_KEYS_2 = new Set(['recorded'])
const OCCASION_KEYS_2 = new Set(['generated', 'clock', 'concurrent', 'recorded'])

const LONGEST_TEMPLATE = 8000
const MOST_TEMPLATES = 2000

const templates = new Map<string, Template>()

/**
 * Reads a document that is still as it was written. A suite asks the same few statements over and over, so only the
 * arguments and rows of a repeat are parsed. Gives `undefined` for any other document, and for one with a fault.
 */
export function readByTemplate(text: string): Contents | undefined {
  try {
    return readDocument(withLineFeeds(text))
  } catch (error) {
    if (error === IRREGULAR || error instanceof Fault) return undefined
    throw error
  }
}

function readDocument(text: string): Contents {
  const head = HEAD.exec(text)
  if (head?.index !== 0) throw IRREGULAR
  const { 0: lines, 1: opening = '', 2: naming = '', 3: facts, 4: dialect } = head
  const version = opening.includes(VERSION_2) ? 2 : 3
  const subject = subjectIn(naming)
  if (!subject || (facts && subject.kind !== 'scope')) throw IRREGULAR
  const stated = dialect ? readDialect(readInline(dialect, 0)) : undefined
  const recordings: Recording[] = []
  RECORDING.lastIndex = lines.length
  while (RECORDING.lastIndex < text.length) {
    const parts = RECORDING.exec(text)
    if (!parts) throw IRREGULAR
    recordings.push(fill(parts, stated, version))
  }
  const fields = facts ? mapping(readQuickly(facts) ?? null, version === 2 ? FACT_KEYS_2 : undefined) : new Map()
  return { subject, ...readFacts(fields, recordings.length), recordings }
}

function fill(parts: RegExpExecArray, stated: Dialect | undefined, version: number): Recording {
  const { 1: sql, 2: args, 3: heading, 4: rows, 5: outcome, 6: occasion } = parts
  const template = templateOf(`${sql}${heading}${outcome}`, stated, version)
  const recording: Draft<Recording> = { ...template.recording }
  if (args) recording.args = PLAIN_LIST.test(args) ? JSON.parse(args) : readValues(readInline(args, 0))
  if (rows) recording.answer = withRows(recording.answer, rowsIn(rows, template.cells))
  if (occasion) addOccasion(recording, mapping(fieldsIn(occasion), version === 2 ? OCCASION_KEYS_2 : undefined))
  return recording
}

function templateOf(lines: string, stated: Dialect | undefined, version: number): Template {
  const known = templates.get(lines)
  if (known && known.stated === stated && known.version === version) return known
  const recording = readRecording(fieldsIn(lines), stated, version)
  const { results, encoding } = recording.answer
  const native = encoding === undefined ? recording.dialect : undefined
  const template = {
    stated,
    version,
    recording,
    cells: results[0]?.columns.map(({ type }) => cellsOf(native, type)) ?? [],
  }
  if (templates.size === MOST_TEMPLATES) templates.clear()
  if (lines.length <= LONGEST_TEMPLATE) templates.set(lines, template)
  return template
}

function rowsIn(lines: string, cells: readonly Cells[]): Value[][] {
  const rows: Value[][] = []
  for (let at = 0, end = 0; at < lines.length; at = end + 1) {
    end = lines.indexOf('\n', at)
    rows.push(rowIn(lines.slice(at + ROW_START, end), cells))
  }
  return rows
}

function rowIn(line: string, cells: readonly Cells[]): Value[] {
  if (!PLAIN_LIST.test(line)) return readRow(readInline(line, 0), cells)
  const row: Value[] = JSON.parse(line)
  if (row.length !== cells.length) throw IRREGULAR
  for (let index = 0; index < row.length; index++) {
    const cell = row[index]
    // What a bare word means depends on its column.
    if (cell !== null && typeof cell !== 'string') row[index] = (cells[index] as Cells).read(new Bare(`${cell}`))
  }
  return row
}

function withRows(answer: Answer, rows: Value[][]): Answer {
  const result = answer.results[0]
  if (!result) throw IRREGULAR
  return { ...answer, results: [{ ...result, rows }] }
}

/** Some lines of a recording, as a mapping. */
function fieldsIn(lines: string): Mapping {
  return mapping(readQuickly(lines.replace(/^.{4}/gm, '')) ?? null)
}
