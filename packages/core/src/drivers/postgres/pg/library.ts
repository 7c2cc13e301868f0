import { EventEmitter } from 'node:events'
import { UnsupportedError } from '../../../model/errors.js'
import type { ClientClass, QueryClass } from './types.js'
import { Unplugged } from './unplugged.js'

/** What the wrapper needs of the application's copy of pg, beyond a pool or client. */
export interface Library {
  readonly Query: QueryClass
  readonly DatabaseError: new (message: string, length: number, name: string) => Error
  readonly Notice: new (length: number, message: string) => object
  readonly Field: new (name: string, table: number, column: number, ...type: [number, number, number, string]) => object
  /** Gives the text or bytes that pg sends for an argument. */
  readonly prepareValue: (value: unknown) => string | Uint8Array | null
}

// An error and a notice with no fields, then the description of one nameless column.
const REPLIES = Buffer.from(['450000000500', '4e0000000500', '54000000190001', '00'.repeat(19)].join(''), 'hex')

const libraries = new WeakMap<ClientClass, Library>()

/**
 * A client class does not expose these, and importing pg might find another copy or none. So they are observed: in
 * what an idle connection makes of three replies, and in what a query writes.
 */
export function libraryOf(Client: ClientClass): Library {
  let library = libraries.get(Client)
  if (!library) {
    library = observe(Client)
    libraries.set(Client, library)
  }
  return library
}

function observe(Client: ClientClass): Library {
  let base = Client
  while (base.Query && !Object.hasOwn(base, 'Query')) base = Object.getPrototypeOf(base)
  const { Query } = base
  const connection: (EventEmitter & { attachListeners?(stream: EventEmitter): void }) | undefined =
    Query && new base().connection
  if (!connection?.attachListeners) {
    throw new UnsupportedError("cachedPg needs pg's JavaScript client. Use pg.Pool or pg.Client, and not pg.native.")
  }
  const found: Partial<Record<keyof Library, unknown>> = { Query }
  connection.on('errorMessage', (error) => Object.assign(found, { DatabaseError: error.constructor }))
  connection.on('notice', (notice) => Object.assign(found, { Notice: notice.constructor }))
  connection.on('rowDescription', ({ fields }) => Object.assign(found, { Field: fields[0].constructor }))
  const stream = new EventEmitter()
  connection.attachListeners(stream)
  stream.emit('data', REPLIES)
  const bind = ({ valueMapper }: { valueMapper: unknown }) => Object.assign(found, { prepareValue: valueMapper })
  new Query('select $1', [0]).submit(Object.assign(new Unplugged(), { bind }))
  if (!found.DatabaseError || !found.Notice || !found.Field || !found.prepareValue) {
    throw new UnsupportedError('This version of pg is not supported. Install one that sql-cache supports.')
  }
  return found as Library
}
