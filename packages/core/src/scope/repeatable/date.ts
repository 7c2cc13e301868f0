import { today } from '../../model/real-sources.js'
import { type AnyFunction, replaceGlobal, replacer, type Undo } from './replace.js'
import { currentSources } from './sources.js'

let Underlying: DateConstructor | undefined

/** The time that the program would see without sql-cache and without fake timers. */
export function realTime(): number {
  return Underlying ? Underlying.now() : today()
}

const scopedDate = replacer((original) => {
  const Original = original as unknown as DateConstructor
  const now = (): number => currentSources()?.clock.read() ?? Original.now()
  function ScopedDate(...args: unknown[]): Date | string {
    if (!new.target) return new Original(now()).toString()
    const target = new.target === (ScopedDate as AnyFunction) ? Original : new.target
    return Reflect.construct(Original, args.length > 0 ? args : [now()], target)
  }
  const method = (value: unknown): PropertyDescriptor => ({ value, writable: true, configurable: true })
  return Object.defineProperties(ScopedDate, {
    prototype: { value: Original.prototype },
    now: method(now),
    parse: method(Original.parse),
    UTC: method(Original.UTC),
  })
})

/** Makes `Date` read the clock of the scope that is running. Its instances are ordinary Dates. */
export function replaceDate(): Undo {
  let restoreConstructor: Undo = () => {}
  const undo = replaceGlobal('Date', (original) => {
    const replacement = scopedDate(original)
    const { prototype } = original
    const before = prototype.constructor
    Underlying = original as unknown as DateConstructor
    // Libraries test `value.constructor === Date`.
    prototype.constructor = replacement
    restoreConstructor = () => {
      prototype.constructor = before
    }
    return replacement
  })
  return () => {
    undo()
    restoreConstructor()
    Underlying = undefined
  }
}
