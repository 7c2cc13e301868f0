import fc from 'fast-check'
import pg from 'pg'
import { createCache } from 'sql-cache'
import { cachedPg } from 'sql-cache/pg'
import { expect, test } from 'vitest'
import { createProject, users } from '../support/project.mjs'

const ACCOUNTS = 3

// Chains race on the same rows, send identical statements, and write values that they worked out from what they read.
const step = fc.record({
  kind: fc.constantFrom('read', 'sum', 'add', 'log', 'transfer', 'undone', 'fork'),
  account: fc.integer({ min: 1, max: ACCOUNTS }),
  amount: fc.integer({ min: 1, max: 3 }),
})
const stage = fc.array(fc.array(step, { minLength: 1, maxLength: 3 }), { minLength: 2, maxLength: 4 })
const programs = fc.sample(fc.tuple(step, stage, step, stage), { seed: 4, numRuns: 200 })

async function perform(app, { kind, account, amount }) {
  const { sql, transaction } = app
  const read = (run) => run('select balance from accounts where id = $1', [account])
  const transfer = async (run) => {
    const [{ balance }] = await run('select balance from accounts where id = $1 for update', [account])
    return run('update accounts set balance = $2 where id = $1 returning balance', [account, balance + amount])
  }
  switch (kind) {
    case 'read':
      return read(sql)
    case 'sum':
      return sql('select sum(balance) from accounts')
    case 'add':
      return sql('update accounts set balance = balance + $2 where id = $1 returning balance', [account, amount])
    case 'log':
      return sql('insert into log (seen) values ($1) returning id', [(await read(sql))[0].balance])
    case 'transfer':
      return transaction(transfer)
    case 'undone':
      return transaction((run) => transfer(run).then(Promise.reject.bind(Promise))).catch((rows) => rows)
    default:
      return Promise.all([read(sql), perform(app, { kind: 'add', account, amount })])
  }
}

async function chain(app, steps) {
  const answers = []
  for (const each of steps) answers.push(await perform(app, each))
  return answers
}

async function play(app, [first, early, middle, late]) {
  const race = (chains) => Promise.all(chains.map((steps) => chain(app, steps)))
  return [await perform(app, first), await race(early), await perform(app, middle), await race(late)]
}

test('200 concurrent programs, recorded under random delays, all replay with the answers that they got', async () => {
  const { run } = await createProject(`
    create table accounts (id int primary key, balance int);
    create table log (id serial, seen int);
    insert into accounts select id, 0 from generate_series(1, ${ACCOUNTS}) id;
    do $$ begin execute format('alter database %I set synchronous_commit = off', current_database()); end $$`)
  const playAll = async (app) => {
    const answers = []
    for (const [index, program] of programs.entries()) {
      answers.push(await app.cache.scope(`program ${index}`, () => play(app, program)))
    }
    return answers
  }
  const delays = fc.sample(fc.integer({ min: -3, max: 3 }), { seed: 5, numRuns: 997 })
  let sent = 0
  const delay = () => {
    const milliseconds = delays[sent++ % delays.length]
    return milliseconds > 0 ? new Promise((resolve) => setTimeout(resolve, milliseconds)) : undefined
  }
  const hooks = { beforeQuery: delay, beforeExec: delay, beforeBegin: delay, beforeCommit: delay, afterQuery: delay }
  const live = await run('auto', playAll, { hooks })
  expect(await run('offline', playAll)).toEqual(live)
})

test("a statement that runs while another connection is being set up overlaps that connection's", async () => {
  const { database, mockDir } = await createProject(users)
  async function run(mode) {
    const cache = createCache({ mockDir, mode })
    const delays = [0.3, 0]
    const onConnect = (client) => client.query('select pg_sleep($1)', [delays.shift()])
    const pool = cachedPg(new pg.Pool({ connectionString: database.url, onConnect }), cache)
    const add = (body) => pool.query('insert into notes values ($1) returning body', [body])
    const results = await cache.scope('test', () => Promise.all([add('slow'), add('quick')]))
    await Promise.all([pool.end(), cache.close()])
    return results.map(({ rows }) => rows[0].body)
  }
  expect(await run('auto')).toEqual(['slow', 'quick'])
  expect(await run('offline')).toEqual(['slow', 'quick'])
})
