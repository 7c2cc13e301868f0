import type { SqlError } from '../model/answer.js'
import { checkOptions } from '../model/check-options.js'
import type { Dialect } from '../model/statement.js'

/** An error that takes the form of whichever database the statement was meant for. */
export interface ReadyMadeError {
  /** An `SqlError` is the database's answer. An `Error` is thrown, as a failure of the connection is. */
  forDialect(dialect: Dialect): SqlError | Error
}

export interface UniqueViolation {
  readonly table?: string | undefined
  readonly columns?: readonly string[] | undefined
  /** The values that exist already, one for each column. */
  readonly values?: readonly unknown[] | undefined
  /** The default is the name that Postgres and Prisma give: `users_email_key`. */
  readonly constraint?: string | undefined
}

export interface ForeignKeyViolation extends UniqueViolation {
  /** The table that lacks the row. */
  readonly references?: string | undefined
}

export interface SqlErrors {
  uniqueViolation(details?: UniqueViolation): ReadyMadeError
  foreignKeyViolation(details?: ForeignKeyViolation): ReadyMadeError
  /** On SQLite, which has no deadlocks, `SQLITE_BUSY`. */
  deadlock(): ReadyMadeError
  /** On SQLite, which has no connection to lose, `SQLITE_IOERR`. */
  lostConnection(): ReadyMadeError
}

const FIELDS = ['table', 'columns', 'values', 'constraint']

/**
 * Errors with the codes and fields that the real databases give, so that each ORM reports them as it does live.
 *
 * @example
 * ```ts
 * mock.expectCommit().willReturnError(sqlErrors.deadlock())
 * ```
 */
export const sqlErrors: SqlErrors = {
  uniqueViolation(details = {}) {
    checkOptions('uniqueViolation', details, FIELDS)
    const { table = 'table', columns = ['column'], values = columns.map(() => 'value') } = details
    const { constraint = `${table}_${columns.join('_')}_key` } = details
    return readyMade({
      postgres: () =>
        postgres('23505', `duplicate key value violates unique constraint "${constraint}"`, {
          detail: `Key (${columns.join(', ')})=(${values.join(', ')}) already exists.`,
          schema: 'public',
          table,
          constraint,
          routine: '_bt_check_unique',
        }),
      mysql: () =>
        mysql('ER_DUP_ENTRY', 1062, '23000', `Duplicate entry '${values.join('-')}' for key '${constraint}'`),
      sqlite: () => ({
        code: 'SQLITE_CONSTRAINT_UNIQUE',
        message: `UNIQUE constraint failed: ${columns.map((column) => `${table}.${column}`).join(', ')}`,
      }),
    })
  },

  foreignKeyViolation(details = {}) {
    checkOptions('foreignKeyViolation', details, [...FIELDS, 'references'])
    const {
      table = 'table',
      columns = ['column'],
      values = columns.map(() => 'value'),
      references = 'parent',
    } = details
    const { constraint = `${table}_${columns.join('_')}_fkey` } = details
    const definition = `CONSTRAINT \`${constraint}\` FOREIGN KEY (\`${columns.join('`, `')}\`) REFERENCES \`${references}\` (\`id\`)`
    return readyMade({
      postgres: () =>
        postgres('23503', `insert or update on table "${table}" violates foreign key constraint "${constraint}"`, {
          detail: `Key (${columns.join(', ')})=(${values.join(', ')}) is not present in table "${references}".`,
          schema: 'public',
          table,
          constraint,
          routine: 'ri_ReportViolation',
        }),
      mysql: () =>
        mysql(
          'ER_NO_REFERENCED_ROW_2',
          1452,
          '23000',
          `Cannot add or update a child row: a foreign key constraint fails (\`database\`.\`${table}\`, ${definition})`,
        ),
      sqlite: () => ({ code: 'SQLITE_CONSTRAINT_FOREIGNKEY', message: 'FOREIGN KEY constraint failed' }),
    })
  },

  deadlock: () =>
    readyMade({
      postgres: () =>
        postgres('40P01', 'deadlock detected', {
          hint: 'See server log for query details.',
          routine: 'DeadLockReport',
        }),
      mysql: () =>
        mysql('ER_LOCK_DEADLOCK', 1213, '40001', 'Deadlock found when trying to get lock; try restarting transaction'),
      sqlite: () => ({ code: 'SQLITE_BUSY', message: 'database is locked' }),
    }),

  lostConnection: () =>
    readyMade({
      postgres: connectionReset,
      mysql: () => Object.assign(connectionReset(), { fatal: true }),
      sqlite: () => ({ code: 'SQLITE_IOERR', message: 'disk I/O error' }),
    }),
}

function readyMade(forms: Record<Dialect, () => SqlError | Error>): ReadyMadeError {
  return { forDialect: (dialect) => forms[dialect]() }
}

function postgres(code: string, message: string, details: Record<string, string>): SqlError {
  return { code, message, details: { severity: 'ERROR', ...details } }
}

function mysql(code: string, errno: number, sqlState: string, message: string): SqlError {
  return { code, message, details: { errno, sqlState } }
}

function connectionReset(): Error {
  return Object.assign(new Error('read ECONNRESET'), { code: 'ECONNRESET', errno: -104, syscall: 'read' })
}
