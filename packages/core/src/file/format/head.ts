import { readLineQuickly } from '../yaml/quick-reader.js'
import { isBare } from '../yaml/tree.js'
import { SECTIONS, type Subject } from './contents.js'

/** The keys before the recordings, as the writer lays them out. */
export const HEAD: RegExp = new RegExp(
  [
    String.raw`^(---\r?\nversion: sql-cache/v[23]\r?\n)`,
    String.raw`(scope: .+\r?\n(?:file: .+\r?\n)?|section: .+\r?\n)`,
    String.raw`((?:(?:recorded|seed|clock|schema|source|outdated|unrecordable): .+\r?\n){0,7})`,
    String.raw`(?:dialect: (.+)\r?\n)?`,
    String.raw`recordings:(?:\r?\n(?= {2}- )| \[\]\r?\n(?![^]))`,
  ].join(''),
  'm',
)

/** A document's subject, if it begins as the writer's do and no later line could belong to anything else. */
export function skim(bytes: Buffer, start: number, end: number): Subject | undefined {
  // Latin-1 is the cheapest way to search bytes with a RegExp.
  const text = bytes.toString('latin1', start, end)
  const head = HEAD.exec(text)
  if (!head || !isIndented(text, head.index + head[0].length)) return undefined
  // Decoded afresh: a slice of `text` would keep all of it in memory.
  const from = start + head.index + (head[1] as string).length
  return subjectIn(bytes.toString('utf8', from, from + (head[2] as string).length))
}

/** The subject that the second group of `HEAD` names. */
export function subjectIn(lines: string): Subject | undefined {
  const { 0: first = '', 1: second } = lines.split(/\r?\n/)
  const name = textIn(first)
  if (name === undefined) return undefined
  if (first.startsWith('section')) {
    const section = SECTIONS.find((each) => each === name)
    return section && { kind: 'section', section }
  }
  if (!second) return { kind: 'scope', scope: name }
  const file = textIn(second)
  return file === undefined ? undefined : { kind: 'scope', scope: name, file }
}

/** Whether every line from an offset on is indented, blank or a comment. */
function isIndented(text: string, from: number): boolean {
  for (let at = text.indexOf('\n', from) + 1; at > 0 && at < text.length; at = text.indexOf('\n', at) + 1) {
    if (text.charCodeAt(at) !== 0x20 && !'\r\n#'.includes(text.charAt(at))) return false
  }
  return true
}

/** The value of a `key: value` line, if that is plainly text. */
export function textIn(line: string): string | undefined {
  const node = readLineQuickly(line)
  return isBare(node) ? node.text : typeof node === 'string' ? node : undefined
}
