import { describeDifference } from '../matching/describe-difference.js'
import type { IssuedStatement } from '../matching/issued-statement.js'
import { realNow } from '../matching/volatile/clock.js'
import type { Answer } from '../model/answer.js'
import { bypass, enableBypass } from '../model/bypass.js'
import type { Awaitable } from '../model/driver.js'
import { StaleError } from '../model/errors.js'
import { drive, type Flow, isPromiseLike, untilAborted, wait } from '../model/flow.js'
import { withRealSources } from '../model/real-sources.js'
import { catchUp, Disagreement } from './catch-up.js'
import { Drift } from './drift.js'
import type { ExecutingScope, Execution } from './execution.js'
import type { RealConnection } from './real-connection.js'

/** Makes a database when one is first needed, and puts it back to its seed data. */
export interface Provider {
  /** Whether `create` would now take seconds, which no test's time limit allows for. */
  readonly isCold?: boolean
  create?(): Awaitable<unknown>
  reset(): Awaitable<unknown>
}

export interface DatabaseHost {
  /** Called for each statement that is about to reach the database. It may refuse one by throwing. */
  sending(execution: Execution): void
  hide(statement: IssuedStatement, answer: Answer): Answer
  /** The user's reset hook, if there is one. */
  reset(): Provider['reset'] | undefined
}

/** One real database. It sees either none of the program's writes, or all of them in order. */
export class Database {
  /** When it was first sent a write, by the real clock. */
  firstWrite: number = Number.POSITIVE_INFINITY
  readonly #host: DatabaseHost
  #provided: Provider | undefined
  #created: Awaitable<unknown> | undefined
  #owed: Execution[] = []
  /** The set-up writes that it has run, which are sent again after a reset. */
  #base: Execution[] = []
  #drift = new Drift()
  #written = false
  /** With a provider: the scope whose writes it holds. */
  #holder: ExecutingScope | undefined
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

  get isCold(): boolean {
    return this.#created === undefined && (this.#provided?.isCold ?? false)
  }

  /** Whether it has run a write, so that it must get the later ones too. */
  isLiveFor(scope: ExecutingScope): boolean {
    return this.#written && (!this.#provider || this.#holder === scope.root)
  }

  /** A read is owed too after a write: it may have shown a value that the database will generate anew. */
  owe(execution: Execution): void {
    const read = execution.statement.shape.kind === 'read'
    if (!read || (this.#owed.length > 0 && execution.recording?.concurrent === undefined)) this.#owed.push(execution)
  }

  /** Drops what is owed to a database that has ended with its client, or by scopes that nothing builds on any more. */
  forget(test: (execution: Execution) => boolean): void {
    this.#owed = this.#owed.filter((execution) => !test(execution))
    this.#base = this.#base.filter((execution) => !test(execution))
  }

  *create(): Flow<void> {
    this.#created ??= withRealSources(() => this.#provider?.create?.()) ?? true
    try {
      yield* wait(this.#created)
    } catch (error) {
      this.#created = undefined
      throw error
    }
  }

  /** Catches up, then sends a statement, and notes on it when the database ran it. */
  *send(execution: Execution): Flow<Answer> {
    const { statement, request, connection, scope } = execution
    const writes = statement.shape.kind !== 'read'
    yield* this.ready(scope, connection, writes)
    if (this.#drift.affects(statement)) {
      const reason = describeDifference(statement, scope.name, [
        'It holds a time that the database has since generated anew.',
      ])
      throw yield* this.#giveUp(scope, [], new Error(reason), [connection])
    }
    const started = realNow()
    let answer: Answer
    try {
      request.signal?.throwIfAborted()
      answer = this.#drift.hide(statement, yield* wait(untilAborted(drive(this.#deliver(execution)), request.signal)))
    } finally {
      execution.live = { started, ended: realNow() }
    }
    if (this.#provider && scope.isSetUp && writes) {
      this.#base.push({ ...execution, answer: this.#host.hide(statement, answer), recording: undefined })
    }
    return answer
  }

  /** Brings the database to the state that a scope expects, and opens the connection. */
  *ready(scope: ExecutingScope, connection: RealConnection, writes: boolean): Flow<void> {
    for (let turn = this.#turnOf(scope); turn; turn = this.#turnOf(scope)) yield turn
    if (scope.stale) throw scope.stale
    if (this.#owed.length > 0 || (this.#provider && this.#holder !== scope.root)) {
      const done = drive(this.#prepare(scope, connection))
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
      yield* connection.open()
    } catch (error) {
      this.#written = written
      throw error
    }
    try {
      if (connection.backlog) yield connection.backlog
    } catch (error) {
      throw yield* this.#giveUp(scope, [], error as Error, [connection])
    }
  }

  /** Waits until no catching up is under way. */
  *settled(): Flow<void> {
    while (this.#busy) yield this.#busy
  }

  /** What a scope must wait for: catching up, or the end of a test that a reset would pull the rows from under. */
  #turnOf(scope: ExecutingScope): Promise<void> | undefined {
    return this.#busy ?? (this.#holder !== scope.root && !this.#holder?.isSetUp ? this.#holder?.running : undefined)
  }

  *#prepare(scope: ExecutingScope, connection: RealConnection): Flow<void> {
    const resent = yield* this.#takeOver(scope)
    const isDue = (execution: Execution): boolean =>
      execution.scope.serves(scope) &&
      (!this.#provider || execution.scope.isSetUp || execution.scope.root === scope.root)
    const matters = ({ statement, scope }: Execution): boolean =>
      statement.shape.kind !== 'read' || scope.isSetUp || !!scope.running
    const owed = this.#owed
    const due = owed.filter((execution) => isDue(execution) && matters(execution))
    const sent = [...resent, ...due]
    if (!sent[0]) return
    const written = this.#written
    this.#owed = owed.filter((execution) => !isDue(execution) && execution.scope.running)
    this.#written = true
    try {
      yield* this.#reach(sent[0].connection, connection)
    } catch (error) {
      // No database is there. Nothing is stale, and nothing was sent.
      this.#owed = [...due, ...this.#owed]
      this.#written = written
      throw error
    }
    try {
      const deliver = (execution: Execution): Flow<Answer> => this.#deliverHidden(execution)
      yield* catchUp(sent, { drift: this.#drift, deliver })
    } catch (error) {
      throw yield* this.#giveUp(scope, sent, error as Error, [
        connection,
        ...sent.map((execution) => execution.connection),
      ])
    }
    if (this.#provider)
      this.#base.push(...due.filter(({ scope, statement }) => scope.isSetUp && statement.shape.kind !== 'read'))
  }

  /** Resets the database if it holds another test's writes, and gives the set-up that must then be sent again. */
  *#takeOver(scope: ExecutingScope): Flow<Execution[]> {
    const provider = this.#provider
    if (!provider || this.#holder === scope.root) return []
    yield* this.create()
    const clean = this.#holder ? this.#holder.isSetUp : provider.create !== undefined
    if (!clean) {
      // The hook may use a cached client.
      enableBypass()
      yield* wait(bypass(() => provider.reset()))
      this.#drift = new Drift()
    }
    this.#holder = scope.root
    this.#written = false
    return clean ? [] : this.#base
  }

  *#reach(first: RealConnection, own: RealConnection): Flow<void> {
    try {
      yield* first.open()
    } catch (error) {
      if (first === own) throw error
      yield* own.open()
    }
  }

  #deliver(execution: Execution): Flow<Answer> {
    const { statement, request, connection } = execution
    this.#host.sending(execution)
    if (statement.shape.kind !== 'read') this.firstWrite = Math.min(this.firstWrite, realNow())
    return connection.send(request, statement.shape)
  }

  *#deliverHidden(execution: Execution): Flow<Answer> {
    return this.#host.hide(execution.statement, yield* this.#deliver(execution))
  }

  /** Drops all that was being caught up on: the next run then starts live from its first write, and passes. */
  *#giveUp(
    scope: ExecutingScope,
    sent: readonly Execution[],
    reason: Error,
    connections: readonly RealConnection[],
  ): Flow<StaleError> {
    const error = new StaleError(
      `The database does not agree with what this run was answered from the file:\n\n${reason.message}\n\n` +
        'The affected recordings were dropped. Run again to record them anew. ' +
        'If your tests leave rows behind, first put the database back to its seed data.',
      reason instanceof Disagreement && reason.cause ? { cause: reason.cause } : undefined,
    )
    const recordings = new Set(sent.flatMap(({ recording }) => recording ?? []))
    for (const affected of new Set([scope, ...sent.map((execution) => execution.scope)])) {
      affected.discard(recordings)
      if (affected === scope || affected.running) affected.stale = error
    }
    // Those that hold locks go first, since the others wait for them.
    for (const connection of [...new Set(connections)].sort((a, b) => Number(!!a.backlog) - Number(!!b.backlog))) {
      if (connection.backlog) yield connection.backlog.then(undefined, () => {})
      connection.backlog = undefined
      try {
        yield* connection.rollback()
        if (connection.released) yield* connection.close()
      } catch {
        // The connection is lost, and its transaction with it.
      }
    }
    return error
  }
}
