// All that an adapter uses of core, beyond its errors. It checks its arguments, and then takes one of two ways.

export { lookAlike } from '../adapters/look-alike.js'
export { type Target, targetOf } from '../adapters/target.js'

// Wrap a known driver.

export { setUp, type Wrapped, wrapDriver } from '../adapters/known-drivers.js'
export { withSignal } from '../drivers/caller-signal.js'
export { withoutInterception } from '../drivers/intercepted.js'
export { isRealSessionId } from '../drivers/session-id.js'
export { cancelDelay } from '../expectations/delay.js'
export { withRealClients } from '../model/bypass.js'

// Answer the statements of any other client, one by one.

export { identityOf } from '../adapters/identity.js'
export { FallbackClient, type FallbackConnection } from '../cache/fallback.js'
export type { DecodedClient, ErrorCodec } from '../decoded/client.js'
export { isSqlError, snapshotError } from '../decoded/errors.js'
export { LazyClient } from '../decoded/lazy-client.js'
export { objectsOf, shapeOfRows, tableOf } from '../decoded/rows.js'
export type { DecodedResult } from '../decoded/values.js'

// Tell core what only the ORM knows: who asked, and which ids it generates.

export { callerKey, onBehalfOf } from '../adapters/caller.js'
export { declareGenerated } from '../cache/engine-of.js'
