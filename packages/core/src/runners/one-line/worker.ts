import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { inspect } from 'node:util'
import type { Engine } from '../../cache/engine.js'
import { engineOf } from '../../cache/engine-of.js'
import { interceptDrivers } from '../../interception/intercept.js'
import { realFiles as fs } from '../../model/real-files.js'
import { detectSchema } from '../../schema/detect.js'
import { ADD_OPTIONS, defaultMode, type ProjectEngine, type Run, refuseIfUsed, resumeLoading } from '../project.js'
import { type Load, pathsOf, provideDatabase } from './database.js'
import { checkSetupOptions, type SetupOptions } from './options.js'

/**
 * Readies a process, a thread or a sandbox of Jest for tests. Every one-line set-up comes through here, and `configure`
 * then adds to its options.
 */
export function configureWorker(run: Run, first: SetupOptions, load: Load = createRequire(import.meta.url)): Engine {
  const engine: ProjectEngine = engineOf()
  let current = first
  let withdraw = apply(engine, run, first, load)
  engine[ADD_OPTIONS] = (more: SetupOptions) => {
    checkSetupOptions('configure', more)
    const database = more.database ? { ...current.database, ...more.database } : current.database
    const next = { ...current, ...more, database }
    // A worker that is not isolated runs the set-up files again for each test file.
    if (inspect(next, { depth: 4 }) === inspect({ ...current, database: current.database }, { depth: 4 })) return
    refuseIfUsed(engine)
    withdraw?.()
    withdraw = apply(engine, run, next, load)
    current = next
    resumeLoading()
  }
  return engine
}

/** The result withdraws the worker's database. */
function apply(engine: Engine, run: Run, given: SetupOptions, load: Load): (() => void) | undefined {
  const { intercept = true, database, repeatable = true, schema = schemaOf(given, run.root), ...options } = given
  interceptDrivers(intercept)
  engine.configure({ ...options, repeatable, schema }, defaultMode(run), run.root)
  return database && provideDatabase(engine, database, run.root, load)
}

function schemaOf({ database }: SetupOptions, root: string): string[] {
  const folders = new Set([root, packageAround(root) ?? root])
  const found = [...folders].flatMap((folder) => detectSchema(folder).map((path) => resolve(folder, path)))
  return [...found, ...pathsOf(database?.schema, root), ...pathsOf(database?.fixtures, root)]
}

/** A runner's root is often `src` or `test`, with the migrations beside it. */
function packageAround(folder: string): string | undefined {
  if (fs.existsSync(join(folder, 'package.json'))) return folder
  return dirname(folder) === folder ? undefined : packageAround(dirname(folder))
}
