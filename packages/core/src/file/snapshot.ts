import { FileError } from '../model/errors.js'
import { Document } from './document.js'
import { decode, type Encoding, encode } from './encoding.js'
import { nameOf } from './format/contents.js'

const [LF, HASH, PERCENT] = [0x0a, 0x23, 0x25]
const MARKER = Buffer.from('\n---')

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
  readonly #byKey = new Map<string, Document>()

  constructor(path: string, raw: Buffer) {
    const { bytes, encoding } = decode(raw, path)
    const origin = { path, bytes }
    const starts = documentStarts(bytes)
    this.path = path
    this.raw = raw
    this.#encoding = encoding
    this.heading = bytes.subarray(0, starts[0] ?? bytes.length)
    this.documents = starts.map((start, index) => new Document(origin, start, starts[index + 1] ?? bytes.length))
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
    for (const [index, document] of this.documents.entries()) {
      const { key, bytes } = document
      if (key !== undefined) addBefore(key)
      if (key !== undefined && written.has(key)) {
        const text = written.get(key)
        if (text) append(this.#bytesOf(text))
      } else if (!removed?.has(document)) append(bytes, index > 0 || isMarker(bytes, 0))
    }
    addBefore()
    for (const text of appended) append(this.#bytesOf(text))
    return encode(parts, this.#encoding)
  }

  #bytesOf(text: string): Buffer {
    return Buffer.from(this.#encoding.newline === '\r\n' ? text.replace(/\r?\n/g, '\r\n') : text)
  }
}

/** `---` at the start of a line begins a document, wherever it stands: YAML lets no scalar hold such a line. */
function isMarker(bytes: Buffer, at: number): boolean {
  return bytes[at] === 0x2d && bytes[at + 1] === 0x2d && bytes[at + 2] === 0x2d && (bytes[at + 3] ?? LF) <= 0x20
}

/** The comments and directives directly above a `---` go with the document that it begins. */
function documentStarts(bytes: Buffer): number[] {
  const first = headingLength(bytes)
  if (first === bytes.length) return []
  const starts = [first]
  for (let at = bytes.indexOf(MARKER, first); at >= 0; at = bytes.indexOf(MARKER, at + 1)) {
    if (!isMarker(bytes, at + 1)) continue
    let start = at + 1
    while (start > first + 1) {
      const above = bytes.lastIndexOf(LF, start - 2) + 1
      if (bytes[above] !== HASH && bytes[above] !== PERCENT) break
      start = above
    }
    starts.push(start)
  }
  return starts
}

function headingLength(bytes: Buffer): number {
  let at = 0
  while (at < bytes.length) {
    const end = bytes.indexOf(LF, at) + 1 || bytes.length
    if (!/^(?:%|[ \t]*(?:#|\r?\n|$))/.test(bytes.toString('latin1', at, end))) break
    at = end
  }
  return at
}
