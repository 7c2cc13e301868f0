import { isUtf8 } from 'node:buffer'
import { createHmac } from 'node:crypto'
import { escapedSpellings, isDistinctive, membersOf, SHORTEST_DISTINCTIVE, storedSpellings } from './spellings.js'

/** `<redacted:digest>` or `<redacted:digest:form>`. It needs no escaping in SQL, JSON or a Postgres array. */
export const MARKER: RegExp = /<redacted:([\da-f]{12})(?::(\w+))?>/g

const WHOLE_MARKER = new RegExp(`^${MARKER.source}$`)

export function readMarker(text: string): { readonly digest: string; readonly form: string | undefined } | undefined {
  const [, digest, form] = WHOLE_MARKER.exec(text) ?? []
  return digest === undefined ? undefined : { digest, form }
}

/** Applies `change` to the text around markers, so that nothing is hidden twice. */
export function outsideMarkers(text: string, change: (text: string) => string): string {
  if (!text.includes('<redacted:')) return change(text)
  return text
    .split(/(<redacted:[\w:]+>)/)
    .map((part, index) => (index % 2 === 0 ? change(part) : part))
    .join('')
}

type Secret = string | Uint8Array

/** The secrets that this process has seen. They are kept in memory only. */
export class Vault {
  readonly #key: string
  readonly #secrets = new Map<string, Secret>()
  readonly #digests = new Map<string, string>()
  readonly #learnt = new Set<string>()
  /** The texts that are hidden wherever they turn up, and their lengths by how they start. */
  readonly #sought = new Set<string>()
  readonly #lengths = new Map<string, number[]>()

  constructor(key: string) {
    this.#key = key
  }

  /** The marker for a secret. `form` says what to turn it back into, where that is not text. */
  marker(secret: Secret, form?: string): string {
    return `<redacted:${this.#digest(secret)}${form ? `:${form}` : ''}>`
  }

  secret(digest: string): Secret | undefined {
    return this.#secrets.get(digest)
  }

  /** Remembers a secret in all its spellings. With `seek`, a distinctive one is from now on hidden in any text. */
  learn(secret: Secret, seek: boolean): void {
    if (typeof secret !== 'string') {
      const bytes = Buffer.from(secret)
      this.#digest(bytes)
      this.learn(`\\x${bytes.toString('hex')}`, seek && bytes.length >= SHORTEST_DISTINCTIVE)
      if (isUtf8(bytes)) this.learn(bytes.toString(), seek)
    } else if (!this.#learnt.has(secret) && !readMarker(secret)) {
      if (seek) this.#learnt.add(secret)
      const escaped = new Set([secret, ...escapedSpellings(secret)])
      for (const spelling of [...escaped, ...storedSpellings(secret)]) this.#digest(spelling)
      for (const member of membersOf(secret)) if (member.length < secret.length) this.learn(member, false)
      if (seek && isDistinctive(secret)) for (const spelling of escaped) this.#seek(spelling)
    }
  }

  /** Replaces the secrets in a text, the longest first. Its cost does not grow with their number. */
  hideSought(text: string): string {
    if (this.#sought.size === 0) return text
    let hidden = ''
    let copied = 0
    for (let index = 0; index <= text.length - SHORTEST_DISTINCTIVE; index++) {
      const found = this.#lengths
        .get(text.slice(index, index + SHORTEST_DISTINCTIVE))
        ?.find((length) => index + length <= text.length && this.#sought.has(text.slice(index, index + length)))
      if (found === undefined) continue
      hidden += text.slice(copied, index) + this.marker(text.slice(index, index + found))
      copied = index + found
      index = copied - 1
    }
    return hidden + text.slice(copied)
  }

  #seek(text: string): void {
    const start = text.slice(0, SHORTEST_DISTINCTIVE)
    const lengths = this.#lengths.get(start) ?? []
    this.#sought.add(text)
    if (!lengths.includes(text.length))
      this.#lengths.set(
        start,
        [...lengths, text.length].sort((a, b) => b - a),
      )
  }

  // Text and its UTF-8 bytes share a digest, since a column may take one and give back the other.
  #digest(secret: Secret): string {
    const isText = typeof secret === 'string'
    const known = isText ? this.#digests.get(secret) : undefined
    if (known) return known
    const digest = createHmac('sha256', this.#key).update(secret).digest('hex').slice(0, 12)
    if (isText) this.#digests.set(secret, digest)
    this.#secrets.set(digest, isText ? secret : Buffer.from(secret))
    return digest
  }
}
