import { onBehalfOf } from '@sql-cache/core/adapter'
import type { Internals } from './client-internals.js'

const RAW_METHODS = ['$queryRaw', '$queryRawUnsafe', '$queryRawTyped', '$executeRaw', '$executeRawUnsafe']

type Method = (...args: unknown[]) => unknown

/** A query that starts when one of these is called. */
type PrismaPromise = Record<'then' | 'catch' | 'finally' | 'requestTransaction', Method>

/** Prisma notes where a raw query came from only once it is awaited, when the user's code has left the stack. */
export function keepRawCallSites(client: Internals): void {
  // With this format Prisma captures no stacks, to save their cost.
  if (client._errorFormat === 'minimal') return
  for (const name of RAW_METHODS) {
    const method: unknown = Reflect.get(client, name)
    if (typeof method !== 'function') continue
    function located(this: unknown, ...args: unknown[]): PrismaPromise {
      return locate((method as Method).apply(this, args) as PrismaPromise, new Error())
    }
    Object.defineProperty(client, name, { value: located, writable: true, configurable: true })
  }
}

function locate(query: PrismaPromise, origin: Error): PrismaPromise {
  const { then, requestTransaction } = query
  // The user's handlers are added outside, so that what they go on to do is not put down to this call.
  for (const name of ['then', 'catch', 'finally'] as const) {
    query[name] = (...handlers) => (onBehalfOf(origin, () => then.call(query)) as PrismaPromise)[name](...handlers)
  }
  query.requestTransaction = (transaction) => onBehalfOf(origin, () => requestTransaction.call(query, transaction))
  return query
}
