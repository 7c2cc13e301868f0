import type { Dialect } from '@sql-cache/core'
import { type ErrorCodec, isSqlError } from '@sql-cache/core/adapter'

/** The `cause` of a DriverAdapterError. */
interface Cause {
  readonly kind: string
  readonly [field: string]: unknown
}

// The kinds that a statement earns. Any other, and any that Prisma adds, is never recorded.
const SQL_KINDS = new Set([
  'ColumnNotFound',
  'DatabaseAlreadyExists',
  'ForeignKeyConstraintViolation',
  'InconsistentColumnData',
  'InvalidInputValue',
  'InvalidIsolationLevel',
  'LengthMismatch',
  'MissingFullTextSearchIndex',
  'NullConstraintViolation',
  'RestrictViolation',
  'TableDoesNotExist',
  'TransactionWriteConflict',
  'UniqueConstraintViolation',
  'UnsupportedNativeDataType',
  'ValueOutOfRange',
])

// What Prisma's adapters make of the codes that scripted and populated errors carry.
const KINDS_BY_CODE: readonly (readonly [RegExp, string])[] = [
  [/^(23505|ER_DUP_ENTRY|SQLITE_CONSTRAINT_(UNIQUE|PRIMARYKEY))$/, 'UniqueConstraintViolation'],
  [
    /^(23503|ER_(NO_REFERENCED_ROW|ROW_IS_REFERENCED)_2|SQLITE_CONSTRAINT_FOREIGNKEY)$/,
    'ForeignKeyConstraintViolation',
  ],
  [/^(23502|ER_BAD_NULL_ERROR|SQLITE_CONSTRAINT_NOTNULL)$/, 'NullConstraintViolation'],
  [/^(40001|40P01|ER_LOCK_DEADLOCK)$/, 'TransactionWriteConflict'],
  [/^SQLITE_BUSY/, 'SocketTimeout'],
]

function isAnswer(dialect: Dialect, { kind, code, state, extendedCode, originalCode }: Cause): boolean {
  if (kind === dialect) return isSqlError(dialect, { code, errno: code, sqlState: state, rawCode: extendedCode })
  // The adapters for SQLite call a busy database a time-out, and give its code by name or by number.
  if (kind === 'SocketTimeout') return dialect === 'sqlite' && /^(5$|SQLITE_BUSY)/.test(String(originalCode))
  return SQL_KINDS.has(kind)
}

export function adapterErrors(dialect: Dialect): ErrorCodec {
  return {
    store(failure) {
      const { name, message, cause } = (failure ?? {}) as { name?: string; message: string; cause?: Cause }
      if (name !== 'DriverAdapterError' || !cause) return undefined
      if (!isAnswer(dialect, cause)) return undefined
      return { message: String(cause.originalMessage ?? message), details: { prisma: encode(cause) } }
    },
    rebuild({ message, code, details }) {
      if (typeof details?.prisma === 'string') return new DriverAdapterError(decode(details.prisma))
      const kind = KINDS_BY_CODE.find(([pattern]) => pattern.test(code ?? ''))?.[1]
      const original = { originalCode: code, originalMessage: message }
      return new DriverAdapterError(kind ? { ...original, kind } : { ...original, kind: dialect, code, message })
    },
  }
}

// Some adapters give fields whose value is undefined, which JSON would drop.
const UNDEFINED = '$undefined'

const replacing = (cause: object, from: unknown, to: unknown): object =>
  Object.fromEntries(Object.entries(cause).map(([key, value]) => [key, value === from ? to : value]))

const encode = (cause: Cause): string => JSON.stringify(replacing(cause, undefined, UNDEFINED))
const decode = (text: string): Cause => replacing(JSON.parse(text), UNDEFINED, undefined) as Cause

/** Prisma knows its own class by name. That one is in a package which only the adapter can resolve. */
export class DriverAdapterError extends Error {
  override readonly name: string = 'DriverAdapterError'
  override readonly cause: Cause

  constructor(cause: Cause) {
    super(typeof cause.message === 'string' ? cause.message : cause.kind)
    this.cause = cause
  }
}
