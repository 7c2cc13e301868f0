// Reads the clock and the random sources between the statements of repeatable scopes.
import { randomBytes, randomUUID } from 'node:crypto'
import { createCache } from 'sql-cache'
import { openOrm } from '../../support/orms.mjs'
import { program } from '../../support/programs.mjs'

async function sampled({ raw, transaction }) {
  const samples = []
  const sample = () => samples.push([Math.random(), randomUUID(), randomBytes(4).toString('hex'), Date.now()].join(' '))
  const steps = [
    () => raw('select name from users where id = ?', [1]),
    () => transaction(({ raw }) => raw('update users set name = ? where id = 2', [samples.at(-1)])),
    () => Promise.all([1, 2, 3].map((id) => raw('select email from users where id = ?', [id]))),
    () => new Promise((resolve) => setTimeout(resolve, 5)),
    () => raw('select missing from users').catch(() => {}),
  ]
  sample()
  for (const step of steps) await step().then(sample)
  return samples
}

program(async ({ lanes, mode, names }) => {
  const outcomes = {}
  for (const { title, orm, dialect, driver, settings, url, mockDir } of lanes) {
    const cache = createCache({ mockDir, mode, repeatable: true })
    const open = () => openOrm(orm, dialect, url, cache, { driver, settings })
    const shared = await open()
    async function withOwnClient() {
      const own = await open()
      const samples = await sampled(own).finally(own.close)
      // Closing a real client moves no clock either.
      return samples.with(-1, `${samples.at(-1)} ${Date.now()}`)
    }
    outcomes[title] = {}
    for (const name of names) {
      const work = name === 'own client' ? withOwnClient : () => sampled(shared)
      outcomes[title][name] = await cache.scope(name, work).catch((error) => error.message)
    }
    await shared.close()
    await cache.close()
  }
  return outcomes
})
