import { isJson } from './json-secrets.js'
import { outsideMarkers, type Vault } from './vault.js'

/** Databases cut a long value short in a message. A start of a secret this long is taken for one. */
const SHORTEST_START = 24

/** Hides a statement's own secrets in what the database said about it, however short they are. */
export function hideOwnSecrets(text: string, secrets: readonly string[], vault: Vault): string {
  let hidden = text
  for (const secret of secrets.toSorted((a, b) => b.length - a.length)) {
    const start = secret.slice(0, SHORTEST_START)
    if (hidden.includes(start)) hidden = outsideMarkers(hidden, (part) => hideOne(part, secret, start, vault))
  }
  return hidden
}

function hideOne(text: string, secret: string, start: string, vault: Vault): string {
  let hidden = ''
  let copied = 0
  for (let index = text.indexOf(start); index >= 0; index = text.indexOf(start, Math.max(index + 1, copied))) {
    let length = start.length
    while (length < secret.length && text[index + length] === secret[length]) length++
    const isInWord = /\w/.test(text[index - 1] ?? '') || /\w/.test(text[index + length] ?? '')
    if (isInWord && length < SHORTEST_START) continue
    hidden += text.slice(copied, index) + vault.marker(secret, length < secret.length ? String(length) : undefined)
    copied = index + length
  }
  return hidden + text.slice(copied)
}

/** Hides stored values that Postgres and MySQL quote in an error, where the statement did not bring them itself. */
export function hideQuotedRow(
  text: string,
  isSecret: (column: string) => boolean,
  wholeRow: boolean,
  vault: Vault,
): string {
  // Some clients' fields are kept together, as JSON.
  if (text[0] === '{' && isJson(text)) {
    return JSON.stringify(JSON.parse(text), (_, field) =>
      typeof field === 'string' ? hideQuotedRow(field, isSecret, wholeRow, vault) : field,
    )
  }
  const namesSecret = (names: string): boolean => names.split(/[^\p{L}\d_$]+/u).some(isSecret)
  const hide = (values: string): string => (values.includes('<redacted:') ? values : vault.marker(values))
  return text
    .replace(/^(Key \((.{1,500}?)\)=\()(.*)(?=\) [a-z])/s, (all, lead, names, values) =>
      namesSecret(names) ? lead + hide(values) : all,
    )
    .replace(/^(Duplicate entry ')(.*)(?=' for key '([^']*))/s, (all, lead, values, name) =>
      namesSecret(name) || namesSecret(name.replaceAll('_', ' ')) ? lead + hide(values) : all,
    )
    .replace(/^(Failing row contains \()(.*)(?=\)\.$)/s, (all, lead, values) =>
      wholeRow ? lead + vault.marker(values) : all,
    )
}
