import type { Answer } from '../model/answer.js'
import type { Inexact } from '../model/driver.js'
import { isUnanswered, type Recording } from '../model/recording.js'
import { Databases } from './databases.js'
import { type IssuedStatement, isInexact } from './issued-statement.js'
import { answerAsAsked, asRecorded } from './respelling.js'
import { sameSession } from './sessions.js'
import { ArgumentMatcher } from './volatile/argument-matcher.js'
import { uncarried } from './volatile/carrying.js'
import type { Renames } from './volatile/renames.js'
import type { MatchRules, Progress } from './volatile/rules.js'

export interface Match {
  readonly recording: Recording
  /** The recorded answer, in the form that the client can decode. */
  readonly answer: Answer
  /** The renames that the match needs. They hold once it is taken. */
  readonly trial: Renames
}

/** Exact text is tried on every candidate before any is parsed for its fingerprint. */
export const PASSES = ['text', 'fingerprint'] as const
export type Pass = (typeof PASSES)[number]

export function sameDatabase(recording: Recording, statement: IssuedStatement): boolean {
  return (recording.dialect ?? statement.dialect) === statement.dialect && recording.database === statement.database
}

/** Decides whether a recording is of a statement, wherever it stands. */
export class Matcher {
  readonly args: ArgumentMatcher
  readonly #databases = new Databases()

  constructor(rules: MatchRules, renames: Renames, progress: Progress) {
    this.args = new ArgumentMatcher(rules, renames, progress)
  }

  match(recording: Recording, statement: IssuedStatement, pass: Pass): Match | undefined {
    if ((recording.sql === statement.sql) !== (pass === 'text') || !sameDatabase(recording, statement)) return undefined
    const spelt = recording.args.length === statement.args.length ? asRecorded(recording, statement) : undefined
    const trial = spelt && this.args.match(recording, spelt)
    if (!trial || (!statement.shape.constant && this.otherConnection(recording, statement))) return undefined
    const answer = this.answer(recording, statement, trial)
    return isInexact(answer) ? undefined : { recording, answer, trial }
  }

  /** Learns from a match that is being used. */
  accept({ recording, trial }: Match, statement: IssuedStatement): void {
    trial.commit()
    this.#databases.tie(recording, statement)
  }

  /** The recorded answer as this client can decode it, unless this run's values cannot be put into it. */
  answer(recording: Recording, statement: IssuedStatement, trial: Renames = this.args.renames): Answer | Inexact {
    const answer = answerFor(recording, statement)
    const inexact = !isInexact(answer) && uncarried(statement, answer, trial)
    return inexact ? { inexact } : answer
  }

  /** How a statement's connection differs from the recorded one, if it does. */
  otherConnection(recording: Recording, statement: IssuedStatement): string | undefined {
    const { session } = recording
    if (
      session !== undefined &&
      session !== statement.session &&
      !sameSession(this.args.renames.text(session), statement.session)
    ) {
      const describe = (state: string): string => (state ? `after: ${state}` : 'with no session state')
      return `It was recorded on a connection ${describe(session)}\nIt is now on a connection ${describe(statement.session)}`
    }
    return this.#databases.difference(recording, statement)
  }
}

/** A recording's answer as the statement that was asked would have got it. */
export function answerFor(recording: Recording, statement: IssuedStatement): Answer | Inexact {
  // The program gave it up first, so no client will decode this.
  if (isUnanswered(recording)) return recording.answer
  // A user who typed the recording chose its column names.
  if (recording.sql === statement.sql || recording.dialect === undefined) return statement.adapt(recording.answer)
  const answer = answerAsAsked(recording, statement)
  return isInexact(answer) ? answer : statement.adapt(answer)
}
