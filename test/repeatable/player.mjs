// Plays generated programs, each in a scope, and returns all that they saw.
import crypto, { randomBytes, randomInt, randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { createCache } from 'sql-cache'
import { openOrm } from '../support/orms.mjs'
import { program } from '../support/programs.mjs'

const draws = {
  fraction: () => Math.random(),
  uuid: () => randomUUID(),
  bytes: () => randomBytes(9).toString('hex'),
  integer: () => randomInt(1_000_000),
  web: () => globalThis.crypto.getRandomValues(new Uint32Array(2)).join(),
  filled: () => crypto.randomFillSync(Buffer.alloc(12)).toString('base64'),
  now: () => Date.now(),
  local: () => new Date().toString(),
}

function stepsOn({ raw, transaction, dialect }, run) {
  const time = (date) => (dialect === 'sqlite' ? date.toISOString() : date)
  const now = dialect === 'sqlite' ? "strftime('%Y-%m-%dT%H:%M:%fZ', 'now')" : 'current_timestamp(3)'
  async function write(raw, { draw, size }) {
    const row = [randomUUID(), run, `${draws[draw]()}`, time(new Date(Date.now() + size))]
    await raw(`insert into events (id, run, note, at, seen) values (?, ?, ?, ?, ${now})`, row)
    return row
  }
  return {
    draw: ({ draw }) => draws[draw](),
    write: (step) => write(raw, step),
    touch: () => raw(`update events set seen = ${now}, note = upper(note) where run = ?`, [run]),
    read: () => raw('select * from events where run = ? order by id', [run]),
    expired: () => raw('select id from events where run = ? and at <= ? order by at, id', [run, time(new Date())]),
    sleep: ({ size }) => sleep(size).then(Date.now),
    timer: ({ size }) => new Promise((resolve) => setTimeout(() => resolve(Date.now()), size)),
    undone: (step) => transaction(async (tx) => Promise.reject(await write(tx.raw, step))).catch((row) => row),
  }
}

async function play(client, stages) {
  const steps = stepsOn(client, randomUUID())
  async function chain(list) {
    const seen = []
    for (const step of list) seen.push(await steps[step.kind](step), Date.now())
    return seen
  }
  const seen = []
  for (const chains of stages) seen.push(await Promise.all(chains.map(chain)))
  return seen
}

program(async ({ dialect, url, mode, mockDir, programs }) => {
  const cache = createCache({ mode, mockDir, repeatable: true })
  const client = await openOrm('kysely', dialect, url, cache)
  const seen = {}
  for (const [name, stages] of programs) {
    seen[name] = await cache.scope(name, () => play(client, stages)).catch((error) => `${error.message}`)
  }
  await client.close()
  await cache.close()
  return seen
})
