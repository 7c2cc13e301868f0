import { isRecord } from '../../../model/value.js'
import { FIRST_USER_OID, isBuiltIn, postgresType, postgresTypeName } from '../type-names.js'
import type { Built, Query, Sql } from './types.js'

interface Helper {
  readonly value?: unknown
  readonly type?: number
  readonly array?: unknown
  build?(before: string, values: unknown[], oids: number[], options: object): string
}

/**
 * The type of an array of `oid`, which version 3 knows only once it has connected. For a user-defined type, which
 * differs among databases, it is the negative of the item's.
 */
function arrayOf(oid: number): number | undefined {
  if (oid >= FIRST_USER_OID) return -oid
  const name = `${postgresTypeName(oid)}[]`
  return isBuiltIn(name) ? postgresType(name).oid : undefined
}

const ARRAY_TYPES = new Proxy({}, { get: (_, oid) => arrayOf(typeof oid === 'string' ? Number(oid) : 0) })

/** `sql.array`, which gives the same whether or not there is a connection. */
export function array(sql: Sql, args: unknown[]): object {
  const parameter = sql.array(...args)
  return sql.options.fetch_types ? Object.assign(parameter, { array: ARRAY_TYPES }) : parameter
}

/** A query's final text and values. Version 3 works these out only on a connection, so its rule is repeated here. */
export function build(query: Query, sql: Sql): Built {
  if (query.build) return query.build()
  const values: unknown[] = []
  const oids: number[] = []
  const isQuery = (part: unknown): part is Query => part instanceof query.constructor

  // The `values` helper binds one value exactly as a template does.
  const bind = (value: unknown): string => {
    const helper = sql([[value]]) as Required<Helper>
    return helper.build('values ', values, oids, sql.options).slice(1, -1)
  }
  const partText = (before: string, part: unknown): string => {
    if (isQuery(part)) return textOf(part)
    if (Array.isArray(part) && isQuery(part[0])) return part.map((each) => ` ${textOf(each)}`).join('')
    const helper = typeof part === 'object' && !isRecord(part) ? (part as Helper | null) : undefined
    if (helper?.constructor.name === 'Identifier') return String(helper.value)
    return helper?.constructor.name === 'Builder' && helper.build
      ? helper.build(before, values, oids, sql.options)
      : bind(part)
  }
  const textOf = ({ strings, args }: Query): string =>
    strings.reduce((text, next, index) => text + partText(text, args[index - 1]) + next)

  const text = textOf(query)
  if (!query.tagged) query.args.forEach(bind)
  return { text, values, oids }
}
