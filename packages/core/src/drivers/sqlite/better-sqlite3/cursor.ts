import type { Result } from '../../../model/answer.js'
import type { Awaitable } from '../../../model/driver.js'
import { drive, type Flow, wait } from '../../../model/flow.js'
import type { Value } from '../../../model/value.js'
import type { Outline } from '../outline.js'
import type { RowDecoder } from '../rows.js'
import { realParameters } from './arguments.js'
import type { Reply, Requester } from './request.js'
import { compile, readRows, type Work } from './send.js'

const FIRST_PAGE = 100
const LARGEST_PAGE = 10_000

export interface CursorOwner {
  decoder(result: Result): RowDecoder
  finished?(): void
}

/**
 * The rows of `iterate`. A query may be endless, so its rows are recorded a page at a time. The pages after the
 * first go by the name `select * from (query) limit n offset m`, though they come from the same real cursor.
 */
export class Cursor {
  readonly #requester: Requester
  readonly #outline: Outline
  readonly #args: readonly Value[]
  readonly #owner: CursorOwner
  #page: Reply | undefined
  #decode: RowDecoder | undefined
  #offset = 0
  #index = 0
  #more = true
  #done = false
  #real: { readonly rows: Iterator<Value[]>; readonly position: number } | undefined

  constructor(requester: Requester, outline: Outline, args: readonly Value[], owner: CursorOwner) {
    this.#requester = requester
    this.#outline = outline
    this.#args = args
    this.#owner = owner
    requester.iterators++
  }

  next(): Awaitable<IteratorResult<unknown>> {
    if (this.#done) return this.close()
    return this.#more && this.#index === (this.#page?.result.rows.length ?? 0) ? drive(this.#turnPage()) : this.#take()
  }

  close(): IteratorResult<unknown> {
    if (!this.#done) {
      this.#requester.iterators--
      this.#owner.finished?.()
    }
    this.#done = true
    this.#closeReal()
    return { value: undefined, done: true }
  }

  #take(): IteratorResult<unknown> {
    const row = this.#page?.result.rows[this.#index++]
    if (row) return { value: this.#decode?.(row), done: false }
    const end = this.close()
    if (this.#page?.error) throw this.#requester.toError(this.#page.error)
    return end
  }

  *#turnPage(): Flow<IteratorResult<unknown>> {
    const outline = this.#outline
    const offset = this.#offset + this.#index
    const first = offset === 0
    const limit = !outline.query ? Infinity : first ? FIRST_PAGE : Math.min(offset * 9, LARGEST_PAGE)
    const named = first
      ? outline
      : { ...outline, sql: `select * from (${outline.body}) limit ${limit} offset ${offset}` }
    try {
      this.#page = yield* wait(this.#requester.ask(named, this.#args, limit, this.#read(offset, limit)))
    } catch (error) {
      this.close()
      throw error
    }
    const { result, error } = this.#page
    this.#more = !error && (first ? result.details?.partial === true : result.rows.length === limit)
    if (first && (!error || result.rows.length > 0)) this.#decode = this.#owner.decoder(result)
    this.#offset = offset
    this.#index = 0
    return this.#take()
  }

  #read(offset: number, limit: number): Work {
    return (real, draft) => {
      const statement = compile(real, this.#outline.sql, draft)
      let rows = this.#real?.position === offset ? this.#real.rows : undefined
      if (!rows) {
        this.#closeReal()
        rows = statement.iterate(...realParameters(this.#outline, this.#args))
        for (let skipped = 0; skipped < offset; skipped++) rows.next()
      }
      this.#real = { rows, position: offset + limit }
      if (readRows(rows, limit, draft) && offset === 0) draft.details.partial = true
      // Catching up comes here after the application has finished with the rows.
      if (this.#done) this.#closeReal()
    }
  }

  #closeReal(): void {
    this.#real?.rows.return?.()
    this.#real = undefined
  }
}
