import type { Answer } from '../model/answer.js'
import { formatValue } from '../model/format.js'
import type { Statement } from '../model/statement.js'
import type { Value } from '../model/value.js'
import type { BaseScope } from '../scope/base-scope.js'
import { looksBack, type SessionChange, type Shape, sessionChanges, type Token, tablesOf } from '../sql/index.js'

interface Entry {
  readonly text: string
  /** Absent for connection set-up. */
  readonly scope: BaseScope | undefined
}

const LAST_WRITE = 'last write'

/** What one connection remembers, as far as its statements show: settings, locks, temporary tables. */
export class Session {
  readonly #startup: string | undefined
  readonly #isInForce: (scope: BaseScope) => boolean
  #entries = new Map<string, Entry>()
  #atBegin: Map<string, Entry> | undefined
  #lastWrite: { readonly statement: Statement; readonly scope: BaseScope | undefined } | undefined

  /** What a scope that is no longer in force left behind does not count, so that each test replays alone. */
  constructor(startup: string | undefined, isInForce: (scope: BaseScope) => boolean) {
    this.#startup = startup
    this.#isInForce = isInForce
  }

  /** The state that a statement's answer may depend on. Empty where there is none. */
  stateFor({ dialect, sql }: Statement): string {
    const texts = this.#startup ? [this.#startup] : []
    for (const [subject, { text, scope }] of this.#entries) {
      if (scope && !this.#isInForce(scope)) this.#entries.delete(subject)
      else texts.push(text)
    }
    const write = looksBack(dialect, sql).length > 0 ? this.#lastWrite : undefined
    if (write?.scope && this.#isInForce(write.scope)) {
      texts.push(`${LAST_WRITE} ${tablesOf(dialect, write.statement.sql).join(', ')}`.trim())
    }
    return texts.length < 2 ? (texts[0] ?? '') : texts.sort().join('; ')
  }

  follow(statement: Statement, { kind }: Shape, answer: Answer, scope: BaseScope | undefined): void {
    if (answer.error) return
    if (kind === 'begin' && statement.dialect === 'postgres') this.#atBegin ??= new Map(this.#entries)
    if (kind === 'rollback') this.#rollBack()
    if (kind === 'commit' || kind === 'rollback') this.#atBegin = undefined
    if (kind !== 'write') return
    this.#lastWrite = { statement, scope }
    const changes = sessionChanges(statement.dialect, statement.sql)
    for (const change of changes) this.#apply(change, statement, answer, scope)
    // Whatever else set-up does, it does for the sake of the statements that follow.
    if (changes.length === 0 && !scope) this.#entries.set(statement.sql, { text: textOf(statement), scope })
  }

  /** Postgres undoes all but its locks. */
  #rollBack(): void {
    if (!this.#atBegin) return
    const isLock = ([subject]: [string, Entry]): boolean => subject.startsWith('lock ')
    this.#entries = new Map([
      ...[...this.#atBegin].filter((entry) => !isLock(entry)),
      ...[...this.#entries].filter(isLock),
    ])
  }

  #apply(change: SessionChange, { args }: Statement, answer: Answer, scope: BaseScope | undefined): void {
    const { subject, value, ifAnswered, unless } = change
    if (unless && isTrue(unless.argument === undefined ? unless.text : args[unless.argument])) return
    if (ifAnswered && !isTrue(answer.results[0]?.rows[0]?.[0])) return
    const key = subject.map((part) => nameIn(part, args)).join(' ')
    if (value) this.#entries.set(key, { text: spell(value, args), scope })
    else if (!key.endsWith('*')) this.#entries.delete(key)
    else for (const known of this.#entries.keys()) if (known.startsWith(key.slice(0, -1))) this.#entries.delete(known)
  }
}

function isTrue(value: Value | undefined): boolean {
  return /^'?(?:t|true|1|on)'?$/i.test(String(value))
}

/** The same for a name however it is given: as a word, in quotes or as an argument. */
function nameIn(part: Token | string, args: readonly Value[]): string {
  if (typeof part === 'string') return part
  const text = part.argument === undefined ? part.text.replace(/^['"`]|['"`]$/g, '') : String(args[part.argument])
  return text.toLowerCase()
}

function spell(tokens: readonly Token[], args: readonly Value[]): string {
  return tokens
    .map((token, index) => {
      const text = token.argument === undefined ? token.key || token.text : literalOf(args[token.argument] ?? null)
      return index > 0 && token.start > (tokens[index - 1] as Token).end ? ` ${text}` : text
    })
    .join('')
}

function textOf({ sql, args }: Statement): string {
  return [sql.trim().replace(/\s+/g, ' '), ...args.map(literalOf)].join(' ')
}

/** Unlike `formatValue`, it cuts nothing short. */
function literalOf(value: Value): string {
  return typeof value === 'string' ? `'${value}'` : formatValue(value)
}
