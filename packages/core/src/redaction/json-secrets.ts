import { readMarker, type Vault } from './vault.js'

/** Where JSON holds secrets: under some keys, and at some positions of arrays of some length. */
export interface JsonPlaces {
  isSecretKey(key: string): boolean
  readonly positions: ReadonlyMap<number, ReadonlySet<number>>
}

type Scalar = readonly [start: number, end: number]

interface Container {
  readonly isArray: boolean
  readonly secret: boolean
  /** An array's elements, with undefined for those that are not scalars. */
  readonly elements: (Scalar | undefined)[]
  key: string | undefined
}

const BARE_SCALAR = /[\w.+-]+/y

/** Hides the secrets in JSON text and keeps every other character, so that it can be put back exactly. */
export function hideInJson(text: string, places: JsonPlaces, vault: Vault): string {
  if (!/^\s*[[{]/.test(text) || !isJson(text)) return text
  let hidden = ''
  let copied = 0
  for (const [start, end] of findSecrets(text, places).sort(([a], [b]) => a - b)) {
    const scalar = text.slice(start, end)
    const isString = scalar.startsWith('"')
    const body = isString ? scalar.slice(1, -1) : scalar
    if (scalar === 'null' || body === '' || readMarker(body)) continue
    vault.learn(isString ? JSON.parse(scalar) : scalar, true)
    hidden += `${text.slice(copied, start)}"${vault.marker(body, isString ? undefined : 'bare')}"`
    copied = end
  }
  return hidden + text.slice(copied)
}

export function isJson(text: string): boolean {
  try {
    JSON.parse(text)
    return true
  } catch {
    return false
  }
}

function findSecrets(text: string, places: JsonPlaces): Scalar[] {
  const found = new Set<Scalar>()
  const open: Container[] = []
  for (let index = 0; index < text.length; index++) {
    const char = text[index] as string
    if (char === ':' || char === ',' || char <= ' ') continue
    const parent = open.at(-1)
    if (char === ']' || char === '}') {
      const { elements } = open.pop() as Container
      for (const position of places.positions.get(elements.length) ?? []) {
        if (elements[position]) found.add(elements[position])
      }
      continue
    }
    const scalar: Scalar | undefined = char === '[' || char === '{' ? undefined : [index, endOfScalar(text, index)]
    if (scalar) index = scalar[1] - 1
    if (scalar && parent && !parent.isArray && parent.key === undefined) {
      parent.key = JSON.parse(text.slice(...scalar))
      continue
    }
    const secret = parent !== undefined && (parent.secret || (!parent.isArray && places.isSecretKey(parent.key ?? '')))
    if (parent?.isArray) parent.elements.push(scalar)
    if (parent) parent.key = undefined
    if (!scalar) open.push({ isArray: char === '[', secret, elements: [], key: undefined })
    else if (secret) found.add(scalar)
  }
  return [...found]
}

function endOfScalar(text: string, start: number): number {
  if (text[start] !== '"') {
    BARE_SCALAR.lastIndex = start
    return BARE_SCALAR.test(text) ? BARE_SCALAR.lastIndex : start + 1
  }
  let index = start + 1
  while (text[index] !== '"') index += text[index] === '\\' ? 2 : 1
  return index + 1
}
