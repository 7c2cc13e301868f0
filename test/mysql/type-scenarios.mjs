import mysql from 'mysql2'
import { since } from '../support/versions.mjs'
import { described, shown, withConnection, withPool } from './support.mjs'
import { insertInto, rows } from './types.mjs'

const strings = (field, next) => (/STRING|DATE|TIME|TINY$|DECIMAL/.test(field.type) ? field.string() : next())

const decodings = {
  defaults: {},
  dateStrings: { dateStrings: true },
  'some dateStrings': { dateStrings: ['DATE'] },
  'timezone Z': { timezone: 'Z' },
  'timezone +05:30': { timezone: '+05:30' },
  supportBigNumbers: { supportBigNumbers: true },
  bigNumberStrings: { supportBigNumbers: true, bigNumberStrings: true },
  decimalNumbers: { decimalNumbers: true },
  jsonStrings: { jsonStrings: true },
  rowsAsArray: { rowsAsArray: true },
  nestTables: { nestTables: true },
  'nestTables _': { nestTables: '_' },
  'typeCast false': { typeCast: false },
  'typeCast function': { typeCast: strings },
  'typeCast of the description': { typeCast: ({ type, length, db, table }, next) => [type, length, db, table, next()] },
  disableEval: { disableEval: true },
}

const SELECT = 'select t.*, point(1, 2) as place, id / 3 as third, null as nothing from typed t order by id'

export const scenarios = {}

for (const [offset, method] of ['query', 'execute'].entries()) {
  scenarios[`${method}: types as arguments`] = (context) =>
    withConnection(context, { supportBigNumbers: true }, async (db) => {
      const outcomes = []
      for (const [index, row] of rows.entries()) {
        outcomes.push((await db[method](insertInto('typed'), [100 * offset + index, ...row]))[0])
      }
      for (const value of [...rows[0], 1.5, Number.NaN, Number.POSITIVE_INFINITY, -0, '1', 1, [1], { a: 1 }]) {
        outcomes.push(await db[method]('select ? as v', [value]).then(([found]) => found, shown))
      }
      return outcomes
    })

  scenarios[`${method}: a Date reads back as it was written`] = (context) =>
    withConnection(context, {}, async (db) => {
      const date = new Date('2024-06-01T23:30:00.123Z')
      await db[method]('insert into times values (?, ?)', [offset, date])
      return (await db[method]('select at from times where id = ? and at = ?', [offset, date]))[0]
    })

  for (const [name, options] of Object.entries(decodings)) {
    // Older releases misread a prepared statement's rows under `typeCast`, and a zero date under an offset.
    const misread = 'typeCast' in options || options.timezone === '+05:30'
    if (method === 'execute' && misread && !since('mysql2', '3.27')) continue
    scenarios[`${method}: ${name}`] = async (context) => [
      await withConnection(context, options, async (db) => (await db[method](SELECT))[0]),
      await withConnection(context, {}, async (db) => (await db[method]({ sql: SELECT, ...options }))[0]),
    ]
  }

  scenarios[`${method}: fields`] = (context) =>
    withConnection(context, {}, async (db) => described((await db[method](SELECT))[1]))

  scenarios[`${method}: a latin1 connection`] = (context) =>
    withConnection(
      context,
      { charset: 'latin1' },
      async (db) => (await db[method]('select latin as é, label from typed'))[0],
    )
}

if (mysql.TypedParameter) {
  scenarios['execute: typed and unusual arguments'] = (context) =>
    withPool(context, { supportBigNumbers: true }, async (db) => {
      const values = [mysql.TypedParameter.BIGINT(1n), mysql.TypedParameter.DOUBLE(1), new Uint16Array([1, 2])]
      return (await db.execute('select ? as a, ? as b, ? as c, ? as d', [...values, { toJSON: () => [1] }]))[0]
    })
}
