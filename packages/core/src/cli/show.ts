import type { Contents } from '../file/format/contents.js'
import { writeValue } from '../file/format/values.js'
import type { Result } from '../model/answer.js'
import { ConfigError } from '../model/errors.js'
import { formatArgs, formatValue } from '../model/format.js'
import type { Recording, ScopeFacts } from '../model/recording.js'
import type { Value } from '../model/value.js'
import type { Command } from './command.js'
import { type Entry, entriesAt, labelOf } from './folder.js'
import { counted, printable, table, timeOf } from './print.js'

const ROWS = 50
const WIDEST_CELL = 200

export const show: Command = {
  summary: "Print a scope's statements, with their rows as tables",
  help: `Usage: sql-cache show <name> [--rows <n>]

Prints the scope with this name, or else every scope whose name contains it.
The recordings outside any scope are named setup, populated, unscoped and v1.

  --rows <n>   Rows to print of each result (default: ${ROWS}). --json prints all of them`,
  options: { rows: { type: 'string' } },
  maxOperands: 1,

  run({ dir, operands: [name], option }) {
    if (name === undefined) throw new ConfigError('Name the scope to show, or a part of its name.')
    const limit = option('rows') ?? String(ROWS)
    if (!/^\d+$/.test(limit)) throw new ConfigError(`--rows takes a whole number, not "${limit}".`)
    const similar = entriesAt(dir).filter((entry) => labelOf(entry).includes(name))
    const exact = similar.filter((entry) => entry.name === name)
    const found = (exact.length > 0 ? exact : similar).map(load)
    if (found.length === 0) {
      return { data: [], lines: [`No scope's name contains "${name}". Run \`sql-cache list\`.`], failed: true }
    }
    const lines = found.flatMap((entry) => [
      '',
      labelOf(entry),
      entry.recorded ? `${entry.path}, recorded ${entry.recorded}` : entry.path,
      ...describeFacts(entry),
      ...entry.recordings.flatMap((recording, index) => describe(recording, index + 1, Number(limit))),
    ])
    return { data: found, lines: lines.slice(1) }
  },
}

interface Shown extends Omit<Entry, 'documents'>, Omit<ScopeFacts, 'recorded'> {
  readonly recorded: string | undefined
  readonly recordings: readonly Recording[]
}

function load({ documents, ...entry }: Entry): Shown {
  const contents = documents.map((document) => document.read())
  const { subject: _, recorded, ...facts } = contents[0] as Contents
  return { ...entry, recorded: timeOf(recorded), ...facts, recordings: contents.flatMap((each) => each.recordings) }
}

function describeFacts({ seed, clock, schema, outdated, unrecordable }: Shown): string[] {
  return [
    clock && `seed ${seed}, clock from ${timeOf(clock.start)} in ${clock.zone}`,
    schema && `schema ${schema}`,
    outdated && 'outdated: the next run in auto records its file again',
    unrecordable && `not recordable: ${unrecordable}`,
  ].filter((line) => typeof line === 'string')
}

function describe(recording: Recording, position: number, limit: number): string[] {
  const { sql, args, database, session, abandoned, answer } = recording
  const { results, error } = answer
  const number = `${position}. `
  const lines = [
    ...sql.trim().replaceAll('\t', '  ').split(/\r?\n/),
    ...(args.length > 0 ? [`args: ${formatArgs(args)}`] : []),
    ...(database === undefined ? [] : [`database: ${database}`]),
    ...(session ? [`session: ${session}`] : []),
    ...(abandoned ? ['(the program stopped waiting for it)'] : []),
    ...results.flatMap((result) => describeResult(result, limit)),
    ...(error ? [`error${error.code ? ` ${error.code}` : ''}: ${error.message}`] : []),
  ]
  return ['', ...lines.map((line, index) => (index === 0 ? number : ' '.repeat(number.length)) + line)]
}

function describeResult({ columns, rows, rowsAffected, lastInsertId }: Result, limit: number): string[] {
  const facts = [
    ...(columns.length > 0 ? [counted(rows.length, 'row')] : []),
    ...(rows.length > limit ? [`${limit} shown`] : []),
    ...(rowsAffected === undefined ? [] : [`${counted(rowsAffected, 'row')} affected`]),
    ...(lastInsertId ? [`last insert id ${lastInsertId}`] : []),
  ]
  const summary = facts.length > 0 ? [`(${facts.join(', ')})`] : []
  if (columns.length === 0) return summary
  const types = columns.map(({ type }) => type ?? '')
  const heading = [columns.map(({ name }) => name), ...(types.some(Boolean) ? [types] : [])]
  const body = rows.slice(0, limit).map((row) => row.map(cellOf))
  return [...table(heading, body), ...summary]
}

function cellOf(value: Value): string {
  if (value === null) return 'NULL'
  if (typeof value === 'string' && /^$|^NULL$|^\s|\s$/.test(value)) return formatValue(value)
  const text = typeof value === 'object' ? writeValue(value) : printable(String(value))
  return text.length > WIDEST_CELL ? `${text.slice(0, WIDEST_CELL - 1)}…` : text
}
