import { ConfigError } from '../model/errors.js'
import { driveSync, type Flow, wait } from '../model/flow.js'
import type { Statement } from '../model/statement.js'
import { around, type Ending } from './around.js'
import type { CacheHooks } from './events.js'
import { CALLBACKS, checkHooks, PAIRS } from './hook-names.js'
import type { Call, Interceptor, Notice, Outcome } from './interceptor.js'
import {
  connectionCompletion,
  connectionEvent,
  type Printer,
  printableCopy,
  statementCompletion,
  statementEvent,
} from './payloads.js'
import { statementSite } from './statement-site.js'
import { tracerFromEnvironment } from './tracer.js'
import { contextHooks } from './with-hooks.js'

interface Payloads {
  hit: Statement
  miss: Statement
  databaseHit: Statement
  save: { readonly path: string }
  error: { readonly error: unknown; readonly statement?: Statement | undefined }
}

/** Calls the hooks of one cache, and those of the running async context. */
export class Hooks implements Interceptor {
  readonly #printer: Printer
  // Replaced, never changed, so that an operation keeps the hooks that it began with.
  #installed: readonly { readonly hooks: CacheHooks }[] = []

  constructor(printer: Printer) {
    this.#printer = printer
    const tracer = tracerFromEnvironment()
    if (tracer) this.add(tracer)
  }

  get active(): boolean {
    return this.#installed.length > 0 || contextHooks() !== undefined
  }

  /** Installs hooks, and returns a function that removes them. */
  add(hooks: CacheHooks): () => void {
    checkHooks(hooks)
    const entry = { hooks }
    this.#installed = [...this.#installed, entry]
    return () => {
      this.#installed = this.#installed.filter((other) => other !== entry)
    }
  }

  *statement(call: Call, next: () => Flow<Outcome>): Flow<Outcome> {
    const event = statementEvent(call, yield* statementSite(call), this.#printer)
    const [before, after] = PAIRS[event.operation]
    const layers = this.#current().map((hooks) => ({
      before: () => hooks[before]?.(event),
      after: (ending: Ending<Outcome>, context: unknown) =>
        hooks[after]?.(statementCompletion(call, event, ending, this.#printer), context),
    }))
    return yield* around(layers, next)
  }

  notice(notice: Notice, next: () => void): void {
    const { type } = notice
    if (type === 'closePrepared') {
      next()
      return
    }
    const event = connectionEvent(type, notice, this.#printer)
    const [before, after] = PAIRS[type]
    const layers = this.#current().map((hooks) => ({
      before: () => hooks[before]?.(event),
      after: (ending: Ending<void>, context: unknown) => hooks[after]?.(connectionCompletion(event, ending), context),
    }))
    driveSync(
      around(layers, () => wait(next())),
      () => new ConfigError(`${before} and ${after} cannot be async: nothing waits for them.`),
    )
  }

  emit<Event extends keyof Payloads>(event: Event, payload: Payloads[Event]): void {
    const printable = this.#printable(payload)
    for (const hooks of this.#current()) {
      const callback = hooks[CALLBACKS[event]] as ((payload: unknown) => void) | undefined
      callback?.call(hooks, printable)
    }
  }

  #printable(payload: Payloads[keyof Payloads]): unknown {
    if ('sql' in payload) return printableCopy(payload, this.#printer)
    if ('path' in payload || !payload.statement) return payload
    return { error: payload.error, statement: printableCopy(payload.statement, this.#printer) }
  }

  #current(): CacheHooks[] {
    return [...this.#installed.map(({ hooks }) => hooks), ...(contextHooks() ?? [])]
  }
}
