import type { Answer } from '../model/answer.js'
import type { Inexact } from '../model/driver.js'
import type { Recording } from '../model/recording.js'
import type { Volatile } from '../model/settings.js'
import { isInexact, type Step } from './issued-statement.js'
import { answerAsAsked, asRecorded } from './respelling.js'
import { ArgumentMatcher } from './volatile/argument-matcher.js'
import type { Renames } from './volatile/renames.js'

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

export function sameDatabase(recording: Recording, step: Step): boolean {
  return (recording.dialect ?? step.dialect) === step.dialect && recording.database === step.database
}

/** Decides whether a recording is of a statement, wherever it stands. */
export class Matcher {
  readonly args: ArgumentMatcher

  constructor(volatile: Volatile, renames: Renames, recordings: () => readonly Recording[]) {
    const progress = {
      get recordings() {
        return recordings()
      },
      matched: () => [],
      racedAfter: () => undefined,
    }
    this.args = new ArgumentMatcher({ volatile }, renames, progress)
  }

  match(recording: Recording, step: Step, pass: Pass): Match | undefined {
    if ((recording.sql === step.sql) !== (pass === 'text') || !sameDatabase(recording, step)) return undefined
    const spelt = recording.args.length === step.args.length ? asRecorded(recording, step) : undefined
    const trial = spelt && this.args.match(recording, spelt)
    if (!trial) return undefined
    const answer = answerFor(recording, step)
    return isInexact(answer) ? undefined : { recording, answer, trial }
  }
}

/** A recording's answer as the statement that was asked would have got it. */
export function answerFor(recording: Recording, step: Step): Answer | Inexact {
  // A user who typed the recording chose its column names.
  if (recording.sql === step.sql || recording.dialect === undefined) return step.adapt(recording.answer)
  const answer = answerAsAsked(recording, step)
  return isInexact(answer) ? answer : step.adapt(answer)
}
