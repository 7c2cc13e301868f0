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
version: sql-cache/v3
scope: test/drizzle.test.ts > (beforeAll)
file: test/drizzle.test.ts
recorded: 2026-12-24T04:57:17.830Z
seed: "6c98b4e339a09628eb5184f5746401a5"
clock: {start: "2026-12-24T04:57:17.830Z", zone: "UTC", answers: [81, 122]}
dialect: postgres
recordings:
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Ewald_Gleason@qLYVXKRl.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["1800e1f7-eb37-40b6-a95c-335547e3d09a", "Ewald_Gleason@qLYVXKRl.example.com", "$2b$04$PH9djZ6OYQJxaNfy08skzeXL/2KlVPVZULLNAvdsM6rdOCqLJH.B.", "2026-12-24T04:57:17.911Z"]
    rowsAffected: 1
---
version: sql-cache/v3
scope: test/drizzle.test.ts > (loading)
file: test/drizzle.test.ts
recorded: 2026-12-24T04:57:16.696Z
seed: "3ca2b9cb81f4f383eda053ceb02172a4"
clock: {start: "2026-12-24T04:57:16.696Z", zone: "UTC"}
schema: "aa2ddfc1dbd7"
recordings: []
---
version: sql-cache/v3
scope: test/drizzle.test.ts > accounts > a new user can log in
file: test/drizzle.test.ts
recorded: 2026-12-24T04:57:17.974Z
seed: "83845a08866cde35ad91d0188bc23708"
clock: {start: "2026-12-24T04:57:17.975Z", zone: "UTC", answers: [18, 28, 49, 88, 166, 178]}
dialect: postgres
recordings:
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Ceasar41@JGkiFBQC.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["2f85d3fd-0976-416b-9db1-ec43646a6217", "Ceasar41@JGkiFBQC.example.com", "$2b$04$/K57kdt4ZzoFSOxt.dI1P.SsPoreaPG7YTQlp2U9R/Q2YlGSGpIG2", "2026-12-24T04:57:17.993Z"]
    rowsAffected: 1
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Ceasar41@JGkiFBQC.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["2f85d3fd-0976-416b-9db1-ec43646a6217", "Ceasar41@JGkiFBQC.example.com", "$2b$04$/K57kdt4ZzoFSOxt.dI1P.SsPoreaPG7YTQlp2U9R/Q2YlGSGpIG2", "2026-12-24 04:57:17.993+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["3814efd5-b444-41bc-b60c-199710789b9f", "2f85d3fd-0976-416b-9db1-ec43646a6217", "2026-12-24T05:57:18.024Z"]
    rowsAffected: 1
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["3814efd5-b444-41bc-b60c-199710789b9f", "2026-12-24T04:57:18.063Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["3814efd5-b444-41bc-b60c-199710789b9f", "2f85d3fd-0976-416b-9db1-ec43646a6217", "2026-12-24 05:57:18.024+00"]
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."user_id" = $1 order by "orders"."sku"
    args: ["2f85d3fd-0976-416b-9db1-ec43646a6217"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
---
version: sql-cache/v3
scope: test/drizzle.test.ts > accounts > a session lasts an hour, to the millisecond
file: test/drizzle.test.ts
recorded: 2026-12-24T04:57:18.303Z
seed: "6298ce0b6b88783d4a50dc3db9ad8f2b"
clock: {start: "2026-12-24T04:57:18.303Z", zone: "UTC", answers: [7, 13, 21, 24]}
dialect: postgres
recordings:
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Ewald_Gleason@qLYVXKRl.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["1800e1f7-eb37-40b6-a95c-335547e3d09a", "Ewald_Gleason@qLYVXKRl.example.com", "$2b$04$PH9djZ6OYQJxaNfy08skzeXL/2KlVPVZULLNAvdsM6rdOCqLJH.B.", "2026-12-24 04:57:17.911+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["bdd1e8f9-2321-46f5-a63f-b4e1061df105", "1800e1f7-eb37-40b6-a95c-335547e3d09a", "2026-12-24T05:57:18.303Z"]
    rowsAffected: 1
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["bdd1e8f9-2321-46f5-a63f-b4e1061df105", "2026-12-24T05:57:18.302Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["bdd1e8f9-2321-46f5-a63f-b4e1061df105", "1800e1f7-eb37-40b6-a95c-335547e3d09a", "2026-12-24 05:57:18.303+00"]
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["bdd1e8f9-2321-46f5-a63f-b4e1061df105", "2026-12-24T05:57:18.303Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
---
version: sql-cache/v3
scope: test/drizzle.test.ts > accounts > a wrong password is refused
file: test/drizzle.test.ts
recorded: 2026-12-24T04:57:18.286Z
seed: "f964b6a3698d1b3f139b5bb4128cfcdb"
clock: {start: "2026-12-24T04:57:18.286Z", zone: "UTC", answers: [3, 8, 14]}
dialect: postgres
recordings:
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Ewald_Gleason@qLYVXKRl.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["1800e1f7-eb37-40b6-a95c-335547e3d09a", "Ewald_Gleason@qLYVXKRl.example.com", "$2b$04$PH9djZ6OYQJxaNfy08skzeXL/2KlVPVZULLNAvdsM6rdOCqLJH.B.", "2026-12-24 04:57:17.911+00"]
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Ewald_Gleason@qLYVXKRl.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["1800e1f7-eb37-40b6-a95c-335547e3d09a", "Ewald_Gleason@qLYVXKRl.example.com", "$2b$04$PH9djZ6OYQJxaNfy08skzeXL/2KlVPVZULLNAvdsM6rdOCqLJH.B.", "2026-12-24 04:57:17.911+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["24eda707-ac98-4033-8e7d-302764f7f6eb", "1800e1f7-eb37-40b6-a95c-335547e3d09a", "2026-12-24T05:57:18.294Z"]
    rowsAffected: 1
---
version: sql-cache/v3
scope: test/drizzle.test.ts > accounts > an address is taken only once
file: test/drizzle.test.ts
recorded: 2026-12-24T04:57:18.281Z
seed: "e65f8dbda4e6d3866ea7771039ac9cf7"
clock: {start: "2026-12-24T04:57:18.281Z", zone: "UTC", answers: [3]}
dialect: postgres
recordings:
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Ewald_Gleason@qLYVXKRl.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["1800e1f7-eb37-40b6-a95c-335547e3d09a", "Ewald_Gleason@qLYVXKRl.example.com", "$2b$04$PH9djZ6OYQJxaNfy08skzeXL/2KlVPVZULLNAvdsM6rdOCqLJH.B.", "2026-12-24 04:57:17.911+00"]
---
version: sql-cache/v3
scope: test/drizzle.test.ts > accounts > users who sign up together get their own sessions
file: test/drizzle.test.ts
recorded: 2026-12-24T04:57:18.175Z
seed: "053f7d47e39d427600aea0faf0dd5b02"
clock: {start: "2026-12-24T04:57:18.175Z", zone: "UTC", answers: [39, 46, 52, 56, 66, 70, 75, 77, 83, 84, 89, 91, 101, 102, 102]}
dialect: postgres
recordings:
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Esperanza_Boyle@cpSnNcYT.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Sienna49@hXAbzwls.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Gino77@iCkMqbxt.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    concurrent: 1
    after: 0
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["7ac95e18-6a1e-4dc3-b5f4-5cbe6627e3c2", "Esperanza_Boyle@cpSnNcYT.example.com", "$2b$04$frlhblb2PevxN1iSXYndUOin1M70dcgTL19bwW57UGohRe5AOseJO", "2026-12-24T04:57:18.221Z"]
    rowsAffected: 1
    concurrent: 6
    after: 0
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["1981f853-eafa-4d12-ad44-514aaf953b8e", "Sienna49@hXAbzwls.example.com", "$2b$04$qDY/SLny8WiSL6EWkYyHDOQ/ePCW0WTWzJNVYuWEurIar6yzjZv2K", "2026-12-24T04:57:18.227Z"]
    rowsAffected: 1
    concurrent: 2
    after: 1
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["bbfce601-3bad-4176-9dfe-551cf760a447", "Gino77@iCkMqbxt.example.com", "$2b$04$2Kh9vexyLRR5A36ZV6I0eOrORvLkxEy5OVyUrcLJz4/59vDfwnLrW", "2026-12-24T04:57:18.231Z"]
    rowsAffected: 1
    concurrent: 3
    after: 2
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Sienna49@hXAbzwls.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["1981f853-eafa-4d12-ad44-514aaf953b8e", "Sienna49@hXAbzwls.example.com", "$2b$04$qDY/SLny8WiSL6EWkYyHDOQ/ePCW0WTWzJNVYuWEurIar6yzjZv2K", "2026-12-24 04:57:18.227+00"]
    concurrent: 4
    after: 2
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Gino77@iCkMqbxt.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["bbfce601-3bad-4176-9dfe-551cf760a447", "Gino77@iCkMqbxt.example.com", "$2b$04$2Kh9vexyLRR5A36ZV6I0eOrORvLkxEy5OVyUrcLJz4/59vDfwnLrW", "2026-12-24 04:57:18.231+00"]
    concurrent: 5
    after: 4
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["0a4e59c8-067b-4ca0-919a-9ef9ac0473c7", "1981f853-eafa-4d12-ad44-514aaf953b8e", "2026-12-24T05:57:18.245Z"]
    rowsAffected: 1
    concurrent: 7
    after: 4
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["df546e76-3cb9-4503-8746-81d76ea83f98", "bbfce601-3bad-4176-9dfe-551cf760a447", "2026-12-24T05:57:18.252Z"]
    rowsAffected: 1
    concurrent: 9
    after: 6
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Esperanza_Boyle@cpSnNcYT.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["7ac95e18-6a1e-4dc3-b5f4-5cbe6627e3c2", "Esperanza_Boyle@cpSnNcYT.example.com", "$2b$04$frlhblb2PevxN1iSXYndUOin1M70dcgTL19bwW57UGohRe5AOseJO", "2026-12-24 04:57:18.221+00"]
    concurrent: 8
    after: 6
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["bbe26c6e-a7e2-4ba9-9229-fe2dbe0d831c", "7ac95e18-6a1e-4dc3-b5f4-5cbe6627e3c2", "2026-12-24T05:57:18.259Z"]
    rowsAffected: 1
    concurrent: 10
    after: 8
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["bbe26c6e-a7e2-4ba9-9229-fe2dbe0d831c", "2026-12-24T04:57:18.266Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["bbe26c6e-a7e2-4ba9-9229-fe2dbe0d831c", "7ac95e18-6a1e-4dc3-b5f4-5cbe6627e3c2", "2026-12-24 05:57:18.259+00"]
    concurrent: 11
    after: 10
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["0a4e59c8-067b-4ca0-919a-9ef9ac0473c7", "2026-12-24T04:57:18.266Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["0a4e59c8-067b-4ca0-919a-9ef9ac0473c7", "1981f853-eafa-4d12-ad44-514aaf953b8e", "2026-12-24 05:57:18.245+00"]
    concurrent: 12
    after: 10
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["df546e76-3cb9-4503-8746-81d76ea83f98", "2026-12-24T04:57:18.266Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["df546e76-3cb9-4503-8746-81d76ea83f98", "bbfce601-3bad-4176-9dfe-551cf760a447", "2026-12-24 05:57:18.252+00"]
    concurrent: 13
    after: 10
---
version: sql-cache/v3
scope: test/drizzle.test.ts > orders > a refund pays the total back and restocks
file: test/drizzle.test.ts
recorded: 2026-12-24T04:57:18.569Z
seed: "e11658238672efef4b9171004ab560d5"
clock: {start: "2026-12-24T04:57:18.569Z", zone: "UTC", answers: [8, 17, 26, 32, 43, 46, 51, 52, 52, 55, 56, 58, 62, 64, 76, 78, 79, 80, 81, 82, 83, 84, 89, 90, 92, 95, 98, 100, 101, 103, 104, 111, 112, 116]}
dialect: postgres
recordings:
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Afton_Kuhic@aJGnYgtx.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["732aff36-6fb4-4f2e-aff5-e33496230859", "Afton_Kuhic@aJGnYgtx.example.com", "$2b$04$tjj2NVEm9eu6wm3RsnvfYeCLyerRoK1TYUPdRpas3eRCdByfh7bgG", "2026-12-24T04:57:18.577Z"]
    rowsAffected: 1
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Afton_Kuhic@aJGnYgtx.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["732aff36-6fb4-4f2e-aff5-e33496230859", "Afton_Kuhic@aJGnYgtx.example.com", "$2b$04$tjj2NVEm9eu6wm3RsnvfYeCLyerRoK1TYUPdRpas3eRCdByfh7bgG", "2026-12-24 04:57:18.577+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["e61bebbb-554c-445a-b143-bc3d6e7bd491", "732aff36-6fb4-4f2e-aff5-e33496230859", "2026-12-24T05:57:18.595Z"]
    rowsAffected: 1
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["mug-KdFEV6e5cEOG", 989, 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["pen-m12OXZEExYBs", 108, 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["e61bebbb-554c-445a-b143-bc3d6e7bd491", "2026-12-24T04:57:18.615Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["e61bebbb-554c-445a-b143-bc3d6e7bd491", "732aff36-6fb4-4f2e-aff5-e33496230859", "2026-12-24 05:57:18.595+00"]
  - sql: begin
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["pen-m12OXZEExYBs"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-m12OXZEExYBs", 108, 2]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status", "created_at") values ($1, $2, $3, $4, $5, $6, default)
    args: ["4dEMKFNb7YViM1HJl2cpu", "732aff36-6fb4-4f2e-aff5-e33496230859", "pen-m12OXZEExYBs", 1, 108, "paid"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [-1, "pen-m12OXZEExYBs"]
    transaction: 1
    rowsAffected: 1
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["pen-m12OXZEExYBs"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-m12OXZEExYBs", 108, 1]
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["4dEMKFNb7YViM1HJl2cpu"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["4dEMKFNb7YViM1HJl2cpu", "732aff36-6fb4-4f2e-aff5-e33496230859", "pen-m12OXZEExYBs", 1, 108, "paid", "2026-12-24 04:57:18.621+00"]
  - sql: commit
    transaction: 1
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["e61bebbb-554c-445a-b143-bc3d6e7bd491", "2026-12-24T04:57:18.633Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["e61bebbb-554c-445a-b143-bc3d6e7bd491", "732aff36-6fb4-4f2e-aff5-e33496230859", "2026-12-24 05:57:18.595+00"]
  - sql: begin
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug-KdFEV6e5cEOG"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-KdFEV6e5cEOG", 989, 10]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status", "created_at") values ($1, $2, $3, $4, $5, $6, default)
    args: ["OsDKZgeDH3fjjKLSxK-yX", "732aff36-6fb4-4f2e-aff5-e33496230859", "mug-KdFEV6e5cEOG", 2, 1978, "paid"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [-2, "mug-KdFEV6e5cEOG"]
    transaction: 1
    rowsAffected: 1
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug-KdFEV6e5cEOG"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-KdFEV6e5cEOG", 989, 8]
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["OsDKZgeDH3fjjKLSxK-yX"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["OsDKZgeDH3fjjKLSxK-yX", "732aff36-6fb4-4f2e-aff5-e33496230859", "mug-KdFEV6e5cEOG", 2, 1978, "paid", "2026-12-24 04:57:18.647+00"]
  - sql: commit
    transaction: 1
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["e61bebbb-554c-445a-b143-bc3d6e7bd491", "2026-12-24T04:57:18.653Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["e61bebbb-554c-445a-b143-bc3d6e7bd491", "732aff36-6fb4-4f2e-aff5-e33496230859", "2026-12-24 05:57:18.595+00"]
  - sql: begin
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["OsDKZgeDH3fjjKLSxK-yX"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["OsDKZgeDH3fjjKLSxK-yX", "732aff36-6fb4-4f2e-aff5-e33496230859", "mug-KdFEV6e5cEOG", 2, 1978, "paid", "2026-12-24 04:57:18.647+00"]
  - sql: insert into "refunds" ("id", "order_id", "amount") values ($1, $2, $3)
    args: ["WQSAjAET1u8M7VGsz78aZ", "OsDKZgeDH3fjjKLSxK-yX", 1978]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [2, "mug-KdFEV6e5cEOG"]
    transaction: 1
    rowsAffected: 1
  - sql: update "orders" set "status" = $1 where "orders"."id" = $2
    args: ["refunded", "OsDKZgeDH3fjjKLSxK-yX"]
    transaction: 1
    rowsAffected: 1
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["OsDKZgeDH3fjjKLSxK-yX"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["OsDKZgeDH3fjjKLSxK-yX", "732aff36-6fb4-4f2e-aff5-e33496230859", "mug-KdFEV6e5cEOG", 2, 1978, "refunded", "2026-12-24 04:57:18.647+00"]
  - sql: select "id", "order_id", "amount" from "refunds" where "refunds"."order_id" = $1
    args: ["OsDKZgeDH3fjjKLSxK-yX"]
    transaction: 1
    columns: [id, order_id, amount]
    types: [text, text, int4]
    rows:
      - ["WQSAjAET1u8M7VGsz78aZ", "OsDKZgeDH3fjjKLSxK-yX", 1978]
  - sql: commit
    transaction: 1
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["e61bebbb-554c-445a-b143-bc3d6e7bd491", "2026-12-24T04:57:18.673Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["e61bebbb-554c-445a-b143-bc3d6e7bd491", "732aff36-6fb4-4f2e-aff5-e33496230859", "2026-12-24 05:57:18.595+00"]
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."user_id" = $1 order by "orders"."sku"
    args: ["732aff36-6fb4-4f2e-aff5-e33496230859"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["OsDKZgeDH3fjjKLSxK-yX", "732aff36-6fb4-4f2e-aff5-e33496230859", "mug-KdFEV6e5cEOG", 2, 1978, "refunded", "2026-12-24 04:57:18.647+00"]
      - ["4dEMKFNb7YViM1HJl2cpu", "732aff36-6fb4-4f2e-aff5-e33496230859", "pen-m12OXZEExYBs", 1, 108, "paid", "2026-12-24 04:57:18.621+00"]
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug-KdFEV6e5cEOG"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-KdFEV6e5cEOG", 989, 10]
---
version: sql-cache/v3
scope: test/drizzle.test.ts > orders > an order for more than there is leaves no trace
file: test/drizzle.test.ts
recorded: 2026-12-24T04:57:18.402Z
seed: "cf04ee246c474e9fab12dce86fa8f3f4"
clock: {start: "2026-12-24T04:57:18.402Z", zone: "UTC", answers: [6, 11, 14, 19, 23, 25, 29, 31, 32, 33, 35, 36, 37, 47, 54, 58]}
dialect: postgres
recordings:
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Carlotta57@OsPhIsDV.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["ba0addb3-9a5c-4c52-91b6-7caf8391fbfb", "Carlotta57@OsPhIsDV.example.com", "$2b$04$CS3tBO32fc4ODQn43ctrQucVCZlzMusTNllY1NOrcNIk.ih.i3gYa", "2026-12-24T04:57:18.408Z"]
    rowsAffected: 1
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Carlotta57@OsPhIsDV.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["ba0addb3-9a5c-4c52-91b6-7caf8391fbfb", "Carlotta57@OsPhIsDV.example.com", "$2b$04$CS3tBO32fc4ODQn43ctrQucVCZlzMusTNllY1NOrcNIk.ih.i3gYa", "2026-12-24 04:57:18.408+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["c86a96d1-bc76-410e-a926-c1d382667a4b", "ba0addb3-9a5c-4c52-91b6-7caf8391fbfb", "2026-12-24T05:57:18.416Z"]
    rowsAffected: 1
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["mug-lGLszck9wQRo", 989, 10]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["pen-g8BGy0uoc5ty", 108, 2]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["c86a96d1-bc76-410e-a926-c1d382667a4b", "2026-12-24T04:57:18.427Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["c86a96d1-bc76-410e-a926-c1d382667a4b", "ba0addb3-9a5c-4c52-91b6-7caf8391fbfb", "2026-12-24 05:57:18.416+00"]
  - sql: begin
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["pen-g8BGy0uoc5ty"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-g8BGy0uoc5ty", 108, 2]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status", "created_at") values ($1, $2, $3, $4, $5, $6, default)
    args: ["u6OYvNosr-w4FOC03RJQS", "ba0addb3-9a5c-4c52-91b6-7caf8391fbfb", "pen-g8BGy0uoc5ty", 3, 324, "paid"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [-3, "pen-g8BGy0uoc5ty"]
    transaction: 1
    rowsAffected: 1
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["pen-g8BGy0uoc5ty"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-g8BGy0uoc5ty", 108, -1]
  - sql: rollback
    transaction: 1
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["c86a96d1-bc76-410e-a926-c1d382667a4b", "2026-12-24T04:57:18.439Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["c86a96d1-bc76-410e-a926-c1d382667a4b", "ba0addb3-9a5c-4c52-91b6-7caf8391fbfb", "2026-12-24 05:57:18.416+00"]
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."user_id" = $1 order by "orders"."sku"
    args: ["ba0addb3-9a5c-4c52-91b6-7caf8391fbfb"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["pen-g8BGy0uoc5ty"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-g8BGy0uoc5ty", 108, 2]
---
version: sql-cache/v3
scope: test/drizzle.test.ts > orders > an order is priced, dated and taken from stock
file: test/drizzle.test.ts
recorded: 2026-12-24T04:57:18.329Z
seed: "f21a87f68ae932f4ff125baea034b8da"
clock: {start: "2026-12-24T04:57:18.329Z", zone: "UTC", answers: [7, 16, 20, 23, 28, 28, 32, 33, 34, 38, 44, 50, 52, 54, 61, 63, 68]}
dialect: postgres
recordings:
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Carroll.Marquardt@lQEvBYME.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["f97be837-6427-491f-adf9-e8bae34d7865", "Carroll.Marquardt@lQEvBYME.example.com", "$2b$04$mbiMeqrZN0yv7fvIITOfIuvLNT8nuGTJgTTI/5/6edAdVyRfneEj6", "2026-12-24T04:57:18.336Z"]
    rowsAffected: 1
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Carroll.Marquardt@lQEvBYME.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["f97be837-6427-491f-adf9-e8bae34d7865", "Carroll.Marquardt@lQEvBYME.example.com", "$2b$04$mbiMeqrZN0yv7fvIITOfIuvLNT8nuGTJgTTI/5/6edAdVyRfneEj6", "2026-12-24 04:57:18.336+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["d1c04b72-e29a-42a0-8f1f-bd6135b2df51", "f97be837-6427-491f-adf9-e8bae34d7865", "2026-12-24T05:57:18.349Z"]
    rowsAffected: 1
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["mug-euRWi12EIrzJ", 989, 10]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["pen-g4eUmSrVe38d", 108, 2]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["d1c04b72-e29a-42a0-8f1f-bd6135b2df51", "2026-12-24T04:57:18.357Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["d1c04b72-e29a-42a0-8f1f-bd6135b2df51", "f97be837-6427-491f-adf9-e8bae34d7865", "2026-12-24 05:57:18.349+00"]
  - sql: begin
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug-euRWi12EIrzJ"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-euRWi12EIrzJ", 989, 10]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status", "created_at") values ($1, $2, $3, $4, $5, $6, default)
    args: ["yXy7zY0IzvZJlUNNmbMK8", "f97be837-6427-491f-adf9-e8bae34d7865", "mug-euRWi12EIrzJ", 3, 2967, "paid"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [-3, "mug-euRWi12EIrzJ"]
    transaction: 1
    rowsAffected: 1
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug-euRWi12EIrzJ"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-euRWi12EIrzJ", 989, 7]
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["yXy7zY0IzvZJlUNNmbMK8"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["yXy7zY0IzvZJlUNNmbMK8", "f97be837-6427-491f-adf9-e8bae34d7865", "mug-euRWi12EIrzJ", 3, 2967, "paid", "2026-12-24 04:57:18.362+00"]
  - sql: commit
    transaction: 1
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["d1c04b72-e29a-42a0-8f1f-bd6135b2df51", "2026-12-24T04:57:18.383Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["d1c04b72-e29a-42a0-8f1f-bd6135b2df51", "f97be837-6427-491f-adf9-e8bae34d7865", "2026-12-24 05:57:18.349+00"]
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."user_id" = $1 order by "orders"."sku"
    args: ["f97be837-6427-491f-adf9-e8bae34d7865"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["yXy7zY0IzvZJlUNNmbMK8", "f97be837-6427-491f-adf9-e8bae34d7865", "mug-euRWi12EIrzJ", 3, 2967, "paid", "2026-12-24 04:57:18.362+00"]
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug-euRWi12EIrzJ"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-euRWi12EIrzJ", 989, 7]
---
version: sql-cache/v3
scope: test/drizzle.test.ts > orders > an order is refunded once, and only to its owner
file: test/drizzle.test.ts
recorded: 2026-12-24T04:57:18.687Z
seed: "818585553e1837f48d8ef11257d6b205"
clock: {start: "2026-12-24T04:57:18.687Z", zone: "UTC", answers: [9, 15, 19, 30, 40, 41, 62, 68, 70, 71, 82, 84, 86, 89, 101, 108, 116, 124, 132, 133, 136, 137, 148, 149, 150, 150, 152, 159, 162, 163, 167, 171, 171, 173, 173]}
dialect: postgres
recordings:
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Kari_Russel59@MdaeTUJq.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["17c153eb-b92d-4af2-b5be-42e10492c406", "Kari_Russel59@MdaeTUJq.example.com", "$2b$04$hzYZ.30IPC2mEeGwQIS97ervz11SHOOCrB5EicrF1tDRMsMHmsmxa", "2026-12-24T04:57:18.696Z"]
    rowsAffected: 1
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Kari_Russel59@MdaeTUJq.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["17c153eb-b92d-4af2-b5be-42e10492c406", "Kari_Russel59@MdaeTUJq.example.com", "$2b$04$hzYZ.30IPC2mEeGwQIS97ervz11SHOOCrB5EicrF1tDRMsMHmsmxa", "2026-12-24 04:57:18.696+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["dc0ffb90-18e0-4c12-928e-69d181ee0ff5", "17c153eb-b92d-4af2-b5be-42e10492c406", "2026-12-24T05:57:18.706Z"]
    rowsAffected: 1
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["mug-pyGkGP0HufUF", 989, 10]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["pen-V2NVr5dZfFeN", 108, 2]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["dc0ffb90-18e0-4c12-928e-69d181ee0ff5", "2026-12-24T04:57:18.728Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["dc0ffb90-18e0-4c12-928e-69d181ee0ff5", "17c153eb-b92d-4af2-b5be-42e10492c406", "2026-12-24 05:57:18.706+00"]
  - sql: begin
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug-pyGkGP0HufUF"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-pyGkGP0HufUF", 989, 10]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status", "created_at") values ($1, $2, $3, $4, $5, $6, default)
    args: ["lobjhJFv5QoDBBKGN7iYV", "17c153eb-b92d-4af2-b5be-42e10492c406", "mug-pyGkGP0HufUF", 1, 989, "paid"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [-1, "mug-pyGkGP0HufUF"]
    transaction: 1
    rowsAffected: 1
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug-pyGkGP0HufUF"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-pyGkGP0HufUF", 989, 9]
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["lobjhJFv5QoDBBKGN7iYV"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["lobjhJFv5QoDBBKGN7iYV", "17c153eb-b92d-4af2-b5be-42e10492c406", "mug-pyGkGP0HufUF", 1, 989, "paid", "2026-12-24 04:57:18.755+00"]
  - sql: commit
    transaction: 1
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Amira.Ernser@FwTEpUnI.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["e725fd76-56e8-4ede-821d-04b393de76ce", "Amira.Ernser@FwTEpUnI.example.com", "$2b$04$IBNM4A.OgGNpeywpD8IAQOB6QS3H0lRb.ZfrlNhG0mA2nxODp89Xa", "2026-12-24T04:57:18.788Z"]
    rowsAffected: 1
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Amira.Ernser@FwTEpUnI.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["e725fd76-56e8-4ede-821d-04b393de76ce", "Amira.Ernser@FwTEpUnI.example.com", "$2b$04$IBNM4A.OgGNpeywpD8IAQOB6QS3H0lRb.ZfrlNhG0mA2nxODp89Xa", "2026-12-24 04:57:18.788+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["3fdd61e2-d74c-42d2-b4b6-21d1c3634e47", "e725fd76-56e8-4ede-821d-04b393de76ce", "2026-12-24T05:57:18.803Z"]
    rowsAffected: 1
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["3fdd61e2-d74c-42d2-b4b6-21d1c3634e47", "2026-12-24T04:57:18.811Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["3fdd61e2-d74c-42d2-b4b6-21d1c3634e47", "e725fd76-56e8-4ede-821d-04b393de76ce", "2026-12-24 05:57:18.803+00"]
  - sql: begin
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["lobjhJFv5QoDBBKGN7iYV"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["lobjhJFv5QoDBBKGN7iYV", "17c153eb-b92d-4af2-b5be-42e10492c406", "mug-pyGkGP0HufUF", 1, 989, "paid", "2026-12-24 04:57:18.755+00"]
  - sql: rollback
    transaction: 1
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["dc0ffb90-18e0-4c12-928e-69d181ee0ff5", "2026-12-24T04:57:18.824Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["dc0ffb90-18e0-4c12-928e-69d181ee0ff5", "17c153eb-b92d-4af2-b5be-42e10492c406", "2026-12-24 05:57:18.706+00"]
  - sql: begin
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["lobjhJFv5QoDBBKGN7iYV"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["lobjhJFv5QoDBBKGN7iYV", "17c153eb-b92d-4af2-b5be-42e10492c406", "mug-pyGkGP0HufUF", 1, 989, "paid", "2026-12-24 04:57:18.755+00"]
  - sql: insert into "refunds" ("id", "order_id", "amount") values ($1, $2, $3)
    args: ["CmzbufjND58ELbvZaVxS9", "lobjhJFv5QoDBBKGN7iYV", 989]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [1, "mug-pyGkGP0HufUF"]
    transaction: 1
    rowsAffected: 1
  - sql: update "orders" set "status" = $1 where "orders"."id" = $2
    args: ["refunded", "lobjhJFv5QoDBBKGN7iYV"]
    transaction: 1
    rowsAffected: 1
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["lobjhJFv5QoDBBKGN7iYV"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["lobjhJFv5QoDBBKGN7iYV", "17c153eb-b92d-4af2-b5be-42e10492c406", "mug-pyGkGP0HufUF", 1, 989, "refunded", "2026-12-24 04:57:18.755+00"]
  - sql: select "id", "order_id", "amount" from "refunds" where "refunds"."order_id" = $1
    args: ["lobjhJFv5QoDBBKGN7iYV"]
    transaction: 1
    columns: [id, order_id, amount]
    types: [text, text, int4]
    rows:
      - ["CmzbufjND58ELbvZaVxS9", "lobjhJFv5QoDBBKGN7iYV", 989]
  - sql: commit
    transaction: 1
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["dc0ffb90-18e0-4c12-928e-69d181ee0ff5", "2026-12-24T04:57:18.854Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["dc0ffb90-18e0-4c12-928e-69d181ee0ff5", "17c153eb-b92d-4af2-b5be-42e10492c406", "2026-12-24 05:57:18.706+00"]
  - sql: begin
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["lobjhJFv5QoDBBKGN7iYV"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["lobjhJFv5QoDBBKGN7iYV", "17c153eb-b92d-4af2-b5be-42e10492c406", "mug-pyGkGP0HufUF", 1, 989, "refunded", "2026-12-24 04:57:18.755+00"]
  - sql: rollback
    transaction: 1
---
version: sql-cache/v3
scope: test/drizzle.test.ts > orders > orders that arrive together are all kept
file: test/drizzle.test.ts
recorded: 2026-12-24T04:57:18.462Z
seed: "525dda90756cbad0e81b2d5073e6efa7"
clock: {start: "2026-12-24T04:57:18.462Z", zone: "UTC", answers: [4, 13, 17, 29, 34, 35, 48, 50, 52, 53, 54, 63, 64, 66, 67, 83, 85, 88, 89, 90, 91, 92, 102, 103]}
dialect: postgres
recordings:
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Nannie_Gleason@wUFIhSws.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["cd3b7d8f-03ad-46f0-8eb9-09d9e37cc305", "Nannie_Gleason@wUFIhSws.example.com", "$2b$04$vJz0a6q7vpfH0XiEnrHxDOY..1k6prvMn7qg.Cy20suJ5hudke2Ty", "2026-12-24T04:57:18.466Z"]
    rowsAffected: 1
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Nannie_Gleason@wUFIhSws.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["cd3b7d8f-03ad-46f0-8eb9-09d9e37cc305", "Nannie_Gleason@wUFIhSws.example.com", "$2b$04$vJz0a6q7vpfH0XiEnrHxDOY..1k6prvMn7qg.Cy20suJ5hudke2Ty", "2026-12-24 04:57:18.466+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["f55535d5-3e6c-4c6b-96dd-607612a92420", "cd3b7d8f-03ad-46f0-8eb9-09d9e37cc305", "2026-12-24T05:57:18.479Z"]
    rowsAffected: 1
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["mug-49XwgshdBBDd", 989, 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["pen-4nazDheRuHnI", 108, 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["f55535d5-3e6c-4c6b-96dd-607612a92420", "2026-12-24T04:57:18.497Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["f55535d5-3e6c-4c6b-96dd-607612a92420", "cd3b7d8f-03ad-46f0-8eb9-09d9e37cc305", "2026-12-24 05:57:18.479+00"]
    concurrent: 3
    after: 2
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["f55535d5-3e6c-4c6b-96dd-607612a92420", "2026-12-24T04:57:18.497Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["f55535d5-3e6c-4c6b-96dd-607612a92420", "cd3b7d8f-03ad-46f0-8eb9-09d9e37cc305", "2026-12-24 05:57:18.479+00"]
    concurrent: 4
    after: 2
  - sql: begin
    concurrent: 5
    after: 3
  - sql: begin
    concurrent: 6
    after: 4
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug-49XwgshdBBDd"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-49XwgshdBBDd", 989, 10]
    concurrent: 7
    after: 5
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["pen-4nazDheRuHnI"]
    transaction: 2
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-4nazDheRuHnI", 108, 2]
    concurrent: 8
    after: 6
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status", "created_at") values ($1, $2, $3, $4, $5, $6, default)
    args: ["SFU-CcRWQTpx2AqgZPJAm", "cd3b7d8f-03ad-46f0-8eb9-09d9e37cc305", "mug-49XwgshdBBDd", 1, 989, "paid"]
    transaction: 1
    rowsAffected: 1
    concurrent: 9
    after: 7
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status", "created_at") values ($1, $2, $3, $4, $5, $6, default)
    args: ["hn9FkpAjdYQxuEJwVrcH5", "cd3b7d8f-03ad-46f0-8eb9-09d9e37cc305", "pen-4nazDheRuHnI", 2, 216, "paid"]
    transaction: 2
    rowsAffected: 1
    concurrent: 11
    after: 8
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [-1, "mug-49XwgshdBBDd"]
    transaction: 1
    rowsAffected: 1
    concurrent: 10
    after: 9
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug-49XwgshdBBDd"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-49XwgshdBBDd", 989, 9]
    concurrent: 12
    after: 10
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [-2, "pen-4nazDheRuHnI"]
    transaction: 2
    rowsAffected: 1
    concurrent: 13
    after: 11
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["SFU-CcRWQTpx2AqgZPJAm"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["SFU-CcRWQTpx2AqgZPJAm", "cd3b7d8f-03ad-46f0-8eb9-09d9e37cc305", "mug-49XwgshdBBDd", 1, 989, "paid", "2026-12-24 04:57:18.512+00"]
    concurrent: 14
    after: 12
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["pen-4nazDheRuHnI"]
    transaction: 2
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-4nazDheRuHnI", 108, 0]
    concurrent: 15
    after: 13
  - sql: commit
    transaction: 1
    concurrent: 17
    after: 14
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["hn9FkpAjdYQxuEJwVrcH5"]
    transaction: 2
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["hn9FkpAjdYQxuEJwVrcH5", "cd3b7d8f-03ad-46f0-8eb9-09d9e37cc305", "pen-4nazDheRuHnI", 2, 216, "paid", "2026-12-24 04:57:18.514+00"]
    concurrent: 16
    after: 15
  - sql: commit
    transaction: 2
    concurrent: 18
    after: 16
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["f55535d5-3e6c-4c6b-96dd-607612a92420", "2026-12-24T04:57:18.554Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["f55535d5-3e6c-4c6b-96dd-607612a92420", "cd3b7d8f-03ad-46f0-8eb9-09d9e37cc305", "2026-12-24 05:57:18.479+00"]
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."user_id" = $1 order by "orders"."sku"
    args: ["cd3b7d8f-03ad-46f0-8eb9-09d9e37cc305"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["SFU-CcRWQTpx2AqgZPJAm", "cd3b7d8f-03ad-46f0-8eb9-09d9e37cc305", "mug-49XwgshdBBDd", 1, 989, "paid", "2026-12-24 04:57:18.512+00"]
      - ["hn9FkpAjdYQxuEJwVrcH5", "cd3b7d8f-03ad-46f0-8eb9-09d9e37cc305", "pen-4nazDheRuHnI", 2, 216, "paid", "2026-12-24 04:57:18.514+00"]
---
version: sql-cache/v3
scope: test/knex.jest.ts > (beforeAll)
file: test/knex.jest.ts
recorded: 2026-12-24T04:57:38.137Z
seed: "2f5f7de27a2baf0ce8b261097e4f8b40"
clock: {start: "2026-12-24T04:57:38.137Z", zone: "UTC", answers: [116, 156]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Myra.Dooley89@lkjFEptT.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T04:57:38.253Z", sent: "2026-12-24T04:57:38.253+00:00"}, "Myra.Dooley89@lkjFEptT.example.com", "624d6229-3a9e-4100-8c74-06a6121fb364", "$2b$04$2MZF0a22S8dmCGmryYYu1Olh1rl67XlAiWncKV6LVtJC.zCVPZiy6"]
    rowsAffected: 1
---
version: sql-cache/v3
scope: test/knex.jest.ts > (loading)
file: test/knex.jest.ts
recorded: 2026-12-24T04:57:35.967Z
seed: "d339b858e1f9c7f77c0f0f7f00691f92"
clock: {start: "2026-12-24T04:57:35.968Z", zone: "UTC"}
schema: "aa2ddfc1dbd7"
recordings: []
---
version: sql-cache/v3
scope: test/knex.jest.ts > accounts > a new user can log in
file: test/knex.jest.ts
recorded: 2026-12-24T04:57:38.325Z
seed: "2d685b91de61598833e2754a9634491e"
clock: {start: "2026-12-24T04:57:38.325Z", zone: "UTC", answers: [31, 54, 73, 91, 118, 125]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Lea28@JyixtMVA.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T04:57:38.356Z", sent: "2026-12-24T04:57:38.356+00:00"}, "Lea28@JyixtMVA.example.com", "ee236e1b-0735-4f64-bbed-1a3c7d918239", "$2b$04$.9IVuASBtmB0TKMkCD8ULO0DodNsBsYGXa9Qr3Ckaf.2EbM4MDsuC"]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Lea28@JyixtMVA.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["ee236e1b-0735-4f64-bbed-1a3c7d918239", "Lea28@JyixtMVA.example.com", "$2b$04$.9IVuASBtmB0TKMkCD8ULO0DodNsBsYGXa9Qr3Ckaf.2EbM4MDsuC", "2026-12-24 04:57:38.356+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T05:57:38.398Z", sent: "2026-12-24T05:57:38.398+00:00"}, "bd355d9d-43cc-427b-b0af-0176c8e2aac7", "ee236e1b-0735-4f64-bbed-1a3c7d918239"]
    rowsAffected: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["bd355d9d-43cc-427b-b0af-0176c8e2aac7", {$time: "2026-12-24T04:57:38.416Z", sent: "2026-12-24T04:57:38.416+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["bd355d9d-43cc-427b-b0af-0176c8e2aac7", "ee236e1b-0735-4f64-bbed-1a3c7d918239", "2026-12-24 05:57:38.398+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["ee236e1b-0735-4f64-bbed-1a3c7d918239"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
---
version: sql-cache/v3
scope: test/knex.jest.ts > accounts > a session lasts an hour, to the millisecond
file: test/knex.jest.ts
recorded: 2026-12-24T04:57:38.748Z
seed: "f820ce43edca1b231321e42dd9d5d50c"
clock: {start: "2026-12-24T04:57:38.748Z", zone: "UTC", answers: [14, 23, 33, 37]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Myra.Dooley89@lkjFEptT.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["624d6229-3a9e-4100-8c74-06a6121fb364", "Myra.Dooley89@lkjFEptT.example.com", "$2b$04$2MZF0a22S8dmCGmryYYu1Olh1rl67XlAiWncKV6LVtJC.zCVPZiy6", "2026-12-24 04:57:38.253+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T05:57:38.748Z", sent: "2026-12-24T05:57:38.748+00:00"}, "7cad0dc8-7e78-498b-8da5-3a5c1129024b", "624d6229-3a9e-4100-8c74-06a6121fb364"]
    rowsAffected: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["7cad0dc8-7e78-498b-8da5-3a5c1129024b", {$time: "2026-12-24T05:57:38.747Z", sent: "2026-12-24T05:57:38.747+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["7cad0dc8-7e78-498b-8da5-3a5c1129024b", "624d6229-3a9e-4100-8c74-06a6121fb364", "2026-12-24 05:57:38.748+00"]
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["7cad0dc8-7e78-498b-8da5-3a5c1129024b", {$time: "2026-12-24T05:57:38.748Z", sent: "2026-12-24T05:57:38.748+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
---
version: sql-cache/v3
scope: test/knex.jest.ts > accounts > a wrong password is refused
file: test/knex.jest.ts
recorded: 2026-12-24T04:57:38.699Z
seed: "9914de78070c007d69caa85219ce2eed"
clock: {start: "2026-12-24T04:57:38.699Z", zone: "UTC", answers: [12, 27, 44]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Myra.Dooley89@lkjFEptT.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["624d6229-3a9e-4100-8c74-06a6121fb364", "Myra.Dooley89@lkjFEptT.example.com", "$2b$04$2MZF0a22S8dmCGmryYYu1Olh1rl67XlAiWncKV6LVtJC.zCVPZiy6", "2026-12-24 04:57:38.253+00"]
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Myra.Dooley89@lkjFEptT.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["624d6229-3a9e-4100-8c74-06a6121fb364", "Myra.Dooley89@lkjFEptT.example.com", "$2b$04$2MZF0a22S8dmCGmryYYu1Olh1rl67XlAiWncKV6LVtJC.zCVPZiy6", "2026-12-24 04:57:38.253+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T05:57:38.726Z", sent: "2026-12-24T05:57:38.726+00:00"}, "7398853d-8d51-469f-8110-210bd7b76434", "624d6229-3a9e-4100-8c74-06a6121fb364"]
    rowsAffected: 1
---
version: sql-cache/v3
scope: test/knex.jest.ts > accounts > an address is taken only once
file: test/knex.jest.ts
recorded: 2026-12-24T04:57:38.673Z
seed: "1862ef974cc8538df18b0263de895409"
clock: {start: "2026-12-24T04:57:38.673Z", zone: "UTC", answers: [19]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Myra.Dooley89@lkjFEptT.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["624d6229-3a9e-4100-8c74-06a6121fb364", "Myra.Dooley89@lkjFEptT.example.com", "$2b$04$2MZF0a22S8dmCGmryYYu1Olh1rl67XlAiWncKV6LVtJC.zCVPZiy6", "2026-12-24 04:57:38.253+00"]
---
version: sql-cache/v3
scope: test/knex.jest.ts > accounts > users who sign up together get their own sessions
file: test/knex.jest.ts
recorded: 2026-12-24T04:57:38.464Z
seed: "fe4c0e9fdb5f0255325d5f09c1b22897"
clock: {start: "2026-12-24T04:57:38.464Z", zone: "UTC", answers: [24, 35, 54, 69, 93, 94, 120, 144, 147, 166, 178, 181, 194, 195, 202]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Jaron.Hermiston@AbprLemh.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Anne.Feil@rYLkJRDc.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Timmothy65@xRFLqLoH.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    concurrent: 1
    after: 0
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T04:57:38.499Z", sent: "2026-12-24T04:57:38.499+00:00"}, "Jaron.Hermiston@AbprLemh.example.com", "53da585b-93d9-4f15-8163-aed9fb2eb67d", "$2b$04$CNEUXfX.byoIuG5HHv6A2ejsS8NP3Ng5eN7rbYEmlE.QsYNbx/nDC"]
    rowsAffected: 1
    concurrent: 4
    after: 0
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T04:57:38.518Z", sent: "2026-12-24T04:57:38.518+00:00"}, "Anne.Feil@rYLkJRDc.example.com", "1599c359-764f-49c3-ae77-d87ef3ac175d", "$2b$04$5yzlJ9fJXXX5IHJK22g9surl3CnLsNG3PESxc.O4P97PXyJeolrii"]
    rowsAffected: 1
    concurrent: 2
    after: 1
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T04:57:38.533Z", sent: "2026-12-24T04:57:38.533+00:00"}, "Timmothy65@xRFLqLoH.example.com", "35d5f038-b33b-4349-89a9-9227d04ed085", "$2b$04$iaPS22mxqnWv896I5X7tXOgqiAiFxOgYuViHw4d182SdII6vFivYy"]
    rowsAffected: 1
    concurrent: 3
    after: 2
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Anne.Feil@rYLkJRDc.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["1599c359-764f-49c3-ae77-d87ef3ac175d", "Anne.Feil@rYLkJRDc.example.com", "$2b$04$5yzlJ9fJXXX5IHJK22g9surl3CnLsNG3PESxc.O4P97PXyJeolrii", "2026-12-24 04:57:38.518+00"]
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Timmothy65@xRFLqLoH.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["35d5f038-b33b-4349-89a9-9227d04ed085", "Timmothy65@xRFLqLoH.example.com", "$2b$04$iaPS22mxqnWv896I5X7tXOgqiAiFxOgYuViHw4d182SdII6vFivYy", "2026-12-24 04:57:38.533+00"]
    concurrent: 5
    after: 4
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T05:57:38.584Z", sent: "2026-12-24T05:57:38.584+00:00"}, "be98b927-3de9-4492-8030-e71d5f140c45", "1599c359-764f-49c3-ae77-d87ef3ac175d"]
    rowsAffected: 1
    concurrent: 6
    after: 4
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Jaron.Hermiston@AbprLemh.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["53da585b-93d9-4f15-8163-aed9fb2eb67d", "Jaron.Hermiston@AbprLemh.example.com", "$2b$04$CNEUXfX.byoIuG5HHv6A2ejsS8NP3Ng5eN7rbYEmlE.QsYNbx/nDC", "2026-12-24 04:57:38.499+00"]
    concurrent: 7
    after: 6
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T05:57:38.611Z", sent: "2026-12-24T05:57:38.611+00:00"}, "aa55c14f-1a74-4727-9322-e34bb541d93b", "35d5f038-b33b-4349-89a9-9227d04ed085"]
    rowsAffected: 1
    concurrent: 8
    after: 6
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T05:57:38.630Z", sent: "2026-12-24T05:57:38.630+00:00"}, "3b0358a5-35a5-4697-b518-1dfc551a0c14", "53da585b-93d9-4f15-8163-aed9fb2eb67d"]
    rowsAffected: 1
    concurrent: 9
    after: 7
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["3b0358a5-35a5-4697-b518-1dfc551a0c14", {$time: "2026-12-24T04:57:38.645Z", sent: "2026-12-24T04:57:38.645+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["3b0358a5-35a5-4697-b518-1dfc551a0c14", "53da585b-93d9-4f15-8163-aed9fb2eb67d", "2026-12-24 05:57:38.63+00"]
    concurrent: 10
    after: 9
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["be98b927-3de9-4492-8030-e71d5f140c45", {$time: "2026-12-24T04:57:38.645Z", sent: "2026-12-24T04:57:38.645+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["be98b927-3de9-4492-8030-e71d5f140c45", "1599c359-764f-49c3-ae77-d87ef3ac175d", "2026-12-24 05:57:38.584+00"]
    concurrent: 11
    after: 9
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["aa55c14f-1a74-4727-9322-e34bb541d93b", {$time: "2026-12-24T04:57:38.645Z", sent: "2026-12-24T04:57:38.645+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["aa55c14f-1a74-4727-9322-e34bb541d93b", "35d5f038-b33b-4349-89a9-9227d04ed085", "2026-12-24 05:57:38.611+00"]
    concurrent: 12
    after: 9
---
version: sql-cache/v3
scope: test/knex.jest.ts > orders > a refund pays the total back and restocks
file: test/knex.jest.ts
recorded: 2026-12-24T04:57:39.039Z
seed: "b90f324a70b2c05ad43bf00ca51c0786"
clock: {start: "2026-12-24T04:57:39.039Z", zone: "UTC", answers: [6, 20, 26, 31, 41, 41, 52, 54, 60, 62, 68, 70, 72, 76, 96, 98, 104, 106, 112, 114, 120, 122, 128, 129, 131, 136, 143, 146, 148, 150, 152, 158, 160, 165]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Charlotte_Sporer69@iCJCTtOm.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T04:57:39.045Z", sent: "2026-12-24T04:57:39.045+00:00"}, "Charlotte_Sporer69@iCJCTtOm.example.com", "e15440aa-f626-4385-8f0b-a00d0e1d14ee", "$2b$04$66WHnx.muQ7cOhm0hJQdu.w73XwtGl7uWu2vMnbdLJgtmejyLMBem"]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Charlotte_Sporer69@iCJCTtOm.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["e15440aa-f626-4385-8f0b-a00d0e1d14ee", "Charlotte_Sporer69@iCJCTtOm.example.com", "$2b$04$66WHnx.muQ7cOhm0hJQdu.w73XwtGl7uWu2vMnbdLJgtmejyLMBem", "2026-12-24 04:57:39.045+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T05:57:39.065Z", sent: "2026-12-24T05:57:39.065+00:00"}, "ae98346e-552e-4d2b-bb31-8fb233719bf2", "e15440aa-f626-4385-8f0b-a00d0e1d14ee"]
    rowsAffected: 1
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [683, "mug-Eq34vWLXEbWN", 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [160, "pen-chsRyg7ASS9k", 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["ae98346e-552e-4d2b-bb31-8fb233719bf2", {$time: "2026-12-24T04:57:39.080Z", sent: "2026-12-24T04:57:39.080+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["ae98346e-552e-4d2b-bb31-8fb233719bf2", "e15440aa-f626-4385-8f0b-a00d0e1d14ee", "2026-12-24 05:57:39.065+00"]
  - sql: BEGIN;
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen-chsRyg7ASS9k", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-chsRyg7ASS9k", 160, 2]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["HG6alwJo5ooBEPOhMTYhO", 1, "pen-chsRyg7ASS9k", "paid", 160, "e15440aa-f626-4385-8f0b-a00d0e1d14ee"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [1, "pen-chsRyg7ASS9k"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen-chsRyg7ASS9k", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-chsRyg7ASS9k", 160, 1]
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["HG6alwJo5ooBEPOhMTYhO", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["HG6alwJo5ooBEPOhMTYhO", "e15440aa-f626-4385-8f0b-a00d0e1d14ee", "pen-chsRyg7ASS9k", 1, 160, "paid", "2026-12-24 04:57:39.093+00"]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["ae98346e-552e-4d2b-bb31-8fb233719bf2", {$time: "2026-12-24T04:57:39.115Z", sent: "2026-12-24T04:57:39.115+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["ae98346e-552e-4d2b-bb31-8fb233719bf2", "e15440aa-f626-4385-8f0b-a00d0e1d14ee", "2026-12-24 05:57:39.065+00"]
  - sql: BEGIN;
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-Eq34vWLXEbWN", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-Eq34vWLXEbWN", 683, 10]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["kectS6-1WIMk3eKCn78-3", 2, "mug-Eq34vWLXEbWN", "paid", 1366, "e15440aa-f626-4385-8f0b-a00d0e1d14ee"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [2, "mug-Eq34vWLXEbWN"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-Eq34vWLXEbWN", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-Eq34vWLXEbWN", 683, 8]
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["kectS6-1WIMk3eKCn78-3", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["kectS6-1WIMk3eKCn78-3", "e15440aa-f626-4385-8f0b-a00d0e1d14ee", "mug-Eq34vWLXEbWN", 2, 1366, "paid", "2026-12-24 04:57:39.137+00"]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["ae98346e-552e-4d2b-bb31-8fb233719bf2", {$time: "2026-12-24T04:57:39.161Z", sent: "2026-12-24T04:57:39.161+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["ae98346e-552e-4d2b-bb31-8fb233719bf2", "e15440aa-f626-4385-8f0b-a00d0e1d14ee", "2026-12-24 05:57:39.065+00"]
  - sql: BEGIN;
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["kectS6-1WIMk3eKCn78-3", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["kectS6-1WIMk3eKCn78-3", "e15440aa-f626-4385-8f0b-a00d0e1d14ee", "mug-Eq34vWLXEbWN", 2, 1366, "paid", "2026-12-24 04:57:39.137+00"]
  - sql: insert into "refunds" ("amount", "id", "order_id") values ($1, $2, $3)
    args: [1366, "hCzIBhBxE44EjkfAV-oQI", "kectS6-1WIMk3eKCn78-3"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [2, "mug-Eq34vWLXEbWN"]
    transaction: 1
    rowsAffected: 1
  - sql: update "orders" set "status" = $1 where "id" = $2
    args: ["refunded", "kectS6-1WIMk3eKCn78-3"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["kectS6-1WIMk3eKCn78-3", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["kectS6-1WIMk3eKCn78-3", "e15440aa-f626-4385-8f0b-a00d0e1d14ee", "mug-Eq34vWLXEbWN", 2, 1366, "refunded", "2026-12-24 04:57:39.137+00"]
  - sql: select * from "refunds" where "order_id" = $1
    args: ["kectS6-1WIMk3eKCn78-3"]
    transaction: 1
    columns: [id, order_id, amount]
    types: [text, text, int4]
    rows:
      - ["hCzIBhBxE44EjkfAV-oQI", "kectS6-1WIMk3eKCn78-3", 1366]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["ae98346e-552e-4d2b-bb31-8fb233719bf2", {$time: "2026-12-24T04:57:39.191Z", sent: "2026-12-24T04:57:39.191+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["ae98346e-552e-4d2b-bb31-8fb233719bf2", "e15440aa-f626-4385-8f0b-a00d0e1d14ee", "2026-12-24 05:57:39.065+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["e15440aa-f626-4385-8f0b-a00d0e1d14ee"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["kectS6-1WIMk3eKCn78-3", "e15440aa-f626-4385-8f0b-a00d0e1d14ee", "mug-Eq34vWLXEbWN", 2, 1366, "refunded", "2026-12-24 04:57:39.137+00"]
      - ["HG6alwJo5ooBEPOhMTYhO", "e15440aa-f626-4385-8f0b-a00d0e1d14ee", "pen-chsRyg7ASS9k", 1, 160, "paid", "2026-12-24 04:57:39.093+00"]
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-Eq34vWLXEbWN", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-Eq34vWLXEbWN", 683, 10]
---
version: sql-cache/v3
scope: test/knex.jest.ts > orders > an order for more than there is leaves no trace
file: test/knex.jest.ts
recorded: 2026-12-24T04:57:38.885Z
seed: "83a6d083ac3432f15b12a33d0ac6af5c"
clock: {start: "2026-12-24T04:57:38.885Z", zone: "UTC", answers: [5, 10, 15, 20, 27, 34, 42, 43, 45, 47, 49, 51, 52, 58, 60, 64]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Johnson.Barton76@srtYEqZt.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T04:57:38.890Z", sent: "2026-12-24T04:57:38.890+00:00"}, "Johnson.Barton76@srtYEqZt.example.com", "9832c3f1-6283-4bee-be5e-8a056e453d14", "$2b$04$eiBgkPsJrZpjDh9jCBR/JeB8oYnGZZhasOAi2rhps0ii2IuZwKxfy"]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Johnson.Barton76@srtYEqZt.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["9832c3f1-6283-4bee-be5e-8a056e453d14", "Johnson.Barton76@srtYEqZt.example.com", "$2b$04$eiBgkPsJrZpjDh9jCBR/JeB8oYnGZZhasOAi2rhps0ii2IuZwKxfy", "2026-12-24 04:57:38.89+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T05:57:38.900Z", sent: "2026-12-24T05:57:38.900+00:00"}, "391ae626-30ca-46bf-808b-869dbb6971f8", "9832c3f1-6283-4bee-be5e-8a056e453d14"]
    rowsAffected: 1
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [683, "mug-6vShiqSPqa5X", 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [160, "pen-EHF7LUvMqOZI", 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["391ae626-30ca-46bf-808b-869dbb6971f8", {$time: "2026-12-24T04:57:38.919Z", sent: "2026-12-24T04:57:38.919+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["391ae626-30ca-46bf-808b-869dbb6971f8", "9832c3f1-6283-4bee-be5e-8a056e453d14", "2026-12-24 05:57:38.9+00"]
  - sql: BEGIN;
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen-EHF7LUvMqOZI", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-EHF7LUvMqOZI", 160, 2]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["K0c4lBvYqK8MVDfpngngF", 3, "pen-EHF7LUvMqOZI", "paid", 480, "9832c3f1-6283-4bee-be5e-8a056e453d14"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [3, "pen-EHF7LUvMqOZI"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen-EHF7LUvMqOZI", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-EHF7LUvMqOZI", 160, -1]
  - sql: ROLLBACK
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["391ae626-30ca-46bf-808b-869dbb6971f8", {$time: "2026-12-24T04:57:38.937Z", sent: "2026-12-24T04:57:38.937+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["391ae626-30ca-46bf-808b-869dbb6971f8", "9832c3f1-6283-4bee-be5e-8a056e453d14", "2026-12-24 05:57:38.9+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["9832c3f1-6283-4bee-be5e-8a056e453d14"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen-EHF7LUvMqOZI", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-EHF7LUvMqOZI", 160, 2]
---
version: sql-cache/v3
scope: test/knex.jest.ts > orders > an order is priced, dated and taken from stock
file: test/knex.jest.ts
recorded: 2026-12-24T04:57:38.789Z
seed: "cc4af37b904d03595e2af3b2ef82e336"
clock: {start: "2026-12-24T04:57:38.789Z", zone: "UTC", answers: [5, 11, 16, 30, 44, 46, 58, 62, 65, 68, 73, 75, 77, 79, 86, 89, 93]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Rosemary57@czBISACR.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T04:57:38.794Z", sent: "2026-12-24T04:57:38.794+00:00"}, "Rosemary57@czBISACR.example.com", "a87ea980-b4f3-4d0d-b432-39b9bbc69b7e", "$2b$04$A9OYKP0vb6FvKojAQBFPoO/RBsb6HwNHpjlUu4LjkrM5a7rAIjljW"]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Rosemary57@czBISACR.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["a87ea980-b4f3-4d0d-b432-39b9bbc69b7e", "Rosemary57@czBISACR.example.com", "$2b$04$A9OYKP0vb6FvKojAQBFPoO/RBsb6HwNHpjlUu4LjkrM5a7rAIjljW", "2026-12-24 04:57:38.794+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T05:57:38.805Z", sent: "2026-12-24T05:57:38.805+00:00"}, "f3613fd5-8e9e-4115-aa2a-34b323498c4c", "a87ea980-b4f3-4d0d-b432-39b9bbc69b7e"]
    rowsAffected: 1
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [683, "mug-uJO5uJ8cn02A", 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [160, "pen-Eb0zyvMU9q3Q", 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["f3613fd5-8e9e-4115-aa2a-34b323498c4c", {$time: "2026-12-24T04:57:38.835Z", sent: "2026-12-24T04:57:38.835+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["f3613fd5-8e9e-4115-aa2a-34b323498c4c", "a87ea980-b4f3-4d0d-b432-39b9bbc69b7e", "2026-12-24 05:57:38.805+00"]
  - sql: BEGIN;
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-uJO5uJ8cn02A", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-uJO5uJ8cn02A", 683, 10]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["hEFD4AMUe1BIVSDqz38zU", 3, "mug-uJO5uJ8cn02A", "paid", 2049, "a87ea980-b4f3-4d0d-b432-39b9bbc69b7e"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [3, "mug-uJO5uJ8cn02A"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-uJO5uJ8cn02A", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-uJO5uJ8cn02A", 683, 7]
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["hEFD4AMUe1BIVSDqz38zU", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["hEFD4AMUe1BIVSDqz38zU", "a87ea980-b4f3-4d0d-b432-39b9bbc69b7e", "mug-uJO5uJ8cn02A", 3, 2049, "paid", "2026-12-24 04:57:38.851+00"]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["f3613fd5-8e9e-4115-aa2a-34b323498c4c", {$time: "2026-12-24T04:57:38.868Z", sent: "2026-12-24T04:57:38.868+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["f3613fd5-8e9e-4115-aa2a-34b323498c4c", "a87ea980-b4f3-4d0d-b432-39b9bbc69b7e", "2026-12-24 05:57:38.805+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["a87ea980-b4f3-4d0d-b432-39b9bbc69b7e"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["hEFD4AMUe1BIVSDqz38zU", "a87ea980-b4f3-4d0d-b432-39b9bbc69b7e", "mug-uJO5uJ8cn02A", 3, 2049, "paid", "2026-12-24 04:57:38.851+00"]
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-uJO5uJ8cn02A", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-uJO5uJ8cn02A", 683, 7]
---
version: sql-cache/v3
scope: test/knex.jest.ts > orders > an order is refunded once, and only to its owner
file: test/knex.jest.ts
recorded: 2026-12-24T04:57:39.207Z
seed: "c4780230ca05dc61875b8834e8f83173"
clock: {start: "2026-12-24T04:57:39.207Z", zone: "UTC", answers: [5, 12, 17, 22, 29, 29, 34, 37, 39, 41, 43, 45, 48, 50, 56, 62, 67, 72, 79, 80, 82, 83, 89, 90, 92, 94, 96, 98, 100, 102, 103, 109, 111, 113, 113]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Garret64@uNfsEIJW.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T04:57:39.212Z", sent: "2026-12-24T04:57:39.212+00:00"}, "Garret64@uNfsEIJW.example.com", "fed68134-8bc8-4329-917e-b56d1336739b", "$2b$04$Tb3JurEx5GsxRNzX/i9AQ.PHoDRdOK4eNUikgvuIU.mlVezXJBQ5u"]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Garret64@uNfsEIJW.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["fed68134-8bc8-4329-917e-b56d1336739b", "Garret64@uNfsEIJW.example.com", "$2b$04$Tb3JurEx5GsxRNzX/i9AQ.PHoDRdOK4eNUikgvuIU.mlVezXJBQ5u", "2026-12-24 04:57:39.212+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T05:57:39.224Z", sent: "2026-12-24T05:57:39.224+00:00"}, "e0de227c-c456-46fe-9faf-7646d0cc89ec", "fed68134-8bc8-4329-917e-b56d1336739b"]
    rowsAffected: 1
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [683, "mug-yn4dxYAIKmu6", 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [160, "pen-67viXcrou374", 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["e0de227c-c456-46fe-9faf-7646d0cc89ec", {$time: "2026-12-24T04:57:39.236Z", sent: "2026-12-24T04:57:39.236+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["e0de227c-c456-46fe-9faf-7646d0cc89ec", "fed68134-8bc8-4329-917e-b56d1336739b", "2026-12-24 05:57:39.224+00"]
  - sql: BEGIN;
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-yn4dxYAIKmu6", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-yn4dxYAIKmu6", 683, 10]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["P3SEYFONoOuEaOfvJnB5i", 1, "mug-yn4dxYAIKmu6", "paid", 683, "fed68134-8bc8-4329-917e-b56d1336739b"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [1, "mug-yn4dxYAIKmu6"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-yn4dxYAIKmu6", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-yn4dxYAIKmu6", 683, 9]
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["P3SEYFONoOuEaOfvJnB5i", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["P3SEYFONoOuEaOfvJnB5i", "fed68134-8bc8-4329-917e-b56d1336739b", "mug-yn4dxYAIKmu6", 1, 683, "paid", "2026-12-24 04:57:39.243+00"]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Tiana.Bartell11@yTtADCLY.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T04:57:39.263Z", sent: "2026-12-24T04:57:39.263+00:00"}, "Tiana.Bartell11@yTtADCLY.example.com", "6e80ecda-ec3e-4728-9c85-8ae2922d2504", "$2b$04$Bv494AhgSMm2/VuI7asVfOSK69yXTPTg5d48k0TW84X3uLbFCFcRy"]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Tiana.Bartell11@yTtADCLY.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["6e80ecda-ec3e-4728-9c85-8ae2922d2504", "Tiana.Bartell11@yTtADCLY.example.com", "$2b$04$Bv494AhgSMm2/VuI7asVfOSK69yXTPTg5d48k0TW84X3uLbFCFcRy", "2026-12-24 04:57:39.263+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T05:57:39.274Z", sent: "2026-12-24T05:57:39.274+00:00"}, "425adb3d-ec6f-4c16-aef4-13c0215848d6", "6e80ecda-ec3e-4728-9c85-8ae2922d2504"]
    rowsAffected: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["425adb3d-ec6f-4c16-aef4-13c0215848d6", {$time: "2026-12-24T04:57:39.279Z", sent: "2026-12-24T04:57:39.279+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["425adb3d-ec6f-4c16-aef4-13c0215848d6", "6e80ecda-ec3e-4728-9c85-8ae2922d2504", "2026-12-24 05:57:39.274+00"]
  - sql: BEGIN;
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["P3SEYFONoOuEaOfvJnB5i", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["P3SEYFONoOuEaOfvJnB5i", "fed68134-8bc8-4329-917e-b56d1336739b", "mug-yn4dxYAIKmu6", 1, 683, "paid", "2026-12-24 04:57:39.243+00"]
  - sql: ROLLBACK
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["e0de227c-c456-46fe-9faf-7646d0cc89ec", {$time: "2026-12-24T04:57:39.290Z", sent: "2026-12-24T04:57:39.290+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["e0de227c-c456-46fe-9faf-7646d0cc89ec", "fed68134-8bc8-4329-917e-b56d1336739b", "2026-12-24 05:57:39.224+00"]
  - sql: BEGIN;
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["P3SEYFONoOuEaOfvJnB5i", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["P3SEYFONoOuEaOfvJnB5i", "fed68134-8bc8-4329-917e-b56d1336739b", "mug-yn4dxYAIKmu6", 1, 683, "paid", "2026-12-24 04:57:39.243+00"]
  - sql: insert into "refunds" ("amount", "id", "order_id") values ($1, $2, $3)
    args: [683, "agECoz2po6XIAT8zzK-4f", "P3SEYFONoOuEaOfvJnB5i"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [1, "mug-yn4dxYAIKmu6"]
    transaction: 1
    rowsAffected: 1
  - sql: update "orders" set "status" = $1 where "id" = $2
    args: ["refunded", "P3SEYFONoOuEaOfvJnB5i"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["P3SEYFONoOuEaOfvJnB5i", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["P3SEYFONoOuEaOfvJnB5i", "fed68134-8bc8-4329-917e-b56d1336739b", "mug-yn4dxYAIKmu6", 1, 683, "refunded", "2026-12-24 04:57:39.243+00"]
  - sql: select * from "refunds" where "order_id" = $1
    args: ["P3SEYFONoOuEaOfvJnB5i"]
    transaction: 1
    columns: [id, order_id, amount]
    types: [text, text, int4]
    rows:
      - ["agECoz2po6XIAT8zzK-4f", "P3SEYFONoOuEaOfvJnB5i", 683]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["e0de227c-c456-46fe-9faf-7646d0cc89ec", {$time: "2026-12-24T04:57:39.310Z", sent: "2026-12-24T04:57:39.310+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["e0de227c-c456-46fe-9faf-7646d0cc89ec", "fed68134-8bc8-4329-917e-b56d1336739b", "2026-12-24 05:57:39.224+00"]
  - sql: BEGIN;
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["P3SEYFONoOuEaOfvJnB5i", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["P3SEYFONoOuEaOfvJnB5i", "fed68134-8bc8-4329-917e-b56d1336739b", "mug-yn4dxYAIKmu6", 1, 683, "refunded", "2026-12-24 04:57:39.243+00"]
  - sql: ROLLBACK
    transaction: 1
---
version: sql-cache/v3
scope: test/knex.jest.ts > orders > orders that arrive together are all kept
file: test/knex.jest.ts
recorded: 2026-12-24T04:57:38.952Z
seed: "208bae6f26a234d7f064e4a962aad9d9"
clock: {start: "2026-12-24T04:57:38.952Z", zone: "UTC", answers: [5, 11, 20, 35, 42, 43, 52, 53, 54, 56, 58, 60, 62, 65, 67, 68, 70, 71, 73, 74, 75, 77, 82, 84]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Myrl.Welch-Conroy25@NHKYxOJf.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T04:57:38.957Z", sent: "2026-12-24T04:57:38.957+00:00"}, "Myrl.Welch-Conroy25@NHKYxOJf.example.com", "2acaf0b2-8823-4fb9-9070-a19474a9b73c", "$2b$04$YfSaWmeqAjomvoucCQCA7OBz7G6YhSJ3vB/upk5ZhWq0yhQVHTo/e"]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Myrl.Welch-Conroy25@NHKYxOJf.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["2acaf0b2-8823-4fb9-9070-a19474a9b73c", "Myrl.Welch-Conroy25@NHKYxOJf.example.com", "$2b$04$YfSaWmeqAjomvoucCQCA7OBz7G6YhSJ3vB/upk5ZhWq0yhQVHTo/e", "2026-12-24 04:57:38.957+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T05:57:38.972Z", sent: "2026-12-24T05:57:38.972+00:00"}, "4929ae55-8733-4c1f-8e7f-eb8cef951efe", "2acaf0b2-8823-4fb9-9070-a19474a9b73c"]
    rowsAffected: 1
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [683, "mug-L9IqZQZTTIhf", 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [160, "pen-69H25AC73b3M", 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["4929ae55-8733-4c1f-8e7f-eb8cef951efe", {$time: "2026-12-24T04:57:38.995Z", sent: "2026-12-24T04:57:38.995+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["4929ae55-8733-4c1f-8e7f-eb8cef951efe", "2acaf0b2-8823-4fb9-9070-a19474a9b73c", "2026-12-24 05:57:38.972+00"]
    concurrent: 3
    after: 2
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["4929ae55-8733-4c1f-8e7f-eb8cef951efe", {$time: "2026-12-24T04:57:38.995Z", sent: "2026-12-24T04:57:38.995+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["4929ae55-8733-4c1f-8e7f-eb8cef951efe", "2acaf0b2-8823-4fb9-9070-a19474a9b73c", "2026-12-24 05:57:38.972+00"]
    concurrent: 4
    after: 2
  - sql: BEGIN;
    concurrent: 5
    after: 3
  - sql: BEGIN;
    concurrent: 6
    after: 4
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-L9IqZQZTTIhf", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-L9IqZQZTTIhf", 683, 10]
    concurrent: 7
    after: 5
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen-69H25AC73b3M", 1]
    transaction: 2
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-69H25AC73b3M", 160, 2]
    concurrent: 8
    after: 6
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["hgALWaZgD-NK-u--Uwi2H", 1, "mug-L9IqZQZTTIhf", "paid", 683, "2acaf0b2-8823-4fb9-9070-a19474a9b73c"]
    transaction: 1
    rowsAffected: 1
    concurrent: 9
    after: 7
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["j7KeThjOHOZkTp28cWYP3", 2, "pen-69H25AC73b3M", "paid", 320, "2acaf0b2-8823-4fb9-9070-a19474a9b73c"]
    transaction: 2
    rowsAffected: 1
    concurrent: 10
    after: 8
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [1, "mug-L9IqZQZTTIhf"]
    transaction: 1
    rowsAffected: 1
    concurrent: 11
    after: 9
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [2, "pen-69H25AC73b3M"]
    transaction: 2
    rowsAffected: 1
    concurrent: 12
    after: 10
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-L9IqZQZTTIhf", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-L9IqZQZTTIhf", 683, 9]
    concurrent: 13
    after: 11
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen-69H25AC73b3M", 1]
    transaction: 2
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-69H25AC73b3M", 160, 0]
    concurrent: 14
    after: 12
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["hgALWaZgD-NK-u--Uwi2H", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["hgALWaZgD-NK-u--Uwi2H", "2acaf0b2-8823-4fb9-9070-a19474a9b73c", "mug-L9IqZQZTTIhf", 1, 683, "paid", "2026-12-24 04:57:39.005+00"]
    concurrent: 15
    after: 13
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["j7KeThjOHOZkTp28cWYP3", 1]
    transaction: 2
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["j7KeThjOHOZkTp28cWYP3", "2acaf0b2-8823-4fb9-9070-a19474a9b73c", "pen-69H25AC73b3M", 2, 320, "paid", "2026-12-24 04:57:39.006+00"]
    concurrent: 16
    after: 14
  - sql: COMMIT;
    transaction: 1
    concurrent: 17
    after: 15
  - sql: COMMIT;
    transaction: 2
    concurrent: 18
    after: 16
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["4929ae55-8733-4c1f-8e7f-eb8cef951efe", {$time: "2026-12-24T04:57:39.029Z", sent: "2026-12-24T04:57:39.029+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["4929ae55-8733-4c1f-8e7f-eb8cef951efe", "2acaf0b2-8823-4fb9-9070-a19474a9b73c", "2026-12-24 05:57:38.972+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["2acaf0b2-8823-4fb9-9070-a19474a9b73c"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["hgALWaZgD-NK-u--Uwi2H", "2acaf0b2-8823-4fb9-9070-a19474a9b73c", "mug-L9IqZQZTTIhf", 1, 683, "paid", "2026-12-24 04:57:39.005+00"]
      - ["j7KeThjOHOZkTp28cWYP3", "2acaf0b2-8823-4fb9-9070-a19474a9b73c", "pen-69H25AC73b3M", 2, 320, "paid", "2026-12-24 04:57:39.006+00"]
---
version: sql-cache/v3
scope: test/knex.test.ts > (afterAll)
file: test/knex.test.ts
recorded: 2026-12-24T04:57:22.315Z
seed: "159bfec952fe8348b392e318ab056b64"
clock: {start: "2026-12-24T04:57:22.315Z", zone: "UTC"}
recordings: []
---
version: sql-cache/v3
scope: test/knex.test.ts > (beforeAll)
file: test/knex.test.ts
recorded: 2026-12-24T04:57:20.827Z
seed: "ae9d05578240ce1501c0e15e1bedef3e"
clock: {start: "2026-12-24T04:57:20.827Z", zone: "UTC", answers: [94, 161]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Everette_Kihn4@jWiJjFBT.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T04:57:20.921Z", sent: "2026-12-24T04:57:20.921+00:00"}, "Everette_Kihn4@jWiJjFBT.example.com", "7d292eaf-95ec-4801-b6e8-309a86499e45", "$2b$04$Mx.6phXCf32bLTSD4.CZmuIR2w0aNqumWpnZcJYJ/IP32WccUTALy"]
    rowsAffected: 1
---
version: sql-cache/v3
scope: test/knex.test.ts > (loading)
file: test/knex.test.ts
recorded: 2026-12-24T04:57:19.732Z
seed: "df84bfa29b2d1d73f714b78b732cc810"
clock: {start: "2026-12-24T04:57:19.733Z", zone: "UTC"}
schema: "aa2ddfc1dbd7"
recordings: []
---
version: sql-cache/v3
scope: test/knex.test.ts > accounts > a new user can log in
file: test/knex.test.ts
recorded: 2026-12-24T04:57:21.028Z
seed: "c41b5f34acf44d1b84fe83c8769db748"
clock: {start: "2026-12-24T04:57:21.028Z", zone: "UTC", answers: [11, 27, 40, 52, 91, 94]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Robyn_Roob83@xTGRkjtG.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T04:57:21.039Z", sent: "2026-12-24T04:57:21.039+00:00"}, "Robyn_Roob83@xTGRkjtG.example.com", "d66cdf4c-19f0-404f-9109-017d90f3675f", "$2b$04$7VzhI56udtcvjhruztGRy.Xavpz6.iSZvyqaqN566n4v8H0Lu2c1C"]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Robyn_Roob83@xTGRkjtG.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["d66cdf4c-19f0-404f-9109-017d90f3675f", "Robyn_Roob83@xTGRkjtG.example.com", "$2b$04$7VzhI56udtcvjhruztGRy.Xavpz6.iSZvyqaqN566n4v8H0Lu2c1C", "2026-12-24 04:57:21.039+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T05:57:21.068Z", sent: "2026-12-24T05:57:21.068+00:00"}, "71dafce4-a2f2-4445-9780-2be64ca1dc45", "d66cdf4c-19f0-404f-9109-017d90f3675f"]
    rowsAffected: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["71dafce4-a2f2-4445-9780-2be64ca1dc45", {$time: "2026-12-24T04:57:21.080Z", sent: "2026-12-24T04:57:21.080+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["71dafce4-a2f2-4445-9780-2be64ca1dc45", "d66cdf4c-19f0-404f-9109-017d90f3675f", "2026-12-24 05:57:21.068+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["d66cdf4c-19f0-404f-9109-017d90f3675f"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
---
version: sql-cache/v3
scope: test/knex.test.ts > accounts > a session lasts an hour, to the millisecond
file: test/knex.test.ts
recorded: 2026-12-24T04:57:21.651Z
seed: "8b236225847e1b1b71b9b649ee4d5db1"
clock: {start: "2026-12-24T04:57:21.651Z", zone: "UTC", answers: [111, 124, 136, 140]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Everette_Kihn4@jWiJjFBT.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["7d292eaf-95ec-4801-b6e8-309a86499e45", "Everette_Kihn4@jWiJjFBT.example.com", "$2b$04$Mx.6phXCf32bLTSD4.CZmuIR2w0aNqumWpnZcJYJ/IP32WccUTALy", "2026-12-24 04:57:20.921+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T05:57:21.651Z", sent: "2026-12-24T05:57:21.651+00:00"}, "4425f5a9-6753-493e-a17e-decc49011622", "7d292eaf-95ec-4801-b6e8-309a86499e45"]
    rowsAffected: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["4425f5a9-6753-493e-a17e-decc49011622", {$time: "2026-12-24T05:57:21.650Z", sent: "2026-12-24T05:57:21.650+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["4425f5a9-6753-493e-a17e-decc49011622", "7d292eaf-95ec-4801-b6e8-309a86499e45", "2026-12-24 05:57:21.651+00"]
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["4425f5a9-6753-493e-a17e-decc49011622", {$time: "2026-12-24T05:57:21.651Z", sent: "2026-12-24T05:57:21.651+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
---
version: sql-cache/v3
scope: test/knex.test.ts > accounts > a wrong password is refused
file: test/knex.test.ts
recorded: 2026-12-24T04:57:21.525Z
seed: "6eef55206ceeb1ba7b0110c57ecf331b"
clock: {start: "2026-12-24T04:57:21.532Z", zone: "UTC", answers: [18, 80, 92]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Everette_Kihn4@jWiJjFBT.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["7d292eaf-95ec-4801-b6e8-309a86499e45", "Everette_Kihn4@jWiJjFBT.example.com", "$2b$04$Mx.6phXCf32bLTSD4.CZmuIR2w0aNqumWpnZcJYJ/IP32WccUTALy", "2026-12-24 04:57:20.921+00"]
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Everette_Kihn4@jWiJjFBT.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["7d292eaf-95ec-4801-b6e8-309a86499e45", "Everette_Kihn4@jWiJjFBT.example.com", "$2b$04$Mx.6phXCf32bLTSD4.CZmuIR2w0aNqumWpnZcJYJ/IP32WccUTALy", "2026-12-24 04:57:20.921+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T05:57:21.612Z", sent: "2026-12-24T05:57:21.612+00:00"}, "660050bb-e249-49e2-a8dc-ebe8e8c9fccd", "7d292eaf-95ec-4801-b6e8-309a86499e45"]
    rowsAffected: 1
---
version: sql-cache/v3
scope: test/knex.test.ts > accounts > an address is taken only once
file: test/knex.test.ts
recorded: 2026-12-24T04:57:21.499Z
seed: "cf8931aab48a96a645ab6c4c293d9808"
clock: {start: "2026-12-24T04:57:21.500Z", zone: "UTC", answers: [19]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Everette_Kihn4@jWiJjFBT.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["7d292eaf-95ec-4801-b6e8-309a86499e45", "Everette_Kihn4@jWiJjFBT.example.com", "$2b$04$Mx.6phXCf32bLTSD4.CZmuIR2w0aNqumWpnZcJYJ/IP32WccUTALy", "2026-12-24 04:57:20.921+00"]
---
version: sql-cache/v3
scope: test/knex.test.ts > accounts > users who sign up together get their own sessions
file: test/knex.test.ts
recorded: 2026-12-24T04:57:21.152Z
seed: "ad25b2253ed073314bb4d1f0f4a74284"
clock: {start: "2026-12-24T04:57:21.152Z", zone: "UTC", answers: [46, 62, 84, 108, 108, 128, 166, 169, 184, 193, 229, 247, 319, 320, 321]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Leanne_Nicolas60@dNDXaSIT.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Abraham.Kohler@qHUTLkdu.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Kiana.Kub@LFqVObfz.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    concurrent: 1
    after: 0
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T04:57:21.214Z", sent: "2026-12-24T04:57:21.214+00:00"}, "Leanne_Nicolas60@dNDXaSIT.example.com", "a8b17bdf-bf62-4c5d-9ffe-5ce05fc2cc9c", "$2b$04$y/H9sykliylIB5bAX2bg9ew5MmS5zQt40E4S7CVyHu0aAoRUWBZ92"]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T04:57:21.236Z", sent: "2026-12-24T04:57:21.236+00:00"}, "Abraham.Kohler@qHUTLkdu.example.com", "80fdb16e-1473-41e2-9878-298becd75962", "$2b$04$flLoWGnl2e7N7HKeMQROOejelyIKC58HaHLWSf4bnNaYdIaJfcbYK"]
    rowsAffected: 1
    concurrent: 3
    after: 1
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T04:57:21.236Z", sent: "2026-12-24T04:57:21.236+00:00"}, "Kiana.Kub@LFqVObfz.example.com", "458dcf18-c6b6-474d-a899-9861e908f419", "$2b$04$B6b.Li/YV2G60SSlM4qXKu6f5TlbKqEOsdR8cjyNlT5N5v/MzSPfq"]
    rowsAffected: 1
    concurrent: 6
    after: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Leanne_Nicolas60@dNDXaSIT.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["a8b17bdf-bf62-4c5d-9ffe-5ce05fc2cc9c", "Leanne_Nicolas60@dNDXaSIT.example.com", "$2b$04$y/H9sykliylIB5bAX2bg9ew5MmS5zQt40E4S7CVyHu0aAoRUWBZ92", "2026-12-24 04:57:21.214+00"]
    concurrent: 4
    after: 3
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Abraham.Kohler@qHUTLkdu.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["80fdb16e-1473-41e2-9878-298becd75962", "Abraham.Kohler@qHUTLkdu.example.com", "$2b$04$flLoWGnl2e7N7HKeMQROOejelyIKC58HaHLWSf4bnNaYdIaJfcbYK", "2026-12-24 04:57:21.236+00"]
    concurrent: 5
    after: 4
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T05:57:21.280Z", sent: "2026-12-24T05:57:21.280+00:00"}, "8b0b1c1e-af91-47cf-9aae-3bf658caf24d", "a8b17bdf-bf62-4c5d-9ffe-5ce05fc2cc9c"]
    rowsAffected: 1
    concurrent: 8
    after: 4
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T05:57:21.321Z", sent: "2026-12-24T05:57:21.321+00:00"}, "ee946e6f-b28e-43c7-a9da-cbc2e8118ea6", "80fdb16e-1473-41e2-9878-298becd75962"]
    rowsAffected: 1
    concurrent: 7
    after: 6
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Kiana.Kub@LFqVObfz.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["458dcf18-c6b6-474d-a899-9861e908f419", "Kiana.Kub@LFqVObfz.example.com", "$2b$04$B6b.Li/YV2G60SSlM4qXKu6f5TlbKqEOsdR8cjyNlT5N5v/MzSPfq", "2026-12-24 04:57:21.236+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T05:57:21.381Z", sent: "2026-12-24T05:57:21.381+00:00"}, "2df1d674-62f7-457f-8183-fd9dd10d350b", "458dcf18-c6b6-474d-a899-9861e908f419"]
    rowsAffected: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["8b0b1c1e-af91-47cf-9aae-3bf658caf24d", {$time: "2026-12-24T04:57:21.399Z", sent: "2026-12-24T04:57:21.399+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["8b0b1c1e-af91-47cf-9aae-3bf658caf24d", "a8b17bdf-bf62-4c5d-9ffe-5ce05fc2cc9c", "2026-12-24 05:57:21.28+00"]
    concurrent: 9
    after: 8
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["ee946e6f-b28e-43c7-a9da-cbc2e8118ea6", {$time: "2026-12-24T04:57:21.399Z", sent: "2026-12-24T04:57:21.399+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["ee946e6f-b28e-43c7-a9da-cbc2e8118ea6", "80fdb16e-1473-41e2-9878-298becd75962", "2026-12-24 05:57:21.321+00"]
    concurrent: 10
    after: 8
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["2df1d674-62f7-457f-8183-fd9dd10d350b", {$time: "2026-12-24T04:57:21.399Z", sent: "2026-12-24T04:57:21.399+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["2df1d674-62f7-457f-8183-fd9dd10d350b", "458dcf18-c6b6-474d-a899-9861e908f419", "2026-12-24 05:57:21.381+00"]
    concurrent: 11
    after: 8
---
version: sql-cache/v3
scope: test/knex.test.ts > orders > a refund pays the total back and restocks
file: test/knex.test.ts
recorded: 2026-12-24T04:57:22.074Z
seed: "82c90aa9610a3a6bd5db81e7eb1fc9aa"
clock: {start: "2026-12-24T04:57:22.074Z", zone: "UTC", answers: [2, 9, 11, 15, 29, 33, 38, 39, 40, 41, 46, 47, 53, 61, 71, 77, 79, 81, 88, 90, 91, 93, 97, 101, 102, 104, 105, 107, 108, 109, 115, 119, 123, 128]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Teagan48@MSgqmqdV.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T04:57:22.076Z", sent: "2026-12-24T04:57:22.076+00:00"}, "Teagan48@MSgqmqdV.example.com", "f015f42c-3389-4aa4-871c-c5cb6cb63cc6", "$2b$04$ebM8l3tOFuetqaoXVhi99u/9GHX6DT4Cmh4KTlVswrVHkZxDeR9t."]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Teagan48@MSgqmqdV.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["f015f42c-3389-4aa4-871c-c5cb6cb63cc6", "Teagan48@MSgqmqdV.example.com", "$2b$04$ebM8l3tOFuetqaoXVhi99u/9GHX6DT4Cmh4KTlVswrVHkZxDeR9t.", "2026-12-24 04:57:22.076+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T05:57:22.085Z", sent: "2026-12-24T05:57:22.085+00:00"}, "b54cc747-09a9-4662-b394-4335823f34b7", "f015f42c-3389-4aa4-871c-c5cb6cb63cc6"]
    rowsAffected: 1
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [767, "mug-h8G5KoAfhstd", 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [151, "pen-LZh7TpgQRF1F", 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["b54cc747-09a9-4662-b394-4335823f34b7", {$time: "2026-12-24T04:57:22.107Z", sent: "2026-12-24T04:57:22.107+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["b54cc747-09a9-4662-b394-4335823f34b7", "f015f42c-3389-4aa4-871c-c5cb6cb63cc6", "2026-12-24 05:57:22.085+00"]
  - sql: BEGIN;
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen-LZh7TpgQRF1F", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-LZh7TpgQRF1F", 151, 2]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["GUGz5-Rz-6c8aWuUBBDDO", 1, "pen-LZh7TpgQRF1F", "paid", 151, "f015f42c-3389-4aa4-871c-c5cb6cb63cc6"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [1, "pen-LZh7TpgQRF1F"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen-LZh7TpgQRF1F", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-LZh7TpgQRF1F", 151, 1]
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["GUGz5-Rz-6c8aWuUBBDDO", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["GUGz5-Rz-6c8aWuUBBDDO", "f015f42c-3389-4aa4-871c-c5cb6cb63cc6", "pen-LZh7TpgQRF1F", 1, 151, "paid", "2026-12-24 04:57:22.113+00"]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["b54cc747-09a9-4662-b394-4335823f34b7", {$time: "2026-12-24T04:57:22.135Z", sent: "2026-12-24T04:57:22.135+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["b54cc747-09a9-4662-b394-4335823f34b7", "f015f42c-3389-4aa4-871c-c5cb6cb63cc6", "2026-12-24 05:57:22.085+00"]
  - sql: BEGIN;
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-h8G5KoAfhstd", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-h8G5KoAfhstd", 767, 10]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["pdI5JMagLS9e6aLGh2G5r", 2, "mug-h8G5KoAfhstd", "paid", 1534, "f015f42c-3389-4aa4-871c-c5cb6cb63cc6"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [2, "mug-h8G5KoAfhstd"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-h8G5KoAfhstd", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-h8G5KoAfhstd", 767, 8]
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["pdI5JMagLS9e6aLGh2G5r", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["pdI5JMagLS9e6aLGh2G5r", "f015f42c-3389-4aa4-871c-c5cb6cb63cc6", "mug-h8G5KoAfhstd", 2, 1534, "paid", "2026-12-24 04:57:22.146+00"]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["b54cc747-09a9-4662-b394-4335823f34b7", {$time: "2026-12-24T04:57:22.167Z", sent: "2026-12-24T04:57:22.167+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["b54cc747-09a9-4662-b394-4335823f34b7", "f015f42c-3389-4aa4-871c-c5cb6cb63cc6", "2026-12-24 05:57:22.085+00"]
  - sql: BEGIN;
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["pdI5JMagLS9e6aLGh2G5r", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["pdI5JMagLS9e6aLGh2G5r", "f015f42c-3389-4aa4-871c-c5cb6cb63cc6", "mug-h8G5KoAfhstd", 2, 1534, "paid", "2026-12-24 04:57:22.146+00"]
  - sql: insert into "refunds" ("amount", "id", "order_id") values ($1, $2, $3)
    args: [1534, "HfRyqKpM0jCVExpdXyET2", "pdI5JMagLS9e6aLGh2G5r"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [2, "mug-h8G5KoAfhstd"]
    transaction: 1
    rowsAffected: 1
  - sql: update "orders" set "status" = $1 where "id" = $2
    args: ["refunded", "pdI5JMagLS9e6aLGh2G5r"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["pdI5JMagLS9e6aLGh2G5r", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["pdI5JMagLS9e6aLGh2G5r", "f015f42c-3389-4aa4-871c-c5cb6cb63cc6", "mug-h8G5KoAfhstd", 2, 1534, "refunded", "2026-12-24 04:57:22.146+00"]
  - sql: select * from "refunds" where "order_id" = $1
    args: ["pdI5JMagLS9e6aLGh2G5r"]
    transaction: 1
    columns: [id, order_id, amount]
    types: [text, text, int4]
    rows:
      - ["HfRyqKpM0jCVExpdXyET2", "pdI5JMagLS9e6aLGh2G5r", 1534]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["b54cc747-09a9-4662-b394-4335823f34b7", {$time: "2026-12-24T04:57:22.189Z", sent: "2026-12-24T04:57:22.189+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["b54cc747-09a9-4662-b394-4335823f34b7", "f015f42c-3389-4aa4-871c-c5cb6cb63cc6", "2026-12-24 05:57:22.085+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["f015f42c-3389-4aa4-871c-c5cb6cb63cc6"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["pdI5JMagLS9e6aLGh2G5r", "f015f42c-3389-4aa4-871c-c5cb6cb63cc6", "mug-h8G5KoAfhstd", 2, 1534, "refunded", "2026-12-24 04:57:22.146+00"]
      - ["GUGz5-Rz-6c8aWuUBBDDO", "f015f42c-3389-4aa4-871c-c5cb6cb63cc6", "pen-LZh7TpgQRF1F", 1, 151, "paid", "2026-12-24 04:57:22.113+00"]
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-h8G5KoAfhstd", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-h8G5KoAfhstd", 767, 10]
---
version: sql-cache/v3
scope: test/knex.test.ts > orders > an order for more than there is leaves no trace
file: test/knex.test.ts
recorded: 2026-12-24T04:57:21.911Z
seed: "50b6c6b1696f0c8d78b56b4ee6218a42"
clock: {start: "2026-12-24T04:57:21.911Z", zone: "UTC", answers: [16, 22, 25, 36, 42, 42, 45, 50, 52, 54, 56, 64, 66, 71, 72, 75]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Darin31@gZSLxYGf.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T04:57:21.927Z", sent: "2026-12-24T04:57:21.927+00:00"}, "Darin31@gZSLxYGf.example.com", "f2facdf5-9b26-4648-a3f7-458248447c08", "$2b$04$vJ.lhIeqlyBC0Nro4BYsROCRUMYQ0yCb3FU3b/vF7DkueU7G6.13m"]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Darin31@gZSLxYGf.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["f2facdf5-9b26-4648-a3f7-458248447c08", "Darin31@gZSLxYGf.example.com", "$2b$04$vJ.lhIeqlyBC0Nro4BYsROCRUMYQ0yCb3FU3b/vF7DkueU7G6.13m", "2026-12-24 04:57:21.927+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T05:57:21.936Z", sent: "2026-12-24T05:57:21.936+00:00"}, "243a17bd-c365-484e-921d-e4d3cf4cd558", "f2facdf5-9b26-4648-a3f7-458248447c08"]
    rowsAffected: 1
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [767, "mug-ZzxclswVTEVW", 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [151, "pen-17HQFUwOWesT", 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["243a17bd-c365-484e-921d-e4d3cf4cd558", {$time: "2026-12-24T04:57:21.953Z", sent: "2026-12-24T04:57:21.953+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["243a17bd-c365-484e-921d-e4d3cf4cd558", "f2facdf5-9b26-4648-a3f7-458248447c08", "2026-12-24 05:57:21.936+00"]
  - sql: BEGIN;
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen-17HQFUwOWesT", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-17HQFUwOWesT", 151, 2]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["vFJshAtkRvscTtxEHjmB3", 3, "pen-17HQFUwOWesT", "paid", 453, "f2facdf5-9b26-4648-a3f7-458248447c08"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [3, "pen-17HQFUwOWesT"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen-17HQFUwOWesT", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-17HQFUwOWesT", 151, -1]
  - sql: ROLLBACK
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["243a17bd-c365-484e-921d-e4d3cf4cd558", {$time: "2026-12-24T04:57:21.977Z", sent: "2026-12-24T04:57:21.977+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["243a17bd-c365-484e-921d-e4d3cf4cd558", "f2facdf5-9b26-4648-a3f7-458248447c08", "2026-12-24 05:57:21.936+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["f2facdf5-9b26-4648-a3f7-458248447c08"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen-17HQFUwOWesT", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-17HQFUwOWesT", 151, 2]
---
version: sql-cache/v3
scope: test/knex.test.ts > orders > an order is priced, dated and taken from stock
file: test/knex.test.ts
recorded: 2026-12-24T04:57:21.795Z
seed: "bbc9c1715e521c2e38418c333c8df2e8"
clock: {start: "2026-12-24T04:57:21.795Z", zone: "UTC", answers: [12, 28, 34, 49, 65, 65, 72, 80, 83, 87, 91, 96, 98, 104, 110, 111, 115]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Margarett82@DQFDzkDL.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T04:57:21.807Z", sent: "2026-12-24T04:57:21.807+00:00"}, "Margarett82@DQFDzkDL.example.com", "0d399f20-5823-438c-94d8-3bc3a80c429e", "$2b$04$kRGoL6MlDtFSNYb1juuQv.63eeuxgLS1O1Ml7EuGxH.Gdc9q9f9YW"]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Margarett82@DQFDzkDL.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["0d399f20-5823-438c-94d8-3bc3a80c429e", "Margarett82@DQFDzkDL.example.com", "$2b$04$kRGoL6MlDtFSNYb1juuQv.63eeuxgLS1O1Ml7EuGxH.Gdc9q9f9YW", "2026-12-24 04:57:21.807+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T05:57:21.829Z", sent: "2026-12-24T05:57:21.829+00:00"}, "82f991ed-c88f-4cb5-8b98-ab1ea1d24dbb", "0d399f20-5823-438c-94d8-3bc3a80c429e"]
    rowsAffected: 1
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [767, "mug-UiV5waBJt0B7", 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [151, "pen-i8Ol0mfFlAbA", 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["82f991ed-c88f-4cb5-8b98-ab1ea1d24dbb", {$time: "2026-12-24T04:57:21.860Z", sent: "2026-12-24T04:57:21.860+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["82f991ed-c88f-4cb5-8b98-ab1ea1d24dbb", "0d399f20-5823-438c-94d8-3bc3a80c429e", "2026-12-24 05:57:21.829+00"]
  - sql: BEGIN;
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-UiV5waBJt0B7", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-UiV5waBJt0B7", 767, 10]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["mftv6hJcOIAgVu4wiUuNW", 3, "mug-UiV5waBJt0B7", "paid", 2301, "0d399f20-5823-438c-94d8-3bc3a80c429e"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [3, "mug-UiV5waBJt0B7"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-UiV5waBJt0B7", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-UiV5waBJt0B7", 767, 7]
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["mftv6hJcOIAgVu4wiUuNW", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["mftv6hJcOIAgVu4wiUuNW", "0d399f20-5823-438c-94d8-3bc3a80c429e", "mug-UiV5waBJt0B7", 3, 2301, "paid", "2026-12-24 04:57:21.87+00"]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["82f991ed-c88f-4cb5-8b98-ab1ea1d24dbb", {$time: "2026-12-24T04:57:21.899Z", sent: "2026-12-24T04:57:21.899+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["82f991ed-c88f-4cb5-8b98-ab1ea1d24dbb", "0d399f20-5823-438c-94d8-3bc3a80c429e", "2026-12-24 05:57:21.829+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["0d399f20-5823-438c-94d8-3bc3a80c429e"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["mftv6hJcOIAgVu4wiUuNW", "0d399f20-5823-438c-94d8-3bc3a80c429e", "mug-UiV5waBJt0B7", 3, 2301, "paid", "2026-12-24 04:57:21.87+00"]
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-UiV5waBJt0B7", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-UiV5waBJt0B7", 767, 7]
---
version: sql-cache/v3
scope: test/knex.test.ts > orders > an order is refunded once, and only to its owner
file: test/knex.test.ts
recorded: 2026-12-24T04:57:22.207Z
seed: "ee8f32851791243a3a78a98ec3ab12f9"
clock: {start: "2026-12-24T04:57:22.208Z", zone: "UTC", answers: [3, 15, 18, 23, 26, 26, 31, 32, 33, 34, 38, 39, 40, 43, 47, 59, 62, 67, 71, 73, 75, 76, 83, 84, 85, 87, 88, 89, 90, 91, 97, 103, 104, 105, 105]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Jameson19@bAankqIc.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T04:57:22.211Z", sent: "2026-12-24T04:57:22.211+00:00"}, "Jameson19@bAankqIc.example.com", "80240c8f-9b87-48bb-84fc-eea0aafa3ca6", "$2b$04$Z1VPkftPlm1tzlZOQfVse.zYHUks8mIsQWcaGc3Oq3WhGe7cmZPcK"]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Jameson19@bAankqIc.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["80240c8f-9b87-48bb-84fc-eea0aafa3ca6", "Jameson19@bAankqIc.example.com", "$2b$04$Z1VPkftPlm1tzlZOQfVse.zYHUks8mIsQWcaGc3Oq3WhGe7cmZPcK", "2026-12-24 04:57:22.211+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T05:57:22.226Z", sent: "2026-12-24T05:57:22.226+00:00"}, "472125b1-d869-4d97-ae8a-404accacbd37", "80240c8f-9b87-48bb-84fc-eea0aafa3ca6"]
    rowsAffected: 1
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [767, "mug-hanO6vPTzvLZ", 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [151, "pen-MumIan2SzEGX", 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["472125b1-d869-4d97-ae8a-404accacbd37", {$time: "2026-12-24T04:57:22.234Z", sent: "2026-12-24T04:57:22.234+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["472125b1-d869-4d97-ae8a-404accacbd37", "80240c8f-9b87-48bb-84fc-eea0aafa3ca6", "2026-12-24 05:57:22.226+00"]
  - sql: BEGIN;
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-hanO6vPTzvLZ", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-hanO6vPTzvLZ", 767, 10]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["iRXLb7DYKm6lrfyrexYbK", 1, "mug-hanO6vPTzvLZ", "paid", 767, "80240c8f-9b87-48bb-84fc-eea0aafa3ca6"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [1, "mug-hanO6vPTzvLZ"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-hanO6vPTzvLZ", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-hanO6vPTzvLZ", 767, 9]
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["iRXLb7DYKm6lrfyrexYbK", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["iRXLb7DYKm6lrfyrexYbK", "80240c8f-9b87-48bb-84fc-eea0aafa3ca6", "mug-hanO6vPTzvLZ", 1, 767, "paid", "2026-12-24 04:57:22.24+00"]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Cruz_Schowalter@cKWEjbqn.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T04:57:22.255Z", sent: "2026-12-24T04:57:22.255+00:00"}, "Cruz_Schowalter@cKWEjbqn.example.com", "696bef6b-f3e6-4c8e-9913-5b2e34f44cff", "$2b$04$Nbrb.1mY.DtV3QNFw0wKd.YusodvRQCnFzqNch6xFuh7mArSJcAp."]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Cruz_Schowalter@cKWEjbqn.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["696bef6b-f3e6-4c8e-9913-5b2e34f44cff", "Cruz_Schowalter@cKWEjbqn.example.com", "$2b$04$Nbrb.1mY.DtV3QNFw0wKd.YusodvRQCnFzqNch6xFuh7mArSJcAp.", "2026-12-24 04:57:22.255+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T05:57:22.270Z", sent: "2026-12-24T05:57:22.270+00:00"}, "ed239bef-276a-429f-b72d-ed34f67df6ff", "696bef6b-f3e6-4c8e-9913-5b2e34f44cff"]
    rowsAffected: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["ed239bef-276a-429f-b72d-ed34f67df6ff", {$time: "2026-12-24T04:57:22.275Z", sent: "2026-12-24T04:57:22.275+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["ed239bef-276a-429f-b72d-ed34f67df6ff", "696bef6b-f3e6-4c8e-9913-5b2e34f44cff", "2026-12-24 05:57:22.27+00"]
  - sql: BEGIN;
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["iRXLb7DYKm6lrfyrexYbK", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["iRXLb7DYKm6lrfyrexYbK", "80240c8f-9b87-48bb-84fc-eea0aafa3ca6", "mug-hanO6vPTzvLZ", 1, 767, "paid", "2026-12-24 04:57:22.24+00"]
  - sql: ROLLBACK
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["472125b1-d869-4d97-ae8a-404accacbd37", {$time: "2026-12-24T04:57:22.284Z", sent: "2026-12-24T04:57:22.284+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["472125b1-d869-4d97-ae8a-404accacbd37", "80240c8f-9b87-48bb-84fc-eea0aafa3ca6", "2026-12-24 05:57:22.226+00"]
  - sql: BEGIN;
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["iRXLb7DYKm6lrfyrexYbK", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["iRXLb7DYKm6lrfyrexYbK", "80240c8f-9b87-48bb-84fc-eea0aafa3ca6", "mug-hanO6vPTzvLZ", 1, 767, "paid", "2026-12-24 04:57:22.24+00"]
  - sql: insert into "refunds" ("amount", "id", "order_id") values ($1, $2, $3)
    args: [767, "4_BLhmbZt-Zdm4ckwI8mP", "iRXLb7DYKm6lrfyrexYbK"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [1, "mug-hanO6vPTzvLZ"]
    transaction: 1
    rowsAffected: 1
  - sql: update "orders" set "status" = $1 where "id" = $2
    args: ["refunded", "iRXLb7DYKm6lrfyrexYbK"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["iRXLb7DYKm6lrfyrexYbK", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["iRXLb7DYKm6lrfyrexYbK", "80240c8f-9b87-48bb-84fc-eea0aafa3ca6", "mug-hanO6vPTzvLZ", 1, 767, "refunded", "2026-12-24 04:57:22.24+00"]
  - sql: select * from "refunds" where "order_id" = $1
    args: ["iRXLb7DYKm6lrfyrexYbK"]
    transaction: 1
    columns: [id, order_id, amount]
    types: [text, text, int4]
    rows:
      - ["4_BLhmbZt-Zdm4ckwI8mP", "iRXLb7DYKm6lrfyrexYbK", 767]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["472125b1-d869-4d97-ae8a-404accacbd37", {$time: "2026-12-24T04:57:22.305Z", sent: "2026-12-24T04:57:22.305+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["472125b1-d869-4d97-ae8a-404accacbd37", "80240c8f-9b87-48bb-84fc-eea0aafa3ca6", "2026-12-24 05:57:22.226+00"]
  - sql: BEGIN;
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["iRXLb7DYKm6lrfyrexYbK", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["iRXLb7DYKm6lrfyrexYbK", "80240c8f-9b87-48bb-84fc-eea0aafa3ca6", "mug-hanO6vPTzvLZ", 1, 767, "refunded", "2026-12-24 04:57:22.24+00"]
  - sql: ROLLBACK
    transaction: 1
---
version: sql-cache/v3
scope: test/knex.test.ts > orders > orders that arrive together are all kept
file: test/knex.test.ts
recorded: 2026-12-24T04:57:21.988Z
seed: "46f6e3614582a2e370bbde67eb5df7f8"
clock: {start: "2026-12-24T04:57:21.988Z", zone: "UTC", answers: [4, 15, 19, 43, 53, 55, 63, 64, 66, 67, 68, 69, 70, 71, 73, 74, 75, 76, 77, 78, 78, 80, 83, 84]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Ahmed15@PncHctVE.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T04:57:21.992Z", sent: "2026-12-24T04:57:21.992+00:00"}, "Ahmed15@PncHctVE.example.com", "f695b459-568b-4ae8-919a-2ae131bc56f4", "$2b$04$C27Jf1gTUAxdwtHUrIqCm.5vUNbkA0o4hRUqXrfAOww5mvw7KoQYG"]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Ahmed15@PncHctVE.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["f695b459-568b-4ae8-919a-2ae131bc56f4", "Ahmed15@PncHctVE.example.com", "$2b$04$C27Jf1gTUAxdwtHUrIqCm.5vUNbkA0o4hRUqXrfAOww5mvw7KoQYG", "2026-12-24 04:57:21.992+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T05:57:22.007Z", sent: "2026-12-24T05:57:22.007+00:00"}, "36abddae-82e4-4bbc-ac2c-2397300921a9", "f695b459-568b-4ae8-919a-2ae131bc56f4"]
    rowsAffected: 1
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [767, "mug-qdtfNoxnz7Je", 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [151, "pen-KTOdvpaRaCVZ", 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["36abddae-82e4-4bbc-ac2c-2397300921a9", {$time: "2026-12-24T04:57:22.043Z", sent: "2026-12-24T04:57:22.043+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["36abddae-82e4-4bbc-ac2c-2397300921a9", "f695b459-568b-4ae8-919a-2ae131bc56f4", "2026-12-24 05:57:22.007+00"]
    concurrent: 3
    after: 2
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["36abddae-82e4-4bbc-ac2c-2397300921a9", {$time: "2026-12-24T04:57:22.043Z", sent: "2026-12-24T04:57:22.043+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["36abddae-82e4-4bbc-ac2c-2397300921a9", "f695b459-568b-4ae8-919a-2ae131bc56f4", "2026-12-24 05:57:22.007+00"]
    concurrent: 5
    after: 2
  - sql: BEGIN;
    concurrent: 4
    after: 3
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-qdtfNoxnz7Je", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-qdtfNoxnz7Je", 767, 10]
    concurrent: 6
    after: 4
  - sql: BEGIN;
    concurrent: 7
    after: 5
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["6q_ko6VEdmcFt5ptMyOQi", 1, "mug-qdtfNoxnz7Je", "paid", 767, "f695b459-568b-4ae8-919a-2ae131bc56f4"]
    transaction: 1
    rowsAffected: 1
    concurrent: 8
    after: 6
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen-KTOdvpaRaCVZ", 1]
    transaction: 2
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-KTOdvpaRaCVZ", 151, 2]
    concurrent: 9
    after: 7
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [1, "mug-qdtfNoxnz7Je"]
    transaction: 1
    rowsAffected: 1
    concurrent: 10
    after: 8
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["ZS0odJH0lLBPugzpf-oor", 2, "pen-KTOdvpaRaCVZ", "paid", 302, "f695b459-568b-4ae8-919a-2ae131bc56f4"]
    transaction: 2
    rowsAffected: 1
    concurrent: 12
    after: 9
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-qdtfNoxnz7Je", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-qdtfNoxnz7Je", 767, 9]
    concurrent: 11
    after: 10
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["6q_ko6VEdmcFt5ptMyOQi", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["6q_ko6VEdmcFt5ptMyOQi", "f695b459-568b-4ae8-919a-2ae131bc56f4", "mug-qdtfNoxnz7Je", 1, 767, "paid", "2026-12-24 04:57:22.052+00"]
    concurrent: 13
    after: 11
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [2, "pen-KTOdvpaRaCVZ"]
    transaction: 2
    rowsAffected: 1
    concurrent: 14
    after: 12
  - sql: COMMIT;
    transaction: 1
    concurrent: 15
    after: 13
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen-KTOdvpaRaCVZ", 1]
    transaction: 2
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-KTOdvpaRaCVZ", 151, 0]
    concurrent: 16
    after: 14
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["ZS0odJH0lLBPugzpf-oor", 1]
    transaction: 2
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["ZS0odJH0lLBPugzpf-oor", "f695b459-568b-4ae8-919a-2ae131bc56f4", "pen-KTOdvpaRaCVZ", 2, 302, "paid", "2026-12-24 04:57:22.055+00"]
  - sql: COMMIT;
    transaction: 2
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["36abddae-82e4-4bbc-ac2c-2397300921a9", {$time: "2026-12-24T04:57:22.068Z", sent: "2026-12-24T04:57:22.068+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["36abddae-82e4-4bbc-ac2c-2397300921a9", "f695b459-568b-4ae8-919a-2ae131bc56f4", "2026-12-24 05:57:22.007+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["f695b459-568b-4ae8-919a-2ae131bc56f4"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["6q_ko6VEdmcFt5ptMyOQi", "f695b459-568b-4ae8-919a-2ae131bc56f4", "mug-qdtfNoxnz7Je", 1, 767, "paid", "2026-12-24 04:57:22.052+00"]
      - ["ZS0odJH0lLBPugzpf-oor", "f695b459-568b-4ae8-919a-2ae131bc56f4", "pen-KTOdvpaRaCVZ", 2, 302, "paid", "2026-12-24 04:57:22.055+00"]
---
version: sql-cache/v3
scope: test/kysely.test.ts > (beforeAll)
file: test/kysely.test.ts
recorded: 2026-12-24T04:57:14.623Z
seed: "2823aa48d46ed060af7c1b35194b00e4"
clock: {start: "2026-12-24T04:57:14.623Z", zone: "UTC", answers: [71, 105]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1
    args: ["Jorge47@OuXSfvhb.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["f1b72c3c-0971-4932-9174-eea568db4d1b", "Jorge47@OuXSfvhb.example.com", "$2b$04$yzaQ4O0zRetVna5LpXyMtu5jYGFCALDhEmOqETjlW.4AVyxVYbEha", {$time: "2026-12-24T04:57:14.694Z", sent: "2026-12-24T04:57:14.694+00:00"}]
    rowsAffected: 1
---
version: sql-cache/v3
scope: test/kysely.test.ts > (loading)
file: test/kysely.test.ts
recorded: 2026-12-24T04:57:13.160Z
seed: "3664ccade175e828c31c81094abe3d03"
clock: {start: "2026-12-24T04:57:13.161Z", zone: "UTC"}
schema: "aa2ddfc1dbd7"
recordings: []
---
version: sql-cache/v3
scope: test/kysely.test.ts > accounts > a new user can log in
file: test/kysely.test.ts
recorded: 2026-12-24T04:57:14.742Z
seed: "2f250a59f08159ecb5eaf19115f5bf6e"
clock: {start: "2026-12-24T04:57:14.742Z", zone: "UTC", answers: [25, 33, 43, 59, 87, 100]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1
    args: ["Dejuan_Kreiger3@mVQfIuWl.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["b47462ba-306c-4cbd-94a4-57358b6e274c", "Dejuan_Kreiger3@mVQfIuWl.example.com", "$2b$04$aPjb3Sri3G9PWb2fQp6tw.BZ.eMQfa7C7f3IXZE7Kus09aqAbY//2", {$time: "2026-12-24T04:57:14.767Z", sent: "2026-12-24T04:57:14.767+00:00"}]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1
    args: ["Dejuan_Kreiger3@mVQfIuWl.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["b47462ba-306c-4cbd-94a4-57358b6e274c", "Dejuan_Kreiger3@mVQfIuWl.example.com", "$2b$04$aPjb3Sri3G9PWb2fQp6tw.BZ.eMQfa7C7f3IXZE7Kus09aqAbY//2", "2026-12-24 04:57:14.767+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["79a3b454-6db2-433b-b944-9b510628c2d6", "b47462ba-306c-4cbd-94a4-57358b6e274c", {$time: "2026-12-24T05:57:14.785Z", sent: "2026-12-24T05:57:14.785+00:00"}]
    rowsAffected: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["79a3b454-6db2-433b-b944-9b510628c2d6", {$time: "2026-12-24T04:57:14.801Z", sent: "2026-12-24T04:57:14.801+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["79a3b454-6db2-433b-b944-9b510628c2d6", "b47462ba-306c-4cbd-94a4-57358b6e274c", "2026-12-24 05:57:14.785+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku"
    args: ["b47462ba-306c-4cbd-94a4-57358b6e274c"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
---
version: sql-cache/v3
scope: test/kysely.test.ts > accounts > a session lasts an hour, to the millisecond
file: test/kysely.test.ts
recorded: 2026-12-24T04:57:15.167Z
seed: "d9c6c2fe2dff8a6486b9742f3e5ebf95"
clock: {start: "2026-12-24T04:57:15.167Z", zone: "UTC", answers: [8, 20, 30, 36]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1
    args: ["Jorge47@OuXSfvhb.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["f1b72c3c-0971-4932-9174-eea568db4d1b", "Jorge47@OuXSfvhb.example.com", "$2b$04$yzaQ4O0zRetVna5LpXyMtu5jYGFCALDhEmOqETjlW.4AVyxVYbEha", "2026-12-24 04:57:14.694+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["e168d4bb-ce60-4ff2-b752-0985a7d7ef30", "f1b72c3c-0971-4932-9174-eea568db4d1b", {$time: "2026-12-24T05:57:15.167Z", sent: "2026-12-24T05:57:15.167+00:00"}]
    rowsAffected: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["e168d4bb-ce60-4ff2-b752-0985a7d7ef30", {$time: "2026-12-24T05:57:15.166Z", sent: "2026-12-24T05:57:15.166+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["e168d4bb-ce60-4ff2-b752-0985a7d7ef30", "f1b72c3c-0971-4932-9174-eea568db4d1b", "2026-12-24 05:57:15.167+00"]
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["e168d4bb-ce60-4ff2-b752-0985a7d7ef30", {$time: "2026-12-24T05:57:15.167Z", sent: "2026-12-24T05:57:15.167+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
---
version: sql-cache/v3
scope: test/kysely.test.ts > accounts > a wrong password is refused
file: test/kysely.test.ts
recorded: 2026-12-24T04:57:15.132Z
seed: "f3ebab6719bbc42c45127b0e6d6a6778"
clock: {start: "2026-12-24T04:57:15.132Z", zone: "UTC", answers: [8, 19, 31]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1
    args: ["Jorge47@OuXSfvhb.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["f1b72c3c-0971-4932-9174-eea568db4d1b", "Jorge47@OuXSfvhb.example.com", "$2b$04$yzaQ4O0zRetVna5LpXyMtu5jYGFCALDhEmOqETjlW.4AVyxVYbEha", "2026-12-24 04:57:14.694+00"]
  - sql: select * from "users" where "email" = $1
    args: ["Jorge47@OuXSfvhb.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["f1b72c3c-0971-4932-9174-eea568db4d1b", "Jorge47@OuXSfvhb.example.com", "$2b$04$yzaQ4O0zRetVna5LpXyMtu5jYGFCALDhEmOqETjlW.4AVyxVYbEha", "2026-12-24 04:57:14.694+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["08661814-83d3-4236-9061-8a7df7e6a29b", "f1b72c3c-0971-4932-9174-eea568db4d1b", {$time: "2026-12-24T05:57:15.151Z", sent: "2026-12-24T05:57:15.151+00:00"}]
    rowsAffected: 1
---
version: sql-cache/v3
scope: test/kysely.test.ts > accounts > an address is taken only once
file: test/kysely.test.ts
recorded: 2026-12-24T04:57:15.117Z
seed: "7ffe20c77271620e8b765b2b08bd085a"
clock: {start: "2026-12-24T04:57:15.118Z", zone: "UTC", answers: [11]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1
    args: ["Jorge47@OuXSfvhb.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["f1b72c3c-0971-4932-9174-eea568db4d1b", "Jorge47@OuXSfvhb.example.com", "$2b$04$yzaQ4O0zRetVna5LpXyMtu5jYGFCALDhEmOqETjlW.4AVyxVYbEha", "2026-12-24 04:57:14.694+00"]
---
version: sql-cache/v3
scope: test/kysely.test.ts > accounts > users who sign up together get their own sessions
file: test/kysely.test.ts
recorded: 2026-12-24T04:57:14.850Z
seed: "6a23f8d7d9b7a2441ef4c9e482ee1d7f"
clock: {start: "2026-12-24T04:57:14.851Z", zone: "UTC", answers: [34, 43, 58, 85, 99, 108, 118, 147, 173, 175, 201, 210, 245, 246, 247]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1
    args: ["Allan.Howe@qTCCsIfk.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: select * from "users" where "email" = $1
    args: ["Mercedes95@yHneNyyc.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: select * from "users" where "email" = $1
    args: ["Torey94@WfxFSVFP.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    concurrent: 1
    after: 0
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["73e03b2b-b0ea-4df5-943b-81ab13eb3bf1", "Allan.Howe@qTCCsIfk.example.com", "$2b$04$8ka9dHBMT6hPDGLxrZzID.QkzbOXH3BK2ML9/EQzBddOWhBzLZ/wy", {$time: "2026-12-24T04:57:14.894Z", sent: "2026-12-24T04:57:14.894+00:00"}]
    rowsAffected: 1
    concurrent: 4
    after: 0
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["9fa9b854-3b84-4611-bbd5-4db79bdb123c", "Mercedes95@yHneNyyc.example.com", "$2b$04$2Psvlp486xHc5DD3vCG0pOyRVyv9rkJtEx.3VJEJVvN6BgwHE9h0q", {$time: "2026-12-24T04:57:14.909Z", sent: "2026-12-24T04:57:14.909+00:00"}]
    rowsAffected: 1
    concurrent: 2
    after: 1
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["cdbf24a4-27c3-4c94-9677-cf8346259368", "Torey94@WfxFSVFP.example.com", "$2b$04$sb4NqZ53qIA92UwrLsYsL.9xP5ZJNlMjqTL3oIyWqcVy0TvRAV.1q", {$time: "2026-12-24T04:57:14.936Z", sent: "2026-12-24T04:57:14.936+00:00"}]
    rowsAffected: 1
    concurrent: 3
    after: 2
  - sql: select * from "users" where "email" = $1
    args: ["Mercedes95@yHneNyyc.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["9fa9b854-3b84-4611-bbd5-4db79bdb123c", "Mercedes95@yHneNyyc.example.com", "$2b$04$2Psvlp486xHc5DD3vCG0pOyRVyv9rkJtEx.3VJEJVvN6BgwHE9h0q", "2026-12-24 04:57:14.909+00"]
    concurrent: 5
    after: 3
  - sql: select * from "users" where "email" = $1
    args: ["Torey94@WfxFSVFP.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["cdbf24a4-27c3-4c94-9677-cf8346259368", "Torey94@WfxFSVFP.example.com", "$2b$04$sb4NqZ53qIA92UwrLsYsL.9xP5ZJNlMjqTL3oIyWqcVy0TvRAV.1q", "2026-12-24 04:57:14.936+00"]
    concurrent: 6
    after: 5
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["5eab1096-6a25-4990-844d-2d52aa8f0910", "9fa9b854-3b84-4611-bbd5-4db79bdb123c", {$time: "2026-12-24T05:57:14.969Z", sent: "2026-12-24T05:57:14.969+00:00"}]
    rowsAffected: 1
    concurrent: 8
    after: 5
  - sql: select * from "users" where "email" = $1
    args: ["Allan.Howe@qTCCsIfk.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["73e03b2b-b0ea-4df5-943b-81ab13eb3bf1", "Allan.Howe@qTCCsIfk.example.com", "$2b$04$8ka9dHBMT6hPDGLxrZzID.QkzbOXH3BK2ML9/EQzBddOWhBzLZ/wy", "2026-12-24 04:57:14.894+00"]
    concurrent: 7
    after: 6
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["868ff44c-a71f-4179-b399-24b2d837100b", "cdbf24a4-27c3-4c94-9677-cf8346259368", {$time: "2026-12-24T05:57:14.998Z", sent: "2026-12-24T05:57:14.998+00:00"}]
    rowsAffected: 1
    concurrent: 10
    after: 6
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["073a5ad4-26e6-447d-a91a-52ca0bae175e", "73e03b2b-b0ea-4df5-943b-81ab13eb3bf1", {$time: "2026-12-24T05:57:15.026Z", sent: "2026-12-24T05:57:15.026+00:00"}]
    rowsAffected: 1
    concurrent: 9
    after: 8
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["073a5ad4-26e6-447d-a91a-52ca0bae175e", {$time: "2026-12-24T04:57:15.061Z", sent: "2026-12-24T04:57:15.061+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["073a5ad4-26e6-447d-a91a-52ca0bae175e", "73e03b2b-b0ea-4df5-943b-81ab13eb3bf1", "2026-12-24 05:57:15.026+00"]
    concurrent: 11
    after: 10
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["5eab1096-6a25-4990-844d-2d52aa8f0910", {$time: "2026-12-24T04:57:15.061Z", sent: "2026-12-24T04:57:15.061+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["5eab1096-6a25-4990-844d-2d52aa8f0910", "9fa9b854-3b84-4611-bbd5-4db79bdb123c", "2026-12-24 05:57:14.969+00"]
    concurrent: 12
    after: 10
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["868ff44c-a71f-4179-b399-24b2d837100b", {$time: "2026-12-24T04:57:15.061Z", sent: "2026-12-24T04:57:15.061+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["868ff44c-a71f-4179-b399-24b2d837100b", "cdbf24a4-27c3-4c94-9677-cf8346259368", "2026-12-24 05:57:14.998+00"]
    concurrent: 13
    after: 10
---
version: sql-cache/v3
scope: test/kysely.test.ts > orders > a refund pays the total back and restocks
file: test/kysely.test.ts
recorded: 2026-12-24T04:57:15.465Z
seed: "359aea186d2a10103ee6dc0d9b29ab5f"
clock: {start: "2026-12-24T04:57:15.465Z", zone: "UTC", answers: [8, 20, 24, 40, 51, 53, 61, 62, 63, 66, 67, 68, 69, 71, 80, 81, 83, 85, 86, 87, 89, 90, 98, 99, 101, 103, 105, 106, 107, 108, 110, 113, 115, 125]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1
    args: ["Lizzie.Volkman5@RaizUcha.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["a561562c-8d4f-4a92-baf6-f0e5659ed54d", "Lizzie.Volkman5@RaizUcha.example.com", "$2b$04$0L5IuUATTJHTDB0KdqxtgeDsRELlTy.8G8h2175SZhLfkVo5sYX4W", {$time: "2026-12-24T04:57:15.473Z", sent: "2026-12-24T04:57:15.473+00:00"}]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1
    args: ["Lizzie.Volkman5@RaizUcha.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["a561562c-8d4f-4a92-baf6-f0e5659ed54d", "Lizzie.Volkman5@RaizUcha.example.com", "$2b$04$0L5IuUATTJHTDB0KdqxtgeDsRELlTy.8G8h2175SZhLfkVo5sYX4W", "2026-12-24 04:57:15.473+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["bc91f892-ea0c-4f97-a32b-3361afe0096e", "a561562c-8d4f-4a92-baf6-f0e5659ed54d", {$time: "2026-12-24T05:57:15.489Z", sent: "2026-12-24T05:57:15.489+00:00"}]
    rowsAffected: 1
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["mug-smpAl6eRAgKf", 635, 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["pen-NAQIkeN3RzvU", 149, 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["bc91f892-ea0c-4f97-a32b-3361afe0096e", {$time: "2026-12-24T04:57:15.518Z", sent: "2026-12-24T04:57:15.518+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["bc91f892-ea0c-4f97-a32b-3361afe0096e", "a561562c-8d4f-4a92-baf6-f0e5659ed54d", "2026-12-24 05:57:15.489+00"]
  - sql: begin
  - sql: select * from "products" where "sku" = $1
    args: ["pen-NAQIkeN3RzvU"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-NAQIkeN3RzvU", 149, 2]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status") values ($1, $2, $3, $4, $5, $6)
    args: ["uXzQ8YxZFITsnhMWVq0IB", "a561562c-8d4f-4a92-baf6-f0e5659ed54d", "pen-NAQIkeN3RzvU", 1, 149, "paid"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [-1, "pen-NAQIkeN3RzvU"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1
    args: ["pen-NAQIkeN3RzvU"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-NAQIkeN3RzvU", 149, 1]
  - sql: select * from "orders" where "id" = $1
    args: ["uXzQ8YxZFITsnhMWVq0IB"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["uXzQ8YxZFITsnhMWVq0IB", "a561562c-8d4f-4a92-baf6-f0e5659ed54d", "pen-NAQIkeN3RzvU", 1, 149, "paid", "2026-12-24 04:57:15.528+00"]
  - sql: commit
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["bc91f892-ea0c-4f97-a32b-3361afe0096e", {$time: "2026-12-24T04:57:15.536Z", sent: "2026-12-24T04:57:15.536+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["bc91f892-ea0c-4f97-a32b-3361afe0096e", "a561562c-8d4f-4a92-baf6-f0e5659ed54d", "2026-12-24 05:57:15.489+00"]
  - sql: begin
  - sql: select * from "products" where "sku" = $1
    args: ["mug-smpAl6eRAgKf"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-smpAl6eRAgKf", 635, 10]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status") values ($1, $2, $3, $4, $5, $6)
    args: ["8a4xhpKW8ys29L7yN1BI2", "a561562c-8d4f-4a92-baf6-f0e5659ed54d", "mug-smpAl6eRAgKf", 2, 1270, "paid"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [-2, "mug-smpAl6eRAgKf"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1
    args: ["mug-smpAl6eRAgKf"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-smpAl6eRAgKf", 635, 8]
  - sql: select * from "orders" where "id" = $1
    args: ["8a4xhpKW8ys29L7yN1BI2"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["8a4xhpKW8ys29L7yN1BI2", "a561562c-8d4f-4a92-baf6-f0e5659ed54d", "mug-smpAl6eRAgKf", 2, 1270, "paid", "2026-12-24 04:57:15.546+00"]
  - sql: commit
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["bc91f892-ea0c-4f97-a32b-3361afe0096e", {$time: "2026-12-24T04:57:15.555Z", sent: "2026-12-24T04:57:15.555+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["bc91f892-ea0c-4f97-a32b-3361afe0096e", "a561562c-8d4f-4a92-baf6-f0e5659ed54d", "2026-12-24 05:57:15.489+00"]
  - sql: begin
  - sql: select * from "orders" where "id" = $1
    args: ["8a4xhpKW8ys29L7yN1BI2"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["8a4xhpKW8ys29L7yN1BI2", "a561562c-8d4f-4a92-baf6-f0e5659ed54d", "mug-smpAl6eRAgKf", 2, 1270, "paid", "2026-12-24 04:57:15.546+00"]
  - sql: insert into "refunds" ("id", "order_id", "amount") values ($1, $2, $3)
    args: ["OEpYuYSrgYktjrOMjShp7", "8a4xhpKW8ys29L7yN1BI2", 1270]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [2, "mug-smpAl6eRAgKf"]
    transaction: 1
    rowsAffected: 1
  - sql: update "orders" set "status" = $1 where "id" = $2
    args: ["refunded", "8a4xhpKW8ys29L7yN1BI2"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "orders" where "id" = $1
    args: ["8a4xhpKW8ys29L7yN1BI2"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["8a4xhpKW8ys29L7yN1BI2", "a561562c-8d4f-4a92-baf6-f0e5659ed54d", "mug-smpAl6eRAgKf", 2, 1270, "refunded", "2026-12-24 04:57:15.546+00"]
  - sql: select * from "refunds" where "order_id" = $1
    args: ["8a4xhpKW8ys29L7yN1BI2"]
    transaction: 1
    columns: [id, order_id, amount]
    types: [text, text, int4]
    rows:
      - ["OEpYuYSrgYktjrOMjShp7", "8a4xhpKW8ys29L7yN1BI2", 1270]
  - sql: commit
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["bc91f892-ea0c-4f97-a32b-3361afe0096e", {$time: "2026-12-24T04:57:15.575Z", sent: "2026-12-24T04:57:15.575+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["bc91f892-ea0c-4f97-a32b-3361afe0096e", "a561562c-8d4f-4a92-baf6-f0e5659ed54d", "2026-12-24 05:57:15.489+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku"
    args: ["a561562c-8d4f-4a92-baf6-f0e5659ed54d"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["8a4xhpKW8ys29L7yN1BI2", "a561562c-8d4f-4a92-baf6-f0e5659ed54d", "mug-smpAl6eRAgKf", 2, 1270, "refunded", "2026-12-24 04:57:15.546+00"]
      - ["uXzQ8YxZFITsnhMWVq0IB", "a561562c-8d4f-4a92-baf6-f0e5659ed54d", "pen-NAQIkeN3RzvU", 1, 149, "paid", "2026-12-24 04:57:15.528+00"]
  - sql: select * from "products" where "sku" = $1
    args: ["mug-smpAl6eRAgKf"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-smpAl6eRAgKf", 635, 10]
---
version: sql-cache/v3
scope: test/kysely.test.ts > orders > an order for more than there is leaves no trace
file: test/kysely.test.ts
recorded: 2026-12-24T04:57:15.293Z
seed: "05b5d5f95a702a7fcbe92c0834c61e84"
clock: {start: "2026-12-24T04:57:15.293Z", zone: "UTC", answers: [30, 37, 40, 54, 62, 62, 68, 75, 77, 78, 80, 81, 82, 88, 89, 94]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1
    args: ["Rogers.Berge34@lVzoGVWm.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["a087f3e0-d4b4-4def-8cd9-cc3de7f75cd7", "Rogers.Berge34@lVzoGVWm.example.com", "$2b$04$omEt6CZwlprefsovtoCoSOTZvrv9D9DbNX/1TPEAQCdPEZp2ZEzey", {$time: "2026-12-24T04:57:15.323Z", sent: "2026-12-24T04:57:15.323+00:00"}]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1
    args: ["Rogers.Berge34@lVzoGVWm.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["a087f3e0-d4b4-4def-8cd9-cc3de7f75cd7", "Rogers.Berge34@lVzoGVWm.example.com", "$2b$04$omEt6CZwlprefsovtoCoSOTZvrv9D9DbNX/1TPEAQCdPEZp2ZEzey", "2026-12-24 04:57:15.323+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["2355a1a8-5ace-4eca-b814-f15f7746f2f2", "a087f3e0-d4b4-4def-8cd9-cc3de7f75cd7", {$time: "2026-12-24T05:57:15.333Z", sent: "2026-12-24T05:57:15.333+00:00"}]
    rowsAffected: 1
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["mug-n2xlmKVP3TBe", 635, 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["pen-iFkY1oI9SqPJ", 149, 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["2355a1a8-5ace-4eca-b814-f15f7746f2f2", {$time: "2026-12-24T04:57:15.355Z", sent: "2026-12-24T04:57:15.355+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["2355a1a8-5ace-4eca-b814-f15f7746f2f2", "a087f3e0-d4b4-4def-8cd9-cc3de7f75cd7", "2026-12-24 05:57:15.333+00"]
  - sql: begin
  - sql: select * from "products" where "sku" = $1
    args: ["pen-iFkY1oI9SqPJ"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-iFkY1oI9SqPJ", 149, 2]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status") values ($1, $2, $3, $4, $5, $6)
    args: ["y7F7Lc7yTJ-ekT-JXoEAf", "a087f3e0-d4b4-4def-8cd9-cc3de7f75cd7", "pen-iFkY1oI9SqPJ", 3, 447, "paid"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [-3, "pen-iFkY1oI9SqPJ"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1
    args: ["pen-iFkY1oI9SqPJ"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-iFkY1oI9SqPJ", 149, -1]
  - sql: rollback
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["2355a1a8-5ace-4eca-b814-f15f7746f2f2", {$time: "2026-12-24T04:57:15.375Z", sent: "2026-12-24T04:57:15.375+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["2355a1a8-5ace-4eca-b814-f15f7746f2f2", "a087f3e0-d4b4-4def-8cd9-cc3de7f75cd7", "2026-12-24 05:57:15.333+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku"
    args: ["a087f3e0-d4b4-4def-8cd9-cc3de7f75cd7"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
  - sql: select * from "products" where "sku" = $1
    args: ["pen-iFkY1oI9SqPJ"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-iFkY1oI9SqPJ", 149, 2]
---
version: sql-cache/v3
scope: test/kysely.test.ts > orders > an order is priced, dated and taken from stock
file: test/kysely.test.ts
recorded: 2026-12-24T04:57:15.206Z
seed: "c757d6c023b6d2d05b13619ba5827c0f"
clock: {start: "2026-12-24T04:57:15.207Z", zone: "UTC", answers: [13, 22, 28, 33, 40, 43, 48, 49, 51, 55, 60, 61, 62, 65, 78, 79, 85]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1
    args: ["Davion53@fuTDBcWM.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["50b6bf0a-1fe6-4132-9fb5-562dcb920870", "Davion53@fuTDBcWM.example.com", "$2b$04$yneusWs3LKtdZO7.8bc2P.cOo.WfZhK.QNaY39K1Rgd9VhORS4KsO", {$time: "2026-12-24T04:57:15.220Z", sent: "2026-12-24T04:57:15.220+00:00"}]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1
    args: ["Davion53@fuTDBcWM.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["50b6bf0a-1fe6-4132-9fb5-562dcb920870", "Davion53@fuTDBcWM.example.com", "$2b$04$yneusWs3LKtdZO7.8bc2P.cOo.WfZhK.QNaY39K1Rgd9VhORS4KsO", "2026-12-24 04:57:15.22+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["91d3d948-d2f6-472e-9ec4-c86b3b9e7915", "50b6bf0a-1fe6-4132-9fb5-562dcb920870", {$time: "2026-12-24T05:57:15.235Z", sent: "2026-12-24T05:57:15.235+00:00"}]
    rowsAffected: 1
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["mug-QhKwzxnbdNOB", 635, 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["pen-pngOWAbJX8Yq", 149, 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["91d3d948-d2f6-472e-9ec4-c86b3b9e7915", {$time: "2026-12-24T04:57:15.250Z", sent: "2026-12-24T04:57:15.250+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["91d3d948-d2f6-472e-9ec4-c86b3b9e7915", "50b6bf0a-1fe6-4132-9fb5-562dcb920870", "2026-12-24 05:57:15.235+00"]
  - sql: begin
  - sql: select * from "products" where "sku" = $1
    args: ["mug-QhKwzxnbdNOB"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-QhKwzxnbdNOB", 635, 10]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status") values ($1, $2, $3, $4, $5, $6)
    args: ["YHU6fKslQshXB8xBLztwv", "50b6bf0a-1fe6-4132-9fb5-562dcb920870", "mug-QhKwzxnbdNOB", 3, 1905, "paid"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [-3, "mug-QhKwzxnbdNOB"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1
    args: ["mug-QhKwzxnbdNOB"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-QhKwzxnbdNOB", 635, 7]
  - sql: select * from "orders" where "id" = $1
    args: ["YHU6fKslQshXB8xBLztwv"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["YHU6fKslQshXB8xBLztwv", "50b6bf0a-1fe6-4132-9fb5-562dcb920870", "mug-QhKwzxnbdNOB", 3, 1905, "paid", "2026-12-24 04:57:15.257+00"]
  - sql: commit
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["91d3d948-d2f6-472e-9ec4-c86b3b9e7915", {$time: "2026-12-24T04:57:15.272Z", sent: "2026-12-24T04:57:15.272+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["91d3d948-d2f6-472e-9ec4-c86b3b9e7915", "50b6bf0a-1fe6-4132-9fb5-562dcb920870", "2026-12-24 05:57:15.235+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku"
    args: ["50b6bf0a-1fe6-4132-9fb5-562dcb920870"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["YHU6fKslQshXB8xBLztwv", "50b6bf0a-1fe6-4132-9fb5-562dcb920870", "mug-QhKwzxnbdNOB", 3, 1905, "paid", "2026-12-24 04:57:15.257+00"]
  - sql: select * from "products" where "sku" = $1
    args: ["mug-QhKwzxnbdNOB"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-QhKwzxnbdNOB", 635, 7]
---
version: sql-cache/v3
scope: test/kysely.test.ts > orders > an order is refunded once, and only to its owner
file: test/kysely.test.ts
recorded: 2026-12-24T04:57:15.592Z
seed: "23034b7be81cfaf05504d070fcd850bf"
clock: {start: "2026-12-24T04:57:15.592Z", zone: "UTC", answers: [5, 19, 25, 35, 41, 41, 46, 48, 48, 49, 51, 52, 53, 54, 62, 70, 75, 83, 89, 89, 90, 90, 100, 101, 101, 102, 107, 108, 109, 110, 113, 120, 121, 121, 122]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1
    args: ["Kaitlyn18@YGExYaKn.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["8dda1d52-f8ed-42b9-be8d-ccdb4604f333", "Kaitlyn18@YGExYaKn.example.com", "$2b$04$T0KE9PF8a.kPpEyzL8Wzz.PdnGz5KC9h3Z5hUTa9dMLu8tbow47TC", {$time: "2026-12-24T04:57:15.597Z", sent: "2026-12-24T04:57:15.597+00:00"}]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1
    args: ["Kaitlyn18@YGExYaKn.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["8dda1d52-f8ed-42b9-be8d-ccdb4604f333", "Kaitlyn18@YGExYaKn.example.com", "$2b$04$T0KE9PF8a.kPpEyzL8Wzz.PdnGz5KC9h3Z5hUTa9dMLu8tbow47TC", "2026-12-24 04:57:15.597+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["6f2dedbe-40d2-49fb-848a-0c56ef2ab70f", "8dda1d52-f8ed-42b9-be8d-ccdb4604f333", {$time: "2026-12-24T05:57:15.617Z", sent: "2026-12-24T05:57:15.617+00:00"}]
    rowsAffected: 1
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["mug-ccDeuplcOvsH", 635, 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["pen-dDRQ5UYb09dy", 149, 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["6f2dedbe-40d2-49fb-848a-0c56ef2ab70f", {$time: "2026-12-24T04:57:15.633Z", sent: "2026-12-24T04:57:15.633+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["6f2dedbe-40d2-49fb-848a-0c56ef2ab70f", "8dda1d52-f8ed-42b9-be8d-ccdb4604f333", "2026-12-24 05:57:15.617+00"]
  - sql: begin
  - sql: select * from "products" where "sku" = $1
    args: ["mug-ccDeuplcOvsH"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-ccDeuplcOvsH", 635, 10]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status") values ($1, $2, $3, $4, $5, $6)
    args: ["soGuiqHdcvfuUwEl8ay99", "8dda1d52-f8ed-42b9-be8d-ccdb4604f333", "mug-ccDeuplcOvsH", 1, 635, "paid"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [-1, "mug-ccDeuplcOvsH"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1
    args: ["mug-ccDeuplcOvsH"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-ccDeuplcOvsH", 635, 9]
  - sql: select * from "orders" where "id" = $1
    args: ["soGuiqHdcvfuUwEl8ay99"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["soGuiqHdcvfuUwEl8ay99", "8dda1d52-f8ed-42b9-be8d-ccdb4604f333", "mug-ccDeuplcOvsH", 1, 635, "paid", "2026-12-24 04:57:15.639+00"]
  - sql: commit
    transaction: 1
  - sql: select * from "users" where "email" = $1
    args: ["Trever_Effertz33@zUjwOBVo.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["580e32d6-c1b5-4651-8730-2210be5a374f", "Trever_Effertz33@zUjwOBVo.example.com", "$2b$04$LvyKEkjkPN9jkYNq48ofueVO.pbEZ3OlJMquHhTW3izq2L.NtEP66", {$time: "2026-12-24T04:57:15.654Z", sent: "2026-12-24T04:57:15.654+00:00"}]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1
    args: ["Trever_Effertz33@zUjwOBVo.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["580e32d6-c1b5-4651-8730-2210be5a374f", "Trever_Effertz33@zUjwOBVo.example.com", "$2b$04$LvyKEkjkPN9jkYNq48ofueVO.pbEZ3OlJMquHhTW3izq2L.NtEP66", "2026-12-24 04:57:15.654+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["546b7c4e-776f-4e2e-9698-64545f11a964", "580e32d6-c1b5-4651-8730-2210be5a374f", {$time: "2026-12-24T05:57:15.667Z", sent: "2026-12-24T05:57:15.667+00:00"}]
    rowsAffected: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["546b7c4e-776f-4e2e-9698-64545f11a964", {$time: "2026-12-24T04:57:15.675Z", sent: "2026-12-24T04:57:15.675+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["546b7c4e-776f-4e2e-9698-64545f11a964", "580e32d6-c1b5-4651-8730-2210be5a374f", "2026-12-24 05:57:15.667+00"]
  - sql: begin
  - sql: select * from "orders" where "id" = $1
    args: ["soGuiqHdcvfuUwEl8ay99"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["soGuiqHdcvfuUwEl8ay99", "8dda1d52-f8ed-42b9-be8d-ccdb4604f333", "mug-ccDeuplcOvsH", 1, 635, "paid", "2026-12-24 04:57:15.639+00"]
  - sql: rollback
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["6f2dedbe-40d2-49fb-848a-0c56ef2ab70f", {$time: "2026-12-24T04:57:15.682Z", sent: "2026-12-24T04:57:15.682+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["6f2dedbe-40d2-49fb-848a-0c56ef2ab70f", "8dda1d52-f8ed-42b9-be8d-ccdb4604f333", "2026-12-24 05:57:15.617+00"]
  - sql: begin
  - sql: select * from "orders" where "id" = $1
    args: ["soGuiqHdcvfuUwEl8ay99"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["soGuiqHdcvfuUwEl8ay99", "8dda1d52-f8ed-42b9-be8d-ccdb4604f333", "mug-ccDeuplcOvsH", 1, 635, "paid", "2026-12-24 04:57:15.639+00"]
  - sql: insert into "refunds" ("id", "order_id", "amount") values ($1, $2, $3)
    args: ["j3Ss1PNUZmC4aefQwjHwh", "soGuiqHdcvfuUwEl8ay99", 635]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [1, "mug-ccDeuplcOvsH"]
    transaction: 1
    rowsAffected: 1
  - sql: update "orders" set "status" = $1 where "id" = $2
    args: ["refunded", "soGuiqHdcvfuUwEl8ay99"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "orders" where "id" = $1
    args: ["soGuiqHdcvfuUwEl8ay99"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["soGuiqHdcvfuUwEl8ay99", "8dda1d52-f8ed-42b9-be8d-ccdb4604f333", "mug-ccDeuplcOvsH", 1, 635, "refunded", "2026-12-24 04:57:15.639+00"]
  - sql: select * from "refunds" where "order_id" = $1
    args: ["soGuiqHdcvfuUwEl8ay99"]
    transaction: 1
    columns: [id, order_id, amount]
    types: [text, text, int4]
    rows:
      - ["j3Ss1PNUZmC4aefQwjHwh", "soGuiqHdcvfuUwEl8ay99", 635]
  - sql: commit
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["6f2dedbe-40d2-49fb-848a-0c56ef2ab70f", {$time: "2026-12-24T04:57:15.705Z", sent: "2026-12-24T04:57:15.705+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["6f2dedbe-40d2-49fb-848a-0c56ef2ab70f", "8dda1d52-f8ed-42b9-be8d-ccdb4604f333", "2026-12-24 05:57:15.617+00"]
  - sql: begin
  - sql: select * from "orders" where "id" = $1
    args: ["soGuiqHdcvfuUwEl8ay99"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["soGuiqHdcvfuUwEl8ay99", "8dda1d52-f8ed-42b9-be8d-ccdb4604f333", "mug-ccDeuplcOvsH", 1, 635, "refunded", "2026-12-24 04:57:15.639+00"]
  - sql: rollback
    transaction: 1
---
version: sql-cache/v3
scope: test/kysely.test.ts > orders > orders that arrive together are all kept
file: test/kysely.test.ts
recorded: 2026-12-24T04:57:15.389Z
seed: "5c5b8dd186db48b5de159c4996121edb"
clock: {start: "2026-12-24T04:57:15.389Z", zone: "UTC", answers: [6, 11, 15, 26, 34, 34, 43, 44, 44, 45, 46, 50, 51, 57, 58, 58, 59, 59, 60, 62, 62, 65, 71, 73]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1
    args: ["Maverick_Larson@xGwcpddr.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["584bfedf-f6d0-43a3-92ff-ecbe6e3aa51c", "Maverick_Larson@xGwcpddr.example.com", "$2b$04$g0O9u6WYUTyJU77DyVxapuxv5WvSlZtDK2uI2c09UKGoomLqKG3Da", {$time: "2026-12-24T04:57:15.395Z", sent: "2026-12-24T04:57:15.395+00:00"}]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1
    args: ["Maverick_Larson@xGwcpddr.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["584bfedf-f6d0-43a3-92ff-ecbe6e3aa51c", "Maverick_Larson@xGwcpddr.example.com", "$2b$04$g0O9u6WYUTyJU77DyVxapuxv5WvSlZtDK2uI2c09UKGoomLqKG3Da", "2026-12-24 04:57:15.395+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["4540b398-3c27-48e6-8b58-c88639f82ead", "584bfedf-f6d0-43a3-92ff-ecbe6e3aa51c", {$time: "2026-12-24T05:57:15.404Z", sent: "2026-12-24T05:57:15.404+00:00"}]
    rowsAffected: 1
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["mug-i1CirSCSfFk2", 635, 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["pen-bmo3c2fBVMMw", 149, 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["4540b398-3c27-48e6-8b58-c88639f82ead", {$time: "2026-12-24T04:57:15.423Z", sent: "2026-12-24T04:57:15.423+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["4540b398-3c27-48e6-8b58-c88639f82ead", "584bfedf-f6d0-43a3-92ff-ecbe6e3aa51c", "2026-12-24 05:57:15.404+00"]
    concurrent: 3
    after: 2
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["4540b398-3c27-48e6-8b58-c88639f82ead", {$time: "2026-12-24T04:57:15.423Z", sent: "2026-12-24T04:57:15.423+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["4540b398-3c27-48e6-8b58-c88639f82ead", "584bfedf-f6d0-43a3-92ff-ecbe6e3aa51c", "2026-12-24 05:57:15.404+00"]
    concurrent: 5
    after: 2
  - sql: begin
    concurrent: 4
    after: 3
  - sql: select * from "products" where "sku" = $1
    args: ["mug-i1CirSCSfFk2"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-i1CirSCSfFk2", 635, 10]
    concurrent: 6
    after: 4
  - sql: begin
    concurrent: 7
    after: 5
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status") values ($1, $2, $3, $4, $5, $6)
    args: ["mVP_RWxWaTjN1JmK4QdLC", "584bfedf-f6d0-43a3-92ff-ecbe6e3aa51c", "mug-i1CirSCSfFk2", 1, 635, "paid"]
    transaction: 1
    rowsAffected: 1
    concurrent: 8
    after: 6
  - sql: select * from "products" where "sku" = $1
    args: ["pen-bmo3c2fBVMMw"]
    transaction: 2
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-bmo3c2fBVMMw", 149, 2]
    concurrent: 9
    after: 7
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [-1, "mug-i1CirSCSfFk2"]
    transaction: 1
    rowsAffected: 1
    concurrent: 10
    after: 8
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status") values ($1, $2, $3, $4, $5, $6)
    args: ["CNc-9RjU15Z0wRiPZ7va9", "584bfedf-f6d0-43a3-92ff-ecbe6e3aa51c", "pen-bmo3c2fBVMMw", 2, 298, "paid"]
    transaction: 2
    rowsAffected: 1
    concurrent: 11
    after: 9
  - sql: select * from "products" where "sku" = $1
    args: ["mug-i1CirSCSfFk2"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-i1CirSCSfFk2", 635, 9]
    concurrent: 12
    after: 10
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [-2, "pen-bmo3c2fBVMMw"]
    transaction: 2
    rowsAffected: 1
    concurrent: 13
    after: 11
  - sql: select * from "orders" where "id" = $1
    args: ["mVP_RWxWaTjN1JmK4QdLC"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["mVP_RWxWaTjN1JmK4QdLC", "584bfedf-f6d0-43a3-92ff-ecbe6e3aa51c", "mug-i1CirSCSfFk2", 1, 635, "paid", "2026-12-24 04:57:15.433+00"]
    concurrent: 14
    after: 12
  - sql: select * from "products" where "sku" = $1
    args: ["pen-bmo3c2fBVMMw"]
    transaction: 2
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-bmo3c2fBVMMw", 149, 0]
    concurrent: 15
    after: 13
  - sql: commit
    transaction: 1
    concurrent: 17
    after: 14
  - sql: select * from "orders" where "id" = $1
    args: ["CNc-9RjU15Z0wRiPZ7va9"]
    transaction: 2
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["CNc-9RjU15Z0wRiPZ7va9", "584bfedf-f6d0-43a3-92ff-ecbe6e3aa51c", "pen-bmo3c2fBVMMw", 2, 298, "paid", "2026-12-24 04:57:15.434+00"]
    concurrent: 16
    after: 15
  - sql: commit
    transaction: 2
    concurrent: 18
    after: 16
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["4540b398-3c27-48e6-8b58-c88639f82ead", {$time: "2026-12-24T04:57:15.454Z", sent: "2026-12-24T04:57:15.454+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["4540b398-3c27-48e6-8b58-c88639f82ead", "584bfedf-f6d0-43a3-92ff-ecbe6e3aa51c", "2026-12-24 05:57:15.404+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku"
    args: ["584bfedf-f6d0-43a3-92ff-ecbe6e3aa51c"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["mVP_RWxWaTjN1JmK4QdLC", "584bfedf-f6d0-43a3-92ff-ecbe6e3aa51c", "mug-i1CirSCSfFk2", 1, 635, "paid", "2026-12-24 04:57:15.433+00"]
      - ["CNc-9RjU15Z0wRiPZ7va9", "584bfedf-f6d0-43a3-92ff-ecbe6e3aa51c", "pen-bmo3c2fBVMMw", 2, 298, "paid", "2026-12-24 04:57:15.434+00"]
---
version: sql-cache/v3
scope: test/prisma.test.ts > (beforeAll)
file: test/prisma.test.ts
recorded: 2026-12-24T04:57:09.181Z
seed: "fe8072b7298ff9fdf20ecdec3e81a891"
clock: {start: "2026-12-24T04:57:09.181Z", zone: "UTC", answers: [416, 527]}
dialect: postgres
recordings:
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Kassandra.Hoeger54@MhynLPAR.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: INSERT INTO "public"."users" ("id","email","password_hash","created_at") VALUES ($1,$2,$3,$4) RETURNING "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at"
    args: ["c8f3dc2f-69c9-4e03-bb5b-29a090b92ae6", "Kassandra.Hoeger54@MhynLPAR.example.com", "$2b$04$FndGq6NpLsWLuS4.Vf3ym.MP7nYOTFycqtuXCW1DOw6ZGLjWbIIIS", "2026-12-24 04:57:09.597"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["c8f3dc2f-69c9-4e03-bb5b-29a090b92ae6", "Kassandra.Hoeger54@MhynLPAR.example.com", "$2b$04$FndGq6NpLsWLuS4.Vf3ym.MP7nYOTFycqtuXCW1DOw6ZGLjWbIIIS", "2026-12-24 04:57:09.597+00"]
    rowsAffected: 1
---
version: sql-cache/v3
scope: test/prisma.test.ts > (loading)
file: test/prisma.test.ts
recorded: 2026-12-24T04:57:08.100Z
seed: "0a532bee21fc3c11027901967595d02f"
clock: {start: "2026-12-24T04:57:08.100Z", zone: "UTC"}
schema: "aa2ddfc1dbd7"
recordings: []
---
version: sql-cache/v3
scope: test/prisma.test.ts > accounts > a new user can log in
file: test/prisma.test.ts
recorded: 2026-12-24T04:57:09.770Z
seed: "6ad945dcf3f6a571026479e5a5f78fd9"
clock: {start: "2026-12-24T04:57:09.770Z", zone: "UTC", answers: [33, 65, 108, 138, 258, 286]}
dialect: postgres
recordings:
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Mathilde89@yVvlIPlw.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: INSERT INTO "public"."users" ("id","email","password_hash","created_at") VALUES ($1,$2,$3,$4) RETURNING "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at"
    args: ["db95d289-6a49-4df1-9041-e33cb72d53ef", "Mathilde89@yVvlIPlw.example.com", "$2b$04$A2jH/w1uh50.DZRVl/TqZONsrSJB/xU9YgYGL4pXEnoKqqHenqdei", "2026-12-24 04:57:09.803"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["db95d289-6a49-4df1-9041-e33cb72d53ef", "Mathilde89@yVvlIPlw.example.com", "$2b$04$A2jH/w1uh50.DZRVl/TqZONsrSJB/xU9YgYGL4pXEnoKqqHenqdei", "2026-12-24 04:57:09.803+00"]
    rowsAffected: 1
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Mathilde89@yVvlIPlw.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["db95d289-6a49-4df1-9041-e33cb72d53ef", "Mathilde89@yVvlIPlw.example.com", "$2b$04$A2jH/w1uh50.DZRVl/TqZONsrSJB/xU9YgYGL4pXEnoKqqHenqdei", "2026-12-24 04:57:09.803+00"]
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["1a93bbcf-27c9-4ad0-b778-0b167af62aeb", "db95d289-6a49-4df1-9041-e33cb72d53ef", "2026-12-24 05:57:09.878"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["1a93bbcf-27c9-4ad0-b778-0b167af62aeb", "db95d289-6a49-4df1-9041-e33cb72d53ef", "2026-12-24 05:57:09.878+00"]
    rowsAffected: 1
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["1a93bbcf-27c9-4ad0-b778-0b167af62aeb", "2026-12-24 04:57:09.908", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["1a93bbcf-27c9-4ad0-b778-0b167af62aeb", "db95d289-6a49-4df1-9041-e33cb72d53ef", "2026-12-24 05:57:09.878+00"]
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE "public"."orders"."user_id" = $1 ORDER BY "public"."orders"."sku" ASC OFFSET $2
    args: ["db95d289-6a49-4df1-9041-e33cb72d53ef", "0"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
---
version: sql-cache/v3
scope: test/prisma.test.ts > accounts > a session lasts an hour, to the millisecond
file: test/prisma.test.ts
recorded: 2026-12-24T04:57:10.767Z
seed: "0f5e4d9cc21318c9263f7d90ca78fa1c"
clock: {start: "2026-12-24T04:57:10.767Z", zone: "UTC", answers: [33, 54, 84, 108]}
dialect: postgres
recordings:
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Kassandra.Hoeger54@MhynLPAR.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["c8f3dc2f-69c9-4e03-bb5b-29a090b92ae6", "Kassandra.Hoeger54@MhynLPAR.example.com", "$2b$04$FndGq6NpLsWLuS4.Vf3ym.MP7nYOTFycqtuXCW1DOw6ZGLjWbIIIS", "2026-12-24 04:57:09.597+00"]
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["0e2a91fd-77a8-412d-a4d0-a038c8e68a99", "c8f3dc2f-69c9-4e03-bb5b-29a090b92ae6", "2026-12-24 05:57:10.767"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["0e2a91fd-77a8-412d-a4d0-a038c8e68a99", "c8f3dc2f-69c9-4e03-bb5b-29a090b92ae6", "2026-12-24 05:57:10.767+00"]
    rowsAffected: 1
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["0e2a91fd-77a8-412d-a4d0-a038c8e68a99", "2026-12-24 05:57:10.766", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["0e2a91fd-77a8-412d-a4d0-a038c8e68a99", "c8f3dc2f-69c9-4e03-bb5b-29a090b92ae6", "2026-12-24 05:57:10.767+00"]
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["0e2a91fd-77a8-412d-a4d0-a038c8e68a99", "2026-12-24 05:57:10.767", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
---
version: sql-cache/v3
scope: test/prisma.test.ts > accounts > a wrong password is refused
file: test/prisma.test.ts
recorded: 2026-12-24T04:57:10.665Z
seed: "b0502a15ee102d5c902d4c5f0b9c83d2"
clock: {start: "2026-12-24T04:57:10.665Z", zone: "UTC", answers: [27, 55, 87]}
dialect: postgres
recordings:
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Kassandra.Hoeger54@MhynLPAR.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["c8f3dc2f-69c9-4e03-bb5b-29a090b92ae6", "Kassandra.Hoeger54@MhynLPAR.example.com", "$2b$04$FndGq6NpLsWLuS4.Vf3ym.MP7nYOTFycqtuXCW1DOw6ZGLjWbIIIS", "2026-12-24 04:57:09.597+00"]
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Kassandra.Hoeger54@MhynLPAR.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["c8f3dc2f-69c9-4e03-bb5b-29a090b92ae6", "Kassandra.Hoeger54@MhynLPAR.example.com", "$2b$04$FndGq6NpLsWLuS4.Vf3ym.MP7nYOTFycqtuXCW1DOw6ZGLjWbIIIS", "2026-12-24 04:57:09.597+00"]
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["ffe85f71-9573-4987-9c74-6d448467bf44", "c8f3dc2f-69c9-4e03-bb5b-29a090b92ae6", "2026-12-24 05:57:10.720"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["ffe85f71-9573-4987-9c74-6d448467bf44", "c8f3dc2f-69c9-4e03-bb5b-29a090b92ae6", "2026-12-24 05:57:10.72+00"]
    rowsAffected: 1
---
version: sql-cache/v3
scope: test/prisma.test.ts > accounts > an address is taken only once
file: test/prisma.test.ts
recorded: 2026-12-24T04:57:10.635Z
seed: "3e71c64a926ad2091bdc28ba33275fdf"
clock: {start: "2026-12-24T04:57:10.651Z", zone: "UTC", answers: [12]}
dialect: postgres
recordings:
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Kassandra.Hoeger54@MhynLPAR.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["c8f3dc2f-69c9-4e03-bb5b-29a090b92ae6", "Kassandra.Hoeger54@MhynLPAR.example.com", "$2b$04$FndGq6NpLsWLuS4.Vf3ym.MP7nYOTFycqtuXCW1DOw6ZGLjWbIIIS", "2026-12-24 04:57:09.597+00"]
---
version: sql-cache/v3
scope: test/prisma.test.ts > accounts > users who sign up together get their own sessions
file: test/prisma.test.ts
recorded: 2026-12-24T04:57:10.081Z
seed: "04cfdd95494ec91257d7c6fdda00c265"
clock: {start: "2026-12-24T04:57:10.081Z", zone: "UTC", answers: [55, 87, 138, 168, 202, 203, 323, 369, 387, 390, 422, 439, 530, 532, 533]}
dialect: postgres
recordings:
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Helen.Lang90@GBKeTHQD.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Olaf.Kuhlman@vPcbkrWF.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Rudolph_Kulas79@WiOpccQk.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    concurrent: 1
    after: 0
  - sql: INSERT INTO "public"."users" ("id","email","password_hash","created_at") VALUES ($1,$2,$3,$4) RETURNING "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at"
    args: ["8902d922-2105-4037-b851-54a5d6fb2404", "Helen.Lang90@GBKeTHQD.example.com", "$2b$04$Hzksyw2q5dxDoV9M/VQck.xKiyhpuYEkiwqPqVk9nV3F.E/RBthn2", "2026-12-24 04:57:10.168"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["8902d922-2105-4037-b851-54a5d6fb2404", "Helen.Lang90@GBKeTHQD.example.com", "$2b$04$Hzksyw2q5dxDoV9M/VQck.xKiyhpuYEkiwqPqVk9nV3F.E/RBthn2", "2026-12-24 04:57:10.168+00"]
    rowsAffected: 1
    concurrent: 4
    after: 0
  - sql: INSERT INTO "public"."users" ("id","email","password_hash","created_at") VALUES ($1,$2,$3,$4) RETURNING "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at"
    args: ["5708914b-3c3f-4a12-a285-c391abec4b0d", "Olaf.Kuhlman@vPcbkrWF.example.com", "$2b$04$hJ6YLaQH4MQQYSLR9nkTTu93UFZumEfPjgWoNdcR4TTerk5paMRJa", "2026-12-24 04:57:10.219"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["5708914b-3c3f-4a12-a285-c391abec4b0d", "Olaf.Kuhlman@vPcbkrWF.example.com", "$2b$04$hJ6YLaQH4MQQYSLR9nkTTu93UFZumEfPjgWoNdcR4TTerk5paMRJa", "2026-12-24 04:57:10.219+00"]
    rowsAffected: 1
    concurrent: 2
    after: 1
  - sql: INSERT INTO "public"."users" ("id","email","password_hash","created_at") VALUES ($1,$2,$3,$4) RETURNING "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at"
    args: ["b64b4d4c-4ea5-471c-97c8-f1c02f6bfd29", "Rudolph_Kulas79@WiOpccQk.example.com", "$2b$04$M0ZZXTQ4RKNYt04i4cfZq.iZjEsRgecOIXQAiVlRTxMoFYZ1cZXAa", "2026-12-24 04:57:10.249"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["b64b4d4c-4ea5-471c-97c8-f1c02f6bfd29", "Rudolph_Kulas79@WiOpccQk.example.com", "$2b$04$M0ZZXTQ4RKNYt04i4cfZq.iZjEsRgecOIXQAiVlRTxMoFYZ1cZXAa", "2026-12-24 04:57:10.249+00"]
    rowsAffected: 1
    concurrent: 3
    after: 2
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Olaf.Kuhlman@vPcbkrWF.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["5708914b-3c3f-4a12-a285-c391abec4b0d", "Olaf.Kuhlman@vPcbkrWF.example.com", "$2b$04$hJ6YLaQH4MQQYSLR9nkTTu93UFZumEfPjgWoNdcR4TTerk5paMRJa", "2026-12-24 04:57:10.219+00"]
    concurrent: 5
    after: 4
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Rudolph_Kulas79@WiOpccQk.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["b64b4d4c-4ea5-471c-97c8-f1c02f6bfd29", "Rudolph_Kulas79@WiOpccQk.example.com", "$2b$04$M0ZZXTQ4RKNYt04i4cfZq.iZjEsRgecOIXQAiVlRTxMoFYZ1cZXAa", "2026-12-24 04:57:10.249+00"]
    concurrent: 6
    after: 4
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["44285602-0531-4094-aaa5-884f8ee297f8", "5708914b-3c3f-4a12-a285-c391abec4b0d", "2026-12-24 05:57:10.404"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["44285602-0531-4094-aaa5-884f8ee297f8", "5708914b-3c3f-4a12-a285-c391abec4b0d", "2026-12-24 05:57:10.404+00"]
    rowsAffected: 1
    concurrent: 8
    after: 5
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Helen.Lang90@GBKeTHQD.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["8902d922-2105-4037-b851-54a5d6fb2404", "Helen.Lang90@GBKeTHQD.example.com", "$2b$04$Hzksyw2q5dxDoV9M/VQck.xKiyhpuYEkiwqPqVk9nV3F.E/RBthn2", "2026-12-24 04:57:10.168+00"]
    concurrent: 7
    after: 6
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["c2f57933-dc20-48ce-9a47-0b6bb609653a", "b64b4d4c-4ea5-471c-97c8-f1c02f6bfd29", "2026-12-24 05:57:10.450"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["c2f57933-dc20-48ce-9a47-0b6bb609653a", "b64b4d4c-4ea5-471c-97c8-f1c02f6bfd29", "2026-12-24 05:57:10.45+00"]
    rowsAffected: 1
    concurrent: 10
    after: 6
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["41b1f8e2-b843-4427-9619-887177544576", "8902d922-2105-4037-b851-54a5d6fb2404", "2026-12-24 05:57:10.471"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["41b1f8e2-b843-4427-9619-887177544576", "8902d922-2105-4037-b851-54a5d6fb2404", "2026-12-24 05:57:10.471+00"]
    rowsAffected: 1
    concurrent: 9
    after: 8
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["41b1f8e2-b843-4427-9619-887177544576", "2026-12-24 04:57:10.520", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["41b1f8e2-b843-4427-9619-887177544576", "8902d922-2105-4037-b851-54a5d6fb2404", "2026-12-24 05:57:10.471+00"]
    concurrent: 11
    after: 10
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["44285602-0531-4094-aaa5-884f8ee297f8", "2026-12-24 04:57:10.520", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["44285602-0531-4094-aaa5-884f8ee297f8", "5708914b-3c3f-4a12-a285-c391abec4b0d", "2026-12-24 05:57:10.404+00"]
    concurrent: 12
    after: 10
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["c2f57933-dc20-48ce-9a47-0b6bb609653a", "2026-12-24 04:57:10.520", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["c2f57933-dc20-48ce-9a47-0b6bb609653a", "b64b4d4c-4ea5-471c-97c8-f1c02f6bfd29", "2026-12-24 05:57:10.45+00"]
    concurrent: 13
    after: 10
---
version: sql-cache/v3
scope: test/prisma.test.ts > orders > a refund pays the total back and restocks
file: test/prisma.test.ts
recorded: 2026-12-24T04:57:11.627Z
seed: "7f3b30c1515fd4dcce6672437449676c"
clock: {start: "2026-12-24T04:57:11.627Z", zone: "UTC", answers: [12, 28, 41, 48, 66, 72, 83, 88, 97, 99, 103, 108, 112, 116, 151, 158, 164, 168, 172, 175, 180, 182, 200, 205, 211, 221, 228, 236, 238, 245, 248, 261, 264, 277]}
dialect: postgres
recordings:
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Norwood_Durgan@qsNOGrRH.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: INSERT INTO "public"."users" ("id","email","password_hash","created_at") VALUES ($1,$2,$3,$4) RETURNING "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at"
    args: ["56c4812c-b817-41f5-aa29-3c7f8cfb6dff", "Norwood_Durgan@qsNOGrRH.example.com", "$2b$04$UZoCLN.7kQxA/O1grGfMoujhZI9eFnYhQDi01SM4VWlpD2QCXHZ4G", "2026-12-24 04:57:11.639"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["56c4812c-b817-41f5-aa29-3c7f8cfb6dff", "Norwood_Durgan@qsNOGrRH.example.com", "$2b$04$UZoCLN.7kQxA/O1grGfMoujhZI9eFnYhQDi01SM4VWlpD2QCXHZ4G", "2026-12-24 04:57:11.639+00"]
    rowsAffected: 1
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Norwood_Durgan@qsNOGrRH.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["56c4812c-b817-41f5-aa29-3c7f8cfb6dff", "Norwood_Durgan@qsNOGrRH.example.com", "$2b$04$UZoCLN.7kQxA/O1grGfMoujhZI9eFnYhQDi01SM4VWlpD2QCXHZ4G", "2026-12-24 04:57:11.639+00"]
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["f2b5c5d0-93cf-45cb-8a83-6f27658284a1", "56c4812c-b817-41f5-aa29-3c7f8cfb6dff", "2026-12-24 05:57:11.668"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["f2b5c5d0-93cf-45cb-8a83-6f27658284a1", "56c4812c-b817-41f5-aa29-3c7f8cfb6dff", "2026-12-24 05:57:11.668+00"]
    rowsAffected: 1
  - sql: INSERT INTO "public"."products" ("sku","price","stock") VALUES ($1,$2,$3) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: ["mug-8Z0NIVNZ2ynz", 970, 10]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-8Z0NIVNZ2ynz", 970, 10]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: INSERT INTO "public"."products" ("sku","price","stock") VALUES ($1,$2,$3) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: ["pen-x0L4HNeSHJue", 194, 2]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-x0L4HNeSHJue", 194, 2]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["f2b5c5d0-93cf-45cb-8a83-6f27658284a1", "2026-12-24 04:57:11.699", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["f2b5c5d0-93cf-45cb-8a83-6f27658284a1", "56c4812c-b817-41f5-aa29-3c7f8cfb6dff", "2026-12-24 05:57:11.668+00"]
  - sql: BEGIN
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["pen-x0L4HNeSHJue", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-x0L4HNeSHJue", 194, 2]
  - sql: INSERT INTO "public"."orders" ("id","user_id","sku","quantity","total","status","created_at") VALUES ($1,$2,$3,$4,$5,$6,$7) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["fGajbphvKqZ30PYXs5xS9", "56c4812c-b817-41f5-aa29-3c7f8cfb6dff", "pen-x0L4HNeSHJue", 1, 194, "paid", "2026-12-24 04:57:11.724"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["fGajbphvKqZ30PYXs5xS9", "56c4812c-b817-41f5-aa29-3c7f8cfb6dff", "pen-x0L4HNeSHJue", 1, 194, "paid", "2026-12-24 04:57:11.724+00"]
    rowsAffected: 1
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [-1, "pen-x0L4HNeSHJue"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-x0L4HNeSHJue", 194, 1]
    rowsAffected: 1
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["pen-x0L4HNeSHJue", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-x0L4HNeSHJue", 194, 1]
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["fGajbphvKqZ30PYXs5xS9", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["fGajbphvKqZ30PYXs5xS9", "56c4812c-b817-41f5-aa29-3c7f8cfb6dff", "pen-x0L4HNeSHJue", 1, 194, "paid", "2026-12-24 04:57:11.724+00"]
  - sql: COMMIT
    transaction: 1
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["f2b5c5d0-93cf-45cb-8a83-6f27658284a1", "2026-12-24 04:57:11.743", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["f2b5c5d0-93cf-45cb-8a83-6f27658284a1", "56c4812c-b817-41f5-aa29-3c7f8cfb6dff", "2026-12-24 05:57:11.668+00"]
  - sql: BEGIN
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug-8Z0NIVNZ2ynz", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-8Z0NIVNZ2ynz", 970, 10]
  - sql: INSERT INTO "public"."orders" ("id","user_id","sku","quantity","total","status","created_at") VALUES ($1,$2,$3,$4,$5,$6,$7) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["zaeID8W7OCRJIjssIuDor", "56c4812c-b817-41f5-aa29-3c7f8cfb6dff", "mug-8Z0NIVNZ2ynz", 2, 1940, "paid", "2026-12-24 04:57:11.791"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["zaeID8W7OCRJIjssIuDor", "56c4812c-b817-41f5-aa29-3c7f8cfb6dff", "mug-8Z0NIVNZ2ynz", 2, 1940, "paid", "2026-12-24 04:57:11.791+00"]
    rowsAffected: 1
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [-2, "mug-8Z0NIVNZ2ynz"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-8Z0NIVNZ2ynz", 970, 8]
    rowsAffected: 1
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug-8Z0NIVNZ2ynz", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-8Z0NIVNZ2ynz", 970, 8]
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["zaeID8W7OCRJIjssIuDor", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["zaeID8W7OCRJIjssIuDor", "56c4812c-b817-41f5-aa29-3c7f8cfb6dff", "mug-8Z0NIVNZ2ynz", 2, 1940, "paid", "2026-12-24 04:57:11.791+00"]
  - sql: COMMIT
    transaction: 1
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["f2b5c5d0-93cf-45cb-8a83-6f27658284a1", "2026-12-24 04:57:11.809", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["f2b5c5d0-93cf-45cb-8a83-6f27658284a1", "56c4812c-b817-41f5-aa29-3c7f8cfb6dff", "2026-12-24 05:57:11.668+00"]
  - sql: BEGIN
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["zaeID8W7OCRJIjssIuDor", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["zaeID8W7OCRJIjssIuDor", "56c4812c-b817-41f5-aa29-3c7f8cfb6dff", "mug-8Z0NIVNZ2ynz", 2, 1940, "paid", "2026-12-24 04:57:11.791+00"]
  - sql: INSERT INTO "public"."refunds" ("id","order_id","amount") VALUES ($1,$2,$3) RETURNING "public"."refunds"."id", "public"."refunds"."order_id", "public"."refunds"."amount"
    args: ["uLiMxjxt6h6a5R7daoRv9", "zaeID8W7OCRJIjssIuDor", 1940]
    transaction: 1
    columns: [id, order_id, amount]
    types: [text, text, int4]
    rows:
      - ["uLiMxjxt6h6a5R7daoRv9", "zaeID8W7OCRJIjssIuDor", 1940]
    rowsAffected: 1
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [2, "mug-8Z0NIVNZ2ynz"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-8Z0NIVNZ2ynz", 970, 10]
    rowsAffected: 1
  - sql: UPDATE "public"."orders" SET "status" = $1 WHERE ("public"."orders"."id" = $2 AND 1=1) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["refunded", "zaeID8W7OCRJIjssIuDor"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["zaeID8W7OCRJIjssIuDor", "56c4812c-b817-41f5-aa29-3c7f8cfb6dff", "mug-8Z0NIVNZ2ynz", 2, 1940, "refunded", "2026-12-24 04:57:11.791+00"]
    rowsAffected: 1
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["zaeID8W7OCRJIjssIuDor", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["zaeID8W7OCRJIjssIuDor", "56c4812c-b817-41f5-aa29-3c7f8cfb6dff", "mug-8Z0NIVNZ2ynz", 2, 1940, "refunded", "2026-12-24 04:57:11.791+00"]
  - sql: SELECT "public"."refunds"."id", "public"."refunds"."order_id", "public"."refunds"."amount" FROM "public"."refunds" WHERE "public"."refunds"."order_id" = $1 OFFSET $2
    args: ["zaeID8W7OCRJIjssIuDor", "0"]
    transaction: 1
    columns: [id, order_id, amount]
    types: [text, text, int4]
    rows:
      - ["uLiMxjxt6h6a5R7daoRv9", "zaeID8W7OCRJIjssIuDor", 1940]
  - sql: COMMIT
    transaction: 1
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["f2b5c5d0-93cf-45cb-8a83-6f27658284a1", "2026-12-24 04:57:11.875", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["f2b5c5d0-93cf-45cb-8a83-6f27658284a1", "56c4812c-b817-41f5-aa29-3c7f8cfb6dff", "2026-12-24 05:57:11.668+00"]
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE "public"."orders"."user_id" = $1 ORDER BY "public"."orders"."sku" ASC OFFSET $2
    args: ["56c4812c-b817-41f5-aa29-3c7f8cfb6dff", "0"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["zaeID8W7OCRJIjssIuDor", "56c4812c-b817-41f5-aa29-3c7f8cfb6dff", "mug-8Z0NIVNZ2ynz", 2, 1940, "refunded", "2026-12-24 04:57:11.791+00"]
      - ["fGajbphvKqZ30PYXs5xS9", "56c4812c-b817-41f5-aa29-3c7f8cfb6dff", "pen-x0L4HNeSHJue", 1, 194, "paid", "2026-12-24 04:57:11.724+00"]
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug-8Z0NIVNZ2ynz", "1", "0"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-8Z0NIVNZ2ynz", 970, 10]
---
version: sql-cache/v3
scope: test/prisma.test.ts > orders > an order for more than there is leaves no trace
file: test/prisma.test.ts
recorded: 2026-12-24T04:57:11.205Z
seed: "3a01d8de8d6bd96c982ab8f576f500de"
clock: {start: "2026-12-24T04:57:11.205Z", zone: "UTC", answers: [26, 63, 86, 103, 127, 138, 162, 164, 173, 180, 192, 194, 202, 218, 222, 234]}
dialect: postgres
recordings:
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Stella96@nfLvMpMS.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: INSERT INTO "public"."users" ("id","email","password_hash","created_at") VALUES ($1,$2,$3,$4) RETURNING "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at"
    args: ["d05953b5-4c6b-4578-a5e6-456588175a1a", "Stella96@nfLvMpMS.example.com", "$2b$04$AWQrwhhaO8YwIWbHGvZ68eQJgA//XD7UljMTK7po.EWn26fLDijpK", "2026-12-24 04:57:11.231"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["d05953b5-4c6b-4578-a5e6-456588175a1a", "Stella96@nfLvMpMS.example.com", "$2b$04$AWQrwhhaO8YwIWbHGvZ68eQJgA//XD7UljMTK7po.EWn26fLDijpK", "2026-12-24 04:57:11.231+00"]
    rowsAffected: 1
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Stella96@nfLvMpMS.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["d05953b5-4c6b-4578-a5e6-456588175a1a", "Stella96@nfLvMpMS.example.com", "$2b$04$AWQrwhhaO8YwIWbHGvZ68eQJgA//XD7UljMTK7po.EWn26fLDijpK", "2026-12-24 04:57:11.231+00"]
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["86371bd2-d1d4-4453-819b-c49d019ff274", "d05953b5-4c6b-4578-a5e6-456588175a1a", "2026-12-24 05:57:11.291"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["86371bd2-d1d4-4453-819b-c49d019ff274", "d05953b5-4c6b-4578-a5e6-456588175a1a", "2026-12-24 05:57:11.291+00"]
    rowsAffected: 1
  - sql: INSERT INTO "public"."products" ("sku","price","stock") VALUES ($1,$2,$3) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: ["mug-blVLOnBJEZvw", 970, 10]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-blVLOnBJEZvw", 970, 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: INSERT INTO "public"."products" ("sku","price","stock") VALUES ($1,$2,$3) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: ["pen-7Nrw6zKDRa4D", 194, 2]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-7Nrw6zKDRa4D", 194, 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["86371bd2-d1d4-4453-819b-c49d019ff274", "2026-12-24 04:57:11.343", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["86371bd2-d1d4-4453-819b-c49d019ff274", "d05953b5-4c6b-4578-a5e6-456588175a1a", "2026-12-24 05:57:11.291+00"]
  - sql: BEGIN
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["pen-7Nrw6zKDRa4D", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-7Nrw6zKDRa4D", 194, 2]
  - sql: INSERT INTO "public"."orders" ("id","user_id","sku","quantity","total","status","created_at") VALUES ($1,$2,$3,$4,$5,$6,$7) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["Mi4RYFIzhuGFBOpg82v9u", "d05953b5-4c6b-4578-a5e6-456588175a1a", "pen-7Nrw6zKDRa4D", 3, 582, "paid", "2026-12-24 04:57:11.378"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["Mi4RYFIzhuGFBOpg82v9u", "d05953b5-4c6b-4578-a5e6-456588175a1a", "pen-7Nrw6zKDRa4D", 3, 582, "paid", "2026-12-24 04:57:11.378+00"]
    rowsAffected: 1
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [-3, "pen-7Nrw6zKDRa4D"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-7Nrw6zKDRa4D", 194, -1]
    rowsAffected: 1
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["pen-7Nrw6zKDRa4D", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-7Nrw6zKDRa4D", 194, -1]
  - sql: ROLLBACK
    transaction: 1
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["86371bd2-d1d4-4453-819b-c49d019ff274", "2026-12-24 04:57:11.407", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["86371bd2-d1d4-4453-819b-c49d019ff274", "d05953b5-4c6b-4578-a5e6-456588175a1a", "2026-12-24 05:57:11.291+00"]
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE "public"."orders"."user_id" = $1 ORDER BY "public"."orders"."sku" ASC OFFSET $2
    args: ["d05953b5-4c6b-4578-a5e6-456588175a1a", "0"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["pen-7Nrw6zKDRa4D", "1", "0"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-7Nrw6zKDRa4D", 194, 2]
---
version: sql-cache/v3
scope: test/prisma.test.ts > orders > an order is priced, dated and taken from stock
file: test/prisma.test.ts
recorded: 2026-12-24T04:57:10.878Z
seed: "5868c5f08cc7ecfedfa4ae8ea508f102"
clock: {start: "2026-12-24T04:57:10.878Z", zone: "UTC", answers: [14, 30, 41, 51, 89, 90, 107, 117, 134, 180, 221, 229, 257, 277, 302, 309, 324]}
dialect: postgres
recordings:
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Dennis.Dietrich@qICNcJRb.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: INSERT INTO "public"."users" ("id","email","password_hash","created_at") VALUES ($1,$2,$3,$4) RETURNING "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at"
    args: ["652467d4-ca6c-44a9-9f39-58fce803a8e4", "Dennis.Dietrich@qICNcJRb.example.com", "$2b$04$SsBKuaAfOThFbXeHUZfLteDXbhtueJLP7JFzUPc6mMLJZiHlfkZ62", "2026-12-24 04:57:10.892"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["652467d4-ca6c-44a9-9f39-58fce803a8e4", "Dennis.Dietrich@qICNcJRb.example.com", "$2b$04$SsBKuaAfOThFbXeHUZfLteDXbhtueJLP7JFzUPc6mMLJZiHlfkZ62", "2026-12-24 04:57:10.892+00"]
    rowsAffected: 1
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Dennis.Dietrich@qICNcJRb.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["652467d4-ca6c-44a9-9f39-58fce803a8e4", "Dennis.Dietrich@qICNcJRb.example.com", "$2b$04$SsBKuaAfOThFbXeHUZfLteDXbhtueJLP7JFzUPc6mMLJZiHlfkZ62", "2026-12-24 04:57:10.892+00"]
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["6e6b7901-fbc5-4503-85b8-193ce73b0006", "652467d4-ca6c-44a9-9f39-58fce803a8e4", "2026-12-24 05:57:10.919"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["6e6b7901-fbc5-4503-85b8-193ce73b0006", "652467d4-ca6c-44a9-9f39-58fce803a8e4", "2026-12-24 05:57:10.919+00"]
    rowsAffected: 1
  - sql: INSERT INTO "public"."products" ("sku","price","stock") VALUES ($1,$2,$3) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: ["mug-wyNDIgnGnA4Y", 970, 10]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-wyNDIgnGnA4Y", 970, 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: INSERT INTO "public"."products" ("sku","price","stock") VALUES ($1,$2,$3) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: ["pen-ypZsyOm5cdEN", 194, 2]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-ypZsyOm5cdEN", 194, 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["6e6b7901-fbc5-4503-85b8-193ce73b0006", "2026-12-24 04:57:10.968", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["6e6b7901-fbc5-4503-85b8-193ce73b0006", "652467d4-ca6c-44a9-9f39-58fce803a8e4", "2026-12-24 05:57:10.919+00"]
  - sql: BEGIN
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug-wyNDIgnGnA4Y", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-wyNDIgnGnA4Y", 970, 10]
  - sql: INSERT INTO "public"."orders" ("id","user_id","sku","quantity","total","status","created_at") VALUES ($1,$2,$3,$4,$5,$6,$7) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["gSW72m6EkYsej3vQFf4MG", "652467d4-ca6c-44a9-9f39-58fce803a8e4", "mug-wyNDIgnGnA4Y", 3, 2910, "paid", "2026-12-24 04:57:11.012"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["gSW72m6EkYsej3vQFf4MG", "652467d4-ca6c-44a9-9f39-58fce803a8e4", "mug-wyNDIgnGnA4Y", 3, 2910, "paid", "2026-12-24 04:57:11.012+00"]
    rowsAffected: 1
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [-3, "mug-wyNDIgnGnA4Y"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-wyNDIgnGnA4Y", 970, 7]
    rowsAffected: 1
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug-wyNDIgnGnA4Y", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-wyNDIgnGnA4Y", 970, 7]
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["gSW72m6EkYsej3vQFf4MG", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["gSW72m6EkYsej3vQFf4MG", "652467d4-ca6c-44a9-9f39-58fce803a8e4", "mug-wyNDIgnGnA4Y", 3, 2910, "paid", "2026-12-24 04:57:11.012+00"]
  - sql: COMMIT
    transaction: 1
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["6e6b7901-fbc5-4503-85b8-193ce73b0006", "2026-12-24 04:57:11.155", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["6e6b7901-fbc5-4503-85b8-193ce73b0006", "652467d4-ca6c-44a9-9f39-58fce803a8e4", "2026-12-24 05:57:10.919+00"]
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE "public"."orders"."user_id" = $1 ORDER BY "public"."orders"."sku" ASC OFFSET $2
    args: ["652467d4-ca6c-44a9-9f39-58fce803a8e4", "0"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["gSW72m6EkYsej3vQFf4MG", "652467d4-ca6c-44a9-9f39-58fce803a8e4", "mug-wyNDIgnGnA4Y", 3, 2910, "paid", "2026-12-24 04:57:11.012+00"]
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug-wyNDIgnGnA4Y", "1", "0"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-wyNDIgnGnA4Y", 970, 7]
---
version: sql-cache/v3
scope: test/prisma.test.ts > orders > an order is refunded once, and only to its owner
file: test/prisma.test.ts
recorded: 2026-12-24T04:57:11.906Z
seed: "ebba8cc863a53a0101c60d37435da04a"
clock: {start: "2026-12-24T04:57:11.906Z", zone: "UTC", answers: [7, 21, 28, 41, 57, 58, 69, 71, 73, 77, 80, 84, 86, 89, 100, 113, 122, 133, 150, 151, 153, 154, 165, 167, 173, 175, 177, 181, 185, 187, 201, 213, 214, 221, 229]}
dialect: postgres
recordings:
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Karson.Hauck47@fjLeAStW.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: INSERT INTO "public"."users" ("id","email","password_hash","created_at") VALUES ($1,$2,$3,$4) RETURNING "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at"
    args: ["89492df1-eeeb-4e41-9987-0880d29803e9", "Karson.Hauck47@fjLeAStW.example.com", "$2b$04$q7wFwgQEKPXCQCjg2dE26OALq2S2Bbqd37IoELY4LwNHqLVG//Z5G", "2026-12-24 04:57:11.913"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["89492df1-eeeb-4e41-9987-0880d29803e9", "Karson.Hauck47@fjLeAStW.example.com", "$2b$04$q7wFwgQEKPXCQCjg2dE26OALq2S2Bbqd37IoELY4LwNHqLVG//Z5G", "2026-12-24 04:57:11.913+00"]
    rowsAffected: 1
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Karson.Hauck47@fjLeAStW.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["89492df1-eeeb-4e41-9987-0880d29803e9", "Karson.Hauck47@fjLeAStW.example.com", "$2b$04$q7wFwgQEKPXCQCjg2dE26OALq2S2Bbqd37IoELY4LwNHqLVG//Z5G", "2026-12-24 04:57:11.913+00"]
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["38610126-2101-45dd-b09a-ddc7b91fedbc", "89492df1-eeeb-4e41-9987-0880d29803e9", "2026-12-24 05:57:11.934"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["38610126-2101-45dd-b09a-ddc7b91fedbc", "89492df1-eeeb-4e41-9987-0880d29803e9", "2026-12-24 05:57:11.934+00"]
    rowsAffected: 1
  - sql: INSERT INTO "public"."products" ("sku","price","stock") VALUES ($1,$2,$3) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: ["mug-g3HJouoMsAKo", 970, 10]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-g3HJouoMsAKo", 970, 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: INSERT INTO "public"."products" ("sku","price","stock") VALUES ($1,$2,$3) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: ["pen-GkiECydM3TSv", 194, 2]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-GkiECydM3TSv", 194, 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["38610126-2101-45dd-b09a-ddc7b91fedbc", "2026-12-24 04:57:11.964", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["38610126-2101-45dd-b09a-ddc7b91fedbc", "89492df1-eeeb-4e41-9987-0880d29803e9", "2026-12-24 05:57:11.934+00"]
  - sql: BEGIN
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug-g3HJouoMsAKo", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-g3HJouoMsAKo", 970, 10]
  - sql: INSERT INTO "public"."orders" ("id","user_id","sku","quantity","total","status","created_at") VALUES ($1,$2,$3,$4,$5,$6,$7) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["iBvzIsxdcCq2oqDbU_nph", "89492df1-eeeb-4e41-9987-0880d29803e9", "mug-g3HJouoMsAKo", 1, 970, "paid", "2026-12-24 04:57:11.979"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["iBvzIsxdcCq2oqDbU_nph", "89492df1-eeeb-4e41-9987-0880d29803e9", "mug-g3HJouoMsAKo", 1, 970, "paid", "2026-12-24 04:57:11.979+00"]
    rowsAffected: 1
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [-1, "mug-g3HJouoMsAKo"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-g3HJouoMsAKo", 970, 9]
    rowsAffected: 1
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug-g3HJouoMsAKo", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-g3HJouoMsAKo", 970, 9]
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["iBvzIsxdcCq2oqDbU_nph", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["iBvzIsxdcCq2oqDbU_nph", "89492df1-eeeb-4e41-9987-0880d29803e9", "mug-g3HJouoMsAKo", 1, 970, "paid", "2026-12-24 04:57:11.979+00"]
  - sql: COMMIT
    transaction: 1
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Israel_West@pJMQHTqF.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: INSERT INTO "public"."users" ("id","email","password_hash","created_at") VALUES ($1,$2,$3,$4) RETURNING "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at"
    args: ["282239d9-6cd3-4048-b716-d41c5695b199", "Israel_West@pJMQHTqF.example.com", "$2b$04$PE8y.RMc9/Kntdz8T.6b0.dZeGLXGMg0kjaG07oqaWDC/6c6evonC", "2026-12-24 04:57:12.006"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["282239d9-6cd3-4048-b716-d41c5695b199", "Israel_West@pJMQHTqF.example.com", "$2b$04$PE8y.RMc9/Kntdz8T.6b0.dZeGLXGMg0kjaG07oqaWDC/6c6evonC", "2026-12-24 04:57:12.006+00"]
    rowsAffected: 1
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Israel_West@pJMQHTqF.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["282239d9-6cd3-4048-b716-d41c5695b199", "Israel_West@pJMQHTqF.example.com", "$2b$04$PE8y.RMc9/Kntdz8T.6b0.dZeGLXGMg0kjaG07oqaWDC/6c6evonC", "2026-12-24 04:57:12.006+00"]
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["0bc7135f-65e8-4db4-8634-05a67ee557b6", "282239d9-6cd3-4048-b716-d41c5695b199", "2026-12-24 05:57:12.028"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["0bc7135f-65e8-4db4-8634-05a67ee557b6", "282239d9-6cd3-4048-b716-d41c5695b199", "2026-12-24 05:57:12.028+00"]
    rowsAffected: 1
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["0bc7135f-65e8-4db4-8634-05a67ee557b6", "2026-12-24 04:57:12.039", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["0bc7135f-65e8-4db4-8634-05a67ee557b6", "282239d9-6cd3-4048-b716-d41c5695b199", "2026-12-24 05:57:12.028+00"]
  - sql: BEGIN
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["iBvzIsxdcCq2oqDbU_nph", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["iBvzIsxdcCq2oqDbU_nph", "89492df1-eeeb-4e41-9987-0880d29803e9", "mug-g3HJouoMsAKo", 1, 970, "paid", "2026-12-24 04:57:11.979+00"]
  - sql: ROLLBACK
    transaction: 1
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["38610126-2101-45dd-b09a-ddc7b91fedbc", "2026-12-24 04:57:12.060", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["38610126-2101-45dd-b09a-ddc7b91fedbc", "89492df1-eeeb-4e41-9987-0880d29803e9", "2026-12-24 05:57:11.934+00"]
  - sql: BEGIN
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["iBvzIsxdcCq2oqDbU_nph", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["iBvzIsxdcCq2oqDbU_nph", "89492df1-eeeb-4e41-9987-0880d29803e9", "mug-g3HJouoMsAKo", 1, 970, "paid", "2026-12-24 04:57:11.979+00"]
  - sql: INSERT INTO "public"."refunds" ("id","order_id","amount") VALUES ($1,$2,$3) RETURNING "public"."refunds"."id", "public"."refunds"."order_id", "public"."refunds"."amount"
    args: ["-RxuM4DKJOKxXeq3DZYVa", "iBvzIsxdcCq2oqDbU_nph", 970]
    transaction: 1
    columns: [id, order_id, amount]
    types: [text, text, int4]
    rows:
      - ["-RxuM4DKJOKxXeq3DZYVa", "iBvzIsxdcCq2oqDbU_nph", 970]
    rowsAffected: 1
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [1, "mug-g3HJouoMsAKo"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-g3HJouoMsAKo", 970, 10]
    rowsAffected: 1
  - sql: UPDATE "public"."orders" SET "status" = $1 WHERE ("public"."orders"."id" = $2 AND 1=1) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["refunded", "iBvzIsxdcCq2oqDbU_nph"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["iBvzIsxdcCq2oqDbU_nph", "89492df1-eeeb-4e41-9987-0880d29803e9", "mug-g3HJouoMsAKo", 1, 970, "refunded", "2026-12-24 04:57:11.979+00"]
    rowsAffected: 1
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["iBvzIsxdcCq2oqDbU_nph", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["iBvzIsxdcCq2oqDbU_nph", "89492df1-eeeb-4e41-9987-0880d29803e9", "mug-g3HJouoMsAKo", 1, 970, "refunded", "2026-12-24 04:57:11.979+00"]
  - sql: SELECT "public"."refunds"."id", "public"."refunds"."order_id", "public"."refunds"."amount" FROM "public"."refunds" WHERE "public"."refunds"."order_id" = $1 OFFSET $2
    args: ["iBvzIsxdcCq2oqDbU_nph", "0"]
    transaction: 1
    columns: [id, order_id, amount]
    types: [text, text, int4]
    rows:
      - ["-RxuM4DKJOKxXeq3DZYVa", "iBvzIsxdcCq2oqDbU_nph", 970]
  - sql: COMMIT
    transaction: 1
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["38610126-2101-45dd-b09a-ddc7b91fedbc", "2026-12-24 04:57:12.107", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["38610126-2101-45dd-b09a-ddc7b91fedbc", "89492df1-eeeb-4e41-9987-0880d29803e9", "2026-12-24 05:57:11.934+00"]
  - sql: BEGIN
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["iBvzIsxdcCq2oqDbU_nph", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["iBvzIsxdcCq2oqDbU_nph", "89492df1-eeeb-4e41-9987-0880d29803e9", "mug-g3HJouoMsAKo", 1, 970, "refunded", "2026-12-24 04:57:11.979+00"]
  - sql: ROLLBACK
    transaction: 1
---
version: sql-cache/v3
scope: test/prisma.test.ts > orders > orders that arrive together are all kept
file: test/prisma.test.ts
recorded: 2026-12-24T04:57:11.446Z
seed: "f81193b5ac8211aa78f35ce6c088d6f5"
clock: {start: "2026-12-24T04:57:11.447Z", zone: "UTC", answers: [20, 43, 56, 67, 81, 88, 106, 107, 113, 114, 116, 118, 125, 126, 128, 137, 146, 147, 153, 154, 156, 160, 170, 176]}
dialect: postgres
recordings:
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Cruz16@SYfdIcPx.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: INSERT INTO "public"."users" ("id","email","password_hash","created_at") VALUES ($1,$2,$3,$4) RETURNING "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at"
    args: ["14569e6a-3832-4b28-9461-d1570acf99e9", "Cruz16@SYfdIcPx.example.com", "$2b$04$ws6KOA7cxJsNT89jepdUuOQxEdvwbsEWrrDUfoHJ78wR0ijzcTzAO", "2026-12-24 04:57:11.467"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["14569e6a-3832-4b28-9461-d1570acf99e9", "Cruz16@SYfdIcPx.example.com", "$2b$04$ws6KOA7cxJsNT89jepdUuOQxEdvwbsEWrrDUfoHJ78wR0ijzcTzAO", "2026-12-24 04:57:11.467+00"]
    rowsAffected: 1
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Cruz16@SYfdIcPx.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["14569e6a-3832-4b28-9461-d1570acf99e9", "Cruz16@SYfdIcPx.example.com", "$2b$04$ws6KOA7cxJsNT89jepdUuOQxEdvwbsEWrrDUfoHJ78wR0ijzcTzAO", "2026-12-24 04:57:11.467+00"]
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["b18168de-3622-4b5a-9d87-3522a2d8cf96", "14569e6a-3832-4b28-9461-d1570acf99e9", "2026-12-24 05:57:11.503"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["b18168de-3622-4b5a-9d87-3522a2d8cf96", "14569e6a-3832-4b28-9461-d1570acf99e9", "2026-12-24 05:57:11.503+00"]
    rowsAffected: 1
  - sql: INSERT INTO "public"."products" ("sku","price","stock") VALUES ($1,$2,$3) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: ["mug-03JQFnCIX3fX", 970, 10]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-03JQFnCIX3fX", 970, 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: INSERT INTO "public"."products" ("sku","price","stock") VALUES ($1,$2,$3) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: ["pen-6cM3pc6MXGpy", 194, 2]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-6cM3pc6MXGpy", 194, 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["b18168de-3622-4b5a-9d87-3522a2d8cf96", "2026-12-24 04:57:11.535", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["b18168de-3622-4b5a-9d87-3522a2d8cf96", "14569e6a-3832-4b28-9461-d1570acf99e9", "2026-12-24 05:57:11.503+00"]
    concurrent: 3
    after: 2
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["b18168de-3622-4b5a-9d87-3522a2d8cf96", "2026-12-24 04:57:11.535", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["b18168de-3622-4b5a-9d87-3522a2d8cf96", "14569e6a-3832-4b28-9461-d1570acf99e9", "2026-12-24 05:57:11.503+00"]
    concurrent: 5
    after: 2
  - sql: BEGIN
    concurrent: 4
    after: 3
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug-03JQFnCIX3fX", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-03JQFnCIX3fX", 970, 10]
    concurrent: 6
    after: 4
  - sql: BEGIN
    concurrent: 7
    after: 5
  - sql: INSERT INTO "public"."orders" ("id","user_id","sku","quantity","total","status","created_at") VALUES ($1,$2,$3,$4,$5,$6,$7) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["Sd57eCfVPzyRpkSTivt1d", "14569e6a-3832-4b28-9461-d1570acf99e9", "mug-03JQFnCIX3fX", 1, 970, "paid", "2026-12-24 04:57:11.561"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["Sd57eCfVPzyRpkSTivt1d", "14569e6a-3832-4b28-9461-d1570acf99e9", "mug-03JQFnCIX3fX", 1, 970, "paid", "2026-12-24 04:57:11.561+00"]
    rowsAffected: 1
    concurrent: 8
    after: 6
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["pen-6cM3pc6MXGpy", "1", "0"]
    transaction: 2
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-6cM3pc6MXGpy", 194, 2]
    concurrent: 9
    after: 7
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [-1, "mug-03JQFnCIX3fX"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-03JQFnCIX3fX", 970, 9]
    rowsAffected: 1
    concurrent: 10
    after: 8
  - sql: INSERT INTO "public"."orders" ("id","user_id","sku","quantity","total","status","created_at") VALUES ($1,$2,$3,$4,$5,$6,$7) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["-WDjvxbaTqYBnv_rp5ZP0", "14569e6a-3832-4b28-9461-d1570acf99e9", "pen-6cM3pc6MXGpy", 2, 388, "paid", "2026-12-24 04:57:11.572"]
    transaction: 2
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["-WDjvxbaTqYBnv_rp5ZP0", "14569e6a-3832-4b28-9461-d1570acf99e9", "pen-6cM3pc6MXGpy", 2, 388, "paid", "2026-12-24 04:57:11.572+00"]
    rowsAffected: 1
    concurrent: 11
    after: 9
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug-03JQFnCIX3fX", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-03JQFnCIX3fX", 970, 9]
    concurrent: 12
    after: 10
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [-2, "pen-6cM3pc6MXGpy"]
    transaction: 2
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-6cM3pc6MXGpy", 194, 0]
    rowsAffected: 1
    concurrent: 14
    after: 11
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Sd57eCfVPzyRpkSTivt1d", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["Sd57eCfVPzyRpkSTivt1d", "14569e6a-3832-4b28-9461-d1570acf99e9", "mug-03JQFnCIX3fX", 1, 970, "paid", "2026-12-24 04:57:11.561+00"]
    concurrent: 13
    after: 12
  - sql: COMMIT
    transaction: 1
    concurrent: 15
    after: 13
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["pen-6cM3pc6MXGpy", "1", "0"]
    transaction: 2
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-6cM3pc6MXGpy", 194, 0]
    concurrent: 16
    after: 14
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["-WDjvxbaTqYBnv_rp5ZP0", "1", "0"]
    transaction: 2
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["-WDjvxbaTqYBnv_rp5ZP0", "14569e6a-3832-4b28-9461-d1570acf99e9", "pen-6cM3pc6MXGpy", 2, 388, "paid", "2026-12-24 04:57:11.572+00"]
  - sql: COMMIT
    transaction: 2
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["b18168de-3622-4b5a-9d87-3522a2d8cf96", "2026-12-24 04:57:11.607", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["b18168de-3622-4b5a-9d87-3522a2d8cf96", "14569e6a-3832-4b28-9461-d1570acf99e9", "2026-12-24 05:57:11.503+00"]
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE "public"."orders"."user_id" = $1 ORDER BY "public"."orders"."sku" ASC OFFSET $2
    args: ["14569e6a-3832-4b28-9461-d1570acf99e9", "0"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["Sd57eCfVPzyRpkSTivt1d", "14569e6a-3832-4b28-9461-d1570acf99e9", "mug-03JQFnCIX3fX", 1, 970, "paid", "2026-12-24 04:57:11.561+00"]
      - ["-WDjvxbaTqYBnv_rp5ZP0", "14569e6a-3832-4b28-9461-d1570acf99e9", "pen-6cM3pc6MXGpy", 2, 388, "paid", "2026-12-24 04:57:11.572+00"]
