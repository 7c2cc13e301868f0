import { FileError } from '../errors.js'
import { LimitError } from '../limits.js'
import { lineAt } from './encoding.js'
import { type Contents, keyOf, type Subject } from './format/contents.js'
import { readContents, readSubject } from './format/read.js'
import { BadYaml, FullReader } from './yaml/full-reader.js'
import { readQuickly } from './yaml/quick-reader.js'
import { Fault, isMapping } from './yaml/tree.js'

/** The file that a document is part of. */
export interface Origin {
  readonly path: string
  readonly bytes: Buffer
}

/** The keys before the recordings, as the writer lays them out. */
const HEAD =
  /^---\r?\nversion: sql-cache\/v2\r?\n((?:scope|section): .+\r?\n(?:file: .+\r?\n)?)(?:recorded: .+\r?\n)?(?:dialect: .+\r?\n)?recordings:\r?\n(?= {2}- )/m
const UNINDENTED = /\n[^ \r\n#]/g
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

  constructor(origin: Origin, start: number, end: number) {
    this.#origin = origin
    this.start = start
    this.end = end
    this.subject = this.#skim() ?? this.#parseNow()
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
    return this.#lineOf(Math.max(0, this.text.search(/^(?:scope|section|version):/m)))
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
    return this.#contents?.recordings.length ?? this.#latin1().match(RECORDING)?.length ?? 0
  }

  // Latin-1 is the cheapest way to search bytes with a RegExp.
  #latin1(): string {
    return this.#origin.bytes.toString('latin1', this.start, this.end)
  }

  /** The subject, if the document begins as the writer's do and no later line could belong to anything else. */
  #skim(): Subject | undefined {
    const text = this.#latin1()
    const head = HEAD.exec(text)
    if (!head) return undefined
    UNINDENTED.lastIndex = head.index + head[0].length
    if (UNINDENTED.test(text)) return undefined
    const names = head[1] as string
    const fields = readQuickly(/[\x80-\xff]/.test(names) ? Buffer.from(names, 'latin1').toString() : names)
    try {
      return isMapping(fields) ? readSubject(fields) : undefined
    } catch {
      // Parsing it whole finds the fault again, with its line.
      return undefined
    }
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
      const tree = readQuickly(text)
      if (tree !== undefined) return readContents(tree)
      reader = new FullReader(text)
      return readContents(reader.read())
    } catch (error) {
      if (error instanceof BadYaml) {
        throw new (error.pastLimit ? LimitError : FileError)(this.#locate(error.offset, error.message))
      }
      if (!(error instanceof Fault)) throw error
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
