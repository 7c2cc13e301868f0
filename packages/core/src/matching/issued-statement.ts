import type { Answer } from '../model/answer.js'
import type { Inexact } from '../model/driver.js'
import type { Clock } from '../model/recording.js'
import type { Statement } from '../model/statement.js'
import type { Shape } from '../sql/index.js'

/** A statement of this run, as it is matched and stored: with secrets hidden and savepoints given stable names. */
export interface IssuedStatement extends Statement {
  readonly shape: Shape
  readonly clock: Clock
  readonly connection: object
  /** The same for statements that are issued with no timer or I/O between them. */
  readonly burst: object
  readonly transaction: number | undefined
  /** What its connection remembers. It is known once the statements before it on that connection are answered. */
  session: string
  /** The name of its database, and then those of any others that the program has a client to. */
  readonly addresses: readonly string[]
  /** `table.column` names whose ids the client generates. */
  generatedColumns(): readonly string[]
  /** Puts a stored answer in the form that the client can decode. */
  adapt(answer: Answer): Answer | Inexact
}

export function isInexact(adapted: Answer | Inexact): adapted is Inexact {
  return 'inexact' in adapted
}

/** Whether it answers anywhere, as a health check does. Postgres refuses even that in a transaction that has failed. */
export function isConstant(statement: Partial<IssuedStatement> & Pick<IssuedStatement, 'shape'>): boolean {
  return statement.shape.constant && (statement.transaction === undefined || statement.dialect !== 'postgres')
}

export function isControl({ kind, isolation }: Shape): boolean {
  return isolation || (kind !== 'read' && kind !== 'write')
}
