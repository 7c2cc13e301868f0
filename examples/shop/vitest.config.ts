import { sqlCache } from 'sql-cache/vitest/config'
import { defineConfig } from 'vitest/config'
import './test/generate-prisma.ts'

export default defineConfig({
  plugins: [sqlCache({ schema: ['sql'] })],
  test: { testTimeout: 60_000, hookTimeout: 60_000 },
})
