/** A file whose exports are replaced as it loads. */
interface InterceptedModule {
  /** Its path under `node_modules`. */
  readonly path: RegExp
  /** The package whose version must be supported. */
  readonly package?: string
  /** Where the file is an ES module: the functions that it declares and exports, as a pattern to assign to. */
  readonly bindings?: string
}

export type ModuleName =
  | 'pg'
  | 'postgres'
  | 'mysql2'
  | 'mysql2/promise'
  | 'mariadb'
  | 'better-sqlite3'
  | 'sqlite3'
  | 'knex'
  | 'sequelize'
  | 'sequelize/sqlite'

export const MODULES: Readonly<Record<ModuleName, InterceptedModule>> = {
  pg: { path: /^pg\/lib\/index\.js$/, package: 'pg' },
  postgres: { path: /^postgres\/(cjs\/)?src\/index\.js$/, package: 'postgres', bindings: 'Postgres' },
  mysql2: { path: /^mysql2\/index\.js$/, package: 'mysql2' },
  'mysql2/promise': { path: /^mysql2\/promise\.js$/, package: 'mysql2' },
  mariadb: {
    path: /^mariadb\/(promise\.js|dist\/promise\.cjs)$/,
    package: 'mariadb',
    bindings: '{ createPool, createConnection, createPoolCluster }',
  },
  'better-sqlite3': { path: /^better-sqlite3\/lib\/index\.js$/, package: 'better-sqlite3' },
  sqlite3: { path: /^sqlite3\/lib\/sqlite3\.js$/, package: 'sqlite3' },
  knex: { path: /^knex\/lib\/client\.js$/ },
  sequelize: { path: /^sequelize\/lib\/dialects\/abstract\/connection-manager\.js$/ },
  'sequelize/sqlite': { path: /^sequelize\/lib\/dialects\/sqlite\/connection-manager\.js$/ },
}

/** Where the rewritten source finds the function that replaces its exports. */
export const INTERCEPT = 'sql-cache.intercept'

export function moduleAt(file: string): ModuleName | undefined {
  const start = file.lastIndexOf('node_modules')
  if (start < 0) return undefined
  const path = file.slice(start + 'node_modules/'.length).replaceAll('\\', '/')
  return (Object.keys(MODULES) as ModuleName[]).find((name) => MODULES[name].path.test(path))
}

/**
 * Adds to a module's source the call that replaces its exports. Rewriting is the one thing that Node's two loaders and
 * Jest's all allow. No line moves, so stack traces stay right.
 */
export function rewrite(name: ModuleName, file: string, source: string): string {
  if (source.includes(INTERCEPT)) return source
  const replaced = (exports: string, rest = ''): string =>
    `;(${exports} = globalThis[Symbol.for('${INTERCEPT}')]?.('${name}', ${exports}, ${JSON.stringify(file)}${rest}) ?? ${exports});`
  const { bindings } = MODULES[name]
  // Function declarations are hoisted, so they can be replaced before a default export copies them.
  if (bindings && /^export /m.test(source)) return replaced(bindings) + source
  return `${source}\n${replaced('module.exports', ', require')}`
}
