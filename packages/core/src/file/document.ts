import { FileError } from '../model/errors.js'
import { LIMITS, LimitError } from '../model/limits.js'
import { lineAt } from './encoding.js'
import { type Contents, keyOf, type Subject } from './format/contents.js'
import { skim } from './format/head.js'
import { readContents } from './format/read.js'
import { readByTemplate } from './format/read-by-template.js'
import { BadYaml, FullReader } from './yaml/full-reader.js'
import { readQuickly } from './yaml/quick-reader.js'
import { Fault } from './yaml/tree.js'

/** The file that a document is part of. */
export interface Origin {
  readonly path: string
  readonly bytes: Buffer
}

const CONFLICT = /^(?:<{7}|={7}|>{7}|\|{7})(?: |\r?$)/m
const RECORDING = /\n {2}- /g

/** One YAML document of a mocks file. Its recordings are parsed when they are asked for. */
export class Document {
  readonly start: number
  readonly end: number
  readonly subject: Subject
  readonly key: string | undefined
  readonly #origin: Origin
  /** Kept only where the subject could not be told without it. */
  #contents: Contents | undefined
  #count: number | undefined

  constructor(origin: Origin, start: number, end: number) {
    this.#origin = origin
    this.start = start
    this.end = end
    this.subject = skim(origin.bytes, start, end) ?? this.#parseNow()
    this.key = keyOf(this.subject)
  }

  get bytes(): Buffer {
    return this.#origin.bytes.subarray(this.start, this.end)
  }

  get text(): string {
    return this.#origin.bytes.toString('utf8', this.start, this.end)
  }

  /** The line that names it. */
  get line(): number {
    return this.#lineOf(Math.max(0, this.text.search(/^(?:scope|section):/m)))
  }

  /** Its text as it could stand anywhere in any file: with a `---`, and with line feeds. */
  get portable(): string {
    const text = this.text.replaceAll('\r\n', '\n')
    return `${/^---(?:\s|$)/m.test(text) ? '' : '---\n'}${text}${text.endsWith('\n') ? '' : '\n'}`
  }

  /** A newly written document, under the comments that introduce this one above and below its `---`. */
  replacedBy(written: string): string {
    const [, above = '', below = ''] = /^((?:#.*\n)*)(?:---\n((?:#.*\n)*))?/.exec(this.portable) ?? []
    return `${above}---\n${below}${written.slice('---\n'.length)}`
  }

  read(): Contents {
    return this.#contents ?? this.#parse()
  }

  count(): number {
    this.#count ??= this.#contents?.recordings.length ?? this.bytes.toString('latin1').match(RECORDING)?.length ?? 0
    return this.#count
  }

  #parseNow(): Subject {
    const conflict = this.text.search(CONFLICT)
    if (conflict >= 0) {
      const cure = 'Keep one side, or let git merge this file: see `sql-cache merge --help`.'
      throw new FileError(this.#locate(conflict, `This is a conflict marker. ${cure}`))
    }
    this.#contents = this.#parse()
    return this.#contents.subject
  }

  #parse(): Contents {
    const text = this.text
    let reader: FullReader | undefined
    try {
      const contents = readByTemplate(text)
      if (contents) return contents
      const tree = readQuickly(text)
      if (tree !== undefined) return readContents(tree)
      reader = new FullReader(text)
      return readContents(reader.read())
    } catch (error) {
      if (error instanceof BadYaml) {
        throw new (error.pastLimit ? LimitError : FileError)(this.#locate(error.offset, error.message))
      }
      if (!(error instanceof Fault)) throw error
      if (text.length > LIMITS.handWritten) {
        // Only the full parser knows where a node stands.
        const path = error.path.map((step) => (typeof step === 'number' ? `item ${step + 1}` : step)).join(', ')
        throw new FileError(this.#locate(0, `In this document, at ${path || 'the top'}: ${error.message}`))
      }
      throw new FileError(this.#locate((reader ?? new FullReader(text)).offsetOf(error.path), error.message))
    }
  }

  #locate(offset: number, message: string): string {
    return `${this.#origin.path}:${this.#lineOf(offset)}: ${message}`
  }

  #lineOf(offset: number): number {
    return lineAt(this.#origin.bytes, this.start + Buffer.byteLength(this.text.slice(0, offset)))
  }
}
