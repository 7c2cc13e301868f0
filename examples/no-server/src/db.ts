import { PrismaPg } from '@prisma/adapter-pg'
import { Kysely, PostgresDialect } from 'kysely'
import pg from 'pg'
import { PrismaClient } from './generated/client.js'

interface Tables {
  books: { id: number; title: string; copies: number }
  loans: { id: string; book_id: number; reader: string; due: Date }
}

const connectionString = process.env.DATABASE_URL

export const prisma = new PrismaClient({ adapter: new PrismaPg({ connectionString }) })
export const db = new Kysely<Tables>({ dialect: new PostgresDialect({ pool: new pg.Pool({ connectionString }) }) })
