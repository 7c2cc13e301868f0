import { placeholdersOf } from '../placeholders.js'
import type { Connection, PrepareCommand } from './types.js'

/** A connection's prepared statements. The server sees one only when it is executed, so none needs a recording. */
export class PreparedStatements {
  readonly #announce: (sql: string) => () => void
  readonly #closers = new Map<number, () => void>()
  #lastId = 0

  /** `announce` tells hooks and expectations of a statement, and gives the function that tells them of its end. */
  constructor(announce: (sql: string) => () => void) {
    this.#announce = announce
  }

  /** For the application's own `prepare()`. */
  open(command: PrepareCommand): void {
    command.parameterCount = placeholdersOf(command.query).length
    this.#add(command)
  }

  /** For the statement that `execute()` prepares for itself, which mysql2 may have already. */
  openImplicitly(command: PrepareCommand, connection: Connection): void {
    command.parameterCount = Number.POSITIVE_INFINITY
    if (!command.start(undefined, connection)) return
    this.#add(command)
    command.prepareDone(connection)
  }

  close(id: number): void {
    this.#closers.get(id)?.()
    this.#closers.delete(id)
  }

  #add(command: PrepareCommand): void {
    command.id = ++this.#lastId
    this.#closers.set(command.id, this.#announce(command.query))
  }
}
