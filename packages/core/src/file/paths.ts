import { createHash } from 'node:crypto'
import type { Dirent } from 'node:fs'
import { join } from 'node:path'
import { realFiles as fs } from '../model/real-files.js'
import { explain } from './disk.js'
import { codeOf } from './lock.js'

export const MAIN_FILE = 'mocks.yaml'
const SUFFIX = `.${MAIN_FILE}`

/** What some file system forbids or reads as a way out of the folder, and names that a search would skip. */
const UNSAFE = /[\p{Cc}\p{Cs}%<>:"\\|?*]|^\.|[. ]$|^(?=(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)|node_modules$)./giu
const LONGEST_NAME = 200

/** `test/users.test.ts` is kept in `test/users.test.ts.mocks.yaml`. No name leads outside the folder. */
export function pathFor(mockDir: string, testFile: string): string {
  return join(mockDir, ...testFile.split('/').map(safeName)) + SUFFIX
}

function safeName(name: string): string {
  const safe = name.replace(UNSAFE, (found) => `%${found.charCodeAt(0).toString(16).padStart(2, '0')}`) || '%'
  return Buffer.byteLength(safe) > LONGEST_NAME ? createHash('sha256').update(safe).digest('hex') : safe
}

/** The files that `layout: 'per-file'` keeps under a folder, sorted. */
export function perFilePaths(folder: string): string[] {
  return entriesOf(folder)
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .flatMap((entry) => {
      const path = join(folder, entry.name)
      if (entry.isDirectory()) return perFilePaths(path)
      return entry.name.endsWith(SUFFIX) ? [path] : []
    })
    .sort()
}

function entriesOf(folder: string): Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true })
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return []
    throw explain(error, `Cannot read ${folder}`)
  }
}
