import type Pg from 'pg'
import type { Host, LastWill, Placement } from './host.js'
import { loadPeer, peerPath } from './peer.js'
import { PostgresSnapshot } from './postgres-snapshot.js'
import type { Script } from './scripts.js'
import { sleep, waitForServer } from './wait-for-server.js'

const LOCK_NOT_AVAILABLE = '55P03'

const EMPTY = `do $$
  declare schema_name text;
  begin
    for schema_name in select nspname from pg_namespace where nspname !~ '^pg_|^information_schema$' loop
      execute format('drop schema if exists %I cascade', schema_name);
    end loop;
    perform lo_unlink(oid) from pg_largeobject_metadata;
    create schema public;
    grant usage on schema public to public;
  end $$`

// The application may have changed pg's own parsers.
const AS_TEXT = { getTypeParser: () => String } as unknown as Pg.CustomTypesConfig

export class PostgresHost implements Host {
  readonly #placement: Placement
  #snapshot: PostgresSnapshot | undefined

  constructor(placement: Placement) {
    this.#placement = placement
  }

  async create(): Promise<void> {
    const { serverUrl, name } = this.#placement
    await this.#use(serverUrl, (client) => client.query(`create database ${name}`))
  }

  async run({ sql }: Script): Promise<void> {
    if (/^copy\s.*\sfrom\s+stdin;/im.test(sql)) {
      throw new Error('only psql can run COPY FROM stdin. Make the dump with pg_dump --inserts')
    }
    // pg_dump writes these for psql.
    await this.#use(this.#placement.url, (client) => client.query(sql.replace(/^\\(un)?restrict \w+/gm, '')))
  }

  async remember(): Promise<void> {
    // Without a snapshot, each reset loads the database again.
    this.#snapshot = await this.#use(this.#placement.url, (client) =>
      PostgresSnapshot.take(client).catch(() => undefined),
    )
  }

  async restore(): Promise<boolean> {
    const snapshot = this.#snapshot
    if (!snapshot) return false
    return this.#use(this.#placement.url, (client) =>
      snapshot.restore(client).catch((error: { code?: string }) => {
        if (error.code === LOCK_NOT_AVAILABLE) throw error
        return false
      }),
    )
  }

  async empty(): Promise<void> {
    await this.#use(this.#placement.url, (client) => client.query(EMPTY))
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
