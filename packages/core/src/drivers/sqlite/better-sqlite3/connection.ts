import type { CacheLike } from '../../../cache/cache.js'
import { isInMemory } from '../config.js'
import { type Outline, outlineOf } from '../outline.js'
import type { SqliteDriver } from './driver.js'
import { type Reply, Requester } from './request.js'
import { execute, type Work } from './send.js'
import { Statement, toggle } from './statement.js'
import { transactionFunction } from './transaction.js'
import type { RealDatabase, Registration } from './types.js'

/** Takes the place of a better-sqlite3 `Database`. */
export class Database {
  readonly #driver: SqliteDriver
  readonly #requester: Requester

  constructor(driver: SqliteDriver, cache: CacheLike | undefined) {
    this.#driver = driver
    this.#requester = new Requester(this, driver, cache)
  }

  get open(): boolean {
    return !this.#driver.closed
  }

  get inTransaction(): boolean {
    return this.#requester.inTransaction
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
    const outline = this.#requester.check(checkString(sql)) as Outline
    this.#requester.prepared(sql)
    return new Statement(this, this.#requester, outline, outline.reader)
  }

  exec(sql: string): this {
    const outline = outlineOf(checkString(sql))
    this.#requester.checkWritable()
    if (outline.statements === 0) return this
    // A lone statement is recorded in full, since `prepare` may come to ask for the same one.
    const lone = outline.statements === 1 && outline.parameters.length === 0
    const work: Work = lone ? execute(outline, [], Infinity) : (real) => real.exec(sql)
    const { error } = this.#requester.ask(outline, [], Infinity, work) as Reply
    if (error) throw this.#requester.toError(error)
    return this
  }

  pragma(source: string, options?: { simple?: unknown } | null): unknown {
    checkString(source)
    if (typeof (options ?? {}) !== 'object') throw new TypeError('Expected second argument to be an options object')
    const simple = options && 'simple' in options ? options.simple : false
    if (typeof simple !== 'boolean') throw new TypeError('Expected the "simple" option to be a boolean')
    this.#requester.checkWritable()
    const statement = new Statement(this, this.#requester, this.#requester.check(`PRAGMA ${source}`) as Outline, true)
    return simple ? statement.pluck().get() : statement.all()
  }

  transaction(body: (...args: unknown[]) => unknown): unknown {
    if (typeof body !== 'function') throw new TypeError('Expected first argument to be a function')
    this.#requester.checkReady()
    // In better-sqlite3 a transaction does not go through `exec`, which a test may have stubbed.
    return transactionFunction(this, body, Database.prototype.exec.bind(this))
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
    this.#requester.safeIntegers = toggle(args)
    return this.#register('defaultSafeIntegers', args)
  }

  unsafeMode(...args: unknown[]): this {
    this.#requester.unsafe = toggle(args)
    return this.#register('unsafeMode', args)
  }

  async backup(...args: unknown[]): Promise<unknown> {
    this.#requester.checkReady()
    return this.#requester.passThrough('backup()', (real) => real.backup(...args))
  }

  serialize(...args: unknown[]): unknown {
    this.#requester.checkReady()
    return this.#requester.passThrough('serialize()', (real) => real.serialize(...args))
  }

  close(): this {
    this.#requester.close()
    return this
  }

  #register(method: Registration, args: unknown[]): this {
    this.#requester.checkReady()
    this.#driver.register(method, args)
    return this
  }

  #property<K extends 'name' | 'memory' | 'readonly'>(key: K): RealDatabase[K] {
    const { sender, config } = this.#driver
    const declared = config && {
      name: config.filename,
      memory: isInMemory(config.filename),
      readonly: !!config.readonly,
    }
    const known = (sender?.real ?? declared) as RealDatabase | undefined
    return known?.[key] ?? this.#requester.passThrough(`database.${key}`, (real) => real[key])
  }
}

function checkString(sql: unknown): string {
  if (typeof sql !== 'string') throw new TypeError('Expected first argument to be a string')
  return sql
}
