import type { Adapter, AdapterFactory } from '../driver-adapter.js'

export type FactoryClass = new (poolOrConfig: object) => AdapterFactory

/** Prisma's adapters keep their driver in the protected field `client`, and read it anew for each statement. */
export interface NativeAdapter<Client = object> extends Adapter {
  client: Client
}

export function hasClient<Client = object>(adapter: Adapter): adapter is NativeAdapter<Client> {
  const field = Object.getOwnPropertyDescriptor(adapter, 'client')
  return field?.writable === true && typeof field.value === 'object'
}
