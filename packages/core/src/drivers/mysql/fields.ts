import type { Column, Details } from '../../model/answer.js'

/** A column as the server describes it. */
export interface Field {
  readonly name: string
  readonly schema: string
  readonly table: string
  readonly orgTable: string
  readonly orgName: string
  readonly characterSet: number
  readonly columnLength: number
  readonly columnType: number
  readonly flags: number
  readonly decimals: number
  /** MariaDB's name for a type that travels as another, such as `uuid`. */
  readonly extendedTypeName?: string | undefined
  readonly extendedFormat?: string | undefined
}

/** What a column's description takes from the connection, and a recording therefore leaves out. */
export interface Session {
  readonly database: string | undefined
  readonly characterSet: number
  /** Whether the server rounds a time to its column's precision, as MySQL does. MariaDB truncates it. */
  readonly rounds?: boolean
}

export const BINARY = 63
export const UTF8MB4 = 224
export const UNSIGNED = 32
export const ZEROFILL = 64
/** A float with this many `decimals` or more has no fixed number of them. */
export const FLOATING = 31

// Each type's code, its name, and its other name where it can hold either text or bytes.
const TYPES: readonly (readonly [number, string, string?])[] = [
  [0, 'olddecimal'],
  [1, 'tinyint'],
  [2, 'smallint'],
  [3, 'int'],
  [4, 'float'],
  [5, 'double'],
  [6, 'null'],
  [7, 'timestamp'],
  [8, 'bigint'],
  [9, 'mediumint'],
  [10, 'date'],
  [11, 'time'],
  [12, 'datetime'],
  [13, 'year'],
  [16, 'bit'],
  [242, 'vector'],
  [245, 'json'],
  [246, 'decimal'],
  [247, 'binary enum', 'enum'],
  [248, 'binary set', 'set'],
  [249, 'tinyblob', 'tinytext'],
  [250, 'mediumblob', 'mediumtext'],
  [251, 'longblob', 'longtext'],
  [252, 'blob', 'text'],
  [253, 'varbinary', 'varchar'],
  [254, 'binary', 'char'],
  [255, 'geometry'],
]
const VARCHAR = 253
const NAMES = new Map(TYPES.map(([code, name, textName]) => [code, { name, textName }]))
const TEXT_CODES = new Map(TYPES.flatMap(([code, , textName]) => (textName ? [[textName, code] as const] : [])))
const OTHER_CODES = new Map(TYPES.map(([code, name]) => [name, code]))

export function isKnownType(type: string): boolean {
  return TEXT_CODES.has(type) || OTHER_CODES.has(type)
}

/** Whether a column's cells are stored as bytes even where they would pass for text. */
export function holdsBytes(column: Column): boolean {
  return /^bit$|blob|binary|geometry|vector/.test(column.type ?? '')
}

/** The stored form of a field, which has only what differs from the usual. */
export function toColumn(field: Field, session: Session): Column {
  const names = NAMES.get(field.columnType)
  const type = (field.characterSet !== BINARY && names?.textName) || names?.name || 'varchar'
  const usual = toField({ name: field.name, type, details: { table: field.table } }, session)
  const details: Record<string, string | number | boolean> = field.table ? { table: field.table } : {}
  for (const [key, stored] of STORED_AS) {
    const value = field[key]
    if (value !== undefined && value !== usual[key]) details[stored] = value
  }
  if (session.rounds && /^(?:datetime|timestamp)$/.test(type) && field.decimals <= 3) details.rounds = true
  return { name: field.name, type, details }
}

const STORED_AS: readonly (readonly [keyof Field, string])[] = [
  ['schema', 'schema'],
  ['orgTable', 'orgTable'],
  ['orgName', 'orgName'],
  ['columnType', 'code'],
  ['characterSet', 'charset'],
  ['columnLength', 'length'],
  ['flags', 'flags'],
  ['decimals', 'decimals'],
  ['extendedTypeName', 'extended'],
  ['extendedFormat', 'format'],
]

export function toField({ name, type = 'varchar', details = {} }: Column, session: Session): Field {
  const table = text(details.table) ?? ''
  const code = OTHER_CODES.get(type)
  return {
    name,
    schema: text(details.schema) ?? (table && (session.database ?? '')),
    table,
    orgTable: text(details.orgTable) ?? table,
    orgName: text(details.orgName) ?? (table && name),
    characterSet: Number(details.charset ?? (code === undefined ? session.characterSet : BINARY)),
    columnLength: Number(details.length ?? 0),
    columnType: Number(details.code ?? code ?? TEXT_CODES.get(type) ?? VARCHAR),
    flags: Number(details.flags ?? 0),
    decimals: Number(details.decimals ?? 0),
    extendedTypeName: text(details.extended),
    extendedFormat: text(details.format),
  }
}

function text(detail: Details[string] | undefined): string | undefined {
  return detail === undefined || detail === null ? undefined : String(detail)
}
