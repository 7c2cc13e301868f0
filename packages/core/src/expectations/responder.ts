import type { Call, Interceptor, Notice, Outcome } from '../hooks/interceptor.js'
import { operationOf } from '../hooks/operation.js'
import { statementSite } from '../hooks/statement-site.js'
import { type Answer, EMPTY_ANSWER } from '../model/answer.js'
import { callSite } from '../model/call-site.js'
import { type Flow, wait } from '../model/flow.js'
import type { Checklists } from './checklists.js'
import { delay } from './delay.js'
import type { Expectation, Received } from './expectation.js'
import { answerOf, hasAnswer, thrownOf } from './script.js'

const UNWINDING = new Set(['rollback', 'rollbackTo', 'release'])

const scripted = (answer: Answer): Outcome => ({ answer, origin: 'expectation' })

/** Answers statements from a mock's expectations. Over a cache it passes the rest on; alone it refuses them. */
export class Responder implements Interceptor {
  ordered = true
  readonly #noteFault: () => void
  readonly #checklists: Checklists
  readonly #alone: boolean
  /**
   * Connections on which a statement was refused, or BEGIN or COMMIT failed. Some ORMs roll back then and some do not,
   * and a rollback that failed too would hide the error that matters.
   */
  readonly #mayRollBack = new Set<object>()

  /** `noteFault` tells the cache beneath of a statement that it will never see. */
  constructor(checklists: Checklists, alone: boolean, noteFault: () => void) {
    this.#noteFault = noteFault
    this.#checklists = checklists
    this.#alone = alone
  }

  get active(): boolean {
    return this.#alone || this.#mayRollBack.size > 0 || this.#checklists.outstanding
  }

  *statement(call: Call, next: () => Flow<Outcome>): Flow<Outcome> {
    const { kind } = call.shape
    const excused = UNWINDING.has(kind) && this.#mayRollBack.has(call.connection)
    if (!excused || kind === 'rollback') this.#mayRollBack.delete(call.connection)

    const received = receivedOf(call)
    // A RegExp that was meant for the application's statements must not catch the driver's.
    const expectation = this.#meet(received, ({ sql }) => !call.setup || typeof sql === 'string')
    // A commit or rollback that is refused later may have no call site but this one.
    if (expectation && kind === 'begin' && this.#alone) yield* statementSite(call)
    if (expectation) return yield* this.#play(expectation, call, this.#alone || excused ? undefined : next)
    if (excused) return scripted(EMPTY_ANSWER)
    if (!this.#alone) return yield* next()
    if (call.setup) return scripted(call.fallback ?? EMPTY_ANSWER)
    this.#mayRollBack.add(call.connection)
    const site = yield* statementSite(call)
    throw this.#checklists.claim().refuse(received, site, this.ordered)
  }

  // Drivers prepare and close as they see fit, so neither needs an expectation.
  notice({ type, dialect, sql = '' }: Notice, next: () => void): void {
    const received: Received = { kinds: [type === 'close' ? 'close' : 'prepare'], dialect, sql, args: [] }
    const checklist = this.#checklists.current()
    let error: Expectation['closeError']
    if (type === 'closePrepared') {
      const prepare = checklist.expectations.find((each) => each.closed < each.met && !each.difference(received))
      if (prepare) prepare.closed++
      error = prepare?.closeError
    } else if (type !== 'connect') {
      const expectation = this.#meet(received)
      const early = !expectation && checklist.expectations.some((each) => each.kind === 'close' && each.pending)
      // Noted and not thrown, so that the client does close.
      if (type === 'close' && early) checklist.refuse(received, callSite(), this.ordered)
      error = expectation?.script.error
    }
    if (error !== undefined) throw thrownOf(error, dialect)
    next()
  }

  #meet(received: Received, isEligible = (_: Expectation): boolean => true): Expectation | undefined {
    const candidates = this.#checklists.current().candidates(this.ordered)
    const expectation = candidates.find((each) => isEligible(each) && !each.difference(received))
    if (expectation) expectation.met++
    return expectation
  }

  /** `next` answers for an expectation that has no answer of its own. */
  *#play(expectation: Expectation, call: Call, next: (() => Flow<Outcome>) | undefined): Flow<Outcome> {
    let script = expectation.script
    try {
      const cancellation = script.delay === undefined ? undefined : yield* wait(delay(script.delay, call))
      if (cancellation) script = { error: { ...cancellation } }
    } catch (failure) {
      yield* this.#intervene(call, true)
      throw failure
    }
    if (next && !hasAnswer(script)) return yield* next()
    yield* this.#intervene(call, script.error !== undefined)
    return scripted(answerOf(script, call.dialect))
  }

  /** Squares the cache beneath with a statement that it will never see. */
  *#intervene({ shape: { kind }, connection }: Call, failing: boolean): Flow<void> {
    this.#noteFault()
    if (!failing || (kind !== 'begin' && kind !== 'commit' && kind !== 'rollback')) return
    this.#mayRollBack.add(connection)
    if (!this.#alone && kind !== 'begin') yield* connection.abandonTransaction()
  }
}

function receivedOf({ dialect, database, sql, args, shape }: Call): Received {
  const operation = operationOf(shape)
  const writesToo = operation === 'query' && shape.kind === 'write'
  return { dialect, database, sql, args, kinds: writesToo ? ['query', 'exec'] : [operation] }
}
