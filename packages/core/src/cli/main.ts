import { createRequire } from 'node:module'
import { type ParseArgsConfig, parseArgs } from 'node:util'
import { ConfigError, SqlCacheError } from '../model/errors.js'
import { check } from './check.js'
import { type Command, EXIT, type Input } from './command.js'
import { invalidate } from './invalidate.js'
import { list } from './list.js'
import { merge } from './merge.js'
import { json, printable } from './print.js'
import { prune } from './prune.js'
import { show } from './show.js'

const COMMANDS: ReadonlyMap<string, Command> = new Map(Object.entries({ list, show, check, invalidate, prune, merge }))

const COMMON = {
  dir: { type: 'string', short: 'd' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const

const COMMON_HELP = `Options of every command:
  -d, --dir <path>  The mock folder, or one mocks file (default: mocks)
  --json            Print JSON, errors included
  -h, --help        Print a command's help`

const HELP = `Usage: sql-cache <command> [options]

${[...COMMANDS].map(([name, { summary }]) => `  ${name.padEnd(12)}${summary}`).join('\n')}

${COMMON_HELP}

Exit codes: 0 done; 1 damage found, nothing matched, or a conflict; 2 wrong usage; 3 a file cannot be read or written.`

export interface Outcome {
  readonly status: number
  readonly stdout: string
  readonly stderr: string
}

/** Runs the `sql-cache` command on its arguments. */
export function main(args: readonly string[]): Outcome {
  const { values, tokens } = parseArgs({ args: [...args], options: COMMON, strict: false, tokens: true })
  const word = tokens.find((token) => token.kind === 'positional')
  const command = word && COMMANDS.get(word.value)
  const print = (text: string, status: number = EXIT.ok): Outcome => ({ status, stdout: `${text}\n`, stderr: '' })
  try {
    if (word?.value === 'help') return main([...args.slice(word.index + 1), '--help'])
    if (word && !command) throw new ConfigError(`There is no command "${word.value}".`)
    if (values.help) return print(command ? `${command.help}\n\n${COMMON_HELP}` : HELP)
    if (!command && values.version) return print(createRequire(import.meta.url)('sql-cache/package.json').version)
    if (!command) return { status: EXIT.usage, stdout: '', stderr: `${HELP}\n` }
    const { data, lines, failed } = command.run(inputOf(command, args.toSpliced(word.index, 1)))
    return print(values.json ? json(data) : lines.map(printable).join('\n'), failed ? EXIT.failed : EXIT.ok)
  } catch (error) {
    if (!(error instanceof SqlCacheError)) throw error
    const { code, message } = error
    const status = code === 'SQL_CACHE_CONFIG' ? EXIT.usage : EXIT.file
    if (values.json) return print(json({ error: { code, message } }), status)
    const hint = status === EXIT.usage ? `See \`sql-cache ${command ? `${word.value} ` : ''}--help\`.\n` : ''
    return { status, stdout: '', stderr: `${printable(message)}\n${hint}` }
  }
}

function inputOf(command: Command, args: string[]): Input {
  const { values, positionals } = parse({ args, options: { ...COMMON, ...command.options }, allowPositionals: true })
  const extra = positionals[command.maxOperands]
  if (extra !== undefined) throw new ConfigError(`Unexpected argument "${extra}". A name with spaces needs quotes.`)
  const option = (name: string): string | undefined => values[name] as string | undefined
  return {
    operands: positionals,
    dir: option('dir') ?? 'mocks',
    flag: (name) => values[name] === true,
    option,
    options: (name) => (values[name] ?? []) as string[],
  }
}

function parse(config: ParseArgsConfig): { values: Record<string, unknown>; positionals: string[] } {
  try {
    return parseArgs(config)
  } catch (error) {
    throw new ConfigError((error as Error).message.replace(/ To specify a positional.*/s, '').replaceAll('\n', ' '))
  }
}
