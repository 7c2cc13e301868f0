import { sqlCache } from 'sql-cache/vitest/config'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  plugins: [
    sqlCache({
      database: { dialect: 'postgres', embedded: true, schema: 'prisma/migrations', fixtures: 'prisma/seed.sql' },
    }),
  ],
})
