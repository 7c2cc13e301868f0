import { SqlCacheError } from '../model/errors.js'

/** A mock got something that it did not expect, or an expectation was never met. */
export class ExpectationError extends SqlCacheError {
  override readonly name: string = 'ExpectationError'

  constructor(message: string) {
    super('SQL_CACHE_EXPECTATION', message)
  }
}
