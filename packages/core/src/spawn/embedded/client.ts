import { message, statementName, textsOf, typeOf } from './wire.js'

let prepared = 0

/** One connection to the embedded database, and what it would have to itself on a real server. */
export class Client {
  /** Messages that wait for the session. */
  readonly inbox: Buffer[] = []
  readonly write: (bytes: Buffer) => void
  settings: ReadonlyMap<string, string>
  /** Its temporary tables, and `advisory` if it holds such a lock. Any connection could see these. */
  claims: readonly string[] = []
  /** Names that may be settings of its own making, such as `app.tenant`, which Postgres does not list. */
  readonly dottedNames: Set<string> = new Set()
  /** As the server last told it: idle, in a transaction, or in a failed one. */
  status = 'I'
  /** After an error, the protocol drops what comes before the next Sync. */
  skipping = false
  readonly #statements = new Map<string, { readonly name: string; readonly sql: string }>()

  constructor(settings: ReadonlyMap<string, string>, write: (bytes: Buffer) => void) {
    this.settings = settings
    this.write = write
    for (const name of settings.keys()) if (name.includes('.')) this.dottedNames.add(name)
  }

  /** The SQL that a message brings or runs. */
  sqlOf(bytes: Buffer): string {
    const type = typeOf(bytes)
    if (type === 'Q' || type === 'P') return textsOf(bytes)[type === 'Q' ? 0 : 1] ?? ''
    return type === 'B' ? (this.#statements.get(statementName(bytes)?.name ?? '')?.sql ?? '') : ''
  }

  /** Gives a message as the session is to get it: connections may use one name for their prepared statements. */
  translate(bytes: Buffer): Buffer {
    const sql = this.sqlOf(bytes)
    if (/set_config|\bset\s+(?:session\s+)?"?\w+\./i.test(sql)) {
      for (const [name] of `${sql} ${bytes}`.matchAll(/\b[a-z_]\w*(?:\.[a-z_]\w*)+/gi)) this.dottedNames.add(name)
    }
    const place = statementName(bytes)
    if (!place) return bytes
    if (typeOf(bytes) === 'P') this.#statements.set(place.name, { name: place.name && `sql_cache_${++prepared}`, sql })
    const name = this.#statements.get(place.name)?.name ?? place.name
    return message(typeOf(bytes), bytes.subarray(5, place.start), Buffer.from(name), bytes.subarray(place.end))
  }
}
