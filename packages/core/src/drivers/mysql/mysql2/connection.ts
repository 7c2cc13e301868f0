import { EventEmitter } from 'node:events'
import type { Answer } from '../../../model/answer.js'
import type { Awaitable, Source } from '../../../model/driver.js'
import { UnsupportedError } from '../../../model/errors.js'
import { isPromiseLike } from '../../../model/flow.js'
import { Lease } from '../../lease.js'
import { markWrapped } from '../../wrapped.js'
import type { Session } from '../fields.js'
import { fail, later, type Receiver, reply } from './deliver.js'
import { asIfConnected, unplugged } from './library.js'
import { PreparedStatements } from './prepared.js'
import { isTimeout, RESET, start, toRequest } from './request.js'
import { connectionLost } from './send.js'
import {
  type Callback,
  type Command,
  type Config,
  type Connection,
  called,
  type PacketClass,
  type PrepareCommand,
  type StatementCommand,
} from './types.js'

const LEASE = { dialect: 'mysql', idOf: (real: Connection) => real.threadId } as const

/**
 * Makes one of mysql2's own connections, with no socket, and answers its commands from the cache. Its whole interface,
 * formatting, decoding and streams are therefore mysql2's.
 */
export class WrappedConnection implements Receiver {
  readonly connection: Connection
  session: Session
  /** Set while the last statement is one that timed out, with which a real connection may still be busy. */
  timedOut = false
  Packet!: PacketClass
  resumed: Promise<void> | undefined
  readonly #source: Source<Connection>
  readonly #closed: (() => void) | undefined
  readonly #prepared = new PreparedStatements((sql) => this.#lease.connection().prepare(sql))
  #lease: Lease<Connection>
  #closing: Promise<void> | undefined
  #replies: Promise<void> = Promise.resolve()
  #resume: (() => void) | undefined
  #written: string | undefined
  /** Tells the application's own `prepare()` from the one that `execute()` does for itself. */
  #preparing = false

  constructor(
    create: (options: { config: object }) => Connection,
    config: Config,
    source: Source<Connection>,
    closed?: () => void,
  ) {
    const connection = create({ config: unplugged(config) })
    const { format, prepare, close } = connection
    this.connection = connection
    this.session = { database: config.database, characterSet: config.charsetNumber }
    this.#source = source
    this.#closed = closed
    this.#lease = new Lease(source, LEASE)

    Object.defineProperty(connection, 'threadId', { get: () => this.#lease.sessionId.read() })
    Object.assign(markWrapped(asIfConnected(connection, config)), {
      addCommand: (command: Command) => this.#add(command),
      writePacket: (packet: object) => {
        this.Packet = packet.constructor as PacketClass
      },
      format: (sql: string, ...rest: [unknown, boolean?]) => {
        this.#written = sql
        return format.call(connection, sql, ...rest)
      },
      prepare: (...args: unknown[]) => {
        this.#preparing = true
        try {
          return prepare.apply(connection, args)
        } finally {
          this.#preparing = false
        }
      },
      connect: (callback?: Callback) => later(() => callback?.(null, connection)),
      changeUser: (options: object, callback?: Callback) =>
        typeof options === 'function' ? this.#changeUser({}, options as Callback) : this.#changeUser(options, callback),
      pause: () => {
        this.resumed ??= new Promise((resolve) => {
          this.#resume = resolve
        })
      },
      resume: () => {
        this.resumed = undefined
        this.#resume?.()
      },
      close: () => {
        close.call(connection)
        this.#lease.abort(connectionLost())
        this.#lease.real?.destroy()
        this.#close().catch(() => {})
      },
    })
  }

  /** Starts a new session, once the commands so far are done. */
  renew(): void {
    const lease = this.#lease
    this.#lease = new Lease(this.#source, LEASE)
    lease.release().catch(() => {})
  }

  #add(command: Command): Command {
    const kind = command.constructor.name
    if (kind === 'Query' || kind === 'Execute') this.#statement(command as StatementCommand)
    else if (kind === 'Prepare') this.#prepare(command as PrepareCommand)
    else if (kind === 'CloseStatement') this.#prepared.close((command as PrepareCommand).id)
    else if (kind === 'Ping') this.#settle(command, () => {})
    else if (kind === 'ResetConnection') this.#settle(command, () => this.#lease.run(RESET, this.connection))
    else if (kind === 'Quit') this.#quit(command)
    else
      throw new UnsupportedError(`mysql2's ${kind} command cannot be recorded. Use a connection that is not wrapped.`)
    return command
  }

  /** Asks at once, so that the cache sees the caller's scope and order, and replies when earlier commands are done. */
  #inOrder<T>(command: Command, ask: () => Awaitable<T>, answer: (value: T) => Awaitable<void>): void {
    let asked: Awaitable<T>
    try {
      asked = ask()
    } catch (error) {
      asked = Promise.reject(error)
    }
    if (isPromiseLike(asked)) asked.then(undefined, () => {})
    this.#replies = this.#replies.then(async () => {
      try {
        this.timedOut = false
        await answer(isPromiseLike(asked) ? await asked : asked)
      } catch (error) {
        this.timedOut = isTimeout(error)
        // First, so that the end of the command cannot release a dead connection to the next caller.
        if ((error as { fatal?: boolean } | undefined)?.fatal) later(() => this.#lost(error))
        fail(command, error)
      }
    })
  }

  #settle(command: Command, ask: () => Awaitable<unknown>): void {
    this.#inOrder(command, ask, () =>
      later(() => {
        command.onResult?.(null)
        command.emit('end')
      }),
    )
  }

  #statement(command: StatementCommand): void {
    const written = this.#written
    this.#written = undefined
    const ask = (): Awaitable<Answer> => {
      const { timeout } = command
      start(command, this.connection)
      const circumstances = { session: this.session, signal: this.#lease.signal, timeout, earlier: this.#replies }
      return this.#lease.run(toRequest(this.connection, command, written, circumstances), this.connection)
    }
    this.#inOrder(command, ask, (answer) => reply(command, answer, this))
  }

  #prepare(command: PrepareCommand): void {
    const done = (): void => later(() => command.prepareDone(this.connection))
    if (this.#preparing) this.#inOrder(command, () => this.#prepared.open(command), done)
    else this.#prepared.openImplicitly(command, this.connection)
  }

  #changeUser(options: object, callback: Callback | undefined): Command {
    const command = Object.assign(new EventEmitter(), { onResult: callback ?? (() => {}) }) as unknown as Command
    const change = async (real: Connection): Promise<void> => {
      await called((done) => real.changeUser(options, done))
      const { user, database, charsetNumber } = real.config
      Object.assign(this.connection.config, { user, database, charsetNumber })
      this.session = { database, characterSet: charsetNumber }
    }
    this.#settle(command, () => this.#lease.passThrough('changeUser()', change))
    return command
  }

  #quit(command: Command): void {
    const closed = this.#replies.then(() => {
      Object.assign(this.connection, { _closing: true })
      return this.#close()
    })
    this.#settle(command, () => closed)
    void this.#replies.then(() => later(() => this.connection.emit('end')))
  }

  #close(): Promise<void> {
    this.#closing ??= this.#lease.release().finally(this.#closed)
    return this.#closing
  }

  // As mysql2 does when a socket fails: a pool forgets the connection, and later commands are refused.
  #lost(error: unknown): void {
    if (this.connection.listenerCount('error') > 0) this.connection.emit('error', error)
    this.connection.close()
  }
}
