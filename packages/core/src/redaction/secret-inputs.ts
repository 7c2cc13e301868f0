import type { Dialect } from '../model/statement.js'
import { Brackets } from '../sql/brackets.js'
import { tokenize } from '../sql/lexer.js'
import { tableReferences } from '../sql/tables.js'
import { targetedValues } from '../sql/targets.js'
import { keyAt, keys, type Token } from '../sql/token.js'
import type { Rules } from './rules.js'

/** `secret` where a value is for a secret column; `suspect` where it may be, and so is hidden in that place only. */
export type Secrecy = 'secret' | 'suspect'

/** Which of a statement's literals and arguments are for secret columns. */
export interface SecretInputs {
  /** Every string and number, in order. */
  readonly literals: readonly { readonly token: Token; readonly secrecy: Secrecy | undefined }[]
  readonly args: ReadonlyMap<number, Secrecy>
}

const AFTER_ROWS = keys('on returning ;')

export function findSecretInputs(rules: Rules, dialect: Dialect, sql: string): SecretInputs {
  const tokens = tokenize(dialect, sql)
  const references = tableReferences(tokens)
  const tables = [...new Set(references.map(({ name }) => name))]
  const brackets = new Brackets(tokens)
  const hasCte = tokens.some(({ key }) => key === 'with')
  const found = new Map<Token, Secrecy>()

  // With no list of columns, any value of an INSERT may be the secret.
  let end = 0
  for (const { name, index } of references) {
    if (index < end || !/^values?$/.test(keyAt(tokens, index + 1)) || !rules.touches([name])) continue
    end = brackets.find(index, AFTER_ROWS)
    for (const token of tokens.slice(index, end)) found.set(token, 'suspect')
  }
  for (const { token, target, whole } of targetedValues(tokens)) {
    if (!rules.covers(target.table && !hasCte ? [target.table] : tables, target.column)) continue
    // In `crypt(?, gen_salt('bf'))` the argument is the secret, and the literal probably is not.
    found.set(token, whole || token.type === 'placeholder' ? 'secret' : 'suspect')
  }
  tokens.forEach((token, index) => {
    const lead = `${keyAt(tokens, index - 2)} ${keyAt(tokens, index - 1)}`
    if (token.type === 'string' && /^identified by$| password$/.test(lead)) found.set(token, 'secret')
  })

  const args = new Map<number, Secrecy>()
  for (const [{ argument }, secrecy] of found) {
    if (argument !== undefined && args.get(argument) !== 'secret') args.set(argument, secrecy)
  }
  const literals = tokens.filter(({ type }) => type === 'string' || type === 'number')
  return { literals: literals.map((token) => ({ token, secrecy: found.get(token) })), args }
}
