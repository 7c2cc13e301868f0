import { attach } from '../../../cache/attach.js'
import type { CacheLike } from '../../../cache/cache.js'
import { checkOptions } from '../../../model/check-options.js'
import type { Driver } from '../../../model/driver.js'
import { UnsupportedError } from '../../../model/errors.js'
import { withoutInterception } from '../../intercepted.js'
import { withoutSubclass } from '../../subclass.js'
import { isWrapped } from '../../wrapped.js'
import { UserTypes } from '../user-types.js'
import { type Shared, wrapClient } from './connection.js'
import { clientBase, pgDriver } from './driver.js'
import { libraryOf } from './library.js'
import { modelClient, wrapPool } from './pool.js'
import type { ClientClass, PgClient, PgPool } from './types.js'

/** A `pg.Pool` or a `pg.Client`. */
export interface PgPoolOrClient {
  connect(): unknown
  query(...args: never[]): unknown
}

export interface CachedPgOptions {
  /** Tells this database's recordings from those of another one in the same test. */
  readonly name?: string | undefined
}

/**
 * Wraps a `pg.Pool` or `pg.Client`, so that its statements are recorded and replayed. The result has the same type
 * and class. No connection is opened until a statement needs the database.
 *
 * ```ts
 * const pool = cachedPg(new pg.Pool({ connectionString }), cache)
 * const { rows } = await pool.query('select * from users where id = $1', [1])
 * ```
 */
export function cachedPg<T extends PgPoolOrClient>(poolOrClient: T, cache?: CacheLike, options?: CachedPgOptions): T {
  checkOptions('cachedPg', options, ['name'])
  const share = (Client: ClientClass, driver: Driver<PgClient>): Shared => ({
    library: libraryOf(Client),
    source: attach(cache, driver),
    userTypes: new UserTypes(),
  })
  const real: unknown = withoutInterception(poolOrClient)
  if (isWrapped(real)) {
    throw new UnsupportedError('cachedPg was given a pool or client that is already cached. Wrap it only once.')
  }
  if (isPgPool(real)) {
    const clients = { create: () => new real.Client(real.options), model: () => modelClient(real, real.options) }
    return wrapPool(real, share(real.Client, pgDriver(options?.name, clients))) as unknown as T
  }
  if (!isPgClient(real)) {
    throw new UnsupportedError('cachedPg takes a pg.Pool or a pg.Client, as in cachedPg(new pg.Pool(config)).')
  }
  const Client = real.constructor as ClientClass
  const own = withoutSubclass(real, clientBase(real))
  const clients = { create: () => new Client(real.connectionParameters), model: () => own, own }
  const shared = share(Client, pgDriver(options?.name, clients))
  return wrapClient(real, shared, own) as unknown as T
}

// Neither class has a public mark, so each is known by the private members that the wrapper goes on to use.
function isPgPool(value: unknown): value is PgPool {
  return typeof (value as PgPool | undefined)?._pulseQueue === 'function'
}

function isPgClient(value: unknown): value is PgClient {
  const client = value as Partial<PgClient> | undefined
  return client?.connectionParameters !== undefined && client._types !== undefined
}
