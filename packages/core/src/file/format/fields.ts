import { Fault, isBare, isMapping, type Mapping, type Node, under } from '../yaml/tree.js'

export type Reader<T> = (node: Node) => T

/** A mapping that holds no other keys than these. */
export function mapping(node: Node, keys?: ReadonlySet<string>): Mapping {
  if (!isMapping(node)) throw new Fault(`Expected keys and values${keys ? ` (${[...keys].join(', ')})` : ''}.`)
  if (keys) for (const key of node.keys()) if (!keys.has(key)) throw unknownKey(key, keys)
  return node
}

function unknownKey(key: string, known: Iterable<string>): Fault {
  return new Fault(`Unknown key "${key}". The keys here are ${[...known].join(', ')}.`, key)
}

/** A key that is absent and one that is left empty are the same. */
export function optional<T>(fields: Mapping, key: string, read: Reader<T>): T | undefined {
  const node = fields.get(key)
  if (node === undefined || node === null) return undefined
  try {
    return read(node)
  } catch (error) {
    throw under(key, error)
  }
}

export function required<T>(fields: Mapping, key: string, read: Reader<T>): T {
  const value = optional(fields, key, read)
  if (value === undefined) throw new Fault(`The key "${key}" is missing or empty.`, key)
  return value
}

export function list<T>(node: Node, read: (item: Node, index: number) => T): T[] {
  if (!Array.isArray(node)) throw new Fault('Expected a list, such as [1, 2].')
  const items = new Array<T>(node.length)
  let index = 0
  try {
    for (; index < node.length; index++) items[index] = read(node[index] as Node, index)
  } catch (error) {
    throw under(index, error)
  }
  return items
}

export function text(node: Node): string {
  if (typeof node === 'string') return node
  if (isBare(node)) return node.text
  throw new Fault('Expected text. Put it in quotes.')
}

export function oneOf<T extends string>(names: readonly T[]): Reader<T> {
  return (node) => {
    const name = names[names.indexOf(text(node) as T)]
    if (name === undefined) throw new Fault(`Expected one of ${names.join(', ')}, not "${text(node)}".`)
    return name
  }
}

export function number(node: Node): number {
  const value = text(node).trim() === '' ? Number.NaN : Number(text(node))
  if (!Number.isFinite(value)) throw new Fault(`Expected a number, not "${text(node)}".`)
  return value
}

export function flag(node: Node): boolean {
  return oneOf(['true', 'false'])(node) === 'true'
}
