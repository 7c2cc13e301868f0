export default {
  test: {
    globals: true,
    globalSetup: ['test/generate-prisma.js'],
    setupFiles: ['test/setup-vitest.js'],
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
}
