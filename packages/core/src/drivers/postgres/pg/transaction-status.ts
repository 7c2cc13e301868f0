import type { Answer } from '../../../model/answer.js'
import { commandOf } from '../command-tag.js'

/** Idle, in a transaction, or in one that has failed. */
export type TransactionStatus = 'I' | 'T' | 'E'

const STAYS_OPEN = /\brollback(?:\s+(?:work|transaction))?\s+to\b|\band\s+chain\b/i

/** The status that the server reports after this answer. */
export function statusAfter(before: TransactionStatus, sql: string, { results, error }: Answer): TransactionStatus {
  let status = before
  for (const result of results) {
    if (result.columns.length > 0) continue
    const command = commandOf(result, sql)
    if (command === 'BEGIN' || command === 'START TRANSACTION') status = 'T'
    else if (command === 'COMMIT' || command === 'ROLLBACK') status = STAYS_OPEN.test(sql) ? 'T' : 'I'
    else if (command === 'PREPARE TRANSACTION') status = 'I'
  }
  if (!error || status === 'I') return status
  return /^\s*(?:commit|end)\b/i.test(sql) ? 'I' : 'E'
}
