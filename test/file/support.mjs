import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { temporaryFolder } from '../support/folders.mjs'

export const fixture = (name) => readFileSync(new URL(`./fixtures/${name}`, import.meta.url), 'utf8')

/** A mock folder, with spaces and accents in its name, whose mocks.yaml has these contents. */
export function mockFolder(contents) {
  const mockDir = join(temporaryFolder(), 'mes données (1)')
  const path = join(mockDir, 'mocks.yaml')
  mkdirSync(mockDir)
  if (contents !== undefined) writeFileSync(path, contents)
  return { mockDir, path, text: () => readFileSync(path, 'utf8') }
}

/** Runs one statement in a scope, against a database that answers with `rows`. */
export function ask(cache, scope, { sql = 'select a from t', args = [], rows = [[1]] } = {}) {
  return cache.scope(scope, () => cache.query({ dialect: 'postgres', sql, args }, () => ({ columns: ['a'], rows })))
}
