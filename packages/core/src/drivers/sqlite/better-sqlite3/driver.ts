import type { Answer } from '../../../model/answer.js'
import type { Awaitable, Driver, Inexact, Request } from '../../../model/driver.js'
import { ConfigError } from '../../../model/errors.js'
import { isPromiseLike } from '../../../model/flow.js'
import { andThen } from '../../and-then.js'
import { serialOf } from '../../identity.js'
import { isIntercepted, withoutInterception } from '../../intercepted.js'
import { basePrototype, withoutSubclass } from '../../subclass.js'
import { adaptAnswer } from '../adapt.js'
import { identityOf, type SqliteConfig, type SqliteOptions } from '../config.js'
import { Sender } from './send.js'
import type { RealDatabase, Registration } from './types.js'

export interface SqliteRequest extends Request<Sender> {
  /** How many rows the caller will read at most. */
  readonly limit: number
}

/** Holds the one real database, and opens it when a statement first needs it. */
export class SqliteDriver implements Driver<Sender> {
  readonly dialect = 'sqlite'
  readonly synchronous: boolean
  readonly immediate = true
  readonly name: string | undefined
  readonly address: string | number
  readonly startup: string | undefined
  /** What is known of the database without opening it. */
  readonly config: SqliteConfig | undefined
  readonly #opener: () => unknown
  readonly #registrations: [Registration, unknown[]][] = []
  #sender: Sender | undefined
  #closed = false

  constructor(given: unknown, { name, config }: SqliteOptions, synchronous: boolean) {
    const database = withoutInterception(given)
    this.synchronous = synchronous
    this.name = name
    if (typeof database === 'function') {
      this.#opener = database as () => unknown
      const { name: filename, readonly } = given as RealDatabase
      this.config = isIntercepted(given) ? { filename, readonly } : config
    } else {
      const real = withoutSubclass(checked(database), basePrototype(database as object, 'pragma'))
      const Database = real.constructor as new (name: string, options: object) => unknown
      this.#sender = new Sender(real)
      this.#opener = () => new Database(real.name, { readonly: real.readonly })
      this.config = { filename: real.name, readonly: real.readonly }
    }
    const { address, startup } = identityOf(this.config)
    this.address = address ?? serialOf(given)
    this.startup = startup
  }

  /** The real database, if it has been opened. */
  get sender(): Sender | undefined {
    return this.#sender
  }

  get ephemeral(): boolean {
    return this.#sender?.real.memory ?? false
  }

  get closed(): boolean {
    return this.#closed || this.#sender?.real.open === false
  }

  open(): Awaitable<Sender> {
    if (this.#sender?.real.open) return this.#sender
    this.#closed = this.closed
    const opened = this.#opener()
    return this.synchronous ? this.#adopt(opened) : andThen(opened, (real) => this.#adopt(real))
  }

  rollback({ real }: Sender): void {
    if (real.inTransaction) real.exec('ROLLBACK')
  }

  release({ real }: Sender): void {
    if (this.#closed) real.close()
  }

  adapt(answer: Answer, request: Request<Sender>): Answer | Inexact {
    return adaptAnswer(answer, (request as SqliteRequest).limit)
  }

  /** Calls a method that configures the database: now if it is open, and whenever it is opened. */
  register(method: Registration, args: unknown[]): void {
    this.#sender?.real[method](...args)
    this.#registrations.push([method, args])
  }

  close(): void {
    this.#closed = true
    this.#sender?.real.close()
  }

  #adopt(opened: unknown): Sender {
    const sender = new Sender(checked(isIntercepted(opened) ? withoutInterception(opened as () => unknown)() : opened))
    for (const [method, args] of this.#registrations) sender.real[method](...args)
    this.#sender = sender
    return sender
  }
}

function checked(database: unknown): RealDatabase {
  const { prepare, pragma, open } = Object(database) as Record<string, unknown>
  if (typeof prepare === 'function' && typeof pragma === 'function') {
    if (open === false) throw new ConfigError('cachedSqlite was given a database that is closed. Give it an open one.')
    return database as RealDatabase
  }
  throw new ConfigError(
    isPromiseLike(database)
      ? 'cachedSqlite was given a promise, but better-sqlite3 cannot wait. Return the database itself: () => new Database(file).'
      : 'cachedSqlite takes a better-sqlite3 database, or a function that opens one: () => new Database(file).',
  )
}
