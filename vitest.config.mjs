import { defineConfig } from 'vitest/config'

/** These pack and install the package, which takes minutes. They run in `pnpm test:all`, or when named. */
const SLOW = ['test/packaging/install.test.ts', 'test/packaging/no-server.test.ts']
const unnamed = SLOW.filter((path) => !process.argv.some((filter) => filter.includes('/') && path.includes(filter)))

export default defineConfig(({ mode }) => ({
  test: {
    include: ['packages/*/src/**/*.test.ts', 'test/**/*.test.ts'],
    exclude: ['**/node_modules/**', '**/fixtures/**', ...(mode === 'all' ? [] : unnamed)],
    // The built package runs as users get it, not through Vite.
    server: { deps: { external: [/\/dist\//] } },
    globalSetup: ['left-out', 'folders', 'servers', 'prisma-clients'].map((name) => `test/support/${name}.mjs`),
    // By default a core is left free, which on two cores doubles the time.
    maxWorkers: '100%',
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
}))
