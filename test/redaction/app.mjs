import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { inspect } from 'node:util'
import { createCache, createTracer } from 'sql-cache'
import { onTestFinished } from 'vitest'
import { createDatabase } from '../support/databases.mjs'
import { temporaryFolder } from '../support/folders.mjs'
import { openOrm } from '../support/orms.mjs'

/**
 * A database and a mock folder for one test. `run` gives a program an ORM on a new cache, which has seen no secret,
 * and `logs` gathers all that the caches print.
 */
export async function createApp({ orm, dialect, repeatable, ...own }, schema, redact) {
  const database = await createDatabase(dialect, schema)
  onTestFinished(database.drop)
  const mockDir = temporaryFolder()
  const logs = []
  const log = (event) => void logs.push(inspect(event, { depth: null, getters: true, maxStringLength: null }))
  const hooks = { ...createTracer({ logger: log }), onHit: log, onMiss: log, onDatabaseHit: log }

  async function run(mode, program, { url = database.url, ...options } = {}) {
    const cache = createCache({ mockDir, mode, redact, hooks, repeatable, ...options })
    const handle = await openOrm(orm, dialect, url, cache, own)
    try {
      return await cache.scope('test', () => program({ ...handle, cache }))
    } catch (error) {
      log(error)
      throw error
    } finally {
      await handle.close()
      await cache.close()
    }
  }
  return { database, run, logs: () => logs.join('\n'), file: () => readFileSync(join(mockDir, 'mocks.yaml'), 'utf8') }
}

/** The secrets that a text holds, as they are or in hexadecimal or base64. */
export function leaks(text, secrets) {
  const spellings = (secret) => ['utf8', 'hex', 'base64'].map((code) => Buffer.from(String(secret)).toString(code))
  return text.split(/\n|\\n/).filter((line) => secrets.flatMap(spellings).some((spelling) => line.includes(spelling)))
}
