// What the adapters use of core beyond its public entry points.
export type { Awaitable, Connection, Driver, Inexact, Request, Source } from '../connection/driver.js'
export { type DecodedClient, type DecodedDriver, type DecodedOutcome, decodedDriver } from '../drivers/decoded.js'
export { isSqlError } from '../drivers/decoded-errors.js'
export type { FreshResult } from '../drivers/decoded-values.js'
export { duringSetup } from '../drivers/setup.js'
export type { Answer, Column, Result, SqlError } from '../model/answer.js'
export type { Value } from '../model/value.js'
