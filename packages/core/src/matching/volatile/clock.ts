import { performance } from 'node:perf_hooks'
import { RealDate, today, uptime } from '../../model/real-sources.js'
import type { Clock } from '../../model/recording.js'

/** A clock that is this many milliseconds from the real one was set so, and not merely frozen. */
const SET_APART = 10_000

let known: { readonly now: unknown; readonly native: boolean; readonly frozen: boolean } | undefined

/** What kind of clock `Date.now` is just now. Looked into once for each function that takes its place. */
function applicationClock(): NonNullable<typeof known> {
  // A stub of the whole class may have none.
  const { now = RealDate.now } = Date
  if (known?.now !== now) {
    const native = Function.prototype.toString.call(now).includes('[native code]')
    known = { now, native, frozen: !native && !reaches(today() + 1) }
  }
  return known
}

/** Spins for the application's clock to reach a time, for two milliseconds at most. */
function reaches(time: number): boolean {
  const deadline = uptime() + 2
  while (today() < time && uptime() < deadline);
  return today() >= time
}

/** Lets a ticking clock catch up with a time that is about to be handed out as "now". */
export function awaitTick(time: number): void {
  if (!applicationClock().frozen) reaches(time)
}

/** The time that the database sees, whatever the test has done to `Date`. */
export function realNow(): number {
  return applicationClock().native ? today() : Math.round(performance.timeOrigin + uptime())
}

/** As much as is used of the clock that the fake timers of vitest, Jest and sinon put on `Date`. */
interface FakeClock {
  readonly attachedInterval?: unknown
  readonly tickMode?: { readonly mode: string; readonly delta?: number }
}

/** Fake timers that advance by themselves look frozen, but for a step of this many milliseconds now and then. */
function stepOfFakeClock(): number {
  const { attachedInterval, tickMode } = (Date as { clock?: FakeClock }).clock ?? {}
  return attachedInterval && tickMode?.mode !== 'manual' ? (tickMode?.delta ?? 20) : 0
}

/** The application's clock, in a scope that began at the given `uptime`. */
export function readClock(startedAt: number): Clock {
  const { native, frozen } = applicationClock()
  const step = frozen ? stepOfFakeClock() : 0
  const clock = { now: today(), elapsed: frozen && step === 0 ? 0 : Math.ceil(uptime() - startedAt) + step }
  return native || Math.abs(realNow() - clock.now) < SET_APART ? clock : { ...clock, real: realNow() }
}
