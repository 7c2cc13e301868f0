import { enableBypass } from '../model/bypass.js'
import { checkInstalled } from '../model/versions.js'
import { interceptBetterSqlite3 } from './drivers/better-sqlite3.js'
import { interceptMariadb } from './drivers/mariadb.js'
import { interceptMysql2, interceptMysql2Promise } from './drivers/mysql2.js'
import { interceptPg } from './drivers/pg.js'
import { interceptPostgresJs } from './drivers/postgres-js.js'
import { interceptSqlite3 } from './drivers/sqlite3.js'
import { INTERCEPT, MODULES, type ModuleName } from './modules.js'
import { interceptKnexClient, interceptSequelizeConnections, interceptSequelizeSqlite } from './orms.js'
import type { Loaded } from './stand-ins.js'

const INTERCEPTORS: Readonly<Record<ModuleName, (exports: never, loaded: Loaded) => unknown>> = {
  pg: interceptPg,
  postgres: interceptPostgresJs,
  mysql2: interceptMysql2,
  'mysql2/promise': interceptMysql2Promise,
  mariadb: interceptMariadb,
  'better-sqlite3': interceptBetterSqlite3,
  sqlite3: interceptSqlite3,
  knex: interceptKnexClient,
  sequelize: interceptSequelizeConnections,
  'sequelize/sqlite': interceptSequelizeSqlite,
}

/** Gives what a module exports in place of its own exports. */
export function replaceExports(name: ModuleName, exports: unknown, file: string, require?: Loaded['require']): unknown {
  const driver = MODULES[name].package
  return INTERCEPTORS[name](exports as never, { check: () => driver && checkInstalled(driver, file), require })
}

/** Puts the default cache under the drivers that load from now on, provided that their loader rewrites them. */
export function interceptDrivers(on: boolean): void {
  if (on) enableBypass()
  Reflect.set(globalThis, Symbol.for(INTERCEPT), on ? replaceExports : undefined)
}
