import type { Backend } from './backend.js'
import type { Client } from './client.js'

export const ADVISORY = 'advisory'

const literal = (text: string): string => `E'${text.replace(/['\\]/g, '\\$&')}'`

const CLAIMS = `select relname::text from pg_class where relnamespace = pg_my_temp_schema() and relkind in ('r', 'p', 'v')
  union select locktype from pg_locks where locktype = '${ADVISORY}'`

// `currval` then fails, where it would give another connection's value.
const RESET = 'set session authorization postgres; reset role; reset all; discard sequences'

/** Takes a client's settings and claims out of the session. `others` are the claims that are not its own. */
export function saveState(backend: Backend, client: Client, others: readonly string[]): void {
  const names = [...client.dottedNames, 'session_authorization', 'role'].map(literal)
  const settings = backend.query(`
    select name, setting from pg_settings where source = 'session' and name !~ '^transaction_'
    union all select name, current_setting(name, true) from unnest(array[${names}]) name`)
  client.settings = new Map(settings.flatMap(([name, value]) => (value ? [[name as string, value]] : [])))
  backend.query(RESET)
  client.claims = backend
    .query(CLAIMS)
    .flatMap(([claim]) => (others.includes(claim as string) ? [] : (claim as string)))
}

export function restoreState(backend: Backend, { settings }: Client): void {
  const calls = [...settings].map(([name, value]) => `set_config(${literal(name)}, ${literal(value)}, false)`)
  backend.query(`select ${calls}`)
}

/** Does what the end of a connection would. Its state has been saved. */
export function dropClaims(backend: Backend, { claims }: Client): void {
  for (const claim of claims) {
    const name = `pg_temp."${claim.replaceAll('"', '""')}"`
    const [[kind] = []] = backend.query(`select relkind from pg_class where oid = to_regclass(${literal(name)})`)
    if (kind) backend.query(`drop ${kind === 'v' ? 'view' : 'table'} ${name} cascade`)
    else if (claim === ADVISORY) backend.query('select pg_advisory_unlock_all()')
  }
}
