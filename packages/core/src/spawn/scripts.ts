import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { decode } from '../file/encoding.js'
import { ConfigError } from '../model/errors.js'
import { reasonOf, SpawnError } from './spawn-error.js'

/** An SQL file, a folder of them, or a list of either. */
export type SqlFiles = string | URL | readonly (string | URL)[]

export interface Script {
  readonly path: string
  readonly sql: string
}

const UP_MIGRATION = /(?<![._\-/\\]down|^down)\.sql$/i

/** Finds the files at once, so that a wrong path shows even in a run that needs no database. */
export function listScripts(option: string, files: SqlFiles = []): string[] {
  return [files].flat().flatMap((file) => {
    if (typeof file !== 'string' && typeof file?.href !== 'string') {
      throw new ConfigError(`The ${option} of spawnDatabase must be a path, a file URL, or a list of them.`)
    }
    const path = typeof file === 'string' ? resolve(file) : fileURLToPath(file.href)
    if (!reading(path, () => statSync(path)).isDirectory()) return [path]
    const names = reading(path, () => readdirSync(path, { recursive: true, encoding: 'utf8' }))
      .filter((name) => UP_MIGRATION.test(name))
      .sort(new Intl.Collator('en', { numeric: true }).compare)
    if (names.length === 0) throw new SpawnError(`The folder ${path} holds no .sql file. Check the ${option} option.`)
    return names.map((name) => join(path, name))
  })
}

export function readScript(path: string): Script {
  return { path, sql: reading(path, () => decode(readFileSync(path), path).bytes.toString()) }
}

/** Names the file, and the line if the database gave a position. */
export function scriptError({ path, sql }: Script, error: unknown): SpawnError {
  const position = Number((error as { position?: string }).position)
  const line = position > 0 ? `:${[...sql].slice(0, position - 1).filter((char) => char === '\n').length + 1}` : ''
  return new SpawnError(`Cannot load ${path}${line}: ${reasonOf(error)}`, { cause: error })
}

function reading<T>(path: string, read: () => T): T {
  try {
    return read()
  } catch (error) {
    throw new SpawnError(`Cannot read ${path}: ${reasonOf(error)}`, { cause: error })
  }
}
