// Opens each ORM on each dialect behind one small interface. Nothing is imported until it is used.

export const orms = ['knex', 'kysely', 'drizzle', 'prisma']

/**
 * Opens an ORM on `url` (a file's path for SQLite): through `cache` if there is one, otherwise plain. Resolves to
 *
 * - `db`: the ORM's own object
 * - `raw(sql, args)`: the rows as objects, or `[]` for a write. Placeholders are `?` in every dialect, or `$1`.
 * - `transaction(fn)`: gives `fn` the transaction's own `{ db, raw }`
 * - `close()`
 *
 * `options.name` goes to the adapter, `options.settings` to the driver, and `options.config` to the ORM.
 * `options.driver` picks another driver than the dialect's usual one.
 */
export async function openOrm(orm, dialect, url, cache, options = {}) {
  const { open } = await import(`./orms/${orm}.mjs`)
  return { orm, dialect, ...(await open(dialect, url, cache, options)) }
}
