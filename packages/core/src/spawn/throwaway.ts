import { withRealClients } from '../model/bypass.js'
import type { Awaitable } from '../model/driver.js'
import { type Flow, wait } from '../model/flow.js'
import type { Host } from './host.js'
import { readScript, scriptError } from './scripts.js'
import { reasonOf, SpawnError } from './spawn-error.js'
import { watch } from './watchdog.js'

/** What goes into the database, in this order. */
export interface Contents {
  readonly schema: readonly string[]
  migrate(): Awaitable<unknown>
  readonly fixtures: readonly string[]
}

/** The life of one throwaway database, on any dialect. */
export class Throwaway {
  readonly #name: string
  readonly #host: () => Host
  readonly #contents: Contents
  // Set only once our own CREATE has succeeded. Nothing else is ever emptied or dropped.
  #created: { readonly host: Host; readonly unwatch: (() => void) | undefined } | undefined

  constructor(name: string, host: () => Host, contents: Contents) {
    this.#name = name
    this.#host = host
    this.#contents = contents
  }

  *create(): Flow<void> {
    if (this.#created) return
    const host = this.#host()
    yield* attempt(`Cannot create the database ${this.#name}`, () => host.create())
    this.#created = { host, unwatch: host.lastWill && watch(host.lastWill()) }
    try {
      yield* this.#load(host)
    } catch (error) {
      try {
        yield* this.drop()
      } catch {
        // The watchdog tries again at exit, and the failure to load is the one to report.
      }
      throw error
    }
  }

  *reset(): Flow<void> {
    if (!this.#created) return
    const { host } = this.#created
    const failure = `Cannot reset the database ${this.#name} (is a transaction still open?)`
    if (yield* attempt(failure, () => host.restore?.())) return
    yield* attempt(failure, () => host.empty())
    yield* this.#load(host)
  }

  *drop(): Flow<void> {
    if (!this.#created) return
    const { host, unwatch } = this.#created
    yield* attempt(`Cannot drop the database ${this.#name}`, () => host.drop())
    unwatch?.()
    this.#created = undefined
  }

  *#load(host: Host): Flow<void> {
    yield* runScripts(host, this.#contents.schema)
    yield* attempt('The migrate function of spawnDatabase failed', () => this.#contents.migrate())
    yield* runScripts(host, this.#contents.fixtures)
    yield* wait(withRealClients(() => host.remember?.()))
  }
}

function* runScripts(host: Host, paths: readonly string[]): Flow<void> {
  for (const script of paths.map(readScript)) {
    try {
      yield* wait(withRealClients(() => host.run(script)))
    } catch (error) {
      throw scriptError(script, error)
    }
  }
}

function* attempt<T>(failure: string, work: () => Awaitable<T>): Flow<T> {
  try {
    return yield* wait(withRealClients(work))
  } catch (cause) {
    if ((cause as { code?: unknown } | undefined)?.code === 'SQL_CACHE_SPAWN') throw cause
    throw new SpawnError(`${failure}: ${reasonOf(cause)}`, { cause })
  }
}
