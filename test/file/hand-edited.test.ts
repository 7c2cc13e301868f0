import { readFileSync } from 'node:fs'
import pg from 'pg'
import { format } from 'prettier'
import { createCache } from 'sql-cache'
import { cachedPg } from 'sql-cache/pg'
import { describe, expect, test } from 'vitest'
import { ask, fixture, mockFolder } from './support.mjs'

const clean = fixture('clean.yaml')

async function replay(contents) {
  const cache = createCache({ mode: 'offline', mockDir: mockFolder(contents).mockDir })
  const pool = cachedPg(new pg.Pool(), cache)
  const seen = await cache.scope('café > lists the menu', async () => [
    (await pool.query('select name from settings where id = $1', [1])).rows,
    (await pool.query('select * from "menu" where "kind" = $1', ['drink'])).rows,
    (await pool.query('update "menu"\n  set "price" = $1', ['2.00'])).rowCount,
    await pool.query('insert into "menu" ("id") values (1)').catch(({ code }) => code),
  ])
  await pool.end()
  return seen
}

const expected = [
  [{ name: 'dark mode' }],
  [
    { id: 1, name: 'Café crème', price: '1.50', code: '007', hot: true, since: '2024-01-01', tags: { milk: true } },
    { id: 2, name: 'no', price: '12345678901234567890.10', code: "# 2: it's", hot: false, since: null, tags: null },
  ],
  2,
  '23505',
]

describe('a file as people save and type it gives the same answers', () => {
  test.each(
    Object.entries({
      clean: () => clean,
      'a BOM': () => `\ufeff${clean}`,
      'UTF-16': () => Buffer.from(`\ufeff${clean}`, 'utf16le'),
      'UTF-16, big-endian, with no BOM': () => Buffer.from(clean, 'utf16le').swap16(),
      CRLF: () => clean.replaceAll('\n', '\r\n'),
      'no last line break': () => clean.trimEnd(),
      comments: () => clean.replace(/^( *(?:args|dialect|scope|version).*)$/gm, '# above\n\n$1 # beside'),
      'other indentation': () => clean.replace(/^ {2}/gm, ''),
      'empty documents and directives': () => `%YAML 1.2\n---\n...\n${clean}---\n# nothing\n---`,
      'bare values': () => clean.replace(/"(007|no|2024-01-01|Café crème|23505|drink)"/g, '$1').replace('false', 'no'),
      'quoted values': () => clean.replace('[1, "Café crème", 1.50', `["1", 'Café crème', !!str 1.50`),
      'block style, flow style, anchors and reordered keys': () => fixture('by-hand.yaml'),
      Prettier: () => format(clean, { parser: 'yaml' }),
      'a narrow Prettier': () => format(clean, { parser: 'yaml', printWidth: 20, proseWrap: 'always', tabWidth: 4 }),
    }),
  )('%s', async (_, contents) => {
    expect(await replay(await contents())).toStrictEqual(expected)
  })

  test.each(['', '\ufeff', '\n\n', '# only a comment'])('an empty file is recorded into: %j', async (contents) => {
    const { mockDir, text } = mockFolder(contents)
    const cache = createCache({ mode: 'auto', mockDir })
    await ask(cache, 'first')
    await cache.save()
    expect(text().startsWith(contents)).toBe(true)
    expect((await ask(createCache({ mode: 'offline', mockDir }), 'first', { rows: [] })).rows).toEqual([[1]])
  })
})

describe('damage is reported with its line and cause, and never overwritten', () => {
  const scope = clean.slice(clean.lastIndexOf('---'))
  const conflict = clean.replace('    args: ["2.00"]\n', '<<<<<<< HEAD\n$&=======\n    args: [3]\n>>>>>>> other\n')

  const anywhere = [
    ['conflict markers', conflict, 28, 'conflict marker'],
    ['a duplicate scope', clean + scope, 34, 'The scope "café > lists the menu" is also at line 12'],
    ['a lost separator', clean.replace('\n---\n', '\n'), 10, 'The key "version" appears twice'],
    ['a legacy code page', Buffer.from(clean, 'latin1'), 12, 'legacy code page'],
    ['UTF-32', Buffer.from([...clean].join('\0'), 'utf16le'), 1, 'neither UTF-8 nor UTF-16'],
    ['a newer format', clean.replace('v2\nscope', 'v4\nscope'), 11, '"sql-cache/v4" is newer'],
    ['a misspelt key of a document', clean.replace('file:', 'flie:'), 13, 'Unknown key "flie"'],
    ['a no-break space', clean.replace('scope: ', 'scope:\u00a0'), 12, 'no-break space'],
    ['some other YAML', 'name: ci\n', 1, 'no "version: sql-cache/v3"'],
  ]
  const inTheScope = [
    ['bad YAML', clean.replace('["drink"]', '["drink"}'), 18, 'not valid YAML'],
    ['a misspelt key', clean.replace('types:', 'tyeps:'), 20, 'Unknown key "tyeps"'],
    ['a row of the wrong width', clean.replace(', null, null]', ']'), 23, 'This row has 5 values for 7 columns'],
    ['too few types', clean.replace(', jsonb]', ']'), 20, '"types" has 6 values for 7 columns'],
    ['JSON without quotes', clean.replace(`'{"milk": true}'`, '{milk: true}'), 22, 'in quotes'],
    ['a day that does not exist', clean.replace('01-31T', '02-31T'), 14, 'Expected a time'],
    ['an unknown dialect', clean.replace('postgres', 'oracle'), 15, 'one of postgres, mysql, sqlite'],
    ['an unknown tag', clean.replace('["drink"]', '[!env drink]'), 18, 'The tag !env'],
    ['bad bytes', clean.replace('["drink"]', '[{$bytes: "xyz"}]'), 18, 'hexadecimal'],
  ]

  test.each([
    ...anywhere.map((row) => [...row, 'another scope']),
    ...inTheScope.map((row) => [...row, 'café > lists the menu']),
  ])('%s', async (_, contents, line, cause, name) => {
    const { mockDir, path } = mockFolder(contents)
    for (const mode of ['offline', 'auto', 'record']) {
      const cache = createCache({ mode, mockDir })
      const error = await ask(cache, name).catch((error) => error)
      expect(error).toMatchObject({ code: 'SQL_CACHE_FILE', message: expect.stringContaining(`${path}:${line}: `) })
      expect(error.message).toContain(cause)
      await cache.close()
    }
    expect(readFileSync(path)).toEqual(Buffer.from(contents))
  })
})
