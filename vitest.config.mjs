import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'
import { SlowestFirst } from './test/support/slowest-first.mjs'

/** These take half a minute or more each. They run in `pnpm test:all`, or when named. */
const SLOW = [
  'matching/soundness',
  'packaging/install',
  'packaging/no-server',
  'runners/daily-loop',
  'runners/embedded-start',
  'runners/interception',
  'runners/own-database',
  'shop/bugs',
  'shop/replay',
].map((name) => `test/${name}.test.ts`)
const unnamed = SLOW.filter((path) => !process.argv.some((filter) => filter.includes('/') && path.includes(filter)))

export default defineConfig(({ mode }) => ({
  test: {
    include: ['packages/*/src/**/*.test.ts', 'test/**/*.test.ts'],
    exclude: ['**/node_modules/**', '**/fixtures/**', ...(mode === 'all' ? [] : unnamed)],
    // The built package runs as users get it, not through Vite.
    server: { deps: { external: [/\/dist\//] } },
    globalSetup: ['left-out', 'folders', 'servers', 'prisma-clients'].map((name) => `test/support/${name}.mjs`),
    // By default a core is left free, which on two cores doubles the time. The one more fills in while others wait.
    maxWorkers: availableParallelism() + 1,
    sequence: { sequencer: SlowestFirst },
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
}))
