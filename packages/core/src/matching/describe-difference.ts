import { VerifyError } from '../model/errors.js'
import { formatStatement } from '../model/format.js'
import type { Statement } from '../model/statement.js'

/** A statement, and under it what is wrong with its answer. */
export function describeDifference(statement: Statement, scope: string | undefined, lines: readonly string[]): string {
  const heading = [formatStatement(statement), ...(scope === undefined ? [] : [`in scope "${scope}"`])]
  return [...heading, '', ...lines].map((line) => `  ${line}`.trimEnd()).join('\n')
}

export function disagreementError(statement: Statement, scope: string | undefined, lines: readonly string[]): Error {
  return new VerifyError(
    `The database no longer agrees with this recording:\n\n${describeDifference(statement, scope, lines)}\n\n` +
      'If the change is meant, record again with SQL_CACHE_MODE=record.',
  )
}
