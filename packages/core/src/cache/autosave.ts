import { uptime } from '../model/real-sources.js'

/** Saving may take up one part in this many of a run's time. */
const SHARE = 50

const unsaved = new Set<Autosave>()

function saveAtExit(): void {
  for (const autosave of [...unsaved]) {
    try {
      autosave.save()
    } catch (error) {
      console.error(error)
      process.exitCode ||= 1
    }
  }
}

/** Sees to it that changes reach the file: now and then between scopes, and when the process exits. */
export class Autosave {
  readonly #write: () => void
  #notBefore = 0

  constructor(write: () => void) {
    this.#write = write
  }

  get pending(): boolean {
    return unsaved.has(this)
  }

  changed(): void {
    if (unsaved.size === 0) process.on('exit', saveAtExit)
    unsaved.add(this)
  }

  save(): void {
    if (!unsaved.has(this)) return
    const started = uptime()
    this.#write()
    unsaved.delete(this)
    if (unsaved.size === 0) process.off('exit', saveAtExit)
    this.#notBefore = uptime() + (uptime() - started) * SHARE
  }

  /** A test runner may kill its worker, which then runs no exit handler. */
  saveIfDue(): void {
    try {
      if (uptime() >= this.#notBefore) this.save()
    } catch {
      // The changes are kept, and the save that the user asks for, or the one at exit, reports the failure.
      this.#notBefore = Number.POSITIVE_INFINITY
    }
  }
}
