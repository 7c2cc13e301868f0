import { EventEmitter } from 'node:events'
import { duringSetup } from '../../setup.js'
import { settle } from './callbacks.js'
import { connecting, type Origin, wrapClient } from './connection.js'
import { facade } from './facade.js'
import { joinFamily } from './pool-wrappers.js'
import type { Callback, PgClient, PgPool, PoolClient, PoolOptions } from './types.js'

/**
 * A second pool with the options of `real`, whose clients are wrapped ones. pg's own code runs it, so its limits,
 * queue, counts and events are the live ones.
 */
export function wrapPool(real: PgPool, origin: Origin): PgPool {
  const base = basePrototype(real)
  const state: PgPool = Reflect.construct(base.constructor, [real.options, real.Client])
  markSetup(state.options)
  const leaveFamily = joinFamily(real, { shed, close })
  let closing: Promise<void> | undefined
  let endCalled = false

  function connect(): Promise<PoolClient> {
    return new Promise((resolve, reject) => {
      // With an idle client, pg-pool only joins the queue, and moves it on the next tick. Fake timers hold that back.
      if (pool._idle.length > pool.waitingCount && !pool.ending && real.connect === base.connect) {
        pool._pendingQueue.push({ callback: (error, client) => (client ? resolve(client) : reject(error)) })
      } else resolve(real.connect.call(pool))
      while (pool.waitingCount > 0 && pool._idle.length > 0 && !pool.ending) pool._pulseQueue()
    })
  }

  async function query(config: unknown, values: unknown): Promise<unknown> {
    const client = await pool.connect()
    let failure: unknown
    // A lost connection fails the statement too.
    client.on('error', ignore)
    try {
      const isSubmittable = typeof (config as { submit?: unknown } | undefined)?.submit === 'function'
      return await (isSubmittable ? submit(client, config) : client.query(config, values))
    } catch (error) {
      failure = error
      throw error
    } finally {
      client.off('error', ignore).release(failure)
    }
  }

  function shed(): void {
    for (const { client } of [...pool._idle]) pool._remove(client)
  }

  function close(): Promise<void> {
    closing ??= base.end.call(pool).then(() => {
      leaveFamily()
      origin.source.close()
    })
    return closing
  }

  async function end(): Promise<void> {
    if (endCalled) throw new Error('Called end on pool more than once')
    endCalled = true
    await close()
    if (!real.ending) await real.end()
  }

  const pool: PgPool = facade(real, {
    ...state,
    Client: function Client(options: object) {
      // A custom `stream` may open its socket as soon as a client is made.
      return wrapClient(new real.Client(withoutStream(options)), origin)
    },
    connect(callback?: Callback<PoolClient>) {
      if (!callback) return connect()
      return settle(connect(), (error, client) => callback(error, client, client?.release ?? ignore))
    },
    query(config: unknown, values?: unknown, callback?: Callback) {
      if (typeof config === 'function') {
        const refusal = new Error('Passing a function as the first parameter to pool.query is not supported')
        return settle(Promise.reject(refusal), config as Callback)
      }
      if (typeof values === 'function') return settle(query(config, undefined), values as Callback)
      return settle(query(config, values), callback)
    },
    end: (callback?: Callback) => settle(end(), callback),
    emit(event: string, ...payload: unknown[]): boolean {
      // Listeners on the real pool hear too, since an adapter wraps a pool out of the application's sight.
      const heard = real.listenerCount(event) > 0
      const own = pool.listenerCount(event) > 0 || (event === 'error' && !heard)
      if (!heard && !own) return false
      const emit = (): boolean => {
        if (heard) real.emit(event, ...payload)
        return (own && EventEmitter.prototype.emit.call(pool, event, ...payload)) || heard
      }
      return event === 'connect' ? connecting.run(payload[0] as PgClient, emit) : emit()
    },
  })
  return pool
}

function ignore(): void {}

function submit(client: PgClient, submittable: unknown): Promise<unknown> {
  return new Promise((resolve, reject) => {
    client.query(submittable, (error: unknown, result: unknown) => (error ? reject(error) : resolve(result)))
  })
}

/** The prototype of pg-pool's own class, under any subclasses. */
function basePrototype(pool: PgPool): PgPool {
  let prototype: PgPool = pool
  while ('_pulseQueue' in Object.getPrototypeOf(prototype)) prototype = Object.getPrototypeOf(prototype)
  return prototype
}

function markSetup(options: PoolOptions): void {
  const { onConnect, verify } = options
  if (onConnect) options.onConnect = (client) => duringSetup(client, () => onConnect.call(options, client))
  if (verify) options.verify = (client, done) => connecting.run(client, () => verify.call(options, client, done))
}

function withoutStream(options: object): object {
  return Object.create(options, { stream: { value: undefined } })
}
