// Valid statements in which a small edit is likely to matter. Each `?` or `$n` gets a number of its own.

const lines = (text) => text.trim().split(/\n\s*/)

const shared = lines(`
  select b as a from t order by a, id
  select -a as a, b from t order by t.a, id
  select a + b as a from t where a > 1 order by a + 0, id
  select b as a, count(*) as n from t group by b, t.a order by 1, 2
  select max(a) as a from t group by b having max(t.a) > 1 order by 1
  select a from t order by 1 desc, id
  select a + 1, b * (2), -a, count(*) over () from t order by id
  select a, (b), 1, 'x', null, true from t order by id
  select * from (select a + 1, b as c from t order by id limit 3) x
  select x.*, a + 1 from t x order by id
  select a - (b - 1) as c, (a - b) - 1 as d, a * (b / 2) as e, -(a + b) as f, a - -b as g from t order by id
  select a % 3 * 2 as c, a + b % 2 as d, a & 1 + 2 as e, a << 1 + 1 as f, a | b * 2 as g from t order by id
  select id from t where not a = 1 and b = 2 or not (a > 1 or b > 1) order by id
  select id from t where a between 1 and 3 and b between 0 + 1 and 2 or a is null order by id
  select id from t where (a > 1) = (b > 1) and a is not null order by id
  select a = 1 is null as c, not a is null as d, a + 1 in (2, 3) as e, a not in (1) as f from t order by id
  select id from t where s like 'a%' and s not like '%!%' escape '!' or s = '/* c */' order by id
  select case when a > 1 then b + 1 else 0 end as c, case a when 1 then 2 end e from t order by id
  select id from t where a in (select a from u where id < 3) or exists (select 1 from u where t_id = t.id) order by id
  select id, (select max(a) from u where u.a < t.a) as m from t order by id
  select id from t where (a, b) = (2, 2) or (a, b) in ((3, 1), (0, 3)) order by id
  select t.id, x.name from t left outer join u as x on x.t_id = t.id and x.a > 1 order by t.id, x.id
  select * from t inner join u using (id) order by id
  select count(*) as n from t cross join u
  select count(*) as n from t natural join u
  select count(*) as n from t, u x where x.a = t.a
  with x (c) as (select a from t) select c from x order by c
  with recursive x as (select 1 as n union all select n + 1 from x where n < 3) select * from x
  select a from t union select a from u order by a limit 3 offset 1
  select distinct a as value, day as year from t order by value asc, year
  select a as b, sum(b) over (partition by day order by b, id rows between 1 preceding and current row) as c from t order by id
  select a as b, rank() over w as r from t window w as (order by b) order by id
  select cast(a as char(2)) as c, cast(b as decimal(5, 1)) as d, trim(s) as e, count(*) as n from t group by id order by id
  select 0.12345678901234567891 as c, 1e2 as d, 1.50 as e, .5 as f
  select s as name, value first, day last from t order by id
  update t set a = b, b = a where id < 3
  update t set a = 1, b = 2, day = null where a = 3
  update t set a = a + 1, value = (select max(a) from u) where t.b > 1
  insert into t (id, a, b) values (20, 1, 2), (21, 3, null)
  insert into t (id, a, b) values (1, 1, 2)
  insert into t (id, a, b) select id + 20, b, a from t
  insert into t (id, a) values (20, 1) returning id, a + 1, b as c
  delete from t where t.a > 1 returning t.id, b * 2`)

const own = {
  postgres: lines(`
    select a, "A", t."user", user = 'x' as c, "null", null as n from t order by id
    select a as X, b as "X" from "T" order by X
    select $$a -- b$$ as c, $q$ $$ /* $1 */ $q$ as d, E'a\\'b' as e, 'a' || 'b' as f, U&'\\0061' as g
    select j ? 'k' as c, j ?| array['?', 'K'] as d, j -> 'k' ->> 0 as e, j @> '[]' as f from t where a > $1 order by id
    select $1::int - $2::int as c, $1::int as d
    select a::text from t order by t.a, id
    select a::text, -b::int, 2 ^ b * 2, (array[a, b])[1], @ a - 5, |/ 16 + 9 from t order by id
    select t, (t).a, t.* from t order by id
    select count(*) filter (where a > 1) as c, array_agg(a order by b desc nulls last) as d from t
    select percentile_cont(0.5) within group (order by a) as c, string_agg(s, ',' order by id) from t
    select distinct on (b) a as b, id from t order by b, id
    select interval '1' day, date '2020-01-02' + 1, extract(day from date '2020-01-02'), 1::double precision
    select timestamp '2020-01-02' at time zone 'utc' as c, '1'::interval day, time '01:02' without_zone
    select a is distinct from b as c, a = any (array[1, 2]) as d, s collate "C" as e, s ilike 'x' f from t order by id
    select position('a' in s) as c, substring(s from 1 for 2) as d, trim(both 'x' from s) e, row(a, b) f from t order by id
    select a, b, count(*) as n from t group by rollup (a, b), (day, value) order by 1, 2, 3
    select * from generate_series(1, 2) as g (n), lateral (select n + 1 as m) as x
    select * from (values (1, 2)) as x (a, b) full outer join u using (a) order by 1
    select id from t order by id fetch first 2 rows only for update of t skip locked
    with x as materialized (delete from t where a > 2 returning id) select * from x order by id
    delete from t as x using u where u.t_id = x.id
    update t as x set a = u.a, b = default from u where u.id = x.id returning x.a
    update t set (a, b) = (1, 2), day = $1 where id = $2
    insert into t (id, a, b) values ($1, default, $2) on conflict (id) do update set a = t.a + excluded.b returning *`),
  mysql: lines(`
    select \`null\`, null, t.current_date, "a", 'a' 'b', _utf8mb4'x', x'41', b'1', n'a' from t order by id
    select A, t.B, Day from t order by id
    select count(*) as n from T
    select a--1 as c, a div 2 * 2 as d, a mod 2 + 1 as e, !a + 1 as f, a ^ 1 * 2 as g, ~a - 1 > 0 as h from t order by id
    select a || b and 0 as c, a xor b and 0 as d, a <=> b = 0 as e, a && b = 0 as f, binary s = 'x' as g from t order by id
    select 1 /*! + 1 */ as c, 2 /*+ hint */ as d, 'a\\\\' as e
    select ? - ? as c, ? + 1, a from t where a > ? order by id limit ?
    select date '2020-01-02' + interval 1 day as c, date_add('2020-01-02', interval a + 1 day) d from t order by id
    select timestampdiff(day, '2020-01-02', '2020-02-02') as c, extract(year from '2020-01-02') d, convert(a, char) e from t order by id
    select group_concat(s order by a desc separator ',') as c, count(distinct a), sum(a), max(b) from t
    select b as a from t group by a having a > 1 order by id
    select s collate utf8mb4_bin = 'x' as c, convert(s using latin1) d, if(a, 1, 2), json_extract(j, '$.k') from t order by id
    select a, count(*) as n from t group by a asc with rollup
    select sql_no_cache a + 1, b from t use index (primary) order by id lock in share mode
    select straight_join t.a from t straight_join u on u.id = t.id order by t.id for update
    update t as x inner join u on u.id = x.id set x.a = u.a, b = 0
    update t set t.a = ?, b = ? order by id desc limit 1
    delete x from t as x where x.a > 1
    insert into t (id, a, b) values (?, default, ?) on duplicate key update a = values(b), b = a
    insert into t set id = 20, a = 1, b = a
    insert into u (id, name, a) values (null, null, 1)
    replace into t (id, a, b) values (1, 5, a)`),
  sqlite: lines(`
    select "null", null, [current_date], \`a\`, "b" + 1, x'41' from t order by id
    select A, t.B, Day, rowid, (a), +a from t order by id
    select a + 1 as c from t where c > 2 and "s" <> 'x' order by id
    select b as a, day as e from t where a > 1 and e > 1 group by a order by id
    select a || b * 2 as c, a == 1 < 2 as d, a is b = 0 as e, ~a + 1 as f, a isnull g, j ->> 'k' + 1 as h from t order by id
    select ? - ? as c, ? + 1, a from t where a > ? order by id limit ?
    select s collate nocase = 'x' as c, s glob 'a*' d, cast(a as text) e, iif(a, 1, 2) from t order by s collate nocase, id
    select count(*) filter (where a > 1) as c, group_concat(s, ',' order by id), total(a) from t
    select key, x.value from t, json_each(t.j) as x order by t.id
    select * from t as x not indexed full outer join u using (a) order by 1, 2
    values (1 + 1, 'a')
    update t as x set a = ?, b = ? where x.id = 1 returning a, b + 1
    update or ignore t set (a, b) = (1, 2) from u where u.id = t.id
    delete from t as x where x.a > 1
    insert into t (id, a, b) values (?, ?, ?) on conflict (id) do update set a = t.a + excluded.b returning *
    insert or replace into t (id, b, a) values (1, 5, 6)`),
}

export function awkward(dialect) {
  return [...shared, ...own[dialect]].map((sql) => {
    const marks = dialect === 'postgres' ? new Set(sql.replace(/\$q\$.*\$q\$/, '').match(/\$\d/g)) : sql.match(/\?/g)
    return { sql, args: [...(marks ?? [])].map((_, index) => index + 1) }
  })
}
