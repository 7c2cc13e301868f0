import { disagreementError } from '../matching/describe-difference.js'
import { type IssuedStatement, isConstant } from '../matching/issued-statement.js'
import type { Match } from '../matching/matcher.js'
import type { Renames } from '../matching/volatile/renames.js'
import type { Answer } from '../model/answer.js'
import { Completion } from '../model/completion.js'
import { ConfigError, MissError } from '../model/errors.js'
import type { Flow } from '../model/flow.js'
import { formatStatement } from '../model/format.js'
import { nextLoop, uptime } from '../model/real-sources.js'
import type { Clock, ScopeId } from '../model/recording.js'
import { type ScopeOptions, type Settings, settingsForScope } from '../model/settings.js'
import type { ExecutingScope, Execution } from '../record/execution.js'
import type { ReseededRun } from '../record/reseeded/reseeded-run.js'
import { HOW_TO_RECORD } from '../replay/miss.js'
import { isWrite } from '../replay/recording-index.js'
import type { ScopePlayer } from '../replay/scope-player.js'
import { type Caller, ScopeReplay } from '../replay/scope-replay.js'
import { BaseScope, type MissNotes } from './base-scope.js'
import type { SourceOwner, Sources } from './repeatable/sources.js'
import type { ScopeGroup } from './scope-group.js'
import { ScopeRun } from './scope-run.js'

export interface ScopeContext {
  readonly group: ScopeGroup
  readonly parent: Scope | undefined
  /** For a set-up hook: how the names of the scopes that build on it begin. */
  readonly setsUp: string | undefined
  /** Whether a new write came before it, outside any scope. */
  readonly setUpChanged: boolean
  /** Called when its sources are ready, and when it has ended. */
  started(scope: Scope): void
  closed(scope: Scope): void
}

/** A statement that is still under way when its scope ends, and has taken this many milliseconds, was given up. */
const OUTLIVED = 50
/** A polling loop never comes to rest. */
const DRAIN = { rounds: 25, milliseconds: 1000 }

/** One test's statements, which are checked and stored when the scope ends. */
export class Scope extends BaseScope implements SourceOwner {
  readonly name: string
  readonly file: string | undefined
  readonly isSetUp: boolean
  readonly root: BaseScope
  readonly parent: Scope | undefined
  readonly group: ScopeGroup
  readonly #context: ScopeContext
  readonly #completion = new Completion()
  readonly #checks: ((failed: boolean) => void)[] = []
  /** Statements that have been issued, and have yet to be looked up. */
  readonly #queued = new Set<IssuedStatement>()
  #run: ScopeRun
  #replay: ScopeReplay | undefined
  #idle: Completion | undefined
  #state: 'new' | 'begun' | 'ending' | 'failing' | 'ended' = 'new'
  #firstError: Error | undefined
  #strayRollback: IssuedStatement | undefined
  #wroteLive = false
  /** Whether it may end without the rest of its recorded writes. */
  #excused = false

  constructor({ scope, file }: ScopeId, settings: Settings, context: ScopeContext) {
    super(settings)
    this.name = scope
    this.file = file
    this.isSetUp = context.setsUp !== undefined
    this.parent = context.parent
    this.root = context.parent?.root ?? this
    this.group = context.group
    this.#context = context
    this.#run = this.#newRun()
  }

  get running(): Promise<void> | undefined {
    return this.#completion.running
  }

  get isOpen(): boolean {
    return this.#state !== 'ended'
  }

  get id(): ScopeId {
    return { scope: this.name, file: this.file }
  }

  get player(): ScopePlayer {
    return this.#run.player
  }

  get sources(): Sources | undefined {
    return this.#run.sources
  }

  get isFinal(): boolean {
    return this.#run.isFinal
  }

  override get canStartOver(): boolean {
    return this.group.canStartOver
  }

  override get reseeded(): ReseededRun | undefined {
    return this.#run.reseeded
  }

  override get clock(): Clock {
    const now = this.sources?.clock.now
    return now === undefined ? super.clock : { now, elapsed: Math.ceil(uptime() - this.startedAt) }
  }

  /** An old seed and clock must not reach the database for the sake of another test file in the same process. */
  override serves(other: ExecutingScope): boolean {
    return !this.#run.pace || (other instanceof Scope && other.group === this.group)
  }

  /** Adds a check that runs when the scope ends, and fails it by throwing. */
  onEnd(check: (failed: boolean) => void): void {
    this.#checks.push(check)
  }

  /** Takes the options of one test, which must come before its first statement. */
  configure(options: ScopeOptions): void {
    if (this.#state !== 'new') {
      throw new ConfigError(
        `Scope "${this.name}" has already run a statement, so its options cannot change. Set them in its describe block.`,
      )
    }
    const { mode, repeatable } = this.settings
    Object.assign(this.settings, settingsForScope(this.settings, options))
    // Its hooks may have drawn from its sources already.
    if (mode === this.settings.mode && repeatable === this.settings.repeatable) this.#run.forgetPlayer()
    else {
      this.#run.close()
      this.#run = this.#newRun()
      this.#context.started(this)
    }
  }

  /** Says that a fault was injected, so that the run may roll back and leave recorded writes out. */
  noteInjectedFault(): void {
    this.#excused = true
  }

  /** Says that the test has skipped the rest of itself. What it did until then is recorded. */
  skip(): void {
    this.#excused = true
    this.#run.skipped = true
  }

  *find(statement: IssuedStatement, caller: Caller): Flow<Match | undefined> {
    this.#queued.delete(statement)
    if (!this.#mayReplay()) return undefined
    this.#replay ??= new ScopeReplay(this.player, {
      queue: this.queue,
      pace: this.#run.pace,
      isFinal: this.isFinal,
      hasDeparted: () =>
        this.#state === 'failing' || !this.isOpen || this.#firstError !== undefined || !this.#mayReplay(),
      isEnding: () => this.#state === 'ending',
      queued: () => this.#queued.size,
    })
    const match = yield* this.#replay.find(statement, caller)
    return this.#mayReplay() ? match : undefined
  }

  peek(statement: IssuedStatement): Match | undefined {
    return this.#run.isExpired ? undefined : this.player.find(statement)
  }

  override take(match: Match, execution: Execution): Answer {
    const place = this.player.placeOf(match)
    const isEarlyBegin = execution.statement.shape.kind === 'begin' && this.player.order.writeBefore(place)
    if (!place.answered && !place.constant && !isEarlyBegin) this.#run.pace?.answered(place.position)
    execution.abandoned = match.recording.abandoned ?? false
    return super.take(match, execution)
  }

  override findConstant(statement: IssuedStatement): Answer | undefined {
    if (!isConstant(statement) || !this.isFinal) return undefined
    for (const recording of this.group.constants()) {
      const match = this.player.matcher.match(recording, statement, 'text')
      if (match) return match.answer
    }
    return undefined
  }

  succeedsUnrecorded(statement: IssuedStatement): boolean {
    const { kind } = statement.shape
    if (this.#run.isLive) return false
    if (!this.#run.recorded) return this.isFinal
    if (kind === 'release') return this.isFinal && (this.#excused || this.#firstError !== undefined)
    if ((kind !== 'rollback' && kind !== 'rollbackTo') || (!this.isFinal && !this.#excused)) return false
    // The rollback succeeds, so that whatever caused it is the error that the user sees.
    if (!this.#excused) this.#strayRollback ??= statement
    this.player.undo(statement)
    return true
  }

  isExpired(): boolean {
    return this.#run.isExpired
  }

  override notesOn(statement: IssuedStatement): MissNotes {
    return { refusal: this.#replay?.refusalOf(statement), ...this.#run.missNotes }
  }

  override fail(error: Error): void {
    this.#firstError ??= error
    this.queue.wake()
  }

  override miss(error: Error, canRecord: boolean): Error {
    const shown = canRecord ? this.group.noteMiss(this.id, error) : error
    if (!this.#firstError) this.group.errors.push(shown)
    this.fail(shown)
    return shown
  }

  override interrupt(error: Error, wasConnected: boolean): void {
    if (!wasConnected) this.group.errors.push(error)
    this.#run.interrupt(wasConnected ? error : undefined)
  }

  passedThrough(what: string): void {
    this.#wroteLive = true
    this.#run.passedThrough(what)
  }

  discard(): void {
    this.group.discard(this.id)
  }

  override begin(execution: Execution, standsIn: boolean): void {
    super.begin(execution, standsIn)
    if (this.#state === 'new') this.#state = 'begun'
    this.#queued.add(execution.statement)
    this.queue.wake()
  }

  override finish(execution: Execution): void {
    super.finish(execution)
    const { statement, live } = execution
    this.#queued.delete(statement)
    this.#wroteLive ||= live !== undefined && statement.shape.kind !== 'read'
    if (this.#state === 'ending' && live && live.ended - live.started >= OUTLIVED) execution.abandoned = true
    this.#run.keep(execution)
    this.queue.wake()
    if (this.underWay.size === 0) this.#idle?.end()
  }

  /** Checks the scope and stores what it recorded. Its first miss is thrown even if it has failed already. */
  async end(failed: boolean): Promise<void> {
    const hasBegun = this.#state !== 'new'
    this.#state = failed ? 'failing' : 'ending'
    this.queue.wake()
    let passed = false
    try {
      if (!failed && hasBegun) await this.#drain()
      for (const check of this.#checks) {
        try {
          check(failed)
        } catch (error) {
          if (!failed) this.fail(error as Error)
        }
      }
      const disagreement = this.reseeded?.disagreement()
      if (disagreement) this.fail(disagreementError(disagreement.statement, this.name, disagreement.lines))
      const departure = this.stale || this.#firstError ? undefined : this.#departure(failed)
      if (departure) this.miss(new MissError(`Scope "${this.name}" ${departure}`), this.settings.mode === 'auto')
      const error = this.stale ?? this.#firstError
      if (error) throw error
      if (!failed) this.#run.conclude(this.#excused)
      passed = !failed
    } finally {
      if (!passed) this.group.noteFailure(this.id)
      this.#state = 'ended'
      this.#replay?.stop()
      this.#run.close()
      // A database may hold on to it for catching up.
      if (this.underWay.size === 0) this.#replay = void this.#run.forgetPlayer()
      this.#completion.end()
      this.#context.closed(this)
    }
  }

  /** Work that the test did not wait for, such as an audit row, belongs to it and not to whichever test comes next. */
  async #drain(): Promise<void> {
    const deadline = uptime() + DRAIN.milliseconds
    // A slow database must not decide how much of a transaction is recorded.
    const hasTime = (): boolean => uptime() < deadline || this.transactions.size > 0
    for (let round = 0; round < DRAIN.rounds && hasTime(); round++) {
      await new Promise<void>((resolve) => nextLoop(resolve))
      if (this.underWay.size === 0) return
      this.#idle = new Completion()
      await this.#idle.running
    }
  }

  #newRun(): ScopeRun {
    const { group, parent, setsUp } = this.#context
    const inherited: Renames | undefined = parent?.settings.mode === 'passthrough' ? undefined : parent?.player.renames
    const enclosing = parent?.sources?.clock
    return new ScopeRun(this.id, this.settings, { group, setsUp, inherited, enclosing, wake: this.queue.wake })
  }

  #mayReplay(): boolean {
    const hasLeftTheFile = !this.isFinal && (this.#wroteLive || this.#context.setUpChanged)
    return !this.#run.isLive && !this.#run.isExpired && !hasLeftTheFile
  }

  /** How the run has left its recording, where no statement could show that. */
  #departure(failed: boolean): string | undefined {
    if (!this.isFinal && this.settings.mode !== 'verify') return undefined
    const cure = `\n\nIf the change is meant: ${HOW_TO_RECORD}`
    if (this.#replay?.hasOvertaken) {
      const write = this.player.order.nextWrite?.recording
      return `ran a statement ahead of this write, which it followed when recorded: ${write && formatStatement(write)}${cure}`
    }
    if (failed) {
      if (!this.isFinal || !this.#run.recorded?.outdated) return undefined
      return `failed on a recording that was made apart from its file's set-up.\n\n${HOW_TO_RECORD} Run the whole file.`
    }
    if (this.#strayRollback)
      return `rolled back where its recording does not: ${formatStatement(this.#strayRollback)}${cure}`
    if (this.#excused || this.#run.wasInterrupted) return undefined
    const absent = this.reseeded ? this.reseeded.absentWrite : this.player.unused().find(isWrite)
    return absent && `ended, and this recorded write never came: ${formatStatement(absent)}${cure}`
  }
}
