import knex from 'knex'
import { knexStore } from '../src/stores/knex.ts'
import { dialect, url } from './database.ts'
import { describeShop } from './suite.ts'

const db = knex(
  dialect === 'mysql'
    ? { client: 'mysql2', connection: { uri: url, timezone: 'Z' } }
    : { client: 'pg', connection: url },
)

describeShop(knexStore(db), () => db.destroy())
