// Runs app.ts on SQLite, deletes the database, and runs it again from the recordings. It writes into ./output, or
// into the folder that is given as its argument.
import { deepStrictEqual, ok } from 'node:assert'
import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import Database from 'better-sqlite3'
import type { Mode } from 'sql-cache'
import './generate.js'

const here = fileURLToPath(new URL('.', import.meta.url))
const output = resolve(process.argv[2] ?? join(here, 'output'))
const database = join(output, 'books.db')

function runApp(mode: Mode): string[] | null {
  const args = ['--import', import.meta.resolve('tsx'), join(here, 'app.ts')]
  const env = { ...process.env, SQL_CACHE_MODE: mode }
  const printed = execFileSync(process.execPath, args, { cwd: output, env, encoding: 'utf8' })
  console.log(printed)
  return printed.match(/{.*}/g)
}

mkdirSync(output, { recursive: true })
rmSync(database, { force: true })
new Database(database)
  .exec('create table books (id integer primary key, title text not null, year integer not null)')
  .close()

console.log('1. Recording through four ORMs, on SQLite')
const recorded = runApp('record')

console.log('2. Deleting the database\n')
rmSync(database)

console.log('3. Replaying in a new process')
deepStrictEqual(runApp('offline'), recorded)
ok(!existsSync(database), 'Replay created a database')

console.log(`The same values, with no database. The recordings are in ${join(output, 'mocks', 'mocks.yaml')}`)
