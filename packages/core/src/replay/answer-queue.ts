import { endBurst } from '../model/burst.js'
import { nextLoop, realTimeout } from '../model/real-sources.js'

/** A statement that waits for its answer. */
export interface Waiter {
  /** Of those that are due, the lowest goes first. */
  readonly position: number
  isDue?(): boolean
  /** The milliseconds for which it is known to be worth waiting. */
  readonly patience?: number
}

/** The wait is over once the process has been idle for this many slices, or after the most. */
const SLICE = 250
const IDLE_SLICES = 2
const MOST_SLICES = 20
/** A process that is working uses at least this much of a core, even on a busy machine. */
const WORKING = 0.1

/**
 * Hands out answers one at a time, each in a turn of the event loop of its own, as a socket does. So timers and I/O
 * run between them, and whatever one answer leads to has happened before the next.
 */
export class AnswerQueue {
  readonly #waiting: { readonly waiter: Waiter; readonly resolve: (due: boolean) => void }[] = []
  #scheduled = false
  #timer: { close(): void } | undefined

  /** Resolves to whether it became due, or else was waited for in vain. */
  wait(waiter: Waiter): Promise<boolean> {
    return new Promise((resolve) => {
      const at = this.#waiting.findLastIndex((other) => other.waiter.position <= waiter.position) + 1
      this.#waiting.splice(at, 0, { waiter, resolve })
      this.wake()
    })
  }

  /** Says that something has happened which a statement may be waiting for. */
  readonly wake = (): void => {
    if (this.#scheduled || this.#waiting.length === 0) return
    this.#scheduled = true
    nextLoop(this.#next)
  }

  readonly #next = (): void => {
    this.#scheduled = false
    const due = this.#waiting.findIndex(({ waiter }) => waiter.isDue?.() ?? true)
    if (due !== -1) this.#release(due, true)
    else if (!this.#timer && this.#waiting[0]) this.#giveUpLater(this.#waiting[0].waiter.patience ?? 0, 0, 0)
  }

  #release(index: number, due: boolean): void {
    this.#timer?.close()
    this.#timer = undefined
    endBurst()
    this.#waiting.splice(index, 1)[0]?.resolve(due)
    this.wake()
  }

  /** Other work may be hashing a password or loading a module, which takes longer on a slow machine. */
  #giveUpLater(patience: number, slices: number, idle: number): void {
    const before = process.cpuUsage()
    this.#timer = realTimeout(() => {
      const { user, system } = process.cpuUsage(before)
      const idleNow = (user + system) / 1000 < (SLICE + patience) * WORKING ? idle + 1 : 0
      if (idleNow < IDLE_SLICES && slices < MOST_SLICES) return this.#giveUpLater(0, slices + 1, idleNow)
      this.#release(0, this.#waiting[0]?.waiter.isDue?.() ?? true)
    }, SLICE + patience)
  }
}
