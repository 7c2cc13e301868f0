import type { Engine } from '../cache/engine.js'
import type { Scope } from '../scope/scope.js'
import type { Opener } from './test-file.js'

/** Hooks that share one scope, such as a block's `beforeAll`s. It opens with the first and ends with the last. */
export class HookGroup {
  readonly #engine: Engine
  readonly #open: Opener
  #size = 0
  #finished = 0
  #scope: Scope | undefined

  constructor(engine: Engine, open: Opener) {
    this.#engine = engine
    this.#open = open
  }

  /** Adds a hook, and gives the function that runs it in the scope. */
  add<This, Args extends unknown[]>(
    hook: (this: This, ...args: Args) => unknown,
  ): (this: This, ...args: Args) => Promise<unknown> {
    this.#size++
    const run = (work: () => unknown): Promise<unknown> => this.#run(work)
    return function (...args) {
      return run(() => hook.apply(this, args))
    }
  }

  /** Ends the scope, for a runner that skips the rest of the hooks. */
  async skipRest(): Promise<void> {
    if (this.#scope?.running) await this.#scope.end(false)
  }

  async #run(work: () => unknown): Promise<unknown> {
    if (!this.#scope?.running) this.#scope = this.#open()
    const scope = this.#scope
    let failed = true
    try {
      const result = await this.#engine.scopes.enter(scope, work)
      failed = false
      return result
    } finally {
      const isLast = ++this.#finished % this.#size === 0
      if ((failed || isLast) && scope.running) await scope.end(failed)
    }
  }
}
