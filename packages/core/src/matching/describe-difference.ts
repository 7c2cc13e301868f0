import { formatStatement } from '../model/format.js'
import type { Statement } from '../model/statement.js'

/** A statement, and under it what is wrong with its answer. */
export function describeDifference(statement: Statement, scope: string | undefined, lines: readonly string[]): string {
  const heading = [formatStatement(statement), ...(scope === undefined ? [] : [`in scope "${scope}"`])]
  return [...heading, '', ...lines].map((line) => `  ${line}`.trimEnd()).join('\n')
}
