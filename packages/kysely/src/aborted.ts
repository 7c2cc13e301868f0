import * as kysely from 'kysely'

// From 0.29 on, Kysely marks an error after which the database ended the transaction, and then sends no ROLLBACK.
const { isAbortedTransactionError, markAsAbortedTransactionErrorOrThrow, AbortedTransactionError } = kysely as Partial<
  typeof kysely
>

export function isAborted(error: unknown): boolean {
  return isAbortedTransactionError?.(error) ?? false
}

export function markAborted(error: unknown): void {
  markAsAbortedTransactionErrorOrThrow?.(error)
}

/** Throws what Kysely's Postgres driver does when a COMMIT turns out to have been a rollback. */
export function refuseCommit(): void {
  if (AbortedTransactionError) throw new AbortedTransactionError()
}
