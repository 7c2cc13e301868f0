import type { IssuedStatement } from '../matching/issued-statement.js'
import { realNow } from '../matching/volatile/clock.js'
import { Renames } from '../matching/volatile/renames.js'
import { differingTimes, momentOf, type Time, timesIn } from '../matching/volatile/time.js'
import type { Answer } from '../model/answer.js'
import type { Value } from '../model/value.js'

/**
 * Times that the database generated while catching up, a moment after those that the program was handed. That is no
 * reason to stop: the program goes on seeing the ones that it knows, unless it asks the database about one.
 */
export class Drift {
  readonly #toHanded = new Renames()
  readonly #handed = new Set<number>()

  /** Accepts two cells that differ only by the time between the replay and now. */
  accept(statement: IssuedStatement, column: string, handed: Value, live: Value): boolean {
    const delay = realNow() - statement.clock.now
    const isSameMoment = ([a, b]: [Time, Time]): boolean => {
      const gap = momentOf(b) - momentOf(a)
      return Math.abs(gap - delay) <= statement.clock.elapsed + 2000 || (gap >= 0 && gap <= delay)
    }
    const times = differingTimes(handed, live)
    if (!times?.every(isSameMoment)) return false
    for (const [to, from] of times) {
      this.#toHanded.add({ from: from.value, to: to.value, isTime: true, generated: true, column })
      this.#handed.add(to.wall).add(momentOf(to))
    }
    return true
  }

  /** Whether a statement selects by a time that the database does not hold. */
  affects({ args, shape, clock }: IssuedStatement): boolean {
    if (this.#handed.size === 0 || shape.verb === 'insert') return false
    return timesIn(args).some((time) => {
      // Times in whole seconds are equal too often to tell a fresh one from one that was read.
      const mayBeFresh = time.unit > 1 && Math.abs(clock.now - momentOf(time)) <= time.unit
      return !mayBeFresh && (this.#handed.has(time.wall) || this.#handed.has(momentOf(time)))
    })
  }

  hide(statement: IssuedStatement, answer: Answer): Answer {
    return this.#toHanded.answer(statement, answer)
  }
}
