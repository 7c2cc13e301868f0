// Whole vitest runs of examples/shop. The live ones pass through the cache, which resets the data for each test.
import assert from 'node:assert/strict'
import { servers } from '../support/databases.mjs'
import { createSuite } from '../support/suites.mjs'

const onPglite = {
  'test/database.js': `
    import { readFileSync } from 'node:fs'
    import { startPglite } from ${JSON.stringify(new URL('./pglite.mjs', import.meta.url).href)}
    export const dialect = 'postgres'
    const [schema, fixtures] = ['postgres', 'fixtures'].map((name) => readFileSync('sql/' + name + '.sql', 'utf8'))
    let started
    export async function start() {
      started = await startPglite(schema)
    }
    export const reset = () => started.pglite.exec('truncate users, products cascade;' + fixtures)
    export const testDatabase = () => ({ dialect, connection: started.settings, drop: () => started.pglite.close() })`,
  'test/setup-vitest.js': `
    import { configure } from 'sql-cache/vitest'
    import { reset, start } from './database.js'
    await start()
    configure({ reset })`,
}

function timed(files, env) {
  const suite = createSuite({ copyOf: 'examples/shop', files })
  return async () => {
    const started = performance.now()
    const { problems } = await suite.run('vitest', [], env)
    assert.deepEqual(problems, [])
    return { time: performance.now() - started }
  }
}

export function shopRuns() {
  return {
    replay: timed({}, { SQL_CACHE_MODE: 'offline' }),
    postgres: timed({}, { SQL_CACHE_MODE: 'passthrough', SHOP_SERVER: servers.postgres }),
    pglite: timed(onPglite, { SQL_CACHE_MODE: 'passthrough' }),
  }
}
