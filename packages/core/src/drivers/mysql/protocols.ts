import type { Answer, Column, Result } from '../../model/answer.js'
import type { Inexact } from '../../model/driver.js'
import { isBytes, isSentTime, type Value } from '../../model/value.js'
import { argumentTargets } from '../../sql/index.js'
import { floatText, zeroFilled } from './cells.js'
import { FLOATING } from './fields.js'
import { placeholdersOf } from './placeholders.js'
import { type MysqlRequest, recordedTraits } from './traits.js'

type Asked = Pick<MysqlRequest<unknown>, 'sql' | 'args' | 'traits'>

// Errors about the text of a statement, or about preparing it: syntax, wrong arguments, cannot be prepared.
const PROTOCOL_ERRORS = [1064, 1210, 1295]
// Errors that quote an expression, and so an argument: out of range, invalid value.
const QUOTING_ERRORS = [1690, 1367]

const USUAL_STATEMENT = /^[\s(]*(select|insert|update|delete|replace|with)\b/i

/** Serves an answer to a client that sends statements in another way than the one that recorded it, if that is exact. */
export function acrossProtocols(answer: Answer, request: Asked): Answer | Inexact {
  const from = recordedTraits(answer).protocol ?? 'text'
  const to = request.traits.protocol ?? 'text'
  const inexact = (why: string): Inexact => ({
    inexact: `${why}, and it was recorded through ${DESCRIBED[String(from)]}`,
  })

  const errno = Number(answer.error?.details?.errno)
  if (PROTOCOL_ERRORS.includes(errno) || (request.args.length > 0 && QUOTING_ERRORS.includes(errno))) {
    return inexact('the error depends on how the statement is sent')
  }
  const reason = request.args.length > 0 && argumentsMatter(answer, request, from === 'binary' || to === 'binary')
  if (reason) return inexact(reason)
  if (from !== 'text' && to !== 'text') return answer

  const results: Result[] = []
  for (const result of answer.results) {
    const rows = result.rows.map((row) => [...row])
    for (const [index, column] of result.columns.entries()) {
      if (column.type !== 'float' && column.type !== 'double') continue
      for (const row of rows) {
        if (row[index] === null) continue
        const cell = (to === 'text' ? roundedText : exactText)(Number(row[index]), column)
        if (cell === undefined) return inexact(`column "${column.name}" is a ${column.type} that is rounded as text`)
        row[index] = cell
      }
    }
    results.push({ ...result, rows })
  }
  return { ...answer, results }
}

const DESCRIBED: Readonly<Record<string, string>> = {
  text: 'the text protocol',
  binary: "mysql2's execute()",
  mariadb: "Prisma's prepared statements",
}

/** Says why writing the arguments into the SQL and binding them might give different answers. */
function argumentsMatter({ results }: Answer, { sql, args }: Asked, asDoubles: boolean): string | undefined {
  if (!USUAL_STATEMENT.test(sql)) return 'not every statement takes bound arguments'
  const computed = results.flatMap(({ columns }) => columns).filter(({ details }) => !details?.table)
  const named = computed.find(({ name }) => name.includes('?') || !sql.toLowerCase().includes(name.toLowerCase()))
  if (named) return `column "${named.name}" is named after an argument`

  const places = placeholdersOf(sql)
  if (places.length !== args.length) return 'the placeholders and arguments differ in number'
  const index = places.findIndex((place, at) => {
    const value = args[at] ?? null
    if (typeof value === 'string' || value === null || isSentTime(value)) return place === 'limit'
    return place === 'expression' || !keepsItsValue(value, asDoubles)
  })
  if (index === -1) return undefined
  const column = argumentTargets('mysql', sql)[index]?.column ?? computed[0]?.name
  const argument = `argument ${index + 1}${column === undefined ? '' : `, for column "${column}",`}`
  return `${argument} has another type when it is bound, which can change the answer`
}

// A number in SQL is exact, and a bound double is not: 2.5 is stored in an integer as 3 or as 2, and a long decimal
// equals the double nearest to it. mariadb binds the smaller integers as integers.
function keepsItsValue(value: Value, asDoubles: boolean): boolean {
  if (typeof value === 'number')
    return !asDoubles && Number.isInteger(value) && value >= -(2 ** 31) && value < 2 ** 31 - 1
  if (typeof value === 'bigint') return !asDoubles && value === BigInt.asIntN(64, value)
  return typeof value === 'boolean' || isBytes(value)
}

const decimalsOf = (column: Column): number => Number(column.details?.decimals ?? 0)

/** The number behind a text, unless the server rounded it. */
function exactText(value: number, column: Column): string | undefined {
  const whole = decimalsOf(column) >= FLOATING && (column.type === 'double' || value === 0)
  return whole ? floatText(value) : undefined
}

/** The text that the server would give a number, unless that hangs on how it breaks a tie. */
function roundedText(value: number, column: Column): string | undefined {
  const decimals = decimalsOf(column)
  if (!Number.isFinite(value)) return undefined
  if (decimals < FLOATING) {
    const text = value.toFixed(decimals)
    const back = column.type === 'float' ? Math.fround(Number(text)) : Number(text)
    const plain =
      Object.is(back, value) && /^[-\d.]{1,15}$/.test(text) && !value.toFixed(decimals + 9).endsWith('500000000')
    return plain ? zeroFilled(text, column) : undefined
  }
  if (column.type === 'double' || value === 0) return zeroFilled(floatText(value), column)
  const tie = /^-?\d\.\d{5}50*e/.test(value.toExponential(20))
  return tie ? undefined : zeroFilled(floatText(Number(value.toPrecision(6))), column)
}
