// What every ORM is put through. A test is a round of ten statements, of which five are writes.

const schema = (key) => `
  create table users (id ${key}, name text not null, email text not null unique, age integer);
  create table posts (id ${key}, user_id integer not null, title text not null);
  create table events (id ${key}, at timestamp);
  create index posts_by_user on posts (user_id)`

export const schemas = { postgres: schema('integer primary key'), sqlite: schema('integer primary key not null') }

/** `store` is an ORM's way to run each statement. */
export async function round(store, id) {
  await store.addUser({ id, name: `User ${id}`, email: `user${id}@example.com`, age: 20 + (id % 50) })
  await store.user(id)
  await store.addPost(2 * id, id, `First post of ${id}`)
  await store.addPost(2 * id + 1, id, `Second post of ${id}`)
  await store.postsOf(id)
  await store.rename(id, `Renamed ${id}`)
  await store.userByEmail(`user${id}@example.com`)
  await store.post(2 * id)
  await store.removePost(2 * id)
  return store.postsOf(id)
}

export const manyRows = (count) =>
  `select n as id, 'User ' || n as name, md5(n::text) as token, n % 2 = 0 as active from generate_series(1, ${count}) n`
