import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['packages/*/src/**/*.test.ts', 'test/**/*.test.ts'],
    exclude: ['**/node_modules/**', '**/fixtures/**'],
    // The built package runs as users get it, not through Vite.
    server: { deps: { external: [/\/dist\//] } },
    globalSetup: ['test/support/folders.mjs', 'test/support/servers.mjs', 'test/support/prisma-clients.mjs'],
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
})
