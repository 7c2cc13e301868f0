import type { IssuedStatement } from '../matching/issued-statement.js'
import { isConstant } from '../matching/issued-statement.js'
import type { Recording } from '../model/recording.js'
import { shapeOfRecording } from './recording-index.js'

/** A recording, where it stands among its scope's, and what has become of it in this run. */
export interface Place {
  readonly recording: Recording
  readonly isWrite: boolean
  /** It answers anywhere, and nothing waits for it. */
  readonly constant: boolean
  /** It may come in any order among the free ones. */
  readonly free: boolean
  /** How many answers had arrived when it was issued, and how many before its own. */
  after: number
  position: number
  /** The write before it in its transaction. */
  previousWrite: Place | undefined
  /** The statement that has matched it. */
  statement: IssuedStatement | undefined
  answered: boolean
  /** Others have waited for it in vain, or gone on without it. */
  overdue: boolean
}

/**
 * The order in which a scope's statements were issued and answered. An answer is due once all that happened before it
 * in the recording has happened again. A write must; a read is only waited for.
 */
export class RecordedOrder {
  /** In the order of issue. */
  readonly places: readonly Place[]
  readonly #inAnswerOrder: readonly Place[]
  #lastWrite: Place | undefined
  // Nothing before these is of interest any more.
  #nextOpen = 0
  #nextAnswer = 0
  #nextWrite = 0

  constructor(recordings: readonly Recording[], loose: boolean) {
    // Version 2 did not record what a concurrent statement had waited for.
    const unknown = recordings.findIndex(({ concurrent, after }) => concurrent !== undefined && after === undefined)
    const freeFrom = loose ? 0 : unknown === -1 ? recordings.length : unknown
    this.places = recordings.map((recording, index) => placeOf(recording, index, index >= freeFrom))
    rankOverlaps(this.places)
    linkTransactions(this.places)
    this.#inAnswerOrder = this.places.toSorted((a, b) => a.position - b.position)
  }

  /** The first recording that no statement has matched, and that is still expected. */
  get expected(): Place | undefined {
    while (isBehind(this.places[this.#nextOpen], 'statement')) this.#nextOpen++
    return this.places[this.#nextOpen]
  }

  /** The first write that has not been answered. */
  get nextWrite(): Place | undefined {
    for (; ; this.#nextWrite++) {
      const place = this.#inAnswerOrder[this.#nextWrite]
      if (!place || (place.isWrite && !place.free && !place.answered)) return place
    }
  }

  /** Whether a statement was issued only after a write that is not yet answered. */
  isEarly(place: Place): boolean {
    return (this.nextWrite?.position ?? Number.POSITIVE_INFINITY) < place.after
  }

  /** Whether its answer came before a write was issued that has now been answered. */
  isLate(place: Place): boolean {
    return !place.free && this.#lastWrite !== undefined && place.position < this.#lastWrite.after
  }

  /** The write whose answer must come before this one. */
  writeBefore(place: Place): Place | undefined {
    const write = this.nextWrite
    return write && write.position < place.position ? write : undefined
  }

  /** The recordings whose answers came before this one's, and that are still expected. */
  unansweredBefore(position: number): Place[] {
    while (isBehind(this.#inAnswerOrder[this.#nextAnswer], 'answered')) this.#nextAnswer++
    if (this.#nextAnswer >= position) return []
    return this.#inAnswerOrder
      .slice(this.#nextAnswer, position)
      .filter((each) => !isBehind(each, 'answered') && !each.free)
  }

  /** The statements that were under way when this one's answer came, and that have not been issued. */
  unissuedBeside(place: Place): Place[] {
    const found: Place[] = []
    if (place.recording.after === undefined || place.free || !this.expected) return found
    for (let at = this.#nextOpen; (this.places[at]?.after ?? Number.POSITIVE_INFINITY) <= place.position; at++) {
      const other = this.places[at] as Place
      if (!isBehind(other, 'statement') && other.position > place.position) found.push(other)
    }
    return found
  }

  /** `passes` says that the reads before it are no longer waited for. */
  answer(place: Place, passes: boolean): void {
    place.answered = true
    if (place.constant) return
    const inTurn = !this.writeBefore(place)
    if (passes && inTurn) for (const read of this.unansweredBefore(place.position)) read.overdue ||= !read.statement
    // A BEGIN that was let through early has changed no row.
    const counts = place.isWrite && (inTurn || shapeOfRecording(place.recording).kind !== 'begin')
    if (counts && place.position > (this.#lastWrite?.position ?? -1)) this.#lastWrite = place
  }

  /** Makes recordings unused again. */
  reopen(places: readonly Place[]): void {
    for (const place of places) Object.assign(place, { statement: undefined, answered: false })
    this.#lastWrite = this.#inAnswerOrder.findLast(({ isWrite, answered }) => isWrite && answered)
    this.#nextOpen = this.#nextAnswer = this.#nextWrite = 0
  }
}

function isBehind(place: Place | undefined, done: 'statement' | 'answered'): boolean {
  return place !== undefined && Boolean(place[done] || place.constant || (place.overdue && !place.statement))
}

function placeOf(recording: Recording, index: number, free: boolean): Place {
  const shape = shapeOfRecording(recording)
  return {
    recording,
    isWrite: shape.kind !== 'read',
    constant:
      isConstant({ dialect: recording.dialect, transaction: recording.transaction, shape }) && !recording.abandoned,
    free,
    after: index,
    position: index,
    previousWrite: undefined,
    statement: undefined,
    answered: false,
    overdue: false,
  }
}

/** Within each run of overlapping recordings, turns their ranks among overlapping answers into positions. */
function rankOverlaps(places: readonly Place[]): void {
  for (let start = 0, end = 0; start < places.length; start = Math.max(end, start + 1)) {
    end = start
    while (places[end]?.recording.concurrent !== undefined) end++
    const run = places.slice(start, end).sort((a, b) => rankOf(a) - rankOf(b))
    const positions = new Map(run.map((place, offset) => [rankOf(place), start + offset]))
    run.forEach((place, offset) => {
      place.position = start + offset
      place.after = Math.min((positions.get(place.recording.after ?? 0) ?? start - 1) + 1, place.position)
    })
  }
}

const rankOf = ({ recording }: Place): number => recording.concurrent ?? 0

function linkTransactions(places: readonly Place[]): void {
  const lastWrites = new Map<number, Place>()
  for (const place of places) {
    const { transaction } = place.recording
    if (transaction === undefined) continue
    place.previousWrite = lastWrites.get(transaction)
    const { kind } = shapeOfRecording(place.recording)
    if (kind === 'commit' || kind === 'rollback') lastWrites.delete(transaction)
    else if (place.isWrite) lastWrites.set(transaction, place)
  }
}
