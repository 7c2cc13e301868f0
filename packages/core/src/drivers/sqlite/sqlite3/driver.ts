import { promisify } from 'node:util'
import type { Answer } from '../../../model/answer.js'
import type { Awaitable, Driver, Inexact, Request } from '../../../model/driver.js'
import { serialOf } from '../../identity.js'
import { identityOf, isInMemory, type SqliteOptions } from '../config.js'
import { outlineOf } from '../outline.js'
import { adapt } from './adapt.js'
import type { Sqlite3Request } from './request.js'
import type { Sqlite3Database } from './types.js'

/** Holds the one real database, and opens it when a statement first needs it. */
export class Sqlite3Driver implements Driver<Sqlite3Database> {
  readonly dialect = 'sqlite'
  readonly name: string | undefined
  readonly address: string | number
  readonly startup: string | undefined
  ephemeral = false
  closed = false
  readonly #opener: () => Awaitable<Sqlite3Database>
  #real: Sqlite3Database | undefined

  constructor(opener: () => Awaitable<Sqlite3Database>, { name, config }: SqliteOptions) {
    const { address, startup } = identityOf(config)
    this.name = name
    this.address = address ?? serialOf(opener)
    this.startup = startup
    this.#opener = opener
  }

  async open(): Promise<Sqlite3Database> {
    this.#real ??= await this.#opener()
    this.ephemeral = this.#real.filename !== undefined && isInMemory(this.#real.filename)
    return this.#real
  }

  release(): Awaitable<void> {
    return this.closed ? this.close() : undefined
  }

  rollback(real: Sqlite3Database): Promise<unknown> {
    return new Promise((resolve) => real.exec('ROLLBACK', resolve))
  }

  adapt(answer: Answer, request: Request<Sqlite3Database>): Answer | Inexact {
    return adapt(answer, (request as Sqlite3Request).method, outlineOf(request.sql))
  }

  async close(): Promise<void> {
    const real = this.#real
    this.closed = true
    this.#real = undefined
    if (real) await promisify(real.close).call(real)
  }
}
