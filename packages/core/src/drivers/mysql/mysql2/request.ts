import type { Session } from '../fields.js'
import { type MysqlRequest, traitsOf, withTraits } from '../traits.js'
import { bound, interpolated, type Parameterised, timeText } from './arguments.js'
import { send } from './send.js'
import type { Connection, StatementCommand } from './types.js'

const FOUND_ROWS = 2

/** What a started Query or Execute asks. `written` is a Query's SQL before mysql2 put the values in. */
export function toRequest(
  connection: Connection,
  command: StatementCommand,
  written: string | undefined,
  { timeout, session }: { timeout: number | undefined; session: Session },
): MysqlRequest<Connection> {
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
    send: async (real) => withTraits(await send(real, { ...statement, binary, session, options }), traits),
    signal: timeout ? timeLimit(timeout) : undefined,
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

/** Ends a scripted delay with the error that mysql2 gives a slow statement. */
function timeLimit(milliseconds: number): AbortSignal {
  const controller = new AbortController()
  const code = 'PROTOCOL_SEQUENCE_TIMEOUT'
  const error = Object.assign(new Error('Query inactivity timeout'), { errorno: code, code, syscall: 'query' })
  setTimeout(() => controller.abort(error), milliseconds).unref()
  return controller.signal
}
