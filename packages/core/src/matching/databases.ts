import type { Recording } from '../model/recording.js'
import type { IssuedStatement } from './issued-statement.js'

const POSITION = /^client \d+ of (\d+)$/

/** Names a client whose address is not known, by when it was made among the others of that kind. */
export function positionLabel(position: number, count: number): string {
  return `client ${position} of ${count}`
}

/** Whether a statement's labels tell its database from another, and so are worth recording. */
export function isOneOfSeveral({ addresses }: IssuedStatement): boolean {
  return addresses.length > 1 || POSITION.test(addresses[0] ?? '')
}

/** Knows which database of this run each recorded one is. */
export class Databases {
  readonly #ties = new Map<string, string>()

  /** Learns from a match that is being used. */
  tie(recording: Recording, statement: IssuedStatement): void {
    const [then, now] = [recording.addresses?.[0], statement.addresses[0]]
    if (then && now && !POSITION.test(then) && !POSITION.test(now)) this.#ties.set(then, now)
  }

  /** Says that a statement goes to another database than the recorded one, where that is certain. */
  difference({ addresses = [] }: Recording, statement: IssuedStatement): string | undefined {
    const [then, now] = [addresses[0], statement.addresses[0]]
    if (then === undefined || now === undefined || then === now) return undefined
    const [countThen, countNow] = [POSITION.exec(then)?.[1], POSITION.exec(now)?.[1]]
    if (countThen ?? countNow) {
      if (countThen !== countNow) return undefined
      return `It was recorded on ${then}, and is now sent through ${now}, counted in the order in which they were made.`
    }
    // Names may change between runs. Only one that both runs know, or that this run has tied to another, is certain.
    const tied = [...this.#ties].some(([old, current]) => (old === then) !== (current === now))
    const certain = tied || statement.addresses.includes(then) || addresses.includes(now)
    return certain ? `It was recorded on the database "${then}", and is now sent to "${now}".` : undefined
  }
}
