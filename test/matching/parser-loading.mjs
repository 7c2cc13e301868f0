import { createRequire } from 'node:module'
import { program } from '../support/programs.mjs'
import { connect } from './clients.mjs'

const isLoaded = () =>
  Object.keys(createRequire(import.meta.url).cache).some((path) => path.includes('node-sql-parser'))

// Records the first statement, and says after replaying each whether the parser has been loaded.
program(async ({ url, mockDir, statements }) => {
  const recorder = connect({ dialect: 'sqlite', url }, { mockDir, mode: 'record' })
  await recorder.ask({ sql: statements[0] })
  await recorder.close()
  const { cache, query, close } = connect({ dialect: 'sqlite', url }, { mockDir, mode: 'offline' })
  const loaded = []
  for (const sql of statements) loaded.push(await cache.scope('test', () => query(sql)).then(isLoaded))
  await close()
  return loaded
})
