import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { createCache } from 'sql-cache'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { createDatabase } from '../support/databases.mjs'
import { clientFolder } from '../support/prisma-clients.mjs'
import { createSuite } from '../support/suites.mjs'
import { blocksOf, pages, root, textOf } from './pages.mjs'

// What a reader is taken to have already.
const GIVEN = `
  declare const pool: import('pg').Pool
  declare const db: any
  declare const cache: import('sql-cache').Cache
  declare const url: string`

function typeErrors(blocks) {
  // The blocks stand beside a generated Prisma client, as they would in a project.
  const folder = fileURLToPath(clientFolder('postgres'))
  const sources = new Map(blocks.map(({ code }, index) => [join(folder, `${index}.mts`), code]))
  sources.set(join(folder, 'given.d.ts'), GIVEN)
  sources.set(join(folder, 'db.d.mts'), "export const prisma: import('./client/index.js').PrismaClient")
  const options = { strict: true, skipLibCheck: true, module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2023 }
  const host = ts.createCompilerHost(options)
  const { readFile } = host
  host.readFile = (path) =>
    sources
      .get(path)
      ?.replace('./generated/prisma/client.js', './client/index.js')
      .replace('./src/db.js', './db.mjs') ?? readFile(path)
  host.fileExists = (path) => sources.has(path) || existsSync(path)
  const program = ts.createProgram([...sources.keys()], { ...options, types: ['node'] }, host)
  return blocks.flatMap(({ where }, index) => {
    const file = program.getSourceFile(join(folder, `${index}.mts`))
    const found = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]
    return found.map(({ messageText }) => `${where}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`)
  })
}

test('the code in the README and the docs type-checks against the built package', () => {
  const blocks = pages.flatMap((page) =>
    blocksOf(page, 'ts').map(({ code, line }) => ({ code, where: `${page}:${line}` })),
  )
  const mistake = { code: "cache.setMode('online')", where: 'a mistake' }
  expect(typeErrors([...blocks, mistake])).toEqual([expect.stringMatching(/^a mistake/)])
  expect(pages.flatMap((page) => blocksOf(page, '(?:m?js|javascript|typescript)'))).toEqual([])
})

test('every link leads to a file, and to a heading in it', () => {
  const slug = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-')
  const headingsOf = (page) => [...textOf(page).matchAll(/^#+ (.+)$/gm)].map(([, heading]) => slug(heading))
  const broken = pages.flatMap((page) =>
    [...textOf(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g)].flatMap(([link, path, heading]) => {
      const target = path ? join(dirname(page), path) : page
      const leads = existsSync(join(root, target)) && (!heading || headingsOf(target).includes(heading))
      return leads ? [] : `${page}: ${link}`
    }),
  )
  expect(broken).toEqual([])
  expect(pages.slice(1).filter((page) => !textOf('README.md').includes(`(${page})`))).toEqual([])
})

test('every option, method and error code has its entry', async () => {
  const refusal = await (async () => createCache({ unknown: true }))().catch(({ message }) => message)
  const options = /It has: (.*)\./.exec(refusal)[1].split(', ')
  expect(options.filter((name) => !textOf('docs/options.md').includes(`| \`${name}\` `))).toEqual([])
  expect(Object.keys(createCache()).filter((name) => !textOf('docs/options.md').includes(`${name}(`))).toEqual([])
  const codes = new Set(textOf('packages/core/src/model/errors.ts').match(/SQL_CACHE_\w+/g))
  expect(new Set(textOf('docs/errors.md').match(/(?<=^## )SQL_CACHE_\w+/gm))).toEqual(codes)
})

test("the README's set-up records the file that it shows, and replays it", async ({ onTestFinished }) => {
  const database = await createDatabase(
    'postgres',
    "create table users (id int, name text); insert into users values (1, 'Ada')",
  )
  onTestFinished(database.drop)
  const block = (text) => blocksOf('README.md', 'ts').find(({ code }) => code.includes(text)).code
  const suite = createSuite({
    files: {
      'vitest.config.ts': block('plugins'),
      'db.js': `
        import { Kysely, PostgresDialect } from 'kysely'
        import pg from 'pg'
        const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL })
        export const db = new Kysely({ dialect: new PostgresDialect({ pool }) })`,
      'shared.mjs': block('viaDrizzle'),
      'users.test.js': `
        import { expect, test } from 'vitest'
        import { db } from './db.js'
        test('renames a user', async () => {
          await db.updateTable('users').set({ name: 'Grace' }).where('id', '=', 1).execute()
          const rows = await db.selectFrom('users').select(['id', 'name']).where('id', '=', 1).execute()
          expect(rows).toEqual([{ id: 1, name: 'Grace' }])
        })`,
    },
  })
  expect(await suite.run('vitest', [], { DATABASE_URL: database.url })).toMatchObject({ problems: [], passed: 1 })
  const timeless = (yaml) => yaml.replace(/^(recorded|seed|clock): .*/gm, '$1')
  expect(timeless(suite.read('mocks/mocks.yaml'))).toContain(timeless(blocksOf('README.md', 'yaml')[0].code))
  const env = { ...process.env, DATABASE_URL: database.url }
  expect(execFileSync(process.execPath, ['shared.mjs'], { cwd: suite.root, env, encoding: 'utf8' })).toContain('Grace')
  await database.drop()
  expect(await suite.run('vitest', [], { DATABASE_URL: database.url, CI: 'true' })).toMatchObject({
    problems: [],
    passed: 1,
  })
})

test("the manual's test for node:test records, and replays", async ({ onTestFinished }) => {
  const database = await createDatabase('postgres', 'create table users as select generate_series(1, 2) as id')
  onTestFinished(database.drop)
  const { code } = blocksOf('docs/without-one-line.md', 'ts').find(({ code }) => code.includes('node:test'))
  const suite = createSuite({ files: { 'users.test.mjs': code } })
  const run = (CI) =>
    execFileSync(process.execPath, ['--test', '--test-reporter=tap', 'users.test.mjs'], {
      cwd: suite.root,
      env: { ...process.env, CI, DATABASE_URL: database.url },
      encoding: 'utf8',
    })
  expect(run('')).toContain('# pass 1')
  expect(suite.read('mocks/mocks.yaml')).toContain('scope: counts the users')
  await database.drop()
  expect(run('true')).toContain('# pass 1')
})
