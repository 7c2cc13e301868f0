import type { Result } from '../../../model/answer.js'
import type { Value } from '../../../model/value.js'
import { type ColumnDefinition, describeColumns } from '../columns.js'
import { type Outline, outlineOf } from '../outline.js'
import { type RowDecoder, type RowMode, rowDecoder } from '../rows.js'
import { bindParameters } from './arguments.js'
import { Cursor } from './cursor.js'
import type { Reply, Requester } from './request.js'
import { compile, execute } from './send.js'
import type { RunResult } from './types.js'

/** The argument of `pluck`, `raw` and the other switches. */
export function toggle(args: readonly unknown[]): boolean {
  const [on] = args.length === 0 ? [true] : args
  if (typeof on !== 'boolean') throw new TypeError('Expected first argument to be a boolean')
  return on
}

/** Takes the place of a better-sqlite3 `Statement`. */
export class Statement {
  readonly reader: boolean
  readonly readonly: boolean
  readonly source: string
  readonly database: object
  readonly #requester: Requester
  readonly #outline: Outline
  #mode: RowMode = 'flat'
  #safeIntegers: boolean | undefined
  #bound: readonly Value[] | undefined
  #described: Result | undefined
  #busy = false

  constructor(database: object, requester: Requester, outline: Outline, reader: boolean) {
    this.reader = reader
    this.readonly = outline.readonly
    this.source = outline.sql
    this.database = database
    this.#requester = requester
    this.#outline = outline
    this.#safeIntegers = requester.safeIntegers
  }

  get busy(): boolean {
    return this.#busy
  }

  run(...given: unknown[]): RunResult {
    this.#requester.checkWritable()
    const { result, error } = this.#ask(given, 1)
    if (error && !(this.#outline.query && result.rows.length > 0)) throw this.#requester.toError(error)
    return this.#requester.runResult(result, this.#isSafe(result))
  }

  get(...given: unknown[]): unknown {
    this.#checkReturnsData()
    const { result, error } = this.#ask(given, 1)
    const [row] = result.rows
    if (!row && error) throw this.#requester.toError(error)
    return row && this.#decoder(result)(row)
  }

  all(...given: unknown[]): unknown[] {
    this.#checkReturnsData()
    const { result, error } = this.#ask(given, Infinity)
    if (error) throw this.#requester.toError(error)
    return result.rows.map(this.#decoder(result))
  }

  iterate(...given: unknown[]): IterableIterator<unknown> {
    this.#checkReturnsData()
    const args = this.#arguments(given)
    this.#busy = true
    const cursor = new Cursor(this.#requester, this.#outline, args, {
      decoder: (result) => this.#decoder(result),
      finished: () => {
        this.#busy = false
      },
    })
    return {
      next: () => cursor.next() as IteratorResult<unknown>,
      return: () => cursor.close(),
      [Symbol.iterator]() {
        return this
      },
    }
  }

  bind(...given: unknown[]): this {
    if (this.#bound) throw new TypeError('The bind() method can only be invoked once per statement object')
    this.#bound = this.#arguments(given)
    return this
  }

  pluck(...args: unknown[]): this {
    return this.#setMode('pluck', args)
  }

  expand(...args: unknown[]): this {
    return this.#setMode('expand', args)
  }

  raw(...args: unknown[]): this {
    return this.#setMode('raw', args)
  }

  safeIntegers(...args: unknown[]): this {
    this.#checkIdle()
    this.#safeIntegers = toggle(args)
    return this
  }

  columns(): ColumnDefinition[] {
    this.#checkReader('columns')
    this.#requester.checkReady()
    return describeColumns(this.#described ?? this.#describe())
  }

  // Before the statement has run, its columns are a recording of their own, under a name that no real statement has.
  #describe(): Result {
    const named = outlineOf(`select columns of (${this.#outline.body})`)
    const { result, error } = this.#requester.ask(named, [], 0, (real, draft) =>
      compile(real, this.source, draft),
    ) as Reply
    if (error) throw this.#requester.toError(error)
    this.#described = result
    return result
  }

  #ask(given: readonly unknown[], wanted: number): Reply {
    const args = this.#arguments(given)
    const limit = this.#outline.query ? wanted : Infinity
    const reply = this.#requester.ask(this.#outline, args, limit, execute(this.#outline, args, limit)) as Reply
    if (!reply.error) this.#described = reply.result
    return reply
  }

  #arguments(given: readonly unknown[]): readonly Value[] {
    this.#requester.checkReady()
    this.#checkIdle()
    if (this.#bound && given.length > 0) throw new TypeError('This statement already has bound parameters')
    return this.#bound ?? bindParameters(this.#outline, given)
  }

  #decoder(result: Result): RowDecoder {
    this.#described = result
    return rowDecoder(result, this.#mode, this.#isSafe(result))
  }

  #isSafe(result: Result): boolean {
    return this.#safeIntegers ?? this.#requester.openerSafeIntegers(result)
  }

  #setMode(mode: RowMode, args: readonly unknown[]): this {
    this.#checkReader(mode)
    this.#checkIdle()
    if (toggle(args)) this.#mode = mode
    else if (this.#mode === mode) this.#mode = 'flat'
    return this
  }

  #checkReturnsData(): void {
    if (!this.reader) throw new TypeError('This statement does not return data. Use run() instead')
  }

  #checkReader(method: string): void {
    if (!this.reader) throw new TypeError(`The ${method}() method is only for statements that return data`)
  }

  #checkIdle(): void {
    if (this.#busy) throw new TypeError('This statement is busy executing a query')
  }
}

// The bundler numbers classes that share a name.
Object.defineProperty(Statement, 'name', { value: 'Statement' })
