import { nextMarker, startAbove } from './boundaries.js'
import { keyOf } from './format/contents.js'
import { skim } from './format/head.js'

// A worker that runs one test file has no use for the others' documents, and there may be thousands. One search tells
// where they lie, so there is no index that could go stale, and a file that is out of order loses nothing.

/** A Buffer, or a file that is read a piece at a time. */
export interface Bytes {
  readonly length: number
  subarray(start: number, end: number): Buffer
}

/** Whole documents, side by side. */
export interface Stretch {
  readonly start: number
  readonly end: number
  /** Whether they are plainly of other test files. */
  readonly isForeign: boolean
}

const PIECE = 64 * 1024
const CONFLICT = '<<<<<<<'

/** Cuts all that follows `from` into stretches. The first is never foreign, and nor is any document that is in doubt. */
export function stretchesOf(bytes: Bytes, testFile: string, from = 0): Stretch[] {
  const bounds = [from, ...turningPoints(bytes, testFile, from), bytes.length]
  return bounds.slice(1).map((end, index) => ({ start: bounds[index] as number, end, isForeign: index % 2 === 1 }))
}

/** Where foreign documents begin and end, in turn. */
function turningPoints(bytes: Bytes, testFile: string, from: number): number[] {
  const name = Buffer.from(testFile).toString('latin1').replace(/\W/g, '\\$&')
  // With no escape, alias or second line, a path can only mean what it spells.
  const names = String.raw`scope: (?!.?${name}).+\r?\nfile: (?!.*${name})[^\n\\'*]+\n[a-z]`
  const foreign = String.raw`\r?\nversion: sql-cache/v[23]\r?\n${names}`
  const turns = [new RegExp(`\n---(?=${foreign})`, 'g'), new RegExp(`\n---(?!${foreign}|[!-\xff])`, 'g')]
  const points: number[] = []
  for (let at = from; at < bytes.length; ) {
    const text = bytes.subarray(at, at + PIECE).toString('latin1')
    if (text.includes(CONFLICT)) return []
    // The next piece takes over what the end of this one may have cut.
    const last = text.lastIndexOf('\n---')
    const length = text.length < PIECE ? PIECE : last > 0 ? last : PIECE - CONFLICT.length
    for (let index = 0; ; ) {
      const turn = turns[points.length % 2] as RegExp
      turn.lastIndex = index
      index = (turn.exec(text)?.index ?? length) + 1
      if (index > length) break
      points.push(startOf(bytes, at + index, from))
    }
    at += length
  }
  return points
}

/** As `startAbove`, which needs to see all the lines above that are comments. */
function startOf(bytes: Bytes, marker: number, from: number): number {
  for (let reach = 1024; ; reach *= 8) {
    const top = Math.max(from, marker - reach)
    const start = startAbove(bytes.subarray(top, marker), marker - top)
    if (start > 1 || top === from) return top + start
  }
}

/** Foreign documents, under the key of the first. */
export interface Lump {
  readonly key: string | undefined
  readonly bytes: Buffer
}

/** Cuts foreign documents apart wherever one with any of these keys would sort among them. */
export function lumpsOf(bytes: Buffer, keys: readonly string[]): Lump[] {
  const keyAt = (marker: number): string | undefined => {
    const subject = skim(bytes, marker, nextMarker(bytes, marker))
    return subject && keyOf(subject)
  }
  const lumps: Lump[] = []
  let [start, first] = [0, keyAt(0)]
  for (const key of keys.toSorted()) {
    if (first !== undefined && key < first) continue
    let [low, high] = [start, bytes.length]
    while (low < high) {
      const middle = (low + high) >> 1
      const marker = nextMarker(bytes, middle)
      if (marker < bytes.length && (keyAt(marker) ?? '') < key) low = marker
      else high = middle
    }
    const marker = nextMarker(bytes, low)
    if (marker === bytes.length) break
    const end = startAbove(bytes, marker)
    if (end > start) lumps.push({ key: first, bytes: bytes.subarray(start, end) })
    ;[start, first] = [end, keyAt(marker)]
  }
  return [...lumps, { key: first, bytes: bytes.subarray(start) }]
}
