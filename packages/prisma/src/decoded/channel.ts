import type { Answer, Connection } from '@sql-cache/core/adapter'
import type { Query, ResultSet } from '../driver-adapter.js'
import type { PrismaDriver, PrismaRequest } from './driver.js'
import { fromSqlError } from './errors.js'
import type { Session } from './session.js'
import { argsOf, fromResultSet, inferResultSet, toResultSet } from './values.js'

/** Sends Prisma's calls through one of the cache's connections. */
export class Channel {
  readonly #driver: PrismaDriver
  readonly #connection: Connection<Session>

  constructor(driver: PrismaDriver, connection: Connection<Session>) {
    this.#driver = driver
    this.#connection = connection
  }

  async query(query: Query): Promise<ResultSet> {
    const request = this.#driver.request(query.sql, argsOf(query, this.#driver.dialect), async ({ queryable }) =>
      fromResultSet(await queryable.queryRaw(query)),
    )
    const answer = await this.#run({ ...request, wants: 'rows' })
    const result = this.#driver.decode(answer)
    return answer.encoding === this.#driver.encoding ? toResultSet(result) : inferResultSet(result)
  }

  async execute(query: Query): Promise<number> {
    const request = this.#driver.request(query.sql, argsOf(query, this.#driver.dialect), async ({ queryable }) => ({
      columns: [],
      rows: [],
      rowsAffected: await queryable.executeRaw(query),
    }))
    const { results } = await this.#run({ ...request, wants: 'count' })
    return results.at(-1)?.rowsAffected ?? 0
  }

  /** Records a call that has no result, such as `startTransaction`, as the statement that it stands for. */
  async command(sql: string, call: (session: Session) => Promise<void>): Promise<void> {
    await this.#run(this.#driver.request(sql, [], (session) => call(session).then(() => ({ columns: [], rows: [] }))))
  }

  async release(): Promise<void> {
    await this.#connection.release()
  }

  async #run(request: PrismaRequest): Promise<Answer> {
    const answer = await this.#connection.run(request)
    if (answer.error) throw fromSqlError(this.#driver.dialect, answer.error)
    return answer
  }
}
