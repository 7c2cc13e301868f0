import type { Shape } from '../sql/index.js'
import type { StatementOperation } from './events.js'

export function operationOf({ kind, returnsRows }: Shape): StatementOperation {
  if (kind === 'begin' || kind === 'commit' || kind === 'rollback') return kind
  return returnsRows ? 'query' : 'exec'
}
