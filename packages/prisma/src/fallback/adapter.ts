import type { Dialect } from '@sql-cache/core'
import type { FallbackClient, FallbackConnection, Target } from '@sql-cache/core/adapter'
import type { Adapter, AdapterFactory, Query, ResultSet, Transaction } from '../driver-adapter.js'
import { DriverAdapterError } from './errors.js'
import { RealAdapter } from './real-adapter.js'
import type { Session } from './session.js'
import { argsOf, fromResultSet, inferResultSet, toResultSet } from './values.js'

type Connection = FallbackConnection<Session>

/** Stands in for any driver adapter, on Prisma's public interfaces alone. What is recorded is what it decoded. */
export async function connectFallback(factory: AdapterFactory, target: Target): Promise<Adapter> {
  const { provider, adapterName } = factory
  const real = new RealAdapter(factory, target, target.serial)
  const { client, dialect } = real
  const info = await real.settings((adapter) => adapter.getConnectionInfo?.() ?? {})
  return {
    provider,
    adapterName,
    queryRaw: (query) => client.withConnection((connection) => queryRaw(connection, query, dialect)),
    executeRaw: (query) => client.withConnection((connection) => executeRaw(connection, query, dialect)),
    async executeScript(script) {
      await client.withConnection((connection) =>
        connection.command(script, ({ adapter }) => adapter.executeScript(script)),
      )
    },
    startTransaction: async (level) => ({ provider, adapterName, ...(await startTransaction(client, dialect, level)) }),
    getConnectionInfo: () => ({ supportsRelationJoins: false, ...info }),
    async dispose() {
      try {
        client.close()
      } finally {
        await real.dispose()
      }
    },
  }
}

async function queryRaw(connection: Connection, query: Query, dialect: Dialect): Promise<ResultSet> {
  const { result, own } = await connection.query({
    sql: query.sql,
    args: argsOf(query, dialect),
    wants: 'rows',
    run: async ({ queryable }) => fromResultSet(await queryable.queryRaw(query)),
  })
  return own ? toResultSet(result) : inferResultSet(result)
}

async function executeRaw(connection: Connection, query: Query, dialect: Dialect): Promise<number> {
  const { result } = await connection.query({
    sql: query.sql,
    args: argsOf(query, dialect),
    wants: 'count',
    run: async ({ queryable }) => ({ columns: [], rows: [], rowsAffected: await queryable.executeRaw(query) }),
  })
  return result.rowsAffected ?? 0
}

async function startTransaction(
  client: FallbackClient<Session>,
  dialect: Dialect,
  level: string | undefined,
): Promise<Omit<Transaction, 'provider' | 'adapterName'>> {
  if (dialect === 'sqlite' && level && level !== 'SERIALIZABLE') {
    throw new DriverAdapterError({ kind: 'InvalidIsolationLevel', level })
  }
  const connection = client.connect()
  async function command(sql: string, perform: (session: Session) => Promise<void>): Promise<void> {
    await connection.command(sql, perform)
  }
  // The real adapter sets the level as it begins. The statement makes it part of the recording.
  const noteLevel = () => command(`SET TRANSACTION ISOLATION LEVEL ${level}`, async () => {})
  const end = (sql: 'COMMIT' | 'ROLLBACK') =>
    command(sql, (session) => session.end(sql)).finally(() => connection.release())
  try {
    if (level && dialect === 'mysql') await noteLevel()
    await command('BEGIN', (session) => session.begin(level))
  } catch (error) {
    await connection.release()
    throw error
  }
  if (level && dialect === 'postgres') {
    await noteLevel().catch(async (error: unknown) => {
      await end('ROLLBACK')
      throw error
    })
  }
  return {
    options: { usePhantomQuery: true },
    queryRaw: (query) => queryRaw(connection, query, dialect),
    executeRaw: (query) => executeRaw(connection, query, dialect),
    commit: () => end('COMMIT'),
    rollback: () => end('ROLLBACK'),
    createSavepoint: (name) => command(`SAVEPOINT ${name}`, (session) => session.savepoint('createSavepoint', name)),
    rollbackToSavepoint: (name) =>
      command(`ROLLBACK TO SAVEPOINT ${name}`, (session) => session.savepoint('rollbackToSavepoint', name)),
    releaseSavepoint: (name) =>
      command(`RELEASE SAVEPOINT ${name}`, (session) => session.savepoint('releaseSavepoint', name)),
  }
}
