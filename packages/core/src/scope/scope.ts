import type { Store } from '../file/store.js'
import type { Step } from '../matching/issued-statement.js'
import type { Match } from '../matching/matcher.js'
import { Renames } from '../matching/volatile/renames.js'
import { Turn } from '../model/completion.js'
import { ConfigError, MissError, StaleError } from '../model/errors.js'
import { formatStatement } from '../model/format.js'
import type { Recording, ScopeId, Story } from '../model/recording.js'
import { isExpired, type ScopeOptions, type Settings, settingsForScope } from '../model/settings.js'
import { retell, transcribe } from '../record/retelling.js'
import { HOW_TO_RECORD } from '../replay/miss.js'
import { isWrite } from '../replay/recording-index.js'
import { StoryPlayer } from '../replay/story-player.js'
import { type Exchange, Track } from './track.js'

export interface ScopeContext {
  readonly store: Store
  readonly parent: Scope | undefined
  /** The renames of the enclosing scope, or of all set-up so far. */
  readonly inherited: Renames
  readonly isSetUp: boolean
  /** Whether a new write came before it, outside any scope. */
  readonly setUpChanged: boolean
  /** When a database was first sent a write, by the real clock. */
  firstWrite(): number
  /** Stores the scope's new recordings. */
  save(story: Story): void
  closed(scope: Scope): void
}

/** One test's statements: a story of their own, which is checked and stored when the scope ends. */
export class Scope extends Track {
  readonly name: string
  readonly file: string | undefined
  readonly isSetUp: boolean
  readonly root: Track
  readonly parent: Scope | undefined
  readonly #context: ScopeContext
  readonly #turn = new Turn()
  readonly #recordedAt = Date.now()
  readonly #checks: ((failed: boolean) => void)[] = []
  #exchanges: Exchange[] = []
  #loaded: { readonly story: Story | undefined; readonly player: StoryPlayer; readonly expired: boolean } | undefined
  #firstError: Error | undefined
  #strayRollback: Step | undefined
  #begun = false
  #wentLive = false
  #wrote = false
  #interrupted = false
  #disturbed = false

  constructor({ scope, file }: ScopeId, settings: Settings, context: ScopeContext) {
    super(settings)
    this.name = scope
    this.file = file
    this.isSetUp = context.isSetUp
    this.parent = context.parent
    this.root = context.parent?.root ?? this
    this.#context = context
  }

  get running(): Promise<void> | undefined {
    return this.#turn.running
  }

  get id(): ScopeId {
    return { scope: this.name, file: this.file }
  }

  get player(): StoryPlayer {
    return this.#load().player
  }

  /** Adds a check that runs when the scope ends, and fails it by throwing. */
  onEnd(check: (failed: boolean) => void): void {
    this.#checks.push(check)
  }

  /** Takes the options of one test, which must come before its first statement. */
  configure(options: ScopeOptions): void {
    if (this.#begun) {
      throw new ConfigError(
        `Scope "${this.name}" has already run a statement, so its options cannot change. Set them in its describe block.`,
      )
    }
    Object.assign(this.settings, settingsForScope(this.settings, options))
    this.#loaded = undefined
  }

  /** Says that a fault was injected, so that the run may roll back and leave recorded writes out. */
  disturb(): void {
    this.#disturbed = true
  }

  find(step: Step): Match | undefined {
    const { player, expired } = this.#load()
    const outdated = this.settings.mode === 'auto' && (this.#wrote || this.#context.setUpChanged)
    return expired || outdated ? undefined : player.find(step)
  }

  improvises(step: Step): boolean {
    const { story, player } = this.#load()
    const { kind } = step.shape
    const offline = this.settings.mode === 'offline'
    if (!story) return offline
    if (kind === 'release') return offline && (this.#disturbed || this.#firstError !== undefined)
    if ((kind !== 'rollback' && kind !== 'rollbackTo') || (!offline && !this.#disturbed)) return false
    // The rollback succeeds, so that whatever caused it is the error that the user sees.
    if (!this.#disturbed) this.#strayRollback ??= step
    player.undo(step)
    return true
  }

  isExpired(): boolean {
    return this.#load().expired
  }

  fail(error: Error): void {
    this.#firstError ??= error
  }

  interrupt(): void {
    this.#interrupted = true
  }

  passedThrough(): void {
    this.#wentLive = this.#wrote = true
  }

  discard(): void {
    this.#context.store.remove(this.id)
  }

  override begin(step: Step, standsIn: boolean): Exchange {
    const exchange = super.begin(step, standsIn)
    this.#begun = true
    if (this.settings.mode === 'auto' || this.settings.mode === 'record') this.#exchanges.push(exchange)
    return exchange
  }

  /** Checks the scope and stores what it recorded. Its first miss is thrown even if it has failed already. */
  async end(failed: boolean): Promise<void> {
    try {
      if (!failed) await this.idle()
      for (const check of this.#checks) {
        try {
          check(failed)
        } catch (error) {
          if (!failed) this.fail(error as Error)
        }
      }
      const error = this.stale ?? this.#firstError
      if (error) throw error
      if (!failed) this.#conclude()
    } finally {
      this.#exchanges = []
      this.#loaded = undefined
      this.#turn.end()
      this.#context.closed(this)
    }
  }

  protected keep({ step, live }: Exchange): void {
    this.#wentLive ||= live !== undefined
    this.#wrote ||= live !== undefined && step.shape.kind !== 'read'
  }

  #load(): { story: Story | undefined; player: StoryPlayer; expired: boolean } {
    if (!this.#loaded) {
      const story = this.#context.store.story(this.id)
      const player = new StoryPlayer(story?.recordings ?? [], this.settings, new Renames(this.#context.inherited))
      this.#loaded = { story, player, expired: isExpired(story?.recorded, this.settings) }
    }
    return this.#loaded
  }

  #conclude(): void {
    const { mode } = this.settings
    if (mode === 'passthrough' || this.#interrupted) return
    const { player, story } = this.#load()
    const absent = this.#disturbed ? undefined : player.unused().find(isWrite)
    if (mode === 'offline' || mode === 'verify') {
      if (this.#strayRollback || absent) throw this.#departure(absent)
    } else if (mode === 'record' || this.#wentLive || absent) {
      if (absent && !this.#wentLive && player.unordered) throw this.#unsound(absent)
      if (story || this.#exchanges.length > 0) this.#store()
      return
    }
    if (this.isSetUp) player.renames.commit()
  }

  #store(): void {
    const { story, expired } = this.#load()
    const { inherited, firstWrite, save } = this.#context
    // Later scopes hold a set-up's serial ids, and `record` is how a user asks for today's values.
    const strict = this.isSetUp || this.settings.mode === 'record'
    const renames = story && !expired && retell(story, this.#exchanges, this.settings, inherited, strict)
    if (renames) {
      if (this.isSetUp) renames.commit()
      return
    }
    const recordings = transcribe(this.#exchanges, this.settings, inherited, firstWrite())
    if (story || recordings.length > 0) save({ ...this.id, recorded: this.#recordedAt, recordings })
  }

  #departure(absent: Recording | undefined): MissError {
    const what = this.#strayRollback
      ? `rolled back where its recording does not: ${formatStatement(this.#strayRollback)}`
      : `ended, and this recorded write never came: ${absent && formatStatement(absent)}`
    return new MissError(`Scope "${this.name}" ${what}\n\nIf the change is meant: ${HOW_TO_RECORD}`)
  }

  #unsound(absent: Recording): StaleError {
    this.discard()
    return new StaleError(
      `Scope "${this.name}" was answered in no fixed order, and then this recorded write never came: ` +
        `${formatStatement(absent)}\n\nIts answers may have been wrong, so its recording was dropped. Run it again.`,
    )
  }
}
