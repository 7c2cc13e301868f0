// Runs app.mjs on SQLite, deletes the database, and runs it again from the recordings. It writes into ./output, or
// into the folder that is given as its argument.
import { deepStrictEqual, ok } from 'node:assert'
import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import Database from 'better-sqlite3'

const here = fileURLToPath(new URL('.', import.meta.url))
const output = resolve(process.argv[2] ?? join(here, 'output'))
const database = join(output, 'books.db')

function node(args, cwd, env) {
  return execFileSync(process.execPath, args, { cwd, env: { ...process.env, ...env }, encoding: 'utf8', stdio: 'pipe' })
}

function runApp(mode) {
  const printed = node([join(here, 'app.mjs')], output, { SQL_CACHE_MODE: mode })
  console.log(printed)
  return printed.match(/{.*}/g)
}

// Left to itself, Prisma would check for updates and download an engine that only migrations use.
node([createRequire(import.meta.url).resolve('prisma/build/index.js'), 'generate'], here, {
  CHECKPOINT_DISABLE: '1',
  PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
})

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
