import type { Clock, Recording } from '../../model/recording.js'
import { DIALECTS, type Dialect } from '../../model/statement.js'
import { Fault, isMapping, type Mapping, type Node } from '../yaml/tree.js'
import { type Contents, SECTIONS, type Subject, UNKNOWN_SESSION, VERSION, VERSION_2 } from './contents.js'
import { FACT_KEYS, readFacts } from './facts.js'
import { flag, list, mapping, number, oneOf, optional, type Reader, required, text } from './fields.js'
import { type Draft, RESULT_KEYS, readAnswer } from './read-answer.js'
import { readV1 } from './read-v1.js'
import { readTime } from './times.js'
import { readValue } from './values.js'

const DOCUMENT_KEYS_2 = new Set(['version', 'scope', 'file', 'section', 'recorded', 'dialect', 'recordings'])
const DOCUMENT_KEYS = new Set([...DOCUMENT_KEYS_2, ...FACT_KEYS])
const RECORDING_KEYS_2 = new Set([
  ...['sql', 'args', 'transaction', 'dialect', 'database', 'encoding'],
  ...RESULT_KEYS,
  ...['results', 'error', 'generated', 'clock', 'concurrent', 'recorded'],
])
const RECORDING_KEYS = new Set([...RECORDING_KEYS_2, 'session', 'addresses', 'after', 'abandoned', 'took'])
const CLOCK_KEYS = new Set(['now', 'elapsed', 'real'])

export const readDialect: Reader<Dialect> = oneOf(DIALECTS)
const readSection = oneOf(SECTIONS)

export function readContents(node: Node): Contents {
  if (node === null) return { subject: { kind: 'empty' }, recordings: [] }
  const version = versionOf(node)
  if (version === 1) return { subject: { kind: 'v1' }, recordings: readV1(mapping(node)) }
  const fields = mapping(node, version === 2 ? DOCUMENT_KEYS_2 : DOCUMENT_KEYS)
  const dialect = optional(fields, 'dialect', readDialect)
  if (!fields.has('recordings')) throw new Fault('The key "recordings" is missing.')
  const subject = readSubject(fields)
  const recordings =
    optional(fields, 'recordings', (items) => list(items, (item) => readRecording(item, dialect, version))) ?? []
  return { subject, ...readFacts(fields, recordings.length), recordings }
}

function versionOf(node: Node): number {
  const version = isMapping(node) ? optional(node, 'version', text) : undefined
  if (version === undefined) throw new Fault(`This document has no "version: ${VERSION}", so it is not a recording.`)
  const major = Number(/^sql-cache[/-]v(\d+)$/.exec(version)?.[1])
  if (major === 1 || version === VERSION || version === VERSION_2) return major
  const cause = major > 3 ? 'is newer than this release reads. Upgrade sql-cache' : `is unknown. Expected ${VERSION}`
  throw new Fault(`The format "${version}" ${cause}.`, 'version')
}

function readSubject(fields: Mapping): Subject {
  const scope = optional(fields, 'scope', text)
  const section = optional(fields, 'section', readSection)
  const file = optional(fields, 'file', text)
  if (section === undefined && scope !== undefined) {
    return file === undefined ? { kind: 'scope', scope } : { kind: 'scope', scope, file }
  }
  if (section === undefined || scope !== undefined) throw new Fault('A document needs either "scope" or "section".')
  const stray = ['file', ...FACT_KEYS].find((key) => fields.has(key))
  if (stray) throw new Fault(`Only a scope's document has the key "${stray}".`, stray)
  return { kind: 'section', section }
}

export function readRecording(node: Node, stated: Dialect | undefined, version: number): Recording {
  const fields = mapping(node, version === 2 ? RECORDING_KEYS_2 : RECORDING_KEYS)
  const dialect = optional(fields, 'dialect', readDialect) ?? stated
  const recording: Draft<Recording> = {
    sql: required(fields, 'sql', text),
    args: optional(fields, 'args', readValues) ?? [],
    answer: readAnswer(fields, dialect),
  }
  const transaction = optional(fields, 'transaction', number)
  if (transaction !== undefined) recording.transaction = transaction
  if (dialect) recording.dialect = dialect
  const database = optional(fields, 'database', text)
  if (database !== undefined) recording.database = database
  const session = version === 2 ? UNKNOWN_SESSION : (optional(fields, 'session', text) ?? '')
  if (session !== UNKNOWN_SESSION) recording.session = session
  const addresses = optional(fields, 'addresses', (names) => list(names, text))
  if (addresses) recording.addresses = addresses
  addOccasion(recording, fields)
  return recording
}

/** Adds what says when a statement ran. */
export function addOccasion(recording: Draft<Recording>, fields: Mapping): void {
  const recorded = optional(fields, 'recorded', readTime)
  if (recorded !== undefined) recording.recorded = recorded
  const clock = optional(fields, 'clock', readClock)
  if (clock) recording.clock = clock
  const generated = optional(fields, 'generated', readGenerated)
  if (generated) recording.generated = generated
  for (const key of ['concurrent', 'after', 'took'] as const) {
    const count = optional(fields, key, number)
    if (count !== undefined) recording[key] = count
  }
  if (optional(fields, 'abandoned', flag)) recording.abandoned = true
}

export const readValues = (node: Node): Recording['args'] => list(node, readValue)

function readClock(node: Node): Clock {
  const fields = mapping(node, CLOCK_KEYS)
  const clock = { now: required(fields, 'now', readTime), elapsed: optional(fields, 'elapsed', number) ?? 0 }
  const real = optional(fields, 'real', readTime)
  return real === undefined ? clock : { ...clock, real }
}

function readGenerated(node: Node): Recording['generated'] {
  return list(node, (item) => {
    const time = readValue(item)
    if (typeof time === 'string' || typeof time === 'number' || typeof time === 'bigint') return time
    throw new Fault('Expected a time, spelt as it is in the rows.')
  })
}
