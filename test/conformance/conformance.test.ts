import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { createDatabase } from '../support/databases.mjs'
import { temporaryFolder } from '../support/folders.mjs'
import { runProgram } from '../support/programs.mjs'
import { lanes } from './lanes.mjs'

const run = new URL('./run.mjs', import.meta.url)

const codes = { postgres: '23505', mysql: 'ER_DUP_ENTRY', sqlite: 'SQLITE_CONSTRAINT' }
const classes = { postgres: 'DatabaseError', mysql: 'Error', sqlite: 'SqliteError' }

function violationIn({ orm, dialect, driver }) {
  if (orm === 'prisma') return /PrismaClientKnownRequestError.*"P2002"/
  return new RegExp(`${driver ? '' : classes[dialect]}.*"${codes[dialect]}`)
}

const text = (value) => JSON.stringify(value, (_, field) => (typeof field === 'bigint' ? `${field}n` : field))

/** Drizzle's SQLite proxy gives rows as arrays. */
const cells = (rows) => rows.map((row) => Object.values(row))

function embedded(folder) {
  const url = join(folder, 'pglite')
  return { url, drop: () => rmSync(url, { recursive: true, force: true }) }
}

describe.each(lanes.map((lane) => [lane.title, lane]))('%s', (_, lane) => {
  let online = {}
  let offline = {}

  beforeAll(async () => {
    const folder = temporaryFolder()
    const { url, drop } = lane.driver === 'pglite' ? embedded(folder) : await createDatabase(lane.dialect)
    try {
      online = await runProgram(run, { lane, url, folder, phase: 'online' })
    } finally {
      await drop()
    }
    offline = await runProgram(run, { lane, url, folder, phase: 'offline' }, { offline: true })
  })

  test('every case runs live, and a unique violation is the usual error', () => {
    expect(Object.entries(online.live).filter(([, outcome]) => outcome?.crashed)).toEqual([])
    expect(text(online.live['a unique violation'])).toMatch(violationIn(lane))
  })

  test.each(['unscoped', 'scoped', 'repeatable'])('recording and replay equal live, %s', (kind) => {
    for (const [name, live] of Object.entries(online.live)) {
      expect.soft(online[kind][name], `${name}, recording`).toStrictEqual(live)
      expect.soft(offline[kind][name], `${name}, offline`).toStrictEqual(live)
    }
  })

  test('the offline run creates no database file', () => {
    expect(offline.madeFile).toBe(false)
  })

  test('the same query twice is one miss, one hit and one saved', () => {
    expect(online.twice.stats).toMatchObject({ hits: 1, misses: 1, saved: 1 })
    expect(online.twice.answers.map(cells)).toEqual([[['Alice']], [['Alice']]])
  })

  test('a recording for one id never answers another, as an argument or a literal', () => {
    expect(offline.otherId.hits.map(cells)).toEqual([[['Alice']], [['alice@example.com']]])
    expect(offline.otherId.misses.map(text)).toEqual(Array(2).fill(expect.stringContaining('SQL_CACHE_MISS')))
  })

  test('populated entries answer where no database ever existed', () => {
    expect(cells(offline.populated.rows)).toEqual([['Ada']])
    expect(offline.populated.written).toEqual([])
    expect(text(offline.populated.error)).toContain('the row is locked')
  })

  test('a query added midway gets the live answer, and the database each write once', () => {
    expect(Object.keys(online.caughtUp)).toHaveLength(lane.endsForGood ? 4 : 6)
    for (const [title, { got, expected, left, hits }] of Object.entries(online.caughtUp)) {
      expect.soft(hits, title).toBeGreaterThan(0)
      expect.soft(got, title).toStrictEqual(expected)
      expect.soft(left, title).toStrictEqual(expected.of[1])
      expect.soft(offline.caughtUp[title], `${title}, offline`).toStrictEqual(expected)
    }
  })
})
