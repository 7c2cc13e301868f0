import { promiseHooks } from 'node:v8'
import { uptime } from '../../model/real-sources.js'

/** A timer that was set in a scope. Its times are milliseconds on that scope's clock. */
export interface Timer {
  due: number
  readonly delay: number
  /** Set for an interval, and for a timer that does not keep the process alive. */
  isBackground(): boolean
  isCleared(): boolean
}

/** Whether a loop is waiting on the clock is decided at every nth reading. */
const CHECK_EVERY = 100

/**
 * The clock of a repeatable scope. It stands still between events, so that a second run with the same events reads the
 * same times. The events are answers, timers, and loops that wait on it.
 */
export abstract class ScopeClock {
  /** Milliseconds since the epoch. */
  readonly start: number
  /** Whether the program has looked at it. */
  used = false
  /** Milliseconds since the start. */
  protected reading = 0
  /** The place of the last answer that moved it, counted from 1. */
  protected position = 0
  /** How often it has been read since that answer, and the `uptime` at which it last moved. */
  protected reads = 0
  protected movedAt: number = uptime()
  #firing: { readonly due: number; setsAnother: boolean } | undefined

  constructor(start: number) {
    this.start = start
  }

  /** The time, for sql-cache's own use. */
  get now(): number {
    return this.start + Math.max(this.reading, this.#firing?.due ?? 0)
  }

  /** The time, for the program. */
  read(): number {
    this.used = true
    if (++this.reads % CHECK_EVERY === 0) this.checkForLoop()
    return this.now
  }

  /** Moves on to a time, if that is later. */
  advanceTo(time: number): void {
    if (time - this.start <= this.reading) return
    this.reading = time - this.start
    this.movedAt = uptime()
  }

  setTimer(milliseconds: unknown, state: Pick<Timer, 'isBackground' | 'isCleared'>): Timer {
    if (this.#firing) this.#firing.setsAnother = true
    // Node's own rule.
    const delay = Number(milliseconds) >= 1 && Number(milliseconds) < 2 ** 31 ? Math.trunc(Number(milliseconds)) : 1
    return { due: this.now - this.start + delay, delay, ...state }
  }

  /** For a timer that is due, and must let answers or other timers go first: resolves when they have. */
  holdBack(_timer: Timer): Promise<void> | undefined {
    return undefined
  }

  /**
   * Call this before a timer's callback, and its result after. The callback sees the time at which it was due. The rest
   * of the scope does too, unless the timer repeats in the background and nothing awaited it: how often a heartbeat
   * fits into a test is chance.
   */
  fire(timer: Timer): () => void {
    const firing = { due: timer.due, setsAnother: false }
    this.#firing = firing
    const made = new Set<unknown>()
    let awaited = false
    const stop = promiseHooks.createHook({
      init: (promise) => void made.add(promise),
      settled: (promise) => {
        awaited ||= !made.has(promise)
      },
    })
    return () => {
      stop()
      this.#firing = undefined
      if (awaited || !(timer.isBackground() || firing.setsAnother)) this.fired(timer, awaited)
      timer.due += timer.delay
    }
  }

  /** Moves on for a timer. `awaited` says that it settled a promise, as a sleep does. */
  fired(timer: Timer, _awaited: boolean): void {
    this.advanceTo(this.start + timer.due)
  }

  protected answeredAt(position: number, reading: number): void {
    this.advanceTo(this.start + reading)
    this.position = Math.max(this.position, position)
    this.reads = 0
    this.movedAt = uptime()
  }

  /** Moves on if the program seems to be waiting for that. */
  protected abstract checkForLoop(): void
}

/** A loop either reads the clock very often, or goes on reading it for long. Hashing a password does neither. */
export function isLoop(reads: number, milliseconds: number, caution = 1): boolean {
  return reads >= 20_000 * caution || milliseconds >= 1000 * caution
}
