import { execFileSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { dirname } from 'node:path'
import { fileURLToPath } from 'node:url'
import { createDatabase } from '../support/databases.mjs'
import { schemas } from './workload.mjs'

const program = fileURLToPath(new URL('./job.mjs', import.meta.url))

/** Runs a job in a fresh process. One that reaches Postgres gets a fresh database, and a recording an empty folder. */
export async function measure(job) {
  const isLive = job.backend === 'recording' || job.backend === 'postgres'
  const database = isLive ? await createDatabase('postgres', schemas.postgres) : undefined
  if (job.backend === 'recording') rmSync(job.mockDir, { recursive: true, force: true })
  try {
    // Away from the repository's faker, which a repeatable scope would load.
    const cwd = dirname(job.mockDir)
    return JSON.parse(
      execFileSync(process.execPath, [program, JSON.stringify({ ...job, url: database?.url })], { cwd }),
    )
  } finally {
    await database?.drop()
  }
}

/** The median of each figure of each task. The tasks take turns, so that a slow spell touches them all. */
export async function medians(runs, tasks) {
  const samples = Object.fromEntries(Object.keys(tasks).map((name) => [name, []]))
  for (let run = 0; run < runs; run++) {
    for (const [name, task] of Object.entries(tasks)) samples[name].push(await task())
  }
  return mapValues(samples, (all) => mapValues(all[0], (_, figure) => median(all.map((each) => each[figure]))))
}

export function mapValues(object, change) {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]))
}

function median(values) {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}
