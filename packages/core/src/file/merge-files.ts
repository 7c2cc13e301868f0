import type { Recording } from '../model/recording.js'
import type { Document } from './document.js'
import { nameOf } from './format/contents.js'
import { writeValue } from './format/values.js'
import { timelessText, writeSection } from './format/write.js'
import { mergeLogs } from './merge-log.js'
import { mergeRepeatable, unitOf, type Versions } from './merge-repeatable.js'
import type { Snapshot } from './snapshot.js'

export interface MergeRules {
  /** Whether theirs descends from the base, so that what it lacks was removed. Otherwise it only adds and replaces. */
  readonly descends: boolean
  /** Whether the later recording settles a scope that both sides changed. */
  readonly laterWins: boolean
}

export interface Merged {
  /** The merged file, with conflict markers around each conflict. */
  readonly bytes: Buffer
  /** The scopes and sections that theirs changed, and those that the two sides changed differently. */
  readonly changed: readonly string[]
  readonly conflicts: readonly string[]
}

type Version = Document | undefined

/** Brings their changes to the base into our file, document by document. */
export function mergeFiles(base: Snapshot, ours: Snapshot, theirs: Snapshot, rules: MergeRules): Merged {
  const written = new Map<string, string | undefined>()
  const changed: string[] = []
  const conflicts: string[] = []
  for (const [key, versions, text] of mergedDocuments([base, ours, theirs], rules)) {
    const [, mine, other] = versions
    if (text === mine?.portable) continue
    const marked = (): string =>
      `<<<<<<< ours\n${mine?.portable ?? ''}=======\n${other?.portable ?? ''}>>>>>>> theirs\n`
    written.set(key, text === CONFLICT ? marked() : text)
    const names = text === CONFLICT ? conflicts : changed
    names.push(nameOf(documentOf(versions).subject))
  }
  const [old, mine, other] = [legacyOf(base), legacyOf(ours), legacyOf(theirs)]
  const gone = rules.descends ? [...mine].filter(([text]) => old.has(text) && !other.has(text)) : []
  const removed = new Set(gone.flatMap(([, documents]) => documents))
  const added = [...other].filter(([text]) => !old.has(text) && !mine.has(text))
  const appended = added.flatMap(([, documents]) => documents.map(({ portable }) => portable))
  if (removed.size + appended.length > 0) changed.push('v1 documents')
  const heading = rules.descends && ours.heading.equals(base.heading) ? theirs.heading.toString() : undefined
  return { bytes: Buffer.concat(ours.edit({ written, removed, appended, heading })), changed, conflicts }
}

const CONFLICT: unique symbol = Symbol('conflict')

type Outcome = string | undefined | typeof CONFLICT

const documentOf = (versions: Versions): Document => versions.find(Boolean) as Document

function* mergedDocuments(
  [base, ours, theirs]: readonly [Snapshot, Snapshot, Snapshot],
  rules: MergeRules,
): Generator<[key: string, Versions, Outcome]> {
  const units = new Map<string, Map<string, Versions>>()
  for (const document of [...theirs.documents, ...base.documents, ...ours.documents]) {
    const { key } = document
    if (key === undefined) continue
    const [unit, old] = [unitOf(document) ?? key, base.find(key)]
    const other = theirs.find(key) ?? (rules.descends ? undefined : old)
    units.set(unit, (units.get(unit) ?? new Map()).set(key, [old, ours.find(key), other]))
  }
  for (const [unit, documents] of units) {
    const isTheirs = ([old, mine, other]: Versions): boolean =>
      other?.portable !== old?.portable && other?.portable !== mine?.portable
    const brought = [...documents.values()].filter(isTheirs)
    if (brought.length === 0) continue
    // Reading them keeps their damage out of our file.
    for (const [, , other] of brought) other?.read()
    const repeatable = mergeRepeatable(unit, [...documents.values()])
    for (const [key, versions] of documents) {
      if (repeatable.has(versions)) yield [key, versions, repeatable.get(versions)]
      else if (isTheirs(versions)) yield [key, versions, mergeDocuments(versions, rules)]
    }
  }
}

function mergeDocuments(versions: Versions, { descends, laterWins }: MergeRules): Outcome {
  const [old, mine, other] = versions
  const { subject } = documentOf(versions)
  const untouched = mine?.portable === old?.portable
  if (untouched && (descends || !mine)) return other?.portable
  const lead = (other?.read().recorded ?? Number.NaN) - (mine?.read().recorded ?? Number.NaN)
  // An earlier recording, in a file of unknown descent, is a stale copy.
  if (untouched && subject.kind === 'scope') return (lead < 0 ? mine : other)?.portable
  if (subject.kind === 'section') {
    if (!laterWins && bothReplaced([old, mine, other])) return CONFLICT
    const asked = new Set(recordingsOf(other).map(statementOf))
    // A file of unknown descent replaces only the answers to the statements that it has.
    const known = recordingsOf(old).filter((recording) => descends || asked.has(statementOf(recording)))
    const text = writeSection(subject.section, mergeLogs(known, recordingsOf(mine), recordingsOf(other)))
    return text && mine ? mine.replacedBy(text) : text
  }
  // A new time, a comment or another layout is no reason for a conflict.
  const [was, ours, theirs] = [old, mine, other].map((version) => recordingsOf(version).map(timelessText).join('\n'))
  if (ours === theirs || was === theirs) return mine?.portable
  if (was === ours) return other?.portable
  return laterWins && lead ? (lead > 0 ? other : mine)?.portable : CONFLICT
}

const recordingsOf = (version: Version): readonly Recording[] => version?.read().recordings ?? []

/** Whether the two sides recorded a statement again, and got different answers. Keeping both would pick one unseen. */
function bothReplaced([old, ...sides]: readonly Version[]): boolean {
  const known = new Set(recordingsOf(old).map(timelessText))
  const [ours, theirs] = sides.map((side) => {
    const kept = new Set(recordingsOf(side).map(timelessText))
    const lost = recordingsOf(old).filter((recording) => !kept.has(timelessText(recording)))
    const answers = new Map(lost.map((recording) => [statementOf(recording), '']))
    for (const recording of recordingsOf(side)) {
      const [statement, text] = [statementOf(recording), timelessText(recording)]
      if (answers.has(statement) && !known.has(text)) answers.set(statement, answers.get(statement) + text)
    }
    return answers
  })
  return [...(ours ?? [])].some(([statement, answer]) => answer && (theirs?.get(statement) || answer) !== answer)
}

function statementOf({ dialect, database, sql, args }: Recording): string {
  return writeValue([dialect ?? null, database ?? null, sql, args])
}

/** A v1 document has no name to be known by, only its text. */
function legacyOf({ documents }: Snapshot): Map<string, Document[]> {
  const byText = new Map<string, Document[]>()
  for (const document of documents.filter(({ subject }) => subject.kind === 'v1')) {
    const text = document.portable.trim()
    if (!byText.get(text)?.push(document)) byText.set(text, [document])
  }
  return byText
}
