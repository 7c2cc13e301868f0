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
recorded: 2026-12-21T10:26:31.345Z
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
    args: ["a72fbcf0-395c-4d1e-9ce2-b34307c5bb27", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21T11:26:31.615Z"]
    rowsAffected: 1
    clock: {now: "2026-12-21T10:26:31.616Z", elapsed: 271}
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["a72fbcf0-395c-4d1e-9ce2-b34307c5bb27", "2026-12-21T10:26:31.631Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["a72fbcf0-395c-4d1e-9ce2-b34307c5bb27", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21 11:26:31.615+00"]
    clock: {now: "2026-12-21T10:26:31.631Z", elapsed: 287}
  - sql: begin
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["pen"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 2]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status", "created_at") values ($1, $2, $3, $4, $5, $6, default)
    args: ["0e4c18b3-7b06-476a-9e36-4a825b34a827", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "pen", 3, 450, "paid"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [-3, "pen"]
    transaction: 1
    rowsAffected: 1
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["pen"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, -1]
  - sql: rollback
    transaction: 1
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["a72fbcf0-395c-4d1e-9ce2-b34307c5bb27", "2026-12-21T10:26:31.662Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["a72fbcf0-395c-4d1e-9ce2-b34307c5bb27", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21 11:26:31.615+00"]
    clock: {now: "2026-12-21T10:26:31.663Z", elapsed: 318}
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
recorded: 2026-12-21T10:26:31.072Z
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
    args: ["9b340e59-14dd-4be6-8e0a-6c2103e762f2", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21T11:26:31.230Z"]
    rowsAffected: 1
    clock: {now: "2026-12-21T10:26:31.230Z", elapsed: 159}
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["9b340e59-14dd-4be6-8e0a-6c2103e762f2", "2026-12-21T10:26:31.245Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["9b340e59-14dd-4be6-8e0a-6c2103e762f2", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21 11:26:31.23+00"]
    clock: {now: "2026-12-21T10:26:31.246Z", elapsed: 174}
  - sql: begin
    generated: ["2026-12-21 10:26:31.25+00"]
    clock: {now: "2026-12-21T10:26:31.249Z", elapsed: 177}
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status", "created_at") values ($1, $2, $3, $4, $5, $6, default)
    args: ["a146ee52-5313-45a6-8a78-4a09ba330b59", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "mug", 3, 2700, "paid"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [-3, "mug"]
    transaction: 1
    rowsAffected: 1
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 7]
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["a146ee52-5313-45a6-8a78-4a09ba330b59"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["a146ee52-5313-45a6-8a78-4a09ba330b59", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "mug", 3, 2700, "paid", "2026-12-21 10:26:31.25+00"]
  - sql: commit
    transaction: 1
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["9b340e59-14dd-4be6-8e0a-6c2103e762f2", "2026-12-21T10:26:31.296Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["9b340e59-14dd-4be6-8e0a-6c2103e762f2", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21 11:26:31.23+00"]
    clock: {now: "2026-12-21T10:26:31.296Z", elapsed: 225}
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."user_id" = $1 order by "orders"."sku"
    args: ["3b0ec09e-36ef-4cd9-ab45-a899e261a45a"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["a146ee52-5313-45a6-8a78-4a09ba330b59", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "mug", 3, 2700, "paid", "2026-12-21 10:26:31.25+00"]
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
recorded: 2026-12-21T10:26:31.700Z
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
    args: ["bc2e0bbf-139e-43bc-b317-2249ddfa8a47", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21T11:26:31.951Z"]
    rowsAffected: 1
    clock: {now: "2026-12-21T10:26:31.953Z", elapsed: 254}
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["bc2e0bbf-139e-43bc-b317-2249ddfa8a47", "2026-12-21T10:26:31.966Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["bc2e0bbf-139e-43bc-b317-2249ddfa8a47", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21 11:26:31.951+00"]
    clock: {now: "2026-12-21T10:26:31.967Z", elapsed: 267}
  - sql: begin
    generated: ["2026-12-21 10:26:31.97+00"]
    clock: {now: "2026-12-21T10:26:31.969Z", elapsed: 270}
    concurrent: 1
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["bc2e0bbf-139e-43bc-b317-2249ddfa8a47", "2026-12-21T10:26:32.002Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["bc2e0bbf-139e-43bc-b317-2249ddfa8a47", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21 11:26:31.951+00"]
    clock: {now: "2026-12-21T10:26:32.003Z", elapsed: 304}
    concurrent: 8
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
    concurrent: 2
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status", "created_at") values ($1, $2, $3, $4, $5, $6, default)
    args: ["0ac2e1db-17a3-47b3-8a9a-f558a754b5c7", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "mug", 1, 900, "paid"]
    transaction: 1
    rowsAffected: 1
    concurrent: 3
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [-1, "mug"]
    transaction: 1
    rowsAffected: 1
    concurrent: 4
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 9]
    concurrent: 5
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["0ac2e1db-17a3-47b3-8a9a-f558a754b5c7"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["0ac2e1db-17a3-47b3-8a9a-f558a754b5c7", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "mug", 1, 900, "paid", "2026-12-21 10:26:31.97+00"]
    concurrent: 6
  - sql: commit
    transaction: 1
    concurrent: 7
  - sql: begin
    generated: ["2026-12-21 10:26:32.046+00"]
    clock: {now: "2026-12-21T10:26:32.045Z", elapsed: 346}
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["pen"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 2]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status", "created_at") values ($1, $2, $3, $4, $5, $6, default)
    args: ["7711917c-1e68-4cda-901f-21b4dfe67bde", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "pen", 2, 300, "paid"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [-2, "pen"]
    transaction: 1
    rowsAffected: 1
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["pen"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 0]
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["7711917c-1e68-4cda-901f-21b4dfe67bde"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["7711917c-1e68-4cda-901f-21b4dfe67bde", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "pen", 2, 300, "paid", "2026-12-21 10:26:32.046+00"]
  - sql: commit
    transaction: 1
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["bc2e0bbf-139e-43bc-b317-2249ddfa8a47", "2026-12-21T10:26:32.070Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["bc2e0bbf-139e-43bc-b317-2249ddfa8a47", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21 11:26:31.951+00"]
    clock: {now: "2026-12-21T10:26:32.071Z", elapsed: 372}
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."user_id" = $1 order by "orders"."sku"
    args: ["3b0ec09e-36ef-4cd9-ab45-a899e261a45a"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["0ac2e1db-17a3-47b3-8a9a-f558a754b5c7", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "mug", 1, 900, "paid", "2026-12-21 10:26:31.97+00"]
      - ["7711917c-1e68-4cda-901f-21b4dfe67bde", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "pen", 2, 300, "paid", "2026-12-21 10:26:32.046+00"]
---
version: sql-cache/v2
scope: test/drizzle.test.js > refunds > a refund pays the total back and restocks
file: test/drizzle.test.js
recorded: 2026-12-21T10:26:32.083Z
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
    args: ["7c82c421-e5bb-404f-ad1f-e2a376b946c9", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21T11:26:32.324Z"]
    rowsAffected: 1
    clock: {now: "2026-12-21T10:26:32.331Z", elapsed: 249}
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["7c82c421-e5bb-404f-ad1f-e2a376b946c9", "2026-12-21T10:26:32.340Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["7c82c421-e5bb-404f-ad1f-e2a376b946c9", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21 11:26:32.324+00"]
    clock: {now: "2026-12-21T10:26:32.342Z", elapsed: 259}
  - sql: begin
    generated: ["2026-12-21 10:26:32.344+00"]
    clock: {now: "2026-12-21T10:26:32.343Z", elapsed: 261}
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["pen"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 2]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status", "created_at") values ($1, $2, $3, $4, $5, $6, default)
    args: ["6c052e35-a917-40e1-afa5-88b9559bc90f", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "pen", 1, 150, "paid"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [-1, "pen"]
    transaction: 1
    rowsAffected: 1
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["pen"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 1]
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["6c052e35-a917-40e1-afa5-88b9559bc90f"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["6c052e35-a917-40e1-afa5-88b9559bc90f", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "pen", 1, 150, "paid", "2026-12-21 10:26:32.344+00"]
  - sql: commit
    transaction: 1
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["7c82c421-e5bb-404f-ad1f-e2a376b946c9", "2026-12-21T10:26:32.364Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["7c82c421-e5bb-404f-ad1f-e2a376b946c9", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21 11:26:32.324+00"]
    clock: {now: "2026-12-21T10:26:32.365Z", elapsed: 282}
  - sql: begin
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status", "created_at") values ($1, $2, $3, $4, $5, $6, default)
    args: ["cc9cc8a3-fbfa-42ad-9538-f85f471bd680", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "mug", 2, 1800, "paid"]
    transaction: 1
    rowsAffected: 1
    generated: ["2026-12-21 10:26:32.367+00"]
    clock: {now: "2026-12-21T10:26:32.368Z", elapsed: 285}
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [-2, "mug"]
    transaction: 1
    rowsAffected: 1
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 8]
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["cc9cc8a3-fbfa-42ad-9538-f85f471bd680"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["cc9cc8a3-fbfa-42ad-9538-f85f471bd680", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "mug", 2, 1800, "paid", "2026-12-21 10:26:32.367+00"]
  - sql: commit
    transaction: 1
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["7c82c421-e5bb-404f-ad1f-e2a376b946c9", "2026-12-21T10:26:32.376Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["7c82c421-e5bb-404f-ad1f-e2a376b946c9", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21 11:26:32.324+00"]
    clock: {now: "2026-12-21T10:26:32.376Z", elapsed: 294}
  - sql: begin
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["cc9cc8a3-fbfa-42ad-9538-f85f471bd680"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["cc9cc8a3-fbfa-42ad-9538-f85f471bd680", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "mug", 2, 1800, "paid", "2026-12-21 10:26:32.367+00"]
  - sql: insert into "refunds" ("id", "order_id", "amount") values ($1, $2, $3)
    args: ["3efcfe03-c1be-4cef-b11d-9783bf3134df", "cc9cc8a3-fbfa-42ad-9538-f85f471bd680", 1800]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [2, "mug"]
    transaction: 1
    rowsAffected: 1
  - sql: update "orders" set "status" = $1 where "orders"."id" = $2
    args: ["refunded", "cc9cc8a3-fbfa-42ad-9538-f85f471bd680"]
    transaction: 1
    rowsAffected: 1
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["cc9cc8a3-fbfa-42ad-9538-f85f471bd680"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["cc9cc8a3-fbfa-42ad-9538-f85f471bd680", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "mug", 2, 1800, "refunded", "2026-12-21 10:26:32.367+00"]
  - sql: select "id", "order_id", "amount" from "refunds" where "refunds"."order_id" = $1
    args: ["cc9cc8a3-fbfa-42ad-9538-f85f471bd680"]
    transaction: 1
    columns: [id, order_id, amount]
    types: [uuid, uuid, int4]
    rows:
      - ["3efcfe03-c1be-4cef-b11d-9783bf3134df", "cc9cc8a3-fbfa-42ad-9538-f85f471bd680", 1800]
  - sql: commit
    transaction: 1
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["7c82c421-e5bb-404f-ad1f-e2a376b946c9", "2026-12-21T10:26:32.391Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["7c82c421-e5bb-404f-ad1f-e2a376b946c9", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21 11:26:32.324+00"]
    clock: {now: "2026-12-21T10:26:32.391Z", elapsed: 309}
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."user_id" = $1 order by "orders"."sku"
    args: ["3b0ec09e-36ef-4cd9-ab45-a899e261a45a"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["cc9cc8a3-fbfa-42ad-9538-f85f471bd680", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "mug", 2, 1800, "refunded", "2026-12-21 10:26:32.367+00"]
      - ["6c052e35-a917-40e1-afa5-88b9559bc90f", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "pen", 1, 150, "paid", "2026-12-21 10:26:32.344+00"]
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
recorded: 2026-12-21T10:26:32.405Z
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
    args: ["705efc48-476f-4a84-997b-4a0190140ffa", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21T11:26:32.634Z"]
    rowsAffected: 1
    clock: {now: "2026-12-21T10:26:32.634Z", elapsed: 230}
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["705efc48-476f-4a84-997b-4a0190140ffa", "2026-12-21T10:26:32.659Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["705efc48-476f-4a84-997b-4a0190140ffa", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21 11:26:32.634+00"]
    clock: {now: "2026-12-21T10:26:32.659Z", elapsed: 255}
  - sql: begin
    generated: ["2026-12-21 10:26:32.665+00"]
    clock: {now: "2026-12-21T10:26:32.664Z", elapsed: 260}
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status", "created_at") values ($1, $2, $3, $4, $5, $6, default)
    args: ["bdd7d9d6-4761-4580-a21f-93a9ce15f1ca", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "mug", 1, 900, "paid"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [-1, "mug"]
    transaction: 1
    rowsAffected: 1
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 9]
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["bdd7d9d6-4761-4580-a21f-93a9ce15f1ca"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["bdd7d9d6-4761-4580-a21f-93a9ce15f1ca", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "mug", 1, 900, "paid", "2026-12-21 10:26:32.665+00"]
  - sql: commit
    transaction: 1
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["eve@example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["1ed91a38-a822-415f-89f5-e5842bb5b4b4", "eve@example.com", "9134218598dbfb86:68433d7f10db20e2906cac2bd656a119", "2026-12-21T10:26:32.714Z"]
    rowsAffected: 1
    clock: {now: "2026-12-21T10:26:32.715Z", elapsed: 311}
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["eve@example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["1ed91a38-a822-415f-89f5-e5842bb5b4b4", "eve@example.com", "9134218598dbfb86:68433d7f10db20e2906cac2bd656a119", "2026-12-21 10:26:32.714+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["159ed54b-061b-45ae-831a-40d3f9831f31", "1ed91a38-a822-415f-89f5-e5842bb5b4b4", "2026-12-21T11:26:32.746Z"]
    rowsAffected: 1
    clock: {now: "2026-12-21T10:26:32.747Z", elapsed: 343}
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["159ed54b-061b-45ae-831a-40d3f9831f31", "2026-12-21T10:26:32.756Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["159ed54b-061b-45ae-831a-40d3f9831f31", "1ed91a38-a822-415f-89f5-e5842bb5b4b4", "2026-12-21 11:26:32.746+00"]
    clock: {now: "2026-12-21T10:26:32.764Z", elapsed: 359}
  - sql: begin
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["bdd7d9d6-4761-4580-a21f-93a9ce15f1ca"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["bdd7d9d6-4761-4580-a21f-93a9ce15f1ca", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "mug", 1, 900, "paid", "2026-12-21 10:26:32.665+00"]
  - sql: rollback
    transaction: 1
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["705efc48-476f-4a84-997b-4a0190140ffa", "2026-12-21T10:26:32.784Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["705efc48-476f-4a84-997b-4a0190140ffa", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21 11:26:32.634+00"]
    clock: {now: "2026-12-21T10:26:32.789Z", elapsed: 385}
  - sql: begin
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["bdd7d9d6-4761-4580-a21f-93a9ce15f1ca"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["bdd7d9d6-4761-4580-a21f-93a9ce15f1ca", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "mug", 1, 900, "paid", "2026-12-21 10:26:32.665+00"]
  - sql: insert into "refunds" ("id", "order_id", "amount") values ($1, $2, $3)
    args: ["2eb5e938-8d0e-4a54-8d65-1280ef1cfe66", "bdd7d9d6-4761-4580-a21f-93a9ce15f1ca", 900]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [1, "mug"]
    transaction: 1
    rowsAffected: 1
  - sql: update "orders" set "status" = $1 where "orders"."id" = $2
    args: ["refunded", "bdd7d9d6-4761-4580-a21f-93a9ce15f1ca"]
    transaction: 1
    rowsAffected: 1
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["bdd7d9d6-4761-4580-a21f-93a9ce15f1ca"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["bdd7d9d6-4761-4580-a21f-93a9ce15f1ca", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "mug", 1, 900, "refunded", "2026-12-21 10:26:32.665+00"]
  - sql: select "id", "order_id", "amount" from "refunds" where "refunds"."order_id" = $1
    args: ["bdd7d9d6-4761-4580-a21f-93a9ce15f1ca"]
    transaction: 1
    columns: [id, order_id, amount]
    types: [uuid, uuid, int4]
    rows:
      - ["2eb5e938-8d0e-4a54-8d65-1280ef1cfe66", "bdd7d9d6-4761-4580-a21f-93a9ce15f1ca", 900]
  - sql: commit
    transaction: 1
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["705efc48-476f-4a84-997b-4a0190140ffa", "2026-12-21T10:26:32.925Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["705efc48-476f-4a84-997b-4a0190140ffa", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "2026-12-21 11:26:32.634+00"]
    clock: {now: "2026-12-21T10:26:32.926Z", elapsed: 522}
  - sql: begin
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["bdd7d9d6-4761-4580-a21f-93a9ce15f1ca"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["bdd7d9d6-4761-4580-a21f-93a9ce15f1ca", "3b0ec09e-36ef-4cd9-ab45-a899e261a45a", "mug", 1, 900, "refunded", "2026-12-21 10:26:32.665+00"]
  - sql: rollback
    transaction: 1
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
recorded: 2026-12-21T15:44:58.831Z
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
    args: [{$time: "2026-12-21T16:44:58.891Z", sent: "2026-12-21T16:44:58.891+00:00"}, "1fe202a6-912d-4bff-b94b-e336222c0d58", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae"]
    rowsAffected: 1
    clock: {now: "2026-12-21T15:44:58.892Z", elapsed: 62}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["1fe202a6-912d-4bff-b94b-e336222c0d58", {$time: "2026-12-21T15:44:58.897Z", sent: "2026-12-21T15:44:58.897+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["1fe202a6-912d-4bff-b94b-e336222c0d58", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "2026-12-21 16:44:58.891+00"]
    clock: {now: "2026-12-21T15:44:58.898Z", elapsed: 67}
  - sql: BEGIN;
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 2]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["0527f654-3d6e-4ac5-acac-54ae273344c2", 3, "pen", "paid", 450, "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [3, "pen"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, -1]
  - sql: ROLLBACK
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["1fe202a6-912d-4bff-b94b-e336222c0d58", {$time: "2026-12-21T15:44:58.908Z", sent: "2026-12-21T15:44:58.908+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["1fe202a6-912d-4bff-b94b-e336222c0d58", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "2026-12-21 16:44:58.891+00"]
    clock: {now: "2026-12-21T15:44:58.909Z", elapsed: 78}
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
recorded: 2026-12-21T15:44:58.716Z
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
    args: [{$time: "2026-12-21T16:44:58.780Z", sent: "2026-12-21T16:44:58.780+00:00"}, "1fab2caf-62b3-4a92-bfc1-0b785f301ca0", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae"]
    rowsAffected: 1
    clock: {now: "2026-12-21T15:44:58.781Z", elapsed: 65}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["1fab2caf-62b3-4a92-bfc1-0b785f301ca0", {$time: "2026-12-21T15:44:58.787Z", sent: "2026-12-21T15:44:58.787+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["1fab2caf-62b3-4a92-bfc1-0b785f301ca0", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "2026-12-21 16:44:58.78+00"]
    clock: {now: "2026-12-21T15:44:58.788Z", elapsed: 72}
  - sql: BEGIN;
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["b3c5b65f-fdc9-4617-99d8-c263b7b144cc", 3, "mug", "paid", 2700, "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae"]
    transaction: 1
    rowsAffected: 1
    generated: ["2026-12-21 15:44:58.792+00"]
    clock: {now: "2026-12-21T15:44:58.794Z", elapsed: 79}
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [3, "mug"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 7]
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["b3c5b65f-fdc9-4617-99d8-c263b7b144cc", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["b3c5b65f-fdc9-4617-99d8-c263b7b144cc", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "mug", 3, 2700, "paid", "2026-12-21 15:44:58.792+00"]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["1fab2caf-62b3-4a92-bfc1-0b785f301ca0", {$time: "2026-12-21T15:44:58.805Z", sent: "2026-12-21T15:44:58.805+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["1fab2caf-62b3-4a92-bfc1-0b785f301ca0", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "2026-12-21 16:44:58.78+00"]
    clock: {now: "2026-12-21T15:44:58.806Z", elapsed: 90}
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["b3c5b65f-fdc9-4617-99d8-c263b7b144cc", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "mug", 3, 2700, "paid", "2026-12-21 15:44:58.792+00"]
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
recorded: 2026-12-21T15:44:58.922Z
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
    args: [{$time: "2026-12-21T16:44:58.980Z", sent: "2026-12-21T16:44:58.980+00:00"}, "adf1e9bc-eae2-48a3-a1bd-f1a01be6133e", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae"]
    rowsAffected: 1
    clock: {now: "2026-12-21T15:44:58.981Z", elapsed: 59}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["adf1e9bc-eae2-48a3-a1bd-f1a01be6133e", {$time: "2026-12-21T15:44:58.986Z", sent: "2026-12-21T15:44:58.986+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["adf1e9bc-eae2-48a3-a1bd-f1a01be6133e", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "2026-12-21 16:44:58.98+00"]
    clock: {now: "2026-12-21T15:44:58.986Z", elapsed: 64}
  - sql: BEGIN;
    concurrent: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["adf1e9bc-eae2-48a3-a1bd-f1a01be6133e", {$time: "2026-12-21T15:44:58.989Z", sent: "2026-12-21T15:44:58.989+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["adf1e9bc-eae2-48a3-a1bd-f1a01be6133e", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "2026-12-21 16:44:58.98+00"]
    clock: {now: "2026-12-21T15:44:58.990Z", elapsed: 68}
    concurrent: 7
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
    concurrent: 2
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["49873ebf-48fe-4973-9d63-cf2dea984ca5", 1, "mug", "paid", 900, "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae"]
    transaction: 1
    rowsAffected: 1
    concurrent: 3
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [1, "mug"]
    transaction: 1
    rowsAffected: 1
    concurrent: 4
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 9]
    concurrent: 5
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["49873ebf-48fe-4973-9d63-cf2dea984ca5", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["49873ebf-48fe-4973-9d63-cf2dea984ca5", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "mug", 1, 900, "paid", "2026-12-21 15:44:58.989+00"]
    concurrent: 6
  - sql: COMMIT;
    transaction: 1
    concurrent: 8
  - sql: BEGIN;
    concurrent: 9
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 2]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["737cf4a5-dcf5-4c3c-bb78-426d706fad1d", 2, "pen", "paid", 300, "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [2, "pen"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 0]
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["737cf4a5-dcf5-4c3c-bb78-426d706fad1d", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["737cf4a5-dcf5-4c3c-bb78-426d706fad1d", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "pen", 2, 300, "paid", "2026-12-21 15:44:59+00"]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["adf1e9bc-eae2-48a3-a1bd-f1a01be6133e", {$time: "2026-12-21T15:44:59.010Z", sent: "2026-12-21T15:44:59.010+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["adf1e9bc-eae2-48a3-a1bd-f1a01be6133e", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "2026-12-21 16:44:58.98+00"]
    clock: {now: "2026-12-21T15:44:59.011Z", elapsed: 89}
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["49873ebf-48fe-4973-9d63-cf2dea984ca5", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "mug", 1, 900, "paid", "2026-12-21 15:44:58.989+00"]
      - ["737cf4a5-dcf5-4c3c-bb78-426d706fad1d", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "pen", 2, 300, "paid", "2026-12-21 15:44:59+00"]
---
version: sql-cache/v2
scope: test/knex.jest.js > refunds > a refund pays the total back and restocks
file: test/knex.jest.js
recorded: 2026-12-21T15:44:59.028Z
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
    args: [{$time: "2026-12-21T16:44:59.083Z", sent: "2026-12-21T16:44:59.083+00:00"}, "ac236fba-4752-4a70-bf9d-0b23b2f07209", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae"]
    rowsAffected: 1
    clock: {now: "2026-12-21T15:44:59.083Z", elapsed: 56}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["ac236fba-4752-4a70-bf9d-0b23b2f07209", {$time: "2026-12-21T15:44:59.089Z", sent: "2026-12-21T15:44:59.089+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["ac236fba-4752-4a70-bf9d-0b23b2f07209", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "2026-12-21 16:44:59.083+00"]
    clock: {now: "2026-12-21T15:44:59.089Z", elapsed: 62}
  - sql: BEGIN;
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 2]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["6f32142c-8bb2-4be9-a0d7-736ec38ef2ea", 1, "pen", "paid", 150, "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae"]
    transaction: 1
    rowsAffected: 1
    generated: ["2026-12-21 15:44:59.092+00"]
    clock: {now: "2026-12-21T15:44:59.093Z", elapsed: 66}
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [1, "pen"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 1]
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["6f32142c-8bb2-4be9-a0d7-736ec38ef2ea", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["6f32142c-8bb2-4be9-a0d7-736ec38ef2ea", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "pen", 1, 150, "paid", "2026-12-21 15:44:59.092+00"]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["ac236fba-4752-4a70-bf9d-0b23b2f07209", {$time: "2026-12-21T15:44:59.101Z", sent: "2026-12-21T15:44:59.101+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["ac236fba-4752-4a70-bf9d-0b23b2f07209", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "2026-12-21 16:44:59.083+00"]
    clock: {now: "2026-12-21T15:44:59.102Z", elapsed: 75}
  - sql: BEGIN;
    generated: ["2026-12-21 15:44:59.104+00"]
    clock: {now: "2026-12-21T15:44:59.103Z", elapsed: 76}
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["06b54726-68ed-42db-bea4-06a29bc63dbe", 2, "mug", "paid", 1800, "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [2, "mug"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 8]
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["06b54726-68ed-42db-bea4-06a29bc63dbe", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["06b54726-68ed-42db-bea4-06a29bc63dbe", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "mug", 2, 1800, "paid", "2026-12-21 15:44:59.104+00"]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["ac236fba-4752-4a70-bf9d-0b23b2f07209", {$time: "2026-12-21T15:44:59.114Z", sent: "2026-12-21T15:44:59.114+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["ac236fba-4752-4a70-bf9d-0b23b2f07209", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "2026-12-21 16:44:59.083+00"]
    clock: {now: "2026-12-21T15:44:59.114Z", elapsed: 87}
  - sql: BEGIN;
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["06b54726-68ed-42db-bea4-06a29bc63dbe", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["06b54726-68ed-42db-bea4-06a29bc63dbe", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "mug", 2, 1800, "paid", "2026-12-21 15:44:59.104+00"]
  - sql: insert into "refunds" ("amount", "id", "order_id") values ($1, $2, $3)
    args: [1800, "03b9006f-50db-4f64-9cb3-cb9eb7841728", "06b54726-68ed-42db-bea4-06a29bc63dbe"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [2, "mug"]
    transaction: 1
    rowsAffected: 1
  - sql: update "orders" set "status" = $1 where "id" = $2
    args: ["refunded", "06b54726-68ed-42db-bea4-06a29bc63dbe"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["06b54726-68ed-42db-bea4-06a29bc63dbe", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["06b54726-68ed-42db-bea4-06a29bc63dbe", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "mug", 2, 1800, "refunded", "2026-12-21 15:44:59.104+00"]
  - sql: select * from "refunds" where "order_id" = $1
    args: ["06b54726-68ed-42db-bea4-06a29bc63dbe"]
    transaction: 1
    columns: [id, order_id, amount]
    types: [uuid, uuid, int4]
    rows:
      - ["03b9006f-50db-4f64-9cb3-cb9eb7841728", "06b54726-68ed-42db-bea4-06a29bc63dbe", 1800]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["ac236fba-4752-4a70-bf9d-0b23b2f07209", {$time: "2026-12-21T15:44:59.127Z", sent: "2026-12-21T15:44:59.127+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["ac236fba-4752-4a70-bf9d-0b23b2f07209", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "2026-12-21 16:44:59.083+00"]
    clock: {now: "2026-12-21T15:44:59.128Z", elapsed: 101}
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["06b54726-68ed-42db-bea4-06a29bc63dbe", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "mug", 2, 1800, "refunded", "2026-12-21 15:44:59.104+00"]
      - ["6f32142c-8bb2-4be9-a0d7-736ec38ef2ea", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "pen", 1, 150, "paid", "2026-12-21 15:44:59.092+00"]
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
recorded: 2026-12-21T15:44:59.141Z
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
    args: [{$time: "2026-12-21T16:44:59.198Z", sent: "2026-12-21T16:44:59.198+00:00"}, "14765a05-29a7-40b1-b1b3-c093224b0588", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae"]
    rowsAffected: 1
    clock: {now: "2026-12-21T15:44:59.198Z", elapsed: 58}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["14765a05-29a7-40b1-b1b3-c093224b0588", {$time: "2026-12-21T15:44:59.203Z", sent: "2026-12-21T15:44:59.203+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["14765a05-29a7-40b1-b1b3-c093224b0588", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "2026-12-21 16:44:59.198+00"]
    clock: {now: "2026-12-21T15:44:59.204Z", elapsed: 64}
  - sql: BEGIN;
    generated: ["2026-12-21 15:44:59.206+00"]
    clock: {now: "2026-12-21T15:44:59.206Z", elapsed: 66}
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["43512e06-ecd7-40ec-91d5-0688195312e4", 1, "mug", "paid", 900, "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [1, "mug"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 9]
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["43512e06-ecd7-40ec-91d5-0688195312e4", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["43512e06-ecd7-40ec-91d5-0688195312e4", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "mug", 1, 900, "paid", "2026-12-21 15:44:59.206+00"]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["eve@example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-21T15:44:59.219Z", sent: "2026-12-21T15:44:59.219+00:00"}, "eve@example.com", "76d987f9-48b0-4fd6-b6ef-baffe93d88b5", "71b765bc29f3269e:a08ab40a20f08e373b28459eec4741fb"]
    rowsAffected: 1
    clock: {now: "2026-12-21T15:44:59.219Z", elapsed: 79}
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["eve@example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["76d987f9-48b0-4fd6-b6ef-baffe93d88b5", "eve@example.com", "71b765bc29f3269e:a08ab40a20f08e373b28459eec4741fb", "2026-12-21 15:44:59.219+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-21T16:44:59.225Z", sent: "2026-12-21T16:44:59.225+00:00"}, "2305c7d4-cc48-4582-92e9-13d6971aa41f", "76d987f9-48b0-4fd6-b6ef-baffe93d88b5"]
    rowsAffected: 1
    clock: {now: "2026-12-21T15:44:59.225Z", elapsed: 85}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["2305c7d4-cc48-4582-92e9-13d6971aa41f", {$time: "2026-12-21T15:44:59.228Z", sent: "2026-12-21T15:44:59.228+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["2305c7d4-cc48-4582-92e9-13d6971aa41f", "76d987f9-48b0-4fd6-b6ef-baffe93d88b5", "2026-12-21 16:44:59.225+00"]
    clock: {now: "2026-12-21T15:44:59.228Z", elapsed: 88}
  - sql: BEGIN;
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["43512e06-ecd7-40ec-91d5-0688195312e4", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["43512e06-ecd7-40ec-91d5-0688195312e4", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "mug", 1, 900, "paid", "2026-12-21 15:44:59.206+00"]
  - sql: ROLLBACK
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["14765a05-29a7-40b1-b1b3-c093224b0588", {$time: "2026-12-21T15:44:59.236Z", sent: "2026-12-21T15:44:59.236+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["14765a05-29a7-40b1-b1b3-c093224b0588", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "2026-12-21 16:44:59.198+00"]
    clock: {now: "2026-12-21T15:44:59.236Z", elapsed: 96}
  - sql: BEGIN;
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["43512e06-ecd7-40ec-91d5-0688195312e4", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["43512e06-ecd7-40ec-91d5-0688195312e4", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "mug", 1, 900, "paid", "2026-12-21 15:44:59.206+00"]
  - sql: insert into "refunds" ("amount", "id", "order_id") values ($1, $2, $3)
    args: [900, "b463dd75-013e-4cf7-9fd6-3a1c938f37b8", "43512e06-ecd7-40ec-91d5-0688195312e4"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [1, "mug"]
    transaction: 1
    rowsAffected: 1
  - sql: update "orders" set "status" = $1 where "id" = $2
    args: ["refunded", "43512e06-ecd7-40ec-91d5-0688195312e4"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["43512e06-ecd7-40ec-91d5-0688195312e4", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["43512e06-ecd7-40ec-91d5-0688195312e4", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "mug", 1, 900, "refunded", "2026-12-21 15:44:59.206+00"]
  - sql: select * from "refunds" where "order_id" = $1
    args: ["43512e06-ecd7-40ec-91d5-0688195312e4"]
    transaction: 1
    columns: [id, order_id, amount]
    types: [uuid, uuid, int4]
    rows:
      - ["b463dd75-013e-4cf7-9fd6-3a1c938f37b8", "43512e06-ecd7-40ec-91d5-0688195312e4", 900]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["14765a05-29a7-40b1-b1b3-c093224b0588", {$time: "2026-12-21T15:44:59.248Z", sent: "2026-12-21T15:44:59.248+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["14765a05-29a7-40b1-b1b3-c093224b0588", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "2026-12-21 16:44:59.198+00"]
    clock: {now: "2026-12-21T15:44:59.249Z", elapsed: 108}
  - sql: BEGIN;
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["43512e06-ecd7-40ec-91d5-0688195312e4", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["43512e06-ecd7-40ec-91d5-0688195312e4", "f7cb57cb-f1df-4cc9-bf99-d11eb6ff72ae", "mug", 1, 900, "refunded", "2026-12-21 15:44:59.206+00"]
  - sql: ROLLBACK
    transaction: 1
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
recorded: 2026-12-21T10:26:37.805Z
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
    args: [{$time: "2026-12-21T11:26:37.948Z", sent: "2026-12-21T11:26:37.948+00:00"}, "19c459c3-da31-4f15-a9ba-f46ea03a3e00", "9f244663-aed5-4703-9251-ee68a5223506"]
    rowsAffected: 1
    clock: {now: "2026-12-21T10:26:37.949Z", elapsed: 144}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["19c459c3-da31-4f15-a9ba-f46ea03a3e00", {$time: "2026-12-21T10:26:37.959Z", sent: "2026-12-21T10:26:37.959+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["19c459c3-da31-4f15-a9ba-f46ea03a3e00", "9f244663-aed5-4703-9251-ee68a5223506", "2026-12-21 11:26:37.948+00"]
    clock: {now: "2026-12-21T10:26:37.960Z", elapsed: 155}
  - sql: BEGIN;
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 2]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["c1321ce2-fb86-4381-8bd3-37974c222db7", 3, "pen", "paid", 450, "9f244663-aed5-4703-9251-ee68a5223506"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [3, "pen"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, -1]
  - sql: ROLLBACK
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["19c459c3-da31-4f15-a9ba-f46ea03a3e00", {$time: "2026-12-21T10:26:37.974Z", sent: "2026-12-21T10:26:37.974+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["19c459c3-da31-4f15-a9ba-f46ea03a3e00", "9f244663-aed5-4703-9251-ee68a5223506", "2026-12-21 11:26:37.948+00"]
    clock: {now: "2026-12-21T10:26:37.974Z", elapsed: 170}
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
recorded: 2026-12-21T10:26:37.500Z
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
    args: [{$time: "2026-12-21T11:26:37.715Z", sent: "2026-12-21T11:26:37.715+00:00"}, "aedccb14-e9cd-41e7-8579-c28908bc213e", "9f244663-aed5-4703-9251-ee68a5223506"]
    rowsAffected: 1
    clock: {now: "2026-12-21T10:26:37.715Z", elapsed: 216}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["aedccb14-e9cd-41e7-8579-c28908bc213e", {$time: "2026-12-21T10:26:37.728Z", sent: "2026-12-21T10:26:37.728+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["aedccb14-e9cd-41e7-8579-c28908bc213e", "9f244663-aed5-4703-9251-ee68a5223506", "2026-12-21 11:26:37.715+00"]
    clock: {now: "2026-12-21T10:26:37.728Z", elapsed: 229}
  - sql: BEGIN;
    generated: ["2026-12-21 10:26:37.731+00"]
    clock: {now: "2026-12-21T10:26:37.731Z", elapsed: 231}
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["8e1efe69-7c6b-4260-87b5-3090ac2b89b2", 3, "mug", "paid", 2700, "9f244663-aed5-4703-9251-ee68a5223506"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [3, "mug"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 7]
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["8e1efe69-7c6b-4260-87b5-3090ac2b89b2", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["8e1efe69-7c6b-4260-87b5-3090ac2b89b2", "9f244663-aed5-4703-9251-ee68a5223506", "mug", 3, 2700, "paid", "2026-12-21 10:26:37.731+00"]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["aedccb14-e9cd-41e7-8579-c28908bc213e", {$time: "2026-12-21T10:26:37.761Z", sent: "2026-12-21T10:26:37.761+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["aedccb14-e9cd-41e7-8579-c28908bc213e", "9f244663-aed5-4703-9251-ee68a5223506", "2026-12-21 11:26:37.715+00"]
    clock: {now: "2026-12-21T10:26:37.761Z", elapsed: 262}
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["9f244663-aed5-4703-9251-ee68a5223506"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["8e1efe69-7c6b-4260-87b5-3090ac2b89b2", "9f244663-aed5-4703-9251-ee68a5223506", "mug", 3, 2700, "paid", "2026-12-21 10:26:37.731+00"]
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
recorded: 2026-12-21T10:26:37.990Z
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
    args: [{$time: "2026-12-21T11:26:38.130Z", sent: "2026-12-21T11:26:38.130+00:00"}, "811a6b02-9d28-404a-bfbc-b7da0d391115", "9f244663-aed5-4703-9251-ee68a5223506"]
    rowsAffected: 1
    clock: {now: "2026-12-21T10:26:38.130Z", elapsed: 141}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["811a6b02-9d28-404a-bfbc-b7da0d391115", {$time: "2026-12-21T10:26:38.151Z", sent: "2026-12-21T10:26:38.151+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["811a6b02-9d28-404a-bfbc-b7da0d391115", "9f244663-aed5-4703-9251-ee68a5223506", "2026-12-21 11:26:38.13+00"]
    clock: {now: "2026-12-21T10:26:38.152Z", elapsed: 162}
  - sql: BEGIN;
    generated: ["2026-12-21 10:26:38.161+00"]
    clock: {now: "2026-12-21T10:26:38.159Z", elapsed: 170}
    concurrent: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["811a6b02-9d28-404a-bfbc-b7da0d391115", {$time: "2026-12-21T10:26:38.160Z", sent: "2026-12-21T10:26:38.160+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["811a6b02-9d28-404a-bfbc-b7da0d391115", "9f244663-aed5-4703-9251-ee68a5223506", "2026-12-21 11:26:38.13+00"]
    clock: {now: "2026-12-21T10:26:38.161Z", elapsed: 172}
    concurrent: 8
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
    concurrent: 2
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["4b137f5e-29f4-4aa1-8f4a-63eaad50e7da", 1, "mug", "paid", 900, "9f244663-aed5-4703-9251-ee68a5223506"]
    transaction: 1
    rowsAffected: 1
    concurrent: 3
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [1, "mug"]
    transaction: 1
    rowsAffected: 1
    concurrent: 4
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 9]
    concurrent: 5
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["4b137f5e-29f4-4aa1-8f4a-63eaad50e7da", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["4b137f5e-29f4-4aa1-8f4a-63eaad50e7da", "9f244663-aed5-4703-9251-ee68a5223506", "mug", 1, 900, "paid", "2026-12-21 10:26:38.161+00"]
    concurrent: 6
  - sql: COMMIT;
    transaction: 1
    concurrent: 7
  - sql: BEGIN;
    generated: ["2026-12-21 10:26:38.203+00"]
    clock: {now: "2026-12-21T10:26:38.201Z", elapsed: 212}
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 2]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["159920c6-3f81-4ad0-b80b-3777b89f71c9", 2, "pen", "paid", 300, "9f244663-aed5-4703-9251-ee68a5223506"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [2, "pen"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 0]
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["159920c6-3f81-4ad0-b80b-3777b89f71c9", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["159920c6-3f81-4ad0-b80b-3777b89f71c9", "9f244663-aed5-4703-9251-ee68a5223506", "pen", 2, 300, "paid", "2026-12-21 10:26:38.203+00"]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["811a6b02-9d28-404a-bfbc-b7da0d391115", {$time: "2026-12-21T10:26:38.218Z", sent: "2026-12-21T10:26:38.218+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["811a6b02-9d28-404a-bfbc-b7da0d391115", "9f244663-aed5-4703-9251-ee68a5223506", "2026-12-21 11:26:38.13+00"]
    clock: {now: "2026-12-21T10:26:38.219Z", elapsed: 229}
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["9f244663-aed5-4703-9251-ee68a5223506"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["4b137f5e-29f4-4aa1-8f4a-63eaad50e7da", "9f244663-aed5-4703-9251-ee68a5223506", "mug", 1, 900, "paid", "2026-12-21 10:26:38.161+00"]
      - ["159920c6-3f81-4ad0-b80b-3777b89f71c9", "9f244663-aed5-4703-9251-ee68a5223506", "pen", 2, 300, "paid", "2026-12-21 10:26:38.203+00"]
---
version: sql-cache/v2
scope: test/knex.test.js > refunds > a refund pays the total back and restocks
file: test/knex.test.js
recorded: 2026-12-21T10:26:38.234Z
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
    args: [{$time: "2026-12-21T11:26:38.385Z", sent: "2026-12-21T11:26:38.385+00:00"}, "95237056-8dbc-4f64-baac-96f63f3d0cb9", "9f244663-aed5-4703-9251-ee68a5223506"]
    rowsAffected: 1
    clock: {now: "2026-12-21T10:26:38.386Z", elapsed: 152}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["95237056-8dbc-4f64-baac-96f63f3d0cb9", {$time: "2026-12-21T10:26:38.395Z", sent: "2026-12-21T10:26:38.395+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["95237056-8dbc-4f64-baac-96f63f3d0cb9", "9f244663-aed5-4703-9251-ee68a5223506", "2026-12-21 11:26:38.385+00"]
    clock: {now: "2026-12-21T10:26:38.395Z", elapsed: 161}
  - sql: BEGIN;
    generated: ["2026-12-21 10:26:38.401+00"]
    clock: {now: "2026-12-21T10:26:38.398Z", elapsed: 165}
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 2]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["a6c30947-4801-40e9-b7ee-ff05a9e59835", 1, "pen", "paid", 150, "9f244663-aed5-4703-9251-ee68a5223506"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [1, "pen"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 1]
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["a6c30947-4801-40e9-b7ee-ff05a9e59835", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["a6c30947-4801-40e9-b7ee-ff05a9e59835", "9f244663-aed5-4703-9251-ee68a5223506", "pen", 1, 150, "paid", "2026-12-21 10:26:38.401+00"]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["95237056-8dbc-4f64-baac-96f63f3d0cb9", {$time: "2026-12-21T10:26:38.419Z", sent: "2026-12-21T10:26:38.419+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["95237056-8dbc-4f64-baac-96f63f3d0cb9", "9f244663-aed5-4703-9251-ee68a5223506", "2026-12-21 11:26:38.385+00"]
    clock: {now: "2026-12-21T10:26:38.419Z", elapsed: 186}
  - sql: BEGIN;
    generated: ["2026-12-21 10:26:38.425+00"]
    clock: {now: "2026-12-21T10:26:38.423Z", elapsed: 189}
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["0d93ccfd-82c8-4586-a67f-64ecef94029f", 2, "mug", "paid", 1800, "9f244663-aed5-4703-9251-ee68a5223506"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [2, "mug"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 8]
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["0d93ccfd-82c8-4586-a67f-64ecef94029f", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["0d93ccfd-82c8-4586-a67f-64ecef94029f", "9f244663-aed5-4703-9251-ee68a5223506", "mug", 2, 1800, "paid", "2026-12-21 10:26:38.425+00"]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["95237056-8dbc-4f64-baac-96f63f3d0cb9", {$time: "2026-12-21T10:26:38.443Z", sent: "2026-12-21T10:26:38.443+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["95237056-8dbc-4f64-baac-96f63f3d0cb9", "9f244663-aed5-4703-9251-ee68a5223506", "2026-12-21 11:26:38.385+00"]
    clock: {now: "2026-12-21T10:26:38.443Z", elapsed: 210}
  - sql: BEGIN;
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["0d93ccfd-82c8-4586-a67f-64ecef94029f", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["0d93ccfd-82c8-4586-a67f-64ecef94029f", "9f244663-aed5-4703-9251-ee68a5223506", "mug", 2, 1800, "paid", "2026-12-21 10:26:38.425+00"]
  - sql: insert into "refunds" ("amount", "id", "order_id") values ($1, $2, $3)
    args: [1800, "9b38ac2b-b6b1-4cbc-bf0b-3cd918a35ea4", "0d93ccfd-82c8-4586-a67f-64ecef94029f"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [2, "mug"]
    transaction: 1
    rowsAffected: 1
  - sql: update "orders" set "status" = $1 where "id" = $2
    args: ["refunded", "0d93ccfd-82c8-4586-a67f-64ecef94029f"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["0d93ccfd-82c8-4586-a67f-64ecef94029f", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["0d93ccfd-82c8-4586-a67f-64ecef94029f", "9f244663-aed5-4703-9251-ee68a5223506", "mug", 2, 1800, "refunded", "2026-12-21 10:26:38.425+00"]
  - sql: select * from "refunds" where "order_id" = $1
    args: ["0d93ccfd-82c8-4586-a67f-64ecef94029f"]
    transaction: 1
    columns: [id, order_id, amount]
    types: [uuid, uuid, int4]
    rows:
      - ["9b38ac2b-b6b1-4cbc-bf0b-3cd918a35ea4", "0d93ccfd-82c8-4586-a67f-64ecef94029f", 1800]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["95237056-8dbc-4f64-baac-96f63f3d0cb9", {$time: "2026-12-21T10:26:38.508Z", sent: "2026-12-21T10:26:38.508+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["95237056-8dbc-4f64-baac-96f63f3d0cb9", "9f244663-aed5-4703-9251-ee68a5223506", "2026-12-21 11:26:38.385+00"]
    clock: {now: "2026-12-21T10:26:38.508Z", elapsed: 274}
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["9f244663-aed5-4703-9251-ee68a5223506"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["0d93ccfd-82c8-4586-a67f-64ecef94029f", "9f244663-aed5-4703-9251-ee68a5223506", "mug", 2, 1800, "refunded", "2026-12-21 10:26:38.425+00"]
      - ["a6c30947-4801-40e9-b7ee-ff05a9e59835", "9f244663-aed5-4703-9251-ee68a5223506", "pen", 1, 150, "paid", "2026-12-21 10:26:38.401+00"]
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
recorded: 2026-12-21T10:26:38.533Z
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
    args: [{$time: "2026-12-21T11:26:38.661Z", sent: "2026-12-21T11:26:38.661+00:00"}, "51034eb4-fef2-4b59-b2eb-1b00e78578f1", "9f244663-aed5-4703-9251-ee68a5223506"]
    rowsAffected: 1
    clock: {now: "2026-12-21T10:26:38.661Z", elapsed: 129}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["51034eb4-fef2-4b59-b2eb-1b00e78578f1", {$time: "2026-12-21T10:26:38.668Z", sent: "2026-12-21T10:26:38.668+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["51034eb4-fef2-4b59-b2eb-1b00e78578f1", "9f244663-aed5-4703-9251-ee68a5223506", "2026-12-21 11:26:38.661+00"]
    clock: {now: "2026-12-21T10:26:38.668Z", elapsed: 136}
  - sql: BEGIN;
    generated: ["2026-12-21 10:26:38.671+00"]
    clock: {now: "2026-12-21T10:26:38.670Z", elapsed: 138}
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["bb7bb441-6a67-4786-b958-39c900e3270a", 1, "mug", "paid", 900, "9f244663-aed5-4703-9251-ee68a5223506"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [1, "mug"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 9]
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["bb7bb441-6a67-4786-b958-39c900e3270a", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["bb7bb441-6a67-4786-b958-39c900e3270a", "9f244663-aed5-4703-9251-ee68a5223506", "mug", 1, 900, "paid", "2026-12-21 10:26:38.671+00"]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["eve@example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-21T10:26:38.699Z", sent: "2026-12-21T10:26:38.699+00:00"}, "eve@example.com", "a698139f-f042-4be4-93ac-3dfc89a033a4", "24e830c0289828d5:c70f5ac8337f057340b6f4d399c67e14"]
    rowsAffected: 1
    clock: {now: "2026-12-21T10:26:38.700Z", elapsed: 168}
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["eve@example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["a698139f-f042-4be4-93ac-3dfc89a033a4", "eve@example.com", "24e830c0289828d5:c70f5ac8337f057340b6f4d399c67e14", "2026-12-21 10:26:38.699+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-21T11:26:38.710Z", sent: "2026-12-21T11:26:38.710+00:00"}, "751a7108-b8d2-434b-86f8-33a37ba93b71", "a698139f-f042-4be4-93ac-3dfc89a033a4"]
    rowsAffected: 1
    clock: {now: "2026-12-21T10:26:38.710Z", elapsed: 178}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["751a7108-b8d2-434b-86f8-33a37ba93b71", {$time: "2026-12-21T10:26:38.717Z", sent: "2026-12-21T10:26:38.717+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["751a7108-b8d2-434b-86f8-33a37ba93b71", "a698139f-f042-4be4-93ac-3dfc89a033a4", "2026-12-21 11:26:38.71+00"]
    clock: {now: "2026-12-21T10:26:38.718Z", elapsed: 186}
  - sql: BEGIN;
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["bb7bb441-6a67-4786-b958-39c900e3270a", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["bb7bb441-6a67-4786-b958-39c900e3270a", "9f244663-aed5-4703-9251-ee68a5223506", "mug", 1, 900, "paid", "2026-12-21 10:26:38.671+00"]
  - sql: ROLLBACK
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["51034eb4-fef2-4b59-b2eb-1b00e78578f1", {$time: "2026-12-21T10:26:38.727Z", sent: "2026-12-21T10:26:38.727+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["51034eb4-fef2-4b59-b2eb-1b00e78578f1", "9f244663-aed5-4703-9251-ee68a5223506", "2026-12-21 11:26:38.661+00"]
    clock: {now: "2026-12-21T10:26:38.728Z", elapsed: 195}
  - sql: BEGIN;
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["bb7bb441-6a67-4786-b958-39c900e3270a", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["bb7bb441-6a67-4786-b958-39c900e3270a", "9f244663-aed5-4703-9251-ee68a5223506", "mug", 1, 900, "paid", "2026-12-21 10:26:38.671+00"]
  - sql: insert into "refunds" ("amount", "id", "order_id") values ($1, $2, $3)
    args: [900, "c124fba0-4dc4-4868-96bb-429ca4a6364c", "bb7bb441-6a67-4786-b958-39c900e3270a"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [1, "mug"]
    transaction: 1
    rowsAffected: 1
  - sql: update "orders" set "status" = $1 where "id" = $2
    args: ["refunded", "bb7bb441-6a67-4786-b958-39c900e3270a"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["bb7bb441-6a67-4786-b958-39c900e3270a", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["bb7bb441-6a67-4786-b958-39c900e3270a", "9f244663-aed5-4703-9251-ee68a5223506", "mug", 1, 900, "refunded", "2026-12-21 10:26:38.671+00"]
  - sql: select * from "refunds" where "order_id" = $1
    args: ["bb7bb441-6a67-4786-b958-39c900e3270a"]
    transaction: 1
    columns: [id, order_id, amount]
    types: [uuid, uuid, int4]
    rows:
      - ["c124fba0-4dc4-4868-96bb-429ca4a6364c", "bb7bb441-6a67-4786-b958-39c900e3270a", 900]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["51034eb4-fef2-4b59-b2eb-1b00e78578f1", {$time: "2026-12-21T10:26:38.747Z", sent: "2026-12-21T10:26:38.747+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["51034eb4-fef2-4b59-b2eb-1b00e78578f1", "9f244663-aed5-4703-9251-ee68a5223506", "2026-12-21 11:26:38.661+00"]
    clock: {now: "2026-12-21T10:26:38.748Z", elapsed: 215}
  - sql: BEGIN;
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["bb7bb441-6a67-4786-b958-39c900e3270a", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["bb7bb441-6a67-4786-b958-39c900e3270a", "9f244663-aed5-4703-9251-ee68a5223506", "mug", 1, 900, "refunded", "2026-12-21 10:26:38.671+00"]
  - sql: ROLLBACK
    transaction: 1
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
recorded: 2026-12-21T10:26:24.357Z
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
    args: ["9c0a62e5-e478-4d86-9cd6-abe1fcf518e7", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", {$time: "2026-12-21T11:26:24.581Z", sent: "2026-12-21T11:26:24.581+00:00"}]
    rowsAffected: 1
    clock: {now: "2026-12-21T10:26:24.581Z", elapsed: 225}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["9c0a62e5-e478-4d86-9cd6-abe1fcf518e7", {$time: "2026-12-21T10:26:24.627Z", sent: "2026-12-21T10:26:24.627+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["9c0a62e5-e478-4d86-9cd6-abe1fcf518e7", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "2026-12-21 11:26:24.581+00"]
    clock: {now: "2026-12-21T10:26:24.628Z", elapsed: 271}
  - sql: begin
  - sql: select * from "products" where "sku" = $1
    args: ["pen"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 2]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status") values ($1, $2, $3, $4, $5, $6)
    args: ["da8be221-4b51-4291-9511-ca2552b436e0", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "pen", 3, 450, "paid"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [-3, "pen"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1
    args: ["pen"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, -1]
  - sql: rollback
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["9c0a62e5-e478-4d86-9cd6-abe1fcf518e7", {$time: "2026-12-21T10:26:24.637Z", sent: "2026-12-21T10:26:24.637+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["9c0a62e5-e478-4d86-9cd6-abe1fcf518e7", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "2026-12-21 11:26:24.581+00"]
    clock: {now: "2026-12-21T10:26:24.637Z", elapsed: 280}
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
recorded: 2026-12-21T10:26:23.870Z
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
    args: ["5d8c4dc7-e0e5-4285-beb3-5b28f448d1e1", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", {$time: "2026-12-21T11:26:24.151Z", sent: "2026-12-21T11:26:24.151+00:00"}]
    rowsAffected: 1
    clock: {now: "2026-12-21T10:26:24.151Z", elapsed: 282}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["5d8c4dc7-e0e5-4285-beb3-5b28f448d1e1", {$time: "2026-12-21T10:26:24.171Z", sent: "2026-12-21T10:26:24.171+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["5d8c4dc7-e0e5-4285-beb3-5b28f448d1e1", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "2026-12-21 11:26:24.151+00"]
    clock: {now: "2026-12-21T10:26:24.171Z", elapsed: 302}
  - sql: begin
    generated: ["2026-12-21 10:26:24.181+00"]
    clock: {now: "2026-12-21T10:26:24.179Z", elapsed: 309}
  - sql: select * from "products" where "sku" = $1
    args: ["mug"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status") values ($1, $2, $3, $4, $5, $6)
    args: ["93fd6d5a-142f-4f8e-91cc-1e057dab5fba", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "mug", 3, 2700, "paid"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [-3, "mug"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1
    args: ["mug"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 7]
  - sql: select * from "orders" where "id" = $1
    args: ["93fd6d5a-142f-4f8e-91cc-1e057dab5fba"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["93fd6d5a-142f-4f8e-91cc-1e057dab5fba", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "mug", 3, 2700, "paid", "2026-12-21 10:26:24.181+00"]
  - sql: commit
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["5d8c4dc7-e0e5-4285-beb3-5b28f448d1e1", {$time: "2026-12-21T10:26:24.236Z", sent: "2026-12-21T10:26:24.236+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["5d8c4dc7-e0e5-4285-beb3-5b28f448d1e1", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "2026-12-21 11:26:24.151+00"]
    clock: {now: "2026-12-21T10:26:24.241Z", elapsed: 371}
  - sql: select * from "orders" where "user_id" = $1 order by "sku"
    args: ["3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["93fd6d5a-142f-4f8e-91cc-1e057dab5fba", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "mug", 3, 2700, "paid", "2026-12-21 10:26:24.181+00"]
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
recorded: 2026-12-21T10:26:24.644Z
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
    args: ["a8749ea3-6a89-4c25-9c06-d94b7f72599f", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", {$time: "2026-12-21T11:26:24.786Z", sent: "2026-12-21T11:26:24.786+00:00"}]
    rowsAffected: 1
    clock: {now: "2026-12-21T10:26:24.787Z", elapsed: 144}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["a8749ea3-6a89-4c25-9c06-d94b7f72599f", {$time: "2026-12-21T10:26:24.798Z", sent: "2026-12-21T10:26:24.798+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["a8749ea3-6a89-4c25-9c06-d94b7f72599f", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "2026-12-21 11:26:24.786+00"]
    clock: {now: "2026-12-21T10:26:24.799Z", elapsed: 155}
  - sql: begin
    concurrent: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["a8749ea3-6a89-4c25-9c06-d94b7f72599f", {$time: "2026-12-21T10:26:24.802Z", sent: "2026-12-21T10:26:24.802+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["a8749ea3-6a89-4c25-9c06-d94b7f72599f", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "2026-12-21 11:26:24.786+00"]
    clock: {now: "2026-12-21T10:26:24.803Z", elapsed: 159}
    concurrent: 8
  - sql: select * from "products" where "sku" = $1
    args: ["mug"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
    concurrent: 2
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status") values ($1, $2, $3, $4, $5, $6)
    args: ["9ee1ee02-ddd6-4a91-be01-790b186da0bf", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "mug", 1, 900, "paid"]
    transaction: 1
    rowsAffected: 1
    concurrent: 3
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [-1, "mug"]
    transaction: 1
    rowsAffected: 1
    concurrent: 4
  - sql: select * from "products" where "sku" = $1
    args: ["mug"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 9]
    concurrent: 5
  - sql: select * from "orders" where "id" = $1
    args: ["9ee1ee02-ddd6-4a91-be01-790b186da0bf"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["9ee1ee02-ddd6-4a91-be01-790b186da0bf", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "mug", 1, 900, "paid", "2026-12-21 10:26:24.802+00"]
    concurrent: 6
  - sql: commit
    transaction: 1
    concurrent: 7
  - sql: begin
    generated: ["2026-12-21 10:26:24.849+00"]
    clock: {now: "2026-12-21T10:26:24.844Z", elapsed: 201}
  - sql: select * from "products" where "sku" = $1
    args: ["pen"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 2]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status") values ($1, $2, $3, $4, $5, $6)
    args: ["b0fc003b-3928-4f91-b208-89bc1a4799e3", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "pen", 2, 300, "paid"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [-2, "pen"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1
    args: ["pen"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 0]
  - sql: select * from "orders" where "id" = $1
    args: ["b0fc003b-3928-4f91-b208-89bc1a4799e3"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["b0fc003b-3928-4f91-b208-89bc1a4799e3", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "pen", 2, 300, "paid", "2026-12-21 10:26:24.849+00"]
  - sql: commit
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["a8749ea3-6a89-4c25-9c06-d94b7f72599f", {$time: "2026-12-21T10:26:24.866Z", sent: "2026-12-21T10:26:24.866+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["a8749ea3-6a89-4c25-9c06-d94b7f72599f", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "2026-12-21 11:26:24.786+00"]
    clock: {now: "2026-12-21T10:26:24.867Z", elapsed: 223}
  - sql: select * from "orders" where "user_id" = $1 order by "sku"
    args: ["3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["9ee1ee02-ddd6-4a91-be01-790b186da0bf", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "mug", 1, 900, "paid", "2026-12-21 10:26:24.802+00"]
      - ["b0fc003b-3928-4f91-b208-89bc1a4799e3", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "pen", 2, 300, "paid", "2026-12-21 10:26:24.849+00"]
---
version: sql-cache/v2
scope: test/kysely.test.js > refunds > a refund pays the total back and restocks
file: test/kysely.test.js
recorded: 2026-12-21T10:26:24.882Z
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
    args: ["adb7b78c-be2c-4c17-9eaa-54502b32e00e", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", {$time: "2026-12-21T11:26:25.053Z", sent: "2026-12-21T11:26:25.053+00:00"}]
    rowsAffected: 1
    clock: {now: "2026-12-21T10:26:25.054Z", elapsed: 172}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["adb7b78c-be2c-4c17-9eaa-54502b32e00e", {$time: "2026-12-21T10:26:25.082Z", sent: "2026-12-21T10:26:25.082+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["adb7b78c-be2c-4c17-9eaa-54502b32e00e", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "2026-12-21 11:26:25.053+00"]
    clock: {now: "2026-12-21T10:26:25.083Z", elapsed: 202}
  - sql: begin
    generated: ["2026-12-21 10:26:25.091+00"]
    clock: {now: "2026-12-21T10:26:25.090Z", elapsed: 209}
  - sql: select * from "products" where "sku" = $1
    args: ["pen"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 2]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status") values ($1, $2, $3, $4, $5, $6)
    args: ["1b6655d7-363b-4246-8083-c171ba3ce78e", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "pen", 1, 150, "paid"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [-1, "pen"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1
    args: ["pen"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 1]
  - sql: select * from "orders" where "id" = $1
    args: ["1b6655d7-363b-4246-8083-c171ba3ce78e"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["1b6655d7-363b-4246-8083-c171ba3ce78e", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "pen", 1, 150, "paid", "2026-12-21 10:26:25.091+00"]
  - sql: commit
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["adb7b78c-be2c-4c17-9eaa-54502b32e00e", {$time: "2026-12-21T10:26:25.111Z", sent: "2026-12-21T10:26:25.111+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["adb7b78c-be2c-4c17-9eaa-54502b32e00e", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "2026-12-21 11:26:25.053+00"]
    clock: {now: "2026-12-21T10:26:25.112Z", elapsed: 230}
  - sql: begin
  - sql: select * from "products" where "sku" = $1
    args: ["mug"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status") values ($1, $2, $3, $4, $5, $6)
    args: ["937548c0-8f6c-43bb-9bbb-cb0df384a753", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "mug", 2, 1800, "paid"]
    transaction: 1
    rowsAffected: 1
    generated: ["2026-12-21 10:26:25.116+00"]
    clock: {now: "2026-12-21T10:26:25.128Z", elapsed: 247}
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [-2, "mug"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1
    args: ["mug"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 8]
  - sql: select * from "orders" where "id" = $1
    args: ["937548c0-8f6c-43bb-9bbb-cb0df384a753"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["937548c0-8f6c-43bb-9bbb-cb0df384a753", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "mug", 2, 1800, "paid", "2026-12-21 10:26:25.116+00"]
  - sql: commit
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["adb7b78c-be2c-4c17-9eaa-54502b32e00e", {$time: "2026-12-21T10:26:25.138Z", sent: "2026-12-21T10:26:25.138+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["adb7b78c-be2c-4c17-9eaa-54502b32e00e", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "2026-12-21 11:26:25.053+00"]
    clock: {now: "2026-12-21T10:26:25.138Z", elapsed: 257}
  - sql: begin
  - sql: select * from "orders" where "id" = $1
    args: ["937548c0-8f6c-43bb-9bbb-cb0df384a753"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["937548c0-8f6c-43bb-9bbb-cb0df384a753", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "mug", 2, 1800, "paid", "2026-12-21 10:26:25.116+00"]
  - sql: insert into "refunds" ("id", "order_id", "amount") values ($1, $2, $3)
    args: ["466a3a24-af78-45c7-91d1-084e29aabdec", "937548c0-8f6c-43bb-9bbb-cb0df384a753", 1800]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [2, "mug"]
    transaction: 1
    rowsAffected: 1
  - sql: update "orders" set "status" = $1 where "id" = $2
    args: ["refunded", "937548c0-8f6c-43bb-9bbb-cb0df384a753"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "orders" where "id" = $1
    args: ["937548c0-8f6c-43bb-9bbb-cb0df384a753"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["937548c0-8f6c-43bb-9bbb-cb0df384a753", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "mug", 2, 1800, "refunded", "2026-12-21 10:26:25.116+00"]
  - sql: select * from "refunds" where "order_id" = $1
    args: ["937548c0-8f6c-43bb-9bbb-cb0df384a753"]
    transaction: 1
    columns: [id, order_id, amount]
    types: [uuid, uuid, int4]
    rows:
      - ["466a3a24-af78-45c7-91d1-084e29aabdec", "937548c0-8f6c-43bb-9bbb-cb0df384a753", 1800]
  - sql: commit
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["adb7b78c-be2c-4c17-9eaa-54502b32e00e", {$time: "2026-12-21T10:26:25.174Z", sent: "2026-12-21T10:26:25.174+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["adb7b78c-be2c-4c17-9eaa-54502b32e00e", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "2026-12-21 11:26:25.053+00"]
    clock: {now: "2026-12-21T10:26:25.175Z", elapsed: 294}
  - sql: select * from "orders" where "user_id" = $1 order by "sku"
    args: ["3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["937548c0-8f6c-43bb-9bbb-cb0df384a753", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "mug", 2, 1800, "refunded", "2026-12-21 10:26:25.116+00"]
      - ["1b6655d7-363b-4246-8083-c171ba3ce78e", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "pen", 1, 150, "paid", "2026-12-21 10:26:25.091+00"]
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
recorded: 2026-12-21T10:26:25.222Z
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
    args: ["85edad97-1735-4484-a4e7-552a383be99c", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", {$time: "2026-12-21T11:26:25.453Z", sent: "2026-12-21T11:26:25.453+00:00"}]
    rowsAffected: 1
    clock: {now: "2026-12-21T10:26:25.453Z", elapsed: 232}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["85edad97-1735-4484-a4e7-552a383be99c", {$time: "2026-12-21T10:26:25.472Z", sent: "2026-12-21T10:26:25.472+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["85edad97-1735-4484-a4e7-552a383be99c", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "2026-12-21 11:26:25.453+00"]
    clock: {now: "2026-12-21T10:26:25.472Z", elapsed: 251}
  - sql: begin
    generated: ["2026-12-21 10:26:25.479+00"]
    clock: {now: "2026-12-21T10:26:25.478Z", elapsed: 257}
  - sql: select * from "products" where "sku" = $1
    args: ["mug"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status") values ($1, $2, $3, $4, $5, $6)
    args: ["6841a287-a442-4bc8-b2b8-0035b997097f", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "mug", 1, 900, "paid"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [-1, "mug"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1
    args: ["mug"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 9]
  - sql: select * from "orders" where "id" = $1
    args: ["6841a287-a442-4bc8-b2b8-0035b997097f"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["6841a287-a442-4bc8-b2b8-0035b997097f", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "mug", 1, 900, "paid", "2026-12-21 10:26:25.479+00"]
  - sql: commit
    transaction: 1
  - sql: select * from "users" where "email" = $1
    args: ["eve@example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["46f13d91-675c-4ace-9a59-4f1237be85a6", "eve@example.com", "2d1c8ca5c9fc97d7:b9911d19cd4ebbd5538f577b65094532", {$time: "2026-12-21T10:26:25.530Z", sent: "2026-12-21T10:26:25.530+00:00"}]
    rowsAffected: 1
    clock: {now: "2026-12-21T10:26:25.530Z", elapsed: 309}
  - sql: select * from "users" where "email" = $1
    args: ["eve@example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["46f13d91-675c-4ace-9a59-4f1237be85a6", "eve@example.com", "2d1c8ca5c9fc97d7:b9911d19cd4ebbd5538f577b65094532", "2026-12-21 10:26:25.53+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["cf6632da-2d28-4efc-9fef-34b0ef39a41b", "46f13d91-675c-4ace-9a59-4f1237be85a6", {$time: "2026-12-21T11:26:25.555Z", sent: "2026-12-21T11:26:25.555+00:00"}]
    rowsAffected: 1
    clock: {now: "2026-12-21T10:26:25.555Z", elapsed: 334}
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["cf6632da-2d28-4efc-9fef-34b0ef39a41b", {$time: "2026-12-21T10:26:25.568Z", sent: "2026-12-21T10:26:25.568+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["cf6632da-2d28-4efc-9fef-34b0ef39a41b", "46f13d91-675c-4ace-9a59-4f1237be85a6", "2026-12-21 11:26:25.555+00"]
    clock: {now: "2026-12-21T10:26:25.573Z", elapsed: 351}
  - sql: begin
  - sql: select * from "orders" where "id" = $1
    args: ["6841a287-a442-4bc8-b2b8-0035b997097f"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["6841a287-a442-4bc8-b2b8-0035b997097f", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "mug", 1, 900, "paid", "2026-12-21 10:26:25.479+00"]
  - sql: rollback
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["85edad97-1735-4484-a4e7-552a383be99c", {$time: "2026-12-21T10:26:25.585Z", sent: "2026-12-21T10:26:25.585+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["85edad97-1735-4484-a4e7-552a383be99c", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "2026-12-21 11:26:25.453+00"]
    clock: {now: "2026-12-21T10:26:25.587Z", elapsed: 365}
  - sql: begin
  - sql: select * from "orders" where "id" = $1
    args: ["6841a287-a442-4bc8-b2b8-0035b997097f"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["6841a287-a442-4bc8-b2b8-0035b997097f", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "mug", 1, 900, "paid", "2026-12-21 10:26:25.479+00"]
  - sql: insert into "refunds" ("id", "order_id", "amount") values ($1, $2, $3)
    args: ["4cd082b3-5cd4-4591-a33b-23d7dbfe2ac5", "6841a287-a442-4bc8-b2b8-0035b997097f", 900]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [1, "mug"]
    transaction: 1
    rowsAffected: 1
  - sql: update "orders" set "status" = $1 where "id" = $2
    args: ["refunded", "6841a287-a442-4bc8-b2b8-0035b997097f"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "orders" where "id" = $1
    args: ["6841a287-a442-4bc8-b2b8-0035b997097f"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["6841a287-a442-4bc8-b2b8-0035b997097f", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "mug", 1, 900, "refunded", "2026-12-21 10:26:25.479+00"]
  - sql: select * from "refunds" where "order_id" = $1
    args: ["6841a287-a442-4bc8-b2b8-0035b997097f"]
    transaction: 1
    columns: [id, order_id, amount]
    types: [uuid, uuid, int4]
    rows:
      - ["4cd082b3-5cd4-4591-a33b-23d7dbfe2ac5", "6841a287-a442-4bc8-b2b8-0035b997097f", 900]
  - sql: commit
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["85edad97-1735-4484-a4e7-552a383be99c", {$time: "2026-12-21T10:26:25.635Z", sent: "2026-12-21T10:26:25.635+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["85edad97-1735-4484-a4e7-552a383be99c", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "2026-12-21 11:26:25.453+00"]
    clock: {now: "2026-12-21T10:26:25.636Z", elapsed: 415}
  - sql: begin
  - sql: select * from "orders" where "id" = $1
    args: ["6841a287-a442-4bc8-b2b8-0035b997097f"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["6841a287-a442-4bc8-b2b8-0035b997097f", "3eff7c3c-e84b-47f5-8974-cbbabd6c7ad2", "mug", 1, 900, "refunded", "2026-12-21 10:26:25.479+00"]
  - sql: rollback
    transaction: 1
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
recorded: 2026-12-21T10:26:15.540Z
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
    args: ["e7209ca5-f2bc-461f-94cf-5c029cc8122a", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 11:26:15.922"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["e7209ca5-f2bc-461f-94cf-5c029cc8122a", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 11:26:15.922+00"]
    rowsAffected: 1
    clock: {now: "2026-12-21T10:26:15.927Z", elapsed: 387}
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["e7209ca5-f2bc-461f-94cf-5c029cc8122a", "2026-12-21 10:26:15.948", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["e7209ca5-f2bc-461f-94cf-5c029cc8122a", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 11:26:15.922+00"]
    clock: {now: "2026-12-21T10:26:15.950Z", elapsed: 410}
  - sql: BEGIN
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["pen", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 2]
  - sql: INSERT INTO "public"."orders" ("id","user_id","sku","quantity","total","status","created_at") VALUES ($1,$2,$3,$4,$5,$6,$7) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["f44c8b72-62ef-4dd1-ac5c-c9fe9b208d5a", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "pen", 3, 450, "paid", "2026-12-21 10:26:15.966"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["f44c8b72-62ef-4dd1-ac5c-c9fe9b208d5a", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "pen", 3, 450, "paid", "2026-12-21 10:26:15.966+00"]
    rowsAffected: 1
    clock: {now: "2026-12-21T10:26:15.966Z", elapsed: 427}
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [-3, "pen"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, -1]
    rowsAffected: 1
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["pen", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, -1]
  - sql: ROLLBACK
    transaction: 1
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["e7209ca5-f2bc-461f-94cf-5c029cc8122a", "2026-12-21 10:26:16.020", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["e7209ca5-f2bc-461f-94cf-5c029cc8122a", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 11:26:15.922+00"]
    clock: {now: "2026-12-21T10:26:16.022Z", elapsed: 483}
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
recorded: 2026-12-21T10:26:14.805Z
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
    args: ["0b7074da-2666-48ec-a97e-028cc14f9813", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 11:26:15.117"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["0b7074da-2666-48ec-a97e-028cc14f9813", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 11:26:15.117+00"]
    rowsAffected: 1
    clock: {now: "2026-12-21T10:26:15.119Z", elapsed: 315}
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["0b7074da-2666-48ec-a97e-028cc14f9813", "2026-12-21 10:26:15.135", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["0b7074da-2666-48ec-a97e-028cc14f9813", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 11:26:15.117+00"]
    clock: {now: "2026-12-21T10:26:15.141Z", elapsed: 337}
  - sql: BEGIN
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
  - sql: INSERT INTO "public"."orders" ("id","user_id","sku","quantity","total","status","created_at") VALUES ($1,$2,$3,$4,$5,$6,$7) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["f8649554-9a4c-4c25-8440-22837911b6ba", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 3, 2700, "paid", "2026-12-21 10:26:15.179"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["f8649554-9a4c-4c25-8440-22837911b6ba", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 3, 2700, "paid", "2026-12-21 10:26:15.179+00"]
    rowsAffected: 1
    clock: {now: "2026-12-21T10:26:15.180Z", elapsed: 376}
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [-3, "mug"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 7]
    rowsAffected: 1
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 7]
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["f8649554-9a4c-4c25-8440-22837911b6ba", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["f8649554-9a4c-4c25-8440-22837911b6ba", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 3, 2700, "paid", "2026-12-21 10:26:15.179+00"]
  - sql: COMMIT
    transaction: 1
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["0b7074da-2666-48ec-a97e-028cc14f9813", "2026-12-21 10:26:15.303", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["0b7074da-2666-48ec-a97e-028cc14f9813", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 11:26:15.117+00"]
    clock: {now: "2026-12-21T10:26:15.325Z", elapsed: 520}
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE "public"."orders"."user_id" = $1 ORDER BY "public"."orders"."sku" ASC OFFSET $2
    args: ["3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "0"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["f8649554-9a4c-4c25-8440-22837911b6ba", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 3, 2700, "paid", "2026-12-21 10:26:15.179+00"]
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
recorded: 2026-12-21T10:26:16.062Z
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
    args: ["f9ff7971-14c1-4bb7-9ef4-5386cf93079f", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 11:26:16.350"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["f9ff7971-14c1-4bb7-9ef4-5386cf93079f", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 11:26:16.35+00"]
    rowsAffected: 1
    clock: {now: "2026-12-21T10:26:16.351Z", elapsed: 290}
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["f9ff7971-14c1-4bb7-9ef4-5386cf93079f", "2026-12-21 10:26:16.385", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["f9ff7971-14c1-4bb7-9ef4-5386cf93079f", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 11:26:16.35+00"]
    clock: {now: "2026-12-21T10:26:16.387Z", elapsed: 326}
  - sql: BEGIN
    concurrent: 1
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["f9ff7971-14c1-4bb7-9ef4-5386cf93079f", "2026-12-21 10:26:16.408", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["f9ff7971-14c1-4bb7-9ef4-5386cf93079f", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 11:26:16.35+00"]
    clock: {now: "2026-12-21T10:26:16.410Z", elapsed: 349}
    concurrent: 8
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
    concurrent: 2
  - sql: INSERT INTO "public"."orders" ("id","user_id","sku","quantity","total","status","created_at") VALUES ($1,$2,$3,$4,$5,$6,$7) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["8dec6ddd-e143-47a8-a11e-1a6c8937817e", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 1, 900, "paid", "2026-12-21 10:26:16.428"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["8dec6ddd-e143-47a8-a11e-1a6c8937817e", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 1, 900, "paid", "2026-12-21 10:26:16.428+00"]
    rowsAffected: 1
    clock: {now: "2026-12-21T10:26:16.432Z", elapsed: 370}
    concurrent: 3
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [-1, "mug"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 9]
    rowsAffected: 1
    concurrent: 4
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 9]
    concurrent: 5
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["8dec6ddd-e143-47a8-a11e-1a6c8937817e", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["8dec6ddd-e143-47a8-a11e-1a6c8937817e", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 1, 900, "paid", "2026-12-21 10:26:16.428+00"]
    concurrent: 6
  - sql: COMMIT
    transaction: 1
    concurrent: 7
  - sql: BEGIN
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["pen", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 2]
  - sql: INSERT INTO "public"."orders" ("id","user_id","sku","quantity","total","status","created_at") VALUES ($1,$2,$3,$4,$5,$6,$7) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["6ba3f982-9c27-4c49-9b99-7b220d934e07", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "pen", 2, 300, "paid", "2026-12-21 10:26:16.502"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["6ba3f982-9c27-4c49-9b99-7b220d934e07", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "pen", 2, 300, "paid", "2026-12-21 10:26:16.502+00"]
    rowsAffected: 1
    clock: {now: "2026-12-21T10:26:16.502Z", elapsed: 441}
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [-2, "pen"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 0]
    rowsAffected: 1
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["pen", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 0]
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["6ba3f982-9c27-4c49-9b99-7b220d934e07", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["6ba3f982-9c27-4c49-9b99-7b220d934e07", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "pen", 2, 300, "paid", "2026-12-21 10:26:16.502+00"]
  - sql: COMMIT
    transaction: 1
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["f9ff7971-14c1-4bb7-9ef4-5386cf93079f", "2026-12-21 10:26:16.557", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["f9ff7971-14c1-4bb7-9ef4-5386cf93079f", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 11:26:16.35+00"]
    clock: {now: "2026-12-21T10:26:16.558Z", elapsed: 497}
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE "public"."orders"."user_id" = $1 ORDER BY "public"."orders"."sku" ASC OFFSET $2
    args: ["3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "0"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["8dec6ddd-e143-47a8-a11e-1a6c8937817e", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 1, 900, "paid", "2026-12-21 10:26:16.428+00"]
      - ["6ba3f982-9c27-4c49-9b99-7b220d934e07", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "pen", 2, 300, "paid", "2026-12-21 10:26:16.502+00"]
---
version: sql-cache/v2
scope: test/prisma.test.js > refunds > a refund pays the total back and restocks
file: test/prisma.test.js
recorded: 2026-12-21T10:26:16.621Z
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
    args: ["802aa028-6d5b-4bfb-9fe3-a3cd57e37e46", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 11:26:16.896"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["802aa028-6d5b-4bfb-9fe3-a3cd57e37e46", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 11:26:16.896+00"]
    rowsAffected: 1
    clock: {now: "2026-12-21T10:26:16.902Z", elapsed: 281}
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["802aa028-6d5b-4bfb-9fe3-a3cd57e37e46", "2026-12-21 10:26:16.919", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["802aa028-6d5b-4bfb-9fe3-a3cd57e37e46", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 11:26:16.896+00"]
    clock: {now: "2026-12-21T10:26:16.920Z", elapsed: 300}
  - sql: BEGIN
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["pen", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 2]
  - sql: INSERT INTO "public"."orders" ("id","user_id","sku","quantity","total","status","created_at") VALUES ($1,$2,$3,$4,$5,$6,$7) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["a77673a0-4810-4c8a-b053-41ae08c5a73d", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "pen", 1, 150, "paid", "2026-12-21 10:26:16.935"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["a77673a0-4810-4c8a-b053-41ae08c5a73d", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "pen", 1, 150, "paid", "2026-12-21 10:26:16.935+00"]
    rowsAffected: 1
    clock: {now: "2026-12-21T10:26:16.935Z", elapsed: 315}
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [-1, "pen"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 1]
    rowsAffected: 1
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["pen", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen", 150, 1]
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["a77673a0-4810-4c8a-b053-41ae08c5a73d", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["a77673a0-4810-4c8a-b053-41ae08c5a73d", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "pen", 1, 150, "paid", "2026-12-21 10:26:16.935+00"]
  - sql: COMMIT
    transaction: 1
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["802aa028-6d5b-4bfb-9fe3-a3cd57e37e46", "2026-12-21 10:26:16.958", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["802aa028-6d5b-4bfb-9fe3-a3cd57e37e46", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 11:26:16.896+00"]
    clock: {now: "2026-12-21T10:26:16.958Z", elapsed: 338}
  - sql: BEGIN
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
  - sql: INSERT INTO "public"."orders" ("id","user_id","sku","quantity","total","status","created_at") VALUES ($1,$2,$3,$4,$5,$6,$7) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["842bec5e-104c-430b-85ad-d6600db6e20d", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 2, 1800, "paid", "2026-12-21 10:26:16.963"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["842bec5e-104c-430b-85ad-d6600db6e20d", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 2, 1800, "paid", "2026-12-21 10:26:16.963+00"]
    rowsAffected: 1
    clock: {now: "2026-12-21T10:26:16.963Z", elapsed: 343}
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [-2, "mug"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 8]
    rowsAffected: 1
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 8]
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["842bec5e-104c-430b-85ad-d6600db6e20d", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["842bec5e-104c-430b-85ad-d6600db6e20d", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 2, 1800, "paid", "2026-12-21 10:26:16.963+00"]
  - sql: COMMIT
    transaction: 1
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["802aa028-6d5b-4bfb-9fe3-a3cd57e37e46", "2026-12-21 10:26:16.983", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["802aa028-6d5b-4bfb-9fe3-a3cd57e37e46", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 11:26:16.896+00"]
    clock: {now: "2026-12-21T10:26:16.984Z", elapsed: 364}
  - sql: BEGIN
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["842bec5e-104c-430b-85ad-d6600db6e20d", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["842bec5e-104c-430b-85ad-d6600db6e20d", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 2, 1800, "paid", "2026-12-21 10:26:16.963+00"]
  - sql: INSERT INTO "public"."refunds" ("id","order_id","amount") VALUES ($1,$2,$3) RETURNING "public"."refunds"."id", "public"."refunds"."order_id", "public"."refunds"."amount"
    args: ["f8d1bb1a-9ba3-43b4-a510-cd06db4e81ff", "842bec5e-104c-430b-85ad-d6600db6e20d", 1800]
    transaction: 1
    columns: [id, order_id, amount]
    types: [uuid, uuid, int4]
    rows:
      - ["f8d1bb1a-9ba3-43b4-a510-cd06db4e81ff", "842bec5e-104c-430b-85ad-d6600db6e20d", 1800]
    rowsAffected: 1
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [2, "mug"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
    rowsAffected: 1
  - sql: UPDATE "public"."orders" SET "status" = $1 WHERE ("public"."orders"."id" = $2 AND 1=1) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["refunded", "842bec5e-104c-430b-85ad-d6600db6e20d"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["842bec5e-104c-430b-85ad-d6600db6e20d", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 2, 1800, "refunded", "2026-12-21 10:26:16.963+00"]
    rowsAffected: 1
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["842bec5e-104c-430b-85ad-d6600db6e20d", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["842bec5e-104c-430b-85ad-d6600db6e20d", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 2, 1800, "refunded", "2026-12-21 10:26:16.963+00"]
  - sql: SELECT "public"."refunds"."id", "public"."refunds"."order_id", "public"."refunds"."amount" FROM "public"."refunds" WHERE "public"."refunds"."order_id" = $1 OFFSET $2
    args: ["842bec5e-104c-430b-85ad-d6600db6e20d", "0"]
    transaction: 1
    columns: [id, order_id, amount]
    types: [uuid, uuid, int4]
    rows:
      - ["f8d1bb1a-9ba3-43b4-a510-cd06db4e81ff", "842bec5e-104c-430b-85ad-d6600db6e20d", 1800]
  - sql: COMMIT
    transaction: 1
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["802aa028-6d5b-4bfb-9fe3-a3cd57e37e46", "2026-12-21 10:26:17.067", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["802aa028-6d5b-4bfb-9fe3-a3cd57e37e46", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 11:26:16.896+00"]
    clock: {now: "2026-12-21T10:26:17.068Z", elapsed: 448}
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE "public"."orders"."user_id" = $1 ORDER BY "public"."orders"."sku" ASC OFFSET $2
    args: ["3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "0"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["842bec5e-104c-430b-85ad-d6600db6e20d", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 2, 1800, "refunded", "2026-12-21 10:26:16.963+00"]
      - ["a77673a0-4810-4c8a-b053-41ae08c5a73d", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "pen", 1, 150, "paid", "2026-12-21 10:26:16.935+00"]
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
recorded: 2026-12-21T10:26:17.118Z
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
    args: ["fc26c31e-faba-4c3d-8d65-584974428268", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 11:26:17.382"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["fc26c31e-faba-4c3d-8d65-584974428268", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 11:26:17.382+00"]
    rowsAffected: 1
    clock: {now: "2026-12-21T10:26:17.383Z", elapsed: 265}
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["fc26c31e-faba-4c3d-8d65-584974428268", "2026-12-21 10:26:17.406", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["fc26c31e-faba-4c3d-8d65-584974428268", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 11:26:17.382+00"]
    clock: {now: "2026-12-21T10:26:17.407Z", elapsed: 290}
  - sql: BEGIN
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
  - sql: INSERT INTO "public"."orders" ("id","user_id","sku","quantity","total","status","created_at") VALUES ($1,$2,$3,$4,$5,$6,$7) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["fb2bfe09-dbea-4ddb-87ed-5b9a9e1af4fd", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 1, 900, "paid", "2026-12-21 10:26:17.428"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["fb2bfe09-dbea-4ddb-87ed-5b9a9e1af4fd", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 1, 900, "paid", "2026-12-21 10:26:17.428+00"]
    rowsAffected: 1
    clock: {now: "2026-12-21T10:26:17.428Z", elapsed: 311}
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [-1, "mug"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 9]
    rowsAffected: 1
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 9]
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["fb2bfe09-dbea-4ddb-87ed-5b9a9e1af4fd", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["fb2bfe09-dbea-4ddb-87ed-5b9a9e1af4fd", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 1, 900, "paid", "2026-12-21 10:26:17.428+00"]
  - sql: COMMIT
    transaction: 1
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["eve@example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: INSERT INTO "public"."users" ("id","email","password_hash","created_at") VALUES ($1,$2,$3,$4) RETURNING "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at"
    args: ["a431d28c-dd5e-4742-9096-9da52666b5cc", "eve@example.com", "8cf7f7ecd7f817a6:c7e8162283880b53ed535fbb14d0496d", "2026-12-21 10:26:17.474"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["a431d28c-dd5e-4742-9096-9da52666b5cc", "eve@example.com", "8cf7f7ecd7f817a6:c7e8162283880b53ed535fbb14d0496d", "2026-12-21 10:26:17.474+00"]
    rowsAffected: 1
    clock: {now: "2026-12-21T10:26:17.476Z", elapsed: 358}
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["eve@example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["a431d28c-dd5e-4742-9096-9da52666b5cc", "eve@example.com", "8cf7f7ecd7f817a6:c7e8162283880b53ed535fbb14d0496d", "2026-12-21 10:26:17.474+00"]
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["3fa2a655-eb4a-4285-946d-d89ca3401977", "a431d28c-dd5e-4742-9096-9da52666b5cc", "2026-12-21 11:26:17.506"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["3fa2a655-eb4a-4285-946d-d89ca3401977", "a431d28c-dd5e-4742-9096-9da52666b5cc", "2026-12-21 11:26:17.506+00"]
    rowsAffected: 1
    clock: {now: "2026-12-21T10:26:17.507Z", elapsed: 390}
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["3fa2a655-eb4a-4285-946d-d89ca3401977", "2026-12-21 10:26:17.520", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["3fa2a655-eb4a-4285-946d-d89ca3401977", "a431d28c-dd5e-4742-9096-9da52666b5cc", "2026-12-21 11:26:17.506+00"]
    clock: {now: "2026-12-21T10:26:17.526Z", elapsed: 409}
  - sql: BEGIN
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["fb2bfe09-dbea-4ddb-87ed-5b9a9e1af4fd", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["fb2bfe09-dbea-4ddb-87ed-5b9a9e1af4fd", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 1, 900, "paid", "2026-12-21 10:26:17.428+00"]
  - sql: ROLLBACK
    transaction: 1
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["fc26c31e-faba-4c3d-8d65-584974428268", "2026-12-21 10:26:17.554", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["fc26c31e-faba-4c3d-8d65-584974428268", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 11:26:17.382+00"]
    clock: {now: "2026-12-21T10:26:17.555Z", elapsed: 438}
  - sql: BEGIN
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["fb2bfe09-dbea-4ddb-87ed-5b9a9e1af4fd", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["fb2bfe09-dbea-4ddb-87ed-5b9a9e1af4fd", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 1, 900, "paid", "2026-12-21 10:26:17.428+00"]
  - sql: INSERT INTO "public"."refunds" ("id","order_id","amount") VALUES ($1,$2,$3) RETURNING "public"."refunds"."id", "public"."refunds"."order_id", "public"."refunds"."amount"
    args: ["0aa8d69c-8694-484e-8b9f-8f8c97ce5aec", "fb2bfe09-dbea-4ddb-87ed-5b9a9e1af4fd", 900]
    transaction: 1
    columns: [id, order_id, amount]
    types: [uuid, uuid, int4]
    rows:
      - ["0aa8d69c-8694-484e-8b9f-8f8c97ce5aec", "fb2bfe09-dbea-4ddb-87ed-5b9a9e1af4fd", 900]
    rowsAffected: 1
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [1, "mug"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug", 900, 10]
    rowsAffected: 1
  - sql: UPDATE "public"."orders" SET "status" = $1 WHERE ("public"."orders"."id" = $2 AND 1=1) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["refunded", "fb2bfe09-dbea-4ddb-87ed-5b9a9e1af4fd"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["fb2bfe09-dbea-4ddb-87ed-5b9a9e1af4fd", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 1, 900, "refunded", "2026-12-21 10:26:17.428+00"]
    rowsAffected: 1
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["fb2bfe09-dbea-4ddb-87ed-5b9a9e1af4fd", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["fb2bfe09-dbea-4ddb-87ed-5b9a9e1af4fd", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 1, 900, "refunded", "2026-12-21 10:26:17.428+00"]
  - sql: SELECT "public"."refunds"."id", "public"."refunds"."order_id", "public"."refunds"."amount" FROM "public"."refunds" WHERE "public"."refunds"."order_id" = $1 OFFSET $2
    args: ["fb2bfe09-dbea-4ddb-87ed-5b9a9e1af4fd", "0"]
    transaction: 1
    columns: [id, order_id, amount]
    types: [uuid, uuid, int4]
    rows:
      - ["0aa8d69c-8694-484e-8b9f-8f8c97ce5aec", "fb2bfe09-dbea-4ddb-87ed-5b9a9e1af4fd", 900]
  - sql: COMMIT
    transaction: 1
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["fc26c31e-faba-4c3d-8d65-584974428268", "2026-12-21 10:26:17.618", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["fc26c31e-faba-4c3d-8d65-584974428268", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "2026-12-21 11:26:17.382+00"]
    clock: {now: "2026-12-21T10:26:17.619Z", elapsed: 502}
  - sql: BEGIN
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["fb2bfe09-dbea-4ddb-87ed-5b9a9e1af4fd", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [uuid, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["fb2bfe09-dbea-4ddb-87ed-5b9a9e1af4fd", "3eea7380-5fb8-48f5-8687-c0d13b3ca7dd", "mug", 1, 900, "refunded", "2026-12-21 10:26:17.428+00"]
  - sql: ROLLBACK
    transaction: 1
