import { readExcerpt, readFile } from './disk.js'
import { Snapshot } from './snapshot.js'

/** What has been read of a mocks file: just what one test file needs, until anything else is asked for. */
export class View {
  readonly #path: string
  #snapshot: Snapshot | undefined
  #testFile: string | undefined

  constructor(path: string, testFile: string | undefined) {
    this.#path = path
    this.#testFile = testFile
  }

  /** Set while the documents of all other test files are left out. */
  get testFile(): string | undefined {
    return this.#testFile
  }

  /** Asks about one test file's scopes, or without one about any. */
  ask<T>(testFile: string | undefined, read: (snapshot: Snapshot) => T): T {
    if (this.#testFile !== undefined) {
      try {
        if (testFile === this.#testFile) {
          this.#snapshot ??= new Snapshot(this.#path, readExcerpt(this.#path, testFile))
          return read(this.#snapshot)
        }
      } catch {
        // Only the whole file can tell the line of the damage.
      }
      this.#snapshot = this.#testFile = undefined
    }
    this.#snapshot ??= new Snapshot(this.#path, readFile(this.#path))
    return read(this.#snapshot)
  }

  /** Asks about documents that belong to no test file, which are never left out. */
  askShared<T>(read: (snapshot: Snapshot) => T): T {
    return this.ask(this.#testFile, read)
  }
}
