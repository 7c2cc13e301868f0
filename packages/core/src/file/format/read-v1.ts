import { type Answer, PLAIN, type Result } from '../../model/answer.js'
import { RealDate } from '../../model/real-sources.js'
import type { Recording } from '../../model/recording.js'
import type { Value } from '../../model/value.js'
import { isBare, isMapping, type Mapping, type Node } from '../yaml/tree.js'
import { list, mapping, number, optional, required, text } from './fields.js'
import { type Draft, readId, readRows } from './read-answer.js'
import { readTime } from './times.js'
import { readObject, readValue } from './values.js'

/** How Go writes a time. It quotes a string that looks like one. */
const GO_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)$/

/** A document of the Go library holds one recording, or none if it is a placeholder. */
export function readV1(document: Mapping): Recording[] {
  return required(document, 'spec', (node) => {
    const spec = mapping(node)
    const { sql, args } = required(spec, keyIn(spec, 'Request'), readRequest)
    if (!sql) return []
    const recording: Draft<Recording> = { sql, args, answer: required(spec, keyIn(spec, 'Response'), readResponse) }
    const created = optional(spec, keyIn(spec, 'Created'), number)
    // Taken for seconds, a time typed in milliseconds would never expire.
    if (created) recording.recorded = created < 1e11 ? created * 1000 : created
    return [recording]
  })
}

/** Some releases of the Go library wrote its keys in lower case. */
function keyIn(fields: Mapping, key: string): string {
  return !fields.has(key) && fields.has(key.toLowerCase()) ? key.toLowerCase() : key
}

function readRequest(node: Node): { sql: string | undefined; args: Value[] } {
  const request = mapping(node)
  const query = keyIn(request, 'Query')
  const sql = request.has(query) ? optional(request, query, text) : required(request, query, text)
  return { sql, args: optional(request, keyIn(request, 'Args'), (args) => list(args, read)) ?? [] }
}

function readResponse(node: Node): Answer {
  const response = mapping(node)
  const message = optional(response, keyIn(response, 'Error'), text)
  if (message) return { results: [], error: { message }, encoding: PLAIN }
  const columns =
    optional(response, keyIn(response, 'Columns'), (names) => list(names, (name) => ({ name: text(name) }))) ?? []
  const cells = columns.map(() => ({ read }))
  const result: Draft<Result> = {
    columns,
    rows: optional(response, keyIn(response, 'Rows'), (rows) => readRows(rows, cells)) ?? [],
  }
  // Go writes 0 for a count or an id that it does not have.
  const rowsAffected = optional(response, keyIn(response, 'RowsAffected'), number)
  if (rowsAffected || columns.length === 0) result.rowsAffected = rowsAffected ?? 0
  const lastInsertId = optional(response, keyIn(response, 'LastInsertID'), readId)
  if (lastInsertId) result.lastInsertId = lastInsertId
  return { results: [result], encoding: PLAIN }
}

function read(node: Node): Value {
  if (isBare(node) && GO_TIME.test(node.text)) return new RealDate(readTime(node))
  if (Array.isArray(node)) return list(node, read)
  // The YAML reader gives `!!binary` as `$bytes`.
  return isMapping(node) && !node.has('$bytes') ? readObject(node, read) : readValue(node)
}
