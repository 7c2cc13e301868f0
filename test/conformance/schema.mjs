const key = {
  postgres: 'serial primary key',
  mysql: 'integer primary key auto_increment',
  sqlite: 'integer primary key autoincrement',
}

const madeByCases = ['tags', 'knex_migrations', 'knex_migrations_lock', 'kysely_migration', 'kysely_migration_lock']

/** The statements that bring a database, new or used, to the state in which every run starts. */
export const schema = (dialect) => [
  ...['posts', 'users', ...madeByCases].map((table) => `drop table if exists ${table}`),
  dialect === 'postgres' ? 'drop schema if exists drizzle cascade' : 'drop table if exists __drizzle_migrations',
  `create table users (
    id ${key[dialect]},
    name varchar(100) not null,
    email varchar(100) not null unique,
    age integer
  )`,
  `create table posts (
    id ${key[dialect]},
    user_id integer not null,
    title varchar(100) not null,
    foreign key (user_id) references users (id)
  )`,
  `insert into users (name, email, age) values
    ('Alice', 'alice@example.com', 30), ('Bob', 'bob@example.com', null), ('Zoë', 'zoe@example.com', 41)`,
  `insert into posts (user_id, title) values (1, 'First'), (1, 'Second'), (2, 'Third')`,
]

/** A query whose first two rows are sound, and whose third is an error. */
export const failsMidway = {
  postgres: 'select id, 6 / (3 - id) as n from generate_series(1, 3) as id',
  mysql: 'select id, (select 1 from posts where posts.id <= users.id - 1) as n from users order by id',
  sqlite: 'select id, abs(-9223372036854775805 - id) > 0 as n from users order by id',
}

/** A statement that sets a connection up, and a query that shows its effect. */
export const setUp = {
  postgres: ["set application_name = 'conformance'", "select current_setting('application_name') as value"],
  mysql: ["set @greeting = 'conformance'", 'select @greeting as value'],
  sqlite: ['pragma cache_size = 1234', 'select cache_size from pragma_cache_size'],
}
