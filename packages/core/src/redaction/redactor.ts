import { isUtf8 } from 'node:buffer'
import type { Answer, SqlError } from '../model/answer.js'
import { ConfigError } from '../model/errors.js'
import type { Dialect, Statement } from '../model/statement.js'
import { isBytes, isRecord, type Value } from '../model/value.js'
import { shapeOf, tablesOf } from '../sql/index.js'
import { readString } from '../sql/literals.js'
import { memoise } from '../sql/memo.js'
import { hideOwnSecrets, hideQuotedRow } from './error-secrets.js'
import { hideInJson, type JsonPlaces } from './json-secrets.js'
import { mapAnswer } from './map-answer.js'
import { quotedValues } from './quoted-values.js'
import { type RedactRule, Rules } from './rules.js'
import { findSecretInputs, type SecretInputs } from './secret-inputs.js'
import { SecretOutputs } from './secret-outputs.js'
import { hideValue, mapMembers, revealText, revealValue } from './secret-values.js'
import { membersOf } from './spellings.js'
import { MARKER, outsideMarkers, readMarker, Vault } from './vault.js'

const DEFAULT_KEY = 'sql-cache'

/**
 * Keeps secrets out of all that is stored or printed. Each becomes a marker that holds its keyed digest, so equal
 * secrets still match, different ones still miss, and a process that has seen a secret can put it back.
 */
export class Redactor {
  readonly #rules: Rules
  readonly #vault: Vault
  readonly #inputs: (dialect: Dialect, sql: string) => SecretInputs
  readonly #outputs: (dialect: Dialect, sql: string) => SecretOutputs

  constructor(rules: readonly RedactRule[], key: string | undefined = process.env.SQL_CACHE_REDACT_KEY || undefined) {
    if (key !== undefined && (typeof key !== 'string' || key === '')) {
      throw new ConfigError('The redactKey option must be a string that is not empty. Leave it out to use no key.')
    }
    this.#rules = new Rules(rules)
    this.#vault = new Vault(key ?? DEFAULT_KEY)
    this.#inputs = memoise((dialect, sql) => findSecretInputs(this.#rules, dialect, sql))
    this.#outputs = memoise(
      (dialect, sql) => new SecretOutputs(this.#rules, dialect, sql, this.#inputs(dialect, sql).sources),
    )
  }

  /** Hides the secrets among a statement's arguments and literals. Hiding it again changes nothing. */
  hideStatement<S extends Statement>(statement: S): S {
    const { dialect, sql } = statement
    const inputs = this.#inputs(dialect, sql)
    const places = this.#outputs(dialect, sql)
    // Every secret is learnt before any is looked for, so their order in the statement does not matter.
    const args = statement.args.map((value, index) => {
      const secrecy = inputs.args.get(index)
      return secrecy ? hideValue(value, this.#vault, secrecy === 'secret') : this.#hideMembers(value, places)
    })
    const hiddenSql = this.#hideLiterals(statement, inputs, places)
    return { ...statement, sql: hiddenSql, args: args.map((value) => this.#hideElsewhere(value)) }
  }

  /** Hides the secrets in the answer to a statement, which is given as it was asked. */
  hideAnswer(statement: Statement, answer: Answer): Answer {
    const { dialect, sql } = statement
    const outputs = this.#outputs(dialect, sql)
    const own = answer.error ? this.#secretsIn(answer.error, statement) : []
    const bringsItsRow =
      shapeOf(dialect, sql).verb === 'insert' && !(answer.error && /\b(?:select|update)\b/i.test(sql))
    const quotesStoredRow = !bringsItsRow && this.#rules.touches(tablesOf(dialect, sql))
    const isSecret = (column: string): boolean => outputs.isSecretKey(column)
    const inPlace = mapAnswer(answer, {
      cells: (columns) => {
        const secret = outputs.columns(columns.map(({ name }) => name))
        return (cell, position) =>
          secret[position] ? hideValue(cell, this.#vault, true) : this.#hideMembers(cell, outputs)
      },
      text: (text) => text,
      errorText: (text) =>
        hideQuotedRow(hideOwnSecrets(text, own, this.#vault), isSecret, quotesStoredRow, this.#vault),
    })
    const text = (part: string): string => this.hideText(part)
    return mapAnswer(inPlace, { cells: () => (cell) => this.#hideElsewhere(cell), text, errorText: text })
  }

  /** Puts back every secret that this process has seen. */
  reveal(answer: Answer): Answer {
    const text = (part: string): string => revealText(part, this.#vault)
    return mapAnswer(answer, {
      cells: (columns) => (cell, position) => revealValue(cell, columns[position]?.type, this.#vault),
      text,
      errorText: text,
    })
  }

  /** Hides what matches a pattern, and the distinctive secrets seen so far. */
  hideText(text: string): string {
    let hidden = text
    for (const pattern of this.#rules.patterns) {
      hidden = outsideMarkers(hidden, (part) => part.replace(pattern, (secret) => this.#hideMatch(secret)))
    }
    return outsideMarkers(hidden, (part) => this.#vault.hideSought(part))
  }

  #hideMatch(secret: string): string {
    if (secret === '') return secret
    this.#vault.learn(secret, true)
    return this.#vault.marker(secret)
  }

  #hideLiterals({ dialect, sql }: Statement, { literals }: SecretInputs, places: JsonPlaces): string {
    const texts = literals.map(({ token, secrecy }) => {
      if (token.type === 'number') {
        if (!secrecy && this.hideText(token.text) === token.text) return token.text
        this.#vault.learn(token.text, secrecy === 'secret')
        return `'${this.#vault.marker(token.text, 'number')}'`
      }
      const { open, body, close, value } = readString(dialect, token.text)
      if (body === '' || readMarker(body)) return token.text
      const holdsSecret = typeof value === 'string' && value !== body && this.#hideMembers(value, places) !== value
      if (!secrecy && !holdsSecret) return open + hideInJson(body, places, this.#vault) + close
      this.#vault.learn(value, secrecy === 'secret')
      return open + this.#vault.marker(body) + close
    })
    let hidden = ''
    let copied = 0
    for (const [index, { token }] of literals.entries()) {
      const { open, body, close } = token.type === 'string' ? readString(dialect, texts[index] as string) : NO_STRING
      hidden += this.hideText(sql.slice(copied, token.start))
      hidden += open ? open + this.hideText(body) + close : texts[index]
      copied = token.end
    }
    return hidden + this.hideText(sql.slice(copied))
  }

  /** Hides the secret members of JSON, as text or decoded. */
  #hideMembers(value: Value, places: JsonPlaces): Value {
    if (typeof value === 'string') return hideInJson(value, places, this.#vault)
    if (!Array.isArray(value) && !isRecord(value)) return value
    const positions = Array.isArray(value) ? places.positions.get(value.length) : undefined
    return mapMembers(value, (member, key) => {
      const isSecret = Array.isArray(value)
        ? positions?.has(Number(key)) && typeof member !== 'object'
        : places.isSecretKey(key)
      return isSecret ? hideValue(member, this.#vault, true) : this.#hideMembers(member, places)
    })
  }

  /** Hides secrets in a value that is not itself for a secret column. */
  #hideElsewhere(value: Value): Value {
    if (typeof value === 'string') return this.hideText(value)
    if (Array.isArray(value) || isRecord(value)) return mapMembers(value, (member) => this.#hideElsewhere(member))
    const isNumber = typeof value === 'number' || typeof value === 'bigint'
    const text = isBytes(value)
      ? Buffer.from(value).toString(isUtf8(value) ? 'utf8' : 'latin1')
      : isNumber
        ? String(value)
        : ''
    return this.hideText(text) === text ? value : hideValue(value, this.#vault, false)
  }

  /** What an error may give away: the statement's own secrets, and stored ones that it read. */
  #secretsIn(error: SqlError, statement: Statement): string[] {
    const { sql, args } = this.hideStatement(statement)
    const text = [sql, ...args.filter((value) => typeof value === 'string')].join(' ')
    const secrets = [...text.matchAll(MARKER)].map(([, digest]) => this.#vault.secret(digest as string))
    const own = secrets.flatMap((secret) => (secret ? Buffer.from(secret).toString() : []))
    const { dialect } = statement
    const reads = this.#outputs(dialect, statement.sql).readsSecret()
    const stored = reads
      ? quotedValues(dialect, error, [statement.sql, ...statement.args.map(plainText)].join(' '))
      : []
    const all = [...own, ...own.flatMap(membersOf), ...stored].filter((secret) => secret !== '')
    return [...new Set(all.flatMap((secret) => [secret, JSON.stringify(secret).slice(1, -1)]))]
  }
}

const plainText = (value: Value): string => (typeof value === 'object' ? '' : String(value))

const NO_STRING = { open: '', body: '', close: '' }
