---
version: sql-cache/v2
section: setup
dialect: postgres
recordings:
  - sql: select version();
    columns: [version]
    types: [text]
    rows:
      - ["PostgreSQL 15.20 (Debian 15.20-0+deb12u1) on x86_64-pc-linux-gnu, compiled by gcc (Debian 12.2.0-14+deb12u1) 12.2.0, 64-bit"]
---
version: sql-cache/v2
scope: test/drizzle.test.js > (beforeAll)
file: test/drizzle.test.js
recorded: 2026-12-21T08:03:12.813Z
dialect: postgres
recordings:
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["ada@example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "ada@example.com", "d867ac247d648790:01e9307d5e518392374bd65cefd77444", "2026-12-21T08:03:13.369Z"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:13.383Z", elapsed: 571}
---
version: sql-cache/v2
scope: test/drizzle.test.js > accounts > a new user can log in
file: test/drizzle.test.js
recorded: 2026-12-21T08:03:13.575Z
dialect: postgres
recordings:
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["ada@example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "ada@example.com", "d867ac247d648790:01e9307d5e518392374bd65cefd77444", "2026-12-21 08:03:13.369+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["81a7135d-8dc9-477c-a0ce-f07032dac187", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21T09:03:13.651Z"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:13.651Z", elapsed: 77}
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["bob@example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["03a7f4b0-41e9-4c3f-b44e-de581b8aa0e6", "bob@example.com", "5cf324dcea4f488d:54b1cb15f94f2d7e97073e1808244325", "2026-12-21T08:03:13.703Z"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:13.704Z", elapsed: 129}
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["bob@example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["03a7f4b0-41e9-4c3f-b44e-de581b8aa0e6", "bob@example.com", "5cf324dcea4f488d:54b1cb15f94f2d7e97073e1808244325", "2026-12-21 08:03:13.703+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["d6d00f7f-cc81-4875-8f23-83c6cd58a531", "03a7f4b0-41e9-4c3f-b44e-de581b8aa0e6", "2026-12-21T09:03:13.764Z"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:13.771Z", elapsed: 197}
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["d6d00f7f-cc81-4875-8f23-83c6cd58a531", "2026-12-21T08:03:13.781Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["d6d00f7f-cc81-4875-8f23-83c6cd58a531", "03a7f4b0-41e9-4c3f-b44e-de581b8aa0e6", "2026-12-21 09:03:13.764+00"]
    clock: {now: "2026-12-21T08:03:13.800Z", elapsed: 226}
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."user_id" = $1 order by "orders"."sku"
    args: ["03a7f4b0-41e9-4c3f-b44e-de581b8aa0e6"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
---
version: sql-cache/v2
scope: test/drizzle.test.js > accounts > a session lasts an hour
file: test/drizzle.test.js
recorded: 2026-12-21T08:03:14.457Z
dialect: postgres
recordings:
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["ada@example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "ada@example.com", "d867ac247d648790:01e9307d5e518392374bd65cefd77444", "2026-12-21 08:03:13.369+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["806e3790-78d6-4265-b34d-4228e58b9d20", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21T09:03:14.578Z"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:14.579Z", elapsed: 122}
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["806e3790-78d6-4265-b34d-4228e58b9d20", "2026-12-21T08:03:14.589Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["806e3790-78d6-4265-b34d-4228e58b9d20", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21 09:03:14.578+00"]
    clock: {now: "2026-12-21T08:03:14.589Z", elapsed: 133}
---
version: sql-cache/v2
scope: test/drizzle.test.js > accounts > a wrong password is refused
file: test/drizzle.test.js
recorded: 2026-12-21T08:03:14.159Z
dialect: postgres
recordings:
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["ada@example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "ada@example.com", "d867ac247d648790:01e9307d5e518392374bd65cefd77444", "2026-12-21 08:03:13.369+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["918af189-25b2-4cc2-bc30-884783b69b64", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21T09:03:14.377Z"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:14.378Z", elapsed: 219}
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["ada@example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "ada@example.com", "d867ac247d648790:01e9307d5e518392374bd65cefd77444", "2026-12-21 08:03:13.369+00"]
---
version: sql-cache/v2
scope: test/drizzle.test.js > accounts > an address is taken only once
file: test/drizzle.test.js
recorded: 2026-12-21T08:03:13.879Z
dialect: postgres
recordings:
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["ada@example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "ada@example.com", "d867ac247d648790:01e9307d5e518392374bd65cefd77444", "2026-12-21 08:03:13.369+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["314db2f3-6802-4846-8794-a3ee17fe624c", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21T09:03:14.095Z"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:14.096Z", elapsed: 218}
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["ada@example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "ada@example.com", "d867ac247d648790:01e9307d5e518392374bd65cefd77444", "2026-12-21 08:03:13.369+00"]
---
version: sql-cache/v2
scope: test/drizzle.test.js > accounts > an expired session is refused
file: test/drizzle.test.js
recorded: 2026-12-21T08:03:14.597Z
dialect: postgres
recordings:
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["ada@example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "ada@example.com", "d867ac247d648790:01e9307d5e518392374bd65cefd77444", "2026-12-21 08:03:13.369+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["385b39c3-2203-4b1d-b066-ec4ebf4d053a", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21T09:03:14.747Z"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:14.747Z", elapsed: 151}
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["385b39c3-2203-4b1d-b066-ec4ebf4d053a", "2026-12-21T08:03:14.756Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["385b39c3-2203-4b1d-b066-ec4ebf4d053a", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21 09:03:14.747+00"]
    clock: {now: "2026-12-21T08:03:14.757Z", elapsed: 160}
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["75406add-b5e2-425c-b895-b0e718340a0b", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21T07:03:14.761Z"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:14.764Z", elapsed: 168}
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["75406add-b5e2-425c-b895-b0e718340a0b", "2026-12-21T08:03:14.771Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    clock: {now: "2026-12-21T08:03:14.771Z", elapsed: 175}
---
version: sql-cache/v2
scope: test/drizzle.test.js > orders > an order for more than there is leaves no trace
file: test/drizzle.test.js
recorded: 2026-12-21T08:03:15.127Z
dialect: postgres
recordings:
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["ada@example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "ada@example.com", "d867ac247d648790:01e9307d5e518392374bd65cefd77444", "2026-12-21 08:03:13.369+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["758198f2-9d12-4298-afc8-1c295c6ce17a", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21T09:03:15.302Z"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:15.303Z", elapsed: 177}
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["758198f2-9d12-4298-afc8-1c295c6ce17a", "2026-12-21T08:03:15.325Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["758198f2-9d12-4298-afc8-1c295c6ce17a", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21 09:03:15.302+00"]
    clock: {now: "2026-12-21T08:03:15.325Z", elapsed: 199}
  - sql: begin
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["pen"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 2]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status", "created_at") values ($1, $2, $3, $4, $5, $6, default)
    args: ["b8504157-8d6c-477c-aff1-cf84b09d96c4", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "pen", 3, 450, "paid"]
    rowsAffected: 1
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [-3, "pen"]
    rowsAffected: 1
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["pen"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, -1]
  - sql: rollback
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["758198f2-9d12-4298-afc8-1c295c6ce17a", "2026-12-21T08:03:15.361Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["758198f2-9d12-4298-afc8-1c295c6ce17a", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21 09:03:15.302+00"]
    clock: {now: "2026-12-21T08:03:15.361Z", elapsed: 235}
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."user_id" = $1 order by "orders"."sku"
    args: ["3b0ec09e-36ef-4cd9-ab45-a899e261a45a"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["pen"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 2]
---
version: sql-cache/v2
scope: test/drizzle.test.js > orders > an order is priced, dated and taken from stock
file: test/drizzle.test.js
recorded: 2026-12-21T08:03:14.784Z
dialect: postgres
recordings:
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["ada@example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "ada@example.com", "d867ac247d648790:01e9307d5e518392374bd65cefd77444", "2026-12-21 08:03:13.369+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["35466381-8293-4651-9108-d53d4bbfa527", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21T09:03:15.005Z"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:15.019Z", elapsed: 235}
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["35466381-8293-4651-9108-d53d4bbfa527", "2026-12-21T08:03:15.044Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["35466381-8293-4651-9108-d53d4bbfa527", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21 09:03:15.005+00"]
    clock: {now: "2026-12-21T08:03:15.045Z", elapsed: 261}
  - sql: begin
    generated: ["2026-12-21 08:03:15.054+00"]
    clock: {now: "2026-12-21T08:03:15.053Z", elapsed: 269}
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status", "created_at") values ($1, $2, $3, $4, $5, $6, default)
    args: ["034d4d9f-c97c-4c9d-a4fa-dbccac5eba0a", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "mug", 3, 2700, "paid"]
    rowsAffected: 1
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [-3, "mug"]
    rowsAffected: 1
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 7]
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["034d4d9f-c97c-4c9d-a4fa-dbccac5eba0a"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["034d4d9f-c97c-4c9d-a4fa-dbccac5eba0a", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "mug", 3, 2700, "paid", "2026-12-21 08:03:15.054+00"]
  - sql: commit
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["35466381-8293-4651-9108-d53d4bbfa527", "2026-12-21T08:03:15.100Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["35466381-8293-4651-9108-d53d4bbfa527", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21 09:03:15.005+00"]
    clock: {now: "2026-12-21T08:03:15.101Z", elapsed: 317}
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."user_id" = $1 order by "orders"."sku"
    args: ["3b0ec09e-36ef-4cd9-ab45-a899e261a45a"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["034d4d9f-c97c-4c9d-a4fa-dbccac5eba0a", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "mug", 3, 2700, "paid", "2026-12-21 08:03:15.054+00"]
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 7]
---
version: sql-cache/v2
scope: test/drizzle.test.js > orders > orders that arrive together are all kept
file: test/drizzle.test.js
recorded: 2026-12-21T08:03:15.391Z
dialect: postgres
recordings:
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["ada@example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "ada@example.com", "d867ac247d648790:01e9307d5e518392374bd65cefd77444", "2026-12-21 08:03:13.369+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["6b6115f9-12e2-4e6c-a2ed-22758d96938b", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21T09:03:15.584Z"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:15.584Z", elapsed: 194}
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["6b6115f9-12e2-4e6c-a2ed-22758d96938b", "2026-12-21T08:03:15.593Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["6b6115f9-12e2-4e6c-a2ed-22758d96938b", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21 09:03:15.584+00"]
    clock: {now: "2026-12-21T08:03:15.594Z", elapsed: 203}
  - sql: begin
    concurrent: 1
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["6b6115f9-12e2-4e6c-a2ed-22758d96938b", "2026-12-21T08:03:15.599Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["6b6115f9-12e2-4e6c-a2ed-22758d96938b", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21 09:03:15.584+00"]
    clock: {now: "2026-12-21T08:03:15.615Z", elapsed: 224}
    concurrent: 4
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
    concurrent: 2
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status", "created_at") values ($1, $2, $3, $4, $5, $6, default)
    args: ["9ae112e9-3645-4cd7-b00b-d83c63f2b233", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "mug", 1, 900, "paid"]
    rowsAffected: 1
    concurrent: 3
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [-1, "mug"]
    rowsAffected: 1
    concurrent: 5
  - sql: begin
    generated: ["2026-12-21 08:03:15.642+00"]
    clock: {now: "2026-12-21T08:03:15.640Z", elapsed: 250}
    concurrent: 7
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 9]
    concurrent: 6
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["9ae112e9-3645-4cd7-b00b-d83c63f2b233"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["9ae112e9-3645-4cd7-b00b-d83c63f2b233", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "mug", 1, 900, "paid", "2026-12-21 08:03:15.599+00"]
    concurrent: 8
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["pen"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 2]
    concurrent: 9
  - sql: commit
    concurrent: 11
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status", "created_at") values ($1, $2, $3, $4, $5, $6, default)
    args: ["a88a94e0-e241-487d-b55f-dede1ff84889", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "pen", 2, 300, "paid"]
    rowsAffected: 1
    concurrent: 10
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [-2, "pen"]
    rowsAffected: 1
    concurrent: 12
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["pen"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 0]
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["a88a94e0-e241-487d-b55f-dede1ff84889"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["a88a94e0-e241-487d-b55f-dede1ff84889", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "pen", 2, 300, "paid", "2026-12-21 08:03:15.642+00"]
  - sql: commit
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["6b6115f9-12e2-4e6c-a2ed-22758d96938b", "2026-12-21T08:03:15.723Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["6b6115f9-12e2-4e6c-a2ed-22758d96938b", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21 09:03:15.584+00"]
    clock: {now: "2026-12-21T08:03:15.723Z", elapsed: 333}
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."user_id" = $1 order by "orders"."sku"
    args: ["3b0ec09e-36ef-4cd9-ab45-a899e261a45a"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["9ae112e9-3645-4cd7-b00b-d83c63f2b233", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "mug", 1, 900, "paid", "2026-12-21 08:03:15.599+00"]
      - ["a88a94e0-e241-487d-b55f-dede1ff84889", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "pen", 2, 300, "paid", "2026-12-21 08:03:15.642+00"]
---
version: sql-cache/v2
scope: test/drizzle.test.js > refunds > a refund pays the total back and restocks
file: test/drizzle.test.js
recorded: 2026-12-21T08:03:15.789Z
dialect: postgres
recordings:
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["ada@example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "ada@example.com", "d867ac247d648790:01e9307d5e518392374bd65cefd77444", "2026-12-21 08:03:13.369+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["1f5590a8-8671-47df-944d-0bfbeeb684f1", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21T09:03:15.975Z"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:15.975Z", elapsed: 186}
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["1f5590a8-8671-47df-944d-0bfbeeb684f1", "2026-12-21T08:03:16.003Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["1f5590a8-8671-47df-944d-0bfbeeb684f1", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21 09:03:15.975+00"]
    clock: {now: "2026-12-21T08:03:16.004Z", elapsed: 215}
  - sql: begin
    generated: ["2026-12-21 08:03:16.017+00"]
    clock: {now: "2026-12-21T08:03:16.017Z", elapsed: 228}
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["pen"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 2]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status", "created_at") values ($1, $2, $3, $4, $5, $6, default)
    args: ["466923d8-a912-4bcd-8cc7-0230eafda951", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "pen", 1, 150, "paid"]
    rowsAffected: 1
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [-1, "pen"]
    rowsAffected: 1
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["pen"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 1]
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["466923d8-a912-4bcd-8cc7-0230eafda951"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["466923d8-a912-4bcd-8cc7-0230eafda951", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "pen", 1, 150, "paid", "2026-12-21 08:03:16.017+00"]
  - sql: commit
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["1f5590a8-8671-47df-944d-0bfbeeb684f1", "2026-12-21T08:03:16.088Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["1f5590a8-8671-47df-944d-0bfbeeb684f1", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21 09:03:15.975+00"]
    clock: {now: "2026-12-21T08:03:16.089Z", elapsed: 300}
  - sql: begin
    generated: ["2026-12-21 08:03:16.098+00"]
    clock: {now: "2026-12-21T08:03:16.096Z", elapsed: 307}
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status", "created_at") values ($1, $2, $3, $4, $5, $6, default)
    args: ["f5ad8784-f020-43c5-a7ff-2f39836eeec2", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "mug", 2, 1800, "paid"]
    rowsAffected: 1
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [-2, "mug"]
    rowsAffected: 1
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 8]
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["f5ad8784-f020-43c5-a7ff-2f39836eeec2"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["f5ad8784-f020-43c5-a7ff-2f39836eeec2", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "mug", 2, 1800, "paid", "2026-12-21 08:03:16.098+00"]
  - sql: commit
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["1f5590a8-8671-47df-944d-0bfbeeb684f1", "2026-12-21T08:03:16.132Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["1f5590a8-8671-47df-944d-0bfbeeb684f1", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21 09:03:15.975+00"]
    clock: {now: "2026-12-21T08:03:16.140Z", elapsed: 351}
  - sql: begin
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["f5ad8784-f020-43c5-a7ff-2f39836eeec2"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["f5ad8784-f020-43c5-a7ff-2f39836eeec2", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "mug", 2, 1800, "paid", "2026-12-21 08:03:16.098+00"]
  - sql: insert into "refunds" ("id", "order_id", "amount") values ($1, $2, $3)
    args: ["046aca83-acd7-4ab7-a165-2f99aaa7e31e", "f5ad8784-f020-43c5-a7ff-2f39836eeec2", 1800]
    rowsAffected: 1
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [2, "mug"]
    rowsAffected: 1
  - sql: update "orders" set "status" = $1 where "orders"."id" = $2
    args: ["refunded", "f5ad8784-f020-43c5-a7ff-2f39836eeec2"]
    rowsAffected: 1
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["f5ad8784-f020-43c5-a7ff-2f39836eeec2"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["f5ad8784-f020-43c5-a7ff-2f39836eeec2", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "mug", 2, 1800, "refunded", "2026-12-21 08:03:16.098+00"]
  - sql: select "id", "order_id", "amount" from "refunds" where "refunds"."order_id" = $1
    args: ["f5ad8784-f020-43c5-a7ff-2f39836eeec2"]
    columns: [id, order_id, amount]
    types: [uuid, uuid, int4]
    rows:
      - ["046aca83-acd7-4ab7-a165-2f99aaa7e31e", "f5ad8784-f020-43c5-a7ff-2f39836eeec2", 1800]
  - sql: commit
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["1f5590a8-8671-47df-944d-0bfbeeb684f1", "2026-12-21T08:03:16.217Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["1f5590a8-8671-47df-944d-0bfbeeb684f1", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21 09:03:15.975+00"]
    clock: {now: "2026-12-21T08:03:16.218Z", elapsed: 429}
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."user_id" = $1 order by "orders"."sku"
    args: ["3b0ec09e-36ef-4cd9-ab45-a899e261a45a"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["f5ad8784-f020-43c5-a7ff-2f39836eeec2", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "mug", 2, 1800, "refunded", "2026-12-21 08:03:16.098+00"]
      - ["466923d8-a912-4bcd-8cc7-0230eafda951", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "pen", 1, 150, "paid", "2026-12-21 08:03:16.017+00"]
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
---
version: sql-cache/v2
scope: test/drizzle.test.js > refunds > an order is refunded once, and only to its owner
file: test/drizzle.test.js
recorded: 2026-12-21T08:03:16.281Z
dialect: postgres
recordings:
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["ada@example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "ada@example.com", "d867ac247d648790:01e9307d5e518392374bd65cefd77444", "2026-12-21 08:03:13.369+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["67566e73-8eb9-4f16-9d8d-a5fff1c5605d", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21T09:03:16.508Z"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:16.508Z", elapsed: 228}
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["67566e73-8eb9-4f16-9d8d-a5fff1c5605d", "2026-12-21T08:03:16.544Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["67566e73-8eb9-4f16-9d8d-a5fff1c5605d", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21 09:03:16.508+00"]
    clock: {now: "2026-12-21T08:03:16.545Z", elapsed: 264}
  - sql: begin
    generated: ["2026-12-21 08:03:16.552+00"]
    clock: {now: "2026-12-21T08:03:16.551Z", elapsed: 270}
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status", "created_at") values ($1, $2, $3, $4, $5, $6, default)
    args: ["a0ef89c0-f8bd-4d5c-a685-eb79a5081dd2", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "mug", 1, 900, "paid"]
    rowsAffected: 1
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [-1, "mug"]
    rowsAffected: 1
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 9]
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["a0ef89c0-f8bd-4d5c-a685-eb79a5081dd2"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["a0ef89c0-f8bd-4d5c-a685-eb79a5081dd2", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "mug", 1, 900, "paid", "2026-12-21 08:03:16.552+00"]
  - sql: commit
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["eve@example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["728f5bfd-ee61-4a54-827d-d78a933a23c7", "eve@example.com", "655f03ed23343389:7b9a19353d4f1d2af37d0192e6c20f15", "2026-12-21T08:03:16.599Z"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:16.599Z", elapsed: 319}
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["eve@example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["728f5bfd-ee61-4a54-827d-d78a933a23c7", "eve@example.com", "655f03ed23343389:7b9a19353d4f1d2af37d0192e6c20f15", "2026-12-21 08:03:16.599+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["347137c4-3fd6-408c-abc2-bfd8de5911f1", "728f5bfd-ee61-4a54-827d-d78a933a23c7", "2026-12-21T09:03:16.627Z"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:16.628Z", elapsed: 347}
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["347137c4-3fd6-408c-abc2-bfd8de5911f1", "2026-12-21T08:03:16.640Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["347137c4-3fd6-408c-abc2-bfd8de5911f1", "728f5bfd-ee61-4a54-827d-d78a933a23c7", "2026-12-21 09:03:16.627+00"]
    clock: {now: "2026-12-21T08:03:16.641Z", elapsed: 360}
  - sql: begin
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["a0ef89c0-f8bd-4d5c-a685-eb79a5081dd2"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["a0ef89c0-f8bd-4d5c-a685-eb79a5081dd2", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "mug", 1, 900, "paid", "2026-12-21 08:03:16.552+00"]
  - sql: rollback
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["67566e73-8eb9-4f16-9d8d-a5fff1c5605d", "2026-12-21T08:03:16.665Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["67566e73-8eb9-4f16-9d8d-a5fff1c5605d", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21 09:03:16.508+00"]
    clock: {now: "2026-12-21T08:03:16.665Z", elapsed: 385}
  - sql: begin
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["a0ef89c0-f8bd-4d5c-a685-eb79a5081dd2"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["a0ef89c0-f8bd-4d5c-a685-eb79a5081dd2", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "mug", 1, 900, "paid", "2026-12-21 08:03:16.552+00"]
  - sql: insert into "refunds" ("id", "order_id", "amount") values ($1, $2, $3)
    args: ["38a89df6-7183-4178-b9db-f703888ef3b8", "a0ef89c0-f8bd-4d5c-a685-eb79a5081dd2", 900]
    rowsAffected: 1
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [1, "mug"]
    rowsAffected: 1
  - sql: update "orders" set "status" = $1 where "orders"."id" = $2
    args: ["refunded", "a0ef89c0-f8bd-4d5c-a685-eb79a5081dd2"]
    rowsAffected: 1
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["a0ef89c0-f8bd-4d5c-a685-eb79a5081dd2"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["a0ef89c0-f8bd-4d5c-a685-eb79a5081dd2", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "mug", 1, 900, "refunded", "2026-12-21 08:03:16.552+00"]
  - sql: select "id", "order_id", "amount" from "refunds" where "refunds"."order_id" = $1
    args: ["a0ef89c0-f8bd-4d5c-a685-eb79a5081dd2"]
    columns: [id, order_id, amount]
    types: [uuid, uuid, int4]
    rows:
      - ["38a89df6-7183-4178-b9db-f703888ef3b8", "a0ef89c0-f8bd-4d5c-a685-eb79a5081dd2", 900]
  - sql: commit
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["67566e73-8eb9-4f16-9d8d-a5fff1c5605d", "2026-12-21T08:03:16.733Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["67566e73-8eb9-4f16-9d8d-a5fff1c5605d", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21 09:03:16.508+00"]
    clock: {now: "2026-12-21T08:03:16.733Z", elapsed: 453}
  - sql: begin
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["a0ef89c0-f8bd-4d5c-a685-eb79a5081dd2"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["a0ef89c0-f8bd-4d5c-a685-eb79a5081dd2", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "mug", 1, 900, "refunded", "2026-12-21 08:03:16.552+00"]
  - sql: rollback
---
version: sql-cache/v2
scope: test/knex.jest.js > (beforeAll)
file: test/knex.jest.js
recorded: 2026-12-21T08:03:30.735Z
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["ada@example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-21T08:03:32.368Z", sent: "2026-12-21T08:03:32.368+00:00"}, "ada@example.com", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "6a0611217aff8166:48ca143b3bff435aef3f864a0fddec72"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:32.386Z", elapsed: 1652}
---
version: sql-cache/v2
scope: test/knex.jest.js > accounts > a new user can log in
file: test/knex.jest.js
recorded: 2026-12-21T08:03:32.504Z
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["ada@example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "ada@example.com", "6a0611217aff8166:48ca143b3bff435aef3f864a0fddec72", "2026-12-21 08:03:32.368+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-21T09:03:32.612Z", sent: "2026-12-21T09:03:32.612+00:00"}, "3a367a06-6f41-49ec-a38e-5d12d54885b7", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:32.613Z", elapsed: 109}
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["bob@example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-21T08:03:32.738Z", sent: "2026-12-21T08:03:32.738+00:00"}, "bob@example.com", "e7267a4f-b703-4b6e-964b-c20e05c0969c", "26fa5236dc418d8b:132224404acc4d3034e636bdab1a0685"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:32.747Z", elapsed: 243}
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["bob@example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["e7267a4f-b703-4b6e-964b-c20e05c0969c", "bob@example.com", "26fa5236dc418d8b:132224404acc4d3034e636bdab1a0685", "2026-12-21 08:03:32.738+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-21T09:03:32.830Z", sent: "2026-12-21T09:03:32.830+00:00"}, "b1467cf9-608b-4098-96bf-01e5d706da65", "e7267a4f-b703-4b6e-964b-c20e05c0969c"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:32.838Z", elapsed: 334}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["b1467cf9-608b-4098-96bf-01e5d706da65", {$time: "2026-12-21T08:03:32.896Z", sent: "2026-12-21T08:03:32.896+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["b1467cf9-608b-4098-96bf-01e5d706da65", "e7267a4f-b703-4b6e-964b-c20e05c0969c", "2026-12-21 09:03:32.83+00"]
    clock: {now: "2026-12-21T08:03:32.916Z", elapsed: 412}
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["e7267a4f-b703-4b6e-964b-c20e05c0969c"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
---
version: sql-cache/v2
scope: test/knex.jest.js > accounts > a session lasts an hour
file: test/knex.jest.js
recorded: 2026-12-21T08:03:33.733Z
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["ada@example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "ada@example.com", "6a0611217aff8166:48ca143b3bff435aef3f864a0fddec72", "2026-12-21 08:03:32.368+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-21T09:03:33.938Z", sent: "2026-12-21T09:03:33.938+00:00"}, "917f7aff-750b-4695-93a2-207fda8f9e9c", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:33.939Z", elapsed: 206}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["917f7aff-750b-4695-93a2-207fda8f9e9c", {$time: "2026-12-21T08:03:33.990Z", sent: "2026-12-21T08:03:33.990+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["917f7aff-750b-4695-93a2-207fda8f9e9c", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "2026-12-21 09:03:33.938+00"]
    clock: {now: "2026-12-21T08:03:33.991Z", elapsed: 258}
---
version: sql-cache/v2
scope: test/knex.jest.js > accounts > a wrong password is refused
file: test/knex.jest.js
recorded: 2026-12-21T08:03:33.482Z
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["ada@example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "ada@example.com", "6a0611217aff8166:48ca143b3bff435aef3f864a0fddec72", "2026-12-21 08:03:32.368+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-21T09:03:33.701Z", sent: "2026-12-21T09:03:33.701+00:00"}, "5caf446a-8710-47ed-8bc4-f169111ce728", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:33.702Z", elapsed: 221}
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["ada@example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "ada@example.com", "6a0611217aff8166:48ca143b3bff435aef3f864a0fddec72", "2026-12-21 08:03:32.368+00"]
---
version: sql-cache/v2
scope: test/knex.jest.js > accounts > an address is taken only once
file: test/knex.jest.js
recorded: 2026-12-21T08:03:33.001Z
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["ada@example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "ada@example.com", "6a0611217aff8166:48ca143b3bff435aef3f864a0fddec72", "2026-12-21 08:03:32.368+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-21T09:03:33.379Z", sent: "2026-12-21T09:03:33.379+00:00"}, "74109256-f97a-43b8-b775-60e492153a35", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:33.380Z", elapsed: 380}
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["ada@example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "ada@example.com", "6a0611217aff8166:48ca143b3bff435aef3f864a0fddec72", "2026-12-21 08:03:32.368+00"]
---
version: sql-cache/v2
scope: test/knex.jest.js > accounts > an expired session is refused
file: test/knex.jest.js
recorded: 2026-12-21T08:03:34.020Z
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["ada@example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "ada@example.com", "6a0611217aff8166:48ca143b3bff435aef3f864a0fddec72", "2026-12-21 08:03:32.368+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-21T09:03:34.308Z", sent: "2026-12-21T09:03:34.308+00:00"}, "9f8cb5dc-56c3-4abc-bef8-d2d731d12915", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:34.308Z", elapsed: 289}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["9f8cb5dc-56c3-4abc-bef8-d2d731d12915", {$time: "2026-12-21T08:03:34.327Z", sent: "2026-12-21T08:03:34.327+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["9f8cb5dc-56c3-4abc-bef8-d2d731d12915", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "2026-12-21 09:03:34.308+00"]
    clock: {now: "2026-12-21T08:03:34.328Z", elapsed: 309}
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-21T07:03:34.346Z", sent: "2026-12-21T07:03:34.346+00:00"}, "ba1e290a-fc89-4f69-a341-dc65139dda0b", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:34.347Z", elapsed: 327}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["ba1e290a-fc89-4f69-a341-dc65139dda0b", {$time: "2026-12-21T08:03:34.355Z", sent: "2026-12-21T08:03:34.355+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    clock: {now: "2026-12-21T08:03:34.356Z", elapsed: 336}
---
version: sql-cache/v2
scope: test/knex.jest.js > orders > an order for more than there is leaves no trace
file: test/knex.jest.js
recorded: 2026-12-21T08:03:34.775Z
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["ada@example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "ada@example.com", "6a0611217aff8166:48ca143b3bff435aef3f864a0fddec72", "2026-12-21 08:03:32.368+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-21T09:03:35.035Z", sent: "2026-12-21T09:03:35.035+00:00"}, "9894b97a-7dd4-48ff-bf6e-efac40406dd5", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:35.036Z", elapsed: 262}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["9894b97a-7dd4-48ff-bf6e-efac40406dd5", {$time: "2026-12-21T08:03:35.070Z", sent: "2026-12-21T08:03:35.070+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["9894b97a-7dd4-48ff-bf6e-efac40406dd5", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "2026-12-21 09:03:35.035+00"]
    clock: {now: "2026-12-21T08:03:35.071Z", elapsed: 297}
  - sql: BEGIN;
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 2]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["8acda150-e4c6-4762-b6fc-3e73d1176a5c", 3, "pen", "paid", 450, "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae"]
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [3, "pen"]
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, -1]
  - sql: ROLLBACK
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["9894b97a-7dd4-48ff-bf6e-efac40406dd5", {$time: "2026-12-21T08:03:35.132Z", sent: "2026-12-21T08:03:35.132+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["9894b97a-7dd4-48ff-bf6e-efac40406dd5", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "2026-12-21 09:03:35.035+00"]
    clock: {now: "2026-12-21T08:03:35.133Z", elapsed: 359}
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 2]
---
version: sql-cache/v2
scope: test/knex.jest.js > orders > an order is priced, dated and taken from stock
file: test/knex.jest.js
recorded: 2026-12-21T08:03:34.372Z
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["ada@example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "ada@example.com", "6a0611217aff8166:48ca143b3bff435aef3f864a0fddec72", "2026-12-21 08:03:32.368+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-21T09:03:34.650Z", sent: "2026-12-21T09:03:34.650+00:00"}, "ce0b9efc-e439-4f78-961e-c88c7cc142c2", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:34.651Z", elapsed: 279}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["ce0b9efc-e439-4f78-961e-c88c7cc142c2", {$time: "2026-12-21T08:03:34.668Z", sent: "2026-12-21T08:03:34.668+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["ce0b9efc-e439-4f78-961e-c88c7cc142c2", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "2026-12-21 09:03:34.65+00"]
    clock: {now: "2026-12-21T08:03:34.669Z", elapsed: 297}
  - sql: BEGIN;
    generated: ["2026-12-21 08:03:34.678+00"]
    clock: {now: "2026-12-21T08:03:34.677Z", elapsed: 305}
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["9840a5a2-5106-4b6e-8cb4-e1860aa2795d", 3, "mug", "paid", 2700, "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae"]
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [3, "mug"]
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 7]
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["9840a5a2-5106-4b6e-8cb4-e1860aa2795d", 1]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["9840a5a2-5106-4b6e-8cb4-e1860aa2795d", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "mug", 3, 2700, "paid", "2026-12-21 08:03:34.678+00"]
  - sql: COMMIT;
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["ce0b9efc-e439-4f78-961e-c88c7cc142c2", {$time: "2026-12-21T08:03:34.752Z", sent: "2026-12-21T08:03:34.752+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["ce0b9efc-e439-4f78-961e-c88c7cc142c2", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "2026-12-21 09:03:34.65+00"]
    clock: {now: "2026-12-21T08:03:34.753Z", elapsed: 381}
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["9840a5a2-5106-4b6e-8cb4-e1860aa2795d", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "mug", 3, 2700, "paid", "2026-12-21 08:03:34.678+00"]
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 7]
---
version: sql-cache/v2
scope: test/knex.jest.js > orders > orders that arrive together are all kept
file: test/knex.jest.js
recorded: 2026-12-21T08:03:35.171Z
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["ada@example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "ada@example.com", "6a0611217aff8166:48ca143b3bff435aef3f864a0fddec72", "2026-12-21 08:03:32.368+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-21T09:03:35.382Z", sent: "2026-12-21T09:03:35.382+00:00"}, "ccd29ad3-b397-4518-a6bf-09705cab6256", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:35.383Z", elapsed: 212}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["ccd29ad3-b397-4518-a6bf-09705cab6256", {$time: "2026-12-21T08:03:35.394Z", sent: "2026-12-21T08:03:35.394+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["ccd29ad3-b397-4518-a6bf-09705cab6256", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "2026-12-21 09:03:35.382+00"]
    clock: {now: "2026-12-21T08:03:35.399Z", elapsed: 228}
    concurrent: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["ccd29ad3-b397-4518-a6bf-09705cab6256", {$time: "2026-12-21T08:03:35.400Z", sent: "2026-12-21T08:03:35.400+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["ccd29ad3-b397-4518-a6bf-09705cab6256", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "2026-12-21 09:03:35.382+00"]
    clock: {now: "2026-12-21T08:03:35.401Z", elapsed: 231}
    concurrent: 5
  - sql: BEGIN;
    generated: ["2026-12-21 08:03:35.405+00"]
    clock: {now: "2026-12-21T08:03:35.404Z", elapsed: 234}
    concurrent: 2
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
    concurrent: 3
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["07dda381-6e91-4b15-9db2-adfd09eb2e21", 1, "mug", "paid", 900, "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae"]
    rowsAffected: 1
    concurrent: 4
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [1, "mug"]
    rowsAffected: 1
    generated: ["2026-12-21 08:03:35.419+00"]
    clock: {now: "2026-12-21T08:03:35.415Z", elapsed: 245}
    concurrent: 6
  - sql: BEGIN;
    concurrent: 7
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 9]
    concurrent: 8
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 2]
    concurrent: 9
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["07dda381-6e91-4b15-9db2-adfd09eb2e21", 1]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["07dda381-6e91-4b15-9db2-adfd09eb2e21", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "mug", 1, 900, "paid", "2026-12-21 08:03:35.405+00"]
    concurrent: 10
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["f0da6c72-d14a-4f9b-9a5f-00669ac6e986", 2, "pen", "paid", 300, "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae"]
    rowsAffected: 1
    concurrent: 11
  - sql: COMMIT;
    concurrent: 13
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [2, "pen"]
    rowsAffected: 1
    concurrent: 12
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 0]
    concurrent: 14
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["f0da6c72-d14a-4f9b-9a5f-00669ac6e986", 1]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["f0da6c72-d14a-4f9b-9a5f-00669ac6e986", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "pen", 2, 300, "paid", "2026-12-21 08:03:35.419+00"]
  - sql: COMMIT;
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["ccd29ad3-b397-4518-a6bf-09705cab6256", {$time: "2026-12-21T08:03:35.447Z", sent: "2026-12-21T08:03:35.447+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["ccd29ad3-b397-4518-a6bf-09705cab6256", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "2026-12-21 09:03:35.382+00"]
    clock: {now: "2026-12-21T08:03:35.447Z", elapsed: 277}
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["07dda381-6e91-4b15-9db2-adfd09eb2e21", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "mug", 1, 900, "paid", "2026-12-21 08:03:35.405+00"]
      - ["f0da6c72-d14a-4f9b-9a5f-00669ac6e986", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "pen", 2, 300, "paid", "2026-12-21 08:03:35.419+00"]
---
version: sql-cache/v2
scope: test/knex.jest.js > refunds > a refund pays the total back and restocks
file: test/knex.jest.js
recorded: 2026-12-21T08:03:35.463Z
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["ada@example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "ada@example.com", "6a0611217aff8166:48ca143b3bff435aef3f864a0fddec72", "2026-12-21 08:03:32.368+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-21T09:03:35.595Z", sent: "2026-12-21T09:03:35.595+00:00"}, "2adfefde-1d57-4a52-8abe-7e21e45a34b7", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:35.596Z", elapsed: 134}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["2adfefde-1d57-4a52-8abe-7e21e45a34b7", {$time: "2026-12-21T08:03:35.607Z", sent: "2026-12-21T08:03:35.607+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["2adfefde-1d57-4a52-8abe-7e21e45a34b7", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "2026-12-21 09:03:35.595+00"]
    clock: {now: "2026-12-21T08:03:35.607Z", elapsed: 145}
  - sql: BEGIN;
    generated: ["2026-12-21 08:03:35.614+00"]
    clock: {now: "2026-12-21T08:03:35.613Z", elapsed: 151}
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 2]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["bf105cbb-7884-4984-8dd0-a35667cce44f", 1, "pen", "paid", 150, "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae"]
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [1, "pen"]
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 1]
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["bf105cbb-7884-4984-8dd0-a35667cce44f", 1]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["bf105cbb-7884-4984-8dd0-a35667cce44f", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "pen", 1, 150, "paid", "2026-12-21 08:03:35.614+00"]
  - sql: COMMIT;
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["2adfefde-1d57-4a52-8abe-7e21e45a34b7", {$time: "2026-12-21T08:03:35.637Z", sent: "2026-12-21T08:03:35.637+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["2adfefde-1d57-4a52-8abe-7e21e45a34b7", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "2026-12-21 09:03:35.595+00"]
    clock: {now: "2026-12-21T08:03:35.637Z", elapsed: 175}
  - sql: BEGIN;
    generated: ["2026-12-21 08:03:35.644+00"]
    clock: {now: "2026-12-21T08:03:35.644Z", elapsed: 181}
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["5ef25266-b097-48bd-b4a3-ce1d1dffca7b", 2, "mug", "paid", 1800, "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae"]
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [2, "mug"]
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 8]
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["5ef25266-b097-48bd-b4a3-ce1d1dffca7b", 1]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["5ef25266-b097-48bd-b4a3-ce1d1dffca7b", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "mug", 2, 1800, "paid", "2026-12-21 08:03:35.644+00"]
  - sql: COMMIT;
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["2adfefde-1d57-4a52-8abe-7e21e45a34b7", {$time: "2026-12-21T08:03:35.664Z", sent: "2026-12-21T08:03:35.664+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["2adfefde-1d57-4a52-8abe-7e21e45a34b7", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "2026-12-21 09:03:35.595+00"]
    clock: {now: "2026-12-21T08:03:35.664Z", elapsed: 202}
  - sql: BEGIN;
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["5ef25266-b097-48bd-b4a3-ce1d1dffca7b", 1]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["5ef25266-b097-48bd-b4a3-ce1d1dffca7b", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "mug", 2, 1800, "paid", "2026-12-21 08:03:35.644+00"]
  - sql: insert into "refunds" ("amount", "id", "order_id") values ($1, $2, $3)
    args: [1800, "bbde2c5f-3836-49d9-a3aa-66f51ce254b6", "5ef25266-b097-48bd-b4a3-ce1d1dffca7b"]
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [2, "mug"]
    rowsAffected: 1
  - sql: update "orders" set "status" = $1 where "id" = $2
    args: ["refunded", "5ef25266-b097-48bd-b4a3-ce1d1dffca7b"]
    rowsAffected: 1
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["5ef25266-b097-48bd-b4a3-ce1d1dffca7b", 1]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["5ef25266-b097-48bd-b4a3-ce1d1dffca7b", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "mug", 2, 1800, "refunded", "2026-12-21 08:03:35.644+00"]
  - sql: select * from "refunds" where "order_id" = $1
    args: ["5ef25266-b097-48bd-b4a3-ce1d1dffca7b"]
    columns: [id, order_id, amount]
    types: [uuid, uuid, int4]
    rows:
      - ["bbde2c5f-3836-49d9-a3aa-66f51ce254b6", "5ef25266-b097-48bd-b4a3-ce1d1dffca7b", 1800]
  - sql: COMMIT;
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["2adfefde-1d57-4a52-8abe-7e21e45a34b7", {$time: "2026-12-21T08:03:35.707Z", sent: "2026-12-21T08:03:35.707+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["2adfefde-1d57-4a52-8abe-7e21e45a34b7", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "2026-12-21 09:03:35.595+00"]
    clock: {now: "2026-12-21T08:03:35.708Z", elapsed: 245}
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["5ef25266-b097-48bd-b4a3-ce1d1dffca7b", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "mug", 2, 1800, "refunded", "2026-12-21 08:03:35.644+00"]
      - ["bf105cbb-7884-4984-8dd0-a35667cce44f", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "pen", 1, 150, "paid", "2026-12-21 08:03:35.614+00"]
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
---
version: sql-cache/v2
scope: test/knex.jest.js > refunds > an order is refunded once, and only to its owner
file: test/knex.jest.js
recorded: 2026-12-21T08:03:35.799Z
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["ada@example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "ada@example.com", "6a0611217aff8166:48ca143b3bff435aef3f864a0fddec72", "2026-12-21 08:03:32.368+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-21T09:03:35.987Z", sent: "2026-12-21T09:03:35.987+00:00"}, "88f53964-c07a-468a-9598-ed8c8fc41669", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:35.988Z", elapsed: 189}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["88f53964-c07a-468a-9598-ed8c8fc41669", {$time: "2026-12-21T08:03:35.993Z", sent: "2026-12-21T08:03:35.993+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["88f53964-c07a-468a-9598-ed8c8fc41669", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "2026-12-21 09:03:35.987+00"]
    clock: {now: "2026-12-21T08:03:35.993Z", elapsed: 195}
  - sql: BEGIN;
    generated: ["2026-12-21 08:03:36.001+00"]
    clock: {now: "2026-12-21T08:03:35.999Z", elapsed: 201}
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["6b4c1436-0df2-42d1-86dc-2a77442bea63", 1, "mug", "paid", 900, "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae"]
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [1, "mug"]
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 9]
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["6b4c1436-0df2-42d1-86dc-2a77442bea63", 1]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["6b4c1436-0df2-42d1-86dc-2a77442bea63", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "mug", 1, 900, "paid", "2026-12-21 08:03:36.001+00"]
  - sql: COMMIT;
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["eve@example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-21T08:03:36.027Z", sent: "2026-12-21T08:03:36.027+00:00"}, "eve@example.com", "24054cb7-e0a7-424e-bee6-3b0db07bfa96", "c7828a131cd56150:b77608230e4a5a9711702d05601dc2d9"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:36.027Z", elapsed: 229}
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["eve@example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["24054cb7-e0a7-424e-bee6-3b0db07bfa96", "eve@example.com", "c7828a131cd56150:b77608230e4a5a9711702d05601dc2d9", "2026-12-21 08:03:36.027+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-21T09:03:36.033Z", sent: "2026-12-21T09:03:36.033+00:00"}, "3b131240-1511-4162-89fb-60849a214f20", "24054cb7-e0a7-424e-bee6-3b0db07bfa96"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:36.033Z", elapsed: 235}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["3b131240-1511-4162-89fb-60849a214f20", {$time: "2026-12-21T08:03:36.040Z", sent: "2026-12-21T08:03:36.040+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["3b131240-1511-4162-89fb-60849a214f20", "24054cb7-e0a7-424e-bee6-3b0db07bfa96", "2026-12-21 09:03:36.033+00"]
    clock: {now: "2026-12-21T08:03:36.040Z", elapsed: 242}
  - sql: BEGIN;
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["6b4c1436-0df2-42d1-86dc-2a77442bea63", 1]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["6b4c1436-0df2-42d1-86dc-2a77442bea63", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "mug", 1, 900, "paid", "2026-12-21 08:03:36.001+00"]
  - sql: ROLLBACK
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["88f53964-c07a-468a-9598-ed8c8fc41669", {$time: "2026-12-21T08:03:36.072Z", sent: "2026-12-21T08:03:36.072+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["88f53964-c07a-468a-9598-ed8c8fc41669", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "2026-12-21 09:03:35.987+00"]
    clock: {now: "2026-12-21T08:03:36.072Z", elapsed: 274}
  - sql: BEGIN;
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["6b4c1436-0df2-42d1-86dc-2a77442bea63", 1]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["6b4c1436-0df2-42d1-86dc-2a77442bea63", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "mug", 1, 900, "paid", "2026-12-21 08:03:36.001+00"]
  - sql: insert into "refunds" ("amount", "id", "order_id") values ($1, $2, $3)
    args: [900, "766330fa-b8d6-4701-9884-8662208ffccf", "6b4c1436-0df2-42d1-86dc-2a77442bea63"]
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [1, "mug"]
    rowsAffected: 1
  - sql: update "orders" set "status" = $1 where "id" = $2
    args: ["refunded", "6b4c1436-0df2-42d1-86dc-2a77442bea63"]
    rowsAffected: 1
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["6b4c1436-0df2-42d1-86dc-2a77442bea63", 1]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["6b4c1436-0df2-42d1-86dc-2a77442bea63", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "mug", 1, 900, "refunded", "2026-12-21 08:03:36.001+00"]
  - sql: select * from "refunds" where "order_id" = $1
    args: ["6b4c1436-0df2-42d1-86dc-2a77442bea63"]
    columns: [id, order_id, amount]
    types: [uuid, uuid, int4]
    rows:
      - ["766330fa-b8d6-4701-9884-8662208ffccf", "6b4c1436-0df2-42d1-86dc-2a77442bea63", 900]
  - sql: COMMIT;
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["88f53964-c07a-468a-9598-ed8c8fc41669", {$time: "2026-12-21T08:03:36.106Z", sent: "2026-12-21T08:03:36.106+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["88f53964-c07a-468a-9598-ed8c8fc41669", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "2026-12-21 09:03:35.987+00"]
    clock: {now: "2026-12-21T08:03:36.107Z", elapsed: 309}
  - sql: BEGIN;
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["6b4c1436-0df2-42d1-86dc-2a77442bea63", 1]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["6b4c1436-0df2-42d1-86dc-2a77442bea63", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "mug", 1, 900, "refunded", "2026-12-21 08:03:36.001+00"]
  - sql: ROLLBACK
---
version: sql-cache/v2
scope: test/knex.test.js > (beforeAll)
file: test/knex.test.js
recorded: 2026-12-21T08:03:19.454Z
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["ada@example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-21T08:03:20.407Z", sent: "2026-12-21T08:03:20.407+00:00"}, "ada@example.com", "9f244663-aed5-4703-9251-ee68a5223506", "190e1dad9e4285be:e9f4ae822c10004bd1eac11e61889b91"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:20.410Z", elapsed: 957}
---
version: sql-cache/v2
scope: test/knex.test.js > accounts > a new user can log in
file: test/knex.test.js
recorded: 2026-12-21T08:03:20.541Z
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["ada@example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["9f244663-aed5-4703-9251-ee68a5223506", "ada@example.com", "190e1dad9e4285be:e9f4ae822c10004bd1eac11e61889b91", "2026-12-21 08:03:20.407+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-21T09:03:20.724Z", sent: "2026-12-21T09:03:20.724+00:00"}, "519fd33c-0a5b-470b-b85b-b8e2a12fc0f4", "9f244663-aed5-4703-9251-ee68a5223506"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:20.725Z", elapsed: 185}
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["bob@example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-21T08:03:20.811Z", sent: "2026-12-21T08:03:20.811+00:00"}, "bob@example.com", "f7d6533c-bd4f-427e-bf97-ec4bfd2f332e", "b86b8fb6b61e11b6:0827752622c50446a51cd6bd71f790c9"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:20.821Z", elapsed: 281}
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["bob@example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["f7d6533c-bd4f-427e-bf97-ec4bfd2f332e", "bob@example.com", "b86b8fb6b61e11b6:0827752622c50446a51cd6bd71f790c9", "2026-12-21 08:03:20.811+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-21T09:03:20.892Z", sent: "2026-12-21T09:03:20.892+00:00"}, "dfce09d2-a9dc-4db2-971e-6c4439d6986c", "f7d6533c-bd4f-427e-bf97-ec4bfd2f332e"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:20.893Z", elapsed: 353}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["dfce09d2-a9dc-4db2-971e-6c4439d6986c", {$time: "2026-12-21T08:03:20.953Z", sent: "2026-12-21T08:03:20.953+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["dfce09d2-a9dc-4db2-971e-6c4439d6986c", "f7d6533c-bd4f-427e-bf97-ec4bfd2f332e", "2026-12-21 09:03:20.892+00"]
    clock: {now: "2026-12-21T08:03:20.976Z", elapsed: 436}
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["f7d6533c-bd4f-427e-bf97-ec4bfd2f332e"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
---
version: sql-cache/v2
scope: test/knex.test.js > accounts > a session lasts an hour
file: test/knex.test.js
recorded: 2026-12-21T08:03:21.583Z
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["ada@example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["9f244663-aed5-4703-9251-ee68a5223506", "ada@example.com", "190e1dad9e4285be:e9f4ae822c10004bd1eac11e61889b91", "2026-12-21 08:03:20.407+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-21T09:03:21.760Z", sent: "2026-12-21T09:03:21.760+00:00"}, "e41e2758-dfa7-4075-b672-d561abc7310e", "9f244663-aed5-4703-9251-ee68a5223506"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:21.761Z", elapsed: 179}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["e41e2758-dfa7-4075-b672-d561abc7310e", {$time: "2026-12-21T08:03:21.791Z", sent: "2026-12-21T08:03:21.791+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["e41e2758-dfa7-4075-b672-d561abc7310e", "9f244663-aed5-4703-9251-ee68a5223506", "2026-12-21 09:03:21.76+00"]
    clock: {now: "2026-12-21T08:03:21.792Z", elapsed: 210}
---
version: sql-cache/v2
scope: test/knex.test.js > accounts > a wrong password is refused
file: test/knex.test.js
recorded: 2026-12-21T08:03:21.351Z
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["ada@example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["9f244663-aed5-4703-9251-ee68a5223506", "ada@example.com", "190e1dad9e4285be:e9f4ae822c10004bd1eac11e61889b91", "2026-12-21 08:03:20.407+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-21T09:03:21.514Z", sent: "2026-12-21T09:03:21.514+00:00"}, "54098d13-11d6-4ec6-a913-b3a41fb0a456", "9f244663-aed5-4703-9251-ee68a5223506"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:21.515Z", elapsed: 165}
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["ada@example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["9f244663-aed5-4703-9251-ee68a5223506", "ada@example.com", "190e1dad9e4285be:e9f4ae822c10004bd1eac11e61889b91", "2026-12-21 08:03:20.407+00"]
---
version: sql-cache/v2
scope: test/knex.test.js > accounts > an address is taken only once
file: test/knex.test.js
recorded: 2026-12-21T08:03:21.033Z
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["ada@example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["9f244663-aed5-4703-9251-ee68a5223506", "ada@example.com", "190e1dad9e4285be:e9f4ae822c10004bd1eac11e61889b91", "2026-12-21 08:03:20.407+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-21T09:03:21.279Z", sent: "2026-12-21T09:03:21.279+00:00"}, "ea9d0b56-5a46-402b-9ac7-57d12d23bfb4", "9f244663-aed5-4703-9251-ee68a5223506"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:21.279Z", elapsed: 247}
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["ada@example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["9f244663-aed5-4703-9251-ee68a5223506", "ada@example.com", "190e1dad9e4285be:e9f4ae822c10004bd1eac11e61889b91", "2026-12-21 08:03:20.407+00"]
---
version: sql-cache/v2
scope: test/knex.test.js > accounts > an expired session is refused
file: test/knex.test.js
recorded: 2026-12-21T08:03:21.815Z
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["ada@example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["9f244663-aed5-4703-9251-ee68a5223506", "ada@example.com", "190e1dad9e4285be:e9f4ae822c10004bd1eac11e61889b91", "2026-12-21 08:03:20.407+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-21T09:03:21.957Z", sent: "2026-12-21T09:03:21.957+00:00"}, "a4bcca9a-6465-4a33-b23f-e9b4de7ba8ff", "9f244663-aed5-4703-9251-ee68a5223506"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:21.957Z", elapsed: 143}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["a4bcca9a-6465-4a33-b23f-e9b4de7ba8ff", {$time: "2026-12-21T08:03:21.968Z", sent: "2026-12-21T08:03:21.968+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["a4bcca9a-6465-4a33-b23f-e9b4de7ba8ff", "9f244663-aed5-4703-9251-ee68a5223506", "2026-12-21 09:03:21.957+00"]
    clock: {now: "2026-12-21T08:03:21.969Z", elapsed: 154}
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-21T07:03:21.976Z", sent: "2026-12-21T07:03:21.976+00:00"}, "f42f84ba-ee75-47ab-a4ac-9eb05ebb3e1a", "9f244663-aed5-4703-9251-ee68a5223506"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:21.976Z", elapsed: 162}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["f42f84ba-ee75-47ab-a4ac-9eb05ebb3e1a", {$time: "2026-12-21T08:03:21.979Z", sent: "2026-12-21T08:03:21.979+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    clock: {now: "2026-12-21T08:03:21.980Z", elapsed: 165}
---
version: sql-cache/v2
scope: test/knex.test.js > orders > an order for more than there is leaves no trace
file: test/knex.test.js
recorded: 2026-12-21T08:03:22.298Z
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["ada@example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["9f244663-aed5-4703-9251-ee68a5223506", "ada@example.com", "190e1dad9e4285be:e9f4ae822c10004bd1eac11e61889b91", "2026-12-21 08:03:20.407+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-21T09:03:22.413Z", sent: "2026-12-21T09:03:22.413+00:00"}, "c75e8568-07d1-4336-98a4-1136efe32564", "9f244663-aed5-4703-9251-ee68a5223506"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:22.414Z", elapsed: 116}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["c75e8568-07d1-4336-98a4-1136efe32564", {$time: "2026-12-21T08:03:22.435Z", sent: "2026-12-21T08:03:22.435+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["c75e8568-07d1-4336-98a4-1136efe32564", "9f244663-aed5-4703-9251-ee68a5223506", "2026-12-21 09:03:22.413+00"]
    clock: {now: "2026-12-21T08:03:22.436Z", elapsed: 138}
  - sql: BEGIN;
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 2]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["ef477b17-f812-429e-b5af-13bd3698fe66", 3, "pen", "paid", 450, "9f244663-aed5-4703-9251-ee68a5223506"]
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [3, "pen"]
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, -1]
  - sql: ROLLBACK
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["c75e8568-07d1-4336-98a4-1136efe32564", {$time: "2026-12-21T08:03:22.470Z", sent: "2026-12-21T08:03:22.470+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["c75e8568-07d1-4336-98a4-1136efe32564", "9f244663-aed5-4703-9251-ee68a5223506", "2026-12-21 09:03:22.413+00"]
    clock: {now: "2026-12-21T08:03:22.472Z", elapsed: 174}
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["9f244663-aed5-4703-9251-ee68a5223506"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 2]
---
version: sql-cache/v2
scope: test/knex.test.js > orders > an order is priced, dated and taken from stock
file: test/knex.test.js
recorded: 2026-12-21T08:03:21.986Z
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["ada@example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["9f244663-aed5-4703-9251-ee68a5223506", "ada@example.com", "190e1dad9e4285be:e9f4ae822c10004bd1eac11e61889b91", "2026-12-21 08:03:20.407+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-21T09:03:22.135Z", sent: "2026-12-21T09:03:22.135+00:00"}, "bed03bba-94c5-49f6-aed3-1e9a4a5c5213", "9f244663-aed5-4703-9251-ee68a5223506"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:22.138Z", elapsed: 153}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["bed03bba-94c5-49f6-aed3-1e9a4a5c5213", {$time: "2026-12-21T08:03:22.160Z", sent: "2026-12-21T08:03:22.160+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["bed03bba-94c5-49f6-aed3-1e9a4a5c5213", "9f244663-aed5-4703-9251-ee68a5223506", "2026-12-21 09:03:22.135+00"]
    clock: {now: "2026-12-21T08:03:22.175Z", elapsed: 190}
  - sql: BEGIN;
    generated: ["2026-12-21 08:03:22.19+00"]
    clock: {now: "2026-12-21T08:03:22.182Z", elapsed: 197}
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["07480654-70c0-4a11-af9f-4dd2c7f4c1b0", 3, "mug", "paid", 2700, "9f244663-aed5-4703-9251-ee68a5223506"]
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [3, "mug"]
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 7]
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["07480654-70c0-4a11-af9f-4dd2c7f4c1b0", 1]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["07480654-70c0-4a11-af9f-4dd2c7f4c1b0", "9f244663-aed5-4703-9251-ee68a5223506", "mug", 3, 2700, "paid", "2026-12-21 08:03:22.19+00"]
  - sql: COMMIT;
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["bed03bba-94c5-49f6-aed3-1e9a4a5c5213", {$time: "2026-12-21T08:03:22.283Z", sent: "2026-12-21T08:03:22.283+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["bed03bba-94c5-49f6-aed3-1e9a4a5c5213", "9f244663-aed5-4703-9251-ee68a5223506", "2026-12-21 09:03:22.135+00"]
    clock: {now: "2026-12-21T08:03:22.284Z", elapsed: 299}
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["9f244663-aed5-4703-9251-ee68a5223506"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["07480654-70c0-4a11-af9f-4dd2c7f4c1b0", "9f244663-aed5-4703-9251-ee68a5223506", "mug", 3, 2700, "paid", "2026-12-21 08:03:22.19+00"]
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 7]
---
version: sql-cache/v2
scope: test/knex.test.js > orders > orders that arrive together are all kept
file: test/knex.test.js
recorded: 2026-12-21T08:03:22.508Z
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["ada@example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["9f244663-aed5-4703-9251-ee68a5223506", "ada@example.com", "190e1dad9e4285be:e9f4ae822c10004bd1eac11e61889b91", "2026-12-21 08:03:20.407+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-21T09:03:22.776Z", sent: "2026-12-21T09:03:22.776+00:00"}, "ee30aa48-aa4d-48e0-bc36-8d703bbf3ead", "9f244663-aed5-4703-9251-ee68a5223506"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:22.777Z", elapsed: 270}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["ee30aa48-aa4d-48e0-bc36-8d703bbf3ead", {$time: "2026-12-21T08:03:22.794Z", sent: "2026-12-21T08:03:22.794+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["ee30aa48-aa4d-48e0-bc36-8d703bbf3ead", "9f244663-aed5-4703-9251-ee68a5223506", "2026-12-21 09:03:22.776+00"]
    clock: {now: "2026-12-21T08:03:22.799Z", elapsed: 292}
  - sql: BEGIN;
    generated: ["2026-12-21 08:03:22.802+00"]
    clock: {now: "2026-12-21T08:03:22.801Z", elapsed: 294}
    concurrent: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["ee30aa48-aa4d-48e0-bc36-8d703bbf3ead", {$time: "2026-12-21T08:03:22.806Z", sent: "2026-12-21T08:03:22.806+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["ee30aa48-aa4d-48e0-bc36-8d703bbf3ead", "9f244663-aed5-4703-9251-ee68a5223506", "2026-12-21 09:03:22.776+00"]
    clock: {now: "2026-12-21T08:03:22.807Z", elapsed: 300}
    concurrent: 3
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
    concurrent: 2
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["ecd03d7f-3e28-4516-b997-39160a1e7189", 1, "mug", "paid", 900, "9f244663-aed5-4703-9251-ee68a5223506"]
    rowsAffected: 1
    concurrent: 4
  - sql: BEGIN;
    generated: ["2026-12-21 08:03:22.83+00"]
    clock: {now: "2026-12-21T08:03:22.828Z", elapsed: 321}
    concurrent: 5
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [1, "mug"]
    rowsAffected: 1
    concurrent: 6
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 2]
    concurrent: 7
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 9]
    concurrent: 8
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["35f3c1c2-5e59-4977-9261-d4b6f456c007", 2, "pen", "paid", 300, "9f244663-aed5-4703-9251-ee68a5223506"]
    rowsAffected: 1
    concurrent: 10
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["ecd03d7f-3e28-4516-b997-39160a1e7189", 1]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["ecd03d7f-3e28-4516-b997-39160a1e7189", "9f244663-aed5-4703-9251-ee68a5223506", "mug", 1, 900, "paid", "2026-12-21 08:03:22.802+00"]
    concurrent: 9
  - sql: COMMIT;
    concurrent: 12
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [2, "pen"]
    rowsAffected: 1
    concurrent: 11
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 0]
    concurrent: 13
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["35f3c1c2-5e59-4977-9261-d4b6f456c007", 1]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["35f3c1c2-5e59-4977-9261-d4b6f456c007", "9f244663-aed5-4703-9251-ee68a5223506", "pen", 2, 300, "paid", "2026-12-21 08:03:22.83+00"]
  - sql: COMMIT;
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["ee30aa48-aa4d-48e0-bc36-8d703bbf3ead", {$time: "2026-12-21T08:03:22.871Z", sent: "2026-12-21T08:03:22.871+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["ee30aa48-aa4d-48e0-bc36-8d703bbf3ead", "9f244663-aed5-4703-9251-ee68a5223506", "2026-12-21 09:03:22.776+00"]
    clock: {now: "2026-12-21T08:03:22.872Z", elapsed: 365}
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["9f244663-aed5-4703-9251-ee68a5223506"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["ecd03d7f-3e28-4516-b997-39160a1e7189", "9f244663-aed5-4703-9251-ee68a5223506", "mug", 1, 900, "paid", "2026-12-21 08:03:22.802+00"]
      - ["35f3c1c2-5e59-4977-9261-d4b6f456c007", "9f244663-aed5-4703-9251-ee68a5223506", "pen", 2, 300, "paid", "2026-12-21 08:03:22.83+00"]
---
version: sql-cache/v2
scope: test/knex.test.js > refunds > a refund pays the total back and restocks
file: test/knex.test.js
recorded: 2026-12-21T08:03:22.917Z
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["ada@example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["9f244663-aed5-4703-9251-ee68a5223506", "ada@example.com", "190e1dad9e4285be:e9f4ae822c10004bd1eac11e61889b91", "2026-12-21 08:03:20.407+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-21T09:03:23.100Z", sent: "2026-12-21T09:03:23.100+00:00"}, "7a169b8e-1716-470a-964a-60ceb9b83377", "9f244663-aed5-4703-9251-ee68a5223506"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:23.101Z", elapsed: 185}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["7a169b8e-1716-470a-964a-60ceb9b83377", {$time: "2026-12-21T08:03:23.105Z", sent: "2026-12-21T08:03:23.105+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["7a169b8e-1716-470a-964a-60ceb9b83377", "9f244663-aed5-4703-9251-ee68a5223506", "2026-12-21 09:03:23.1+00"]
    clock: {now: "2026-12-21T08:03:23.105Z", elapsed: 189}
  - sql: BEGIN;
    generated: ["2026-12-21 08:03:23.11+00"]
    clock: {now: "2026-12-21T08:03:23.109Z", elapsed: 193}
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 2]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["66c94b6c-bec7-4964-84f6-1d07611071a1", 1, "pen", "paid", 150, "9f244663-aed5-4703-9251-ee68a5223506"]
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [1, "pen"]
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 1]
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["66c94b6c-bec7-4964-84f6-1d07611071a1", 1]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["66c94b6c-bec7-4964-84f6-1d07611071a1", "9f244663-aed5-4703-9251-ee68a5223506", "pen", 1, 150, "paid", "2026-12-21 08:03:23.11+00"]
  - sql: COMMIT;
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["7a169b8e-1716-470a-964a-60ceb9b83377", {$time: "2026-12-21T08:03:23.208Z", sent: "2026-12-21T08:03:23.208+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["7a169b8e-1716-470a-964a-60ceb9b83377", "9f244663-aed5-4703-9251-ee68a5223506", "2026-12-21 09:03:23.1+00"]
    clock: {now: "2026-12-21T08:03:23.234Z", elapsed: 318}
  - sql: BEGIN;
    generated: ["2026-12-21 08:03:23.239+00"]
    clock: {now: "2026-12-21T08:03:23.239Z", elapsed: 322}
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["87b30640-033a-4e03-ab3b-6f29a2411cca", 2, "mug", "paid", 1800, "9f244663-aed5-4703-9251-ee68a5223506"]
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [2, "mug"]
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 8]
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["87b30640-033a-4e03-ab3b-6f29a2411cca", 1]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["87b30640-033a-4e03-ab3b-6f29a2411cca", "9f244663-aed5-4703-9251-ee68a5223506", "mug", 2, 1800, "paid", "2026-12-21 08:03:23.239+00"]
  - sql: COMMIT;
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["7a169b8e-1716-470a-964a-60ceb9b83377", {$time: "2026-12-21T08:03:23.260Z", sent: "2026-12-21T08:03:23.260+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["7a169b8e-1716-470a-964a-60ceb9b83377", "9f244663-aed5-4703-9251-ee68a5223506", "2026-12-21 09:03:23.1+00"]
    clock: {now: "2026-12-21T08:03:23.260Z", elapsed: 344}
  - sql: BEGIN;
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["87b30640-033a-4e03-ab3b-6f29a2411cca", 1]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["87b30640-033a-4e03-ab3b-6f29a2411cca", "9f244663-aed5-4703-9251-ee68a5223506", "mug", 2, 1800, "paid", "2026-12-21 08:03:23.239+00"]
  - sql: insert into "refunds" ("amount", "id", "order_id") values ($1, $2, $3)
    args: [1800, "3ab29fd1-c08b-47e7-952e-69f35eea7fce", "87b30640-033a-4e03-ab3b-6f29a2411cca"]
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [2, "mug"]
    rowsAffected: 1
  - sql: update "orders" set "status" = $1 where "id" = $2
    args: ["refunded", "87b30640-033a-4e03-ab3b-6f29a2411cca"]
    rowsAffected: 1
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["87b30640-033a-4e03-ab3b-6f29a2411cca", 1]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["87b30640-033a-4e03-ab3b-6f29a2411cca", "9f244663-aed5-4703-9251-ee68a5223506", "mug", 2, 1800, "refunded", "2026-12-21 08:03:23.239+00"]
  - sql: select * from "refunds" where "order_id" = $1
    args: ["87b30640-033a-4e03-ab3b-6f29a2411cca"]
    columns: [id, order_id, amount]
    types: [uuid, uuid, int4]
    rows:
      - ["3ab29fd1-c08b-47e7-952e-69f35eea7fce", "87b30640-033a-4e03-ab3b-6f29a2411cca", 1800]
  - sql: COMMIT;
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["7a169b8e-1716-470a-964a-60ceb9b83377", {$time: "2026-12-21T08:03:23.306Z", sent: "2026-12-21T08:03:23.306+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["7a169b8e-1716-470a-964a-60ceb9b83377", "9f244663-aed5-4703-9251-ee68a5223506", "2026-12-21 09:03:23.1+00"]
    clock: {now: "2026-12-21T08:03:23.307Z", elapsed: 390}
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["9f244663-aed5-4703-9251-ee68a5223506"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["87b30640-033a-4e03-ab3b-6f29a2411cca", "9f244663-aed5-4703-9251-ee68a5223506", "mug", 2, 1800, "refunded", "2026-12-21 08:03:23.239+00"]
      - ["66c94b6c-bec7-4964-84f6-1d07611071a1", "9f244663-aed5-4703-9251-ee68a5223506", "pen", 1, 150, "paid", "2026-12-21 08:03:23.11+00"]
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
---
version: sql-cache/v2
scope: test/knex.test.js > refunds > an order is refunded once, and only to its owner
file: test/knex.test.js
recorded: 2026-12-21T08:03:23.332Z
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["ada@example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["9f244663-aed5-4703-9251-ee68a5223506", "ada@example.com", "190e1dad9e4285be:e9f4ae822c10004bd1eac11e61889b91", "2026-12-21 08:03:20.407+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-21T09:03:23.525Z", sent: "2026-12-21T09:03:23.525+00:00"}, "956f58cb-4b5a-49e0-a1f1-e7e2990fff0e", "9f244663-aed5-4703-9251-ee68a5223506"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:23.526Z", elapsed: 194}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["956f58cb-4b5a-49e0-a1f1-e7e2990fff0e", {$time: "2026-12-21T08:03:23.547Z", sent: "2026-12-21T08:03:23.547+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["956f58cb-4b5a-49e0-a1f1-e7e2990fff0e", "9f244663-aed5-4703-9251-ee68a5223506", "2026-12-21 09:03:23.525+00"]
    clock: {now: "2026-12-21T08:03:23.547Z", elapsed: 216}
  - sql: BEGIN;
    generated: ["2026-12-21 08:03:23.554+00"]
    clock: {now: "2026-12-21T08:03:23.553Z", elapsed: 221}
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["3138ffd0-74f5-49f3-852a-d383dd0e166e", 1, "mug", "paid", 900, "9f244663-aed5-4703-9251-ee68a5223506"]
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [1, "mug"]
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 9]
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["3138ffd0-74f5-49f3-852a-d383dd0e166e", 1]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["3138ffd0-74f5-49f3-852a-d383dd0e166e", "9f244663-aed5-4703-9251-ee68a5223506", "mug", 1, 900, "paid", "2026-12-21 08:03:23.554+00"]
  - sql: COMMIT;
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["eve@example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-21T08:03:23.603Z", sent: "2026-12-21T08:03:23.603+00:00"}, "eve@example.com", "44658ac4-bc4f-4880-a616-f1c088653539", "dc2fbc786a5d19be:97bab5c49fd49260fa691eebf7ebdc22"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:23.604Z", elapsed: 273}
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["eve@example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["44658ac4-bc4f-4880-a616-f1c088653539", "eve@example.com", "dc2fbc786a5d19be:97bab5c49fd49260fa691eebf7ebdc22", "2026-12-21 08:03:23.603+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-21T09:03:23.628Z", sent: "2026-12-21T09:03:23.628+00:00"}, "a6a9200b-f6f9-4e75-b6a3-06c4249d261b", "44658ac4-bc4f-4880-a616-f1c088653539"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:23.629Z", elapsed: 297}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["a6a9200b-f6f9-4e75-b6a3-06c4249d261b", {$time: "2026-12-21T08:03:23.641Z", sent: "2026-12-21T08:03:23.641+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["a6a9200b-f6f9-4e75-b6a3-06c4249d261b", "44658ac4-bc4f-4880-a616-f1c088653539", "2026-12-21 09:03:23.628+00"]
    clock: {now: "2026-12-21T08:03:23.647Z", elapsed: 316}
  - sql: BEGIN;
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["3138ffd0-74f5-49f3-852a-d383dd0e166e", 1]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["3138ffd0-74f5-49f3-852a-d383dd0e166e", "9f244663-aed5-4703-9251-ee68a5223506", "mug", 1, 900, "paid", "2026-12-21 08:03:23.554+00"]
  - sql: ROLLBACK
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["956f58cb-4b5a-49e0-a1f1-e7e2990fff0e", {$time: "2026-12-21T08:03:23.667Z", sent: "2026-12-21T08:03:23.667+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["956f58cb-4b5a-49e0-a1f1-e7e2990fff0e", "9f244663-aed5-4703-9251-ee68a5223506", "2026-12-21 09:03:23.525+00"]
    clock: {now: "2026-12-21T08:03:23.668Z", elapsed: 337}
  - sql: BEGIN;
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["3138ffd0-74f5-49f3-852a-d383dd0e166e", 1]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["3138ffd0-74f5-49f3-852a-d383dd0e166e", "9f244663-aed5-4703-9251-ee68a5223506", "mug", 1, 900, "paid", "2026-12-21 08:03:23.554+00"]
  - sql: insert into "refunds" ("amount", "id", "order_id") values ($1, $2, $3)
    args: [900, "68c7643a-25b0-4960-8fb1-7d96d3971ff0", "3138ffd0-74f5-49f3-852a-d383dd0e166e"]
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [1, "mug"]
    rowsAffected: 1
  - sql: update "orders" set "status" = $1 where "id" = $2
    args: ["refunded", "3138ffd0-74f5-49f3-852a-d383dd0e166e"]
    rowsAffected: 1
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["3138ffd0-74f5-49f3-852a-d383dd0e166e", 1]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["3138ffd0-74f5-49f3-852a-d383dd0e166e", "9f244663-aed5-4703-9251-ee68a5223506", "mug", 1, 900, "refunded", "2026-12-21 08:03:23.554+00"]
  - sql: select * from "refunds" where "order_id" = $1
    args: ["3138ffd0-74f5-49f3-852a-d383dd0e166e"]
    columns: [id, order_id, amount]
    types: [uuid, uuid, int4]
    rows:
      - ["68c7643a-25b0-4960-8fb1-7d96d3971ff0", "3138ffd0-74f5-49f3-852a-d383dd0e166e", 900]
  - sql: COMMIT;
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["956f58cb-4b5a-49e0-a1f1-e7e2990fff0e", {$time: "2026-12-21T08:03:23.718Z", sent: "2026-12-21T08:03:23.718+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["956f58cb-4b5a-49e0-a1f1-e7e2990fff0e", "9f244663-aed5-4703-9251-ee68a5223506", "2026-12-21 09:03:23.525+00"]
    clock: {now: "2026-12-21T08:03:23.718Z", elapsed: 387}
  - sql: BEGIN;
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["3138ffd0-74f5-49f3-852a-d383dd0e166e", 1]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["3138ffd0-74f5-49f3-852a-d383dd0e166e", "9f244663-aed5-4703-9251-ee68a5223506", "mug", 1, 900, "refunded", "2026-12-21 08:03:23.554+00"]
  - sql: ROLLBACK
---
version: sql-cache/v2
scope: test/kysely.test.js > (beforeAll)
file: test/kysely.test.js
recorded: 2026-12-21T08:03:06.013Z
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1
    args: ["ada@example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "ada@example.com", "1ae5843313823075:8c5676733ef8cef1c82f697fd633aa3d", {$time: "2026-12-21T08:03:07.296Z", sent: "2026-12-21T08:03:07.296+00:00"}]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:07.341Z", elapsed: 1329}
---
version: sql-cache/v2
scope: test/kysely.test.js > accounts > a new user can log in
file: test/kysely.test.js
recorded: 2026-12-21T08:03:07.436Z
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1
    args: ["ada@example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "ada@example.com", "1ae5843313823075:8c5676733ef8cef1c82f697fd633aa3d", "2026-12-21 08:03:07.296+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["8c263899-b2bd-488d-9b30-c28375e012cd", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", {$time: "2026-12-21T09:03:07.535Z", sent: "2026-12-21T09:03:07.535+00:00"}]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:07.536Z", elapsed: 100}
  - sql: select * from "users" where "email" = $1
    args: ["bob@example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["edaedeb4-6532-4a73-9f80-14e1451f1af9", "bob@example.com", "b3346a0a16399005:565edb7750595d97dce1e8e475176a55", {$time: "2026-12-21T08:03:07.761Z", sent: "2026-12-21T08:03:07.761+00:00"}]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:07.762Z", elapsed: 326}
  - sql: select * from "users" where "email" = $1
    args: ["bob@example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["edaedeb4-6532-4a73-9f80-14e1451f1af9", "bob@example.com", "b3346a0a16399005:565edb7750595d97dce1e8e475176a55", "2026-12-21 08:03:07.761+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["1fbcd933-f9ab-4e9f-9ec1-9f2de4ed2194", "edaedeb4-6532-4a73-9f80-14e1451f1af9", {$time: "2026-12-21T09:03:07.984Z", sent: "2026-12-21T09:03:07.984+00:00"}]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:07.985Z", elapsed: 549}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["1fbcd933-f9ab-4e9f-9ec1-9f2de4ed2194", {$time: "2026-12-21T08:03:08.026Z", sent: "2026-12-21T08:03:08.026+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["1fbcd933-f9ab-4e9f-9ec1-9f2de4ed2194", "edaedeb4-6532-4a73-9f80-14e1451f1af9", "2026-12-21 09:03:07.984+00"]
    clock: {now: "2026-12-21T08:03:08.028Z", elapsed: 592}
  - sql: select * from "orders" where "user_id" = $1 order by "sku"
    args: ["edaedeb4-6532-4a73-9f80-14e1451f1af9"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
---
version: sql-cache/v2
scope: test/kysely.test.js > accounts > a session lasts an hour
file: test/kysely.test.js
recorded: 2026-12-21T08:03:08.547Z
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1
    args: ["ada@example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "ada@example.com", "1ae5843313823075:8c5676733ef8cef1c82f697fd633aa3d", "2026-12-21 08:03:07.296+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["01ce60a3-422e-4a96-adcf-d150a754eea5", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", {$time: "2026-12-21T09:03:08.796Z", sent: "2026-12-21T09:03:08.796+00:00"}]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:08.797Z", elapsed: 251}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["01ce60a3-422e-4a96-adcf-d150a754eea5", {$time: "2026-12-21T08:03:08.816Z", sent: "2026-12-21T08:03:08.816+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["01ce60a3-422e-4a96-adcf-d150a754eea5", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "2026-12-21 09:03:08.796+00"]
    clock: {now: "2026-12-21T08:03:08.817Z", elapsed: 271}
---
version: sql-cache/v2
scope: test/kysely.test.js > accounts > a wrong password is refused
file: test/kysely.test.js
recorded: 2026-12-21T08:03:08.373Z
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1
    args: ["ada@example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "ada@example.com", "1ae5843313823075:8c5676733ef8cef1c82f697fd633aa3d", "2026-12-21 08:03:07.296+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["d59a1a9c-72d5-43f4-8de8-5937334555a7", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", {$time: "2026-12-21T09:03:08.509Z", sent: "2026-12-21T09:03:08.509+00:00"}]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:08.510Z", elapsed: 137}
  - sql: select * from "users" where "email" = $1
    args: ["ada@example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "ada@example.com", "1ae5843313823075:8c5676733ef8cef1c82f697fd633aa3d", "2026-12-21 08:03:07.296+00"]
---
version: sql-cache/v2
scope: test/kysely.test.js > accounts > an address is taken only once
file: test/kysely.test.js
recorded: 2026-12-21T08:03:08.087Z
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1
    args: ["ada@example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "ada@example.com", "1ae5843313823075:8c5676733ef8cef1c82f697fd633aa3d", "2026-12-21 08:03:07.296+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["98b592b2-4ccf-4f5c-8ccd-e508d50e771d", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", {$time: "2026-12-21T09:03:08.332Z", sent: "2026-12-21T09:03:08.332+00:00"}]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:08.333Z", elapsed: 246}
  - sql: select * from "users" where "email" = $1
    args: ["ada@example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "ada@example.com", "1ae5843313823075:8c5676733ef8cef1c82f697fd633aa3d", "2026-12-21 08:03:07.296+00"]
---
version: sql-cache/v2
scope: test/kysely.test.js > accounts > an expired session is refused
file: test/kysely.test.js
recorded: 2026-12-21T08:03:08.836Z
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1
    args: ["ada@example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "ada@example.com", "1ae5843313823075:8c5676733ef8cef1c82f697fd633aa3d", "2026-12-21 08:03:07.296+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["90bd8ba6-9f52-4232-8a90-b2bb1044ae52", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", {$time: "2026-12-21T09:03:08.994Z", sent: "2026-12-21T09:03:08.994+00:00"}]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:08.999Z", elapsed: 164}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["90bd8ba6-9f52-4232-8a90-b2bb1044ae52", {$time: "2026-12-21T08:03:09.015Z", sent: "2026-12-21T08:03:09.015+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["90bd8ba6-9f52-4232-8a90-b2bb1044ae52", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "2026-12-21 09:03:08.994+00"]
    clock: {now: "2026-12-21T08:03:09.016Z", elapsed: 180}
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["aa5df603-b076-437f-8182-e6bc29cb63f0", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", {$time: "2026-12-21T07:03:09.024Z", sent: "2026-12-21T07:03:09.024+00:00"}]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:09.027Z", elapsed: 192}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["aa5df603-b076-437f-8182-e6bc29cb63f0", {$time: "2026-12-21T08:03:09.032Z", sent: "2026-12-21T08:03:09.032+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    clock: {now: "2026-12-21T08:03:09.032Z", elapsed: 197}
---
version: sql-cache/v2
scope: test/kysely.test.js > orders > an order for more than there is leaves no trace
file: test/kysely.test.js
recorded: 2026-12-21T08:03:09.281Z
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1
    args: ["ada@example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "ada@example.com", "1ae5843313823075:8c5676733ef8cef1c82f697fd633aa3d", "2026-12-21 08:03:07.296+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["8f9e4e26-6cb2-4df2-ad9c-cce202f0e875", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", {$time: "2026-12-21T09:03:09.438Z", sent: "2026-12-21T09:03:09.438+00:00"}]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:09.439Z", elapsed: 158}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["8f9e4e26-6cb2-4df2-ad9c-cce202f0e875", {$time: "2026-12-21T08:03:09.450Z", sent: "2026-12-21T08:03:09.450+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["8f9e4e26-6cb2-4df2-ad9c-cce202f0e875", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "2026-12-21 09:03:09.438+00"]
    clock: {now: "2026-12-21T08:03:09.451Z", elapsed: 170}
  - sql: begin
  - sql: select * from "products" where "sku" = $1
    args: ["pen"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 2]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status") values ($1, $2, $3, $4, $5, $6)
    args: ["e0065800-57c7-4f63-acc1-17834b88048c", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "pen", 3, 450, "paid"]
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [-3, "pen"]
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1
    args: ["pen"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, -1]
  - sql: rollback
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["8f9e4e26-6cb2-4df2-ad9c-cce202f0e875", {$time: "2026-12-21T08:03:09.477Z", sent: "2026-12-21T08:03:09.477+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["8f9e4e26-6cb2-4df2-ad9c-cce202f0e875", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "2026-12-21 09:03:09.438+00"]
    clock: {now: "2026-12-21T08:03:09.477Z", elapsed: 197}
  - sql: select * from "orders" where "user_id" = $1 order by "sku"
    args: ["3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
  - sql: select * from "products" where "sku" = $1
    args: ["pen"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 2]
---
version: sql-cache/v2
scope: test/kysely.test.js > orders > an order is priced, dated and taken from stock
file: test/kysely.test.js
recorded: 2026-12-21T08:03:09.051Z
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1
    args: ["ada@example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "ada@example.com", "1ae5843313823075:8c5676733ef8cef1c82f697fd633aa3d", "2026-12-21 08:03:07.296+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["b3e9b6fe-ed33-44cd-ad72-8c46e5a90060", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", {$time: "2026-12-21T09:03:09.180Z", sent: "2026-12-21T09:03:09.180+00:00"}]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:09.180Z", elapsed: 130}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["b3e9b6fe-ed33-44cd-ad72-8c46e5a90060", {$time: "2026-12-21T08:03:09.188Z", sent: "2026-12-21T08:03:09.188+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["b3e9b6fe-ed33-44cd-ad72-8c46e5a90060", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "2026-12-21 09:03:09.18+00"]
    clock: {now: "2026-12-21T08:03:09.189Z", elapsed: 139}
  - sql: begin
    generated: ["2026-12-21 08:03:09.199+00"]
    clock: {now: "2026-12-21T08:03:09.196Z", elapsed: 146}
  - sql: select * from "products" where "sku" = $1
    args: ["mug"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status") values ($1, $2, $3, $4, $5, $6)
    args: ["4b811fb0-058f-455f-b2a7-fd76b105af4b", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "mug", 3, 2700, "paid"]
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [-3, "mug"]
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1
    args: ["mug"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 7]
  - sql: select * from "orders" where "id" = $1
    args: ["4b811fb0-058f-455f-b2a7-fd76b105af4b"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["4b811fb0-058f-455f-b2a7-fd76b105af4b", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "mug", 3, 2700, "paid", "2026-12-21 08:03:09.199+00"]
  - sql: commit
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["b3e9b6fe-ed33-44cd-ad72-8c46e5a90060", {$time: "2026-12-21T08:03:09.248Z", sent: "2026-12-21T08:03:09.248+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["b3e9b6fe-ed33-44cd-ad72-8c46e5a90060", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "2026-12-21 09:03:09.18+00"]
    clock: {now: "2026-12-21T08:03:09.248Z", elapsed: 198}
  - sql: select * from "orders" where "user_id" = $1 order by "sku"
    args: ["3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["4b811fb0-058f-455f-b2a7-fd76b105af4b", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "mug", 3, 2700, "paid", "2026-12-21 08:03:09.199+00"]
  - sql: select * from "products" where "sku" = $1
    args: ["mug"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 7]
---
version: sql-cache/v2
scope: test/kysely.test.js > orders > orders that arrive together are all kept
file: test/kysely.test.js
recorded: 2026-12-21T08:03:09.560Z
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1
    args: ["ada@example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "ada@example.com", "1ae5843313823075:8c5676733ef8cef1c82f697fd633aa3d", "2026-12-21 08:03:07.296+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["7364f24b-6a09-461b-b8a2-fa3cf90b9042", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", {$time: "2026-12-21T09:03:09.697Z", sent: "2026-12-21T09:03:09.697+00:00"}]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:09.700Z", elapsed: 140}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["7364f24b-6a09-461b-b8a2-fa3cf90b9042", {$time: "2026-12-21T08:03:09.723Z", sent: "2026-12-21T08:03:09.723+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["7364f24b-6a09-461b-b8a2-fa3cf90b9042", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "2026-12-21 09:03:09.697+00"]
    clock: {now: "2026-12-21T08:03:09.723Z", elapsed: 164}
  - sql: begin
    generated: ["2026-12-21 08:03:09.728+00"]
    clock: {now: "2026-12-21T08:03:09.728Z", elapsed: 169}
    concurrent: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["7364f24b-6a09-461b-b8a2-fa3cf90b9042", {$time: "2026-12-21T08:03:09.731Z", sent: "2026-12-21T08:03:09.731+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["7364f24b-6a09-461b-b8a2-fa3cf90b9042", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "2026-12-21 09:03:09.697+00"]
    clock: {now: "2026-12-21T08:03:09.732Z", elapsed: 173}
    concurrent: 5
  - sql: select * from "products" where "sku" = $1
    args: ["mug"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
    concurrent: 2
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status") values ($1, $2, $3, $4, $5, $6)
    args: ["d61b05a1-88be-411d-be75-403a64c02aa3", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "mug", 1, 900, "paid"]
    rowsAffected: 1
    concurrent: 3
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [-1, "mug"]
    rowsAffected: 1
    concurrent: 4
  - sql: select * from "products" where "sku" = $1
    args: ["mug"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 9]
    concurrent: 6
  - sql: begin
    generated: ["2026-12-21 08:03:09.761+00"]
    clock: {now: "2026-12-21T08:03:09.760Z", elapsed: 201}
    concurrent: 7
  - sql: select * from "orders" where "id" = $1
    args: ["d61b05a1-88be-411d-be75-403a64c02aa3"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["d61b05a1-88be-411d-be75-403a64c02aa3", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "mug", 1, 900, "paid", "2026-12-21 08:03:09.728+00"]
    concurrent: 8
  - sql: select * from "products" where "sku" = $1
    args: ["pen"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 2]
    concurrent: 9
  - sql: commit
    concurrent: 10
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status") values ($1, $2, $3, $4, $5, $6)
    args: ["178aa983-41d1-4db7-aa10-446fbf4f096d", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "pen", 2, 300, "paid"]
    rowsAffected: 1
    concurrent: 11
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [-2, "pen"]
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1
    args: ["pen"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 0]
  - sql: select * from "orders" where "id" = $1
    args: ["178aa983-41d1-4db7-aa10-446fbf4f096d"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["178aa983-41d1-4db7-aa10-446fbf4f096d", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "pen", 2, 300, "paid", "2026-12-21 08:03:09.761+00"]
  - sql: commit
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["7364f24b-6a09-461b-b8a2-fa3cf90b9042", {$time: "2026-12-21T08:03:09.823Z", sent: "2026-12-21T08:03:09.823+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["7364f24b-6a09-461b-b8a2-fa3cf90b9042", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "2026-12-21 09:03:09.697+00"]
    clock: {now: "2026-12-21T08:03:09.824Z", elapsed: 265}
  - sql: select * from "orders" where "user_id" = $1 order by "sku"
    args: ["3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["d61b05a1-88be-411d-be75-403a64c02aa3", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "mug", 1, 900, "paid", "2026-12-21 08:03:09.728+00"]
      - ["178aa983-41d1-4db7-aa10-446fbf4f096d", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "pen", 2, 300, "paid", "2026-12-21 08:03:09.761+00"]
---
version: sql-cache/v2
scope: test/kysely.test.js > refunds > a refund pays the total back and restocks
file: test/kysely.test.js
recorded: 2026-12-21T08:03:09.841Z
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1
    args: ["ada@example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "ada@example.com", "1ae5843313823075:8c5676733ef8cef1c82f697fd633aa3d", "2026-12-21 08:03:07.296+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["d74fc630-70e8-4e19-b7f5-b030a18f83ef", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", {$time: "2026-12-21T09:03:10.034Z", sent: "2026-12-21T09:03:10.034+00:00"}]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:10.035Z", elapsed: 194}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["d74fc630-70e8-4e19-b7f5-b030a18f83ef", {$time: "2026-12-21T08:03:10.055Z", sent: "2026-12-21T08:03:10.055+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["d74fc630-70e8-4e19-b7f5-b030a18f83ef", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "2026-12-21 09:03:10.034+00"]
    clock: {now: "2026-12-21T08:03:10.056Z", elapsed: 216}
  - sql: begin
    generated: ["2026-12-21 08:03:10.06+00"]
    clock: {now: "2026-12-21T08:03:10.060Z", elapsed: 219}
  - sql: select * from "products" where "sku" = $1
    args: ["pen"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 2]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status") values ($1, $2, $3, $4, $5, $6)
    args: ["5489a8bb-b1eb-402a-a4e3-0b350d24f576", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "pen", 1, 150, "paid"]
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [-1, "pen"]
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1
    args: ["pen"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 1]
  - sql: select * from "orders" where "id" = $1
    args: ["5489a8bb-b1eb-402a-a4e3-0b350d24f576"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["5489a8bb-b1eb-402a-a4e3-0b350d24f576", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "pen", 1, 150, "paid", "2026-12-21 08:03:10.06+00"]
  - sql: commit
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["d74fc630-70e8-4e19-b7f5-b030a18f83ef", {$time: "2026-12-21T08:03:10.073Z", sent: "2026-12-21T08:03:10.073+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["d74fc630-70e8-4e19-b7f5-b030a18f83ef", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "2026-12-21 09:03:10.034+00"]
    clock: {now: "2026-12-21T08:03:10.079Z", elapsed: 239}
  - sql: begin
    generated: ["2026-12-21 08:03:10.086+00"]
    clock: {now: "2026-12-21T08:03:10.082Z", elapsed: 242}
  - sql: select * from "products" where "sku" = $1
    args: ["mug"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status") values ($1, $2, $3, $4, $5, $6)
    args: ["4ffa6357-f0b8-460f-b22c-21250c5925f7", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "mug", 2, 1800, "paid"]
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [-2, "mug"]
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1
    args: ["mug"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 8]
  - sql: select * from "orders" where "id" = $1
    args: ["4ffa6357-f0b8-460f-b22c-21250c5925f7"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["4ffa6357-f0b8-460f-b22c-21250c5925f7", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "mug", 2, 1800, "paid", "2026-12-21 08:03:10.086+00"]
  - sql: commit
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["d74fc630-70e8-4e19-b7f5-b030a18f83ef", {$time: "2026-12-21T08:03:10.121Z", sent: "2026-12-21T08:03:10.121+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["d74fc630-70e8-4e19-b7f5-b030a18f83ef", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "2026-12-21 09:03:10.034+00"]
    clock: {now: "2026-12-21T08:03:10.122Z", elapsed: 281}
  - sql: begin
  - sql: select * from "orders" where "id" = $1
    args: ["4ffa6357-f0b8-460f-b22c-21250c5925f7"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["4ffa6357-f0b8-460f-b22c-21250c5925f7", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "mug", 2, 1800, "paid", "2026-12-21 08:03:10.086+00"]
  - sql: insert into "refunds" ("id", "order_id", "amount") values ($1, $2, $3)
    args: ["a8ad0ff4-192e-4000-a6df-6d562ef626e6", "4ffa6357-f0b8-460f-b22c-21250c5925f7", 1800]
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [2, "mug"]
    rowsAffected: 1
  - sql: update "orders" set "status" = $1 where "id" = $2
    args: ["refunded", "4ffa6357-f0b8-460f-b22c-21250c5925f7"]
    rowsAffected: 1
  - sql: select * from "orders" where "id" = $1
    args: ["4ffa6357-f0b8-460f-b22c-21250c5925f7"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["4ffa6357-f0b8-460f-b22c-21250c5925f7", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "mug", 2, 1800, "refunded", "2026-12-21 08:03:10.086+00"]
  - sql: select * from "refunds" where "order_id" = $1
    args: ["4ffa6357-f0b8-460f-b22c-21250c5925f7"]
    columns: [id, order_id, amount]
    types: [uuid, uuid, int4]
    rows:
      - ["a8ad0ff4-192e-4000-a6df-6d562ef626e6", "4ffa6357-f0b8-460f-b22c-21250c5925f7", 1800]
  - sql: commit
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["d74fc630-70e8-4e19-b7f5-b030a18f83ef", {$time: "2026-12-21T08:03:10.155Z", sent: "2026-12-21T08:03:10.155+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["d74fc630-70e8-4e19-b7f5-b030a18f83ef", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "2026-12-21 09:03:10.034+00"]
    clock: {now: "2026-12-21T08:03:10.155Z", elapsed: 315}
  - sql: select * from "orders" where "user_id" = $1 order by "sku"
    args: ["3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["4ffa6357-f0b8-460f-b22c-21250c5925f7", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "mug", 2, 1800, "refunded", "2026-12-21 08:03:10.086+00"]
      - ["5489a8bb-b1eb-402a-a4e3-0b350d24f576", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "pen", 1, 150, "paid", "2026-12-21 08:03:10.06+00"]
  - sql: select * from "products" where "sku" = $1
    args: ["mug"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
---
version: sql-cache/v2
scope: test/kysely.test.js > refunds > an order is refunded once, and only to its owner
file: test/kysely.test.js
recorded: 2026-12-21T08:03:10.172Z
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1
    args: ["ada@example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "ada@example.com", "1ae5843313823075:8c5676733ef8cef1c82f697fd633aa3d", "2026-12-21 08:03:07.296+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["85b3f727-fb0a-4df2-a160-e79ec61afb6f", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", {$time: "2026-12-21T09:03:10.467Z", sent: "2026-12-21T09:03:10.467+00:00"}]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:10.468Z", elapsed: 297}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["85b3f727-fb0a-4df2-a160-e79ec61afb6f", {$time: "2026-12-21T08:03:10.485Z", sent: "2026-12-21T08:03:10.485+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["85b3f727-fb0a-4df2-a160-e79ec61afb6f", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "2026-12-21 09:03:10.467+00"]
    clock: {now: "2026-12-21T08:03:10.485Z", elapsed: 314}
  - sql: begin
    generated: ["2026-12-21 08:03:10.493+00"]
    clock: {now: "2026-12-21T08:03:10.492Z", elapsed: 321}
  - sql: select * from "products" where "sku" = $1
    args: ["mug"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status") values ($1, $2, $3, $4, $5, $6)
    args: ["40c128da-19c0-405a-8b05-c3f763ee16a6", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "mug", 1, 900, "paid"]
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [-1, "mug"]
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1
    args: ["mug"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 9]
  - sql: select * from "orders" where "id" = $1
    args: ["40c128da-19c0-405a-8b05-c3f763ee16a6"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["40c128da-19c0-405a-8b05-c3f763ee16a6", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "mug", 1, 900, "paid", "2026-12-21 08:03:10.493+00"]
  - sql: commit
  - sql: select * from "users" where "email" = $1
    args: ["eve@example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["1d840518-40e0-4433-88d2-e5bce61a9380", "eve@example.com", "70e8fee88c79a5a9:d193c55a09a27ca4ca7f8cbaa6c1a476", {$time: "2026-12-21T08:03:10.531Z", sent: "2026-12-21T08:03:10.531+00:00"}]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:10.531Z", elapsed: 360}
  - sql: select * from "users" where "email" = $1
    args: ["eve@example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["1d840518-40e0-4433-88d2-e5bce61a9380", "eve@example.com", "70e8fee88c79a5a9:d193c55a09a27ca4ca7f8cbaa6c1a476", "2026-12-21 08:03:10.531+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["5d1bf352-62ee-4440-96d7-d4a082961f95", "1d840518-40e0-4433-88d2-e5bce61a9380", {$time: "2026-12-21T09:03:10.556Z", sent: "2026-12-21T09:03:10.556+00:00"}]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:10.556Z", elapsed: 385}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["5d1bf352-62ee-4440-96d7-d4a082961f95", {$time: "2026-12-21T08:03:10.564Z", sent: "2026-12-21T08:03:10.564+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["5d1bf352-62ee-4440-96d7-d4a082961f95", "1d840518-40e0-4433-88d2-e5bce61a9380", "2026-12-21 09:03:10.556+00"]
    clock: {now: "2026-12-21T08:03:10.564Z", elapsed: 393}
  - sql: begin
  - sql: select * from "orders" where "id" = $1
    args: ["40c128da-19c0-405a-8b05-c3f763ee16a6"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["40c128da-19c0-405a-8b05-c3f763ee16a6", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "mug", 1, 900, "paid", "2026-12-21 08:03:10.493+00"]
  - sql: rollback
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["85b3f727-fb0a-4df2-a160-e79ec61afb6f", {$time: "2026-12-21T08:03:10.572Z", sent: "2026-12-21T08:03:10.572+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["85b3f727-fb0a-4df2-a160-e79ec61afb6f", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "2026-12-21 09:03:10.467+00"]
    clock: {now: "2026-12-21T08:03:10.572Z", elapsed: 401}
  - sql: begin
  - sql: select * from "orders" where "id" = $1
    args: ["40c128da-19c0-405a-8b05-c3f763ee16a6"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["40c128da-19c0-405a-8b05-c3f763ee16a6", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "mug", 1, 900, "paid", "2026-12-21 08:03:10.493+00"]
  - sql: insert into "refunds" ("id", "order_id", "amount") values ($1, $2, $3)
    args: ["e579110e-aae5-41b7-952a-f523ab535cc9", "40c128da-19c0-405a-8b05-c3f763ee16a6", 900]
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [1, "mug"]
    rowsAffected: 1
  - sql: update "orders" set "status" = $1 where "id" = $2
    args: ["refunded", "40c128da-19c0-405a-8b05-c3f763ee16a6"]
    rowsAffected: 1
  - sql: select * from "orders" where "id" = $1
    args: ["40c128da-19c0-405a-8b05-c3f763ee16a6"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["40c128da-19c0-405a-8b05-c3f763ee16a6", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "mug", 1, 900, "refunded", "2026-12-21 08:03:10.493+00"]
  - sql: select * from "refunds" where "order_id" = $1
    args: ["40c128da-19c0-405a-8b05-c3f763ee16a6"]
    columns: [id, order_id, amount]
    types: [uuid, uuid, int4]
    rows:
      - ["e579110e-aae5-41b7-952a-f523ab535cc9", "40c128da-19c0-405a-8b05-c3f763ee16a6", 900]
  - sql: commit
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["85b3f727-fb0a-4df2-a160-e79ec61afb6f", {$time: "2026-12-21T08:03:10.593Z", sent: "2026-12-21T08:03:10.593+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["85b3f727-fb0a-4df2-a160-e79ec61afb6f", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "2026-12-21 09:03:10.467+00"]
    clock: {now: "2026-12-21T08:03:10.594Z", elapsed: 423}
  - sql: begin
  - sql: select * from "orders" where "id" = $1
    args: ["40c128da-19c0-405a-8b05-c3f763ee16a6"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["40c128da-19c0-405a-8b05-c3f763ee16a6", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "mug", 1, 900, "refunded", "2026-12-21 08:03:10.493+00"]
  - sql: rollback
---
version: sql-cache/v2
scope: test/prisma.test.js > (beforeAll)
file: test/prisma.test.js
recorded: 2026-12-21T08:02:56.930Z
dialect: postgres
recordings:
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["ada@example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: INSERT INTO "public"."users" ("id","email","password_hash","created_at") VALUES ($1,$2,$3,$4) RETURNING "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at"
    args: ["3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "ada@example.com", "98f8bdff40a35601:d9a325401789c2349c840a22f75d1892", "2026-12-21 08:02:58.536"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "ada@example.com", "98f8bdff40a35601:d9a325401789c2349c840a22f75d1892", "2026-12-21 08:02:58.536+00"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:02:58.584Z", elapsed: 1655}
---
version: sql-cache/v2
scope: test/prisma.test.js > accounts > a new user can log in
file: test/prisma.test.js
recorded: 2026-12-21T08:02:59.136Z
dialect: postgres
recordings:
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["ada@example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "ada@example.com", "98f8bdff40a35601:d9a325401789c2349c840a22f75d1892", "2026-12-21 08:02:58.536+00"]
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["c25f20b1-99e8-4be3-b03e-8405fcaa19f9", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 09:02:59.263"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["c25f20b1-99e8-4be3-b03e-8405fcaa19f9", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 09:02:59.263+00"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:02:59.266Z", elapsed: 130}
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["bob@example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: INSERT INTO "public"."users" ("id","email","password_hash","created_at") VALUES ($1,$2,$3,$4) RETURNING "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at"
    args: ["50764623-169d-4626-bb24-fb933eb6168d", "bob@example.com", "4fd25e8fac0ff9c2:48c7fd1bdd0d3c499a74a8cd760db89f", "2026-12-21 08:02:59.449"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["50764623-169d-4626-bb24-fb933eb6168d", "bob@example.com", "4fd25e8fac0ff9c2:48c7fd1bdd0d3c499a74a8cd760db89f", "2026-12-21 08:02:59.449+00"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:02:59.511Z", elapsed: 375}
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["bob@example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["50764623-169d-4626-bb24-fb933eb6168d", "bob@example.com", "4fd25e8fac0ff9c2:48c7fd1bdd0d3c499a74a8cd760db89f", "2026-12-21 08:02:59.449+00"]
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["feb34436-a387-450f-b228-ec32b33ec395", "50764623-169d-4626-bb24-fb933eb6168d", "2026-12-21 09:02:59.790"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["feb34436-a387-450f-b228-ec32b33ec395", "50764623-169d-4626-bb24-fb933eb6168d", "2026-12-21 09:02:59.79+00"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:02:59.792Z", elapsed: 657}
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["feb34436-a387-450f-b228-ec32b33ec395", "2026-12-21 08:02:59.948", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["feb34436-a387-450f-b228-ec32b33ec395", "50764623-169d-4626-bb24-fb933eb6168d", "2026-12-21 09:02:59.79+00"]
    clock: {now: "2026-12-21T08:03:00.154Z", elapsed: 1018}
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE "public"."orders"."user_id" = $1 ORDER BY "public"."orders"."sku" ASC OFFSET $2
    args: ["50764623-169d-4626-bb24-fb933eb6168d", "0"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
---
version: sql-cache/v2
scope: test/prisma.test.js > accounts > a session lasts an hour
file: test/prisma.test.js
recorded: 2026-12-21T08:03:01.026Z
dialect: postgres
recordings:
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["ada@example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "ada@example.com", "98f8bdff40a35601:d9a325401789c2349c840a22f75d1892", "2026-12-21 08:02:58.536+00"]
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["d4fd446e-5b8b-43ba-a320-fc81d777c888", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 09:03:01.217"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["d4fd446e-5b8b-43ba-a320-fc81d777c888", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 09:03:01.217+00"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:01.223Z", elapsed: 197}
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["d4fd446e-5b8b-43ba-a320-fc81d777c888", "2026-12-21 08:03:01.238", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["d4fd446e-5b8b-43ba-a320-fc81d777c888", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 09:03:01.217+00"]
    clock: {now: "2026-12-21T08:03:01.239Z", elapsed: 214}
---
version: sql-cache/v2
scope: test/prisma.test.js > accounts > a wrong password is refused
file: test/prisma.test.js
recorded: 2026-12-21T08:03:00.749Z
dialect: postgres
recordings:
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["ada@example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "ada@example.com", "98f8bdff40a35601:d9a325401789c2349c840a22f75d1892", "2026-12-21 08:02:58.536+00"]
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["d590b2fa-7fb4-4a3d-a119-8fce60e0a813", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 09:03:00.980"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["d590b2fa-7fb4-4a3d-a119-8fce60e0a813", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 09:03:00.98+00"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:00.981Z", elapsed: 232}
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["ada@example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "ada@example.com", "98f8bdff40a35601:d9a325401789c2349c840a22f75d1892", "2026-12-21 08:02:58.536+00"]
---
version: sql-cache/v2
scope: test/prisma.test.js > accounts > an address is taken only once
file: test/prisma.test.js
recorded: 2026-12-21T08:03:00.360Z
dialect: postgres
recordings:
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["ada@example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "ada@example.com", "98f8bdff40a35601:d9a325401789c2349c840a22f75d1892", "2026-12-21 08:02:58.536+00"]
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["6f287e3e-000d-458b-a2f3-fd725cb18ebd", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 09:03:00.671"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["6f287e3e-000d-458b-a2f3-fd725cb18ebd", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 09:03:00.671+00"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:00.673Z", elapsed: 314}
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["ada@example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "ada@example.com", "98f8bdff40a35601:d9a325401789c2349c840a22f75d1892", "2026-12-21 08:02:58.536+00"]
---
version: sql-cache/v2
scope: test/prisma.test.js > accounts > an expired session is refused
file: test/prisma.test.js
recorded: 2026-12-21T08:03:01.245Z
dialect: postgres
recordings:
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["ada@example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "ada@example.com", "98f8bdff40a35601:d9a325401789c2349c840a22f75d1892", "2026-12-21 08:02:58.536+00"]
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["a11a5087-d973-4179-b211-9098371012cc", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 09:03:01.420"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["a11a5087-d973-4179-b211-9098371012cc", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 09:03:01.42+00"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:01.421Z", elapsed: 177}
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["a11a5087-d973-4179-b211-9098371012cc", "2026-12-21 08:03:01.433", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["a11a5087-d973-4179-b211-9098371012cc", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 09:03:01.42+00"]
    clock: {now: "2026-12-21T08:03:01.434Z", elapsed: 189}
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["70ce8d9b-b495-4f2e-b2e3-6529f376bb22", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 07:03:01.448"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["70ce8d9b-b495-4f2e-b2e3-6529f376bb22", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 07:03:01.448+00"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:01.449Z", elapsed: 205}
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["70ce8d9b-b495-4f2e-b2e3-6529f376bb22", "2026-12-21 08:03:01.455", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    clock: {now: "2026-12-21T08:03:01.456Z", elapsed: 211}
---
version: sql-cache/v2
scope: test/prisma.test.js > orders > an order for more than there is leaves no trace
file: test/prisma.test.js
recorded: 2026-12-21T08:03:01.966Z
dialect: postgres
recordings:
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["ada@example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "ada@example.com", "98f8bdff40a35601:d9a325401789c2349c840a22f75d1892", "2026-12-21 08:02:58.536+00"]
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["5f2dba5a-ba0b-4974-8ff7-2b7a023a68b4", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 09:03:02.160"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["5f2dba5a-ba0b-4974-8ff7-2b7a023a68b4", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 09:03:02.16+00"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:02.161Z", elapsed: 196}
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["5f2dba5a-ba0b-4974-8ff7-2b7a023a68b4", "2026-12-21 08:03:02.179", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["5f2dba5a-ba0b-4974-8ff7-2b7a023a68b4", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 09:03:02.16+00"]
    clock: {now: "2026-12-21T08:03:02.179Z", elapsed: 214}
  - sql: BEGIN
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["pen", "1", "0"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 2]
  - sql: INSERT INTO "public"."orders" ("id","user_id","sku","quantity","total","status","created_at") VALUES ($1,$2,$3,$4,$5,$6,$7) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["b59b39d4-941f-4783-aa43-53974a13e11c", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "pen", 3, 450, "paid", "2026-12-21 08:03:02.184"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["b59b39d4-941f-4783-aa43-53974a13e11c", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "pen", 3, 450, "paid", "2026-12-21 08:03:02.184+00"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:02.184Z", elapsed: 219}
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [-3, "pen"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, -1]
    rowsAffected: 1
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["pen", "1", "0"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, -1]
  - sql: ROLLBACK
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["5f2dba5a-ba0b-4974-8ff7-2b7a023a68b4", "2026-12-21 08:03:02.197", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["5f2dba5a-ba0b-4974-8ff7-2b7a023a68b4", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 09:03:02.16+00"]
    clock: {now: "2026-12-21T08:03:02.202Z", elapsed: 237}
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE "public"."orders"."user_id" = $1 ORDER BY "public"."orders"."sku" ASC OFFSET $2
    args: ["3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "0"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["pen", "1", "0"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 2]
---
version: sql-cache/v2
scope: test/prisma.test.js > orders > an order is priced, dated and taken from stock
file: test/prisma.test.js
recorded: 2026-12-21T08:03:01.463Z
dialect: postgres
recordings:
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["ada@example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "ada@example.com", "98f8bdff40a35601:d9a325401789c2349c840a22f75d1892", "2026-12-21 08:02:58.536+00"]
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["d79a0713-f0c1-4a2e-b016-c9b57ef8b9b7", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 09:03:01.644"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["d79a0713-f0c1-4a2e-b016-c9b57ef8b9b7", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 09:03:01.644+00"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:01.644Z", elapsed: 182}
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["d79a0713-f0c1-4a2e-b016-c9b57ef8b9b7", "2026-12-21 08:03:01.656", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["d79a0713-f0c1-4a2e-b016-c9b57ef8b9b7", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 09:03:01.644+00"]
    clock: {now: "2026-12-21T08:03:01.657Z", elapsed: 195}
  - sql: BEGIN
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug", "1", "0"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
  - sql: INSERT INTO "public"."orders" ("id","user_id","sku","quantity","total","status","created_at") VALUES ($1,$2,$3,$4,$5,$6,$7) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["71e5e79e-15f6-40fb-9574-e06ecb3487a2", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 3, 2700, "paid", "2026-12-21 08:03:01.676"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["71e5e79e-15f6-40fb-9574-e06ecb3487a2", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 3, 2700, "paid", "2026-12-21 08:03:01.676+00"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:01.676Z", elapsed: 214}
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [-3, "mug"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 7]
    rowsAffected: 1
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug", "1", "0"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 7]
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["71e5e79e-15f6-40fb-9574-e06ecb3487a2", "1", "0"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["71e5e79e-15f6-40fb-9574-e06ecb3487a2", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 3, 2700, "paid", "2026-12-21 08:03:01.676+00"]
  - sql: COMMIT
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["d79a0713-f0c1-4a2e-b016-c9b57ef8b9b7", "2026-12-21 08:03:01.770", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["d79a0713-f0c1-4a2e-b016-c9b57ef8b9b7", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 09:03:01.644+00"]
    clock: {now: "2026-12-21T08:03:01.805Z", elapsed: 342}
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE "public"."orders"."user_id" = $1 ORDER BY "public"."orders"."sku" ASC OFFSET $2
    args: ["3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "0"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["71e5e79e-15f6-40fb-9574-e06ecb3487a2", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 3, 2700, "paid", "2026-12-21 08:03:01.676+00"]
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug", "1", "0"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 7]
---
version: sql-cache/v2
scope: test/prisma.test.js > orders > orders that arrive together are all kept
file: test/prisma.test.js
recorded: 2026-12-21T08:03:02.217Z
dialect: postgres
recordings:
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["ada@example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "ada@example.com", "98f8bdff40a35601:d9a325401789c2349c840a22f75d1892", "2026-12-21 08:02:58.536+00"]
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["c6dc4698-860d-4009-a4f4-4e2f4bed7e13", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 09:03:02.348"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["c6dc4698-860d-4009-a4f4-4e2f4bed7e13", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 09:03:02.348+00"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:02.350Z", elapsed: 133}
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["c6dc4698-860d-4009-a4f4-4e2f4bed7e13", "2026-12-21 08:03:02.371", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["c6dc4698-860d-4009-a4f4-4e2f4bed7e13", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 09:03:02.348+00"]
    clock: {now: "2026-12-21T08:03:02.372Z", elapsed: 155}
  - sql: BEGIN
    concurrent: 1
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["c6dc4698-860d-4009-a4f4-4e2f4bed7e13", "2026-12-21 08:03:02.382", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["c6dc4698-860d-4009-a4f4-4e2f4bed7e13", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 09:03:02.348+00"]
    clock: {now: "2026-12-21T08:03:02.384Z", elapsed: 167}
    concurrent: 6
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug", "1", "0"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
    concurrent: 2
  - sql: INSERT INTO "public"."orders" ("id","user_id","sku","quantity","total","status","created_at") VALUES ($1,$2,$3,$4,$5,$6,$7) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["bcf72734-31ab-4e37-b953-cba9949f4abc", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 1, 900, "paid", "2026-12-21 08:03:02.388"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["bcf72734-31ab-4e37-b953-cba9949f4abc", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 1, 900, "paid", "2026-12-21 08:03:02.388+00"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:02.389Z", elapsed: 172}
    concurrent: 3
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [-1, "mug"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 9]
    rowsAffected: 1
    concurrent: 4
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug", "1", "0"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 9]
    concurrent: 5
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["bcf72734-31ab-4e37-b953-cba9949f4abc", "1", "0"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["bcf72734-31ab-4e37-b953-cba9949f4abc", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 1, 900, "paid", "2026-12-21 08:03:02.388+00"]
    concurrent: 7
  - sql: BEGIN
    concurrent: 8
  - sql: COMMIT
    concurrent: 11
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["pen", "1", "0"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 2]
    concurrent: 9
  - sql: INSERT INTO "public"."orders" ("id","user_id","sku","quantity","total","status","created_at") VALUES ($1,$2,$3,$4,$5,$6,$7) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["c19e09fc-4685-4583-a8f7-0069561cf1b9", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "pen", 2, 300, "paid", "2026-12-21 08:03:02.419"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["c19e09fc-4685-4583-a8f7-0069561cf1b9", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "pen", 2, 300, "paid", "2026-12-21 08:03:02.419+00"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:02.419Z", elapsed: 202}
    concurrent: 10
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [-2, "pen"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 0]
    rowsAffected: 1
    concurrent: 12
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["pen", "1", "0"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 0]
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["c19e09fc-4685-4583-a8f7-0069561cf1b9", "1", "0"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["c19e09fc-4685-4583-a8f7-0069561cf1b9", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "pen", 2, 300, "paid", "2026-12-21 08:03:02.419+00"]
  - sql: COMMIT
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["c6dc4698-860d-4009-a4f4-4e2f4bed7e13", "2026-12-21 08:03:02.443", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["c6dc4698-860d-4009-a4f4-4e2f4bed7e13", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 09:03:02.348+00"]
    clock: {now: "2026-12-21T08:03:02.444Z", elapsed: 227}
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE "public"."orders"."user_id" = $1 ORDER BY "public"."orders"."sku" ASC OFFSET $2
    args: ["3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "0"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["bcf72734-31ab-4e37-b953-cba9949f4abc", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 1, 900, "paid", "2026-12-21 08:03:02.388+00"]
      - ["c19e09fc-4685-4583-a8f7-0069561cf1b9", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "pen", 2, 300, "paid", "2026-12-21 08:03:02.419+00"]
---
version: sql-cache/v2
scope: test/prisma.test.js > refunds > a refund pays the total back and restocks
file: test/prisma.test.js
recorded: 2026-12-21T08:03:02.460Z
dialect: postgres
recordings:
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["ada@example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "ada@example.com", "98f8bdff40a35601:d9a325401789c2349c840a22f75d1892", "2026-12-21 08:02:58.536+00"]
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["6bbb7d0a-da02-496f-a3ae-e920fad338df", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 09:03:02.611"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["6bbb7d0a-da02-496f-a3ae-e920fad338df", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 09:03:02.611+00"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:02.613Z", elapsed: 153}
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["6bbb7d0a-da02-496f-a3ae-e920fad338df", "2026-12-21 08:03:02.626", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["6bbb7d0a-da02-496f-a3ae-e920fad338df", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 09:03:02.611+00"]
    clock: {now: "2026-12-21T08:03:02.627Z", elapsed: 168}
  - sql: BEGIN
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["pen", "1", "0"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 2]
  - sql: INSERT INTO "public"."orders" ("id","user_id","sku","quantity","total","status","created_at") VALUES ($1,$2,$3,$4,$5,$6,$7) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["5a39551c-e043-4030-a6bf-1cbc93969929", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "pen", 1, 150, "paid", "2026-12-21 08:03:02.646"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["5a39551c-e043-4030-a6bf-1cbc93969929", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "pen", 1, 150, "paid", "2026-12-21 08:03:02.646+00"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:02.647Z", elapsed: 187}
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [-1, "pen"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 1]
    rowsAffected: 1
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["pen", "1", "0"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 1]
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["5a39551c-e043-4030-a6bf-1cbc93969929", "1", "0"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["5a39551c-e043-4030-a6bf-1cbc93969929", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "pen", 1, 150, "paid", "2026-12-21 08:03:02.646+00"]
  - sql: COMMIT
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["6bbb7d0a-da02-496f-a3ae-e920fad338df", "2026-12-21 08:03:02.677", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["6bbb7d0a-da02-496f-a3ae-e920fad338df", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 09:03:02.611+00"]
    clock: {now: "2026-12-21T08:03:02.678Z", elapsed: 218}
  - sql: BEGIN
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug", "1", "0"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
  - sql: INSERT INTO "public"."orders" ("id","user_id","sku","quantity","total","status","created_at") VALUES ($1,$2,$3,$4,$5,$6,$7) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["4bb1aecb-44dc-4862-852d-9c12f7795af5", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 2, 1800, "paid", "2026-12-21 08:03:02.685"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["4bb1aecb-44dc-4862-852d-9c12f7795af5", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 2, 1800, "paid", "2026-12-21 08:03:02.685+00"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:02.690Z", elapsed: 231}
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [-2, "mug"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 8]
    rowsAffected: 1
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug", "1", "0"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 8]
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["4bb1aecb-44dc-4862-852d-9c12f7795af5", "1", "0"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["4bb1aecb-44dc-4862-852d-9c12f7795af5", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 2, 1800, "paid", "2026-12-21 08:03:02.685+00"]
  - sql: COMMIT
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["6bbb7d0a-da02-496f-a3ae-e920fad338df", "2026-12-21 08:03:02.713", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["6bbb7d0a-da02-496f-a3ae-e920fad338df", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 09:03:02.611+00"]
    clock: {now: "2026-12-21T08:03:02.722Z", elapsed: 263}
  - sql: BEGIN
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["4bb1aecb-44dc-4862-852d-9c12f7795af5", "1", "0"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["4bb1aecb-44dc-4862-852d-9c12f7795af5", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 2, 1800, "paid", "2026-12-21 08:03:02.685+00"]
  - sql: INSERT INTO "public"."refunds" ("id","order_id","amount") VALUES ($1,$2,$3) RETURNING "public"."refunds"."id", "public"."refunds"."order_id", "public"."refunds"."amount"
    args: ["3e8275da-d170-4fc7-a6f9-2b7458e464fd", "4bb1aecb-44dc-4862-852d-9c12f7795af5", 1800]
    columns: [id, order_id, amount]
    types: [uuid, uuid, int4]
    rows:
      - ["3e8275da-d170-4fc7-a6f9-2b7458e464fd", "4bb1aecb-44dc-4862-852d-9c12f7795af5", 1800]
    rowsAffected: 1
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [2, "mug"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
    rowsAffected: 1
  - sql: UPDATE "public"."orders" SET "status" = $1 WHERE ("public"."orders"."id" = $2 AND 1=1) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["refunded", "4bb1aecb-44dc-4862-852d-9c12f7795af5"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["4bb1aecb-44dc-4862-852d-9c12f7795af5", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 2, 1800, "refunded", "2026-12-21 08:03:02.685+00"]
    rowsAffected: 1
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["4bb1aecb-44dc-4862-852d-9c12f7795af5", "1", "0"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["4bb1aecb-44dc-4862-852d-9c12f7795af5", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 2, 1800, "refunded", "2026-12-21 08:03:02.685+00"]
  - sql: SELECT "public"."refunds"."id", "public"."refunds"."order_id", "public"."refunds"."amount" FROM "public"."refunds" WHERE "public"."refunds"."order_id" = $1 OFFSET $2
    args: ["4bb1aecb-44dc-4862-852d-9c12f7795af5", "0"]
    columns: [id, order_id, amount]
    types: [uuid, uuid, int4]
    rows:
      - ["3e8275da-d170-4fc7-a6f9-2b7458e464fd", "4bb1aecb-44dc-4862-852d-9c12f7795af5", 1800]
  - sql: COMMIT
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["6bbb7d0a-da02-496f-a3ae-e920fad338df", "2026-12-21 08:03:02.781", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["6bbb7d0a-da02-496f-a3ae-e920fad338df", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 09:03:02.611+00"]
    clock: {now: "2026-12-21T08:03:02.782Z", elapsed: 322}
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE "public"."orders"."user_id" = $1 ORDER BY "public"."orders"."sku" ASC OFFSET $2
    args: ["3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "0"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["4bb1aecb-44dc-4862-852d-9c12f7795af5", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 2, 1800, "refunded", "2026-12-21 08:03:02.685+00"]
      - ["5a39551c-e043-4030-a6bf-1cbc93969929", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "pen", 1, 150, "paid", "2026-12-21 08:03:02.646+00"]
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug", "1", "0"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
---
version: sql-cache/v2
scope: test/prisma.test.js > refunds > an order is refunded once, and only to its owner
file: test/prisma.test.js
recorded: 2026-12-21T08:03:02.808Z
dialect: postgres
recordings:
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["ada@example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "ada@example.com", "98f8bdff40a35601:d9a325401789c2349c840a22f75d1892", "2026-12-21 08:02:58.536+00"]
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["ac28820f-ce98-4778-a130-e890accb1a07", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 09:03:03.009"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["ac28820f-ce98-4778-a130-e890accb1a07", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 09:03:03.009+00"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:03.014Z", elapsed: 207}
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["ac28820f-ce98-4778-a130-e890accb1a07", "2026-12-21 08:03:03.033", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["ac28820f-ce98-4778-a130-e890accb1a07", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 09:03:03.009+00"]
    clock: {now: "2026-12-21T08:03:03.034Z", elapsed: 227}
  - sql: BEGIN
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug", "1", "0"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
  - sql: INSERT INTO "public"."orders" ("id","user_id","sku","quantity","total","status","created_at") VALUES ($1,$2,$3,$4,$5,$6,$7) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["9c083756-e237-4e82-be9f-54dc0a4a7906", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 1, 900, "paid", "2026-12-21 08:03:03.041"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["9c083756-e237-4e82-be9f-54dc0a4a7906", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 1, 900, "paid", "2026-12-21 08:03:03.041+00"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:03.041Z", elapsed: 234}
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [-1, "mug"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 9]
    rowsAffected: 1
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug", "1", "0"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 9]
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["9c083756-e237-4e82-be9f-54dc0a4a7906", "1", "0"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["9c083756-e237-4e82-be9f-54dc0a4a7906", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 1, 900, "paid", "2026-12-21 08:03:03.041+00"]
  - sql: COMMIT
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["eve@example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: INSERT INTO "public"."users" ("id","email","password_hash","created_at") VALUES ($1,$2,$3,$4) RETURNING "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at"
    args: ["c22f61fa-f2b2-47be-99d6-1e4bfcc7f21b", "eve@example.com", "882782a89dcd721d:7a4f5c92236bde1ad88664b0e92c7e33", "2026-12-21 08:03:03.084"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["c22f61fa-f2b2-47be-99d6-1e4bfcc7f21b", "eve@example.com", "882782a89dcd721d:7a4f5c92236bde1ad88664b0e92c7e33", "2026-12-21 08:03:03.084+00"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:03.084Z", elapsed: 277}
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["eve@example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["c22f61fa-f2b2-47be-99d6-1e4bfcc7f21b", "eve@example.com", "882782a89dcd721d:7a4f5c92236bde1ad88664b0e92c7e33", "2026-12-21 08:03:03.084+00"]
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["0c5b65cf-aa48-427c-af25-e3bf1b100795", "c22f61fa-f2b2-47be-99d6-1e4bfcc7f21b", "2026-12-21 09:03:03.103"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["0c5b65cf-aa48-427c-af25-e3bf1b100795", "c22f61fa-f2b2-47be-99d6-1e4bfcc7f21b", "2026-12-21 09:03:03.103+00"]
    rowsAffected: 1
    clock: {now: "2026-12-21T08:03:03.104Z", elapsed: 297}
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["0c5b65cf-aa48-427c-af25-e3bf1b100795", "2026-12-21 08:03:03.116", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["0c5b65cf-aa48-427c-af25-e3bf1b100795", "c22f61fa-f2b2-47be-99d6-1e4bfcc7f21b", "2026-12-21 09:03:03.103+00"]
    clock: {now: "2026-12-21T08:03:03.117Z", elapsed: 310}
  - sql: BEGIN
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["9c083756-e237-4e82-be9f-54dc0a4a7906", "1", "0"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["9c083756-e237-4e82-be9f-54dc0a4a7906", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 1, 900, "paid", "2026-12-21 08:03:03.041+00"]
  - sql: ROLLBACK
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["ac28820f-ce98-4778-a130-e890accb1a07", "2026-12-21 08:03:03.140", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["ac28820f-ce98-4778-a130-e890accb1a07", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 09:03:03.009+00"]
    clock: {now: "2026-12-21T08:03:03.140Z", elapsed: 333}
  - sql: BEGIN
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["9c083756-e237-4e82-be9f-54dc0a4a7906", "1", "0"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["9c083756-e237-4e82-be9f-54dc0a4a7906", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 1, 900, "paid", "2026-12-21 08:03:03.041+00"]
  - sql: INSERT INTO "public"."refunds" ("id","order_id","amount") VALUES ($1,$2,$3) RETURNING "public"."refunds"."id", "public"."refunds"."order_id", "public"."refunds"."amount"
    args: ["9c800d58-57b9-4720-b5d5-e0041715dc33", "9c083756-e237-4e82-be9f-54dc0a4a7906", 900]
    columns: [id, order_id, amount]
    types: [uuid, uuid, int4]
    rows:
      - ["9c800d58-57b9-4720-b5d5-e0041715dc33", "9c083756-e237-4e82-be9f-54dc0a4a7906", 900]
    rowsAffected: 1
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [1, "mug"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
    rowsAffected: 1
  - sql: UPDATE "public"."orders" SET "status" = $1 WHERE ("public"."orders"."id" = $2 AND 1=1) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["refunded", "9c083756-e237-4e82-be9f-54dc0a4a7906"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["9c083756-e237-4e82-be9f-54dc0a4a7906", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 1, 900, "refunded", "2026-12-21 08:03:03.041+00"]
    rowsAffected: 1
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["9c083756-e237-4e82-be9f-54dc0a4a7906", "1", "0"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["9c083756-e237-4e82-be9f-54dc0a4a7906", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 1, 900, "refunded", "2026-12-21 08:03:03.041+00"]
  - sql: SELECT "public"."refunds"."id", "public"."refunds"."order_id", "public"."refunds"."amount" FROM "public"."refunds" WHERE "public"."refunds"."order_id" = $1 OFFSET $2
    args: ["9c083756-e237-4e82-be9f-54dc0a4a7906", "0"]
    columns: [id, order_id, amount]
    types: [uuid, uuid, int4]
    rows:
      - ["9c800d58-57b9-4720-b5d5-e0041715dc33", "9c083756-e237-4e82-be9f-54dc0a4a7906", 900]
  - sql: COMMIT
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["ac28820f-ce98-4778-a130-e890accb1a07", "2026-12-21 08:03:03.214", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["ac28820f-ce98-4778-a130-e890accb1a07", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 09:03:03.009+00"]
    clock: {now: "2026-12-21T08:03:03.218Z", elapsed: 411}
  - sql: BEGIN
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["9c083756-e237-4e82-be9f-54dc0a4a7906", "1", "0"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["9c083756-e237-4e82-be9f-54dc0a4a7906", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 1, 900, "refunded", "2026-12-21 08:03:03.041+00"]
  - sql: ROLLBACK
