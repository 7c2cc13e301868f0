// What a user of each entry point would write. Each is run as ESM and as CommonJS, and is type-checked as both.
// `read` gives the rows of the table `books` in the file app.db.

const driver = { packages: ['better-sqlite3', '@types/better-sqlite3'], imports: [['Database', 'better-sqlite3']] }

export const consumers = {
  'better-sqlite3': {
    packages: driver.packages,
    imports: [...driver.imports, ['{ cachedSqlite }', 'sql-cache/better-sqlite3']],
    read: `return cachedSqlite(() => new Database('app.db'), cache).prepare('select * from books').all()`,
  },
  knex: {
    packages: ['knex', 'better-sqlite3'],
    imports: [
      ['knex', 'knex'],
      ['{ cachedKnex }', 'sql-cache/knex'],
    ],
    read: `
      const config = { client: 'better-sqlite3', connection: { filename: 'app.db' }, useNullAsDefault: true }
      const db = knex(cachedKnex(config, cache))
      return db('books').finally(() => db.destroy())`,
  },
  kysely: {
    packages: ['kysely', ...driver.packages],
    imports: [...driver.imports, ['{ Kysely, sql }', 'kysely'], ['{ CachedSqliteDialect }', 'sql-cache/kysely']],
    read: `
      const db = new Kysely({ dialect: new CachedSqliteDialect({ database: async () => new Database('app.db'), cache }) })
      return (await sql\`select * from books\`.execute(db)).rows`,
  },
  drizzle: {
    packages: ['drizzle-orm', ...driver.packages],
    imports: [
      ...driver.imports,
      ['{ drizzle }', 'drizzle-orm/better-sqlite3'],
      ['{ cachedClient }', 'sql-cache/drizzle'],
    ],
    read: `return drizzle(cachedClient(() => new Database('app.db'), cache)).all('select * from books')`,
  },
  prisma: {
    packages: ['@prisma/client', '@prisma/adapter-better-sqlite3'],
    imports: [
      ['{ PrismaBetterSqlite3 }', '@prisma/adapter-better-sqlite3'],
      ['{ PrismaClient }', './generated/index.js'],
      ['{ sqlCache }', 'sql-cache/prisma'],
    ],
    read: `
      const prisma = new PrismaClient({ adapter: new PrismaBetterSqlite3({ url: 'file:app.db' }) })
      return prisma.$extends(sqlCache(cache)).$queryRaw\`select * from books\``,
  },
}

/** A consumer's source. It never closes its cache: a process that just exits must lose nothing. */
export function sourceOf({ imports, read }, syntax) {
  const load = ([names, from]) =>
    syntax === 'import' ? `import ${names} from '${from}'` : `const ${names} = require('${from}')`
  return `${[['{ createCache }', 'sql-cache'], ...imports].map(load).join('\n')}
const cache = createCache()
async function read() { ${read} }
read().then((rows) => console.log(JSON.stringify({ rows, hits: cache.stats().hits.toFixed() })))
`
}
