import { channel } from 'node:diagnostics_channel'
import type { Answer } from '../../../model/answer.js'
import type { Driver, Inexact, Request } from '../../../model/driver.js'
import { realTimeout } from '../../../model/real-sources.js'
import { addressOf } from '../../identity.js'
import { outsideTimeLimits } from '../../time-limit.js'
import type { AdaptingRequest } from '../adapt.js'
import { postgresStartup } from '../startup.js'
import { isVersion3 } from './library.js'
import type { Real, Sql } from './types.js'
import { Version3Connections } from './version-3.js'

/** Where real connections come from. */
export interface Supply {
  take(): Promise<Real>
  /** Closes the connections, and leaves catching up a way to the database. */
  close(): Promise<unknown>
  /** Cuts the connections, whatever they are doing. */
  destroy(): Promise<unknown>
}

export class PostgresJsDriver implements Driver<Real> {
  readonly dialect = 'postgres'
  readonly name: string | undefined
  readonly address: string
  readonly startup: string | undefined
  readonly supply: Supply
  /** Set once the application has ended its instance. */
  ended = false

  constructor(sql: Sql, name: string | undefined) {
    const { host, port, database, connection } = sql.options
    this.name = name
    this.address = addressOf(host.join(), port.join(), database)
    this.startup = postgresStartup(connection)
    this.supply = isVersion3(sql) ? new Version3Connections(sql) : reservedConnections(sql)
  }

  open(): Promise<Real> {
    return outsideTimeLimits(() => this.supply.take())
  }

  async release(real: Real): Promise<void> {
    real.release()
    if (this.ended) await this.supply.close()
  }

  rollback({ sql }: Real): Promise<unknown> {
    return sql.unsafe('rollback')
  }

  adapt(answer: Answer, request: Request<Real>): Answer | Inexact {
    return (request as AdaptingRequest<Real>).adapt(answer)
  }
}

function reservedConnections(sql: Sql): Supply {
  // Unlike `onnotice`, this says which connection a notice came on.
  const notices = channel('postgres:notice')
  const hear: Real['hear'] = (query, listener) => {
    function subscriber(message: unknown): void {
      const { connection, notice } = message as { connection: number; notice: object }
      if (connection === query.connection?.id) listener(notice)
    }
    notices.subscribe(subscriber)
    return () => notices.unsubscribe(subscriber)
  }
  return {
    async take() {
      const reserved = await sql.reserve()
      return { sql: reserved, hear, release: reserved.release }
    },
    async close() {
      // Unlike `end()`, `close()` overlooks a connection that is still being opened, which would keep the process alive.
      while (sql.stats?.opening) await new Promise<void>((resolve) => realTimeout(resolve, 5))
      await sql.close()
    },
    destroy: () => sql.end({ timeout: 0 }),
  }
}
