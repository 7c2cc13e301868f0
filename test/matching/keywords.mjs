import { query, servers } from '../support/databases.mjs'

// SQLite cannot be asked for its keywords. These are the ones that Postgres lacks.
const SQLITE = 'autoincrement fail glob ignore indexed plan pragma query raise regexp rowid virtual'.split(' ')

/** The keywords of a dialect, in lower case, as its server lists them. */
export async function keywordsOf(dialect) {
  const rows =
    dialect === 'mysql'
      ? await query('mysql', servers.mysql, 'select word from information_schema.keywords')
      : await query('postgres', servers.postgres, 'select word from pg_get_keywords()')
  const words = rows.flatMap(Object.values).filter((word) => /^\w+$/.test(word))
  return [...words.map((word) => word.toLowerCase()), ...(dialect === 'sqlite' ? SQLITE : [])]
}
