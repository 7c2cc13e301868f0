import { isDeepStrictEqual } from 'node:util'
import { type IssuedStatement, isInexact } from '../matching/issued-statement.js'
import type { Match } from '../matching/matcher.js'
import type { Flow } from '../model/flow.js'
import { formatStatement } from '../model/format.js'
import { realTimeout, uptime } from '../model/real-sources.js'
import { isUnanswered } from '../model/recording.js'
import type { AnswerQueue } from './answer-queue.js'
import { EarlierWork } from './earlier-work.js'
import type { Place } from './recorded-order.js'
import { isSameStatement, type ScopePlayer } from './scope-player.js'

/** What a repeatable scope's clock knows of the time before an answer. */
export interface Pace {
  /** Whether a timer that fired before it is still pending. */
  awaitsTimer(position: number): boolean
  /** The delay of a sleep that came just before it, and that this run has not had. */
  missingSleep(position: number): number | undefined
  /** The milliseconds that the recording took from the present reading to it. */
  timeUntil(position: number): number
}

/** What waiting depends on, besides the recordings. */
export interface ReplayContext {
  readonly queue: AnswerQueue
  readonly pace: Pace | undefined
  /** Whether a miss cannot simply go to the database. */
  readonly isFinal: boolean
  /** Whether the scope has failed or gone to the database, so that nothing is worth waiting for. */
  hasDeparted(): boolean
  isEnding(): boolean
  /** How many statements have been issued, and have yet to be looked up. */
  queued(): number
}

/** How the caller of a statement waits. */
export interface Caller {
  readonly synchronous: boolean
  readonly signal: AbortSignal | undefined
  /** Lets later statements of its connection go first. */
  stepAside(): void
}

/** Gives each statement of a scope its recording, once that recording's turn has come. */
export class ScopeReplay {
  readonly #player: ScopePlayer
  readonly #context: ReplayContext
  readonly #waiting = new Set<Place>()
  readonly #refusals = new WeakMap<IssuedStatement, string>()
  /** The writes that a synchronous statement went ahead of, and that statement. */
  readonly #overtaken = new Map<Place, IssuedStatement>()
  #earlierWork: EarlierWork | undefined

  constructor(player: ScopePlayer, context: ReplayContext) {
    this.#player = player
    this.#context = context
  }

  /** Why a statement did not get the recording that it matched. */
  refusalOf(statement: IssuedStatement): string | undefined {
    return this.#refusals.get(statement)
  }

  /** Whether a statement was answered ahead of a write that has not come since. */
  get hasOvertaken(): boolean {
    const { order } = this.#player
    return this.#earlierWork !== undefined && order.nextWrite !== undefined && order.isLate(order.nextWrite)
  }

  stop(): void {
    this.#earlierWork?.stop()
    this.#earlierWork = undefined
  }

  *find(statement: IssuedStatement, caller: Caller): Flow<Match | undefined> {
    if (caller.synchronous) return this.#findAtOnce(statement)
    const player = this.#player
    const match = this.#choose(statement)
    const place = match && player.placeOf(match)
    if (!place || place.statement || place.constant) {
      yield this.#context.queue.wait({ position: -1 })
      return match
    }
    player.reserve(match, statement)
    this.#waiting.add(place)
    let inTurn = false
    try {
      if (player.order.writeBefore(place)) caller.stepAside()
      inTurn = yield* this.#awaitTurn(place, caller.signal)
    } finally {
      this.#waiting.delete(place)
      if (!inTurn) Object.assign(place, { statement: undefined, overdue: !place.isWrite })
    }
    return inTurn ? match : this.#refusals.has(statement) ? undefined : player.findRepeat(statement)
  }

  #choose(statement: IssuedStatement): Match | undefined {
    const player = this.#player
    const next = player.findNext(statement)
    if (next && !next.trial.traded) return next
    const [early, repeat] = [player.findEarly(statement), player.findRepeat(statement)]
    if (next && (!early || next.trial.traded <= early.trial.traded)) return next
    const place = early && player.placeOf(early)
    const unawaited = [...this.#waiting].find(
      (write) =>
        write.isWrite && write.position < (place?.after ?? Number.POSITIVE_INFINITY) && races(write, statement),
    )
    if (unawaited && (early || repeat)) {
      const write = formatStatement(unawaited.recording)
      return this.#refuse(statement, `It was sent without waiting for this write. Is an await missing?\n  ${write}`)
    }
    if (!place || !repeat) return early ?? repeat
    const isMoot = !this.#context.pace && isDeepStrictEqual(repeat.recording.answer, place.recording.answer)
    return isMoot || place.overdue ? repeat : early
  }

  *#awaitTurn(place: Place, signal: AbortSignal | undefined): Flow<boolean> {
    const { queue, pace, hasDeparted, isEnding } = this.#context
    const { recording, position } = place
    const { took = 0, abandoned } = recording
    const unanswered = isUnanswered(recording)
    // Its answer came late, and does so again.
    const arrival = abandoned ? uptime() + took : 0
    const timer = abandoned && realTimeout(queue.wake, took + 1)
    const hasItsTurn = (): boolean => {
      if (signal?.aborted || hasDeparted()) return true
      if (unanswered || (abandoned && uptime() < arrival && !isEnding())) return false
      if (this.#hasLostItsBegin(place)) return true
      if (pace && (pace.awaitsTimer(position) || pace.missingSleep(position) !== undefined)) return false
      return !this.#player.order.writeBefore(place) && this.#awaited(place).length === 0
    }
    const isDue = (): boolean => {
      if (hasItsTurn()) return true
      // Only now, since most are due at once, and listening costs as much as matching.
      signal?.addEventListener('abort', queue.wake)
      return false
    }
    const due = yield queue.wait({ position, isDue, patience: 2 * Math.max(took, pace?.timeUntil(position) ?? 0) })
    signal?.removeEventListener('abort', queue.wake)
    if (timer) timer.close()
    if (!due) for (const other of this.#awaited(place)) other.overdue = true
    const statement = place.statement as IssuedStatement
    if (signal?.aborted) return true
    if (unanswered) {
      this.#refuse(statement, `The program gave it up after ${took} ms, and now goes on waiting for it.`)
      return false
    }
    // BEGIN tells the program nothing, and another transaction may have taken the recording that was its own.
    if (this.#player.order.writeBefore(place) && statement.shape.kind !== 'begin') return false
    return this.#hasSlept(place, statement) && this.#isStillExact(place, statement)
  }

  /** While it waited, other statements may have renamed values that its answer holds. */
  #isStillExact({ recording }: Place, statement: IssuedStatement): boolean {
    const { matcher, renames } = this.#player
    const answer = renames.active ? matcher.answer(recording, statement) : recording.answer
    if (isInexact(answer)) this.#refuse(statement, `It cannot be answered exactly: ${answer.inexact}.`)
    return !isInexact(answer)
  }

  /** BEGINs look alike. Where a later transaction has taken this one's, each would wait for the other. */
  #hasLostItsBegin(place: Place): boolean {
    if (place.statement?.shape.kind !== 'begin') return false
    const opens = ({ recording, previousWrite }: Place): boolean =>
      recording.transaction !== undefined && !previousWrite
    const write = this.#player.order.writeBefore(place)
    if (!write || write.statement || !opens(write)) return false
    return [...this.#waiting].some((other) => other.position > place.position && opens(other))
  }

  /** The recordings that an answer waits for, though not for ever. */
  #awaited(place: Place): Place[] {
    const { order } = this.#player
    const { pace, queued } = this.#context
    const overlaps = ({ recording }: Place): boolean => recording.concurrent !== undefined
    // Reads are free among themselves, unless they raced or set the clock. A polling loop may poll less often.
    const matters = (other: Place): boolean =>
      !!(other.statement || pace) || ((place.isWrite || (overlaps(place) && overlaps(other))) && !this.#isRepeat(other))
    const unissued = order.unissuedBeside(place)
    return [...order.unansweredBefore(place.position).filter(matters), ...(unissued.length > queued() ? unissued : [])]
  }

  #isRepeat({ recording }: Place): boolean {
    return this.#player.order.places.some((other) => other.answered && isSameStatement(other.recording, recording))
  }

  /** A synchronous statement cannot wait. It goes ahead, and those that it overtook must prove to be concurrent. */
  #findAtOnce(statement: IssuedStatement): Match | undefined {
    const player = this.#player
    const { order } = player
    const isConcurrent = this.#earlierWork?.isRunning ?? false
    const match = leastTraded([
      () => player.findNext(statement),
      () => (isConcurrent ? player.findLate(statement) : undefined),
      () => player.findRepeat(statement),
      () => (this.#context.isFinal && !this.#context.hasDeparted() ? player.findEarly(statement) : undefined),
    ])
    const place = match && player.placeOf(match)
    if (!place || place.statement || place.constant) return match
    const first = this.#overtaken.get(place)
    // Any transaction may take a BEGIN, and it tells the program nothing.
    if (first && !isConcurrent && statement.shape.kind !== 'begin')
      return this.#refuse(statement, `It was recorded before this, which has already come: ${formatStatement(first)}`)
    // Under a scope's own clock a read that has been passed is no longer waited for, so it counts at once.
    const matters = (other: Place): boolean => other.isWrite || place.isWrite || this.#context.pace !== undefined
    const passed = order.unansweredBefore(place.position).filter(matters)
    if (place.isWrite && !first && !order.isLate(place)) this.#earlierWork?.restart()
    if (passed.length > 0 && this.#context.isFinal) this.#earlierWork ??= new EarlierWork()
    for (const other of passed) if (other.isWrite && other.position < place.after) this.#overtaken.set(other, statement)
    return order.isEarly(place) || this.#hasSlept(place, statement) ? match : undefined
  }

  /** The database's clock ran on during a sleep, so an answer that followed one holds only after it. */
  #hasSlept({ position }: Place, statement: IssuedStatement): boolean {
    const delay = this.#context.pace?.missingSleep(position)
    if (delay !== undefined)
      this.#refuse(statement, `It was recorded after a sleep of ${delay} ms, which has not come.`)
    return delay === undefined
  }

  #refuse(statement: IssuedStatement, reason: string): undefined {
    this.#refusals.set(statement, reason)
  }
}

/** The first match, unless it trades draws and a later one trades fewer. */
function leastTraded(searches: readonly (() => Match | undefined)[]): Match | undefined {
  let best: Match | undefined
  for (const search of searches) {
    const match = search()
    if (match && (!best || match.trial.traded < best.trial.traded)) best = match
    if (best?.trial.traded === 0) break
  }
  return best
}

/** Whether a statement was sent straight after a write that is still under way, on a connection that will not wait. */
function races({ statement: write, recording }: Place, statement: IssuedStatement): boolean {
  return !recording.abandoned && write?.burst === statement.burst && write.connection !== statement.connection
}
