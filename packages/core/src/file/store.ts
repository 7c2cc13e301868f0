import { join } from 'node:path'
import type { RecordedScope, Recording, ScopeId, Section } from '../model/recording.js'
import { MocksFile } from './mocks-file.js'
import { MAIN_FILE, pathFor, perFilePaths } from './paths.js'

export type Layout = 'single' | 'per-file'

export interface StoreOptions {
  /** An absolute path. */
  readonly mockDir: string
  readonly layout: Layout
}

/** The recordings in a mock folder. Each file is read at its first use, and throws at every use if it cannot be. */
export class Store {
  readonly #mockDir: string
  readonly #layout: Layout
  readonly #mainPath: string
  readonly #files = new Map<string, MocksFile>()
  readonly #onChange: () => void
  #searched = false

  /** `onChange` is called whenever there is something new to save. */
  constructor({ mockDir, layout }: StoreOptions, onChange: () => void = () => {}) {
    this.#onChange = onChange
    this.#mockDir = mockDir
    this.#layout = layout
    this.#mainPath = join(mockDir, MAIN_FILE)
  }

  /** Where a test file's scopes live. Sections, and scopes with no file, are in mocks.yaml. */
  pathOf(file?: string): string {
    return file === undefined || this.#layout === 'single' ? this.#mainPath : pathFor(this.#mockDir, file)
  }

  /** Only the last one asked for is kept parsed, so that finished tests' recordings do not stay in memory. */
  scope(id: ScopeId): RecordedScope | undefined {
    const [home, former] = this.#homesOf(id.file)
    return home.scope(id) ?? former?.scope(id)
  }

  /** A scope with no recordings, and no fact but its time, has no document. */
  put(recorded: RecordedScope): void {
    const [home, former] = this.#homesOf(recorded.file)
    const { recordings, seed, schema, source, outdated, unrecordable } = recorded
    if (recordings.length > 0 || seed || schema || source || outdated || unrecordable) home.put(recorded)
    else home.remove(recorded)
    former?.remove(recorded)
  }

  remove(id: ScopeId): void {
    for (const home of this.#homesOf(id.file)) home.remove(id)
  }

  /** The scopes of one test file, or of the whole folder. Parses no recordings. */
  scopes(file?: string): ScopeId[] {
    return (file === undefined ? this.#all() : this.#homesOf(file)).flatMap((each) => each.scopes(file))
  }

  /** The same array, with the same objects, until it is replaced by `setSection` or `removeWhere`. */
  section(name: Section): readonly Recording[] {
    return this.#open(this.#mainPath).section(name)
  }

  /** The array is not read until the next save. */
  setSection(name: Section, recordings: readonly Recording[]): void {
    this.#open(this.#mainPath).setSection(name, recordings)
  }

  /** The Go library's recordings, in the file's order. */
  legacy(): readonly Recording[] {
    return this.#open(this.#mainPath).legacy()
  }

  /**
   * Returns how many recordings matched. A scope that holds one is removed whole: what follows a removed write cannot
   * be trusted without it, and an earlier twin of a removed read would repeat in its place.
   */
  removeWhere(test: (recording: Recording) => boolean): number {
    return this.#all().reduce((sum, file) => sum + file.removeWhere(test), 0)
  }

  count(): number {
    return this.#all().reduce((sum, file) => sum + file.count(), 0)
  }

  /** Returns the paths that it wrote. Changes that could not be saved are kept for the next try. */
  save(): string[] {
    const written: string[] = []
    const failures: unknown[] = []
    for (const [path, file] of this.#files) {
      try {
        if (file.save()) written.push(path)
      } catch (error) {
        failures.push(error)
      }
    }
    if (failures.length > 0) throw failures[0]
    return written
  }

  /** Scopes that were recorded before a switch to `per-file` replay from mocks.yaml until they are recorded again. */
  #homesOf(file: string | undefined): [MocksFile, ...MocksFile[]] {
    const path = this.pathOf(file)
    return path === this.#mainPath ? [this.#open(path, file)] : [this.#open(path), this.#open(this.#mainPath, file)]
  }

  #all(): MocksFile[] {
    this.#open(this.#mainPath)
    if (this.#layout === 'per-file' && !this.#searched) {
      for (const path of perFilePaths(this.#mockDir)) this.#open(path)
      this.#searched = true
    }
    return [...this.#files.values()]
  }

  #open(path: string, testFile?: string): MocksFile {
    const file = this.#files.get(path) ?? new MocksFile(path, this.#onChange, testFile)
    this.#files.set(path, file)
    return file
  }
}
