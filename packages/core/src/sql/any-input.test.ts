import fc from 'fast-check'
import { expect, test } from 'vitest'
import { DIALECTS, type Dialect } from '../model/statement.js'
import { Redactor } from '../redaction/redactor.js'
import { argumentTargets, columnNamesFor, sameStatement, shapeOf, tablesOf, tokenize } from './index.js'

const PIECES = [
  ...`select from where insert into values update set delete with as join on using union order by asc group having case
    when end between and or not in is distinct returning conflict duplicate key pragma savepoint cast json_object
    json_array t a password ( ) ( ) [ ] , , . ; = < + - * :: ? ?? $1 $0 $99999999999 :a @a 1 1.5e+ 'x' "a" \`a\` ' " \`
    \\ $$ $a$ /* */ /*! -- # x'0' E'\\'' é`.split(/\s+/),
  ...['\n', '\0', '\ud800'],
]

const anyText = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.array(fc.constantFrom(...PIECES), { size: 'medium' }).map((pieces) => pieces.join(' ')),
  fc.array(fc.constantFrom(...PIECES), { size: 'medium' }).map((pieces) => pieces.join('')),
)
const anyStatement = fc.tuple(fc.constantFrom('', 'select ', 'insert into t (a) values ', 'update t set '), anyText)

function analyse(dialect: Dialect, sql: string) {
  const redactor = new Redactor(['password'])
  const statement = { dialect, sql, args: ['x'] }
  redactor.hideAnswer(redactor.hideStatement(statement), { results: [{ columns: [{ name: 'a' }], rows: [['x']] }] })
  return {
    kind: shapeOf(dialect, sql).kind,
    tables: tablesOf(dialect, sql),
    targets: argumentTargets(dialect, sql),
    names: columnNamesFor(dialect, sql, ` ${sql}`, ['a']),
    isItself: sameStatement(dialect, sql, ` ${sql}`, { portable: true }),
  }
}

test.each(DIALECTS)('any text is cut into tokens that follow one another, and is analysed (%s)', (dialect) => {
  const property = fc.property(anyStatement, ([start, rest]) => {
    const sql = start + rest
    const tokens = tokenize(dialect, sql)
    const misplaced = tokens.filter(
      ({ start, end, text }, index) => !text || text !== sql.slice(start, end) || start < (tokens[index - 1]?.end ?? 0),
    )
    expect(misplaced).toEqual([])
    analyse(dialect, sql)
  })
  fc.assert(property, { seed: 1, numRuns: 1000 })
})

// At this size, work that grows with the square of the length takes minutes, and recursion overflows the stack.
const MANY = 20_000

test.each([
  ['brackets', '(', ')'],
  ['brackets that never close', '(', ''],
  ['subqueries', '(select ', ') a'],
  ['conditions', 'a in (select a from t where ', ')'],
  ['CASE', 'case when a = ', ' then 1 end'],
  ['calls', 'json_array(password, ', ')'],
  ['signs', '- ', ''],
  ['a chain', 'a between 1 and 2 or ', ''],
  ['a dotted name', 'a.', ''],
  ['comments', '/* ', ' */'],
  ['inserts', 'insert into t values ', ''],
])('a huge statement of %s is analysed', (_, open, close) => {
  const sql = `select 1 from t; select ${open.repeat(MANY)}1${close.repeat(MANY)}`
  expect(analyse('mysql', sql)).toMatchObject({ kind: 'write', tables: ['t'] })
})

test.each(['postgres', 'sqlite'] as const)('a long INSERT and a long string are understood (%s)', (dialect) => {
  const rows = Array.from({ length: MANY }, (_, index) => (dialect === 'postgres' ? `(1, $${index + 1})` : '(1, ?)'))
  const { targets, isItself } = analyse(
    dialect,
    `insert into t (a, b) values ${rows}, (1, '${"''".repeat(MANY * 10)}')`,
  )
  expect([isItself, targets.length, targets.at(-1)?.column]).toEqual([true, MANY, 'b'])
})
