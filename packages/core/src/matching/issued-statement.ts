import type { Answer } from '../model/answer.js'
import type { Inexact } from '../model/driver.js'
import type { Clock } from '../model/recording.js'
import type { Statement } from '../model/statement.js'
import type { Shape } from '../sql/index.js'

/** A statement of this run, as it is matched and stored: with secrets hidden and savepoints given stable names. */
export interface Step extends Statement {
  readonly shape: Shape
  readonly clock: Clock
  readonly connection: object
  readonly transaction: number | undefined
  /** `table.column` names whose ids the client generates. */
  generatedColumns(): readonly string[]
  /** Puts a stored answer in the form that the client can decode. */
  adapt(answer: Answer): Answer | Inexact
}

export function isInexact(adapted: Answer | Inexact): adapted is Inexact {
  return 'inexact' in adapted
}

export function isControl({ kind, isolation }: Shape): boolean {
  return isolation || (kind !== 'read' && kind !== 'write')
}

export type IssuedStatement = Step
