import { isUtf8 } from 'node:buffer'
import { FileError } from '../model/errors.js'

/** How an editor saved a file. It is saved again in the same way. */
export interface Encoding {
  readonly charset: 'utf-8' | 'utf-16le' | 'utf-16be'
  readonly marked: boolean
  readonly newline: '\n' | '\r\n' | '\r'
}

const MARK = Buffer.from('\ufeff')
const [LF, CR] = [0x0a, 0x0d]

/** A file as UTF-8 with no byte-order mark, in which every line ends with a line feed. */
export function decode(raw: Buffer, path: string): { bytes: Buffer; encoding: Encoding } {
  const charset = charsetOf(raw)
  let bytes = charset === 'utf-8' ? raw : fromUtf16(raw, charset, path)
  const marked = bytes.subarray(0, MARK.length).equals(MARK)
  if (marked) bytes = bytes.subarray(MARK.length)
  if (!isUtf8(bytes)) {
    const line = lineAt(bytes, firstInvalid(bytes))
    throw new FileError(`${path}:${line}: This is not UTF-8; it may be in a legacy code page. Save the file as UTF-8.`)
  }
  const feed = bytes.indexOf(LF)
  const newline = feed < 0 && bytes.includes(CR) ? '\r' : bytes[feed - 1] === CR ? '\r\n' : '\n'
  if (newline === '\r') bytes = Buffer.from(bytes.toString().replaceAll('\r', '\n'))
  return { bytes, encoding: { charset, marked, newline } }
}

export function encode(parts: readonly Buffer[], { charset, marked, newline }: Encoding): readonly Buffer[] {
  const all = marked ? [MARK, ...parts] : parts
  if (charset === 'utf-8' && newline !== '\r') return all
  const joined = Buffer.concat(all).toString()
  const text = newline === '\r' ? joined.replaceAll('\n', '\r') : joined
  const bytes = Buffer.from(text, charset === 'utf-8' ? 'utf8' : 'utf16le')
  return [charset === 'utf-16be' ? bytes.swap16() : bytes]
}

export function lineAt(bytes: Buffer, offset: number): number {
  let line = 1
  for (let at = bytes.indexOf(LF); at >= 0 && at < offset; at = bytes.indexOf(LF, at + 1)) line++
  return line
}

/** With no mark, YAML tells UTF-16 by the zero byte in the first character. */
function charsetOf([first, second]: Buffer): Encoding['charset'] {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le'
  return (first === 0xfe && second === 0xff) || (first === 0 && second !== undefined) ? 'utf-16be' : 'utf-8'
}

function fromUtf16(raw: Buffer, charset: Encoding['charset'], path: string): Buffer {
  const whole = raw.length % 2 === 0
  const text = whole ? (charset === 'utf-16be' ? Buffer.from(raw).swap16() : raw).toString('utf16le') : ''
  if (whole && !text.includes('\0') && !/\p{Cs}/u.test(text)) return Buffer.from(text)
  throw new FileError(`${path}:1: This is neither UTF-8 nor UTF-16. Save the file as UTF-8.`)
}

function firstInvalid(bytes: Buffer): number {
  const repaired = Buffer.from(bytes.toString())
  return bytes.findIndex((byte, index) => byte !== repaired[index])
}
