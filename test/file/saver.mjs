// Records scopes and saves after each, perhaps meeting a fault while it writes the file.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import { program } from '../support/programs.mjs'

const NOBODY = 65534

const faults = {
  killed: () => process.kill(process.pid, 'SIGKILL'),
  full() {
    throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' })
  },
  // As another process does when it takes this one for dead.
  evicted: (mockDir) => fs.rmSync(`${mockDir}/mocks.yaml.lock`, { recursive: true }),
}

let nextFault
const { writeFileSync } = fs
fs.writeFileSync = (file, bytes) => {
  const fault = nextFault
  nextFault = undefined
  writeFileSync(file, fault ? bytes.subarray(0, bytes.length / 2) : bytes)
  fault?.()
}

// The package keeps the functions that it finds as it loads.
const { createCache } = await import('sql-cache')
const { ask } = await import('./support.mjs')

program(async ({ mockDir, names, fault }) => {
  const cache = createCache({ mode: 'auto', mockDir })
  // Root may write anywhere.
  const root = fault === 'read-only' && process.geteuid() === 0
  if (root) process.seteuid(NOBODY)
  if (faults[fault]) nextFault = () => faults[fault](mockDir)
  const errors = []
  for (const name of names) {
    cache.populate({ sql: 'select a from t where b = ?', args: [name], columns: ['a'], rows: [[name]] })
    if (!fault) await ask(cache, name, { rows: [[name]] })
    await cache.save().catch(({ code, message }) => errors.push({ code, message }))
  }
  if (fault === 'read-only') {
    if (root) process.seteuid(0)
    const untouched = fs.readFileSync(`${mockDir}/mocks.yaml`, 'utf8')
    fs.chmodSync(mockDir, 0o755)
    return { errors, untouched }
  }
  const loaded = Object.keys(createRequire(import.meta.url).cache)
  return { errors, loadedYaml: loaded.some((path) => /node_modules[\\/]yaml[\\/]/.test(path)) }
})
