import type { Request } from '../../../model/driver.js'
import { outlineOf } from '../outline.js'
import { bindParameters } from './arguments.js'
import { send } from './send.js'
import type { Method, Sqlite3Database } from './types.js'

export interface Sqlite3Request extends Request<Sqlite3Database> {
  readonly method: Method
}

export function toRequest(method: Method, sql: string, given: readonly unknown[]): Sqlite3Request {
  const outline = outlineOf(sql)
  const { args, real: parameters } = bindParameters(outline, given)
  return { sql, args, method, send: (real) => send(real, method, outline, parameters) }
}
