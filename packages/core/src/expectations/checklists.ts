import type { Engine } from '../cache/engine.js'
import { existingDefaultEngine } from '../cache/engine-of.js'
import type { Scope } from '../scope/scope.js'
import { Checklist } from './checklist.js'

/**
 * Keeps a checklist for each test that uses a mock, and checks it when the test ends. So one mock can serve a whole
 * file, and a test's leftovers never reach another.
 */
export class Checklists {
  readonly #engine: Engine
  readonly #owned = new Map<Scope, Checklist>()
  /** What was expected outside any test. The next test that expects something takes it over. */
  #unowned: Checklist

  constructor(engine: Engine) {
    this.#engine = engine
    this.#unowned = new Checklist(engine)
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
    this.#unowned = new Checklist(this.#engine)
    const claimed = checklist.settled ? new Checklist(this.#engine) : checklist
    this.#owned.set(scope, claimed)
    scope.onEnd((failed) => {
      this.#owned.delete(scope)
      // A test that failed for another reason is bound to have left expectations unmet.
      const problem = claimed.reported || (failed && !claimed.refused) ? undefined : claimed.problem()
      if (problem) scope.fail(problem)
    })
    return claimed
  }

  /** The running scopes, innermost first: those of the cache beneath the mock, then the test runner's. */
  #scopes(): Scope[] {
    const scopes: Scope[] = []
    for (const engine of [this.#engine, existingDefaultEngine()]) {
      for (let scope = engine?.scopes.current(); scope; scope = scope.parent) if (!scope.isSetUp) scopes.push(scope)
    }
    return scopes
  }
}
