import { createCache } from 'sql-cache'
import { expect } from 'vitest'
import { temporaryFolder } from '../support/folders.mjs'

/** The same server, but no such database: a statement that reaches it fails. */
export function missing(url) {
  return `${url}_missing`
}

/**
 * Runs `work` on what `open(url, cache)` gives: live, then recording and offline, with `repeatable` off and on. All must
 * give the same, which is returned.
 */
export async function compare(url, open, work) {
  const run = async (url, cache) => {
    const client = await open(url, cache)
    try {
      return await (cache ? cache.scope('compared', () => work(client)) : work(client))
    } finally {
      await client.end()
      await cache?.close()
    }
  }
  const live = await run(url)
  for (const repeatable of [false, true]) {
    const options = { mockDir: temporaryFolder(), repeatable }
    expect(await run(url, createCache({ ...options, mode: 'record' })), 'recording').toStrictEqual(live)
    expect(await run(missing(url), createCache({ ...options, mode: 'offline' })), 'offline').toStrictEqual(live)
  }
  return live
}

/** The class, message and fields of the error that a promise rejects with. */
export function failureOf(promise) {
  return promise.then(
    () => expect.unreachable('The statement should have failed'),
    (error) => ({ class: error.constructor, message: error.message, ...error }),
  )
}
