import { setImmediate } from 'node:timers'
import type { Answer, Result } from '../../../model/answer.js'
import { tagOf } from '../command-tag.js'
import { describe, toDatabaseError } from './deliver.js'
import type { Library } from './library.js'
import type { Submittable } from './types.js'
import { Unplugged } from './unplugged.js'

// Taken now, before a test can fake it.
const nextTurn = setImmediate

const NOTHING: Result = { columns: [], rows: [] }

/** Plays the server's part for a cursor: hands it an answer a page at a time, as it asks. */
export class Portal extends Unplugged {
  /** Resolves when the cursor has ended, to whether it stopped short of the answer's error. */
  readonly ended: Promise<boolean>
  readonly #cursor: Submittable
  readonly #sql: string
  readonly #library: Library
  #end: (shortOfError: boolean) => void = () => {}
  #replies: Promise<Answer | undefined>
  #position = 0
  #failed = false
  #synced = false

  constructor(cursor: Submittable, sql: string, answer: Promise<Answer>, library: Library) {
    super()
    this.#cursor = cursor
    this.#sql = sql
    this.#library = library
    this.ended = new Promise((resolve) => {
      this.#end = resolve
    })
    this.#replies = answer.catch((failure: unknown) => void this.#fail(failure))
    this.#reply(({ results: [result], error }) => {
      if (result?.columns.length) cursor.handleRowDescription(describe(result, library))
      else if (error) this.#fail(toDatabaseError(error, library))
      else this.emit('noData')
    })
  }

  override execute({ rows: size }: { rows?: number }): void {
    this.#reply(async ({ results: [result = NOTHING], error }) => {
      // A stream drops the rows that it holds when it fails. A round trip gives its reader time to take them.
      if (error && this.#position > 0) await new Promise((resolve) => nextTurn(resolve))
      const page = result.rows.slice(this.#position, size ? this.#position + size : undefined)
      this.#position += page.length
      for (const fields of page) this.#cursor.handleDataRow({ fields })
      if (size && page.length === size) this.#cursor.handlePortalSuspended(this)
      else if (error) this.#fail(toDatabaseError(error, this.#library))
      else if (result === NOTHING) this.#cursor.handleEmptyQuery(this)
      else this.#cursor.handleCommandComplete({ text: this.#tag(result, page.length) }, this)
    })
  }

  override sync(): void {
    if (this.#synced) return
    this.#synced = true
    this.#replies = this.#replies.then((answer) => {
      this.#end(!this.#failed && answer?.error !== undefined)
      if (!this.#failed) this.#cursor.handleReadyForQuery(this)
      this.emit('readyForQuery')
      return undefined
    })
  }

  override close(): void {
    // A cursor that has failed sends no second sync, yet waits for the reply to one.
    if (this.#failed) void this.#replies.then(() => this.emit('readyForQuery'))
  }

  /** The server counts only the rows of the last page. */
  #tag(result: Result, rows: number): string {
    return tagOf(result.columns.length > 0 ? { ...result, rowsAffected: rows } : result, this.#sql)
  }

  #reply(step: (answer: Answer) => unknown): void {
    this.#replies = this.#replies.then(async (answer) => {
      try {
        if (answer && !this.#failed) await step(answer)
      } catch (failure) {
        this.#fail(failure)
      }
      return answer
    })
  }

  #fail(failure: unknown): undefined {
    this.#failed = true
    this.#cursor.handleError(failure, this)
  }
}
