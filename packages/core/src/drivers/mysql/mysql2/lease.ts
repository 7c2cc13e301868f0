import { AsyncLocalStorage } from 'node:async_hooks'
import type { Answer } from '../../../model/answer.js'
import type { Awaitable, Connection as Cached, Request, Source } from '../../../model/driver.js'
import { isPromiseLike } from '../../../model/flow.js'
import { setupOf } from '../../setup.js'
import { retire } from './driver.js'
import { Setups } from './setups.js'
import { type Connection, called } from './types.js'

/** The connection whose 'connection' listeners are running, through all that they go on to do. */
export const settingUp: AsyncLocalStorage<Connection> = new AsyncLocalStorage()

const LOCAL_FILE = /^\s*load\s+(?:data|xml)\s+(?:\w+\s+)?local\s+infile\b/i

/** A stand-in's hold on the cache's connection, which a pooled one gives back each time that it is released. */
export class Lease {
  readonly #source: Source<Connection>
  readonly #closed: () => Awaitable<void>
  readonly #setups = new Setups()
  #real: Connection | undefined
  #formerReal: Connection | undefined
  #cached: Cached<Connection> | undefined
  #returning: Promise<void> | undefined
  #closing: Promise<void> | undefined

  constructor(source: Source<Connection>, closed: () => Awaitable<void> = () => {}) {
    this.#source = source
    this.#closed = closed
  }

  /** The real connection, from its first statement until it is given back. */
  get real(): Connection | undefined {
    return this.#real
  }

  run(asked: Request<Connection>, wrapped: Connection): Awaitable<Answer> {
    const setup = setupOf(wrapped) ?? (settingUp.getStore() === wrapped ? { setup: true } : undefined)
    const sendSetup = setup && this.#setups.add(asked)
    const sender = (held: Cached<Connection>) => async (real: Connection) => {
      // Catching up sends a statement long after its connection has gone back.
      if (held === this.#cached) this.#real = real
      if (sendSetup) return sendSetup(real)
      await this.#setups.apply(real)
      return asked.send(real)
    }
    return this.#use((cached) => {
      const send = sender(cached)
      if (LOCAL_FILE.test(asked.sql)) return cached.passThrough('LOAD DATA LOCAL', send)
      return cached.run({ ...asked, ...setup, send, wrapped })
    })
  }

  prepare(sql: string): () => void {
    this.#cached ??= this.#source.connect()
    return this.#cached.prepare(sql)
  }

  reset(): Awaitable<unknown> {
    const send = async (real: Connection): Promise<Answer> => {
      await called((done) => real.reset(done))
      return { results: [{ columns: [], rows: [] }] }
    }
    const request = { sql: 'RESET CONNECTION', args: [], traits: {}, timeText: String, send }
    return this.#use((cached) => cached.run(request))
  }

  changeUser(options: object): Awaitable<unknown> {
    return this.#use((cached) =>
      cached.passThrough('changeUser()', (real) => called((done) => real.changeUser(options, done))),
    )
  }

  giveBack(): Promise<void> | undefined {
    const released = this.#afterReturn(() => {
      const cached = this.#cached
      this.#cached = undefined
      this.#formerReal = this.#real ?? this.#formerReal
      this.#real = undefined
      return cached?.release()
    })
    if (!isPromiseLike(released)) return undefined
    const returning = Promise.resolve(released).finally(() => {
      if (this.#returning === returning) this.#returning = undefined
    })
    this.#returning = returning
    return returning
  }

  /** With `abruptly`, the real connection is cut and so never goes back to its pool. */
  close(abruptly: boolean): Promise<void> {
    if (abruptly && this.#real) this.#real.destroy()
    else if (abruptly && this.#formerReal) retire(this.#formerReal)
    this.#closing ??= Promise.resolve(this.giveBack()).finally(this.#closed)
    return this.#closing
  }

  #use<T>(work: (cached: Cached<Connection>) => Awaitable<T>): Awaitable<T> {
    return this.#afterReturn(() => {
      this.#cached ??= this.#source.connect()
      return work(this.#cached)
    })
  }

  // Waiting for the last real connection to go back makes it the one that the pool hands out next, session and all.
  #afterReturn<T>(work: () => Awaitable<T>): Awaitable<T> {
    return this.#returning ? this.#returning.then(work, work) : work()
  }
}
