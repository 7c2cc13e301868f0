import type { IssuedStatement } from '../matching/issued-statement.js'
import type { Match } from '../matching/matcher.js'
import { readClock } from '../matching/volatile/clock.js'
import type { Answer } from '../model/answer.js'
import type { StaleError } from '../model/errors.js'
import type { Flow } from '../model/flow.js'
import { uptime } from '../model/real-sources.js'
import type { Clock, Recording } from '../model/recording.js'
import type { Settings } from '../model/settings.js'
import { Comparison } from '../record/comparison.js'
import type { ExecutingScope, Execution } from '../record/execution.js'
import type { ReseededRun } from '../record/reseeded/reseeded-run.js'
import { Timeline } from '../record/timeline.js'
import { AnswerQueue } from '../replay/answer-queue.js'
import type { Player } from '../replay/player.js'
import type { Caller } from '../replay/scope-replay.js'

/** What a scope can add to the description of a miss. */
export interface MissNotes {
  /** Why the recording that matched was refused, if one did. */
  readonly refusal?: string | undefined
  /** What else differs from when the scope was recorded. */
  readonly notes?: readonly string[]
  /** What to do, where recording again cannot help. */
  readonly cure?: string | undefined
}

/** Where statements are recorded and replayed: a scope, or the run outside any scope. */
export abstract class BaseScope implements ExecutingScope {
  readonly settings: Settings
  readonly timeline: Timeline = new Timeline()
  readonly queue: AnswerQueue = new AnswerQueue()
  /** The numbers of the transactions that it has begun and not ended. */
  readonly transactions: Set<number> = new Set()
  stale: StaleError | undefined
  protected readonly startedAt: number = uptime()
  protected readonly underWay: Set<Execution> = new Set()
  #comparison: Comparison | undefined

  constructor(settings: Settings) {
    this.settings = settings
  }

  abstract readonly name: string | undefined
  abstract readonly file: string | undefined
  abstract readonly isSetUp: boolean
  abstract readonly root: BaseScope
  abstract readonly running: Promise<void> | undefined
  abstract readonly player: Player
  /** Whether the file is its only source of answers, so that a miss fails it. */
  abstract readonly isFinal: boolean

  /** The recording that answers a statement, once its turn has come. */
  abstract find(statement: IssuedStatement, caller: Caller): Flow<Match | undefined>
  /** The recording that a statement would get just now. */
  abstract peek(statement: IssuedStatement): Match | undefined
  /** Whether transaction control that has no recording may simply succeed. */
  abstract succeedsUnrecorded(statement: IssuedStatement): boolean
  abstract isExpired(recording: Recording): boolean
  abstract discard(recordings: ReadonlySet<Recording>): void
  /** Notes that the database was handed something that cannot be recorded, and that may have written. */
  abstract passedThrough(what: string): void

  get comparison(): Comparison {
    this.#comparison ??= new Comparison(this.player)
    return this.#comparison
  }

  /** Present where `verify` holds this scope against recordings of another seed and clock. */
  get reseeded(): ReseededRun | undefined {
    return undefined
  }

  /** The application's clock. */
  get clock(): Clock {
    return readClock(this.startedAt)
  }

  serves(_other: ExecutingScope): boolean {
    return true
  }

  /** Uses a match up, and gives its answer. */
  take(match: Match, execution: Execution): Answer {
    const { answer, generated } = this.player.take(match, execution.statement)
    return Object.assign(execution, { answer, generated, recording: match.recording }).answer
  }

  /** The answer that some other scope has to a constant read. */
  findConstant(_statement: IssuedStatement): Answer | undefined {
    return undefined
  }

  notesOn(_statement: IssuedStatement): MissNotes {
    return {}
  }

  /** Notes an error that must fail the scope, even if the application catches it. */
  fail(_error: Error): void {}

  /** Whether it is part of a test file that is run again after a miss. */
  get canStartOver(): boolean {
    return false
  }

  /** Notes a miss, and gives the error for it. `canRecord` says that the database is there. */
  miss(error: Error, _canRecord: boolean): Error {
    return error
  }

  /** Notes a statement that got no answer, so that what follows cannot be recorded whole. */
  interrupt(_error: Error, _wasConnected: boolean): void {}

  /** A statement that `standsIn` for one under way does not overlap that one. */
  begin(execution: Execution, _standsIn: boolean): void {
    this.underWay.add(execution)
  }

  finish(execution: Execution): void {
    execution.arrived = this.timeline.arrive()
    this.underWay.delete(execution)
  }
}
