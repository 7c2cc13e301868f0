import type { Printer } from '../hooks/payloads.js'
import { Expectation, type Kind, type Received, type SqlMatcher } from './expectation.js'
import { ExpectationError } from './expectation-error.js'
import { unexpectedMessage, unmetMessage } from './failures.js'

/** A run of expectations, and the first thing that went against them. */
export class Checklist {
  readonly expectations: Expectation[] = []
  readonly #printer: Printer
  #firstFailure: string | undefined
  // Every expectation before this index has been met.
  #next = 0
  /** Whether the test has been told how things stand, and nothing has changed since. */
  reported = false

  constructor(printer: Printer) {
    this.#printer = printer
  }

  get refused(): boolean {
    return this.#firstFailure !== undefined
  }

  /** Whether there is nothing more to wait for or to report. */
  get settled(): boolean {
    return this.reported || this.problem() === undefined
  }

  add(kind: Kind, sql: SqlMatcher | undefined): Expectation {
    const expectation = new Expectation(this.expectations.length + 1, kind, sql)
    this.expectations.push(expectation)
    this.reported = false
    return expectation
  }

  /** The expectations that may be met next. */
  candidates(ordered: boolean): Expectation[] {
    while (this.expectations[this.#next]?.pending === false) this.#next++
    return this.expectations.slice(this.#next, ordered ? this.#next + 1 : undefined).filter(({ pending }) => pending)
  }

  /** Makes the error for something unexpected, and remembers it in case the application catches it. */
  refuse(received: Received, site: string | undefined, ordered: boolean): ExpectationError {
    const candidates = this.candidates(ordered)
    const others = this.expectations.filter((expectation) => !candidates.includes(expectation))
    const message = unexpectedMessage(received, site, candidates, others, this.#printer)
    const earlier = this.#firstFailure
    this.#firstFailure ??= message
    this.reported = false
    return new ExpectationError(earlier && earlier !== message ? `${message}\n\nBefore that: ${earlier}` : message)
  }

  /** The first thing that was refused, and all that never came. */
  problem(): ExpectationError | undefined {
    const unmet = unmetMessage(this.expectations)
    const problems = [this.#firstFailure, unmet && this.#printer.printableText(unmet)].filter(Boolean)
    return problems.length > 0 ? new ExpectationError(problems.join('\n\n')) : undefined
  }

  clear(): void {
    this.expectations.length = this.#next = 0
    this.#firstFailure = undefined
  }
}
