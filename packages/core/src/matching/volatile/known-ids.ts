import type { Recording } from '../../model/recording.js'
import type { Value } from '../../model/value.js'
import { idsIn } from './id.js'
import { append } from './placement.js'
import { textKey } from './rename.js'
import type { Progress } from './rules.js'

/** The recordings of a scope that each id, and each whole argument, appears in. */
export class KnownIds {
  readonly #progress: Progress
  #holders: Map<string, Recording[]> | undefined

  constructor(progress: Progress) {
    this.#progress = progress
  }

  has(id: Value): boolean {
    return this.#holdersOf(id).length > 0
  }

  /** Whether an id appears in no recording before this one. */
  isNewIn(recording: Recording, id: string): boolean {
    return this.#holdersOf(id)[0] === recording
  }

  /** Whether a value appears in a recording that this run has matched. */
  hasPassed(value: Value): boolean {
    const holders = new Set(this.#holdersOf(value))
    if (holders.size > 0) for (const recording of this.#progress.matched()) if (holders.has(recording)) return true
    return false
  }

  #holdersOf(value: Value): readonly Recording[] {
    if (!this.#holders) {
      this.#holders = new Map()
      for (const recording of this.#progress.recordings) {
        const { args, answer } = recording
        const values = [...args, ...idsIn([args, answer.results.map(({ rows }) => rows)])]
        for (const key of new Set(values.map(textKey))) append(this.#holders, key, recording)
      }
    }
    return this.#holders.get(textKey(value)) ?? []
  }
}
