// Generates statements as functions of a spelling, so that one statement can be written in many ways.

const COMPARISONS = ['=', '<>', '<', '<=', '>', '>=']
const STRINGS = ["'x'", "'X'", "'a -- b'", "'a  b'", "'/* c */'", "'it''s'", "'$1'", "''"]
const COMMENTS = ['/* note */', "/* it's */", '-- note\n', '/* -- */', '-- /* "\n']

/** Chooses among the ways to write each part that mean the same. */
function spelling(dialect, random) {
  const { pick, chance } = random
  const quotes = { postgres: ['""'], mysql: ['``'], sqlite: ['``', '[]'] }[dialect]
  const args = []
  const keyword = (words) => words.split(' ').map((word) => (chance(0.5) ? word.toUpperCase() : word))
  const name = (text) => {
    const [open, close] = pick(quotes)
    if (chance(0.4)) return open + text + close
    return dialect === 'postgres' && chance(0.2) ? text.toUpperCase() : text
  }
  return {
    args,
    keyword,
    name,
    shuffle: random.shuffle,
    optional: (word) => (chance(0.5) ? keyword(word) : []),
    column: (table, text, needed) => (needed || chance(0.4) ? `${name(table)}.${name(text)}` : name(text)),
    operator: (text) => (text === '<>' && chance(0.5) ? '!=' : keyword(text)),
    bracket: (words) => (chance(0.25) ? ['(', words, ')'] : words),
    argument: (value) => (args.push(value) && dialect === 'postgres' ? `$${args.length}` : '?'),
    gap: () => (chance(0.05) ? ` ${pick(COMMENTS)} ` : pick([' ', ' ', ' ', '  ', '\n', '\t'])),
    end: () => (chance(0.2) ? ';' : []),
  }
}

const list = (items) => items.flatMap((item, index) => (index ? [',', item] : [item]))
const RANKS = { or: 1, and: 2, '+': 4, '-': 4, '*': 5 }

/** A random statement. The result writes it, with the spelling that another source of randomness chooses. */
export function generate(dialect, random) {
  const { pick, chance, below } = random
  const joined = chance(0.25)
  const some = (make) => Array.from({ length: 1 + below(3) }, make)

  const column = (text = pick(['a', 'b', 'id', 'day', 'value'])) => ({
    rank: 6,
    write: (s) => s.column('t', text, joined),
  })
  const constant = (text) => ({ rank: 6, write: () => text })
  const argument = (value) => ({ rank: 6, write: (s) => s.argument(value) })
  function binary(left, operator, right) {
    const rank = RANKS[operator] ?? 3
    const side = (s, node, isNeeded) => {
      if (isNeeded) return ['(', node.write(s), ')']
      return node.rank > rank ? s.bracket(node.write(s)) : node.write(s)
    }
    return {
      rank,
      write: (s) => [side(s, left, left.rank < rank), s.operator(operator), side(s, right, right.rank <= rank)],
    }
  }
  function number(depth) {
    if (depth > 0 && chance(0.6)) return binary(number(depth - 1), pick(['+', '-', '*']), number(depth - 1))
    if (chance(0.1)) {
      const inner = column()
      return { rank: 6, write: (s) => [`${s.keyword('coalesce')}(`, inner.write(s), ',', '0', ')'] }
    }
    return chance(0.7) ? column() : constant(pick(['0', '1', '2', '10', '1.5', '1.50']))
  }
  function condition(depth) {
    if (depth > 0 && chance(0.7)) return binary(condition(depth - 1), pick(['and', 'or']), condition(depth - 1))
    const subject = column()
    const test = (write) => ({ rank: 3, write: (s) => [subject.write(s), write(s)] })
    return pick([
      () => binary(number(2), pick(COMPARISONS), number(1)),
      () => binary(subject, pick(COMPARISONS), argument(below(4))),
      () => binary(column('s'), pick(['=', '<>']), constant(pick(STRINGS))),
      () => test((s) => s.keyword('is not null')),
      () => test((s) => [s.keyword('in'), '(', s.argument(1), ',', s.argument(3), ')']),
      () => binary(subject, '>', constant('1')),
    ])()
  }

  const filter = condition(2)
  const where = (s) => [s.keyword('where'), s.bracket(filter.write(s))]
  const value = () => (chance(0.7) ? argument(below(5)) : constant(pick(['1', '2', 'null'])))
  const changed = random.shuffle(['a', 'b', 'day', 'value']).slice(below(3))

  function select() {
    const outputs = some((_, index) => (chance(0.5) ? [column()] : [number(2), `c${index}`]))
    const join = pick(['', 'left', 'right'])
    const [order, descending] = [column('id'), chance(0.3)]
    return (s) => [
      s.keyword('select'),
      list(outputs.map(([node, alias]) => [node.write(s), alias ? [s.optional('as'), s.name(alias)] : []])),
      [s.keyword('from'), s.name('t')],
      joined
        ? [
            [join ? [s.keyword(join), s.optional('outer')] : s.optional('inner'), s.keyword('join')],
            [s.name('u'), s.optional('as'), s.name('x'), s.keyword('on')],
            s.bracket([s.column('x', 't_id', true), '=', s.column('t', 'id', true)]),
          ]
        : [],
      where(s),
      [s.keyword('order by'), order.write(s), descending ? s.keyword('desc') : s.optional('asc')],
    ]
  }
  function insert() {
    const rows = some((_, index) => ({
      ...Object.fromEntries(changed.map((name) => [name, value()])),
      id: argument(20 + index),
    }))
    return (s) => {
      const names = s.shuffle(['id', ...changed])
      const cells = (row) => ['(', list(names.map((name) => row[name].write(s))), ')']
      return [
        s.keyword('insert into'),
        s.name('t'),
        '(',
        list(names.map(s.name)),
        ')',
        s.keyword('values'),
        list(rows.map(cells)),
      ]
    }
  }
  function update() {
    const assignments = changed.map((name) => [name, value()])
    const set = (s) => list(s.shuffle(assignments).map(([name, node]) => [s.name(name), '=', node.write(s)]))
    return (s) => [s.keyword('update'), s.name('t'), s.keyword('set'), set(s), where(s)]
  }
  const remove = () => (s) => [s.keyword('delete from'), s.name('t'), where(s)]

  const write = (joined ? select : pick([select, select, select, insert, update, remove]))()
  return (speller) => {
    const s = spelling(dialect, speller)
    const words = [write(s), s.end()].flat(Number.POSITIVE_INFINITY)
    return { sql: words.reduce((sql, word) => sql + s.gap() + word), args: s.args }
  }
}
