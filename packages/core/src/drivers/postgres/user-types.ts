import type { Inexact } from '../../connection/driver.js'
import type { Answer } from '../../model/answer.js'
import { FIRST_USER_OID, isBuiltIn, postgresType } from './type-names.js'

/** Gives the parser that the application uses for a type. */
export type Parsers = (oid: number) => unknown

const NO_TYPE = postgresType('').oid
const CATALOGUE = /pg_type|regtype/i

/**
 * A user-defined type has another OID in each database, so it is recorded by name. An application that registered a
 * parser for the OID needs the real one, and this tells when that is so.
 */
export class UserTypes {
  /** OIDs that the application has read from the catalogue, or given a parser. */
  readonly #known = new Set<number>()

  add(oid: number): void {
    if (oid >= FIRST_USER_OID) this.#known.add(oid)
  }

  /** Notes the OIDs in an answer, if its statement looks types up. */
  observe(sql: string, { results }: Answer): void {
    if (!CATALOGUE.test(sql)) return
    for (const { rows } of results) for (const cell of rows.flat()) this.add(Number(cell))
  }

  needsOid(oid: number, parsers: Parsers): boolean {
    return parsers(oid) !== parsers(NO_TYPE) || this.#anyParsed(parsers)
  }

  /** Refuses an answer that lacks an OID which may select one of the application's parsers. */
  check(answer: Answer, parsers: Parsers): Answer | Inexact {
    if (this.#known.size === 0) return answer
    const column = answer.results
      .flatMap(({ columns }) => columns)
      .find(({ type = 'text', details }) => !isBuiltIn(type) && details?.oid === undefined)
    if (!column || !this.#anyParsed(parsers)) return answer
    return {
      inexact: `column "${column.name}" was recorded without the OID of ${column.type}, which a parser may need`,
    }
  }

  #anyParsed(parsers: Parsers): boolean {
    const fallback = parsers(NO_TYPE)
    return [...this.#known].some((oid) => parsers(oid) !== fallback)
  }
}
