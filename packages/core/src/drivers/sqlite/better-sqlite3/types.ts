import type { Value } from '../../../model/value.js'
import type { ColumnDefinition } from '../columns.js'

/** The part of a better-sqlite3 `Database` by which it is known. */
export interface SqliteDatabase {
  prepare(sql: string): unknown
  close(): unknown
}

export interface RunResult {
  changes: number
  lastInsertRowid: number | bigint
}

export interface RealStatement {
  readonly reader: boolean
  safeIntegers(): this
  raw(): this
  columns(): ColumnDefinition[]
  run(...parameters: unknown[]): RunResult
  get(): unknown
  iterate(...parameters: unknown[]): Iterator<Value[]>
}

export type Registration = 'function' | 'aggregate' | 'table' | 'loadExtension' | 'unsafeMode' | 'defaultSafeIntegers'

export interface RealDatabase extends Record<Registration | 'backup' | 'serialize', (...args: unknown[]) => unknown> {
  readonly name: string
  readonly open: boolean
  readonly memory: boolean
  readonly readonly: boolean
  readonly inTransaction: boolean
  prepare(sql: string): RealStatement
  exec(sql: string): unknown
  close(): unknown
}
