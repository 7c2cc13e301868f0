/** SQL literals for each declared type. SQLite keeps what does not fit a column's affinity as it is. */
export const literals = {
  INTEGER: ['0', '-1', '2147483648', 'null'],
  BIGINT: ['9007199254740993', '9223372036854775807', '-9223372036854775808'],
  REAL: ['1.0', '0.1', '1e308', '5e-324', '9e999', '-9e999', '-0.0', '9e999 - 9e999'],
  DECIMAL: ['1.50', "'0.12345678901234567891'", '10'],
  BOOLEAN: ['true', 'false'],
  TEXT: ["''", "'007'", "'null'", "'1e3'", "'é😀\u2028\ufeff'", "'a' || char(0, 10, 13) || 'b'", "'---\n# no: [1'"],
  BLOB: ["x''", "x'00ff80'"],
  DATE: ["'2024-02-29'"],
  TIME: ["'23:59:59.123456'"],
  DATETIME: ["'2024-01-02 03:04:05.123456'", "'2024-01-02T03:04:05.678+05:30'", "'2024-01-02T03:04:05Z'"],
  TIMESTAMP: ['1704164645678'],
  JSONB: ["'null'", 'null', `'{"a":[1,null,12345678901234567890]}'`],
  UUID: ["'0b9e4c1a-7f5d-4a38-9c61-2d8e5f3a7b10'"],
}

/** One column of no declared type, with every storage class. */
export const mixed = ['1', '1.0', '-0.0', "'1'", "x'31'", 'null']

const table = (name, type, values) =>
  `create table ${name} (value ${type}); insert into ${name} values ${values.map((value) => `(${value})`)};`

export const selectOf = (type) => `select value from of_${type.toLowerCase()} order by rowid`

export const typeSchema = [
  ...Object.entries(literals).map(([type, values]) => table(`of_${type.toLowerCase()}`, type, values)),
  table('of_mixed', '', mixed),
].join('\n')

/** Arguments that every ORM can bind. */
export const samples = {
  null: null,
  'whole number': 7,
  fraction: 0.1,
  bigint: 2n ** 63n - 1n,
  'empty string': '',
  digits: '007',
  Unicode: 'é😀\u2028\0\n',
  bytes: Buffer.from([0, 255]),
}

/** Arguments that only some can. */
export const rareSamples = {
  'past 2^53': 2 ** 53 + 2,
  NaN: Number.NaN,
  Infinity: Number.POSITIVE_INFINITY,
  '-Infinity': Number.NEGATIVE_INFINITY,
  '-0': -0,
  zero: 0,
  'lone surrogate': '\ud800',
  'no bytes': Buffer.alloc(0),
}
