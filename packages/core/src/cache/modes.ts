import { relative } from 'node:path'
import { isNativeError } from 'node:util/types'
import type { Store } from '../file/store.js'
import type { Outcome } from '../hooks/interceptor.js'
import { isControl } from '../matching/issued-statement.js'
import { type Answer, EMPTY_ANSWER } from '../model/answer.js'
import { callSite } from '../model/call-site.js'
import { MissError, SqlCacheError } from '../model/errors.js'
import type { Flow } from '../model/flow.js'
import { checkAnswerSize, checkStatementSize } from '../model/limits.js'
import type { Statement } from '../model/statement.js'
import type { Database } from '../record/database.js'
import { type Execution, NO_ANSWER } from '../record/execution.js'
import type { RealConnection } from '../record/real-connection.js'
import type { Redactor } from '../redaction/redactor.js'
import { describeMiss } from '../replay/miss.js'
import type { Caller } from '../replay/scope-replay.js'
import type { Scripts } from '../replay/scripts.js'
import type { BaseScope } from '../scope/base-scope.js'
import { verify } from './verify.js'

export interface ModesHost {
  readonly store: Store
  readonly scripts: Scripts
  readonly redactor: Redactor | undefined
  count(event: 'hit' | 'miss', statement: Statement): void
}

/** Where a statement comes from and may go. */
export interface Route extends Caller {
  /** The statement as it was asked, secrets and all. */
  readonly asked: Statement
  readonly database: Database
}

type Pending = Execution<BaseScope>

const NEEDED = 'sql-cache needed the database.'

/** What each mode does with a statement. */
export class Modes {
  readonly #host: ModesHost

  constructor(host: ModesHost) {
    this.#host = host
  }

  *answer(execution: Pending, route: Route): Flow<Outcome> {
    const { statement, scope, connection } = execution
    const { mode } = scope.settings
    if (scope.stale) {
      if (!statement.shape.kind.startsWith('rollback')) throw scope.stale
      yield* connection.rollback()
      return { answer: statement.adapt(EMPTY_ANSWER) as Answer, origin: 'file' }
    }
    if (route.signal?.aborted) {
      execution.abandoned = true
      throw route.signal.reason
    }
    // An unreadable file must stop the run before the database is changed, not when it is too late to save.
    if (mode === 'record') this.#host.store.section('unscoped')
    else if (mode !== 'passthrough') {
      const answer = yield* this.#replay(execution, route)
      if (answer) return { answer: this.#host.redactor?.reveal(answer) ?? answer, origin: 'file' }
      if (mode !== 'verify') this.#host.count('miss', statement)
      if (scope.isFinal) throw yield* this.refuse(new MissError(this.#describeMiss(execution)), scope, connection)
    }
    if (mode === 'auto' && route.database.isCold && scope.canStartOver) {
      throw scope.miss(new MissError('The database has yet to start, which it does before a second attempt.'), true)
    }
    const send = (): Flow<Answer> => this.#send(execution, route)
    const miss = (): Error => {
      this.#host.count('miss', statement)
      return scope.miss(new MissError(this.#describeMiss(execution)), false)
    }
    return { answer: yield* mode === 'verify' ? verify(execution, { send, miss }) : send(), origin: 'database' }
  }

  /** Fails a scope that cannot go on from the file. In `auto` it will be recorded, if there is a database. */
  *refuse(error: Error, scope: BaseScope, connection: RealConnection): Flow<Error> {
    if (scope.settings.mode !== 'auto') return scope.miss(error, false)
    try {
      yield* connection.open()
    } catch (failure) {
      return scope.miss(explained(failure, () => error.message) as Error, false)
    }
    return scope.miss(error, true)
  }

  *#replay(execution: Pending, route: Route): Flow<Answer | undefined> {
    const { statement, scope } = execution
    const { scripts } = this.#host
    const { mode } = scope.settings
    const populated = scripts.populated(statement)
    if (populated) {
      if (!route.synchronous) yield scope.queue.wait({ position: -1 })
      return this.#hit(statement, populated)
    }
    const mustWrite = (): boolean =>
      !scope.isFinal && statement.shape.kind !== 'read' && route.database.isLiveFor(scope)
    if (mode === 'verify' || mustWrite()) return undefined
    const match = yield* scope.find(statement, route)
    // Another statement may have gone to the database while this one waited.
    if (mustWrite()) return undefined
    if (match) {
      const answer = this.#hit(statement, scope.take(match, execution))
      if (!route.signal?.aborted) return this.#owe(execution, route, answer)
      execution.abandoned = true
      throw route.signal.reason
    }
    const scripted = scripts.legacy(statement) ?? scope.findConstant(statement)
    if (scripted) return this.#hit(statement, scripted)
    if (!isControl(statement.shape) || !scope.succeedsUnrecorded(statement)) return undefined
    return this.#owe(execution, route, statement.adapt(EMPTY_ANSWER) as Answer)
  }

  #hit(statement: Statement, answer: Answer): Answer {
    this.#host.count('hit', statement)
    return answer
  }

  #owe(execution: Pending, { database }: Route, answer: Answer): Answer {
    const { scope } = execution
    execution.answer = answer
    // A set-up hook that can only replay may be followed by a test that opts out, and needs its rows.
    if (!scope.isFinal || (scope.isSetUp && scope.name !== undefined)) database.owe(execution)
    return answer
  }

  *#send(execution: Pending, { asked, database, signal }: Route): Flow<Answer> {
    const { scope, connection } = execution
    const stored = scope.settings.mode !== 'passthrough'
    try {
      if (stored) checkStatementSize(asked.sql, asked.args)
      const answer = yield* database.send(execution)
      if (stored) checkAnswerSize(answer)
      execution.answer = this.#host.redactor?.hideAnswer(asked, answer) ?? answer
      return answer
    } catch (error) {
      if (signal?.aborted && execution.live) {
        Object.assign(execution, { answer: NO_ANSWER, abandoned: true })
        throw signal.reason
      }
      const isUnreachable =
        !connection.isOpen && !execution.live && (!(error instanceof SqlCacheError) || isSpawnError(error))
      if (isUnreachable && scope.settings.mode === 'auto') explained(error, () => this.#describeMiss(execution))
      scope.interrupt(error as Error, !isUnreachable)
      throw error
    }
  }

  #describeMiss({ statement, scope }: Pending): string {
    const { scripts, store } = this.#host
    const scripted = scripts.all()
    return describeMiss(statement, {
      player: scope.player,
      scripted,
      isExpired: (recording) => (scripted.includes(recording) ? scripts : scope).isExpired(recording),
      scope: scope.name,
      path: relative(process.cwd(), store.pathOf(scope.file)),
      callSite: callSite(),
      repeatable: scope.settings.repeatable,
      ...scope.notesOn(statement),
    })
  }
}

const isSpawnError = ({ code }: SqlCacheError): boolean => code === 'SQL_CACHE_SPAWN'

/** Adds to a driver's failure to connect why the database was needed at all. */
function explained(error: unknown, why: () => string): unknown {
  if (!isNativeError(error) || error.message.includes(NEEDED)) return error
  const before = error.message
  error.message = `${before}\n\n${NEEDED} ${why()}`
  if (before) error.stack = error.stack?.replace(before, () => error.message) ?? ''
  return error
}
