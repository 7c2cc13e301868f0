import { expect, test } from 'vitest'
import { parseAllDocuments } from 'yaml'
import { createProject, MOCKS } from './support.mjs'

/** A document of the test file a.test.ts. Its seed repeats a digit, which is also the day on which it was recorded. */
function scope(title, seed, facts = '') {
  const time = `2026-01-0${seed}T00:00:00.000Z`
  const isHead = title === '(loading)'
  return `---
version: sql-cache/v3
scope: a.test.ts > ${title}
file: a.test.ts
recorded: ${time}
seed: "${`${seed}`.repeat(32)}"
clock: {start: "${time}", zone: "UTC"${isHead ? '' : ', answers: [1]'}}
${facts && `${facts}\n`}${isHead ? 'recordings: []' : `dialect: postgres\nrecordings:\n  - sql: select * from ${title}`}
`
}

const head = (seed, facts) => scope('(loading)', seed, facts)

/** Each document as its title, its seed's digit, its schema, and a ! if it is outdated. */
const outline = (text = '') =>
  parseAllDocuments(text).map((document) => {
    const { scope, seed = '-', schema, outdated } = document.toJS()
    return `${scope.split(' > ')[1]} ${seed[0]}${schema ? ` ${schema}` : ''}${outdated ? '!' : ''}`
  })

function merge(...sides) {
  const { run, read } = createProject(Object.fromEntries(sides.map((documents, index) => [index, documents.join('')])))
  expect(run('merge', '--git', '0', '1', '2').status).toBe(0)
  return outline(read('1'))
}

const base = [head(1), scope('one', 1), scope('two', 1)]

test("a test file that one branch recorded again is that branch's", () => {
  const theirs = [head(2), scope('one', 2)]
  expect(merge(base, base, theirs)).toEqual(['(loading) 2', 'one 2'])
})

test('where both did, the later set-up stays, and what was recorded on the other is marked', () => {
  const earlier = [head(2), scope('new', 2), scope('one', 2), scope('two', 2)]
  const later = [head(3), scope('one', 3), scope('two', 1)]
  const merged = ['(loading) 3!', 'new 2!', 'one 3', 'two 2!']
  expect([merge(base, earlier, later), merge(base, later, earlier)]).toEqual([merged, merged])
})

test('tests that were recorded on the same set-up are joined as they are', () => {
  const [ours, theirs] = [base.with(1, scope('one', 2)), base.with(2, scope('two', 3))]
  expect(merge(base, ours, theirs)).toEqual(['(loading) 1', 'one 2', 'two 3'])
  expect(merge(base, ours, base.with(1, scope('one', 3)))).toEqual(['(loading) 1!', 'one 3', 'two 1'])
})

test("one branch's schema does not vouch for the other's recordings", () => {
  const on = (schema, ...tests) => [head(1, `schema: "${schema}"`), scope('one', 1), ...tests]
  expect(merge(on('old'), on('ours'), on('theirs'))).toEqual(['(loading) 1 mixed', 'one 1'])
  expect(merge(on('old'), on('new'), on('old', scope('two', 2)))).toEqual(['(loading) 1 mixed', 'one 1', 'two 2'])
  expect(merge(on('old'), on('new'), on('new', scope('two', 2)))).toEqual(['(loading) 1 new', 'one 1', 'two 2'])
})

test('invalidating a test marks its file to be recorded again, and the last one takes the file along', () => {
  const { run, read } = createProject({ [MOCKS]: base.join('') })
  run('invalidate', '--table', 'one')
  expect(outline(read())).toEqual(['(loading) 1!', 'two 1'])
  expect(run('list').stdout).toContain('a.test.ts > (loading) (outdated)')
  run('invalidate', '--scope', 'a.test.ts > two')
  expect(outline(read())).toEqual([])
})

test('show gives the seed and the clock', () => {
  const { run, json } = createProject({ [MOCKS]: base.join('') })
  expect(run('show', 'one').stdout).toContain(`seed ${'1'.repeat(32)}, clock from 2026-01-01T00:00:00.000Z in UTC`)
  expect(json('show', 'one').data).toMatchObject([{ clock: { zone: 'UTC', answers: [1] } }])
})
