import type { Track } from '../scope/track.js'
import type { Shape } from '../sql/index.js'

/**
 * Knows which transaction a connection's statements are issued in, so that one that escapes it can miss. A transaction
 * has the lowest number that is free in its scope: 1, unless another is open.
 */
export class Transaction {
  #open: { readonly track: Track; readonly number: number } | undefined

  /** Follows a statement, and gives the number of the transaction that it is in. BEGIN is not yet in its own. */
  follow({ kind }: Shape, track: Track): number | undefined {
    // One that a test left open must not mark the statements of whichever test comes next.
    if (this.#open && !this.#open.track.running && !this.#open.track.isSetUp) this.#open = undefined
    const open = this.#open
    if (kind === 'begin' && !open) {
      let number = 1
      while (track.transactions.has(number)) number++
      track.transactions.add(number)
      this.#open = { track, number }
    } else if (open && (kind === 'commit' || kind === 'rollback')) {
      open.track.transactions.delete(open.number)
      this.#open = undefined
    }
    // Outside a scope, a recording answers inside and outside transactions alike.
    if (!open || track.name === undefined) return undefined
    // Concurrent tests may share SQLite's one connection, and each must still replay alone.
    return open.track.isSetUp || open.track.root === track.root ? open.number : undefined
  }
}
