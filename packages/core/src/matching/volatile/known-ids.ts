import type { Recording } from '../../model/recording.js'
import { idsIn } from './id.js'
import type { Progress } from './rules.js'

/** The ids in a scope's recordings, and where each first appears. */
export class KnownIds {
  readonly #progress: Progress
  #firstSeen: Map<string, Recording> | undefined

  constructor(progress: Progress) {
    this.#progress = progress
  }

  has(id: string): boolean {
    return this.#seen().has(id)
  }

  /** Whether an id appears in no recording before this one. */
  isNewIn(recording: Recording, id: string): boolean {
    return this.#seen().get(id) === recording
  }

  #seen(): Map<string, Recording> {
    if (this.#firstSeen) return this.#firstSeen
    this.#firstSeen = new Map()
    for (const recording of this.#progress.recordings) {
      for (const id of idsIn([recording.args, recording.answer.results.map(({ rows }) => rows)])) {
        if (!this.#firstSeen.has(id)) this.#firstSeen.set(id, recording)
      }
    }
    return this.#firstSeen
  }
}
