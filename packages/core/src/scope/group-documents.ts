import type { Store } from '../file/store.js'
import { today } from '../model/real-sources.js'
import type { RecordedScope, Recording, ScopeFacts, ScopeId } from '../model/recording.js'
import { shapeOfRecording } from '../replay/recording-index.js'

/** What a head says of its whole group. */
export type GroupFacts = Pick<ScopeFacts, 'schema' | 'source' | 'outdated'>

/** The documents that a group has in the store. `head` and `ids` are as the run found them. */
export class GroupDocuments {
  readonly head: RecordedScope | undefined
  /** The head of a test file is not among them. */
  readonly ids: readonly ScopeId[]
  readonly #store: Store
  readonly #headId: ScopeId
  readonly #prefix: string | undefined
  #constants: Recording[] | undefined

  /** `prefix` is how the names of a test file's scopes begin. */
  constructor(store: Store, head: ScopeId, prefix: string | undefined) {
    this.#store = store
    this.#headId = head
    this.#prefix = prefix
    this.head = store.scope(head)
    this.ids = prefix === undefined && this.head ? [head] : this.#members()
  }

  get isNew(): boolean {
    return !this.head && this.ids.length === 0
  }

  /** Its recordings of constant reads. A health check that comes on a timer lands in another test on every run. */
  get constants(): readonly Recording[] {
    this.#constants ??= [this.#headId, ...this.ids]
      .flatMap((id) => this.#store.scope(id)?.recordings ?? [])
      .filter((recording) => shapeOfRecording(recording).constant && !recording.answer.error && !recording.abandoned)
    return this.#constants
  }

  /** Makes the next run in `auto` a live one, in which these scopes are replaced. */
  markOutdated(missed: Iterable<ScopeId>): void {
    for (const id of [...missed, this.#headId]) {
      const old = this.#store.scope(id) ?? (id === this.#headId ? { ...id, recordings: [] } : undefined)
      if (old) this.#store.put({ ...old, outdated: true })
    }
  }

  /** Gives a document the head's digest as its own, so that a new one on the head does not vouch for it. */
  leaveOnItsSchema(recorded: RecordedScope): RecordedScope {
    if (recorded.schema || recorded.recordings.length === 0) return recorded
    const left = { ...recorded, schema: this.head?.schema }
    this.#store.put(left)
    return left
  }

  /** Puts the facts on the present head, or removes that if there is nothing left for it to speak for. */
  updateHead(head: RecordedScope | undefined, facts: GroupFacts): void {
    const isEmpty = this.#prefix === undefined ? !head : !head?.recordings.length && this.#members().length === 0
    const isSame = head?.schema === facts.schema && head?.source === facts.source && !head?.outdated === !facts.outdated
    if (isEmpty) this.#store.remove(this.#headId)
    else if (!isSame) this.#store.put({ ...(head ?? { ...this.#headId, recorded: today(), recordings: [] }), ...facts })
  }

  #members(): ScopeId[] {
    const prefix = this.#prefix
    if (prefix === undefined) return []
    const { scope: head, file } = this.#headId
    return this.#store.scopes(file).filter(({ scope }) => scope.startsWith(prefix) && scope !== head)
  }
}
