import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { createCache } from 'sql-cache'
import { expect, test } from 'vitest'
import { openOrm, orms } from '../support/orms.mjs'
import { ask, fixture, mockFolder } from './support.mjs'

const v1 = fixture('v1.yaml')
const lanes = orms.flatMap((orm) => ['postgres', 'mysql', 'sqlite'].map((dialect) => [orm, dialect]))

test.each(lanes)("the Go library's recordings replay through %s on %s", async (orm, dialect) => {
  const { mockDir, text } = mockFolder(v1)
  const cache = createCache({ mode: 'offline', mockDir })
  const url = dialect === 'sqlite' ? join(mockDir, 'none.db') : `${dialect}://nobody@127.0.0.1:1/none`
  const { raw, close } = await openOrm(orm, dialect, url, cache)
  const book = async (id) => {
    const rows = await raw('select id, title from books where id = ?', [id])
    // Prisma gives some integers as bigints.
    return rows.map((row) => ({ ...row, id: typeof row.id === 'bigint' ? Number(row.id) : row.id }))
  }
  const messagesOf = (error) => (error ? `${error.message} ${messagesOf(error.cause)}` : '')

  expect(await book(7)).toEqual([{ id: 7, title: 'Dune' }])
  expect(await raw('update books set title = ? where id = ?', ['Émile', 7])).toEqual([])
  expect(await book(7)).toEqual([{ id: 7, title: 'Émile' }])
  expect(await raw('select id from shelves').catch(messagesOf)).toContain('the shelves have fallen')
  expect(await book(8).catch(messagesOf)).toMatch(/no recording/i)
  await close()
  await cache.close()
  expect([text(), existsSync(url)]).toEqual([v1, false])
})

test('keys in lower case mean the same', async () => {
  const lower = v1.replace(/\b[A-Z]\w+:/g, (key) => key.toLowerCase())
  expect(lower).toMatch(/ request:.* query:.* rowsaffected:/s)
  async function answers(text) {
    const cache = createCache({ mode: 'offline', mockDir: mockFolder(text).mockDir })
    const query = (sql, args) => cache.query({ dialect: 'sqlite', sql, args })
    return [
      await query('select id, title from books where id = ?', [7]),
      await query('update books set title = ? where id = ?', ['Émile', 7]),
      await query('select id from shelves').catch(({ message }) => message),
    ]
  }
  expect(await answers(lower)).toEqual(await answers(v1))
})

test('new recordings go after the v1 documents, which stay as they are', async () => {
  const { mockDir, text } = mockFolder(v1)
  const cache = createCache({ mode: 'auto', mockDir })
  await ask(cache, 'new')
  await cache.close()
  expect(text().startsWith(`${v1}---\nversion: sql-cache/v3\nscope: new\n`)).toBe(true)
})

test("Go's times, large integers and bytes keep their types", async () => {
  const row = '[2026-03-08T00:57:10.5+05:30, "2026-03-08T00:00:00Z", 9007199254740993, 1e+06, !!binary /w==]'
  const { mockDir } = mockFolder(
    `version: sql-cache/v1\nspec: {Request: {Query: select a from t}, Response: {Columns: [a, b, c, d, e], Rows: [${row}]}}`,
  )
  expect((await ask(createCache({ mode: 'offline', mockDir }), 'any')).rows).toEqual([
    [new Date('2026-03-07T19:27:10.500Z'), '2026-03-08T00:00:00Z', 9007199254740993n, 1e6, Buffer.of(255)],
  ])
})
