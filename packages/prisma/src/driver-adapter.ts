// Prisma's public driver adapter interfaces, as far as they are used here. Their package is not one that
// applications install themselves, so the published types cannot refer to it.

interface AdapterInfo {
  readonly provider: string
  readonly adapterName: string
}

export interface AdapterFactory extends AdapterInfo {
  connect(): Promise<Adapter>
}

export type FactoryClass = new (poolOrConfig: object) => AdapterFactory

export interface Queryable extends AdapterInfo {
  queryRaw(query: Query): Promise<ResultSet>
  executeRaw(query: Query): Promise<number>
}

export interface Adapter extends Queryable {
  executeScript(script: string): Promise<void>
  startTransaction(isolationLevel?: string): Promise<Transaction>
  getConnectionInfo?(): ConnectionInfo
  dispose(): Promise<void>
}

/** Prisma's own adapters keep their driver in the protected field `client`, and read it anew for each statement. */
export function hasClient<Client = object>(adapter: Adapter): adapter is Adapter & { client: Client } {
  const field = Object.getOwnPropertyDescriptor(adapter, 'client')
  return field?.writable === true && typeof field.value === 'object'
}

export interface Transaction extends Queryable {
  /** With `usePhantomQuery`, `commit` and `rollback` send their own statement. Otherwise Prisma sends it first. */
  readonly options: { readonly usePhantomQuery: boolean }
  commit(): Promise<void>
  rollback(): Promise<void>
  createSavepoint?(name: string): Promise<void>
  rollbackToSavepoint?(name: string): Promise<void>
  releaseSavepoint?(name: string): Promise<void>
}

export interface Query {
  sql: string
  args: unknown[]
  argTypes: { scalarType: string }[]
}

export interface ResultSet {
  columnNames: string[]
  columnTypes: number[]
  rows: unknown[][]
  lastInsertId?: string
}

interface ConnectionInfo {
  schemaName?: string
  maxBindValues?: number
  supportsRelationJoins: boolean
}
