import type { Answer } from '../model/answer.js'
import type { Inexact } from '../model/driver.js'
import type { Recording } from '../model/recording.js'
import { type IssuedStatement, isInexact } from './issued-statement.js'
import { answerAsAsked, asRecorded } from './respelling.js'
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
  /** The database of this run that each recorded one has turned out to be. */
  readonly #addresses = new Map<string, string>()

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
    if (recording.addresses?.[0]) this.#addresses.set(recording.addresses[0], statement.addresses[0] ?? '')
  }

  /** The recorded answer as this client can decode it, unless this run's values cannot be put into it. */
  answer(recording: Recording, statement: IssuedStatement, trial: Renames = this.args.renames): Answer | Inexact {
    const answer = answerFor(recording, statement)
    const inexact = !isInexact(answer) && uncarried(statement, answer, trial)
    return inexact ? { inexact } : answer
  }

  /** How a statement's connection differs from the recorded one, if it does. */
  otherConnection({ session, addresses }: Recording, statement: IssuedStatement): string | undefined {
    if (
      session !== undefined &&
      session !== statement.session &&
      this.args.renames.text(session) !== statement.session
    ) {
      const describe = (state: string): string => (state ? `after: ${state}` : 'with no session state')
      return `It was recorded on a connection ${describe(session)}\nIt is now on a connection ${describe(statement.session)}`
    }
    const [then, now] = [addresses?.[0], statement.addresses[0]]
    if (!addresses || then === undefined || now === undefined || then === now) return undefined
    // Names may change between runs. Only one that both runs know, or that this run has tied to another, is certain.
    const tied = [...this.#addresses].some(([old, current]) => (old === then) !== (current === now))
    const certain = tied || statement.addresses.includes(then) || addresses.includes(now)
    return certain ? `It was recorded on the database "${then}", and is now sent to "${now}".` : undefined
  }
}

/** A recording's answer as the statement that was asked would have got it. */
export function answerFor(recording: Recording, statement: IssuedStatement): Answer | Inexact {
  // A user who typed the recording chose its column names.
  if (recording.sql === statement.sql || recording.dialect === undefined) return statement.adapt(recording.answer)
  const answer = answerAsAsked(recording, statement)
  return isInexact(answer) ? answer : statement.adapt(answer)
}
