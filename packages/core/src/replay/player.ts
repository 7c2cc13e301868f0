import type { IssuedStatement } from '../matching/issued-statement.js'
import { type Match, Matcher } from '../matching/matcher.js'
import { DatabaseTimes } from '../matching/volatile/database-times.js'
import type { Renames } from '../matching/volatile/renames.js'
import type { MatchRules, Progress } from '../matching/volatile/rules.js'
import type { Answer } from '../model/answer.js'
import type { Recording } from '../model/recording.js'

export interface Played {
  readonly answer: Answer
  /** The new values of the times that the database generated in this statement. */
  readonly generated: Recording['generated']
}

/** Hands out recordings. Subclasses know which recording may answer at which point. */
export abstract class Player implements Progress {
  readonly rules: MatchRules
  readonly matcher: Matcher
  readonly renames: Renames
  readonly times: DatabaseTimes

  constructor(rules: MatchRules, renames: Renames) {
    this.rules = rules
    this.matcher = new Matcher(rules, renames, this)
    this.renames = renames
    this.times = new DatabaseTimes(renames)
  }

  abstract get recordings(): readonly Recording[]

  /** The recording that answers a statement at once, without using it up. */
  abstract find(statement: IssuedStatement): Match | undefined

  /** Why a recording of this very statement does not answer it here. */
  abstract misplacement(recording: Recording, statement: IssuedStatement): string

  /** The recordings that are still awaited, in order. */
  unused(): Recording[] {
    return []
  }

  matched(): Iterable<Recording> {
    return []
  }

  racedAfter(_recording: Recording): number | undefined {
    return undefined
  }

  /** Uses a match up, and gives its answer with this run's values in it. */
  take(match: Match, statement: IssuedStatement): Played {
    const { recording, answer } = match
    this.advance(match, statement)
    const generated = recording.generated && this.times.move(recording, statement)
    return { answer: this.renames.answer(statement, answer), generated }
  }

  protected abstract advance(match: Match, statement: IssuedStatement): void
}
