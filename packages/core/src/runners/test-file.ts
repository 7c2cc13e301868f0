import type { Engine } from '../cache/engine.js'
import { LOADING } from '../model/recording.js'
import type { ScopeOptions } from '../model/settings.js'
import type { Scope } from '../scope/scope.js'
import type { GroupReport, ScopeGroup } from '../scope/scope-group.js'
import { optionsOf, whileLoading } from './project.js'

/** A file or a describe block. */
export interface Block {
  /** The full title, with which the names of its scopes begin. */
  readonly title: string
  readonly options: ScopeOptions
}

/** Starts the scope of a test, or of a block's hooks, once for each try. */
export type Opener = () => Scope

export interface TestFileOptions {
  /** In `auto`, records from the start, whatever the file holds. `false` promises a second attempt. */
  readonly live?: boolean | undefined
  /** A digest of the file's code. In `auto`, one that has changed records from its start. */
  readonly source?: string | undefined
}

export interface TestFileReport extends GroupReport {
  /** The scopes that have a recording and no test. */
  readonly unused: readonly string[]
}

/** Names the scopes of one test file, the same way under every runner, and stores them together. */
export class TestFile {
  readonly engine: Engine
  readonly #file: string
  readonly #root: string
  readonly #options: TestFileOptions
  readonly #declared = new Set<string>()
  readonly #kept = new Set<string>()
  #opened: { readonly group: ScopeGroup; readonly scopes: Engine['scopes'] } | undefined
  #loading: Scope | undefined
  #unused: readonly string[] = []
  #over = false

  /** `project` tells apart the projects that run one file, each in its own way. */
  constructor(engine: Engine, file: string, project?: string, options: TestFileOptions = {}) {
    this.engine = engine
    this.#file = file
    this.#root = project ? `${file} [${project}]` : file
    this.#options = options
  }

  /** Whether a replay has missed in `auto`, so that the file has to run again, live. */
  get missed(): boolean {
    return this.#group.missed && !this.#options.live
  }

  /**
   * Starts the scope for loading the file, if it is repeatable: fixtures are often made at import. Call it again after
   * the options have changed.
   */
  load(options: ScopeOptions = {}): void {
    whileLoading((later) => this.load(later))
    const { settings, scopes } = this.engine
    if (this.#loading?.isOpen && this.#opened?.scopes === scopes) {
      const { loose, sequential, volatile, onSeed } = settings
      const isNew = onSeed !== this.#loading.settings.onSeed
      Object.assign(this.#loading.settings, { loose, sequential, volatile, onSeed })
      if (isNew) scopes.seed(this.#loading)
      return
    }
    if (!(options.repeatable ?? settings.repeatable)) return
    const group = this.#group
    const { mode } = settings
    const isLive = mode === 'record' || (mode === 'auto' && group.reasonToRecord(true) !== undefined)
    // A file that was recorded without one has what it ran while loading outside any scope.
    if (!isLive && !group.clock) return
    this.#loading = scopes.open(group.head, { repeatable: true }, { group, setsUp: `${this.#root} > ` })
  }

  async loaded(): Promise<void> {
    whileLoading(undefined)
    try {
      if (this.#loading?.isOpen) await this.#loading.end(false)
    } finally {
      if (this.engine.settings.mode === 'offline') this.#group.checkSchema()
    }
    // Here, no time limit of a test or hook is running.
    if (this.#group.isBoundForDatabase) await this.engine.warmUp()
  }

  /** `declared` is the runner's own object for the block. The file's block has no parent. */
  block(declared: object, parent?: Block, title?: string): Block {
    const options = { ...parent?.options, ...optionsOf(declared) }
    return { title: parent ? `${parent.title} > ${title}` : this.#root, options }
  }

  /** Declare tests in the order of the source, since equal titles are numbered. */
  test(block: Block, title: string): Opener {
    const scope = this.#name(`${block.title} > ${title}`)
    return () => this.engine.scopes.open({ scope, file: this.#file }, block.options, { group: this.#group })
  }

  /** Keeps the recordings of a block whose tests the runner does not declare, since it is skipped. */
  keep(block: Block): void {
    for (const { scope } of this.#group.ids) if (scope.startsWith(`${block.title} > `)) this.#kept.add(scope)
  }

  hooks(block: Block, kind: 'beforeAll' | 'afterAll' | 'beforeAll clean-up'): Opener {
    const scope = this.#name(`${block.title} > (${kind})`)
    const setsUp = kind === 'beforeAll' ? `${block.title} > ` : scope
    return () => this.engine.scopes.open({ scope, file: this.#file }, block.options, { group: this.#group, setsUp })
  }

  /** Saves. Unless it was `filtered`, a file that ran live drops the recordings of tests that it no longer declares. */
  finish({ filtered }: { readonly filtered: boolean }): void {
    if (!this.#over) {
      const group = this.#group
      const declared = new Set([...this.#declared, ...this.#kept])
      group.finish(filtered ? undefined : declared)
      const undeclared = filtered ? [] : group.ids.filter(({ scope }) => !declared.has(scope))
      this.#unused = undeclared.filter((id) => group.read(id)).map(({ scope }) => scope)
      this.abandon()
    }
    this.engine.autosave.save()
  }

  /** Ends the file, and stores nothing more of it. */
  abandon(): void {
    this.#over = true
    whileLoading(undefined)
    if (this.#loading?.isOpen) this.#loading.end(true).catch(() => {})
    this.#opened?.scopes.endGroup(this.#opened.group)
  }

  report(): TestFileReport {
    return { ...this.#group.report, unused: this.#unused }
  }

  /** A set-up file may configure the cache anew after this was made. */
  get #group(): ScopeGroup {
    const { scopes } = this.engine
    if (this.#opened?.scopes !== scopes) {
      const head = { scope: this.#root + LOADING, file: this.#file }
      this.#opened = { scopes, group: scopes.openGroup({ ...this.#options, head, prefix: `${this.#root} > ` }) }
    }
    return this.#opened.group
  }

  #name(title: string): string {
    let name = title
    for (let count = 2; this.#declared.has(name) || name === this.#root + LOADING; count++) name = `${title} #${count}`
    this.#declared.add(name)
    return name
  }
}
