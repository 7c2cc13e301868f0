import { EMPTY_ANSWER } from '../../../model/answer.js'
import { calledFrom, callSite } from '../../../model/call-site.js'
import type { Source } from '../../../model/driver.js'
import { emitOnBoth, tieToPool } from '../../pool-wrappers.js'
import { listenerSetup } from '../../setup.js'
import { withoutSubclass, withSubclass } from '../../subclass.js'
import { markWrapped } from '../../wrapped.js'
import { WrappedConnection } from './connection.js'
import { isOpen } from './driver.js'
import type { PoolClasses } from './library.js'
import { type Callback, type Connection, called, type Pool } from './types.js'

interface Waiter {
  resolve(connection: Connection | Promise<Connection>): void
  reject(error: unknown): void
}

const refusal = (message: string, code?: string): Error => Object.assign(new Error(message), code ? { code } : {})

/**
 * Makes one of mysql2's own pools, which hands out wrapped connections under the real pool's limits. mysql2's own bookkeeping
 * would open sockets, wait on process.nextTick and lose the caller's async context.
 */
export class WrappedPool {
  readonly pool: Pool
  readonly #real: Pool
  readonly #classes: PoolClasses
  readonly #source: Source<Connection>
  readonly #untie: () => void
  readonly #all = new Map<Connection, WrappedConnection>()
  readonly #free: Connection[] = []
  readonly #waiting: Waiter[] = []
  #closing: Promise<void> | undefined
  #ended: Promise<void> | undefined

  constructor(real: Pool, classes: PoolClasses, source: Source<Connection>) {
    const base = classes.Pool.prototype
    this.#real = withoutSubclass(real, base)
    this.#classes = classes
    this.#source = source
    this.#untie = tieToPool(real, { closeIdle: () => this.#closeIdle(), close: () => this.#close() })
    this.pool = Object.assign(markWrapped(new classes.Pool({ config: { connectionConfig: {} } })), {
      config: real.config,
      getConnection: (callback: Callback<Connection>) => {
        // The pool's own `query` and `execute` issue their statement from this callback.
        const site = source.observed ? callSite() : undefined
        void this.#acquire().then((connection) => calledFrom(site, () => callback(null, connection)), callback)
      },
      releaseConnection: (connection: Connection) => this.#release(connection),
      _removeConnection: (connection: Connection) => this.#remove(connection),
      end: (callback?: Callback) => {
        this.#ended ??= this.#end()
        void this.#ended.then(() => callback?.(undefined), callback)
      },
      emit: (event: string, ...payload: unknown[]) => emitOnBoth(this.#real, this.pool, event, payload),
    })
    withSubclass(this.pool, real, base)
  }

  async #acquire(): Promise<Connection> {
    const { connectionLimit, queueLimit, waitForConnections } = this.#real.config
    if (this.pool._closed) throw refusal('Pool is closed.')
    const hasRoom = connectionLimit === 0 || this.#all.size < connectionLimit
    const connection = this.#free.pop() ?? (hasRoom ? this.#create() : undefined)
    if (connection) {
      this.pool.emit('acquire', connection)
      return Object.assign(connection, { _released: false })
    }
    if (!waitForConnections) throw refusal('No connections available.', 'POOL_CONNLIMIT')
    if (queueLimit && this.#waiting.length >= queueLimit) throw refusal('Queue limit reached.', 'POOL_ENQUEUELIMIT')
    this.pool.emit('enqueue')
    return new Promise((resolve, reject) => this.#waiting.push({ resolve, reject }))
  }

  #create(): Connection {
    const create = (options: { config: object }) => new this.#classes.PoolConnection(this.pool, options)
    const wrapped = new WrappedConnection(create, this.#real.config.connectionConfig, this.#source)
    const { connection } = wrapped
    this.#all.set(connection, wrapped)
    const heard = this.#real.listenerCount('connection') > 0
    if (heard || this.pool.listenerCount('connection') > 0) {
      // Earlier releases left the real pool's listeners out of their files.
      listenerSetup(connection, () => this.pool.emit('connection', connection), heard ? EMPTY_ANSWER : undefined)
    }
    return connection
  }

  #release(connection: Connection): void {
    const wrapped = this.#all.get(connection)
    if (wrapped?.timedOut) connection.destroy()
    if (!wrapped || wrapped.timedOut) return
    if (this.#real.config.resetOnRelease) wrapped.renew()
    const waiter = this.#waiting.shift()
    if (waiter) {
      waiter.resolve(Promise.resolve().then(() => Object.assign(connection, { _released: false })))
    } else {
      this.#free.push(connection)
      this.pool.emit('release', connection)
    }
  }

  #remove(connection: Connection): void {
    this.#all.delete(connection)
    if (this.#free.includes(connection)) this.#free.splice(this.#free.indexOf(connection), 1)
    this.#waiting.shift()?.resolve(this.#acquire())
  }

  #closeIdle(): void {
    for (const connection of [...this.#free]) connection.destroy()
  }

  #close(): Promise<void> {
    this.pool._closed = true
    for (const waiter of this.#waiting.splice(0)) waiter.reject(refusal('Pool is closed.'))
    const { end } = this.#classes.Connection.prototype
    const endOne = (connection: Connection) => called((done) => end.call(connection, done))
    this.#closing ??= Promise.all([...this.#all.keys()].filter(isOpen).map(endOne)).then(() => {
      this.#untie()
      this.#source.close()
    })
    return this.#closing
  }

  async #end(): Promise<void> {
    try {
      await this.#close()
    } finally {
      await called((done) => this.#real.end(done))
    }
  }
}
