import { EventEmitter } from 'node:events'
import { markWrapped } from '../../wrapped.js'

/** An object that inherits all from `real`, its class included, but for `members` and its own listeners. */
export function facade<T extends EventEmitter>(real: T, members: object): T {
  return Object.defineProperties(
    markWrapped(Object.assign(Object.create(real), new EventEmitter())),
    Object.getOwnPropertyDescriptors(members),
  )
}
