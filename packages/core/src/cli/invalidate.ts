import { byPattern, byQuery, byTable } from '../cache/invalidation.js'
import { ConfigError } from '../model/errors.js'
import type { ScopeId } from '../model/recording.js'
import type { Command } from './command.js'
import { removing } from './removal.js'

const REPEATED = { type: 'string', multiple: true } as const

export const invalidate: Command = {
  summary: 'Remove recordings by table, query, pattern or scope',
  help: `Usage: sql-cache invalidate <selector>... [--dry-run]

Removes whatever any selector matches. A scope that holds a match is removed whole.
Exits with 1 if nothing matches.

  --table <name>     Statements that mention the table
  --query <sql>      The statement, however it is spelt and whatever its arguments
  --pattern <glob>   Statements that the glob covers, such as 'select * from users*'
  --regexp <source>  Statements that the regular expression finds, ignoring case
  --scope <name>     The scope with exactly this name
  --file <path>      The scopes of a test file, as the recordings name it
  --all              Everything
  --dry-run          Report, and change nothing`,
  options: {
    table: REPEATED,
    query: REPEATED,
    pattern: REPEATED,
    regexp: REPEATED,
    scope: REPEATED,
    file: REPEATED,
    all: { type: 'boolean' },
    'dry-run': { type: 'boolean' },
  },
  maxOperands: 0,

  run(input) {
    const { options, flag } = input
    const tests = [
      ...options('table').map(byTable),
      ...options('query').map(byQuery),
      ...options('pattern').map(byPattern),
      ...options('regexp').map(toRegExp).map(byPattern),
      ...(flag('all') ? [() => true] : []),
    ]
    const scopes = options('scope')
    const testFiles = options('file').map((path) => path.replaceAll('\\', '/').replace(/^\.\//, ''))
    if (tests.length + scopes.length + testFiles.length === 0) {
      throw new ConfigError('Say what to remove: --table, --query, --pattern, --regexp, --scope, --file or --all.')
    }
    const isNamed = ({ scope, file }: ScopeId): boolean =>
      flag('all') || scopes.includes(scope) || (file !== undefined && testFiles.includes(file))
    const report = removing(input, (files) => {
      for (const mocks of files) {
        mocks.invalidate(mocks.scopes().filter(isNamed))
        if (tests.length > 0) mocks.removeWhere((recording) => tests.some((test) => test(recording)))
      }
    })
    return { ...report, failed: report.data.recordings === 0 && !flag('all') }
  },
}

function toRegExp(source: string): RegExp {
  if (source === '') throw new ConfigError('--regexp is empty. To remove everything, use --all.')
  try {
    return new RegExp(source, 'i')
  } catch (error) {
    throw new ConfigError(`${(error as Error).message}.`)
  }
}
