import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { temporaryFolder } from '../support/folders.mjs'

const root = fileURLToPath(new URL('../..', import.meta.url))

test('the check of the layers refuses a cycle, an import from a later layer, and an unlisted folder', () => {
  const project = temporaryFolder()
  for (const name of ['.dependency-cruiser.mjs', 'tsconfig.json']) cpSync(join(root, name), join(project, name))
  const imports = {
    'model/plain': [],
    'model/upward': ['../cache/fine'],
    'sql/one': ['./other'],
    'sql/other': ['./one'],
    'cache/fine': ['../model/plain'],
    'utils/stray': [],
    'entries/all': ['../cache/fine', '../utils/stray'],
  }
  for (const [name, targets] of Object.entries(imports)) {
    const path = join(project, `packages/core/src/${name}.ts`)
    mkdirSync(dirname(path), { recursive: true })
    const lines = targets.map((target, index) => `import type { T as T${index} } from '${target}.js'\n`)
    writeFileSync(path, `${lines.join('')}export type T = 1\n`)
  }

  const program = join(root, 'node_modules/dependency-cruiser/bin/dependency-cruise.mjs')
  const env = { ...process.env, NO_COLOR: '1' }
  const { status, stdout } = spawnSync(process.execPath, [program, 'packages'], { cwd: project, env, encoding: 'utf8' })
  expect(status).toBeGreaterThan(0)
  expect(
    stdout
      .replaceAll('packages/core/src/', '')
      .match(/(?<=error )\S+: \S+/g)
      ?.sort(),
  ).toEqual([
    'folder-is-not-in-the-list-of-layers: entries/all.ts',
    'model-imports-a-later-layer: model/upward.ts',
    'no-cycles: sql/one.ts',
  ])
})
