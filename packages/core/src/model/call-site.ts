import { AsyncLocalStorage } from 'node:async_hooks'
import { relative, sep } from 'node:path'
import { fileURLToPath } from 'node:url'

const LOCATION = /^\s*at (?:async )?(?:.*? \()?(.+?)(:\d+:\d+)\)?$/
// Prisma may generate a copy of its runtime outside node_modules.
const LIBRARY = /^node:|^eval |[\\/]node_modules[\\/]|[\\/]runtime[\\/]client\.m?js$/

function pathOf(location: string): string {
  return location.startsWith('file:') ? fileURLToPath(location) : location
}

// The folder of the built package, which need not be under node_modules.
const ownFolder = pathOf(new URL('.', import.meta.url).href)

const KEY = Symbol.for('sql-cache.callSite')
const shared: typeof globalThis & { [KEY]?: AsyncLocalStorage<() => string | undefined> } = globalThis

/** Names the call site of the statements that `work` issues, for an ORM that runs them on a stack of its own. */
export function withCallSite<T>(site: () => string | undefined, work: () => T): T {
  shared[KEY] ??= new AsyncLocalStorage()
  const outer = shared[KEY].getStore()
  return shared[KEY].run(outer ? () => site() ?? outer() : site, work)
}

let caller: string | undefined

/** Runs a callback, whose stack has lost the application's code, on behalf of an earlier call site. */
export function calledFrom(site: string | undefined, work: () => void): void {
  caller = site
  try {
    work()
  } finally {
    caller = undefined
  }
}

/** The innermost place in the user's own code on a stack, or on the current one, as `file:line:column`. */
export function callSite(stack?: string): string | undefined {
  return stack === undefined ? (shared[KEY]?.getStore()?.() ?? userFrame(currentStack()) ?? caller) : userFrame(stack)
}

function currentStack(): string {
  const limit = Error.stackTraceLimit
  Error.stackTraceLimit = 100
  const { stack = '' } = new Error()
  Error.stackTraceLimit = limit
  return stack
}

function userFrame(stack: string): string | undefined {
  for (const line of stack.split('\n')) {
    const [, location, position] = LOCATION.exec(line) ?? []
    if (!location || LIBRARY.test(location)) continue
    const path = pathOf(location)
    if (!path.startsWith(ownFolder)) return relative(process.cwd(), path).replaceAll(sep, '/') + position
  }
  return undefined
}
