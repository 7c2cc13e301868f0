import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Engine } from '../../cache/engine.js'
import { withRealClients } from '../../model/bypass.js'
import { withRealSources } from '../../model/real-sources.js'
import type { SqlFiles } from '../../spawn/scripts.js'
import type { workerDatabase } from '../../spawn/worker-database.js'
import type { DatabaseOptions } from './options.js'

/** Loads one of the package's own built files. */
export type Load = (path: string) => unknown

/** Holds the address that was last given out, and the server's. */
const GIVEN = 'SQL_CACHE_DATABASE'

/** Has the cache record on this worker's own database, and tells the application its address. */
export function provideDatabase(engine: Engine, options: DatabaseOptions, root: string, load: Load): () => void {
  const { variable = 'DATABASE_URL', name, migrate, ...settings } = options
  // `url: process.env.DATABASE_URL` may be read again, here or in a child process, once that has been replaced.
  const [given, server] = JSON.parse(process.env[GIVEN] ?? '[]') as (string | null)[]
  const url = given && settings.url === given ? (server ?? undefined) : settings.url
  const files = { schema: pathsOf(settings.schema, root), fixtures: pathsOf(settings.fixtures, root) }
  const spawn = load('./worker-database.cjs') as { workerDatabase: typeof workerDatabase }
  const database = withRealSources(() => spawn.workerDatabase({ ...settings, ...files, url }))
  database.migrate = migrate && ((address) => withRealClients(() => migrate(address)))
  process.env[variable] = database.address.url
  process.env[GIVEN] = JSON.stringify([database.address.url, url])
  return engine.provide({ dialect: database.address.dialect, name }, database)
}

export function pathsOf(files: SqlFiles | undefined, root: string): string[] {
  return [files ?? []].flat().map((file) => (typeof file === 'string' ? resolve(root, file) : fileURLToPath(file.href)))
}
