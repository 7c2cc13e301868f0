import type { Dialect } from '@sql-cache/core'
import { type ErrorCodec, isSqlError, snapshotError } from '@sql-cache/core/adapter'
import * as kysely from 'kysely'

// From 0.29 on, Kysely marks an error after which the database ended the transaction, and then sends no ROLLBACK.
const { isAbortedTransactionError, markAsAbortedTransactionErrorOrThrow, AbortedTransactionError } = kysely as Partial<
  typeof kysely
>

export function markAborted(error: unknown): void {
  markAsAbortedTransactionErrorOrThrow?.(error)
}

/** Keeps the mark in a recording. */
export function markedErrors(dialect: Dialect): ErrorCodec {
  return {
    store(failure) {
      if (!isAbortedTransactionError?.(failure))
        return isSqlError(dialect, failure) ? snapshotError(failure) : undefined
      const stored = snapshotError(failure)
      return { ...stored, details: { ...stored.details, abortsTransaction: true } }
    },
    rebuild({ details }, error) {
      Reflect.deleteProperty(error, 'abortsTransaction')
      if (details?.abortsTransaction) markAborted(error)
      return error
    },
  }
}

/** Throws what Kysely's Postgres driver does when a COMMIT turns out to have been a rollback. */
export function refuseCommit(): void {
  if (AbortedTransactionError) throw new AbortedTransactionError()
}
