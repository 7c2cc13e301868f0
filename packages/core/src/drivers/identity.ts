import { createHash } from 'node:crypto'

// What tells one client from another: `Driver.address` and `Driver.startup`, in a form that all drivers share.

const LOOPBACK = ['127.0.0.1', '::1', '[::1]']

/** `host` may be the path of a socket. */
export function addressOf(host: string, port: number | string, database: string | null | undefined): string {
  return `${LOOPBACK.includes(host) ? 'localhost' : host}:${port}/${database ?? ''}`
}

// A registered symbol, because a process can hold the ESM and the CommonJS copy of this module.
const LAST_SERIAL = Symbol.for('sql-cache.serial')
const shared: typeof globalThis & { [LAST_SERIAL]?: number } = globalThis
const serials = new WeakMap<object, number>()

/** Numbers clients in the order in which the program made them. That of their first use depends on which tests run. */
export function nextSerial(): number {
  shared[LAST_SERIAL] = (shared[LAST_SERIAL] ?? 0) + 1
  return shared[LAST_SERIAL]
}

/** Gives a driver's client, or the function that opens one, the number of the ORM's client that it serves. */
export function setSerial(client: unknown, serial: number): void {
  if (Object(client) === client) serials.set(client as object, serial)
}

export function serialOf(client: unknown): number {
  return serials.get(client as object) ?? nextSerial()
}

/** Settings in one order, and nothing at all where none has a value. */
export function startupOf(settings: Readonly<Record<string, unknown>>): string | undefined {
  const given = Object.entries(settings).filter(([, value]) => value !== undefined)
  const texts = given.map(([name, value]) => `${name}=${value}`)
  return texts.sort().join('; ') || undefined
}

/** Stands for a text that must be compared but may not be written down. */
export function digestOf(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 8)
}
