import type * as Mysql from 'mysql2/promise'
import type { Host, LastWill, Placement } from './host.js'
import { loadPeer, peerPath } from './peer.js'
import type { Script } from './scripts.js'
import { waitForServer } from './wait-for-server.js'

const DRIVER = 'mysql2/promise'

// A transaction that is still open would keep the database from being dropped.
const DROP = `async ({ driver, uri, name }) => {
  const connection = await require(driver).createConnection({ uri })
  const [users] = await connection.query('select id from information_schema.processlist where db = ?', [name])
  for (const { id } of users) await connection.query('kill ?', [id]).catch(() => {})
  await connection.query('drop database if exists ??', [name]).finally(() => connection.end())
}`

export class MysqlHost implements Host {
  readonly #placement: Placement

  constructor(placement: Placement) {
    this.#placement = placement
  }

  create(): Promise<void> {
    return this.#onServer(`create database ${this.#placement.name}`)
  }

  async run({ sql }: Script): Promise<void> {
    if (sql.trim()) await this.#use(this.#placement.url, (connection) => connection.query(withoutDelimiters(sql)))
  }

  // A connection knows its database by name, so those that are open carry on in the new one.
  empty(): Promise<void> {
    const { name } = this.#placement
    return this.#onServer(`drop database if exists ${name}; create database ${name}`)
  }

  async drop(): Promise<void> {
    const { serverUrl, name } = this.#placement
    await this.#use(serverUrl, async (connection) => {
      const drop = (): Promise<unknown> => connection.query(`drop database if exists ${name}`)
      await connection.query('set lock_wait_timeout = 1')
      await drop().catch(async () => {
        const users = 'select id from information_schema.processlist where db = ?'
        const [rows] = await connection.query<Mysql.RowDataPacket[]>(users, [name])
        // One may have gone by itself in the meantime.
        for (const { id } of rows) await connection.query('kill ?', [id]).catch(() => {})
        await connection.query(this.#lockLimit())
        await drop()
      })
    })
  }

  lastWill(): LastWill {
    const { serverUrl: uri, name } = this.#placement
    return { program: DROP, input: { driver: peerPath(DRIVER), uri, name } }
  }

  #onServer(sql: string): Promise<void> {
    return this.#use(this.#placement.serverUrl, (connection) => connection.query(`${this.#lockLimit()}; ${sql}`))
  }

  #lockLimit(): string {
    return `set lock_wait_timeout = ${Math.max(1, Math.ceil(this.#placement.timeoutMs / 1000))}`
  }

  async #use(uri: string, work: (connection: Mysql.Connection) => Promise<unknown>): Promise<void> {
    const { createConnection } = loadPeer<typeof Mysql>(DRIVER)
    const connection = await waitForServer(this.#placement, (connectTimeout) =>
      createConnection({ uri, connectTimeout, multipleStatements: true }),
    )
    try {
      await work(connection)
    } finally {
      await connection.end()
    }
  }
}

/** DELIMITER is a command of the mysql client. The server finds the end of a trigger or routine by itself. */
function withoutDelimiters(sql: string): string {
  let delimiter = ';'
  return sql.replace(/^.*$/gm, (line) => {
    const next = /^\s*delimiter\s+([^\w\s]+)\s*$/i.exec(line)?.[1]
    if (next) {
      delimiter = next
      return ''
    }
    const text = line.trimEnd()
    return delimiter !== ';' && text.endsWith(delimiter) ? `${text.slice(0, -delimiter.length)};` : line
  })
}
