import { rmSync, statSync } from 'node:fs'
import type Sqlite from 'better-sqlite3'
import type { Host, LastWill } from './host.js'
import { loadPeer } from './peer.js'
import type { Script } from './scripts.js'

// Views and virtual tables first: a virtual table takes its shadow tables with it.
const OBJECTS = `select type, name from sqlite_schema
  where type in ('table', 'view') and name not like 'sqlite\\_%' escape '\\' order by rootpage > 0`

export class SqliteHost implements Host {
  readonly #filename: string
  readonly #timeoutMs: number

  constructor(filename: string, timeoutMs: number) {
    this.#filename = filename
    this.#timeoutMs = timeoutMs
  }

  create(): void {
    // An application that opens its database early has made an empty file.
    if (statSync(this.#filename, { throwIfNoEntry: false })?.size) throw new Error('it exists already')
    this.#use(() => {})
  }

  run({ sql }: Script): void {
    this.#use((database) => database.exec(sql))
  }

  empty(): void {
    this.#use((database) => {
      database.pragma('foreign_keys = off')
      database.transaction(() => {
        for (const { type, name } of database.prepare<[], { type: string; name: string }>(OBJECTS).all()) {
          database.exec(`drop ${type} if exists "${name.replaceAll('"', '""')}"`)
        }
        database.pragma('user_version = 0')
      })()
    })
  }

  drop(): void {
    for (const file of this.#files()) rmSync(file, { force: true })
  }

  lastWill(): LastWill {
    return {
      program: `async ({ files }) => files.forEach((file) => require('node:fs').rmSync(file, { force: true }))`,
      input: { files: this.#files() },
    }
  }

  #files(): string[] {
    return ['', '-wal', '-shm', '-journal'].map((suffix) => this.#filename + suffix)
  }

  #use(work: (database: Sqlite.Database) => unknown): void {
    const Database = loadPeer<typeof Sqlite>('better-sqlite3')
    const database = new Database(this.#filename, { timeout: Math.ceil(this.#timeoutMs) })
    try {
      database.pragma('synchronous = off')
      work(database)
    } finally {
      database.close()
    }
  }
}
