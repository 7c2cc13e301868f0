import { runInThisContext } from 'node:vm'
import { isMainThread } from 'node:worker_threads'

/** The zone that the process had, and those that running scopes have asked for. */
interface Zones {
  original: string | undefined
  readonly asked: { readonly zone: string }[]
}

// Jest gives each test file a copy of `process`, whose TZ has no effect.
const KEY = Symbol.for('sql-cache.zones')
const realProcess: NodeJS.Process & { [KEY]?: Zones } = runInThisContext('process')

const names = new Map<string | undefined, string>()

export function currentZone(): string {
  const { TZ } = realProcess.env
  let name = names.get(TZ)
  if (name === undefined) {
    const known = Intl.DateTimeFormat().resolvedOptions().timeZone as string | undefined
    const isRule = TZ !== undefined && /^(?:[A-Z]{3,}|<[^>]+>)[+-]?\d/.test(TZ)
    name = isRule ? TZ : known && known !== 'Etc/Unknown' ? known : 'UTC'
    names.set(TZ, name)
  }
  return name
}

/** A zone's name, and the `TZ` that gives it. */
export interface NamedZone {
  readonly name: string
  readonly TZ: string | undefined
}

export function namedZone(): NamedZone {
  return { name: currentZone(), TZ: realProcess.env.TZ }
}

/** Takes the parent process's word for it. Asking `Intl` costs each new process 20 ms and some megabytes. */
export function learnZone({ name, TZ }: NamedZone): void {
  names.set(TZ, name)
}

/** Puts the process into a zone until the result is called. In a worker thread, Node does not allow that. */
export function enterZone(zone: string): () => void {
  if (!isMainThread) return () => {}
  realProcess[KEY] ??= { original: undefined, asked: [] }
  const zones = realProcess[KEY]
  if (zones.asked.length === 0) {
    if (zone === currentZone()) return () => {}
    zones.original = realProcess.env.TZ
  }
  const entry = { zone }
  zones.asked.push(entry)
  setZone(zone)
  return () => {
    if (!zones.asked.includes(entry)) return
    zones.asked.splice(zones.asked.indexOf(entry), 1)
    // The test may have set another, which is its own business.
    if (realProcess.env.TZ === zone) setZone(zones.asked.at(-1)?.zone ?? zones.original)
  }
}

/** Leaves the zones of a test file that failed before it could do so. */
export function leaveZones(): void {
  const zones = realProcess[KEY]
  if (zones?.asked.splice(0).length) setZone(zones.original)
}

function setZone(zone: string | undefined): void {
  if (zone === undefined) delete realProcess.env.TZ
  else if (realProcess.env.TZ !== zone) realProcess.env.TZ = zone
}
