import { UUID_POOL } from './random.js'
import { currentSources } from './sources.js'

/** The number of ids for which nanoid draws at once. */
const NANOID_POOL = 128

/** Whether a buffer could be the pool of one of those. It is cheaper to ask than who has called. */
export function mayBePool(target: unknown): target is Uint8Array {
  return ArrayBuffer.isView(target) && target.byteLength >= NANOID_POOL && target.byteLength % NANOID_POOL === 0
}

/**
 * nanoid and uuid draw bytes for many ids at once, so a test's ids would come from an earlier test's seed. Both refill
 * their pool when its `length` is too short. For uuid that is always 0, so that each id is a draw of its own. A Buffer
 * needs its length to be read, so nanoid's is 0 for all but the scope that filled it.
 */
export function reservePool(pool: Uint8Array, caller: string): void {
  if (caller === 'uuid' ? pool.byteLength !== UUID_POOL : caller !== 'nanoid' || !Buffer.isBuffer(pool)) return
  const owner = currentSources()
  Object.defineProperty(pool, 'length', {
    get: () => (caller === 'nanoid' && currentSources() === owner ? pool.byteLength : 0),
    configurable: true,
  })
}
