import { sameValue } from '../matching/argument-key.js'
import { differences } from '../matching/difference.js'
import type { Step } from '../matching/issued-statement.js'
import { type Match, Matcher } from '../matching/matcher.js'
import { realNow } from '../matching/volatile/clock.js'
import { DatabaseTimes } from '../matching/volatile/database-times.js'
import { idKindOf } from '../matching/volatile/id.js'
import type { Renames } from '../matching/volatile/renames.js'
import { differingTimes, momentOf, type Time } from '../matching/volatile/time.js'
import type { Answer } from '../model/answer.js'
import type { Recording } from '../model/recording.js'
import type { Volatile } from '../model/settings.js'
import type { Value } from '../model/value.js'
import { tablesOf } from '../sql/index.js'

export interface Played {
  readonly answer: Answer
  /** The new values of the times that the database generated in this statement. */
  readonly generated: Recording['generated']
}

const ID_COLUMN = /^id$|_id$|[a-z]Id$/

/** Hands out recordings. Subclasses know which recording may answer at which point. */
export abstract class Player {
  readonly matcher: Matcher
  readonly renames: Renames
  readonly #times: DatabaseTimes
  readonly #volatile: boolean
  readonly #insertedInto = new Set<string>()

  constructor(volatile: Volatile, renames: Renames) {
    this.matcher = new Matcher(volatile, renames, () => this.recordings)
    this.renames = renames
    this.#times = new DatabaseTimes(renames)
    this.#volatile = volatile !== false
  }

  abstract get recordings(): readonly Recording[]

  /** The recording that answers a statement here, without using it up. */
  abstract find(step: Step): Match | undefined

  /** Why a recording of this very statement does not answer it here. */
  abstract misplacement(recording: Recording, step: Step): string

  /** The recordings that are still awaited, in order. */
  unused(): Recording[] {
    return []
  }

  protected abstract advance(recording: Recording, step: Step): void

  /** Uses a match up, and gives its answer with this run's values in it. */
  take({ recording, answer, trial }: Match, step: Step): Played {
    trial.commit()
    this.advance(recording, step)
    const generated = recording.generated && this.#times.move(recording, step)
    return { answer: this.renames.answer(step, answer), generated }
  }

  /**
   * Uses a match up, and gives a function that says how the database's answer differs from it. Generated ids and times are no difference.
   * Nor, unless `strict`, are serial ids that have moved on, or the order of rows that nothing orders.
   */
  comparison(match: Match, step: Step): (actual: Answer, strict: boolean) => string[] {
    const { answer } = this.take(match, step)
    if (step.shape.verb === 'insert')
      for (const table of tablesOf(step.dialect, step.sql)) this.#insertedInto.add(table)
    const hasFreshIds = answer.results.some(({ rows }) => rows[0]?.some((cell) => this.renames.isTaken(cell)))
    return (actual, strict) =>
      differences(answer, actual, {
        cell: (column, old, now) => this.#isGenerated(match.recording, step, column, old, now, strict),
        anyOrder: hasFreshIds || (!strict && !/\border\s+by\b/i.test(step.sql)),
        details: strict,
      })
  }

  /** Whether a time in a replayed answer is one that the database generated. */
  protected isDatabaseTime(replayed: Time, live: Time, step: Step): boolean {
    if (this.#times.moved.has(momentOf(replayed))) return true
    // One that happened to equal the application's `now` was taken for its echo, and has moved with it.
    return this.#volatile && isRecent(replayed, step) && isRecent(live, step)
  }

  #isGenerated(recording: Recording, step: Step, column: string, old: Value, now: Value, strict: boolean): boolean {
    const { dialect } = step
    if (sameValue(dialect, this.renames.value(dialect, old), now)) return true
    const times = differingTimes(old, now)
    if (times?.every(([replayed, live]) => this.isDatabaseTime(replayed, live, step))) {
      for (const [replayed, live] of times) {
        const from = this.renames.inverse.value(dialect, replayed.value)
        this.renames.add({ from, to: live.value, isTime: true, column })
        this.#times.moved.add(momentOf(live))
      }
      return true
    }
    const { serials } = this.matcher.args
    if (ID_COLUMN.test(column) && serials.has(`${old} ${now}`)) return true
    const inserts = step.shape.verb === 'insert'
    const readsInserted = column === 'id' && tablesOf(dialect, step.sql).some((table) => this.#insertedInto.has(table))
    const kind = idKindOf(old)
    if (kind && kind === idKindOf(now) && (inserts || readsInserted)) {
      if (!this.matcher.args.ids.isNewIn(recording, old as string)) return false
      this.renames.add({ from: old, to: now })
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
export function isRecent(time: Time, step: Step): boolean {
  const local = time.instant ?? time.wall + new Date().getTimezoneOffset() * 60_000
  return [momentOf(time), local].some((moment) => Math.abs(realNow() - moment) <= step.clock.elapsed + 2000)
}
