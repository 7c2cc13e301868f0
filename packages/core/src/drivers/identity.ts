import { createHash } from 'node:crypto'

// What tells one client from another: `Driver.address` and `Driver.startup`, in a form that all drivers share.

const LOOPBACK = ['127.0.0.1', '::1', '[::1]']

/** `host` may be the path of a socket. */
export function addressOf(host: string, port: number | string, database: string | null | undefined): string {
  return `${LOOPBACK.includes(host) ? 'localhost' : host}:${port}/${database ?? ''}`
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
