import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { temporaryFolder } from '../support/folders.mjs'
import { openOrm, orms } from '../support/orms.mjs'

/** Every ORM on each of these dialects, for `describe.each`. */
export const cells = (dialects) => orms.flatMap((orm) => dialects.map((dialect) => [orm, dialect]))

/** An address that can hold no database. */
export const nowhere = (dialect) =>
  dialect === 'sqlite' ? join(temporaryFolder(), 'absent', 'none.db') : `${dialect}://nobody@127.0.0.1:1/none`

/** Opens an ORM for the running test. */
export async function open(orm, dialect, cache, url = nowhere(dialect)) {
  const client = await openOrm(orm, dialect, url, cache)
  let closed
  const close = () => (closed ??= client.close())
  onTestFinished(close)
  return { ...client, close }
}

/** What a call threw or rejected with. */
export async function failureOf(work) {
  try {
    await work()
  } catch (error) {
    return error
  }
  throw new Error('It did not fail')
}

/** An error's message with those of its causes, since ORMs wrap errors. */
export const fullMessage = (error) => (error ? `${error.message}\n${fullMessage(error.cause)}` : '')
