import mysql from 'mysql2'
import { cachedMysql } from 'sql-cache/mysql2'

/** A callback connection. Through a cache it is made from its options, and so connects only when it must. */
export function connect({ url, cache }, options) {
  const config = { uri: url, ...options }
  return cache ? cachedMysql(config, cache) : mysql.createConnection(config)
}

export async function withConnection(context, options, work) {
  const connection = connect(context, options).promise()
  try {
    return await work(connection)
  } finally {
    await connection.end()
  }
}

export async function withPool({ url, wrap }, options, work) {
  const pool = wrap(mysql.createPool({ uri: url, ...options }).promise())
  try {
    return await work(pool)
  } finally {
    await pool.end()
  }
}

/** An error, without its stack. */
export const shown = (error) => ({ class: error.constructor.name, message: error.message, ...error })

export const described = (fields) =>
  fields?.map((field) => ({ ...field.inspect(), extended: [field.extendedTypeName, field.extendedFormat] }))
