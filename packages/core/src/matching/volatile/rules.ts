import type { Recording } from '../../model/recording.js'
import type { Volatile } from '../../model/settings.js'
import type { Value } from '../../model/value.js'

/** What a repeatable scope's own sources handed out, in the recording or in this run. */
export interface OwnValues {
  isDrawn(value: Value): boolean
  /** Whether this run's program has read that instant from the clock. */
  wasRead(instant: number): boolean
  /** The instants that the scope's clock showed once this many answers had arrived, and until then. */
  readingsAfter(answers: number): number[]
  readingsUpTo(answers: number): number[]
}

export interface MatchRules {
  readonly volatile: Volatile
  /** Set exactly when a repeatable scope replays a seeded recording. */
  readonly own?: OwnValues | undefined
}

/** How far this run has come through a scope's recordings. */
export interface Progress {
  readonly recordings: readonly Recording[]
  /** The recordings that statements of this run have matched so far. */
  matched(): Iterable<Recording>
  /** For a recording that is concurrent or out of its turn: how many answers had arrived when it was issued. */
  racedAfter(recording: Recording): number | undefined
}
