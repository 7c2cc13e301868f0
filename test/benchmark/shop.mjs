// Whole vitest runs of examples/shop. The live ones pass through the cache, to a database of each worker's own.
import assert from 'node:assert/strict'
import { servers } from '../support/databases.mjs'
import { createSuite } from '../support/suites.mjs'

function timed(mode, database) {
  const suite = createSuite({ copyOf: 'examples/shop' })
  const option = `database: ${JSON.stringify({ ...database, schema: 'sql/postgres.sql' })}`
  if (database) suite.write({ 'vitest.config.ts': suite.read('vitest.config.ts').replace('schema:', `${option}, $&`) })
  return async () => {
    const started = performance.now()
    const { problems } = await suite.run('vitest', [], { SQL_CACHE_MODE: mode })
    assert.deepEqual(problems, [])
    return { time: performance.now() - started }
  }
}

export function shopRuns() {
  return {
    replay: timed('offline'),
    postgres: timed('passthrough', { url: servers.postgres }),
    pglite: timed('passthrough', { dialect: 'postgres', embedded: true }),
  }
}
