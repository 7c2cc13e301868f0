import type { Result } from '../../model/answer.js'
import type { Value } from '../../model/value.js'
import { describeColumns } from './columns.js'

export type RowMode = 'flat' | 'pluck' | 'expand' | 'raw'

export type RowDecoder = (row: readonly Value[]) => unknown

export function decodeCell(cell: Value | undefined, safeIntegers: boolean): unknown {
  if (typeof cell === 'bigint') return safeIntegers ? cell : Number(cell)
  return typeof cell === 'object' && cell !== null ? Buffer.from(cell as Uint8Array) : cell
}

/** Makes fresh rows in one of better-sqlite3's four shapes. */
export function rowDecoder(result: Result, mode: RowMode, safeIntegers: boolean): RowDecoder {
  if (mode === 'pluck') return (row) => decodeCell(row[0], safeIntegers)
  if (mode === 'raw') return (row) => row.map((cell) => decodeCell(cell, safeIntegers))
  if (mode === 'expand') {
    const definitions = describeColumns(result)
    return (row) => {
      const tables = new Map<string, Record<string, unknown>>()
      for (const [index, { name, table }] of definitions.entries()) {
        const nested = tables.get(table ?? '$') ?? {}
        nested[name] = decodeCell(row[index], safeIntegers)
        tables.set(table ?? '$', nested)
      }
      return Object.fromEntries(tables)
    }
  }
  return (row) => {
    const record: Record<string, unknown> = {}
    let index = 0
    for (const { name } of result.columns) record[name] = decodeCell(row[index++], safeIntegers)
    return record
  }
}
