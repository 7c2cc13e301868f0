import { type Answer, PLAIN, type SqlError } from '../model/answer.js'
import type { Awaitable, Driver, Request } from '../model/driver.js'
import { drive, type Flow, wait } from '../model/flow.js'
import { isSqlError, rebuildError, snapshotError } from './errors.js'
import { AGREED, type Conversion, convertAnswer } from './sharing.js'
import { type DecodedResult, type FreshResult, fresh, freshResult, snapshotArgs, snapshotResult } from './values.js'

/** A client that gives only decoded values, such as an unknown Kysely dialect or Prisma adapter. */
export interface DecodedClient<Real> extends Omit<Driver<Real>, 'adapt'> {
  /** Names the client, as `kysely/LibsqlDialect`. Answers are stored under it, so it must not change between runs. */
  readonly encoding: string
  /** Replaces the dialect's cautious rule for answers that were recorded in the database's own encoding. */
  readonly convert?: Conversion | undefined
  /** The class of the client's SQL errors, where it can be had without a database. */
  readonly errorClass?: { readonly prototype: object } | undefined
  /** For a client that wraps its errors: gives the SQL error inside one, or `undefined` for any other failure. */
  readonly toSqlError?: ((error: unknown) => SqlError | undefined) | undefined
}

/** What a client gave for a statement. `failure` is what a stream threw after these rows. */
export interface DecodedOutcome extends DecodedResult {
  readonly failure?: unknown
}

/** A script or a batch gives a list. */
type Outcomes = DecodedOutcome | readonly DecodedResult[]

export interface DecodedDriver<Real> extends Driver<Real> {
  /** Describes a statement for `connection.run`. Each call of `run` is handed its own copy of the arguments. */
  request(
    sql: string,
    args: readonly unknown[],
    run: (real: Real, args: unknown[]) => Awaitable<Outcomes>,
  ): Request<Real>
  /** A fresh copy of the answer's last result. Throws the answer's error. */
  decode(answer: Answer): FreshResult
  /** Fresh copies of all the answer's results. Throws the answer's error. */
  decodeAll(answer: Answer): FreshResult[]
  /** As `decode` without throwing, for a stream, which hands out its rows before its error. */
  decodePartial(answer: Answer): { result: FreshResult; error: Error | undefined }
}

/**
 * The driver for a client that gives only decoded values.
 *
 * ```ts
 * const driver = decodedDriver({ dialect: 'sqlite', encoding: 'my-client', open, release })
 * const connection = attach(cache, driver).connect()
 * const request = driver.request(sql, args, (real, args) => real.query(sql, args))
 * const { columns, rows } = driver.decode(await connection.run(request))
 * ```
 */
export function decodedDriver<Real>(client: DecodedClient<Real>): DecodedDriver<Real> {
  const { dialect, encoding, convert = AGREED[dialect] } = client
  const toSqlError = client.toSqlError ?? ((error) => (isSqlError(dialect, error) ? snapshotError(error) : undefined))

  function sqlErrorOf(failure: unknown): SqlError {
    const error = toSqlError(failure)
    if (!error) throw failure
    return error
  }

  function* capture(run: () => Awaitable<Outcomes>): Flow<Answer> {
    let outcome: Outcomes
    try {
      outcome = yield* wait(run())
    } catch (failure) {
      return { results: [], error: sqlErrorOf(failure), encoding }
    }
    if (!('rows' in outcome)) return { results: outcome.map(snapshotResult), encoding }
    const { failure, ...result } = outcome
    return { results: [snapshotResult(result)], ...(failure !== undefined && { error: sqlErrorOf(failure) }), encoding }
  }

  const decodePartial: DecodedDriver<Real>['decodePartial'] = ({ results, error }) => ({
    result: freshResult(results.at(-1) ?? { columns: [], rows: [] }),
    error: error && rebuildError(error, client.errorClass?.prototype),
  })

  return {
    dialect,
    name: client.name,
    synchronous: client.synchronous,
    ephemeral: client.ephemeral,
    open: () => client.open(),
    release: (real) => client.release(real),
    rollback: (real) => client.rollback(real),
    adapt: (answer, { sql }) =>
      answer.encoding === encoding || answer.encoding === PLAIN
        ? answer
        : convertAnswer(answer, sql, encoding, convert),
    request(sql, given, run) {
      const args = snapshotArgs(given)
      return { sql, args, send: (real) => drive(capture(() => run(real, fresh(args) as unknown[]))) }
    },
    decode(answer) {
      const { result, error } = decodePartial(answer)
      if (error) throw error
      return result
    },
    decodeAll({ results, error }) {
      if (error) throw rebuildError(error, client.errorClass?.prototype)
      return results.map(freshResult)
    },
    decodePartial,
  }
}
