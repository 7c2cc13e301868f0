import { calledFrom, callSite } from '../../../model/call-site.js'
import type { Source } from '../../../model/driver.js'
import { markWrapped } from '../../wrapped.js'
import { StandIn } from './connection.js'
import { isOpen } from './driver.js'
import { Lease, settingUp } from './lease.js'
import type { PoolClasses } from './library.js'
import { type Callback, type Connection, called, type Pool } from './types.js'

interface Waiter {
  resolve(connection: Connection | Promise<Connection>): void
  reject(error: unknown): void
}

const refusal = (message: string, code?: string): Error => Object.assign(new Error(message), code ? { code } : {})

/**
 * Makes one of mysql2's own pools, which hands out stand-ins under the real pool's limits. mysql2's own bookkeeping
 * would open sockets, wait on process.nextTick and lose the caller's async context.
 */
export class StandInPool {
  readonly pool: Pool
  readonly #real: Pool
  readonly #classes: PoolClasses
  readonly #source: Source<Connection>
  readonly #leases = new Map<Connection, Lease>()
  readonly #free: Connection[] = []
  readonly #waiting: Waiter[] = []
  #ended: Promise<void> | undefined

  constructor(real: Pool, classes: PoolClasses, source: Source<Connection>) {
    this.#real = real
    this.#classes = classes
    this.#source = source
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
    })
  }

  async #acquire(): Promise<Connection> {
    const { connectionLimit, queueLimit, waitForConnections } = this.#real.config
    if (this.pool._closed) throw refusal('Pool is closed.')
    const hasRoom = connectionLimit === 0 || this.#leases.size < connectionLimit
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
    const lease = new Lease(this.#source)
    const create = (options: { config: object }) => new this.#classes.PoolConnection(this.pool, options)
    const { connection } = new StandIn(create, this.#real.config.connectionConfig, lease)
    this.#leases.set(connection, lease)
    if (this.pool.listenerCount('connection') > 0) {
      settingUp.run(connection, () => this.pool.emit('connection', connection))
    }
    return connection
  }

  #release(connection: Connection): void {
    const lease = this.#leases.get(connection)
    if (!lease) return
    lease.giveBack()?.catch(() => {})
    const waiter = this.#waiting.shift()
    if (waiter) {
      waiter.resolve(Promise.resolve().then(() => Object.assign(connection, { _released: false })))
    } else {
      this.#free.push(connection)
      this.pool.emit('release', connection)
    }
  }

  #remove(connection: Connection): void {
    this.#leases.delete(connection)
    if (this.#free.includes(connection)) this.#free.splice(this.#free.indexOf(connection), 1)
    this.#waiting.shift()?.resolve(this.#acquire())
  }

  async #end(): Promise<void> {
    this.pool._closed = true
    for (const waiter of this.#waiting.splice(0)) waiter.reject(refusal('Pool is closed.'))
    const { end } = this.#classes.Connection.prototype
    const open = [...this.#leases.keys()].filter(isOpen)
    try {
      await Promise.all(open.map((connection) => called((done) => end.call(connection, done))))
      this.#source.close()
    } finally {
      await called((done) => this.#real.end(done))
    }
  }
}
