import { readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { filesAt } from './files.js'

const PARENTS = ['.', 'db', 'database', 'sql', 'src', 'src/db', 'src/database', 'prisma', 'supabase']
const NAMES = ['migrations', 'seeds', 'schema.sql', 'schema.prisma']
const USUAL = [
  ...PARENTS.flatMap((parent) => NAMES.map((name) => posix.join(parent, name))),
  ...['prisma/schema', 'prisma/seed.ts', 'prisma/seed.js'],
]

/** Each ORM's configuration file, and the keys in it that name a place. */
const CONFIGS = [
  { file: /^knexfile\./, keys: 'directory' },
  { file: /^prisma\.config\./, keys: 'schema|path' },
  { file: /^drizzle\.config\./, keys: 'schema|out' },
  { file: /^kysely\.config\./, keys: 'migrationFolder|seedFolder' },
]

/** Built files are in one checkout and not in the next, and the root or `src` holds far more than a schema. */
const UNSUITABLE = /^(?:\.|src|\.\.|\/.*)$|(?:^|\/)(?:dist|build|node_modules)(?:\/|$)/

/** Finds a project's migrations, schema and seeds where Knex, Prisma, Drizzle and Kysely projects keep them. */
export function detectSchema(root: string): string[] {
  const drizzleKit = filesAt(join(root, 'drizzle')).some((file) => file.endsWith('.sql')) ? ['drizzle'] : []
  const found = [...new Set([...USUAL, ...drizzleKit, ...configured(root)])].filter(
    (path) => !UNSUITABLE.test(path) && filesAt(join(root, path)).length > 0,
  )
  return found.filter((path) => !found.some((other) => path.startsWith(`${other}/`))).sort()
}

/** Reads the paths that are written out in a configuration file. It is not run: it may connect, or need a secret. */
function configured(root: string): string[] {
  return readdirSync(root).flatMap((name) => {
    const config = CONFIGS.find(({ file }) => file.test(name) && /\.(?:[cm]?[jt]s|json)$/.test(name))
    if (!config) return []
    const setting = new RegExp(`\\b(?:${config.keys})["']?\\s*:\\s*(\\[[^\\]]*\\]|["'\`].*?["'\`])`, 'g')
    const values = [...readFileSync(join(root, name), 'utf8').matchAll(setting)].map(([, value]) => value as string)
    const paths = values.flatMap((value) => [...value.matchAll(/["'`](.*?)["'`]/g)].map(([, path]) => path as string))
    // `schema/*.ts` stands for its folder.
    return paths.map((path) => posix.normalize(path.replace(/(?:\/\*\*)?\/\*[^/]*$/, '')).replace(/(?<=.)\/$/, ''))
  })
}
