import type { Shape } from '../sql/index.js'
import type { StatementOperation } from './events.js'

export function operationOf(shape: Shape): StatementOperation {
  const { type } = shape
  if (type === 'begin' || type === 'commit' || type === 'rollback') return type
  return type === 'select' ? 'query' : 'exec'
}
