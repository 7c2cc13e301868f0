import type { Recording } from '../../model/recording.js'
import { isBytes, type Value } from '../../model/value.js'
import { argumentTargets } from '../../sql/index.js'
import type { Pair } from './fresh-values.js'
import { IDS } from './id.js'
import type { KnownIds } from './known-ids.js'
import { rowsOf } from './placement.js'
import { isDistinctive } from './rename.js'
import type { Renames } from './renames.js'
import type { OwnValues, Progress } from './rules.js'
import { momentOf, parseTime, type Time } from './time.js'

const FRACTION = /^0\.\d+$/

/** Where concurrent work takes its turns in another order, the values of a scope's own sources trade places. */
export class Trades {
  readonly #own: OwnValues
  readonly #progress: Progress
  readonly #ids: KnownIds

  constructor(own: OwnValues, progress: Progress, ids: KnownIds) {
    this.#own = own
    this.#progress = progress
    this.#ids = ids
  }

  /** Whether both are draws of one sort, and this run has used neither. */
  isDraw(recording: Recording, old: Value, now: Value, trial: Renames): boolean {
    if (sortOf(old) !== sortOf(now) || this.#progress.racedAfter(recording) === undefined) return false
    // Postgres is sent a fraction as text.
    const isDrawn = (value: Value): boolean => this.#own.isDrawn(sortOf(value) === 'fraction' ? Number(value) : value)
    if (!isDrawn(old) || !isDrawn(now) || this.#ids.hasPassed(old)) return false
    return trial.lookUp(now) !== undefined || !this.#ids.hasPassed(now)
  }

  /** Trades the drawn UUIDs inside a longer text, such as `usr_<uuid>`. */
  drawsInside(recording: Recording, old: string, now: string, trial: Renames): void {
    const news = now.match(IDS) ?? []
    for (const [index, from] of (old.match(IDS) ?? []).entries()) {
      const to = news[index] ?? from
      if (from === to || trial.lookUp(from) !== undefined || trial.isTaken(to)) continue
      if (this.isDraw(recording, from, to, trial)) trial.add({ from, to, cause: 'raced' })
    }
  }

  /** Whether the scope's clock was read at another of its steps: a reading, or an expiry that is as far from one. */
  isTime({ recording, statement }: Pair, from: Time, to: Time, trial: Renames): boolean {
    const answers = this.#progress.racedAfter(recording)
    const shift = momentOf(to) - momentOf(from)
    if (answers === undefined || shift === 0) return false
    const own = this.#own
    const unit = Math.min(from.unit, to.unit)
    const wasReadAtIssue = (reading: number): boolean => Math.abs(statement.clock.now - reading - shift) < unit
    // Any reading would explain some slip of a millisecond, so an earlier one counts only at whole seconds from the time.
    const wasReadEarlier = (reading: number): boolean =>
      unit === 1 && (momentOf(from) - reading) % 1000 === 0 && own.wasRead(reading + shift)
    const isTraded = own.readingsAfter(answers).some(wasReadAtIssue) || own.readingsUpTo(answers).some(wasReadEarlier)
    if (isTraded && !trial.hasMoved(from)) this.#pin(from, trial)
    return isTraded
  }

  /** Notes that the rows which this run has written with a time keep it, before another row's is renamed. */
  #pin(time: Time, trial: Renames): void {
    const holds = (value: Value): boolean => parseTime(value)?.wall === time.wall
    for (const { dialect = 'postgres', sql, args } of this.#progress.matched()) {
      if (!args.some(holds)) continue
      const targets = argumentTargets(dialect, sql)
      const renamed = args.map((value) => (isDistinctive(value) ? (trial.lookUp(value) ?? value) : value))
      for (const [index, row] of rowsOf(renamed, targets).entries()) {
        const [value = null, target] = [args[index], targets[index]]
        if (!holds(value) || target?.use === 'compared') continue
        trial.add({ from: value, to: value, isTime: true, cause: 'raced', column: target?.column, target, row })
      }
    }
  }
}

function sortOf(value: Value): string {
  if (isBytes(value)) return `bytes ${value.length}`
  return FRACTION.test(String(value)) ? 'fraction' : `${typeof value} ${String(value).length}`
}
