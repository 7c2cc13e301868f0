import type { Step } from '../matching/issued-statement.js'
import { Renames } from '../matching/volatile/renames.js'
import { momentOf, parseTime, timesIn } from '../matching/volatile/time.js'
import type { Answer } from '../model/answer.js'
import type { Recording } from '../model/recording.js'
import type { Value } from '../model/value.js'
import type { Exchange } from '../scope/track.js'

/**
 * Turns exchanges into recordings. An id or time that stands for one in a recording that stays, such as a replayed
 * `beforeAll`'s, is stored under its recorded value, so that the two still agree on the next run.
 */
export class Transcriber {
  readonly #back: Renames
  readonly #volatile: boolean

  constructor(inherited: Renames, volatile: boolean) {
    this.#back = new Renames(inherited.active ? inherited.inverse : undefined)
    this.#volatile = volatile
  }

  recording({ step, concurrent }: Exchange, answer: Answer, generated: readonly Value[] = []): Recording {
    const { dialect, database, sql, transaction } = step
    const clock = generated.length > 0 ? step.clock : { now: step.clock.now, elapsed: step.clock.elapsed }
    const args = this.#back.active ? step.args.map((value) => this.#argument(value, step)) : step.args
    const times = generated.map((value) => this.#back.value(dialect, value)) as Recording['generated']
    return {
      dialect,
      database,
      sql,
      args,
      transaction,
      answer: this.#back.answer(step, answer),
      clock: this.#volatile && (generated.length > 0 || timesIn(args).length > 0) ? clock : undefined,
      generated: generated.length > 0 ? times : undefined,
      concurrent,
    }
  }

  #argument(value: Value, { dialect, clock }: Step): Value {
    const time = parseTime(value)
    const age = time ? clock.now - momentOf(time) : -1
    if (!time || age < 0 || age >= Math.min(clock.elapsed, 1000) + time.unit) return this.#back.value(dialect, value)
    // A fresh `now` that only happens to equal an inherited time.
    this.#back.add({ from: value, to: value, isTime: true })
    return value
  }
}
