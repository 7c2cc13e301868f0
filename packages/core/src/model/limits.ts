import type { Answer } from './answer.js'
import { SqlCacheError } from './errors.js'
import { isBytes, isSentTime, type Value } from './value.js'

const MB = 1024 * 1024

/** What sql-cache refuses to store or read. docs/limits.md states the same figures. */
export const LIMITS: {
  /** Bytes in one mocks file. */
  readonly file: number
  /** Bytes in one document that needs the full YAML parser. */
  readonly handWritten: number
  /** Characters in one statement, and again in its arguments. */
  readonly statement: number
  /** Characters in one answer. */
  readonly answer: number
  /** Levels of arrays and objects in one value. */
  readonly nesting: number
  /** Characters that aliases may add to one document. */
  readonly aliases: number
} = { file: 256 * MB, handWritten: 2 * MB, statement: 16 * MB, answer: 64 * MB, nesting: 64, aliases: 4 * MB }

/** A statement, an answer or a mocks file is past one of the stated limits. */
export class LimitError extends SqlCacheError {
  override readonly name: string = 'LimitError'

  constructor(message: string) {
    super('SQL_CACHE_LIMIT', message)
  }
}

export const megabytes = (size: number): string => `${size / MB} MB`

/** Refuses a statement that could not be stored. */
export function checkStatementSize(sql: string, args: readonly Value[] = []): void {
  if (sql.length <= LIMITS.statement && spend(args, LIMITS.statement, -1) >= 0) return
  throw new LimitError(
    `A statement's ${sql.length > LIMITS.statement ? 'text is' : 'arguments are'} over the limit of ` +
      `${megabytes(LIMITS.statement)}. Send it in smaller batches, or run this test in passthrough mode.`,
  )
}

/** Refuses an answer that could not be stored. */
export function checkAnswerSize(answer: Answer): void {
  let budget = LIMITS.answer
  for (const result of answer.results) budget = spend(result.rows, budget, -2)
  if (budget >= 0) return
  throw new LimitError(
    `An answer is over the limit of ${megabytes(LIMITS.answer)}. ` +
      'Select fewer rows or columns, or run this test in passthrough mode.',
  )
}

/** Takes about what a value fills in the file from a budget, and stops as soon as that is spent. */
function spend(value: Value, budget: number, depth: number): number {
  if (typeof value === 'string') return budget - value.length - 4
  if (typeof value !== 'object' || value === null) return budget - 8
  if (isBytes(value)) return budget - value.length * 2 - 16
  if (isSentTime(value)) return budget - 80
  if (depth >= LIMITS.nesting) {
    throw new LimitError(`A value is nested more than ${LIMITS.nesting} levels deep, or holds itself. Pass it as text.`)
  }
  let left = budget - 4
  for (const item of Array.isArray(value) ? value : Object.entries(value).flat()) {
    if (left < 0) break
    left = spend(item, left, depth + 1)
  }
  return left
}
