import type { Printer } from '../hooks/payloads.js'
import type { Scope } from '../scope/scope.js'
import { Checklist } from './checklist.js'

/**
 * Keeps a checklist for each test that uses a mock, and checks it when the test ends. So one mock can serve a whole
 * file, and a test's leftovers never reach another.
 */
export class Checklists {
  readonly #printer: Printer
  readonly #running: () => readonly (Scope | undefined)[]
  readonly #owned = new Map<Scope, Checklist>()
  /** What was expected outside any test. The next test that expects something takes it over. */
  #unowned: Checklist

  /** `running` gives the innermost scope of the cache beneath the mock, then the test runner's. */
  constructor(printer: Printer, running: () => readonly (Scope | undefined)[]) {
    this.#printer = printer
    this.#running = running
    this.#unowned = new Checklist(printer)
  }

  /** Whether any test still waits for something. */
  get outstanding(): boolean {
    return [this.#unowned, ...this.#owned.values()].some(({ expectations }) =>
      expectations.some(({ pending, unclosed }) => pending || unclosed),
    )
  }

  current(): Checklist {
    const scopes = this.#scopes()
    const owner = scopes.find((scope) => this.#owned.has(scope))
    if (owner) return this.#owned.get(owner) as Checklist
    // A server that was started outside the test has no scope to show.
    const [only, another] = this.#owned.values()
    return scopes.length === 0 && only && !another ? only : this.#unowned
  }

  /** The current checklist, which the running test answers for from now on. */
  claim(): Checklist {
    const checklist = this.current()
    const [scope] = this.#scopes()
    if (checklist !== this.#unowned || !scope) return checklist
    this.#unowned = new Checklist(this.#printer)
    const claimed = checklist.settled ? new Checklist(this.#printer) : checklist
    this.#owned.set(scope, claimed)
    scope.onEnd((failed) => {
      this.#owned.delete(scope)
      // A test that failed for another reason is bound to have left expectations unmet.
      const problem = claimed.reported || (failed && !claimed.refused) ? undefined : claimed.problem()
      if (problem) scope.fail(problem)
    })
    return claimed
  }

  /** The running tests, innermost first. */
  #scopes(): Scope[] {
    const scopes: Scope[] = []
    for (const innermost of this.#running()) {
      for (let scope = innermost; scope; scope = scope.parent) if (!scope.isSetUp) scopes.push(scope)
    }
    return scopes
  }
}
