import { expect, test } from 'vitest'
import ranges from './supported-versions.json' with { type: 'json' }
import { isInRange } from './version-range.js'

test.each([
  ['^8.11.3', ['8.11.3', '8.100.0'], ['8.11.2', '8.7.3', '9.0.0', '9.0.0-beta.1', 'workspace']],
  ['^0.6.3', ['0.6.10'], ['0.7.0', '1.6.3']],
  ['>=0.36.0 <0.46.0 || ^1.0.0-rc.6', ['0.36.0', '0.45.9', '1.0.0-rc.7', '1.2.0'], ['0.35.9', '0.46.0', '2.0.0']],
])('%s takes only the versions that it names', (range, inside, outside) => {
  expect([...inside, ...outside].filter((version) => isInRange(version, range))).toEqual(inside)
})

test('every supported range is in a form that can be read', () => {
  const alternatives = Object.values(ranges).flatMap((range) => range.split(' || '))
  expect(alternatives.filter((text) => !/^(\^[\w.-]+|>=[\d.]+ <[\d.]+)$/.test(text))).toEqual([])
})
