import Database from 'better-sqlite3'
import { createCache } from 'sql-cache'
import { cachedSqlite } from 'sql-cache/better-sqlite3'
import { expect, test } from 'vitest'
import { differingMembers } from '../support/members.mjs'
import { attempt, project } from './compare.mjs'

test('a database and its statements have every public member as the real ones have it', async () => {
  const { file, mockDir } = project()
  const real = new Database(file, { readonly: true })
  const cache = createCache({ mockDir, mode: 'offline' })
  const config = { filename: file, readonly: true }
  for (const wrapped of [cachedSqlite(real, cache), cachedSqlite(() => expect.unreachable(), cache, { config })]) {
    expect(wrapped).toBeInstanceOf(Database)
    expect(differingMembers(real, wrapped)).toEqual({})
    expect(differingMembers(real.prepare('select 1'), wrapped.prepare('select 1'))).toEqual({})
  }
  expect(() => cachedSqlite(() => real, cache, { config: {} })).toThrow(/needs the `filename`/)
  real.close()
})

test("a subclass's methods run on every run, and their statements are recorded", async () => {
  class Users extends Database {
    #prepared = []
    prepare(sql) {
      this.#prepared.push(sql)
      return super.prepare(sql.replace('{table}', 'users'))
    }
    get prepared() {
      return this.#prepared
    }
    rename(name) {
      return this.transaction(() => [
        this.inTransaction,
        this.prepare('update {table} set name = ? where id = 1').run(name).changes,
      ])()
    }
  }
  const { file, mockDir } = project()
  for (const mode of ['record', 'offline']) {
    const cache = createCache({ mockDir, mode })
    const db = cachedSqlite(new Users(mode === 'offline' ? ':memory:' : file), cache)
    expect(db.rename('Eve')).toEqual([true, 1])
    expect([db.prepared, db instanceof Users]).toEqual([['update {table} set name = ? where id = 1'], true])
    db.close()
    await cache.close()
  }
})

test('a lock time-out is an answer', async () => {
  const { file, run } = project()
  const write = (db) => attempt(() => db.exec('delete from posts'))
  const holder = new Database(file).exec('begin immediate')
  const recorded = await run('record', write, () => new Database(file, { timeout: 0 }))
  holder.close()
  expect(recorded.code).toBe('SQLITE_BUSY')
  expect(await run('offline', write)).toStrictEqual(recorded)
})
