import { keyOfAll } from '../matching/argument-key.js'
import type { IssuedStatement } from '../matching/issued-statement.js'
import { append } from '../matching/volatile/placement.js'
import type { Renames } from '../matching/volatile/renames.js'
import type { Recording } from '../model/recording.js'
import { type Shape, shapeOf } from '../sql/index.js'

export function shapeOfRecording({ dialect = 'postgres', sql }: Recording): Shape {
  return shapeOf(dialect, sql)
}

export function isWrite(recording: Recording): boolean {
  return shapeOfRecording(recording).kind !== 'read'
}

/** Finds recordings by exact text and arguments, so that a long list is not searched from end to end. */
export class RecordingIndex<Entry> {
  readonly #entries = new Map<string, Entry[]>()

  add({ dialect = 'postgres', sql, args }: Recording, entry: Entry): void {
    append(this.#entries, keyOfAll(dialect, args) + sql, entry)
  }

  get({ dialect, sql, args }: IssuedStatement, renames: Renames): readonly Entry[] {
    const recorded = renames.active ? args.map((value) => renames.inverse.lookUp(value) ?? value) : args
    return this.#entries.get(keyOfAll(dialect, recorded) + sql) ?? []
  }
}
