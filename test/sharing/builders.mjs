// The same statements through each query builder. They leave the table as they found it.

export const builderSchema = 'create table people (id integer primary key, name varchar(40) not null, age integer)'

const ada = { id: 1, name: 'Ada', age: 36 }
// Knex sorts an INSERT's columns, Kysely keeps the object's order, and Drizzle that of the table.
const bob = { name: 'Bob', age: 2, id: 2 }
const older = { age: 3, name: 'Rob' }
const columns = ['id', 'name', 'age']

export const builders = {
  knex: async (db) => ({
    insert: () => db('people').insert(ada),
    select: () => db('people').select(columns).where('id', 1),
    update: () => db('people').update({ age: 37 }).where('id', 1),
    ordered: () => db('people').select(columns).where('age', '>', 36).orderBy('name'),
    'insert in another order': () => db('people').insert(bob),
    'update in another order': () => db('people').update(older).where('id', 2),
    delete: () => db('people').where('id', '>', 0).delete(),
  }),
  kysely: async (db) => ({
    insert: () => db.insertInto('people').values(ada).execute(),
    select: () => db.selectFrom('people').select(columns).where('id', '=', 1).execute(),
    update: () => db.updateTable('people').set({ age: 37 }).where('id', '=', 1).execute(),
    ordered: () => db.selectFrom('people').select(columns).where('age', '>', 36).orderBy('name').execute(),
    'insert in another order': () => db.insertInto('people').values(bob).execute(),
    'update in another order': () => db.updateTable('people').set(older).where('id', '=', 2).execute(),
    delete: () => db.deleteFrom('people').where('id', '>', 0).execute(),
  }),
  async drizzle(db, dialect) {
    const { eq, gt } = await import('drizzle-orm')
    const prefix = dialect === 'postgres' ? 'pg' : dialect
    const core = await import(/* @vite-ignore */ `drizzle-orm/${prefix}-core`)
    const integer = core.integer ?? core.int
    const people = core[`${prefix}Table`]('people', { id: integer(), name: core.text(), age: integer() })
    return {
      insert: () => db.insert(people).values(ada),
      select: () => db.select().from(people).where(eq(people.id, 1)),
      update: () => db.update(people).set({ age: 37 }).where(eq(people.id, 1)),
      ordered: () => db.select().from(people).where(gt(people.age, 36)).orderBy(people.name),
      'insert in another order': () => db.insert(people).values(bob),
      'update in another order': () => db.update(people).set(older).where(eq(people.id, 2)),
      delete: () => db.delete(people).where(gt(people.id, 0)),
    }
  },
}
