import { createRequire } from 'node:module'
import type * as Yaml from 'yaml'
import { LIMITS, megabytes } from '../../model/limits.js'
import { bare, isMapping, MAX_DEPTH, type Mapping, type Node } from './tree.js'

let loaded: typeof Yaml | undefined

// Loading `yaml` takes longer than replaying most test files.
function yaml(): typeof Yaml {
  loaded ??= createRequire(import.meta.url)('yaml') as typeof Yaml
  return loaded
}

/** Text that cannot be read as YAML, at an offset. */
export class BadYaml extends Error {
  readonly offset: number
  readonly pastLimit: boolean

  constructor(message: string, offset: number, pastLimit = false) {
    super(message)
    this.offset = offset
    this.pastLimit = pastLimit
  }
}

const STANDARD = 'tag:yaml.org,2002:'
const TOO_DEEP = `A value is nested more than ${LIMITS.nesting} levels deep. Write it as text.`

/** Reads any YAML document into the same tree as the quick reader's. */
export class FullReader {
  readonly #root: unknown
  readonly #anchors = new Map<string, { node: Node; size: number; height: number }>()
  #size = 0
  #aliased = 0
  #deepest = 0

  constructor(text: string) {
    if (text.length > LIMITS.handWritten) {
      const message =
        `This document is not laid out as sql-cache writes it, and such a document may hold ` +
        `${megabytes(LIMITS.handWritten)}. Undo the edit, or delete the document and record it again.`
      throw new BadYaml(message, 0, true)
    }
    // The library's own check for repeated keys takes quadratic time.
    const options = { schema: 'failsafe', prettyErrors: false, uniqueKeys: false } as const
    const { contents, errors } = yaml().parseDocument(text, options)
    const [error] = errors
    if (error?.code === 'RESOURCE_EXHAUSTION') throw new BadYaml(TOO_DEEP, error.pos[0], true)
    if (error?.code === 'MULTIPLE_DOCS') throw new BadYaml('A document must begin with a "---" line.', error.pos[0])
    if (error) {
      const hint = /[:-]\u00a0|^ *\u00a0/m.test(text) ? ' It has a no-break space where a space belongs.' : ''
      throw new BadYaml(`This is not valid YAML: ${error.message}.${hint}`, error.pos[0])
    }
    this.#root = contents
  }

  read(): Node {
    return this.#convert(this.#root as Yaml.ParsedNode | null, 0)
  }

  /** Where a path leads in the text, or as near as it gets. */
  offsetOf(path: readonly (string | number)[]): number {
    const { isMap, isScalar, isSeq } = yaml()
    let node = this.#root
    let offset = startOf(node)
    for (const step of path) {
      const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && key.source === step) : undefined
      node = isSeq(node) ? node.items[Number(step)] : pair?.value
      if (node === undefined) break
      offset = startOf(pair?.key ?? node)
    }
    return offset
  }

  #convert(source: Yaml.ParsedNode | null, depth: number): Node {
    if (source === null) return null
    if (yaml().isAlias(source)) return this.#alias(source, depth)
    if (depth > MAX_DEPTH) throw new BadYaml(TOO_DEEP, startOf(source), true)
    const [size, deepest] = [this.#size, this.#deepest]
    this.#deepest = depth
    this.#size += 4
    let node: Node
    if (yaml().isScalar(source)) node = this.#scalar(source)
    else if (yaml().isMap(source)) node = this.#mapping(source, depth + 1)
    else node = source.items.map((item) => this.#convert(item as Yaml.ParsedNode, depth + 1))
    if (source.anchor)
      this.#anchors.set(source.anchor, { node, size: this.#size - size, height: this.#deepest - depth })
    this.#deepest = Math.max(deepest, this.#deepest)
    return node
  }

  #alias(alias: Yaml.Alias, depth: number): Node {
    const anchor = this.#anchors.get(alias.source)
    if (!anchor) throw new BadYaml(`No anchor &${alias.source} ends before this alias in its document.`, startOf(alias))
    this.#size += anchor.size
    this.#aliased += anchor.size
    this.#deepest = Math.max(this.#deepest, depth + anchor.height)
    if (this.#deepest > MAX_DEPTH) throw new BadYaml(TOO_DEEP, startOf(alias), true)
    if (this.#aliased <= LIMITS.aliases) return anchor.node
    const message = `Aliases add more than ${megabytes(LIMITS.aliases)} to this document. Use fewer of them.`
    throw new BadYaml(message, startOf(alias), true)
  }

  #scalar(scalar: Yaml.Scalar.Parsed): Node {
    const { source: text, tag, type } = scalar
    this.#size += text.length
    if (tag === undefined) return type === 'PLAIN' ? bare(text) : text
    const name = tag.replace(STANDARD, '!!')
    if (name === '!!str' || name === '!') return text
    if (name === '!!binary') return new Map([['$bytes', Buffer.from(text, 'base64').toString('hex')]])
    if (/^!!(?:int|float|bool|null|timestamp)$/.test(name)) return bare(text)
    throw new BadYaml(`The tag ${name} has no meaning here. If it is part of the text, add quotes.`, startOf(scalar))
  }

  #mapping(source: Yaml.YAMLMap.Parsed, depth: number): Mapping {
    const entries: Mapping = new Map()
    const inherited: Node[] = []
    for (const { key, value } of source.items) {
      if (!yaml().isScalar(key)) throw new BadYaml('A key must be text.', startOf(key ?? source))
      if (entries.has(key.source)) throw new BadYaml(`The key "${key.source}" appears twice.`, startOf(key))
      this.#size += key.source.length
      const node = this.#convert(value, depth)
      if (key.source === '<<' && key.type === 'PLAIN') inherited.push(node)
      else entries.set(key.source, node)
    }
    for (const parent of inherited.flat()) {
      if (!isMapping(parent)) throw new BadYaml('Only a mapping can be merged with "<<".', startOf(source))
      for (const [key, node] of parent) if (!entries.has(key)) entries.set(key, node)
    }
    return entries
  }
}

const startOf = (node: unknown): number => (node as Yaml.ParsedNode | null)?.range?.[0] ?? 0
