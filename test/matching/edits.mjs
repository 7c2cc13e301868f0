// Small edits of the kinds that a fingerprint is tempted to ignore. Some change the meaning, and only the database knows.

const PIECES = /'(?:[^']|'')*'|"[^"]*"|`[^`]*`|\[\w+\]|\$\d+|\d+(?:\.\d+)?|\w+|\s+|[<>=!|:]{2}|./gs
const WORD = /^[a-z_]\w*$/i
const QUOTED = /^["`[]\w+["`\]]$/
const SPACE = /^\s+$/
const OPTIONAL = /^(?:as|inner|outer|asc|not|distinct|all|default)$/i

const swapCase = (text) => (text === text.toLowerCase() ? text.toUpperCase() : text.toLowerCase())

/** A statement with one edit, which may well make it invalid. */
export function edit(dialect, { sql, args }, { pick, chance }) {
  const pieces = sql.match(PIECES)
  const values = [...args]
  const where = (pattern) => [...pieces.keys()].filter((index) => pattern.test(pieces[index]))
  const change = (pattern, make) => {
    const index = pick(where(pattern))
    if (index !== undefined) pieces[index] = make(pieces[index], index)
  }
  const swap = (items, a, b) => {
    if (a !== undefined) [items[a], items[b]] = [items[b], items[a]]
  }
  const quote = (text) => {
    const [open, close] = pick({ postgres: ['""'], mysql: ['``', '``', '""'], sqlite: ['""', '``', '[]'] }[dialect])
    return open + text + close
  }
  function bracket() {
    const starts = where(/^[\w"`'$?(*@-]/)
    const start = pick(starts)
    const ends = where(/[\w"`'?)\]*]$/).filter((index) => index >= start)
    const end = pick(chance(0.6) ? ends.slice(0, 5) : ends) ?? start
    pieces[start] = `(${pieces[start]}`
    pieces[end] += ')'
  }
  function unbracket() {
    const open = pick(where(/^\($/))
    let depth = 0
    const step = { '(': 1, ')': -1 }
    const close = pieces.findIndex((piece, index) => {
      if (index >= open) depth += step[piece] ?? 0
      return index > open && depth === 0
    })
    if (close > 0) pieces[open] = pieces[close] = ' '
  }
  function unqualify() {
    const dot = pick(where(/^\.$/))
    if (dot) pieces[dot - 1] = pieces[dot] = ''
  }
  pick([
    bracket,
    bracket,
    unbracket,
    unqualify,
    () => change(WORD, (word) => `${pick(['t', 't', 'x', 'u'])}.${word}`),
    () => change(WORD, quote),
    () => change(WORD, swapCase),
    () => change(QUOTED, (name) => (chance(0.7) ? name.slice(1, -1) : swapCase(name))),
    () => change(OPTIONAL, () => ''),
    () => change(SPACE, () => ` ${pick(['as', 'as', 'as', 'inner', 'outer', 'asc'])} `),
    () =>
      change(SPACE, () => pick(['', '', '\n', '  ', '/**/', ' -- \n', '--\n', ' /*! +1 */ ', ' # \n', ' /* ? */ '])),
    () => change(/^\S/, (piece) => pick([` ${piece}`, `${piece} `, `${piece};`])),
    () => change(/^'/, (text) => pick([swapCase(text), text.replace(/ +/, ' '), text.replace(/--.*|\/\*.*\*\//, "'")])),
    () => change(/^\d/, (digits) => pick([`${digits}0`, `${digits}.0`, `0${digits}`, `'${digits}'`])),
    () => swap(pieces, pick(where(/^\$\d/)), pick(where(/^\$\d/))),
    () => swap(values, pick([...values.keys()]), pick([...values.keys()])),
    () => swap(pieces, pick(where(/^\W?(?:a|b|day|value)\W?$/)), pick(where(/^\W?(?:a|b|day|value)\W?$/))),
  ])()
  return { sql: pieces.join(''), args: values }
}
