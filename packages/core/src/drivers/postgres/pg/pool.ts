import { AsyncResource } from 'node:async_hooks'
import { emitOnBoth, tieToPool } from '../../pool-wrappers.js'
import { duringSetup, listenerSetup } from '../../setup.js'
import { basePrototype, withoutSubclass, withSubclass } from '../../subclass.js'
import { settle } from './callbacks.js'
import { type Shared, wrapClient } from './connection.js'
import { clientBase } from './driver.js'
import { facade } from './facade.js'
import type { Callback, PgClient, PgPool, PoolClient, PoolOptions } from './types.js'

/**
 * A second pool with the options of `real`, whose clients are wrapped ones. pg's own code runs it, so its limits,
 * queue, counts and events are the live ones.
 */
export function wrapPool(real: PgPool, shared: Shared): PgPool {
  const base = basePrototype(real, '_pulseQueue')
  const plain = withoutSubclass(real, base)
  const state: PgPool = Reflect.construct(base.constructor, [real.options, real.Client])
  markSetup(state.options)
  const untie = tieToPool(real, { closeIdle, close })
  let closing: Promise<void> | undefined
  let endCalled = false

  function connect(): Promise<PoolClient> {
    return new Promise((resolve, reject) => {
      // With an idle client, pg-pool only joins the queue, and moves it on the next tick. Fake timers hold that back.
      if (pool._idle.length > pool.waitingCount && !pool.ending) {
        pool._pendingQueue.push({ callback: (error, client) => (client ? resolve(client) : reject(error)) })
      } else resolve(plain.connect.call(pool))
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

  function closeIdle(): void {
    for (const { client } of [...pool._idle]) pool._remove(client)
  }

  function close(): Promise<void> {
    closing ??= base.end.call(pool).then(() => {
      untie()
      shared.source.close()
    })
    return closing
  }

  async function end(): Promise<void> {
    if (endCalled) throw new Error('Called end on pool more than once')
    endCalled = true
    await close()
    if (!real.ending) await plain.end()
  }

  const isHeard = (event: string): boolean => plain.listenerCount(event) + pool.listenerCount(event) > 0

  const pool: PgPool = facade(real, {
    ...state,
    Client: new Proxy(real.Client, { construct: (_, [options]) => pooledClient(modelClient(real, options), shared) }),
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
      const emit = (): boolean => emitOnBoth(plain, pool, event, payload)
      return event === 'connect' && isHeard(event) ? listenerSetup(payload[0] as PgClient, emit) : emit()
    },
  })
  return withSubclass(pool, real, base)
}

function ignore(): void {}

function submit(client: PgClient, submittable: unknown): Promise<unknown> {
  return new Promise((resolve, reject) => {
    client.query(submittable, (error: unknown, result: unknown) => (error ? reject(error) : resolve(result)))
  })
}

function markSetup(options: PoolOptions): void {
  const { onConnect, verify } = options
  if (onConnect) options.onConnect = (client) => duringSetup(client, () => onConnect.call(options, client))
  if (verify) options.verify = (client, done) => listenerSetup(client, () => verify.call(options, client, done))
}

/** One of the pool's clients, which is never connected. A custom `stream` may open its socket as soon as it is made. */
export function modelClient(pool: PgPool, options: object): PgClient {
  // pg reads only own properties beside a connection string, and the pool has made the password non-enumerable.
  const { stream: _, ...settings } = Object.getOwnPropertyDescriptors(options as { stream?: unknown })
  return new pool.Client(Object.defineProperties({}, settings))
}

/** What a subclass's `connect` sends is set-up, since any test may be the one that makes the pool grow. */
function pooledClient(model: PgClient, shared: Shared): PgClient {
  const client = wrapClient(model, shared)
  const { connect } = client
  if (model.connect === clientBase(model).connect) return client
  client.connect = (callback) => {
    const afterwards = callback && AsyncResource.bind(callback)
    return listenerSetup(client, () => connect.call(client, afterwards))
  }
  return client
}
