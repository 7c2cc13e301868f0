import { runInThisContext } from 'node:vm'
import { callingFiles } from '../model/call-site.js'
import { currentSources } from '../scope/repeatable/sources.js'

const ORIGINAL = Symbol.for('sql-cache.original')
const FAKE_TIMERS = /[\\/]@jest[\\/]fake-timers[\\/]/

/**
 * Makes Jest's fake timers start from the clock of the scope that is running, until the result is called. They read
 * their starting time outside the sandbox, whose `Date` is the only one that a scope replaces.
 */
export function startFakeTimersFromScope(): () => void {
  const outer: { now: (() => number) & { [ORIGINAL]?: () => number } } = runInThisContext('Date')
  const original = outer.now[ORIGINAL] ?? outer.now
  const now = (): number => {
    const clock = currentSources()?.clock
    return clock && FAKE_TIMERS.test(callingFiles(now, 1)[0] ?? '') ? clock.read() : original()
  }
  outer.now = Object.assign(now, { [ORIGINAL]: original })
  return () => {
    if (outer.now === now) outer.now = original
  }
}
