import fc from 'fast-check'
import { expect, test } from 'vitest'
import { EMPTY_ANSWER } from '../model/answer.js'
import { mergeLogs } from './merge-log.js'

const log = (letters, recorded = 0) => [...letters].map((sql) => ({ sql, args: [], answer: EMPTY_ANSWER, recorded }))
const spell = (recordings) => recordings.map(({ sql }) => sql).join('')
const merge = (base, ours, theirs) => spell(mergeLogs(log(base), log(ours), log(theirs)))
const isSubsequence = (part, whole) => new RegExp([...part].join('.*')).test(whole)

test.each([
  ['ours follow their predecessor', 'ab', 'axb', 'aby', 'axby'],
  ['both removals apply', 'abc', 'bc', 'ab', 'b'],
  ['ours stay when their predecessor is gone', 'abc', 'abxc', 'ac', 'axc'],
  ['what both added is kept once', 'a', 'axy', 'axz', 'axyz'],
  ['a repeat is a recording of its own', '', 'ww', 'w', 'ww'],
  ['the twin that we removed is the one that goes', '(a)(b)', '(a)', '(c)(a)(b)', '(c)(a)'],
  ['additions in opposite orders keep both orders', '', 'rw', 'wr', 'rwr'],
])('%s', (_, base, ours, theirs, merged) => {
  expect(merge(base, ours, theirs)).toBe(merged)
})

test('a recording that either side made again keeps its new time', () => {
  expect(mergeLogs(log('a'), log('a', 5), log('a'))).toEqual(log('a', 5))
  expect(mergeLogs(log('a'), log('a'), log('a', 7))).toEqual(log('a', 7))
  expect(mergeLogs([], log('a', 5), log('a', 7))).toEqual(log('a', 7))
})

test('an unchanged side gives the other, and additions keep the order of both', () => {
  const letters = fc.stringMatching(/^[a-d]{0,8}$/)
  const property = fc.property(letters, letters, (one, other) => {
    expect(merge(one, one, other)).toBe(other)
    expect(merge(one, other, one)).toBe(other)
    expect(merge(one, other, other)).toBe(other)
    const both = merge('', one, other)
    expect([isSubsequence(one, both), isSubsequence(other, both)]).toEqual([true, true])
  })
  fc.assert(property, { seed: 1, numRuns: 500 })
})
