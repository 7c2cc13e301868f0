import type { RecordedClock, ScopeFacts } from '../../model/recording.js'
import { quoted } from '../yaml/scalars.js'
import { Fault, type Mapping, type Node } from '../yaml/tree.js'
import { flag, list, mapping, optional, required, text } from './fields.js'
import type { Draft } from './read-answer.js'
import { readTime, writeTime } from './times.js'

/** The keys that only a scope's document has, after its name and file. */
export const FACT_KEYS: readonly string[] = [
  'recorded',
  'seed',
  'clock',
  'schema',
  'source',
  'outdated',
  'unrecordable',
]

const LISTS = ['answers', 'sleeps', 'timers', 'spins'] as const
const CLOCK_KEYS = new Set(['start', 'zone', ...LISTS])
const CURE = 'Undo the edit, or delete this document and record it again.'

export function writeFacts(facts: ScopeFacts): string[] {
  const { recorded, seed, clock, schema, source, outdated, unrecordable } = facts
  const lines: string[] = []
  if (recorded !== undefined) lines.push(`recorded: ${writeTime(recorded, '')}`)
  if (seed) lines.push(`seed: ${quoted(seed)}`)
  if (clock) lines.push(`clock: ${writeClock(clock)}`)
  if (schema) lines.push(`schema: ${quoted(schema)}`)
  if (source) lines.push(`source: ${quoted(source)}`)
  if (outdated) lines.push('outdated: true')
  if (unrecordable) lines.push(`unrecordable: ${quoted(unrecordable)}`)
  return lines
}

function writeClock(clock: RecordedClock): string {
  const lists = LISTS.filter((key) => clock[key].length > 0).map(
    (key) => `${key}: ${JSON.stringify(clock[key]).replaceAll(',', ', ')}`,
  )
  return `{${[`start: ${writeTime(clock.start)}`, `zone: ${quoted(clock.zone)}`, ...lists].join(', ')}}`
}

/** `answers` is how many recordings the document has. */
export function readFacts(fields: Mapping, answers: number): ScopeFacts {
  const facts: Draft<ScopeFacts> = { recorded: optional(fields, 'recorded', readTime) }
  const seed = optional(fields, 'seed', readSeed)
  const clock = optional(fields, 'clock', (node) => readClock(node, answers))
  if (seed && clock) Object.assign(facts, { seed, clock })
  else if (fields.has('seed') || fields.has('clock')) {
    const [present, absent] = seed ? ['seed', 'clock'] : ['clock', 'seed']
    throw new Fault(`A repeatable scope needs a "${absent}" too. ${CURE}`, fields.has(absent) ? absent : present)
  }
  for (const key of ['schema', 'source', 'unrecordable'] as const) {
    const value = optional(fields, key, text)
    if (value) facts[key] = value
  }
  if (optional(fields, 'outdated', flag)) facts.outdated = true
  return facts
}

function readSeed(node: Node): string {
  if (/^[\da-f]{32}$/.test(text(node))) return text(node)
  throw new Fault(`A seed is 32 hexadecimal digits, not "${text(node)}". ${CURE}`)
}

function readClock(node: Node, count: number): RecordedClock {
  const fields = mapping(node, CLOCK_KEYS)
  const triples = (key: string): [number, number, number][] =>
    optional(fields, key, (items) => list(items, (item) => readTriple(item, count))) ?? []
  const start = required(fields, 'start', readTime)
  if (!Number.isSafeInteger(start)) throw new Fault(`A clock starts at a time. ${CURE}`, 'start')
  const answers = optional(fields, 'answers', readCounts) ?? []
  if (answers.length !== count) {
    throw new Fault(`The clock has ${answers.length} readings under "answers", for ${count} recordings. ${CURE}`)
  }
  if (answers.some((reading, index) => reading < (answers[index - 1] ?? 0))) {
    throw new Fault(`The clock's readings go backwards. ${CURE}`, 'answers')
  }
  const zone = required(fields, 'zone', readZone)
  return { start, zone, answers, sleeps: triples('sleeps'), timers: triples('timers'), spins: triples('spins') }
}

function readCounts(node: Node): number[] {
  return list(node, (item) => {
    if (/^\d{1,15}$/.test(text(item))) return Number(text(item))
    throw new Fault(`Expected a whole number, not "${text(item)}". ${CURE}`)
  })
}

function readTriple(node: Node, answers: number): [number, number, number] {
  const counts = readCounts(node)
  if (counts.length === 3 && (counts[0] as number) <= answers) return counts as [number, number, number]
  throw new Fault(`Expected three numbers, of which the first counts answers. ${CURE}`)
}

const zones = new Set(['UTC'])

function readZone(node: Node): string {
  const zone = text(node)
  if (zones.has(zone)) return zone
  try {
    // The TZ variable takes a POSIX rule too, such as CET-1CEST.
    const isRule = /^(?:[A-Z]{3,}|<[^>]+>)[+-]?\d/.test(zone)
    // The list lacks aliases, but a process's first DateTimeFormat costs 20 ms.
    if (!isRule && !Intl.supportedValuesOf('timeZone').includes(zone)) new Intl.DateTimeFormat('en', { timeZone: zone })
  } catch {
    throw new Fault(`Expected a time zone such as Europe/Paris, not "${zone}". ${CURE}`)
  }
  zones.add(zone)
  return zone
}
