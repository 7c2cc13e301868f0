import { resolve } from 'node:path'
import { realFiles as fs } from '../model/real-files.js'
import { GLOBAL_SET_UP, type ScopeId } from '../model/recording.js'

/** The test files that these scopes name. */
export function testFilesOf(scopes: readonly ScopeId[]): string[] {
  return [...new Set(scopes.flatMap(({ file }) => (file === undefined || file === GLOBAL_SET_UP ? [] : file)))]
}

export function goneFiles(files: readonly string[], root: string): string[] {
  return files.filter((file) => !fs.existsSync(resolve(root, file)))
}
