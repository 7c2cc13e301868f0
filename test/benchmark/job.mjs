// One measurement, in a process of its own. The clock starts once the ORM is imported, which every backend needs.
import assert from 'node:assert/strict'
import { backends } from './backends.mjs'
import { manyRows, round } from './workload.mjs'

const job = JSON.parse(process.argv[2])
const { tests, first = 1, rounds = 1, rows, dated, parallel } = job
const { open } = await import(`./orms/${job.orm}.mjs`)

const before = process.memoryUsage.rss() / 2 ** 20
const started = performance.now()
const backend = await backends[job.backend](job)
const store = await open(backend)
const { cache, scope = (_, test) => test() } = backend

async function test(number) {
  if (rows) return store.raw(manyRows(rows))
  if (dated) return store.addEvents(dated, new Date())
  if (parallel) return (await Promise.all(Array.from({ length: parallel }, (_, id) => store.addPost(id, 1, 'Hi'))))[0]
  let last
  for (let index = 0; index < rounds; index++) last = await round(store, number * rounds + index)
  return last
}

let last
for (let number = first; number < first + tests; number++) {
  last = await scope(`test ${number}`, () => test(number))
}
await cache?.close()
const total = performance.now()
const memory = process.resourceUsage().maxRSS / 1024

console.log(JSON.stringify({ time: total - started, total, memory, added: memory - before }))
if (backend.pool || backend.sqlite) assert.equal(last.length, rows ?? dated ?? 1)
await store.close()
process.exit()
