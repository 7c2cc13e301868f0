// The cases that every ORM runs, through its own raw queries and transactions.
import { failure } from '../outcomes.mjs'

const ages = (raw) => raw('select id, age from users order by id')

export const cases = () => ({
  'raw SQL': ({ raw }) => raw('select id, name, age from users where id >= ? and name <> ? order by id', [2, "O'Hara"]),

  'raw SQL with an empty result': ({ raw }) => raw('select id from users where name = ?', ['Nobody']),

  'raw SQL with duplicate column names': ({ raw }) =>
    raw('select u.id, p.id, p.title from users u join posts p on p.user_id = u.id order by p.id'),

  async 'read, update, read'({ raw }) {
    const before = await ages(raw)
    await raw('update users set age = age + 1 where id = ?', [1])
    const between = await ages(raw)
    await raw('update users set age = age + 1 where id = ?', [1])
    return [before, between, await ages(raw)]
  },

  async 'raw SQL in a transaction that rolls back'({ raw, transaction }) {
    let inside
    const error = await failure(() =>
      transaction(async ({ raw }) => {
        await raw('update users set age = ?', [99])
        inside = await ages(raw)
        throw new RangeError('Changed my mind')
      }),
    )
    return [inside, error, await ages(raw)]
  },

  'concurrent reads': ({ raw }) =>
    Promise.all([3, 1, 2].map((id) => raw('select email from users where id = ?', [id]))),

  'a syntax error': ({ raw }) => failure(() => raw('select from from users')),

  'a foreign key or a null that is refused': ({ raw }) =>
    failure(() => raw('insert into posts (user_id, title) values (?, null)', [404])),
})
