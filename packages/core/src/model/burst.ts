// Taken now, before a test can fake it.
const { nextTick } = process

/** Pools hand connections over through both promises and `nextTick`, so a burst outlasts a few rounds of each. */
const ROUNDS = 3

const settled = Promise.resolve()

let current: object | undefined

/**
 * Something that is the same for all code that runs with no timer or I/O in between. Within one burst the order of
 * statements is the program's own. Between two, it may be chance.
 */
export function currentBurst(): object {
  if (!current) {
    current = {}
    endAfter(ROUNDS, current)
  }
  return current
}

/** Says that the event loop has moved on. */
export function endBurst(): void {
  current = undefined
}

function endAfter(rounds: number, burst: object): void {
  if (current !== burst) return
  if (rounds === 0) endBurst()
  else void settled.then(() => nextTick(endAfter, rounds - 1, burst))
}
