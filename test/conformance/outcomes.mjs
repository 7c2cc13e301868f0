import { setImmediate } from 'node:timers/promises'

/** The error with which `work` fails. A case that expects a failure must not pass without one. */
export async function failure(work) {
  try {
    await work()
  } catch (error) {
    return error
  }
  throw new Error('This was meant to fail')
}

// Knex releases a stream's connection once more when the stream closes, which must not be after the pool has gone.
const closed = () => setImmediate()

/** Reads a stream to its end, or leaves it after `limit` rows. */
export async function collect(stream, limit = Number.POSITIVE_INFINITY) {
  const rows = []
  for await (const row of stream) if (rows.push(row) === limit) break
  await closed()
  return rows
}

/** The rows that a stream gave before it failed, and its error. */
export async function collectUntilFailure(stream) {
  const rows = []
  const error = await failure(async () => {
    for await (const row of stream) rows.push(row)
  })
  await closed()
  return { rows, error }
}

/**
 * A value as plain data that names every class in it, so that it can leave its process and be compared strictly.
 * Of an error it keeps all but the stack, or with `decoded` what a decoded client's recording keeps.
 */
export function portray(value, decoded = false) {
  if (typeof value === 'function') return `function ${value.name}`
  if (typeof value !== 'object' || value === null) return value
  const each = (fields) => Object.fromEntries(fields.map(([key, field]) => [key, portray(field, decoded)]))
  const classes = []
  for (let at = Object.getPrototypeOf(value); at; at = Object.getPrototypeOf(at)) classes.push(at.constructor.name)
  const type = classes.join(' < ')
  if (value instanceof Date) return { type, time: value.getTime() }
  if (value instanceof Uint8Array) return { type, bytes: [...value] }
  // The order of a row's keys is the order of its columns.
  if (!(value instanceof Error)) return { type, keys: Object.keys(value).join(), of: each(Object.entries(value)) }
  // The mariadb driver numbers the connection in its messages.
  const message = value.message.replace(/\(conn:\d+,/, '(conn:0,')
  const fields = Object.entries({ ...value, name: value.name, message, cause: value.cause })
  if (!decoded) return { type, of: each(fields) }
  return { of: each(fields.filter(([, field]) => field instanceof Error || /^[snb]/.test(typeof field))) }
}
