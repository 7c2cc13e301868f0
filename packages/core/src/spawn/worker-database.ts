import type { Flow } from '../model/flow.js'
import type { Provider } from '../record/database.js'
import type { DatabaseAddress } from './locate.js'
import { atOnce, inTurn, plan, type SpawnOptions } from './plan.js'

export interface WorkerDatabase extends Required<Provider> {
  readonly address: DatabaseAddress
  /** May be set until the database is created, so that a set-up file can add it and keep the address. */
  migrate: SpawnOptions['migrate']
}

const databases = new Map<string, WorkerDatabase>()

/**
 * The database that this process or thread has for these settings. It serves one test file after another, and is
 * dropped only at the end, since an application's idle connections would raise errors.
 */
export function workerDatabase(settings: Omit<SpawnOptions, 'migrate'>): WorkerDatabase {
  const key = JSON.stringify(settings)
  const database = databases.get(key) ?? planDatabase(settings)
  databases.set(key, database)
  return database
}

function planDatabase(settings: SpawnOptions): WorkerDatabase {
  const { address, throwaway } = plan({ ...settings, migrate: (address) => database.migrate?.(address) })
  const run = address.dialect === 'sqlite' ? atOnce : inTurn()
  // An earlier file may have created it, and left its rows.
  function* createClean(): Flow<void> {
    yield* throwaway.reset()
    yield* throwaway.create()
  }
  let started = false
  const database: WorkerDatabase = {
    address,
    migrate: undefined,
    get isCold() {
      return !started && settings.embedded === true
    },
    create() {
      started = true
      return run(createClean())
    },
    reset: () => run(throwaway.reset()),
  }
  return database
}
