import { type IssuedStatement, isInexact } from '../matching/issued-statement.js'
import { sameDatabase } from '../matching/matcher.js'
import { asRecorded } from '../matching/respelling.js'
import { idKindOf } from '../matching/volatile/id.js'
import { formatArgs, formatSql, formatValue } from '../model/format.js'
import type { Recording } from '../model/recording.js'
import { argumentTargets, sameStatement } from '../sql/index.js'
import type { Player } from './player.js'
import { isScriptFor } from './scripts.js'

export interface MissContext {
  readonly player: Player
  /** Populated and v1 recordings. */
  readonly scripted: readonly Recording[]
  isExpired(recording: Recording): boolean
  readonly scope: string | undefined
  readonly path: string
  readonly callSite: string | undefined
  /** Why the recording that matched was refused, if one did. */
  readonly refusal?: string | undefined
  readonly repeatable: boolean
  /** What else differs from when the scope was recorded. */
  readonly notes?: readonly string[]
  /** What to do, where recording again cannot help. */
  readonly cure?: string | undefined
}

export const HOW_TO_RECORD = 'To record it, run again with the database reachable and SQL_CACHE_MODE=auto.'

/** Says what missed, where, what came nearest and why that did not answer, and what to do. */
export function describeMiss(statement: IssuedStatement, context: MissContext): string {
  const { player, scripted, scope, path, callSite } = context
  const nearest = nearestTo(statement, [...new Set([...player.unused(), ...player.recordings]), ...scripted], context)
  const place = scope === undefined ? 'outside a scope' : `in scope "${scope}"`
  return [
    `No recording answers this statement ${place}.`,
    '',
    `  statement: ${formatSql(statement.sql)}`,
    `  arguments: ${formatArgs(statement.args)}`,
    ...(statement.database === undefined ? [] : [`  database:  ${statement.database}`]),
    ...(callSite === undefined ? [] : [`  called at: ${callSite}`]),
    '',
    ...(nearest ? describeNearest(nearest, statement, context) : [`${path} has no recordings ${place}.`]),
    ...(context.notes ?? []),
    '',
    context.cure ?? HOW_TO_RECORD,
  ].join('\n')
}

function nearestTo(
  statement: IssuedStatement,
  recordings: readonly Recording[],
  { player }: MissContext,
): Recording | undefined {
  const asked = new Set(wordsOf(statement.sql))
  const likeness = new Map<string, number>()
  let best: Recording | undefined
  let bestScore = Number.NEGATIVE_INFINITY
  for (const recording of recordings) {
    let score = likeness.get(recording.sql)
    if (score === undefined) {
      const words = new Set(wordsOf(recording.sql))
      score = [...words].filter((word) => asked.has(word)).length / Math.max(words.size, asked.size, 1)
      // A clause that was added at the end brings many new words, and leaves the beginning as it was.
      score +=
        sharedStart(recording.sql, statement.sql) / Math.max(1, Math.min(recording.sql.length, statement.sql.length))
      likeness.set(recording.sql, score)
    }
    if (score < bestScore) continue
    score -=
      player.matcher.args.differences(recording, statement).length / 10_000 +
      (sameDatabase(recording, statement) ? 0 : 0.01)
    if (score > bestScore) [best, bestScore] = [recording, score]
  }
  return best
}

function wordsOf(sql: string): string[] {
  return (
    sql
      .replace(/\$\d+/g, '')
      .toLowerCase()
      .match(/\w+|[<>=!*+-]/g) ?? []
  )
}

function describeNearest(nearest: Recording, statement: IssuedStatement, context: MissContext): string[] {
  const sameSql = nearest.dialect
    ? asRecorded(nearest, statement) !== undefined
    : sameStatement(statement.dialect, nearest.sql, statement.sql, { portable: true })
  const sql = formatSql(nearest.sql)
  return [
    `The nearest recording in ${context.path}:`,
    '',
    `  statement: ${sql}`,
    ...(sameSql ? [] : [`             ${mark(sql, formatSql(statement.sql))}`]),
    `  arguments: ${formatArgs(nearest.args)}`,
    '',
    ...(sameSql ? reasonsFor(nearest, statement, context) : ['The statements differ where marked.']),
  ]
}

/** Carets under the part of a text that another does not share at either end. */
function mark(text: string, other: string): string {
  const start = sharedStart(text, other)
  let end = 0
  while (end < Math.min(text.length, other.length) - start && text.at(-1 - end) === other.at(-1 - end)) end++
  return ' '.repeat(start) + '^'.repeat(Math.max(1, text.length - start - end))
}

function sharedStart(text: string, other: string): number {
  let length = 0
  while (length < text.length && text[length] === other[length]) length++
  return length
}

function reasonsFor(nearest: Recording, statement: IssuedStatement, context: MissContext): string[] {
  const scripted = context.scripted.includes(nearest) && isScriptFor(nearest, statement)
  if (nearest.dialect && nearest.dialect !== statement.dialect) return [`It was recorded on ${nearest.dialect}.`]
  if (!scripted && nearest.database !== statement.database) {
    return [`It was recorded with ${nearest.database ? `the name "${nearest.database}"` : 'no name'}.`]
  }
  if (nearest.args.length !== statement.args.length) return [`It has ${nearest.args.length} arguments.`]
  const spelt = asRecorded(nearest, statement) ?? statement
  const indexes = scripted ? [] : context.player.matcher.args.differences(nearest, spelt)
  if (indexes.length > 0) return describeArguments(indexes, nearest, spelt, context)
  if (context.isExpired(nearest)) return ['It has expired: it is older than the ttl.']
  const { matcher } = context.player
  const refusal = context.refusal ?? matcher.otherConnection(nearest, statement)
  if (refusal) return [refusal]
  const answer = matcher.answer(nearest, statement, matcher.args.match(nearest, spelt))
  if (isInexact(answer)) return [`It cannot serve this client exactly: ${answer.inexact}`]
  return [context.player.misplacement(nearest, statement)]
}

function describeArguments(
  indexes: readonly number[],
  nearest: Recording,
  statement: IssuedStatement,
  { player, repeatable }: MissContext,
): string[] {
  const targets = argumentTargets(statement.dialect, statement.sql)
  const lines = indexes.slice(0, 5).map((index) => {
    const column = targets[index] ? ` (${targets[index].column})` : ''
    const [old, now] = [nearest.args[index], statement.args[index]].map(
      (value) => `${formatValue(value)} (${typeOf(value)})`,
    )
    return `Argument ${index + 1}${column} was recorded as ${old}, and is now ${now}.`
  })
  if (!repeatable) {
    lines.push('If faker, a salt, a token or the clock makes such values anew on every run, set  repeatable: true')
  }
  if (statement.shape.verb === 'insert' && indexes.some((at) => !targets[at] && idKindOf(statement.args[at] ?? null))) {
    return [...lines, 'A generated id is known by its column: name the columns in the INSERT.']
  }
  const columns = indexes.flatMap((index) => targets[index] ?? [])
  const names = [...new Set(columns.map(({ table, column }) => (table ? `${table}.${column}` : column)))]
  if (!player.matcher.args.listing(names).match(nearest, statement)) return lines
  const option = `volatile: [${names.map((name) => `'${name}'`).join(', ')}]`
  return [...lines, `A value that changes on every run can be accepted with the option  ${option}`]
}

function typeOf(value: unknown): string {
  if (value === null) return 'null'
  return typeof value === 'object'
    ? Object.prototype.toString.call(value).slice(8, -1).replace('SentTime', 'Date')
    : typeof value
}
