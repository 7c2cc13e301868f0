import { checkOptions } from '../model/check-options.js'
import { ConfigError } from '../model/errors.js'
import { formatValue } from '../model/format.js'
import { type ExpectedArgument, isMatcher } from './arguments.js'
import type { Expectation, Kind, SqlMatcher } from './expectation.js'
import { type Rows, resultOf, type ValueConverter } from './rows.js'
import { checkError, type ScriptedError } from './script.js'

/** What a builder needs of its mock. */
export interface Author {
  readonly convert: ValueConverter
  expect(kind: Kind, sql?: SqlMatcher): Expectation
}

/** What any expectation can be told. */
export class Expected {
  readonly #expectation: Expectation

  constructor(expectation: Expectation) {
    this.#expectation = expectation
  }

  /** Adds a note, which every failure of this expectation shows. */
  withComment(comment: string): this {
    this.#expectation.comment = String(comment)
    return this
  }

  /** Expects it exactly `count` times. */
  times(count: number): this {
    this.#expectation.times = wholeNumber('times', count, 1)
    return this
  }

  /** Fails it. See `sqlErrors` for errors that each ORM recognises. */
  willReturnError(error: ScriptedError): this {
    Object.assign(this.#expectation.script, { error: checkError(error), rowsBeforeError: undefined })
    return this
  }
}

/** An expected BEGIN, COMMIT or ROLLBACK. */
export class ExpectedControl extends Expected {
  readonly #expectation: Expectation

  constructor(expectation: Expectation) {
    super(expectation)
    this.#expectation = expectation
  }

  /** Answers only after this many milliseconds, unless the statement is cancelled first. */
  willDelayFor(milliseconds: number): this {
    if (typeof milliseconds !== 'number' || !(milliseconds >= 0 && milliseconds < 2 ** 31)) {
      throw new ConfigError(`willDelayFor takes a number of milliseconds, zero or more: ${formatValue(milliseconds)}`)
    }
    this.#expectation.script.delay = milliseconds
    return this
  }
}

/** An expected query or exec. */
export class ExpectedStatement extends ExpectedControl {
  readonly #expectation: Expectation
  readonly #convert: ValueConverter

  constructor(expectation: Expectation, convert: ValueConverter) {
    super(expectation)
    this.#expectation = expectation
    this.#convert = convert
  }

  /** Expects exactly these arguments. Without it, any will do. */
  withArgs(...args: readonly ExpectedArgument[]): this {
    const missing = args.indexOf(undefined as never)
    if (missing >= 0) throw new ConfigError(`Argument ${missing + 1} of withArgs is undefined. Use null, or anyArg().`)
    this.#expectation.args = args.map((arg) => (isMatcher(arg) ? arg : this.#convert(arg, undefined)))
    return this
  }

  /** Expects no arguments. */
  withoutArgs(): this {
    return this.withArgs()
  }

  /**
   * Answers with one result set for each parameter.
   *
   * @example
   * ```ts
   * query.willReturnRows([{ id: 1, name: 'Alice' }])
   * query.willReturnRows({ columns: ['id', 'name'], rows: [[1, 'Alice']] })
   * query.willReturnRows({ csv: 'id,name\n1,Alice', types: { id: Number } })
   * ```
   */
  willReturnRows(rows: Rows, ...more: readonly Rows[]): this {
    this.#expectation.script.results = [rows, ...more].map((set) => resultOf(set, this.#convert))
    return this
  }

  /** Answers with the outcome of a write. */
  willReturnResult(result: { readonly rowsAffected?: number; readonly lastInsertId?: number | bigint }): this {
    checkOptions('willReturnResult', result, ['rowsAffected', 'lastInsertId'])
    const { rowsAffected, lastInsertId } = result ?? {}
    if (lastInsertId !== undefined && typeof lastInsertId !== 'bigint') wholeNumber('lastInsertId', lastInsertId, 0)
    this.#expectation.script.outcome = {
      ...(rowsAffected !== undefined && { rowsAffected: wholeNumber('rowsAffected', rowsAffected, 0) }),
      ...(lastInsertId !== undefined && { lastInsertId }),
    }
    return this
  }

  /** Fails in place of the row at `index`, counted from 0. A stream or an iterator gets the rows before it. */
  willFailAtRow(index: number, error: ScriptedError): this {
    const rowsBeforeError = wholeNumber('willFailAtRow', index, 0)
    Object.assign(this.#expectation.script, { error: checkError(error), rowsBeforeError })
    return this
  }

  /** Fails once the last row has been read, as the result is closed. */
  willFailOnClose(error: ScriptedError): this {
    return this.willFailAtRow(Number.MAX_SAFE_INTEGER, error)
  }
}

/** An expected prepare. */
export class ExpectedPrepare extends Expected {
  readonly #expectation: Expectation
  readonly #author: Author

  constructor(expectation: Expectation, author: Author) {
    super(expectation)
    this.#expectation = expectation
    this.#author = author
  }

  /** Expects the application to close the prepared statement. */
  willBeClosed(): this {
    this.#expectation.mustClose = true
    return this
  }

  /** Fails the closing of the prepared statement. */
  willFailOnClose(error: ScriptedError): this {
    this.#expectation.closeError = checkError(error)
    return this
  }

  /** Expects a query with the prepared SQL. */
  expectQuery(): ExpectedStatement {
    return new ExpectedStatement(this.#author.expect('query', this.#expectation.sql), this.#author.convert)
  }

  /** Expects an exec with the prepared SQL. */
  expectExec(): ExpectedStatement {
    return new ExpectedStatement(this.#author.expect('exec', this.#expectation.sql), this.#author.convert)
  }
}

function wholeNumber(what: string, value: number, least: number): number {
  if (Number.isSafeInteger(value) && value >= least) return value
  throw new ConfigError(`${what} takes a whole number, ${least} or more: ${formatValue(value)}`)
}
