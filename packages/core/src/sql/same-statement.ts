import type { Dialect } from '../model/statement.js'
import { tokenize } from './lexer.js'
import { memoise } from './memo.js'

const fingerprintOf = memoise((dialect, sql) => ({
  text: JSON.stringify(tokenize(dialect, sql).map(({ text }) => text)),
}))

/** Whether two texts are one statement. */
export function sameStatement(
  dialect: Dialect,
  recorded: string,
  asked: string,
  _options?: { readonly portable?: boolean },
): boolean {
  return recorded === asked || fingerprintOf(dialect, recorded).text === fingerprintOf(dialect, asked).text
}

/** The result column names that the database would give `asked`, or undefined where that is not certain. */
export function columnNamesFor(
  dialect: Dialect,
  recorded: string,
  asked: string,
  names: readonly string[],
): readonly string[] | undefined {
  return dialect === 'postgres' || recorded === asked || names.every((name) => asked.includes(name)) ? names : undefined
}
