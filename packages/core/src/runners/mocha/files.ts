import type { Engine } from '../../cache/engine.js'
import { GLOBAL_SET_UP } from '../../model/recording.js'
import { holdOutput, liveFiles, relaunch } from '../one-line/relaunch.js'
import { digestSource } from '../one-line/source-digest.js'
import { nameOf } from '../project.js'
import { TestFile } from '../test-file.js'

/** Each file's digest at its last run in this process. */
const digests = new Map<string, string>()

/** Watch mode has no second attempt, so there a file that has been edited records from its start. */
function wasEdited(path: string): boolean {
  const [before, now] = [digests.get(path), digestSource([path])]
  digests.set(path, now)
  return before !== undefined && before !== now
}

/**
 * The test files of one run. They share a process, so what one does as it loads or in a hook at the root, such as
 * running migrations, is set-up for all. No file may record on a database that has not seen that set-up.
 */
export class MochaFiles {
  readonly all: Map<string, TestFile> = new Map()
  /** What this process is. Only the command of a single run can start again. */
  role: 'command' | 'watcher' | 'worker' = 'command'
  readonly #engine: Engine
  /** The files whose set-up for all has sent statements. */
  readonly #shared = new Set<string>()
  readonly #missedInWorkers = new Set<string>()
  #stopGuarding: (() => void) | undefined
  #running: string | undefined
  #muted = false
  #relaunched = false

  constructor(engine: Engine) {
    this.#engine = engine
  }

  /** The file that is now to run something. */
  enter(path: string | undefined): TestFile {
    this.#running = this.#nameOf(path)
    return this.at(path)
  }

  at(path: string | undefined): TestFile {
    const name = this.#nameOf(path)
    let file = this.all.get(name)
    if (!file) {
      const live =
        this.role === 'watcher' ? (path !== undefined && wasEdited(path)) || undefined : liveFiles.includes(name)
      file = new TestFile(this.#engine, name, undefined, { live })
      this.all.set(name, file)
    }
    return file
  }

  /** Starts the loading of a file. Call the result when it is over. */
  load(path: string | undefined): (failed: boolean) => Promise<void> {
    const [file, ended] = [this.enter(path), this.share(path)]
    file.load()
    return async (failed) => {
      try {
        if (failed) file.abandon()
        else await file.loaded()
      } finally {
        ended()
        this.relaunchIfMissed()
      }
    }
  }

  /** Starts a piece of set-up for all files. Call the result when it is over. */
  share(path: string | undefined): () => void {
    const { counters } = this.#engine
    const { hits, databaseHits } = counters
    return () => {
      const live = counters.databaseHits > databaseHits
      if (!live && counters.hits === hits) return
      this.#shared.add(this.#nameOf(path))
      if (live || !this.#canRelaunch) return
      this.#stopGuarding ??= this.#engine.hooks.add({
        onDatabaseHit: () => this.#relaunch([this.#running ?? GLOBAL_SET_UP]),
      })
    }
  }

  noteMissInWorker(path: string | undefined): void {
    const name = this.#nameOf(path)
    if (!liveFiles.includes(name)) this.#missedInWorkers.add(name)
    this.muteIfMissed()
  }

  /** From the first miss on, the run only finds out which other files miss, and says nothing. */
  muteIfMissed(): void {
    if (this.#muted || this.#missed().length === 0) return
    this.#announce()
    holdOutput()
    this.#muted = true
  }

  relaunchIfMissed(): void {
    if (this.#missed().length > 0) this.#relaunch([])
  }

  /** Stores the files. Those that have just recorded will then replay, should another have to run again. */
  finish(wasFiltered: (file: TestFile) => boolean): void {
    this.#stopGuarding?.()
    const again = this.#missed().length > 0 ? [...this.#missed(), ...this.#shared, ...liveFiles] : []
    for (const [name, file] of this.all) if (!again.includes(name)) file.finish({ filtered: wasFiltered(file) })
    this.relaunchIfMissed()
  }

  get #canRelaunch(): boolean {
    return this.role === 'command' && !this.#relaunched && this.#engine.settings.mode === 'auto'
  }

  /** No path is given for the loading of `--require`d files, global fixtures, and `mochaHooks`. */
  #nameOf(path: string | undefined): string {
    return path ? nameOf(path, this.#engine.settings.root) : GLOBAL_SET_UP
  }

  #missed(): string[] {
    if (!this.#canRelaunch) return []
    return [...this.#missedInWorkers, ...[...this.all].flatMap(([name, file]) => (file.missed ? name : []))]
  }

  #relaunch(recording: readonly string[]): void {
    const wanted = [...this.#missed(), ...recording, ...this.#shared]
    // Each attempt has more files live than the last, so there is an end to them.
    if (wanted.every((name) => liveFiles.includes(name))) return
    if (!this.#muted) this.#announce()
    for (const file of this.all.values()) file.abandon()
    this.#relaunched = true
    relaunch([...new Set([...liveFiles, ...wanted])])
  }

  #announce(): void {
    process.stderr.write('\nsql-cache: a test file has to be recorded, so the run starts again.\n')
  }
}
