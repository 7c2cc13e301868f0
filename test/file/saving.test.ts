import { randomUUID } from 'node:crypto'
import { chmodSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createCache } from 'sql-cache'
import { expect, onTestFinished, test } from 'vitest'
import { runProgram } from '../support/programs.mjs'
import { createProject } from '../support/project.mjs'
import { ask, fixture, mockFolder } from './support.mjs'

const clean = fixture('clean.yaml')
const saver = (input) => runProgram(new URL('./saver.mjs', import.meta.url), input)

test('eight processes saving at once lose nothing, and none loads the YAML library', async () => {
  const { mockDir } = mockFolder(clean)
  const workers = Array.from({ length: 8 }, (_, worker) => Array.from({ length: 15 }, (_, at) => `${at} of ${worker}`))
  const outcomes = await Promise.all(workers.map((names) => saver({ mockDir, names })))
  expect(outcomes).toEqual(workers.map(() => ({ errors: [], loadedYaml: false })))
  const cache = createCache({ mode: 'offline', mockDir })
  expect(cache.stats().recordings).toBe(4 + 2 * 8 * 15)
  for (const name of workers.flat()) {
    expect((await ask(cache, name)).rows).toEqual([[name]])
    expect((await ask(cache, 'any', { sql: 'select a from t where b = $1', args: [name] })).rows).toEqual([[name]])
  }
  expect(readdirSync(mockDir)).toEqual(['mocks.yaml'])
})

test('a process killed during a save leaves the file whole, and no lock that blocks the next', async () => {
  const { mockDir, text } = mockFolder(clean)
  await expect(saver({ mockDir, names: ['lost'], fault: 'killed' })).rejects.toThrow('Exit SIGKILL')
  expect([text(), readdirSync(mockDir)]).toEqual([clean, ['mocks.yaml', 'mocks.yaml.lock']])

  const { wait } = Atomics
  let waits = 0
  Atomics.wait = (...args) => ++waits && wait(...args)
  onTestFinished(() => {
    Atomics.wait = wait
  })
  const cache = createCache({ mode: 'auto', mockDir })
  await ask(cache, 'next')
  await cache.save()
  expect([waits, cache.stats().recordings, readdirSync(mockDir)]).toEqual([1, 5, ['mocks.yaml']])
})

test('a process whose lock was taken away saves again', async () => {
  const { mockDir } = mockFolder(clean)
  expect((await saver({ mockDir, names: ['slow'], fault: 'evicted' })).errors).toEqual([])
  expect(createCache({ mockDir }).stats().recordings).toBe(5)
})

test('a full disk is reported, and the next save has all the changes', async () => {
  const { mockDir } = mockFolder(clean)
  const { errors } = await saver({ mockDir, names: ['first', 'second'], fault: 'full' })
  expect(errors).toEqual([{ code: 'SQL_CACHE_FILE', message: expect.stringMatching(/mocks\.yaml.*the disk is full/) }])
  expect([createCache({ mockDir }).stats().recordings, readdirSync(mockDir)]).toEqual([6, ['mocks.yaml']])
})

test.runIf(process.platform !== 'win32')('a read-only folder is reported', async () => {
  // The run's own temporary folder is closed to other users.
  const mockDir = mkdtempSync(join(tmpdir(), 'sql-cache-'))
  onTestFinished(() => rmSync(mockDir, { recursive: true }))
  writeFileSync(join(mockDir, 'mocks.yaml'), clean, { mode: 0o644 })
  chmodSync(mockDir, 0o555)
  expect(await saver({ mockDir, names: ['a'], fault: 'read-only' })).toEqual({
    errors: [{ code: 'SQL_CACHE_FILE', message: expect.stringMatching(/mocks\.yaml.*permission is denied/) }],
    untouched: clean,
  })
})

test('recording an unchanged suite again changes no byte, and a changed test only its own document', async () => {
  const project = await createProject(
    'create table notes (id uuid primary key, body text, sent_at timestamptz, saved_at timestamptz default now())',
  )
  async function record(bodies) {
    await project.reset()
    await project.run('record', async ({ cache, sql }) => {
      for (const [name, body] of Object.entries(bodies)) {
        await cache.scope(name, async () => {
          const id = randomUUID()
          await sql('insert into notes (id, body, sent_at) values ($1, $2, $3)', [id, body, new Date()])
          await sql('select * from notes where id = $1', [id])
        })
      }
    })
    return project.file().split('---\n')
  }
  const first = await record({ a: 'one', b: 'two', c: 'three' })
  expect(await record({ c: 'three', a: 'one', b: 'two' })).toEqual(first)
  expect(await record({ a: 'one', b: 'nine', c: 'three' })).toEqual(first.with(2, expect.stringContaining('"nine"')))
})

test("a database's time that happened to equal an argument is no change on the next run", async () => {
  const project = await createProject(
    'create table notes (sent_at timestamptz, saved_at timestamptz generated always as (sent_at) stored)',
  )
  const insert = ({ sql }) => sql('insert into notes (sent_at) values ($1) returning saved_at', [new Date()])
  await project.scope('record', insert)
  const first = project.file()
  await project.database.query(`alter table notes alter saved_at drop expression;
    alter table notes alter saved_at set default now() + interval '5 ms'`)
  for (const mode of ['verify', 'record']) await project.scope(mode, insert)
  expect(project.file()).toBe(first)

  await project.database.query("alter table notes alter saved_at set default now() + interval '1 day'")
  await expect(project.scope('verify', insert)).rejects.toMatchObject({ code: 'SQL_CACHE_VERIFY' })
})
