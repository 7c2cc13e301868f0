import { createHash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { relative, resolve, sep } from 'node:path'
import { ConfigError } from '../model/errors.js'
import { filesAt } from './files.js'

/**
 * Digests the files and folders that make the database. It is the same in every checkout, whatever its place, its line
 * endings and the order in which it lists a folder. `paths` come back relative to `root`.
 */
export function digestSchema(root: string, paths: readonly string[]): { digest: string; paths: string[] } {
  const nameOf = (path: string): string => relative(root, path).replaceAll(sep, '/').normalize() || '.'
  const places = [...new Set(paths.map((path) => resolve(root, path)))]
  const hash = createHash('sha256')
  const missing = places.find((place) => !existsSync(place))
  if (missing) {
    throw new ConfigError(`The schema option lists ${missing}, which does not exist. Correct the path, or remove it.`)
  }
  try {
    const files = new Map(places.flatMap((place) => filesAt(place)).map((file) => [nameOf(file), file]))
    for (const name of [...files.keys()].sort()) {
      // As latin1, each byte is one character, so a file that is not text loses nothing.
      const text = readFileSync(files.get(name) as string, 'latin1').replace(/\r\n?/g, '\n')
      hash.update(`${name}\0${text.length}\0`).update(text, 'latin1')
    }
  } catch (cause) {
    throw new ConfigError(`Cannot read a file that the schema option lists: ${(cause as Error).message}`, { cause })
  }
  return { digest: hash.digest('hex').slice(0, 12), paths: places.map(nameOf).sort() }
}
