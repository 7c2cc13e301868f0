import type { Source } from '../../../model/driver.js'
import { withSubclass } from '../../subclass.js'
import type { UserTypes } from '../user-types.js'
import { settle } from './callbacks.js'
import { clientBase } from './driver.js'
import { facade } from './facade.js'
import type { Library } from './library.js'
import { Requester } from './request.js'
import type { Callback, PgClient, PgQuery, Submittable } from './types.js'

/** What the clients of one pool share. */
export interface Shared {
  readonly source: Source<PgClient>
  readonly library: Library
  readonly userTypes: UserTypes<PgClient>
}

/**
 * A client that looks like `model` and shares its type parsers, but sends its statements to the cache. `own` is the
 * application's real client, where it wrapped one, which ends with it.
 */
export function wrapClient(model: PgClient, { source, library, userTypes }: Shared, own?: PgClient): PgClient {
  const base = clientBase(model)
  const requester = new Requester(source, library, userTypes, {
    client: () => client,
    emit(event, payload) {
      if (event === 'error') client._queryable = false
      const isHandled = event === 'error' && lease.real === own && model.listenerCount(event) > 1
      if (!isHandled || client.listenerCount(event) > 0) client.emit(event, payload)
    },
  })
  const { lease } = requester
  if (own?.processID) lease.sessionId.opened(own.processID)
  let connected = Boolean(model._connected || model._connecting)
  let ending: Promise<void> | undefined
  let running = 0

  async function connect(): Promise<PgClient> {
    if (connected) throw new Error('Client has already been connected. You cannot reuse a client.')
    lease.connection()
    connected = true
    await undefined
    client.emit('connect')
    return client
  }

  async function end(): Promise<void> {
    if (running > 0 && !model.pipeline) {
      lease.abort(new Error('Connection terminated'))
      // With a statement under way, this cuts the connection.
      void lease.real?.end()
    }
    await requester.end()
    if (own) source.close()
    await own?.end()
    if (connected) client.emit('end')
  }

  /** Readies a query for sending. */
  function admit(query: Submittable): void {
    if (!client._queryable) throw new Error('Client has encountered a connection error and is not queryable')
    if (client._ending) throw new Error('Client was closed and is not queryable')
    client.hasExecuted = true
    if (query._result) query._result._types ??= model._types
    if (model.binary) Object.assign(query, { binary: true })
  }

  /** Runs a query whose outcome is a promise. This is the hot path, where each further promise shows. */
  async function ask(query: PgQuery): Promise<unknown> {
    let outcome: Parameters<Callback> = []
    query.callback = (...given) => {
      outcome = given
    }
    running++
    try {
      admit(query)
      requester.deliver(query, await requester.answer(query))
    } finally {
      if (--running === 0) client.emit('drain')
    }
    if (outcome[0]) throw outcome[0]
    return outcome[1]
  }

  /** Runs anything that is told of its outcome, through a callback or its own events. */
  async function submit(query: Submittable): Promise<void> {
    let tell = (): void => {}
    running++
    try {
      admit(query)
      const cursor = cursorOf(query)
      if (cursor) await requester.cursor(query, cursor)
      else if (isQuery(query)) tell = requester.deliver.bind(requester, query, await requester.answer(query))
      else await requester.passThrough(query)
    } catch (failure) {
      // The caller has yet to add its listeners, and pg-copy-streams counts on having a callback.
      await undefined
      if (!isQuery(query)) query.callback ??= () => {}
      tell = () => query.handleError(failure, {})
    }
    running--
    tell()
    if (running === 0) client.emit('drain')
  }

  const client: PgClient = facade(model, {
    _ending: false,
    _queryable: true,
    get processID() {
      return connected ? lease.sessionId.read() : null
    },
    get secretKey() {
      return lease.real?.secretKey ?? null
    },
    get _connected() {
      return connected
    },
    get readyForQuery() {
      return connected ? running === 0 : undefined
    },
    getTransactionStatus: () => (connected ? requester.status : null),
    ref: () => lease.real?.ref(),
    unref: () => lease.real?.unref(),
    setTypeParser(oid: number, ...rest: unknown[]) {
      userTypes.add(oid)
      base.setTypeParser.call(model, oid, ...rest)
    },
    connect: (callback?: Callback) => settle(connect(), callback && ((error, value) => callback(error ?? null, value))),
    end(callback?: Callback) {
      client._ending = true
      ending ??= end()
      return settle(ending, callback)
    },
    query(config: Partial<PgQuery> | null | undefined, values?: unknown, callback?: Callback) {
      if (config == null) throw new TypeError('Client was passed a null or undefined query')
      if (typeof config.submit === 'function') {
        const given = typeof values === 'function' ? (values as Callback) : callback
        if (given) config.callback ??= given
        void submit(config as Submittable)
        return config
      }
      const query = new library.Query(config, values, callback)
      query.query_timeout = config.query_timeout
      if (!query.callback) return ask(query)
      if (typeof query.callback !== 'function') throw new TypeError('callback is not a function')
      return void submit(query)
    },
  })
  return withSubclass(client, model, base)
}

function isQuery(submittable: Submittable): submittable is PgQuery {
  return 'requiresPreparation' in submittable
}

/** A pg-cursor itself, or the one inside a pg-query-stream. */
function cursorOf(submittable: Submittable & { cursor?: object }): PgQuery | undefined {
  const cursor = submittable.cursor ?? submittable
  return '_portal' in cursor && 'text' in cursor ? (cursor as unknown as PgQuery) : undefined
}
