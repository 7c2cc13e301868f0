import { inspect } from 'node:util'
import type { Answer } from '../../../model/answer.js'
import type { Request } from '../../../model/driver.js'
import type { Connection } from './types.js'

const applied = new WeakMap<Connection, Map<string, Answer>>()

/**
 * The set-up statements of one stand-in. A pooled one can have another real connection behind it each time that it is
 * taken, and each of those must see them exactly once.
 */
export class Setups {
  readonly #senders: Request<Connection>['send'][] = []

  /** Gives the function that sends a set-up statement to a real connection, unless that has had it. */
  add(request: Request<Connection>): Request<Connection>['send'] {
    const earlier = [...this.#senders]
    const key = `${earlier.length} ${request.sql} ${inspect(request.args)}`
    const once = async (real: Connection): Promise<Answer> => {
      const answers = applied.get(real) ?? new Map<string, Answer>()
      const answer = answers.get(key) ?? (await request.send(real))
      applied.set(real, answers.set(key, answer))
      return answer
    }
    this.#senders.push(once)
    return async (real) => {
      for (const send of earlier) await send(real)
      return once(real)
    }
  }

  async apply(real: Connection): Promise<void> {
    for (const send of this.#senders) await send(real)
  }
}
