import { digestOf, startupOf } from '../identity.js'

/** These say who connects, or how. Both drivers speak UTF-8 whatever they are told. */
const MEANINGLESS = ['user', 'database', 'application_name', 'client_encoding', 'options']

/** Any other value may be a secret or a user's name, as in `role` and `app.jwt_secret`. */
const PRINTABLE = /^(?:search_path|timezone|datestyle|intervalstyle|default_transaction_\w+|\w+_timeout)$/

/** `Driver.startup`, from the parameters of a start-up message. As on the server, they win over those in `options`. */
export function postgresStartup(parameters: Readonly<Record<string, unknown>>): string | undefined {
  const given = Object.entries(parameters).filter(([, value]) => value)
  const settings: Record<string, string> = {}
  for (const [written, value] of [...settingsIn(String(parameters.options ?? '')), ...given]) {
    const name = written.toLowerCase().replaceAll('-', '_')
    if (MEANINGLESS.includes(name)) continue
    const text = name === 'search_path' ? String(value).replace(/("[^"]*")|\s+/g, '$1') : String(value)
    settings[name] = PRINTABLE.test(name) ? text : `#${digestOf(text)}`
  }
  return startupOf(settings)
}

/** Reads `-c name=value` and `--name=value`, in which a backslash keeps a space. */
function settingsIn(options: string): [string, string][] {
  const found = options.matchAll(/(?:^|\s)(?:-c\s*|--)([^\s=]+)=((?:\\.|\S)*)/g)
  return Array.from(found, ([, name = '', value = '']) => [name, value.replace(/\\(.)/g, '$1')])
}
