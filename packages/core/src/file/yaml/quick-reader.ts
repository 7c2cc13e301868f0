import { IRREGULAR, LineReader } from './line-reader.js'
import { isPlain } from './scalars.js'
import { bare, MAX_DEPTH, type Mapping, type Node } from './tree.js'

const KEY = /[A-Za-z]{1,32}:(?: |$)/y
const BLOCK = /^\|(2?)(-?)$/

/**
 * Reads the subset of YAML that the writer emits, with comments and blank lines, many times faster than `yaml`.
 * Gives `undefined` for anything else.
 */
export function readQuickly(text: string): Node | undefined {
  return unlessIrregular(() => new QuickReader(text).read())
}

/** The same for the value of one `key: value` line. */
export function readLineQuickly(line: string): Node | undefined {
  return unlessIrregular(() => readInline(line, line.indexOf(': ') + 2))
}

function unlessIrregular(read: () => Node): Node | undefined {
  try {
    return read()
  } catch (error) {
    if (error === IRREGULAR) return undefined
    throw error
  }
}

/** The value that fills the rest of a line. Throws `IRREGULAR`. */
export function readInline(line: string, start: number): Node {
  const first = line[start]
  if (first === '[' || first === '"' || first === "'" || first === '{') return new LineReader(line, start).read()
  const text = line.slice(start)
  return isPlain(text) ? bare(text) : new LineReader(line, start).read()
}

/** Throws `IRREGULAR` at a carriage return that is not part of a line break. */
export function withLineFeeds(text: string): string {
  if (!text.includes('\r')) return text
  if (/\r(?!\n)/.test(text)) throw IRREGULAR
  return text.replaceAll('\r\n', '\n')
}

function indentOf(line: string): number {
  let indent = 0
  while (indent < line.length && line.charCodeAt(indent) === 0x20) indent++
  return indent
}

class QuickReader {
  readonly #lines: string[]
  #at = -1
  #line = ''
  /** Of the current line; -1 at the end. */
  #indent = -1

  constructor(text: string) {
    this.#lines = withLineFeeds(text).split('\n')
  }

  read(): Node {
    this.#advance()
    if (this.#line === '---') this.#advance()
    const node = this.#indent < 0 ? null : this.#mapping(0)
    if (this.#indent >= 0) throw IRREGULAR
    return node
  }

  /** Moves to the next line that is neither blank nor a comment. */
  #advance(): void {
    while (++this.#at < this.#lines.length) {
      this.#line = this.#lines[this.#at] as string
      this.#indent = indentOf(this.#line)
      if (this.#indent < this.#line.length && this.#line[this.#indent] !== '#') return
    }
    this.#line = ''
    this.#indent = -1
  }

  #mapping(indent: number): Mapping {
    if (indent > MAX_DEPTH) throw IRREGULAR
    const entries: Mapping = new Map()
    do {
      KEY.lastIndex = indent
      if (!KEY.test(this.#line)) throw IRREGULAR
      const colon = this.#line.indexOf(':', indent)
      const key = this.#line.slice(indent, colon)
      if (entries.has(key)) throw IRREGULAR
      entries.set(key, this.#value(colon + 2, indent))
    } while (this.#indent === indent)
    return entries
  }

  #value(start: number, indent: number): Node {
    if (start > this.#line.length) return this.#list(indent)
    return this.#line[start] === '|' ? this.#block(this.#line.slice(start), indent + 2) : this.#inline(start)
  }

  #list(parent: number): Node[] {
    this.#advance()
    const indent = this.#indent
    if (indent <= parent) throw IRREGULAR
    const items: Node[] = []
    do {
      if (!this.#line.startsWith('- ', indent)) throw IRREGULAR
      KEY.lastIndex = indent + 2
      items.push(KEY.test(this.#line) ? this.#mapping(indent + 2) : this.#inline(indent + 2))
    } while (this.#indent === indent)
    return items
  }

  #inline(start: number): Node {
    const node = readInline(this.#line, start)
    this.#advance()
    return node
  }

  #block(header: string, indent: number): string {
    const [matched, stated, strip] = BLOCK.exec(header) ?? []
    if (!matched) throw IRREGULAR
    const lines: string[] = []
    for (; this.#at + 1 < this.#lines.length; this.#at++) {
      const line = this.#lines[this.#at + 1] as string
      if (line !== '' && indentOf(line) < indent) break
      lines.push(line.slice(indent))
    }
    while (lines.at(-1) === '') lines.pop()
    const text = lines.join('\n')
    // Parsers differ over a last line of white space, and an unstated indentation is that of the first line.
    if (!lines.at(-1)?.trim() || (!stated && /^\s/.test(text))) throw IRREGULAR
    this.#advance()
    return strip ? text : `${text}\n`
  }
}
