import { FileError } from '../model/errors.js'
import { documentStarts, headingLength, isMarker } from './boundaries.js'
import { Document } from './document.js'
import { decode, type Encoding, encode } from './encoding.js'
import { nameOf } from './format/contents.js'
import { type Lump, lumpsOf, stretchesOf } from './stretches.js'

const LF = 0x0a

/** Says that only one test file's documents matter, and the keys that they may be written under. */
export interface Focus {
  readonly testFile: string
  readonly keys: readonly string[]
}

export interface Edits {
  /** The new text of each scope or section, by key; `undefined` removes it. */
  readonly written: ReadonlyMap<string, string | undefined>
  /** Documents with no key to remove, and to add at the end. */
  readonly removed?: ReadonlySet<Document>
  readonly appended?: readonly string[]
  readonly heading?: string | undefined
}

/** The bytes of a mocks file at one moment, cut into documents. Throws if any damage shows without parsing them. */
export class Snapshot {
  readonly path: string
  readonly raw: Buffer
  readonly documents: readonly Document[]
  /** The comments that open the file, which stay there whatever becomes of the first document. */
  readonly heading: Buffer
  readonly #encoding: Encoding
  readonly #parts: readonly (Document | Lump)[]
  readonly #byKey = new Map<string, Document>()

  /** With a `focus`, other test files' documents are passed over unseen, and an edit leaves them as they are. */
  constructor(path: string, raw: Buffer, focus?: Focus) {
    const { bytes, encoding } = decode(raw, path)
    const origin = { path, bytes }
    const first = headingLength(bytes)
    const whole = { start: first, end: bytes.length, isForeign: false }
    this.path = path
    this.raw = raw
    this.#encoding = encoding
    this.heading = bytes.subarray(0, first)
    this.#parts = (focus ? stretchesOf(bytes, focus.testFile, first) : [whole]).flatMap(({ start, end, isForeign }) => {
      if (isForeign) return lumpsOf(bytes.subarray(start, end), focus?.keys ?? [])
      const starts = documentStarts(bytes.subarray(start, end)).map((offset) => start + offset)
      return starts.map((own, index) => new Document(origin, own, starts[index + 1] ?? end))
    })
    this.documents = this.#parts.filter((part) => part instanceof Document)
    for (const document of this.documents) {
      if (document.key === undefined) continue
      const twin = this.#byKey.get(document.key)
      if (twin) {
        const cause = `The ${nameOf(document.subject)} is also at line ${twin.line}. Delete one of the two documents.`
        throw new FileError(`${path}:${document.line}: ${cause}`)
      }
      this.#byKey.set(document.key, document)
    }
  }

  find(key: string): Document | undefined {
    return this.#byKey.get(key)
  }

  /** The file with some documents replaced, added in their sorted place, or removed. Every other byte stays. */
  edit({ written, removed, appended = [], heading }: Edits): readonly Buffer[] {
    const added = [...written.keys()].filter((key) => written.get(key) && !this.#byKey.has(key)).sort()
    const parts = [heading === undefined ? this.heading : this.#bytesOf(heading)].filter(({ length }) => length > 0)
    let empty = true
    const append = (part: Buffer, marked = true): void => {
      if (parts.length > 0 && parts.at(-1)?.at(-1) !== LF) parts.push(this.#bytesOf('\n'))
      if (!marked && !empty) parts.push(this.#bytesOf('---\n'))
      parts.push(part)
      empty = false
    }
    let next = 0
    const addBefore = (key?: string): void => {
      for (; next < added.length && (key === undefined || (added[next] as string) < key); next++) {
        append(this.#bytesOf(written.get(added[next] as string) as string))
      }
    }
    for (const [index, part] of this.#parts.entries()) {
      const { key, bytes } = part
      if (key !== undefined) addBefore(key)
      if (!(part instanceof Document)) append(bytes)
      else if (key !== undefined && written.has(key)) {
        const text = written.get(key)
        if (text) append(this.#bytesOf(text))
      } else if (!removed?.has(part)) append(bytes, index > 0 || isMarker(bytes, 0))
    }
    addBefore()
    for (const text of appended) append(this.#bytesOf(text))
    return encode(parts, this.#encoding)
  }

  #bytesOf(text: string): Buffer {
    return Buffer.from(this.#encoding.newline === '\r\n' ? text.replace(/\r?\n/g, '\r\n') : text)
  }
}
