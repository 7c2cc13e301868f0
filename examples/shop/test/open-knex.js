import knex from 'knex'
import { cachedKnex } from 'sql-cache/knex'
import { knexStore } from '../src/stores/knex.js'

export function openKnex({ dialect, connection }) {
  const config =
    dialect === 'mysql'
      ? { client: 'mysql2', connection: { ...connection, timezone: 'Z' } }
      : { client: 'pg', connection }
  const db = knex(cachedKnex(config))
  return { store: knexStore(db), close: () => db.destroy() }
}
