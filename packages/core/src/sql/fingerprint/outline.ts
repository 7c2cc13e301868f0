import type { Dialect } from '../../model/statement.js'
import { Brackets } from '../brackets.js'
import { RESERVED } from '../keywords.js'
import { type Output, outputLists } from '../outputs.js'
import { findVerbs } from '../shape.js'
import { type TableReference, tableReferences } from '../tables.js'
import { keyAt, keys, type Token } from '../token.js'

/** Where a token stands. A bracket stands outside the level that it opens or closes. */
export interface Place {
  /** The keyword of the clause that it is in. Empty among a function's arguments or in a list. */
  readonly clause: string
  /** The key before the innermost bracket around it, if there is one. */
  readonly caller: string | undefined
  /** The clause of the statement itself that it is in, however deep. */
  readonly outermost: string
}

const NOWHERE: Place = { clause: '', caller: undefined, outermost: '' }

const CLAUSES = keys(`
  select from join on using where group having window order limit offset fetch for set values returning update into
  union intersect except conflict duplicate`)
/** What comes before a bracket that does no more than group an expression. */
const BEFORE_GROUPS = keys('select where having on and or not ( , = <> != < <= > >= + - * /')
const VALUE_ENDS = keys(') ] end null true false')
const DATA_VERBS = keys('select values insert replace update delete')

/** What the rules of the fingerprint need to know about a statement. */
export class Outline {
  readonly dialect: Dialect
  readonly tokens: readonly Token[]
  readonly brackets: Brackets
  readonly references: readonly TableReference[]
  readonly lists: ReadonlyMap<number, readonly Output[]>
  /** The index of the verb, where this is one query, INSERT, UPDATE or DELETE. Only those are understood in depth. */
  readonly verbIndex: number | undefined
  readonly #tables: ReadonlySet<number>
  readonly #places: Place[] = []

  constructor(dialect: Dialect, tokens: readonly Token[]) {
    this.dialect = dialect
    this.tokens = tokens
    this.brackets = new Brackets(tokens)
    this.references = tableReferences(tokens)
    this.#tables = new Set(this.references.map(({ index }) => index))
    this.lists = outputLists(dialect, tokens, this.brackets)
    const [verb = -1, ...others] = findVerbs(tokens, this.brackets)
    this.verbIndex = others.length === 0 && DATA_VERBS.has(this.key(verb)) ? verb : undefined
    this.#findPlaces()
  }

  get verb(): string {
    return this.key(this.verbIndex ?? -1)
  }

  key(index: number): string {
    return keyAt(this.tokens, index)
  }

  /** The key of a token, unless it is part of a dotted name. */
  keyword(index: number): string {
    return this.key(index - 1) === '.' ? '' : this.key(index)
  }

  place(index: number): Place {
    return this.#places[index] ?? NOWHERE
  }

  isTable(index: number): boolean {
    return this.#tables.has(index)
  }

  /** Whether a token can be the last of a value, so that what follows it is no operand. */
  endsValue(index: number): boolean {
    const key = this.keyword(index)
    return VALUE_ENDS.has(key) || (this.tokens[index]?.type !== 'symbol' && !RESERVED[this.dialect].has(key))
  }

  #findPlaces(): void {
    const outer: Place[] = []
    let place = NOWHERE
    for (let index = 0; index < this.tokens.length; index++) {
      const partner = this.brackets.partner(index)
      const before = this.keyword(index - 1)
      if (partner < index) place = outer.pop() ?? place
      else if (this.#startsClause(index, place)) {
        const clause = this.key(index)
        place = { ...place, clause, outermost: outer.length === 0 ? clause : place.outermost }
      }
      this.#places.push(place)
      if (partner <= index) continue
      outer.push(place)
      const isGroup = this.key(index) === '(' && BEFORE_GROUPS.has(before)
      const caller = this.key(index) === '(' ? before : this.key(index)
      place = { ...place, clause: isGroup ? place.clause : '', caller }
    }
  }

  #startsClause(index: number, { clause }: Place): boolean {
    const key = this.keyword(index)
    const before = this.keyword(index - 1)
    if (!CLAUSES.has(key) || before === 'as' || before === 'distinct') return false
    if (key === 'update' && clause === 'for') return false
    if (key === 'conflict' || key === 'duplicate') return before === 'on'
    if (key === 'group' || key === 'order') return this.key(index + 1) === 'by'
    // EXTRACT(x FROM y) has no clauses.
    return key !== 'from' || clause !== '' || before === 'delete'
  }
}
