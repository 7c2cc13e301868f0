import { RealDate } from '../model/real-sources.js'
import { isBytes, isDate, isRecord, isSentTime, type Value } from '../model/value.js'
import { isJson } from './json-secrets.js'
import { MARKER, readMarker, type Vault } from './vault.js'

/** What a secret that this process never saw replays as, where a marker would not decode. By the column's type. */
const STAND_INS: readonly (readonly [type: RegExp, text: string])[] = [
  [/^_|\[\]$/, '{}'],
  [/^bool/i, 'f'],
  [/^(?:timestamptz|timestamp with time zone)/i, '1970-01-01 00:00:00+00'],
  [/^(?:timestamp|datetime)/i, '1970-01-01 00:00:00'],
  [/^date$/i, '1970-01-01'],
  [/^(?:time|interval)/i, '00:00:00'],
  [/^(?:tiny|small|medium|big)?int(?:\d|eger|\b)|^(?:numeric|(?:new)?decimal|float|double|real|money|year)/i, '0'],
]

/** Replaces a whole value with a marker that remembers its type. NULL and the empty string hold no secret. */
export function hideValue(value: Value, vault: Vault, seek: boolean): Value {
  if (value === null || value === '' || (typeof value === 'string' && readMarker(value))) return value
  if (Array.isArray(value) || isRecord(value)) return mapMembers(value, (member) => hideValue(member, vault, seek))
  const [secret, form] = describe(value)
  vault.learn(secret, seek)
  // The text of a time depends on the time zone, and its instant does not.
  return vault.marker(isSentTime(value) ? new RealDate(value.instant).toISOString() : secret, form)
}

function describe(value: Value): readonly [secret: string | Uint8Array, form?: string] {
  if (typeof value === 'string') return /^\s*[[{]/.test(value) && isJson(value) ? [value, 'json'] : [value]
  if (isBytes(value)) return [value, 'bytes']
  if (isSentTime(value)) return [value.text, 'time']
  if (isDate(value)) return [value.toJSON() ?? '', 'time']
  return [String(value), typeof value]
}

/** Puts back the secrets in a value. One that this process never saw stays a marker, or becomes a stand-in. */
export function revealValue(value: Value, type: string | undefined, vault: Vault): Value {
  if (Array.isArray(value) || isRecord(value)) {
    return mapMembers(value, (member) => revealValue(member, undefined, vault))
  }
  if (typeof value !== 'string' || !value.includes('<redacted:')) return value
  const marker = readMarker(value)
  if (!marker) return revealText(value, vault)
  const secret = vault.secret(marker.digest)
  const text = secret === undefined ? undefined : Buffer.from(secret).toString()
  switch (marker.form) {
    case 'number':
      return Number(text ?? 0)
    case 'bigint':
      return BigInt(text ?? 0)
    case 'boolean':
      return text === 'true'
    case 'time':
      return new RealDate(text ?? 0)
    case 'bytes':
      return Buffer.from(secret ?? value)
    default:
      return text ?? standIn(value, marker.form, type ?? '')
  }
}

function standIn(marker: string, form: string | undefined, type: string): string {
  if (form === 'json' || /^jsonb?$/i.test(type)) return JSON.stringify(marker)
  if (type === 'bytea') return `\\x${Buffer.from(marker).toString('hex')}`
  return STAND_INS.find(([types]) => types.test(type))?.[1] ?? marker
}

/** The same for text. The form `bare` marks a number in JSON, and a numeric form the start of a secret. */
export function revealText(text: string, vault: Vault): string {
  const secretText = (digest: string): string | undefined => {
    const secret = vault.secret(digest)
    return secret && Buffer.from(secret).toString()
  }
  return text
    .replace(/"<redacted:([\da-f]{12}):bare>"/g, (_, digest) => secretText(digest) ?? '0')
    .replace(MARKER, (marker, digest, form) => secretText(digest)?.slice(0, Number(form) || undefined) ?? marker)
}

/** Maps the members of an array or object, and gives back the same one where none changed. */
export function mapMembers(value: Value, change: (member: Value, key: string) => Value): Value {
  const entries = Object.entries(value as Record<string, Value>)
  const changed = entries.map(([key, member]) => [key, change(member, key)] as const)
  if (changed.every(([, member], index) => Object.is(member, entries[index]?.[1]))) return value
  return Array.isArray(value) ? changed.map(([, member]) => member) : Object.fromEntries(changed)
}
