import { headOf, type RecordedScope, type Recording, type ScopeId, type Section } from '../model/recording.js'
import { updateFile } from './disk.js'
import type { Document } from './document.js'
import { type Contents, SECTIONS, scopeKey, sectionKey } from './format/contents.js'
import { writeDocument, writeSection } from './format/write.js'
import { mergeLogs } from './merge-log.js'
import { Snapshot } from './snapshot.js'
import { View } from './view.js'

interface Log {
  /** What was loaded or last saved: a copy, since the cache changes its arrays in place. */
  base: readonly Recording[]
  /** The document that holds exactly `base`. While the disk has it too, there is nothing to merge. */
  source: string | undefined
  recordings: readonly Recording[]
  changed: boolean
}

/** A scope that this process stored. It is kept as text, which takes less memory than its recordings. */
interface Stored {
  readonly id: ScopeId
  readonly text: string
  readonly count: number
}

/** One file as it was first read, with this process's changes over it. */
export class MocksFile {
  readonly path: string
  readonly #view: View
  readonly #onChange: () => void
  /** The scopes that were put; `undefined` for one that was removed. */
  readonly #stored = new Map<string, Stored | undefined>()
  /** Documents to save, by key; `undefined` for one to remove. */
  readonly #unsaved = new Map<string, string | undefined>()
  readonly #logs = new Map<Section, Log>()
  /** A scope is often asked for twice in a row. */
  #last: { readonly document: Document; readonly contents: Contents } | undefined
  #legacy: readonly Document[]
  #legacyRecordings: readonly Recording[] | undefined
  /** The text of each v1 document to remove. */
  readonly #unsavedLegacy = new Set<string>()

  /** `testFile` is the one whose scopes are wanted first. Often no other's ever are. */
  constructor(path: string, onChange: () => void = () => {}, testFile?: string) {
    this.path = path
    this.#onChange = onChange
    this.#view = new View(path, testFile)
    this.#legacy = this.#view.askShared(({ documents }) => documents.filter(({ subject }) => subject.kind === 'v1'))
  }

  scope({ scope, file }: ScopeId): RecordedScope | undefined {
    const read = (snapshot: Snapshot): RecordedScope | undefined => {
      const document = snapshot.find(scopeKey(scope))
      if (document?.subject.kind !== 'scope') return undefined
      if (this.#last?.document !== document) this.#last = { document, contents: document.read() }
      const { subject: _, ...contents } = this.#last.contents
      return { scope, file: document.subject.file, ...contents }
    }
    // A test's name begins with its file, so no other file's document can have it.
    if (!this.#stored.has(scope)) return this.#view.ask(file && scope.startsWith(file) ? file : undefined, read)
    const stored = this.#stored.get(scope)
    return stored && read(new Snapshot(this.path, Buffer.from(stored.text)))
  }

  put(recorded: RecordedScope): void {
    const { scope, file, recordings } = recorded
    const text = writeDocument({ ...recorded, subject: { kind: 'scope', scope, file } })
    // Reading the old one reports damage in it, which must not be overwritten.
    const old = this.scope(recorded)
    const subject = { kind: 'scope', scope, file: old?.file } as const
    if (!old || writeDocument({ ...old, subject }) !== text) this.#unsaved.set(scopeKey(scope), text)
    this.#stored.set(scope, { id: { scope, file }, text, count: recordings.length })
    this.#onChange()
  }

  remove(id: ScopeId): void {
    if (!this.scope(id)) return
    this.#stored.set(id.scope, undefined)
    this.#unsaved.set(scopeKey(id.scope), undefined)
    this.#onChange()
  }

  /** Removes scopes. What is left of their test files is marked to be recorded again, or goes if it has no statement. */
  invalidate(ids: readonly ScopeId[]): void {
    const heads = [...new Set(ids.map(headOf))].flatMap((name) => (name && this.scope({ scope: name })) || [])
    for (const id of ids) this.remove(id)
    for (const head of heads) {
      const left = this.scopes(head.file).filter((id) => headOf(id) === head.scope)
      const { scope, file, schema } = head
      if (left.every((id) => this.scope(id)?.recordings.length === 0)) for (const id of left) this.remove(id)
      else this.put({ ...(this.scope(head) ?? { scope, file, schema, recordings: [] }), outdated: true })
    }
  }

  /** Of one test file, or all. */
  scopes(testFile?: string): ScopeId[] {
    const untouched = this.#untouchedScopes(testFile).map(({ subject }) => subject as ScopeId)
    return [...untouched, ...[...this.#stored.values()].map((stored) => stored?.id)]
      .filter((id): id is ScopeId => id !== undefined && (testFile === undefined || id.file === testFile))
      .map(({ scope, file }) => (file === undefined ? { scope } : { scope, file }))
  }

  section(name: Section): readonly Recording[] {
    return this.#log(name).recordings
  }

  setSection(name: Section, recordings: readonly Recording[]): void {
    const log = this.#log(name)
    log.recordings = recordings
    log.changed = true
    this.#onChange()
  }

  legacy(): readonly Recording[] {
    this.#legacyRecordings ??= this.#legacy.flatMap((document) => document.read().recordings)
    return this.#legacyRecordings
  }

  removeWhere(test: (recording: Recording) => boolean): number {
    let matches = 0
    const spared = (recording: Recording): boolean => !(test(recording) && ++matches)
    const sparesAll = (all: readonly Recording[]): boolean => all.filter(spared).length === all.length
    this.invalidate(this.scopes().filter((id) => !sparesAll(this.scope(id)?.recordings ?? [])))
    for (const name of SECTIONS) {
      const kept = this.section(name).filter(spared)
      if (kept.length < this.section(name).length) this.setSection(name, kept)
    }
    this.#legacy = this.#legacy.filter((document) => {
      if (sparesAll(document.read().recordings)) return true
      this.#unsavedLegacy.add(document.portable.trim())
      this.#legacyRecordings = undefined
      this.#onChange()
      return false
    })
    return matches
  }

  count(): number {
    let count = this.legacy().length
    for (const document of this.#untouchedScopes()) count += document.count()
    for (const stored of this.#stored.values()) count += stored?.count ?? 0
    for (const name of SECTIONS) {
      count +=
        this.#logs.get(name)?.recordings.length ??
        this.#view.askShared((each) => each.find(sectionKey(name))?.count()) ??
        0
    }
    return count
  }

  /** Returns whether the file changed. With nothing to save, it does not touch the disk. */
  save(): boolean {
    const logs = [...this.#logs].filter(([, log]) => log.changed && !sameItems(log.base, log.recordings))
    if (this.#unsaved.size + this.#unsavedLegacy.size + logs.length === 0) return false
    const texts = new Map(logs.map(([name, log]) => [name, writeSection(name, log.recordings)]))
    const saved = updateFile(this.path, (present) => {
      const known = this.#view.askShared((snapshot) => snapshot)
      const { testFile } = this.#view
      const keys = [...this.#unsaved.keys(), ...logs.map(([name]) => sectionKey(name))]
      const focus = testFile === undefined ? undefined : { testFile, keys }
      const disk = present.equals(known.raw) ? known : new Snapshot(this.path, present, focus)
      const written = new Map(this.#unsaved)
      for (const key of written.keys()) {
        // Someone may have edited it since it was read.
        const theirs = disk.find(key)
        if (theirs && theirs.text !== known.find(key)?.text) theirs.read()
      }
      for (const [name, { base, source, recordings }] of logs) {
        const theirs = disk.find(sectionKey(name))
        const merge = (): Recording[] => mergeLogs(base, recordings, theirs?.read().recordings ?? [])
        written.set(sectionKey(name), theirs?.text === source ? texts.get(name) : writeSection(name, merge()))
      }
      for (const [key, text] of written) {
        const theirs = disk.find(key)
        const commented = text && theirs ? theirs.replacedBy(text) : text
        if (commented === theirs?.portable) written.delete(key)
        else written.set(key, commented)
      }
      const removed = new Set(
        disk.documents.filter((each) => each.subject.kind === 'v1' && this.#unsavedLegacy.has(each.portable.trim())),
      )
      return written.size + removed.size > 0 ? disk.edit({ written, removed }) : undefined
    })
    for (const [name, log] of logs) {
      Object.assign(log, { base: [...log.recordings], source: texts.get(name), changed: false })
    }
    this.#unsaved.clear()
    this.#unsavedLegacy.clear()
    return saved
  }

  #untouchedScopes(testFile?: string): Document[] {
    const documents = this.#view.ask(testFile, (snapshot) => snapshot.documents)
    return documents.filter(({ subject }) => subject.kind === 'scope' && !this.#stored.has(subject.scope))
  }

  #log(name: Section): Log {
    let log = this.#logs.get(name)
    if (!log) {
      log = this.#view.askShared((snapshot): Log => {
        const document = snapshot.find(sectionKey(name))
        const base = document?.read().recordings ?? []
        return { base, source: document?.text, recordings: [...base], changed: false }
      })
      this.#logs.set(name, log)
    }
    return log
  }
}

function sameItems(a: readonly Recording[], b: readonly Recording[]): boolean {
  return a.length === b.length && a.every((recording, index) => recording === b[index])
}
