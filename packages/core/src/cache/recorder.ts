import { relative } from 'node:path'
import { isNativeError } from 'node:util/types'
import type { Outcome } from '../hooks/interceptor.js'
import { describeDifference } from '../matching/describe-difference.js'
import { isControl } from '../matching/issued-statement.js'
import { type Answer, EMPTY_ANSWER } from '../model/answer.js'
import { callSite } from '../model/call-site.js'
import { MissError, SqlCacheError, VerifyError } from '../model/errors.js'
import type { Flow } from '../model/flow.js'
import { checkAnswerSize, checkStatementSize } from '../model/limits.js'
import type { Recording } from '../model/recording.js'
import type { Statement } from '../model/statement.js'
import type { Delivery } from '../record/catch-up.js'
import type { Database } from '../record/database.js'
import { describeMiss } from '../replay/miss.js'
import type { Exchange } from '../scope/track.js'
import type { Engine } from './engine.js'

/** A statement, with all that is needed to answer it in any mode. */
export interface Question extends Delivery {
  /** The statement as it was asked, secrets and all. */
  readonly asked: Statement
  readonly exchange: Exchange
  readonly database: Database
}

const NEEDED = 'sql-cache needed the database.'

/** What each mode does with a statement. */
export class Recorder {
  readonly #engine: Engine

  constructor(engine: Engine) {
    this.#engine = engine
  }

  *answer(question: Question): Flow<Outcome> {
    const { step, track } = question
    if (track.stale) {
      if (!step.shape.kind.startsWith('rollback')) throw track.stale
      yield* question.link.rollback()
      return { answer: step.adapt(EMPTY_ANSWER) as Answer, origin: 'file' }
    }
    const { mode } = track.settings
    if (mode === 'verify') return yield* this.#verify(question)
    if (mode === 'auto' || mode === 'offline') {
      const answer = this.#replay(question)
      const { rank } = question.exchange
      if (rank !== undefined && !question.link.driver.synchronous) yield track.arrivals.turn(rank)
      if (answer) return { answer: this.#engine.redactor?.reveal(answer) ?? answer, origin: 'file' }
      this.#engine.count('miss', step)
      if (mode === 'offline') throw this.#miss(question)
    }
    // An unreadable file must stop the run before the database is changed, not when it is too late to save.
    if (mode === 'record') this.#engine.store.section('unscoped')
    return { answer: yield* this.#send(question), origin: 'database' }
  }

  #replay(question: Question): Answer | undefined {
    const { step, track, exchange, database } = question
    const { scripts } = this.#engine
    const populated = scripts.populated(step)
    if (populated) return this.#hit(question, populated)
    if (track.settings.mode === 'auto' && step.shape.kind !== 'read' && database.isLiveFor(track)) return undefined
    const match = track.find(step)
    if (match) {
      const { answer, generated } = track.player.take(match, step)
      exchange.generated = generated
      exchange.rank = match.recording.concurrent
      exchange.overlapped ||= exchange.rank !== undefined
      this.#owe(question, answer, match.recording)
      return this.#hit(question, answer)
    }
    const legacy = scripts.legacy(step)
    if (legacy) return this.#hit(question, legacy)
    if (!isControl(step.shape) || !track.improvises(step)) return undefined
    const answer = step.adapt(EMPTY_ANSWER) as Answer
    this.#owe(question, answer, undefined)
    return answer
  }

  #hit({ step }: Question, answer: Answer): Answer {
    this.#engine.count('hit', step)
    return answer
  }

  #owe({ step, request, link, track, exchange, database }: Question, handed: Answer, recording?: Recording): void {
    exchange.answer = handed
    // An offline set-up hook may be followed by a test that opts out, and needs its rows.
    const mayGoLive = track.settings.mode === 'auto' || (track.isSetUp && track.name !== undefined)
    if (mayGoLive) database.owe({ step, request, link, track, handed, recording })
  }

  *#send(question: Question): Flow<Answer> {
    const { asked, track, exchange, database } = question
    const stored = track.settings.mode !== 'passthrough'
    try {
      if (stored) checkStatementSize(asked.sql, asked.args)
      const { answer, live } = yield* database.send(question)
      exchange.live = live
      if (stored) checkAnswerSize(answer)
      exchange.answer = this.#engine.printableAnswer(asked, answer)
      return answer
    } catch (error) {
      track.interrupt()
      if (track.settings.mode === 'auto' && !question.link.isOpen) this.#explain(error, question)
      throw error
    }
  }

  *#verify(question: Question): Flow<Outcome> {
    const { step, track, exchange } = question
    const { scripts, redactor } = this.#engine
    const populated = scripts.populated(step)
    if (populated) return { answer: this.#hit(question, redactor?.reveal(populated) ?? populated), origin: 'file' }
    const match = track.find(step)
    const mayGoUnrecorded =
      isControl(step.shape) && (track.name === undefined || step.shape.kind.startsWith('rollback'))
    if (!match && !mayGoUnrecorded) {
      this.#engine.count('miss', step)
      throw this.#miss(question)
    }
    const compare = match && track.player.comparison(match, step)
    const answer = yield* this.#send(question)
    const lines = compare?.(exchange.answer ?? answer, false) ?? []
    if (lines.length === 0) return { answer, origin: 'database' }
    const error = new VerifyError(
      `The database no longer agrees with this recording:\n\n${describeDifference(step, track.name, lines)}\n\n` +
        'If the change is meant, record again with SQL_CACHE_MODE=record.',
    )
    if (track.name === undefined) throw error
    // The scope fails at its end. Stopping here could skip its clean-up, and so fail the next tests too.
    track.fail(error)
    return { answer, origin: 'database' }
  }

  #miss(question: Question): MissError {
    const error = new MissError(this.#describeMiss(question))
    question.track.fail(error)
    return error
  }

  /** Adds to a driver's failure to connect why the database was needed at all. */
  #explain(error: unknown, question: Question): void {
    if (error instanceof SqlCacheError && error.code !== 'SQL_CACHE_SPAWN') return
    if (!isNativeError(error) || error.message.includes(NEEDED)) return
    const before = error.message
    error.message = `${before}\n\n${NEEDED} ${this.#describeMiss(question)}`
    if (before) error.stack = error.stack?.replace(before, () => error.message) ?? ''
  }

  #describeMiss({ step, track }: Question): string {
    const { scripts, store } = this.#engine
    const scripted = scripts.all()
    return describeMiss(step, {
      player: track.player,
      scripted,
      isExpired: (recording) => (scripted.includes(recording) ? scripts : track).isExpired(recording),
      scope: track.name,
      path: relative(process.cwd(), store.pathOf(track.file)),
      callSite: callSite(),
    })
  }
}
