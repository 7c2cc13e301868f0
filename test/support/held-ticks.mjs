/** Holds back `process.nextTick`, as Jest's fake timers do. The result lets the callbacks go: some are vitest's own. */
export function holdTicks() {
  const { nextTick } = process
  const held = []
  process.nextTick = (...args) => void held.push(args)
  return () => {
    process.nextTick = nextTick
    for (const args of held) nextTick(...args)
  }
}
