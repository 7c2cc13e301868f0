import { sameValue } from '../matching/argument-key.js'
import { differences } from '../matching/difference.js'
import type { IssuedStatement } from '../matching/issued-statement.js'
import type { Match } from '../matching/matcher.js'
import { realNow } from '../matching/volatile/clock.js'
import { isListed } from '../matching/volatile/fresh-values.js'
import { ID_COLUMN, idKindOf } from '../matching/volatile/id.js'
import { isDistinctive } from '../matching/volatile/rename.js'
import { differingTimes, momentOf, type Time } from '../matching/volatile/time.js'
import type { Answer } from '../model/answer.js'
import type { Recording } from '../model/recording.js'
import type { Value } from '../model/value.js'
import { LogPlayer } from '../replay/log-player.js'
import type { Player } from '../replay/player.js'
import { sourceColumn, tablesOf } from '../sql/index.js'

/** Compares the database's answers with a player's recordings, and learns from each which values were generated. */
export class Comparison {
  readonly #player: Player
  readonly #insertedInto = new Set<string>()

  constructor(player: Player) {
    this.#player = player
  }

  /**
   * Uses a match up, and gives a function that says how the database's answer differs from it. Generated ids and times
   * are no difference. Nor, unless `strict`, are serial ids that have moved on, `volatile` columns, or the order of rows
   * that nothing orders.
   */
  of(match: Match, statement: IssuedStatement): (actual: Answer, strict: boolean) => string[] {
    const { renames } = this.#player
    const { answer } = this.#player.take(match, statement)
    if (statement.shape.verb === 'insert') {
      for (const table of tablesOf(statement.dialect, statement.sql)) this.#insertedInto.add(table)
    }
    const hasFreshIds = answer.results.some(({ rows }) => rows[0]?.some((cell) => renames.isTaken(cell)))
    return (actual, strict) =>
      differences(answer, actual, {
        cell: (column, old, now) => this.#isGenerated(match.recording, statement, column, old, now, strict),
        anyOrder: hasFreshIds || (!strict && !/\border\s+by\b/i.test(statement.sql)),
        details: strict,
      })
  }

  /** Whether a time in a replayed answer is one that the database generated. */
  #isDatabaseTime(replayed: Time, live: Time, statement: IssuedStatement): boolean {
    const { times, rules } = this.#player
    // A repeatable scope's times belong to its clock, and none stands for another.
    if (rules.own) return false
    // Outside a scope nothing notes which times the database generated.
    if (this.#player instanceof LogPlayer) return isRecent(live, statement)
    if (times.moved.has(momentOf(replayed))) return true
    // One that happened to equal the application's `now` was taken for its echo, and has moved with it.
    return rules.volatile !== false && isRecent(replayed, statement) && isRecent(live, statement)
  }

  /** Whether a result's column is `volatile`, though the test may only read it, as a seed's salted hash. */
  #isListed({ dialect, sql }: IssuedStatement, name: string): boolean {
    const column = sourceColumn(dialect, sql, name) ?? name
    return tablesOf(dialect, sql).some((table) => isListed(this.#player.rules.volatile || [], { table, column }))
  }

  #isGenerated(
    recording: Recording,
    statement: IssuedStatement,
    column: string,
    old: Value,
    now: Value,
    strict: boolean,
  ): boolean {
    const { dialect } = statement
    const { renames, matcher } = this.#player
    if (sameValue(dialect, renames.value(dialect, old), now)) return true
    if (!strict && this.#isListed(statement, column)) {
      if (isDistinctive(old) && isDistinctive(now)) renames.add({ from: old, to: now })
      return true
    }
    const times = differingTimes(old, now)
    if (times?.every(([replayed, live]) => this.#isDatabaseTime(replayed, live, statement))) {
      for (const [replayed, live] of times) {
        renames.add({ from: renames.inverse.value(dialect, replayed.value), to: live.value, isTime: true, column })
        this.#player.times.moved.add(momentOf(live))
      }
      return true
    }
    const { serials, ids } = matcher.args
    if (ID_COLUMN.test(column) && serials.has(`${old} ${now}`)) return true
    const inserts = statement.shape.verb === 'insert'
    const readsInserted =
      column === 'id' && tablesOf(dialect, statement.sql).some((table) => this.#insertedInto.has(table))
    const kind = idKindOf(old)
    if (kind && kind === idKindOf(now) && (inserts || readsInserted)) {
      if (!ids.isNewIn(recording, old as string)) return false
      renames.add({ from: old, to: now })
      return true
    }
    if (strict || column !== 'id' || !/^\d+ \d+$/.test(`${old} ${now}`)) return false
    // Sequences only go up. A read shows such an id first where the insert returned none.
    if (!inserts && !(readsInserted && Number(now) > Number(old))) return false
    serials.add(`${old} ${now}`)
    return true
  }
}

/** Whether the database's clock could have given a time since a statement's scope began. */
function isRecent(time: Time, { clock }: IssuedStatement): boolean {
  const local = time.instant ?? time.wall + new Date(time.wall).getTimezoneOffset() * 60_000
  return [momentOf(time), local].some((moment) => Math.abs(realNow() - moment) <= clock.elapsed + 2000)
}
