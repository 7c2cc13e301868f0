import type { Dialect } from '../../model/statement.js'
import { Brackets } from '../brackets.js'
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
}

const CLAUSES = keys(`
  select from join on using where group having window order limit offset fetch for set values returning update into
  union intersect except conflict duplicate`)
/** What comes before a bracket that does no more than group an expression. */
const BEFORE_GROUPS = keys('select where having on and or not ( , = <> != < <= > >= + - * /')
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
  readonly #places: Place[] = []

  constructor(dialect: Dialect, tokens: readonly Token[]) {
    this.dialect = dialect
    this.tokens = tokens
    this.brackets = new Brackets(tokens)
    this.references = tableReferences(tokens)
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
    return this.#places[index] ?? { clause: '', caller: undefined }
  }

  #findPlaces(): void {
    const outer: Place[] = []
    let place: Place = { clause: '', caller: undefined }
    for (let index = 0; index < this.tokens.length; index++) {
      const partner = this.brackets.partner(index)
      const before = this.keyword(index - 1)
      if (partner < index) place = outer.pop() ?? place
      else if (this.#startsClause(index, place)) place = { ...place, clause: this.key(index) }
      this.#places.push(place)
      if (partner <= index) continue
      outer.push(place)
      const isGroup = this.key(index) === '(' && BEFORE_GROUPS.has(before)
      place = { clause: isGroup ? place.clause : '', caller: this.key(index) === '(' ? before : this.key(index) }
    }
  }

  #startsClause(index: number, { clause }: Place): boolean {
    const key = this.keyword(index)
    const before = this.keyword(index - 1)
    if (!CLAUSES.has(key) || before === 'as' || before === 'distinct') return false
    if (key === 'conflict' || key === 'duplicate') return before === 'on'
    if (key === 'group' || key === 'order') return this.key(index + 1) === 'by'
    // EXTRACT(x FROM y) has no clauses.
    return key !== 'from' || clause !== '' || before === 'delete'
  }
}
