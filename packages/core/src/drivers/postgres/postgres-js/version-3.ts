import { realTimeout } from '../../../model/real-sources.js'
import { tieToPool } from '../../pool-wrappers.js'
import { singleConnectionLike } from './library.js'
import type { Real, Sql } from './types.js'

type Own = Real & { readonly sql: Sql; idleTimer?: { close(): void } | undefined }

/**
 * The real connections of version 3. Its own would transform rows before they could be recorded, and could not say
 * whose a notice is. So each is an instance of one connection, which shares the application's types.
 */
export class Version3Connections {
  readonly #sql: Sql
  readonly #all = new Set<Own>()
  #idle: Own[] = []
  #untie: (() => void) | undefined

  constructor(sql: Sql) {
    this.#sql = sql
  }

  async take(): Promise<Real> {
    const idle = this.#idle.pop()
    idle?.idleTimer?.close()
    if (idle) return idle
    const close = (): Promise<void> => this.#closeIdle()
    this.#untie ??= tieToPool(this.#sql, { closeIdle: close, close })
    if (this.#needsTypes) (await this.#sql.reserve()).release()
    return this.#create()
  }

  async close(): Promise<void> {
    this.#untie?.()
    this.#untie = undefined
    // An instance that is closed before it has ever connected cannot learn the types later.
    await Promise.all([this.#closeIdle(), this.#needsTypes || this.#sql.close()])
  }

  destroy(): Promise<unknown> {
    return Promise.all([...this.#all].map((own) => this.#discard(own, 0)))
  }

  /** Only the application's instance asks the server for the array types. */
  get #needsTypes(): boolean {
    const { fetch_types: fetchesTypes, shared } = this.#sql.options
    return fetchesTypes && Object.keys(shared.typeArrayMap ?? {}).length === 0
  }

  #create(): Own {
    const { onnotice, onclose, transform, idle_timeout: idleSeconds } = this.#sql.options
    let listener: ((notice: object) => void) | undefined
    const sql = singleConnectionLike(this.#sql, {
      transform: { ...transform, column: {}, value: {}, row: {} },
      onnotice:
        onnotice &&
        ((notice) => {
          listener?.(notice)
          onnotice(notice)
        }),
    })
    const own: Own = {
      sql,
      hear(_, given) {
        listener = given
        return () => {
          listener = undefined
        }
      },
      release: () => {
        if (!this.#all.has(own)) return
        this.#idle.push(own)
        if (idleSeconds) own.idleTimer = realTimeout(() => void this.#discard(own, null), idleSeconds * 1000)
      },
    }
    // It would connect again unasked, outside the transaction that it was in.
    sql.options.onclose = (id) => {
      void this.#discard(own, 0)
      onclose?.(id)
    }
    this.#all.add(own)
    return own
  }

  async #closeIdle(): Promise<void> {
    await Promise.all(this.#idle.map((own) => this.#discard(own, null)))
  }

  #discard(own: Own, timeout: number | null): Promise<unknown> {
    own.idleTimer?.close()
    this.#all.delete(own)
    this.#idle = this.#idle.filter((each) => each !== own)
    return own.sql.end({ timeout })
  }
}
