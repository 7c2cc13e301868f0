import { readdirSync } from 'node:fs'
import { basename } from 'node:path'
import { defineConfig } from 'tsdown'

const adapters = ['knex', 'prisma', 'drizzle', 'kysely']
const entries = 'packages/core/src/entries'

/** Each takes the files that it matches and all that they import, unless an earlier one has. */
const chunks = {
  // Node's hooks thread and Jest's loader need nothing else.
  rewriting: /interception[\\/](?:modules|esm-hooks)\.ts$/,
  // Each test file is a new process, which loads one file in two thirds of the time that the same code takes as twenty.
  core: /(?:one-line[\\/]worker|runners[\\/]test-file|interception[\\/]node-loaders)\.ts$/,
}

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
  outputOptions: { codeSplitting: { groups: Object.entries(chunks).map(([name, test]) => ({ name, test })) } },
  treeshake: { moduleSideEffects: false },
  // Only the workspace's own code is bundled.
  deps: { neverBundle: (id) => /^[@a-z]/.test(id) && !/^(@sql-cache|@oxc-project|packages)\//.test(id) },
  // Jest needs CommonJS.
  checks: { legacyCjs: false, pluginTimings: false },
  logLevel: 'warn',
})
