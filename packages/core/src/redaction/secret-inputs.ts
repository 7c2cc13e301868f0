import type { Dialect } from '../model/statement.js'
import { Brackets } from '../sql/brackets.js'
import { tokenize } from '../sql/lexer.js'
import { findSlots } from '../sql/slots.js'
import { tableReferences } from '../sql/tables.js'
import { targetedValues } from '../sql/targets.js'
import { keyAt, keys, type Token } from '../sql/token.js'
import { findOrigins } from './origins.js'
import type { Rules } from './rules.js'

/** `secret` where a value is for a secret column; `suspect` where it may be, and so is hidden in that place only. */
export type Secrecy = 'secret' | 'suspect'

/** Which of a statement's literals and arguments are for secret columns. */
export interface SecretInputs {
  /** Every string and number, in order. */
  readonly literals: readonly { readonly token: Token; readonly secrecy: Secrecy | undefined }[]
  readonly args: ReadonlyMap<number, Secrecy>
  /** The other columns that a secret one is filled from, in lower case. */
  readonly sources: ReadonlySet<string>
}

const BEFORE_COUNT = keys('limit offset')

export function findSecretInputs(rules: Rules, dialect: Dialect, sql: string): SecretInputs {
  const tokens = tokenize(dialect, sql)
  const references = tableReferences(tokens)
  const tables = [...new Set(references.map(({ name }) => name))]
  const parsed = { tokens, references, brackets: new Brackets(tokens) }
  const hasCte = tokens.some(({ key }) => key === 'with')
  const isSecret = ({ table, column }: { table?: string | undefined; column?: string | undefined }): boolean => {
    const candidates = table && !hasCte ? [table] : tables
    return column === undefined ? rules.touches(candidates) : rules.covers(candidates, column)
  }

  const { slots, unplaced } = findSlots(tokens)
  const secretSlots = [...slots.values()].filter(({ target }) => isSecret(target))
  const written = findOrigins(
    parsed,
    secretSlots.filter(({ target }) => target.use !== 'compared'),
  )
  const compared = findOrigins(
    parsed,
    secretSlots.filter(({ target }) => target.use === 'compared'),
  )
  const lost = unplaced.filter(isSecret)
  const found = new Map<Token, Secrecy>()

  // Where a secret's way into its column is not known, every value is suspect until it is shown to go elsewhere.
  if (lost.length > 0 || written.untraced || compared.untraced) {
    for (const [index, token] of tokens.entries())
      if (!BEFORE_COUNT.has(keyAt(tokens, index - 1))) found.set(token, 'suspect')
  }
  // One part of a CTE or a script may read what another wrote, and a star shifts the values after it.
  const mayMove =
    lost.some(({ use }) => use !== 'compared') || hasCte || tokens.slice(0, -1).some(({ key }) => key === ';')
  for (const { token, target, whole } of targetedValues(tokens, slots)) {
    const isWritten = target.use !== 'compared'
    // In `crypt(?, gen_salt('bf'))` the argument is the secret, and the literal probably is not.
    if (isSecret(target)) found.set(token, whole || token.type === 'placeholder' ? 'secret' : 'suspect')
    else if (isWritten && written.names.has(target.column.toLowerCase())) found.set(token, 'suspect')
    else if (!isWritten || !mayMove) found.delete(token)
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
  return {
    literals: literals.map((token) => ({ token, secrecy: found.get(token) })),
    args,
    sources: written.untraced ? written.names : new Set(),
  }
}
