import { isDeepStrictEqual } from 'node:util'
import type { Store } from '../file/store.js'
import { looselyEqual } from '../matching/argument-key.js'
import { type IssuedStatement, isInexact } from '../matching/issued-statement.js'
import type { Answer } from '../model/answer.js'
import { RealDate, today } from '../model/real-sources.js'
import type { Recording } from '../model/recording.js'
import { isExpired, type Settings } from '../model/settings.js'
import { isBytes, isDate, isRecord } from '../model/value.js'
import { sameStatement } from '../sql/index.js'

/** Whether a recording that a user typed, or the Go library wrote, is of a statement. */
export function isScriptFor({ dialect, database, sql, args }: Recording, statement: IssuedStatement): boolean {
  if ((dialect ?? statement.dialect) !== statement.dialect || (database ?? statement.database) !== statement.database)
    return false
  if (args.length !== statement.args.length) return false
  if (!args.every((value, index) => looselyEqual(statement.dialect, value, statement.args[index] ?? null))) return false
  return sql === statement.sql || sameStatement(statement.dialect, sql, statement.sql, { portable: true })
}

/** Populated and v1 recordings, which answer any number of times, in any scope. */
export class Scripts {
  readonly #store: Store
  readonly #settings: Settings
  readonly #used = new Set<Recording>()
  /** The entries that this process populated: when, and as its nth. Storing that would change the file on every run. */
  readonly #populated = new Map<Recording, { readonly at: number; readonly rank: number }>()
  #count = 0

  constructor(store: Store, settings: Settings) {
    this.#store = store
    this.#settings = settings
  }

  all(): Recording[] {
    return [...this.#store.section('populated'), ...this.#store.legacy()]
  }

  /** Adds an entry in place of any for the same statement. */
  add(entry: Recording): void {
    const entries = this.#store.section('populated')
    const old = entries.find((other) => other.sql === entry.sql && agree(statementOf(other), statementOf(entry)))
    const kept = old && agree(old.answer, entry.answer) ? old : entry
    if (kept === entry) this.#store.setSection('populated', [...entries.filter((other) => other !== old), entry])
    this.#populated.set(kept, { at: today(), rank: ++this.#count })
  }

  isExpired(recording: Recording): boolean {
    return isExpired(this.#populated.get(recording)?.at ?? recording.recorded, this.#settings)
  }

  /** The entry that was populated last wins. */
  populated(statement: IssuedStatement): Answer | undefined {
    const entries = this.#store.section('populated')
    if (entries.length === 0) return undefined
    const matches = entries.filter((entry) => isScriptFor(entry, statement))
    const rank = (entry: Recording): number => this.#populated.get(entry)?.rank ?? 0
    return this.#answer(matches.sort((a, b) => rank(a) - rank(b)).at(-1), statement)
  }

  /** A v1 file holds a request once for each time that it was made. They answer in order, and the last repeats. */
  legacy(statement: IssuedStatement): Answer | undefined {
    const recordings = this.#store.legacy()
    if (recordings.length === 0) return undefined
    const matches = recordings.filter((recording) => isScriptFor(recording, statement))
    const recording = matches.find((each) => !this.#used.has(each)) ?? matches.at(-1)
    if (recording) this.#used.add(recording)
    return this.#answer(recording, statement)
  }

  #answer(recording: Recording | undefined, statement: IssuedStatement): Answer | undefined {
    const answer = recording && !this.isExpired(recording) ? statement.adapt(recording.answer) : undefined
    return answer && !isInexact(answer) ? answer : undefined
  }
}

const statementOf = ({ dialect, database, args }: Recording): unknown => [dialect, database, args]

/** Deep equality, in which an absent key is an undefined one. */
function agree(a: unknown, b: unknown): boolean {
  return isDeepStrictEqual(withoutUndefined(a), withoutUndefined(b))
}

function withoutUndefined(value: unknown): unknown {
  if (Array.isArray(value)) return Array.from(value, withoutUndefined)
  if (!isRecord(value))
    return isBytes(value) ? Buffer.from(value) : isDate(value) ? new RealDate(value.getTime()) : value
  const entries = Object.entries(value).filter(([, item]) => item !== undefined)
  return Object.fromEntries(entries.map(([key, item]) => [key, withoutUndefined(item)]))
}
