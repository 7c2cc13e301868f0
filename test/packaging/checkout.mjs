import { cpSync } from 'node:fs'
import { basename } from 'node:path'
import { fileURLToPath } from 'node:url'
import { temporaryFolder } from '../support/folders.mjs'

export const root = fileURLToPath(new URL('../..', import.meta.url))

// Other tests write to the generated folders meanwhile.
const LEFT_OUT = ['.git', 'node_modules', 'dist', 'generated', 'mocks']

/** A copy to install from, since that builds the package, and other tests are using the checkout's build. */
export function copyCheckout() {
  const copy = temporaryFolder()
  cpSync(root, copy, { recursive: true, filter: (path) => !LEFT_OUT.includes(basename(path)) })
  return copy
}
