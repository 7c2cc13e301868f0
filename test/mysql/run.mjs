import { inspect } from 'node:util'
import { createCache } from 'sql-cache'
import { cachedMysql } from 'sql-cache/mysql2'
import { program } from '../support/programs.mjs'

// Runs each scenario of a file, through a cache if given a mode, and prints what it gave with the types showing.
program(async ({ file, url, mode, mockDir, repeatable }) => {
  const { scenarios } = await import(file)
  const cache = mode && createCache({ mode, mockDir, repeatable })
  const wrap = (client) => (cache ? cachedMysql(client, cache) : client)
  const all = { depth: null, maxArrayLength: null, maxStringLength: null }
  const output = {}
  for (const [name, scenario] of Object.entries(scenarios)) {
    const run = () => scenario({ url, wrap, cache })
    const value = await (cache ? cache.scope(name, run) : run()).catch((error) => ({ failed: error.stack }))
    output[name] = inspect(value, all).replaceAll(new URL(url).pathname.slice(1), 'DB')
  }
  await cache?.close()
  return output
})
