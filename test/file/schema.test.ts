import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import Ajv from 'ajv'
import pg from 'pg'
import { createCache } from 'sql-cache'
import { cachedPg } from 'sql-cache/pg'
import { expect, onTestFinished, test } from 'vitest'
import { parseAllDocuments } from 'yaml'
import { createDatabase } from '../support/databases.mjs'
import { ask, fixture, mockFolder } from './support.mjs'

const schema = createRequire(import.meta.url)('sql-cache/mocks.schema.json')
const validate = new Ajv({ allowUnionTypes: true, strictTypes: false }).compile(schema)

/** What an editor would underline. */
const complaints = (text) =>
  parseAllDocuments(text, { merge: true }).flatMap((document) => (validate(document.toJS()) ? [] : validate.errors))

test('what is written satisfies the schema', async () => {
  const { url, drop } = await createDatabase('postgres', 'create table t (at timestamptz default now(), b bytea)')
  onTestFinished(drop)
  const { mockDir, text } = mockFolder()
  const cache = createCache({ mode: 'auto', mockDir })
  const pool = cachedPg(new pg.Pool({ connectionString: url }), cache, { name: 'main' })
  await pool.query('select 1')
  await cache.scope('every key', async () => {
    await pool.query('insert into t (b) values ($1) returning *, $2::timestamptz', [Buffer.of(1), new Date()])
    await Promise.all([pool.query('select 1;\nselect 2'), pool.query('select 1 / 0').catch(() => {})])
  })
  await cache.scope(
    'repeatable',
    async () => {
      await new Promise((resolve) => setTimeout(resolve, 1))
      await pool.query('select $1::float from t', [Math.random()])
    },
    { repeatable: true },
  )
  await ask(cache, 'every value', { rows: [[[1n, Number.NaN, new Date(0), { $ref: { a: null } }]]] })
  cache.populateExec({ sql: 'insert into t default values', lastInsertId: 2n ** 60n })
  await pool.end()
  await cache.close()
  for (const key of ['$time', '$bytes', '$object', 'results', 'error', 'clock', 'after', 'seed', 'sleeps'])
    expect(text()).toContain(`${key}:`)
  expect(complaints(text())).toEqual([])
})

test('files typed by hand and v1 files satisfy it too', () => {
  for (const name of ['clean.yaml', 'by-hand.yaml', 'v1.yaml']) expect(complaints(`${fixture(name)}---\n`)).toEqual([])
})

test("the example service's recordings satisfy it too", () => {
  expect(complaints(readFileSync(new URL('../../examples/shop/mocks/mocks.yaml', import.meta.url), 'utf8'))).toEqual([])
})

test.each([
  ['- ["dark mode"]', '- dark mode'],
  ['rowsAffected: 2', 'rowsAffected: two'],
  ['- sql: insert', '- query: insert'],
  ['2026-01-31T09:30:00.000Z', 'yesterday'],
  ['types:', 'tyeps:'],
  ['dialect: postgres', 'dialect: oracle'],
  ['section: populated', 'section: populated\nscope: both'],
  ['["drink"]', '[{$byte: "00"}]'],
  ['v2', 'v4'],
  ['dialect: postgres', 'outdated: true\ndialect: postgres'],
])('it refuses %j turned into %j', (right, wrong) => {
  const text = fixture('clean.yaml').replace(right, () => wrong)
  expect(complaints(text)).not.toEqual([])
})
