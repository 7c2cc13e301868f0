import { relative, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { ContextVariable } from './async-context.js'

const LOCATION = /^\s*at (?:async )?(?:.*? \()?(.+?)(:\d+:\d+)\)?$/
// Prisma may generate a copy of its runtime outside node_modules.
const LIBRARY = /^node:|^eval |[\\/]node_modules[\\/]|[\\/]runtime[\\/]client\.m?js$/

function pathOf(location: string): string {
  return location.startsWith('file:') ? fileURLToPath(location) : location
}

// The folder of the built package, which need not be under node_modules.
const ownFolder = pathOf(new URL('.', import.meta.url).href)

const named = new ContextVariable<() => string | undefined>('callSite')

/** Names the call site of the statements that `work` issues, for an ORM that runs them on a stack of its own. */
export function withCallSite<T>(site: () => string | undefined, work: () => T): T {
  const outer = named.value
  return named.run(outer ? () => site() ?? outer() : site, work)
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
  return stack === undefined ? (named.value?.() ?? userFrame(currentStack()) ?? caller) : userFrame(stack)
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

const framesOf = (_: unknown, frames: NodeJS.CallSite[]): NodeJS.CallSite[] => frames

/** The files of the innermost callers of a running function. It is quick, since no source map is consulted. */
export function callingFiles(callee: (...args: never[]) => unknown, count: number): string[] {
  const { prepareStackTrace, stackTraceLimit } = Error
  const holder: { stack?: NodeJS.CallSite[] } = {}
  try {
    Object.assign(Error, { prepareStackTrace: framesOf, stackTraceLimit: count })
    Error.captureStackTrace(holder, callee)
    return Array.isArray(holder.stack) ? holder.stack.map((frame) => frame.getFileName() ?? '') : []
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit })
  }
}
