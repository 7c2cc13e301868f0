// The application in fixtures/one-line, which reaches each dialect through each driver and ORM.
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'
import { createDatabase, dialects } from '../support/databases.mjs'
import { clientFolder } from '../support/prisma-clients.mjs'

export const APPLICATION = 'test/runners/fixtures/one-line'
export const withMysql = dialects.includes('mysql')

/** How many clients it has of each kind. Each gets two tests. */
export const CLIENTS = withMysql
  ? { drivers: 10, modules: 11, withNoAdapter: 7 }
  : { drivers: 7, modules: 7, withNoAdapter: 5 }

const ID = { postgres: 'serial', mysql: 'int auto_increment', sqlite: 'integer' }

/** Creates its databases for one test, and gives the variables that name them and its Prisma clients. */
export async function applicationEnvironment() {
  const env = { PRISMA: fileURLToPath(new URL('..', clientFolder('sqlite'))) }
  for (const dialect of dialects) {
    const columns = `id ${ID[dialect]} primary key, name text, email varchar(80) unique, age int`
    const database = await createDatabase(dialect, `create table users (${columns})`)
    onTestFinished(database.drop)
    env[dialect.toUpperCase()] = database.url
  }
  return env
}

/** The source of an ES module that tests some of its clients. */
export const applicationTests = (runner, clients) => `
  import common from './commonjs-clients.cjs'
  import declare from './declare.cjs'
  import modules from './module-clients.mjs'
  ${runner === 'node' ? "import * as runner from 'node:test'" : 'const runner = globalThis'}
  declare(runner, ${clients})`
