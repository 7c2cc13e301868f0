import { MessageChannel } from 'node:worker_threads'

/**
 * Hands out the answers of concurrent statements in the order in which they arrived while recording, so that racing
 * chains take the same course again. It only ever chooses among statements that are waiting, so it cannot hang.
 */
export class Arrivals {
  readonly #waiting: { readonly rank: number; readonly resolve: () => void }[] = []

  turn(rank: number): Promise<void> {
    if (this.#waiting.length === 0) this.#start()
    return new Promise((resolve) => {
      this.#waiting.splice(this.#waiting.findLastIndex((other) => other.rank <= rank) + 1, 0, { rank, resolve })
    })
  }

  // A message lets every promise that is ready run first, as a timer would, and fake timers do not hold it up.
  #start(): void {
    const { port1, port2 } = new MessageChannel()
    port1.on('message', () => {
      this.#waiting.shift()?.resolve()
      if (this.#waiting.length > 0) port2.postMessage(null)
      else port1.close()
    })
    port2.postMessage(null)
  }
}
