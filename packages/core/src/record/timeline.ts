import type { IssuedStatement } from '../matching/issued-statement.js'
import { nextLoop } from '../model/real-sources.js'
import type { Recording } from '../model/recording.js'
import type { Execution } from './execution.js'

/** Counts the events of a scope, so that it is known which statements were under way together. */
export class Timeline {
  #tick = 0
  #lastArrival = 0
  readonly #setUps = new Map<object, { readonly since: number; running: number }>()

  /** Notes a statement that sets a connection up. Call the result when it has been answered. */
  setUp(connection: object): () => void {
    const setUp = this.#setUps.get(connection) ?? { since: ++this.#tick, running: 0 }
    setUp.running++
    this.#setUps.set(connection, setUp)
    // A statement that was waiting for it is issued before the event loop moves on.
    return () =>
      nextLoop(() => {
        if (--setUp.running === 0 && this.#setUps.get(connection) === setUp) this.forget(connection)
      })
  }

  /**
   * A pool sets a connection up because a statement is waiting, which then gets that one or the first to come free. It
   * counts as issued when the set-up began, since with a warm pool it would have been.
   */
  issue(statement: IssuedStatement): number {
    if (this.#setUps.size === 0) return ++this.#tick
    const gotAnother = ([, { since }]: [object, { since: number }]): boolean =>
      statement.transaction === undefined && since < this.#lastArrival
    const connection = this.#setUps.has(statement.connection)
      ? statement.connection
      : [...this.#setUps].find(gotAnother)?.[0]
    const setUp = connection && this.#setUps.get(connection)
    if (!setUp) return ++this.#tick
    this.forget(connection)
    return setUp.since
  }

  /** No statement was waiting for a connection that is given back after its set-up. */
  forget(connection: object): void {
    this.#setUps.delete(connection)
  }

  arrive(): number {
    this.#lastArrival = ++this.#tick
    return this.#tick
  }
}

export type Overlap = Pick<Recording, 'concurrent' | 'after'>

/** The places of the executions that overlapped another. They must be given in the order of issue. */
export function overlapsOf(executions: readonly Execution[]): Map<Execution, Overlap> {
  let latest = 0
  const overlapping = executions.filter(({ issued, arrived }, index) => {
    const overlaps = latest > issued || arrived > (executions[index + 1]?.issued ?? arrived)
    latest = Math.max(latest, arrived)
    return overlaps
  })
  const inAnswerOrder = overlapping.toSorted((a, b) => a.arrived - b.arrived)
  const ranks = new Map(inAnswerOrder.map((execution, index) => [execution, index + 1]))
  let after = 0
  return new Map(
    overlapping.map((execution) => {
      while ((inAnswerOrder[after] as Execution).arrived < execution.issued) after++
      return [execution, { concurrent: ranks.get(execution), after }]
    }),
  )
}
