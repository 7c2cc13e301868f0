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
  try {
    return new QuickReader(text).read()
  } catch (error) {
    if (error === IRREGULAR) return undefined
    throw error
  }
}

/** The value of a key, where it is all on the key's line. */
export function readInline(line: string, start: number): Node {
  const first = line[start]
  if (first === '[' || first === '"' || first === "'" || first === '{') return new LineReader(line, start).read()
  const text = line.slice(start)
  return isPlain(text) ? bare(text) : new LineReader(line, start).read()
}

function indentOf(line: string): number {
  let indent = 0
  while (line.charCodeAt(indent) === 0x20) indent++
  return indent
}

class QuickReader {
  readonly #lines: string[]
  #at = -1
  #line = ''
  /** Of the current line; -1 at the end. */
  #indent = -1

  constructor(text: string) {
    const unified = text.includes('\r') ? text.replaceAll('\r\n', '\n') : text
    if (unified.includes('\r')) throw IRREGULAR
    this.#lines = unified.split('\n')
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
      const line = this.#line
      KEY.lastIndex = indent
      if (!KEY.test(line)) throw IRREGULAR
      const colon = line.indexOf(':', indent)
      const key = line.slice(indent, colon)
      if (entries.has(key)) throw IRREGULAR
      if (colon + 1 === line.length) entries.set(key, this.#list(indent))
      else if (line[colon + 2] === '|') entries.set(key, this.#block(line.slice(colon + 2), indent + 2))
      else entries.set(key, this.#inline(colon + 2))
    } while (this.#indent === indent)
    return entries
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
