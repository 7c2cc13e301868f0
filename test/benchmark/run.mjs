// pnpm benchmark [--runs 5] [section...]. docs/performance.md explains the method.
import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import makeFolder from '../support/folders.mjs'
import generateClients from '../support/prisma-clients.mjs'
import startServers from '../support/servers.mjs'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string', default: '5' } },
})
const runs = Number(values.runs)

process.on('exit', makeFolder())
generateClients()
const stopServers = await startServers()

try {
  // Imported late, since it reads the server's address.
  const { sections } = await import('./sections.mjs')
  const names = positionals.length > 0 ? positionals : Object.keys(sections)
  if (!(runs >= 1) || names.some((name) => !Object.hasOwn(sections, name))) {
    throw new Error(`Usage: pnpm benchmark [--runs N] [${Object.keys(sections).join('|')}]...`)
  }
  console.log(`Node ${process.versions.node}, ${cpus().length} x ${cpus()[0].model}, medians of ${runs} runs\n`)
  for (const name of names) {
    const [heading, ...rows] = await sections[name](runs)
    for (const row of [heading, heading.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`)
    console.log()
  }
} finally {
  await stopServers?.()
}
