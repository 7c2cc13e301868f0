import { readdirSync, realpathSync, statSync } from 'node:fs'
import { join } from 'node:path'

/** What one checkout has and another has not: hidden files, editors' backups, generated code and SQLite databases. */
const LOCAL = /^\.|^(?:node_modules|generated|Thumbs\.db)$|~$|\.(?:db|sqlite3?)(?:-\w+)?$/

/** The file at `path`, or all the files under it, in no particular order. */
export function filesAt(path: string, above: readonly string[] = []): string[] {
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats?.isDirectory()) return stats?.isFile() ? [path] : []
  const folder = realpathSync(path)
  // A link may lead back up.
  if (above.includes(folder)) return []
  return readdirSync(path).flatMap((name) => (LOCAL.test(name) ? [] : filesAt(join(path, name), [...above, folder])))
}
