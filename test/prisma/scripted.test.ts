import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { createCache, createMock, sqlErrors } from 'sql-cache'
import { describe, expect, test } from 'vitest'
import { temporaryFolder } from '../support/folders.mjs'
import { openPrisma } from '../support/prisma.mjs'
import { since } from '../support/versions.mjs'
import { lanes, setUp } from './lanes.mjs'

describe.each(lanes)('$title', (lane) => {
  test("a mock's plain rows and ready-made errors come out as Prisma's own", async () => {
    const { url, drop } = await setUp(lane)
    await drop()
    const mock = createMock()
    const db = await openPrisma(lane.dialect, url, mock, lane)
    const sample = { id: 1, big: 2n ** 60n, ratio: 0.5, flag: true, at: new Date(1e12), doc: { a: [1] } }
    const select = Object.fromEntries(Object.keys(sample).map((field) => [field, true]))

    mock.expectQuery(/samples/).willReturnRows([sample])
    expect(await db.sample.findMany({ select })).toEqual([sample])

    for (const [error, code] of [
      [sqlErrors.uniqueViolation({ table: 'users', columns: ['email'] }), 'P2002'],
      [sqlErrors.foreignKeyViolation(), 'P2003'],
      // Older adapters do not know the code of a Postgres deadlock.
      ...(since('@prisma/client', '7.10')
        ? [[sqlErrors.deadlock(), lane.dialect === 'sqlite' ? 'P1008' : 'P2034']]
        : []),
    ]) {
      mock.expectBegin()
      mock.expectExec(/users/).willReturnError(error)
      mock.expectRollback()
      await expect(db.$transaction((tx) => tx.user.updateMany({ data: { age: 1 } }))).rejects.toMatchObject({ code })
    }

    mock.expectClose()
    await db.$disconnect()
    mock.expectationsWereMet()
    expect(existsSync(url)).toBe(false)
  })
})

test('two databases in one test are told apart by name', async () => {
  const [main, archive] = [await setUp({ dialect: 'sqlite' }), await setUp({ dialect: 'sqlite' })]
  await archive.query('delete from posts')
  const mockDir = join(temporaryFolder(), 'mocks')
  for (const mode of ['auto', 'offline']) {
    const cache = createCache({ mockDir, mode })
    for (const [name, { url, drop }, posts] of [
      ['main', main, 3],
      ['archive', archive, 0],
    ]) {
      const db = await openPrisma('sqlite', url, cache, { name })
      expect(await db.post.count()).toBe(posts)
      await db.$disconnect()
      await drop()
    }
    await cache.close()
  }
})
