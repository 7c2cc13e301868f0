import { describe, expect, test } from 'vitest'
import { dialects } from '../support/databases.mjs'
import { orms } from '../support/orms.mjs'
import { createApp, leaks } from './app.mjs'

const redact = ['accounts.password', '*_token', 'pin', /sk_live_\w+/]
const planted = {
  argument: 'hunter2-argument',
  literal: 'hunter2-literal',
  short: 'zqx',
  token: 'tok-9f8e7d6c',
  pin: 73915546,
  pattern: 'sk_live_abc123',
  member: 'tok-in-json-1',
  seeded: 'seeded-secret-1',
  seededToken: 'tok-seeded-77',
  changed: 'changed-secret-2',
  wrong: 'zqy',
}
const secrets = Object.values(planted)

const schema = `
  create table accounts (id integer primary key, name varchar(40), password varchar(80), api_token varchar(80) unique,
    pin integer, note varchar(200));
  insert into accounts values (1, 'Ada', '${planted.seeded}', '${planted.seededToken}', null, null)`

const failure = (error) => `${error.message} ${error.cause?.message} ${error.detail ?? error.cause?.detail}`

async function signUp({ raw }) {
  const add = 'insert into accounts (id, name, password, api_token, pin, note) values (?, ?, ?, ?, ?, ?)'
  await raw(add, [2, 'Bob', planted.argument, planted.token, planted.pin, `key ${planted.pattern} for Bob`])
  await raw(add, [3, 'Cy', planted.short, null, null, JSON.stringify({ refresh_token: planted.member, theme: 'dark' })])
  await raw(`insert into accounts (id, name, password) values (4, 'Di', '${planted.literal}')`)
  return {
    all: await raw('select * from accounts where id > 1 order by id'),
    renamed: await raw('select a.password as p, lower(api_token) as t from accounts a where id = 2'),
    login: await raw('select name from accounts where password = ?', [planted.short]),
    duplicate: await raw(add, [5, 'Eve', null, planted.token, null, null]).catch(failure),
  }
}

const seeded = async ({ raw }) => (await raw('select name, password from accounts where id = 1'))[0]

const lanes = dialects.flatMap((dialect) => orms.map((orm) => ({ dialect, orm })))

describe.each(lanes)('$orm on $dialect', (lane) => {
  test('a test reads back the secrets that it wrote, and neither the file nor the logs hold one', async () => {
    const { run, file, logs } = await createApp(lane, schema, redact)
    const live = await run('record', signUp)
    expect(live.all[0]).toMatchObject({ password: planted.argument, note: `key ${planted.pattern} for Bob` })
    expect(live.duplicate).toMatch(/unique|duplicate/i)
    expect(await run('offline', signUp)).toStrictEqual(live)

    const other = ({ raw }) => raw('select name from accounts where password = ?', [planted.wrong])
    await expect(run('offline', other)).rejects.toMatchObject({ code: 'SQL_CACHE_MISS' })

    expect(leaks(`${file()}\n${logs()}`, secrets)).toEqual([])
    for (const text of [file(), logs()]) expect(text).toMatch(/Bob.*<redacted:\w+>/)
    expect(file()).toContain('dark')
  })

  test('a secret that only the database holds replays as a marker, and verify shows neither value', async () => {
    const { run, database, file, logs } = await createApp(lane, schema, redact)
    expect(await run('record', seeded)).toEqual({ name: 'Ada', password: planted.seeded })
    expect(await run('offline', seeded)).toEqual({ name: 'Ada', password: expect.stringMatching(/^<redacted:\w+>$/) })
    expect(await run('verify', seeded)).toEqual({ name: 'Ada', password: planted.seeded })

    await database.query(`update accounts set password = '${planted.changed}'`)
    await expect(run('verify', seeded)).rejects.toThrow(/row 1, password:\s+- recorded: .*<redacted:/)
    expect(leaks(`${file()}\n${logs()}`, secrets)).toEqual([])
  })
})

describe.each(lanes.filter(({ dialect }) => dialect !== 'sqlite'))('$orm on $dialect', (lane) => {
  test('nothing of the connection is stored, even with no rule', async () => {
    const { run, database, file } = await createApp(lane, schema, undefined)
    const url = new URL(database.url)
    // A Postgres server that trusts its clients takes any password.
    if (lane.dialect === 'postgres') url.password ||= 'planted-login-5'
    await run('record', signUp, { url: url.href })
    const parts = [url.host, url.hostname, url.username, url.password, url.pathname.slice(1)]
    expect(
      leaks(
        file(),
        parts.filter((part) => part && part !== lane.dialect),
      ),
    ).toEqual([])
  })
})
