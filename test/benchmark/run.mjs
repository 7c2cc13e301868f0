// pnpm benchmark [--runs 3] [--files 15] [section...]. docs/performance.md explains the method.
import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import makeFolder from '../support/folders.mjs'
import generateClients from '../support/prisma-clients.mjs'
import startServers from '../support/servers.mjs'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string', default: '3' }, files: { type: 'string', multiple: true } },
})
const runs = Number(values.runs)
const files = values.files?.map(Number)

process.on('exit', makeFolder())
generateClients()
const stopServers = await startServers()

try {
  // Imported late, since it reads the server's address.
  const { headline, sections } = await import('./sections.mjs')
  const names = positionals.length > 0 ? positionals : Object.keys(headline)
  const isCount = (value) => Number.isInteger(value) && value >= 1
  if (![runs, ...(files ?? [])].every(isCount) || names.some((name) => !Object.hasOwn(sections, name))) {
    throw new Error(`Usage: pnpm benchmark [--runs N] [--files N] [${Object.keys(sections).join('|')}]...`)
  }
  console.log(`Node ${process.versions.node}, ${cpus().length} x ${cpus()[0].model}, medians of ${runs} runs\n`)
  for (const name of names) {
    const [heading, ...rows] = await sections[name]({ runs, files })
    for (const row of [heading, heading.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`)
    console.log()
  }
} finally {
  await stopServers?.()
}
