import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { detectSchema } from './detect.js'
import { digestSchema } from './digest.js'

function project(files: Record<string, string>): string {
  const root = mkdtempSync(join(tmpdir(), 'sql-cache-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), text)
  }
  return root
}

const FILES = { 'm/1.sql': 'a\nb\n', 'm/2/up.sql': 'c\n', 'seed.sql': 'd' }
const digestOf = (files: Record<string, string>, paths = ['m', 'seed.sql']) =>
  digestSchema(project(files), paths).digest

test('the digest is the same whatever the checkout, the line endings and the order', () => {
  const others = [
    digestOf(Object.fromEntries(Object.entries(FILES).reverse())),
    digestOf({ ...FILES, 'm/1.sql': 'a\r\nb\r\n' }),
    digestOf({ ...FILES, 'm/.DS_Store': 'x', 'm/1.sql~': 'x', 'm/dev.db': 'x' }),
    digestOf(FILES, ['./seed.sql', 'm/2', 'm/']),
  ]
  expect(new Set(others)).toEqual(new Set([digestOf(FILES)]))
})

test('the digest changes with any file that is edited, added, renamed or removed', () => {
  const { 'm/1.sql': first, ...rest } = FILES
  const changed = [{ ...FILES, 'seed.sql': 'e' }, { ...FILES, 'm/3.sql': '' }, { ...rest, 'm/3.sql': first }, rest]
  expect(new Set([FILES, ...changed].map((files) => digestOf(files))).size).toBe(5)
})

test('a link that leads back up is followed once, and a missing path is refused', () => {
  const root = project(FILES)
  symlinkSync(join(root, 'm'), join(root, 'm/2/loop'), 'junction')
  expect(digestSchema(root, [join(root, 'seed.sql'), 'm'])).toEqual({
    digest: digestOf(FILES),
    paths: ['m', 'seed.sql'],
  })
  expect(() => digestSchema(root, ['m', 'typo'])).toThrow(
    expect.objectContaining({ code: 'SQL_CACHE_CONFIG', message: expect.stringContaining(join(root, 'typo')) }),
  )
})

test.each([
  ['nothing', { 'src/schema.ts': '', 'drizzle/client.ts': '', 'migrations/.gitkeep': '' }, []],
  ['Knex', { 'migrations/1.js': '', 'seeds/1.js': '' }, ['migrations', 'seeds']],
  [
    'a knexfile',
    {
      'knexfile.js': "export default { dev: { directory: './store/steps/' }, live: { directory: 'dist/steps' } }",
      'store/steps/1.js': '',
      'dist/steps/1.js': '',
    },
    ['store/steps'],
  ],
  [
    'Prisma',
    { 'prisma/schema.prisma': '', 'prisma/migrations/1/migration.sql': '', 'prisma/seed.ts': '', 'prisma/dev.db': '' },
    ['prisma/migrations', 'prisma/schema.prisma', 'prisma/seed.ts'],
  ],
  ['a Prisma config', { 'prisma.config.ts': 'schema: "prisma/"', 'prisma/schema.prisma': '' }, ['prisma']],
  [
    'Drizzle',
    {
      'drizzle.config.ts': "schema: ['./src/tables/*.ts', './src/**/more.ts', './src/*.ts']",
      'src/tables/users.ts': '',
      'drizzle/0000_users.sql': '',
    },
    ['drizzle', 'src/tables'],
  ],
  [
    'Kysely',
    { 'kysely.config.ts': "seedFolder: 'data'", 'data/1.ts': '', 'src/db/migrations/1.ts': '' },
    ['data', 'src/db/migrations'],
  ],
])('detects the places of %s', (_, files, paths) => {
  expect(detectSchema(project(files))).toEqual(paths)
})
