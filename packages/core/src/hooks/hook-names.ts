import { ConfigError } from '../model/errors.js'
import type { CacheHooks } from './events.js'

export const PAIRS = {
  connect: ['beforeConnect', 'afterConnect'],
  prepare: ['beforePrepare', 'afterPrepare'],
  query: ['beforeQuery', 'afterQuery'],
  exec: ['beforeExec', 'afterExec'],
  begin: ['beforeBegin', 'afterBegin'],
  commit: ['beforeCommit', 'afterCommit'],
  rollback: ['beforeRollback', 'afterRollback'],
  close: ['beforeClose', 'afterClose'],
} as const

export const CALLBACKS = {
  hit: 'onHit',
  miss: 'onMiss',
  databaseHit: 'onDatabaseHit',
  save: 'onSave',
  error: 'onError',
} as const

const NAMES: readonly string[] = [...Object.values(PAIRS).flat(), ...Object.values(CALLBACKS)]

/** A misspelt hook would never be called, and nothing would say so. */
export function checkHooks(hooks: CacheHooks): void {
  if (typeof hooks !== 'object' || hooks === null || Array.isArray(hooks)) {
    throw new ConfigError('Hooks must be an object of functions, such as { afterQuery(event) {} }.')
  }
  for (const [name, hook] of Object.entries(hooks)) {
    if (NAMES.includes(name)) {
      if (hook !== undefined && typeof hook !== 'function')
        throw new ConfigError(`The hook ${name} must be a function.`)
    } else if (typeof hook === 'function') {
      throw new ConfigError(`There is no hook named ${JSON.stringify(name)}. The hooks are ${NAMES.join(', ')}.`)
    }
  }
}
