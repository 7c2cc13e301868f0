import type { Answer, Details } from '../../model/answer.js'
import type { Dialect } from '../../model/statement.js'
import { isRecord, type Value } from '../../model/value.js'
import { Candidates } from './candidates.js'
import { ColumnWrites } from './column-writes.js'
import { IDS } from './id.js'
import { type Cell, getOrCreate, sameColumn } from './placement.js'
import { type Asked, asTypeOf, isChange, isDistinctive, type Rename, textKey } from './rename.js'
import { ResultCarrier } from './result-carrier.js'
import { parseTime, TIMES, type Time } from './time.js'
import { type TimeRename, TimeRenames } from './time-renames.js'

const DATE = /^\d{4}-\d\d-\d\d$/

/** The recorded values that have new ones in this run. What it does not know, it asks of its parent. */
export class Renames {
  readonly #parent: Renames | undefined
  readonly #all: Rename[] = []
  readonly #values = new Map<string, Candidates<Rename>>()
  readonly #taken = new Map<string, Rename>()
  #writes: Map<string, ColumnWrites> | undefined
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

  /** How many of a scope's own draws these renames, and not their parent's, trade for others. */
  get traded(): number {
    return this.#changes ? this.#all.filter((each) => each.cause === 'raced' && !each.isTime).length : 0
  }

  /** The same renames, from new to old. */
  get inverse(): Renames {
    if (!this.#inverse) {
      this.#inverse = new Renames(this.#parent?.inverse)
      for (const rename of this.#all) this.#inverse.add(invert(rename))
    }
    return this.#inverse
  }

  /** The columns that renamed values were written to, the nearest scope's first. */
  get writes(): ColumnWrites[] {
    const inherited = this.#parent?.writes ?? []
    return this.#writes ? [...this.#writes.values(), ...inherited] : inherited
  }

  add(rename: Rename): void {
    this.#all.push(rename)
    this.#inverse?.add(invert(rename))
    this.#changes ||= isChange(rename)
    const old = rename.isTime && parseTime(rename.from)
    const now = rename.isTime && parseTime(rename.to)
    if (old && now) {
      this.#times ??= new TimeRenames()
      this.#times.add({ ...rename, old, now })
    } else {
      getOrCreate(this.#values, textKey(rename.from), () => new Candidates()).add(rename)
      this.#taken.set(textKey(rename.to), rename)
    }
    if (!rename.cause || !rename.target || rename.target.use === 'compared') return
    const [table, column] = [rename.target.table?.toLowerCase(), rename.target.column.toLowerCase()]
    this.#writes ??= new Map()
    getOrCreate(this.#writes, `${table}.${column}`, () => new ColumnWrites(column, table)).add(rename)
  }

  /** Hands what was learnt here to the parent. */
  commit(): void {
    for (const rename of this.#all) this.#parent?.add(rename)
  }

  /** Whether a value is already the new one of some other. */
  isTaken(value: Value): boolean {
    return this.takenBy(value) !== undefined
  }

  takenBy(value: Value): Rename | undefined {
    return (this.#taken.size > 0 ? this.#taken.get(textKey(value)) : undefined) ?? this.#parent?.takenBy(value)
  }

  hasTime(from: Time, to: Time): boolean {
    return this.#askTimes((times) => times.includes(from, to)) ?? false
  }

  /** Whether a recorded time has been renamed to another. */
  hasMoved(time: Time): boolean {
    return this.#askTimes((times) => times.moved.has(time.wall)) ?? false
  }

  findTime(time: Time, fits?: (rename: TimeRename) => boolean): TimeRename | undefined {
    return this.#askTimes((times) => times.find(time, fits))
  }

  /** The new value of an id or a volatile value. */
  lookUp(value: Value, cell: Cell = {}): Value | undefined {
    const known = this.#values.size > 0 ? this.#values.get(textKey(value)) : undefined
    // A result's short values are found by `ResultCarrier`, which knows their tables.
    const fits = (each: Rename): boolean => isDistinctive(value) || (!cell.holds && sameColumn(each, cell))
    const rename = known?.closest(cell, fits)
    return rename ? rename.to : this.#parent?.lookUp(value, cell)
  }

  /** Renames the ids and volatile values inside a text, and leaves its times alone. */
  text(text: string): string {
    if (text.length <= 10) return text
    const ids = (part: string): string => part.replace(IDS, (id) => String(this.lookUp(id) ?? id))
    if (text[0] !== '{' && text[0] !== '[') return ids(text)
    return text.replace(/"(?:[^"\\]+|\\.)*"|[^"]+/g, (part) => {
      const literal = part.includes('\\') ? parseLiteral(part) : part.slice(1, -1)
      const to = part[0] === '"' && literal !== undefined ? this.lookUp(literal) : undefined
      return typeof to === 'string' ? JSON.stringify(to) : ids(part)
    })
  }

  value(dialect: Dialect, value: Value, cell: Cell = {}): Value {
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

  /** A recorded answer with this run's values in it. `onDoubt` hears of those that cannot be put there exactly. */
  answer(statement: Asked, answer: Answer, onDoubt?: (reason: string) => void): Answer {
    if (!this.active) return answer
    const carrier = new ResultCarrier(this, statement, answer.encoding !== undefined, onDoubt)
    const results = answer.results.map((result) => carrier.carry(result))
    const { error } = answer
    if (!error) return { ...answer, results }
    const details = error.details && (this.value(statement.dialect, error.details) as Details)
    return { ...answer, results, error: { ...error, message: this.text(error.message), details } }
  }

  #string(dialect: Dialect, text: string, cell: Cell): string {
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
}

function invert(rename: Rename): Rename {
  return { ...rename, from: rename.to, to: rename.from }
}

function parseLiteral(literal: string): string | undefined {
  try {
    return String(JSON.parse(literal))
  } catch {
    // It only looked like JSON.
    return undefined
  }
}
