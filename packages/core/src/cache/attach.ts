import type { Driver, Source } from '../model/driver.js'
import type { CacheLike } from './cache.js'
import { CachedConnection } from './cached-connection.js'
import { engineOf } from './engine-of.js'

/** Puts a pool or client behind a cache, or behind the default one, which a test's set-up may yet configure. */
export function attach<Real>(cache: CacheLike | undefined, driver: Driver<Real>): Source<Real> {
  if (cache !== undefined) engineOf(cache)
  const { dialect, name: database } = driver
  return {
    get observed() {
      return engineOf(cache).intercepting
    },
    connect() {
      const engine = engineOf(cache)
      engine.notify({ type: 'connect', dialect, database })
      return new CachedConnection(engine, driver)
    },
    close() {
      const engine = engineOf(cache)
      if (driver.ephemeral) engine.database(dialect, database).forget(driver)
      engine.notify({ type: 'close', dialect, database })
    },
  }
}
