import { Completion } from '../model/completion.js'

/** The work that one burst gave a connection. */
interface Batch {
  readonly burst: object
  last: Completion
  /** Ends when later batches may begin. */
  readonly passable: Completion
}

/** One piece of work's place in its connection's queue. */
export interface QueueEntry {
  /** What it must wait for before it begins. */
  readonly after: PromiseLike<unknown> | undefined
  /** Lets the work of later bursts go first: that it came later was chance. */
  stepAside(): void
  end(): void
}

/** Keeps the work of one connection in the order in which it was given. */
export class ConnectionQueue {
  readonly #aside = new Set<Batch>()
  #batch: Batch | undefined

  get isBusy(): boolean {
    return this.#aside.size > 0 || this.#batch !== undefined
  }

  /** With no burst, the work waits even for what has stepped aside. */
  add(burst?: object): QueueEntry {
    const own = new Completion()
    const before = this.#batch
    const batch =
      before && before.burst === burst ? before : { burst: burst ?? own, last: own, passable: new Completion() }
    let after: PromiseLike<unknown> | undefined = batch === before ? before.last.running : before?.passable.running
    if (!burst && this.#aside.size > 0)
      after = Promise.all([after, ...[...this.#aside].map(({ last }) => last.running)])
    batch.last = own
    this.#batch = batch
    return {
      after,
      stepAside: () => {
        this.#aside.add(batch)
        batch.passable.end()
      },
      end: () => {
        own.end()
        if (batch.last !== own) return
        batch.passable.end()
        this.#aside.delete(batch)
        if (this.#batch === batch) this.#batch = undefined
      },
    }
  }
}
