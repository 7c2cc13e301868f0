import type { Answer } from '../../../model/answer.js'
import type { Awaitable, Inexact, Source } from '../../../model/driver.js'
import { UnsupportedError } from '../../../model/errors.js'
import { andThen } from '../../and-then.js'
import { Lease, type LeaseRequest } from '../../lease.js'
import type { TimeLimit } from '../../time-limit.js'
import { type AdaptingRequest, adaptAnswer, BINARY } from '../adapt.js'
import { likelyCommand, unrecordable } from '../command-tag.js'
import { noticesOf } from '../notices.js'
import type { Parsers, UserTypes } from '../user-types.js'
import { toArgument, toCursorArgument } from './arguments.js'
import { deliver, toNotice } from './deliver.js'
import { type Listener, listenTo } from './driver.js'
import type { Library } from './library.js'
import { Portal } from './portal.js'
import type { Sending } from './raw-query.js'
import { send } from './send.js'
import { statusAfter, type TransactionStatus } from './transaction-status.js'
import type { PgClient, PgQuery, Submittable } from './types.js'
import { Unplugged } from './unplugged.js'

/** The way to a wrapped client's listeners. */
export interface Events {
  readonly emit: Listener
  client(): PgClient
}

/** Answers the queries and cursors of one wrapped client. */
export class Requester {
  status: TransactionStatus = 'I'
  readonly lease: Lease<PgClient>
  readonly #library: Library
  readonly #userTypes: UserTypes<PgClient>
  readonly #events: Events
  readonly #unplugged = new Unplugged()
  readonly #closers: (() => void)[] = []
  /** A cursor whose error the real transaction has met, though the application stopped short of it. */
  #overrun: string | undefined

  constructor(source: Source<PgClient>, library: Library, userTypes: UserTypes<PgClient>, events: Events) {
    this.lease = new Lease(source, {
      dialect: 'postgres',
      idOf: (real) => real.processID,
      onReal: (real) => listenTo(real, events.emit),
    })
    this.#library = library
    this.#userTypes = userTypes
    this.#events = events
  }

  /** Runs a query. It throws what is not the database's own error. */
  answer(query: PgQuery): Awaitable<Answer> {
    const { name, text, values } = query
    // Only an unusual query needs pg's own checks.
    if (name || typeof text !== 'string' || (values && !Array.isArray(values))) this.#check(query)
    const extended = query.requiresPreparation()
    const sending: Sending = {
      sql: this.#textOf(query),
      args: values ? [...values].map((value) => toArgument(value, this.#library)) : [],
      extended,
      name: name || undefined,
      binary: extended && query.binary,
      timeout: query.query_timeout,
    }
    return this.#run(sending, query)
  }

  /** Tells a query of its answer, as a real client does. */
  deliver(query: PgQuery, answer: Answer): void {
    deliver(query, answer, this.#textOf(query), this.#library, this.#unplugged)
  }

  /** Runs a pg-cursor's statement whole, and lets the cursor page through the answer. */
  cursor(cursor: Submittable, { text: sql = '', values }: PgQuery): Promise<void> {
    const args = (values ?? []).map((value) => toCursorArgument(value, this.#library))
    const before = this.status
    const run = async () => await this.#run({ sql, args, extended: true, cursor: true }, cursor)
    const portal = new Portal(cursor, sql, run(), this.#library)
    cursor.submit(portal)
    return portal.ended.then((shortOfError) => {
      if (shortOfError && before === 'T') this.#overrun = sql
    })
  }

  /** Hands any other submittable, such as a COPY stream, to the real client. */
  passThrough(submittable: Submittable & { text?: unknown }): Awaitable<void> {
    const { text } = submittable
    const what = (typeof text === 'string' && unrecordable(text)) || `A submittable (${submittable.constructor.name})`
    return this.lease.passThrough(what, (real) => void real.query(submittable))
  }

  async end(): Promise<void> {
    for (const close of this.#closers.splice(0)) close()
    await this.lease.release()
  }

  #check(query: PgQuery): void {
    const isNew = query.name && this.#unplugged.parsedStatements[query.name] === undefined
    const refusal = query.submit(this.#unplugged)
    if (refusal) throw refusal
    if (isNew) this.#closers.push(this.lease.connection().prepare(this.#textOf(query)))
  }

  #textOf({ name, text }: PgQuery): string {
    return (name ? this.#unplugged.parsedStatements[name] : text) ?? ''
  }

  #run(sending: Sending, reader: Submittable): Awaitable<Answer> {
    const { sql, args } = sending
    this.#checkOverrun(sql)
    const parsers: Parsers = (oid) => reader._result?._types?.getTypeParser(oid, 'text')
    const client = this.#events.client()
    const notices = client.listenerCount('notice') > 0
    const timeout = sending.timeout || client.connectionParameters.query_timeout
    const request: LeaseRequest<PgClient> & Pick<AdaptingRequest<PgClient>, 'adapt'> = {
      sql,
      args,
      send: async (real, instead) =>
        await this.#userTypes.store(
          await send(real, instead ? { ...sending, ...instead } : sending, notices),
          real,
          parsers,
        ),
      adapt: (answer) => this.#adapt(answer, sending, parsers),
      unrecordable: unrecordable(sql),
      timeLimit: timeout ? timeLimit(timeout) : undefined,
    }
    return andThen(this.lease.run(request, client), (answer) => this.#note(sending, answer))
  }

  #adapt(stored: Answer, { binary, extended }: Sending, parsers: Parsers): Answer | Inexact {
    if (extended && stored.results.length > 1)
      return { inexact: 'it was recorded as a script, which cannot be prepared' }
    const answer = adaptAnswer(stored, binary ? BINARY : undefined)
    return 'inexact' in answer ? answer : this.#userTypes.check(answer, parsers)
  }

  #note(sending: Sending, answer: Answer): Answer {
    const { sql } = sending
    this.status = statusAfter(this.status, sql, answer)
    this.#userTypes.observe(sql, answer, (real) => send(real, sending))
    for (const notice of noticesOf(answer)) this.#events.emit('notice', toNotice(notice, this.#library))
    return answer
  }

  #checkOverrun(sql: string): void {
    if (this.#overrun === undefined) return
    if (likelyCommand(sql) === 'ROLLBACK') this.#overrun = undefined
    else {
      throw new UnsupportedError(
        'A cursor is recorded whole, and this one failed on a row that was never read, which aborted its ' +
          `transaction. Give it a LIMIT, or read it outside the transaction:\n  ${this.#overrun}`,
      )
    }
  }
}

function timeLimit(milliseconds: number): TimeLimit {
  const message = 'Query read timeout'
  return {
    milliseconds,
    error: () => new Error(message),
    isExpiry: (failure) => (failure as Error).message === message,
  }
}
