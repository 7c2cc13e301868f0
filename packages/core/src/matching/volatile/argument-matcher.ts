import type { Recording } from '../../model/recording.js'
import type { Volatile } from '../../model/settings.js'
import { isRecord, type Value } from '../../model/value.js'
import { argumentTargets, type Target } from '../../sql/index.js'
import { sameValue } from '../argument-key.js'
import type { IssuedStatement } from '../issued-statement.js'
import { idKindOf } from './id.js'
import { KnownIds } from './known-ids.js'
import type { Placement } from './placement.js'
import { isDistinctive, Renames } from './renames.js'
import type { MatchRules, Progress } from './rules.js'
import { parseTime, TIMES } from './time.js'
import { TimeMatcher } from './time-matcher.js'

type Cell = Placement & { readonly compared: boolean }

/** Decides whether a statement's arguments are a recording's, allowing for values that change on every run. */
export class ArgumentMatcher {
  readonly renames: Renames
  readonly times: TimeMatcher = new TimeMatcher()
  readonly #volatile: Volatile
  readonly ids: KnownIds
  readonly #progress: Progress
  /** Pairs of recorded and live serial ids. Only a comparison with the database learns any. */
  readonly serials: Set<string> = new Set()

  constructor(rules: MatchRules, renames: Renames, progress: Progress) {
    this.#volatile = rules.volatile
    this.renames = renames
    this.#progress = progress
    this.ids = new KnownIds(progress)
  }

  /** The renames that make the arguments agree, for the caller to commit, or `undefined` if none do. */
  match(recording: Recording, statement: IssuedStatement): Renames | undefined {
    if (recording.args.length !== statement.args.length) return undefined
    if (!recording.clock && !this.renames.active && this.#equal(recording, statement)) return NOTHING_NEW
    const trial = new Renames(this.renames)
    return this.#mismatches(recording, statement, trial).next().done ? trial : undefined
  }

  /** The indexes of the arguments that do not agree. */
  differences(recording: Recording, statement: IssuedStatement): number[] {
    return [...this.#mismatches(recording, statement, new Renames(this.renames))]
  }

  /** The matcher that this would be with more volatile columns. */
  listing(columns: readonly string[]): ArgumentMatcher {
    return new ArgumentMatcher({ volatile: [...(this.#volatile || []), ...columns] }, this.renames, this.#progress)
  }

  #equal({ args }: Recording, statement: IssuedStatement): boolean {
    return args.every((old, index) => sameValue(statement.dialect, old, statement.args[index] ?? null))
  }

  *#mismatches(recording: Recording, statement: IssuedStatement, trial: Renames): Generator<number> {
    const targets = this.#volatile ? argumentTargets(statement.dialect, statement.sql) : []
    const rowOf = rowsOf(statement.args, targets)
    const pairs = recording.args.map((old, index) => ({
      old,
      now: statement.args[index] ?? null,
      target: targets[index],
      cell: { column: targets[index]?.column, row: rowOf[index], compared: targets[index]?.use === 'compared' },
    }))
    // Fresh values go first, since an earlier argument may hold one inside its JSON.
    for (const { old, now, target, cell } of pairs) {
      if (target && this.#isFresh(recording, statement, target, old, now, trial))
        trial.add({ from: old, to: now, ...cell })
    }
    for (const [index, { old, now, cell }] of pairs.entries()) {
      if (!this.#agree(recording, statement, old, now, cell, trial)) yield index
    }
  }

  #isFresh(
    recording: Recording,
    statement: IssuedStatement,
    target: Target,
    old: Value,
    now: Value,
    trial: Renames,
  ): boolean {
    if (!this.#volatile || old === null || now === null) return false
    const listed = isListed(this.#volatile, target)
    if (listed && target.use !== 'compared' && !isDistinctive(old)) return true
    if (sameValue(statement.dialect, old, now) || trial.lookUp(old, target) !== undefined || trial.isTaken(now))
      return false
    // A look-up that found something was for a particular value, which no other can stand in for.
    if (listed) return target.use !== 'compared' || foundNothing(recording)
    const generated = isListed(statement.generatedColumns(), target)
    if (target.use !== 'inserted' || !(generated || target.column.toLowerCase() === 'id')) return false
    if (typeof old !== 'string' || typeof now !== 'string' || this.ids.has(now)) return false
    const kind = idKindOf(old)
    // A schema can ask for ids of any length, so theirs are known by the length alone.
    if (generated && kind !== 'UUID') return old.length === now.length && (!kind || this.ids.isNewIn(recording, old))
    return kind !== undefined && kind === idKindOf(now) && this.ids.isNewIn(recording, old)
  }

  #agree(
    recording: Recording,
    statement: IssuedStatement,
    old: Value,
    now: Value,
    cell: Cell,
    trial: Renames,
  ): boolean {
    const renamed = old === null ? undefined : trial.lookUp(old, cell)
    if (renamed !== undefined) return sameValue(statement.dialect, renamed, now)
    const from = this.#volatile && parseTime(old)
    const to = from && parseTime(now)
    if (from && to) {
      const agree =
        sameValue(statement.dialect, old, now) ||
        trial.hasTime(from, to) ||
        this.times.agree(from, to, recording, statement, cell)
      // A time that is only compared with never comes back, though another may happen to equal it.
      if (agree && !cell.compared) trial.add({ from: old, to: now, isTime: true, ...cell })
      return agree
    }
    const inside = (a: Value[], b: Value[]): boolean =>
      a.length === b.length && a.every((item, i) => this.#agree(recording, statement, item, b[i] ?? null, cell, trial))
    if (typeof old === 'string' && typeof now === 'string' && old.length > 10) {
      const text = trial.text(old)
      if (text === now) return true
      // JSON that differs only in the times inside it.
      const times = text.match(TIMES)
      const sameFrame = this.#volatile && text.replace(TIMES, '\0') === now.replace(TIMES, '\0')
      return sameFrame && times !== null && times[0] !== text && inside(times, now.match(TIMES) ?? [])
    }
    if (Array.isArray(old) && Array.isArray(now)) return sameTypes(old, now) && inside(old, now)
    if (isRecord(old) && isRecord(now)) {
      const [a, b] = [Object.entries(old).flat() as Value[], Object.entries(now).flat() as Value[]]
      return sameTypes(a, b) && inside(a, b)
    }
    return sameValue(statement.dialect, old, now) || (this.serials.size > 0 && this.serials.has(`${old} ${now}`))
  }
}

const NOTHING_NEW = new Renames()

function sameTypes(a: readonly Value[], b: readonly Value[]): boolean {
  return a.every((item, index) => typeof item === typeof b[index])
}

function isListed(names: readonly string[], { table, column }: Target): boolean {
  const spellings = [column.toLowerCase(), `${table}.${column}`.toLowerCase()]
  return names.some((name) => spellings.includes(name.toLowerCase()))
}

function foundNothing({ answer }: Recording): boolean {
  return answer.results.every(({ rows, rowsAffected }) => rows.length === 0 && !rowsAffected)
}

/** For each argument, the arguments of its row: a row of a multi-row insert ends where its first column repeats. */
function rowsOf(args: readonly Value[], targets: readonly (Target | undefined)[]): Value[][] {
  let row: Value[] = []
  return args.map((value, index) => {
    const target = targets[index]
    if (target?.use === 'inserted' && target.column === targets[0]?.column) row = []
    row.push(value)
    return row
  })
}
