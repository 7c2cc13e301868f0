import type { Recording } from '../model/recording.js'
import { isWrite, RecordingIndex } from './recording-index.js'

export interface Entry {
  recording: Recording
  position: number
  /** Whether this process recorded it. */
  readonly own: boolean
  used: boolean
}

/** The recordings made outside any scope, in order, with a cursor at the furthest write that this process has used. */
export class Log {
  recordings: Recording[] = []
  entries: Entry[] = []
  /** The entries that came from the file. */
  loaded: Entry[] = []
  index: RecordingIndex<Entry> = new RecordingIndex()
  #byRecording = new Map<Recording, Entry>()
  #cursor: Entry | undefined
  #gapEnd: number | undefined

  /** Takes up the given recordings, and keeps what it knows of those that it held before. */
  load(recordings: readonly Recording[]): void {
    this.recordings = [...recordings]
    this.entries = recordings.map((recording, position) =>
      Object.assign(this.#byRecording.get(recording) ?? { recording, own: false, used: false }, { position }),
    )
    this.loaded = this.entries.filter(({ own }) => !own)
    this.#byRecording = new Map(this.entries.map((entry) => [entry.recording, entry]))
    this.index = new RecordingIndex()
    for (const entry of this.entries) this.index.add(entry.recording, entry)
    this.#cursor = this.entries.findLast((entry) => entry.used && isWrite(entry.recording))
    this.#gapEnd = undefined
  }

  get cursor(): number {
    return this.#cursor?.position ?? -1
  }

  /** The position of the first write after the cursor, or the log's end. */
  get gapEnd(): number {
    if (this.#gapEnd === undefined) {
      this.#gapEnd = this.cursor + 1
      while (this.#gapEnd < this.entries.length && !isWrite(this.recordings[this.#gapEnd] as Recording)) this.#gapEnd++
    }
    return this.#gapEnd
  }

  entryOf(recording: Recording): Entry {
    return this.#byRecording.get(recording) as Entry
  }

  holds(entry: Entry): boolean {
    return this.entries[entry.position] === entry
  }

  pass(write: Entry): void {
    if (write.position <= this.cursor) return
    this.#cursor = write
    this.#gapEnd = undefined
  }

  /** Adds a recording where this process stands: after what it has written, and before what it has not. */
  insert(recording: Recording): Entry {
    const entry: Entry = { recording, position: this.gapEnd, own: true, used: false }
    this.entries.splice(entry.position, 0, entry)
    this.recordings.splice(entry.position, 0, recording)
    for (let at = entry.position + 1; at < this.entries.length; at++) (this.entries[at] as Entry).position = at
    this.#gapEnd = entry.position + 1
    this.#byRecording.set(recording, entry)
    this.index.add(recording, entry)
    return entry
  }

  replace(entry: Entry, recording: Recording): void {
    if (entry.recording.sql !== recording.sql) this.index.add(recording, entry)
    this.#byRecording.set(recording, entry)
    this.recordings[entry.position] = entry.recording = recording
  }
}
