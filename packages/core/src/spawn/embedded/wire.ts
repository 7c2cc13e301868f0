// Just enough of Postgres's wire protocol to pass messages on. Each is a type letter, a length and a body.

export function message(type: string, ...body: Buffer[]): Buffer {
  const head = Buffer.alloc(type.length + 4)
  head.write(type)
  head.writeInt32BE(4 + body.reduce((length, part) => length + part.length, 0), type.length)
  return Buffer.concat([head, ...body])
}

export const typeOf = (bytes: Buffer): string => String.fromCharCode(bytes[0] ?? 0)

/** Texts as the protocol writes them, each ending in a zero. */
export const texts = (...parts: string[]): Buffer => Buffer.from(parts.map((part) => `${part}\0`).join(''))

/** The texts that a message's body starts with. */
export function textsOf(bytes: Buffer, start = 5): string[] {
  return bytes.toString('utf8', start).split('\0')
}

/** Cuts the whole messages off the front of `bytes`. */
export function split(bytes: Buffer): { messages: Buffer[]; rest: Buffer } {
  const messages: Buffer[] = []
  let start = 0
  while (start + 5 <= bytes.length) {
    const end = start + 1 + Math.max(4, bytes.readInt32BE(start + 1))
    if (end > bytes.length) break
    messages.push(bytes.subarray(start, end))
    start = end
  }
  return { messages, rest: bytes.subarray(start) }
}

export function errorMessage(code: string, text: string, severity = 'ERROR'): Buffer {
  return message('E', texts(`S${severity}`, `V${severity}`, `C${code}`, `M${text}`, ''))
}

export type Row = (string | null)[]

/** The rows of a reply, as text. Throws the reply's error if it has one. */
export function rowsOf(reply: Buffer): Row[] {
  const { messages } = split(reply)
  const error = messages.find((each) => typeOf(each) === 'E')
  if (!error) return messages.filter((each) => typeOf(each) === 'D').map(readRow)
  const field = (letter: string): string | undefined =>
    textsOf(error)
      .find((text) => text[0] === letter)
      ?.slice(1)
  throw Object.assign(new Error(field('M')), { code: field('C'), position: field('P') })
}

function readRow(bytes: Buffer): Row {
  let offset = 7
  return Array.from({ length: bytes.readInt16BE(5) }, () => {
    const length = bytes.readInt32BE(offset)
    offset += 4 + Math.max(length, 0)
    return length < 0 ? null : bytes.toString('utf8', offset - length, offset)
  })
}

/** Where a Parse, Bind, Describe or Close names a prepared statement. */
export function statementName(bytes: Buffer): { name: string; start: number; end: number } | undefined {
  const type = typeOf(bytes)
  const describesOne = (type === 'D' || type === 'C') && bytes.toString('latin1', 5, 6) === 'S'
  const start = type === 'P' ? 5 : type === 'B' ? bytes.indexOf(0, 5) + 1 : describesOne ? 6 : 0
  if (start === 0) return undefined
  const end = bytes.indexOf(0, start)
  return { name: bytes.toString('utf8', start, end), start, end }
}
