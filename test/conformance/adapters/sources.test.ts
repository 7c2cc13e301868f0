import { expect, onTestFinished, test } from 'vitest'
import { query } from '../../support/databases.mjs'
import { temporaryFolder } from '../../support/folders.mjs'
import { installedPostgres, startPostgres } from '../../support/own-postgres.mjs'
import { runProgram } from '../../support/programs.mjs'
import { lanes as all } from '../lanes.mjs'
import { schema } from '../schema.mjs'
import { seeded } from './fixture.mjs'

const program = new URL('./sources.mjs', import.meta.url)
const NAMES = ['first', 'second', 'own client']
const served = all.filter(({ driver }) => driver !== 'pglite')

/** Only the recording connects, and in replay another scope is the first to use each client. */
async function expectSameSamples(given) {
  const lanes = given.map((lane) => ({ ...lane, mockDir: temporaryFolder() }))
  const recorded = await runProgram(program, { lanes, mode: 'auto', names: NAMES })
  const replayed = await runProgram(program, { lanes, mode: 'offline', names: NAMES.toReversed() }, { offline: true })
  for (const { title } of lanes) {
    for (const name of NAMES) {
      expect.soft(recorded[title][name], `${title}, ${name}`).toEqual(Array(6).fill(expect.any(String)))
      expect.soft(replayed[title][name], `${title}, ${name}`).toEqual(recorded[title][name])
    }
  }
}

test('no ORM, wrapper or driver shifts the clock or the random values of a repeatable scope', async () => {
  const lanes = []
  for (const lane of served) lanes.push({ ...lane, url: (await seeded(lane.dialect)).url })
  await expectSameSamples(lanes)
})

test.runIf(installedPostgres())('nor does the nonce with which a Postgres driver logs in', async () => {
  const { url, stop } = await startPostgres(installedPostgres(), { password: 'secret' })
  onTestFinished(stop)
  await query('postgres', url, schema('postgres').join(';'))
  await expectSameSamples(served.filter(({ dialect }) => dialect === 'postgres').map((lane) => ({ ...lane, url })))
})
