import { performance } from 'node:perf_hooks'
import { type Flow, wait } from '../model/flow.js'

/** One set of hooks' part in one operation. */
export interface Layer<Ending> {
  before(): unknown
  after(ending: Ending, context: unknown): unknown
}

/** How an operation ended. */
export type Ending<T> = { readonly duration: number } & ({ readonly value: T } | { readonly thrown: unknown })

/**
 * Runs the before hooks in order, then the operation, then the after hooks in reverse. Each layer whose before hook
 * returned gets its after hook, whatever fails in between, so that it can end what it began.
 */
export function* around<T>(layers: readonly Layer<Ending<T>>[], operation: () => Flow<T>): Flow<T> {
  const entered: { layer: Layer<Ending<T>>; context: unknown }[] = []
  let started: number | undefined
  // The module's own `performance`, which fake timers leave alone.
  const elapsed = (): number => (started === undefined ? 0 : performance.now() - started)

  let ending: Ending<T>
  try {
    for (const layer of layers) entered.push({ layer, context: yield* wait(layer.before()) })
    started = performance.now()
    ending = { value: yield* operation(), duration: elapsed() }
  } catch (thrown) {
    ending = { thrown, duration: elapsed() }
  }

  for (const { layer, context } of entered.reverse()) {
    try {
      yield* wait(layer.after(ending, context))
    } catch (thrown) {
      // The first failure is the one that explains the rest.
      if ('value' in ending) ending = { thrown, duration: ending.duration }
    }
  }
  if ('thrown' in ending) throw ending.thrown
  return ending.value
}
