import { attach, type Source } from '@sql-cache/core/adapter'
import type { Adapter, Transaction } from '../driver-adapter.js'
import { LazyAdapter } from '../lazy-adapter.js'
import type { Target } from '../target.js'
import { Channel } from './channel.js'
import { type PrismaDriver, prismaDriver } from './driver.js'
import { DriverAdapterError } from './errors.js'
import type { Session } from './session.js'

/** Stands in for any driver adapter, on Prisma's public interfaces alone. What is recorded is what it decoded. */
export async function connectDecoded(target: Target): Promise<Adapter> {
  const { provider, adapterName } = target.factory
  const real = new LazyAdapter(target)
  const info = await real.settings((adapter) => adapter.getConnectionInfo?.() ?? {})
  let disposed = false
  const driver = prismaDriver(target, real, () => disposed)
  const source = attach(target.cache, driver)

  async function alone<T>(use: (channel: Channel) => Promise<T>): Promise<T> {
    const channel = new Channel(driver, source.connect())
    try {
      return await use(channel)
    } finally {
      await channel.release()
    }
  }

  return {
    provider,
    adapterName,
    queryRaw: (query) => alone((channel) => channel.query(query)),
    executeRaw: (query) => alone((channel) => channel.execute(query)),
    executeScript: (script) =>
      alone((channel) => channel.command(script, ({ adapter }) => adapter.executeScript(script))),
    startTransaction: (level) => startTransaction(target, driver, source, level),
    getConnectionInfo: () => ({ supportsRelationJoins: false, ...info }),
    async dispose() {
      disposed = true
      try {
        source.close()
      } finally {
        await real.dispose()
      }
    },
  }
}

async function startTransaction(
  { factory: { provider, adapterName }, dialect }: Target,
  driver: PrismaDriver,
  source: Source<Session>,
  level: string | undefined,
): Promise<Transaction> {
  if (dialect === 'sqlite' && level && level !== 'SERIALIZABLE') {
    throw new DriverAdapterError({ kind: 'InvalidIsolationLevel', level })
  }
  const channel = new Channel(driver, source.connect())
  // The real adapter sets the level as it begins. The statement makes it part of the recording.
  const noteLevel = () => channel.command(`SET TRANSACTION ISOLATION LEVEL ${level}`, async () => {})
  const end = (sql: 'COMMIT' | 'ROLLBACK') =>
    channel.command(sql, (session) => session.end(sql)).finally(() => channel.release())
  try {
    if (level && dialect === 'mysql') await noteLevel()
    await channel.command('BEGIN', (session) => session.begin(level))
  } catch (error) {
    await channel.release()
    throw error
  }
  if (level && dialect === 'postgres') {
    await noteLevel().catch(async (error: unknown) => {
      await end('ROLLBACK')
      throw error
    })
  }
  return {
    provider,
    adapterName,
    options: { usePhantomQuery: true },
    queryRaw: (query) => channel.query(query),
    executeRaw: (query) => channel.execute(query),
    commit: () => end('COMMIT'),
    rollback: () => end('ROLLBACK'),
    createSavepoint: (name) =>
      channel.command(`SAVEPOINT ${name}`, (session) => session.savepoint('createSavepoint', name)),
    rollbackToSavepoint: (name) =>
      channel.command(`ROLLBACK TO SAVEPOINT ${name}`, (session) => session.savepoint('rollbackToSavepoint', name)),
    releaseSavepoint: (name) =>
      channel.command(`RELEASE SAVEPOINT ${name}`, (session) => session.savepoint('releaseSavepoint', name)),
  }
}
