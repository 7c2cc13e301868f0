/** Cuts a statement at its placeholders, `?` or `$1`, as a template literal would be cut. */
export function split(sql, args = []) {
  if (args.length === 0) return { strings: [sql], values: [] }
  const placeholder = /\$\d+/.test(sql) ? /\$\d+/g : /\?/g
  const values = (sql.match(placeholder) ?? []).map((mark, index) => args[mark === '?' ? index : mark.slice(1) - 1])
  return { strings: sql.split(placeholder), values }
}

/** A statement and its arguments, with the dialect's own placeholders. */
export function native(dialect, sql, args) {
  const { strings, values } = split(sql, args)
  return [strings.reduce((text, next, index) => text + (dialect === 'postgres' ? `$${index}` : '?') + next), values]
}

export const givesRows = (sql) => /^\s*\(*(select|with|values|pragma|explain|show)\b|\breturning\b/i.test(sql)
