import { LIMITS } from '../../model/limits.js'

/** A scalar without quotes. It keeps its spelling, because what `1.50` or `007` means depends on where it stands. */
export class Bare {
  readonly text: string

  constructor(text: string) {
    this.text = text
  }
}

export type Mapping = Map<string, Node>

/** A YAML document as both readers give it. A string is a quoted or block scalar. */
export type Node = null | string | Bare | Node[] | Mapping

/** Room for a value at the nesting limit, with each of its levels wrapped, inside the format's own levels. */
export const MAX_DEPTH: number = LIMITS.nesting * 2 + 16

export const isMapping = (node: Node | undefined): node is Mapping => node instanceof Map

export const isBare = (node: Node | undefined): node is Bare => node instanceof Bare

export function bare(text: string): Bare | null {
  return text === 'null' || text === 'Null' || text === 'NULL' || text === '~' || text === '' ? null : new Bare(text)
}

/** Good YAML that is not a good recording. Its path leads to the line. */
export class Fault extends Error {
  readonly path: (string | number)[]

  constructor(message: string, ...path: (string | number)[]) {
    super(message)
    this.path = path
  }
}

/** Adds a step to the path of a fault on its way up. */
export function under(step: string | number, error: unknown): unknown {
  if (error instanceof Fault) error.path.unshift(step)
  return error
}
