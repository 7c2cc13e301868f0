import { StaleError } from '@sql-cache/core'
import { attach, decodedDriver } from '@sql-cache/core/adapter'
import type { Adapter } from './driver-adapter.js'
import type { Target } from './target.js'

type Settings = Record<string, unknown>

/** The application's own adapter, connected only once a statement needs the database. */
export class LazyAdapter {
  readonly #target: Target
  #adapter: Promise<Adapter> | undefined
  #check: ((adapter: Adapter) => void) | undefined

  constructor(target: Target) {
    this.#target = target
  }

  async get(): Promise<Adapter> {
    this.#adapter ??= this.#target.factory.connect().catch((error: unknown) => {
      this.#adapter = undefined
      throw error
    })
    const adapter = await this.#adapter
    this.#check?.(adapter)
    return adapter
  }

  /** Disposes of the adapter if it was connected. The next `get` connects it again. */
  async dispose(): Promise<void> {
    const connecting = this.#adapter
    this.#adapter = undefined
    const adapter = await connecting?.catch(() => undefined)
    await adapter?.dispose()
  }

  /**
   * Prisma needs some of an adapter's settings to write its SQL, and only a connected adapter tells them. So they are
   * recorded like a driver's connection set-up, under a statement that is never sent.
   */
  async settings<T extends object>(read: (adapter: Adapter) => T): Promise<Partial<T>> {
    const { cache, dialect, name, factory } = this.#target
    const driver = decodedDriver({
      dialect,
      name,
      encoding: factory.adapterName,
      open: () => this.get(),
      release() {},
      rollback() {},
    })
    const tabulate = (adapter: Adapter) => Object.entries(read(adapter)).filter(([, value]) => value !== undefined)
    const request = driver.request('show prisma_adapter_settings', [factory.adapterName], (adapter) => ({
      columns: [{ name: 'setting' }, { name: 'value' }],
      rows: tabulate(adapter),
    }))
    const connection = attach(cache, driver).connect()
    try {
      const answer = await connection.run({ ...request, setup: true, fallback: { results: [], encoding: 'plain' } })
      const { rows } = driver.decode(answer)
      const recorded: Settings = Object.fromEntries(rows)
      if (answer.results.length > 0) this.#check = (adapter) => compare(recorded, Object.fromEntries(tabulate(adapter)))
      return recorded as Partial<T>
    } finally {
      await connection.release()
    }
  }
}

// SQL that was written for other settings could reach the wrong schema.
function compare(recorded: Settings, actual: Settings): void {
  const key = Object.keys({ ...recorded, ...actual }).find((setting) => recorded[setting] !== actual[setting])
  if (key === undefined) return
  throw new StaleError(
    `The Prisma adapter's ${key} was recorded as ${recorded[key]}, and is now ${actual[key]}. Record again with ` +
      'SQL_CACHE_MODE=record. If two clients differ in this, give each its own `name`.',
  )
}
