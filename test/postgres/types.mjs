export const typeSchema = `
  create type mood as enum ('sad', 'ok', 'very happy');
  create type pair as (n int, label text);
  create domain positive as int check (value > 0)`

/** Values of each type, as Postgres reads them. */
export const literals = {
  int2: ['-32768', '0'],
  int4: ['2147483647', '-1'],
  int8: ['9007199254740993', '-9223372036854775808'],
  numeric: ['0.12345678901234567891', '1.50', '123456789012345678901234567890'],
  'numeric(6,2)': ['7', '-0.5'],
  float4: ['1.1', '-0', 'NaN', 'Infinity'],
  float8: ['0.1', '-0', 'NaN', 'Infinity', '-Infinity', '1e308', '5e-324'],
  money: ['12.34'],
  bool: ['true', 'false'],
  text: [
    '',
    ' ',
    'null',
    'NULL',
    '007',
    'no',
    '2024-01-01',
    'a\nb\t"c" \\ \'d\' # e',
    'é 日本語 😀 \u2028\u0085\ufeff\u0001',
  ],
  'varchar(5)': ['abc'],
  'char(5)': ['ab'],
  bytea: ['\\x', '\\x00ff80'],
  uuid: ['a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11'],
  date: ['2001-02-03', '1969-12-31'],
  time: ['04:05:06.789012', '00:00:00'],
  timetz: ['04:05:06.789012+05:30'],
  timestamp: ['2001-02-03 04:05:06.789012', '2021-03-14 02:30:00'],
  timestamptz: ['2001-02-03 04:05:06.789012+05:30', '1900-01-01 00:00:00+00'],
  json: ['null', '{"b": 1,  "a": [1.50, null]}', '"text"', '9007199254740993'],
  jsonb: ['null', '{"__proto__": {"a": 1}}', '[]', 'false'],
  'bit(4)': ['0101'],
  varbit: ['', '001'],
  inet: ['192.168.0.1/24'],
  xml: ['<a>b</a>'],
  'int4[]': ['{}', '{1,NULL,3}'],
  'int8[]': ['{9007199254740993}'],
  'text[]': ['{"a,b","","NULL",NULL,"\\"\\\\"}'],
  'bool[]': ['{t,f}'],
  'bytea[]': ['{"\\\\x00ff"}'],
  'numeric[]': ['{1.50,2}'],
  'timestamptz[]': ['{"2001-02-03 04:05:06.789+00"}'],
  'jsonb[]': ['{"{\\"a\\": 1}",null}'],
  mood: ['very happy'],
  'mood[]': ['{sad,"very happy"}'],
  pair: ['(1,"a b")'],
  positive: ['3'],
}

/** Those that Prisma cannot read from a raw statement, even live. */
export const beyondPrisma = {
  interval: ['1 year 2 mons 3 days 04:05:06.789012', '-1 day', '0'],
  'int2[]': ['{{1,2},{3,4}}'],
  point: ['(1.5,-2)'],
  int4range: ['[1,5)', 'empty'],
  tsvector: ['a fat cat'],
  'box[]': ['{(1,1),(0,0);(2,2),(1,1)}'],
  decimal: ['NaN', 'Infinity'],
  'timestamp with time zone': ['infinity', '-infinity', '0044-03-15 12:00:00+00 BC'],
}

/** A statement that gives each value of a type, and SQL's NULL. */
export function selectOf(type, values) {
  const rows = values.map((value) => `('${value.replaceAll("'", "''")}'::${type})`)
  return `select value from (values ${rows.join(', ')}, (null::${type})) as samples (value)`
}

const moment = new Date('2001-02-03T04:05:06.789Z')

/** JavaScript arguments, with the type that each is sent as. */
export const samples = {
  'a bigint': ['int8', 9007199254740993n],
  'a decimal': ['numeric', '0.12345678901234567891'],
  'a float': ['float8', 0.1],
  NaN: ['float8', Number.NaN],
  'an infinity': ['float8', Number.NEGATIVE_INFINITY],
  '-0': ['float8', -0],
  'a boolean': ['bool', true],
  'an empty string': ['text', ''],
  Unicode: ['text', 'é 日本語 😀 \u2028'],
  NULL: ['jsonb', null],
  'JSON null': ['jsonb', 'null'],
  'an object': ['jsonb', { a: [1, null, 'b'] }],
  bytes: ['bytea', Buffer.from([0, 255, 128])],
  'no bytes': ['bytea', new Uint8Array()],
  'an array': ['text[]', ['a,b', null, '"']],
  'a nested array': ['int4[]', [[1], [2]]],
  'an enum': ['mood', 'very happy'],
  'a UUID': ['uuid', 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11'],
  bits: ['varbit', '0101'],
  microseconds: ['timestamptz', '2001-02-03 04:05:06.789012+05:30'],
  'an interval': ['interval', '1 day 00:00:00.000001'],
  'a Date with a zone': ['timestamptz', moment],
  'a Date without a zone': ['timestamp', moment],
  'Dates with a zone': ['timestamptz[]', [moment, null]],
  'Dates without a zone': ['timestamp[]', [moment]],
}
