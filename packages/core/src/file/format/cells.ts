import { DIALECTS, type Dialect } from '../../model/statement.js'
import { isBytes, type Value } from '../../model/value.js'
import { quoted } from '../yaml/scalars.js'
import { Fault, isBare, isMapping, type Node } from '../yaml/tree.js'
import { isDecimal, isInteger, readExactNumber, readNumber, writeNumber } from './numbers.js'
import { markerOf, readBoolean, readValue, writeValue } from './values.js'

/** How the cells of one column are written down. */
export interface Cells {
  write(value: Value): string
  read(node: Node): Value
}

/** The database's own text or storage class, by the column's type. Quotes always mean exactly that text. */
function native(readBare: (spelling: string) => Value, spell: (value: Value) => string | undefined): Cells {
  return {
    write(value) {
      const spelling = spell(value)
      if (spelling !== undefined && Object.is(readBare(spelling), value)) return spelling
      if (typeof value === 'string') return quoted(value)
      return value === null || isBytes(value) ? writeValue(value) : `{$value: ${writeValue(value)}}`
    },
    read(node) {
      if (node === null || typeof node === 'string') return node
      if (isBare(node)) return readBare(node.text)
      if (isMapping(node) && markerOf(node)) return readValue(node)
      throw new Fault(`A cell holds the database's own text. Put JSON or an array in quotes: '{"a": 1}'.`)
    },
  }
}

const TEXT = native(
  (spelling) => spelling,
  () => undefined,
)

const NUMERIC_TEXT = native(
  (spelling) => {
    if (/^-?[1-9]/.test(spelling)) return spelling
    if (isDecimal(spelling)) return spelling.replace(/^(?:\+|(-))?0*(?=\d)/, '$1')
    return String(readNumber(spelling) ?? spelling)
  },
  (value) => (typeof value === 'string' && /^-?\d+(?:\.\d+)?$/.test(value) && value !== '-0' ? value : undefined),
)

const POSTGRES_BOOLEAN = native(
  (spelling) => {
    if (/^(?:t|true|y|yes|on|1)$/i.test(spelling)) return 't'
    if (/^(?:f|false|n|no|off|0)$/i.test(spelling)) return 'f'
    throw new Fault(`Expected true or false in a bool column, not ${spelling}.`)
  },
  (value) => (value === 't' ? 'true' : value === 'f' ? 'false' : undefined),
)

/** MySQL and SQLite hold a boolean as 1 or 0. */
function booleanAsDigit(spelling: string): string {
  const value = readBoolean(spelling)
  return value === undefined ? spelling : value ? '1' : '0'
}

const MYSQL_NUMERIC: Cells = {
  write: NUMERIC_TEXT.write,
  read: (node) => (isBare(node) ? booleanAsDigit(NUMERIC_TEXT.read(node) as string) : NUMERIC_TEXT.read(node)),
}

function spellStorageClass(value: Value): string | undefined {
  if (typeof value === 'bigint') return String(value)
  if (typeof value !== 'number') return undefined
  const spelling = writeNumber(value)
  return isInteger(spelling) ? `${spelling}.0` : spelling
}

function readStorageClass(spelling: string): Value {
  const digits = booleanAsDigit(spelling)
  return isInteger(digits) ? BigInt(digits) : (readNumber(digits) ?? spelling)
}

const SQLITE_NUMERIC = native(readStorageClass, spellStorageClass)
const SQLITE_REAL = native((spelling) => readNumber(spelling) ?? spelling, spellStorageClass)
const SQLITE_UNTYPED = native(
  (spelling) =>
    isDecimal(spelling) && readExactNumber(spelling) === undefined ? spelling : readStorageClass(spelling),
  spellStorageClass,
)

/** By SQLite's rules of column affinity. */
function sqliteCells(type: string): Cells {
  if (/int/i.test(type)) return SQLITE_NUMERIC
  if (/char|clob|text/i.test(type)) return TEXT
  if (/blob|^$|^any$/i.test(type)) return SQLITE_UNTYPED
  return /real|floa|doub/i.test(type) ? SQLITE_REAL : SQLITE_NUMERIC
}

const DECODED: Cells = { write: writeValue, read: readValue }

/** Decoded values in a column of text or exact decimals, where `1.50` is not `1.5`. */
const DECODED_EXACT: Cells = {
  write: writeValue,
  read(node) {
    const value = readValue(node)
    return isBare(node) && writeValue(value) !== node.text ? node.text : value
  },
}

const NUMERIC_TYPE =
  /^(?:(?:tiny|small|medium|big)?int(?:eger|\d+)?|float\d?|double|real|numeric|(?:new)?decimal|oid|year|tiny|short|long(?:long)?)\b(?!.*\[)/i

const chosen = new Map<Dialect | undefined, Map<string, Cells>>(
  [undefined, ...DIALECTS].map((each) => [each, new Map()]),
)

/** `dialect` is absent where the answer holds decoded values. */
export function cellsOf(dialect: Dialect | undefined, type = ''): Cells {
  const byType = chosen.get(dialect)
  let cells = byType?.get(type)
  if (!cells) {
    cells = choose(dialect, type)
    byType?.set(type, cells)
  }
  return cells
}

function choose(dialect: Dialect | undefined, type: string): Cells {
  if (dialect === undefined) return /char|text|string|numeric|decimal/i.test(type) ? DECODED_EXACT : DECODED
  if (dialect === 'sqlite') return sqliteCells(type)
  if (NUMERIC_TYPE.test(type)) return dialect === 'mysql' ? MYSQL_NUMERIC : NUMERIC_TEXT
  return dialect === 'postgres' && /^bool(?:ean)?$/i.test(type) ? POSTGRES_BOOLEAN : TEXT
}
