import type { BaseScope } from '../scope/base-scope.js'
import type { Shape } from '../sql/index.js'

/**
 * Knows which transaction a connection's statements are issued in, so that one that escapes it can miss. A transaction
 * has the lowest number that is free in its scope: 1, unless another is open.
 */
export class Transaction {
  #open: { readonly scope: BaseScope; readonly number: number } | undefined

  /** Follows a statement, and gives the number of the transaction that it is in. BEGIN is not yet in its own. */
  follow({ kind }: Shape, scope: BaseScope): number | undefined {
    // One that a test left open must not mark the statements of whichever test comes next.
    if (this.#open && !this.#open.scope.running && !this.#open.scope.isSetUp) this.#open = undefined
    const open = this.#open
    if (kind === 'begin' && !open) {
      let number = 1
      while (scope.transactions.has(number)) number++
      scope.transactions.add(number)
      this.#open = { scope, number }
    } else if (open && (kind === 'commit' || kind === 'rollback')) {
      open.scope.transactions.delete(open.number)
      this.#open = undefined
    }
    // Outside a scope, a recording answers inside and outside transactions alike.
    if (!open || scope.name === undefined) return undefined
    // Concurrent tests may share SQLite's one connection, and each must still replay alone.
    return open.scope.isSetUp || open.scope.root === scope.root ? open.number : undefined
  }
}
