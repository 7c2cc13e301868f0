import type { Engine } from '../cache/engine.js'
import type { ScopeOptions } from '../model/settings.js'
import type { Scope } from '../scope/scope.js'
import { optionsOf } from './project.js'

/** A file or a describe block. */
export interface Block {
  /** The full title, with which the names of its scopes begin. */
  readonly title: string
  readonly options: ScopeOptions
}

/** Starts the scope of a test, or of a block's hooks, once for each try. */
export type Opener = () => Scope

/** Names the scopes of one test file, the same way under every runner. */
export class TestFile {
  readonly engine: Engine
  readonly #file: string
  readonly #root: string
  readonly #declared = new Set<string>()

  /** `project` tells apart the projects that run one file, each in its own way. */
  constructor(engine: Engine, file: string, project?: string) {
    this.engine = engine
    this.#file = file
    this.#root = project ? `${file} [${project}]` : file
  }

  /** `declared` is the runner's own object for the block. The file's block has no parent. */
  block(declared: object, parent?: Block, title?: string): Block {
    const options = { ...parent?.options, ...optionsOf(declared) }
    return { title: parent ? `${parent.title} > ${title}` : this.#root, options }
  }

  /** Declare tests in the order of the source, since equal titles are numbered. */
  test(block: Block, title: string): Opener {
    const scope = this.#name(`${block.title} > ${title}`)
    return () => this.engine.scopes.open({ scope, file: this.#file }, block.options)
  }

  hooks(block: Block, kind: 'beforeAll' | 'afterAll' | 'beforeAll clean-up'): Opener {
    const scope = this.#name(`${block.title} > (${kind})`)
    const setsUp = kind === 'beforeAll' ? `${block.title} > ` : scope
    return () => this.engine.scopes.open({ scope, file: this.#file }, block.options, setsUp)
  }

  /** Saves. With `prune`, it first drops the recordings of tests that the file no longer declares. */
  finish(prune: boolean): void {
    const { store, settings, autosave } = this.engine
    if (prune && settings.mode === 'record') {
      for (const id of store.scopes(this.#file)) {
        if (id.scope.startsWith(`${this.#root} > `) && !this.#declared.has(id.scope)) store.remove(id)
      }
    }
    autosave.save()
  }

  #name(title: string): string {
    let name = title
    for (let count = 2; this.#declared.has(name); count++) name = `${title} #${count}`
    this.#declared.add(name)
    return name
  }
}
