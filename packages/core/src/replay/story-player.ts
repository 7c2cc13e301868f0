import { keyOfAll } from '../matching/argument-key.js'
import type { Step } from '../matching/issued-statement.js'
import { type Match, PASSES, type Pass } from '../matching/matcher.js'
import type { Renames } from '../matching/volatile/renames.js'
import { formatStatement } from '../model/format.js'
import type { Recording } from '../model/recording.js'
import type { Volatile } from '../model/settings.js'
import { Player } from './player.js'
import { isWrite, RecordingIndex } from './recording-index.js'

export interface StoryRules {
  readonly volatile: Volatile
  readonly loose: boolean
  readonly sequential: boolean
}

interface Use {
  readonly step: Step
  /** How many writes had been answered by then. */
  readonly writes: number
}

/**
 * Plays one scope. Up to the first statement that overlapped another, writes come in their recorded order, and reads
 * in any order within the gap between two writes. From there on, in the tail, any order is allowed.
 */
export class StoryPlayer extends Player {
  readonly #recordings: readonly Recording[]
  readonly #sequential: boolean
  readonly #tail: number
  readonly #uses = new Map<Recording, Use>()
  /** The writes answered so far, each with where its gap began. */
  readonly #written: { readonly step: Step; readonly gapStart: number }[] = []
  #index: RecordingIndex<number> | undefined
  #gapStart = 0
  /** The next write, or the tail's start. */
  #gapEnd = 0
  /** No recording between the gap's start and this one is unused. */
  #next = 0
  #lost = false

  constructor(recordings: readonly Recording[], rules: StoryRules, renames: Renames) {
    super(rules.volatile, renames)
    this.#recordings = recordings
    this.#sequential = rules.sequential
    const overlap = recordings.findIndex(({ concurrent }) => concurrent !== undefined)
    this.#tail = rules.loose ? 0 : overlap === -1 ? recordings.length : overlap
    this.#enterGap(0)
  }

  get recordings(): readonly Recording[] {
    return this.#recordings
  }

  /** Whether answers were handed out with no check of the writes before them. */
  get unordered(): boolean {
    return this.#recordings.some((recording, index) => index >= this.#tail && this.#uses.has(recording))
  }

  override unused(): Recording[] {
    return this.#recordings.filter((recording) => !this.#uses.has(recording))
  }

  find(step: Step): Match | undefined {
    if (this.#lost) return undefined
    const reads = step.shape.kind === 'read'
    const inTail = this.#gapEnd === this.#tail
    const start = reads ? this.#next : Math.max(this.#gapEnd, this.#next)
    const end = inTail ? this.#recordings.length : this.#gapEnd + (reads ? 0 : 1)
    const expected = start < end ? this.#recordings[start] : undefined
    const inOrder = expected && !this.#uses.has(expected) && this.#match(expected, step, 'text')
    if (inOrder) return inOrder
    return this.#search(step, reads ? this.#gapStart : start, end)
  }

  misplacement(recording: Recording, step: Step): string {
    if (this.#lost) return 'The scope has departed from its recording.'
    if (!this.#sameTransaction(recording, step)) {
      if (recording.transaction === undefined) return 'It was recorded outside a transaction, and is now inside one.'
      return `It was recorded inside a transaction, and is now ${step.transaction ? 'inside another' : 'outside it'}.`
    }
    const index = this.#recordings.indexOf(recording)
    const awaited = this.#recordings[this.#gapEnd]
    if (index > this.#gapEnd && this.#gapEnd < this.#tail && awaited) {
      return `It was recorded after a write that has not come: ${formatStatement(awaited)}`
    }
    const last = this.#written.at(-1)?.step
    if (step.shape.kind !== 'read' || this.#sequential || !last) return 'It has come more often than it was recorded.'
    return `It was recorded before this write, which has already come: ${formatStatement(last)}`
  }

  /** After a rollback that was not recorded, goes back to before its transaction, or else answers no more. */
  undo({ connection, shape }: Step): void {
    const begin = this.#written.findLastIndex(
      ({ step }) => step.shape.kind === 'begin' && step.connection === connection,
    )
    const undone = this.#written.slice(begin)
    if (begin !== -1 && undone.some(({ step }) => step.shape.kind === 'commit' || step.shape.kind === 'rollback'))
      return
    const alone = undone.every(({ step }) => step.connection === connection)
    this.#lost ||= begin === -1 || !alone || shape.kind !== 'rollback' || this.unordered
    if (this.#lost) return
    for (const [recording, use] of this.#uses) if (use.writes > begin) this.#uses.delete(recording)
    this.#written.length = begin
    this.#enterGap(undone[0]?.gapStart ?? 0)
  }

  protected advance(recording: Recording, step: Step): void {
    this.matcher.args.times.keepPace(recording, step)
    if (step.shape.kind !== 'read') this.#written.push({ step, gapStart: this.#gapStart })
    this.#uses.set(recording, { step, writes: this.#written.length })
    if (step.shape.kind !== 'read') {
      if (this.#gapEnd < this.#tail) this.#enterGap(this.#gapEnd + 1)
      else this.#gapStart = this.#tail
    }
    this.#next = Math.max(this.#next, this.#gapStart)
    while (this.#uses.has(this.#recordings[this.#next] as Recording)) this.#next++
  }

  #match(recording: Recording, step: Step, pass: Pass): Match | undefined {
    return this.#sameTransaction(recording, step) ? this.matcher.match(recording, step, pass) : undefined
  }

  /** Concurrent transactions may begin in any order, and so have other numbers. */
  #sameTransaction({ transaction }: Recording, step: Step): boolean {
    if (transaction === step.transaction) return true
    return (
      transaction !== undefined &&
      step.transaction !== undefined &&
      this.#gapEnd === this.#tail &&
      this.#tail < this.#recordings.length
    )
  }

  #enterGap(start: number): void {
    this.#gapStart = this.#next = this.#gapEnd = start
    while (this.#gapEnd < this.#tail && !isWrite(this.#recordings[this.#gapEnd] as Recording)) this.#gapEnd++
  }

  #search(step: Step, start: number, end: number): Match | undefined {
    if (end - start > 16) {
      if (!this.#index) {
        this.#index = new RecordingIndex()
        for (const [at, recording] of this.#recordings.entries()) this.#index.add(recording, at)
      }
      const exact = this.#index.get(step, this.renames).filter((at) => at >= start && at < end)
      const match = this.#pick(
        step,
        exact.map((at) => this.#recordings[at] as Recording),
      )
      if (match) return match
    }
    return this.#pick(step, this.#recordings.slice(start, end))
  }

  #pick(step: Step, candidates: readonly Recording[]): Match | undefined {
    for (const pass of PASSES) {
      let repeat: Recording | undefined
      for (const recording of candidates) {
        const use = this.#uses.get(recording)
        const match = !use && this.#match(recording, step, pass)
        if (match) return match
        if (use && this.#repeats(use, step) && (recording.sql === step.sql) === (pass === 'text')) repeat = recording
      }
      const match = repeat && this.#match(repeat, step, pass)
      if (match) return match
    }
    return undefined
  }

  /** A read's last answer repeats until the next write, for the very same arguments: a later `now` is another. */
  #repeats(use: Use, step: Step): boolean {
    if (this.#sequential || step.shape.kind !== 'read' || use.writes !== this.#written.length) return false
    return use.step.sql === step.sql && keyOfAll(step.dialect, use.step.args) === keyOfAll(step.dialect, step.args)
  }
}
