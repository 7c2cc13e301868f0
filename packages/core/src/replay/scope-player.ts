import { keyOfAll } from '../matching/argument-key.js'
import { type IssuedStatement, isConstant } from '../matching/issued-statement.js'
import { type Match, PASSES, type Pass } from '../matching/matcher.js'
import type { Renames } from '../matching/volatile/renames.js'
import type { MatchRules } from '../matching/volatile/rules.js'
import { formatStatement } from '../model/format.js'
import type { Recording } from '../model/recording.js'
import { Player } from './player.js'
import { type Place, RecordedOrder } from './recorded-order.js'
import { RecordingIndex } from './recording-index.js'

export interface ScopeRules extends MatchRules {
  readonly loose: boolean
  readonly sequential: boolean
}

/** Up to this many recordings are searched from end to end. */
const FEW = 16

/** Finds the recordings of one scope's statements. `ScopeReplay` sees to it that they are answered in turn. */
export class ScopePlayer extends Player {
  readonly recordings: readonly Recording[]
  readonly order: RecordedOrder
  readonly #sequential: boolean
  readonly #places = new Map<Recording, Place>()
  /** In the order in which this run got their answers. */
  readonly #answered: Place[] = []
  /** The last write of each open transaction. */
  readonly #lastWrites = new Map<number, Place>()
  #index: RecordingIndex<Place> | undefined
  #reordered = false
  #lost = false

  constructor(recordings: readonly Recording[], rules: ScopeRules, renames: Renames) {
    super(rules, renames)
    this.recordings = recordings
    this.#sequential = rules.sequential
    this.order = new RecordedOrder(recordings, rules.loose)
    for (const place of this.order.places) this.#places.set(place.recording, place)
  }

  /** Whether answers were handed out with no check of the writes before them. */
  get unordered(): boolean {
    return this.#answered.some(({ free }) => free)
  }

  placeOf({ recording }: Pick<Match, 'recording'>): Place {
    return this.#places.get(recording) as Place
  }

  override unused(): Recording[] {
    return this.order.places.filter(({ answered }) => !answered).map(({ recording }) => recording)
  }

  override matched(): Recording[] {
    return this.order.places.filter(({ statement }) => statement).map(({ recording }) => recording)
  }

  override racedAfter(recording: Recording): number | undefined {
    const place = this.#places.get(recording)
    const raced = place && (this.#reordered || recording.concurrent !== undefined || this.#isOutOfTurn(place))
    return raced ? place.after : undefined
  }

  find(statement: IssuedStatement): Match | undefined {
    return this.findNext(statement) ?? this.findRepeat(statement)
  }

  /** An unused recording that could have been issued at this point. */
  findNext(statement: IssuedStatement): Match | undefined {
    const { order } = this
    if (isConstant(statement)) {
      const anywhere = this.#search(statement, (place) => place.constant)
      if (anywhere) return anywhere
    }
    const fits = (place: Place): boolean => !order.isEarly(place) && !order.isLate(place)
    const { expected } = order
    const match = expected && fits(expected) && this.#match(expected, statement, 'text')
    return match && !(this.rules.own && match.trial.changes) ? match : this.#search(statement, fits)
  }

  /** An unused recording that was issued after a write that has yet to be answered. */
  findEarly(statement: IssuedStatement): Match | undefined {
    return this.#search(statement, (place) => this.order.isEarly(place))
  }

  /** An unused recording that came before a write that has been answered. */
  findLate(statement: IssuedStatement): Match | undefined {
    return this.#search(statement, (place) => this.order.isLate(place))
  }

  /** A read's last answer repeats until the next write, for the very same arguments: a later `now` is another. */
  findRepeat(statement: IssuedStatement): Match | undefined {
    const constant = isConstant(statement)
    if (statement.shape.kind !== 'read' || (this.#sequential && !constant)) return undefined
    const args = keyOfAll(statement.dialect, statement.args)
    const places = constant ? this.order.places.filter((place) => place.constant) : this.#answered
    for (let at = places.length - 1; at >= 0 && !places[at]?.isWrite; at--) {
      const place = places[at] as Place
      const { statement: asked, recording } = place
      if (asked?.sql !== statement.sql || keyOfAll(asked.dialect, asked.args) !== args || recording.abandoned) continue
      const match = this.#match(place, statement, recording.sql === statement.sql ? 'text' : 'fingerprint')
      if (match) return match
    }
    return undefined
  }

  /** Keeps a recording for a statement until its answer is due. */
  reserve(match: Match, statement: IssuedStatement): void {
    const place = this.placeOf(match)
    if (place.statement) return
    this.#reordered ||= !place.constant && this.#isOutOfTurn(place)
    place.statement = statement
    this.matcher.accept(match, statement)
    const { transaction, shape } = statement
    if (transaction === undefined || !place.isWrite) return
    if (shape.kind === 'commit' || shape.kind === 'rollback') this.#lastWrites.delete(transaction)
    else this.#lastWrites.set(transaction, place)
  }

  misplacement(recording: Recording, statement: IssuedStatement): string {
    const place = this.#places.get(recording)
    if (this.#lost || !place) return 'The scope has departed from its recording.'
    if (!this.#sameTransaction(place, statement) && !place.answered) {
      if (recording.transaction === undefined) return 'It was recorded outside a transaction, and is now inside one.'
      if (!statement.transaction) return 'It was recorded inside a transaction, and is now outside it.'
      if (!this.order.writeBefore(place)) return 'It was recorded inside a transaction, and is now inside another.'
    }
    const awaited = this.order.writeBefore(place)
    if (awaited) return `It was recorded after a write that has not come: ${formatStatement(awaited.recording)}`
    const last = this.#answered.findLast(({ isWrite }) => isWrite)?.statement
    if (!last || (place.answered && (place.isWrite || this.#sequential)))
      return 'It has come more often than it was recorded.'
    return `It was recorded before this write, which has already come: ${formatStatement(last)}`
  }

  /** After a rollback that was not recorded, goes back to before its transaction, or else answers no more. */
  undo({ connection, shape }: IssuedStatement): void {
    const begin = this.#answered.findLastIndex(
      ({ statement }) => statement?.shape.kind === 'begin' && statement.connection === connection,
    )
    const writes = this.#answered.slice(begin).flatMap(({ isWrite, statement }) => (isWrite && statement) || [])
    if (begin !== -1 && writes.some(({ shape }) => shape.kind === 'commit' || shape.kind === 'rollback')) return
    const alone = writes.every((write) => write.connection === connection)
    this.#lost ||= begin === -1 || !alone || shape.kind !== 'rollback' || this.unordered
    if (this.#lost) return
    this.order.reopen(this.#answered.splice(begin))
    for (const { transaction = 0 } of writes) this.#lastWrites.delete(transaction)
  }

  protected advance(match: Match, statement: IssuedStatement): void {
    const place = this.placeOf(match)
    this.reserve(match, statement)
    this.matcher.args.times.keepPace(place.recording, statement)
    if (place.answered) return
    this.order.answer(place, place.isWrite || this.rules.own !== undefined)
    if (!place.constant) this.#answered.push(place)
  }

  #isOutOfTurn(place: Place): boolean {
    return this.order.isLate(place) || this.order.unansweredBefore(place.after).length > 0
  }

  #search(statement: IssuedStatement, fits: (place: Place) => boolean): Match | undefined {
    const { places } = this.order
    const isCandidate = (place: Place): boolean => !place.statement && fits(place)
    if (places.length <= FEW) return this.#pick(statement, places.filter(isCandidate))
    if (!this.#index) {
      this.#index = new RecordingIndex()
      for (const place of places) this.#index.add(place.recording, place)
    }
    const exact = this.#index.get(statement, this.renames).find(isCandidate)
    return (exact && this.#match(exact, statement, 'text')) || this.#pick(statement, places.filter(isCandidate))
  }

  #pick(statement: IssuedStatement, candidates: readonly Place[]): Match | undefined {
    for (const pass of PASSES) {
      let renaming: Match | undefined
      for (const place of candidates) {
        const match = this.#match(place, statement, pass)
        // In a repeatable scope, values trade places only where no recording has the very same ones.
        if (match && !(this.rules.own && match.trial.changes)) return match
        if (match && (!renaming || match.trial.traded < renaming.trial.traded)) renaming = match
      }
      if (renaming) return renaming
    }
    return undefined
  }

  #match(place: Place, statement: IssuedStatement, pass: Pass): Match | undefined {
    if (this.#lost) return undefined
    const match = this.matcher.match(place.recording, statement, pass)
    return match && this.#sameTransaction(place, statement) ? match : undefined
  }

  /** Concurrent transactions may begin in any order, so one is known by what it has written, and not by its number. */
  #sameTransaction(place: Place, statement: IssuedStatement): boolean {
    const [then, now] = [place.recording.transaction, statement.transaction]
    if (then === undefined || now === undefined) return then === now || (place.constant && isConstant(statement))
    if (place.free) return true
    let [recorded, live] = [place.previousWrite, this.#lastWrites.get(now)]
    for (; recorded !== live; [recorded, live] = [recorded.previousWrite, live.previousWrite]) {
      if (!recorded || !live || !isSameStatement(recorded.recording, live.recording)) return false
    }
    return true
  }
}

export function isSameStatement(a: Recording, b: Recording): boolean {
  return a.sql === b.sql && keyOfAll(a.dialect ?? 'sqlite', a.args) === keyOfAll(a.dialect ?? 'sqlite', b.args)
}
