import { performance } from 'node:perf_hooks'
import timers from 'node:timers/promises'
import type { Placement } from './host.js'
import { reasonOf, SpawnError } from './spawn-error.js'

// Taken now, before a test can fake it.
export const sleep: typeof timers.setTimeout = timers.setTimeout

/** What a server says while it is starting or full. Anything else that it says is final. */
const NOT_YET = new Set(['57P03', '53300', 'ER_CON_COUNT_ERROR', 'ER_SERVER_SHUTDOWN'])
const UNREACHABLE = /^(E(CONN|HOST|NET|AI_)\w+|ENOTFOUND|ENOENT|EPIPE|ETIMEDOUT|PROTOCOL_CONNECTION_LOST)$/

/** Tries `connect`, which is told how long it may take, until the server lets it in or the time is up. */
export async function waitForServer<Client>(
  { serverUrl, timeoutMs }: Placement,
  connect: (timeoutMs: number) => Promise<Client>,
): Promise<Client> {
  const deadline = performance.now() + timeoutMs
  // The host alone: the rest holds credentials.
  const { host, searchParams } = new URL(serverUrl)
  const server = `the server at ${searchParams.get('host') ?? (host || 'localhost')}`
  for (let pause = 25; ; pause = Math.min(pause * 2, 500)) {
    try {
      return await connect(Math.ceil(Math.max(deadline - performance.now(), 250)))
    } catch (cause) {
      const reason = reasonOf(cause)
      if (!mayPass(cause)) throw new SpawnError(`Cannot connect to ${server}: ${reason}. Check the url.`, { cause })
      const left = deadline - performance.now()
      if (left <= 0) {
        const cure = 'Start it, check the url, or raise timeoutMs.'
        throw new SpawnError(`Gave up waiting for ${server} after ${timeoutMs} ms: ${reason}. ${cure}`, { cause })
      }
      await sleep(Math.min(pause, left))
    }
  }
}

function mayPass(error: unknown): boolean {
  const { code, message = '' } = error as { code?: string; message?: string }
  // pg gives no code for a connection that was cut or timed out.
  return code === undefined ? /terminated|timeout/i.test(message) : NOT_YET.has(code) || UNREACHABLE.test(code)
}
