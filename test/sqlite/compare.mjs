import { existsSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import Database from 'better-sqlite3'
import { createCache } from 'sql-cache'
import { cachedSqlite } from 'sql-cache/better-sqlite3'
import { expect } from 'vitest'
import { temporaryFolder } from '../support/folders.mjs'

export const schema = `
  create table users (id integer primary key, name text not null unique, score real, photo blob);
  create table posts (id integer primary key, user_id integer references users deferrable initially deferred, title text);
  insert into users (name, score, photo) values ('Ada', 1.5, x'00ff'), ('Bob', 2, null), ('Cy', null, x'');
  insert into posts (user_id, title) values (1, 'First'), (2, 'Second');
`

/** A database file with the schema, a folder for its recordings, and ways to open them. */
export function project() {
  const folder = temporaryFolder()
  const file = join(folder, 'app.db')
  const mockDir = join(folder, 'mocks')
  const reset = () => {
    rmSync(file, { force: true })
    new Database(file).exec(schema).close()
  }
  reset()
  return {
    file,
    mockDir,
    reset,
    async run(mode, use, opener = () => new Database(file)) {
      const cache = createCache({ mockDir, mode })
      const db = cachedSqlite(opener, cache)
      try {
        return await use(db, cache)
      } finally {
        db.close()
        await cache.close()
      }
    },
  }
}

/** What a call gives or throws, in a form that compares strictly. */
export function attempt(call) {
  try {
    return call()
  } catch (error) {
    return { threw: error.constructor, message: error.message, code: error.code }
  }
}

/** Runs `use` on the real driver, then recording and replaying, in a scope, outside one and in a repeatable one. All must agree. */
export async function sameAsLive(use) {
  const { file, reset, run } = project()
  const real = new Database(file)
  const live = await use(real)
  real.close()
  const scoped = (name, options) => (db, cache) => cache.scope(name, async () => use(db), options)
  for (const wrapped of [scoped('test'), (db) => use(db), scoped('repeatable', { repeatable: true })]) {
    reset()
    expect(await run('auto', wrapped), 'recording').toStrictEqual(live)
    rmSync(file)
    expect(await run('offline', wrapped), 'offline').toStrictEqual(live)
    expect(await run('auto', wrapped), 'auto').toStrictEqual(live)
    expect(existsSync(file)).toBe(false)
  }
  return live
}
