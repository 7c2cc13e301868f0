import { keyOfAll } from '../matching/argument-key.js'
import { type IssuedStatement, isControl } from '../matching/issued-statement.js'
import { type Match, PASSES } from '../matching/matcher.js'
import { append } from '../matching/volatile/placement.js'
import type { Renames } from '../matching/volatile/renames.js'
import type { Recording } from '../model/recording.js'
import { tablesOf } from '../sql/index.js'
import { type Entry, Log } from './log.js'
import { Player } from './player.js'
import { isWrite, shapeOfRecording } from './recording-index.js'
import type { ScopeRules } from './scope-player.js'

type Found = Match & { readonly entry: Entry }

/**
 * Plays the recordings made outside any scope. They may come from many programs, so no order is required. The order
 * of the log only chooses among the recordings of one statement, and refuses one that a write shows to be wrong.
 */
export class LogPlayer extends Player {
  readonly log: Log = new Log()
  readonly #sequential: boolean
  readonly #lastWrites = new WeakMap<object, Entry[]>()
  /** Tables written by a transaction that ended otherwise than it was recorded. */
  readonly #departed = new Set<string>()
  /** The reads answered since the last write, by their arguments. */
  readonly #reads = new Map<string, Entry[]>()

  constructor(rules: Omit<ScopeRules, 'loose'>, renames: Renames) {
    super(rules, renames)
    this.#sequential = rules.sequential
  }

  get recordings(): readonly Recording[] {
    return this.log.recordings
  }

  find(statement: IssuedStatement): Match | undefined {
    if (statement.shape.kind !== 'read') return this.#findWrite(statement)
    const departed =
      this.#departed.size > 0 && tablesOf(statement.dialect, statement.sql).some((t) => this.#departed.has(t))
    return this.findRepeat(statement) ?? (departed ? undefined : this.#findRead(statement, false))
  }

  /** The recording that has answered this very read since the last write. */
  findRepeat(statement: IssuedStatement): Match | undefined {
    if (this.#sequential || statement.shape.kind !== 'read') return undefined
    return this.#first(this.#reads.get(keyOfAll(statement.dialect, statement.args)) ?? [], statement, (entry) =>
      this.log.holds(entry),
    )
  }

  /** The recording that a live answer replaces. One that may belong after another program's write is left alone. */
  findSlot(statement: IssuedStatement): Match | undefined {
    return statement.shape.kind === 'read' ? this.#findRead(statement, true) : this.#findWrite(statement)
  }

  /** Any recording of a transaction's control statement that succeeded, wherever it stands. */
  findControl(statement: IssuedStatement): Match | undefined {
    return this.#first(
      this.log.index.get(statement, this.renames),
      statement,
      ({ recording }) => !recording.answer.error,
    )
  }

  misplacement(recording: Recording, statement: IssuedStatement): string {
    if (statement.shape.kind !== 'read' || this.#sequential) return 'Each repeat of it is a recording of its own.'
    if (this.log.entryOf(recording)?.used) return 'A read that is repeated after a write is a recording of its own.'
    return 'It was recorded with other writes to its tables before it.'
  }

  /** Follows a transaction's beginning and end, whatever answered them. */
  follow({ shape: { kind }, connection }: IssuedStatement): void {
    const writes = this.#lastWrites.get(connection) ?? []
    const last = writes.at(-1)
    if (last && (kind === 'commit' || kind === 'rollback' || kind === 'rollbackTo')) {
      const undone = kind !== 'commit'
      if (last.recording.concurrent === undefined && undone !== this.#wasUndone(last)) {
        for (const table of writes.flatMap(({ recording }) => tablesOfRecording(recording))) this.#departed.add(table)
        this.#reads.clear()
      }
    }
    if (kind === 'begin' || kind === 'rollbackTo') this.#lastWrites.set(connection, [])
    if (kind === 'commit' || kind === 'rollback') this.#lastWrites.delete(connection)
  }

  /** Moves past a recording that has answered a statement, or has just been made of it. */
  pass(recording: Recording, statement: IssuedStatement): void {
    const entry = this.log.entryOf(recording)
    if (statement.shape.kind !== 'read') {
      this.#reads.clear()
      this.log.pass(entry)
      if (!isControl(statement.shape)) this.#lastWrites.get(statement.connection)?.push(entry)
    } else if (!entry.used) {
      append(this.#reads, keyOfAll(statement.dialect, statement.args), entry)
    }
    entry.used = true
  }

  protected advance(match: Match, statement: IssuedStatement): void {
    this.matcher.accept(match, statement)
    this.pass(match.recording, statement)
  }

  #findWrite(statement: IssuedStatement): Found | undefined {
    const unused = (entry: Entry): boolean => !entry.used
    const next = this.log.entries[this.log.gapEnd]
    const inOrder = next && this.#first([next], statement, unused)
    if (inOrder) return inOrder
    // Every BEGIN is alike, so one from elsewhere in the log would only move the cursor astray.
    const fits = isControl(statement.shape) ? (e: Entry) => unused(e) && e.recording.concurrent !== undefined : unused
    const { cursor, loaded } = this.log
    return (
      this.#first(loaded, statement, (entry) => entry.position > cursor && fits(entry)) ??
      this.#first(loaded, statement, (entry) => entry.position <= cursor && fits(entry))
    )
  }

  #findRead(statement: IssuedStatement, replacing: boolean): Found | undefined {
    const exact = this.#all(this.log.index.get(statement, this.renames), statement)
    return (
      this.#choose(exact, statement, replacing) ??
      this.#choose(this.#all(this.log.loaded, statement), statement, replacing)
    )
  }

  #choose(all: readonly Found[], statement: IssuedStatement, replacing: boolean): Found | undefined {
    const { cursor, gapEnd } = this.log
    const unused = all.filter(({ entry }) => !entry.used).sort((a, b) => a.entry.position - b.entry.position)
    if (unused[0]?.recording.concurrent !== undefined) return unused[0]
    const ahead = unused.find(({ entry }) => entry.position > cursor)
    // Several recordings of one read show that its answer depends on the writes before it.
    const careful = replacing || (all.length > 1 && cursor >= 0)
    if (ahead && !(careful && this.#writtenBetween(statement, gapEnd, ahead.entry.position, false))) return ahead
    const behind = unused.findLast(({ entry }) => entry.position < cursor)
    if (!behind || (unused.length < all.length && !this.#sequential)) return undefined
    return this.#writtenBetween(statement, behind.entry.position, cursor + 1, true) ? undefined : behind
  }

  /** Whether a used, or an unused, write to one of a read's tables stands in a stretch of the log. */
  #writtenBetween(statement: IssuedStatement, start: number, end: number, used: boolean): boolean {
    if (start >= end) return false
    const tables = tablesOf(statement.dialect, statement.sql)
    return this.log.entries.slice(start, end).some((entry) => {
      if (entry.used !== used || !isWrite(entry.recording)) return false
      return tablesOfRecording(entry.recording).some((table) => tables.includes(table))
    })
  }

  /** Whether the recorded transaction went on to undo a write. */
  #wasUndone(write: Entry): boolean {
    for (let at = write.position + 1; at < this.recordings.length; at++) {
      const { kind } = shapeOfRecording(this.recordings[at] as Recording)
      if (kind === 'rollback' || kind === 'rollbackTo') return true
      if (kind === 'commit' || kind === 'begin') return false
    }
    return false
  }

  #first(entries: readonly Entry[], statement: IssuedStatement, fits: (entry: Entry) => boolean): Found | undefined {
    for (const pass of PASSES) {
      for (const entry of entries) {
        const match = fits(entry) && this.matcher.match(entry.recording, statement, pass)
        if (match) return { ...match, entry }
      }
    }
    return undefined
  }

  #all(entries: readonly Entry[], statement: IssuedStatement): Found[] {
    return entries.flatMap((entry) => this.#first([entry], statement, () => true) ?? [])
  }
}

function tablesOfRecording({ dialect, sql }: Recording): readonly string[] {
  return tablesOf(dialect, sql)
}
