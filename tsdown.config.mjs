import { readdirSync } from 'node:fs'
import { basename } from 'node:path'
import { defineConfig } from 'tsdown'

const adapters = ['knex', 'prisma', 'drizzle', 'kysely']
const entries = 'packages/core/src/entries'

export default defineConfig({
  entry: {
    index: 'packages/core/src/index.ts',
    ...Object.fromEntries(adapters.map((name) => [name, `packages/${name}/src/index.ts`])),
    ...Object.fromEntries(
      readdirSync(entries)
        // `adapter` is the adapters' way into core, and is not published.
        .filter((file) => file !== 'adapter.ts')
        .map((file) => [basename(file, '.ts'), `${entries}/${file}`]),
    ),
  },
  format: ['esm', 'cjs'],
  target: 'node20.19',
  fixedExtension: true,
  dts: true,
  // An entry point then loads only the drivers that it uses.
  treeshake: { moduleSideEffects: false },
  // Only the workspace's own code is bundled.
  deps: { neverBundle: (id) => /^[@a-z]/.test(id) && !/^(@sql-cache|@oxc-project|packages)\//.test(id) },
  // Jest needs CommonJS.
  checks: { legacyCjs: false, pluginTimings: false },
  logLevel: 'warn',
})
