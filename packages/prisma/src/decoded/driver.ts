import { type Answer, type DecodedDriver, decodedDriver, type Request } from '@sql-cache/core/adapter'
import type { LazyAdapter } from '../lazy-adapter.js'
import type { Target } from '../target.js'
import { toSqlError } from './errors.js'
import { Session } from './session.js'
import { convertCell } from './values.js'

export interface PrismaDriver extends DecodedDriver<Session> {
  readonly encoding: string
}

/** An adapter gives a statement's rows or its count, never both, so a request says which it wants. */
export interface PrismaRequest extends Request<Session> {
  readonly wants?: 'rows' | 'count'
}

export function prismaDriver(target: Target, real: LazyAdapter, isDisposed: () => boolean): PrismaDriver {
  const { dialect, name } = target
  const encoding = target.factory.adapterName
  let sessions = 0
  const driver = decodedDriver<Session>({
    dialect,
    name,
    encoding,
    // D1 guesses a column's type from its values.
    convert: encoding === '@prisma/adapter-d1' ? () => undefined : convertCell,
    toSqlError: (error) => toSqlError(dialect, error),
    async open() {
      const session = new Session(await real.get())
      sessions++
      return session
    },
    async release() {
      // Catching up connects the adapter again after the application has disconnected.
      if (--sessions === 0 && isDisposed()) await real.dispose()
    },
    rollback: (session) => session.end('ROLLBACK'),
  })

  function lacks({ results: [result], error, encoding: from }: Answer, { wants }: PrismaRequest): boolean {
    if (!wants || !result || error || from === 'plain') return false
    if (from === encoding) return (result.rowsAffected === undefined) === (wants === 'count')
    // Adapters differ in what they count for a statement that returns rows.
    if (wants === 'count') return result.rowsAffected === undefined || result.columns.length > 0
    return from !== undefined && result.rowsAffected !== undefined
  }

  return {
    ...driver,
    encoding,
    adapt: (answer, request: PrismaRequest) =>
      lacks(answer, request)
        ? { inexact: `it was recorded without the ${request.wants} that ${encoding} gives for it` }
        : driver.adapt(answer, request),
  }
}
