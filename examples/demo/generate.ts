// Generates the demo's Prisma client.
import { execFileSync } from 'node:child_process'
import { createRequire } from 'node:module'

execFileSync(process.execPath, [createRequire(import.meta.url).resolve('prisma/build/index.js'), 'generate'], {
  cwd: new URL('.', import.meta.url),
  // Left to itself, Prisma would check for updates and download an engine that only migrations use.
  env: { ...process.env, CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: process.execPath },
  stdio: 'pipe',
})
