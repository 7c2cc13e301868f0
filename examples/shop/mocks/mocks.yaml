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
recorded: 2026-12-24T05:22:05.991Z
seed: "defc6a338bfb958f9083479d853f4b0e"
clock: {start: "2026-12-24T05:22:05.991Z", zone: "UTC", answers: [124, 202]}
dialect: postgres
recordings:
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Myles.Kessler@cYDEpeAa.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["f1ec223f-6649-4c75-b00c-cd5b142de55c", "Myles.Kessler@cYDEpeAa.example.com", "$2b$04$qB.lbi7siCJKw.mPVWBTWOA5a/96xMFppEVXBIDuKCr5Pg8ZtYVfK", "2026-12-24T05:22:06.115Z"]
    rowsAffected: 1
---
version: sql-cache/v3
scope: test/drizzle.test.ts > (loading)
file: test/drizzle.test.ts
recorded: 2026-12-24T05:22:04.007Z
seed: "acf4d12a381f136509f4c1328af8c887"
clock: {start: "2026-12-24T05:22:04.008Z", zone: "UTC"}
schema: "aa2ddfc1dbd7"
recordings: []
---
version: sql-cache/v3
scope: test/drizzle.test.ts > accounts > a new user can log in
file: test/drizzle.test.ts
recorded: 2026-12-24T05:22:06.215Z
seed: "ac989dc001d5ddfda9c73694d12cdf3a"
clock: {start: "2026-12-24T05:22:06.227Z", zone: "UTC", answers: [39, 79, 137, 155, 202, 216]}
dialect: postgres
recordings:
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Jany_Jakubowski@QQUcfRUw.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["bc13058a-e966-42a6-9acd-ceb55f847315", "Jany_Jakubowski@QQUcfRUw.example.com", "$2b$04$OPhLNgmHzeGS/CAxrRZ9QeVyfyKrsZVWh3R2QAB1kOVGRccQM8dGy", "2026-12-24T05:22:06.266Z"]
    rowsAffected: 1
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Jany_Jakubowski@QQUcfRUw.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["bc13058a-e966-42a6-9acd-ceb55f847315", "Jany_Jakubowski@QQUcfRUw.example.com", "$2b$04$OPhLNgmHzeGS/CAxrRZ9QeVyfyKrsZVWh3R2QAB1kOVGRccQM8dGy", "2026-12-24 05:22:06.266+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["8f139689-c6d7-4871-a2a6-bd873e5cebcb", "bc13058a-e966-42a6-9acd-ceb55f847315", "2026-12-24T06:22:06.364Z"]
    rowsAffected: 1
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["8f139689-c6d7-4871-a2a6-bd873e5cebcb", "2026-12-24T05:22:06.382Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["8f139689-c6d7-4871-a2a6-bd873e5cebcb", "bc13058a-e966-42a6-9acd-ceb55f847315", "2026-12-24 06:22:06.364+00"]
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."user_id" = $1 order by "orders"."sku"
    args: ["bc13058a-e966-42a6-9acd-ceb55f847315"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
---
version: sql-cache/v3
scope: test/drizzle.test.ts > accounts > a session lasts an hour, to the millisecond
file: test/drizzle.test.ts
recorded: 2026-12-24T05:22:07.075Z
seed: "2bb20886d9d121ad39d597b680d5c857"
clock: {start: "2026-12-24T05:22:07.075Z", zone: "UTC", answers: [14, 24, 36, 45]}
dialect: postgres
recordings:
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Myles.Kessler@cYDEpeAa.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["f1ec223f-6649-4c75-b00c-cd5b142de55c", "Myles.Kessler@cYDEpeAa.example.com", "$2b$04$qB.lbi7siCJKw.mPVWBTWOA5a/96xMFppEVXBIDuKCr5Pg8ZtYVfK", "2026-12-24 05:22:06.115+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["8bd6f659-a87a-48a2-b75c-8fce1223e39a", "f1ec223f-6649-4c75-b00c-cd5b142de55c", "2026-12-24T06:22:07.075Z"]
    rowsAffected: 1
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["8bd6f659-a87a-48a2-b75c-8fce1223e39a", "2026-12-24T06:22:07.074Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["8bd6f659-a87a-48a2-b75c-8fce1223e39a", "f1ec223f-6649-4c75-b00c-cd5b142de55c", "2026-12-24 06:22:07.075+00"]
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["8bd6f659-a87a-48a2-b75c-8fce1223e39a", "2026-12-24T06:22:07.075Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
---
version: sql-cache/v3
scope: test/drizzle.test.ts > accounts > a wrong password is refused
file: test/drizzle.test.ts
recorded: 2026-12-24T05:22:06.992Z
seed: "6cd790b0ce6869ac72bac49dbe9efd5f"
clock: {start: "2026-12-24T05:22:06.992Z", zone: "UTC", answers: [16, 47, 63]}
dialect: postgres
recordings:
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Myles.Kessler@cYDEpeAa.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["f1ec223f-6649-4c75-b00c-cd5b142de55c", "Myles.Kessler@cYDEpeAa.example.com", "$2b$04$qB.lbi7siCJKw.mPVWBTWOA5a/96xMFppEVXBIDuKCr5Pg8ZtYVfK", "2026-12-24 05:22:06.115+00"]
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Myles.Kessler@cYDEpeAa.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["f1ec223f-6649-4c75-b00c-cd5b142de55c", "Myles.Kessler@cYDEpeAa.example.com", "$2b$04$qB.lbi7siCJKw.mPVWBTWOA5a/96xMFppEVXBIDuKCr5Pg8ZtYVfK", "2026-12-24 05:22:06.115+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["97c54330-d2e3-4c30-9a86-81725f4208e8", "f1ec223f-6649-4c75-b00c-cd5b142de55c", "2026-12-24T06:22:07.039Z"]
    rowsAffected: 1
---
version: sql-cache/v3
scope: test/drizzle.test.ts > accounts > an address is taken only once
file: test/drizzle.test.ts
recorded: 2026-12-24T05:22:06.965Z
seed: "17f8caf9d31ac79035c83c1d39edd90c"
clock: {start: "2026-12-24T05:22:06.965Z", zone: "UTC", answers: [18]}
dialect: postgres
recordings:
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Myles.Kessler@cYDEpeAa.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["f1ec223f-6649-4c75-b00c-cd5b142de55c", "Myles.Kessler@cYDEpeAa.example.com", "$2b$04$qB.lbi7siCJKw.mPVWBTWOA5a/96xMFppEVXBIDuKCr5Pg8ZtYVfK", "2026-12-24 05:22:06.115+00"]
---
version: sql-cache/v3
scope: test/drizzle.test.ts > accounts > users who sign up together get their own sessions
file: test/drizzle.test.ts
recorded: 2026-12-24T05:22:06.474Z
seed: "c42eaca77f0ebc92269a2e365b804204"
clock: {start: "2026-12-24T05:22:06.474Z", zone: "UTC", answers: [52, 100, 148, 164, 186, 233, 236, 306, 361, 372, 396, 410, 473, 474, 475]}
dialect: postgres
recordings:
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Annabelle62@WerNpibU.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    concurrent: 1
    after: 0
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Maryann22@AJaCGiYp.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    concurrent: 4
    after: 0
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Bryan57@fJOJwjye.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    concurrent: 2
    after: 1
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["7f4bdf79-55e9-418a-9845-4ddbeac2f3d9", "Annabelle62@WerNpibU.example.com", "$2b$04$5UksXyazUXGKit.JAdQjTebtBkmO50kJLSahjX4/zQiFSBpbuAhSq", "2026-12-24T05:22:06.574Z"]
    rowsAffected: 1
    concurrent: 3
    after: 2
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["2c2ece9d-8c46-41e6-9113-6cbe35112271", "Bryan57@fJOJwjye.example.com", "$2b$04$Jayp97u/Ii1xpLtBwt.sD.534uwfIZzvy0RqPmgQj3W5sNT1HEO26", "2026-12-24T05:22:06.638Z"]
    rowsAffected: 1
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["f331a00e-9397-4030-b8cd-573dccdeb167", "Maryann22@AJaCGiYp.example.com", "$2b$04$Vc0Nw9.VJ2/RfQqBLLR.xeezHqgiqmNOJGNmDwiVJdYET82NwE1.i", "2026-12-24T05:22:06.660Z"]
    rowsAffected: 1
    concurrent: 5
    after: 4
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Annabelle62@WerNpibU.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["7f4bdf79-55e9-418a-9845-4ddbeac2f3d9", "Annabelle62@WerNpibU.example.com", "$2b$04$5UksXyazUXGKit.JAdQjTebtBkmO50kJLSahjX4/zQiFSBpbuAhSq", "2026-12-24 05:22:06.574+00"]
    concurrent: 6
    after: 4
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Bryan57@fJOJwjye.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["2c2ece9d-8c46-41e6-9113-6cbe35112271", "Bryan57@fJOJwjye.example.com", "$2b$04$Jayp97u/Ii1xpLtBwt.sD.534uwfIZzvy0RqPmgQj3W5sNT1HEO26", "2026-12-24 05:22:06.638+00"]
    concurrent: 7
    after: 5
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["8969269e-f17a-4d78-a802-da60dd243399", "7f4bdf79-55e9-418a-9845-4ddbeac2f3d9", "2026-12-24T06:22:06.710Z"]
    rowsAffected: 1
    concurrent: 9
    after: 6
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Maryann22@AJaCGiYp.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["f331a00e-9397-4030-b8cd-573dccdeb167", "Maryann22@AJaCGiYp.example.com", "$2b$04$Vc0Nw9.VJ2/RfQqBLLR.xeezHqgiqmNOJGNmDwiVJdYET82NwE1.i", "2026-12-24 05:22:06.66+00"]
    concurrent: 8
    after: 7
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["39d37ed2-5974-4f29-9558-28ea2af98726", "2c2ece9d-8c46-41e6-9113-6cbe35112271", "2026-12-24T06:22:06.780Z"]
    rowsAffected: 1
    concurrent: 11
    after: 7
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["b69a2038-b214-4648-8cba-9e6aab8cc4c4", "f331a00e-9397-4030-b8cd-573dccdeb167", "2026-12-24T06:22:06.846Z"]
    rowsAffected: 1
    concurrent: 10
    after: 9
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["8969269e-f17a-4d78-a802-da60dd243399", "2026-12-24T05:22:06.884Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["8969269e-f17a-4d78-a802-da60dd243399", "7f4bdf79-55e9-418a-9845-4ddbeac2f3d9", "2026-12-24 06:22:06.71+00"]
    concurrent: 12
    after: 11
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["b69a2038-b214-4648-8cba-9e6aab8cc4c4", "2026-12-24T05:22:06.884Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["b69a2038-b214-4648-8cba-9e6aab8cc4c4", "f331a00e-9397-4030-b8cd-573dccdeb167", "2026-12-24 06:22:06.846+00"]
    concurrent: 13
    after: 11
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["39d37ed2-5974-4f29-9558-28ea2af98726", "2026-12-24T05:22:06.884Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["39d37ed2-5974-4f29-9558-28ea2af98726", "2c2ece9d-8c46-41e6-9113-6cbe35112271", "2026-12-24 06:22:06.78+00"]
    concurrent: 14
    after: 11
---
version: sql-cache/v3
scope: test/drizzle.test.ts > orders > a refund pays the total back and restocks
file: test/drizzle.test.ts
recorded: 2026-12-24T05:22:07.562Z
seed: "88977c3620721500a70f695507594b5d"
clock: {start: "2026-12-24T05:22:07.562Z", zone: "UTC", answers: [9, 16, 25, 34, 48, 48, 58, 61, 62, 64, 67, 68, 73, 77, 81, 83, 85, 86, 87, 89, 90, 92, 97, 101, 103, 105, 114, 115, 116, 118, 119, 130, 133, 142]}
dialect: postgres
recordings:
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Ernest43@ByKLwIxJ.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["651fc44f-e86d-4345-82dd-930bd4bcb43d", "Ernest43@ByKLwIxJ.example.com", "$2b$04$hFljThBZsNBoNMgHMX1FQ.YNU1Z/VjT3FUgoLnbhq3V7WickFBXxG", "2026-12-24T05:22:07.571Z"]
    rowsAffected: 1
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Ernest43@ByKLwIxJ.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["651fc44f-e86d-4345-82dd-930bd4bcb43d", "Ernest43@ByKLwIxJ.example.com", "$2b$04$hFljThBZsNBoNMgHMX1FQ.YNU1Z/VjT3FUgoLnbhq3V7WickFBXxG", "2026-12-24 05:22:07.571+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["d5eff6e7-06f5-4090-85a3-e0a0308d41a2", "651fc44f-e86d-4345-82dd-930bd4bcb43d", "2026-12-24T06:22:07.587Z"]
    rowsAffected: 1
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["mug-7xis2NiLYmsK", 968, 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["pen-J5vAlxaJ662L", 177, 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["d5eff6e7-06f5-4090-85a3-e0a0308d41a2", "2026-12-24T05:22:07.610Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["d5eff6e7-06f5-4090-85a3-e0a0308d41a2", "651fc44f-e86d-4345-82dd-930bd4bcb43d", "2026-12-24 06:22:07.587+00"]
  - sql: begin
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["pen-J5vAlxaJ662L"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-J5vAlxaJ662L", 177, 2]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status", "created_at") values ($1, $2, $3, $4, $5, $6, default)
    args: ["nTHXwb_EYCGhDW5XsCIeK", "651fc44f-e86d-4345-82dd-930bd4bcb43d", "pen-J5vAlxaJ662L", 1, 177, "paid"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [-1, "pen-J5vAlxaJ662L"]
    transaction: 1
    rowsAffected: 1
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["pen-J5vAlxaJ662L"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-J5vAlxaJ662L", 177, 1]
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["nTHXwb_EYCGhDW5XsCIeK"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["nTHXwb_EYCGhDW5XsCIeK", "651fc44f-e86d-4345-82dd-930bd4bcb43d", "pen-J5vAlxaJ662L", 1, 177, "paid", "2026-12-24 05:22:07.621+00"]
  - sql: commit
    transaction: 1
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["d5eff6e7-06f5-4090-85a3-e0a0308d41a2", "2026-12-24T05:22:07.639Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["d5eff6e7-06f5-4090-85a3-e0a0308d41a2", "651fc44f-e86d-4345-82dd-930bd4bcb43d", "2026-12-24 06:22:07.587+00"]
  - sql: begin
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug-7xis2NiLYmsK"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-7xis2NiLYmsK", 968, 10]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status", "created_at") values ($1, $2, $3, $4, $5, $6, default)
    args: ["GHw7ip_RDZyzXMAKVzRCT", "651fc44f-e86d-4345-82dd-930bd4bcb43d", "mug-7xis2NiLYmsK", 2, 1936, "paid"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [-2, "mug-7xis2NiLYmsK"]
    transaction: 1
    rowsAffected: 1
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug-7xis2NiLYmsK"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-7xis2NiLYmsK", 968, 8]
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["GHw7ip_RDZyzXMAKVzRCT"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["GHw7ip_RDZyzXMAKVzRCT", "651fc44f-e86d-4345-82dd-930bd4bcb43d", "mug-7xis2NiLYmsK", 2, 1936, "paid", "2026-12-24 05:22:07.645+00"]
  - sql: commit
    transaction: 1
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["d5eff6e7-06f5-4090-85a3-e0a0308d41a2", "2026-12-24T05:22:07.654Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["d5eff6e7-06f5-4090-85a3-e0a0308d41a2", "651fc44f-e86d-4345-82dd-930bd4bcb43d", "2026-12-24 06:22:07.587+00"]
  - sql: begin
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["GHw7ip_RDZyzXMAKVzRCT"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["GHw7ip_RDZyzXMAKVzRCT", "651fc44f-e86d-4345-82dd-930bd4bcb43d", "mug-7xis2NiLYmsK", 2, 1936, "paid", "2026-12-24 05:22:07.645+00"]
  - sql: insert into "refunds" ("id", "order_id", "amount") values ($1, $2, $3)
    args: ["tx6HlUAc2EkL-etluP4qA", "GHw7ip_RDZyzXMAKVzRCT", 1936]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [2, "mug-7xis2NiLYmsK"]
    transaction: 1
    rowsAffected: 1
  - sql: update "orders" set "status" = $1 where "orders"."id" = $2
    args: ["refunded", "GHw7ip_RDZyzXMAKVzRCT"]
    transaction: 1
    rowsAffected: 1
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["GHw7ip_RDZyzXMAKVzRCT"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["GHw7ip_RDZyzXMAKVzRCT", "651fc44f-e86d-4345-82dd-930bd4bcb43d", "mug-7xis2NiLYmsK", 2, 1936, "refunded", "2026-12-24 05:22:07.645+00"]
  - sql: select "id", "order_id", "amount" from "refunds" where "refunds"."order_id" = $1
    args: ["GHw7ip_RDZyzXMAKVzRCT"]
    transaction: 1
    columns: [id, order_id, amount]
    types: [text, text, int4]
    rows:
      - ["tx6HlUAc2EkL-etluP4qA", "GHw7ip_RDZyzXMAKVzRCT", 1936]
  - sql: commit
    transaction: 1
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["d5eff6e7-06f5-4090-85a3-e0a0308d41a2", "2026-12-24T05:22:07.681Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["d5eff6e7-06f5-4090-85a3-e0a0308d41a2", "651fc44f-e86d-4345-82dd-930bd4bcb43d", "2026-12-24 06:22:07.587+00"]
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."user_id" = $1 order by "orders"."sku"
    args: ["651fc44f-e86d-4345-82dd-930bd4bcb43d"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["GHw7ip_RDZyzXMAKVzRCT", "651fc44f-e86d-4345-82dd-930bd4bcb43d", "mug-7xis2NiLYmsK", 2, 1936, "refunded", "2026-12-24 05:22:07.645+00"]
      - ["nTHXwb_EYCGhDW5XsCIeK", "651fc44f-e86d-4345-82dd-930bd4bcb43d", "pen-J5vAlxaJ662L", 1, 177, "paid", "2026-12-24 05:22:07.621+00"]
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug-7xis2NiLYmsK"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-7xis2NiLYmsK", 968, 10]
---
version: sql-cache/v3
scope: test/drizzle.test.ts > orders > an order for more than there is leaves no trace
file: test/drizzle.test.ts
recorded: 2026-12-24T05:22:07.258Z
seed: "f385c007577f522b43cd98b278e0d23a"
clock: {start: "2026-12-24T05:22:07.258Z", zone: "UTC", answers: [31, 51, 65, 77, 101, 102, 117, 121, 129, 131, 131, 132, 134, 148, 152, 160]}
dialect: postgres
recordings:
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Cooper51@xJcJvvZn.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["73809203-7947-4d30-9a2c-b5635ba7a70a", "Cooper51@xJcJvvZn.example.com", "$2b$04$sMJ9so561psqq0H5k5CIrOhaG1PfQlgilOVFl/G7.FiEzOXxyWExS", "2026-12-24T05:22:07.289Z"]
    rowsAffected: 1
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Cooper51@xJcJvvZn.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["73809203-7947-4d30-9a2c-b5635ba7a70a", "Cooper51@xJcJvvZn.example.com", "$2b$04$sMJ9so561psqq0H5k5CIrOhaG1PfQlgilOVFl/G7.FiEzOXxyWExS", "2026-12-24 05:22:07.289+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["b730cd56-11e7-4226-acfd-6d39316b2a23", "73809203-7947-4d30-9a2c-b5635ba7a70a", "2026-12-24T06:22:07.323Z"]
    rowsAffected: 1
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["mug-Qj5hiUPGbiFl", 968, 10]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["pen-G0JxG3wWriPH", 177, 2]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["b730cd56-11e7-4226-acfd-6d39316b2a23", "2026-12-24T05:22:07.360Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["b730cd56-11e7-4226-acfd-6d39316b2a23", "73809203-7947-4d30-9a2c-b5635ba7a70a", "2026-12-24 06:22:07.323+00"]
  - sql: begin
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["pen-G0JxG3wWriPH"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-G0JxG3wWriPH", 177, 2]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status", "created_at") values ($1, $2, $3, $4, $5, $6, default)
    args: ["f7ZXzYhn_Ipn9YTWbebIj", "73809203-7947-4d30-9a2c-b5635ba7a70a", "pen-G0JxG3wWriPH", 3, 531, "paid"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [-3, "pen-G0JxG3wWriPH"]
    transaction: 1
    rowsAffected: 1
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["pen-G0JxG3wWriPH"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-G0JxG3wWriPH", 177, -1]
  - sql: rollback
    transaction: 1
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["b730cd56-11e7-4226-acfd-6d39316b2a23", "2026-12-24T05:22:07.392Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["b730cd56-11e7-4226-acfd-6d39316b2a23", "73809203-7947-4d30-9a2c-b5635ba7a70a", "2026-12-24 06:22:07.323+00"]
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."user_id" = $1 order by "orders"."sku"
    args: ["73809203-7947-4d30-9a2c-b5635ba7a70a"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["pen-G0JxG3wWriPH"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-G0JxG3wWriPH", 177, 2]
---
version: sql-cache/v3
scope: test/drizzle.test.ts > orders > an order is priced, dated and taken from stock
file: test/drizzle.test.ts
recorded: 2026-12-24T05:22:07.128Z
seed: "bdbd3b8172d7aa0e27016cbf059c71d1"
clock: {start: "2026-12-24T05:22:07.128Z", zone: "UTC", answers: [9, 19, 28, 37, 55, 58, 69, 76, 78, 88, 96, 97, 100, 103, 118, 123, 128]}
dialect: postgres
recordings:
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Keely.Conroy96@YdaXlzvb.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["9e39018b-b538-4b5b-bd39-04669bb225a8", "Keely.Conroy96@YdaXlzvb.example.com", "$2b$04$Vp05jvFnhUkYAIyCWQtAMONHJZOmdUH1wPShQmbpm0ZQYbTslTrdK", "2026-12-24T05:22:07.137Z"]
    rowsAffected: 1
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Keely.Conroy96@YdaXlzvb.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["9e39018b-b538-4b5b-bd39-04669bb225a8", "Keely.Conroy96@YdaXlzvb.example.com", "$2b$04$Vp05jvFnhUkYAIyCWQtAMONHJZOmdUH1wPShQmbpm0ZQYbTslTrdK", "2026-12-24 05:22:07.137+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["4318e988-df15-401b-b5a6-b3346eb789b8", "9e39018b-b538-4b5b-bd39-04669bb225a8", "2026-12-24T06:22:07.156Z"]
    rowsAffected: 1
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["mug-LTxOo4AUgDlS", 968, 10]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["pen-qSL8t9rHXN08", 177, 2]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["4318e988-df15-401b-b5a6-b3346eb789b8", "2026-12-24T05:22:07.186Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["4318e988-df15-401b-b5a6-b3346eb789b8", "9e39018b-b538-4b5b-bd39-04669bb225a8", "2026-12-24 06:22:07.156+00"]
  - sql: begin
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug-LTxOo4AUgDlS"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-LTxOo4AUgDlS", 968, 10]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status", "created_at") values ($1, $2, $3, $4, $5, $6, default)
    args: ["z92fI64RRcVK0bQLvqnhq", "9e39018b-b538-4b5b-bd39-04669bb225a8", "mug-LTxOo4AUgDlS", 3, 2904, "paid"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [-3, "mug-LTxOo4AUgDlS"]
    transaction: 1
    rowsAffected: 1
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug-LTxOo4AUgDlS"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-LTxOo4AUgDlS", 968, 7]
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["z92fI64RRcVK0bQLvqnhq"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["z92fI64RRcVK0bQLvqnhq", "9e39018b-b538-4b5b-bd39-04669bb225a8", "mug-LTxOo4AUgDlS", 3, 2904, "paid", "2026-12-24 05:22:07.204+00"]
  - sql: commit
    transaction: 1
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["4318e988-df15-401b-b5a6-b3346eb789b8", "2026-12-24T05:22:07.231Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["4318e988-df15-401b-b5a6-b3346eb789b8", "9e39018b-b538-4b5b-bd39-04669bb225a8", "2026-12-24 06:22:07.156+00"]
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."user_id" = $1 order by "orders"."sku"
    args: ["9e39018b-b538-4b5b-bd39-04669bb225a8"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["z92fI64RRcVK0bQLvqnhq", "9e39018b-b538-4b5b-bd39-04669bb225a8", "mug-LTxOo4AUgDlS", 3, 2904, "paid", "2026-12-24 05:22:07.204+00"]
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug-LTxOo4AUgDlS"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-LTxOo4AUgDlS", 968, 7]
---
version: sql-cache/v3
scope: test/drizzle.test.ts > orders > an order is refunded once, and only to its owner
file: test/drizzle.test.ts
recorded: 2026-12-24T05:22:07.706Z
seed: "885385092331f3fd6215c46f218bfa8a"
clock: {start: "2026-12-24T05:22:07.706Z", zone: "UTC", answers: [15, 33, 43, 59, 73, 81, 102, 106, 109, 117, 119, 120, 125, 128, 137, 147, 154, 164, 177, 180, 182, 184, 195, 197, 201, 203, 207, 208, 209, 211, 213, 224, 228, 229, 230]}
dialect: postgres
recordings:
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Lucio14@ebDmHGWu.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["fd0eba9c-3dfa-4b43-bc86-8e0356255084", "Lucio14@ebDmHGWu.example.com", "$2b$04$iMPY6BrnCy/5DZVk75Vjk.iw2hzGirl4eSTFxg1nNkeipWfa81JHi", "2026-12-24T05:22:07.721Z"]
    rowsAffected: 1
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Lucio14@ebDmHGWu.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["fd0eba9c-3dfa-4b43-bc86-8e0356255084", "Lucio14@ebDmHGWu.example.com", "$2b$04$iMPY6BrnCy/5DZVk75Vjk.iw2hzGirl4eSTFxg1nNkeipWfa81JHi", "2026-12-24 05:22:07.721+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["a5f8b385-4433-43ee-a3e2-bc24895286a3", "fd0eba9c-3dfa-4b43-bc86-8e0356255084", "2026-12-24T06:22:07.749Z"]
    rowsAffected: 1
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["mug-3oPfQX82AylT", 968, 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["pen-lG4DMTDoeBw1", 177, 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["a5f8b385-4433-43ee-a3e2-bc24895286a3", "2026-12-24T05:22:07.787Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["a5f8b385-4433-43ee-a3e2-bc24895286a3", "fd0eba9c-3dfa-4b43-bc86-8e0356255084", "2026-12-24 06:22:07.749+00"]
  - sql: begin
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug-3oPfQX82AylT"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-3oPfQX82AylT", 968, 10]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status", "created_at") values ($1, $2, $3, $4, $5, $6, default)
    args: ["ebscylbJ6knn2OOrIvDb5", "fd0eba9c-3dfa-4b43-bc86-8e0356255084", "mug-3oPfQX82AylT", 1, 968, "paid"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [-1, "mug-3oPfQX82AylT"]
    transaction: 1
    rowsAffected: 1
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug-3oPfQX82AylT"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-3oPfQX82AylT", 968, 9]
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["ebscylbJ6knn2OOrIvDb5"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["ebscylbJ6knn2OOrIvDb5", "fd0eba9c-3dfa-4b43-bc86-8e0356255084", "mug-3oPfQX82AylT", 1, 968, "paid", "2026-12-24 05:22:07.809+00"]
  - sql: commit
    transaction: 1
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Joannie_Hane52@GXsjTosG.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["c34095e7-e1d6-4484-a086-20bb19b6e619", "Joannie_Hane52@GXsjTosG.example.com", "$2b$04$2bmjm0iHp0LWd4fLkfBYdeCVAgo7uydy2Xs./N4uFPf8oP9ApGY76", "2026-12-24T05:22:07.843Z"]
    rowsAffected: 1
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Joannie_Hane52@GXsjTosG.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["c34095e7-e1d6-4484-a086-20bb19b6e619", "Joannie_Hane52@GXsjTosG.example.com", "$2b$04$2bmjm0iHp0LWd4fLkfBYdeCVAgo7uydy2Xs./N4uFPf8oP9ApGY76", "2026-12-24 05:22:07.843+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["f6917583-3f1d-498e-b269-5c1c434ff806", "c34095e7-e1d6-4484-a086-20bb19b6e619", "2026-12-24T06:22:07.860Z"]
    rowsAffected: 1
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["f6917583-3f1d-498e-b269-5c1c434ff806", "2026-12-24T05:22:07.870Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["f6917583-3f1d-498e-b269-5c1c434ff806", "c34095e7-e1d6-4484-a086-20bb19b6e619", "2026-12-24 06:22:07.86+00"]
  - sql: begin
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["ebscylbJ6knn2OOrIvDb5"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["ebscylbJ6knn2OOrIvDb5", "fd0eba9c-3dfa-4b43-bc86-8e0356255084", "mug-3oPfQX82AylT", 1, 968, "paid", "2026-12-24 05:22:07.809+00"]
  - sql: rollback
    transaction: 1
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["a5f8b385-4433-43ee-a3e2-bc24895286a3", "2026-12-24T05:22:07.890Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["a5f8b385-4433-43ee-a3e2-bc24895286a3", "fd0eba9c-3dfa-4b43-bc86-8e0356255084", "2026-12-24 06:22:07.749+00"]
  - sql: begin
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["ebscylbJ6knn2OOrIvDb5"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["ebscylbJ6knn2OOrIvDb5", "fd0eba9c-3dfa-4b43-bc86-8e0356255084", "mug-3oPfQX82AylT", 1, 968, "paid", "2026-12-24 05:22:07.809+00"]
  - sql: insert into "refunds" ("id", "order_id", "amount") values ($1, $2, $3)
    args: ["S3kcxIhRiZUuhbip6mDk9", "ebscylbJ6knn2OOrIvDb5", 968]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [1, "mug-3oPfQX82AylT"]
    transaction: 1
    rowsAffected: 1
  - sql: update "orders" set "status" = $1 where "orders"."id" = $2
    args: ["refunded", "ebscylbJ6knn2OOrIvDb5"]
    transaction: 1
    rowsAffected: 1
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["ebscylbJ6knn2OOrIvDb5"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["ebscylbJ6knn2OOrIvDb5", "fd0eba9c-3dfa-4b43-bc86-8e0356255084", "mug-3oPfQX82AylT", 1, 968, "refunded", "2026-12-24 05:22:07.809+00"]
  - sql: select "id", "order_id", "amount" from "refunds" where "refunds"."order_id" = $1
    args: ["ebscylbJ6knn2OOrIvDb5"]
    transaction: 1
    columns: [id, order_id, amount]
    types: [text, text, int4]
    rows:
      - ["S3kcxIhRiZUuhbip6mDk9", "ebscylbJ6knn2OOrIvDb5", 968]
  - sql: commit
    transaction: 1
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["a5f8b385-4433-43ee-a3e2-bc24895286a3", "2026-12-24T05:22:07.919Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["a5f8b385-4433-43ee-a3e2-bc24895286a3", "fd0eba9c-3dfa-4b43-bc86-8e0356255084", "2026-12-24 06:22:07.749+00"]
  - sql: begin
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["ebscylbJ6knn2OOrIvDb5"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["ebscylbJ6knn2OOrIvDb5", "fd0eba9c-3dfa-4b43-bc86-8e0356255084", "mug-3oPfQX82AylT", 1, 968, "refunded", "2026-12-24 05:22:07.809+00"]
  - sql: rollback
    transaction: 1
---
version: sql-cache/v3
scope: test/drizzle.test.ts > orders > orders that arrive together are all kept
file: test/drizzle.test.ts
recorded: 2026-12-24T05:22:07.421Z
seed: "fd2b1fee0d00ec8d8956b0adad6e897d"
clock: {start: "2026-12-24T05:22:07.421Z", zone: "UTC", answers: [22, 38, 53, 66, 79, 80, 93, 97, 98, 99, 101, 106, 107, 109, 110, 112, 115, 117, 118, 119, 121, 122, 131, 138]}
dialect: postgres
recordings:
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Osvaldo_Lind@RISKsohc.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["8a0a6122-cae8-4483-a585-3716b540f696", "Osvaldo_Lind@RISKsohc.example.com", "$2b$04$HPJZgoDmKhxwuKcjCYhWIOjI./ilXaygGWiYx1lV2h4K0fI.pY6Hu", "2026-12-24T05:22:07.443Z"]
    rowsAffected: 1
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Osvaldo_Lind@RISKsohc.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["8a0a6122-cae8-4483-a585-3716b540f696", "Osvaldo_Lind@RISKsohc.example.com", "$2b$04$HPJZgoDmKhxwuKcjCYhWIOjI./ilXaygGWiYx1lV2h4K0fI.pY6Hu", "2026-12-24 05:22:07.443+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["4cb2452d-7f06-43ab-9c68-b2dbaf2878c6", "8a0a6122-cae8-4483-a585-3716b540f696", "2026-12-24T06:22:07.474Z"]
    rowsAffected: 1
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["mug-qZM99bjpkalx", 968, 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["pen-ww9QAkyythNF", 177, 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["4cb2452d-7f06-43ab-9c68-b2dbaf2878c6", "2026-12-24T05:22:07.501Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["4cb2452d-7f06-43ab-9c68-b2dbaf2878c6", "8a0a6122-cae8-4483-a585-3716b540f696", "2026-12-24 06:22:07.474+00"]
    concurrent: 3
    after: 2
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["4cb2452d-7f06-43ab-9c68-b2dbaf2878c6", "2026-12-24T05:22:07.501Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["4cb2452d-7f06-43ab-9c68-b2dbaf2878c6", "8a0a6122-cae8-4483-a585-3716b540f696", "2026-12-24 06:22:07.474+00"]
    concurrent: 4
    after: 2
  - sql: begin
    concurrent: 5
    after: 3
  - sql: begin
    concurrent: 6
    after: 4
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug-qZM99bjpkalx"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-qZM99bjpkalx", 968, 10]
    concurrent: 7
    after: 5
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["pen-ww9QAkyythNF"]
    transaction: 2
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-ww9QAkyythNF", 177, 2]
    concurrent: 8
    after: 6
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status", "created_at") values ($1, $2, $3, $4, $5, $6, default)
    args: ["I4fHXPRbnLSnldzqgGmlm", "8a0a6122-cae8-4483-a585-3716b540f696", "mug-qZM99bjpkalx", 1, 968, "paid"]
    transaction: 1
    rowsAffected: 1
    concurrent: 9
    after: 7
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status", "created_at") values ($1, $2, $3, $4, $5, $6, default)
    args: ["QuUuO9kAhgZHUK6Y_uMOH", "8a0a6122-cae8-4483-a585-3716b540f696", "pen-ww9QAkyythNF", 2, 354, "paid"]
    transaction: 2
    rowsAffected: 1
    concurrent: 11
    after: 8
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [-1, "mug-qZM99bjpkalx"]
    transaction: 1
    rowsAffected: 1
    concurrent: 10
    after: 9
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug-qZM99bjpkalx"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-qZM99bjpkalx", 968, 9]
    concurrent: 12
    after: 10
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [-2, "pen-ww9QAkyythNF"]
    transaction: 2
    rowsAffected: 1
    concurrent: 13
    after: 11
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["I4fHXPRbnLSnldzqgGmlm"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["I4fHXPRbnLSnldzqgGmlm", "8a0a6122-cae8-4483-a585-3716b540f696", "mug-qZM99bjpkalx", 1, 968, "paid", "2026-12-24 05:22:07.515+00"]
    concurrent: 14
    after: 12
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["pen-ww9QAkyythNF"]
    transaction: 2
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-ww9QAkyythNF", 177, 0]
    concurrent: 15
    after: 13
  - sql: commit
    transaction: 1
    concurrent: 17
    after: 14
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["QuUuO9kAhgZHUK6Y_uMOH"]
    transaction: 2
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["QuUuO9kAhgZHUK6Y_uMOH", "8a0a6122-cae8-4483-a585-3716b540f696", "pen-ww9QAkyythNF", 2, 354, "paid", "2026-12-24 05:22:07.519+00"]
    concurrent: 16
    after: 15
  - sql: commit
    transaction: 2
    concurrent: 18
    after: 16
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["4cb2452d-7f06-43ab-9c68-b2dbaf2878c6", "2026-12-24T05:22:07.543Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["4cb2452d-7f06-43ab-9c68-b2dbaf2878c6", "8a0a6122-cae8-4483-a585-3716b540f696", "2026-12-24 06:22:07.474+00"]
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."user_id" = $1 order by "orders"."sku"
    args: ["8a0a6122-cae8-4483-a585-3716b540f696"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["I4fHXPRbnLSnldzqgGmlm", "8a0a6122-cae8-4483-a585-3716b540f696", "mug-qZM99bjpkalx", 1, 968, "paid", "2026-12-24 05:22:07.515+00"]
      - ["QuUuO9kAhgZHUK6Y_uMOH", "8a0a6122-cae8-4483-a585-3716b540f696", "pen-ww9QAkyythNF", 2, 354, "paid", "2026-12-24 05:22:07.519+00"]
---
version: sql-cache/v3
scope: test/knex.jest.ts > (beforeAll)
file: test/knex.jest.ts
recorded: 2026-12-24T05:22:19.241Z
seed: "d5ff9d2c38e2d92866b4fdf21a1c788b"
clock: {start: "2026-12-24T05:22:19.241Z", zone: "UTC", answers: [194, 314]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Afton9@MMjipgSY.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T05:22:19.435Z", sent: "2026-12-24T05:22:19.435+00:00"}, "Afton9@MMjipgSY.example.com", "16aad28e-203e-407d-8980-a28eabc67d33", "$2b$04$U2RaYZ3Tu6nyiEx1XSLJEOR.1sKsfMMpmtxGH2xFXlW5.QV5Ts3gC"]
    rowsAffected: 1
---
version: sql-cache/v3
scope: test/knex.jest.ts > (loading)
file: test/knex.jest.ts
recorded: 2026-12-24T05:22:14.893Z
seed: "b5bf1c2ba601c3c8ea4a4cd80cdecd20"
clock: {start: "2026-12-24T05:22:14.894Z", zone: "UTC"}
schema: "aa2ddfc1dbd7"
recordings: []
---
version: sql-cache/v3
scope: test/knex.jest.ts > accounts > a new user can log in
file: test/knex.jest.ts
recorded: 2026-12-24T05:22:19.608Z
seed: "eb6222a0dbc4584c60d4836737890b32"
clock: {start: "2026-12-24T05:22:19.609Z", zone: "UTC", answers: [93, 118, 143, 171, 247, 255]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Francesca_Considine@OVxbzakI.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T05:22:19.702Z", sent: "2026-12-24T05:22:19.702+00:00"}, "Francesca_Considine@OVxbzakI.example.com", "d9407bbb-278d-4fd7-8350-fb4457974250", "$2b$04$9fT3rlD.TS5rvr91GG33gu0BEgpmOBBmo/kryy1gnqtMjkFaezILO"]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Francesca_Considine@OVxbzakI.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["d9407bbb-278d-4fd7-8350-fb4457974250", "Francesca_Considine@OVxbzakI.example.com", "$2b$04$9fT3rlD.TS5rvr91GG33gu0BEgpmOBBmo/kryy1gnqtMjkFaezILO", "2026-12-24 05:22:19.702+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T06:22:19.752Z", sent: "2026-12-24T06:22:19.752+00:00"}, "74decf5c-aab3-4786-a374-af692895ce16", "d9407bbb-278d-4fd7-8350-fb4457974250"]
    rowsAffected: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["74decf5c-aab3-4786-a374-af692895ce16", {$time: "2026-12-24T05:22:19.780Z", sent: "2026-12-24T05:22:19.780+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["74decf5c-aab3-4786-a374-af692895ce16", "d9407bbb-278d-4fd7-8350-fb4457974250", "2026-12-24 06:22:19.752+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["d9407bbb-278d-4fd7-8350-fb4457974250"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
---
version: sql-cache/v3
scope: test/knex.jest.ts > accounts > a session lasts an hour, to the millisecond
file: test/knex.jest.ts
recorded: 2026-12-24T05:22:20.602Z
seed: "3bed5973967367d0b39ca02ec7d760e2"
clock: {start: "2026-12-24T05:22:20.603Z", zone: "UTC", answers: [36, 48, 59, 69]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Afton9@MMjipgSY.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["16aad28e-203e-407d-8980-a28eabc67d33", "Afton9@MMjipgSY.example.com", "$2b$04$U2RaYZ3Tu6nyiEx1XSLJEOR.1sKsfMMpmtxGH2xFXlW5.QV5Ts3gC", "2026-12-24 05:22:19.435+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T06:22:20.603Z", sent: "2026-12-24T06:22:20.603+00:00"}, "7f4e1a03-92cf-4201-b86f-64178e4ef5ef", "16aad28e-203e-407d-8980-a28eabc67d33"]
    rowsAffected: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["7f4e1a03-92cf-4201-b86f-64178e4ef5ef", {$time: "2026-12-24T06:22:20.602Z", sent: "2026-12-24T06:22:20.602+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["7f4e1a03-92cf-4201-b86f-64178e4ef5ef", "16aad28e-203e-407d-8980-a28eabc67d33", "2026-12-24 06:22:20.603+00"]
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["7f4e1a03-92cf-4201-b86f-64178e4ef5ef", {$time: "2026-12-24T06:22:20.603Z", sent: "2026-12-24T06:22:20.603+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
---
version: sql-cache/v3
scope: test/knex.jest.ts > accounts > a wrong password is refused
file: test/knex.jest.ts
recorded: 2026-12-24T05:22:20.509Z
seed: "c646b9d2c4508a82260135fb4c915cce"
clock: {start: "2026-12-24T05:22:20.509Z", zone: "UTC", answers: [15, 33, 81]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Afton9@MMjipgSY.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["16aad28e-203e-407d-8980-a28eabc67d33", "Afton9@MMjipgSY.example.com", "$2b$04$U2RaYZ3Tu6nyiEx1XSLJEOR.1sKsfMMpmtxGH2xFXlW5.QV5Ts3gC", "2026-12-24 05:22:19.435+00"]
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Afton9@MMjipgSY.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["16aad28e-203e-407d-8980-a28eabc67d33", "Afton9@MMjipgSY.example.com", "$2b$04$U2RaYZ3Tu6nyiEx1XSLJEOR.1sKsfMMpmtxGH2xFXlW5.QV5Ts3gC", "2026-12-24 05:22:19.435+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T06:22:20.542Z", sent: "2026-12-24T06:22:20.542+00:00"}, "7257cb46-c800-4bf7-9c57-0af03a09e018", "16aad28e-203e-407d-8980-a28eabc67d33"]
    rowsAffected: 1
---
version: sql-cache/v3
scope: test/knex.jest.ts > accounts > an address is taken only once
file: test/knex.jest.ts
recorded: 2026-12-24T05:22:20.485Z
seed: "927940237312ac1a7a29bc6b13aba79f"
clock: {start: "2026-12-24T05:22:20.485Z", zone: "UTC", answers: [16]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Afton9@MMjipgSY.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["16aad28e-203e-407d-8980-a28eabc67d33", "Afton9@MMjipgSY.example.com", "$2b$04$U2RaYZ3Tu6nyiEx1XSLJEOR.1sKsfMMpmtxGH2xFXlW5.QV5Ts3gC", "2026-12-24 05:22:19.435+00"]
---
version: sql-cache/v3
scope: test/knex.jest.ts > accounts > users who sign up together get their own sessions
file: test/knex.jest.ts
recorded: 2026-12-24T05:22:19.886Z
seed: "bdc20a18f9762287aca8f81176279809"
clock: {start: "2026-12-24T05:22:19.886Z", zone: "UTC", answers: [83, 128, 220, 265, 266, 287, 313, 392, 446, 462, 478, 480, 566, 567, 568]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Sara16@PaIFIukl.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Annabel.Grimes@KWTnfgCR.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Candace46@OeKeHbsc.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    concurrent: 1
    after: 0
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T05:22:20.014Z", sent: "2026-12-24T05:22:20.014+00:00"}, "Sara16@PaIFIukl.example.com", "ea256f9d-4a7c-4ae8-9bd0-63c376cd9191", "$2b$04$jorwkYPNbBj8GKNmOhwtJeAEHt0my8cE5nLRlwBBIMkcG9SOqgau."]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T05:22:20.106Z", sent: "2026-12-24T05:22:20.106+00:00"}, "Annabel.Grimes@KWTnfgCR.example.com", "ff79a579-cf09-4e20-926f-cc1c3973b8b9", "$2b$04$y4SJi3KXKDjVLRhi8QcjQ.olu77NxVBtdx98.bvEXsDRdGJ/9swXG"]
    rowsAffected: 1
    concurrent: 3
    after: 1
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T05:22:20.106Z", sent: "2026-12-24T05:22:20.106+00:00"}, "Candace46@OeKeHbsc.example.com", "8809f9eb-c94f-4af3-8d5c-d4cf7c668da7", "$2b$04$s1ZsI59u5AcTCBrn/pxrnuHIqA2EmNX5bygGD5u/fwa73YrAFGFTm"]
    rowsAffected: 1
    concurrent: 4
    after: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Sara16@PaIFIukl.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["ea256f9d-4a7c-4ae8-9bd0-63c376cd9191", "Sara16@PaIFIukl.example.com", "$2b$04$jorwkYPNbBj8GKNmOhwtJeAEHt0my8cE5nLRlwBBIMkcG9SOqgau.", "2026-12-24 05:22:20.014+00"]
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Annabel.Grimes@KWTnfgCR.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["ff79a579-cf09-4e20-926f-cc1c3973b8b9", "Annabel.Grimes@KWTnfgCR.example.com", "$2b$04$y4SJi3KXKDjVLRhi8QcjQ.olu77NxVBtdx98.bvEXsDRdGJ/9swXG", "2026-12-24 05:22:20.106+00"]
    concurrent: 5
    after: 4
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T06:22:20.199Z", sent: "2026-12-24T06:22:20.199+00:00"}, "cfe21d8e-6ddf-4c63-89c4-5425d9b27191", "ea256f9d-4a7c-4ae8-9bd0-63c376cd9191"]
    rowsAffected: 1
    concurrent: 7
    after: 4
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Candace46@OeKeHbsc.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["8809f9eb-c94f-4af3-8d5c-d4cf7c668da7", "Candace46@OeKeHbsc.example.com", "$2b$04$s1ZsI59u5AcTCBrn/pxrnuHIqA2EmNX5bygGD5u/fwa73YrAFGFTm", "2026-12-24 05:22:20.106+00"]
    concurrent: 6
    after: 5
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T06:22:20.278Z", sent: "2026-12-24T06:22:20.278+00:00"}, "6dd3fa66-66d5-4cf1-a623-41b9f98016b6", "ff79a579-cf09-4e20-926f-cc1c3973b8b9"]
    rowsAffected: 1
    concurrent: 9
    after: 5
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T06:22:20.348Z", sent: "2026-12-24T06:22:20.348+00:00"}, "4ec3c226-0429-43db-becb-86c34e24844d", "8809f9eb-c94f-4af3-8d5c-d4cf7c668da7"]
    rowsAffected: 1
    concurrent: 8
    after: 7
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["cfe21d8e-6ddf-4c63-89c4-5425d9b27191", {$time: "2026-12-24T05:22:20.366Z", sent: "2026-12-24T05:22:20.366+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["cfe21d8e-6ddf-4c63-89c4-5425d9b27191", "ea256f9d-4a7c-4ae8-9bd0-63c376cd9191", "2026-12-24 06:22:20.199+00"]
    concurrent: 10
    after: 9
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["6dd3fa66-66d5-4cf1-a623-41b9f98016b6", {$time: "2026-12-24T05:22:20.366Z", sent: "2026-12-24T05:22:20.366+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["6dd3fa66-66d5-4cf1-a623-41b9f98016b6", "ff79a579-cf09-4e20-926f-cc1c3973b8b9", "2026-12-24 06:22:20.278+00"]
    concurrent: 11
    after: 9
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["4ec3c226-0429-43db-becb-86c34e24844d", {$time: "2026-12-24T05:22:20.366Z", sent: "2026-12-24T05:22:20.366+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["4ec3c226-0429-43db-becb-86c34e24844d", "8809f9eb-c94f-4af3-8d5c-d4cf7c668da7", "2026-12-24 06:22:20.348+00"]
    concurrent: 12
    after: 9
---
version: sql-cache/v3
scope: test/knex.jest.ts > orders > a refund pays the total back and restocks
file: test/knex.jest.ts
recorded: 2026-12-24T05:22:21.275Z
seed: "4495cdaf4dfbbd728292e1bd02d1d676"
clock: {start: "2026-12-24T05:22:21.275Z", zone: "UTC", answers: [7, 20, 31, 50, 64, 64, 112, 114, 132, 140, 160, 164, 172, 178, 196, 204, 212, 220, 224, 232, 236, 255, 275, 284, 288, 297, 304, 312, 316, 324, 329, 351, 353, 373]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Ryley_Lubowitz69@OIUfqHGV.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T05:22:21.282Z", sent: "2026-12-24T05:22:21.282+00:00"}, "Ryley_Lubowitz69@OIUfqHGV.example.com", "3dc97c4a-7e95-4859-8eb1-ed0ef2f43552", "$2b$04$MGOfBj75tft/y5m8KysW1e9allrsS1As6zEawgNw7HLTtrkgI4Kam"]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Ryley_Lubowitz69@OIUfqHGV.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["3dc97c4a-7e95-4859-8eb1-ed0ef2f43552", "Ryley_Lubowitz69@OIUfqHGV.example.com", "$2b$04$MGOfBj75tft/y5m8KysW1e9allrsS1As6zEawgNw7HLTtrkgI4Kam", "2026-12-24 05:22:21.282+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T06:22:21.306Z", sent: "2026-12-24T06:22:21.306+00:00"}, "79ee557e-dd69-4242-a261-c152677e1e29", "3dc97c4a-7e95-4859-8eb1-ed0ef2f43552"]
    rowsAffected: 1
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [886, "mug-rFBT2FyHj75s", 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [180, "pen-KdaqkAi54NYJ", 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["79ee557e-dd69-4242-a261-c152677e1e29", {$time: "2026-12-24T05:22:21.339Z", sent: "2026-12-24T05:22:21.339+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["79ee557e-dd69-4242-a261-c152677e1e29", "3dc97c4a-7e95-4859-8eb1-ed0ef2f43552", "2026-12-24 06:22:21.306+00"]
  - sql: BEGIN;
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen-KdaqkAi54NYJ", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-KdaqkAi54NYJ", 180, 2]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["AOfCvoHybifKPwFp0fdyM", 1, "pen-KdaqkAi54NYJ", "paid", 180, "3dc97c4a-7e95-4859-8eb1-ed0ef2f43552"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [1, "pen-KdaqkAi54NYJ"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen-KdaqkAi54NYJ", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-KdaqkAi54NYJ", 180, 1]
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["AOfCvoHybifKPwFp0fdyM", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["AOfCvoHybifKPwFp0fdyM", "3dc97c4a-7e95-4859-8eb1-ed0ef2f43552", "pen-KdaqkAi54NYJ", 1, 180, "paid", "2026-12-24 05:22:21.389+00"]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["79ee557e-dd69-4242-a261-c152677e1e29", {$time: "2026-12-24T05:22:21.453Z", sent: "2026-12-24T05:22:21.453+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["79ee557e-dd69-4242-a261-c152677e1e29", "3dc97c4a-7e95-4859-8eb1-ed0ef2f43552", "2026-12-24 06:22:21.306+00"]
  - sql: BEGIN;
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-rFBT2FyHj75s", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-rFBT2FyHj75s", 886, 10]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["BYX0wQkghyBeQvWuZIxZw", 2, "mug-rFBT2FyHj75s", "paid", 1772, "3dc97c4a-7e95-4859-8eb1-ed0ef2f43552"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [2, "mug-rFBT2FyHj75s"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-rFBT2FyHj75s", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-rFBT2FyHj75s", 886, 8]
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["BYX0wQkghyBeQvWuZIxZw", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["BYX0wQkghyBeQvWuZIxZw", "3dc97c4a-7e95-4859-8eb1-ed0ef2f43552", "mug-rFBT2FyHj75s", 2, 1772, "paid", "2026-12-24 05:22:21.478+00"]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["79ee557e-dd69-4242-a261-c152677e1e29", {$time: "2026-12-24T05:22:21.530Z", sent: "2026-12-24T05:22:21.530+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["79ee557e-dd69-4242-a261-c152677e1e29", "3dc97c4a-7e95-4859-8eb1-ed0ef2f43552", "2026-12-24 06:22:21.306+00"]
  - sql: BEGIN;
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["BYX0wQkghyBeQvWuZIxZw", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["BYX0wQkghyBeQvWuZIxZw", "3dc97c4a-7e95-4859-8eb1-ed0ef2f43552", "mug-rFBT2FyHj75s", 2, 1772, "paid", "2026-12-24 05:22:21.478+00"]
  - sql: insert into "refunds" ("amount", "id", "order_id") values ($1, $2, $3)
    args: [1772, "Ctjx5tCrd4HBU5E0nPVwj", "BYX0wQkghyBeQvWuZIxZw"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [2, "mug-rFBT2FyHj75s"]
    transaction: 1
    rowsAffected: 1
  - sql: update "orders" set "status" = $1 where "id" = $2
    args: ["refunded", "BYX0wQkghyBeQvWuZIxZw"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["BYX0wQkghyBeQvWuZIxZw", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["BYX0wQkghyBeQvWuZIxZw", "3dc97c4a-7e95-4859-8eb1-ed0ef2f43552", "mug-rFBT2FyHj75s", 2, 1772, "refunded", "2026-12-24 05:22:21.478+00"]
  - sql: select * from "refunds" where "order_id" = $1
    args: ["BYX0wQkghyBeQvWuZIxZw"]
    transaction: 1
    columns: [id, order_id, amount]
    types: [text, text, int4]
    rows:
      - ["Ctjx5tCrd4HBU5E0nPVwj", "BYX0wQkghyBeQvWuZIxZw", 1772]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["79ee557e-dd69-4242-a261-c152677e1e29", {$time: "2026-12-24T05:22:21.604Z", sent: "2026-12-24T05:22:21.604+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["79ee557e-dd69-4242-a261-c152677e1e29", "3dc97c4a-7e95-4859-8eb1-ed0ef2f43552", "2026-12-24 06:22:21.306+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["3dc97c4a-7e95-4859-8eb1-ed0ef2f43552"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["BYX0wQkghyBeQvWuZIxZw", "3dc97c4a-7e95-4859-8eb1-ed0ef2f43552", "mug-rFBT2FyHj75s", 2, 1772, "refunded", "2026-12-24 05:22:21.478+00"]
      - ["AOfCvoHybifKPwFp0fdyM", "3dc97c4a-7e95-4859-8eb1-ed0ef2f43552", "pen-KdaqkAi54NYJ", 1, 180, "paid", "2026-12-24 05:22:21.389+00"]
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-rFBT2FyHj75s", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-rFBT2FyHj75s", 886, 10]
---
version: sql-cache/v3
scope: test/knex.jest.ts > orders > an order for more than there is leaves no trace
file: test/knex.jest.ts
recorded: 2026-12-24T05:22:20.886Z
seed: "aca4c3de3bb7a504c30d785ce0bfe4ba"
clock: {start: "2026-12-24T05:22:20.887Z", zone: "UTC", answers: [13, 25, 34, 44, 56, 60, 71, 72, 80, 82, 89, 91, 93, 108, 110, 125]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Suzanne24@lFoHGybu.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T05:22:20.900Z", sent: "2026-12-24T05:22:20.900+00:00"}, "Suzanne24@lFoHGybu.example.com", "d241458a-5672-4fcc-b4b3-774614083ac7", "$2b$04$aPKgYgPqpxa/7BIl.sVTEe1cuy/5EGgLPYvh1k4Q6wCErnONAs/9q"]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Suzanne24@lFoHGybu.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["d241458a-5672-4fcc-b4b3-774614083ac7", "Suzanne24@lFoHGybu.example.com", "$2b$04$aPKgYgPqpxa/7BIl.sVTEe1cuy/5EGgLPYvh1k4Q6wCErnONAs/9q", "2026-12-24 05:22:20.9+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T06:22:20.921Z", sent: "2026-12-24T06:22:20.921+00:00"}, "b35ca5c0-670e-4f4d-aa49-86446dd329d9", "d241458a-5672-4fcc-b4b3-774614083ac7"]
    rowsAffected: 1
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [886, "mug-9BTws87g98ln", 10]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [180, "pen-eJQSkiaBn8mD", 2]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["b35ca5c0-670e-4f4d-aa49-86446dd329d9", {$time: "2026-12-24T05:22:20.947Z", sent: "2026-12-24T05:22:20.947+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["b35ca5c0-670e-4f4d-aa49-86446dd329d9", "d241458a-5672-4fcc-b4b3-774614083ac7", "2026-12-24 06:22:20.921+00"]
  - sql: BEGIN;
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen-eJQSkiaBn8mD", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-eJQSkiaBn8mD", 180, 2]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["4hN6kRwe2TOkdGzcPqnAv", 3, "pen-eJQSkiaBn8mD", "paid", 540, "d241458a-5672-4fcc-b4b3-774614083ac7"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [3, "pen-eJQSkiaBn8mD"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen-eJQSkiaBn8mD", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-eJQSkiaBn8mD", 180, -1]
  - sql: ROLLBACK
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["b35ca5c0-670e-4f4d-aa49-86446dd329d9", {$time: "2026-12-24T05:22:20.980Z", sent: "2026-12-24T05:22:20.980+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["b35ca5c0-670e-4f4d-aa49-86446dd329d9", "d241458a-5672-4fcc-b4b3-774614083ac7", "2026-12-24 06:22:20.921+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["d241458a-5672-4fcc-b4b3-774614083ac7"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen-eJQSkiaBn8mD", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-eJQSkiaBn8mD", 180, 2]
---
version: sql-cache/v3
scope: test/knex.jest.ts > orders > an order is priced, dated and taken from stock
file: test/knex.jest.ts
recorded: 2026-12-24T05:22:20.677Z
seed: "94de8fb2b4903d380ebf7452d7d8ce3b"
clock: {start: "2026-12-24T05:22:20.677Z", zone: "UTC", answers: [5, 22, 36, 54, 102, 103, 139, 143, 151, 158, 167, 169, 171, 172, 192, 197, 206]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Eliezer.Cruickshank@fOrDMKDa.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T05:22:20.682Z", sent: "2026-12-24T05:22:20.682+00:00"}, "Eliezer.Cruickshank@fOrDMKDa.example.com", "9e3615b7-bbf0-4486-ad06-cdb1ecd1f4e9", "$2b$04$vN5ZVoNZcSRguprDefFEe.nvXJIdQ8maxGcnUj1fSoFsj0HOnhC4."]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Eliezer.Cruickshank@fOrDMKDa.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["9e3615b7-bbf0-4486-ad06-cdb1ecd1f4e9", "Eliezer.Cruickshank@fOrDMKDa.example.com", "$2b$04$vN5ZVoNZcSRguprDefFEe.nvXJIdQ8maxGcnUj1fSoFsj0HOnhC4.", "2026-12-24 05:22:20.682+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T06:22:20.713Z", sent: "2026-12-24T06:22:20.713+00:00"}, "19baf1ad-a426-4a2f-88dc-2ec2f0e7e82a", "9e3615b7-bbf0-4486-ad06-cdb1ecd1f4e9"]
    rowsAffected: 1
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [886, "mug-9sjF49nERZDv", 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [180, "pen-pgYe84yraDx4", 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["19baf1ad-a426-4a2f-88dc-2ec2f0e7e82a", {$time: "2026-12-24T05:22:20.780Z", sent: "2026-12-24T05:22:20.780+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["19baf1ad-a426-4a2f-88dc-2ec2f0e7e82a", "9e3615b7-bbf0-4486-ad06-cdb1ecd1f4e9", "2026-12-24 06:22:20.713+00"]
  - sql: BEGIN;
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-9sjF49nERZDv", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-9sjF49nERZDv", 886, 10]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["g_DLgpW-CARQjm2Tmqecn", 3, "mug-9sjF49nERZDv", "paid", 2658, "9e3615b7-bbf0-4486-ad06-cdb1ecd1f4e9"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [3, "mug-9sjF49nERZDv"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-9sjF49nERZDv", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-9sjF49nERZDv", 886, 7]
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["g_DLgpW-CARQjm2Tmqecn", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["g_DLgpW-CARQjm2Tmqecn", "9e3615b7-bbf0-4486-ad06-cdb1ecd1f4e9", "mug-9sjF49nERZDv", 3, 2658, "paid", "2026-12-24 05:22:20.819+00"]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["19baf1ad-a426-4a2f-88dc-2ec2f0e7e82a", {$time: "2026-12-24T05:22:20.849Z", sent: "2026-12-24T05:22:20.849+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["19baf1ad-a426-4a2f-88dc-2ec2f0e7e82a", "9e3615b7-bbf0-4486-ad06-cdb1ecd1f4e9", "2026-12-24 06:22:20.713+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["9e3615b7-bbf0-4486-ad06-cdb1ecd1f4e9"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["g_DLgpW-CARQjm2Tmqecn", "9e3615b7-bbf0-4486-ad06-cdb1ecd1f4e9", "mug-9sjF49nERZDv", 3, 2658, "paid", "2026-12-24 05:22:20.819+00"]
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-9sjF49nERZDv", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-9sjF49nERZDv", 886, 7]
---
version: sql-cache/v3
scope: test/knex.jest.ts > orders > an order is refunded once, and only to its owner
file: test/knex.jest.ts
recorded: 2026-12-24T05:22:21.656Z
seed: "50c22cb6481accfdaa9dbbb0ccc17b17"
clock: {start: "2026-12-24T05:22:21.656Z", zone: "UTC", answers: [11, 23, 37, 43, 67, 68, 87, 89, 95, 98, 103, 106, 112, 118, 126, 146, 154, 165, 172, 179, 184, 185, 195, 196, 198, 203, 206, 216, 217, 219, 222, 233, 235, 239, 248]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Merritt.Monahan5@dAcQUdRC.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T05:22:21.667Z", sent: "2026-12-24T05:22:21.667+00:00"}, "Merritt.Monahan5@dAcQUdRC.example.com", "62f21393-b615-4fd3-85a9-b5f5ca0292c4", "$2b$04$tl0NEfM2bYiT17jNozbYAOAwqsuOS8pguYoTbHLx2Ih7HnISg9ts."]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Merritt.Monahan5@dAcQUdRC.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["62f21393-b615-4fd3-85a9-b5f5ca0292c4", "Merritt.Monahan5@dAcQUdRC.example.com", "$2b$04$tl0NEfM2bYiT17jNozbYAOAwqsuOS8pguYoTbHLx2Ih7HnISg9ts.", "2026-12-24 05:22:21.667+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T06:22:21.693Z", sent: "2026-12-24T06:22:21.693+00:00"}, "86a75830-ac49-4a87-8057-5bdb29ca0ed5", "62f21393-b615-4fd3-85a9-b5f5ca0292c4"]
    rowsAffected: 1
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [886, "mug-boD9II89wRk3", 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [180, "pen-8hzDjHLWqOzR", 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["86a75830-ac49-4a87-8057-5bdb29ca0ed5", {$time: "2026-12-24T05:22:21.724Z", sent: "2026-12-24T05:22:21.724+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["86a75830-ac49-4a87-8057-5bdb29ca0ed5", "62f21393-b615-4fd3-85a9-b5f5ca0292c4", "2026-12-24 06:22:21.693+00"]
  - sql: BEGIN;
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-boD9II89wRk3", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-boD9II89wRk3", 886, 10]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["diTKp5xo3VsfDAND1HdVL", 1, "mug-boD9II89wRk3", "paid", 886, "62f21393-b615-4fd3-85a9-b5f5ca0292c4"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [1, "mug-boD9II89wRk3"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-boD9II89wRk3", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-boD9II89wRk3", 886, 9]
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["diTKp5xo3VsfDAND1HdVL", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["diTKp5xo3VsfDAND1HdVL", "62f21393-b615-4fd3-85a9-b5f5ca0292c4", "mug-boD9II89wRk3", 1, 886, "paid", "2026-12-24 05:22:21.745+00"]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Nathan.Wolff-Collier64@eqspMzGc.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T05:22:21.782Z", sent: "2026-12-24T05:22:21.782+00:00"}, "Nathan.Wolff-Collier64@eqspMzGc.example.com", "2b450ad4-e6e2-4ac0-92bc-49cb4ace2a9c", "$2b$04$dIN/xGaWfjeqX.HJpSJUk.RfvdthPBHQP5SETY67Yr9UuWwzFVC1a"]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Nathan.Wolff-Collier64@eqspMzGc.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["2b450ad4-e6e2-4ac0-92bc-49cb4ace2a9c", "Nathan.Wolff-Collier64@eqspMzGc.example.com", "$2b$04$dIN/xGaWfjeqX.HJpSJUk.RfvdthPBHQP5SETY67Yr9UuWwzFVC1a", "2026-12-24 05:22:21.782+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T06:22:21.810Z", sent: "2026-12-24T06:22:21.810+00:00"}, "a8d0c54d-7557-47d5-8dfd-f005eb3afa3e", "2b450ad4-e6e2-4ac0-92bc-49cb4ace2a9c"]
    rowsAffected: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["a8d0c54d-7557-47d5-8dfd-f005eb3afa3e", {$time: "2026-12-24T05:22:21.821Z", sent: "2026-12-24T05:22:21.821+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["a8d0c54d-7557-47d5-8dfd-f005eb3afa3e", "2b450ad4-e6e2-4ac0-92bc-49cb4ace2a9c", "2026-12-24 06:22:21.81+00"]
  - sql: BEGIN;
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["diTKp5xo3VsfDAND1HdVL", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["diTKp5xo3VsfDAND1HdVL", "62f21393-b615-4fd3-85a9-b5f5ca0292c4", "mug-boD9II89wRk3", 1, 886, "paid", "2026-12-24 05:22:21.745+00"]
  - sql: ROLLBACK
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["86a75830-ac49-4a87-8057-5bdb29ca0ed5", {$time: "2026-12-24T05:22:21.841Z", sent: "2026-12-24T05:22:21.841+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["86a75830-ac49-4a87-8057-5bdb29ca0ed5", "62f21393-b615-4fd3-85a9-b5f5ca0292c4", "2026-12-24 06:22:21.693+00"]
  - sql: BEGIN;
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["diTKp5xo3VsfDAND1HdVL", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["diTKp5xo3VsfDAND1HdVL", "62f21393-b615-4fd3-85a9-b5f5ca0292c4", "mug-boD9II89wRk3", 1, 886, "paid", "2026-12-24 05:22:21.745+00"]
  - sql: insert into "refunds" ("amount", "id", "order_id") values ($1, $2, $3)
    args: [886, "BXHWz_Qvw4--SV_wwNJR-", "diTKp5xo3VsfDAND1HdVL"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [1, "mug-boD9II89wRk3"]
    transaction: 1
    rowsAffected: 1
  - sql: update "orders" set "status" = $1 where "id" = $2
    args: ["refunded", "diTKp5xo3VsfDAND1HdVL"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["diTKp5xo3VsfDAND1HdVL", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["diTKp5xo3VsfDAND1HdVL", "62f21393-b615-4fd3-85a9-b5f5ca0292c4", "mug-boD9II89wRk3", 1, 886, "refunded", "2026-12-24 05:22:21.745+00"]
  - sql: select * from "refunds" where "order_id" = $1
    args: ["diTKp5xo3VsfDAND1HdVL"]
    transaction: 1
    columns: [id, order_id, amount]
    types: [text, text, int4]
    rows:
      - ["BXHWz_Qvw4--SV_wwNJR-", "diTKp5xo3VsfDAND1HdVL", 886]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["86a75830-ac49-4a87-8057-5bdb29ca0ed5", {$time: "2026-12-24T05:22:21.878Z", sent: "2026-12-24T05:22:21.878+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["86a75830-ac49-4a87-8057-5bdb29ca0ed5", "62f21393-b615-4fd3-85a9-b5f5ca0292c4", "2026-12-24 06:22:21.693+00"]
  - sql: BEGIN;
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["diTKp5xo3VsfDAND1HdVL", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["diTKp5xo3VsfDAND1HdVL", "62f21393-b615-4fd3-85a9-b5f5ca0292c4", "mug-boD9II89wRk3", 1, 886, "refunded", "2026-12-24 05:22:21.745+00"]
  - sql: ROLLBACK
    transaction: 1
---
version: sql-cache/v3
scope: test/knex.jest.ts > orders > orders that arrive together are all kept
file: test/knex.jest.ts
recorded: 2026-12-24T05:22:21.015Z
seed: "bb61fc428d5f8be92a01c3ac12a7da5f"
clock: {start: "2026-12-24T05:22:21.018Z", zone: "UTC", answers: [14, 33, 48, 73, 92, 98, 131, 145, 149, 151, 152, 173, 187, 192, 201, 209, 211, 215, 216, 224, 225, 229, 243, 247]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Rocky_Ward@LXQHQFQL.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T05:22:21.032Z", sent: "2026-12-24T05:22:21.032+00:00"}, "Rocky_Ward@LXQHQFQL.example.com", "2371b0b1-775f-4853-9aef-c8b887810539", "$2b$04$rh4sxPVKd6LWN6Wn.PQBde.PYwVUy0wZEtWXck/WtF71NBfwr4IEi"]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Rocky_Ward@LXQHQFQL.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["2371b0b1-775f-4853-9aef-c8b887810539", "Rocky_Ward@LXQHQFQL.example.com", "$2b$04$rh4sxPVKd6LWN6Wn.PQBde.PYwVUy0wZEtWXck/WtF71NBfwr4IEi", "2026-12-24 05:22:21.032+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T06:22:21.066Z", sent: "2026-12-24T06:22:21.066+00:00"}, "de6d0510-02c1-4450-beac-38f265d4c4f3", "2371b0b1-775f-4853-9aef-c8b887810539"]
    rowsAffected: 1
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [886, "mug-cZOwhUIQjTRw", 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [180, "pen-KWkPniBv89KZ", 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["de6d0510-02c1-4450-beac-38f265d4c4f3", {$time: "2026-12-24T05:22:21.116Z", sent: "2026-12-24T05:22:21.116+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["de6d0510-02c1-4450-beac-38f265d4c4f3", "2371b0b1-775f-4853-9aef-c8b887810539", "2026-12-24 06:22:21.066+00"]
    concurrent: 3
    after: 2
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["de6d0510-02c1-4450-beac-38f265d4c4f3", {$time: "2026-12-24T05:22:21.116Z", sent: "2026-12-24T05:22:21.116+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["de6d0510-02c1-4450-beac-38f265d4c4f3", "2371b0b1-775f-4853-9aef-c8b887810539", "2026-12-24 06:22:21.066+00"]
    concurrent: 5
    after: 2
  - sql: BEGIN;
    concurrent: 4
    after: 3
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-cZOwhUIQjTRw", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-cZOwhUIQjTRw", 886, 10]
    concurrent: 6
    after: 4
  - sql: BEGIN;
    concurrent: 7
    after: 5
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["VL2wbNoz_0ku-l5FSlqFB", 1, "mug-cZOwhUIQjTRw", "paid", 886, "2371b0b1-775f-4853-9aef-c8b887810539"]
    transaction: 1
    rowsAffected: 1
    concurrent: 8
    after: 6
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen-KWkPniBv89KZ", 1]
    transaction: 2
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-KWkPniBv89KZ", 180, 2]
    concurrent: 9
    after: 7
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [1, "mug-cZOwhUIQjTRw"]
    transaction: 1
    rowsAffected: 1
    concurrent: 10
    after: 8
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["SFxpKzX0huS5jLzqZay5g", 2, "pen-KWkPniBv89KZ", "paid", 360, "2371b0b1-775f-4853-9aef-c8b887810539"]
    transaction: 2
    rowsAffected: 1
    concurrent: 11
    after: 9
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-cZOwhUIQjTRw", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-cZOwhUIQjTRw", 886, 9]
    concurrent: 12
    after: 10
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [2, "pen-KWkPniBv89KZ"]
    transaction: 2
    rowsAffected: 1
    concurrent: 13
    after: 11
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["VL2wbNoz_0ku-l5FSlqFB", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["VL2wbNoz_0ku-l5FSlqFB", "2371b0b1-775f-4853-9aef-c8b887810539", "mug-cZOwhUIQjTRw", 1, 886, "paid", "2026-12-24 05:22:21.155+00"]
    concurrent: 14
    after: 12
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen-KWkPniBv89KZ", 1]
    transaction: 2
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-KWkPniBv89KZ", 180, 0]
    concurrent: 15
    after: 13
  - sql: COMMIT;
    transaction: 1
    concurrent: 16
    after: 14
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["SFxpKzX0huS5jLzqZay5g", 1]
    transaction: 2
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["SFxpKzX0huS5jLzqZay5g", "2371b0b1-775f-4853-9aef-c8b887810539", "pen-KWkPniBv89KZ", 2, 360, "paid", "2026-12-24 05:22:21.169+00"]
    concurrent: 17
    after: 15
  - sql: COMMIT;
    transaction: 2
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["de6d0510-02c1-4450-beac-38f265d4c4f3", {$time: "2026-12-24T05:22:21.247Z", sent: "2026-12-24T05:22:21.247+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["de6d0510-02c1-4450-beac-38f265d4c4f3", "2371b0b1-775f-4853-9aef-c8b887810539", "2026-12-24 06:22:21.066+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["2371b0b1-775f-4853-9aef-c8b887810539"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["VL2wbNoz_0ku-l5FSlqFB", "2371b0b1-775f-4853-9aef-c8b887810539", "mug-cZOwhUIQjTRw", 1, 886, "paid", "2026-12-24 05:22:21.155+00"]
      - ["SFxpKzX0huS5jLzqZay5g", "2371b0b1-775f-4853-9aef-c8b887810539", "pen-KWkPniBv89KZ", 2, 360, "paid", "2026-12-24 05:22:21.169+00"]
---
version: sql-cache/v3
scope: test/knex.test.ts > (afterAll)
file: test/knex.test.ts
recorded: 2026-12-24T05:22:03.075Z
seed: "00187bbc982d2f92ac53fca72a5ed0b6"
clock: {start: "2026-12-24T05:22:03.075Z", zone: "UTC"}
recordings: []
---
version: sql-cache/v3
scope: test/knex.test.ts > (beforeAll)
file: test/knex.test.ts
recorded: 2026-12-24T05:22:00.880Z
seed: "27a6d03d2aed63c10c411bade04c4450"
clock: {start: "2026-12-24T05:22:00.880Z", zone: "UTC", answers: [162, 228], sleeps: [[2, 1000, 1000]]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Kim.Nikolaus-Casper97@YCBpqHKU.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T05:22:01.042Z", sent: "2026-12-24T05:22:01.042+00:00"}, "Kim.Nikolaus-Casper97@YCBpqHKU.example.com", "0d86a6e4-80ac-4030-8820-0d39fede5132", "$2b$04$MofF6CpuABr4mJiqiiTzIuCRrn6imLt8F0s6aHxUb3Xh8U7qYgjOC"]
    rowsAffected: 1
---
version: sql-cache/v3
scope: test/knex.test.ts > (loading)
file: test/knex.test.ts
recorded: 2026-12-24T05:21:59.541Z
seed: "000fdd4d5ded8e04a5e4e4a54e4a170b"
clock: {start: "2026-12-24T05:21:59.541Z", zone: "UTC"}
schema: "aa2ddfc1dbd7"
recordings: []
---
version: sql-cache/v3
scope: test/knex.test.ts > accounts > a new user can log in
file: test/knex.test.ts
recorded: 2026-12-24T05:22:01.144Z
seed: "46a7873bcb5206bc506538809559046f"
clock: {start: "2026-12-24T05:22:01.145Z", zone: "UTC", answers: [20, 42, 58, 86, 135, 147]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Emilia.Connelly@epLBVbZU.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T05:22:01.165Z", sent: "2026-12-24T05:22:01.165+00:00"}, "Emilia.Connelly@epLBVbZU.example.com", "d4f3a836-4db6-4126-9fed-32f4543d17d2", "$2b$04$6ffWOLExzVACUa8AwAQ9ZuO7DwsinolQ2pWuXs8lyS8iVEcJSmJ3O"]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Emilia.Connelly@epLBVbZU.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["d4f3a836-4db6-4126-9fed-32f4543d17d2", "Emilia.Connelly@epLBVbZU.example.com", "$2b$04$6ffWOLExzVACUa8AwAQ9ZuO7DwsinolQ2pWuXs8lyS8iVEcJSmJ3O", "2026-12-24 05:22:01.165+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T06:22:01.203Z", sent: "2026-12-24T06:22:01.203+00:00"}, "99eb5bbf-48a4-4aa0-8042-ceb1c40b766e", "d4f3a836-4db6-4126-9fed-32f4543d17d2"]
    rowsAffected: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["99eb5bbf-48a4-4aa0-8042-ceb1c40b766e", {$time: "2026-12-24T05:22:01.231Z", sent: "2026-12-24T05:22:01.231+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["99eb5bbf-48a4-4aa0-8042-ceb1c40b766e", "d4f3a836-4db6-4126-9fed-32f4543d17d2", "2026-12-24 06:22:01.203+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["d4f3a836-4db6-4126-9fed-32f4543d17d2"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
---
version: sql-cache/v3
scope: test/knex.test.ts > accounts > a session lasts an hour, to the millisecond
file: test/knex.test.ts
recorded: 2026-12-24T05:22:01.922Z
seed: "54b38bce6850a832d167a0f2dd63630c"
clock: {start: "2026-12-24T05:22:01.922Z", zone: "UTC", answers: [38, 75, 97, 105]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Kim.Nikolaus-Casper97@YCBpqHKU.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["0d86a6e4-80ac-4030-8820-0d39fede5132", "Kim.Nikolaus-Casper97@YCBpqHKU.example.com", "$2b$04$MofF6CpuABr4mJiqiiTzIuCRrn6imLt8F0s6aHxUb3Xh8U7qYgjOC", "2026-12-24 05:22:01.042+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T06:22:01.922Z", sent: "2026-12-24T06:22:01.922+00:00"}, "a578d35d-18c3-40f4-bffb-f1ab7d3c19fc", "0d86a6e4-80ac-4030-8820-0d39fede5132"]
    rowsAffected: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["a578d35d-18c3-40f4-bffb-f1ab7d3c19fc", {$time: "2026-12-24T06:22:01.921Z", sent: "2026-12-24T06:22:01.921+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["a578d35d-18c3-40f4-bffb-f1ab7d3c19fc", "0d86a6e4-80ac-4030-8820-0d39fede5132", "2026-12-24 06:22:01.922+00"]
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["a578d35d-18c3-40f4-bffb-f1ab7d3c19fc", {$time: "2026-12-24T06:22:01.922Z", sent: "2026-12-24T06:22:01.922+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
---
version: sql-cache/v3
scope: test/knex.test.ts > accounts > a wrong password is refused
file: test/knex.test.ts
recorded: 2026-12-24T05:22:01.809Z
seed: "27b69e6df75335aa0b532feff38fa654"
clock: {start: "2026-12-24T05:22:01.809Z", zone: "UTC", answers: [28, 82, 102]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Kim.Nikolaus-Casper97@YCBpqHKU.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["0d86a6e4-80ac-4030-8820-0d39fede5132", "Kim.Nikolaus-Casper97@YCBpqHKU.example.com", "$2b$04$MofF6CpuABr4mJiqiiTzIuCRrn6imLt8F0s6aHxUb3Xh8U7qYgjOC", "2026-12-24 05:22:01.042+00"]
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Kim.Nikolaus-Casper97@YCBpqHKU.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["0d86a6e4-80ac-4030-8820-0d39fede5132", "Kim.Nikolaus-Casper97@YCBpqHKU.example.com", "$2b$04$MofF6CpuABr4mJiqiiTzIuCRrn6imLt8F0s6aHxUb3Xh8U7qYgjOC", "2026-12-24 05:22:01.042+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T06:22:01.891Z", sent: "2026-12-24T06:22:01.891+00:00"}, "4c66b616-f4f6-4b03-acc7-89c6746c9bbe", "0d86a6e4-80ac-4030-8820-0d39fede5132"]
    rowsAffected: 1
---
version: sql-cache/v3
scope: test/knex.test.ts > accounts > an address is taken only once
file: test/knex.test.ts
recorded: 2026-12-24T05:22:01.761Z
seed: "8dda902c34216d78b6707fdea3a225f7"
clock: {start: "2026-12-24T05:22:01.761Z", zone: "UTC", answers: [40]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Kim.Nikolaus-Casper97@YCBpqHKU.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["0d86a6e4-80ac-4030-8820-0d39fede5132", "Kim.Nikolaus-Casper97@YCBpqHKU.example.com", "$2b$04$MofF6CpuABr4mJiqiiTzIuCRrn6imLt8F0s6aHxUb3Xh8U7qYgjOC", "2026-12-24 05:22:01.042+00"]
---
version: sql-cache/v3
scope: test/knex.test.ts > accounts > users who sign up together get their own sessions
file: test/knex.test.ts
recorded: 2026-12-24T05:22:01.352Z
seed: "d936a90eab4cd53a51a8cc9602fd1edd"
clock: {start: "2026-12-24T05:22:01.352Z", zone: "UTC", answers: [52, 62, 81, 94, 115, 126, 142, 178, 204, 213, 249, 259, 329, 367, 377]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Aracely30@rIElrFRJ.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Luke.Stokes@vIzvbtJQ.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Gust69@yOZHUico.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    concurrent: 1
    after: 0
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T05:22:01.414Z", sent: "2026-12-24T05:22:01.414+00:00"}, "Aracely30@rIElrFRJ.example.com", "ad0b7a2a-6332-4e72-8213-4fdb87693956", "$2b$04$/CrvtK19rQ46ldwYYy.2RuBvcXeWsZkYnHtI5dZgg0J03vqJntsNu"]
    rowsAffected: 1
    concurrent: 4
    after: 0
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T05:22:01.433Z", sent: "2026-12-24T05:22:01.433+00:00"}, "Luke.Stokes@vIzvbtJQ.example.com", "497a6c5b-795f-4b71-a648-61e8b13d0ad3", "$2b$04$wJfEmHB5nyeIUcT/YGkTquBCsAbn7eUZVq1CkUrlg9gfQHiTD/e2S"]
    rowsAffected: 1
    concurrent: 2
    after: 1
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T05:22:01.433Z", sent: "2026-12-24T05:22:01.433+00:00"}, "Gust69@yOZHUico.example.com", "5361d57c-2d7b-43d4-ba88-4e30c5f3343d", "$2b$04$jvKkXitq6c53hHXZvt81l.GmtXdxVG7GhkIKrVvtYr6xANdxGMOQ2"]
    rowsAffected: 1
    concurrent: 5
    after: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Luke.Stokes@vIzvbtJQ.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["497a6c5b-795f-4b71-a648-61e8b13d0ad3", "Luke.Stokes@vIzvbtJQ.example.com", "$2b$04$wJfEmHB5nyeIUcT/YGkTquBCsAbn7eUZVq1CkUrlg9gfQHiTD/e2S", "2026-12-24 05:22:01.433+00"]
    concurrent: 3
    after: 2
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T06:22:01.478Z", sent: "2026-12-24T06:22:01.478+00:00"}, "dfc9bbe9-6518-43f2-8802-f6dfcecf3e90", "497a6c5b-795f-4b71-a648-61e8b13d0ad3"]
    rowsAffected: 1
    concurrent: 6
    after: 4
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Aracely30@rIElrFRJ.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["ad0b7a2a-6332-4e72-8213-4fdb87693956", "Aracely30@rIElrFRJ.example.com", "$2b$04$/CrvtK19rQ46ldwYYy.2RuBvcXeWsZkYnHtI5dZgg0J03vqJntsNu", "2026-12-24 05:22:01.414+00"]
    concurrent: 7
    after: 6
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Gust69@yOZHUico.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["5361d57c-2d7b-43d4-ba88-4e30c5f3343d", "Gust69@yOZHUico.example.com", "$2b$04$jvKkXitq6c53hHXZvt81l.GmtXdxVG7GhkIKrVvtYr6xANdxGMOQ2", "2026-12-24 05:22:01.433+00"]
    concurrent: 8
    after: 6
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T06:22:01.565Z", sent: "2026-12-24T06:22:01.565+00:00"}, "887c88d9-fc1c-475e-8c2f-f43e5f481396", "ad0b7a2a-6332-4e72-8213-4fdb87693956"]
    rowsAffected: 1
    concurrent: 10
    after: 8
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T06:22:01.565Z", sent: "2026-12-24T06:22:01.565+00:00"}, "baa06821-59a3-48a3-9a3a-1fb9013cb357", "5361d57c-2d7b-43d4-ba88-4e30c5f3343d"]
    rowsAffected: 1
    concurrent: 9
    after: 8
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["887c88d9-fc1c-475e-8c2f-f43e5f481396", {$time: "2026-12-24T05:22:01.611Z", sent: "2026-12-24T05:22:01.611+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["887c88d9-fc1c-475e-8c2f-f43e5f481396", "ad0b7a2a-6332-4e72-8213-4fdb87693956", "2026-12-24 06:22:01.565+00"]
    concurrent: 11
    after: 10
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["dfc9bbe9-6518-43f2-8802-f6dfcecf3e90", {$time: "2026-12-24T05:22:01.611Z", sent: "2026-12-24T05:22:01.611+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["dfc9bbe9-6518-43f2-8802-f6dfcecf3e90", "497a6c5b-795f-4b71-a648-61e8b13d0ad3", "2026-12-24 06:22:01.478+00"]
    concurrent: 13
    after: 10
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["baa06821-59a3-48a3-9a3a-1fb9013cb357", {$time: "2026-12-24T05:22:01.681Z", sent: "2026-12-24T05:22:01.681+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["baa06821-59a3-48a3-9a3a-1fb9013cb357", "5361d57c-2d7b-43d4-ba88-4e30c5f3343d", "2026-12-24 06:22:01.565+00"]
    concurrent: 12
    after: 11
---
version: sql-cache/v3
scope: test/knex.test.ts > orders > a refund pays the total back and restocks
file: test/knex.test.ts
recorded: 2026-12-24T05:22:02.538Z
seed: "e8e0dbdb3a5bcc93d7134e061670fe12"
clock: {start: "2026-12-24T05:22:02.538Z", zone: "UTC", answers: [9, 17, 20, 29, 34, 45, 58, 60, 66, 76, 101, 108, 110, 113, 127, 136, 150, 158, 171, 177, 183, 185, 198, 199, 202, 209, 213, 215, 221, 225, 233, 245, 248, 259]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Evelyn34@qVoKSWDD.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T05:22:02.547Z", sent: "2026-12-24T05:22:02.547+00:00"}, "Evelyn34@qVoKSWDD.example.com", "2c6d073d-1158-4f49-b5b2-9ed3d8b3f751", "$2b$04$fXQDw.okim4xHViu4daPxOW8MGX7HAWjLLOmggZaKW2TK.LV1sqqq"]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Evelyn34@qVoKSWDD.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["2c6d073d-1158-4f49-b5b2-9ed3d8b3f751", "Evelyn34@qVoKSWDD.example.com", "$2b$04$fXQDw.okim4xHViu4daPxOW8MGX7HAWjLLOmggZaKW2TK.LV1sqqq", "2026-12-24 05:22:02.547+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T06:22:02.558Z", sent: "2026-12-24T06:22:02.558+00:00"}, "0c021bd3-55f0-4d16-b629-7c1c4eadf4f1", "2c6d073d-1158-4f49-b5b2-9ed3d8b3f751"]
    rowsAffected: 1
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [954, "mug-8pgBTEnrgh2M", 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [169, "pen-VRnYwBE0ioYA", 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["0c021bd3-55f0-4d16-b629-7c1c4eadf4f1", {$time: "2026-12-24T05:22:02.583Z", sent: "2026-12-24T05:22:02.583+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["0c021bd3-55f0-4d16-b629-7c1c4eadf4f1", "2c6d073d-1158-4f49-b5b2-9ed3d8b3f751", "2026-12-24 06:22:02.558+00"]
  - sql: BEGIN;
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen-VRnYwBE0ioYA", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-VRnYwBE0ioYA", 169, 2]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["i7LiG3VyQ7HJuRBqTJfLN", 1, "pen-VRnYwBE0ioYA", "paid", 169, "2c6d073d-1158-4f49-b5b2-9ed3d8b3f751"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [1, "pen-VRnYwBE0ioYA"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen-VRnYwBE0ioYA", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-VRnYwBE0ioYA", 169, 1]
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["i7LiG3VyQ7HJuRBqTJfLN", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["i7LiG3VyQ7HJuRBqTJfLN", "2c6d073d-1158-4f49-b5b2-9ed3d8b3f751", "pen-VRnYwBE0ioYA", 1, 169, "paid", "2026-12-24 05:22:02.597+00"]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["0c021bd3-55f0-4d16-b629-7c1c4eadf4f1", {$time: "2026-12-24T05:22:02.651Z", sent: "2026-12-24T05:22:02.651+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["0c021bd3-55f0-4d16-b629-7c1c4eadf4f1", "2c6d073d-1158-4f49-b5b2-9ed3d8b3f751", "2026-12-24 06:22:02.558+00"]
  - sql: BEGIN;
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-8pgBTEnrgh2M", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-8pgBTEnrgh2M", 954, 10]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["RPGCrTjmZ5Jz1WucVl8UQ", 2, "mug-8pgBTEnrgh2M", "paid", 1908, "2c6d073d-1158-4f49-b5b2-9ed3d8b3f751"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [2, "mug-8pgBTEnrgh2M"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-8pgBTEnrgh2M", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-8pgBTEnrgh2M", 954, 8]
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["RPGCrTjmZ5Jz1WucVl8UQ", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["RPGCrTjmZ5Jz1WucVl8UQ", "2c6d073d-1158-4f49-b5b2-9ed3d8b3f751", "mug-8pgBTEnrgh2M", 2, 1908, "paid", "2026-12-24 05:22:02.667+00"]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["0c021bd3-55f0-4d16-b629-7c1c4eadf4f1", {$time: "2026-12-24T05:22:02.723Z", sent: "2026-12-24T05:22:02.723+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["0c021bd3-55f0-4d16-b629-7c1c4eadf4f1", "2c6d073d-1158-4f49-b5b2-9ed3d8b3f751", "2026-12-24 06:22:02.558+00"]
  - sql: BEGIN;
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["RPGCrTjmZ5Jz1WucVl8UQ", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["RPGCrTjmZ5Jz1WucVl8UQ", "2c6d073d-1158-4f49-b5b2-9ed3d8b3f751", "mug-8pgBTEnrgh2M", 2, 1908, "paid", "2026-12-24 05:22:02.667+00"]
  - sql: insert into "refunds" ("amount", "id", "order_id") values ($1, $2, $3)
    args: [1908, "RZ88-khwR8v-rsAQGMHoz", "RPGCrTjmZ5Jz1WucVl8UQ"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [2, "mug-8pgBTEnrgh2M"]
    transaction: 1
    rowsAffected: 1
  - sql: update "orders" set "status" = $1 where "id" = $2
    args: ["refunded", "RPGCrTjmZ5Jz1WucVl8UQ"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["RPGCrTjmZ5Jz1WucVl8UQ", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["RPGCrTjmZ5Jz1WucVl8UQ", "2c6d073d-1158-4f49-b5b2-9ed3d8b3f751", "mug-8pgBTEnrgh2M", 2, 1908, "refunded", "2026-12-24 05:22:02.667+00"]
  - sql: select * from "refunds" where "order_id" = $1
    args: ["RPGCrTjmZ5Jz1WucVl8UQ"]
    transaction: 1
    columns: [id, order_id, amount]
    types: [text, text, int4]
    rows:
      - ["RZ88-khwR8v-rsAQGMHoz", "RPGCrTjmZ5Jz1WucVl8UQ", 1908]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["0c021bd3-55f0-4d16-b629-7c1c4eadf4f1", {$time: "2026-12-24T05:22:02.771Z", sent: "2026-12-24T05:22:02.771+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["0c021bd3-55f0-4d16-b629-7c1c4eadf4f1", "2c6d073d-1158-4f49-b5b2-9ed3d8b3f751", "2026-12-24 06:22:02.558+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["2c6d073d-1158-4f49-b5b2-9ed3d8b3f751"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["RPGCrTjmZ5Jz1WucVl8UQ", "2c6d073d-1158-4f49-b5b2-9ed3d8b3f751", "mug-8pgBTEnrgh2M", 2, 1908, "refunded", "2026-12-24 05:22:02.667+00"]
      - ["i7LiG3VyQ7HJuRBqTJfLN", "2c6d073d-1158-4f49-b5b2-9ed3d8b3f751", "pen-VRnYwBE0ioYA", 1, 169, "paid", "2026-12-24 05:22:02.597+00"]
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-8pgBTEnrgh2M", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-8pgBTEnrgh2M", 954, 10]
---
version: sql-cache/v3
scope: test/knex.test.ts > orders > an order for more than there is leaves no trace
file: test/knex.test.ts
recorded: 2026-12-24T05:22:02.211Z
seed: "384cb404f56b52ae43a14ce9f8600e65"
clock: {start: "2026-12-24T05:22:02.211Z", zone: "UTC", answers: [9, 23, 28, 41, 78, 89, 108, 111, 121, 123, 125, 132, 137, 149, 152, 161]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Loma_Feil@YpozshuO.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T05:22:02.220Z", sent: "2026-12-24T05:22:02.220+00:00"}, "Loma_Feil@YpozshuO.example.com", "bb8fdafa-775e-4208-bf5f-e34d32215015", "$2b$04$VVvAaPr/DJciZlUU4hedt.FXz9Cbg6CkulC0iOCy9nmiUQs0FlyrK"]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Loma_Feil@YpozshuO.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["bb8fdafa-775e-4208-bf5f-e34d32215015", "Loma_Feil@YpozshuO.example.com", "$2b$04$VVvAaPr/DJciZlUU4hedt.FXz9Cbg6CkulC0iOCy9nmiUQs0FlyrK", "2026-12-24 05:22:02.22+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T06:22:02.239Z", sent: "2026-12-24T06:22:02.239+00:00"}, "13370cb3-6f86-4299-84ea-88ab9afdcd09", "bb8fdafa-775e-4208-bf5f-e34d32215015"]
    rowsAffected: 1
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [954, "mug-QewYOxuiWit4", 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [169, "pen-xNwht9bRTRyY", 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["13370cb3-6f86-4299-84ea-88ab9afdcd09", {$time: "2026-12-24T05:22:02.300Z", sent: "2026-12-24T05:22:02.300+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["13370cb3-6f86-4299-84ea-88ab9afdcd09", "bb8fdafa-775e-4208-bf5f-e34d32215015", "2026-12-24 06:22:02.239+00"]
  - sql: BEGIN;
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen-xNwht9bRTRyY", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-xNwht9bRTRyY", 169, 2]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["ZhBI3jAQNWuqOTL9aD79o", 3, "pen-xNwht9bRTRyY", "paid", 507, "bb8fdafa-775e-4208-bf5f-e34d32215015"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [3, "pen-xNwht9bRTRyY"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen-xNwht9bRTRyY", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-xNwht9bRTRyY", 169, -1]
  - sql: ROLLBACK
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["13370cb3-6f86-4299-84ea-88ab9afdcd09", {$time: "2026-12-24T05:22:02.348Z", sent: "2026-12-24T05:22:02.348+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["13370cb3-6f86-4299-84ea-88ab9afdcd09", "bb8fdafa-775e-4208-bf5f-e34d32215015", "2026-12-24 06:22:02.239+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["bb8fdafa-775e-4208-bf5f-e34d32215015"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen-xNwht9bRTRyY", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-xNwht9bRTRyY", 169, 2]
---
version: sql-cache/v3
scope: test/knex.test.ts > orders > an order is priced, dated and taken from stock
file: test/knex.test.ts
recorded: 2026-12-24T05:22:02.030Z
seed: "855beeda0b113c90a10655227368f94b"
clock: {start: "2026-12-24T05:22:02.030Z", zone: "UTC", answers: [13, 27, 39, 65, 82, 85, 92, 99, 105, 108, 115, 130, 137, 142, 162, 165, 179]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Eden.Cummerata@TXvqcXjB.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T05:22:02.043Z", sent: "2026-12-24T05:22:02.043+00:00"}, "Eden.Cummerata@TXvqcXjB.example.com", "b48969f5-e71b-4aa5-93e8-46abb8c14089", "$2b$04$GzJs2PX5WGDEbnLoendZzOzYWGGekutnmjtkAl0FT23GiSGfYB1.u"]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Eden.Cummerata@TXvqcXjB.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["b48969f5-e71b-4aa5-93e8-46abb8c14089", "Eden.Cummerata@TXvqcXjB.example.com", "$2b$04$GzJs2PX5WGDEbnLoendZzOzYWGGekutnmjtkAl0FT23GiSGfYB1.u", "2026-12-24 05:22:02.043+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T06:22:02.069Z", sent: "2026-12-24T06:22:02.069+00:00"}, "900b5489-16d6-41f8-b729-03b5ae97c29e", "b48969f5-e71b-4aa5-93e8-46abb8c14089"]
    rowsAffected: 1
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [954, "mug-vwIc7z3kEH3G", 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [169, "pen-ySgeS4JbxQva", 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["900b5489-16d6-41f8-b729-03b5ae97c29e", {$time: "2026-12-24T05:22:02.115Z", sent: "2026-12-24T05:22:02.115+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["900b5489-16d6-41f8-b729-03b5ae97c29e", "b48969f5-e71b-4aa5-93e8-46abb8c14089", "2026-12-24 06:22:02.069+00"]
  - sql: BEGIN;
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-vwIc7z3kEH3G", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-vwIc7z3kEH3G", 954, 10]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["0stkip0QF_lxK5ethpPSN", 3, "mug-vwIc7z3kEH3G", "paid", 2862, "b48969f5-e71b-4aa5-93e8-46abb8c14089"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [3, "mug-vwIc7z3kEH3G"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-vwIc7z3kEH3G", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-vwIc7z3kEH3G", 954, 7]
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["0stkip0QF_lxK5ethpPSN", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["0stkip0QF_lxK5ethpPSN", "b48969f5-e71b-4aa5-93e8-46abb8c14089", "mug-vwIc7z3kEH3G", 3, 2862, "paid", "2026-12-24 05:22:02.129+00"]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["900b5489-16d6-41f8-b729-03b5ae97c29e", {$time: "2026-12-24T05:22:02.172Z", sent: "2026-12-24T05:22:02.172+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["900b5489-16d6-41f8-b729-03b5ae97c29e", "b48969f5-e71b-4aa5-93e8-46abb8c14089", "2026-12-24 06:22:02.069+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["b48969f5-e71b-4aa5-93e8-46abb8c14089"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["0stkip0QF_lxK5ethpPSN", "b48969f5-e71b-4aa5-93e8-46abb8c14089", "mug-vwIc7z3kEH3G", 3, 2862, "paid", "2026-12-24 05:22:02.129+00"]
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-vwIc7z3kEH3G", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-vwIc7z3kEH3G", 954, 7]
---
version: sql-cache/v3
scope: test/knex.test.ts > orders > an order is refunded once, and only to its owner
file: test/knex.test.ts
recorded: 2026-12-24T05:22:02.799Z
seed: "4cf561a7bd850c03945abdee9165c7a0"
clock: {start: "2026-12-24T05:22:02.799Z", zone: "UTC", answers: [9, 24, 31, 41, 56, 64, 74, 75, 80, 81, 88, 89, 91, 97, 107, 118, 124, 136, 144, 145, 152, 153, 175, 176, 184, 191, 207, 215, 220, 247, 251, 261, 265, 272, 273]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Cody.Murazik40@hRiuUDRx.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T05:22:02.808Z", sent: "2026-12-24T05:22:02.808+00:00"}, "Cody.Murazik40@hRiuUDRx.example.com", "26316f7c-0b0c-4366-aad7-f2892c81909e", "$2b$04$P61Ihe3buoJSeTTqrc4Pu.qAY6oe65BUc7C2K5V6HYLx.FEWWYfHO"]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Cody.Murazik40@hRiuUDRx.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["26316f7c-0b0c-4366-aad7-f2892c81909e", "Cody.Murazik40@hRiuUDRx.example.com", "$2b$04$P61Ihe3buoJSeTTqrc4Pu.qAY6oe65BUc7C2K5V6HYLx.FEWWYfHO", "2026-12-24 05:22:02.808+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T06:22:02.830Z", sent: "2026-12-24T06:22:02.830+00:00"}, "2087886c-dc3d-404d-b8fa-b63c09f80101", "26316f7c-0b0c-4366-aad7-f2892c81909e"]
    rowsAffected: 1
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [954, "mug-JtJSP3mwf1I7", 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [169, "pen-IonKw1y16Yf6", 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["2087886c-dc3d-404d-b8fa-b63c09f80101", {$time: "2026-12-24T05:22:02.863Z", sent: "2026-12-24T05:22:02.863+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["2087886c-dc3d-404d-b8fa-b63c09f80101", "26316f7c-0b0c-4366-aad7-f2892c81909e", "2026-12-24 06:22:02.83+00"]
  - sql: BEGIN;
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-JtJSP3mwf1I7", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-JtJSP3mwf1I7", 954, 10]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["BPJY8TwzFtScpH5058k26", 1, "mug-JtJSP3mwf1I7", "paid", 954, "26316f7c-0b0c-4366-aad7-f2892c81909e"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [1, "mug-JtJSP3mwf1I7"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-JtJSP3mwf1I7", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-JtJSP3mwf1I7", 954, 9]
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["BPJY8TwzFtScpH5058k26", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["BPJY8TwzFtScpH5058k26", "26316f7c-0b0c-4366-aad7-f2892c81909e", "mug-JtJSP3mwf1I7", 1, 954, "paid", "2026-12-24 05:22:02.874+00"]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Raoul_Wisozk4@YkGskjiA.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T05:22:02.906Z", sent: "2026-12-24T05:22:02.906+00:00"}, "Raoul_Wisozk4@YkGskjiA.example.com", "99e65edb-cf67-4352-9503-cd6fdb51efd1", "$2b$04$sLyPgU3tQlIsdKjbEPkmy.6Um9CQMgn/Mw19ETWn0FenXVDiOlUG6"]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Raoul_Wisozk4@YkGskjiA.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["99e65edb-cf67-4352-9503-cd6fdb51efd1", "Raoul_Wisozk4@YkGskjiA.example.com", "$2b$04$sLyPgU3tQlIsdKjbEPkmy.6Um9CQMgn/Mw19ETWn0FenXVDiOlUG6", "2026-12-24 05:22:02.906+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T06:22:02.923Z", sent: "2026-12-24T06:22:02.923+00:00"}, "24a31963-8197-4f21-aac2-4dbc47ab3fa5", "99e65edb-cf67-4352-9503-cd6fdb51efd1"]
    rowsAffected: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["24a31963-8197-4f21-aac2-4dbc47ab3fa5", {$time: "2026-12-24T05:22:02.935Z", sent: "2026-12-24T05:22:02.935+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["24a31963-8197-4f21-aac2-4dbc47ab3fa5", "99e65edb-cf67-4352-9503-cd6fdb51efd1", "2026-12-24 06:22:02.923+00"]
  - sql: BEGIN;
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["BPJY8TwzFtScpH5058k26", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["BPJY8TwzFtScpH5058k26", "26316f7c-0b0c-4366-aad7-f2892c81909e", "mug-JtJSP3mwf1I7", 1, 954, "paid", "2026-12-24 05:22:02.874+00"]
  - sql: ROLLBACK
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["2087886c-dc3d-404d-b8fa-b63c09f80101", {$time: "2026-12-24T05:22:02.952Z", sent: "2026-12-24T05:22:02.952+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["2087886c-dc3d-404d-b8fa-b63c09f80101", "26316f7c-0b0c-4366-aad7-f2892c81909e", "2026-12-24 06:22:02.83+00"]
  - sql: BEGIN;
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["BPJY8TwzFtScpH5058k26", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["BPJY8TwzFtScpH5058k26", "26316f7c-0b0c-4366-aad7-f2892c81909e", "mug-JtJSP3mwf1I7", 1, 954, "paid", "2026-12-24 05:22:02.874+00"]
  - sql: insert into "refunds" ("amount", "id", "order_id") values ($1, $2, $3)
    args: [954, "2ip0XsX5XK6GeKppuq1De", "BPJY8TwzFtScpH5058k26"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [1, "mug-JtJSP3mwf1I7"]
    transaction: 1
    rowsAffected: 1
  - sql: update "orders" set "status" = $1 where "id" = $2
    args: ["refunded", "BPJY8TwzFtScpH5058k26"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["BPJY8TwzFtScpH5058k26", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["BPJY8TwzFtScpH5058k26", "26316f7c-0b0c-4366-aad7-f2892c81909e", "mug-JtJSP3mwf1I7", 1, 954, "refunded", "2026-12-24 05:22:02.874+00"]
  - sql: select * from "refunds" where "order_id" = $1
    args: ["BPJY8TwzFtScpH5058k26"]
    transaction: 1
    columns: [id, order_id, amount]
    types: [text, text, int4]
    rows:
      - ["2ip0XsX5XK6GeKppuq1De", "BPJY8TwzFtScpH5058k26", 954]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["2087886c-dc3d-404d-b8fa-b63c09f80101", {$time: "2026-12-24T05:22:03.050Z", sent: "2026-12-24T05:22:03.050+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["2087886c-dc3d-404d-b8fa-b63c09f80101", "26316f7c-0b0c-4366-aad7-f2892c81909e", "2026-12-24 06:22:02.83+00"]
  - sql: BEGIN;
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["BPJY8TwzFtScpH5058k26", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["BPJY8TwzFtScpH5058k26", "26316f7c-0b0c-4366-aad7-f2892c81909e", "mug-JtJSP3mwf1I7", 1, 954, "refunded", "2026-12-24 05:22:02.874+00"]
  - sql: ROLLBACK
    transaction: 1
---
version: sql-cache/v3
scope: test/knex.test.ts > orders > orders that arrive together are all kept
file: test/knex.test.ts
recorded: 2026-12-24T05:22:02.376Z
seed: "46a20d8426343dbf17738299b1cd7a71"
clock: {start: "2026-12-24T05:22:02.376Z", zone: "UTC", answers: [12, 28, 67, 91, 96, 97, 112, 113, 114, 119, 120, 121, 131, 132, 134, 135, 138, 138, 143, 144, 148, 150, 159, 161]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Teresa_Dibbert-Kirlin@OxxVSwtp.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T05:22:02.388Z", sent: "2026-12-24T05:22:02.388+00:00"}, "Teresa_Dibbert-Kirlin@OxxVSwtp.example.com", "fae34d06-c869-4f3f-8c3e-0d1d4141660c", "$2b$04$hJPdQ8HEEDf3pK9HFvz4TebnRpgkdO1qjWRInfVAxsvDxF1NXTJ3K"]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Teresa_Dibbert-Kirlin@OxxVSwtp.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["fae34d06-c869-4f3f-8c3e-0d1d4141660c", "Teresa_Dibbert-Kirlin@OxxVSwtp.example.com", "$2b$04$hJPdQ8HEEDf3pK9HFvz4TebnRpgkdO1qjWRInfVAxsvDxF1NXTJ3K", "2026-12-24 05:22:02.388+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T06:22:02.443Z", sent: "2026-12-24T06:22:02.443+00:00"}, "f455d5b7-cb96-4306-b532-a07f77b7100a", "fae34d06-c869-4f3f-8c3e-0d1d4141660c"]
    rowsAffected: 1
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [954, "mug-Gl4EmzpVq24A", 10]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [169, "pen-6J2bTxQJiWHe", 2]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["f455d5b7-cb96-4306-b532-a07f77b7100a", {$time: "2026-12-24T05:22:02.473Z", sent: "2026-12-24T05:22:02.473+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["f455d5b7-cb96-4306-b532-a07f77b7100a", "fae34d06-c869-4f3f-8c3e-0d1d4141660c", "2026-12-24 06:22:02.443+00"]
    concurrent: 3
    after: 2
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["f455d5b7-cb96-4306-b532-a07f77b7100a", {$time: "2026-12-24T05:22:02.473Z", sent: "2026-12-24T05:22:02.473+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["f455d5b7-cb96-4306-b532-a07f77b7100a", "fae34d06-c869-4f3f-8c3e-0d1d4141660c", "2026-12-24 06:22:02.443+00"]
    concurrent: 4
    after: 2
  - sql: BEGIN;
    concurrent: 5
    after: 3
  - sql: BEGIN;
    concurrent: 6
    after: 4
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-Gl4EmzpVq24A", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-Gl4EmzpVq24A", 954, 10]
    concurrent: 7
    after: 5
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen-6J2bTxQJiWHe", 1]
    transaction: 2
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-6J2bTxQJiWHe", 169, 2]
    concurrent: 8
    after: 6
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["muS-Fcwkt4GEc5iC8X7-m", 1, "mug-Gl4EmzpVq24A", "paid", 954, "fae34d06-c869-4f3f-8c3e-0d1d4141660c"]
    transaction: 1
    rowsAffected: 1
    concurrent: 9
    after: 7
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["gSSxyCnvfQ_5OEXVBumz-", 2, "pen-6J2bTxQJiWHe", "paid", 338, "fae34d06-c869-4f3f-8c3e-0d1d4141660c"]
    transaction: 2
    rowsAffected: 1
    concurrent: 10
    after: 8
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [1, "mug-Gl4EmzpVq24A"]
    transaction: 1
    rowsAffected: 1
    concurrent: 12
    after: 9
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [2, "pen-6J2bTxQJiWHe"]
    transaction: 2
    rowsAffected: 1
    concurrent: 11
    after: 10
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen-6J2bTxQJiWHe", 1]
    transaction: 2
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-6J2bTxQJiWHe", 169, 0]
    concurrent: 13
    after: 11
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-Gl4EmzpVq24A", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-Gl4EmzpVq24A", 954, 9]
    concurrent: 14
    after: 12
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["gSSxyCnvfQ_5OEXVBumz-", 1]
    transaction: 2
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["gSSxyCnvfQ_5OEXVBumz-", "fae34d06-c869-4f3f-8c3e-0d1d4141660c", "pen-6J2bTxQJiWHe", 2, 338, "paid", "2026-12-24 05:22:02.49+00"]
    concurrent: 15
    after: 13
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["muS-Fcwkt4GEc5iC8X7-m", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["muS-Fcwkt4GEc5iC8X7-m", "fae34d06-c869-4f3f-8c3e-0d1d4141660c", "mug-Gl4EmzpVq24A", 1, 954, "paid", "2026-12-24 05:22:02.49+00"]
    concurrent: 16
    after: 14
  - sql: COMMIT;
    transaction: 2
    concurrent: 18
    after: 15
  - sql: COMMIT;
    transaction: 1
    concurrent: 17
    after: 16
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["f455d5b7-cb96-4306-b532-a07f77b7100a", {$time: "2026-12-24T05:22:02.526Z", sent: "2026-12-24T05:22:02.526+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["f455d5b7-cb96-4306-b532-a07f77b7100a", "fae34d06-c869-4f3f-8c3e-0d1d4141660c", "2026-12-24 06:22:02.443+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["fae34d06-c869-4f3f-8c3e-0d1d4141660c"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["muS-Fcwkt4GEc5iC8X7-m", "fae34d06-c869-4f3f-8c3e-0d1d4141660c", "mug-Gl4EmzpVq24A", 1, 954, "paid", "2026-12-24 05:22:02.49+00"]
      - ["gSSxyCnvfQ_5OEXVBumz-", "fae34d06-c869-4f3f-8c3e-0d1d4141660c", "pen-6J2bTxQJiWHe", 2, 338, "paid", "2026-12-24 05:22:02.49+00"]
---
version: sql-cache/v3
scope: test/kysely.test.ts > (beforeAll)
file: test/kysely.test.ts
recorded: 2026-12-24T05:22:10.504Z
seed: "b399e15cb0be477f10cc1d08df66cf47"
clock: {start: "2026-12-24T05:22:10.504Z", zone: "UTC", answers: [91, 148]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1
    args: ["Sherri75@UzgGHrDf.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["c85622ad-b439-4893-9aca-7cc37410d82c", "Sherri75@UzgGHrDf.example.com", "$2b$04$fxL0RJJt6e6yKNul3UQZIecpvhp64EKGQXpw1.2IzTjxdgGSeMbta", {$time: "2026-12-24T05:22:10.595Z", sent: "2026-12-24T05:22:10.595+00:00"}]
    rowsAffected: 1
---
version: sql-cache/v3
scope: test/kysely.test.ts > (loading)
file: test/kysely.test.ts
recorded: 2026-12-24T05:22:09.089Z
seed: "e2bf2c2115caf4cd5ad4337067de9689"
clock: {start: "2026-12-24T05:22:09.090Z", zone: "UTC"}
schema: "aa2ddfc1dbd7"
recordings: []
---
version: sql-cache/v3
scope: test/kysely.test.ts > accounts > a new user can log in
file: test/kysely.test.ts
recorded: 2026-12-24T05:22:10.673Z
seed: "230831df790076b919f8869877dbdac8"
clock: {start: "2026-12-24T05:22:10.673Z", zone: "UTC", answers: [47, 84, 99, 137, 170, 182]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1
    args: ["Lavada19@YmTEZKqH.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["4e9fedb7-7dd5-4b16-9cc0-8385b0fae135", "Lavada19@YmTEZKqH.example.com", "$2b$04$9Yi5RqNdEE9Vf.y.k4NbDeSIo2yXncqWX5h5hcHm.bOISOWKOy4wO", {$time: "2026-12-24T05:22:10.720Z", sent: "2026-12-24T05:22:10.720+00:00"}]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1
    args: ["Lavada19@YmTEZKqH.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["4e9fedb7-7dd5-4b16-9cc0-8385b0fae135", "Lavada19@YmTEZKqH.example.com", "$2b$04$9Yi5RqNdEE9Vf.y.k4NbDeSIo2yXncqWX5h5hcHm.bOISOWKOy4wO", "2026-12-24 05:22:10.72+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["f8cb613f-c82b-48e8-a823-e4a2daf952ba", "4e9fedb7-7dd5-4b16-9cc0-8385b0fae135", {$time: "2026-12-24T06:22:10.772Z", sent: "2026-12-24T06:22:10.772+00:00"}]
    rowsAffected: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["f8cb613f-c82b-48e8-a823-e4a2daf952ba", {$time: "2026-12-24T05:22:10.810Z", sent: "2026-12-24T05:22:10.810+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["f8cb613f-c82b-48e8-a823-e4a2daf952ba", "4e9fedb7-7dd5-4b16-9cc0-8385b0fae135", "2026-12-24 06:22:10.772+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku"
    args: ["4e9fedb7-7dd5-4b16-9cc0-8385b0fae135"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
---
version: sql-cache/v3
scope: test/kysely.test.ts > accounts > a session lasts an hour, to the millisecond
file: test/kysely.test.ts
recorded: 2026-12-24T05:22:11.254Z
seed: "bf1480f04332068218c709795cbd80b2"
clock: {start: "2026-12-24T05:22:11.255Z", zone: "UTC", answers: [16, 21, 29, 36]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1
    args: ["Sherri75@UzgGHrDf.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["c85622ad-b439-4893-9aca-7cc37410d82c", "Sherri75@UzgGHrDf.example.com", "$2b$04$fxL0RJJt6e6yKNul3UQZIecpvhp64EKGQXpw1.2IzTjxdgGSeMbta", "2026-12-24 05:22:10.595+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["c531bd25-04c8-4ec8-ba53-9f04c4218fd0", "c85622ad-b439-4893-9aca-7cc37410d82c", {$time: "2026-12-24T06:22:11.255Z", sent: "2026-12-24T06:22:11.255+00:00"}]
    rowsAffected: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["c531bd25-04c8-4ec8-ba53-9f04c4218fd0", {$time: "2026-12-24T06:22:11.254Z", sent: "2026-12-24T06:22:11.254+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["c531bd25-04c8-4ec8-ba53-9f04c4218fd0", "c85622ad-b439-4893-9aca-7cc37410d82c", "2026-12-24 06:22:11.255+00"]
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["c531bd25-04c8-4ec8-ba53-9f04c4218fd0", {$time: "2026-12-24T06:22:11.255Z", sent: "2026-12-24T06:22:11.255+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
---
version: sql-cache/v3
scope: test/kysely.test.ts > accounts > a wrong password is refused
file: test/kysely.test.ts
recorded: 2026-12-24T05:22:11.225Z
seed: "d975f37a6ebd143ed30b35c11ee21321"
clock: {start: "2026-12-24T05:22:11.225Z", zone: "UTC", answers: [4, 18, 26]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1
    args: ["Sherri75@UzgGHrDf.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["c85622ad-b439-4893-9aca-7cc37410d82c", "Sherri75@UzgGHrDf.example.com", "$2b$04$fxL0RJJt6e6yKNul3UQZIecpvhp64EKGQXpw1.2IzTjxdgGSeMbta", "2026-12-24 05:22:10.595+00"]
  - sql: select * from "users" where "email" = $1
    args: ["Sherri75@UzgGHrDf.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["c85622ad-b439-4893-9aca-7cc37410d82c", "Sherri75@UzgGHrDf.example.com", "$2b$04$fxL0RJJt6e6yKNul3UQZIecpvhp64EKGQXpw1.2IzTjxdgGSeMbta", "2026-12-24 05:22:10.595+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["06573ca7-dcc9-49b5-a2b1-9eec597f3fbb", "c85622ad-b439-4893-9aca-7cc37410d82c", {$time: "2026-12-24T06:22:11.243Z", sent: "2026-12-24T06:22:11.243+00:00"}]
    rowsAffected: 1
---
version: sql-cache/v3
scope: test/kysely.test.ts > accounts > an address is taken only once
file: test/kysely.test.ts
recorded: 2026-12-24T05:22:11.212Z
seed: "189a019b545669936534e0c2c9c1012c"
clock: {start: "2026-12-24T05:22:11.212Z", zone: "UTC", answers: [11]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1
    args: ["Sherri75@UzgGHrDf.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["c85622ad-b439-4893-9aca-7cc37410d82c", "Sherri75@UzgGHrDf.example.com", "$2b$04$fxL0RJJt6e6yKNul3UQZIecpvhp64EKGQXpw1.2IzTjxdgGSeMbta", "2026-12-24 05:22:10.595+00"]
---
version: sql-cache/v3
scope: test/kysely.test.ts > accounts > users who sign up together get their own sessions
file: test/kysely.test.ts
recorded: 2026-12-24T05:22:10.865Z
seed: "142f35687a9fe5983d5f476b922c11d3"
clock: {start: "2026-12-24T05:22:10.865Z", zone: "UTC", answers: [32, 40, 57, 97, 97, 125, 185, 192, 210, 245, 268, 293, 334, 335, 335]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1
    args: ["Nelda.OKon40@RquGJGWk.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: select * from "users" where "email" = $1
    args: ["Cheyenne.Sawayn@JdGvrIRA.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: select * from "users" where "email" = $1
    args: ["Ernest80@KoYKefFV.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    concurrent: 1
    after: 0
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["19410c31-e648-48f9-b34a-331e7c397cb0", "Nelda.OKon40@RquGJGWk.example.com", "$2b$04$KCrOpreSo8A6rbIZXG3OsOQR8Xt2vqaukr6z5ZJC7WQ72Bd2Vjtdu", {$time: "2026-12-24T05:22:10.905Z", sent: "2026-12-24T05:22:10.905+00:00"}]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["805a1f88-dde7-4e04-a47b-29ddd459bf85", "Cheyenne.Sawayn@JdGvrIRA.example.com", "$2b$04$bGj.91QYCZ9ZASwuRZf.b.i2UqRjECjE6qbmyg2pzTRGce9VS5buu", {$time: "2026-12-24T05:22:10.922Z", sent: "2026-12-24T05:22:10.922+00:00"}]
    rowsAffected: 1
    concurrent: 3
    after: 1
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["7c0f2b07-ecb1-4efd-abc6-aa7a39aba8ba", "Ernest80@KoYKefFV.example.com", "$2b$04$q5Cw20BKdYYVVnztpD1xVuwVh2RKiEJbJs1DfKN.9OjL.5cS0ZVRm", {$time: "2026-12-24T05:22:10.922Z", sent: "2026-12-24T05:22:10.922+00:00"}]
    rowsAffected: 1
    concurrent: 6
    after: 1
  - sql: select * from "users" where "email" = $1
    args: ["Nelda.OKon40@RquGJGWk.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["19410c31-e648-48f9-b34a-331e7c397cb0", "Nelda.OKon40@RquGJGWk.example.com", "$2b$04$KCrOpreSo8A6rbIZXG3OsOQR8Xt2vqaukr6z5ZJC7WQ72Bd2Vjtdu", "2026-12-24 05:22:10.905+00"]
    concurrent: 4
    after: 3
  - sql: select * from "users" where "email" = $1
    args: ["Cheyenne.Sawayn@JdGvrIRA.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["805a1f88-dde7-4e04-a47b-29ddd459bf85", "Cheyenne.Sawayn@JdGvrIRA.example.com", "$2b$04$bGj.91QYCZ9ZASwuRZf.b.i2UqRjECjE6qbmyg2pzTRGce9VS5buu", "2026-12-24 05:22:10.922+00"]
    concurrent: 5
    after: 4
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["ae71148a-1b84-4145-b1c4-eb46de366c6d", "19410c31-e648-48f9-b34a-331e7c397cb0", {$time: "2026-12-24T06:22:10.990Z", sent: "2026-12-24T06:22:10.990+00:00"}]
    rowsAffected: 1
    concurrent: 7
    after: 4
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["79d06408-abc7-449b-bd08-cd2f2ed6e12f", "805a1f88-dde7-4e04-a47b-29ddd459bf85", {$time: "2026-12-24T06:22:11.057Z", sent: "2026-12-24T06:22:11.057+00:00"}]
    rowsAffected: 1
    concurrent: 8
    after: 6
  - sql: select * from "users" where "email" = $1
    args: ["Ernest80@KoYKefFV.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["7c0f2b07-ecb1-4efd-abc6-aa7a39aba8ba", "Ernest80@KoYKefFV.example.com", "$2b$04$q5Cw20BKdYYVVnztpD1xVuwVh2RKiEJbJs1DfKN.9OjL.5cS0ZVRm", "2026-12-24 05:22:10.922+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["f1d3e7c2-07be-4cb0-8b2d-3fcf1f8bdc97", "7c0f2b07-ecb1-4efd-abc6-aa7a39aba8ba", {$time: "2026-12-24T06:22:11.133Z", sent: "2026-12-24T06:22:11.133+00:00"}]
    rowsAffected: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["ae71148a-1b84-4145-b1c4-eb46de366c6d", {$time: "2026-12-24T05:22:11.158Z", sent: "2026-12-24T05:22:11.158+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["ae71148a-1b84-4145-b1c4-eb46de366c6d", "19410c31-e648-48f9-b34a-331e7c397cb0", "2026-12-24 06:22:10.99+00"]
    concurrent: 9
    after: 8
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["79d06408-abc7-449b-bd08-cd2f2ed6e12f", {$time: "2026-12-24T05:22:11.158Z", sent: "2026-12-24T05:22:11.158+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["79d06408-abc7-449b-bd08-cd2f2ed6e12f", "805a1f88-dde7-4e04-a47b-29ddd459bf85", "2026-12-24 06:22:11.057+00"]
    concurrent: 10
    after: 8
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["f1d3e7c2-07be-4cb0-8b2d-3fcf1f8bdc97", {$time: "2026-12-24T05:22:11.158Z", sent: "2026-12-24T05:22:11.158+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["f1d3e7c2-07be-4cb0-8b2d-3fcf1f8bdc97", "7c0f2b07-ecb1-4efd-abc6-aa7a39aba8ba", "2026-12-24 06:22:11.133+00"]
    concurrent: 11
    after: 8
---
version: sql-cache/v3
scope: test/kysely.test.ts > orders > a refund pays the total back and restocks
file: test/kysely.test.ts
recorded: 2026-12-24T05:22:11.585Z
seed: "181a71d690281b9bd63b02e956f2222c"
clock: {start: "2026-12-24T05:22:11.586Z", zone: "UTC", answers: [3, 11, 21, 32, 38, 41, 49, 50, 53, 54, 55, 55, 56, 57, 62, 62, 65, 70, 71, 72, 72, 73, 83, 84, 84, 86, 89, 90, 90, 93, 94, 101, 102, 113]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1
    args: ["Vernie_Bartell@XTeeBUnM.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["ff183838-4680-4cbd-975e-d46a12116a30", "Vernie_Bartell@XTeeBUnM.example.com", "$2b$04$aqu50jZoIaZ8Azwu8n5.fuIYLzgjauJiRq.qAl/JkC9Q9ajmakMLa", {$time: "2026-12-24T05:22:11.589Z", sent: "2026-12-24T05:22:11.589+00:00"}]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1
    args: ["Vernie_Bartell@XTeeBUnM.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["ff183838-4680-4cbd-975e-d46a12116a30", "Vernie_Bartell@XTeeBUnM.example.com", "$2b$04$aqu50jZoIaZ8Azwu8n5.fuIYLzgjauJiRq.qAl/JkC9Q9ajmakMLa", "2026-12-24 05:22:11.589+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["8c603ae9-50c3-46a2-acfd-5f1a8b86dcc7", "ff183838-4680-4cbd-975e-d46a12116a30", {$time: "2026-12-24T06:22:11.607Z", sent: "2026-12-24T06:22:11.607+00:00"}]
    rowsAffected: 1
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["mug-FEQNJAXXwfKP", 561, 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["pen-bYKFKX69xdR7", 166, 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["8c603ae9-50c3-46a2-acfd-5f1a8b86dcc7", {$time: "2026-12-24T05:22:11.627Z", sent: "2026-12-24T05:22:11.627+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["8c603ae9-50c3-46a2-acfd-5f1a8b86dcc7", "ff183838-4680-4cbd-975e-d46a12116a30", "2026-12-24 06:22:11.607+00"]
  - sql: begin
  - sql: select * from "products" where "sku" = $1
    args: ["pen-bYKFKX69xdR7"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-bYKFKX69xdR7", 166, 2]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status") values ($1, $2, $3, $4, $5, $6)
    args: ["UmtBwkFOTzuK1fwXGlNBr", "ff183838-4680-4cbd-975e-d46a12116a30", "pen-bYKFKX69xdR7", 1, 166, "paid"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [-1, "pen-bYKFKX69xdR7"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1
    args: ["pen-bYKFKX69xdR7"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-bYKFKX69xdR7", 166, 1]
  - sql: select * from "orders" where "id" = $1
    args: ["UmtBwkFOTzuK1fwXGlNBr"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["UmtBwkFOTzuK1fwXGlNBr", "ff183838-4680-4cbd-975e-d46a12116a30", "pen-bYKFKX69xdR7", 1, 166, "paid", "2026-12-24 05:22:11.636+00"]
  - sql: commit
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["8c603ae9-50c3-46a2-acfd-5f1a8b86dcc7", {$time: "2026-12-24T05:22:11.643Z", sent: "2026-12-24T05:22:11.643+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["8c603ae9-50c3-46a2-acfd-5f1a8b86dcc7", "ff183838-4680-4cbd-975e-d46a12116a30", "2026-12-24 06:22:11.607+00"]
  - sql: begin
  - sql: select * from "products" where "sku" = $1
    args: ["mug-FEQNJAXXwfKP"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-FEQNJAXXwfKP", 561, 10]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status") values ($1, $2, $3, $4, $5, $6)
    args: ["jd9y2kdBlKj-ksiNgOlTH", "ff183838-4680-4cbd-975e-d46a12116a30", "mug-FEQNJAXXwfKP", 2, 1122, "paid"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [-2, "mug-FEQNJAXXwfKP"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1
    args: ["mug-FEQNJAXXwfKP"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-FEQNJAXXwfKP", 561, 8]
  - sql: select * from "orders" where "id" = $1
    args: ["jd9y2kdBlKj-ksiNgOlTH"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["jd9y2kdBlKj-ksiNgOlTH", "ff183838-4680-4cbd-975e-d46a12116a30", "mug-FEQNJAXXwfKP", 2, 1122, "paid", "2026-12-24 05:22:11.649+00"]
  - sql: commit
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["8c603ae9-50c3-46a2-acfd-5f1a8b86dcc7", {$time: "2026-12-24T05:22:11.659Z", sent: "2026-12-24T05:22:11.659+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["8c603ae9-50c3-46a2-acfd-5f1a8b86dcc7", "ff183838-4680-4cbd-975e-d46a12116a30", "2026-12-24 06:22:11.607+00"]
  - sql: begin
  - sql: select * from "orders" where "id" = $1
    args: ["jd9y2kdBlKj-ksiNgOlTH"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["jd9y2kdBlKj-ksiNgOlTH", "ff183838-4680-4cbd-975e-d46a12116a30", "mug-FEQNJAXXwfKP", 2, 1122, "paid", "2026-12-24 05:22:11.649+00"]
  - sql: insert into "refunds" ("id", "order_id", "amount") values ($1, $2, $3)
    args: ["NeSWPMT97hq6ddtUmmXdA", "jd9y2kdBlKj-ksiNgOlTH", 1122]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [2, "mug-FEQNJAXXwfKP"]
    transaction: 1
    rowsAffected: 1
  - sql: update "orders" set "status" = $1 where "id" = $2
    args: ["refunded", "jd9y2kdBlKj-ksiNgOlTH"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "orders" where "id" = $1
    args: ["jd9y2kdBlKj-ksiNgOlTH"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["jd9y2kdBlKj-ksiNgOlTH", "ff183838-4680-4cbd-975e-d46a12116a30", "mug-FEQNJAXXwfKP", 2, 1122, "refunded", "2026-12-24 05:22:11.649+00"]
  - sql: select * from "refunds" where "order_id" = $1
    args: ["jd9y2kdBlKj-ksiNgOlTH"]
    transaction: 1
    columns: [id, order_id, amount]
    types: [text, text, int4]
    rows:
      - ["NeSWPMT97hq6ddtUmmXdA", "jd9y2kdBlKj-ksiNgOlTH", 1122]
  - sql: commit
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["8c603ae9-50c3-46a2-acfd-5f1a8b86dcc7", {$time: "2026-12-24T05:22:11.680Z", sent: "2026-12-24T05:22:11.680+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["8c603ae9-50c3-46a2-acfd-5f1a8b86dcc7", "ff183838-4680-4cbd-975e-d46a12116a30", "2026-12-24 06:22:11.607+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku"
    args: ["ff183838-4680-4cbd-975e-d46a12116a30"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["jd9y2kdBlKj-ksiNgOlTH", "ff183838-4680-4cbd-975e-d46a12116a30", "mug-FEQNJAXXwfKP", 2, 1122, "refunded", "2026-12-24 05:22:11.649+00"]
      - ["UmtBwkFOTzuK1fwXGlNBr", "ff183838-4680-4cbd-975e-d46a12116a30", "pen-bYKFKX69xdR7", 1, 166, "paid", "2026-12-24 05:22:11.636+00"]
  - sql: select * from "products" where "sku" = $1
    args: ["mug-FEQNJAXXwfKP"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-FEQNJAXXwfKP", 561, 10]
---
version: sql-cache/v3
scope: test/kysely.test.ts > orders > an order for more than there is leaves no trace
file: test/kysely.test.ts
recorded: 2026-12-24T05:22:11.448Z
seed: "df9692f0b753c3c28cd358108e20253a"
clock: {start: "2026-12-24T05:22:11.448Z", zone: "UTC", answers: [4, 8, 12, 18, 26, 27, 33, 34, 35, 37, 39, 40, 41, 51, 52, 55]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1
    args: ["Mackenzie24@TRWEOTDc.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["a9565ab1-fa35-44e0-ba58-8c81081b7d5b", "Mackenzie24@TRWEOTDc.example.com", "$2b$04$uD0xgkwdUo9v6mwsXdVACujNEqDkc4nTDeuIhwWZh9C7svStkRiou", {$time: "2026-12-24T05:22:11.452Z", sent: "2026-12-24T05:22:11.452+00:00"}]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1
    args: ["Mackenzie24@TRWEOTDc.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["a9565ab1-fa35-44e0-ba58-8c81081b7d5b", "Mackenzie24@TRWEOTDc.example.com", "$2b$04$uD0xgkwdUo9v6mwsXdVACujNEqDkc4nTDeuIhwWZh9C7svStkRiou", "2026-12-24 05:22:11.452+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["44353f18-e926-4606-8564-376dbf092f84", "a9565ab1-fa35-44e0-ba58-8c81081b7d5b", {$time: "2026-12-24T06:22:11.460Z", sent: "2026-12-24T06:22:11.460+00:00"}]
    rowsAffected: 1
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["mug-xzTI5PGCK8ja", 561, 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["pen-WCHgZOPJnmwM", 166, 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["44353f18-e926-4606-8564-376dbf092f84", {$time: "2026-12-24T05:22:11.475Z", sent: "2026-12-24T05:22:11.475+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["44353f18-e926-4606-8564-376dbf092f84", "a9565ab1-fa35-44e0-ba58-8c81081b7d5b", "2026-12-24 06:22:11.46+00"]
  - sql: begin
  - sql: select * from "products" where "sku" = $1
    args: ["pen-WCHgZOPJnmwM"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-WCHgZOPJnmwM", 166, 2]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status") values ($1, $2, $3, $4, $5, $6)
    args: ["FCQ_eij1YIsgetDm5Ktjf", "a9565ab1-fa35-44e0-ba58-8c81081b7d5b", "pen-WCHgZOPJnmwM", 3, 498, "paid"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [-3, "pen-WCHgZOPJnmwM"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1
    args: ["pen-WCHgZOPJnmwM"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-WCHgZOPJnmwM", 166, -1]
  - sql: rollback
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["44353f18-e926-4606-8564-376dbf092f84", {$time: "2026-12-24T05:22:11.489Z", sent: "2026-12-24T05:22:11.489+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["44353f18-e926-4606-8564-376dbf092f84", "a9565ab1-fa35-44e0-ba58-8c81081b7d5b", "2026-12-24 06:22:11.46+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku"
    args: ["a9565ab1-fa35-44e0-ba58-8c81081b7d5b"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
  - sql: select * from "products" where "sku" = $1
    args: ["pen-WCHgZOPJnmwM"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-WCHgZOPJnmwM", 166, 2]
---
version: sql-cache/v3
scope: test/kysely.test.ts > orders > an order is priced, dated and taken from stock
file: test/kysely.test.ts
recorded: 2026-12-24T05:22:11.294Z
seed: "676e7d96813661d4bdbbd4996ab000e8"
clock: {start: "2026-12-24T05:22:11.294Z", zone: "UTC", answers: [3, 13, 54, 73, 95, 101, 106, 112, 114, 118, 122, 124, 129, 132, 142, 145, 152]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1
    args: ["Lucius.Kovacek@fpFRttuV.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["4a4c52af-b4c7-42f3-9950-3451584f5f5c", "Lucius.Kovacek@fpFRttuV.example.com", "$2b$04$PIIKb2yZQUoQzRJscu9uh.o0a0kGz93aemMJES5qgToaWZ7G5hXU6", {$time: "2026-12-24T05:22:11.297Z", sent: "2026-12-24T05:22:11.297+00:00"}]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1
    args: ["Lucius.Kovacek@fpFRttuV.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["4a4c52af-b4c7-42f3-9950-3451584f5f5c", "Lucius.Kovacek@fpFRttuV.example.com", "$2b$04$PIIKb2yZQUoQzRJscu9uh.o0a0kGz93aemMJES5qgToaWZ7G5hXU6", "2026-12-24 05:22:11.297+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["7d674436-c604-43b1-8e36-74b55b829621", "4a4c52af-b4c7-42f3-9950-3451584f5f5c", {$time: "2026-12-24T06:22:11.348Z", sent: "2026-12-24T06:22:11.348+00:00"}]
    rowsAffected: 1
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["mug-CJCx3Sk3ZCY9", 561, 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["pen-i4SwVDB1AIOS", 166, 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["7d674436-c604-43b1-8e36-74b55b829621", {$time: "2026-12-24T05:22:11.395Z", sent: "2026-12-24T05:22:11.395+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["7d674436-c604-43b1-8e36-74b55b829621", "4a4c52af-b4c7-42f3-9950-3451584f5f5c", "2026-12-24 06:22:11.348+00"]
  - sql: begin
  - sql: select * from "products" where "sku" = $1
    args: ["mug-CJCx3Sk3ZCY9"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-CJCx3Sk3ZCY9", 561, 10]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status") values ($1, $2, $3, $4, $5, $6)
    args: ["z8iuKD0MdWPM1JMLoQkl1", "4a4c52af-b4c7-42f3-9950-3451584f5f5c", "mug-CJCx3Sk3ZCY9", 3, 1683, "paid"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [-3, "mug-CJCx3Sk3ZCY9"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1
    args: ["mug-CJCx3Sk3ZCY9"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-CJCx3Sk3ZCY9", 561, 7]
  - sql: select * from "orders" where "id" = $1
    args: ["z8iuKD0MdWPM1JMLoQkl1"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["z8iuKD0MdWPM1JMLoQkl1", "4a4c52af-b4c7-42f3-9950-3451584f5f5c", "mug-CJCx3Sk3ZCY9", 3, 1683, "paid", "2026-12-24 05:22:11.403+00"]
  - sql: commit
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["7d674436-c604-43b1-8e36-74b55b829621", {$time: "2026-12-24T05:22:11.426Z", sent: "2026-12-24T05:22:11.426+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["7d674436-c604-43b1-8e36-74b55b829621", "4a4c52af-b4c7-42f3-9950-3451584f5f5c", "2026-12-24 06:22:11.348+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku"
    args: ["4a4c52af-b4c7-42f3-9950-3451584f5f5c"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["z8iuKD0MdWPM1JMLoQkl1", "4a4c52af-b4c7-42f3-9950-3451584f5f5c", "mug-CJCx3Sk3ZCY9", 3, 1683, "paid", "2026-12-24 05:22:11.403+00"]
  - sql: select * from "products" where "sku" = $1
    args: ["mug-CJCx3Sk3ZCY9"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-CJCx3Sk3ZCY9", 561, 7]
---
version: sql-cache/v3
scope: test/kysely.test.ts > orders > an order is refunded once, and only to its owner
file: test/kysely.test.ts
recorded: 2026-12-24T05:22:11.701Z
seed: "635f06d8af1a1f8b25c0e2654d4b4551"
clock: {start: "2026-12-24T05:22:11.701Z", zone: "UTC", answers: [7, 18, 26, 34, 42, 42, 51, 51, 53, 57, 58, 59, 59, 60, 68, 78, 82, 89, 98, 99, 101, 104, 115, 116, 120, 124, 126, 127, 129, 135, 137, 145, 146, 146, 147]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1
    args: ["Frank.Klocko4@OWEGAJcP.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["b02565a3-b405-48a1-91f6-7c89f9892d3e", "Frank.Klocko4@OWEGAJcP.example.com", "$2b$04$0p/6w0kcLULKnDNGbn8dkOYUlV8fSnPIdUznBG.dq7pdNeblZB6Ru", {$time: "2026-12-24T05:22:11.708Z", sent: "2026-12-24T05:22:11.708+00:00"}]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1
    args: ["Frank.Klocko4@OWEGAJcP.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["b02565a3-b405-48a1-91f6-7c89f9892d3e", "Frank.Klocko4@OWEGAJcP.example.com", "$2b$04$0p/6w0kcLULKnDNGbn8dkOYUlV8fSnPIdUznBG.dq7pdNeblZB6Ru", "2026-12-24 05:22:11.708+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["3a6142f2-4fff-463e-96ff-06a3e5395ad9", "b02565a3-b405-48a1-91f6-7c89f9892d3e", {$time: "2026-12-24T06:22:11.727Z", sent: "2026-12-24T06:22:11.727+00:00"}]
    rowsAffected: 1
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["mug-1VpNIjcau9JV", 561, 10]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["pen-2L6YM30SBq2A", 166, 2]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["3a6142f2-4fff-463e-96ff-06a3e5395ad9", {$time: "2026-12-24T05:22:11.743Z", sent: "2026-12-24T05:22:11.743+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["3a6142f2-4fff-463e-96ff-06a3e5395ad9", "b02565a3-b405-48a1-91f6-7c89f9892d3e", "2026-12-24 06:22:11.727+00"]
  - sql: begin
  - sql: select * from "products" where "sku" = $1
    args: ["mug-1VpNIjcau9JV"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-1VpNIjcau9JV", 561, 10]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status") values ($1, $2, $3, $4, $5, $6)
    args: ["jCq9cMl_Z9U337FYjpd07", "b02565a3-b405-48a1-91f6-7c89f9892d3e", "mug-1VpNIjcau9JV", 1, 561, "paid"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [-1, "mug-1VpNIjcau9JV"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1
    args: ["mug-1VpNIjcau9JV"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-1VpNIjcau9JV", 561, 9]
  - sql: select * from "orders" where "id" = $1
    args: ["jCq9cMl_Z9U337FYjpd07"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["jCq9cMl_Z9U337FYjpd07", "b02565a3-b405-48a1-91f6-7c89f9892d3e", "mug-1VpNIjcau9JV", 1, 561, "paid", "2026-12-24 05:22:11.753+00"]
  - sql: commit
    transaction: 1
  - sql: select * from "users" where "email" = $1
    args: ["Steven_Schaefer@LSpRIkiN.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["f557416b-2ac6-4ae9-a772-419aa765b323", "Steven_Schaefer@LSpRIkiN.example.com", "$2b$04$EFqfgC7anTdn/tCOLYNZ5uQPXbYPU1eaqG.MT7V7qk7fhT/WijeRm", {$time: "2026-12-24T05:22:11.769Z", sent: "2026-12-24T05:22:11.769+00:00"}]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1
    args: ["Steven_Schaefer@LSpRIkiN.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["f557416b-2ac6-4ae9-a772-419aa765b323", "Steven_Schaefer@LSpRIkiN.example.com", "$2b$04$EFqfgC7anTdn/tCOLYNZ5uQPXbYPU1eaqG.MT7V7qk7fhT/WijeRm", "2026-12-24 05:22:11.769+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["80f82204-f7b5-47ad-91ea-13d798f8e46a", "f557416b-2ac6-4ae9-a772-419aa765b323", {$time: "2026-12-24T06:22:11.783Z", sent: "2026-12-24T06:22:11.783+00:00"}]
    rowsAffected: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["80f82204-f7b5-47ad-91ea-13d798f8e46a", {$time: "2026-12-24T05:22:11.790Z", sent: "2026-12-24T05:22:11.790+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["80f82204-f7b5-47ad-91ea-13d798f8e46a", "f557416b-2ac6-4ae9-a772-419aa765b323", "2026-12-24 06:22:11.783+00"]
  - sql: begin
  - sql: select * from "orders" where "id" = $1
    args: ["jCq9cMl_Z9U337FYjpd07"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["jCq9cMl_Z9U337FYjpd07", "b02565a3-b405-48a1-91f6-7c89f9892d3e", "mug-1VpNIjcau9JV", 1, 561, "paid", "2026-12-24 05:22:11.753+00"]
  - sql: rollback
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["3a6142f2-4fff-463e-96ff-06a3e5395ad9", {$time: "2026-12-24T05:22:11.805Z", sent: "2026-12-24T05:22:11.805+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["3a6142f2-4fff-463e-96ff-06a3e5395ad9", "b02565a3-b405-48a1-91f6-7c89f9892d3e", "2026-12-24 06:22:11.727+00"]
  - sql: begin
  - sql: select * from "orders" where "id" = $1
    args: ["jCq9cMl_Z9U337FYjpd07"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["jCq9cMl_Z9U337FYjpd07", "b02565a3-b405-48a1-91f6-7c89f9892d3e", "mug-1VpNIjcau9JV", 1, 561, "paid", "2026-12-24 05:22:11.753+00"]
  - sql: insert into "refunds" ("id", "order_id", "amount") values ($1, $2, $3)
    args: ["fH-V74s_60WLtPboES938", "jCq9cMl_Z9U337FYjpd07", 561]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [1, "mug-1VpNIjcau9JV"]
    transaction: 1
    rowsAffected: 1
  - sql: update "orders" set "status" = $1 where "id" = $2
    args: ["refunded", "jCq9cMl_Z9U337FYjpd07"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "orders" where "id" = $1
    args: ["jCq9cMl_Z9U337FYjpd07"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["jCq9cMl_Z9U337FYjpd07", "b02565a3-b405-48a1-91f6-7c89f9892d3e", "mug-1VpNIjcau9JV", 1, 561, "refunded", "2026-12-24 05:22:11.753+00"]
  - sql: select * from "refunds" where "order_id" = $1
    args: ["jCq9cMl_Z9U337FYjpd07"]
    transaction: 1
    columns: [id, order_id, amount]
    types: [text, text, int4]
    rows:
      - ["fH-V74s_60WLtPboES938", "jCq9cMl_Z9U337FYjpd07", 561]
  - sql: commit
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["3a6142f2-4fff-463e-96ff-06a3e5395ad9", {$time: "2026-12-24T05:22:11.838Z", sent: "2026-12-24T05:22:11.838+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["3a6142f2-4fff-463e-96ff-06a3e5395ad9", "b02565a3-b405-48a1-91f6-7c89f9892d3e", "2026-12-24 06:22:11.727+00"]
  - sql: begin
  - sql: select * from "orders" where "id" = $1
    args: ["jCq9cMl_Z9U337FYjpd07"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["jCq9cMl_Z9U337FYjpd07", "b02565a3-b405-48a1-91f6-7c89f9892d3e", "mug-1VpNIjcau9JV", 1, 561, "refunded", "2026-12-24 05:22:11.753+00"]
  - sql: rollback
    transaction: 1
---
version: sql-cache/v3
scope: test/kysely.test.ts > orders > orders that arrive together are all kept
file: test/kysely.test.ts
recorded: 2026-12-24T05:22:11.504Z
seed: "4eca732b04ed3b448ac5cc8147a66e6d"
clock: {start: "2026-12-24T05:22:11.504Z", zone: "UTC", answers: [5, 17, 23, 37, 44, 45, 55, 57, 57, 60, 61, 61, 64, 65, 66, 67, 68, 68, 71, 72, 72, 74, 79, 80]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1
    args: ["Jeremiah.Bednar53@tBEsTJNM.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["acf402b8-87c1-4bc8-aeb9-8cc078ca6bb8", "Jeremiah.Bednar53@tBEsTJNM.example.com", "$2b$04$/Z0s5JXLkqIGWU6KXCsTdejjAszm.bIgEXRIVHUn2dnuoORGgv.Me", {$time: "2026-12-24T05:22:11.509Z", sent: "2026-12-24T05:22:11.509+00:00"}]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1
    args: ["Jeremiah.Bednar53@tBEsTJNM.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["acf402b8-87c1-4bc8-aeb9-8cc078ca6bb8", "Jeremiah.Bednar53@tBEsTJNM.example.com", "$2b$04$/Z0s5JXLkqIGWU6KXCsTdejjAszm.bIgEXRIVHUn2dnuoORGgv.Me", "2026-12-24 05:22:11.509+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["e3510792-1460-471c-a170-49415bb944a4", "acf402b8-87c1-4bc8-aeb9-8cc078ca6bb8", {$time: "2026-12-24T06:22:11.527Z", sent: "2026-12-24T06:22:11.527+00:00"}]
    rowsAffected: 1
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["mug-U5yua5uKl9lT", 561, 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["pen-jBt8UFWobvDr", 166, 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["e3510792-1460-471c-a170-49415bb944a4", {$time: "2026-12-24T05:22:11.549Z", sent: "2026-12-24T05:22:11.549+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["e3510792-1460-471c-a170-49415bb944a4", "acf402b8-87c1-4bc8-aeb9-8cc078ca6bb8", "2026-12-24 06:22:11.527+00"]
    concurrent: 3
    after: 2
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["e3510792-1460-471c-a170-49415bb944a4", {$time: "2026-12-24T05:22:11.549Z", sent: "2026-12-24T05:22:11.549+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["e3510792-1460-471c-a170-49415bb944a4", "acf402b8-87c1-4bc8-aeb9-8cc078ca6bb8", "2026-12-24 06:22:11.527+00"]
    concurrent: 4
    after: 2
  - sql: begin
    concurrent: 5
    after: 3
  - sql: begin
    concurrent: 7
    after: 4
  - sql: select * from "products" where "sku" = $1
    args: ["mug-U5yua5uKl9lT"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-U5yua5uKl9lT", 561, 10]
    concurrent: 6
    after: 5
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status") values ($1, $2, $3, $4, $5, $6)
    args: ["tUMGSnJW2DUMlotW5jSyv", "acf402b8-87c1-4bc8-aeb9-8cc078ca6bb8", "mug-U5yua5uKl9lT", 1, 561, "paid"]
    transaction: 1
    rowsAffected: 1
    concurrent: 8
    after: 6
  - sql: select * from "products" where "sku" = $1
    args: ["pen-jBt8UFWobvDr"]
    transaction: 2
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-jBt8UFWobvDr", 166, 2]
    concurrent: 9
    after: 7
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [-1, "mug-U5yua5uKl9lT"]
    transaction: 1
    rowsAffected: 1
    concurrent: 10
    after: 8
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status") values ($1, $2, $3, $4, $5, $6)
    args: ["f25EbyZwnGYeNwCQgHMTu", "acf402b8-87c1-4bc8-aeb9-8cc078ca6bb8", "pen-jBt8UFWobvDr", 2, 332, "paid"]
    transaction: 2
    rowsAffected: 1
    concurrent: 11
    after: 9
  - sql: select * from "products" where "sku" = $1
    args: ["mug-U5yua5uKl9lT"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-U5yua5uKl9lT", 561, 9]
    concurrent: 12
    after: 10
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [-2, "pen-jBt8UFWobvDr"]
    transaction: 2
    rowsAffected: 1
    concurrent: 13
    after: 11
  - sql: select * from "orders" where "id" = $1
    args: ["tUMGSnJW2DUMlotW5jSyv"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["tUMGSnJW2DUMlotW5jSyv", "acf402b8-87c1-4bc8-aeb9-8cc078ca6bb8", "mug-U5yua5uKl9lT", 1, 561, "paid", "2026-12-24 05:22:11.56+00"]
    concurrent: 14
    after: 12
  - sql: select * from "products" where "sku" = $1
    args: ["pen-jBt8UFWobvDr"]
    transaction: 2
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-jBt8UFWobvDr", 166, 0]
    concurrent: 15
    after: 13
  - sql: commit
    transaction: 1
    concurrent: 17
    after: 14
  - sql: select * from "orders" where "id" = $1
    args: ["f25EbyZwnGYeNwCQgHMTu"]
    transaction: 2
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["f25EbyZwnGYeNwCQgHMTu", "acf402b8-87c1-4bc8-aeb9-8cc078ca6bb8", "pen-jBt8UFWobvDr", 2, 332, "paid", "2026-12-24 05:22:11.563+00"]
    concurrent: 16
    after: 15
  - sql: commit
    transaction: 2
    concurrent: 18
    after: 16
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["e3510792-1460-471c-a170-49415bb944a4", {$time: "2026-12-24T05:22:11.578Z", sent: "2026-12-24T05:22:11.578+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["e3510792-1460-471c-a170-49415bb944a4", "acf402b8-87c1-4bc8-aeb9-8cc078ca6bb8", "2026-12-24 06:22:11.527+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku"
    args: ["acf402b8-87c1-4bc8-aeb9-8cc078ca6bb8"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["tUMGSnJW2DUMlotW5jSyv", "acf402b8-87c1-4bc8-aeb9-8cc078ca6bb8", "mug-U5yua5uKl9lT", 1, 561, "paid", "2026-12-24 05:22:11.56+00"]
      - ["f25EbyZwnGYeNwCQgHMTu", "acf402b8-87c1-4bc8-aeb9-8cc078ca6bb8", "pen-jBt8UFWobvDr", 2, 332, "paid", "2026-12-24 05:22:11.563+00"]
---
version: sql-cache/v3
scope: test/prisma.test.ts > (beforeAll)
file: test/prisma.test.ts
recorded: 2026-12-24T05:21:55.373Z
seed: "8ab0cf35d64a2e077ba5da404635fd3f"
clock: {start: "2026-12-24T05:21:55.373Z", zone: "UTC", answers: [324, 485]}
dialect: postgres
recordings:
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Johnson55@NLilXGYb.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: INSERT INTO "public"."users" ("id","email","password_hash","created_at") VALUES ($1,$2,$3,$4) RETURNING "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at"
    args: ["892b51be-0c49-4ac6-8d01-572509b3082e", "Johnson55@NLilXGYb.example.com", "$2b$04$0w7hIIrx.uymHbqsYDoD7.tbGWiMTvU2Ci9cY/sF0tXYHtzpxy226", "2026-12-24 05:21:55.697"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["892b51be-0c49-4ac6-8d01-572509b3082e", "Johnson55@NLilXGYb.example.com", "$2b$04$0w7hIIrx.uymHbqsYDoD7.tbGWiMTvU2Ci9cY/sF0tXYHtzpxy226", "2026-12-24 05:21:55.697+00"]
    rowsAffected: 1
---
version: sql-cache/v3
scope: test/prisma.test.ts > (loading)
file: test/prisma.test.ts
recorded: 2026-12-24T05:21:53.536Z
seed: "7b72726d82adbc16fdec987dc75ac370"
clock: {start: "2026-12-24T05:21:53.536Z", zone: "UTC"}
schema: "aa2ddfc1dbd7"
recordings: []
---
version: sql-cache/v3
scope: test/prisma.test.ts > accounts > a new user can log in
file: test/prisma.test.ts
recorded: 2026-12-24T05:21:55.886Z
seed: "bb0e1616c27a6e27e598c9839618cca2"
clock: {start: "2026-12-24T05:21:55.886Z", zone: "UTC", answers: [14, 37, 58, 79, 223, 256]}
dialect: postgres
recordings:
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Ceasar.Hartmann57@xOyQKQSY.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: INSERT INTO "public"."users" ("id","email","password_hash","created_at") VALUES ($1,$2,$3,$4) RETURNING "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at"
    args: ["fd79785d-d688-4199-ae53-e741cd5c1cf0", "Ceasar.Hartmann57@xOyQKQSY.example.com", "$2b$04$FTNd/Ct.YAZpzWn6Yhj0Z./afnV2ZpVT0QQd.4hgUMjc5FGCCCAji", "2026-12-24 05:21:55.900"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["fd79785d-d688-4199-ae53-e741cd5c1cf0", "Ceasar.Hartmann57@xOyQKQSY.example.com", "$2b$04$FTNd/Ct.YAZpzWn6Yhj0Z./afnV2ZpVT0QQd.4hgUMjc5FGCCCAji", "2026-12-24 05:21:55.9+00"]
    rowsAffected: 1
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Ceasar.Hartmann57@xOyQKQSY.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["fd79785d-d688-4199-ae53-e741cd5c1cf0", "Ceasar.Hartmann57@xOyQKQSY.example.com", "$2b$04$FTNd/Ct.YAZpzWn6Yhj0Z./afnV2ZpVT0QQd.4hgUMjc5FGCCCAji", "2026-12-24 05:21:55.9+00"]
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["daf66f17-756d-4fdc-b666-a7ddca820ffb", "fd79785d-d688-4199-ae53-e741cd5c1cf0", "2026-12-24 06:21:55.944"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["daf66f17-756d-4fdc-b666-a7ddca820ffb", "fd79785d-d688-4199-ae53-e741cd5c1cf0", "2026-12-24 06:21:55.944+00"]
    rowsAffected: 1
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["daf66f17-756d-4fdc-b666-a7ddca820ffb", "2026-12-24 05:21:55.965", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["daf66f17-756d-4fdc-b666-a7ddca820ffb", "fd79785d-d688-4199-ae53-e741cd5c1cf0", "2026-12-24 06:21:55.944+00"]
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE "public"."orders"."user_id" = $1 ORDER BY "public"."orders"."sku" ASC OFFSET $2
    args: ["fd79785d-d688-4199-ae53-e741cd5c1cf0", "0"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
---
version: sql-cache/v3
scope: test/prisma.test.ts > accounts > a session lasts an hour, to the millisecond
file: test/prisma.test.ts
recorded: 2026-12-24T05:21:56.936Z
seed: "606137662b1842bfa2e3f51c861c93a0"
clock: {start: "2026-12-24T05:21:56.936Z", zone: "UTC", answers: [56, 100, 113, 139]}
dialect: postgres
recordings:
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Johnson55@NLilXGYb.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["892b51be-0c49-4ac6-8d01-572509b3082e", "Johnson55@NLilXGYb.example.com", "$2b$04$0w7hIIrx.uymHbqsYDoD7.tbGWiMTvU2Ci9cY/sF0tXYHtzpxy226", "2026-12-24 05:21:55.697+00"]
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["85b5a61c-e429-4c15-8cb2-f911d6c7ba7a", "892b51be-0c49-4ac6-8d01-572509b3082e", "2026-12-24 06:21:56.936"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["85b5a61c-e429-4c15-8cb2-f911d6c7ba7a", "892b51be-0c49-4ac6-8d01-572509b3082e", "2026-12-24 06:21:56.936+00"]
    rowsAffected: 1
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["85b5a61c-e429-4c15-8cb2-f911d6c7ba7a", "2026-12-24 06:21:56.935", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["85b5a61c-e429-4c15-8cb2-f911d6c7ba7a", "892b51be-0c49-4ac6-8d01-572509b3082e", "2026-12-24 06:21:56.936+00"]
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["85b5a61c-e429-4c15-8cb2-f911d6c7ba7a", "2026-12-24 06:21:56.936", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
---
version: sql-cache/v3
scope: test/prisma.test.ts > accounts > a wrong password is refused
file: test/prisma.test.ts
recorded: 2026-12-24T05:21:56.789Z
seed: "412117e56a1ecd19b5f00fbb2345dbd9"
clock: {start: "2026-12-24T05:21:56.790Z", zone: "UTC", answers: [41, 108, 129]}
dialect: postgres
recordings:
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Johnson55@NLilXGYb.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["892b51be-0c49-4ac6-8d01-572509b3082e", "Johnson55@NLilXGYb.example.com", "$2b$04$0w7hIIrx.uymHbqsYDoD7.tbGWiMTvU2Ci9cY/sF0tXYHtzpxy226", "2026-12-24 05:21:55.697+00"]
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Johnson55@NLilXGYb.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["892b51be-0c49-4ac6-8d01-572509b3082e", "Johnson55@NLilXGYb.example.com", "$2b$04$0w7hIIrx.uymHbqsYDoD7.tbGWiMTvU2Ci9cY/sF0tXYHtzpxy226", "2026-12-24 05:21:55.697+00"]
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["f4479771-3613-451a-8c0a-6019181868a1", "892b51be-0c49-4ac6-8d01-572509b3082e", "2026-12-24 06:21:56.898"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["f4479771-3613-451a-8c0a-6019181868a1", "892b51be-0c49-4ac6-8d01-572509b3082e", "2026-12-24 06:21:56.898+00"]
    rowsAffected: 1
---
version: sql-cache/v3
scope: test/prisma.test.ts > accounts > an address is taken only once
file: test/prisma.test.ts
recorded: 2026-12-24T05:21:56.742Z
seed: "785804e971fc5f1c3f83d9d1909ac494"
clock: {start: "2026-12-24T05:21:56.742Z", zone: "UTC", answers: [45]}
dialect: postgres
recordings:
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Johnson55@NLilXGYb.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["892b51be-0c49-4ac6-8d01-572509b3082e", "Johnson55@NLilXGYb.example.com", "$2b$04$0w7hIIrx.uymHbqsYDoD7.tbGWiMTvU2Ci9cY/sF0tXYHtzpxy226", "2026-12-24 05:21:55.697+00"]
---
version: sql-cache/v3
scope: test/prisma.test.ts > accounts > users who sign up together get their own sessions
file: test/prisma.test.ts
recorded: 2026-12-24T05:21:56.159Z
seed: "a164c0a14c67f13ae6dca9e4e63a0e2d"
clock: {start: "2026-12-24T05:21:56.159Z", zone: "UTC", answers: [46, 124, 177, 177, 178, 237, 264, 308, 354, 356, 391, 445, 549, 550, 551]}
dialect: postgres
recordings:
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Denise_Feest@QeEdTxkI.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Cindy.Wiegand@KAlsZaHK.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    concurrent: 1
    after: 0
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Hollie_Goyette@vIxieoeF.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    concurrent: 2
    after: 0
  - sql: INSERT INTO "public"."users" ("id","email","password_hash","created_at") VALUES ($1,$2,$3,$4) RETURNING "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at"
    args: ["e2c5ae2d-ba91-4a02-ab49-d7b977f34366", "Denise_Feest@QeEdTxkI.example.com", "$2b$04$K6ZDKT062DKtetRDPcqI/eQPVaSMUBUN8cwZf1zFsC93VjNjrKcpW", "2026-12-24 05:21:56.205"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["e2c5ae2d-ba91-4a02-ab49-d7b977f34366", "Denise_Feest@QeEdTxkI.example.com", "$2b$04$K6ZDKT062DKtetRDPcqI/eQPVaSMUBUN8cwZf1zFsC93VjNjrKcpW", "2026-12-24 05:21:56.205+00"]
    rowsAffected: 1
    concurrent: 3
    after: 0
  - sql: INSERT INTO "public"."users" ("id","email","password_hash","created_at") VALUES ($1,$2,$3,$4) RETURNING "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at"
    args: ["6a44f926-37d0-4ce8-a106-92e80451ffa1", "Cindy.Wiegand@KAlsZaHK.example.com", "$2b$04$W7ff8NrEdrhLq6RGWTPuHOoZ5Zntk/t6USawwWJ4Sh0K286d2pQ5e", "2026-12-24 05:21:56.283"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["6a44f926-37d0-4ce8-a106-92e80451ffa1", "Cindy.Wiegand@KAlsZaHK.example.com", "$2b$04$W7ff8NrEdrhLq6RGWTPuHOoZ5Zntk/t6USawwWJ4Sh0K286d2pQ5e", "2026-12-24 05:21:56.283+00"]
    rowsAffected: 1
    concurrent: 4
    after: 1
  - sql: INSERT INTO "public"."users" ("id","email","password_hash","created_at") VALUES ($1,$2,$3,$4) RETURNING "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at"
    args: ["7988ee24-0da4-41cb-b31f-0ddbf39dbbe6", "Hollie_Goyette@vIxieoeF.example.com", "$2b$04$USEPwDvsZ8EsVaBlfyeDW.RcEPVnW.LzO0g.M540pYXjTVX1we8DS", "2026-12-24 05:21:56.337"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["7988ee24-0da4-41cb-b31f-0ddbf39dbbe6", "Hollie_Goyette@vIxieoeF.example.com", "$2b$04$USEPwDvsZ8EsVaBlfyeDW.RcEPVnW.LzO0g.M540pYXjTVX1we8DS", "2026-12-24 05:21:56.337+00"]
    rowsAffected: 1
    concurrent: 6
    after: 4
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Denise_Feest@QeEdTxkI.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["e2c5ae2d-ba91-4a02-ab49-d7b977f34366", "Denise_Feest@QeEdTxkI.example.com", "$2b$04$K6ZDKT062DKtetRDPcqI/eQPVaSMUBUN8cwZf1zFsC93VjNjrKcpW", "2026-12-24 05:21:56.205+00"]
    concurrent: 5
    after: 4
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Cindy.Wiegand@KAlsZaHK.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["6a44f926-37d0-4ce8-a106-92e80451ffa1", "Cindy.Wiegand@KAlsZaHK.example.com", "$2b$04$W7ff8NrEdrhLq6RGWTPuHOoZ5Zntk/t6USawwWJ4Sh0K286d2pQ5e", "2026-12-24 05:21:56.283+00"]
    concurrent: 7
    after: 6
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["0edf8116-c560-4483-b39a-695518687008", "e2c5ae2d-ba91-4a02-ab49-d7b977f34366", "2026-12-24 06:21:56.423"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["0edf8116-c560-4483-b39a-695518687008", "e2c5ae2d-ba91-4a02-ab49-d7b977f34366", "2026-12-24 06:21:56.423+00"]
    rowsAffected: 1
    concurrent: 9
    after: 6
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["71b1e707-64a9-4147-9903-0875eb0cd41f", "6a44f926-37d0-4ce8-a106-92e80451ffa1", "2026-12-24 06:21:56.467"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["71b1e707-64a9-4147-9903-0875eb0cd41f", "6a44f926-37d0-4ce8-a106-92e80451ffa1", "2026-12-24 06:21:56.467+00"]
    rowsAffected: 1
    concurrent: 8
    after: 7
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Hollie_Goyette@vIxieoeF.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["7988ee24-0da4-41cb-b31f-0ddbf39dbbe6", "Hollie_Goyette@vIxieoeF.example.com", "$2b$04$USEPwDvsZ8EsVaBlfyeDW.RcEPVnW.LzO0g.M540pYXjTVX1we8DS", "2026-12-24 05:21:56.337+00"]
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["074503ea-2430-4d1b-87a8-e2883de0fbbe", "7988ee24-0da4-41cb-b31f-0ddbf39dbbe6", "2026-12-24 06:21:56.550"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["074503ea-2430-4d1b-87a8-e2883de0fbbe", "7988ee24-0da4-41cb-b31f-0ddbf39dbbe6", "2026-12-24 06:21:56.55+00"]
    rowsAffected: 1
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["0edf8116-c560-4483-b39a-695518687008", "2026-12-24 05:21:56.604", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["0edf8116-c560-4483-b39a-695518687008", "e2c5ae2d-ba91-4a02-ab49-d7b977f34366", "2026-12-24 06:21:56.423+00"]
    concurrent: 10
    after: 9
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["71b1e707-64a9-4147-9903-0875eb0cd41f", "2026-12-24 05:21:56.604", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["71b1e707-64a9-4147-9903-0875eb0cd41f", "6a44f926-37d0-4ce8-a106-92e80451ffa1", "2026-12-24 06:21:56.467+00"]
    concurrent: 11
    after: 9
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["074503ea-2430-4d1b-87a8-e2883de0fbbe", "2026-12-24 05:21:56.604", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["074503ea-2430-4d1b-87a8-e2883de0fbbe", "7988ee24-0da4-41cb-b31f-0ddbf39dbbe6", "2026-12-24 06:21:56.55+00"]
    concurrent: 12
    after: 9
---
version: sql-cache/v3
scope: test/prisma.test.ts > orders > a refund pays the total back and restocks
file: test/prisma.test.ts
recorded: 2026-12-24T05:21:58.105Z
seed: "9238decb54e95358b08340ab47d043b0"
clock: {start: "2026-12-24T05:21:58.105Z", zone: "UTC", answers: [7, 14, 21, 28, 39, 42, 48, 50, 52, 54, 57, 60, 63, 65, 70, 71, 74, 78, 79, 81, 86, 92, 100, 102, 107, 116, 119, 124, 132, 139, 142, 156, 158, 167]}
dialect: postgres
recordings:
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Creola.Daniel51@PZzCLkMV.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: INSERT INTO "public"."users" ("id","email","password_hash","created_at") VALUES ($1,$2,$3,$4) RETURNING "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at"
    args: ["e792ef53-e993-490a-aa1e-2a19799dde7e", "Creola.Daniel51@PZzCLkMV.example.com", "$2b$04$v/xyU/WnM4sROFSE4nt4S.Ws9IbstKoEPfLWo5Ch/xpUKgMxSSVj2", "2026-12-24 05:21:58.112"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["e792ef53-e993-490a-aa1e-2a19799dde7e", "Creola.Daniel51@PZzCLkMV.example.com", "$2b$04$v/xyU/WnM4sROFSE4nt4S.Ws9IbstKoEPfLWo5Ch/xpUKgMxSSVj2", "2026-12-24 05:21:58.112+00"]
    rowsAffected: 1
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Creola.Daniel51@PZzCLkMV.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["e792ef53-e993-490a-aa1e-2a19799dde7e", "Creola.Daniel51@PZzCLkMV.example.com", "$2b$04$v/xyU/WnM4sROFSE4nt4S.Ws9IbstKoEPfLWo5Ch/xpUKgMxSSVj2", "2026-12-24 05:21:58.112+00"]
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["03e64cf4-ccba-4e98-bd47-076b3d2fe07b", "e792ef53-e993-490a-aa1e-2a19799dde7e", "2026-12-24 06:21:58.126"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["03e64cf4-ccba-4e98-bd47-076b3d2fe07b", "e792ef53-e993-490a-aa1e-2a19799dde7e", "2026-12-24 06:21:58.126+00"]
    rowsAffected: 1
  - sql: INSERT INTO "public"."products" ("sku","price","stock") VALUES ($1,$2,$3) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: ["mug-x4Z093pKkQpC", 679, 10]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-x4Z093pKkQpC", 679, 10]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: INSERT INTO "public"."products" ("sku","price","stock") VALUES ($1,$2,$3) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: ["pen-3VhKpOtV8zZT", 192, 2]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-3VhKpOtV8zZT", 192, 2]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["03e64cf4-ccba-4e98-bd47-076b3d2fe07b", "2026-12-24 05:21:58.147", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["03e64cf4-ccba-4e98-bd47-076b3d2fe07b", "e792ef53-e993-490a-aa1e-2a19799dde7e", "2026-12-24 06:21:58.126+00"]
  - sql: BEGIN
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["pen-3VhKpOtV8zZT", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-3VhKpOtV8zZT", 192, 2]
  - sql: INSERT INTO "public"."orders" ("id","user_id","sku","quantity","total","status","created_at") VALUES ($1,$2,$3,$4,$5,$6,$7) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["UAiYfEiVOo_QPlfO8Pcn9", "e792ef53-e993-490a-aa1e-2a19799dde7e", "pen-3VhKpOtV8zZT", 1, 192, "paid", "2026-12-24 05:21:58.157"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["UAiYfEiVOo_QPlfO8Pcn9", "e792ef53-e993-490a-aa1e-2a19799dde7e", "pen-3VhKpOtV8zZT", 1, 192, "paid", "2026-12-24 05:21:58.157+00"]
    rowsAffected: 1
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [-1, "pen-3VhKpOtV8zZT"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-3VhKpOtV8zZT", 192, 1]
    rowsAffected: 1
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["pen-3VhKpOtV8zZT", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-3VhKpOtV8zZT", 192, 1]
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["UAiYfEiVOo_QPlfO8Pcn9", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["UAiYfEiVOo_QPlfO8Pcn9", "e792ef53-e993-490a-aa1e-2a19799dde7e", "pen-3VhKpOtV8zZT", 1, 192, "paid", "2026-12-24 05:21:58.157+00"]
  - sql: COMMIT
    transaction: 1
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["03e64cf4-ccba-4e98-bd47-076b3d2fe07b", "2026-12-24 05:21:58.170", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["03e64cf4-ccba-4e98-bd47-076b3d2fe07b", "e792ef53-e993-490a-aa1e-2a19799dde7e", "2026-12-24 06:21:58.126+00"]
  - sql: BEGIN
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug-x4Z093pKkQpC", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-x4Z093pKkQpC", 679, 10]
  - sql: INSERT INTO "public"."orders" ("id","user_id","sku","quantity","total","status","created_at") VALUES ($1,$2,$3,$4,$5,$6,$7) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["TJtwQUVp_zJB7lTpVdZtB", "e792ef53-e993-490a-aa1e-2a19799dde7e", "mug-x4Z093pKkQpC", 2, 1358, "paid", "2026-12-24 05:21:58.179"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["TJtwQUVp_zJB7lTpVdZtB", "e792ef53-e993-490a-aa1e-2a19799dde7e", "mug-x4Z093pKkQpC", 2, 1358, "paid", "2026-12-24 05:21:58.179+00"]
    rowsAffected: 1
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [-2, "mug-x4Z093pKkQpC"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-x4Z093pKkQpC", 679, 8]
    rowsAffected: 1
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug-x4Z093pKkQpC", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-x4Z093pKkQpC", 679, 8]
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["TJtwQUVp_zJB7lTpVdZtB", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["TJtwQUVp_zJB7lTpVdZtB", "e792ef53-e993-490a-aa1e-2a19799dde7e", "mug-x4Z093pKkQpC", 2, 1358, "paid", "2026-12-24 05:21:58.179+00"]
  - sql: COMMIT
    transaction: 1
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["03e64cf4-ccba-4e98-bd47-076b3d2fe07b", "2026-12-24 05:21:58.197", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["03e64cf4-ccba-4e98-bd47-076b3d2fe07b", "e792ef53-e993-490a-aa1e-2a19799dde7e", "2026-12-24 06:21:58.126+00"]
  - sql: BEGIN
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["TJtwQUVp_zJB7lTpVdZtB", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["TJtwQUVp_zJB7lTpVdZtB", "e792ef53-e993-490a-aa1e-2a19799dde7e", "mug-x4Z093pKkQpC", 2, 1358, "paid", "2026-12-24 05:21:58.179+00"]
  - sql: INSERT INTO "public"."refunds" ("id","order_id","amount") VALUES ($1,$2,$3) RETURNING "public"."refunds"."id", "public"."refunds"."order_id", "public"."refunds"."amount"
    args: ["lZkvqVDPwmCZfZXa0b5oi", "TJtwQUVp_zJB7lTpVdZtB", 1358]
    transaction: 1
    columns: [id, order_id, amount]
    types: [text, text, int4]
    rows:
      - ["lZkvqVDPwmCZfZXa0b5oi", "TJtwQUVp_zJB7lTpVdZtB", 1358]
    rowsAffected: 1
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [2, "mug-x4Z093pKkQpC"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-x4Z093pKkQpC", 679, 10]
    rowsAffected: 1
  - sql: UPDATE "public"."orders" SET "status" = $1 WHERE ("public"."orders"."id" = $2 AND 1=1) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["refunded", "TJtwQUVp_zJB7lTpVdZtB"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["TJtwQUVp_zJB7lTpVdZtB", "e792ef53-e993-490a-aa1e-2a19799dde7e", "mug-x4Z093pKkQpC", 2, 1358, "refunded", "2026-12-24 05:21:58.179+00"]
    rowsAffected: 1
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["TJtwQUVp_zJB7lTpVdZtB", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["TJtwQUVp_zJB7lTpVdZtB", "e792ef53-e993-490a-aa1e-2a19799dde7e", "mug-x4Z093pKkQpC", 2, 1358, "refunded", "2026-12-24 05:21:58.179+00"]
  - sql: SELECT "public"."refunds"."id", "public"."refunds"."order_id", "public"."refunds"."amount" FROM "public"."refunds" WHERE "public"."refunds"."order_id" = $1 OFFSET $2
    args: ["TJtwQUVp_zJB7lTpVdZtB", "0"]
    transaction: 1
    columns: [id, order_id, amount]
    types: [text, text, int4]
    rows:
      - ["lZkvqVDPwmCZfZXa0b5oi", "TJtwQUVp_zJB7lTpVdZtB", 1358]
  - sql: COMMIT
    transaction: 1
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["03e64cf4-ccba-4e98-bd47-076b3d2fe07b", "2026-12-24 05:21:58.247", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["03e64cf4-ccba-4e98-bd47-076b3d2fe07b", "e792ef53-e993-490a-aa1e-2a19799dde7e", "2026-12-24 06:21:58.126+00"]
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE "public"."orders"."user_id" = $1 ORDER BY "public"."orders"."sku" ASC OFFSET $2
    args: ["e792ef53-e993-490a-aa1e-2a19799dde7e", "0"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["TJtwQUVp_zJB7lTpVdZtB", "e792ef53-e993-490a-aa1e-2a19799dde7e", "mug-x4Z093pKkQpC", 2, 1358, "refunded", "2026-12-24 05:21:58.179+00"]
      - ["UAiYfEiVOo_QPlfO8Pcn9", "e792ef53-e993-490a-aa1e-2a19799dde7e", "pen-3VhKpOtV8zZT", 1, 192, "paid", "2026-12-24 05:21:58.157+00"]
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug-x4Z093pKkQpC", "1", "0"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-x4Z093pKkQpC", 679, 10]
---
version: sql-cache/v3
scope: test/prisma.test.ts > orders > an order for more than there is leaves no trace
file: test/prisma.test.ts
recorded: 2026-12-24T05:21:57.479Z
seed: "540d11bcfc5ce440764bb7902e4ede77"
clock: {start: "2026-12-24T05:21:57.479Z", zone: "UTC", answers: [32, 68, 92, 119, 150, 160, 190, 210, 223, 237, 248, 260, 265, 289, 295, 312]}
dialect: postgres
recordings:
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Norma_Leuschke48@uqKSYGov.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: INSERT INTO "public"."users" ("id","email","password_hash","created_at") VALUES ($1,$2,$3,$4) RETURNING "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at"
    args: ["62818575-d10e-4389-8c5b-041162239528", "Norma_Leuschke48@uqKSYGov.example.com", "$2b$04$LeFU3rg6W4PUtrcrHf5ryuuZWf1bAloSG1Ob0nj8T15FY5nW.fR3i", "2026-12-24 05:21:57.511"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["62818575-d10e-4389-8c5b-041162239528", "Norma_Leuschke48@uqKSYGov.example.com", "$2b$04$LeFU3rg6W4PUtrcrHf5ryuuZWf1bAloSG1Ob0nj8T15FY5nW.fR3i", "2026-12-24 05:21:57.511+00"]
    rowsAffected: 1
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Norma_Leuschke48@uqKSYGov.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["62818575-d10e-4389-8c5b-041162239528", "Norma_Leuschke48@uqKSYGov.example.com", "$2b$04$LeFU3rg6W4PUtrcrHf5ryuuZWf1bAloSG1Ob0nj8T15FY5nW.fR3i", "2026-12-24 05:21:57.511+00"]
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["15a65ea5-4288-4738-a275-4fb93fb0090c", "62818575-d10e-4389-8c5b-041162239528", "2026-12-24 06:21:57.571"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["15a65ea5-4288-4738-a275-4fb93fb0090c", "62818575-d10e-4389-8c5b-041162239528", "2026-12-24 06:21:57.571+00"]
    rowsAffected: 1
  - sql: INSERT INTO "public"."products" ("sku","price","stock") VALUES ($1,$2,$3) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: ["mug-tju8GJAgKjws", 679, 10]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-tju8GJAgKjws", 679, 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: INSERT INTO "public"."products" ("sku","price","stock") VALUES ($1,$2,$3) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: ["pen-Yu3BlegSx02F", 192, 2]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-Yu3BlegSx02F", 192, 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["15a65ea5-4288-4738-a275-4fb93fb0090c", "2026-12-24 05:21:57.639", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["15a65ea5-4288-4738-a275-4fb93fb0090c", "62818575-d10e-4389-8c5b-041162239528", "2026-12-24 06:21:57.571+00"]
  - sql: BEGIN
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["pen-Yu3BlegSx02F", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-Yu3BlegSx02F", 192, 2]
  - sql: INSERT INTO "public"."orders" ("id","user_id","sku","quantity","total","status","created_at") VALUES ($1,$2,$3,$4,$5,$6,$7) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["4TWgFezT1V-rnx5ksUc87", "62818575-d10e-4389-8c5b-041162239528", "pen-Yu3BlegSx02F", 3, 576, "paid", "2026-12-24 05:21:57.702"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["4TWgFezT1V-rnx5ksUc87", "62818575-d10e-4389-8c5b-041162239528", "pen-Yu3BlegSx02F", 3, 576, "paid", "2026-12-24 05:21:57.702+00"]
    rowsAffected: 1
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [-3, "pen-Yu3BlegSx02F"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-Yu3BlegSx02F", 192, -1]
    rowsAffected: 1
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["pen-Yu3BlegSx02F", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-Yu3BlegSx02F", 192, -1]
  - sql: ROLLBACK
    transaction: 1
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["15a65ea5-4288-4738-a275-4fb93fb0090c", "2026-12-24 05:21:57.744", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["15a65ea5-4288-4738-a275-4fb93fb0090c", "62818575-d10e-4389-8c5b-041162239528", "2026-12-24 06:21:57.571+00"]
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE "public"."orders"."user_id" = $1 ORDER BY "public"."orders"."sku" ASC OFFSET $2
    args: ["62818575-d10e-4389-8c5b-041162239528", "0"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["pen-Yu3BlegSx02F", "1", "0"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-Yu3BlegSx02F", 192, 2]
---
version: sql-cache/v3
scope: test/prisma.test.ts > orders > an order is priced, dated and taken from stock
file: test/prisma.test.ts
recorded: 2026-12-24T05:21:57.078Z
seed: "c2e5b49b218973069bd1a4cc3138d94f"
clock: {start: "2026-12-24T05:21:57.078Z", zone: "UTC", answers: [31, 52, 78, 97, 136, 137, 161, 171, 193, 220, 250, 265, 291, 301, 361, 366, 399]}
dialect: postgres
recordings:
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Reagan_Weissnat@XiwBXyqL.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: INSERT INTO "public"."users" ("id","email","password_hash","created_at") VALUES ($1,$2,$3,$4) RETURNING "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at"
    args: ["448de0a1-2535-4f68-8805-8116a618e163", "Reagan_Weissnat@XiwBXyqL.example.com", "$2b$04$YFj5dzQ4f5DxRAidVpj7beGIL5asdJPAU.6h.KZ02P9MiDoUGT326", "2026-12-24 05:21:57.109"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["448de0a1-2535-4f68-8805-8116a618e163", "Reagan_Weissnat@XiwBXyqL.example.com", "$2b$04$YFj5dzQ4f5DxRAidVpj7beGIL5asdJPAU.6h.KZ02P9MiDoUGT326", "2026-12-24 05:21:57.109+00"]
    rowsAffected: 1
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Reagan_Weissnat@XiwBXyqL.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["448de0a1-2535-4f68-8805-8116a618e163", "Reagan_Weissnat@XiwBXyqL.example.com", "$2b$04$YFj5dzQ4f5DxRAidVpj7beGIL5asdJPAU.6h.KZ02P9MiDoUGT326", "2026-12-24 05:21:57.109+00"]
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["9f5045f2-a01f-4ba7-97f2-2cb91f443ab0", "448de0a1-2535-4f68-8805-8116a618e163", "2026-12-24 06:21:57.156"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["9f5045f2-a01f-4ba7-97f2-2cb91f443ab0", "448de0a1-2535-4f68-8805-8116a618e163", "2026-12-24 06:21:57.156+00"]
    rowsAffected: 1
  - sql: INSERT INTO "public"."products" ("sku","price","stock") VALUES ($1,$2,$3) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: ["mug-IZbrlWL8CH0g", 679, 10]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-IZbrlWL8CH0g", 679, 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: INSERT INTO "public"."products" ("sku","price","stock") VALUES ($1,$2,$3) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: ["pen-vUgdyDuT52pI", 192, 2]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-vUgdyDuT52pI", 192, 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["9f5045f2-a01f-4ba7-97f2-2cb91f443ab0", "2026-12-24 05:21:57.215", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["9f5045f2-a01f-4ba7-97f2-2cb91f443ab0", "448de0a1-2535-4f68-8805-8116a618e163", "2026-12-24 06:21:57.156+00"]
  - sql: BEGIN
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug-IZbrlWL8CH0g", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-IZbrlWL8CH0g", 679, 10]
  - sql: INSERT INTO "public"."orders" ("id","user_id","sku","quantity","total","status","created_at") VALUES ($1,$2,$3,$4,$5,$6,$7) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["Wj2EG-TmMuhZNe5kunh62", "448de0a1-2535-4f68-8805-8116a618e163", "mug-IZbrlWL8CH0g", 3, 2037, "paid", "2026-12-24 05:21:57.271"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["Wj2EG-TmMuhZNe5kunh62", "448de0a1-2535-4f68-8805-8116a618e163", "mug-IZbrlWL8CH0g", 3, 2037, "paid", "2026-12-24 05:21:57.271+00"]
    rowsAffected: 1
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [-3, "mug-IZbrlWL8CH0g"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-IZbrlWL8CH0g", 679, 7]
    rowsAffected: 1
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug-IZbrlWL8CH0g", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-IZbrlWL8CH0g", 679, 7]
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Wj2EG-TmMuhZNe5kunh62", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["Wj2EG-TmMuhZNe5kunh62", "448de0a1-2535-4f68-8805-8116a618e163", "mug-IZbrlWL8CH0g", 3, 2037, "paid", "2026-12-24 05:21:57.271+00"]
  - sql: COMMIT
    transaction: 1
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["9f5045f2-a01f-4ba7-97f2-2cb91f443ab0", "2026-12-24 05:21:57.379", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["9f5045f2-a01f-4ba7-97f2-2cb91f443ab0", "448de0a1-2535-4f68-8805-8116a618e163", "2026-12-24 06:21:57.156+00"]
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE "public"."orders"."user_id" = $1 ORDER BY "public"."orders"."sku" ASC OFFSET $2
    args: ["448de0a1-2535-4f68-8805-8116a618e163", "0"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["Wj2EG-TmMuhZNe5kunh62", "448de0a1-2535-4f68-8805-8116a618e163", "mug-IZbrlWL8CH0g", 3, 2037, "paid", "2026-12-24 05:21:57.271+00"]
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug-IZbrlWL8CH0g", "1", "0"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-IZbrlWL8CH0g", 679, 7]
---
version: sql-cache/v3
scope: test/prisma.test.ts > orders > an order is refunded once, and only to its owner
file: test/prisma.test.ts
recorded: 2026-12-24T05:21:58.274Z
seed: "652df77d787e50019d15b5228e56492e"
clock: {start: "2026-12-24T05:21:58.275Z", zone: "UTC", answers: [4, 13, 20, 35, 47, 51, 68, 70, 80, 85, 89, 92, 104, 112, 131, 140, 156, 172, 192, 193, 198, 204, 222, 233, 240, 248, 256, 264, 268, 276, 279, 292, 300, 322, 330]}
dialect: postgres
recordings:
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Mabelle.Adams13@FaGbGYWR.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: INSERT INTO "public"."users" ("id","email","password_hash","created_at") VALUES ($1,$2,$3,$4) RETURNING "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at"
    args: ["a6d4c35d-7703-4754-be3a-8eb783701213", "Mabelle.Adams13@FaGbGYWR.example.com", "$2b$04$wj2zVlSyZsYvXQyKIfraguNP1ZhAFI8c4f4YVHlSQEpBqdmcQoCs2", "2026-12-24 05:21:58.279"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["a6d4c35d-7703-4754-be3a-8eb783701213", "Mabelle.Adams13@FaGbGYWR.example.com", "$2b$04$wj2zVlSyZsYvXQyKIfraguNP1ZhAFI8c4f4YVHlSQEpBqdmcQoCs2", "2026-12-24 05:21:58.279+00"]
    rowsAffected: 1
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Mabelle.Adams13@FaGbGYWR.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["a6d4c35d-7703-4754-be3a-8eb783701213", "Mabelle.Adams13@FaGbGYWR.example.com", "$2b$04$wj2zVlSyZsYvXQyKIfraguNP1ZhAFI8c4f4YVHlSQEpBqdmcQoCs2", "2026-12-24 05:21:58.279+00"]
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["d5f2faaa-9ca0-4c90-96a8-9b7ba9537cbd", "a6d4c35d-7703-4754-be3a-8eb783701213", "2026-12-24 06:21:58.295"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["d5f2faaa-9ca0-4c90-96a8-9b7ba9537cbd", "a6d4c35d-7703-4754-be3a-8eb783701213", "2026-12-24 06:21:58.295+00"]
    rowsAffected: 1
  - sql: INSERT INTO "public"."products" ("sku","price","stock") VALUES ($1,$2,$3) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: ["mug-yxwv2S1mD9tv", 679, 10]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-yxwv2S1mD9tv", 679, 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: INSERT INTO "public"."products" ("sku","price","stock") VALUES ($1,$2,$3) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: ["pen-01wmBi2xLuag", 192, 2]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-01wmBi2xLuag", 192, 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["d5f2faaa-9ca0-4c90-96a8-9b7ba9537cbd", "2026-12-24 05:21:58.326", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["d5f2faaa-9ca0-4c90-96a8-9b7ba9537cbd", "a6d4c35d-7703-4754-be3a-8eb783701213", "2026-12-24 06:21:58.295+00"]
  - sql: BEGIN
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug-yxwv2S1mD9tv", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-yxwv2S1mD9tv", 679, 10]
  - sql: INSERT INTO "public"."orders" ("id","user_id","sku","quantity","total","status","created_at") VALUES ($1,$2,$3,$4,$5,$6,$7) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["LOIMUAJt9SD3JT2ijqKUG", "a6d4c35d-7703-4754-be3a-8eb783701213", "mug-yxwv2S1mD9tv", 1, 679, "paid", "2026-12-24 05:21:58.355"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["LOIMUAJt9SD3JT2ijqKUG", "a6d4c35d-7703-4754-be3a-8eb783701213", "mug-yxwv2S1mD9tv", 1, 679, "paid", "2026-12-24 05:21:58.355+00"]
    rowsAffected: 1
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [-1, "mug-yxwv2S1mD9tv"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-yxwv2S1mD9tv", 679, 9]
    rowsAffected: 1
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug-yxwv2S1mD9tv", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-yxwv2S1mD9tv", 679, 9]
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["LOIMUAJt9SD3JT2ijqKUG", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["LOIMUAJt9SD3JT2ijqKUG", "a6d4c35d-7703-4754-be3a-8eb783701213", "mug-yxwv2S1mD9tv", 1, 679, "paid", "2026-12-24 05:21:58.355+00"]
  - sql: COMMIT
    transaction: 1
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Myra.Dach67@pHJbStif.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: INSERT INTO "public"."users" ("id","email","password_hash","created_at") VALUES ($1,$2,$3,$4) RETURNING "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at"
    args: ["452b1a1d-e523-4aec-9581-abfbdb1e93db", "Myra.Dach67@pHJbStif.example.com", "$2b$04$VevogxnXAoS4kUslrjEaKeSh4v14plsQMefsyqnSPaRfu6E0GXU76", "2026-12-24 05:21:58.406"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["452b1a1d-e523-4aec-9581-abfbdb1e93db", "Myra.Dach67@pHJbStif.example.com", "$2b$04$VevogxnXAoS4kUslrjEaKeSh4v14plsQMefsyqnSPaRfu6E0GXU76", "2026-12-24 05:21:58.406+00"]
    rowsAffected: 1
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Myra.Dach67@pHJbStif.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["452b1a1d-e523-4aec-9581-abfbdb1e93db", "Myra.Dach67@pHJbStif.example.com", "$2b$04$VevogxnXAoS4kUslrjEaKeSh4v14plsQMefsyqnSPaRfu6E0GXU76", "2026-12-24 05:21:58.406+00"]
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["0908bee6-1219-4304-875d-12238ce41e02", "452b1a1d-e523-4aec-9581-abfbdb1e93db", "2026-12-24 06:21:58.431"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["0908bee6-1219-4304-875d-12238ce41e02", "452b1a1d-e523-4aec-9581-abfbdb1e93db", "2026-12-24 06:21:58.431+00"]
    rowsAffected: 1
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["0908bee6-1219-4304-875d-12238ce41e02", "2026-12-24 05:21:58.447", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["0908bee6-1219-4304-875d-12238ce41e02", "452b1a1d-e523-4aec-9581-abfbdb1e93db", "2026-12-24 06:21:58.431+00"]
  - sql: BEGIN
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["LOIMUAJt9SD3JT2ijqKUG", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["LOIMUAJt9SD3JT2ijqKUG", "a6d4c35d-7703-4754-be3a-8eb783701213", "mug-yxwv2S1mD9tv", 1, 679, "paid", "2026-12-24 05:21:58.355+00"]
  - sql: ROLLBACK
    transaction: 1
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["d5f2faaa-9ca0-4c90-96a8-9b7ba9537cbd", "2026-12-24 05:21:58.479", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["d5f2faaa-9ca0-4c90-96a8-9b7ba9537cbd", "a6d4c35d-7703-4754-be3a-8eb783701213", "2026-12-24 06:21:58.295+00"]
  - sql: BEGIN
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["LOIMUAJt9SD3JT2ijqKUG", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["LOIMUAJt9SD3JT2ijqKUG", "a6d4c35d-7703-4754-be3a-8eb783701213", "mug-yxwv2S1mD9tv", 1, 679, "paid", "2026-12-24 05:21:58.355+00"]
  - sql: INSERT INTO "public"."refunds" ("id","order_id","amount") VALUES ($1,$2,$3) RETURNING "public"."refunds"."id", "public"."refunds"."order_id", "public"."refunds"."amount"
    args: ["j_qMIVSRAVu5dxdMn4keO", "LOIMUAJt9SD3JT2ijqKUG", 679]
    transaction: 1
    columns: [id, order_id, amount]
    types: [text, text, int4]
    rows:
      - ["j_qMIVSRAVu5dxdMn4keO", "LOIMUAJt9SD3JT2ijqKUG", 679]
    rowsAffected: 1
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [1, "mug-yxwv2S1mD9tv"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-yxwv2S1mD9tv", 679, 10]
    rowsAffected: 1
  - sql: UPDATE "public"."orders" SET "status" = $1 WHERE ("public"."orders"."id" = $2 AND 1=1) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["refunded", "LOIMUAJt9SD3JT2ijqKUG"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["LOIMUAJt9SD3JT2ijqKUG", "a6d4c35d-7703-4754-be3a-8eb783701213", "mug-yxwv2S1mD9tv", 1, 679, "refunded", "2026-12-24 05:21:58.355+00"]
    rowsAffected: 1
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["LOIMUAJt9SD3JT2ijqKUG", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["LOIMUAJt9SD3JT2ijqKUG", "a6d4c35d-7703-4754-be3a-8eb783701213", "mug-yxwv2S1mD9tv", 1, 679, "refunded", "2026-12-24 05:21:58.355+00"]
  - sql: SELECT "public"."refunds"."id", "public"."refunds"."order_id", "public"."refunds"."amount" FROM "public"."refunds" WHERE "public"."refunds"."order_id" = $1 OFFSET $2
    args: ["LOIMUAJt9SD3JT2ijqKUG", "0"]
    transaction: 1
    columns: [id, order_id, amount]
    types: [text, text, int4]
    rows:
      - ["j_qMIVSRAVu5dxdMn4keO", "LOIMUAJt9SD3JT2ijqKUG", 679]
  - sql: COMMIT
    transaction: 1
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["d5f2faaa-9ca0-4c90-96a8-9b7ba9537cbd", "2026-12-24 05:21:58.554", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["d5f2faaa-9ca0-4c90-96a8-9b7ba9537cbd", "a6d4c35d-7703-4754-be3a-8eb783701213", "2026-12-24 06:21:58.295+00"]
  - sql: BEGIN
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["LOIMUAJt9SD3JT2ijqKUG", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["LOIMUAJt9SD3JT2ijqKUG", "a6d4c35d-7703-4754-be3a-8eb783701213", "mug-yxwv2S1mD9tv", 1, 679, "refunded", "2026-12-24 05:21:58.355+00"]
  - sql: ROLLBACK
    transaction: 1
---
version: sql-cache/v3
scope: test/prisma.test.ts > orders > orders that arrive together are all kept
file: test/prisma.test.ts
recorded: 2026-12-24T05:21:57.795Z
seed: "6bc01bd4dff9fe4ea911cadc2a799da4"
clock: {start: "2026-12-24T05:21:57.795Z", zone: "UTC", answers: [74, 125, 194, 222, 240, 244, 254, 258, 259, 263, 266, 267, 277, 278, 279, 279, 288, 289, 292, 293, 296, 296, 301, 304]}
dialect: postgres
recordings:
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Marlene42@VqwGouQO.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: INSERT INTO "public"."users" ("id","email","password_hash","created_at") VALUES ($1,$2,$3,$4) RETURNING "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at"
    args: ["30421a75-d0f8-469e-b7a8-c032a5c6ba99", "Marlene42@VqwGouQO.example.com", "$2b$04$I1mIzxAH7pfzJLA/xf6F2e7DGgydIPOPozBk3KIf5FiiTNorY9Ada", "2026-12-24 05:21:57.869"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["30421a75-d0f8-469e-b7a8-c032a5c6ba99", "Marlene42@VqwGouQO.example.com", "$2b$04$I1mIzxAH7pfzJLA/xf6F2e7DGgydIPOPozBk3KIf5FiiTNorY9Ada", "2026-12-24 05:21:57.869+00"]
    rowsAffected: 1
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Marlene42@VqwGouQO.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["30421a75-d0f8-469e-b7a8-c032a5c6ba99", "Marlene42@VqwGouQO.example.com", "$2b$04$I1mIzxAH7pfzJLA/xf6F2e7DGgydIPOPozBk3KIf5FiiTNorY9Ada", "2026-12-24 05:21:57.869+00"]
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["4d79a3b5-cf40-4fb6-82cf-8804b5f4a923", "30421a75-d0f8-469e-b7a8-c032a5c6ba99", "2026-12-24 06:21:57.989"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["4d79a3b5-cf40-4fb6-82cf-8804b5f4a923", "30421a75-d0f8-469e-b7a8-c032a5c6ba99", "2026-12-24 06:21:57.989+00"]
    rowsAffected: 1
  - sql: INSERT INTO "public"."products" ("sku","price","stock") VALUES ($1,$2,$3) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: ["mug-eLArK6hdKUWL", 679, 10]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-eLArK6hdKUWL", 679, 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: INSERT INTO "public"."products" ("sku","price","stock") VALUES ($1,$2,$3) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: ["pen-6C189uLkoyc2", 192, 2]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-6C189uLkoyc2", 192, 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["4d79a3b5-cf40-4fb6-82cf-8804b5f4a923", "2026-12-24 05:21:58.039", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["4d79a3b5-cf40-4fb6-82cf-8804b5f4a923", "30421a75-d0f8-469e-b7a8-c032a5c6ba99", "2026-12-24 06:21:57.989+00"]
    concurrent: 3
    after: 2
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["4d79a3b5-cf40-4fb6-82cf-8804b5f4a923", "2026-12-24 05:21:58.039", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["4d79a3b5-cf40-4fb6-82cf-8804b5f4a923", "30421a75-d0f8-469e-b7a8-c032a5c6ba99", "2026-12-24 06:21:57.989+00"]
    concurrent: 4
    after: 2
  - sql: BEGIN
    concurrent: 5
    after: 3
  - sql: BEGIN
    concurrent: 6
    after: 4
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug-eLArK6hdKUWL", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-eLArK6hdKUWL", 679, 10]
    concurrent: 7
    after: 5
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["pen-6C189uLkoyc2", "1", "0"]
    transaction: 2
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-6C189uLkoyc2", 192, 2]
    concurrent: 8
    after: 6
  - sql: INSERT INTO "public"."orders" ("id","user_id","sku","quantity","total","status","created_at") VALUES ($1,$2,$3,$4,$5,$6,$7) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["4xSZb2MRuAsrMBuF8o9sj", "30421a75-d0f8-469e-b7a8-c032a5c6ba99", "mug-eLArK6hdKUWL", 1, 679, "paid", "2026-12-24 05:21:58.061"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["4xSZb2MRuAsrMBuF8o9sj", "30421a75-d0f8-469e-b7a8-c032a5c6ba99", "mug-eLArK6hdKUWL", 1, 679, "paid", "2026-12-24 05:21:58.061+00"]
    rowsAffected: 1
    concurrent: 9
    after: 7
  - sql: INSERT INTO "public"."orders" ("id","user_id","sku","quantity","total","status","created_at") VALUES ($1,$2,$3,$4,$5,$6,$7) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["qqdqvICkc1sbxSv6hGNXe", "30421a75-d0f8-469e-b7a8-c032a5c6ba99", "pen-6C189uLkoyc2", 2, 384, "paid", "2026-12-24 05:21:58.062"]
    transaction: 2
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["qqdqvICkc1sbxSv6hGNXe", "30421a75-d0f8-469e-b7a8-c032a5c6ba99", "pen-6C189uLkoyc2", 2, 384, "paid", "2026-12-24 05:21:58.062+00"]
    rowsAffected: 1
    concurrent: 10
    after: 8
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [-1, "mug-eLArK6hdKUWL"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-eLArK6hdKUWL", 679, 9]
    rowsAffected: 1
    concurrent: 11
    after: 9
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [-2, "pen-6C189uLkoyc2"]
    transaction: 2
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-6C189uLkoyc2", 192, 0]
    rowsAffected: 1
    concurrent: 12
    after: 10
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug-eLArK6hdKUWL", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-eLArK6hdKUWL", 679, 9]
    concurrent: 13
    after: 11
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["pen-6C189uLkoyc2", "1", "0"]
    transaction: 2
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-6C189uLkoyc2", 192, 0]
    concurrent: 14
    after: 12
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["4xSZb2MRuAsrMBuF8o9sj", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["4xSZb2MRuAsrMBuF8o9sj", "30421a75-d0f8-469e-b7a8-c032a5c6ba99", "mug-eLArK6hdKUWL", 1, 679, "paid", "2026-12-24 05:21:58.061+00"]
    concurrent: 16
    after: 13
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["qqdqvICkc1sbxSv6hGNXe", "1", "0"]
    transaction: 2
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["qqdqvICkc1sbxSv6hGNXe", "30421a75-d0f8-469e-b7a8-c032a5c6ba99", "pen-6C189uLkoyc2", 2, 384, "paid", "2026-12-24 05:21:58.062+00"]
    concurrent: 15
    after: 14
  - sql: COMMIT
    transaction: 2
    concurrent: 17
    after: 15
  - sql: COMMIT
    transaction: 1
    concurrent: 18
    after: 16
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["4d79a3b5-cf40-4fb6-82cf-8804b5f4a923", "2026-12-24 05:21:58.091", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["4d79a3b5-cf40-4fb6-82cf-8804b5f4a923", "30421a75-d0f8-469e-b7a8-c032a5c6ba99", "2026-12-24 06:21:57.989+00"]
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE "public"."orders"."user_id" = $1 ORDER BY "public"."orders"."sku" ASC OFFSET $2
    args: ["30421a75-d0f8-469e-b7a8-c032a5c6ba99", "0"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["4xSZb2MRuAsrMBuF8o9sj", "30421a75-d0f8-469e-b7a8-c032a5c6ba99", "mug-eLArK6hdKUWL", 1, 679, "paid", "2026-12-24 05:21:58.061+00"]
      - ["qqdqvICkc1sbxSv6hGNXe", "30421a75-d0f8-469e-b7a8-c032a5c6ba99", "pen-6C189uLkoyc2", 2, 384, "paid", "2026-12-24 05:21:58.062+00"]
