import type { Adapter, AdapterFactory } from '../driver-adapter.js'
import type { Target } from '../target.js'
import { connectBetterSqlite3 } from './better-sqlite3.js'
import type { FactoryClass } from './client-field.js'
import { connectMariadb } from './mariadb.js'
import { connectPg } from './pg.js'

const ROUTES = new Map<string, (target: Target, Factory: FactoryClass) => Promise<Adapter | undefined>>([
  ['PrismaPgAdapterFactory', connectPg],
  ['PrismaBetterSqlite3AdapterFactory', connectBetterSqlite3],
  ['PrismaBetterSQLite3AdapterFactory', connectBetterSqlite3],
  ['PrismaMariaDbAdapterFactory', connectMariadb],
])

/**
 * Gives Prisma's own adapter on top of a cached driver, so that the database's own answers are recorded, and Prisma's
 * code decodes them and maps the errors. Gives `undefined` for any other adapter, or if its private fields have moved.
 */
export async function connectNative(target: Target): Promise<Adapter | undefined> {
  const Factory = classThatConnects(target.factory)
  return Factory && ROUTES.get(Factory.name)?.(target, Factory)
}

// A subclass's own `connect` could send statements before the cached driver is in place.
function classThatConnects(factory: AdapterFactory): FactoryClass | undefined {
  let owner: object = factory
  while (owner && !Object.hasOwn(owner, 'connect')) owner = Object.getPrototypeOf(owner)
  return owner && Object.hasOwn(owner, 'constructor') ? (owner.constructor as FactoryClass) : undefined
}
