import { keyOfAll, sameValue } from '../../matching/argument-key.js'
import type { IssuedStatement } from '../../matching/issued-statement.js'
import { isListed } from '../../matching/volatile/fresh-values.js'
import { idKindOf } from '../../matching/volatile/id.js'
import { append } from '../../matching/volatile/placement.js'
import { textKey } from '../../matching/volatile/rename.js'
import { parseTime } from '../../matching/volatile/time.js'
import type { Column, Result } from '../../model/answer.js'
import type { Value } from '../../model/value.js'
import { sortingOf, sourceColumn } from '../../sql/index.js'
import { followsClock, type Starts } from './clock-shift.js'
import { isIncidental, type Variation } from './variation.js'
import { type ColumnData, tablesIn } from './written-data.js'

type Row = readonly Value[]

/** What is known of a statement and its scope once that has ended. */
export interface Circumstances {
  readonly statement: IssuedStatement
  readonly variation: Variation
  readonly starts: Starts
  readonly volatile: readonly string[]
  /** What the statement's arguments differed in. */
  readonly varied: 'nothing' | 'times' | 'values'
  /** The `table.column` names that the scope wrote other values to than its recording did. */
  readonly rewritten: ReadonlySet<string>
  /** The recorded values, other than ids and times, that it wrote others for, in lower case. */
  readonly data: string
}

interface Output {
  readonly name: string
  /** Absent where the statement computes it. */
  readonly source: string | undefined
  readonly written: readonly ColumnData[]
  /** Whether it gives a value back just as it was written. */
  readonly isVerbatim: boolean
  /** Whether any of its cells may differ. */
  readonly isFree: boolean
}

const UNREPEATABLE =
  /\b(?:\w*(?:random|uuid)\w*|rand|(?:next|curr|last)val|last_insert\w+|txid\w+|\w+_pid|connection_id)\s*\(/i
const WORD = /^[a-z_]{2,24}$/i

/**
 * Tells what a fresh seed and clock explain in a result from what they do not. Rows that tests wrote may come, go and
 * differ. The seed's rows must be there, and be the same.
 */
export class SeedRows {
  readonly #facts: Circumstances
  readonly #tables: readonly string[]
  readonly #outputs: readonly Output[]
  readonly #grows: boolean

  constructor(facts: Circumstances, columns: readonly Column[]) {
    this.#facts = facts
    this.#tables = tablesIn(facts.statement)
    this.#grows = facts.variation.recorded.grows(this.#tables) || facts.variation.live.grows(this.#tables)
    this.#outputs = columns.map((column) => this.#describe(column))
  }

  /** The two results with all that is explained taken out, or made the same. */
  unexplained(expected: Result, actual: Result): [Result, Result] {
    const { statement, varied } = this.#facts
    const counts =
      varied !== 'nothing' || statement.shape.usesClock || (this.#grows && statement.shape.verb !== 'insert')
    const [old, now] = this.#rows(expected.rows, actual.rows)
    const { rowsAffected, lastInsertId } = actual
    return [
      { ...expected, rows: old, lastInsertId, rowsAffected: counts ? rowsAffected : expected.rowsAffected },
      { ...actual, rows: now },
    ]
  }

  #rows(expected: readonly Row[], actual: readonly Row[]): [Row[], Row[]] {
    const { statement, varied } = this.#facts
    const isOwn = expected.map((row) => statement.shape.verb === 'insert' || this.#isOwn(row))
    const inStep = expected.length === actual.length
    const partners = this.#partners(expected, actual, isOwn)
    const taken = new Set(partners)
    const spare = actual.flatMap((_, index) => (taken.has(index) ? [] : index))
    const { limit, offset, keys } = sortingOf(statement.dialect, statement.sql)
    const selectsOthers =
      varied === 'values' ||
      (!inStep && (varied === 'times' || statement.shape.usesClock)) ||
      /\brand(?:om)?\s*\(/i.test(statement.sql) ||
      (this.#grows && (limit !== undefined || offset !== undefined || /\blimit\b/i.test(statement.sql)))
    const mayHaveMore = selectsOthers || this.#grows || isOwn.includes(true)
    const id = this.#outputs.findIndex(({ source }) => source === 'id')
    const old: Row[] = []
    const now: Row[] = []
    for (const [index, row] of expected.entries()) {
      let partner = partners[index]
      if (isOwn[index]) {
        const counterpart = inStep && (expected.length === 1 || statement.shape.verb === 'insert') && actual[index]
        if (!counterpart) continue
        old.push(
          row.map((cell, at) =>
            this.#isDefault(at, cell, counterpart[at] ?? null) ? cell : (counterpart[at] ?? null),
          ),
        )
        now.push(counterpart)
        continue
      }
      if (partner === undefined) {
        const same = spare.findIndex((at) => id !== -1 && isSame(row[id], actual[at]?.[id]))
        const isUnique = same !== -1 && expected.filter((each) => isSame(each[id], row[id])).length === 1
        if (selectsOthers && !isUnique) continue
        partner = spare.splice(Math.max(0, same), 1)[0]
      }
      const other = partner === undefined ? undefined : actual[partner]
      old.push(row.map((cell, at) => (other && this.#agree(at, cell, other[at] ?? null) ? (other[at] ?? null) : cell)))
      // A row that has gone is shown last.
      if (other) now.splice(old.length - 1, 0, other)
    }
    if (!mayHaveMore) now.push(...spare.map((index) => actual[index] as Row))
    const isSorted =
      keys.length > 0 && !mayHaveMore && keys.every(({ column }) => this.#isSteady(column, expected, actual))
    return isSorted && inStep && partners.every((each) => each !== undefined)
      ? [old, partners.toSorted((a = 0, b = 0) => a - b).map((index = 0) => actual[index] as Row)]
      : [old, now]
  }

  /** For each of the seed's rows, the index of a live row that says the same. */
  #partners(expected: readonly Row[], actual: readonly Row[], isOwn: readonly boolean[]): (number | undefined)[] {
    const exact = new Map<string, number[]>()
    for (let index = actual.length - 1; index >= 0; index--)
      append(exact, keyOfAll('sqlite', actual[index] as Row), index)
    const partners = expected.map((row, index) =>
      isOwn[index] ? undefined : exact.get(keyOfAll('sqlite', row))?.pop(),
    )
    const taken = new Set(partners)
    const spare = new Set([...actual.keys()].filter((index) => !taken.has(index)))
    return partners.map((partner, index) => {
      if (partner !== undefined || isOwn[index]) return partner
      const row = expected[index] as Row
      for (const at of spare) {
        if (row.every((cell, column) => this.#agree(column, cell, actual[at]?.[column] ?? null)) && spare.delete(at))
          return at
      }
      return undefined
    })
  }

  /** Whether rows are sorted by a column that is shown, and has the same values as it had with no two alike. */
  #isSteady(column: string | undefined, expected: readonly Row[], actual: readonly Row[]): boolean {
    const at = this.#outputs.findIndex(
      ({ name, source }) => column !== undefined && (source === column || name === column),
    )
    const values = (rows: readonly Row[]): Set<string> => new Set(rows.map((row) => textKey(row[at] ?? null)))
    const [old, now] = [values(expected), values(actual)]
    return at !== -1 && old.size === expected.length && [...old].every((value) => now.has(value))
  }

  #describe({ name, type = '' }: Column): Output {
    const { statement, variation, varied, volatile, rewritten } = this.#facts
    const source = sourceColumn(statement.dialect, statement.sql, name)
    const column = source ?? name
    const isRewritten = (table: string): boolean => [...rewritten].some((each) => each.startsWith(`${table}.`))
    const isOpen = this.#grows || varied !== 'nothing' || statement.shape.usesClock || this.#tables.some(isRewritten)
    return {
      name,
      source,
      written: variation.recorded.of(this.#tables, column),
      isVerbatim: /^$|text|^varchar|^(?:int\d?|integer|\w+int)$|uuid/i.test(type),
      isFree:
        this.#tables.some((table) => isListed(volatile, { table, column })) ||
        (source === undefined
          ? isOpen || UNREPEATABLE.test(statement.sql)
          : this.#tables.some((table) => rewritten.has(`${table}.${source}`))),
    }
  }

  /** Whether a test inserted a recorded row: it shows something that one wrote, and nothing that none did. */
  #isOwn(row: Row): boolean {
    const { variation } = this.#facts
    const unnamed = variation.recorded.of(this.#tables, '')
    let matches = false
    let isForeign = false
    for (const [at, { written, isVerbatim, source }] of this.#outputs.entries()) {
      const cell = row[at] ?? null
      if (cell === null) continue
      const key = textKey(cell)
      const isAssigned = written.some(({ assigned }) => assigned.has(key))
      if (!isAssigned && variation.isReplaced(cell) && (this.#grows || written.length === 0)) return true
      if (source === undefined) continue
      if ([...written, ...unnamed].some(({ inserted }) => inserted.has(key))) matches = true
      else if (isVerbatim && !isAssigned && !written.some(({ computed }) => computed) && !parseTime(cell)) {
        const isText = typeof cell === 'string' && !/^-?[\d.]+$/.test(cell)
        isForeign ||= written.some(({ inserted }) => inserted.size > 0) || (isText && unnamed.length > 0)
      }
    }
    // With nothing to tell by, a row of a table that tests add to may be theirs.
    const canTell =
      unnamed.length > 0 ||
      this.#outputs.some(({ written, isVerbatim }) => isVerbatim && written.some(({ inserted }) => inserted.size > 0))
    const isComputed = this.#outputs.every(({ source }) => source === undefined)
    return canTell ? matches && !isForeign : this.#grows && !isComputed
  }

  /** Whether a seed row's cell is as it was, or differs for a known reason. */
  #agree(at: number, old: Value, now: Value): boolean {
    const { name, source = name, written, isFree } = this.#outputs[at] as Output
    if (isFree || isSame(old, now) || followsClock(old, now, this.#facts.starts)) return true
    if (idKindOf(old) !== undefined && idKindOf(old) === idKindOf(now)) return true
    // Another test has left its value there, in one run or the other.
    const live = this.#facts.variation.live.of(this.#tables, source)
    const isLeft = (data: readonly ColumnData[], value: Value): boolean =>
      data.some(({ assigned }) => assigned.has(textKey(value)))
    return isLeft(written, old) || (isLeft(live, now) && !isLeft(written, now))
  }

  /** Whether a cell of a test's own row can only be the column's default, and so must be the same. */
  #isDefault(at: number, old: Value, now: Value): boolean {
    const { name, source, written, isFree } = this.#outputs[at] as Output
    const { variation, data, starts } = this.#facts
    if (isFree || source === undefined || written.length > 0 || variation.recorded.of(this.#tables, '').length > 0)
      return false
    if ([old, now].some((value) => isIncidental(value, name)) || followsClock(old, now, starts)) return false
    // A generated column follows the values that varied, and a long default may be random.
    if (data === '') return String(old).length < 16 || String(old).length !== String(now).length
    return [old, now].every(
      (value) => WORD.test(String(value)) && value !== null && !data.includes(String(value).toLowerCase()),
    )
  }
}

function isSame(a: Value = null, b: Value = null): boolean {
  return sameValue('sqlite', a, b)
}
