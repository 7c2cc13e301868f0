import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../..', import.meta.url))

export const pages = ['README.md', ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`)]

export const textOf = (page) => readFileSync(join(root, page), 'utf8')

/** A page's fenced blocks in one language. */
export function blocksOf(page, language) {
  const text = textOf(page)
  return [...text.matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\`$`, 'gms'))].map((match) => ({
    code: match[1],
    line: text.slice(0, match.index).split('\n').length,
  }))
}
