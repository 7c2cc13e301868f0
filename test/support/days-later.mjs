// Preloaded, it moves the process's clock on by the days in DAYS_LATER, as if it ran on another day.
const by = Number(process.env.DAYS_LATER) * 86_400_000
const Real = Date
const now = () => Real.now() + by

globalThis.Date = new Proxy(Real, {
  construct: (_, args, target) => Reflect.construct(Real, args.length > 0 ? args : [now()], target),
  get: (_, key) => (key === 'now' ? now : Real[key]),
})
Object.defineProperty(performance, 'timeOrigin', { value: performance.timeOrigin + by })
