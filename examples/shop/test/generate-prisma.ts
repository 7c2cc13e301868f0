import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dialect } from './database.ts'

// An application runs `prisma generate` once. This one runs on two dialects, and needs a client for each.
const cwd = new URL(`../generated/${dialect}/`, import.meta.url)

if (!existsSync(new URL('client', cwd))) {
  mkdirSync(cwd, { recursive: true })
  const schema = readFileSync(new URL('../schema.prisma', import.meta.url), 'utf8')
  writeFileSync(new URL('schema.prisma', cwd), dialect === 'mysql' ? schema.replace('postgresql', 'mysql') : schema)
  const prisma = createRequire(import.meta.url).resolve('prisma/build/index.js')
  // Prisma would otherwise download an engine that only migrations use.
  const env = { ...process.env, CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: process.execPath }
  execFileSync(process.execPath, [prisma, 'generate'], { cwd, env })
}
