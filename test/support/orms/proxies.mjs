// What the server behind each of Drizzle's proxy drivers does, on one real connection that opens at first use.

function lazily(open, close) {
  let opened
  async function end() {
    const ending = opened
    opened = undefined
    if (ending) await close(await ending)
  }
  return { connection: () => (opened ??= open()), end }
}

function postgres(url) {
  const { connection, end } = lazily(
    async () => {
      const { default: pg } = await import('pg')
      const client = new pg.Client(url)
      await client.connect()
      return client
    },
    (client) => client.end(),
  )
  const callback = async (text, values, method) => {
    const { rows } = await (await connection()).query({ text, values, rowMode: method === 'all' ? 'array' : undefined })
    return { rows }
  }
  return { callback, end }
}

function mysql(url) {
  const { connection, end } = lazily(
    async () => (await import('mysql2/promise')).createConnection({ uri: url, dateStrings: true }),
    (client) => client.end(),
  )
  const callback = async (sql, values, method) => {
    const [rows] = await (await connection()).query({ sql, values, rowsAsArray: method === 'all' })
    return { rows: method === 'all' ? rows : [Array.isArray(rows) ? rows : { ...rows }] }
  }
  return { callback, end }
}

function sqlite(url) {
  const { connection, end } = lazily(
    async () => new (await import('better-sqlite3')).default(url),
    (database) => database.close(),
  )
  const run = (database, { sql, params, method }) => {
    const statement = database.prepare(sql)
    if (!statement.reader) return { rows: [], ...statement.run(params) }
    return { rows: method === 'get' ? statement.raw().get(params) : statement.raw().all(params) }
  }
  const callback = async (sql, params, method) => run(await connection(), { sql, params, method })
  const batch = async (queries) => {
    const database = await connection()
    return database.transaction(() => queries.map((query) => run(database, query)))()
  }
  // Drizzle 1.0 takes these in place of the two callbacks.
  const execute = (database, { sql, params, method, rowMode }) => {
    const statement = database.prepare(sql)
    if (!statement.reader) return statement.run(params)
    return statement.raw(rowMode === 'array')[method](params)
  }
  const executor = (method) => async (sql, params, rowMode) =>
    execute(await connection(), { sql, params, method, rowMode })
  const executors = {
    all: executor('all'),
    get: executor('get'),
    run: executor('run'),
    async batch(queries) {
      const database = await connection()
      return database.transaction(() => queries.map((query) => execute(database, query)))()
    },
  }
  return { callback, batch, executors, end }
}

export const proxies = {
  postgres: { module: 'pg-proxy', create: postgres },
  mysql: { module: 'mysql-proxy', create: mysql },
  sqlite: { module: 'sqlite-proxy', create: sqlite },
}
