import type { Column, Details, Result } from '../../model/answer.js'

/** A column as better-sqlite3 describes it. */
export interface ColumnDefinition {
  name: string
  column: string | null
  table: string | null
  database: string | null
  type: string | null
}

/** Columns as they are stored. Where all are one table's own, as is usual, the result names that table once. */
export function storeColumns(definitions: readonly ColumnDefinition[]): { columns: Column[]; details: Details } {
  const table = definitions[0]?.table
  const uniform =
    table && definitions.every((each) => each.table === table && each.column === each.name && each.database === 'main')
  const columns = definitions.map((definition) => ({
    name: definition.name,
    ...(definition.type !== null && { type: definition.type }),
    ...(!uniform && definition.table !== null && { details: originOf(definition) }),
  }))
  return { columns, details: uniform ? { table } : {} }
}

function originOf({ name, column, table, database }: ColumnDefinition): Details {
  return { table, ...(column !== name && { column }), ...(database !== 'main' && { database }) }
}

/** The reverse of `storeColumns`. */
export function describeColumns(result: Result): ColumnDefinition[] {
  return result.columns.map(({ name, type = null, details }) => {
    const table = details?.table ?? result.details?.table
    if (table === undefined) return { name, column: null, table: null, database: null, type }
    const { column = name, database = 'main' } = details ?? {}
    return { name, column: String(column), table: String(table), database: String(database), type }
  })
}
