// Meets each limit in turn, and returns the errors. It runs under a memory cap.
import { truncateSync } from 'node:fs'
import { createCache } from 'sql-cache'
import { program } from '../support/programs.mjs'
import { ask, mockFolder } from './support.mjs'

const MB = 1024 * 1024
const document = (args) => `version: sql-cache/v2\nscope: a\nrecordings:\n  - sql: select 1\n    args: ${args}\n`
const read = ({ mockDir }) => ask(createCache({ mode: 'offline', mockDir }), 'a')
const record = (statement) => ask(createCache({ mode: 'auto', mockDir: mockFolder().mockDir }), 'a', statement)
const nested = (depth) => (depth === 0 ? 1 : { $in: nested(depth - 1) })
const levels = (count, spell) =>
  `[&a0 [1], ${Array.from({ length: count }, (_, at) => `&a${at + 1} [${spell(`*a${at}`)}]`)}]`

const cases = {
  file() {
    const folder = mockFolder('')
    truncateSync(folder.path, 257 * MB)
    return read(folder)
  },
  handWritten: () => read(mockFolder(document(`&a [${'1, '.repeat(MB)}1]`))),
  aliases: () => read(mockFolder(document(levels(30, (alias) => Array(9).fill(alias))))),
  nestedAliases: () => read(mockFolder(document(levels(200, String)))),
  nestedBrackets: () => read(mockFolder(document('['.repeat(20_000) + ']'.repeat(20_000)))),
  nestedCell: () => record({ rows: [[nested(65)]] }),
  statement: () => record({ sql: `select '${'x'.repeat(16 * MB)}'` }),
  arguments: () => record({ args: ['x'.repeat(16 * MB)] }),
  answer: () => record({ rows: Array(65).fill(['x'.repeat(MB)]) }),
}

program(async () => {
  const errors = {}
  for (const [name, run] of Object.entries(cases)) {
    errors[name] = await run().catch(({ code, message }) => `${code} ${message.slice(0, 500)}`)
  }
  return errors
})
