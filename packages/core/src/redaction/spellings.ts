import { RealDate } from '../model/real-sources.js'

const NUMBER = /^-?\d+(?:\.\d+)?$/
const TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d:\d\d)(\.\d+)?(?:Z|[+-][\d:]+)?)?$/
const MOST_DECIMALS = 30

/** The shortest secret that is looked for in other text. */
export const SHORTEST_DISTINCTIVE = 6

/** Whether text is unlikely to turn up by chance, as a word, a small number or a date would. */
export function isDistinctive(text: string): boolean {
  if (TIME.test(text)) return false
  if (NUMBER.test(text)) return text.replace(/\.\d+|-/g, '').length >= 9
  return text.length >= (/^[\p{L} ]*$/u.test(text.slice(0, 10)) ? 10 : SHORTEST_DISTINCTIVE)
}

/** How a secret is written inside JSON, arrays, SQL and Postgres's text for bytes. */
export function escapedSpellings(text: string): string[] {
  const inJson = (value: string): string => JSON.stringify(value).slice(1, -1)
  return [
    inJson(text),
    inJson(inJson(text)),
    text.replace(/["\\]/g, '\\$&'),
    text.replace(/["\\]/g, '$&$&'),
    text.replace(/['"\\]/g, '\\$&'),
    text.replaceAll("'", "''"),
    `\\x${Buffer.from(text).toString('hex')}`,
  ]
}

/** How a column that is not text may give back what was written to it. */
export function storedSpellings(text: string): string[] {
  if (text === 'true' || text === 'false') return text === 'true' ? ['t', '1'] : ['f', '0']
  if (NUMBER.test(text)) {
    const [whole, decimals = ''] = text.split('.') as [string, string?]
    const needed = decimals.replace(/0{1,30}$/, '')
    const padded = Array.from({ length: MOST_DECIMALS }, (_, index) => `${whole}.${needed.padEnd(index + 1, '0')}`)
    return needed ? padded : [whole, ...padded]
  }
  if (TIME.test(text)) return timeSpellings(text)
  if (/^\\x[\da-f]*$/.test(text)) return [Buffer.from(text.slice(2), 'hex').toString()]
  if (/^[\da-f-]{36}$/i.test(text)) return [text.toLowerCase()]
  if (!/^\s*[[{]/.test(text)) return []
  try {
    return [asJsonb(JSON.parse(text))]
  } catch {
    // Not JSON, so perhaps an array, whose elements Postgres quotes only where it must.
    return [text.replace(/(?<=[{,])"([^\s"\\{},]+)"(?=[,}])/g, '$1')]
  }
}

/** The elements of a Postgres array or row, or the scalars of JSON, each of which may land in a column of its own. */
export function membersOf(text: string): string[] {
  if (!/^\s*[[{(]/.test(text)) return []
  const members: string[] = []
  try {
    JSON.parse(text, (_, value) => {
      if (typeof value !== 'object') members.push(String(value))
      return value
    })
    return members
  } catch {
    const elements = [...text.matchAll(/"((?:[^"\\]|\\.)*)"|[^"{}(),]+/gs)]
    return elements.map(([bare, quoted]) => quoted?.replace(/\\(.)/gs, '$1') ?? bare.trim())
  }
}

function timeSpellings(text: string): string[] {
  const instant = RealDate.parse(text)
  const utc = Number.isNaN(instant) ? text : new RealDate(instant).toISOString()
  return [text, utc].flatMap((time) => {
    const [, date = '', clock = '00:00:00', fraction = '.'] = TIME.exec(time) ?? []
    const fractions = ['', fraction.replace(/\.?0{0,9}$/, ''), fraction.padEnd(4, '0'), fraction.padEnd(7, '0')]
    return [date, ...fractions.flatMap((digits) => [`${date} ${clock}${digits}`, `${date} ${clock}${digits}+00`])]
  })
}

/** JSON as Postgres's jsonb and MySQL print it. */
function asJsonb(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(asJsonb).join(', ')}]`
  if (typeof value !== 'object' || value === null) return JSON.stringify(value)
  const members = Object.entries(value)
    .sort(([a], [b]) => Buffer.byteLength(a) - Buffer.byteLength(b) || Buffer.compare(Buffer.from(a), Buffer.from(b)))
    .map(([key, member]) => `${JSON.stringify(key)}: ${asJsonb(member)}`)
  return `{${members.join(', ')}}`
}
