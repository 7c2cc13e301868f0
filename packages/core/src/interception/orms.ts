import { duringSetup } from '../drivers/setup.js'
import { withRealSources } from '../model/real-sources.js'
import { connecting } from './connecting.js'

// These ORMs keep pools of their own, and send statements as they connect, which a driver cannot tell from a test's.

interface Class<Methods> {
  readonly prototype: Methods
}

type KnexClient = Class<{ getPoolSettings(...args: unknown[]): { create(): Promise<unknown> } }>

export function interceptKnexClient(Client: KnexClient): KnexClient {
  const { getPoolSettings } = Client.prototype
  Client.prototype.getPoolSettings = function (...args) {
    const settings = getPoolSettings.apply(this, args)
    return { ...settings, create: () => connecting(() => settings.create()) }
  }
  return Client
}

interface SequelizeConnections {
  _connect(config: unknown): Promise<object>
  readonly sequelize: { databaseVersion(options?: { transaction?: { connection?: object } }): Promise<unknown> }
}

export function interceptSequelizeConnections(Manager: Class<SequelizeConnections>): Class<SequelizeConnections> {
  const { _connect } = Manager.prototype
  const patched = new WeakSet<object>()
  Manager.prototype._connect = function (config) {
    if (!patched.has(this.sequelize)) askVersionAsSetup(this.sequelize)
    patched.add(this.sequelize)
    return connecting(() => _connect.call(this, config))
  }
  return Manager
}

/** Before its first statement, Sequelize asks for the server's version on a connection that it then closes. */
function askVersionAsSetup(sequelize: SequelizeConnections['sequelize']): void {
  const ask = sequelize.databaseVersion.bind(sequelize)
  sequelize.databaseVersion = (options) => {
    const connection = options?.transaction?.connection
    return connection ? duringSetup(connection, () => withRealSources(() => ask(options))) : ask(options)
  }
}

type SequelizeSqlite = Class<{ getConnection(options: unknown): Promise<object> }>

/** On SQLite, Sequelize has no pool, and opens a connection when it is first asked for one. */
export function interceptSequelizeSqlite(Manager: SequelizeSqlite): SequelizeSqlite {
  const { getConnection } = Manager.prototype
  let last: Promise<unknown> = Promise.resolve()
  Manager.prototype.getConnection = function (options) {
    // One at a time, or a second caller would get the connection while it is being set up.
    const get = (): Promise<object> => connecting(() => getConnection.call(this, options))
    const connection = last.then(get, get)
    last = connection
    return connection
  }
  return Manager
}
