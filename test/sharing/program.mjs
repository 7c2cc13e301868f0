import { inspect } from 'node:util'
import { createCache } from 'sql-cache'
import { openOrm } from '../support/orms.mjs'
import { program } from '../support/programs.mjs'
import { builders } from './builders.mjs'

// Shows classes, -0 and every byte, and crosses to the parent as it is.
const portrait = (value) =>
  inspect(value, { depth: null, maxArrayLength: null, maxStringLength: null, customInspect: true, sorted: true })

async function outcomeOf(cache, scope, work) {
  // In a scope of its own, a miss spoils only its own cell.
  let failure
  const attempt = () =>
    Promise.resolve()
      .then(work)
      .catch((error) => {
        failure = error
      })
  try {
    const value = await (cache ? cache.scope(scope, attempt) : attempt())
    return failure ? `${failure.name}: ${failure.message}` : portrait(value)
  } catch (error) {
    return `${error.code}: ${error.message}`
  }
}

/** A write's result holds the driver's bookkeeping too. What an application reads of it is the count. */
function essence(result) {
  if (result?.command) return { command: result.command, rowCount: result.rowCount }
  return result
}

async function run({ orm, mode, mockDir }, { dialect, url, statements, options }) {
  const cache = mode && createCache({ mode, mockDir })
  const { db, raw, close } = await openOrm(orm, dialect, url, cache, options?.[orm])
  const outcomes = {}
  for (const [name, { sql, args }] of Object.entries(statements)) {
    outcomes[name] = await outcomeOf(cache, name, () => raw(sql, args))
  }
  for (const [name, build] of Object.entries((await builders[orm]?.(db, dialect)) ?? {})) {
    outcomes[`built ${name}`] = await outcomeOf(cache, `built ${name}`, async () => essence(await build()))
  }
  await close()
  await cache?.close()
  return outcomes
}

program(async ({ runs, ...table }) => {
  const outcomes = []
  for (const each of runs) outcomes.push(await run(each, table))
  return outcomes
})
