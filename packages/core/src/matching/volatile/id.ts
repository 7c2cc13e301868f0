import type { Value } from '../../model/value.js'

const UUID = '[\\da-fA-F]{8}(?:-[\\da-fA-F]{4}){3}-[\\da-fA-F]{12}'

export const ID_COLUMN: RegExp = /^id$|_id$|[a-z]Id$/

// The look-aheads keep ordinary words and numbers of the same length out.
const KINDS: readonly (readonly [string, RegExp])[] = [
  ['UUID', new RegExp(`^${UUID}$`)],
  ['cuid', /^c(?=.*\d)[a-z\d]{24}$/],
  ['cuid2', /^[a-z][a-z\d]{23}$/],
  ['ULID', /^[0-7](?=.*[A-Z])[\dA-HJKMNP-TV-Z]{25}$/],
  ['nanoid', /^(?=.*[a-z])(?=.*[A-Z])[\w-]{21}$/],
]

/** Finds what may be ids inside a longer text, such as JSON, an array or an error's message. */
export const IDS: RegExp = new RegExp(`${UUID}|(?<![\\w-])[\\w-]{21}(?![\\w-])|[A-Za-z\\d]{24,26}`, 'g')

/** The kind of generated id that a value looks like. */
export function idKindOf(value: Value): string | undefined {
  if (typeof value !== 'string' || value.length < 21 || value.length > 36) return undefined
  return KINDS.find(([, pattern]) => pattern.test(value))?.[0]
}

/** Everything in a value that may be an id. */
export function idsIn(value: Value): string[] {
  if (typeof value === 'string') return value.length < 21 ? [] : (value.match(IDS) ?? [])
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return []
  return Object.values(value).flatMap(idsIn)
}

const CROCKFORD = '0123456789ABCDEFGHJKMNPQRSTVWXYZ'

/** The time that a UUID v7, a ULID or a cuid begins with. */
export function madeAt(value: Value): number | undefined {
  const id = String(value)
  switch (idKindOf(value)) {
    case 'UUID':
      return id[14] === '7' ? Number.parseInt(id.slice(0, 8) + id.slice(9, 13), 16) : undefined
    case 'ULID':
      return [...id.slice(0, 10)].reduce((time, digit) => time * 32 + CROCKFORD.indexOf(digit), 0)
    case 'cuid':
      return Number.parseInt(id.slice(1, 9), 36)
    default:
      return undefined
  }
}

/** Whether an id's generator keeps state of its own, so that a scope's seed and clock do not settle what it gives. */
export function isStateful(value: Value): boolean {
  const kind = idKindOf(value)
  return kind === 'UUID' ? '167'.includes(String(value)[14] as string) : kind !== undefined
}
