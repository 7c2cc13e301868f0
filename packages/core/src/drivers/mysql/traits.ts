import type { Answer, Details } from '../../model/answer.js'
import type { Request } from '../../model/driver.js'
import { isSentTime } from '../../model/value.js'

/**
 * How a statement travels. In `text` the client writes the arguments into the SQL. The others prepare the statement
 * and bind them: `binary` as mysql2 does, with every number a double, and `mariadb` as that driver does.
 */
export type Protocol = 'text' | 'binary' | 'mariadb'

/** What it is about a client that can change the server's answer. Only what is unusual is present, and stored. */
export interface Traits {
  readonly protocol?: Exclude<Protocol, 'text'>
  /** The numbers of the arguments that are bound as times. The cache takes a time and its text for the same. */
  readonly times?: string
  readonly charset?: number
  readonly foundRows?: false
  readonly multipleStatements?: true
}

export interface MysqlRequest<Real> extends Request<Real> {
  readonly traits: Traits
  /** Set where the caller sees the rows that come before an error. */
  readonly streamed: boolean
  /** Set where the caller reads the server's summary of a write, which has the number of changed rows. */
  readonly readsInfo: boolean
  /** The connection's default database, where that is known without connecting. */
  readonly database: string | undefined
  /** The text that this client would read as a time. */
  timeText(date: Date): string
}

interface Settings {
  readonly protocol: Protocol
  readonly charset: number
  readonly foundRows: boolean
  readonly multipleStatements: boolean
}

// The drivers' default collations of utf8mb4.
export const USUAL_CHARSETS: readonly number[] = [45, 224]

export function traitsOf({ sql, args }: Pick<Request<unknown>, 'sql' | 'args'>, settings: Settings): Traits {
  const { protocol, charset, foundRows, multipleStatements } = settings
  const times = protocol === 'binary' ? args.flatMap((arg, index) => (isSentTime(arg) ? [index + 1] : [])).join() : ''
  return {
    ...(protocol === 'text' ? {} : { protocol }),
    ...(times ? { times } : {}),
    ...(USUAL_CHARSETS.includes(charset) ? {} : { charset }),
    ...(foundRows ? {} : { foundRows }),
    ...(multipleStatements && protocol === 'text' && /;\s*\S/.test(sql) ? { multipleStatements } : {}),
  }
}

/** Notes the client's traits on the last thing that the server said. */
export function withTraits({ results, error }: Answer, traits: Traits): Answer {
  if (error) return { results, error: { ...error, details: { ...error.details, ...traits } } }
  return {
    results: results.map(({ details, ...result }, index) => {
      const all = index === results.length - 1 ? { ...details, ...traits } : { ...details }
      return Object.keys(all).length > 0 ? { ...result, details: all } : result
    }),
  }
}

export function recordedTraits({ results, error }: Answer): Details {
  return (error ?? results.at(-1))?.details ?? {}
}
