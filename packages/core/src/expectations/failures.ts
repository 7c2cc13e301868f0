import type { Printer } from '../hooks/payloads.js'
import { formatStatement, formatValue } from '../model/format.js'
import { formatExpected } from './arguments.js'
import type { Expectation, Received } from './expectation.js'

/**
 * Says what came in place of what was expected. `candidates` are the expectations that could have been met, and
 * `others` the rest.
 */
export function unexpectedMessage(
  received: Received,
  site: string | undefined,
  candidates: readonly Expectation[],
  others: readonly Expectation[],
  printer: Printer,
): string {
  const shown = { ...received, ...printer.printable(received) }
  const nearest = candidates.find((candidate) => !/kind|sql/.test(candidate.difference(received)?.in ?? ''))
  const fitting = others.filter((other) => !other.difference(received))
  const later = fitting.find((other) => other.pending)
  const spent = fitting.findLast((other) => !other.pending)

  const lines = [`The mock did not expect this ${received.kinds[0]}.`]
  const expected = nearest ? [nearest] : candidates
  if (expected.length === 0) lines.push(`  expected: nothing${others.length > 0 ? ' more' : ''}`)
  for (const expectation of expected) lines.push(`  expected: ${expectation}`)
  lines.push(`  received: ${formatStatement(shown) || received.kinds[0]}${site ? `, sent at ${site}` : ''}`)

  const only = expected.length === 1 ? expected[0] : undefined
  const reason = only && reasonOf(only, received, shown)
  if (reason) lines.push(reason)
  if (later) lines.push(`It would meet ${later}. If the order does not matter, use createMock({ ordered: false }).`)
  else if (spent && !reason) lines.push(`It fits ${spent}, which was met already. To allow repeats, use times(n).`)
  return printer.printableText(lines.join('\n'))
}

function reasonOf(expectation: Expectation, received: Received, shown: Received): string | undefined {
  const difference = expectation.difference(received)
  const { kind, args = [] } = expectation
  switch (difference?.in) {
    case 'count':
      return `It has ${received.args.length} argument${received.args.length === 1 ? '' : 's'}, not ${args.length}.`
    case 'argument': {
      const { index } = difference
      return `Argument ${index + 1} is ${formatValue(shown.args[index])}, not ${formatExpected(args[index])}.`
    }
    case 'kind':
      if (expectation.sql === undefined || !expectation.matchesSql(received)) return undefined
      if (kind === 'query' && received.kinds[0] === 'exec') return 'It returns no rows, so expect it with expectExec.'
      if (kind === 'exec' && received.kinds[0] === 'query') return 'It is a query, so expect it with expectQuery.'
      return undefined
    default:
      return undefined
  }
}

/** Lists what never came, or gives undefined if all did. */
export function unmetMessage(expectations: readonly Expectation[]): string | undefined {
  const unmet = expectations.flatMap((expectation) => {
    if (expectation.pending) return [`  ${expectation}`]
    return expectation.unclosed ? [`  ${expectation}, was never closed`] : []
  })
  if (unmet.length === 0) return undefined
  return [
    unmet.length === 1 ? '1 expectation was not met:' : `${unmet.length} expectations were not met:`,
    ...unmet,
  ].join('\n')
}
