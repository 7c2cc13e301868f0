const DISPOSERS = [Symbol.dispose, Symbol.asyncDispose].filter(Boolean)

function publicKeys(object) {
  const keys = new Set(DISPOSERS)
  for (let layer = object; layer && Object.getPrototypeOf(layer); layer = Object.getPrototypeOf(layer)) {
    if (layer === Function.prototype) break
    for (const key of Object.getOwnPropertyNames(layer)) if (!key.startsWith('_')) keys.add(key)
  }
  return [...keys]
}

function describe(value) {
  if (typeof value === 'function')
    return /^class\b/.test(String(value)) || /^[A-Z]/.test(value.name) ? value.name : 'function'
  return typeof value === 'object' && value !== null ? `a ${value.constructor?.name}` : value
}

/** The public properties, getters and methods of `real` in which `wrapped` differs, each with both descriptions. */
export function differingMembers(real, wrapped, ignored = []) {
  const keys = publicKeys(real).filter((key) => !ignored.includes(key))
  const pairs = keys.map((key) => [String(key), [describe(real[key]), describe(wrapped[key])]])
  return Object.fromEntries(pairs.filter(([, [one, other]]) => !Object.is(one, other)))
}
