import type { Column } from '../../model/answer.js'
import { postgresType, postgresTypeName } from './type-names.js'

/** A column as the server describes it, by pg's names. */
export interface Field {
  name: string
  dataTypeID: number
  dataTypeSize: number
  dataTypeModifier: number
  format: string
}

/** Finds the names of the types that are not built in, by OID. */
export function typeNamesSql(oids: readonly number[]): string {
  return `select t.oid, coalesce(e.typname || '[]', t.typname::text) from pg_catalog.pg_type t
    left join pg_catalog.pg_type e on e.typarray = t.oid where t.oid in (${oids.join(', ')})`
}

/** The OIDs among these fields that need `typeNamesSql`. */
export function unnamedTypes(fields: readonly Field[], names: ReadonlyMap<number, string>): number[] {
  return fields.map(({ dataTypeID }) => dataTypeID).filter((oid) => !postgresTypeName(oid) && !names.has(oid))
}

/** A field as a column, which says only what the name of its type does not. */
export function toColumn(field: Field, names: ReadonlyMap<number, string>): Column {
  const { name, dataTypeID: oid, dataTypeSize: size, dataTypeModifier: modifier, format } = field
  const type = postgresTypeName(oid) ?? names.get(oid) ?? 'user-defined'
  const usual = postgresType(type)
  if (oid === usual.oid && size === usual.size && modifier === -1 && format === 'text') return { name, type }
  const details = {
    ...(oid !== usual.oid && { oid }),
    ...(size !== usual.size && { size }),
    ...(modifier !== -1 && { modifier }),
    ...(format !== 'text' && { format }),
  }
  return { name, type, details }
}

export function toField({ name, type = 'text', details }: Column): Field {
  const { oid, size } = postgresType(type)
  return {
    name,
    dataTypeID: Number(details?.oid ?? oid),
    dataTypeSize: Number(details?.size ?? size),
    dataTypeModifier: Number(details?.modifier ?? -1),
    format: String(details?.format ?? 'text'),
  }
}
