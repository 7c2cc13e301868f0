import type { RecordedScope, ScopeId } from '../model/recording.js'

/** What a repeatable scope has just recorded, beside the document that it had. */
export interface Offer {
  readonly old: RecordedScope | undefined
  readonly recorded: RecordedScope
  /** Whether the old document says the same, but for ids that the database generated. */
  readonly isSame: boolean
  readonly isSetUp: boolean
  /** Whether it read its clock or drew from its seed. Other scopes may then hold what it made of them. */
  readonly usedSources: boolean
}

export interface GroupRun {
  readonly head: string
  /** The documents of the scopes that did not run, or failed. Absent where the group's set-up was replayed. */
  readonly absent: readonly RecordedScope[] | undefined
  /** Whether those documents need not stay valid. */
  readonly isWhole: boolean
  /** Whether it ran because something had missed. */
  readonly isRerun: boolean
  /** Whether the user asked for new recordings. */
  readonly replaces: boolean
}

export interface Changes {
  readonly put: readonly RecordedScope[]
  readonly removed: readonly ScopeId[]
}

/** Decides which of a group's documents to replace, so that those which stand together in the file agree. */
export function changesOf(offers: readonly Offer[], run: GroupRun): Changes {
  const changed = offers.filter((offer) => !canStay(offer, offers, run))
  if (!run.absent) return storing(changed, run)
  if (!run.isWhole) return partialChanges(offers, changed, run)
  // Something missed, so a difference has been overlooked.
  if (changed.length === 0 && run.isRerun) changed.push(...offers.filter((offer) => !offer.isSetUp && hasSql(offer)))
  // A scope with no statement is stored for its seed, which matters only to statements.
  const isAlone = offers.length === 1 && !offers[0]?.isSetUp && !offers[0]?.old
  if (changed.length === 0) return storing(isAlone ? offers.filter(({ usedSources }) => usedSources) : [], run)
  const renewed = offers.filter((offer) => changed.includes(offer) || isBuiltOn(offer, run))
  const { put, removed } = storing(renewed, run)
  const orphans = isInert(offers, run) ? [] : run.absent.filter(({ seed, outdated }) => seed && !outdated)
  return { put: [...put, ...orphans.map(markedOutdated)], removed }
}

/** The tests that did not run need their old set-up, so that stays, and with it all that still fits it. */
function partialChanges(offers: readonly Offer[], changed: readonly Offer[], run: GroupRun): Changes {
  const isNeeded = ({ recorded }: Offer): boolean => {
    const block = recorded.scope.slice(0, recorded.scope.lastIndexOf(' > (') + 3)
    return run.absent?.some(({ scope, recordings }) => scope.startsWith(block) && recordings.length > 0) ?? false
  }
  const staying = offers.filter((offer) => offer.isSetUp && (offer.old || isHead(offer, run)) && isNeeded(offer))
  const fits = isInert(staying, run)
  const isDue = ({ old, recorded }: Offer): boolean => !old?.seed || !!old.outdated || sqlOf(old) !== sqlOf(recorded)
  const due = changed.filter((offer) => !staying.includes(offer) && (fits || run.replaces || isDue(offer)))
  const theirSetUp = offers.filter((offer) => offer.isSetUp && !staying.includes(offer) && !due.includes(offer))
  const { put, removed } = storing(due.length > 0 ? [...due, ...theirSetUp] : [], run)
  return { put: fits ? put : put.map(markedOutdated), removed }
}

function canStay(offer: Offer, offers: readonly Offer[], run: GroupRun): boolean {
  const { old, recorded, isSame } = offer
  if (!isSame || (old?.outdated && !isHead(offer, run))) return false
  if (!old || !hasSql(offer)) return true
  // An id that this run handed on to another test must be the one that replay hands on.
  const known = valuesOf(old)
  const fresh = [...valuesOf(recorded)].filter((value) => !known.has(value))
  return fresh.length === 0 || !offers.some((other) => other !== offer && holdsAny(other.recorded, fresh))
}

function storing(offers: readonly Offer[], run: GroupRun): Changes {
  const isWorthKeeping = (offer: Offer): boolean =>
    hasSql(offer) || offer.usedSources || offer.recorded.unrecordable !== undefined || isHead(offer, run)
  return {
    put: offers.filter(isWorthKeeping).map(({ recorded }) => recorded),
    removed: offers.filter((offer) => offer.old && !isWorthKeeping(offer)).map(({ recorded }) => recorded),
  }
}

/** Whether set-up gave other scopes nothing that differs from the last time. */
function isInert(offers: readonly Offer[], run: GroupRun): boolean {
  return offers.every((offer) => !(offer.isSetUp || isHead(offer, run)) || (offer.isSame && !offer.usedSources))
}

const hasSql = ({ recorded }: Offer): boolean => recorded.recordings.length > 0
const isHead = ({ recorded }: Offer, { head }: GroupRun): boolean => recorded.scope === head
const isBuiltOn = (offer: Offer, run: GroupRun): boolean => offer.isSetUp || isHead(offer, run) || !hasSql(offer)
const markedOutdated = (recorded: RecordedScope): RecordedScope => ({ ...recorded, outdated: true })
const sqlOf = ({ recordings }: RecordedScope): string => recordings.map(({ sql }) => sql).join('\0')

const values = new WeakMap<RecordedScope, Set<string>>()

function valuesOf(scope: RecordedScope): Set<string> {
  let found = values.get(scope)
  if (!found) {
    const all = scope.recordings.map(({ args, answer }) => [
      args,
      answer.results.map(({ rows, lastInsertId }) => [rows, lastInsertId ?? []]),
    ])
    found = new Set((all as unknown[]).flat(5).map(String))
    values.set(scope, found)
  }
  return found
}

function holdsAny(scope: RecordedScope, wanted: readonly string[]): boolean {
  const held = valuesOf(scope)
  // A long one may stand inside another value, or in the text of a statement.
  const texts = wanted.some(({ length }) => length >= 8) ? [...held, sqlOf(scope)].join('\0') : ''
  return wanted.some((value) => held.has(value) || (value.length >= 8 && texts.includes(value)))
}
