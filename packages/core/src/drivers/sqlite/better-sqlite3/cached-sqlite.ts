import type { CacheLike } from '../../../cache/cache.js'
import { checkOptions } from '../../../model/check-options.js'
import { markWrapped } from '../../wrapped.js'
import { type Outline, outlineOf } from '../outline.js'
import { SqliteDriver } from './driver.js'
import { type Reply, Session } from './request.js'
import { execute, type Work } from './send.js'
import { Statement, toggle } from './statement.js'
import { transactionFunction } from './transaction.js'
import type { RealDatabase, Registration, SqliteDatabase } from './types.js'

/**
 * Wraps a better-sqlite3 database, so that its statements are recorded and replayed. Given a function that opens
 * one, it calls that only when a statement needs the database, so replay creates no file.
 *
 * @example
 * ```ts
 * const db = cachedSqlite(() => new Database('app.db'), cache)
 * const user = db.prepare('select * from users where id = ?').get(1)
 * ```
 */
export function cachedSqlite<D extends SqliteDatabase>(
  database: D | (() => D),
  cache?: CacheLike,
  options: { name?: string | undefined } = {},
): D {
  checkOptions('cachedSqlite', options, ['name'])
  return markWrapped(new Database(new SqliteDriver(database, options.name, true), cache)) as unknown as D
}

/** Stands for a better-sqlite3 `Database`. */
class Database {
  readonly #driver: SqliteDriver
  readonly #session: Session

  constructor(driver: SqliteDriver, cache: CacheLike | undefined) {
    this.#driver = driver
    this.#session = new Session(this, driver, cache)
  }

  get open(): boolean {
    return !this.#driver.closed
  }

  get inTransaction(): boolean {
    return this.#session.inTransaction
  }

  get name(): string {
    return this.#property('name')
  }

  get memory(): boolean {
    return this.#property('memory')
  }

  get readonly(): boolean {
    return this.#property('readonly')
  }

  prepare(sql: string): Statement {
    const outline = this.#session.check(checkString(sql)) as Outline
    this.#session.prepared(sql)
    return new Statement(this, this.#session, outline, outline.reader)
  }

  exec(sql: string): this {
    const outline = outlineOf(checkString(sql))
    this.#session.checkWritable()
    if (outline.statements === 0) return this
    // A lone statement is recorded in full, since `prepare` may come to ask for the same one.
    const lone = outline.statements === 1 && outline.parameters.length === 0
    const work: Work = lone ? execute(outline, [], Infinity) : (real) => real.exec(sql)
    const { error } = this.#session.ask(outline, [], Infinity, work) as Reply
    if (error) throw this.#session.toError(error)
    return this
  }

  pragma(source: string, options?: { simple?: unknown } | null): unknown {
    checkString(source)
    if (typeof (options ?? {}) !== 'object') throw new TypeError('Expected second argument to be an options object')
    const simple = options && 'simple' in options ? options.simple : false
    if (typeof simple !== 'boolean') throw new TypeError('Expected the "simple" option to be a boolean')
    this.#session.checkWritable()
    const statement = new Statement(this, this.#session, this.#session.check(`PRAGMA ${source}`) as Outline, true)
    return simple ? statement.pluck().get() : statement.all()
  }

  transaction(body: (...args: unknown[]) => unknown): unknown {
    if (typeof body !== 'function') throw new TypeError('Expected first argument to be a function')
    this.#session.checkReady()
    return transactionFunction(this, body, (sql) => this.exec(sql))
  }

  function(...args: unknown[]): this {
    return this.#register('function', args)
  }

  aggregate(...args: unknown[]): this {
    return this.#register('aggregate', args)
  }

  table(...args: unknown[]): this {
    return this.#register('table', args)
  }

  loadExtension(...args: unknown[]): this {
    return this.#register('loadExtension', args)
  }

  defaultSafeIntegers(...args: unknown[]): this {
    this.#session.safeIntegers = toggle(args)
    return this.#register('defaultSafeIntegers', args)
  }

  unsafeMode(...args: unknown[]): this {
    this.#session.unsafe = toggle(args)
    return this.#register('unsafeMode', args)
  }

  async backup(...args: unknown[]): Promise<unknown> {
    this.#session.checkReady()
    return this.#session.passThrough('backup()', (real) => real.backup(...args))
  }

  serialize(...args: unknown[]): unknown {
    this.#session.checkReady()
    return this.#session.passThrough('serialize()', (real) => real.serialize(...args))
  }

  close(): this {
    this.#session.close()
    return this
  }

  #register(method: Registration, args: unknown[]): this {
    this.#session.checkReady()
    this.#driver.register(method, args)
    return this
  }

  #property<K extends 'name' | 'memory' | 'readonly'>(key: K): RealDatabase[K] {
    return this.#driver.sender?.real[key] ?? this.#session.passThrough(`database.${key}`, (real) => real[key])
  }
}

function checkString(sql: unknown): string {
  if (typeof sql !== 'string') throw new TypeError('Expected first argument to be a string')
  return sql
}
