import type { Column } from '../../model/answer.js'
import { FileError } from '../../model/errors.js'
import type { Value } from '../../model/value.js'
import { Reader, type Writer } from './bytes.js'
import { asCell, type Cell, floatText, fractionText, integerText, microsecondsOf, toCell } from './cells.js'
import { UNSIGNED } from './fields.js'

/** How one type travels in the binary protocol. The types that have none travel as they do in the text protocol. */
interface Codec {
  readonly pattern: RegExp
  read(reader: Reader, column: Column): string
  write(writer: Writer, match: RegExpExecArray): void
}

const pad = (value: number, width = 2): string => String(value).padStart(width, '0')

/** Reads a time, whose trailing parts are left out where they are zero. */
function timeReader(reader: Reader): (width: number) => number {
  const parts = new Reader(reader.bytes(reader.uint(1)))
  return (width) => (parts.done ? 0 : parts.uint(width))
}

const integer = (width: number): Codec => ({
  pattern: /^-?\d+$/,
  read(reader, column) {
    const bytes = reader.bytes(width)
    const value = width === 8 ? bytes.readBigUInt64LE() : BigInt(bytes.readUIntLE(0, width))
    return integerText(Number(column.details?.flags) & UNSIGNED ? value : BigInt.asIntN(8 * width, value), column)
  },
  write: (writer, [text]) => writer.integer(BigInt(text), width),
})

const float = (width: 4 | 8): Codec => ({
  pattern: /^-?(?:[\d.]+(?:[eE][-+]?\d+)?|Infinity|NaN)$/,
  read: (reader) => floatText(width === 4 ? reader.bytes(4).readFloatLE() : reader.bytes(8).readDoubleLE()),
  write: (writer, [text]) => writer.float(Number(text), width),
})

const dateTime: Codec = {
  pattern: /^(\d{4})-(\d\d)-(\d\d)(?:[ T](\d\d):(\d\d):(\d\d)(?:\.(\d+))?)?$/,
  read(reader, column) {
    const next = timeReader(reader)
    const date = `${pad(next(2), 4)}-${pad(next(1))}-${pad(next(1))}`
    if (column.type === 'date') return date
    return `${date} ${pad(next(1))}:${pad(next(1))}:${pad(next(1))}${fractionText(next(4), column)}`
  },
  write(writer, match) {
    const [year = 0, ...parts] = match.slice(1, 7).map((part) => Number(part ?? 0))
    const microseconds = microsecondsOf(match[7])
    const length = microseconds ? 11 : parts.slice(2).some(Boolean) ? 7 : year || parts.some(Boolean) ? 4 : 0
    const start = writer.uint(length, 1).length
    writer.uint(year, 2)
    for (const part of parts) writer.uint(part, 1)
    writer.uint(microseconds, 4).length = start + length
  },
}

const time: Codec = {
  pattern: /^(-?)(\d+):(\d\d):(\d\d)(?:\.(\d+))?$/,
  read(reader, column) {
    const next = timeReader(reader)
    const hours = `${next(1) ? '-' : ''}${pad(24 * next(4) + next(1))}`
    return `${hours}:${pad(next(1))}:${pad(next(1))}${fractionText(next(4), column)}`
  },
  write(writer, match) {
    const [hours = 0, minutes = 0, seconds = 0] = match.slice(2, 5).map(Number)
    const microseconds = microsecondsOf(match[5])
    const length = microseconds ? 12 : hours || minutes || seconds ? 8 : 0
    const start = writer.uint(length, 1).length
    writer.uint(match[1] ? 1 : 0, 1).uint(Math.floor(hours / 24), 4)
    for (const part of [hours % 24, minutes, seconds]) writer.uint(part, 1)
    writer.uint(microseconds, 4).length = start + length
  },
}

const CODECS = new Map<string | undefined, Codec>([
  ['tinyint', integer(1)],
  ['smallint', integer(2)],
  ['year', integer(2)],
  ['mediumint', integer(4)],
  ['int', integer(4)],
  ['bigint', integer(8)],
  ['float', float(4)],
  ['double', float(8)],
  ['date', dateTime],
  ['datetime', dateTime],
  ['timestamp', dateTime],
  ['time', time],
])

// A binary row starts with a zero byte, then a bit for each cell that is NULL, from the third bit on.
const headerLength = (columns: readonly Column[]): number => 1 + ((columns.length + 9) >> 3)
const nullByte = (index: number): number => 1 + ((index + 2) >> 3)
const nullBit = (index: number): number => 1 << ((index + 2) & 7)

export function readRow(payload: Buffer, columns: readonly Column[], binary: boolean): Cell[] {
  const reader = new Reader(payload)
  if (!binary) return columns.map((column) => toCell(reader.codedBytes(), column))
  const header = reader.bytes(headerLength(columns))
  return columns.map((column, index) => {
    if (header.readUInt8(nullByte(index)) & nullBit(index)) return null
    return CODECS.get(column.type)?.read(reader, column) ?? toCell(reader.codedBytes(), column)
  })
}

export function writeRow(writer: Writer, row: readonly Value[], columns: readonly Column[], binary: boolean): void {
  if (!binary) {
    for (const value of row) writer.coded(asCell(value))
    return
  }
  const header = writer.reserve(headerLength(columns))
  writer.buffer.fill(0, header, writer.length)
  columns.forEach((column, index) => {
    const cell = asCell(row[index])
    const codec = CODECS.get(column.type)
    const at = header + nullByte(index)
    if (cell === null) writer.buffer[at] = writer.buffer.readUInt8(at) | nullBit(index)
    else if (codec) codec.write(writer, codec.pattern.exec(String(cell)) ?? refuse(cell, column))
    else writer.coded(cell)
  })
}

function refuse(cell: Cell, { name, type }: Column): never {
  throw new FileError(`Column "${name}" holds '${cell}', which is not a MySQL ${type}. Correct it, or record again.`)
}
