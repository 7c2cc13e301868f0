import type { Dialect } from '../model/statement.js'

/** How much SQL one generation remembers, in characters. */
const BUDGET = 2_000_000
/** What an entry costs beside its text, so that many short statements are bounded too. */
const OVERHEAD = 100

/** Remembers what `analyse` made of each text. A text that goes unused for two generations is forgotten. */
export function memoise<T extends object>(
  analyse: (dialect: Dialect, sql: string) => T,
): (dialect: Dialect, sql: string) => T {
  const generation = (): Record<Dialect, Map<string, T>> => ({
    postgres: new Map(),
    mysql: new Map(),
    sqlite: new Map(),
  })
  let young = generation()
  let old = generation()
  let spent = 0

  return (dialect, sql) => {
    const known = young[dialect].get(sql)
    if (known) return known
    const result = old[dialect].get(sql) ?? analyse(dialect, sql)
    if (spent > BUDGET) {
      old = young
      young = generation()
      spent = 0
    }
    spent += sql.length + OVERHEAD
    young[dialect].set(sql, result)
    return result
  }
}
