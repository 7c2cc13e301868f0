import type { Answer } from '../model/answer.js'
import type { Awaitable } from '../model/driver.js'
import { MissError, UnsupportedError } from '../model/errors.js'
import { realTimeout } from '../model/real-sources.js'
import type { Dialect } from '../model/statement.js'
import { detailsOf, withDetails } from './details.js'
import { digestOf } from './identity.js'

// Above any server's ids, and another in each run, so that a statement which uses one in some other way is a miss.
const MADE_UP = 2_000_000_000
const FIRST_MADE_UP = MADE_UP + Number(process.hrtime.bigint() % 100_000_000n)
const PATIENCE_SECONDS = 60

/** Only the ids that the application has read. One that a statement gave it is the same in replay. */
const handedOut = new Map<string, SessionId>()
let madeUp = 0

export function sessionWithId(dialect: Dialect, id: unknown): SessionId | undefined {
  return handedOut.get(`${dialect} ${id}`)
}

export function anyIdHandedOut(): boolean {
  return handedOut.size > 0
}

/** Whether a `processID` or `threadId` is one that the server knows. */
export function isRealSessionId(id: unknown): boolean {
  return typeof id === 'number' && id < MADE_UP
}

/** The number by which a wrapped connection is cancelled: pg's `processID`, or mysql2's `threadId`. */
export class SessionId {
  /** How many statements have cancelled it. */
  cancellations = 0
  readonly #dialect: Dialect
  readonly #waiting = new Set<() => void>()
  #real: number | undefined
  #madeUp: number | undefined
  #lastSql = ''
  #lastAnswer: Awaitable<unknown>

  constructor(dialect: Dialect) {
    this.#dialect = dialect
  }

  /** The real connection's, or a made-up one while there is none. */
  read(): number {
    if (this.#real === undefined) this.#madeUp ??= FIRST_MADE_UP + madeUp++
    const id = this.#real ?? (this.#madeUp as number)
    handedOut.set(`${this.#dialect} ${id}`, this)
    return id
  }

  /** What is recorded for it. Its number differs in every run, so it goes by the statement that it was last given. */
  get label(): string {
    return `connection running #${digestOf(this.#lastSql)}`
  }

  given(sql: string, answer: Awaitable<unknown>): void {
    this.#lastSql = sql
    this.#lastAnswer = answer
  }

  opened(id: number | null): void {
    this.#real = id ?? undefined
    this.#wake()
  }

  cancelled(): void {
    this.cancellations++
    this.#wake()
  }

  /** The id to send. The connection may still be opening for the statement that is to be cancelled. */
  async real(): Promise<number> {
    let answered = false
    void Promise.allSettled([this.#lastAnswer]).then(() => {
      answered = true
      this.#wake()
    })
    await this.#until(() => answered || this.#real !== undefined)
    if (this.#real !== undefined) return this.#real
    throw new UnsupportedError(
      'This statement names a connection that has not reached the database. Send a statement on that one first, and ' +
        'record the test again.',
    )
  }

  /** Notes on a live answer that a cancellation came first. `before` is how many there were when it was asked for. */
  mark(answer: Answer, before: number): Answer {
    return this.cancellations > before ? withDetails(answer, { afterCancel: true }) : answer
  }

  /** Holds such an answer back until the cancellation comes again. */
  inOrder(answer: Answer, before: number, signal: AbortSignal): Awaitable<Answer> {
    return this.cancellations === before && detailsOf(answer)?.afterCancel ? this.#hold(answer, signal) : answer
  }

  async #hold(answer: Answer, signal: AbortSignal): Promise<Answer> {
    const { cancellations } = this
    const wake = (): void => this.#wake()
    let late = false
    const timer = realTimeout(() => {
      late = true
      wake()
    }, PATIENCE_SECONDS * 1000)
    signal.addEventListener('abort', wake)
    await this.#until(() => late || signal.aborted || this.cancellations > cancellations)
    timer.close()
    signal.removeEventListener('abort', wake)
    signal.throwIfAborted()
    if (!late) return answer
    throw new MissError(
      `A statement was cancelled when it was recorded, but nothing has cancelled it in ${PATIENCE_SECONDS} seconds. ` +
        'If that is meant, record the test again.',
    )
  }

  async #until(done: () => boolean): Promise<void> {
    while (!done()) await new Promise<void>((resolve) => this.#waiting.add(resolve))
  }

  #wake(): void {
    for (const resolve of this.#waiting) resolve()
    this.#waiting.clear()
  }
}
