import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { createCache } from 'sql-cache'
import { ask } from '../file/support.mjs'
import { temporaryFolder } from '../support/folders.mjs'

const root = new URL('../../', import.meta.url)
export const manifest = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'))
export const bin = fileURLToPath(new URL(manifest.bin['sql-cache'], root))

export const MOCKS = 'mocks/mocks.yaml'

/** A project's folder, in which the built command can be run. */
export function createProject(files = {}) {
  const cwd = join(temporaryFolder(), 'mon café')
  mkdirSync(cwd)
  const read = (name = MOCKS) => (existsSync(join(cwd, name)) ? readFileSync(join(cwd, name), 'utf8') : undefined)

  function write(name, text) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true })
    writeFileSync(join(cwd, name), text)
  }

  function run(...args) {
    const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...args], { cwd, encoding: 'utf8' })
    return { status, stdout, stderr }
  }

  function json(...args) {
    const { status, stdout } = run(...args, '--json')
    return { status, data: JSON.parse(stdout) }
  }

  async function withCache(mode, work, folder = 'mocks') {
    const cache = createCache({ mode, mockDir: join(cwd, folder) })
    const result = await work(cache)
    await cache.close()
    return result
  }

  /** Records a scope for each key, whose one statement gets that key's value. */
  const record = (answers) =>
    withCache('record', async (cache) => {
      for (const [name, value] of Object.entries(answers)) await ask(cache, name, { rows: [[value]] })
    })

  /** What each scope in the mock folder replays. */
  const replay = () =>
    withCache('offline', async (cache) => {
      const answers = {}
      for (const { kind, name } of json('list').data) {
        if (kind === 'scope') answers[name] = (await ask(cache, name)).rows[0][0]
      }
      return answers
    })

  for (const [name, text] of Object.entries(files)) write(name, text)
  return { cwd, read, write, run, json, withCache, record, replay }
}

/** The document of a scope whose one statement gets `value`. */
export const scope = (name, value, { file, day = 1, sql = 'select a from t' } = {}) => `---
version: sql-cache/v2
scope: ${name}
${file ? `file: ${file}\n` : ''}recorded: 2026-01-0${day}T00:00:00.000Z
dialect: postgres
recordings:
  - sql: ${sql}
    encoding: plain
    columns: [a]
    rows:
      - [${value}]
`
