import { Brackets, type Span } from './brackets.js'
import { type TableReference, tableReferences } from './tables.js'
import { isName, keyAt, keys, lastPart, nameOf, type Token } from './token.js'

/** The column that a value is for. Names have no quotes, and the table no schema. */
export interface Target {
  readonly table?: string
  readonly column: string
  readonly use: 'inserted' | 'assigned' | 'compared'
}

/** An expression that is written to a column or compared with one. */
export interface Slot extends Span {
  readonly target: Target
}

export interface Slots {
  /** By the index of their first token. */
  readonly slots: ReadonlyMap<number, Slot>
  /** Columns whose values cannot be told apart. With no name, any column of the table. */
  readonly unplaced: readonly Partial<Target>[]
}

const COMPARISONS = '= == <> != < <= > >= <=> like ilike glob regexp rlike is in between ~ ~* @> <@ &&'
const CLAUSES = 'from where group order having limit offset fetch for returning union intersect except on set ;'
const OPERATORS = keys(COMPARISONS)
const CLAUSE_ENDS = keys(`${CLAUSES} when select insert replace update`)
const OPERAND_ENDS = keys(`${COMPARISONS} ${CLAUSES} , and or then when else as join left inner asc desc do`)
const SOURCES = keys('values value select set insert replace ;')
const MORE_ROWS = keys('union intersect except ;')
const NOT_COLUMN_LISTS = keys('select with values table (')
const NOT_COLUMNS = keys('null true false end not')
const QUANTIFIERS = keys('any all some')

export function findSlots(tokens: readonly Token[]): Slots {
  return new SlotFinder(tokens).find()
}

class SlotFinder {
  readonly #tokens: readonly Token[]
  readonly #brackets: Brackets
  readonly #references: readonly TableReference[]
  readonly #slots = new Map<number, Slot>()
  readonly #unplaced: Partial<Target>[] = []
  /** Tables by their names and aliases, in lower case. */
  readonly #tables = new Map<string, string>()
  readonly #onlyTable: string | undefined
  readonly #assignments = new Set<number>()

  constructor(tokens: readonly Token[]) {
    this.#tokens = tokens
    this.#brackets = new Brackets(tokens)
    this.#references = tableReferences(tokens)
    for (const { name, alias } of this.#references) this.#tables.set((alias ?? name).toLowerCase(), name)
    const names = new Set(this.#references.map(({ name }) => name))
    this.#onlyTable = names.size === 1 ? this.#references[0]?.name : undefined
  }

  find(): Slots {
    let written: TableReference | undefined
    let use: Target['use'] = 'assigned'
    let next = 0
    this.#tokens.forEach(({ key }, index) => {
      while ((this.#references[next]?.index ?? Number.POSITIVE_INFINITY) < index) next++
      const before = this.#key(index - 1)
      if (before === '.') return
      if (key === 'insert' || (key === 'replace' && before !== 'or' && this.#key(index + 1) !== '(')) {
        // MERGE names its table once, at the start.
        written = this.#references[before === 'then' ? 0 : next]
        use = 'inserted'
        if (written) this.#insert(before === 'then' ? index + 1 : written.index + 1, written.name)
      } else if (key === 'update') {
        use = 'assigned'
        if (before === 'key') this.#assign(index + 1, written?.name, use)
        else if (before !== 'do') written = this.#references[before === 'then' ? 0 : next]
      } else if (key === 'set' && written) {
        // MySQL updates several tables at once, and then a bare column may be of any.
        const isJoin = use === 'assigned' && before !== 'update' && this.#references[next - 1] !== written
        this.#assign(index + 1, isJoin ? undefined : written.name, use)
      } else if (OPERATORS.has(key) && !this.#assignments.has(index)) this.#compare(index)
    })
    return { slots: this.#slots, unplaced: this.#unplaced }
  }

  #insert(afterTable: number, table: string): void {
    const open = this.#key(afterTable) === 'as' ? afterTable + 2 : afterTable
    if (this.#key(open) !== '(' || NOT_COLUMN_LISTS.has(this.#key(open + 1))) {
      if (this.#key(open) !== 'set' && this.#key(open) !== 'default') this.#unplaced.push({ table })
      return
    }
    const targets = this.#columnsIn(open, 'inserted', table)
    let index = this.#brackets.find(open, SOURCES)
    if (this.#key(index) === 'select') {
      const start = index + (this.#key(index + 1) === 'distinct' ? 2 : 1)
      this.#pair(targets, this.#brackets.items({ start, end: this.#brackets.find(start, CLAUSE_ENDS) }))
      // Knex writes many rows for SQLite as a union.
      index = this.#brackets.find(start, CLAUSE_ENDS)
      while (this.#key(index) === 'union' && this.#key(index + 2) === 'select') {
        const first = index + 3
        index = this.#brackets.find(first, CLAUSE_ENDS)
        this.#pair(targets, this.#brackets.items({ start: first, end: index }))
      }
    } else if (this.#key(index).startsWith('value')) {
      do {
        index += this.#key(index + 1) === 'row' ? 2 : 1
        this.#pair(targets, this.#brackets.itemsIn(index))
        index = Math.max(index, this.#brackets.partner(index)) + 1
      } while (this.#key(index) === ',')
    } else this.#leaveUnplaced(targets)
    if (!/^[;)]?$/.test(this.#key(this.#brackets.find(index, MORE_ROWS)))) this.#leaveUnplaced(targets)
  }

  #assign(first: number, table: string | undefined, use: Target['use']): void {
    for (const { start, end } of this.#brackets.items({ start: first, end: this.#brackets.find(first, CLAUSE_ENDS) })) {
      const isRow = this.#key(start) === '('
      const sign = (isRow ? this.#brackets.partner(start) : lastPart(this.#tokens, start)) + 1
      if (this.#key(sign) === '[') this.#leaveUnplaced([this.#column(sign - 1, use, table)])
      if (this.#key(sign) !== '=') continue
      this.#assignments.add(sign)
      if (!isRow) this.#add({ start: sign + 1, end }, this.#column(sign - 1, use, table))
      else this.#pair(this.#columnsIn(start, use, table), this.#brackets.itemsIn(sign + 1))
    }
  }

  #compare(operator: number): void {
    const key = this.#key(operator)
    const left = operator - (this.#key(operator - 1) === 'not' ? 2 : 1)
    let start = operator + 1
    if (key === 'is') while (/^(?:not|distinct|from)$/.test(this.#key(start))) start++
    const target = this.#operandColumn(left)
    // `v.p = users.password` is as much about the column on its right.
    if (target && isName(this.#tokens[start])) this.#compareBack(left, lastPart(this.#tokens, start))
    if (this.#key(left) === ')' && !target) this.#compareRows(this.#brackets.partner(left), key, start)
    else if (!target) {
      // `? = id`
      const column = isName(this.#tokens[start]) ? lastPart(this.#tokens, start) : -1
      if (this.#key(column + 1) !== '(') this.#add({ start: left, end: left + 1 }, this.#column(column, 'compared'))
    } else if (key === 'in' || QUANTIFIERS.has(this.#key(start))) {
      const open = key === 'in' ? start : start + 1
      if (NOT_COLUMN_LISTS.has(this.#key(open + 1)) && this.#key(open + 1) !== '(') this.#leaveUnplaced([target])
      if (this.#key(open + 1) !== 'select') for (const item of this.#brackets.itemsIn(open)) this.#add(item, target)
    } else {
      const end = this.#brackets.find(start, OPERAND_ENDS)
      this.#add({ start, end }, target)
      if (key === 'between') this.#add({ start: end + 1, end: this.#brackets.find(end + 1, OPERAND_ENDS) }, target)
    }
  }

  #compareBack(left: number, column: number): void {
    if (isName(this.#tokens[left]) && this.#key(column + 1) !== '(') {
      this.#add({ start: left, end: left + 1 }, this.#column(column, 'compared'))
    }
  }

  /** `(a, b) = (?, ?)` and `(a, b) IN ((?, ?), (?, ?))` */
  #compareRows(open: number, operator: string, start: number): void {
    const targets = this.#columnsIn(open, 'compared')
    const rows = operator === 'in' ? this.#brackets.itemsIn(start) : [{ start }]
    for (const row of rows) this.#pair(targets, this.#brackets.itemsIn(row.start))
  }

  /** The column of the operand that ends at `last`: `a`, `a::text` or `lower(a)`. */
  #operandColumn(last: number): Target | undefined {
    if (this.#key(last - 1) === '::') return this.#column(last - 2, 'compared')
    if (this.#key(last) !== ')') return this.#column(last, 'compared')
    const isAlone = lastPart(this.#tokens, this.#brackets.partner(last) + 1) === last - 1
    return isAlone ? this.#column(last - 1, 'compared') : undefined
  }

  #columnsIn(open: number, use: Target['use'], table?: string): (Target | undefined)[] {
    return this.#brackets.itemsIn(open).map(({ end }) => this.#column(end - 1, use, table))
  }

  #column(index: number, use: Target['use'], written?: string): Target | undefined {
    const token = this.#tokens[index]
    if (!token || !isName(token) || NOT_COLUMNS.has(token.key)) return undefined
    const qualifier = this.#key(index - 1) === '.' ? this.#tokens[index - 2] : undefined
    const table = qualifier ? this.#tables.get(nameOf(qualifier).toLowerCase()) : (written ?? this.#onlyTable)
    return { ...(table !== undefined && { table }), column: nameOf(token), use }
  }

  #pair(targets: readonly (Target | undefined)[], items: readonly Span[]): void {
    for (const [position, item] of items.entries()) this.#add(item, targets[position])
    const hasStar = items.some(({ end }) => this.#key(end - 1) === '*')
    if (hasStar || items.length !== targets.length) this.#leaveUnplaced(targets)
  }

  #leaveUnplaced(targets: readonly (Target | undefined)[]): void {
    for (const target of targets) if (target) this.#unplaced.push(target)
  }

  #add({ start, end }: Span, target: Target | undefined): void {
    if (target && start < end && !this.#slots.has(start)) this.#slots.set(start, { start, end, target })
  }

  #key(index: number): string {
    return keyAt(this.#tokens, index)
  }
}
