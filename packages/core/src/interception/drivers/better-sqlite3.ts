import { markIntercepted } from '../../drivers/intercepted.js'
import { cachedSqlite } from '../../drivers/sqlite/better-sqlite3/cached-sqlite.js'
import type { RealDatabase } from '../../drivers/sqlite/better-sqlite3/types.js'
import type { SqliteConfig } from '../../drivers/sqlite/config.js'
import { bypass } from '../../model/bypass.js'
import { type Loaded, type Maker, standIn } from '../stand-ins.js'
import { passFor, stubbable } from '../stubbable.js'

export function interceptBetterSqlite3(Database: Maker<RealDatabase>, loaded: Loaded): Maker<RealDatabase> {
  return standIn(stubbable(Database), loaded, ({ args, Class }) => {
    let real: RealDatabase | undefined
    const open = (): RealDatabase => {
      if (!real?.open) real = new Database(...args)
      return real
    }
    const wrapped = cachedSqlite(open, undefined, { config: configOf(args) })
    const exec = wrapped.exec.bind(wrapped)
    // An explicit wrapper shares this one's database, which may be in memory, and the functions registered on it.
    markIntercepted(wrapped, () => () => {
      if (wrapped.open) bypass(() => exec('select 1'))
      return open()
    })
    return passFor(wrapped, Class, Database)
  })
}

/** What better-sqlite3 makes of its arguments, for which the wrapper alone would have to open the database. */
function configOf([file, options]: unknown[]): SqliteConfig {
  const filename = typeof file === 'string' ? file : file ? ':memory:' : ''
  return { filename, readonly: (options as { readonly?: boolean } | undefined)?.readonly }
}
