import { readFileSync } from 'node:fs'

const read = (path) => JSON.parse(readFileSync(new URL(path, import.meta.url), 'utf8'))
const { engines, peerDependencies, devDependencies } = read('../../package.json')
const supported = read('../../packages/core/src/model/supported-versions.json')
const peers = Object.fromEntries(Object.keys(peerDependencies).map((name) => [name, supported[name]]))
const tools = { ...devDependencies, ...read('../package.json').devDependencies }

/** The first version that a range names, which is its lowest: ranges are written in rising order. */
function lowest(range) {
  const [, major, minor, patch = '0'] = /^(?:\^|>=)(\d+)\.(\d+)(?:\.(\d+))?(?: |$)/.exec(range) ?? []
  if (!major) throw new Error(`Cannot tell the lowest version of "${range}". Start it with ^ or >=.`)
  return `${major}.${minor}.${patch}`
}

/** No lane installs anything newer, so that someone else's release cannot fail a change. Move it with `newest`. */
export const RELEASED_BEFORE = '2026-12-23'

/** Each lane's Node, and its version of every peer. */
export const lanes = {
  oldest: {
    node: lowest(engines.node),
    ...Object.fromEntries(Object.entries(peers).map(([name, range]) => [name, lowest(range)])),
  },
  // What the two ends leave out: the start of a later major version, or a release that many are still on.
  between: {
    node: '22.23.3',
    '@prisma/client': '7.0.0',
    'better-sqlite3': '13.0.0',
    'drizzle-orm': '1.0.0-rc.6',
    jest: '30.0.0',
    knex: '3.1.0',
    kysely: '0.28.0',
    mysql2: '3.15.0',
    pg: '8.16.0',
    postgres: '4.0.0',
    vitest: '4.0.18',
  },
  newest: {
    node: '24.21.0',
    ...peers,
    '@electric-sql/pglite': '0.6.3',
    '@prisma/client': '7.10.1',
    'better-sqlite3': '13.2.0',
    'drizzle-orm': '0.45.4',
    jest: '30.5.2',
    knex: '3.3.0',
    kysely: '0.29.10',
    mysql2: '3.27.0',
    pg: '8.23.1',
    postgres: '4.3.0',
    vitest: '5.1.2',
  },
}

const PRISMA = ['prisma', ...Object.keys(tools).filter((name) => name.startsWith('@prisma/adapter-'))]

const TOOLS = [
  ...['@electric-sql/pglite', '@libsql/client', '@types/better-sqlite3', '@types/pg', 'fast-check', 'mariadb'],
  ...['mocha', 'pg-copy-streams', 'pg-cursor', 'pg-query-stream', 'postgres-3', 'sqlite3', 'typescript'],
]

/** The package.json of a project that has a lane's versions, the packed product, and what the tests import. */
export function manifestOf({ node, ...lane }, tarball) {
  return {
    private: true,
    type: 'module',
    dependencies: {
      ...Object.fromEntries(TOOLS.map((name) => [name, tools[name]])),
      ...Object.fromEntries(PRISMA.map((name) => [name, lane['@prisma/client']])),
      ...lane,
      'sql-cache': `file:${tarball}`,
    },
    // Otherwise Prisma's adapters would bring newer copies of their own.
    overrides: { 'better-sqlite3': '$better-sqlite3', pg: '$pg' },
  }
}
