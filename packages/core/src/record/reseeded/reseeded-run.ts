import { sameValue } from '../../matching/argument-key.js'
import { differences } from '../../matching/difference.js'
import { type IssuedStatement, isInexact } from '../../matching/issued-statement.js'
import { answerFor, sameDatabase } from '../../matching/matcher.js'
import { argumentsAsAsked, asRecorded } from '../../matching/respelling.js'
import { parseTime } from '../../matching/volatile/time.js'
import type { Answer, Result } from '../../model/answer.js'
import type { Recording } from '../../model/recording.js'
import { isWrite } from '../../replay/recording-index.js'
import { argumentTargets, writtenValues } from '../../sql/index.js'
import type { Starts } from './clock-shift.js'
import { type Circumstances, SeedRows } from './seed-rows.js'
import { isIncidental, type Variation } from './variation.js'
import { tablesIn } from './written-data.js'

export interface Disagreement {
  readonly statement: IssuedStatement
  readonly lines: readonly string[]
}

interface Surroundings {
  readonly variation: Variation
  readonly starts: Starts
  readonly volatile: readonly string[]
  /** Whether the scope has drawn a random value. */
  drew(): boolean
}

interface Pairing {
  readonly statement: IssuedStatement
  readonly recording: Recording
  /** Set where the recording has served another statement already. */
  readonly isRepeat: boolean
  readonly varied: Circumstances['varied']
  answer?: Answer
}

/**
 * Holds a live run of a repeatable scope against its recordings. The run has another seed and clock, so any argument
 * may differ, and statements are paired by their SQL. They are judged at the end, when all that varied is known.
 */
export class ReseededRun {
  readonly #recordings: readonly Recording[]
  readonly #surroundings: Surroundings
  readonly #unused: Set<Recording>
  readonly #pairings = new Map<IssuedStatement, Pairing>()
  readonly #rewritten = new Set<string>()
  #data = ''

  constructor(recordings: readonly Recording[], surroundings: Surroundings) {
    this.#recordings = recordings
    this.#surroundings = surroundings
    this.#unused = new Set(recordings)
  }

  /** A recorded write that never came, where chance cannot be the reason. */
  get absentWrite(): Recording | undefined {
    return this.#mayBranch ? undefined : [...this.#unused].find(isWrite)
  }

  /** Pairs a statement with its recording. False if it has none, and chance cannot be the reason. */
  expect(statement: IssuedStatement): boolean {
    this.#surroundings.variation.live.add(statement)
    const unused = this.#find(statement)
    const recording = unused ?? this.#recordings.findLast((each) => isOf(each, statement))
    if (recording) {
      this.#unused.delete(recording)
      this.#pairings.set(statement, {
        statement,
        recording,
        isRepeat: !unused,
        varied: this.#learn(recording, statement),
      })
    } else this.#noteRewritten(statement, () => true)
    return unused !== undefined || this.#mayBranch || (recording !== undefined && statement.shape.kind === 'read')
  }

  answered(statement: IssuedStatement, answer: Answer): void {
    const pairing = this.#pairings.get(statement)
    if (pairing) pairing.answer = answer
  }

  /** The first answer that differs from its recording in more than the seed and the clock explain. */
  disagreement(): Disagreement | undefined {
    for (const pairing of this.#pairings.values()) {
      const lines = this.#differences(pairing)
      if (lines.length > 0) return { statement: pairing.statement, lines }
    }
    return undefined
  }

  get #mayBranch(): boolean {
    return this.#recordings.length > 0 && (this.#surroundings.drew() || this.#surroundings.variation.setUpDrew)
  }

  /** The next recording of a statement. Among those that overlapped, the one with the most of its arguments. */
  #find(statement: IssuedStatement): Recording | undefined {
    let best: Recording | undefined
    let fewest = Number.POSITIVE_INFINITY
    for (const recording of this.#unused) {
      if (best && recording.concurrent === undefined) break
      if (!isOf(recording, statement)) continue
      const count = differing(recording, statement).length
      if (count < fewest) [best, fewest] = [recording, count]
      if (count === 0 || recording.concurrent === undefined) break
    }
    return best
  }

  #learn(recording: Recording, statement: IssuedStatement): Circumstances['varied'] {
    const indexes = differing(recording, statement)
    if (indexes.length === 0) return 'nothing'
    const args = argumentsAsAsked(recording, statement)
    const targets = argumentTargets(statement.dialect, statement.sql)
    for (const index of indexes) {
      const [old = null, target] = [args[index], targets[index]]
      if (statement.shape.kind === 'read' || target?.use === 'compared') continue
      this.#surroundings.variation.noteReplaced(old)
      if (!isIncidental(old, target?.column)) this.#data += `${String(old).toLowerCase()}\n`
    }
    const isLoose = indexes.some((index) => !targets[index])
    const varied = new Set(indexes)
    this.#noteRewritten(statement, (argument) => (argument === undefined ? isLoose : varied.has(argument)))
    // What an update writes does not change which rows it finds.
    const selecting = indexes.filter((index) => targets[index]?.use !== 'assigned')
    return selecting.every((index) => parseTime(args[index] ?? null)) ? 'times' : 'values'
  }

  #noteRewritten(statement: IssuedStatement, varies: (argument: number | undefined) => boolean): void {
    for (const { target, argument, literal } of writtenValues(statement.dialect, statement.sql)) {
      if (target.use !== 'assigned' || literal !== undefined || !varies(argument)) continue
      this.#rewritten.add(`${target.table ?? tablesIn(statement)[0]}.${target.column}`.toLowerCase())
    }
  }

  #differences({ statement, recording, isRepeat, varied, answer }: Pairing): string[] {
    const recorded = answerFor(recording, statement)
    if (!answer || recording.abandoned || isInexact(recorded)) return []
    // Concurrent work may lose a race that it won, and a statement that came once more may fail for that.
    const mayFailAnew = isRepeat || (recording.concurrent !== undefined && recording.answer.error !== undefined)
    if (!recorded.error !== !answer.error && (mayFailAnew || this.#failedBeside(recording, answer))) return []
    const facts = { ...this.#surroundings, statement, varied, rewritten: this.#rewritten, data: this.#data }
    const pairs = recorded.results.map((old, index): [Result, Result | undefined] => {
      const now = answer.results[index]
      if (!now || now.columns.length !== old.columns.length) return [old, now]
      return isRepeat ? [{ ...now, columns: old.columns }, now] : new SeedRows(facts, now.columns).unexplained(old, now)
    })
    return differences(
      { ...recorded, results: pairs.map(([old]) => old) },
      { ...answer, results: answer.results.map((now, index) => pairs[index]?.[1] ?? now) },
      { cell: () => false, anyOrder: false, details: false },
    )
  }

  #failedBeside({ sql, concurrent }: Recording, { error }: Answer): boolean {
    const failedSo = (other: Recording): boolean => other.sql === sql && other.answer.error?.code === error?.code
    return concurrent !== undefined && error !== undefined && this.#recordings.some(failedSo)
  }
}

function isOf(recording: Recording, statement: IssuedStatement): boolean {
  const isAlike = sameDatabase(recording, statement) && recording.args.length === statement.args.length
  return isAlike && asRecorded(recording, statement) !== undefined
}

function differing(recording: Recording, statement: IssuedStatement): number[] {
  const args = argumentsAsAsked(recording, statement)
  return [...args.keys()].filter((at) => !sameValue(statement.dialect, args[at] ?? null, statement.args[at] ?? null))
}
