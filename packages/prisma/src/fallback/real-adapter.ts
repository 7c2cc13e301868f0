import { type Dialect, StaleError } from '@sql-cache/core'
import { FallbackClient, identityOf, LazyClient, type Target } from '@sql-cache/core/adapter'
import type { Adapter, AdapterFactory } from '../driver-adapter.js'
import { adapterErrors } from './errors.js'
import { Session } from './session.js'
import { convertCell } from './values.js'

type Settings = Record<string, unknown>

/** The application's own adapter, connected only once a statement needs the database. */
export class RealAdapter {
  readonly dialect: Dialect
  readonly client: FallbackClient<Session>
  readonly #name: string
  readonly #lazy: LazyClient<Adapter>
  #check: ((adapter: Adapter) => void) | undefined

  constructor(factory: AdapterFactory, { cache, name }: Target, serial?: number) {
    this.dialect = factory.provider as Dialect
    this.#name = factory.adapterName
    this.#lazy = new LazyClient(
      () => factory.connect(),
      (adapter) => adapter.dispose(),
    )
    // Private, but where the adapters for pg and Neon keep their arguments.
    const { config, options } = factory as { config?: unknown; options?: { schema?: unknown } }
    this.client = new FallbackClient(cache, {
      ...identityOf(this.dialect, config, { schema: options?.schema }, serial),
      dialect: this.dialect,
      name,
      encoding: factory.adapterName,
      // D1 guesses a column's type from its values.
      convert: factory.adapterName === '@prisma/adapter-d1' ? () => undefined : convertCell,
      errors: adapterErrors(this.dialect),
      open: () => this.#lazy.borrow(async () => new Session(await this.get())),
      release: () => this.#lazy.giveBack(),
      rollback: (session) => session.end('ROLLBACK'),
    })
  }

  async get(): Promise<Adapter> {
    const adapter = await this.#lazy.get()
    this.#check?.(adapter)
    return adapter
  }

  dispose(): Promise<void> {
    return this.#lazy.stop()
  }

  /**
   * Prisma needs some of an adapter's settings to write its SQL, and only a connected adapter tells them. So they are
   * recorded like a driver's connection set-up, under a statement that is never sent.
   */
  async settings<T extends object>(read: (adapter: Adapter) => T): Promise<Partial<T>> {
    const tabulate = (adapter: Adapter) => Object.entries(read(adapter)).filter(([, value]) => value !== undefined)
    const result = await this.client.withConnection((connection) =>
      connection.learn({
        sql: 'show prisma_adapter_settings',
        args: [this.#name],
        run: ({ adapter }) => ({ columns: [{ name: 'setting' }, { name: 'value' }], rows: tabulate(adapter) }),
      }),
    )
    if (!result) return {}
    const recorded: Settings = Object.fromEntries(result.rows)
    this.#check = (adapter) => compare(recorded, Object.fromEntries(tabulate(adapter)))
    return recorded as Partial<T>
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
