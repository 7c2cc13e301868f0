import { ID_COLUMN, IDS, idKindOf } from '../../matching/volatile/id.js'
import { textKey } from '../../matching/volatile/rename.js'
import { parseTime } from '../../matching/volatile/time.js'
import type { Value } from '../../model/value.js'
import { WrittenData } from './written-data.js'

/** Shorter values turn up in other rows by chance. */
const TELLING = 8

/** How a run on a fresh seed and clock has differed from its recordings, in a test file's scopes so far. */
export class Variation {
  /** What all the recordings in the mock folder wrote, and what this run has. */
  readonly recorded: WrittenData
  readonly live: WrittenData = new WrittenData()
  /** Whether a set-up has drawn a random value, on which its tests may build. */
  setUpDrew = false
  /** The recorded values that this run had others for. */
  readonly #replaced = new Set<string>()

  constructor(recorded: WrittenData) {
    this.recorded = recorded
  }

  noteReplaced(old: Value): void {
    if (typeof old === 'string' && old.length >= TELLING && !parseTime(old)) this.#replaced.add(textKey(old))
  }

  /** Whether a recorded cell is, or has inside it, a value that only the recording's run made. */
  isReplaced(cell: Value): boolean {
    if (typeof cell !== 'string' || cell.length < TELLING) return false
    return [cell, ...(cell.match(IDS) ?? [])].some((part) => this.#replaced.has(textKey(part)))
  }
}

/** Whether a value is of a kind that differs between runs and says nothing of the data: an id or a time. */
export function isIncidental(value: Value, column = ''): boolean {
  return ID_COLUMN.test(column) || idKindOf(value) !== undefined || parseTime(value) !== undefined
}
