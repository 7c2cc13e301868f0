import type { Clock, Recording } from '../../model/recording.js'
import { DIALECTS, type Dialect } from '../../model/statement.js'
import { Fault, isMapping, type Mapping, type Node } from '../yaml/tree.js'
import { type Contents, SECTIONS, type Subject, VERSION } from './contents.js'
import { list, mapping, number, oneOf, optional, type Reader, required, text } from './fields.js'
import { type Draft, RESULT_KEYS, readAnswer } from './read-answer.js'
import { readV1 } from './read-v1.js'
import { readTime } from './times.js'
import { readValue } from './values.js'

const DOCUMENT_KEYS = new Set(['version', 'scope', 'file', 'section', 'recorded', 'dialect', 'recordings'])
const RECORDING_KEYS = new Set([
  ...['sql', 'args', 'transaction', 'dialect', 'database', 'encoding'],
  ...RESULT_KEYS,
  ...['results', 'error', 'generated', 'clock', 'concurrent', 'recorded'],
])
const CLOCK_KEYS = new Set(['now', 'elapsed', 'real'])

export const readDialect: Reader<Dialect> = oneOf(DIALECTS)
const readSection = oneOf(SECTIONS)

export function readContents(node: Node): Contents {
  if (node === null) return { subject: { kind: 'empty' }, recordings: [] }
  if (versionOf(node) === 1) return { subject: { kind: 'v1' }, recordings: readV1(mapping(node)) }
  const fields = mapping(node, DOCUMENT_KEYS)
  const dialect = optional(fields, 'dialect', readDialect)
  if (!fields.has('recordings')) throw new Fault('The key "recordings" is missing.')
  return {
    subject: readSubject(fields),
    recorded: optional(fields, 'recorded', readTime),
    recordings: optional(fields, 'recordings', (items) => list(items, (item) => readRecording(item, dialect))) ?? [],
  }
}

function versionOf(node: Node): number {
  const version = isMapping(node) ? optional(node, 'version', text) : undefined
  if (version === undefined) throw new Fault(`This document has no "version: ${VERSION}", so it is not a recording.`)
  const major = Number(/^sql-cache[/-]v(\d+)$/.exec(version)?.[1])
  if (major === 1 || version === VERSION) return major
  const cause = major > 2 ? 'is newer than this release reads. Upgrade sql-cache' : `is unknown. Expected ${VERSION}`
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
  const stray = ['file', 'recorded'].find((key) => fields.has(key))
  if (stray) throw new Fault(`Only a scope's document has the key "${stray}".`, stray)
  return { kind: 'section', section }
}

export function readRecording(node: Node, stated: Dialect | undefined): Recording {
  const fields = mapping(node, RECORDING_KEYS)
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
  const concurrent = optional(fields, 'concurrent', number)
  if (concurrent !== undefined) recording.concurrent = concurrent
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
