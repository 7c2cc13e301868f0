import { isName, keyAt, keys, nameOf, type Token } from './token.js'

/** Words that read the clock with no brackets after them. */
const CLOCK_WORDS = keys(`
  current_timestamp current_date current_time localtime localtimestamp utc_timestamp utc_date utc_time`)

const CLOCK_FUNCTIONS = keys(`
  now clock_timestamp statement_timestamp transaction_timestamp timeofday sysdate curdate curtime`)

/** Functions that read the clock when they are given no time. */
const CLOCK_BY_DEFAULT = keys('unixepoch unix_timestamp julianday datetime date time')

/** Built-in functions that change nothing, and whose result follows from their arguments, the data and the clock. */
const HARMLESS = keys(`
  count sum avg min max total every bool_and bool_or bit_and bit_or bit_xor any_value array_agg string_agg
  group_concat std stddev stddev_pop stddev_samp variance var_pop var_samp corr covar_pop covar_samp mode median
  percentile_cont percentile_disc grouping row_number rank dense_rank percent_rank cume_dist ntile lag lead
  first_value last_value nth_value

  cast convert coalesce nullif ifnull isnull if iif nvl greatest least typeof pg_typeof likely unlikely num_nulls
  num_nonnulls abs ceil ceiling floor round trunc truncate sign mod div power pow sqrt cbrt exp ln log log2 log10 pi
  sin cos tan cot asin acos atan atan2 degrees radians width_bucket conv bit_count crc32

  lower upper lcase ucase initcap length char_length character_length octet_length bit_length concat concat_ws substr
  substring substring_index mid left right trim ltrim rtrim btrim lpad rpad replace translate overlay repeat reverse
  position strpos instr locate split_part starts_with format printf quote quote_ident quote_literal quote_nullable
  ascii chr char unicode ord hex unhex to_hex bin encode decode to_base64 from_base64 convert_from convert_to md5 sha1
  sha2 sha224 sha256 sha384 sha512 field find_in_set elt strcmp soundex space glob zeroblob unaccent similarity
  regexp_replace regexp_match regexp_matches regexp_like regexp_substr regexp_instr regexp_count regexp_split_to_array
  regexp_split_to_table uuid_to_bin bin_to_uuid inet_aton inet_ntoa host

  extract date_part date_trunc date_bin age to_char to_date to_number to_timestamp timezone make_date make_time
  make_timestamp make_timestamptz make_interval justify_days justify_hours justify_interval isfinite strftime timediff
  date_format time_format date_add date_sub adddate subdate addtime subtime datediff timestampdiff timestampadd
  from_unixtime str_to_date convert_tz year quarter month monthname week weekday weekofyear yearweek day dayname
  dayofmonth dayofweek dayofyear hour minute second microsecond last_day to_days time_to_sec sec_to_time timestamp

  array_length array_lower array_upper array_ndims array_dims array_position array_positions array_append
  array_prepend array_cat array_remove array_replace array_fill array_to_string array_to_json string_to_array
  cardinality unnest generate_series generate_subscripts int4range int8range numrange daterange tsrange tstzrange
  isempty to_json to_jsonb row_to_json to_tsvector to_tsquery plainto_tsquery phraseto_tsquery websearch_to_tsquery
  ts_rank ts_rank_cd ts_headline setweight bm25 highlight snippet point

  version sqlite_version current_schema current_schemas current_database current_user current_setting database schema
  format_type to_regclass to_regtype obj_description col_description pg_get_expr pg_get_constraintdef pg_get_indexdef
  pg_get_viewdef pg_get_serial_sequence pg_table_is_visible pragma_table_info pragma_table_xinfo pragma_table_list
  pragma_index_list pragma_index_info pragma_foreign_key_list`)

/** The same, for what follows `json_` or `jsonb_`. */
const HARMLESS_JSON = keys(`
  agg object_agg arrayagg objectagg group_array group_object array object build_array build_object array_length length
  array_elements array_elements_text each each_text tree table object_keys keys extract extract_path extract_path_text
  value query exists contains contains_path overlaps search type typeof valid quote unquote set insert replace remove
  patch merge merge_patch merge_preserve array_append strip_nulls pretty compact depth to_record to_recordset
  populate_record populate_recordset path_query path_query_array path_query_first path_exists path_match`)

/** Words that a bracket can follow without being a call: syntax, and types with a size. */
const SYNTAX = keys(`
  select from where and or not xor in exists any all some on using join straight_join lateral as materialized values
  row rows array over filter group by having partition union intersect except distinct case when then else between
  like ilike regexp rlike to is escape limit offset first next rollup cube sets match against index key interval zone
  for of both leading trailing columns json jsonb varchar character varying nchar binary decimal numeric float bit
  timestamptz`)

/** Whether the token at `index` calls a function that is not known to be harmless. */
export function isUnknownCall(tokens: readonly Token[], index: number): boolean {
  const token = tokens[index]
  if (!token || !isName(token) || keyAt(tokens, index + 1) !== '(') return false
  const before = keyAt(tokens, index - 1)
  if (before === '.' && keyAt(tokens, index - 2) !== 'pg_catalog') return true
  // An alias with a list of columns, or a type.
  if (before === 'as' || before === '::') return false
  const name = token.key || nameOf(token)
  if (SYNTAX.has(token.key) || HARMLESS.has(name)) return false
  if (CLOCK_WORDS.has(name) || CLOCK_FUNCTIONS.has(name) || CLOCK_BY_DEFAULT.has(name)) return false
  return !HARMLESS_JSON.has(/^jsonb?_(.*)/.exec(name)?.[1] ?? '')
}

/** Whether the token at `index` reads the database's clock. */
export function readsClock(tokens: readonly Token[], index: number): boolean {
  const { type, text, key } = tokens[index] as Token
  if (type === 'string') return text.length < 12 && /^'(?:now|today|tomorrow|yesterday|subsec)'$/i.test(text)
  if (CLOCK_WORDS.has(key)) return true
  if (type !== 'word' || keyAt(tokens, index + 1) !== '(') return false
  if (CLOCK_BY_DEFAULT.has(key)) return keyAt(tokens, index + 2) === ')'
  if (key === 'strftime') return keyAt(tokens, index + 3) === ')'
  return key === 'age' || CLOCK_FUNCTIONS.has(key)
}
