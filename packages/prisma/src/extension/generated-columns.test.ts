import { expect, test } from 'vitest'
import { generatedColumns } from './generated-columns.js'

test('finds the ids that the client generates, under their mapped names', () => {
  const schema = `
    // model Gone { id String @default(uuid()) }
    model Order {
      key    String @id @map("order_key") @default( uuid(7) ) @db.Uuid
      token  String @default(value: nanoid(8))
      url    String @default("https://example.com/} @default(cuid())") // @default(cuid())
      native String @default(dbgenerated("uuid()"))
      /* old String @default(ulid()) */
      serial Int    @default(autoincrement())
      @@map("orders")
    }
    model Café {\r
      clé\tString\t@default(ulid())\r
    }`
  const models = { Order: { dbName: 'orders', fields: [{ name: 'key', dbName: 'order_key' }] } }
  expect(generatedColumns(schema, models)()).toEqual(['orders.order_key', 'orders.token', 'Café.clé'])
})
