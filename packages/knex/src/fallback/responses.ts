import type { Dialect } from '@sql-cache/core'
import { type DecodedResult, objectsOf, tableOf } from '@sql-cache/core/adapter'
import type { Query } from '../knex-client.js'

type Fields = Readonly<Record<string, unknown>>

/** Between stored results and the response that Knex's client for a dialect expects of its driver. */
export interface Responses {
  methodOf?(query: Query): string | undefined
  capture(query: Query): DecodedResult[]
  rebuild(results: DecodedResult[], query: Query): Pick<Query, 'response' | 'context'>
}

const NO_ROWS = { columns: [], rows: [] }

const postgres: Responses = {
  capture: ({ response }) =>
    ([response].flat() as Fields[]).map(({ rows = [], rowCount, command }) => ({
      ...tableOf(rows),
      ...(typeof rowCount === 'number' && { rowsAffected: rowCount }),
      details: { command: typeof command === 'string' ? command : null },
    })),

  rebuild(results, { sql }) {
    const all = results.map((result) => {
      const command = result.details?.command === undefined ? commandOf(sql) : result.details.command
      const rowCount =
        result.rowsAffected ?? (result.columns.length > 0 || command === 'SELECT' ? result.rows.length : null)
      return { command, rowCount, rows: objectsOf(result), fields: fieldsOf(result) }
    })
    return { response: all.length === 1 ? all[0] : all }
  },
}

const mysql: Responses = {
  capture({ response }) {
    const [first] = response as [unknown]
    const isScript =
      Array.isArray(first) && first.length > 1 && first.every((part) => Array.isArray(part) || isOk(part))
    return (isScript ? first : [first]).map((part: unknown) => {
      if (Array.isArray(part)) return tableOf(part)
      const { affectedRows, insertId, ...rest } = part as { affectedRows: number; insertId: number | bigint }
      const simple = Object.entries(rest).filter(([, value]) => ['string', 'number', 'boolean'].includes(typeof value))
      const details = { ...Object.fromEntries(simple), ...(typeof insertId === 'bigint' && { bigintId: true }) }
      return { ...NO_ROWS, rowsAffected: affectedRows, lastInsertId: insertId, details } as DecodedResult
    })
  },

  rebuild(results) {
    const all = results.map((result) => {
      if (result.columns.length > 0 || result.rowsAffected === undefined) return [objectsOf(result), fieldsOf(result)]
      const { bigintId, ...rest } = result.details ?? {}
      const insertId = (bigintId ? BigInt : Number)(result.lastInsertId ?? 0)
      return [{ affectedRows: result.rowsAffected, insertId, ...rest }, undefined]
    })
    return { response: all.length === 1 ? all[0] : [all.map(([rows]) => rows), all.map(([, fields]) => fields)] }
  },
}

const sqlite: Responses = {
  // Knex asks for counts or for rows, and never both.
  methodOf: ({ method = '', returning }) =>
    /^(counter|del)$/.test(method) || (/^(insert|update)$/.test(method) && !returning) ? 'run' : undefined,

  capture({ response, context }) {
    const { changes, lastID } = context ?? {}
    const details = {
      ...(!Array.isArray(response) && { run: true }),
      ...(typeof lastID === 'bigint' && { bigintId: true }),
    }
    return [
      {
        ...(Array.isArray(response) ? tableOf(response) : NO_ROWS),
        rowsAffected: changes,
        lastInsertId: lastID,
        details,
      },
    ]
  },

  rebuild([result = NO_ROWS]: DecodedResult[]) {
    const { rowsAffected: changes, lastInsertId, details } = result
    const lastID = lastInsertId === undefined ? undefined : (details?.bigintId ? BigInt : Number)(lastInsertId)
    return {
      response: details?.run ? { changes, lastInsertRowid: lastID } : objectsOf(result),
      context: { changes, lastID },
    }
  },
}

export const responses: Readonly<Record<Dialect, Responses>> = { postgres, mysql, sqlite }

const isOk = (part: unknown): boolean => ['affectedRows', 'insertId'].every((key) => Object.hasOwn(Object(part), key))
const fieldsOf = ({ columns }: DecodedResult): object[] => columns.map(({ name }) => ({ name }))

/** The command tag that a populated answer lacks. */
const commandOf = (sql: string): string => /^\s*(insert|update|delete)\b/i.exec(sql)?.[1]?.toUpperCase() ?? 'SELECT'
