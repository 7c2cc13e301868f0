import { expect, test } from 'vitest'
import { createProject, nameOf, users } from '../support/project.mjs'

test('a miss shows the statement, its call site, the nearest recording and the cure', async () => {
  const { run } = await createProject(users)
  await run('auto', async ({ sql }) => [await sql('select count(*) from notes'), await nameOf(sql, 1)])
  const missOf = (text, args) =>
    run('offline', async ({ pool }) => await pool.query(text, args)).catch(({ message }) => message)

  const otherId = await missOf('select name from users where id = $1', [2])
  expect(otherId).toContain('statement: select name from users where id = $1\n  arguments: [2]')
  expect(otherId).toMatch(/called at: test\/cache\/miss\.test\.ts:\d+:\d+/)
  expect(otherId).toContain('Argument 1 (id) was recorded as 1 (number), and is now 2 (number).')
  // No option makes a look-up that found a row answer for another id.
  expect(otherId).not.toContain('volatile')
  expect(otherId).toContain('SQL_CACHE_MODE=auto')

  await run('auto', ({ sql }) => sql('select * from notes where body = $1', ['none']))
  expect(await missOf('select * from notes where body = $1', ['other'])).toContain("volatile: ['notes.body']")

  expect(await missOf('select nick from users where id = $1', [1])).toContain(
    ['  statement: select name from users where id = $1', '                     ^^^'].join('\n'),
  )
})

test('a database that cannot be reached in auto says which statement needed it', async () => {
  const { scope } = await createProject(users)
  await scope('auto', ({ sql }) => nameOf(sql, 1))
  await expect(scope('auto', ({ sql }) => nameOf(sql, 2), { reachable: false })).rejects.toThrow(
    /^No database is reachable\n\nsql-cache needed the database\. No recording answers.*Argument 1 \(id\)/s,
  )
})

test('the nearest recording is the one that begins alike, or else the one that is awaited', async () => {
  const { scope } = await createProject(users)
  const program =
    (clause, end) =>
    async ({ sql }) => {
      await sql('select id from users order by id limit 1 offset 0')
      for (const text of [`select name from users ${clause}`, 'begin', end]) await sql(text)
    }
  await scope('auto', program('', 'rollback'))
  const nearest = (...edits) => scope('offline', program(...edits)).catch(({ message }) => message.split('nearest')[1])
  expect(await nearest('order by id limit 1 offset 0', 'rollback')).toContain('statement: select name from users\n')
  expect(await nearest('', 'commit')).toContain('statement: rollback')
})
