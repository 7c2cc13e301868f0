import type Pg from 'pg'
import type { Host, LastWill, Placement } from './host.js'
import { loadPeer, peerPath } from './peer.js'
import { PostgresContents } from './postgres-contents.js'
import type { Query } from './postgres-snapshot.js'
import { sleep, waitForServer } from './wait-for-server.js'

// The application may have changed pg's own parsers.
const AS_TEXT = { getTypeParser: () => String } as unknown as Pg.CustomTypesConfig

export class PostgresHost extends PostgresContents implements Host {
  readonly #placement: Placement

  constructor(placement: Placement) {
    super()
    this.#placement = placement
  }

  async create(): Promise<void> {
    const { serverUrl, name } = this.#placement
    await this.#use(serverUrl, (client) => client.query(`create database ${name}`))
  }

  async drop(): Promise<void> {
    const { serverUrl, name } = this.#placement
    await this.#use(serverUrl, async (client) => {
      // `pool.end()` resolves before its connections have gone, and one that is cut off raises an error in the pool.
      const users = `select from pg_stat_activity where datname = $1 and backend_type = 'client backend'`
      for (let tries = 0; tries < 40 && (await client.query(users, [name])).rowCount; tries++) await sleep(25)
      await client.query(this.#dropStatement())
    })
  }

  lastWill(): LastWill {
    return {
      program: `async ({ driver, url, sql }) => {
        const client = new (require(driver).Client)(url)
        await client.connect()
        await client.query(sql).finally(() => client.end())
      }`,
      input: { driver: peerPath('pg'), url: this.#placement.serverUrl, sql: this.#dropStatement() },
    }
  }

  protected use<T>(work: (query: Query) => Promise<T>): Promise<T> {
    return this.#use(this.#placement.url, (client) =>
      work(async (text) => [await client.query({ text, rowMode: 'array' })].flat().flatMap(({ rows }) => rows)),
    )
  }

  #dropStatement(): string {
    return `drop database if exists ${this.#placement.name} with (force)`
  }

  async #use<T>(connectionString: string, work: (client: Pg.Client) => Promise<T>): Promise<T> {
    const { Client } = loadPeer<typeof Pg>('pg')
    const client = await waitForServer(this.#placement, async (connectionTimeoutMillis) => {
      const attempt = new Client({ connectionString, connectionTimeoutMillis, types: AS_TEXT })
      // The query that is running reports a lost connection.
      attempt.on('error', () => {})
      await attempt.connect()
      return attempt
    })
    try {
      const lockTimeout = Math.max(1000, Math.ceil(this.#placement.timeoutMs))
      await client.query(`set lock_timeout = ${lockTimeout}; set synchronous_commit = off`)
      return await work(client)
    } finally {
      await client.end()
    }
  }
}
