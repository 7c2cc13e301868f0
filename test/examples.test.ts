import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { dialects, servers } from './support/databases.mjs'

const cwd = fileURLToPath(new URL('../examples', import.meta.url))
const run = async (...args) =>
  (await promisify(execFile)(process.execPath, ['--import', 'tsx', ...args], { cwd })).stdout

/** Leaves out times, durations and line numbers. */
const steady = (text) =>
  text
    .replace(/Date\(.*?\)/g, 'Date')
    .replace(/ [\d.]+ms #\d+/g, '')
    .replace(/\.ts:\d+:\d+/g, '.ts')

test('the expectations example retries after a deadlock, and prints a failure', async () => {
  const at = 'at expectations/cancel-order.ts'
  const update = `#11 exec update orders set status = ?, cancelled_at = ? where id = ? ['cancelled', anyArg(), 7], set ${at}`
  expect(steady(await run('expectations/cancel-order.ts'))).toBe(`After a deadlock: { refund: 40, attempt: 2 }

With the wrong order:
The mock did not expect this exec.
  expected: ${update}
  received: update "orders" set "status" = $1, "cancelled_at" = $2 where "id" = $3 ['cancelled', Date, 8], sent ${at}
Argument 3 is 8, not 7.

2 expectations were not met:
  ${update}
  #12 commit (the third commit), set ${at}
`)
})

test('the hooks example traces, counts and refuses, live and replayed', async () => {
  const at = 'at hooks/watch-statements.ts'
  const output = (mode, source) => `
In ${mode} mode:
[sql-cache] ${source} select "id" from "books" | ${at}
[sql-cache] ${source} select "title" from "books" where "id" = ? | args: [1] | ${at}
[sql-cache] ${source} select "title" from "books" where "id" = ? | args: [2] | ${at}
Dune and Solaris took 3 queries.
[sql-cache] failed delete from "books" | error: A delete needs a where clause. | ${at}
Refused: A delete needs a where clause.
`
  expect(steady(await run('hooks/watch-statements.ts'))).toBe(output('record', 'database') + output('offline', 'file'))
})

test.each(dialects)('the databases example records each test from the same fixtures on %s', async (dialect) => {
  const output = (name, live, replayed) => `
${name} run:
Selling 3 leaves 7.
Selling 4 leaves 6.
${live} statements went to ${dialect}, and ${replayed} were replayed.
`
  const server = dialect === 'sqlite' ? [] : [servers[dialect]]
  expect(await run('databases/throwaway.ts', ...server)).toBe(output('First', 4, 0) + output('Second', 0, 4))
})
