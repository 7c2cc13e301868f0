import { keys } from '../../sql/token.js'

// Whether a pragma gives rows is fixed by its name. A test holds these lists to what SQLite says.
const ALWAYS = keys(`
  analysis_limit busy_timeout collation_list compile_options data_version database_list foreign_key_check
  foreign_key_list freelist_count function_list hard_heap_limit index_info index_list index_xinfo integrity_check
  journal_mode journal_size_limit locking_mode max_page_count mmap_size module_list optimize page_count pragma_list
  quick_check secure_delete soft_heap_limit table_info table_list table_xinfo threads wal_autocheckpoint wal_checkpoint
`)

const WITHOUT_A_VALUE = keys(`
  application_id auto_vacuum automatic_index cache_size cache_spill cell_size_check checkpoint_fullfsync count_changes
  defer_foreign_keys empty_result_callbacks encoding foreign_keys full_column_names fullfsync ignore_check_constraints
  legacy_alter_table page_size query_only read_uncommitted recursive_triggers reverse_unordered_selects schema_version
  short_column_names synchronous temp_store temp_store_directory trusted_schema user_version writable_schema
`)

const WRITES = keys('incremental_vacuum journal_mode wal_checkpoint')
const WRITES_A_VALUE = keys('application_id schema_version user_version')

export function pragmaReturnsRows(name: string, hasValue: boolean): boolean {
  return ALWAYS.has(name) || (!hasValue && WITHOUT_A_VALUE.has(name))
}

export function pragmaWrites(name: string, hasValue: boolean): boolean {
  return WRITES.has(name) || (hasValue && WRITES_A_VALUE.has(name))
}
