import type { Dialect } from '../model/statement.js'
import { keys } from './token.js'

const SHARED = `
  all and as asc between by case cast check collate constraint create cross current_date current_time current_timestamp
  default delete desc distinct else except exists false for foreign from group having in inner insert intersect into is
  join left like limit natural not null on or order outer primary references returning right select set table then to
  true union unique update using values when where with`

/** Words that are not always the name they spell, so that quoting one can change a statement. */
export const RESERVED: Readonly<Record<Dialect, ReadonlySet<string>>> = {
  postgres: keys(`${SHARED}
    analyse analyze any array asymmetric authorization bigint binary bit boolean both char character collation column
    concurrently current_catalog current_role current_schema current_user dec decimal deferrable do end fetch float
    freeze full grant ilike initially int integer interval isnull lateral leading localtime localtimestamp national nchar
    notnull numeric offset only overlaps placing real session_user similar smallint some symmetric system_user
    tablesample trailing user variadic verbose window`),
  mysql: keys(`${SHARED}
    accessible add alter analyze any asensitive before bigint binary blob both call cascade change char character column
    condition continue convert cube cume_dist current_role current_user cursor database databases day_hour
    day_microsecond day_minute day_second dec decimal declare delayed delete_domain_id dense_rank describe deterministic
    distinctrow div do_domain_ids double drop dual each elseif empty enclosed end escaped exit explain fetch first_value
    float float4 float8 force fulltext function generated get grant grouping groups high_priority hour_microsecond
    hour_minute hour_second if ignore ignore_domain_ids index infile inout insensitive int int1 int2 int3 int4 int8
    integer interval io_after_gtids io_before_gtids iterate json_table key keys kill lag last_value lateral lead leading
    leave linear lines load localtime localtimestamp lock long longblob longtext loop low_priority manual master_bind
    master_demote_to_replica master_demote_to_slave master_ssl_verify_server_cert match maxvalue mediumblob mediumint
    mediumtext middleint minute_microsecond minute_second mod modifies no_write_to_binlog nth_value ntile numeric of
    offset optimize optimizer_costs option optionally out outfile over page_checksum parallel parse_vcol_expr partition
    percent_rank portion precision procedure purge qualify range rank read read_write reads real recursive
    ref_system_id regexp release rename repeat replace require resignal restrict return revoke rlike row row_number
    rownum rows schema schemas second_microsecond sensitive separator show signal smallint some spatial specific sql
    sql_big_result sql_buffer_result sql_cache sql_calc_found_rows sql_no_cache sql_small_result sqlexception sqlstate
    sqlwarning ssl starting stats_auto_recalc stats_persistent stats_sample_pages stored straight_join system
    tablesample terminated tinyblob tinyint tinytext trailing trigger undo unlock unsigned usage use utc_date utc_time
    utc_timestamp varbinary varchar varcharacter varying virtual while window write xor year_month zerofill
    external library sets`),
  sqlite: keys(`${SHARED}
    add alter autoincrement commit deferrable drop end escape full glob index indexed isnull match nothing notnull offset
    raise recursive regexp transaction`),
}

/** Words that can be names, but that after a value can also continue it: `interval '1' day`, `x::double precision`. */
export const CONTINUATIONS: ReadonlySet<string> = keys(`
  year quarter month week day hour minute second microsecond precision varying zone unknown normalized document json
  filter over within without window escape sounds member at operator ignore respect`)

/** Other words of the syntax. Their case is ignored wherever they do not stand as names. */
export const SYNTAX_WORDS: ReadonlySet<string> = new Set([
  ...CONTINUATIONS,
  ...keys(`
    begin start transaction commit rollback savepoint release work deferred immediate exclusive isolation level read
    write only committed uncommitted repeatable serializable session local conflict do duplicate replace abort
    fail nulls first last next row rows range partition preceding following unbounded current share mode nowait skip
    locked materialized rollup truncate pragma value signed`),
])

/** Functions that take keywords among their arguments. */
export const KEYWORD_CALLS: ReadonlySet<string> = keys(`
  cast convert extract timestampadd timestampdiff get_format normalize weight_string raise over`)
