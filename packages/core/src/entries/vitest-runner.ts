import { extend, type RunnerClass } from '../runners/vitest/runner.js'
import { defaultRunner } from '../runners/vitest-internals.js'

/** `extend` serves a project that has a runner of its own. */
const Runner: RunnerClass & { extend: typeof extend } = Object.assign(extend(defaultRunner() as RunnerClass), {
  extend,
})

export default Runner
