/** Control characters, lone surrogates, and what an editor or a reviewer would not see. */
const HIDDEN = /[\p{Cc}\p{Cs}\u200b\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff\ufffe\uffff]/u
const EVERY_HIDDEN = new RegExp(HIDDEN, 'gu')
const ASCII = /^[ -~]*$/
const SIMPLE = /^[ !#-[\]-~]*$/
const WORD = /^[A-Za-z_$][\w$]*$/
/** Words that some YAML tool takes for something other than text. */
const RESERVED = /^(?:null|true|false|yes|no|on|off|y|n|e\d+|_[\d_]*)$/i

const unicodeEscape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`

/** Whether text stands for itself after `key: `. */
export function isPlain(text: string): boolean {
  if (!/^[+-]?[\w(/]/.test(text) || /: | #|[:\s]$/.test(text)) return false
  return ASCII.test(text) || !HIDDEN.test(text)
}

export function quoted(text: string): string {
  if (SIMPLE.test(text)) return `"${text}"`
  if (HIDDEN.test(text)) return JSON.stringify(text).replace(EVERY_HIDDEN, unicodeEscape)
  // Single quotes keep JSON and quoted identifiers free of backslashes.
  return /["\\]/.test(text) ? `'${text.replaceAll("'", "''")}'` : `"${text}"`
}

/** A name inside brackets or braces. */
export function word(text: string): string {
  return WORD.test(text) && !RESERVED.test(text) ? text : quoted(text)
}

/** Text on the line of its key. */
export function phrase(text: string): string {
  return isPlain(text) && !/^[\d+-]/.test(text) && !RESERVED.test(text) ? text : quoted(text)
}

/** Text that keeps its line breaks where a block can hold it exactly. `indent` is that of its key. */
export function paragraph(text: string, indent: string): string {
  if (!text.includes('\n')) return phrase(text)
  const strip = !text.endsWith('\n')
  const lines = (strip ? text : text.slice(0, -1)).split('\n')
  if (!lines.at(-1)?.trim() || lines.some((line) => HIDDEN.test(line.replaceAll('\t', '')))) return quoted(text)
  const header = `|${/^\s/.test(text) ? '2' : ''}${strip ? '-' : ''}`
  return [header, ...lines.map((line) => line && `${indent}  ${line}`)].join('\n')
}
