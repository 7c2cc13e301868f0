import type { Dialect } from '../model/statement.js'

/** A string literal, taken apart. `open + body + close` is its text. */
export interface StringLiteral {
  readonly open: string
  readonly body: string
  readonly close: string
  /** What the database makes of it under its default settings. */
  readonly value: string | Uint8Array
}

const ESCAPES: Readonly<Record<string, string>> = { 0: '\0', b: '\b', n: '\n', r: '\r', t: '\t', Z: '\x1a' }

export function readString(dialect: Dialect, text: string): StringLiteral {
  const open = /^\$[^$]*\$|^[^'"]*./.exec(text)?.[0] ?? ''
  const close = open.startsWith('$') ? open : open.slice(-1)
  const body = text.slice(open.length, text.length - close.length)
  return { open, body, close, value: decode(dialect, open.toLowerCase(), body) }
}

function decode(dialect: Dialect, open: string, body: string): string | Uint8Array {
  if (open.startsWith('$')) return body
  if (open === "x'") return Buffer.from(body, 'hex')
  const quote = open.slice(-1)
  if (dialect !== 'mysql' && open !== "e'") return body.replaceAll("''", quote)
  return body.replace(quote === '"' ? /\\(.)|""/gs : /\\(.)|''/gs, (_, char = quote) => ESCAPES[char] ?? char)
}
