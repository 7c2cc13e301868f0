import type { Driver } from '../../../model/driver.js'
import { UnsupportedError } from '../../../model/errors.js'
import { serialOf } from '../../identity.js'
import { adapt } from '../adapt.js'
import { identityOf, type MariadbConfig } from './config.js'
import { internalsOf } from './library.js'
import type { Internals, MariadbPool, Real } from './types.js'

// Replay cannot see the pool's options, so it must be able to assume these.
const ASSUMED = {
  bigIntAsNumber: false,
  decimalAsNumber: false,
  insertIdAsNumber: false,
  supportBigNumbers: false,
  metaAsArray: false,
  foundRows: true,
}

/** Opens the real pool when a statement needs it, and ends it once that is asked and its connections are back. */
export class MariadbDriver implements Driver<Real> {
  readonly dialect = 'mysql'
  readonly adapt: Driver<Real>['adapt'] = adapt
  readonly name: string | undefined
  readonly address: string | number
  readonly startup: string | undefined
  readonly #openPool: () => Promise<MariadbPool>
  #pool: Promise<MariadbPool> | undefined
  #inUse = 0
  #ended = false

  constructor(open: () => Promise<MariadbPool>, name: string | undefined, config: MariadbConfig | undefined) {
    const { address, startup } = identityOf(config)
    this.#openPool = open
    this.name = name
    this.address = address ?? serialOf(open)
    this.startup = startup
  }

  async open(): Promise<Real> {
    this.#inUse++
    this.#pool ??= this.#openPool().catch((error: unknown) => {
      this.#pool = undefined
      throw error
    })
    let connection: Real['connection'] | undefined
    try {
      const pool = await this.#pool
      connection = await pool.getConnection()
      return { connection, schemaName: pool.schemaName, internals: checked(internalsOf(connection)) }
    } catch (error) {
      await this.release({ connection })
      throw error
    }
  }

  async release({ connection }: { connection: Real['connection'] | undefined }): Promise<void> {
    await connection?.release()
    if (--this.#inUse === 0 && this.#ended) await this.end()
  }

  async rollback({ connection }: Real): Promise<void> {
    await connection.query({ sql: 'ROLLBACK' })
  }

  async end(): Promise<void> {
    const pool = this.#pool
    this.#ended = true
    this.#pool = undefined
    await (await pool?.catch(() => undefined))?.end()
  }
}

function checked(internals: Internals): Internals {
  const { opts, info } = internals
  const changed = Object.entries(ASSUMED).filter(([key, value]) => Boolean(opts[key]) !== value)
  const names = changed.map(([key]) => key)
  if (info.collation.charset !== 'utf8' || info.collation.maxLength !== 4) names.push('charset')
  if (names.length === 0) return internals
  throw new UnsupportedError(
    `A mariadb pool with the option ${names.join(', ')} cannot be recorded, because replay cannot see the pool's ` +
      'options. Leave it at its default in tests.',
  )
}
