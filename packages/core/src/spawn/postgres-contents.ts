import { PostgresSnapshot, type Query } from './postgres-snapshot.js'
import type { Script } from './scripts.js'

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

/** Loads and resets a Postgres database, whether it is on a server or embedded. */
export abstract class PostgresContents {
  #snapshot: PostgresSnapshot | undefined

  /** Lends a connection that nothing else has used. */
  protected abstract use<T>(work: (query: Query) => Promise<T>): Promise<T>

  async run({ sql }: Script): Promise<void> {
    if (/^copy\s.*\sfrom\s+stdin;/im.test(sql)) {
      throw new Error('only psql can run COPY FROM stdin. Make the dump with pg_dump --inserts')
    }
    // pg_dump writes these for psql.
    await this.use((query) => query(sql.replace(/^\\(un)?restrict \w+/gm, '')))
  }

  async remember(): Promise<void> {
    // Without a snapshot, each reset loads the database again.
    this.#snapshot = await this.use((query) => PostgresSnapshot.take(query).catch(() => undefined))
  }

  async restore(): Promise<boolean> {
    const snapshot = this.#snapshot
    if (!snapshot) return false
    return this.use((query) =>
      snapshot.restore(query).catch((error: { code?: string }) => {
        if (error.code === LOCK_NOT_AVAILABLE) throw error
        return false
      }),
    )
  }

  async empty(): Promise<void> {
    await this.use((query) => query(EMPTY))
  }
}
