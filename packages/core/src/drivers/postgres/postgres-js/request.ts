import { snapshotArgs } from '../../../decoded/values.js'
import { type Answer, PLAIN } from '../../../model/answer.js'
import type { Connection, Inexact } from '../../../model/driver.js'
import { UnsupportedError } from '../../../model/errors.js'
import { type AdaptingRequest, adaptAnswer, POSTGRES_JS } from '../adapt.js'
import { unrecordable } from '../command-tag.js'
import type { UserTypes } from '../user-types.js'
import { ambiguityOf, toArgument } from './arguments.js'
import { deliver } from './deliver.js'
import { customParser } from './parsers.js'
import { send } from './send.js'
import { type Built, isVersion3, type Query, type Reserved, type Sql } from './types.js'

/** What the queries of one wrapped instance share. */
export interface Instance {
  readonly sql: Sql
  readonly userTypes: UserTypes<Reserved>
}

export function unsupported(what: string): UnsupportedError {
  return new UnsupportedError(`postgres.js's ${what} cannot be recorded. Call it on the instance that is not cached.`)
}

/** What a query resolves to. */
export async function answer(
  query: Query,
  built: Built,
  connection: Connection<Reserved>,
  { sql, userTypes }: Instance,
): Promise<unknown> {
  const refused = unrecordable(built.text) ?? (query.onlyDescribe ? 'describe()' : query.ownParsers && 'parsers()')
  if (refused) throw unsupported(String(refused))
  const { text, values, oids } = built
  const sending = { sql: text, values: snapshotArgs(values), oids, simple: Boolean(query.options.simple) }
  const parsers = (oid: number): unknown => customParser(sql, oid)
  // Version 3 merges the results of a script.
  const isMerged = isVersion3(sql) && sending.simple && /;\s*\S/.test(text)
  const note = isMerged ? 'a script' : ambiguityOf(sql, built)
  const encoding = note && POSTGRES_JS + note

  const request: AdaptingRequest<Reserved> = {
    sql: text,
    args: sending.values.map(toArgument),
    async send(real) {
      const sent = await userTypes.store(await send(real, sending), real, parsers)
      return encoding ? { ...sent, encoding } : sent
    },
    adapt(stored): Answer | Inexact {
      if (encoding && stored.encoding !== encoding && stored.encoding !== PLAIN) {
        return { inexact: `it was not recorded through ${encoding}, which may mean something else` }
      }
      const adapted = adaptAnswer(stored, encoding)
      return 'inexact' in adapted ? adapted : userTypes.check(adapted, parsers)
    },
  }
  return await deliver(query, await connection.run(request), built, sql)
}
