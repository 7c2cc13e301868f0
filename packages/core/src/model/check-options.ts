import { ConfigError } from './errors.js'
import { formatValue } from './format.js'

interface Rule {
  readonly expected: string
  accepts(value: unknown): boolean
}

const oneOf = (...values: string[]): Rule => ({
  expected: `one of ${values.join(', ')}`,
  accepts: (value) => values.includes(value as string),
})
const ofType = (type: string): Rule => ({ expected: `a ${type}`, accepts: (value) => typeof value === type })
const isName = (value: unknown): boolean => typeof value === 'string' && value !== ''

const RULES: Readonly<Record<string, Rule>> = {
  mode: oneOf('auto', 'offline', 'record', 'verify', 'passthrough'),
  order: oneOf('strict', 'loose'),
  sequential: ofType('boolean'),
  repeatable: ofType('boolean'),
  onSeed: ofType('function'),
  volatile: {
    expected: "false, or a list of columns such as ['users.password_hash']",
    accepts: (value) => value === false || (Array.isArray(value) && value.every(isName)),
  },
  schema: {
    expected: "a list of files and folders such as ['migrations']",
    accepts: (value) => Array.isArray(value) && value.every(isName),
  },
  mockDir: { expected: "a folder's path", accepts: isName },
  layout: oneOf('single', 'per-file'),
  ttl: { expected: 'a number of seconds, or 0 for never', accepts: (value) => typeof value === 'number' && value >= 0 },
  redact: { expected: 'a list of columns and patterns', accepts: Array.isArray },
  redactKey: ofType('string'),
  reset: ofType('function'),
  name: { expected: 'a string that is not empty', accepts: isName },
}

/** Refuses an option that `what` does not have, or a value that the option does not take, unless it is `unchecked`. */
export function checkOptions(
  what: string,
  options: unknown,
  known: readonly string[],
  unchecked: readonly string[] = [],
): void {
  if (options === undefined) return
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new ConfigError(`The options of ${what} must be an object, not ${formatValue(options)}.`)
  }
  for (const [key, value] of Object.entries(options)) {
    if (!known.includes(key)) throw new ConfigError(`${what} has no option "${key}". It has: ${known.join(', ')}.`)
    if (value !== undefined && !unchecked.includes(key)) checkValue(key, value, `The option "${key}" of ${what}`)
  }
}

export function checkValue(option: string, value: unknown, subject: string): void {
  const rule = RULES[option]
  if (!rule || rule.accepts(value)) return
  throw new ConfigError(`${subject} must be ${rule.expected}, not ${formatValue(value)}.`)
}
