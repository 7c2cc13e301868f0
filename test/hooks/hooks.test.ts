import Database from 'better-sqlite3'
import mysql from 'mysql2/promise'
import pg from 'pg'
import { createCache, createMock, createTracer, withHooks } from 'sql-cache'
import { cachedSqlite } from 'sql-cache/better-sqlite3'
import { cachedMysql } from 'sql-cache/mysql2'
import { cachedPg } from 'sql-cache/pg'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { cells, failureOf, fullMessage, nowhere, open } from '../expectations/support.mjs'
import { createDatabase, dialects } from '../support/databases.mjs'
import { temporaryFolder } from '../support/folders.mjs'

const OPERATIONS = ['Connect', 'Prepare', 'Query', 'Exec', 'Begin', 'Commit', 'Rollback', 'Close']

/** Every hook. Each before hook returns its event, which its after hook must be handed. */
function recorder() {
  const calls = []
  const hooks = {}
  for (const name of OPERATIONS) {
    hooks[`before${name}`] = (event) => calls.push({ hook: `before${name}`, ...event }) && event
    hooks[`after${name}`] = (event, context) => {
      expect(event).toMatchObject(context)
      calls.push({ hook: `after${name}`, ...event })
    }
  }
  const statements = () => calls.filter((call) => call.args && !call.setup)
  return { hooks, calls, statements }
}

describe.each(cells(dialects))('through %s on %s', (orm, dialect) => {
  test('hooks come in order and with the same payloads, live and replayed', async () => {
    const database = await createDatabase(dialect, 'create table users (id integer primary key, name varchar(20))')
    onTestFinished(database.drop)
    const mockDir = temporaryFolder()
    const insert = (tx) => tx.raw('insert into users values (?, ?)', [1, 'Ann'])

    async function run(mode, url) {
      const { hooks, calls, statements } = recorder()
      const cache = createCache({ mockDir, mode, hooks })
      const client = await open(orm, dialect, cache, url)
      await cache.scope('test', async () => {
        await client.transaction(insert)
        await failureOf(() => client.transaction(insert))
        await client.raw('select name from users where name = ?', ['Ann'])
      })
      await client.close()
      await cache.close()

      const names = calls.map(({ hook }) => hook)
      expect(names.slice(0, 2)).toEqual(['beforeConnect', 'afterConnect'])
      expect(names.slice(-2)).toEqual(['beforeClose', 'afterClose'])
      expect(statements().map(({ hook }) => hook)).toEqual(
        ['Begin', 'Exec', 'Commit', 'Begin', 'Exec', 'Rollback', 'Query'].flatMap((name) => [
          `before${name}`,
          `after${name}`,
        ]),
      )
      const ended = statements().filter(({ hook }) => hook.startsWith('after'))
      const [begun, inserted, committed, , refused, , selected] = ended
      expect(inserted).toMatchObject({ dialect, operation: 'exec', error: undefined, results: [{ rowsAffected: 1 }] })
      expect(inserted.args.map(String)).toEqual(['1', 'Ann'])
      expect([begun.connection, committed.connection]).toEqual([inserted.connection, inserted.connection])
      expect(refused.error.code).toMatch(/^(23505|ER_DUP_ENTRY|SQLITE_CONSTRAINT_PRIMARYKEY)$/)
      expect(selected).toMatchObject({ args: ['Ann'], results: [{ columns: [{ name: 'name' }], rows: [['Ann']] }] })
      for (const event of ended) {
        expect(event).toMatchObject({ source: url ? 'database' : 'file', duration: expect.any(Number) })
      }
      return ended.map(({ sql, args, results, error }) => ({ sql, args, rows: results[0]?.rows, code: error?.code }))
    }

    const live = await run('record', database.url)
    expect(await run('offline')).toEqual(live)
  })

  test('two concurrent contexts see only their own statements, from their own call sites', async () => {
    const mock = createMock({ ordered: false })
    const { raw, transaction } = await open(orm, dialect, mock)
    mock
      .expectQuery()
      .times(6)
      .willDelayFor(1)
      .willReturnRows([{ n: 1 }])
    mock.expectBegin().times(2)
    mock.expectCommit().times(2)

    async function context(name) {
      const { hooks, statements } = recorder()
      await withHooks(hooks, async () => {
        await raw('select ? as n', [name])
        await raw('select ? as n', [name])
        // Drizzle's synchronous transactions cannot overlap, and the others share SQLite's one connection in turn.
        await transaction((tx) => tx.raw('select ? as n', [name]))
      })
      const ended = statements().filter(({ hook }) => hook.startsWith('after'))
      for (const { source } of ended) expect(source).toBe('expectation')
      // Drizzle starts on an empty stack, and mysql2's callbacks cut the chain to whoever awaits it.
      const sites = orm === 'drizzle' && dialect === 'mysql' ? [] : ended.map(({ callSite }) => callSite)
      for (const site of sites) expect(site).toMatch(/^test\/.*:\d+:\d+$/)
      return ended.map(({ operation, args }) => args[0] ?? operation)
    }

    const expected = (name) => [name, name, 'begin', name, 'commit']
    expect(await Promise.all([context('a'), context('b')])).toEqual([expected('a'), expected('b')])
  })

  test('a before hook refuses a statement, which the database never sees', async () => {
    const beforeExec = () => {
      throw new Error('No writes here')
    }
    const mock = createMock({ hooks: { beforeExec } })
    const { raw } = await open(orm, dialect, mock)
    expect(fullMessage(await failureOf(() => raw('delete from users')))).toContain('No writes here')
    mock.expectationsWereMet()
  })
})

function setUp(options) {
  const cache = createCache({ mockDir: temporaryFolder(), mode: 'auto', ...options })
  const execute = vi.fn(async (_, args) => ({ columns: ['token'], rows: [[args[0] ?? 'none']] }))
  const ask = async (sql, ...args) => await cache.query({ dialect: 'postgres', sql, args }, execute)
  return { cache, execute, ask }
}

test.each(
  Object.entries({
    postgres: (mock, sql) =>
      cachedPg(new pg.Pool({ connectionString: nowhere('postgres') }), mock).query({ name: 'a', text: sql }),
    mysql: (mock, sql) => cachedMysql(mysql.createPool({ uri: nowhere('mysql') }), mock).execute(sql),
    sqlite: (mock, sql) =>
      cachedSqlite(() => new Database(nowhere('sqlite')), mock)
        .prepare(sql)
        .all(),
  }),
)('a prepare on %s is seen before its statement, and can be refused', async (dialect, run) => {
  const { hooks, calls } = recorder()
  const mock = createMock({ hooks })
  mock.expectQuery().willReturnRows([{ n: 1 }])
  await run(mock, 'select 1 as n')
  expect(calls.filter(({ sql }) => sql === 'select 1 as n')).toMatchObject(
    ['beforePrepare', 'afterPrepare', 'beforeQuery', 'afterQuery'].map((hook) => ({
      hook,
      dialect,
      callSite: expect.stringMatching(/^test.hooks/),
    })),
  )

  mock.addHooks({ beforePrepare: () => expect.unreachable('no prepares') })
  expect((await failureOf(() => run(mock, 'select 2 as n'))).message).toContain('no prepares')
})

describe('hooks', () => {
  test('nest, are awaited, and end what they began when an inner one refuses', async () => {
    const log = []
    const layer = (name, refuses) => ({
      async beforeQuery() {
        await undefined
        log.push(`before ${name}`)
        if (refuses) throw new Error('refused')
        return name
      },
      async afterQuery({ error, source }, context) {
        await undefined
        log.push(`after ${context}: ${source ?? error.message}`)
      },
    })
    const { cache, ask, execute } = setUp({ hooks: layer('cache') })
    await withHooks(layer('outer'), () => withHooks(layer('inner'), () => ask('select 1')))
    expect(log.splice(0)).toEqual([
      ...['before cache', 'before outer', 'before inner'],
      ...['after inner: database', 'after outer: database', 'after cache: database'],
    ])

    const remove = cache.addHooks(layer('guard', true))
    await expect(ask('select 2')).rejects.toThrow('refused')
    expect(log.splice(0)).toEqual(['before cache', 'before guard', 'after cache: refused'])
    expect(execute).toHaveBeenCalledTimes(1)
    remove()
    await ask('select 1')
    expect(log).toEqual(['before cache', 'after cache: file'])
  })

  test('follow a query builder that is returned without being awaited', async () => {
    const mock = createMock()
    mock.expectQuery()
    const { db } = await open('knex', 'sqlite', mock)
    const afterQuery = vi.fn()
    await withHooks({ afterQuery }, () => db('users'))
    expect(afterQuery).toHaveBeenCalledOnce()
  })

  test('cannot change what the application gets, or what is recorded', async () => {
    const { ask } = setUp({
      hooks: {
        beforeQuery: ({ args }) => args.fill('changed'),
        afterQuery: ({ results }) => results[0].rows[0].fill(0),
      },
    })
    for (let count = 0; count < 2; count++) expect((await ask('select $1', 'a')).rows).toEqual([['a']])
  })

  test('are told of hits, misses, database hits, saves and errors', async () => {
    const log = []
    const note = (name) => (event) => log.push([name, event.sql ?? event.path ?? event.error.code])
    const names = ['onHit', 'onMiss', 'onDatabaseHit', 'onSave', 'onError']
    const { cache, ask } = setUp({ hooks: Object.fromEntries(names.map((name) => [name, note(name)])) })
    await ask('select 1')
    await ask('select 1')
    await cache.save()
    cache.setMode('offline')
    await failureOf(() => ask('select 2'))
    expect(log).toEqual([
      ['onMiss', 'select 1'],
      ['onDatabaseHit', 'select 1'],
      ['onHit', 'select 1'],
      ['onSave', expect.stringMatching(/mocks\.yaml$/)],
      ['onMiss', 'select 2'],
      ['onError', 'SQL_CACHE_MISS'],
    ])
  })

  test('are synchronous under a synchronous driver, and an async one is refused', () => {
    const mock = createMock()
    mock
      .expectQuery()
      .times(2)
      .willReturnRows([{ n: 1 }])
    const statement = cachedSqlite(() => new Database(':memory:'), mock).prepare('select 1 as n')
    const afterQuery = vi.fn()
    expect(withHooks({ afterQuery }, () => statement.get())).toEqual({ n: 1 })
    expect(afterQuery).toHaveBeenCalledOnce()
    expect(() => withHooks({ async beforeQuery() {} }, () => statement.get())).toThrow('an async hook')
  })

  test('that are misspelt, or are no functions, are refused', () => {
    expect(() => createCache({ hooks: { afterQeury() {} } })).toThrow('There is no hook named "afterQeury"')
    expect(() => withHooks({ afterQuery: true }, () => {})).toThrow('The hook afterQuery must be a function')
    expect(() => createTracer({ logger: {} })).toThrow('The logger must be')
    expect(() => createTracer({ slowQueryMs: '5' })).toThrow('slowQueryMs must be')
  })

  test('cost no stack while there is none', async () => {
    const { cache, ask } = setUp()
    await ask('select 1')
    const original = Error.prepareStackTrace
    const formatted = vi.fn(original)
    Error.prepareStackTrace = formatted
    onTestFinished(() => {
      Error.prepareStackTrace = original
    })
    await ask('select 1')
    expect(formatted).not.toHaveBeenCalled()
    cache.addHooks({})
    await ask('select 1')
    expect(formatted).toHaveBeenCalled()
  })
})

describe('the tracer', () => {
  const line = (source, rest) =>
    expect.stringMatching(
      new RegExp(
        `^\\[sql-cache\\] ${source} \\d+\\.\\d\\dms #\\d+ ${rest} \\| at test/hooks/hooks.test.ts:\\d+:\\d+\n?$`,
      ),
    )

  test('logs a line for each statement, to any logger', async () => {
    const log = vi.fn()
    for (const logger of [log, { info: log }, { log }, { write: log }]) {
      const { cache, ask } = setUp({ hooks: createTracer({ logger }) })
      await ask('select\n  $1', 'a')
      await ask('select\n  $1', 'a')
      cache.setMode('offline')
      await failureOf(() => ask('select 2'))
      const statement = "select \\$1 \\| args: \\['a'\\]"
      expect(log.mock.calls.flat()).toEqual([
        line('database', statement),
        line('file', statement),
        line('failed', 'select 2 \\| error: .+'),
      ])
      log.mockClear()
    }
  })

  test('leaves out what is quicker than its threshold', async () => {
    const logger = vi.fn()
    const { cache, ask } = setUp()
    const unreached = vi.fn()
    cache.addHooks(createTracer({ logger, slowQueryMs: 10 }))
    cache.addHooks(createTracer({ logger: unreached, slowQueryMs: 600_000 }))
    createMock({ over: cache }).expectQuery().willDelayFor(20)
    await ask('select 1')
    expect([logger.mock.calls.length, unreached.mock.calls.length]).toEqual([1, 0])
  })

  test('is switched on by SQL_CACHE_TRACE', async () => {
    const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true)
    onTestFinished(() => {
      write.mockRestore()
      vi.unstubAllEnvs()
    })
    for (const value of ['0', '1']) {
      vi.stubEnv('SQL_CACHE_TRACE', value)
      await setUp().ask(`select ${value}`)
    }
    expect(write.mock.calls.flat()).toEqual([line('database', 'select 1')])
  })
})

test('hooks, traces and failed expectations show no secret', async () => {
  const shown = []
  const show = (event) => shown.push(JSON.stringify(event))
  const hooks = { beforeQuery: show, afterQuery: show, onHit: show, onMiss: show, onDatabaseHit: show }
  const { cache, ask } = setUp({ redact: ['token'], hooks })
  cache.addHooks(createTracer({ logger: show }))
  const mock = createMock({ over: cache })
  mock
    .expectQuery(/sessions/)
    .withArgs('hunter2-secret')
    .times(3)
  for (let count = 0; count < 2; count++) {
    expect((await ask('select token from sessions where token = $1', 'hunter2-secret')).rows).toEqual([
      ['hunter2-secret'],
    ])
  }
  show((await failureOf(mock.expectationsWereMet)).message)
  expect(shown).toHaveLength(10)
  expect(shown.join()).not.toContain('hunter2')
})
