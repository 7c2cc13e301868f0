// Vitest's global set-up: generates a Prisma client for each dialect, unless it is up to date. It needs no network.
import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'

const require = createRequire(import.meta.url)
const { version } = require('@prisma/client/package.json')
const providers = { sqlite: 'sqlite', postgres: 'postgresql', mysql: 'mysql' }

export const clientFolder = (dialect) => new URL(`../prisma/generated/${dialect}/`, import.meta.url)

export default function generateClients() {
  const models = readFileSync(new URL('../prisma/models.prisma', import.meta.url), 'utf8')
  for (const [dialect, provider] of Object.entries(providers)) {
    const schema = `// Prisma ${version}
generator client {
  provider   = "prisma-client-js"
  engineType = "client"
  output     = "client"
}

datasource db {
  provider = "${provider}"
  ${version.startsWith('6.') ? 'url = env("DATABASE_URL")' : ''}
}

${models}`
    const folder = clientFolder(dialect)
    const done = new URL('done', folder)
    if (existsSync(done) && readFileSync(done, 'utf8') === schema) continue
    rmSync(folder, { recursive: true, force: true })
    mkdirSync(folder, { recursive: true })
    writeFileSync(new URL('schema.prisma', folder), schema)
    execFileSync(process.execPath, [require.resolve('prisma/build/index.js'), 'generate', '--schema=schema.prisma'], {
      cwd: fileURLToPath(folder),
      // The command would check for updates, and download engines that a driver adapter does not use.
      env: {
        ...process.env,
        CHECKPOINT_DISABLE: '1',
        PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
        PRISMA_QUERY_ENGINE_LIBRARY: process.execPath,
      },
      stdio: 'pipe',
    })
    writeFileSync(done, schema)
  }
}
