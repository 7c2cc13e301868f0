import { AsyncLocalStorage } from 'node:async_hooks'
import { describeDifference } from '../matching/describe-difference.js'
import type { Step } from '../matching/issued-statement.js'
import { realNow } from '../matching/volatile/clock.js'
import type { Answer } from '../model/answer.js'
import { bypass } from '../model/bypass.js'
import type { Awaitable, Driver } from '../model/driver.js'
import { StaleError } from '../model/errors.js'
import { drive, type Flow, isPromiseLike, wait } from '../model/flow.js'
import type { Exchange, Track } from '../scope/track.js'
import { catchUp, type Debt, type Delivery, Disagreement } from './catch-up.js'
import { Drift } from './drift.js'
import type { Link } from './real-connection.js'

/** Makes a database when one is first needed, and puts it back to its seed data. */
export interface Provider {
  create?(): Awaitable<unknown>
  reset(): Awaitable<unknown>
}

export interface DatabaseHost {
  /** Called for each statement that is about to reach the database. It may refuse one by throwing. */
  sending(delivery: Delivery): void
  hide(step: Step, answer: Answer): Answer
  /** The user's reset hook, if there is one. */
  reset(): Provider['reset'] | undefined
}

let resetting: AsyncLocalStorage<true> | undefined

/** Whether this async context is a reset hook's, whose statements go straight to the database. */
export function isResetting(): boolean {
  return resetting?.getStore() ?? false
}

/** One real database. It sees either none of the program's writes, or all of them in order. */
export class Database {
  /** When it was first sent a write, by the real clock. */
  firstWrite: number = Number.POSITIVE_INFINITY
  readonly #host: DatabaseHost
  #provided: Provider | undefined
  #created: Awaitable<unknown> | undefined
  #debts: Debt[] = []
  /** The set-up writes that it has run, which are sent again after a reset. */
  #base: Debt[] = []
  #drift = new Drift()
  #written = false
  /** With a provider: the scope whose writes it holds. */
  #holder: Track | undefined
  #busy: Promise<void> | undefined

  constructor(host: DatabaseHost) {
    this.#host = host
  }

  get #provider(): Provider | undefined {
    const reset = this.#host.reset()
    return this.#provided ?? (reset && { reset })
  }

  provide(provider: Provider): void {
    this.#provided = provider
    this.#created = this.#holder = undefined
    this.#base = []
  }

  /** Whether it has run a write, so that it must get the later ones too. */
  isLiveFor(track: Track): boolean {
    return this.#written && (!this.#provider || this.#holder === track.root)
  }

  /** A read is owed too after a write: it may have shown a value that the database will generate anew. */
  owe(debt: Debt): void {
    const read = debt.step.shape.kind === 'read'
    if (!read || (this.#debts.length > 0 && debt.recording?.concurrent === undefined)) this.#debts.push(debt)
  }

  /** Drops the debts to a database that has ended with its client. */
  forget(driver: Driver<unknown>): void {
    this.#debts = this.#debts.filter(({ link }) => link.driver !== driver)
    this.#base = this.#base.filter(({ link }) => link.driver !== driver)
  }

  *create(): Flow<void> {
    this.#created ??= this.#provider?.create?.() ?? true
    try {
      yield* wait(this.#created)
    } catch (error) {
      this.#created = undefined
      throw error
    }
  }

  /** Catches up, then sends a statement. */
  *send(delivery: Delivery): Flow<{ answer: Answer; live: Exchange['live'] }> {
    const { step, link, track } = delivery
    const writes = step.shape.kind !== 'read'
    yield* this.ready(track, link, writes)
    if (this.#drift.affects(step)) {
      const reason = describeDifference(step, track.name, [
        'It holds a time that the database has since generated anew.',
      ])
      throw yield* this.#giveUp(track, [], new Error(reason), [link])
    }
    const started = realNow()
    const answer = this.#drift.hide(step, yield* this.#deliver(delivery))
    if (this.#provider && track.isSetUp && writes) {
      this.#base.push({ ...delivery, handed: this.#host.hide(step, answer), recording: undefined })
    }
    return { answer, live: { started, ended: realNow() } }
  }

  /** Brings the database to the state that a track expects, and opens the link. */
  *ready(track: Track, link: Link, writes: boolean): Flow<void> {
    for (let turn = this.#turnOf(track); turn; turn = this.#turnOf(track)) yield turn
    if (track.stale) throw track.stale
    if (this.#debts.length > 0 || (this.#provider && this.#holder !== track.root)) {
      const done = drive(this.#prepare(track, link))
      if (isPromiseLike(done)) {
        const free = (): void => {
          this.#busy = undefined
        }
        this.#busy = Promise.resolve(done).then(free, free)
        yield done
      }
    }
    const written = this.#written
    this.#written ||= writes
    try {
      yield* link.open()
    } catch (error) {
      this.#written = written
      throw error
    }
    try {
      if (link.backlog) yield link.backlog
    } catch (error) {
      throw yield* this.#giveUp(track, [], error as Error, [link])
    }
  }

  /** Waits until no catching up is under way. */
  *settled(): Flow<void> {
    while (this.#busy) yield this.#busy
  }

  /** What a track must wait for: catching up, or the end of a test that a reset would pull the rows from under. */
  #turnOf(track: Track): Promise<void> | undefined {
    return this.#busy ?? (this.#holder !== track.root && !this.#holder?.isSetUp ? this.#holder?.running : undefined)
  }

  *#prepare(track: Track, link: Link): Flow<void> {
    const resent = yield* this.#takeOver(track)
    const isDue = (debt: Debt): boolean => !this.#provider || debt.track.isSetUp || debt.track.root === track.root
    const matters = ({ step, track }: Debt): boolean => step.shape.kind !== 'read' || track.isSetUp || !!track.running
    const owed = this.#debts
    const due = owed.filter((debt) => isDue(debt) && matters(debt))
    const debts = [...resent, ...due]
    if (!debts[0]) return
    const written = this.#written
    this.#debts = owed.filter((debt) => !isDue(debt) && debt.track.running)
    this.#written = true
    try {
      yield* this.#reach(debts[0].link, link)
    } catch (error) {
      // No database is there. Nothing is stale, and nothing was sent.
      this.#debts = [...due, ...this.#debts]
      this.#written = written
      throw error
    }
    try {
      const deliver = (debt: Debt): Flow<Answer> => this.#deliverHidden(debt)
      yield* catchUp(debts, { drift: this.#drift, deliver })
    } catch (error) {
      throw yield* this.#giveUp(track, debts, error as Error, [link, ...debts.map((debt) => debt.link)])
    }
    if (this.#provider) this.#base.push(...due.filter(({ track, step }) => track.isSetUp && step.shape.kind !== 'read'))
  }

  /** Resets the database if it holds another test's writes, and gives the set-up that must then be sent again. */
  *#takeOver(track: Track): Flow<Debt[]> {
    const provider = this.#provider
    if (!provider || this.#holder === track.root) return []
    yield* this.create()
    const clean = this.#holder ? this.#holder.isSetUp : provider.create !== undefined
    if (!clean) {
      resetting ??= new AsyncLocalStorage()
      yield* wait(resetting.run(true, () => bypass(() => provider.reset())))
      this.#drift = new Drift()
    }
    this.#holder = track.root
    this.#written = false
    return clean ? [] : this.#base
  }

  *#reach(first: Link, own: Link): Flow<void> {
    try {
      yield* first.open()
    } catch (error) {
      if (first === own) throw error
      yield* own.open()
    }
  }

  #deliver(delivery: Delivery): Flow<Answer> {
    const { step, request, link } = delivery
    this.#host.sending(delivery)
    if (step.shape.kind !== 'read') this.firstWrite = Math.min(this.firstWrite, realNow())
    return link.send(request, step.shape)
  }

  *#deliverHidden(debt: Debt): Flow<Answer> {
    return this.#host.hide(debt.step, yield* this.#deliver(debt))
  }

  /** Drops all that was being caught up on: the next run then starts live from its first write, and passes. */
  *#giveUp(track: Track, debts: readonly Debt[], reason: Error, links: readonly Link[]): Flow<StaleError> {
    const error = new StaleError(
      `The database does not agree with what this run was answered from the file:\n\n${reason.message}\n\n` +
        'The affected recordings were dropped. Run again to record them anew. ' +
        'If your tests leave rows behind, first put the database back to its seed data.',
      reason instanceof Disagreement && reason.cause ? { cause: reason.cause } : undefined,
    )
    const recordings = new Set(debts.flatMap(({ recording }) => recording ?? []))
    for (const affected of new Set([track, ...debts.map((debt) => debt.track)])) {
      affected.discard(recordings)
      if (affected === track || affected.running) affected.stale = error
    }
    // Those that hold locks go first, since the others wait for them.
    for (const link of [...new Set(links)].sort((a, b) => Number(!!a.backlog) - Number(!!b.backlog))) {
      if (link.backlog) yield link.backlog.then(undefined, () => {})
      link.backlog = undefined
      try {
        yield* link.rollback()
        if (link.released) yield* link.close()
      } catch {
        // The connection is lost, and its transaction with it.
      }
    }
    return error
  }
}
