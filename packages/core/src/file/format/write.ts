import { type Answer, PLAIN, type Result, type SqlError } from '../../model/answer.js'
import { FileError } from '../../model/errors.js'
import type { Clock, Recording, Section } from '../../model/recording.js'
import type { Dialect } from '../../model/statement.js'
import { paragraph, phrase, quoted, word } from '../yaml/scalars.js'
import { cellsOf } from './cells.js'
import { type Contents, UNKNOWN_SESSION, VERSION, VERSION_2 } from './contents.js'
import { writeFacts } from './facts.js'
import { writeTime } from './times.js'
import { writeValue } from './values.js'

/** A document, from its `---` to its last line break. */
export function writeDocument(contents: Contents): string {
  const { subject, recordings } = contents
  const first = recordings[0]?.dialect
  const dialect = recordings.every((recording) => recording.dialect === first) ? first : undefined
  const facts = writeFacts(contents)
  const isVersion3 = facts.some((line) => !line.startsWith('recorded')) || recordings.some(needsVersion3)
  const lines = ['---', `version: ${isVersion3 ? VERSION : VERSION_2}`]
  if (subject.kind === 'section') lines.push(`section: ${subject.section}`)
  if (subject.kind === 'scope') {
    lines.push(`scope: ${phrase(subject.scope)}`)
    if (subject.file !== undefined) lines.push(`file: ${phrase(subject.file)}`)
  }
  lines.push(...facts)
  if (dialect) lines.push(`dialect: ${dialect}`)
  lines.push(recordings.length > 0 ? 'recordings:' : 'recordings: []')
  for (const recording of recordings) {
    const known = !isVersion3 || recording.session !== undefined
    lines.push(writeRecording(known ? recording : { ...recording, session: UNKNOWN_SESSION }, dialect))
  }
  return `${lines.join('\n')}\n`
}

function needsVersion3({ session, addresses, after, abandoned, took }: Recording): boolean {
  return (session ?? addresses ?? after ?? abandoned ?? took) !== undefined
}

/** An empty section has no document. */
export function writeSection(section: Section, recordings: readonly Recording[]): string | undefined {
  return recordings.length > 0 ? writeDocument({ subject: { kind: 'section', section }, recordings }) : undefined
}

/** The same for two recordings that differ only in when they were made. */
export function timelessText(recording: Recording): string {
  return writeRecording({ ...recording, recorded: undefined, clock: undefined, took: undefined })
}

export function writeRecording(recording: Recording, stated?: Dialect): string {
  const { sql, args, transaction, dialect, database, recorded, clock, generated, concurrent } = recording
  const { session, addresses, after, abandoned, took } = recording
  const lines = [`sql: ${paragraph(sql, '    ')}`]
  if (args.length > 0) lines.push(`args: ${writeValue(args)}`)
  if (transaction !== undefined) lines.push(`transaction: ${transaction}`)
  if (session) lines.push(`session: ${phrase(session)}`)
  if (addresses) lines.push(`addresses: ${writeValue(addresses)}`)
  if (dialect !== stated) lines.push(`dialect: ${dialect}`)
  if (database !== undefined) lines.push(`database: ${phrase(database)}`)
  addAnswer(lines, recording.answer, dialect)
  if (generated) lines.push(`generated: ${writeValue(generated)}`)
  if (clock) lines.push(`clock: ${writeClock(clock)}`)
  if (concurrent !== undefined) lines.push(`concurrent: ${concurrent}`)
  if (after !== undefined) lines.push(`after: ${after}`)
  if (abandoned) lines.push('abandoned: true')
  if (took !== undefined) lines.push(`took: ${took}`)
  if (recorded !== undefined) lines.push(`recorded: ${writeTime(recorded, '')}`)
  return `  - ${lines.join('\n    ')}`
}

function addAnswer(lines: string[], { results, error, encoding }: Answer, dialect: Dialect | undefined): void {
  if (encoding !== (dialect ? undefined : PLAIN)) {
    lines.push(`encoding: ${encoding === undefined ? 'null' : phrase(encoding)}`)
  }
  const native = encoding === undefined ? dialect : undefined
  if (results.length === (error ? 0 : 1)) {
    if (results[0]) addResult(lines, results[0], native)
  } else {
    lines.push(results.length > 0 ? 'results:' : 'results: []')
    for (const result of results) {
      const own: string[] = []
      addResult(own, result, native)
      lines.push(`  - ${own.join('\n        ') || '{}'}`)
    }
  }
  if (error) lines.push(`error: ${writeError(error)}`)
}

function addResult(lines: string[], result: Result, native: Dialect | undefined): void {
  const { columns, rows, rowsAffected, lastInsertId, details } = result
  if (columns.length > 0) addColumns(lines, columns)
  if (rows.length > 0) addRows(lines, result, native)
  if (rowsAffected !== undefined) lines.push(`rowsAffected: ${rowsAffected}`)
  if (lastInsertId !== undefined) lines.push(`lastInsertId: ${writeValue(lastInsertId)}`)
  if (details) lines.push(`details: ${writeValue(details)}`)
}

function addColumns(lines: string[], columns: Result['columns']): void {
  lines.push(`columns: [${columns.map(({ name }) => word(name)).join(', ')}]`)
  if (columns.some(({ type }) => type !== undefined)) {
    lines.push(`types: [${columns.map(({ type }) => (type === undefined ? 'null' : word(type))).join(', ')}]`)
  }
  if (columns.some((column) => column.details)) {
    lines.push(`columnDetails: ${writeValue(columns.map((column) => column.details ?? null))}`)
  }
}

function addRows(lines: string[], { columns, rows }: Result, native: Dialect | undefined): void {
  lines.push('rows:')
  const cells = columns.map(({ type }) => cellsOf(native, type))
  for (const row of rows) {
    if (row.length !== columns.length) {
      throw new FileError(`A row of ${row.length} values cannot be stored under ${columns.length} columns.`)
    }
    lines.push(`  - [${cells.map((cell, index) => cell.write(row[index] ?? null)).join(', ')}]`)
  }
}

function writeClock({ now, elapsed, real }: Clock): string {
  return `{now: ${writeTime(now)}, elapsed: ${elapsed}${real === undefined ? '' : `, real: ${writeTime(real)}`}}`
}

function writeError({ message, code, details }: SqlError): string {
  const fields = [`message: ${quoted(message)}`]
  if (code !== undefined) fields.push(`code: ${quoted(code)}`)
  if (details) fields.push(`details: ${writeValue(details)}`)
  return `{${fields.join(', ')}}`
}
