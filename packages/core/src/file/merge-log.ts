import type { Recording } from '../model/recording.js'
import { timelessText, writeRecording } from './format/write.js'

interface Entry {
  readonly recording: Recording
  readonly text: string
  /** Whether it is a recording of the base that was made again, with the same answer. */
  readonly renewed?: boolean
}

/**
 * Merges two descendants of a section. What either side removed goes, and each side's recordings keep their order.
 * Ours follow their predecessor, and what both sides added in the same order is kept once.
 */
export function mergeLogs(
  base: readonly Recording[],
  ours: readonly Recording[],
  theirs: readonly Recording[],
): Recording[] {
  const [old, mine, other] = [entriesOf(base), entriesOf(ours), entriesOf(theirs)]
  const [inMine, inOther] = [align(old, mine), align(old, other)]
  const gone = new Set<Entry | undefined>()
  for (const [index, { recording }] of old.entries()) {
    const [at, otherAt] = [inMine.get(index) ?? -1, inOther.get(index) ?? -1]
    const kept = mine[at]
    if (kept && kept.recording !== recording && writeRecording(kept.recording) !== writeRecording(recording)) {
      mine[at] = { ...kept, renewed: true }
    } else if (!kept || otherAt < 0) gone.add(kept).add(other[otherAt])
  }
  const remaining = (entries: Entry[]): Entry[] => entries.filter((entry) => !gone.has(entry))
  return interleave(remaining(mine), remaining(other))
}

function entriesOf(recordings: readonly Recording[]): Entry[] {
  return recordings.map((recording) => ({ recording, text: timelessText(recording) }))
}

function interleave(mine: readonly Entry[], other: readonly Entry[]): Recording[] {
  const shared = align(mine, other)
  const merged: Entry[] = []
  let next = 0
  for (const [index, entry] of mine.entries()) {
    const at = shared.get(index)
    while (at !== undefined && next < at) merged.push(other[next++] as Entry)
    merged.push(at === undefined || entry.renewed ? entry : (other[at] as Entry))
    if (at !== undefined) next = at + 1
  }
  return merged.concat(other.slice(next)).map(({ recording }) => recording)
}

interface Pair {
  readonly from: number
  readonly to: number
  readonly previous: Pair | undefined
}

/** A longest common subsequence, as indexes of `a` to indexes of `b` (Hunt and Szymanski's method). */
function align(a: readonly Entry[], b: readonly Entry[]): Map<number, number> {
  const pairs = new Map<number, number>()
  let start = 0
  for (; start < a.length && a[start]?.text === b[start]?.text; start++) pairs.set(start, start)
  const places = new Map<string, number[]>()
  for (let to = b.length - 1; to >= start; to--) {
    const { text } = b[to] as Entry
    if (!places.get(text)?.push(to)) places.set(text, [to])
  }
  // For each length, the common subsequence that ends earliest in `b`.
  const best: Pair[] = []
  for (let from = start; from < a.length; from++) {
    let length = best.length
    for (const to of places.get((a[from] as Entry).text) ?? []) {
      while (length > 0 && (best[length - 1] as Pair).to >= to) length--
      if (best[length]?.to !== to) best[length] = { from, to, previous: best[length - 1] }
    }
  }
  for (let pair = best.at(-1); pair; pair = pair.previous) pairs.set(pair.from, pair.to)
  return pairs
}
