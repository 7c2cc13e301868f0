import type { Recording } from '../../model/recording.js'
import { isRecord, type Value } from '../../model/value.js'
import { argumentTargets } from '../../sql/index.js'
import { sameValue } from '../argument-key.js'
import type { IssuedStatement } from '../issued-statement.js'
import { isFreshId, isListed, type Pair } from './fresh-values.js'
import { isStateful } from './id.js'
import { KnownIds } from './known-ids.js'
import { rowsOf } from './placement.js'
import { isDistinctive, type Rename } from './rename.js'
import { Renames } from './renames.js'
import type { MatchRules, Progress } from './rules.js'
import { isEpoch, isSpeltAlike, momentOf, parseTime, TIMES, type Time } from './time.js'
import { TimeMatcher } from './time-matcher.js'
import { Trades } from './trades.js'

/** Decides whether a statement's arguments are a recording's, allowing for values that change on every run. */
export class ArgumentMatcher {
  readonly renames: Renames
  readonly times: TimeMatcher
  readonly ids: KnownIds
  /** Pairs of recorded and live serial ids. Only a comparison with the database learns any. */
  readonly serials: Set<string> = new Set()
  readonly #rules: MatchRules
  readonly #progress: Progress
  readonly #trades: Trades | undefined

  constructor(rules: MatchRules, renames: Renames, progress: Progress) {
    this.#rules = rules
    this.renames = renames
    this.#progress = progress
    this.times = new TimeMatcher(progress)
    this.ids = new KnownIds(progress)
    this.#trades = rules.own && rules.volatile ? new Trades(rules.own, progress, this.ids) : undefined
  }

  /** The renames that make the arguments agree, for the caller to commit, or `undefined` if none do. */
  match(recording: Recording, statement: IssuedStatement): Renames | undefined {
    if (recording.args.length !== statement.args.length) return undefined
    if (this.#teachesNothing(recording, statement)) return NOTHING_NEW
    const trial = new Renames(this.renames)
    return this.#mismatches(recording, statement, trial).next().done ? trial : undefined
  }

  /** The indexes of the arguments that do not agree. */
  differences(recording: Recording, statement: IssuedStatement): number[] {
    return [...this.#mismatches(recording, statement, new Renames(this.renames))]
  }

  /** The matcher that this would be with more volatile columns. */
  listing(columns: readonly string[]): ArgumentMatcher {
    const volatile = [...(this.#rules.volatile || []), ...columns]
    return new ArgumentMatcher({ volatile, own: this.#rules.own }, this.renames, this.#progress)
  }

  /** The usual case, in which the arguments are the very same and nothing need be remembered of them. */
  #teachesNothing({ args, clock }: Recording, statement: IssuedStatement): boolean {
    const { volatile, own } = this.#rules
    if (clock || this.renames.active || (volatile && volatile.length > 0 && statement.shape.kind !== 'read'))
      return false
    return args.every(
      (old, index) => sameValue(statement.dialect, old, statement.args[index] ?? null) && !(own && isStateful(old)),
    )
  }

  *#mismatches(recording: Recording, statement: IssuedStatement, trial: Renames): Generator<number> {
    const targets = this.#rules.volatile ? argumentTargets(statement.dialect, statement.sql) : []
    const [rows, columns] = [rowsOf(statement.args, targets), rowsOf(targets, targets)]
    const pairs = recording.args.map((old, index): Pair => {
      return {
        recording,
        statement,
        old,
        now: statement.args[index] ?? null,
        target: targets[index],
        row: rows[index],
        targets: columns[index],
      }
    })
    // Fresh values go first, since an earlier argument may hold one inside its JSON.
    const fresh = pairs.map((pair) => {
      const cause = this.#causeOf(pair, trial)
      if (cause) trial.add(renameOf(pair, cause, cause === 'listed' && areTimes(pair)))
      return cause
    })
    for (const [index, pair] of pairs.entries()) if (!fresh[index] && !this.#agree(pair, trial)) yield index
  }

  /** Why an argument may bring in a value that the recording does not have, if it may. */
  #causeOf(pair: Pair, trial: Renames): Rename['cause'] {
    const { volatile, own } = this.#rules
    const { recording, statement, old, now, target } = pair
    if (!volatile || old === null || now === null) return undefined
    const listed = target !== undefined && isListed(volatile, target)
    if (listed && this.#hasMoved(pair)) return undefined
    if (listed && target.use !== 'compared' && !isDistinctive(old)) return 'listed'
    if (trial.lookUp(old, target) !== undefined || trial.isTaken(now)) return undefined
    if (sameValue(statement.dialect, old, now)) {
      // An id that has come out the same is still spoken for.
      return own && target?.use === 'inserted' && isStateful(old) ? 'id' : undefined
    }
    // A look-up that found something was for a particular value, which no other can stand in for.
    if (listed && (target.use !== 'compared' || foundNothing(recording))) return 'listed'
    if (isFreshId(pair, this.ids, trial, own)) return 'id'
    return this.#trades?.isDraw(recording, old, now, trial) ? 'raced' : undefined
  }

  /** Whether a time has only moved with the clock, which needs no listing. */
  #hasMoved({ recording, statement, old, now, target }: Pair): boolean {
    const from = recording.clock && parseTime(old)
    const to = from && parseTime(now)
    return !!from && !!to && !isEpoch(from) && this.times.agree(from, to, recording, statement, target?.column)
  }

  #agree(pair: Pair, trial: Renames): boolean {
    const { statement, old, now, target, row } = pair
    const renamed = old === null ? undefined : trial.lookUp(old, { column: target?.column, row })
    if (renamed !== undefined) return sameValue(statement.dialect, renamed, now)
    const from = this.#rules.volatile && parseTime(old)
    const to = from && parseTime(now)
    if (from && to) return this.#timesAgree(pair, from, to, trial)
    if (this.#rules.own && isDistinctive(now) && /^(?:id|raced)$/.test(trial.takenBy(now)?.cause ?? '')) return false
    const inside = (a: Value[], b: Value[]): boolean =>
      a.length === b.length && a.every((item, at) => this.#agree({ ...pair, old: item, now: b[at] ?? null }, trial))
    if (typeof old === 'string' && typeof now === 'string' && old.length > 10) {
      if (old !== now) this.#trades?.drawsInside(pair.recording, old, now, trial)
      const text = trial.text(old)
      if (text === now) return true
      // JSON that differs only in the times inside it.
      const times = text.match(TIMES)
      const sameFrame = this.#rules.volatile && text.replace(TIMES, '\0') === now.replace(TIMES, '\0')
      return sameFrame && times !== null && times[0] !== text && inside(times, now.match(TIMES) ?? [])
    }
    if (Array.isArray(old) && Array.isArray(now)) return sameTypes(old, now) && inside(old, now)
    if (isRecord(old) && isRecord(now)) {
      const [a, b] = [Object.entries(old).flat() as Value[], Object.entries(now).flat() as Value[]]
      return sameTypes(a, b) && inside(a, b)
    }
    return sameValue(statement.dialect, old, now) || (this.serials.size > 0 && this.serials.has(`${old} ${now}`))
  }

  #timesAgree(pair: Pair, from: Time, to: Time, trial: Renames): boolean {
    const { recording, statement, old, now, target } = pair
    const { own } = this.#rules
    const isSame = sameValue(statement.dialect, old, now)
    const agree =
      isSame ||
      (isSpeltAlike(statement.dialect, from, to) &&
        (trial.hasTime(from, to) ||
          (own
            ? this.#trades?.isTime(pair, from, to, trial) === true
            : !isAnotherRow(from, to, trial) && this.times.agree(from, to, recording, statement, target?.column))))
    // A time that is only compared with never comes back, though another may happen to equal it.
    if (agree && target?.use !== 'compared') trial.add(renameOf(pair, own && 'raced', true))
    return agree
  }
}

const NOTHING_NEW = new Renames()
/** A fresh time can equal one that the database made in the same few milliseconds. */
const COINCIDENCE = 3

function renameOf(
  { recording, old, now, target, row, targets }: Pair,
  cause: Rename['cause'],
  isTime: boolean,
): Rename {
  const rows = target?.use === 'assigned' ? recording.answer.results[0]?.rowsAffected : undefined
  return { from: old, to: now, cause, isTime, column: target?.column, target, row, targets, rows }
}

function areTimes({ old, now }: Pair): boolean {
  return [parseTime(old), parseTime(now)].every((time) => time && !isEpoch(time))
}

/** Whether both are times that the database made, but of different rows: a wrong page cursor, say. */
function isAnotherRow(from: Time, to: Time, trial: Renames): boolean {
  const isGenerated = (rename: Rename): boolean => rename.generated === true
  const right = from.unit === 1 ? trial.findTime(from, isGenerated) : undefined
  if (!right || Math.abs(momentOf(right.now) - momentOf(to)) <= COINCIDENCE) return false
  const other = trial.inverse.findTime(to, isGenerated)
  return other !== undefined && Math.abs(momentOf(other.now) - momentOf(from)) > COINCIDENCE
}

function sameTypes(a: readonly Value[], b: readonly Value[]): boolean {
  return a.every((item, index) => typeof item === typeof b[index])
}

function foundNothing({ answer }: Recording): boolean {
  return answer.results.every(({ rows, rowsAffected }) => rows.length === 0 && !rowsAffected)
}
