import type { Dialect } from '../model/statement.js'
import type { Value } from '../model/value.js'
import { type Token, tokenize } from '../sql/index.js'
import { keyAt } from '../sql/token.js'
import { anyIdHandedOut, type SessionId, sessionWithId } from './session-id.js'

export interface SqlAndArgs {
  readonly sql: string
  readonly args: readonly Value[]
}

/** A statement that stops what another wrapped connection is doing. */
export interface CancelStatement {
  readonly target: SessionId
  /** Names one that ends the whole session, which replay could not do. */
  readonly unrecordable: string | undefined
  /** The statement, with another id in it. */
  naming(id: number | string): SqlAndArgs
}

const LIKELY = /_backend|kill/i

/** Reads `pg_cancel_backend(id)`, `pg_terminate_backend(id)` and `KILL [QUERY] id`. */
export function cancelStatementOf(dialect: Dialect, { sql, args }: SqlAndArgs): CancelStatement | undefined {
  if (!anyIdHandedOut() || !LIKELY.test(sql)) return undefined
  const tokens = tokenize(dialect, sql)
  const [token, unrecordable] = (dialect === 'postgres' ? inPostgres(tokens) : inMysql(tokens)) ?? []
  const index = token?.argument
  const target = token && sessionWithId(dialect, index === undefined ? token.text : args[index])
  if (!target) return undefined
  function naming(id: number | string): SqlAndArgs {
    if (index !== undefined) return { sql, args: args.with(index, id) }
    const literal = typeof id === 'number' ? id : `'${id}'`
    return { sql: sql.slice(0, token?.start) + literal + sql.slice(token?.end), args }
  }
  return { target, unrecordable, naming }
}

type Found = [id: Token | undefined, unrecordable: string | undefined] | undefined

function inPostgres(tokens: readonly Token[]): Found {
  const at = tokens.findIndex(({ key }) => key === 'pg_cancel_backend' || key === 'pg_terminate_backend')
  if (at < 0 || keyAt(tokens, at + 1) !== '(' || ![')', ',', '::'].includes(keyAt(tokens, at + 3))) return undefined
  return [tokens[at + 2], keyAt(tokens, at) === 'pg_cancel_backend' ? undefined : 'pg_terminate_backend()']
}

function inMysql(tokens: readonly Token[]): Found {
  const [verb, ...rest] = tokens.filter(({ key }) => key !== ';' && key !== 'hard' && key !== 'soft')
  if (verb?.key !== 'kill' || rest.length > 2) return undefined
  return [rest.at(-1), rest[0]?.key === 'query' ? undefined : 'KILL']
}
