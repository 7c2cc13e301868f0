import type { Answer, Column } from '../../model/answer.js'
import type { Awaitable, Inexact } from '../../model/driver.js'
import { shapeOf } from '../../sql/index.js'
import { FIRST_USER_OID, isBuiltIn, postgresType } from './type-names.js'

/** Gives the parser that the application uses for a type. */
export type Parsers = (oid: number) => unknown

interface Lookup<Real> {
  readonly handed: readonly number[]
  send(real: Real): Awaitable<Answer>
}

const NO_TYPE = postgresType('').oid
const CATALOGUE = /pg_type|regtype/i

/**
 * A user-defined type has another OID in each database, so it is recorded by name. An application that registered a
 * parser for the OID needs the one that it was told, and this tells when that is so.
 */
export class UserTypes<Real extends object> {
  /** OIDs that the application has read from the catalogue, or given a parser. */
  readonly #known = new Set<number>()
  readonly #lookups = new Map<string, Lookup<Real>>()
  /** For each real connection: its database's OIDs, and those that the application was told in their place. */
  #told = new WeakMap<Real, ReadonlyMap<number, number>>()

  add(oid: number): void {
    if (oid >= FIRST_USER_OID) this.#known.add(oid)
  }

  /** Notes the OIDs in an answer, if its statement looks types up. `send` asks it again. */
  observe(sql: string, answer: Answer, send: Lookup<Real>['send']): void {
    if (!CATALOGUE.test(sql) || shapeOf('postgres', sql).kind !== 'read') return
    const handed = numbersIn(answer)
    const oids = handed.filter((oid) => oid >= FIRST_USER_OID)
    if (oids.length === 0 || this.#lookups.has(oids.join())) return
    for (const oid of oids) this.#known.add(oid)
    this.#lookups.set(oids.join(), { handed, send })
    this.#told = new WeakMap()
  }

  /** Takes the OIDs of user-defined types out of a live answer, but for those that the application may depend on. */
  store(answer: Answer, real: Real, parsers: Parsers): Awaitable<Answer> {
    return answer.results.some(({ columns }) => columns.some(hasUserOid)) ? this.#strip(answer, real, parsers) : answer
  }

  async #strip(answer: Answer, real: Real, parsers: Parsers): Promise<Answer> {
    const anyParsed = this.#anyParsed(parsers)
    const told = anyParsed ? await this.#toldOn(real) : undefined
    const stored = (column: Column): Column => {
      if (!hasUserOid(column)) return column
      const { name, type = '', details: { oid: live, ...rest } = {} } = column
      const oid = told?.get(Number(live)) ?? Number(live)
      const parsed = parsers(oid) !== parsers(NO_TYPE)
      // A user's type may bear a built-in one's name, and must not be decoded as that.
      const details = { ...((anyParsed || parsed || isBuiltIn(type)) && { oid }), ...(parsed && { parsed }), ...rest }
      return Object.keys(details).length > 0 ? { name, type, details } : { name, type }
    }
    return { ...answer, results: answer.results.map((result) => ({ ...result, columns: result.columns.map(stored) })) }
  }

  /** Refuses an answer whose OIDs may select other parsers than the database's would. */
  check(answer: Answer, parsers: Parsers): Answer | Inexact {
    if (this.#known.size === 0) return answer
    const column = columnsOf(answer).find(({ type = 'text', details }) =>
      details?.oid === undefined
        ? !isBuiltIn(type)
        : details.parsed && parsers(Number(details.oid)) === parsers(NO_TYPE),
    )
    if (!column || !this.#anyParsed(parsers)) return answer
    return { inexact: `column "${column.name}" was recorded without the OID by which a parser may know ${column.type}` }
  }

  #anyParsed(parsers: Parsers): boolean {
    const fallback = parsers(NO_TYPE)
    return [...this.#known].some((oid) => parsers(oid) !== fallback)
  }

  /** A look-up may have been answered from the file, with the OIDs of an earlier database. */
  async #toldOn(real: Real): Promise<ReadonlyMap<number, number>> {
    const known = this.#told.get(real)
    if (known) return known
    const told = new Map<number, number>()
    for (const { handed, send } of this.#lookups.values()) {
      const answer = await send(real)
      if (answer.error) return told
      const live = numbersIn(answer)
      if (live.length === handed.length) for (const [index, oid] of live.entries()) told.set(oid, handed[index] ?? oid)
    }
    this.#told.set(real, told)
    return told
  }
}

function columnsOf({ results }: Answer): Column[] {
  return results.flatMap(({ columns }) => columns)
}

function hasUserOid({ details }: Column): boolean {
  return Number(details?.oid) >= FIRST_USER_OID
}

function numbersIn({ results }: Answer): number[] {
  return results.flatMap(({ rows }) => rows.flat().map(Number))
}
