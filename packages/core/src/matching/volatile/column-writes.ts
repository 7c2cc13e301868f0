import { Candidates } from './candidates.js'
import { idKindOf, madeAt } from './id.js'
import { getOrCreate } from './placement.js'
import { isChange, isDistinctive, type Rename, textKey } from './rename.js'
import type { StoredForm } from './stored-form.js'

/** A column's renames as reading it shows them. */
export interface Echoes {
  /** By the recorded cell. A `to` of `null` is a new value whose cell is not known. */
  readonly byCell: Map<string, Candidates<Rename>>
  /** Whether the recorded cell of some renamed value is not known. */
  incomplete: boolean
  count: number
}

/** The renamed values that were written to one column of one table. */
export class ColumnWrites {
  /** In lower case. */
  readonly column: string
  readonly table: string | undefined
  readonly renames: Rename[] = []
  /** Why some value differs from its recorded one, if one does. Concurrent work's times are apart, as `time`. */
  cause: Rename['cause'] | 'time'
  /** Whether each changed value is text that can be found and replaced inside any other. */
  isPlain = true
  /** Whether each changed value is too long to turn up by chance, so that no other row or column has it. */
  isDistinctive = true
  readonly #echoes = new Map<string, Echoes>()

  constructor(column: string, table: string | undefined) {
    this.column = column
    this.table = table
  }

  add(rename: Rename): void {
    this.renames.push(rename)
    if (!isChange(rename)) return
    if (this.cause !== 'listed') this.cause = rename.cause === 'raced' && rename.isTime ? 'time' : rename.cause
    this.isDistinctive &&= rename.isTime === true || isDistinctive(rename.from)
    this.isPlain &&= !rename.isTime && isPlainText(rename.from) && isDistinctive(rename.from) && isPlainText(rename.to)
  }

  /** `key` is the same for forms that are the same. */
  echoes(key: string, form: StoredForm): Echoes {
    const echoes = getOrCreate(this.#echoes, key, (): Echoes => ({ byCell: new Map(), incomplete: false, count: 0 }))
    for (; echoes.count < this.renames.length; echoes.count++) {
      const rename = this.renames[echoes.count] as Rename
      const stored: StoredForm = (value) => form(value) ?? (rename.cause === 'id' ? value : undefined)
      const from = rename.isTime ? null : stored(rename.from)
      if (from === undefined) echoes.incomplete ||= isChange(rename)
      else if (from !== null) {
        getOrCreate(echoes.byCell, textKey(from), () => new Candidates()).add({
          ...rename,
          to: stored(rename.to) ?? null,
        })
      }
    }
    return echoes
  }
}

/** Whether ids that begin with their time, and so sort after all older ones, are still in their recorded order. */
export function keepOrder(writes: readonly ColumnWrites[]): boolean {
  const renames = writes.flatMap(({ renames }) => renames)
  const isTimed = ({ from, to }: Rename): boolean => madeAt(from) !== undefined && idKindOf(from) === idKindOf(to)
  if (!renames.every(isTimed)) return false
  const news = renames.sort((a, b) => (String(a.from) < String(b.from) ? -1 : 1)).map(({ to }) => String(to))
  return news.every((id, index) => index === 0 || (news[index - 1] as string) <= id)
}

/** Text that JSON, arrays and rows hold as it is, and that no type of column reads as a number or a date. */
function isPlainText(value: Rename['from']): boolean {
  return typeof value === 'string' && /^[\w$./+=@:~-]*$/.test(value) && /[a-z]/i.test(value)
}
