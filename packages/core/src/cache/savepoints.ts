import type { Shape } from '../sql/index.js'

const GENERATED = /^(trx|sp?_?|prisma_sp_)\d+$/

/** Names one connection's generated savepoints by their depth: Knex counts them through the whole process. */
export class Savepoints {
  readonly #names: string[] = []

  /** Follows a statement, and gives its SQL as it is matched and stored. */
  follow(sql: string, { kind, savepoint }: Shape): string {
    if (kind === 'commit' || kind === 'rollback') this.#names.length = 0
    if (!savepoint) return sql
    if (kind === 'savepoint') this.#names.push(savepoint.name)
    const depth = this.#names.lastIndexOf(savepoint.name) + 1
    if (depth === 0) return sql
    this.#names.length = kind === 'release' ? depth - 1 : depth
    if (!GENERATED.test(savepoint.name)) return sql
    return `${sql.slice(0, savepoint.start)}sp${depth}${sql.slice(savepoint.end)}`
  }
}
