import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { setUp } from './lanes.mjs'

const { resolve } = createRequire(import.meta.url)
const cwd = fileURLToPath(new URL('./fixtures', import.meta.url))

function run(tool, args, env) {
  const options = { cwd, env: { ...process.env, ...env }, encoding: 'utf8' }
  const { status, stdout, stderr } = spawnSync(process.execPath, [resolve(tool), ...args], options)
  expect(status, stdout + stderr).toBe(0)
}

test('the client keeps its types, and those of other extensions', () => {
  run('typescript/bin/tsc', '--noEmit --strict --skipLibCheck --module nodenext --types node types.ts'.split(' '))
})

test("records and replays under Jest's fake timers", async () => {
  const { url, mockDir } = await setUp({ dialect: 'sqlite' })
  const config = { rootDir: cwd, testRegex: 'fake-timers', transform: {}, testTimeout: 60_000, cache: false }
  run('jest/bin/jest', ['--runInBand', '--config', JSON.stringify(config)], { DATABASE_FILE: url, MOCK_DIR: mockDir })
})
