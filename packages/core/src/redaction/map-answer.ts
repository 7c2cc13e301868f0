import type { Answer, Column, Details, Result } from '../model/answer.js'
import type { Value } from '../model/value.js'

export interface AnswerChanges {
  /** Gives the change for the cells of a result. */
  cells(columns: readonly Column[]): (cell: Value, position: number) => Value
  /** For column names, which MySQL and SQLite take from literals, and for details. */
  text(text: string): string
  errorText(text: string): string
}

/** Changes every part of an answer that can hold a user's data. */
export function mapAnswer(answer: Answer, changes: AnswerChanges): Answer {
  const results = answer.results.map((result): Result => {
    const change = changes.cells(result.columns)
    return {
      ...withDetails(result, changes.text),
      rows: result.rows.map((row) => row.map(change)),
      columns: result.columns.map((column) => ({
        ...withDetails(column, changes.text),
        name: changes.text(column.name),
      })),
    }
  })
  const { error } = answer
  if (!error) return { ...answer, results }
  return {
    ...answer,
    results,
    error: { ...withDetails(error, changes.errorText), message: changes.errorText(error.message) },
  }
}

function withDetails<T extends { readonly details?: Details | undefined }>(
  owner: T,
  change: (text: string) => string,
): T {
  if (!owner.details) return owner
  const entries = Object.entries(owner.details)
  const details = entries.map(([key, value]) => [key, typeof value === 'string' ? change(value) : value])
  return { ...owner, details: Object.fromEntries(details) }
}
