import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** A new empty folder. Under vitest it is removed with the rest when the run ends. */
export function temporaryFolder() {
  return mkdtempSync(join(process.env.SQL_CACHE_TEST_TMP ?? tmpdir(), 'sql-cache-'))
}

// Vitest's global set-up.
export default function setup() {
  const root = temporaryFolder()
  process.env.SQL_CACHE_TEST_TMP = root
  return () => rmSync(root, { recursive: true, force: true })
}
