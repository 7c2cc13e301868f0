import { randomUUID } from 'node:crypto'
import { expect, test } from 'vitest'
import { addUser, createProject, MISS, nameOf, users } from '../support/project.mjs'

const VERIFY = { code: 'SQL_CACHE_VERIFY' }

test.for(['run', 'scope'])('verify catches a changed seed row and a changed column type (%s)', async (way) => {
  const project = await createProject(users)
  const read = (mode) => project[way](mode, ({ sql }) => sql('select id, name from users order by id'))
  await read('auto')
  const recorded = project.file()
  expect(await read('verify')).toHaveLength(2)

  await project.database.query("update users set name = 'Eve' where id = 2")
  await expect(read('verify')).rejects.toMatchObject(VERIFY)
  await expect(read('verify')).rejects.toThrow(
    /row 2, name:\s+- recorded: \['2', 'Bob'\]\s+\+ database: \['2', 'Eve'\]/,
  )

  await project.reset()
  await project.database.query('alter table users alter id type bigint')
  await expect(read('verify')).rejects.toThrow(/- recorded: id int4, name text\s+\+ database: id int8, name text/)
  await expect(project[way]('verify', ({ sql }) => nameOf(sql, 1))).rejects.toMatchObject(MISS)
  expect(project.file()).toBe(recorded)
})

test('generated ids and times are no difference', async () => {
  const { scope, database } = await createProject(`${users};
    create table events (id uuid primary key, ref uuid default gen_random_uuid(), user_id int, at timestamptz default now())`)
  const program = async ({ sql }) => {
    const user = await addUser(sql, 'Cy')
    const [{ ref }] = await sql('insert into events (id, user_id) values ($1, $2) returning ref', [randomUUID(), user])
    expect(await sql('select * from events where ref = $1', [ref])).toMatchObject([{ user_id: user }])
  }
  await scope('auto', program)
  await database.query('delete from users where id > 2')
  await scope('verify', program)
})

test('a difference fails the scope even if the application catches it', async () => {
  const { scope, database } = await createProject(users)
  const program = ({ sql }) => nameOf(sql, 1).catch(() => 'caught')
  await scope('auto', program)
  await database.query("update users set name = 'Eve' where id = 1")
  await expect(scope('verify', program)).rejects.toMatchObject(VERIFY)
})

test("a difference does not keep a scope's clean-up from running", async () => {
  const { scope, database } = await createProject(users)
  const program = async ({ sql }) => [await nameOf(sql, 1), await sql('delete from notes')]
  await scope('auto', program)
  await database.query("update users set name = 'Eve' where id = 1; insert into notes values ('left behind')")
  await expect(scope('verify', program)).rejects.toThrow("'Eve'")
  expect(await database.query('select * from notes')).toEqual([])
})
