const [LF, HASH, PERCENT] = [0x0a, 0x23, 0x25]
const MARKER = Buffer.from('\n---')

/** `---` at the start of a line begins a document, wherever it stands: YAML lets no scalar hold such a line. */
export function isMarker(bytes: Buffer, at: number): boolean {
  return bytes[at] === 0x2d && bytes[at + 1] === 0x2d && bytes[at + 2] === 0x2d && (bytes[at + 3] ?? LF) <= 0x20
}

/** The offset of the first `---` after `from`, or else of the end. */
export function nextMarker(bytes: Buffer, from: number): number {
  for (let at = bytes.indexOf(MARKER, from); at >= 0; at = bytes.indexOf(MARKER, at + 1)) {
    if (isMarker(bytes, at + 1)) return at + 1
  }
  return bytes.length
}

/** Where the document begins that has a `---` at `marker`. The comments and directives directly above go with it. */
export function startAbove(bytes: Buffer, marker: number): number {
  let start = marker
  while (start > 1) {
    const above = bytes.lastIndexOf(LF, start - 2) + 1
    if (bytes[above] !== HASH && bytes[above] !== PERCENT) break
    start = above
  }
  return start
}

/** Where the documents of some text begin, which itself begins with one. */
export function documentStarts(bytes: Buffer): number[] {
  const starts = bytes.length > 0 ? [0] : []
  for (let at = nextMarker(bytes, 0); at < bytes.length; at = nextMarker(bytes, at)) {
    const start = startAbove(bytes, at)
    if (start > 0) starts.push(start)
  }
  return starts
}

/** The length of the comments that open a file. */
export function headingLength(bytes: Buffer): number {
  let at = 0
  while (at < bytes.length) {
    const end = bytes.indexOf(LF, at) + 1 || bytes.length
    if (!/^(?:%|[ \t]*(?:#|\r?\n|$))/.test(bytes.toString('latin1', at, end))) break
    at = end
  }
  return at
}
