import type { ParseArgsConfig } from 'node:util'

export const EXIT = { ok: 0, failed: 1, usage: 2, file: 3 } as const

/** What the user typed after a command's name. */
export interface Input {
  readonly operands: readonly string[]
  /** The mock folder. */
  readonly dir: string
  flag(name: string): boolean
  option(name: string): string | undefined
  /** The values of an option that may be repeated. */
  options(name: string): readonly string[]
}

export interface Report<Data = unknown> {
  /** Printed with `--json`. */
  readonly data: Data
  readonly lines: readonly string[]
  /** The command ran, and its answer is no: damage was found, nothing matched, or a conflict remains. */
  readonly failed?: boolean
}

export interface Command {
  readonly summary: string
  readonly help: string
  readonly options?: ParseArgsConfig['options']
  readonly maxOperands: number
  run(input: Input): Report
}
