const shared = (json) => `
  create table t (id integer primary key, a integer, b integer default 7, s varchar(30), day integer, value integer, j ${json});
  create table u (id integer primary key, t_id integer, a integer, name varchar(30) not null unique);
  insert into t values
    (1, 3, 1, 'x', 10, 5, '{"k": 1}'), (2, 2, 2, 'X', 20, 0, '{"?": 2}'), (3, 1, 0, 'a -- b', 30, null, '[]'),
    (4, 0, 3, 'a  b', 5, 2, '{"K": null}'), (5, null, 12, '/* c */', 1, 1, null), (6, 10, null, null, 2, 3, '["k"]');
  insert into u values (1, 1, 9, 'one'), (2, 1, 2, 'two'), (3, 4, null, 'three'), (7, 9, 1, 'none');`

/** Names that differ only in case or quoting hold other values, so that confusing them shows. */
export const schemas = {
  postgres: `${shared('jsonb')}
    alter table t add "A" integer default 100, add "user" text default 'column', add "null" integer default 8;
    create table "T" as select id, a + 50 as a, b, s, day, value, j from t`,
  mysql: `${shared('json')}
    alter table t add \`null\` integer default 8, add \`current_date\` integer default 9;
    create table if not exists T like u`,
  sqlite: `${shared('text')}
    alter table t add "null" integer default 8; alter table t add "current_date" integer default 9`,
}
