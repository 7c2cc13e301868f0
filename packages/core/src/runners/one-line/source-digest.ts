import { createHash } from 'node:crypto'
import { dirname, resolve } from 'node:path'
import { realFiles as fs } from '../../model/real-files.js'

const QUOTED_PATH = /(?<=["'`])[\w./-]+(?=["'`])/g
const CODE = ['.ts', '.js', '.mts', '.mjs', '.cts', '.cjs']
const READABLE = /\.(?:[cm]?[jt]s|json|sql|csv|ya?ml)$/

/** A digest of these files' text, which is the same in every checkout. */
export function digestSource(paths: readonly string[]): string {
  const texts = paths.map((path) => fs.readFileSync(path, 'utf8').replaceAll('\r\n', '\n'))
  return createHash('sha256').update(texts.join('\0')).digest('hex').slice(0, 16)
}

/** A file, and the code and data that it names by a path, directly or through those. */
export function filesNamedBy(entry: string, root: string): string[] {
  const found = new Set([entry])
  for (const file of found) {
    if (!CODE.some((ending) => file.endsWith(ending))) continue
    for (const name of new Set(fs.readFileSync(file, 'utf8').match(QUOTED_PATH))) {
      const path = candidates(name, dirname(file), root).find(isReadable)
      if (path) found.add(path)
    }
  }
  return [...found]
}

function candidates(name: string, folder: string, root: string): string[] {
  const path = resolve(folder, name)
  const asData = READABLE.test(name) ? [path, resolve(root, name)] : []
  if (!name.startsWith('.')) return asData
  // TypeScript names a module as it will be once compiled.
  const stems = [path.replace(/\.[cm]?js$/, ''), resolve(path, 'index')]
  return [...asData, ...stems.flatMap((stem) => CODE.map((ending) => stem + ending))]
}

function isReadable(path: string): boolean {
  return !path.includes('node_modules') && fs.existsSync(path) && fs.statSync(path).isFile()
}
