import { fileURLToPath } from 'node:url'
import { CACHE_OPTIONS, type CacheOptions, settingsFrom } from '../../cache/options.js'
import { checkOptions } from '../../model/check-options.js'
import { ConfigError } from '../../model/errors.js'
import { formatValue } from '../../model/format.js'
import { DIALECTS, type Dialect } from '../../model/statement.js'
import type { SpawnOptions } from '../../spawn/plan.js'

/** The options of a one-line set-up. */
export interface SetupOptions extends CacheOptions {
  /** Puts the cache under the drivers as the application loads them. Default: `true`. */
  intercept?: boolean | undefined
  /** Gives each worker a clean database of its own, which is created only when a test has to record. */
  database?: DatabaseOptions | undefined
}

/** The settings of `spawnDatabase`. Paths are relative to the project's root. */
export interface DatabaseOptions extends SpawnOptions {
  /** The environment variable that gets the database's address. Default: `DATABASE_URL`. */
  readonly variable?: string | undefined
  /** The `name` that the application's adapter has, if it has one. */
  readonly name?: string | undefined
}

type Rule = readonly [expected: string, accepts: (value: unknown) => boolean]

const isPath = (value: unknown): boolean => typeof value === 'string' || Object(value).protocol === 'file:'
const FILES: Rule = ['a path, a file URL, or a list of them', (value) => [value].flat().every(isPath)]
const BOOLEAN: Rule = ['a boolean', (value) => typeof value === 'boolean']

const DATABASE_RULES: Readonly<Record<string, Rule>> = {
  url: ['a connection string', (value) => typeof value === 'string'],
  dialect: ['one of postgres, mysql, sqlite', (value) => DIALECTS.includes(value as Dialect)],
  embedded: BOOLEAN,
  schema: FILES,
  migrate: ['a function', (value) => typeof value === 'function'],
  fixtures: FILES,
  timeoutMs: ['a number of milliseconds', (value) => typeof value === 'number'],
  variable: ['the name of an environment variable', (value) => typeof value === 'string' && /^[^=\0]+$/.test(value)],
  name: ['a string that is not empty', (value) => typeof value === 'string' && value !== ''],
}

/** Refuses a wrong option of `what`, or a wrong `SQL_CACHE_MODE`. */
export function checkSetupOptions(what: string, options: SetupOptions): void {
  checkOptions(what, options, [...CACHE_OPTIONS, 'intercept', 'database'])
  check(`The option "intercept" of ${what}`, options.intercept, BOOLEAN)
  const { database = {} } = options
  if (typeof database !== 'object' || database === null || Array.isArray(database)) {
    // It is not quoted, since it may be a url with a password.
    throw new ConfigError(`The option "database" of ${what} must be an object, such as { url, schema }.`)
  }
  for (const [key, value] of Object.entries(database)) {
    const rule = DATABASE_RULES[key]
    const known = Object.keys(DATABASE_RULES).join(', ')
    if (!rule) throw new ConfigError(`${what} has no option "database.${key}". It has: ${known}.`)
    check(`The option "database.${key}" of ${what}`, value, rule)
  }
  settingsFrom({}, 'auto', '.')
}

function check(subject: string, value: unknown, [expected, accepts]: Rule): void {
  if (value === undefined || accepts(value)) return
  throw new ConfigError(`${subject} must be ${expected}, not ${value instanceof URL ? 'a URL' : formatValue(value)}.`)
}

export function warnOfNoProject(what: string): void {
  process.emitWarning(
    `${what} cannot reach a project that is listed by its path. Add it to each project's own config instead.`,
    'SqlCacheWarning',
  )
}

/** The options as text, which is all that can travel from a config file to the runner's workers. */
export function packOptions(what: string, options: SetupOptions, entry: string): string {
  checkSetupOptions(what, options)
  return JSON.stringify(options, function (key, value: unknown) {
    if (this[key] instanceof URL) return fileURLToPath(this[key])
    if (value instanceof RegExp) return { regExp: [value.source, value.flags] }
    if (typeof value !== 'function') return value
    throw new ConfigError(
      `The option "${key}" of ${what} is a function, which cannot reach the runner's workers. ` +
        `Give it to configure() of ${entry}, in a set-up file.`,
    )
  })
}

export function unpackOptions(text: string): SetupOptions {
  return JSON.parse(text, (_, value: { regExp?: [string, string] } | null) =>
    value?.regExp ? new RegExp(...value.regExp) : value,
  )
}
