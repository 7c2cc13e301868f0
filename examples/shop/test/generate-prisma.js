import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dialect } from './database.js'

// An application runs `prisma generate` once. This one runs on two dialects, and needs a client for each.
export default function generate() {
  const cwd = `generated/${dialect}`
  if (existsSync(`${cwd}/client`)) return
  mkdirSync(cwd, { recursive: true })
  const schema = readFileSync('schema.prisma', 'utf8')
  writeFileSync(`${cwd}/schema.prisma`, dialect === 'mysql' ? schema.replace('postgresql', 'mysql') : schema)
  const prisma = createRequire(import.meta.url).resolve('prisma/build/index.js')
  // Prisma would otherwise download an engine that only migrations use.
  const env = { ...process.env, CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: process.execPath }
  execFileSync(process.execPath, [prisma, 'generate'], { cwd, env })
}
