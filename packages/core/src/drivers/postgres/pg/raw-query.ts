import { LimitError } from '../../../model/limits.js'
import type { Value } from '../../../model/value.js'
import type { Field } from '../columns.js'
import { toSent } from './arguments.js'
import type { PgClient, QueryClass } from './types.js'

/** A statement, with all that decides how pg sends it. */
export interface Sending {
  readonly sql: string
  readonly args: readonly Value[]
  readonly extended: boolean
  readonly name?: string | undefined
  readonly binary?: boolean | undefined
  readonly timeout?: number | undefined
  /** Set for a cursor, whose rows may never end. */
  readonly cursor?: boolean | undefined
}

export interface Reply {
  fields: Field[]
  readonly rows: Value[][]
  tag: string | undefined
}

export interface Received {
  readonly replies: readonly Reply[]
  readonly failure: Error | undefined
}

interface Syncing {
  sync(): void
}

type RawQueryClass = new (real: PgClient, sending: Sending, done: (received: Received) => void) => object

const MAX_CURSOR_ROWS = 1_000_000

const rawQueries = new WeakMap<QueryClass, RawQueryClass>()

/** Runs a statement on a real client, and gives what the server said before any parser has seen it. */
export function sendRaw(real: PgClient, sending: Sending): Promise<Received> {
  const { Query } = real.constructor as unknown as { Query: QueryClass }
  const RawQuery = rawQueries.get(Query) ?? rawQueryClass(Query)
  rawQueries.set(Query, RawQuery)
  return new Promise((resolve) => real.query(new RawQuery(real, sending, resolve)))
}

function rawQueryClass(Query: QueryClass): RawQueryClass {
  return class RawQuery extends Query {
    readonly #real: PgClient
    readonly #sending: Sending
    readonly #replies: Reply[] = []
    #open: Reply | undefined
    #overflow: Error | undefined

    constructor(real: PgClient, sending: Sending, done: (received: Received) => void) {
      const { sql, args, name } = sending
      // Given an object in place of the text, pg would copy it slowly.
      super(sql, args.map(toSent))
      this.#real = real
      this.#sending = sending
      // Catching up can put the statements of several clients on one connection, where their names may clash.
      if (name !== undefined && (real.connection.parsedStatements[name] ?? sql) === sql) this.name = name
      if (sending.extended) this.queryMode = 'extended'
      if (sending.cursor) this.rows = MAX_CURSOR_ROWS
      if (sending.binary) this.binary = true
      this.query_timeout = sending.timeout
      this.callback = (failure) => done({ replies: this.#replies, failure: failure ?? this.#overflow })
    }

    override handleRowDescription({ fields }: { fields: Field[] }): void {
      this.#current().fields = fields
    }

    override handleDataRow({ fields }: { fields: readonly unknown[] }): void {
      this.#current().rows.push(fields as Value[])
    }

    override handleCommandComplete({ text }: { text: string }, connection: object): void {
      this.#current().tag = text
      this.#open = undefined
      this.#sync(connection)
    }

    override handlePortalSuspended(connection: object): void {
      this.#overflow = new LimitError(
        `A cursor is recorded whole, and this one has ${MAX_CURSOR_ROWS} rows or more. Give it a LIMIT:\n  ${this.text}`,
      )
      this.#sync(connection)
    }

    override handleError(error: unknown, connection: object): void {
      if (this.#real._queryable) this.#sync(connection)
      super.handleError(error, connection)
    }

    #current(): Reply {
      if (!this.#open) {
        this.#open = { fields: [], rows: [], tag: undefined }
        this.#replies.push(this.#open)
      }
      return this.#open
    }

    #sync(connection: object): void {
      if (this.#sending.cursor) (connection as Syncing).sync()
    }
  }
}
