import type { Answer, Details, Result } from '../../model/answer.js'
import type { Dialect, Statement } from '../../model/statement.js'
import { isBytes, isRecord, type Value } from '../../model/value.js'
import { keyOf } from '../argument-key.js'
import { IDS } from './id.js'
import { append, closest, type Placement, sameColumn } from './placement.js'
import { precisionOf } from './precision.js'
import { parseTime, TIMES, type Time } from './time.js'
import { TimeRenames } from './time-renames.js'

export interface Rename extends Placement {
  readonly from: Value
  readonly to: Value
  readonly isTime?: boolean
  /** Set for a time that came from the database, not from an argument. */
  readonly generated?: boolean
}

const DATE = /^\d{4}-\d\d-\d\d$/

/** Whether a value is too long to turn up by chance, so that it can be renamed wherever it stands. */
export function isDistinctive(value: Value): boolean {
  return (typeof value === 'string' || isBytes(value)) && value.length >= 8
}

// Cells are text where arguments were numbers, so values are looked up by their text.
const textKey = (value: Value): string => keyOf('postgres', value)

/** The recorded values that have new ones in this run. What it does not know, it asks of its parent. */
export class Renames {
  readonly #parent: Renames | undefined
  readonly #all: Rename[] = []
  readonly #values = new Map<string, Rename[]>()
  readonly #taken = new Set<string>()
  #times: TimeRenames | undefined
  #inverse: Renames | undefined
  #changes = false

  constructor(parent?: Renames) {
    this.#parent = parent
  }

  /** Whether any value differs from its recorded one. */
  get active(): boolean {
    return this.#changes || (this.#parent?.active ?? false)
  }

  /** Whether these renames, and not only their parent's, change a value. */
  get changes(): boolean {
    return this.#changes
  }

  /** The same renames, from new to old. */
  get inverse(): Renames {
    if (!this.#inverse) {
      this.#inverse = new Renames(this.#parent?.inverse)
      for (const rename of this.#all) this.#inverse.add(invert(rename))
    }
    return this.#inverse
  }

  add(rename: Rename): void {
    this.#all.push(rename)
    this.#inverse?.add(invert(rename))
    this.#changes ||= textKey(rename.from) !== textKey(rename.to)
    const from = rename.isTime && parseTime(rename.from)
    const to = rename.isTime && parseTime(rename.to)
    if (from && to) {
      this.#times ??= new TimeRenames()
      this.#times.add({ ...rename, from, to })
    } else {
      append(this.#values, textKey(rename.from), rename)
      this.#taken.add(textKey(rename.to))
    }
  }

  /** Hands what was learnt here to the parent. */
  commit(): void {
    for (const rename of this.#all) this.#parent?.add(rename)
  }

  /** Whether a value is already the new one of some other. */
  isTaken(value: Value): boolean {
    return this.#taken.has(textKey(value)) || (this.#parent?.isTaken(value) ?? false)
  }

  hasTime(from: Time, to: Time): boolean {
    return this.#askTimes((times) => times.includes(from, to)) ?? false
  }

  /** The new value of an id or a volatile value. */
  lookUp(value: Value, cell: Placement = {}): Value | undefined {
    const known = this.#values.size > 0 ? this.#values.get(textKey(value)) : undefined
    const rename = known && closest(isDistinctive(value) ? known : known.filter((each) => sameColumn(each, cell)), cell)
    return rename ? rename.to : this.#parent?.lookUp(value, cell)
  }

  /** Renames the ids and volatile values inside a text, and leaves its times alone. */
  text(text: string): string {
    if (text.length <= 10) return text
    const renamed = text.replace(IDS, (id) => String(this.lookUp(id) ?? id))
    if (renamed[0] !== '{' && renamed[0] !== '[') return renamed
    return renamed.replace(/"(?:[^"\\]+|\\.)*"/g, (literal) => {
      const to = literal.includes('\\') ? this.#lookUpEscaped(literal) : this.lookUp(literal.slice(1, -1))
      return typeof to === 'string' ? JSON.stringify(to) : literal
    })
  }

  value(dialect: Dialect, value: Value, cell: Placement = {}): Value {
    if (value === null || typeof value === 'boolean') return value
    const to = this.lookUp(value, cell)
    if (to !== undefined) return asTypeOf(value, to)
    const time = parseTime(value)
    if (time) return this.#askTimes((times) => times.rename(dialect, time, cell)) ?? value
    if (typeof value === 'string') return this.#string(dialect, value, cell)
    if (Array.isArray(value)) return value.map((item: Value) => this.value(dialect, item, cell))
    if (!isRecord(value)) return value
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [key, this.value(dialect, item as Value, cell)]),
    )
  }

  answer({ dialect }: Pick<Statement, 'dialect' | 'sql'>, answer: Answer): Answer {
    if (!this.active) return answer
    const results = answer.results.map((result) => this.#result(dialect, result))
    const { error } = answer
    if (!error) return { ...answer, results }
    const details = error.details && (this.value(dialect, error.details) as Details)
    return { ...answer, results, error: { ...error, message: this.text(error.message), details } }
  }

  #result(dialect: Dialect, result: Result): Result {
    const { columns } = result
    const precisions = columns.map((column) => precisionOf(dialect, column))
    const rows = result.rows.map((old) => {
      // Ids go first: they tell which write a row's times came from.
      const row = old.map((value) => (isDistinctive(value) ? (this.lookUp(value) ?? value) : value))
      return old.map((value, index) =>
        this.value(dialect, value, { column: columns[index]?.name, row, precision: precisions[index] }),
      )
    })
    return { ...result, rows }
  }

  #string(dialect: Dialect, text: string, cell: Placement): string {
    if (text.length === 10 && DATE.test(text)) return this.#askTimes((times) => times.renameDate(text, cell)) ?? text
    const renamed = this.text(text)
    return text.length <= 20 ? renamed : renamed.replace(TIMES, (time) => String(this.value(dialect, time, cell)))
  }

  /** The first answer from these renames of times, or from an ancestor's. */
  #askTimes<T>(ask: (times: TimeRenames) => T | undefined): T | undefined {
    for (let renames: Renames | undefined = this; renames; renames = renames.#parent) {
      const answer = renames.#times && ask(renames.#times)
      if (answer) return answer
    }
    return undefined
  }

  #lookUpEscaped(literal: string): Value | undefined {
    try {
      return this.lookUp(JSON.parse(literal) as string)
    } catch {
      // It only looked like JSON.
      return undefined
    }
  }
}

function invert(rename: Rename): Rename {
  return { ...rename, from: rename.to, to: rename.from }
}

/** A new argument, in the form in which the database gave the old one back. */
function asTypeOf(old: Value, value: Value): Value {
  if (typeof value === 'object') return value
  if (typeof old === 'string') return String(value)
  return typeof old === 'bigint' && Number.isInteger(value) ? BigInt(value) : value
}
