import { join, resolve } from 'node:path'
import { realFiles as fs } from '../model/real-files.js'
import { GLOBAL_SET_UP, type ScopeId } from '../model/recording.js'
import { readFile } from './disk.js'
import { textIn } from './format/head.js'
import { MAIN_FILE, perFilePaths } from './paths.js'
import type { StoreOptions } from './store.js'

/** The test files that these scopes name. */
export function testFilesOf(scopes: readonly Pick<ScopeId, 'file'>[]): string[] {
  return [...new Set(scopes.flatMap(({ file }) => (file === undefined || file === GLOBAL_SET_UP ? [] : file)))]
}

/** The test files that a mock folder names, at a glance: every run asks, and a hint may overlook an odd spelling. */
export function testFilesIn({ mockDir, layout }: StoreOptions): string[] {
  const paths = [join(mockDir, MAIN_FILE), ...(layout === 'per-file' ? perFilePaths(mockDir) : [])]
  const lines = new Set(
    paths.flatMap(
      (path) =>
        readFile(path)
          .toString('latin1')
          .match(/\nfile: .+/g) ?? [],
    ),
  )
  return testFilesOf([...lines].map((line) => ({ file: textIn(Buffer.from(line, 'latin1').toString('utf8', 1)) })))
}

export function goneFiles(files: readonly string[], root: string): string[] {
  return files.filter((file) => !fs.existsSync(resolve(root, file)))
}
