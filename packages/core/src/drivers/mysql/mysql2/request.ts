import { EMPTY_ANSWER } from '../../../model/answer.js'
import { shapeOf } from '../../../sql/index.js'
import type { SqlAndArgs } from '../../cancel-statement.js'
import type { LeaseRequest } from '../../lease.js'
import { setupOf } from '../../setup.js'
import type { TimeLimit } from '../../time-limit.js'
import type { Session } from '../fields.js'
import { type MysqlRequest, traitsOf, withTraits } from '../traits.js'
import { bound, interpolated, type Parameterised, timeText } from './arguments.js'
import { FOUND_ROWS } from './driver.js'
import { send } from './send.js'
import { type Connection, called, type StatementCommand } from './types.js'

const LOCAL_FILE = /^\s*load\s+(?:data|xml)\s+(?:\w+\s+)?local\s+infile\b/i
const TIMED_OUT = 'PROTOCOL_SEQUENCE_TIMEOUT'

/** What the connection knows of a statement, beyond its command. */
interface Circumstances {
  readonly session: Session
  readonly signal: AbortSignal
  readonly timeout: number | undefined
  /** Settles when the commands before it are done. */
  readonly earlier: Promise<unknown>
}

export const RESET: MysqlRequest<Connection> = {
  sql: 'RESET CONNECTION',
  args: [],
  async send(real) {
    await called((done) => real.reset(done))
    return { results: [{ columns: [], rows: [] }] }
  },
  traits: {},
  streamed: false,
  readsInfo: false,
  database: undefined,
  timeText: String,
}

/** Lets mysql2 check and serialise a statement, and throws what it objects to. */
export function start(command: StatementCommand, connection: Connection): void {
  const { onResult } = command
  let objection: unknown
  // The request keeps the time.
  command.timeout = undefined
  command.onResult = (error) => {
    objection = error
  }
  try {
    command.next = command.start(undefined, connection)
  } finally {
    command.onResult = onResult
  }
  if (!command.next) throw objection
}

/** What a started Query or Execute asks. `written` is a Query's SQL before mysql2 put the values in. */
export function toRequest(
  connection: Connection,
  command: StatementCommand,
  written: string | undefined,
  { session, signal, timeout, earlier }: Circumstances,
): MysqlRequest<Connection> & LeaseRequest<Connection> {
  const { config } = connection
  const { attributes, infileStreamFactory, timezone = config.timezone } = command.options
  const binary = command.statement !== undefined
  const statement = parameterised(connection, command, written)
  const traits = traitsOf(statement, {
    protocol: binary ? 'binary' : 'text',
    charset: session.characterSet,
    foundRows: (config.clientFlags & FOUND_ROWS) !== 0,
    multipleStatements: config.multipleStatements,
  })
  const options = { timeout, infileStreamFactory, attributes: attributes && { ...attributes } }
  return {
    sql: statement.sql,
    args: attributes ? [...statement.args, { attributes: JSON.stringify(attributes) }] : statement.args,
    async send(real: Connection, instead?: SqlAndArgs) {
      const sent = instead ? { ...instead, values: instead.args } : statement
      return withTraits(await send(real, { ...sent, binary, session, options, signal }), traits)
    },
    // Nothing can take the place of a read's answer.
    ...(setupOf(connection)?.fallback === EMPTY_ANSWER && isRead(statement.sql) && { fallback: undefined }),
    unrecordable: LOCAL_FILE.test(statement.sql) ? 'LOAD DATA LOCAL' : undefined,
    timeLimit: timeout ? timeLimit(timeout, earlier) : undefined,
    traits,
    streamed: !command.onResult,
    readsInfo: true,
    database: session.database,
    timeText: (date) => timeText(date, Object.create(connection, { config: { value: { ...config, timezone } } })),
  }
}

function parameterised(connection: Connection, command: StatementCommand, written: string | undefined): Parameterised {
  if (command.statement) return bound(connection, command.statement.query, command.values)
  if (written !== undefined && !connection.config.queryFormat) return interpolated(connection, written, command.values)
  return { sql: command.sql ?? '', args: [], values: [] }
}

function isRead(sql: string): boolean {
  return shapeOf('mysql', sql).kind === 'read'
}

export function isTimeout(failure: unknown): boolean {
  return (failure as { code?: unknown } | undefined)?.code === TIMED_OUT
}

function timeLimit(milliseconds: number, startsAfter: Promise<unknown>): TimeLimit {
  const fields = { errorno: TIMED_OUT, code: TIMED_OUT, syscall: 'query' }
  const error = (): Error => Object.assign(new Error('Query inactivity timeout'), fields)
  return { milliseconds, startsAfter, error, isExpiry: isTimeout }
}
