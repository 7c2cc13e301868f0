import type { Column } from '../../model/answer.js'
import type { Dialect } from '../../model/statement.js'
import { isBytes, type Value } from '../../model/value.js'

/** What reading a column gives after a value was written to it. `undefined` where that is not certain. */
export type StoredForm = (value: Value) => Value | undefined

const DECIMAL = /^(-?)(\d+)(?:\.(\d+))?$/
/** Types whose text the server rewrites by rules that are not repeated here. */
const REWRITTEN =
  /^(?:time|datetime|year|interval|inet|cidr|macaddr|money|bit|varbit|xml|ts[vq]|point|line$|lseg|box$|path$|polygon|circle|geo[mg]|vector|hstore|set$)|range$/

const unknown: StoredForm = () => undefined

/** `scale` is the number of decimals that the column's cells show, where its type does not say. */
export function storedForm(dialect: Dialect, column: Column, scale?: number): StoredForm {
  if (dialect === 'sqlite') return sqliteForm(column.type ?? '')
  const { type = '', details } = column
  if (type.endsWith('[]')) return arrayOf(storedForm(dialect, { ...column, type: type.slice(0, -2) }))
  if (/^(?:int[248]|(?:tiny|small|medium|big)?int)$/.test(type)) return ofText((text) => integer(text, dialect))
  const modifier = details?.modifier === undefined ? undefined : Number(details.modifier) - 4
  switch (type) {
    case 'numeric':
      return ofText((text) => decimal(text, modifier === undefined ? scale : modifier & 0xffff))
    case 'decimal':
      return ofText((text) => decimal(text, Number(details?.decimals ?? 0)))
    case 'float4':
    case 'float':
      return ofText((text) => float(text, 6))
    case 'float8':
    case 'double':
      return ofText((text) => float(text, 17))
    case 'bool':
      return ofText((text) => /^(t|f)(?:rue|alse)?$/.exec(text)?.[1])
    case 'uuid':
      return ofText((text) => (text.length === 36 ? text.toLowerCase() : undefined))
    case 'date':
      return ofText((text) => /^\d{4}-\d\d-\d\d$/.exec(text)?.[0])
    case 'bpchar':
      return modifier === undefined
        ? unknown
        : ofText((text) => text + ' '.repeat(Math.max(0, modifier - [...text].length)))
    case 'char':
      return ofText((text) => text.replace(/ +$/, ''))
    case 'bytea':
      return (value) => bytea(value)
    case 'binary':
      return (value) => (isBytes(value) && value.length === details?.length ? value : undefined)
    case 'jsonb':
      return ofText(binaryJson)
    case 'json':
      return ofText(dialect === 'mysql' ? binaryJson : (text) => text)
  }
  if (/blob$|^varbinary$/.test(type)) return (value) => (isBytes(value) ? value : ofText(Buffer.from)(value))
  return REWRITTEN.test(type) ? unknown : ofText((text) => text)
}

/** For cells that a client has decoded, whose types are its own: only what every client leaves as it is. */
export const decodedForm: StoredForm = (value) =>
  (typeof value === 'string' && !/^[[{]|^[\d\s:.+TZ-]*$/.test(value)) || Number.isInteger(value) ? value : undefined

function ofText(form: (text: string) => Value | undefined): StoredForm {
  return (value) => (typeof value === 'object' ? undefined : form(String(value)))
}

/** A column's affinity turns numbers into text, or text into numbers. */
function sqliteForm(type: string): StoredForm {
  const isText = !/int/i.test(type) && /char|clob|text/i.test(type)
  const isNumeric = !isText && type !== '' && !/blob/i.test(type)
  return (value) => {
    if (isText && typeof value !== 'string' && !isBytes(value)) return undefined
    if (!isNumeric || typeof value !== 'string' || Number.isNaN(Number(value))) return value
    return String(Number(value)) === value ? Number(value) : undefined
  }
}

function integer(text: string, dialect: Dialect): string | undefined {
  if (dialect === 'mysql' && (text === 'true' || text === 'false')) return text === 'true' ? '1' : '0'
  return /^-?\d+$/.test(text) ? String(BigInt(text)) : undefined
}

/** Both servers round half away from zero. */
function decimal(text: string, scale: number | undefined): string | undefined {
  const [, sign, whole, fraction = ''] = DECIMAL.exec(text) ?? []
  if (whole === undefined) return undefined
  const places = scale ?? fraction.length
  const units = BigInt(whole + fraction.padEnd(places, '0').slice(0, places)) + BigInt((fraction[places] ?? '0') >= '5')
  const digits = String(units).padStart(places + 1, '0')
  const point = digits.length - places
  return `${units === 0n ? '' : sign}${digits.slice(0, point)}${places > 0 ? '.' : ''}${digits.slice(point)}`
}

/** Outside this range the servers write an exponent. */
function float(text: string, digits: number): string | undefined {
  const number = Number(text)
  const size = Math.abs(number)
  const isPlain = DECIMAL.test(text) && (size === 0 || (size >= 1e-4 && size < 10 ** Math.min(digits, 15)))
  return isPlain && Number(number.toPrecision(digits)) === number ? String(number) : undefined
}

function bytea(value: Value): string | undefined {
  if (isBytes(value)) return `\\x${Buffer.from(value).toString('hex')}`
  if (typeof value !== 'string') return undefined
  if (/^\\x[\da-f]*$/i.test(value)) return value.toLowerCase()
  return value.includes('\\') ? undefined : bytea(Buffer.from(value))
}

/** Postgres's jsonb and MySQL's JSON both put shorter keys first, and a space after each comma and colon. */
function binaryJson(text: string): string | undefined {
  const numbers = text.replace(/"(?:[^"\\]|\\.)*"/g, '').match(/-?\d[\d.e+-]*/gi) ?? []
  if (numbers.some((number) => !DECIMAL.test(number) || String(Number(number)) !== number)) return undefined
  try {
    return printJson(JSON.parse(text))
  } catch {
    return undefined
  }
}

function printJson(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(printJson).join(', ')}]`
  if (typeof value !== 'object' || value === null) return JSON.stringify(value)
  const entries = Object.entries(value).map(([key, item]) => ({ key, bytes: Buffer.from(key), item }))
  entries.sort((a, b) => a.bytes.length - b.bytes.length || Buffer.compare(a.bytes, b.bytes))
  return `{${entries.map(({ key, item }) => `${JSON.stringify(key)}: ${printJson(item)}`).join(', ')}}`
}

/** Postgres quotes an element only where it has to. */
function arrayOf(form: StoredForm): StoredForm {
  return ofText((text) => {
    let isKnown = text.startsWith('{')
    const stored = text.replace(/"((?:[^"\\]|\\.)*)"|[^{},]+/gs, (element, quoted: string | undefined) => {
      if (quoted === undefined && element.toUpperCase() === 'NULL') return 'NULL'
      const item = element === element.trim() ? form(quoted?.replace(/\\(.)/gs, '$1') ?? element) : undefined
      isKnown &&= typeof item === 'string'
      return /^$|^null$|[{},"\\ \t\n\r\v\f]/i.test(String(item))
        ? `"${String(item).replace(/["\\]/g, '\\$&')}"`
        : String(item)
    })
    return isKnown ? stored : undefined
  })
}
