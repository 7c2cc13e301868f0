import { headOf, LOADING, type ScopeFacts } from '../model/recording.js'
import type { Document } from './document.js'
import { writeDocument } from './format/write.js'

/** One document in the base, in our file and in theirs. */
export type Versions = readonly [old: Document | undefined, ours: Document | undefined, theirs: Document | undefined]

type Side = 1 | 2

/** A digest that no schema has. */
const MIXED = 'mixed'

/** What a scope is recorded together with: its test file, or nothing but itself. */
export function unitOf({ subject }: Document): string | undefined {
  return subject.kind === 'scope' ? (headOf(subject) ?? subject.scope) : undefined
}

/**
 * Merges the documents of a test file that both sides recorded. With fresh seeds the two always differ, and nobody could
 * choose between them by reading. So one side's set-up is kept, and what may not fit it is marked to be recorded again.
 * The result leaves out the documents that have no seed and do not speak for the file.
 */
export function mergeRepeatable(unit: string, documents: readonly Versions[]): Map<Versions, string | undefined> {
  const merged = new Map<Versions, string | undefined>()
  if (!documents.some((each) => isChanged(each, 1)) || !documents.some((each) => isChanged(each, 2))) return merged
  const hasNewSetUp = (side: Side): boolean =>
    documents.some((each) => isSetUp(each) && seedOf(each[side]) !== seedOf(each[0]))
  const latest = (side: Side): number => Math.max(...documents.map((each) => each[side]?.read().recorded ?? 0))
  const oursLeads = hasNewSetUp(1) === hasNewSetUp(2) ? latest(1) >= latest(2) : hasNewSetUp(1)
  const [leader, follower]: [Side, Side] = oursLeads ? [1, 2] : [2, 1]
  const isApart = hasNewSetUp(leader)
  const seeded = documents.filter((each) => each.some(seedOf))
  const isUnsure = seeded.some((each) => isChanged(each, follower) && isChanged(each, leader) && !agree(each))
  for (const each of documents) {
    const leads = isChanged(each, leader) || (isApart && isSetUp(each) && each[0] !== undefined)
    const kept = each[leads ? leader : follower]
    if (nameOf(each) === unit) {
      const outdated = isApart || isUnsure || each.slice(1).some((side) => side?.read().outdated)
      merged.set(each, withFacts(kept ?? each[follower], { outdated, schema: schemaOf(each) }))
    } else if (seeded.includes(each)) {
      merged.set(
        each,
        isApart && !leads && isChanged(each, follower) ? withFacts(kept, { outdated: true }) : kept?.portable,
      )
    }
  }
  if (!unit.endsWith(LOADING) && seeded.length === 0) merged.clear()
  return merged
}

/** Each side's digest vouches only for that side's recordings. */
function schemaOf([, ours, theirs]: Versions): string | undefined {
  const [a, b] = [ours?.read().schema, theirs?.read().schema]
  return a === b || !a || !b ? (a ?? b) : MIXED
}

function withFacts(document: Document | undefined, facts: ScopeFacts): string | undefined {
  return document?.replacedBy(writeDocument({ ...document.read(), ...facts }))
}

function nameOf(versions: Versions): string | undefined {
  const subject = versions.find(Boolean)?.subject
  return subject?.kind === 'scope' ? subject.scope : undefined
}

const isChanged = (versions: Versions, side: Side): boolean => versions[side]?.portable !== versions[0]?.portable
const isSetUp = (versions: Versions): boolean => / > \((?:loading|beforeAll)\)(?: #\d+)?$/.test(nameOf(versions) ?? '')
const seedOf = (document: Document | undefined): string | undefined => document?.read().seed
const agree = ([, ours, theirs]: Versions): boolean => seedOf(ours) === seedOf(theirs)
