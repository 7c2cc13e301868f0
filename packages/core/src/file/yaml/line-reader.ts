import { bare, MAX_DEPTH, type Mapping, type Node } from './tree.js'

/** Thrown at anything outside the writer's subset of YAML, whether or not it is good YAML. */
export const IRREGULAR: unique symbol = Symbol('irregular')

const WORD = /-?[\w$.][\w$.+-]*/y
const KEY = /([A-Za-z_$][\w$]*): /y

const [SPACE, QUOTE, APOSTROPHE, COMMA, BACKSLASH] = [0x20, 0x22, 0x27, 0x2c, 0x5c]
const [LIST, LIST_END, MAPPING, MAPPING_END] = [0x5b, 0x5d, 0x7b, 0x7d]

/** Reads a value that fills the rest of a line: JSON, with bare words and single quotes too. */
export class LineReader {
  readonly #line: string
  #at: number

  constructor(line: string, start: number) {
    this.#line = line
    this.#at = start
  }

  read(): Node {
    const node = this.#value(0)
    if (this.#at < this.#line.length && !/^ +(?:#|$)/.test(this.#line.slice(this.#at))) throw IRREGULAR
    return node
  }

  #value(depth: number): Node {
    if (depth > MAX_DEPTH) throw IRREGULAR
    switch (this.#line.charCodeAt(this.#at)) {
      case QUOTE:
        return this.#doubleQuoted()
      case APOSTROPHE:
        return this.#singleQuoted()
      case LIST:
        return this.#list(depth + 1)
      case MAPPING:
        return this.#mapping(depth + 1)
    }
    const start = this.#at
    WORD.lastIndex = start
    if (!WORD.test(this.#line)) throw IRREGULAR
    this.#at = WORD.lastIndex
    return bare(this.#line.slice(start, this.#at))
  }

  #list(depth: number): Node[] {
    const items: Node[] = []
    this.#at++
    if (this.#take(LIST_END)) return items
    do items.push(this.#value(depth))
    while (this.#more(LIST_END))
    return items
  }

  #mapping(depth: number): Mapping {
    const entries: Mapping = new Map()
    this.#at++
    if (this.#take(MAPPING_END)) return entries
    do {
      const key = this.#key()
      if (entries.has(key)) throw IRREGULAR
      entries.set(key, this.#value(depth))
    } while (this.#more(MAPPING_END))
    return entries
  }

  #key(): string {
    KEY.lastIndex = this.#at
    const word = KEY.exec(this.#line)?.[1]
    if (word !== undefined) {
      this.#at = KEY.lastIndex
      return word
    }
    const key = this.#value(MAX_DEPTH)
    if (typeof key !== 'string' || !this.#line.startsWith(': ', this.#at)) throw IRREGULAR
    this.#at += 2
    return key
  }

  /** Steps over what follows an item, and tells whether another comes. */
  #more(end: number): boolean {
    if (this.#take(COMMA)) {
      this.#skipSpaces()
      return true
    }
    if (this.#take(end)) return false
    throw IRREGULAR
  }

  #take(code: number): boolean {
    this.#skipSpaces()
    if (this.#line.charCodeAt(this.#at) !== code) return false
    this.#at++
    return true
  }

  #skipSpaces(): void {
    while (this.#line.charCodeAt(this.#at) === SPACE) this.#at++
  }

  #doubleQuoted(): string {
    const line = this.#line
    const start = this.#at
    let escaped = false
    let end = start + 1
    for (let code = line.charCodeAt(end); code !== QUOTE; code = line.charCodeAt(++end)) {
      if (end >= line.length) throw IRREGULAR
      if (code !== BACKSLASH) continue
      escaped = true
      end++
    }
    this.#at = end + 1
    if (!escaped) return line.slice(start + 1, end)
    try {
      return JSON.parse(line.slice(start, end + 1))
    } catch {
      // YAML has more escapes than JSON.
      throw IRREGULAR
    }
  }

  #singleQuoted(): string {
    const line = this.#line
    const start = this.#at + 1
    let end = line.indexOf("'", start)
    while (end >= 0 && line.charCodeAt(end + 1) === APOSTROPHE) end = line.indexOf("'", end + 2)
    if (end < 0) throw IRREGULAR
    this.#at = end + 1
    return line.slice(start, end).replaceAll("''", "'")
  }
}
