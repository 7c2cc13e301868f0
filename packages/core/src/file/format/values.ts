import { RealDate } from '../../model/real-sources.js'
import { isBytes, isDate, isSentTime, SentTime, type Value } from '../../model/value.js'
import { quoted, word } from '../yaml/scalars.js'
import { Fault, isBare, type Mapping, type Node, under } from '../yaml/tree.js'
import { list, mapping, type Reader, required, text } from './fields.js'
import { isInteger, readExactNumber, writeNumber } from './numbers.js'
import { readTime, writeTime } from './times.js'

// What JSON lacks is written as a mapping with a `$` key. To add a type, give it a line in `writeValue`, an entry in
// `MARKERS`, and a place in the JSON Schema and in docs/file-format.md.

export function writeValue(value: Value): string {
  if (typeof value === 'string') return quoted(value)
  if (typeof value === 'number') return writeNumber(value)
  if (typeof value === 'bigint') return `{$bigint: "${value}"}`
  if (typeof value !== 'object' || value === null) return String(value ?? null)
  if (Array.isArray(value)) return `[${[...value].map(writeValue).join(', ')}]`
  if (isBytes(value)) return `{$bytes: "${Buffer.from(value.buffer, value.byteOffset, value.length).toString('hex')}"}`
  if (isSentTime(value)) return `{$time: ${writeTime(value.instant)}, sent: ${quoted(value.text)}}`
  if (isDate(value)) return `{$date: ${writeTime(value.getTime())}}`
  const entries = Object.entries(value).filter(([, item]) => item !== undefined)
  const written = `{${entries.map(([key, item]) => `${word(key)}: ${writeValue(item)}`).join(', ')}}`
  return entries.some(([key]) => key.startsWith('$')) ? `{$object: ${written}}` : written
}

const MARKERS: Readonly<Record<string, (node: Node, fields: Mapping) => Value>> = {
  $bigint(node) {
    if (!isInteger(text(node))) throw new Fault(`Expected an integer, not "${text(node)}".`)
    return BigInt(text(node))
  },
  $bytes(node) {
    const bytes = Buffer.from(text(node), 'hex')
    if (bytes.length * 2 !== text(node).length) throw new Fault('Expected two hexadecimal digits for each byte.')
    return bytes
  },
  $time: (node, fields) => new SentTime(required(fields, 'sent', text), readTime(node)),
  $date: (node) => new RealDate(readTime(node)),
  $object: (node) => readObject(mapping(node), readValue),
  $value: (node) => readValue(node),
}

export function readValue(node: Node): Value {
  if (node === null || typeof node === 'string') return node
  if (isBare(node)) return readBoolean(node.text) ?? readExactNumber(node.text) ?? node.text
  if (Array.isArray(node)) return list(node, readValue)
  const marker = markerOf(node)
  if (marker === undefined) return readObject(node, readValue)
  const read = MARKERS[marker]
  if (!read || node.size !== (marker === '$time' ? 2 : 1)) {
    const forms = '{$bigint}, {$bytes}, {$date}, {$time, sent} or {$value}'
    throw new Fault(`Expected ${forms}. An object with a key such as "${marker}" goes inside {$object: ...}.`)
  }
  return read(node.get(marker) ?? null, node)
}

export function markerOf(fields: Mapping): string | undefined {
  for (const key of fields.keys()) if (key.startsWith('$')) return key
  return undefined
}

export function readBoolean(spelling: string): boolean | undefined {
  if (spelling === 'true' || spelling === 'True' || spelling === 'TRUE') return true
  return spelling === 'false' || spelling === 'False' || spelling === 'FALSE' ? false : undefined
}

export function readObject<T>(fields: Mapping, read: Reader<T>): Record<string, T> {
  // Unlike assignment, `fromEntries` takes `__proto__` as an ordinary key.
  return Object.fromEntries(
    Array.from(fields, ([key, node]) => {
      try {
        return [key, read(node)]
      } catch (error) {
        throw under(key, error)
      }
    }),
  )
}
