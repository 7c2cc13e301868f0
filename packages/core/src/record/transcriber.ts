import { isOneOfSeveral } from '../matching/databases.js'
import type { IssuedStatement } from '../matching/issued-statement.js'
import { findDatabaseTimes } from '../matching/volatile/database-times.js'
import { Renames } from '../matching/volatile/renames.js'
import { momentOf, parseTime, timesIn } from '../matching/volatile/time.js'
import type { Answer } from '../model/answer.js'
import type { Recording } from '../model/recording.js'
import type { Value } from '../model/value.js'
import type { Execution } from './execution.js'
import { overlapsOf } from './timeline.js'

/** From this many milliseconds on, replay is told how long others may have to wait for an answer. */
const SLOW = 250

/** The executions that there is something to record of, in the order of issue. */
export function answered(executions: readonly Execution[]): (Execution & { readonly answer: Answer })[] {
  return executions
    .filter((execution): execution is Execution & { answer: Answer } => execution.answer !== undefined)
    .sort((a, b) => a.issued - b.issued)
}

/**
 * Turns executions into recordings. An id or time that stands for one in a recording that stays, such as a replayed
 * `beforeAll`'s, is stored under its recorded value, so that the two still agree on the next run.
 */
export class Transcriber {
  readonly #back: Renames
  readonly #movesTimes: boolean

  /** `movesTimes` says that replay will bring the recordings' times to its own day. */
  constructor(inherited: Renames, movesTimes: boolean) {
    this.#back = new Renames(inherited.active ? inherited.inverse : undefined)
    this.#movesTimes = movesTimes
  }

  /** `firstWrite` is when a database was first sent a write, by the real clock. */
  scope(executions: readonly Execution[], firstWrite: number): Recording[] {
    const run = answered(executions)
    const overlaps = overlapsOf(run)
    const found = this.#movesTimes ? findDatabaseTimes(run.map(timed), firstWrite) : undefined
    const replayed = new Set<Value>(run.flatMap(({ generated }) => generated ?? []))
    return run.map((execution) => {
      const { statement, answer, generated = [], abandoned, live, recording } = execution
      const fresh = found?.get(statement)?.filter((time) => !replayed.has(time)) ?? []
      const overlap = overlaps.get(execution)
      const took = live ? live.ended - live.started : (recording?.took ?? 0)
      return {
        ...this.recording(statement, answer, [...generated, ...fresh]),
        ...overlap,
        ...(abandoned && { abandoned }),
        ...((abandoned || (overlap && took >= SLOW)) && { took }),
      }
    })
  }

  recording(statement: IssuedStatement, answer: Answer, generated: readonly Value[] = []): Recording {
    const { dialect, database, sql, transaction, session, addresses } = statement
    const clock =
      generated.length > 0 ? statement.clock : { now: statement.clock.now, elapsed: statement.clock.elapsed }
    const args = this.#back.active ? statement.args.map((value) => this.#argument(value, statement)) : statement.args
    const times = generated.map((value) => this.#back.value(dialect, value)) as Recording['generated']
    return {
      dialect,
      database,
      sql,
      args,
      transaction,
      session: this.#back.active ? this.#back.text(session) : session,
      addresses: isOneOfSeveral(statement) ? addresses : undefined,
      answer: this.#back.answer(statement, answer),
      clock: this.#movesTimes && (generated.length > 0 || timesIn(args).length > 0) ? clock : undefined,
      generated: generated.length > 0 ? times : undefined,
    }
  }

  #argument(value: Value, { dialect, clock }: IssuedStatement): Value {
    const time = parseTime(value)
    const age = time ? clock.now - momentOf(time) : -1
    if (!time || age < 0 || age >= Math.min(clock.elapsed, 1000) + time.unit) return this.#back.value(dialect, value)
    // A fresh `now` that only happens to equal an inherited time.
    this.#back.add({ from: value, to: value, isTime: true })
    return value
  }
}

function timed({ statement, answer, live }: Execution & { readonly answer: Answer }) {
  const { now } = statement.clock
  return { statement, answer, started: live?.started ?? now, ended: live?.ended ?? now }
}
