// Traces statements while they are recorded and replayed, refuses a careless one, and counts one function's queries.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import Database from 'better-sqlite3'
import { Kysely } from 'kysely'
import { createCache, createTracer, withHooks } from 'sql-cache'
import { CachedSqliteDialect } from 'sql-cache/kysely'

interface Tables {
  books: { id: number; title: string }
}

const mockDir = mkdtempSync(join(tmpdir(), 'sql-cache-hooks-'))
const database = async () =>
  new Database(':memory:').exec(`create table books (id integer primary key, title text);
    insert into books (title) values ('Dune'), ('Solaris')`)

async function titles(db: Kysely<Tables>): Promise<string[]> {
  const found: string[] = []
  for (const { id } of await db.selectFrom('books').select('id').execute()) {
    const { title } = await db.selectFrom('books').select('title').where('id', '=', id).executeTakeFirstOrThrow()
    found.push(title)
  }
  return found
}

for (const mode of ['record', 'offline'] as const) {
  console.log(`\nIn ${mode} mode:`)
  const cache = createCache({ mockDir, mode, hooks: createTracer({ logger: console }) })
  const db = new Kysely<Tables>({ dialect: new CachedSqliteDialect({ database, cache }) })

  let queries = 0
  const found = await withHooks({ afterQuery: () => queries++ }, () => titles(db))
  console.log(`${found.join(' and ')} took ${queries} queries.`)

  cache.addHooks({
    beforeExec({ sql }) {
      if (/^delete/i.test(sql) && !/where/i.test(sql)) throw new Error('A delete needs a where clause.')
    },
  })
  try {
    await db.deleteFrom('books').execute()
  } catch (error) {
    console.log(`Refused: ${(error as Error).message}`)
  }

  await db.destroy()
  await cache.close()
}

rmSync(mockDir, { recursive: true })
