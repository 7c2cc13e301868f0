/** Runs SQL, and gives its rows as text. */
export type Query = (sql: string) => Promise<(string | null)[][]>

const USER_RELATIONS = `from pg_class c join pg_namespace n on n.oid = c.relnamespace
  where n.nspname !~ '^pg_|^information_schema$'
  and not exists (select from pg_depend where classid = 'pg_class'::regclass and objid = c.oid and deptype = 'e')`

const RELATIONS = `select c.relkind as kind, format('%I.%I', n.nspname, c.relname) as name,
    (select string_agg(quote_ident(attname), ', ') from pg_attribute
      where attrelid = c.oid and attnum > 0 and not attisdropped and attgenerated = '') as columns
  ${USER_RELATIONS} and c.relkind in ('r', 'S', 'm') and c.relispopulated`

const TRIGGERS = `select format('alter table only %s disable trigger %I', tgrelid::regclass, tgname) as disable,
    format('alter table only %s enable %s trigger %I', tgrelid::regclass,
      case tgenabled when 'A' then 'always' end, tgname) as enable
  from pg_trigger where not tgisinternal and tgenabled in ('O', 'A')`

const CATALOGS = `pg_attrdef pg_attribute pg_class pg_constraint pg_enum pg_extension pg_index pg_inherits pg_namespace
  pg_largeobject_metadata pg_policy pg_proc pg_rewrite pg_sequence pg_trigger pg_type`.split(/\s+/)

type Relation = [kind: 'r' | 'S' | 'm', name: string, columns: string]

/**
 * The rows and sequences of a database. Putting them back is quicker than loading it again, and types keep their
 * OIDs, which open connections have cached. It serves for as long as the schema is unchanged.
 */
export class PostgresSnapshot {
  readonly #schemaQuery: string
  readonly #restoreScript: string
  #schema: string

  private constructor(schemaQuery: string, schema: string, restoreScript: string) {
    this.#schemaQuery = schemaQuery
    this.#schema = schema
    this.#restoreScript = restoreScript
  }

  static async take(query: Query): Promise<PostgresSnapshot> {
    // Rows that a policy hides then give an error, rather than going missing.
    await query('set row_security = off')
    const relations = (await query(RELATIONS)) as Relation[]
    const triggers = await query(TRIGGERS)
    const named = (kind: Relation[0]): Relation[] => relations.filter((relation) => relation[0] === kind)

    const inserts: string[] = []
    for (const [, name, columns] of named('r')) {
      const rows = await single(query, `select quote_literal(array_agg(t.*)) from only ${name} t`)
      const source = `select ${columns} from unnest(${rows}::${name}[])`
      if (rows)
        inserts.push(`t${inserts.length} as (insert into ${name} (${columns}) overriding system value ${source})`)
    }
    const sequences: string[] = []
    for (const [, name] of named('S')) {
      const setval = `'select setval(%L, %s, %L)', $name$${name}$name$, last_value, is_called`
      sequences.push(await single(query, `select format(${setval}) from ${name}`))
    }

    const tables = named('r').map(([, name]) => name)
    const restoreScript = [
      ...triggers.map(([disable]) => disable),
      ...(tables.length > 0 ? [`truncate ${tables.join(', ')} cascade`] : []),
      // One statement, so that foreign keys are checked only once every table is filled.
      ...(inserts.length > 0 ? [`with ${inserts.join(', ')} select`, 'set constraints all immediate'] : []),
      ...triggers.map(([, enable]) => enable),
      ...sequences,
    ].join(';\n')

    // A change to a row gives it a new xmin.
    const versions = [...CATALOGS, ...named('m').map(([, name]) => name)].map(
      (name) => `(select count(*) || ':' || coalesce(sum(xmin::text::bigint), 0) from ${name})`,
    )
    const schemaQuery = `select array[${versions.join(', ')}]::text`
    return new PostgresSnapshot(schemaQuery, await single(query, schemaQuery), restoreScript)
  }

  /** Gives false, and does nothing, if the schema has changed. */
  async restore(query: Query): Promise<boolean> {
    if ((await single(query, this.#schemaQuery)) !== this.#schema) return false
    await query(this.#restoreScript)
    this.#schema = await single(query, this.#schemaQuery)
    return true
  }
}

async function single(query: Query, text: string): Promise<string> {
  return (await query(text))[0]?.[0] as string
}
