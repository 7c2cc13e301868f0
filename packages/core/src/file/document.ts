import { FileError } from '../errors.js'
import { LIMITS, LimitError } from '../limits.js'
import { lineAt } from './encoding.js'
import { type Contents, keyOf, SECTIONS, type Subject } from './format/contents.js'
import { readContents } from './format/read.js'
import { readByTemplate } from './format/read-by-template.js'
import { BadYaml, FullReader } from './yaml/full-reader.js'
import { readLineQuickly, readQuickly } from './yaml/quick-reader.js'
import { Fault, isBare } from './yaml/tree.js'

/** The file that a document is part of. */
export interface Origin {
  readonly path: string
  readonly bytes: Buffer
}

/** The keys before the recordings, as the writer lays them out. */
const HEAD =
  /^(---\r?\nversion: sql-cache\/v2\r?\n)(scope: .+\r?\n(?:file: .+\r?\n)?|section: .+\r?\n)(?:recorded: .+\r?\n)?(?:dialect: .+\r?\n)?recordings:\r?\n(?= {2}- )/m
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
    this.#count ??= this.#contents?.recordings.length ?? this.#latin1().match(RECORDING)?.length ?? 0
    return this.#count
  }

  // Latin-1 is the cheapest way to search bytes with a RegExp.
  #latin1(): string {
    return this.#origin.bytes.toString('latin1', this.start, this.end)
  }

  /** The subject, if the document begins as the writer's do and no later line could belong to anything else. */
  #skim(): Subject | undefined {
    const text = this.#latin1()
    const head = HEAD.exec(text)
    if (!head || !isIndented(text, head.index + head[0].length)) return undefined
    // Decoded afresh: a slice of `text` would keep all of it in memory.
    const start = this.start + head.index + (head[1] as string).length
    const [first = '', second] = this.#origin.bytes
      .toString('utf8', start, start + (head[2] as string).length)
      .split(/\r?\n/)
    const name = textIn(first)
    if (name === undefined) return undefined
    if (first.startsWith('section')) {
      const section = SECTIONS.find((each) => each === name)
      return section && { kind: 'section', section }
    }
    if (!second) return { kind: 'scope', scope: name }
    const file = textIn(second)
    return file === undefined ? undefined : { kind: 'scope', scope: name, file }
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

/** Whether every line from an offset on is indented, blank or a comment. */
function isIndented(text: string, from: number): boolean {
  for (let at = text.indexOf('\n', from) + 1; at > 0 && at < text.length; at = text.indexOf('\n', at) + 1) {
    if (text.charCodeAt(at) !== 0x20 && !'\r\n#'.includes(text.charAt(at))) return false
  }
  return true
}

function textIn(line: string): string | undefined {
  const node = readLineQuickly(line)
  return isBare(node) ? node.text : typeof node === 'string' ? node : undefined
}
