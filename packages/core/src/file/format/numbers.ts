const INTEGER = /^[-+]?\d+$/
const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i
const NOT_FINITE = /^(?:([-+]?)\.inf|\.nan)$/i

export const isInteger = (spelling: string): boolean => INTEGER.test(spelling)

export const isDecimal = (spelling: string): boolean => DECIMAL.test(spelling)

/** A number as YAML spells it. Past 2^53 it takes an exponent, since a row of digits there is read as a bigint. */
export function writeNumber(value: number): string {
  if (Number.isSafeInteger(value)) return Object.is(value, -0) ? '-0.0' : String(value)
  if (Number.isNaN(value)) return '.nan'
  if (!Number.isFinite(value)) return value > 0 ? '.inf' : '-.inf'
  return Number.isInteger(value) ? value.toExponential() : String(value)
}

/** The nearest number to a bare scalar, if it spells one. */
export function readNumber(spelling: string): number | undefined {
  if (DECIMAL.test(spelling)) return Number(spelling)
  const [matched, sign] = NOT_FINITE.exec(spelling) ?? []
  if (!matched) return undefined
  return sign === undefined ? Number.NaN : Number(`${sign}Infinity`)
}

/** What a bare scalar is where no type says: a number or a bigint if that keeps every digit, else `undefined`. */
export function readExactNumber(spelling: string): number | bigint | undefined {
  const value = readNumber(spelling)
  if (value === undefined || NOT_FINITE.test(spelling)) return value
  if (/^[-+]?0\d/.test(spelling)) return undefined
  if (INTEGER.test(spelling)) return Number.isSafeInteger(value) ? value : BigInt(spelling)
  return significant(spelling) === significant(String(value)) ? value : undefined
}

function significant(spelling: string): string {
  return /[1-9](?:\d*[1-9])?/.exec(spelling.replace(/e.*|\./gi, ''))?.[0] ?? ''
}
