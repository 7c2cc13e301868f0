import { execFile } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { temporaryFolder } from '../support/folders.mjs'

test('the demo records through four ORMs into one file, and replays with the database deleted', async () => {
  const folder = temporaryFolder()
  const demo = fileURLToPath(new URL('../../examples/demo/demo.ts', import.meta.url))
  const { stdout } = await promisify(execFile)(process.execPath, ['--import', 'tsx', demo, folder])

  const [recording, replay] = stdout.split('Replaying')
  const file = join(folder, 'mocks', 'mocks.yaml')
  expect(recording).toContain('8 saved, 8 sent to the database')
  expect(replay).toContain('8 hits, 0 misses, 0 saved, 0 sent to the database')
  expect(replay).toContain(file)
  for (const title of ['Dune', 'Solaris', 'Kindred', 'Neuromancer']) {
    for (const text of [recording, replay, readFileSync(file, 'utf8')]) expect(text).toContain(title)
  }
  expect(readdirSync(folder)).toEqual(['mocks'])
})
