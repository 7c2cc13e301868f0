export interface PostgresType {
  readonly name: string
  readonly oid: number
  /** Bytes in a value, or a negative number where that varies. */
  readonly size: number
}

// From pg_type: typname, oid, typarray and typlen. These are the same in every database.
const CATALOGUE = `
  bool 16 1000 1, bytea 17 1001 -1, char 18 1002 1, name 19 1003 64, int8 20 1016 8, int2 21 1005 2,
  int2vector 22 1006 -1, int4 23 1007 4, regproc 24 1008 4, text 25 1009 -1, oid 26 1028 4, tid 27 1010 6,
  xid 28 1011 4, cid 29 1012 4, oidvector 30 1013 -1, json 114 199 -1, xml 142 143 -1, point 600 1017 16,
  lseg 601 1018 32, path 602 1019 -1, box 603 1020 32, polygon 604 1027 -1, line 628 629 24, cidr 650 651 -1,
  float4 700 1021 4, float8 701 1022 8, unknown 705 0 -2, circle 718 719 24, macaddr8 774 775 8, money 790 791 8,
  macaddr 829 1040 6, inet 869 1041 -1, aclitem 1033 1034 12, bpchar 1042 1014 -1, varchar 1043 1015 -1,
  date 1082 1182 4, time 1083 1183 8, timestamp 1114 1115 8, timestamptz 1184 1185 8, interval 1186 1187 16,
  timetz 1266 1270 12, bit 1560 1561 -1, varbit 1562 1563 -1, numeric 1700 1231 -1, refcursor 1790 2201 -1,
  regprocedure 2202 2207 4, regoper 2203 2208 4, regoperator 2204 2209 4, regclass 2205 2210 4,
  regtype 2206 2211 4, record 2249 2287 -1, cstring 2275 1263 -2, void 2278 0 4, uuid 2950 2951 16,
  txid_snapshot 2970 2949 -1, pg_lsn 3220 3221 8, tsvector 3614 3643 -1, tsquery 3615 3645 -1,
  gtsvector 3642 3644 -1, regconfig 3734 3735 4, regdictionary 3769 3770 4, jsonb 3802 3807 -1,
  int4range 3904 3905 -1, numrange 3906 3907 -1, tsrange 3908 3909 -1, tstzrange 3910 3911 -1,
  daterange 3912 3913 -1, int8range 3926 3927 -1, jsonpath 4072 4073 -1, regnamespace 4089 4090 4,
  regrole 4096 4097 4, regcollation 4191 4192 4, int4multirange 4451 6150 -1, nummultirange 4532 6151 -1,
  tsmultirange 4533 6152 -1, tstzmultirange 4534 6153 -1, datemultirange 4535 6155 -1,
  int8multirange 4536 6157 -1, pg_snapshot 5038 5039 -1, xid8 5069 271 8`

const BUILT_IN = CATALOGUE.split(',').flatMap((entry): PostgresType[] => {
  const [name = '', oid, array, size] = entry.trim().split(' ')
  const type = { name, oid: Number(oid), size: Number(size) }
  return array === '0' ? [type] : [type, { name: `${name}[]`, oid: Number(array), size: -1 }]
})
const BY_OID = new Map(BUILT_IN.map((type) => [type.oid, type]))
const BY_NAME = new Map(BUILT_IN.map((type) => [type.name, type]))

/** Types from here on were created in one database, and have other OIDs in the next. */
export const FIRST_USER_OID = 16_384

/** The name of a built-in type, as `int4` or `timestamptz[]`. */
export function postgresTypeName(oid: number): string | undefined {
  return BY_OID.get(oid)?.name
}

/** A type by its name. One that is not built in gets a made-up OID, which is the same in every run. */
export function postgresType(name: string): PostgresType {
  return BY_NAME.get(name) ?? madeUp(name)
}

export function isBuiltIn(name: string): boolean {
  return BY_NAME.has(name)
}

function madeUp(name: string): PostgresType {
  let hash = 0
  for (let index = 0; index < name.length; index++) hash = (hash * 31 + name.charCodeAt(index)) % 100_000_007
  // Most user-defined types are enums, which take four bytes.
  return { name, oid: 2_000_000_000 + hash, size: name.endsWith('[]') ? -1 : 4 }
}
