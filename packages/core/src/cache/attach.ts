import type { Driver, Source } from '../model/driver.js'

import { CachedConnection } from './cached-connection.js'
import type { Engine } from './engine.js'
import { type CacheLike, engineOf, existingDefaultEngine } from './engine-of.js'

/** Puts a pool or client behind a cache, or behind the default one, which a test's set-up may yet configure. */
export function attach<Real>(cache: CacheLike | undefined, driver: Driver<Real>): Source<Real> {
  const { dialect, name: database } = driver
  let listed: Pick<Driver<Real>, 'dialect' | 'name' | 'address'> | undefined
  function list({ addresses }: Engine): void {
    if (listed && listed.address === driver.address) return
    if (listed) addresses.remove(listed)
    listed = { dialect, name: database, address: driver.address }
    addresses.add(listed)
  }
  // A client that is never used is still one that a statement could be sent to by mistake.
  const known = cache === undefined ? existingDefaultEngine() : engineOf(cache)
  if (known) list(known)
  return {
    get observed() {
      return engineOf(cache).intercepting
    },
    connect() {
      const engine = engineOf(cache)
      list(engine)
      engine.notify({ type: 'connect', dialect, database })
      return new CachedConnection(engine, driver)
    },
    close() {
      const engine = engineOf(cache)
      if (listed) engine.addresses.remove(listed)
      listed = undefined
      if (driver.ephemeral) engine.database(dialect, database).forget(({ connection }) => connection.driver === driver)
      engine.notify({ type: 'close', dialect, database })
    },
  }
}
