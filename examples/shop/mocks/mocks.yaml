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
recorded: 2026-12-24T06:38:21.068Z
seed: "5d53767047d1fe2dd2682890e52d2ab1"
clock: {start: "2026-12-24T06:38:21.069Z", zone: "UTC", answers: [70, 100]}
dialect: postgres
recordings:
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Marlene_McLaughlin@WxIySbWZ.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["422da82a-fc77-4565-80ee-cc36f5ad9546", "Marlene_McLaughlin@WxIySbWZ.example.com", "$2b$04$AvIeoQ4uUPL5rWdGNM9uR.SUFs9Ih4M7IjFNBs0bLAL8sI7eqMvGy", "2026-12-24T06:38:21.139Z"]
    rowsAffected: 1
---
version: sql-cache/v3
scope: test/drizzle.test.ts > (loading)
file: test/drizzle.test.ts
recorded: 2026-12-24T06:38:20.498Z
seed: "8bc1ed9b80db884ae3f2b214aa700af2"
clock: {start: "2026-12-24T06:38:20.498Z", zone: "UTC"}
schema: "aa2ddfc1dbd7"
recordings: []
---
version: sql-cache/v3
scope: test/drizzle.test.ts > accounts > a new user can log in
file: test/drizzle.test.ts
recorded: 2026-12-24T06:38:21.182Z
seed: "8ddeeae9073c93bca8482382c0609a85"
clock: {start: "2026-12-24T06:38:21.183Z", zone: "UTC", answers: [20, 28, 41, 50, 68, 72]}
dialect: postgres
recordings:
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Sherry_Mayer@AlRmnedh.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["3b52e0fc-3577-4c44-a1aa-402a6ff4d488", "Sherry_Mayer@AlRmnedh.example.com", "$2b$04$DP2hvDddu.aFCT6XyWp6DubOQO3emcQq4ZnxJwyXYTbdlWdS3Xka6", "2026-12-24T06:38:21.203Z"]
    rowsAffected: 1
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Sherry_Mayer@AlRmnedh.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["3b52e0fc-3577-4c44-a1aa-402a6ff4d488", "Sherry_Mayer@AlRmnedh.example.com", "$2b$04$DP2hvDddu.aFCT6XyWp6DubOQO3emcQq4ZnxJwyXYTbdlWdS3Xka6", "2026-12-24 06:38:21.203+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["3d4b0d3b-cd12-40be-bf93-bdc60766b730", "3b52e0fc-3577-4c44-a1aa-402a6ff4d488", "2026-12-24T07:38:21.224Z"]
    rowsAffected: 1
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["3d4b0d3b-cd12-40be-bf93-bdc60766b730", "2026-12-24T06:38:21.233Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["3d4b0d3b-cd12-40be-bf93-bdc60766b730", "3b52e0fc-3577-4c44-a1aa-402a6ff4d488", "2026-12-24 07:38:21.224+00"]
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."user_id" = $1 order by "orders"."sku"
    args: ["3b52e0fc-3577-4c44-a1aa-402a6ff4d488"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
---
version: sql-cache/v3
scope: test/drizzle.test.ts > accounts > a session lasts an hour, to the millisecond
file: test/drizzle.test.ts
recorded: 2026-12-24T06:38:21.390Z
seed: "3b193342c31431c023df7960adb61e12"
clock: {start: "2026-12-24T06:38:21.390Z", zone: "UTC", answers: [9, 13, 18, 20]}
dialect: postgres
recordings:
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Marlene_McLaughlin@WxIySbWZ.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["422da82a-fc77-4565-80ee-cc36f5ad9546", "Marlene_McLaughlin@WxIySbWZ.example.com", "$2b$04$AvIeoQ4uUPL5rWdGNM9uR.SUFs9Ih4M7IjFNBs0bLAL8sI7eqMvGy", "2026-12-24 06:38:21.139+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["c82f5e98-3fbe-4637-b486-cc1ab576272a", "422da82a-fc77-4565-80ee-cc36f5ad9546", "2026-12-24T07:38:21.390Z"]
    rowsAffected: 1
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["c82f5e98-3fbe-4637-b486-cc1ab576272a", "2026-12-24T07:38:21.389Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["c82f5e98-3fbe-4637-b486-cc1ab576272a", "422da82a-fc77-4565-80ee-cc36f5ad9546", "2026-12-24 07:38:21.39+00"]
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["c82f5e98-3fbe-4637-b486-cc1ab576272a", "2026-12-24T07:38:21.390Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
---
version: sql-cache/v3
scope: test/drizzle.test.ts > accounts > a wrong password is refused
file: test/drizzle.test.ts
recorded: 2026-12-24T06:38:21.375Z
seed: "d5ced99a047fafff2b08894df69d3a4c"
clock: {start: "2026-12-24T06:38:21.375Z", zone: "UTC", answers: [3, 8, 12]}
dialect: postgres
recordings:
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Marlene_McLaughlin@WxIySbWZ.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["422da82a-fc77-4565-80ee-cc36f5ad9546", "Marlene_McLaughlin@WxIySbWZ.example.com", "$2b$04$AvIeoQ4uUPL5rWdGNM9uR.SUFs9Ih4M7IjFNBs0bLAL8sI7eqMvGy", "2026-12-24 06:38:21.139+00"]
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Marlene_McLaughlin@WxIySbWZ.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["422da82a-fc77-4565-80ee-cc36f5ad9546", "Marlene_McLaughlin@WxIySbWZ.example.com", "$2b$04$AvIeoQ4uUPL5rWdGNM9uR.SUFs9Ih4M7IjFNBs0bLAL8sI7eqMvGy", "2026-12-24 06:38:21.139+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["95b7d9fb-8507-4442-a2ed-19a27925cc77", "422da82a-fc77-4565-80ee-cc36f5ad9546", "2026-12-24T07:38:21.383Z"]
    rowsAffected: 1
---
version: sql-cache/v3
scope: test/drizzle.test.ts > accounts > an address is taken only once
file: test/drizzle.test.ts
recorded: 2026-12-24T06:38:21.370Z
seed: "8ca4541d9abf7d34fcda297acc860d48"
clock: {start: "2026-12-24T06:38:21.370Z", zone: "UTC", answers: [3]}
dialect: postgres
recordings:
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Marlene_McLaughlin@WxIySbWZ.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["422da82a-fc77-4565-80ee-cc36f5ad9546", "Marlene_McLaughlin@WxIySbWZ.example.com", "$2b$04$AvIeoQ4uUPL5rWdGNM9uR.SUFs9Ih4M7IjFNBs0bLAL8sI7eqMvGy", "2026-12-24 06:38:21.139+00"]
---
version: sql-cache/v3
scope: test/drizzle.test.ts > accounts > users who sign up together get their own sessions
file: test/drizzle.test.ts
recorded: 2026-12-24T06:38:21.261Z
seed: "0efdd38b1cf72865a911e2059a753a6a"
clock: {start: "2026-12-24T06:38:21.261Z", zone: "UTC", answers: [13, 22, 30, 33, 39, 45, 48, 71, 76, 81, 85, 90, 103, 104, 105]}
dialect: postgres
recordings:
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Nelle_Crooks@tWAbkxfQ.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    concurrent: 1
    after: 0
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Casandra.Corwin@puXeMXNi.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    concurrent: 3
    after: 0
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Janessa_Brakus@CaqFBjJw.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    concurrent: 2
    after: 1
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["9a66d509-53e5-4137-a107-129287bc27c6", "Nelle_Crooks@tWAbkxfQ.example.com", "$2b$04$CeQdcwWAPuNZOtzwm0iqpOf2USettiDXroM1US66IGm4l/6Ud8.g.", "2026-12-24T06:38:21.283Z"]
    rowsAffected: 1
    concurrent: 4
    after: 2
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["0e55b65e-86ec-404b-8329-f57a598bbeea", "Janessa_Brakus@CaqFBjJw.example.com", "$2b$04$xZZm8opkaWeqC5nBxg2Qsu1uxnbDyE7HCappLfJa2xNLnA2vvOXyS", "2026-12-24T06:38:21.283Z"]
    rowsAffected: 1
    concurrent: 6
    after: 2
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["c9e44478-d950-4c2e-bcc5-ee5bc3c659c2", "Casandra.Corwin@puXeMXNi.example.com", "$2b$04$Dv3PeOsHXu9zX1jdnDrK3u9f1D/tuaBJDH3LiJluj0FSTDKeoj4jO", "2026-12-24T06:38:21.294Z"]
    rowsAffected: 1
    concurrent: 5
    after: 4
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Nelle_Crooks@tWAbkxfQ.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["9a66d509-53e5-4137-a107-129287bc27c6", "Nelle_Crooks@tWAbkxfQ.example.com", "$2b$04$CeQdcwWAPuNZOtzwm0iqpOf2USettiDXroM1US66IGm4l/6Ud8.g.", "2026-12-24 06:38:21.283+00"]
    concurrent: 7
    after: 5
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Casandra.Corwin@puXeMXNi.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["c9e44478-d950-4c2e-bcc5-ee5bc3c659c2", "Casandra.Corwin@puXeMXNi.example.com", "$2b$04$Dv3PeOsHXu9zX1jdnDrK3u9f1D/tuaBJDH3LiJluj0FSTDKeoj4jO", "2026-12-24 06:38:21.294+00"]
    concurrent: 8
    after: 6
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["2396675e-cc58-4443-b50c-b0180106eeda", "9a66d509-53e5-4137-a107-129287bc27c6", "2026-12-24T07:38:21.309Z"]
    rowsAffected: 1
    concurrent: 10
    after: 7
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Janessa_Brakus@CaqFBjJw.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["0e55b65e-86ec-404b-8329-f57a598bbeea", "Janessa_Brakus@CaqFBjJw.example.com", "$2b$04$xZZm8opkaWeqC5nBxg2Qsu1uxnbDyE7HCappLfJa2xNLnA2vvOXyS", "2026-12-24 06:38:21.283+00"]
    concurrent: 9
    after: 8
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["0f6a1467-fb4a-4009-8ad9-c442846f53c8", "c9e44478-d950-4c2e-bcc5-ee5bc3c659c2", "2026-12-24T07:38:21.332Z"]
    rowsAffected: 1
    concurrent: 11
    after: 8
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["82c9c0fe-64a8-44fe-9ce4-6b629becfef1", "0e55b65e-86ec-404b-8329-f57a598bbeea", "2026-12-24T07:38:21.342Z"]
    rowsAffected: 1
    concurrent: 12
    after: 10
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["2396675e-cc58-4443-b50c-b0180106eeda", "2026-12-24T06:38:21.351Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["2396675e-cc58-4443-b50c-b0180106eeda", "9a66d509-53e5-4137-a107-129287bc27c6", "2026-12-24 07:38:21.309+00"]
    concurrent: 13
    after: 12
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["0f6a1467-fb4a-4009-8ad9-c442846f53c8", "2026-12-24T06:38:21.351Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["0f6a1467-fb4a-4009-8ad9-c442846f53c8", "c9e44478-d950-4c2e-bcc5-ee5bc3c659c2", "2026-12-24 07:38:21.332+00"]
    concurrent: 14
    after: 12
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["82c9c0fe-64a8-44fe-9ce4-6b629becfef1", "2026-12-24T06:38:21.351Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["82c9c0fe-64a8-44fe-9ce4-6b629becfef1", "0e55b65e-86ec-404b-8329-f57a598bbeea", "2026-12-24 07:38:21.342+00"]
    concurrent: 15
    after: 12
---
version: sql-cache/v3
scope: test/drizzle.test.ts > orders > a refund pays the total back and restocks
file: test/drizzle.test.ts
recorded: 2026-12-24T06:38:21.549Z
seed: "f0d7bcaff3f6b64b6a564ab3e9aef9ac"
clock: {start: "2026-12-24T06:38:21.549Z", zone: "UTC", answers: [2, 5, 8, 11, 15, 15, 18, 19, 20, 21, 22, 23, 23, 25, 28, 29, 29, 30, 31, 32, 32, 33, 37, 38, 39, 40, 41, 42, 42, 43, 44, 48, 49, 51]}
dialect: postgres
recordings:
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Landen.Wehner@XEminZyd.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["a10517c6-fda5-40ed-80b0-e461b5200cae", "Landen.Wehner@XEminZyd.example.com", "$2b$04$XU5g/PkUwF5kBXkUrsenCOwiZcvHa6hk1nlqMvjYMh584PB726jYO", "2026-12-24T06:38:21.551Z"]
    rowsAffected: 1
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Landen.Wehner@XEminZyd.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["a10517c6-fda5-40ed-80b0-e461b5200cae", "Landen.Wehner@XEminZyd.example.com", "$2b$04$XU5g/PkUwF5kBXkUrsenCOwiZcvHa6hk1nlqMvjYMh584PB726jYO", "2026-12-24 06:38:21.551+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["d93c3540-0751-4ba4-81ce-dea3882c80dc", "a10517c6-fda5-40ed-80b0-e461b5200cae", "2026-12-24T07:38:21.557Z"]
    rowsAffected: 1
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["mug-xV99Igrx2k2Y", 902, 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["pen-sJXMLLH53hro", 113, 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["d93c3540-0751-4ba4-81ce-dea3882c80dc", "2026-12-24T06:38:21.564Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["d93c3540-0751-4ba4-81ce-dea3882c80dc", "a10517c6-fda5-40ed-80b0-e461b5200cae", "2026-12-24 07:38:21.557+00"]
  - sql: begin
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["pen-sJXMLLH53hro"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-sJXMLLH53hro", 113, 2]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status", "created_at") values ($1, $2, $3, $4, $5, $6, default)
    args: ["j3yQQESZZQ7bIufygidNi", "a10517c6-fda5-40ed-80b0-e461b5200cae", "pen-sJXMLLH53hro", 1, 113, "paid"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [-1, "pen-sJXMLLH53hro"]
    transaction: 1
    rowsAffected: 1
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["pen-sJXMLLH53hro"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-sJXMLLH53hro", 113, 1]
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["j3yQQESZZQ7bIufygidNi"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["j3yQQESZZQ7bIufygidNi", "a10517c6-fda5-40ed-80b0-e461b5200cae", "pen-sJXMLLH53hro", 1, 113, "paid", "2026-12-24 06:38:21.568+00"]
  - sql: commit
    transaction: 1
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["d93c3540-0751-4ba4-81ce-dea3882c80dc", "2026-12-24T06:38:21.574Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["d93c3540-0751-4ba4-81ce-dea3882c80dc", "a10517c6-fda5-40ed-80b0-e461b5200cae", "2026-12-24 07:38:21.557+00"]
  - sql: begin
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug-xV99Igrx2k2Y"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-xV99Igrx2k2Y", 902, 10]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status", "created_at") values ($1, $2, $3, $4, $5, $6, default)
    args: ["vdi8ITf3POAcV8m9RhPxB", "a10517c6-fda5-40ed-80b0-e461b5200cae", "mug-xV99Igrx2k2Y", 2, 1804, "paid"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [-2, "mug-xV99Igrx2k2Y"]
    transaction: 1
    rowsAffected: 1
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug-xV99Igrx2k2Y"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-xV99Igrx2k2Y", 902, 8]
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["vdi8ITf3POAcV8m9RhPxB"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["vdi8ITf3POAcV8m9RhPxB", "a10517c6-fda5-40ed-80b0-e461b5200cae", "mug-xV99Igrx2k2Y", 2, 1804, "paid", "2026-12-24 06:38:21.578+00"]
  - sql: commit
    transaction: 1
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["d93c3540-0751-4ba4-81ce-dea3882c80dc", "2026-12-24T06:38:21.582Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["d93c3540-0751-4ba4-81ce-dea3882c80dc", "a10517c6-fda5-40ed-80b0-e461b5200cae", "2026-12-24 07:38:21.557+00"]
  - sql: begin
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["vdi8ITf3POAcV8m9RhPxB"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["vdi8ITf3POAcV8m9RhPxB", "a10517c6-fda5-40ed-80b0-e461b5200cae", "mug-xV99Igrx2k2Y", 2, 1804, "paid", "2026-12-24 06:38:21.578+00"]
  - sql: insert into "refunds" ("id", "order_id", "amount") values ($1, $2, $3)
    args: ["yAaU_JwaaXWvCswj3fBUM", "vdi8ITf3POAcV8m9RhPxB", 1804]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [2, "mug-xV99Igrx2k2Y"]
    transaction: 1
    rowsAffected: 1
  - sql: update "orders" set "status" = $1 where "orders"."id" = $2
    args: ["refunded", "vdi8ITf3POAcV8m9RhPxB"]
    transaction: 1
    rowsAffected: 1
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["vdi8ITf3POAcV8m9RhPxB"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["vdi8ITf3POAcV8m9RhPxB", "a10517c6-fda5-40ed-80b0-e461b5200cae", "mug-xV99Igrx2k2Y", 2, 1804, "refunded", "2026-12-24 06:38:21.578+00"]
  - sql: select "id", "order_id", "amount" from "refunds" where "refunds"."order_id" = $1
    args: ["vdi8ITf3POAcV8m9RhPxB"]
    transaction: 1
    columns: [id, order_id, amount]
    types: [text, text, int4]
    rows:
      - ["yAaU_JwaaXWvCswj3fBUM", "vdi8ITf3POAcV8m9RhPxB", 1804]
  - sql: commit
    transaction: 1
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["d93c3540-0751-4ba4-81ce-dea3882c80dc", "2026-12-24T06:38:21.593Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["d93c3540-0751-4ba4-81ce-dea3882c80dc", "a10517c6-fda5-40ed-80b0-e461b5200cae", "2026-12-24 07:38:21.557+00"]
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."user_id" = $1 order by "orders"."sku"
    args: ["a10517c6-fda5-40ed-80b0-e461b5200cae"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["vdi8ITf3POAcV8m9RhPxB", "a10517c6-fda5-40ed-80b0-e461b5200cae", "mug-xV99Igrx2k2Y", 2, 1804, "refunded", "2026-12-24 06:38:21.578+00"]
      - ["j3yQQESZZQ7bIufygidNi", "a10517c6-fda5-40ed-80b0-e461b5200cae", "pen-sJXMLLH53hro", 1, 113, "paid", "2026-12-24 06:38:21.568+00"]
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug-xV99Igrx2k2Y"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-xV99Igrx2k2Y", 902, 10]
---
version: sql-cache/v3
scope: test/drizzle.test.ts > orders > an order for more than there is leaves no trace
file: test/drizzle.test.ts
recorded: 2026-12-24T06:38:21.468Z
seed: "ed39330b579500471ee574940004c9f7"
clock: {start: "2026-12-24T06:38:21.468Z", zone: "UTC", answers: [3, 6, 9, 13, 16, 17, 19, 20, 24, 26, 27, 28, 29, 33, 35, 38]}
dialect: postgres
recordings:
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Alexis.Robel@tfkMRSUz.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["59b9d42c-2657-45c1-8910-77f9e1dbf272", "Alexis.Robel@tfkMRSUz.example.com", "$2b$04$02et4HRSTDWEz1RdQpZDf.AL7WTTXVxBQgAn4KYccQBkX0sw6V//m", "2026-12-24T06:38:21.471Z"]
    rowsAffected: 1
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Alexis.Robel@tfkMRSUz.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["59b9d42c-2657-45c1-8910-77f9e1dbf272", "Alexis.Robel@tfkMRSUz.example.com", "$2b$04$02et4HRSTDWEz1RdQpZDf.AL7WTTXVxBQgAn4KYccQBkX0sw6V//m", "2026-12-24 06:38:21.471+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["eadfdf7b-1885-459e-b165-9981358901d0", "59b9d42c-2657-45c1-8910-77f9e1dbf272", "2026-12-24T07:38:21.477Z"]
    rowsAffected: 1
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["mug-i0xaKujoijIV", 902, 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["pen-xAy1Zy6WDLL5", 113, 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["eadfdf7b-1885-459e-b165-9981358901d0", "2026-12-24T06:38:21.485Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["eadfdf7b-1885-459e-b165-9981358901d0", "59b9d42c-2657-45c1-8910-77f9e1dbf272", "2026-12-24 07:38:21.477+00"]
  - sql: begin
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["pen-xAy1Zy6WDLL5"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-xAy1Zy6WDLL5", 113, 2]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status", "created_at") values ($1, $2, $3, $4, $5, $6, default)
    args: ["PNBnI3pBVT6cvhmhma3nY", "59b9d42c-2657-45c1-8910-77f9e1dbf272", "pen-xAy1Zy6WDLL5", 3, 339, "paid"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [-3, "pen-xAy1Zy6WDLL5"]
    transaction: 1
    rowsAffected: 1
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["pen-xAy1Zy6WDLL5"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-xAy1Zy6WDLL5", 113, -1]
  - sql: rollback
    transaction: 1
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["eadfdf7b-1885-459e-b165-9981358901d0", "2026-12-24T06:38:21.497Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["eadfdf7b-1885-459e-b165-9981358901d0", "59b9d42c-2657-45c1-8910-77f9e1dbf272", "2026-12-24 07:38:21.477+00"]
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."user_id" = $1 order by "orders"."sku"
    args: ["59b9d42c-2657-45c1-8910-77f9e1dbf272"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["pen-xAy1Zy6WDLL5"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-xAy1Zy6WDLL5", 113, 2]
---
version: sql-cache/v3
scope: test/drizzle.test.ts > orders > an order is priced, dated and taken from stock
file: test/drizzle.test.ts
recorded: 2026-12-24T06:38:21.412Z
seed: "b8a6064f5f8dcda5a2c5ca0062b910ee"
clock: {start: "2026-12-24T06:38:21.413Z", zone: "UTC", answers: [5, 9, 13, 16, 32, 32, 35, 37, 38, 40, 41, 42, 43, 44, 49, 50, 53]}
dialect: postgres
recordings:
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Rhea97@rSEEfiLG.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["c004e894-a10f-47ca-86f1-ebd8fb79dc9e", "Rhea97@rSEEfiLG.example.com", "$2b$04$Td6hO8CQ42fIYdHNGPJxTu7C2165MJNl/CfKoVO1/CkobT1YfP4zG", "2026-12-24T06:38:21.418Z"]
    rowsAffected: 1
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Rhea97@rSEEfiLG.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["c004e894-a10f-47ca-86f1-ebd8fb79dc9e", "Rhea97@rSEEfiLG.example.com", "$2b$04$Td6hO8CQ42fIYdHNGPJxTu7C2165MJNl/CfKoVO1/CkobT1YfP4zG", "2026-12-24 06:38:21.418+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["25b10039-3065-4e16-82db-cbb3c9c4207f", "c004e894-a10f-47ca-86f1-ebd8fb79dc9e", "2026-12-24T07:38:21.426Z"]
    rowsAffected: 1
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["mug-2bZfjA9TxIFo", 902, 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["pen-Enkmh8Hltj9D", 113, 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["25b10039-3065-4e16-82db-cbb3c9c4207f", "2026-12-24T06:38:21.445Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["25b10039-3065-4e16-82db-cbb3c9c4207f", "c004e894-a10f-47ca-86f1-ebd8fb79dc9e", "2026-12-24 07:38:21.426+00"]
  - sql: begin
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug-2bZfjA9TxIFo"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-2bZfjA9TxIFo", 902, 10]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status", "created_at") values ($1, $2, $3, $4, $5, $6, default)
    args: ["Jb6Cp8twyzvnHpqIfk0-O", "c004e894-a10f-47ca-86f1-ebd8fb79dc9e", "mug-2bZfjA9TxIFo", 3, 2706, "paid"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [-3, "mug-2bZfjA9TxIFo"]
    transaction: 1
    rowsAffected: 1
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug-2bZfjA9TxIFo"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-2bZfjA9TxIFo", 902, 7]
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["Jb6Cp8twyzvnHpqIfk0-O"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["Jb6Cp8twyzvnHpqIfk0-O", "c004e894-a10f-47ca-86f1-ebd8fb79dc9e", "mug-2bZfjA9TxIFo", 3, 2706, "paid", "2026-12-24 06:38:21.45+00"]
  - sql: commit
    transaction: 1
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["25b10039-3065-4e16-82db-cbb3c9c4207f", "2026-12-24T06:38:21.457Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["25b10039-3065-4e16-82db-cbb3c9c4207f", "c004e894-a10f-47ca-86f1-ebd8fb79dc9e", "2026-12-24 07:38:21.426+00"]
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."user_id" = $1 order by "orders"."sku"
    args: ["c004e894-a10f-47ca-86f1-ebd8fb79dc9e"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["Jb6Cp8twyzvnHpqIfk0-O", "c004e894-a10f-47ca-86f1-ebd8fb79dc9e", "mug-2bZfjA9TxIFo", 3, 2706, "paid", "2026-12-24 06:38:21.45+00"]
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug-2bZfjA9TxIFo"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-2bZfjA9TxIFo", 902, 7]
---
version: sql-cache/v3
scope: test/drizzle.test.ts > orders > an order is refunded once, and only to its owner
file: test/drizzle.test.ts
recorded: 2026-12-24T06:38:21.602Z
seed: "9b9c6ad9a9130ac180caad3ece62022d"
clock: {start: "2026-12-24T06:38:21.602Z", zone: "UTC", answers: [3, 6, 9, 13, 17, 17, 21, 22, 23, 24, 25, 26, 26, 27, 30, 33, 36, 39, 42, 43, 44, 44, 48, 48, 49, 50, 51, 51, 52, 52, 53, 56, 57, 57, 58]}
dialect: postgres
recordings:
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Merritt.Larkin50@rEtRTyaL.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["77516028-93fe-41ca-98ae-6e2483f38f07", "Merritt.Larkin50@rEtRTyaL.example.com", "$2b$04$OBi4Irq.2bgVWFzmcnmcNOUKGIigyYxuxFH2FcV2Htv9H1s/VJ/rG", "2026-12-24T06:38:21.605Z"]
    rowsAffected: 1
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Merritt.Larkin50@rEtRTyaL.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["77516028-93fe-41ca-98ae-6e2483f38f07", "Merritt.Larkin50@rEtRTyaL.example.com", "$2b$04$OBi4Irq.2bgVWFzmcnmcNOUKGIigyYxuxFH2FcV2Htv9H1s/VJ/rG", "2026-12-24 06:38:21.605+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["2ccc9c28-3709-4b47-9a50-c7c5eb617435", "77516028-93fe-41ca-98ae-6e2483f38f07", "2026-12-24T07:38:21.611Z"]
    rowsAffected: 1
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["mug-UzWFfM5hJ4dh", 902, 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["pen-3kcN8KbMpPXo", 113, 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["2ccc9c28-3709-4b47-9a50-c7c5eb617435", "2026-12-24T06:38:21.619Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["2ccc9c28-3709-4b47-9a50-c7c5eb617435", "77516028-93fe-41ca-98ae-6e2483f38f07", "2026-12-24 07:38:21.611+00"]
  - sql: begin
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug-UzWFfM5hJ4dh"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-UzWFfM5hJ4dh", 902, 10]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status", "created_at") values ($1, $2, $3, $4, $5, $6, default)
    args: ["jRCz6BhsDqPb1sNbgXDyL", "77516028-93fe-41ca-98ae-6e2483f38f07", "mug-UzWFfM5hJ4dh", 1, 902, "paid"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [-1, "mug-UzWFfM5hJ4dh"]
    transaction: 1
    rowsAffected: 1
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug-UzWFfM5hJ4dh"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-UzWFfM5hJ4dh", 902, 9]
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["jRCz6BhsDqPb1sNbgXDyL"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["jRCz6BhsDqPb1sNbgXDyL", "77516028-93fe-41ca-98ae-6e2483f38f07", "mug-UzWFfM5hJ4dh", 1, 902, "paid", "2026-12-24 06:38:21.624+00"]
  - sql: commit
    transaction: 1
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Cayla28@MPsogOHQ.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["2a9507ec-d9ad-4c88-90b7-655e77048bcf", "Cayla28@MPsogOHQ.example.com", "$2b$04$AJktDAhS4tl3HHW4tykY..4cqwwF3B/SLUmQatpQebOWyUoGX.Itu", "2026-12-24T06:38:21.632Z"]
    rowsAffected: 1
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Cayla28@MPsogOHQ.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["2a9507ec-d9ad-4c88-90b7-655e77048bcf", "Cayla28@MPsogOHQ.example.com", "$2b$04$AJktDAhS4tl3HHW4tykY..4cqwwF3B/SLUmQatpQebOWyUoGX.Itu", "2026-12-24 06:38:21.632+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["c4da3af6-4536-4db1-b7fa-4b753cdfc6f2", "2a9507ec-d9ad-4c88-90b7-655e77048bcf", "2026-12-24T07:38:21.638Z"]
    rowsAffected: 1
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["c4da3af6-4536-4db1-b7fa-4b753cdfc6f2", "2026-12-24T06:38:21.641Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["c4da3af6-4536-4db1-b7fa-4b753cdfc6f2", "2a9507ec-d9ad-4c88-90b7-655e77048bcf", "2026-12-24 07:38:21.638+00"]
  - sql: begin
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["jRCz6BhsDqPb1sNbgXDyL"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["jRCz6BhsDqPb1sNbgXDyL", "77516028-93fe-41ca-98ae-6e2483f38f07", "mug-UzWFfM5hJ4dh", 1, 902, "paid", "2026-12-24 06:38:21.624+00"]
  - sql: rollback
    transaction: 1
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["2ccc9c28-3709-4b47-9a50-c7c5eb617435", "2026-12-24T06:38:21.646Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["2ccc9c28-3709-4b47-9a50-c7c5eb617435", "77516028-93fe-41ca-98ae-6e2483f38f07", "2026-12-24 07:38:21.611+00"]
  - sql: begin
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["jRCz6BhsDqPb1sNbgXDyL"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["jRCz6BhsDqPb1sNbgXDyL", "77516028-93fe-41ca-98ae-6e2483f38f07", "mug-UzWFfM5hJ4dh", 1, 902, "paid", "2026-12-24 06:38:21.624+00"]
  - sql: insert into "refunds" ("id", "order_id", "amount") values ($1, $2, $3)
    args: ["5sjGbdmikFc7wUhyjl2jZ", "jRCz6BhsDqPb1sNbgXDyL", 902]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [1, "mug-UzWFfM5hJ4dh"]
    transaction: 1
    rowsAffected: 1
  - sql: update "orders" set "status" = $1 where "orders"."id" = $2
    args: ["refunded", "jRCz6BhsDqPb1sNbgXDyL"]
    transaction: 1
    rowsAffected: 1
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["jRCz6BhsDqPb1sNbgXDyL"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["jRCz6BhsDqPb1sNbgXDyL", "77516028-93fe-41ca-98ae-6e2483f38f07", "mug-UzWFfM5hJ4dh", 1, 902, "refunded", "2026-12-24 06:38:21.624+00"]
  - sql: select "id", "order_id", "amount" from "refunds" where "refunds"."order_id" = $1
    args: ["jRCz6BhsDqPb1sNbgXDyL"]
    transaction: 1
    columns: [id, order_id, amount]
    types: [text, text, int4]
    rows:
      - ["5sjGbdmikFc7wUhyjl2jZ", "jRCz6BhsDqPb1sNbgXDyL", 902]
  - sql: commit
    transaction: 1
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["2ccc9c28-3709-4b47-9a50-c7c5eb617435", "2026-12-24T06:38:21.655Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["2ccc9c28-3709-4b47-9a50-c7c5eb617435", "77516028-93fe-41ca-98ae-6e2483f38f07", "2026-12-24 07:38:21.611+00"]
  - sql: begin
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["jRCz6BhsDqPb1sNbgXDyL"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["jRCz6BhsDqPb1sNbgXDyL", "77516028-93fe-41ca-98ae-6e2483f38f07", "mug-UzWFfM5hJ4dh", 1, 902, "refunded", "2026-12-24 06:38:21.624+00"]
  - sql: rollback
    transaction: 1
---
version: sql-cache/v3
scope: test/drizzle.test.ts > orders > orders that arrive together are all kept
file: test/drizzle.test.ts
recorded: 2026-12-24T06:38:21.508Z
seed: "a8e8fd04534ad46a182f0b36c8fa6340"
clock: {start: "2026-12-24T06:38:21.508Z", zone: "UTC", answers: [3, 7, 11, 14, 18, 18, 22, 23, 23, 24, 24, 25, 28, 28, 29, 29, 30, 30, 31, 31, 33, 34, 38, 39]}
dialect: postgres
recordings:
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Adrien.Ledner@EmJAcasP.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["822d1f2f-efb2-4ad5-8b60-4879e90034f7", "Adrien.Ledner@EmJAcasP.example.com", "$2b$04$wCjjiXP.sTmesMSzsr4NcutEjc0dsYslFmlg5XpB1qaLhWObShR3K", "2026-12-24T06:38:21.511Z"]
    rowsAffected: 1
  - sql: select "id", "email", "password_hash", "created_at" from "users" where "users"."email" = $1
    args: ["Adrien.Ledner@EmJAcasP.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["822d1f2f-efb2-4ad5-8b60-4879e90034f7", "Adrien.Ledner@EmJAcasP.example.com", "$2b$04$wCjjiXP.sTmesMSzsr4NcutEjc0dsYslFmlg5XpB1qaLhWObShR3K", "2026-12-24 06:38:21.511+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["237991af-e648-4cbd-8f05-35b55883c040", "822d1f2f-efb2-4ad5-8b60-4879e90034f7", "2026-12-24T07:38:21.519Z"]
    rowsAffected: 1
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["mug-yX2Swik295jx", 902, 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["pen-xWnNN0UkygkF", 113, 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["237991af-e648-4cbd-8f05-35b55883c040", "2026-12-24T06:38:21.526Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["237991af-e648-4cbd-8f05-35b55883c040", "822d1f2f-efb2-4ad5-8b60-4879e90034f7", "2026-12-24 07:38:21.519+00"]
    concurrent: 3
    after: 2
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["237991af-e648-4cbd-8f05-35b55883c040", "2026-12-24T06:38:21.526Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["237991af-e648-4cbd-8f05-35b55883c040", "822d1f2f-efb2-4ad5-8b60-4879e90034f7", "2026-12-24 07:38:21.519+00"]
    concurrent: 4
    after: 2
  - sql: begin
    concurrent: 6
    after: 3
  - sql: begin
    concurrent: 5
    after: 4
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["pen-xWnNN0UkygkF"]
    transaction: 2
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-xWnNN0UkygkF", 113, 2]
    concurrent: 7
    after: 5
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug-yX2Swik295jx"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-yX2Swik295jx", 902, 10]
    concurrent: 8
    after: 6
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status", "created_at") values ($1, $2, $3, $4, $5, $6, default)
    args: ["pZnGwgbq2mNYkO45alWST", "822d1f2f-efb2-4ad5-8b60-4879e90034f7", "pen-xWnNN0UkygkF", 2, 226, "paid"]
    transaction: 2
    rowsAffected: 1
    concurrent: 10
    after: 7
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status", "created_at") values ($1, $2, $3, $4, $5, $6, default)
    args: ["JCWF8ZS7qjWsYRZDIR8Ys", "822d1f2f-efb2-4ad5-8b60-4879e90034f7", "mug-yX2Swik295jx", 1, 902, "paid"]
    transaction: 1
    rowsAffected: 1
    concurrent: 9
    after: 8
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [-1, "mug-yX2Swik295jx"]
    transaction: 1
    rowsAffected: 1
    concurrent: 11
    after: 9
  - sql: update "products" set "stock" = "products"."stock" + $1 where "products"."sku" = $2
    args: [-2, "pen-xWnNN0UkygkF"]
    transaction: 2
    rowsAffected: 1
    concurrent: 12
    after: 10
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["mug-yX2Swik295jx"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-yX2Swik295jx", 902, 9]
    concurrent: 13
    after: 11
  - sql: select "sku", "price", "stock" from "products" where "products"."sku" = $1
    args: ["pen-xWnNN0UkygkF"]
    transaction: 2
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-xWnNN0UkygkF", 113, 0]
    concurrent: 14
    after: 12
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["JCWF8ZS7qjWsYRZDIR8Ys"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["JCWF8ZS7qjWsYRZDIR8Ys", "822d1f2f-efb2-4ad5-8b60-4879e90034f7", "mug-yX2Swik295jx", 1, 902, "paid", "2026-12-24 06:38:21.531+00"]
    concurrent: 15
    after: 13
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."id" = $1
    args: ["pZnGwgbq2mNYkO45alWST"]
    transaction: 2
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["pZnGwgbq2mNYkO45alWST", "822d1f2f-efb2-4ad5-8b60-4879e90034f7", "pen-xWnNN0UkygkF", 2, 226, "paid", "2026-12-24 06:38:21.532+00"]
    concurrent: 16
    after: 14
  - sql: commit
    transaction: 1
    concurrent: 17
    after: 15
  - sql: commit
    transaction: 2
    concurrent: 18
    after: 16
  - sql: select "id", "user_id", "expires_at" from "sessions" where ("sessions"."id" = $1 and "sessions"."expires_at" > $2)
    args: ["237991af-e648-4cbd-8f05-35b55883c040", "2026-12-24T06:38:21.542Z"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["237991af-e648-4cbd-8f05-35b55883c040", "822d1f2f-efb2-4ad5-8b60-4879e90034f7", "2026-12-24 07:38:21.519+00"]
  - sql: select "id", "user_id", "sku", "quantity", "total", "status", "created_at" from "orders" where "orders"."user_id" = $1 order by "orders"."sku"
    args: ["822d1f2f-efb2-4ad5-8b60-4879e90034f7"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["JCWF8ZS7qjWsYRZDIR8Ys", "822d1f2f-efb2-4ad5-8b60-4879e90034f7", "mug-yX2Swik295jx", 1, 902, "paid", "2026-12-24 06:38:21.531+00"]
      - ["pZnGwgbq2mNYkO45alWST", "822d1f2f-efb2-4ad5-8b60-4879e90034f7", "pen-xWnNN0UkygkF", 2, 226, "paid", "2026-12-24 06:38:21.532+00"]
---
version: sql-cache/v3
scope: test/knex.jest.ts > (beforeAll)
file: test/knex.jest.ts
recorded: 2026-12-24T06:38:25.169Z
seed: "cc0c93ab6ae0e0ff267de91edf200b3e"
clock: {start: "2026-12-24T06:38:25.169Z", zone: "UTC", answers: [65, 84]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Isaac_Leannon@aWVyLJXJ.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T06:38:25.234Z", sent: "2026-12-24T06:38:25.234+00:00"}, "Isaac_Leannon@aWVyLJXJ.example.com", "4e54726f-4019-450e-85a7-e6365cdaa2ad", "$2b$04$nyYa4gS5z2Fvf9WplCtiFe4RdB41IcvQPS3f/kB3dTIBmHkeQVumy"]
    rowsAffected: 1
---
version: sql-cache/v3
scope: test/knex.jest.ts > (loading)
file: test/knex.jest.ts
recorded: 2026-12-24T06:38:24.407Z
seed: "075b4593be14585a13d0d588a00ba240"
clock: {start: "2026-12-24T06:38:24.408Z", zone: "UTC"}
schema: "aa2ddfc1dbd7"
recordings: []
---
version: sql-cache/v3
scope: test/knex.jest.ts > accounts > a new user can log in
file: test/knex.jest.ts
recorded: 2026-12-24T06:38:25.263Z
seed: "bee7725e581ccd5d8c219476a3d1368c"
clock: {start: "2026-12-24T06:38:25.263Z", zone: "UTC", answers: [8, 13, 20, 26, 37, 40]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Emie_Moore@xGuvYjtT.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T06:38:25.271Z", sent: "2026-12-24T06:38:25.271+00:00"}, "Emie_Moore@xGuvYjtT.example.com", "30191b8b-dcec-42f0-a7eb-719104d13a03", "$2b$04$tk7/LuFkLzxHu6AoNM2j/u74cZRMxiBAvrtRy3WOBHcUO.6EJza5q"]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Emie_Moore@xGuvYjtT.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["30191b8b-dcec-42f0-a7eb-719104d13a03", "Emie_Moore@xGuvYjtT.example.com", "$2b$04$tk7/LuFkLzxHu6AoNM2j/u74cZRMxiBAvrtRy3WOBHcUO.6EJza5q", "2026-12-24 06:38:25.271+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T07:38:25.283Z", sent: "2026-12-24T07:38:25.283+00:00"}, "6f48dae8-8c3d-4ab4-b8a0-949db3c7373b", "30191b8b-dcec-42f0-a7eb-719104d13a03"]
    rowsAffected: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["6f48dae8-8c3d-4ab4-b8a0-949db3c7373b", {$time: "2026-12-24T06:38:25.289Z", sent: "2026-12-24T06:38:25.289+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["6f48dae8-8c3d-4ab4-b8a0-949db3c7373b", "30191b8b-dcec-42f0-a7eb-719104d13a03", "2026-12-24 07:38:25.283+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["30191b8b-dcec-42f0-a7eb-719104d13a03"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
---
version: sql-cache/v3
scope: test/knex.jest.ts > accounts > a session lasts an hour, to the millisecond
file: test/knex.jest.ts
recorded: 2026-12-24T06:38:25.446Z
seed: "032622865ab6f524fba5dc0de46e35e0"
clock: {start: "2026-12-24T06:38:25.446Z", zone: "UTC", answers: [7, 11, 14, 17]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Isaac_Leannon@aWVyLJXJ.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["4e54726f-4019-450e-85a7-e6365cdaa2ad", "Isaac_Leannon@aWVyLJXJ.example.com", "$2b$04$nyYa4gS5z2Fvf9WplCtiFe4RdB41IcvQPS3f/kB3dTIBmHkeQVumy", "2026-12-24 06:38:25.234+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T07:38:25.446Z", sent: "2026-12-24T07:38:25.446+00:00"}, "333bce07-2be4-4b7a-8b66-503d34e4ae4a", "4e54726f-4019-450e-85a7-e6365cdaa2ad"]
    rowsAffected: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["333bce07-2be4-4b7a-8b66-503d34e4ae4a", {$time: "2026-12-24T07:38:25.445Z", sent: "2026-12-24T07:38:25.445+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["333bce07-2be4-4b7a-8b66-503d34e4ae4a", "4e54726f-4019-450e-85a7-e6365cdaa2ad", "2026-12-24 07:38:25.446+00"]
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["333bce07-2be4-4b7a-8b66-503d34e4ae4a", {$time: "2026-12-24T07:38:25.446Z", sent: "2026-12-24T07:38:25.446+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
---
version: sql-cache/v3
scope: test/knex.jest.ts > accounts > a wrong password is refused
file: test/knex.jest.ts
recorded: 2026-12-24T06:38:25.430Z
seed: "bb23e9a94d0d096556ede421d15f3ec5"
clock: {start: "2026-12-24T06:38:25.430Z", zone: "UTC", answers: [3, 9, 13]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Isaac_Leannon@aWVyLJXJ.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["4e54726f-4019-450e-85a7-e6365cdaa2ad", "Isaac_Leannon@aWVyLJXJ.example.com", "$2b$04$nyYa4gS5z2Fvf9WplCtiFe4RdB41IcvQPS3f/kB3dTIBmHkeQVumy", "2026-12-24 06:38:25.234+00"]
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Isaac_Leannon@aWVyLJXJ.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["4e54726f-4019-450e-85a7-e6365cdaa2ad", "Isaac_Leannon@aWVyLJXJ.example.com", "$2b$04$nyYa4gS5z2Fvf9WplCtiFe4RdB41IcvQPS3f/kB3dTIBmHkeQVumy", "2026-12-24 06:38:25.234+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T07:38:25.439Z", sent: "2026-12-24T07:38:25.439+00:00"}, "194f5e22-4509-4c3f-bc17-ed748a6a4619", "4e54726f-4019-450e-85a7-e6365cdaa2ad"]
    rowsAffected: 1
---
version: sql-cache/v3
scope: test/knex.jest.ts > accounts > an address is taken only once
file: test/knex.jest.ts
recorded: 2026-12-24T06:38:25.414Z
seed: "e0299a4a9892c39b4d2431c8bbb1c539"
clock: {start: "2026-12-24T06:38:25.414Z", zone: "UTC", answers: [14]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Isaac_Leannon@aWVyLJXJ.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["4e54726f-4019-450e-85a7-e6365cdaa2ad", "Isaac_Leannon@aWVyLJXJ.example.com", "$2b$04$nyYa4gS5z2Fvf9WplCtiFe4RdB41IcvQPS3f/kB3dTIBmHkeQVumy", "2026-12-24 06:38:25.234+00"]
---
version: sql-cache/v3
scope: test/knex.jest.ts > accounts > users who sign up together get their own sessions
file: test/knex.jest.ts
recorded: 2026-12-24T06:38:25.310Z
seed: "7a340048856f67e34563cba8b9cc75c6"
clock: {start: "2026-12-24T06:38:25.310Z", zone: "UTC", answers: [16, 23, 28, 35, 38, 49, 62, 72, 72, 76, 81, 85, 97, 98, 98]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Bessie28@TOaemMqz.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    concurrent: 1
    after: 0
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Jaylan.Kemmer15@KnRoTAHd.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    concurrent: 3
    after: 0
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Ethyl.Runolfsdottir@dkyoRwUA.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    concurrent: 2
    after: 1
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T06:38:25.333Z", sent: "2026-12-24T06:38:25.333+00:00"}, "Bessie28@TOaemMqz.example.com", "333724c0-24eb-4cbf-903a-050179e6cc58", "$2b$04$LtSMQsCUT5jqpEYA3QpZZeRZA.3KooNJlLC2O8rl6x5zLvR1iI9QW"]
    rowsAffected: 1
    concurrent: 4
    after: 2
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T06:38:25.338Z", sent: "2026-12-24T06:38:25.338+00:00"}, "Ethyl.Runolfsdottir@dkyoRwUA.example.com", "15057526-bc0f-443b-894e-6d06540baf89", "$2b$04$x5Vvdv4LI7PbC5G2HHOnge8L78ygR5WQGBmCnaGSLKvFFeDtxGad2"]
    rowsAffected: 1
    concurrent: 5
    after: 3
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T06:38:25.338Z", sent: "2026-12-24T06:38:25.338+00:00"}, "Jaylan.Kemmer15@KnRoTAHd.example.com", "616994ff-1797-40ef-a2c5-fd63968004d4", "$2b$04$fiZjXznTWbG7VENwUcxmHOey8.nPC1VQzAfIJGoQs2DwwMY1r.R3y"]
    rowsAffected: 1
    concurrent: 8
    after: 3
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Bessie28@TOaemMqz.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["333724c0-24eb-4cbf-903a-050179e6cc58", "Bessie28@TOaemMqz.example.com", "$2b$04$LtSMQsCUT5jqpEYA3QpZZeRZA.3KooNJlLC2O8rl6x5zLvR1iI9QW", "2026-12-24 06:38:25.333+00"]
    concurrent: 6
    after: 5
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Ethyl.Runolfsdottir@dkyoRwUA.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["15057526-bc0f-443b-894e-6d06540baf89", "Ethyl.Runolfsdottir@dkyoRwUA.example.com", "$2b$04$x5Vvdv4LI7PbC5G2HHOnge8L78ygR5WQGBmCnaGSLKvFFeDtxGad2", "2026-12-24 06:38:25.338+00"]
    concurrent: 7
    after: 5
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T07:38:25.372Z", sent: "2026-12-24T07:38:25.372+00:00"}, "f2bb10a5-3f07-49fc-8201-679342943352", "333724c0-24eb-4cbf-903a-050179e6cc58"]
    rowsAffected: 1
    concurrent: 9
    after: 7
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T07:38:25.372Z", sent: "2026-12-24T07:38:25.372+00:00"}, "c0ee852d-c8bd-4f2e-9a9b-f66f66e13adc", "15057526-bc0f-443b-894e-6d06540baf89"]
    rowsAffected: 1
    concurrent: 10
    after: 7
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Jaylan.Kemmer15@KnRoTAHd.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["616994ff-1797-40ef-a2c5-fd63968004d4", "Jaylan.Kemmer15@KnRoTAHd.example.com", "$2b$04$fiZjXznTWbG7VENwUcxmHOey8.nPC1VQzAfIJGoQs2DwwMY1r.R3y", "2026-12-24 06:38:25.338+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T07:38:25.391Z", sent: "2026-12-24T07:38:25.391+00:00"}, "ab1dc99d-f5c1-42d4-a61c-563b1ef57ff7", "616994ff-1797-40ef-a2c5-fd63968004d4"]
    rowsAffected: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["f2bb10a5-3f07-49fc-8201-679342943352", {$time: "2026-12-24T06:38:25.395Z", sent: "2026-12-24T06:38:25.395+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["f2bb10a5-3f07-49fc-8201-679342943352", "333724c0-24eb-4cbf-903a-050179e6cc58", "2026-12-24 07:38:25.372+00"]
    concurrent: 11
    after: 10
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["ab1dc99d-f5c1-42d4-a61c-563b1ef57ff7", {$time: "2026-12-24T06:38:25.395Z", sent: "2026-12-24T06:38:25.395+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["ab1dc99d-f5c1-42d4-a61c-563b1ef57ff7", "616994ff-1797-40ef-a2c5-fd63968004d4", "2026-12-24 07:38:25.391+00"]
    concurrent: 12
    after: 10
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["c0ee852d-c8bd-4f2e-9a9b-f66f66e13adc", {$time: "2026-12-24T06:38:25.395Z", sent: "2026-12-24T06:38:25.395+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["c0ee852d-c8bd-4f2e-9a9b-f66f66e13adc", "15057526-bc0f-443b-894e-6d06540baf89", "2026-12-24 07:38:25.372+00"]
    concurrent: 13
    after: 10
---
version: sql-cache/v3
scope: test/knex.jest.ts > orders > a refund pays the total back and restocks
file: test/knex.jest.ts
recorded: 2026-12-24T06:38:25.645Z
seed: "4ecbb73452cb1c3213cd159e46f4a8c7"
clock: {start: "2026-12-24T06:38:25.645Z", zone: "UTC", answers: [6, 11, 16, 21, 27, 27, 33, 34, 36, 37, 38, 39, 40, 42, 46, 47, 48, 49, 50, 51, 52, 53, 57, 57, 59, 60, 64, 66, 67, 68, 69, 74, 75, 79]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Kent.Kautzer@ZVhnvTxK.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T06:38:25.651Z", sent: "2026-12-24T06:38:25.651+00:00"}, "Kent.Kautzer@ZVhnvTxK.example.com", "4ed584c4-c92f-4622-b26b-2da2b7e705a6", "$2b$04$8hqJIos1drgrm5.WTUUtrusB6tcwOeSOutz7tVu8BABcOqeOQa3cm"]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Kent.Kautzer@ZVhnvTxK.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["4ed584c4-c92f-4622-b26b-2da2b7e705a6", "Kent.Kautzer@ZVhnvTxK.example.com", "$2b$04$8hqJIos1drgrm5.WTUUtrusB6tcwOeSOutz7tVu8BABcOqeOQa3cm", "2026-12-24 06:38:25.651+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T07:38:25.661Z", sent: "2026-12-24T07:38:25.661+00:00"}, "b2ee2055-8e0c-492c-9189-f598cd695f02", "4ed584c4-c92f-4622-b26b-2da2b7e705a6"]
    rowsAffected: 1
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [602, "mug-hg8tbxgm9VrH", 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [131, "pen-CInBAUSC4Ewy", 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["b2ee2055-8e0c-492c-9189-f598cd695f02", {$time: "2026-12-24T06:38:25.672Z", sent: "2026-12-24T06:38:25.672+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["b2ee2055-8e0c-492c-9189-f598cd695f02", "4ed584c4-c92f-4622-b26b-2da2b7e705a6", "2026-12-24 07:38:25.661+00"]
  - sql: BEGIN;
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen-CInBAUSC4Ewy", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-CInBAUSC4Ewy", 131, 2]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["okFcEzwGCs9CRZIjywyG0", 1, "pen-CInBAUSC4Ewy", "paid", 131, "4ed584c4-c92f-4622-b26b-2da2b7e705a6"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [1, "pen-CInBAUSC4Ewy"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen-CInBAUSC4Ewy", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-CInBAUSC4Ewy", 131, 1]
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["okFcEzwGCs9CRZIjywyG0", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["okFcEzwGCs9CRZIjywyG0", "4ed584c4-c92f-4622-b26b-2da2b7e705a6", "pen-CInBAUSC4Ewy", 1, 131, "paid", "2026-12-24 06:38:25.679+00"]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["b2ee2055-8e0c-492c-9189-f598cd695f02", {$time: "2026-12-24T06:38:25.687Z", sent: "2026-12-24T06:38:25.687+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["b2ee2055-8e0c-492c-9189-f598cd695f02", "4ed584c4-c92f-4622-b26b-2da2b7e705a6", "2026-12-24 07:38:25.661+00"]
  - sql: BEGIN;
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-hg8tbxgm9VrH", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-hg8tbxgm9VrH", 602, 10]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["fDunhz5sYIZiu8ZbrE5Tf", 2, "mug-hg8tbxgm9VrH", "paid", 1204, "4ed584c4-c92f-4622-b26b-2da2b7e705a6"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [2, "mug-hg8tbxgm9VrH"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-hg8tbxgm9VrH", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-hg8tbxgm9VrH", 602, 8]
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["fDunhz5sYIZiu8ZbrE5Tf", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["fDunhz5sYIZiu8ZbrE5Tf", "4ed584c4-c92f-4622-b26b-2da2b7e705a6", "mug-hg8tbxgm9VrH", 2, 1204, "paid", "2026-12-24 06:38:25.692+00"]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["b2ee2055-8e0c-492c-9189-f598cd695f02", {$time: "2026-12-24T06:38:25.698Z", sent: "2026-12-24T06:38:25.698+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["b2ee2055-8e0c-492c-9189-f598cd695f02", "4ed584c4-c92f-4622-b26b-2da2b7e705a6", "2026-12-24 07:38:25.661+00"]
  - sql: BEGIN;
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["fDunhz5sYIZiu8ZbrE5Tf", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["fDunhz5sYIZiu8ZbrE5Tf", "4ed584c4-c92f-4622-b26b-2da2b7e705a6", "mug-hg8tbxgm9VrH", 2, 1204, "paid", "2026-12-24 06:38:25.692+00"]
  - sql: insert into "refunds" ("amount", "id", "order_id") values ($1, $2, $3)
    args: [1204, "Ld-lscys7TRGdshyOMXqF", "fDunhz5sYIZiu8ZbrE5Tf"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [2, "mug-hg8tbxgm9VrH"]
    transaction: 1
    rowsAffected: 1
  - sql: update "orders" set "status" = $1 where "id" = $2
    args: ["refunded", "fDunhz5sYIZiu8ZbrE5Tf"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["fDunhz5sYIZiu8ZbrE5Tf", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["fDunhz5sYIZiu8ZbrE5Tf", "4ed584c4-c92f-4622-b26b-2da2b7e705a6", "mug-hg8tbxgm9VrH", 2, 1204, "refunded", "2026-12-24 06:38:25.692+00"]
  - sql: select * from "refunds" where "order_id" = $1
    args: ["fDunhz5sYIZiu8ZbrE5Tf"]
    transaction: 1
    columns: [id, order_id, amount]
    types: [text, text, int4]
    rows:
      - ["Ld-lscys7TRGdshyOMXqF", "fDunhz5sYIZiu8ZbrE5Tf", 1204]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["b2ee2055-8e0c-492c-9189-f598cd695f02", {$time: "2026-12-24T06:38:25.714Z", sent: "2026-12-24T06:38:25.714+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["b2ee2055-8e0c-492c-9189-f598cd695f02", "4ed584c4-c92f-4622-b26b-2da2b7e705a6", "2026-12-24 07:38:25.661+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["4ed584c4-c92f-4622-b26b-2da2b7e705a6"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["fDunhz5sYIZiu8ZbrE5Tf", "4ed584c4-c92f-4622-b26b-2da2b7e705a6", "mug-hg8tbxgm9VrH", 2, 1204, "refunded", "2026-12-24 06:38:25.692+00"]
      - ["okFcEzwGCs9CRZIjywyG0", "4ed584c4-c92f-4622-b26b-2da2b7e705a6", "pen-CInBAUSC4Ewy", 1, 131, "paid", "2026-12-24 06:38:25.679+00"]
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-hg8tbxgm9VrH", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-hg8tbxgm9VrH", 602, 10]
---
version: sql-cache/v3
scope: test/knex.jest.ts > orders > an order for more than there is leaves no trace
file: test/knex.jest.ts
recorded: 2026-12-24T06:38:25.531Z
seed: "a93dc13d0d24cc1e347138895fab82cd"
clock: {start: "2026-12-24T06:38:25.531Z", zone: "UTC", answers: [3, 7, 11, 15, 19, 19, 23, 25, 26, 28, 30, 31, 32, 36, 38, 41]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Nicholaus38@XhyyYWqE.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T06:38:25.534Z", sent: "2026-12-24T06:38:25.534+00:00"}, "Nicholaus38@XhyyYWqE.example.com", "9d0ae5a8-4455-4b68-aefe-2a300c9e6aae", "$2b$04$D9gU.cx3pkBNNEWHLkgTnOMN.j0r8Owuixpo3hehaO7zguYYNV8uK"]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Nicholaus38@XhyyYWqE.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["9d0ae5a8-4455-4b68-aefe-2a300c9e6aae", "Nicholaus38@XhyyYWqE.example.com", "$2b$04$D9gU.cx3pkBNNEWHLkgTnOMN.j0r8Owuixpo3hehaO7zguYYNV8uK", "2026-12-24 06:38:25.534+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T07:38:25.542Z", sent: "2026-12-24T07:38:25.542+00:00"}, "006f30a5-7414-42c2-804f-4e9d681806bf", "9d0ae5a8-4455-4b68-aefe-2a300c9e6aae"]
    rowsAffected: 1
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [602, "mug-bXM2NA0e9Uy1", 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [131, "pen-7AtwXykW0NOA", 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["006f30a5-7414-42c2-804f-4e9d681806bf", {$time: "2026-12-24T06:38:25.550Z", sent: "2026-12-24T06:38:25.550+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["006f30a5-7414-42c2-804f-4e9d681806bf", "9d0ae5a8-4455-4b68-aefe-2a300c9e6aae", "2026-12-24 07:38:25.542+00"]
  - sql: BEGIN;
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen-7AtwXykW0NOA", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-7AtwXykW0NOA", 131, 2]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["q3KdvmUoyTXa3j4fIQYmp", 3, "pen-7AtwXykW0NOA", "paid", 393, "9d0ae5a8-4455-4b68-aefe-2a300c9e6aae"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [3, "pen-7AtwXykW0NOA"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen-7AtwXykW0NOA", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-7AtwXykW0NOA", 131, -1]
  - sql: ROLLBACK
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["006f30a5-7414-42c2-804f-4e9d681806bf", {$time: "2026-12-24T06:38:25.563Z", sent: "2026-12-24T06:38:25.563+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["006f30a5-7414-42c2-804f-4e9d681806bf", "9d0ae5a8-4455-4b68-aefe-2a300c9e6aae", "2026-12-24 07:38:25.542+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["9d0ae5a8-4455-4b68-aefe-2a300c9e6aae"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen-7AtwXykW0NOA", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-7AtwXykW0NOA", 131, 2]
---
version: sql-cache/v3
scope: test/knex.jest.ts > orders > an order is priced, dated and taken from stock
file: test/knex.jest.ts
recorded: 2026-12-24T06:38:25.468Z
seed: "61acff48e145115827af4af1d30b34a2"
clock: {start: "2026-12-24T06:38:25.468Z", zone: "UTC", answers: [5, 10, 14, 19, 25, 26, 31, 33, 35, 38, 44, 45, 47, 49, 55, 57, 60]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Chanelle67@aHDnVaTe.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T06:38:25.473Z", sent: "2026-12-24T06:38:25.473+00:00"}, "Chanelle67@aHDnVaTe.example.com", "e99dfda2-7807-4783-b230-ca470940e8bc", "$2b$04$AxIzeM.jDvS.KABzEkxWseW12mGkgjby645BtU1iiTwnI/eAsu8xW"]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Chanelle67@aHDnVaTe.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["e99dfda2-7807-4783-b230-ca470940e8bc", "Chanelle67@aHDnVaTe.example.com", "$2b$04$AxIzeM.jDvS.KABzEkxWseW12mGkgjby645BtU1iiTwnI/eAsu8xW", "2026-12-24 06:38:25.473+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T07:38:25.482Z", sent: "2026-12-24T07:38:25.482+00:00"}, "7159c7da-7396-41ff-82de-7afd617e22cc", "e99dfda2-7807-4783-b230-ca470940e8bc"]
    rowsAffected: 1
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [602, "mug-TMghqmTCTMyn", 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [131, "pen-o9LKmENdCC0P", 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["7159c7da-7396-41ff-82de-7afd617e22cc", {$time: "2026-12-24T06:38:25.494Z", sent: "2026-12-24T06:38:25.494+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["7159c7da-7396-41ff-82de-7afd617e22cc", "e99dfda2-7807-4783-b230-ca470940e8bc", "2026-12-24 07:38:25.482+00"]
  - sql: BEGIN;
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-TMghqmTCTMyn", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-TMghqmTCTMyn", 602, 10]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["NnZ5-PMqDAGQYgg2RoAfH", 3, "mug-TMghqmTCTMyn", "paid", 1806, "e99dfda2-7807-4783-b230-ca470940e8bc"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [3, "mug-TMghqmTCTMyn"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-TMghqmTCTMyn", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-TMghqmTCTMyn", 602, 7]
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["NnZ5-PMqDAGQYgg2RoAfH", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["NnZ5-PMqDAGQYgg2RoAfH", "e99dfda2-7807-4783-b230-ca470940e8bc", "mug-TMghqmTCTMyn", 3, 1806, "paid", "2026-12-24 06:38:25.501+00"]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["7159c7da-7396-41ff-82de-7afd617e22cc", {$time: "2026-12-24T06:38:25.517Z", sent: "2026-12-24T06:38:25.517+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["7159c7da-7396-41ff-82de-7afd617e22cc", "e99dfda2-7807-4783-b230-ca470940e8bc", "2026-12-24 07:38:25.482+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["e99dfda2-7807-4783-b230-ca470940e8bc"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["NnZ5-PMqDAGQYgg2RoAfH", "e99dfda2-7807-4783-b230-ca470940e8bc", "mug-TMghqmTCTMyn", 3, 1806, "paid", "2026-12-24 06:38:25.501+00"]
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-TMghqmTCTMyn", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-TMghqmTCTMyn", 602, 7]
---
version: sql-cache/v3
scope: test/knex.jest.ts > orders > an order is refunded once, and only to its owner
file: test/knex.jest.ts
recorded: 2026-12-24T06:38:25.726Z
seed: "f6824e7150f1041c3dd4378b94be5c26"
clock: {start: "2026-12-24T06:38:25.726Z", zone: "UTC", answers: [7, 11, 14, 18, 21, 22, 25, 26, 27, 28, 30, 31, 33, 34, 37, 43, 46, 50, 54, 55, 56, 57, 60, 61, 62, 63, 64, 65, 66, 67, 68, 72, 72, 73, 74]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Devan3@EjIlrSPk.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T06:38:25.733Z", sent: "2026-12-24T06:38:25.733+00:00"}, "Devan3@EjIlrSPk.example.com", "67c53ad1-a6fc-43fb-a1ad-4acd99338899", "$2b$04$GtagRrl/urUkPGjtElSR.evkdj0jkYXea1xwByh7Jgn34p2IEp3/."]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Devan3@EjIlrSPk.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["67c53ad1-a6fc-43fb-a1ad-4acd99338899", "Devan3@EjIlrSPk.example.com", "$2b$04$GtagRrl/urUkPGjtElSR.evkdj0jkYXea1xwByh7Jgn34p2IEp3/.", "2026-12-24 06:38:25.733+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T07:38:25.740Z", sent: "2026-12-24T07:38:25.740+00:00"}, "7aad7377-c717-4657-ab24-b47a0cd2b5fa", "67c53ad1-a6fc-43fb-a1ad-4acd99338899"]
    rowsAffected: 1
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [602, "mug-rkzjO0wRd5qa", 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [131, "pen-iuJ0XOEaALIn", 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["7aad7377-c717-4657-ab24-b47a0cd2b5fa", {$time: "2026-12-24T06:38:25.748Z", sent: "2026-12-24T06:38:25.748+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["7aad7377-c717-4657-ab24-b47a0cd2b5fa", "67c53ad1-a6fc-43fb-a1ad-4acd99338899", "2026-12-24 07:38:25.74+00"]
  - sql: BEGIN;
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-rkzjO0wRd5qa", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-rkzjO0wRd5qa", 602, 10]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["i6uBLA2O_6tJkYEuij_cP", 1, "mug-rkzjO0wRd5qa", "paid", 602, "67c53ad1-a6fc-43fb-a1ad-4acd99338899"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [1, "mug-rkzjO0wRd5qa"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-rkzjO0wRd5qa", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-rkzjO0wRd5qa", 602, 9]
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["i6uBLA2O_6tJkYEuij_cP", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["i6uBLA2O_6tJkYEuij_cP", "67c53ad1-a6fc-43fb-a1ad-4acd99338899", "mug-rkzjO0wRd5qa", 1, 602, "paid", "2026-12-24 06:38:25.752+00"]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Ethyl_Cruickshank78@UBdXEjuq.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T06:38:25.763Z", sent: "2026-12-24T06:38:25.763+00:00"}, "Ethyl_Cruickshank78@UBdXEjuq.example.com", "cee586cb-89f8-4a11-ac36-0f5cee3384ab", "$2b$04$HFI5ZCKcS/HPTL3GVWhhY.bLJhNnIU8Fge0WgfDlaZ87TPtpD9rYe"]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Ethyl_Cruickshank78@UBdXEjuq.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["cee586cb-89f8-4a11-ac36-0f5cee3384ab", "Ethyl_Cruickshank78@UBdXEjuq.example.com", "$2b$04$HFI5ZCKcS/HPTL3GVWhhY.bLJhNnIU8Fge0WgfDlaZ87TPtpD9rYe", "2026-12-24 06:38:25.763+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T07:38:25.772Z", sent: "2026-12-24T07:38:25.772+00:00"}, "6185f218-b06e-45b7-93de-4d3c9f6ab6c3", "cee586cb-89f8-4a11-ac36-0f5cee3384ab"]
    rowsAffected: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["6185f218-b06e-45b7-93de-4d3c9f6ab6c3", {$time: "2026-12-24T06:38:25.776Z", sent: "2026-12-24T06:38:25.776+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["6185f218-b06e-45b7-93de-4d3c9f6ab6c3", "cee586cb-89f8-4a11-ac36-0f5cee3384ab", "2026-12-24 07:38:25.772+00"]
  - sql: BEGIN;
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["i6uBLA2O_6tJkYEuij_cP", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["i6uBLA2O_6tJkYEuij_cP", "67c53ad1-a6fc-43fb-a1ad-4acd99338899", "mug-rkzjO0wRd5qa", 1, 602, "paid", "2026-12-24 06:38:25.752+00"]
  - sql: ROLLBACK
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["7aad7377-c717-4657-ab24-b47a0cd2b5fa", {$time: "2026-12-24T06:38:25.783Z", sent: "2026-12-24T06:38:25.783+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["7aad7377-c717-4657-ab24-b47a0cd2b5fa", "67c53ad1-a6fc-43fb-a1ad-4acd99338899", "2026-12-24 07:38:25.74+00"]
  - sql: BEGIN;
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["i6uBLA2O_6tJkYEuij_cP", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["i6uBLA2O_6tJkYEuij_cP", "67c53ad1-a6fc-43fb-a1ad-4acd99338899", "mug-rkzjO0wRd5qa", 1, 602, "paid", "2026-12-24 06:38:25.752+00"]
  - sql: insert into "refunds" ("amount", "id", "order_id") values ($1, $2, $3)
    args: [602, "_sdHNu9AMIwl3SYIFLETR", "i6uBLA2O_6tJkYEuij_cP"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [1, "mug-rkzjO0wRd5qa"]
    transaction: 1
    rowsAffected: 1
  - sql: update "orders" set "status" = $1 where "id" = $2
    args: ["refunded", "i6uBLA2O_6tJkYEuij_cP"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["i6uBLA2O_6tJkYEuij_cP", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["i6uBLA2O_6tJkYEuij_cP", "67c53ad1-a6fc-43fb-a1ad-4acd99338899", "mug-rkzjO0wRd5qa", 1, 602, "refunded", "2026-12-24 06:38:25.752+00"]
  - sql: select * from "refunds" where "order_id" = $1
    args: ["i6uBLA2O_6tJkYEuij_cP"]
    transaction: 1
    columns: [id, order_id, amount]
    types: [text, text, int4]
    rows:
      - ["_sdHNu9AMIwl3SYIFLETR", "i6uBLA2O_6tJkYEuij_cP", 602]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["7aad7377-c717-4657-ab24-b47a0cd2b5fa", {$time: "2026-12-24T06:38:25.794Z", sent: "2026-12-24T06:38:25.794+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["7aad7377-c717-4657-ab24-b47a0cd2b5fa", "67c53ad1-a6fc-43fb-a1ad-4acd99338899", "2026-12-24 07:38:25.74+00"]
  - sql: BEGIN;
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["i6uBLA2O_6tJkYEuij_cP", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["i6uBLA2O_6tJkYEuij_cP", "67c53ad1-a6fc-43fb-a1ad-4acd99338899", "mug-rkzjO0wRd5qa", 1, 602, "refunded", "2026-12-24 06:38:25.752+00"]
  - sql: ROLLBACK
    transaction: 1
---
version: sql-cache/v3
scope: test/knex.jest.ts > orders > orders that arrive together are all kept
file: test/knex.jest.ts
recorded: 2026-12-24T06:38:25.574Z
seed: "a2694a5263a53216f1d5dad61002ffdf"
clock: {start: "2026-12-24T06:38:25.574Z", zone: "UTC", answers: [3, 9, 17, 24, 30, 30, 38, 39, 40, 42, 43, 45, 46, 48, 49, 51, 52, 53, 57, 59, 59, 60, 65, 67]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Dawson.Raynor67@RAVFOPXF.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T06:38:25.577Z", sent: "2026-12-24T06:38:25.577+00:00"}, "Dawson.Raynor67@RAVFOPXF.example.com", "f90cbbbf-e87a-4d0b-8c53-982f500b5941", "$2b$04$b6G505JGDs6YMs5Fs3J0i.7/KiUX3wNVa7tEOHKSmZGMfXi.ut/fy"]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Dawson.Raynor67@RAVFOPXF.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["f90cbbbf-e87a-4d0b-8c53-982f500b5941", "Dawson.Raynor67@RAVFOPXF.example.com", "$2b$04$b6G505JGDs6YMs5Fs3J0i.7/KiUX3wNVa7tEOHKSmZGMfXi.ut/fy", "2026-12-24 06:38:25.577+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T07:38:25.591Z", sent: "2026-12-24T07:38:25.591+00:00"}, "2b126175-ad87-42b9-ac53-858749735286", "f90cbbbf-e87a-4d0b-8c53-982f500b5941"]
    rowsAffected: 1
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [602, "mug-due7AY1CdcyV", 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [131, "pen-0WPvwJMww9Gn", 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["2b126175-ad87-42b9-ac53-858749735286", {$time: "2026-12-24T06:38:25.604Z", sent: "2026-12-24T06:38:25.604+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["2b126175-ad87-42b9-ac53-858749735286", "f90cbbbf-e87a-4d0b-8c53-982f500b5941", "2026-12-24 07:38:25.591+00"]
    concurrent: 3
    after: 2
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["2b126175-ad87-42b9-ac53-858749735286", {$time: "2026-12-24T06:38:25.604Z", sent: "2026-12-24T06:38:25.604+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["2b126175-ad87-42b9-ac53-858749735286", "f90cbbbf-e87a-4d0b-8c53-982f500b5941", "2026-12-24 07:38:25.591+00"]
    concurrent: 5
    after: 2
  - sql: BEGIN;
    concurrent: 4
    after: 3
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-due7AY1CdcyV", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-due7AY1CdcyV", 602, 10]
    concurrent: 6
    after: 4
  - sql: BEGIN;
    concurrent: 7
    after: 5
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["EjRWuPmCeVvIJXKaetrDJ", 1, "mug-due7AY1CdcyV", "paid", 602, "f90cbbbf-e87a-4d0b-8c53-982f500b5941"]
    transaction: 1
    rowsAffected: 1
    concurrent: 8
    after: 6
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen-0WPvwJMww9Gn", 1]
    transaction: 2
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-0WPvwJMww9Gn", 131, 2]
    concurrent: 9
    after: 7
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [1, "mug-due7AY1CdcyV"]
    transaction: 1
    rowsAffected: 1
    concurrent: 10
    after: 8
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["DVBUnYoVbkQ_KgEmmh9pW", 2, "pen-0WPvwJMww9Gn", "paid", 262, "f90cbbbf-e87a-4d0b-8c53-982f500b5941"]
    transaction: 2
    rowsAffected: 1
    concurrent: 11
    after: 9
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-due7AY1CdcyV", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-due7AY1CdcyV", 602, 9]
    concurrent: 12
    after: 10
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [2, "pen-0WPvwJMww9Gn"]
    transaction: 2
    rowsAffected: 1
    concurrent: 13
    after: 11
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["EjRWuPmCeVvIJXKaetrDJ", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["EjRWuPmCeVvIJXKaetrDJ", "f90cbbbf-e87a-4d0b-8c53-982f500b5941", "mug-due7AY1CdcyV", 1, 602, "paid", "2026-12-24 06:38:25.613+00"]
    concurrent: 14
    after: 12
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen-0WPvwJMww9Gn", 1]
    transaction: 2
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-0WPvwJMww9Gn", 131, 0]
    concurrent: 15
    after: 13
  - sql: COMMIT;
    transaction: 1
    concurrent: 17
    after: 14
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["DVBUnYoVbkQ_KgEmmh9pW", 1]
    transaction: 2
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["DVBUnYoVbkQ_KgEmmh9pW", "f90cbbbf-e87a-4d0b-8c53-982f500b5941", "pen-0WPvwJMww9Gn", 2, 262, "paid", "2026-12-24 06:38:25.616+00"]
    concurrent: 16
    after: 15
  - sql: COMMIT;
    transaction: 2
    concurrent: 18
    after: 16
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["2b126175-ad87-42b9-ac53-858749735286", {$time: "2026-12-24T06:38:25.634Z", sent: "2026-12-24T06:38:25.634+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["2b126175-ad87-42b9-ac53-858749735286", "f90cbbbf-e87a-4d0b-8c53-982f500b5941", "2026-12-24 07:38:25.591+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["f90cbbbf-e87a-4d0b-8c53-982f500b5941"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["EjRWuPmCeVvIJXKaetrDJ", "f90cbbbf-e87a-4d0b-8c53-982f500b5941", "mug-due7AY1CdcyV", 1, 602, "paid", "2026-12-24 06:38:25.613+00"]
      - ["DVBUnYoVbkQ_KgEmmh9pW", "f90cbbbf-e87a-4d0b-8c53-982f500b5941", "pen-0WPvwJMww9Gn", 2, 262, "paid", "2026-12-24 06:38:25.616+00"]
---
version: sql-cache/v3
scope: test/knex.test.ts > (beforeAll)
file: test/knex.test.ts
recorded: 2026-12-24T06:38:19.553Z
seed: "3b3a186625df056853a17dd8d469bc6d"
clock: {start: "2026-12-24T06:38:19.553Z", zone: "UTC", answers: [55, 78]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Clifton0@ZionVRah.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T06:38:19.608Z", sent: "2026-12-24T06:38:19.608+00:00"}, "Clifton0@ZionVRah.example.com", "e5e697a3-9867-4fa4-81ec-f0b68566f12c", "$2b$04$06BcOebmG2fUppIBy1bcLemvg9wqoQyifRL0eURTs04c.dSNZyGD2"]
    rowsAffected: 1
---
version: sql-cache/v3
scope: test/knex.test.ts > (loading)
file: test/knex.test.ts
recorded: 2026-12-24T06:38:19.131Z
seed: "755a35265cf7a6dd59f9fc32b7b14051"
clock: {start: "2026-12-24T06:38:19.132Z", zone: "UTC"}
schema: "aa2ddfc1dbd7"
recordings: []
---
version: sql-cache/v3
scope: test/knex.test.ts > accounts > a new user can log in
file: test/knex.test.ts
recorded: 2026-12-24T06:38:19.646Z
seed: "c7a25d5f8c4555332eedb46bbca7f0d7"
clock: {start: "2026-12-24T06:38:19.647Z", zone: "UTC", answers: [7, 12, 18, 26, 37, 40]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Evans71@ftFBmgOm.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T06:38:19.654Z", sent: "2026-12-24T06:38:19.654+00:00"}, "Evans71@ftFBmgOm.example.com", "51ac8e75-4b37-437d-84c9-6e9e79b29bcd", "$2b$04$d.xMJCG7oFYYsjx0pmu8OO8Umd3bWeiIaFr20lGvQUjuigSIfLIO."]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Evans71@ftFBmgOm.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["51ac8e75-4b37-437d-84c9-6e9e79b29bcd", "Evans71@ftFBmgOm.example.com", "$2b$04$d.xMJCG7oFYYsjx0pmu8OO8Umd3bWeiIaFr20lGvQUjuigSIfLIO.", "2026-12-24 06:38:19.654+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T07:38:19.665Z", sent: "2026-12-24T07:38:19.665+00:00"}, "745b41f2-c463-495d-a844-fbe359d3b446", "51ac8e75-4b37-437d-84c9-6e9e79b29bcd"]
    rowsAffected: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["745b41f2-c463-495d-a844-fbe359d3b446", {$time: "2026-12-24T06:38:19.673Z", sent: "2026-12-24T06:38:19.673+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["745b41f2-c463-495d-a844-fbe359d3b446", "51ac8e75-4b37-437d-84c9-6e9e79b29bcd", "2026-12-24 07:38:19.665+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["51ac8e75-4b37-437d-84c9-6e9e79b29bcd"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
---
version: sql-cache/v3
scope: test/knex.test.ts > accounts > a session lasts an hour, to the millisecond
file: test/knex.test.ts
recorded: 2026-12-24T06:38:19.803Z
seed: "8a24251506fd92158bdc4117ad424b74"
clock: {start: "2026-12-24T06:38:19.803Z", zone: "UTC", answers: [10, 14, 20, 23]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Clifton0@ZionVRah.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["e5e697a3-9867-4fa4-81ec-f0b68566f12c", "Clifton0@ZionVRah.example.com", "$2b$04$06BcOebmG2fUppIBy1bcLemvg9wqoQyifRL0eURTs04c.dSNZyGD2", "2026-12-24 06:38:19.608+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T07:38:19.803Z", sent: "2026-12-24T07:38:19.803+00:00"}, "96aaae08-1b82-4a0e-92fa-d0e56dbd49e0", "e5e697a3-9867-4fa4-81ec-f0b68566f12c"]
    rowsAffected: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["96aaae08-1b82-4a0e-92fa-d0e56dbd49e0", {$time: "2026-12-24T07:38:19.802Z", sent: "2026-12-24T07:38:19.802+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["96aaae08-1b82-4a0e-92fa-d0e56dbd49e0", "e5e697a3-9867-4fa4-81ec-f0b68566f12c", "2026-12-24 07:38:19.803+00"]
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["96aaae08-1b82-4a0e-92fa-d0e56dbd49e0", {$time: "2026-12-24T07:38:19.803Z", sent: "2026-12-24T07:38:19.803+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
---
version: sql-cache/v3
scope: test/knex.test.ts > accounts > a wrong password is refused
file: test/knex.test.ts
recorded: 2026-12-24T06:38:19.788Z
seed: "f87c0237ea0ca4f2fca16694350fdc63"
clock: {start: "2026-12-24T06:38:19.788Z", zone: "UTC", answers: [3, 8, 12]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Clifton0@ZionVRah.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["e5e697a3-9867-4fa4-81ec-f0b68566f12c", "Clifton0@ZionVRah.example.com", "$2b$04$06BcOebmG2fUppIBy1bcLemvg9wqoQyifRL0eURTs04c.dSNZyGD2", "2026-12-24 06:38:19.608+00"]
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Clifton0@ZionVRah.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["e5e697a3-9867-4fa4-81ec-f0b68566f12c", "Clifton0@ZionVRah.example.com", "$2b$04$06BcOebmG2fUppIBy1bcLemvg9wqoQyifRL0eURTs04c.dSNZyGD2", "2026-12-24 06:38:19.608+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T07:38:19.796Z", sent: "2026-12-24T07:38:19.796+00:00"}, "3a013603-39f2-4948-b0e4-139b81be8a49", "e5e697a3-9867-4fa4-81ec-f0b68566f12c"]
    rowsAffected: 1
---
version: sql-cache/v3
scope: test/knex.test.ts > accounts > an address is taken only once
file: test/knex.test.ts
recorded: 2026-12-24T06:38:19.783Z
seed: "0a85800ee65630b2b7c7c377e3e368b4"
clock: {start: "2026-12-24T06:38:19.783Z", zone: "UTC", answers: [3]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Clifton0@ZionVRah.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["e5e697a3-9867-4fa4-81ec-f0b68566f12c", "Clifton0@ZionVRah.example.com", "$2b$04$06BcOebmG2fUppIBy1bcLemvg9wqoQyifRL0eURTs04c.dSNZyGD2", "2026-12-24 06:38:19.608+00"]
---
version: sql-cache/v3
scope: test/knex.test.ts > accounts > users who sign up together get their own sessions
file: test/knex.test.ts
recorded: 2026-12-24T06:38:19.691Z
seed: "9ffdc0dd1df811ee1ef9960e0432567e"
clock: {start: "2026-12-24T06:38:19.691Z", zone: "UTC", answers: [14, 18, 23, 27, 32, 39, 40, 62, 65, 67, 72, 75, 87, 88, 88]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Joanny22@FlXduEOb.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    concurrent: 1
    after: 0
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Sim_Watsica@tSPxgxzM.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    concurrent: 3
    after: 0
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Jerald_Legros78@dUsEJhnO.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    concurrent: 2
    after: 1
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T06:38:19.709Z", sent: "2026-12-24T06:38:19.709+00:00"}, "Joanny22@FlXduEOb.example.com", "bc4f3283-7b68-489d-9049-814954771f59", "$2b$04$12aJVdEc3b8UW7PFCepG0OXbSZTnGt1uTcInrqUcje/WbsyuDkj4S"]
    rowsAffected: 1
    concurrent: 4
    after: 2
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T06:38:19.714Z", sent: "2026-12-24T06:38:19.714+00:00"}, "Jerald_Legros78@dUsEJhnO.example.com", "880c2a43-882a-4dbd-8cc4-203b2e87d71a", "$2b$04$Zl7eSooZptpBipzOi62pPe1U2nhFp5QYA1.QVexpsu0r.hjVi8O6G"]
    rowsAffected: 1
    concurrent: 5
    after: 3
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T06:38:19.718Z", sent: "2026-12-24T06:38:19.718+00:00"}, "Sim_Watsica@tSPxgxzM.example.com", "9f887007-7608-4bed-8d4a-a71a243bd1c0", "$2b$04$ozD82lBtYeOgBJByt2bsOO/IelYJ58rHByw0kJREiJxxuqTaw1I5O"]
    rowsAffected: 1
    concurrent: 6
    after: 4
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Joanny22@FlXduEOb.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["bc4f3283-7b68-489d-9049-814954771f59", "Joanny22@FlXduEOb.example.com", "$2b$04$12aJVdEc3b8UW7PFCepG0OXbSZTnGt1uTcInrqUcje/WbsyuDkj4S", "2026-12-24 06:38:19.709+00"]
    concurrent: 7
    after: 5
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Jerald_Legros78@dUsEJhnO.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["880c2a43-882a-4dbd-8cc4-203b2e87d71a", "Jerald_Legros78@dUsEJhnO.example.com", "$2b$04$Zl7eSooZptpBipzOi62pPe1U2nhFp5QYA1.QVexpsu0r.hjVi8O6G", "2026-12-24 06:38:19.714+00"]
    concurrent: 8
    after: 5
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T07:38:19.731Z", sent: "2026-12-24T07:38:19.731+00:00"}, "05227841-dcd1-4aca-b178-b818e83cf782", "bc4f3283-7b68-489d-9049-814954771f59"]
    rowsAffected: 1
    concurrent: 9
    after: 7
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Sim_Watsica@tSPxgxzM.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["9f887007-7608-4bed-8d4a-a71a243bd1c0", "Sim_Watsica@tSPxgxzM.example.com", "$2b$04$ozD82lBtYeOgBJByt2bsOO/IelYJ58rHByw0kJREiJxxuqTaw1I5O", "2026-12-24 06:38:19.718+00"]
    concurrent: 10
    after: 7
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T07:38:19.758Z", sent: "2026-12-24T07:38:19.758+00:00"}, "e78138ed-45d4-4193-b80e-1391a8d48fc7", "880c2a43-882a-4dbd-8cc4-203b2e87d71a"]
    rowsAffected: 1
    concurrent: 11
    after: 10
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T07:38:19.758Z", sent: "2026-12-24T07:38:19.758+00:00"}, "4656f9bc-9e64-4511-8237-cf13d0b28b3a", "9f887007-7608-4bed-8d4a-a71a243bd1c0"]
    rowsAffected: 1
    concurrent: 12
    after: 10
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["05227841-dcd1-4aca-b178-b818e83cf782", {$time: "2026-12-24T06:38:19.766Z", sent: "2026-12-24T06:38:19.766+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["05227841-dcd1-4aca-b178-b818e83cf782", "bc4f3283-7b68-489d-9049-814954771f59", "2026-12-24 07:38:19.731+00"]
    concurrent: 13
    after: 12
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["4656f9bc-9e64-4511-8237-cf13d0b28b3a", {$time: "2026-12-24T06:38:19.766Z", sent: "2026-12-24T06:38:19.766+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["4656f9bc-9e64-4511-8237-cf13d0b28b3a", "9f887007-7608-4bed-8d4a-a71a243bd1c0", "2026-12-24 07:38:19.758+00"]
    concurrent: 14
    after: 12
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["e78138ed-45d4-4193-b80e-1391a8d48fc7", {$time: "2026-12-24T06:38:19.766Z", sent: "2026-12-24T06:38:19.766+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["e78138ed-45d4-4193-b80e-1391a8d48fc7", "880c2a43-882a-4dbd-8cc4-203b2e87d71a", "2026-12-24 07:38:19.758+00"]
    concurrent: 15
    after: 12
---
version: sql-cache/v3
scope: test/knex.test.ts > orders > a refund pays the total back and restocks
file: test/knex.test.ts
recorded: 2026-12-24T06:38:19.975Z
seed: "cadfe4d4a925597569e81bd784e8a40c"
clock: {start: "2026-12-24T06:38:19.975Z", zone: "UTC", answers: [3, 7, 10, 14, 20, 21, 24, 25, 26, 28, 29, 30, 31, 32, 36, 37, 38, 41, 42, 43, 44, 45, 49, 49, 51, 52, 54, 55, 55, 57, 58, 62, 63, 67]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Kraig.Bergnaum23@PWQfcEDS.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T06:38:19.978Z", sent: "2026-12-24T06:38:19.978+00:00"}, "Kraig.Bergnaum23@PWQfcEDS.example.com", "d8ca000f-6e78-4092-8691-cde1a69315e6", "$2b$04$cUV3oQQNC9gE7SuIUmnOIewW3SY6l4/1XMFI71MhFVKl9g/SN6/LS"]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Kraig.Bergnaum23@PWQfcEDS.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["d8ca000f-6e78-4092-8691-cde1a69315e6", "Kraig.Bergnaum23@PWQfcEDS.example.com", "$2b$04$cUV3oQQNC9gE7SuIUmnOIewW3SY6l4/1XMFI71MhFVKl9g/SN6/LS", "2026-12-24 06:38:19.978+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T07:38:19.985Z", sent: "2026-12-24T07:38:19.985+00:00"}, "c569e33d-d97f-43cb-b32b-b98182988ca6", "d8ca000f-6e78-4092-8691-cde1a69315e6"]
    rowsAffected: 1
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [742, "mug-r9SzQW9bJ0aV", 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [186, "pen-qPA68W07fGFj", 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["c569e33d-d97f-43cb-b32b-b98182988ca6", {$time: "2026-12-24T06:38:19.996Z", sent: "2026-12-24T06:38:19.996+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["c569e33d-d97f-43cb-b32b-b98182988ca6", "d8ca000f-6e78-4092-8691-cde1a69315e6", "2026-12-24 07:38:19.985+00"]
  - sql: BEGIN;
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen-qPA68W07fGFj", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-qPA68W07fGFj", 186, 2]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["U8--ddsJ29EsmF95TJMGM", 1, "pen-qPA68W07fGFj", "paid", 186, "d8ca000f-6e78-4092-8691-cde1a69315e6"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [1, "pen-qPA68W07fGFj"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen-qPA68W07fGFj", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-qPA68W07fGFj", 186, 1]
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["U8--ddsJ29EsmF95TJMGM", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["U8--ddsJ29EsmF95TJMGM", "d8ca000f-6e78-4092-8691-cde1a69315e6", "pen-qPA68W07fGFj", 1, 186, "paid", "2026-12-24 06:38:20+00"]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["c569e33d-d97f-43cb-b32b-b98182988ca6", {$time: "2026-12-24T06:38:20.007Z", sent: "2026-12-24T06:38:20.007+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["c569e33d-d97f-43cb-b32b-b98182988ca6", "d8ca000f-6e78-4092-8691-cde1a69315e6", "2026-12-24 07:38:19.985+00"]
  - sql: BEGIN;
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-r9SzQW9bJ0aV", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-r9SzQW9bJ0aV", 742, 10]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["GoyzXqNFnTaj_VR33s1Wf", 2, "mug-r9SzQW9bJ0aV", "paid", 1484, "d8ca000f-6e78-4092-8691-cde1a69315e6"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [2, "mug-r9SzQW9bJ0aV"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-r9SzQW9bJ0aV", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-r9SzQW9bJ0aV", 742, 8]
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["GoyzXqNFnTaj_VR33s1Wf", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["GoyzXqNFnTaj_VR33s1Wf", "d8ca000f-6e78-4092-8691-cde1a69315e6", "mug-r9SzQW9bJ0aV", 2, 1484, "paid", "2026-12-24 06:38:20.012+00"]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["c569e33d-d97f-43cb-b32b-b98182988ca6", {$time: "2026-12-24T06:38:20.020Z", sent: "2026-12-24T06:38:20.020+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["c569e33d-d97f-43cb-b32b-b98182988ca6", "d8ca000f-6e78-4092-8691-cde1a69315e6", "2026-12-24 07:38:19.985+00"]
  - sql: BEGIN;
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["GoyzXqNFnTaj_VR33s1Wf", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["GoyzXqNFnTaj_VR33s1Wf", "d8ca000f-6e78-4092-8691-cde1a69315e6", "mug-r9SzQW9bJ0aV", 2, 1484, "paid", "2026-12-24 06:38:20.012+00"]
  - sql: insert into "refunds" ("amount", "id", "order_id") values ($1, $2, $3)
    args: [1484, "H17XUiTqv0eT9n4lLMC7u", "GoyzXqNFnTaj_VR33s1Wf"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [2, "mug-r9SzQW9bJ0aV"]
    transaction: 1
    rowsAffected: 1
  - sql: update "orders" set "status" = $1 where "id" = $2
    args: ["refunded", "GoyzXqNFnTaj_VR33s1Wf"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["GoyzXqNFnTaj_VR33s1Wf", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["GoyzXqNFnTaj_VR33s1Wf", "d8ca000f-6e78-4092-8691-cde1a69315e6", "mug-r9SzQW9bJ0aV", 2, 1484, "refunded", "2026-12-24 06:38:20.012+00"]
  - sql: select * from "refunds" where "order_id" = $1
    args: ["GoyzXqNFnTaj_VR33s1Wf"]
    transaction: 1
    columns: [id, order_id, amount]
    types: [text, text, int4]
    rows:
      - ["H17XUiTqv0eT9n4lLMC7u", "GoyzXqNFnTaj_VR33s1Wf", 1484]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["c569e33d-d97f-43cb-b32b-b98182988ca6", {$time: "2026-12-24T06:38:20.033Z", sent: "2026-12-24T06:38:20.033+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["c569e33d-d97f-43cb-b32b-b98182988ca6", "d8ca000f-6e78-4092-8691-cde1a69315e6", "2026-12-24 07:38:19.985+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["d8ca000f-6e78-4092-8691-cde1a69315e6"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["GoyzXqNFnTaj_VR33s1Wf", "d8ca000f-6e78-4092-8691-cde1a69315e6", "mug-r9SzQW9bJ0aV", 2, 1484, "refunded", "2026-12-24 06:38:20.012+00"]
      - ["U8--ddsJ29EsmF95TJMGM", "d8ca000f-6e78-4092-8691-cde1a69315e6", "pen-qPA68W07fGFj", 1, 186, "paid", "2026-12-24 06:38:20+00"]
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-r9SzQW9bJ0aV", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-r9SzQW9bJ0aV", 742, 10]
---
version: sql-cache/v3
scope: test/knex.test.ts > orders > an order for more than there is leaves no trace
file: test/knex.test.ts
recorded: 2026-12-24T06:38:19.893Z
seed: "02f372868510093aee6bd0da549a86f7"
clock: {start: "2026-12-24T06:38:19.893Z", zone: "UTC", answers: [5, 8, 12, 15, 19, 19, 23, 24, 25, 26, 27, 28, 29, 34, 35, 38]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Riley40@WpLhLYWL.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T06:38:19.898Z", sent: "2026-12-24T06:38:19.898+00:00"}, "Riley40@WpLhLYWL.example.com", "1575e893-1c32-4ef2-8796-be1bd726b80a", "$2b$04$PKoiskCNCsGKkGjsOMw5KejRlBc/reLyBYMELH9WV5AXrIrfFTG0q"]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Riley40@WpLhLYWL.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["1575e893-1c32-4ef2-8796-be1bd726b80a", "Riley40@WpLhLYWL.example.com", "$2b$04$PKoiskCNCsGKkGjsOMw5KejRlBc/reLyBYMELH9WV5AXrIrfFTG0q", "2026-12-24 06:38:19.898+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T07:38:19.905Z", sent: "2026-12-24T07:38:19.905+00:00"}, "88ef5df3-2126-40e4-a657-193b243835c4", "1575e893-1c32-4ef2-8796-be1bd726b80a"]
    rowsAffected: 1
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [742, "mug-YD3h6Q4oJduK", 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [186, "pen-CkZs5gDbNfU3", 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["88ef5df3-2126-40e4-a657-193b243835c4", {$time: "2026-12-24T06:38:19.912Z", sent: "2026-12-24T06:38:19.912+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["88ef5df3-2126-40e4-a657-193b243835c4", "1575e893-1c32-4ef2-8796-be1bd726b80a", "2026-12-24 07:38:19.905+00"]
  - sql: BEGIN;
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen-CkZs5gDbNfU3", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-CkZs5gDbNfU3", 186, 2]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["jbPtPX4b9udzE2OU4tTa6", 3, "pen-CkZs5gDbNfU3", "paid", 558, "1575e893-1c32-4ef2-8796-be1bd726b80a"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [3, "pen-CkZs5gDbNfU3"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen-CkZs5gDbNfU3", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-CkZs5gDbNfU3", 186, -1]
  - sql: ROLLBACK
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["88ef5df3-2126-40e4-a657-193b243835c4", {$time: "2026-12-24T06:38:19.922Z", sent: "2026-12-24T06:38:19.922+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["88ef5df3-2126-40e4-a657-193b243835c4", "1575e893-1c32-4ef2-8796-be1bd726b80a", "2026-12-24 07:38:19.905+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["1575e893-1c32-4ef2-8796-be1bd726b80a"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen-CkZs5gDbNfU3", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-CkZs5gDbNfU3", 186, 2]
---
version: sql-cache/v3
scope: test/knex.test.ts > orders > an order is priced, dated and taken from stock
file: test/knex.test.ts
recorded: 2026-12-24T06:38:19.828Z
seed: "8257d298b3588db163d64be3a2debefb"
clock: {start: "2026-12-24T06:38:19.828Z", zone: "UTC", answers: [7, 12, 16, 26, 32, 32, 36, 38, 40, 42, 45, 46, 48, 53, 59, 60, 63]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Krista_Tillman@qefDmarv.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T06:38:19.835Z", sent: "2026-12-24T06:38:19.835+00:00"}, "Krista_Tillman@qefDmarv.example.com", "3d4363ed-7347-4ccf-a919-0ef51750a4e6", "$2b$04$THtrbVSvojYNg.NhpnDmR.wfTFBdCrhmN4w8AYS6tQrZSwI7s34q."]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Krista_Tillman@qefDmarv.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["3d4363ed-7347-4ccf-a919-0ef51750a4e6", "Krista_Tillman@qefDmarv.example.com", "$2b$04$THtrbVSvojYNg.NhpnDmR.wfTFBdCrhmN4w8AYS6tQrZSwI7s34q.", "2026-12-24 06:38:19.835+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T07:38:19.844Z", sent: "2026-12-24T07:38:19.844+00:00"}, "3a0c71b2-e04d-4ba3-bae2-2ada14cd406b", "3d4363ed-7347-4ccf-a919-0ef51750a4e6"]
    rowsAffected: 1
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [742, "mug-O6dOfIyjW265", 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [186, "pen-I1JrfgtkNezB", 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["3a0c71b2-e04d-4ba3-bae2-2ada14cd406b", {$time: "2026-12-24T06:38:19.860Z", sent: "2026-12-24T06:38:19.860+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["3a0c71b2-e04d-4ba3-bae2-2ada14cd406b", "3d4363ed-7347-4ccf-a919-0ef51750a4e6", "2026-12-24 07:38:19.844+00"]
  - sql: BEGIN;
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-O6dOfIyjW265", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-O6dOfIyjW265", 742, 10]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["8DP4joAAnycJw_rIjTHiY", 3, "mug-O6dOfIyjW265", "paid", 2226, "3d4363ed-7347-4ccf-a919-0ef51750a4e6"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [3, "mug-O6dOfIyjW265"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-O6dOfIyjW265", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-O6dOfIyjW265", 742, 7]
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["8DP4joAAnycJw_rIjTHiY", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["8DP4joAAnycJw_rIjTHiY", "3d4363ed-7347-4ccf-a919-0ef51750a4e6", "mug-O6dOfIyjW265", 3, 2226, "paid", "2026-12-24 06:38:19.866+00"]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["3a0c71b2-e04d-4ba3-bae2-2ada14cd406b", {$time: "2026-12-24T06:38:19.881Z", sent: "2026-12-24T06:38:19.881+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["3a0c71b2-e04d-4ba3-bae2-2ada14cd406b", "3d4363ed-7347-4ccf-a919-0ef51750a4e6", "2026-12-24 07:38:19.844+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["3d4363ed-7347-4ccf-a919-0ef51750a4e6"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["8DP4joAAnycJw_rIjTHiY", "3d4363ed-7347-4ccf-a919-0ef51750a4e6", "mug-O6dOfIyjW265", 3, 2226, "paid", "2026-12-24 06:38:19.866+00"]
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-O6dOfIyjW265", 1]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-O6dOfIyjW265", 742, 7]
---
version: sql-cache/v3
scope: test/knex.test.ts > orders > an order is refunded once, and only to its owner
file: test/knex.test.ts
recorded: 2026-12-24T06:38:20.044Z
seed: "9d2af5ffb1e2a873ba76ef16207e245c"
clock: {start: "2026-12-24T06:38:20.044Z", zone: "UTC", answers: [3, 7, 10, 14, 17, 18, 21, 22, 23, 24, 25, 26, 27, 28, 31, 34, 37, 40, 44, 45, 46, 47, 50, 51, 52, 53, 54, 55, 55, 56, 58, 62, 63, 64, 65]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Emilie29@jaOxqsmr.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T06:38:20.047Z", sent: "2026-12-24T06:38:20.047+00:00"}, "Emilie29@jaOxqsmr.example.com", "948925a1-8c48-4fc2-a18b-8aeb546e129d", "$2b$04$HKhW2d8T2qjVOIFWkl456uJC5INE.wT.x0sZj98x28XUl4Hys6/3m"]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Emilie29@jaOxqsmr.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["948925a1-8c48-4fc2-a18b-8aeb546e129d", "Emilie29@jaOxqsmr.example.com", "$2b$04$HKhW2d8T2qjVOIFWkl456uJC5INE.wT.x0sZj98x28XUl4Hys6/3m", "2026-12-24 06:38:20.047+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T07:38:20.054Z", sent: "2026-12-24T07:38:20.054+00:00"}, "ea486e22-6f0c-4897-af94-c7b1ab5fa73b", "948925a1-8c48-4fc2-a18b-8aeb546e129d"]
    rowsAffected: 1
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [742, "mug-ywRTQZIYYfCR", 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [186, "pen-yDL2dV1pY7Ev", 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["ea486e22-6f0c-4897-af94-c7b1ab5fa73b", {$time: "2026-12-24T06:38:20.062Z", sent: "2026-12-24T06:38:20.062+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["ea486e22-6f0c-4897-af94-c7b1ab5fa73b", "948925a1-8c48-4fc2-a18b-8aeb546e129d", "2026-12-24 07:38:20.054+00"]
  - sql: BEGIN;
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-ywRTQZIYYfCR", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-ywRTQZIYYfCR", 742, 10]
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["8Mmh97Y3ITpYOIs4FaWee", 1, "mug-ywRTQZIYYfCR", "paid", 742, "948925a1-8c48-4fc2-a18b-8aeb546e129d"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [1, "mug-ywRTQZIYYfCR"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-ywRTQZIYYfCR", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-ywRTQZIYYfCR", 742, 9]
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["8Mmh97Y3ITpYOIs4FaWee", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["8Mmh97Y3ITpYOIs4FaWee", "948925a1-8c48-4fc2-a18b-8aeb546e129d", "mug-ywRTQZIYYfCR", 1, 742, "paid", "2026-12-24 06:38:20.066+00"]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Selmer_Bednar72@ayWWuIoI.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T06:38:20.075Z", sent: "2026-12-24T06:38:20.075+00:00"}, "Selmer_Bednar72@ayWWuIoI.example.com", "c1886b44-2627-40a1-b67a-95f32dec110c", "$2b$04$HUJHz.07YgfeAIctvHn6v.MrRtVlUsngQArHEpXTDd2UwVp64Sley"]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Selmer_Bednar72@ayWWuIoI.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["c1886b44-2627-40a1-b67a-95f32dec110c", "Selmer_Bednar72@ayWWuIoI.example.com", "$2b$04$HUJHz.07YgfeAIctvHn6v.MrRtVlUsngQArHEpXTDd2UwVp64Sley", "2026-12-24 06:38:20.075+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T07:38:20.081Z", sent: "2026-12-24T07:38:20.081+00:00"}, "0927f52d-34be-4a2d-b8b2-5764baf35494", "c1886b44-2627-40a1-b67a-95f32dec110c"]
    rowsAffected: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["0927f52d-34be-4a2d-b8b2-5764baf35494", {$time: "2026-12-24T06:38:20.084Z", sent: "2026-12-24T06:38:20.084+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["0927f52d-34be-4a2d-b8b2-5764baf35494", "c1886b44-2627-40a1-b67a-95f32dec110c", "2026-12-24 07:38:20.081+00"]
  - sql: BEGIN;
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["8Mmh97Y3ITpYOIs4FaWee", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["8Mmh97Y3ITpYOIs4FaWee", "948925a1-8c48-4fc2-a18b-8aeb546e129d", "mug-ywRTQZIYYfCR", 1, 742, "paid", "2026-12-24 06:38:20.066+00"]
  - sql: ROLLBACK
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["ea486e22-6f0c-4897-af94-c7b1ab5fa73b", {$time: "2026-12-24T06:38:20.091Z", sent: "2026-12-24T06:38:20.091+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["ea486e22-6f0c-4897-af94-c7b1ab5fa73b", "948925a1-8c48-4fc2-a18b-8aeb546e129d", "2026-12-24 07:38:20.054+00"]
  - sql: BEGIN;
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["8Mmh97Y3ITpYOIs4FaWee", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["8Mmh97Y3ITpYOIs4FaWee", "948925a1-8c48-4fc2-a18b-8aeb546e129d", "mug-ywRTQZIYYfCR", 1, 742, "paid", "2026-12-24 06:38:20.066+00"]
  - sql: insert into "refunds" ("amount", "id", "order_id") values ($1, $2, $3)
    args: [742, "i3bfSzafh3X3zHTHLAsrI", "8Mmh97Y3ITpYOIs4FaWee"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [1, "mug-ywRTQZIYYfCR"]
    transaction: 1
    rowsAffected: 1
  - sql: update "orders" set "status" = $1 where "id" = $2
    args: ["refunded", "8Mmh97Y3ITpYOIs4FaWee"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["8Mmh97Y3ITpYOIs4FaWee", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["8Mmh97Y3ITpYOIs4FaWee", "948925a1-8c48-4fc2-a18b-8aeb546e129d", "mug-ywRTQZIYYfCR", 1, 742, "refunded", "2026-12-24 06:38:20.066+00"]
  - sql: select * from "refunds" where "order_id" = $1
    args: ["8Mmh97Y3ITpYOIs4FaWee"]
    transaction: 1
    columns: [id, order_id, amount]
    types: [text, text, int4]
    rows:
      - ["i3bfSzafh3X3zHTHLAsrI", "8Mmh97Y3ITpYOIs4FaWee", 742]
  - sql: COMMIT;
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["ea486e22-6f0c-4897-af94-c7b1ab5fa73b", {$time: "2026-12-24T06:38:20.102Z", sent: "2026-12-24T06:38:20.102+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["ea486e22-6f0c-4897-af94-c7b1ab5fa73b", "948925a1-8c48-4fc2-a18b-8aeb546e129d", "2026-12-24 07:38:20.054+00"]
  - sql: BEGIN;
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["8Mmh97Y3ITpYOIs4FaWee", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["8Mmh97Y3ITpYOIs4FaWee", "948925a1-8c48-4fc2-a18b-8aeb546e129d", "mug-ywRTQZIYYfCR", 1, 742, "refunded", "2026-12-24 06:38:20.066+00"]
  - sql: ROLLBACK
    transaction: 1
---
version: sql-cache/v3
scope: test/knex.test.ts > orders > orders that arrive together are all kept
file: test/knex.test.ts
recorded: 2026-12-24T06:38:19.932Z
seed: "f46e92c20abd63b21653c694f42996d3"
clock: {start: "2026-12-24T06:38:19.933Z", zone: "UTC", answers: [2, 6, 10, 14, 17, 18, 23, 24, 25, 26, 27, 28, 29, 30, 31, 31, 32, 33, 34, 34, 35, 35, 39, 40]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Amani_Johns@ruzYavAj.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("created_at", "email", "id", "password_hash") values ($1, $2, $3, $4)
    args: [{$time: "2026-12-24T06:38:19.935Z", sent: "2026-12-24T06:38:19.935+00:00"}, "Amani_Johns@ruzYavAj.example.com", "ff8aaa56-a05c-4a6f-ab4e-ee65367e5922", "$2b$04$gpo.RTp57/WE3zndmPiXUuWnBwL.SP2QeuWFGZ2L9grZRdUY2NjgW"]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1 limit $2
    args: ["Amani_Johns@ruzYavAj.example.com", 1]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["ff8aaa56-a05c-4a6f-ab4e-ee65367e5922", "Amani_Johns@ruzYavAj.example.com", "$2b$04$gpo.RTp57/WE3zndmPiXUuWnBwL.SP2QeuWFGZ2L9grZRdUY2NjgW", "2026-12-24 06:38:19.935+00"]
  - sql: insert into "sessions" ("expires_at", "id", "user_id") values ($1, $2, $3)
    args: [{$time: "2026-12-24T07:38:19.943Z", sent: "2026-12-24T07:38:19.943+00:00"}, "ae522bc4-a73b-421a-98aa-96d12da5b81d", "ff8aaa56-a05c-4a6f-ab4e-ee65367e5922"]
    rowsAffected: 1
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [742, "mug-uQ3kvD96Wktc", 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("price", "sku", "stock") values ($1, $2, $3)
    args: [186, "pen-ddo3SofMuEy5", 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["ae522bc4-a73b-421a-98aa-96d12da5b81d", {$time: "2026-12-24T06:38:19.951Z", sent: "2026-12-24T06:38:19.951+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["ae522bc4-a73b-421a-98aa-96d12da5b81d", "ff8aaa56-a05c-4a6f-ab4e-ee65367e5922", "2026-12-24 07:38:19.943+00"]
    concurrent: 3
    after: 2
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2 limit $3
    args: ["ae522bc4-a73b-421a-98aa-96d12da5b81d", {$time: "2026-12-24T06:38:19.951Z", sent: "2026-12-24T06:38:19.951+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["ae522bc4-a73b-421a-98aa-96d12da5b81d", "ff8aaa56-a05c-4a6f-ab4e-ee65367e5922", "2026-12-24 07:38:19.943+00"]
    concurrent: 5
    after: 2
  - sql: BEGIN;
    concurrent: 4
    after: 3
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-uQ3kvD96Wktc", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-uQ3kvD96Wktc", 742, 10]
    concurrent: 6
    after: 4
  - sql: BEGIN;
    concurrent: 7
    after: 5
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["QfN1z0Blvkv8McssHiKVS", 1, "mug-uQ3kvD96Wktc", "paid", 742, "ff8aaa56-a05c-4a6f-ab4e-ee65367e5922"]
    transaction: 1
    rowsAffected: 1
    concurrent: 9
    after: 6
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen-ddo3SofMuEy5", 1]
    transaction: 2
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-ddo3SofMuEy5", 186, 2]
    concurrent: 8
    after: 7
  - sql: insert into "orders" ("id", "quantity", "sku", "status", "total", "user_id") values ($1, $2, $3, $4, $5, $6)
    args: ["OUu7eiqx2KQEsaEb_UkPS", 2, "pen-ddo3SofMuEy5", "paid", 372, "ff8aaa56-a05c-4a6f-ab4e-ee65367e5922"]
    transaction: 2
    rowsAffected: 1
    concurrent: 10
    after: 8
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [1, "mug-uQ3kvD96Wktc"]
    transaction: 1
    rowsAffected: 1
    concurrent: 11
    after: 9
  - sql: update "products" set "stock" = "stock" - $1 where "sku" = $2
    args: [2, "pen-ddo3SofMuEy5"]
    transaction: 2
    rowsAffected: 1
    concurrent: 12
    after: 10
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["mug-uQ3kvD96Wktc", 1]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-uQ3kvD96Wktc", 742, 9]
    concurrent: 13
    after: 11
  - sql: select * from "products" where "sku" = $1 limit $2
    args: ["pen-ddo3SofMuEy5", 1]
    transaction: 2
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-ddo3SofMuEy5", 186, 0]
    concurrent: 14
    after: 12
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["QfN1z0Blvkv8McssHiKVS", 1]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["QfN1z0Blvkv8McssHiKVS", "ff8aaa56-a05c-4a6f-ab4e-ee65367e5922", "mug-uQ3kvD96Wktc", 1, 742, "paid", "2026-12-24 06:38:19.957+00"]
    concurrent: 15
    after: 13
  - sql: select * from "orders" where "id" = $1 limit $2
    args: ["OUu7eiqx2KQEsaEb_UkPS", 1]
    transaction: 2
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["OUu7eiqx2KQEsaEb_UkPS", "ff8aaa56-a05c-4a6f-ab4e-ee65367e5922", "pen-ddo3SofMuEy5", 2, 372, "paid", "2026-12-24 06:38:19.959+00"]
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
    args: ["ae522bc4-a73b-421a-98aa-96d12da5b81d", {$time: "2026-12-24T06:38:19.968Z", sent: "2026-12-24T06:38:19.968+00:00"}, 1]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["ae522bc4-a73b-421a-98aa-96d12da5b81d", "ff8aaa56-a05c-4a6f-ab4e-ee65367e5922", "2026-12-24 07:38:19.943+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku" asc
    args: ["ff8aaa56-a05c-4a6f-ab4e-ee65367e5922"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["QfN1z0Blvkv8McssHiKVS", "ff8aaa56-a05c-4a6f-ab4e-ee65367e5922", "mug-uQ3kvD96Wktc", 1, 742, "paid", "2026-12-24 06:38:19.957+00"]
      - ["OUu7eiqx2KQEsaEb_UkPS", "ff8aaa56-a05c-4a6f-ab4e-ee65367e5922", "pen-ddo3SofMuEy5", 2, 372, "paid", "2026-12-24 06:38:19.959+00"]
---
version: sql-cache/v3
scope: test/kysely.test.ts > (beforeAll)
file: test/kysely.test.ts
recorded: 2026-12-24T06:38:22.634Z
seed: "e17ab98283d43f55a9a1099be6e9756f"
clock: {start: "2026-12-24T06:38:22.634Z", zone: "UTC", answers: [44, 73]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1
    args: ["Theresa.Murphy@yOrPJOIO.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["20d0a4ad-6c53-485a-9f43-6192e0a27867", "Theresa.Murphy@yOrPJOIO.example.com", "$2b$04$GHImDnWsJRR4HCbYmd3d/.R0cMYiznhtapv7EOnGkLH6MnPQ8umJi", {$time: "2026-12-24T06:38:22.678Z", sent: "2026-12-24T06:38:22.678+00:00"}]
    rowsAffected: 1
---
version: sql-cache/v3
scope: test/kysely.test.ts > (loading)
file: test/kysely.test.ts
recorded: 2026-12-24T06:38:22.094Z
seed: "814e17ed1af8e18d04fd79e779a55399"
clock: {start: "2026-12-24T06:38:22.094Z", zone: "UTC"}
schema: "aa2ddfc1dbd7"
recordings: []
---
version: sql-cache/v3
scope: test/kysely.test.ts > accounts > a new user can log in
file: test/kysely.test.ts
recorded: 2026-12-24T06:38:22.716Z
seed: "f11b59061b027fe7d2ab5bcd58611e2c"
clock: {start: "2026-12-24T06:38:22.716Z", zone: "UTC", answers: [5, 10, 16, 21, 30, 33]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1
    args: ["Golden_Huels37@WUqZEJGx.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["e12db336-1513-4a31-b0c7-523e6b9de3d3", "Golden_Huels37@WUqZEJGx.example.com", "$2b$04$fEHUKmWyd6kJxmkvSCvZ6.TXjvtZuyxRq9e5I848Opn3s7HQMy6m6", {$time: "2026-12-24T06:38:22.721Z", sent: "2026-12-24T06:38:22.721+00:00"}]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1
    args: ["Golden_Huels37@WUqZEJGx.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["e12db336-1513-4a31-b0c7-523e6b9de3d3", "Golden_Huels37@WUqZEJGx.example.com", "$2b$04$fEHUKmWyd6kJxmkvSCvZ6.TXjvtZuyxRq9e5I848Opn3s7HQMy6m6", "2026-12-24 06:38:22.721+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["d8501a23-47e2-47af-bb51-eae4b3c9ed4a", "e12db336-1513-4a31-b0c7-523e6b9de3d3", {$time: "2026-12-24T07:38:22.732Z", sent: "2026-12-24T07:38:22.732+00:00"}]
    rowsAffected: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["d8501a23-47e2-47af-bb51-eae4b3c9ed4a", {$time: "2026-12-24T06:38:22.737Z", sent: "2026-12-24T06:38:22.737+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["d8501a23-47e2-47af-bb51-eae4b3c9ed4a", "e12db336-1513-4a31-b0c7-523e6b9de3d3", "2026-12-24 07:38:22.732+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku"
    args: ["e12db336-1513-4a31-b0c7-523e6b9de3d3"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
---
version: sql-cache/v3
scope: test/kysely.test.ts > accounts > a session lasts an hour, to the millisecond
file: test/kysely.test.ts
recorded: 2026-12-24T06:38:22.857Z
seed: "af69bc3587b6120255d41ccc8605b46d"
clock: {start: "2026-12-24T06:38:22.857Z", zone: "UTC", answers: [5, 9, 12, 15]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1
    args: ["Theresa.Murphy@yOrPJOIO.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["20d0a4ad-6c53-485a-9f43-6192e0a27867", "Theresa.Murphy@yOrPJOIO.example.com", "$2b$04$GHImDnWsJRR4HCbYmd3d/.R0cMYiznhtapv7EOnGkLH6MnPQ8umJi", "2026-12-24 06:38:22.678+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["7936ab78-89c2-4b29-8c80-2dd435a46c4e", "20d0a4ad-6c53-485a-9f43-6192e0a27867", {$time: "2026-12-24T07:38:22.857Z", sent: "2026-12-24T07:38:22.857+00:00"}]
    rowsAffected: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["7936ab78-89c2-4b29-8c80-2dd435a46c4e", {$time: "2026-12-24T07:38:22.856Z", sent: "2026-12-24T07:38:22.856+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["7936ab78-89c2-4b29-8c80-2dd435a46c4e", "20d0a4ad-6c53-485a-9f43-6192e0a27867", "2026-12-24 07:38:22.857+00"]
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["7936ab78-89c2-4b29-8c80-2dd435a46c4e", {$time: "2026-12-24T07:38:22.857Z", sent: "2026-12-24T07:38:22.857+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
---
version: sql-cache/v3
scope: test/kysely.test.ts > accounts > a wrong password is refused
file: test/kysely.test.ts
recorded: 2026-12-24T06:38:22.843Z
seed: "12428ba1865e6186cdde2f67dd9e8183"
clock: {start: "2026-12-24T06:38:22.843Z", zone: "UTC", answers: [2, 7, 11]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1
    args: ["Theresa.Murphy@yOrPJOIO.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["20d0a4ad-6c53-485a-9f43-6192e0a27867", "Theresa.Murphy@yOrPJOIO.example.com", "$2b$04$GHImDnWsJRR4HCbYmd3d/.R0cMYiznhtapv7EOnGkLH6MnPQ8umJi", "2026-12-24 06:38:22.678+00"]
  - sql: select * from "users" where "email" = $1
    args: ["Theresa.Murphy@yOrPJOIO.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["20d0a4ad-6c53-485a-9f43-6192e0a27867", "Theresa.Murphy@yOrPJOIO.example.com", "$2b$04$GHImDnWsJRR4HCbYmd3d/.R0cMYiznhtapv7EOnGkLH6MnPQ8umJi", "2026-12-24 06:38:22.678+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["2fbe5cf6-ddbb-4d01-9475-dc9577c41e78", "20d0a4ad-6c53-485a-9f43-6192e0a27867", {$time: "2026-12-24T07:38:22.850Z", sent: "2026-12-24T07:38:22.850+00:00"}]
    rowsAffected: 1
---
version: sql-cache/v3
scope: test/kysely.test.ts > accounts > an address is taken only once
file: test/kysely.test.ts
recorded: 2026-12-24T06:38:22.831Z
seed: "4470facf79b9d4cea41a7a9ee3b9c293"
clock: {start: "2026-12-24T06:38:22.832Z", zone: "UTC", answers: [8]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1
    args: ["Theresa.Murphy@yOrPJOIO.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["20d0a4ad-6c53-485a-9f43-6192e0a27867", "Theresa.Murphy@yOrPJOIO.example.com", "$2b$04$GHImDnWsJRR4HCbYmd3d/.R0cMYiznhtapv7EOnGkLH6MnPQ8umJi", "2026-12-24 06:38:22.678+00"]
---
version: sql-cache/v3
scope: test/kysely.test.ts > accounts > users who sign up together get their own sessions
file: test/kysely.test.ts
recorded: 2026-12-24T06:38:22.753Z
seed: "a422e760b95c8585b3c4cedf15b2c83c"
clock: {start: "2026-12-24T06:38:22.753Z", zone: "UTC", answers: [11, 17, 23, 27, 27, 34, 36, 44, 49, 51, 57, 63, 73, 74, 74]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1
    args: ["Gabrielle.Nikolaus31@wTRuVJMD.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    concurrent: 1
    after: 0
  - sql: select * from "users" where "email" = $1
    args: ["Shea_Blick@qMdqTLUU.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    concurrent: 3
    after: 0
  - sql: select * from "users" where "email" = $1
    args: ["Tami.Stark@GRRAakVU.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    concurrent: 2
    after: 1
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["129a2760-575c-4ee8-a957-c4fa4da73517", "Gabrielle.Nikolaus31@wTRuVJMD.example.com", "$2b$04$hkM4A7mWUEpqWhli3cLtKeXgH7QwlXqsZJVpcc7mMq9qRCTmruQUi", {$time: "2026-12-24T06:38:22.770Z", sent: "2026-12-24T06:38:22.770+00:00"}]
    rowsAffected: 1
    concurrent: 5
    after: 2
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["7732e681-2b4d-4776-af3c-4c91e4edaa10", "Tami.Stark@GRRAakVU.example.com", "$2b$04$jFc8RjHn/z/lc/0UWmBxientv78zVbMSX3jhVkTn9jk53/plGGXBm", {$time: "2026-12-24T06:38:22.776Z", sent: "2026-12-24T06:38:22.776+00:00"}]
    rowsAffected: 1
    concurrent: 4
    after: 3
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["8654197d-02b3-4ee7-aabc-5e8439887b94", "Shea_Blick@qMdqTLUU.example.com", "$2b$04$buKIlCv.GnJepBDeLw/muutmlab9zZRfmTsdetOkUj9qMxGbEj41e", {$time: "2026-12-24T06:38:22.780Z", sent: "2026-12-24T06:38:22.780+00:00"}]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1
    args: ["Tami.Stark@GRRAakVU.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["7732e681-2b4d-4776-af3c-4c91e4edaa10", "Tami.Stark@GRRAakVU.example.com", "$2b$04$jFc8RjHn/z/lc/0UWmBxientv78zVbMSX3jhVkTn9jk53/plGGXBm", "2026-12-24 06:38:22.776+00"]
  - sql: select * from "users" where "email" = $1
    args: ["Gabrielle.Nikolaus31@wTRuVJMD.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["129a2760-575c-4ee8-a957-c4fa4da73517", "Gabrielle.Nikolaus31@wTRuVJMD.example.com", "$2b$04$hkM4A7mWUEpqWhli3cLtKeXgH7QwlXqsZJVpcc7mMq9qRCTmruQUi", "2026-12-24 06:38:22.77+00"]
    concurrent: 6
    after: 5
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["a2728407-b2cb-4d76-9f7f-a7f0b5778e13", "7732e681-2b4d-4776-af3c-4c91e4edaa10", {$time: "2026-12-24T07:38:22.789Z", sent: "2026-12-24T07:38:22.789+00:00"}]
    rowsAffected: 1
    concurrent: 8
    after: 5
  - sql: select * from "users" where "email" = $1
    args: ["Shea_Blick@qMdqTLUU.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["8654197d-02b3-4ee7-aabc-5e8439887b94", "Shea_Blick@qMdqTLUU.example.com", "$2b$04$buKIlCv.GnJepBDeLw/muutmlab9zZRfmTsdetOkUj9qMxGbEj41e", "2026-12-24 06:38:22.78+00"]
    concurrent: 7
    after: 6
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["096221eb-ca79-46c8-88e8-c730150e9a65", "129a2760-575c-4ee8-a957-c4fa4da73517", {$time: "2026-12-24T07:38:22.797Z", sent: "2026-12-24T07:38:22.797+00:00"}]
    rowsAffected: 1
    concurrent: 10
    after: 6
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["b4f6303d-5dc2-486e-a4e6-f33d7ebe1343", "8654197d-02b3-4ee7-aabc-5e8439887b94", {$time: "2026-12-24T07:38:22.804Z", sent: "2026-12-24T07:38:22.804+00:00"}]
    rowsAffected: 1
    concurrent: 9
    after: 8
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["096221eb-ca79-46c8-88e8-c730150e9a65", {$time: "2026-12-24T06:38:22.816Z", sent: "2026-12-24T06:38:22.816+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["096221eb-ca79-46c8-88e8-c730150e9a65", "129a2760-575c-4ee8-a957-c4fa4da73517", "2026-12-24 07:38:22.797+00"]
    concurrent: 11
    after: 10
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["b4f6303d-5dc2-486e-a4e6-f33d7ebe1343", {$time: "2026-12-24T06:38:22.816Z", sent: "2026-12-24T06:38:22.816+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["b4f6303d-5dc2-486e-a4e6-f33d7ebe1343", "8654197d-02b3-4ee7-aabc-5e8439887b94", "2026-12-24 07:38:22.804+00"]
    concurrent: 12
    after: 10
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["a2728407-b2cb-4d76-9f7f-a7f0b5778e13", {$time: "2026-12-24T06:38:22.816Z", sent: "2026-12-24T06:38:22.816+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["a2728407-b2cb-4d76-9f7f-a7f0b5778e13", "7732e681-2b4d-4776-af3c-4c91e4edaa10", "2026-12-24 07:38:22.789+00"]
    concurrent: 13
    after: 10
---
version: sql-cache/v3
scope: test/kysely.test.ts > orders > a refund pays the total back and restocks
file: test/kysely.test.ts
recorded: 2026-12-24T06:38:23.020Z
seed: "20a44345f777bb182ba40598510f6d75"
clock: {start: "2026-12-24T06:38:23.020Z", zone: "UTC", answers: [3, 7, 11, 14, 18, 19, 23, 23, 24, 25, 26, 27, 28, 29, 34, 34, 35, 36, 37, 37, 38, 40, 44, 45, 45, 47, 47, 48, 49, 50, 51, 55, 56, 59]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1
    args: ["Tyreek.Cronin-Casper@MnPbHgiZ.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["235a1537-3e7e-4d1b-9cd7-6672ce8c97df", "Tyreek.Cronin-Casper@MnPbHgiZ.example.com", "$2b$04$UkgjH.3BBsva5Qk6UXXfDO0c/jtws04.8qnmDzCOweBc4IKGBYWAa", {$time: "2026-12-24T06:38:23.023Z", sent: "2026-12-24T06:38:23.023+00:00"}]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1
    args: ["Tyreek.Cronin-Casper@MnPbHgiZ.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["235a1537-3e7e-4d1b-9cd7-6672ce8c97df", "Tyreek.Cronin-Casper@MnPbHgiZ.example.com", "$2b$04$UkgjH.3BBsva5Qk6UXXfDO0c/jtws04.8qnmDzCOweBc4IKGBYWAa", "2026-12-24 06:38:23.023+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["578ad24b-0ed5-487e-891e-668f0db6a9e6", "235a1537-3e7e-4d1b-9cd7-6672ce8c97df", {$time: "2026-12-24T07:38:23.031Z", sent: "2026-12-24T07:38:23.031+00:00"}]
    rowsAffected: 1
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["mug-KlneTGTEOgjU", 594, 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["pen-ln2uAMJZrylV", 100, 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["578ad24b-0ed5-487e-891e-668f0db6a9e6", {$time: "2026-12-24T06:38:23.039Z", sent: "2026-12-24T06:38:23.039+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["578ad24b-0ed5-487e-891e-668f0db6a9e6", "235a1537-3e7e-4d1b-9cd7-6672ce8c97df", "2026-12-24 07:38:23.031+00"]
  - sql: begin
  - sql: select * from "products" where "sku" = $1
    args: ["pen-ln2uAMJZrylV"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-ln2uAMJZrylV", 100, 2]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status") values ($1, $2, $3, $4, $5, $6)
    args: ["FLihqXvIk0iuFRvNfUYPD", "235a1537-3e7e-4d1b-9cd7-6672ce8c97df", "pen-ln2uAMJZrylV", 1, 100, "paid"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [-1, "pen-ln2uAMJZrylV"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1
    args: ["pen-ln2uAMJZrylV"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-ln2uAMJZrylV", 100, 1]
  - sql: select * from "orders" where "id" = $1
    args: ["FLihqXvIk0iuFRvNfUYPD"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["FLihqXvIk0iuFRvNfUYPD", "235a1537-3e7e-4d1b-9cd7-6672ce8c97df", "pen-ln2uAMJZrylV", 1, 100, "paid", "2026-12-24 06:38:23.044+00"]
  - sql: commit
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["578ad24b-0ed5-487e-891e-668f0db6a9e6", {$time: "2026-12-24T06:38:23.049Z", sent: "2026-12-24T06:38:23.049+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["578ad24b-0ed5-487e-891e-668f0db6a9e6", "235a1537-3e7e-4d1b-9cd7-6672ce8c97df", "2026-12-24 07:38:23.031+00"]
  - sql: begin
  - sql: select * from "products" where "sku" = $1
    args: ["mug-KlneTGTEOgjU"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-KlneTGTEOgjU", 594, 10]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status") values ($1, $2, $3, $4, $5, $6)
    args: ["oXK7zr6tOn54-gKeF8BLH", "235a1537-3e7e-4d1b-9cd7-6672ce8c97df", "mug-KlneTGTEOgjU", 2, 1188, "paid"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [-2, "mug-KlneTGTEOgjU"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1
    args: ["mug-KlneTGTEOgjU"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-KlneTGTEOgjU", 594, 8]
  - sql: select * from "orders" where "id" = $1
    args: ["oXK7zr6tOn54-gKeF8BLH"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["oXK7zr6tOn54-gKeF8BLH", "235a1537-3e7e-4d1b-9cd7-6672ce8c97df", "mug-KlneTGTEOgjU", 2, 1188, "paid", "2026-12-24 06:38:23.055+00"]
  - sql: commit
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["578ad24b-0ed5-487e-891e-668f0db6a9e6", {$time: "2026-12-24T06:38:23.060Z", sent: "2026-12-24T06:38:23.060+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["578ad24b-0ed5-487e-891e-668f0db6a9e6", "235a1537-3e7e-4d1b-9cd7-6672ce8c97df", "2026-12-24 07:38:23.031+00"]
  - sql: begin
  - sql: select * from "orders" where "id" = $1
    args: ["oXK7zr6tOn54-gKeF8BLH"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["oXK7zr6tOn54-gKeF8BLH", "235a1537-3e7e-4d1b-9cd7-6672ce8c97df", "mug-KlneTGTEOgjU", 2, 1188, "paid", "2026-12-24 06:38:23.055+00"]
  - sql: insert into "refunds" ("id", "order_id", "amount") values ($1, $2, $3)
    args: ["VlkNj6pt3yVxkpNw4z7US", "oXK7zr6tOn54-gKeF8BLH", 1188]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [2, "mug-KlneTGTEOgjU"]
    transaction: 1
    rowsAffected: 1
  - sql: update "orders" set "status" = $1 where "id" = $2
    args: ["refunded", "oXK7zr6tOn54-gKeF8BLH"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "orders" where "id" = $1
    args: ["oXK7zr6tOn54-gKeF8BLH"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["oXK7zr6tOn54-gKeF8BLH", "235a1537-3e7e-4d1b-9cd7-6672ce8c97df", "mug-KlneTGTEOgjU", 2, 1188, "refunded", "2026-12-24 06:38:23.055+00"]
  - sql: select * from "refunds" where "order_id" = $1
    args: ["oXK7zr6tOn54-gKeF8BLH"]
    transaction: 1
    columns: [id, order_id, amount]
    types: [text, text, int4]
    rows:
      - ["VlkNj6pt3yVxkpNw4z7US", "oXK7zr6tOn54-gKeF8BLH", 1188]
  - sql: commit
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["578ad24b-0ed5-487e-891e-668f0db6a9e6", {$time: "2026-12-24T06:38:23.071Z", sent: "2026-12-24T06:38:23.071+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["578ad24b-0ed5-487e-891e-668f0db6a9e6", "235a1537-3e7e-4d1b-9cd7-6672ce8c97df", "2026-12-24 07:38:23.031+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku"
    args: ["235a1537-3e7e-4d1b-9cd7-6672ce8c97df"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["oXK7zr6tOn54-gKeF8BLH", "235a1537-3e7e-4d1b-9cd7-6672ce8c97df", "mug-KlneTGTEOgjU", 2, 1188, "refunded", "2026-12-24 06:38:23.055+00"]
      - ["FLihqXvIk0iuFRvNfUYPD", "235a1537-3e7e-4d1b-9cd7-6672ce8c97df", "pen-ln2uAMJZrylV", 1, 100, "paid", "2026-12-24 06:38:23.044+00"]
  - sql: select * from "products" where "sku" = $1
    args: ["mug-KlneTGTEOgjU"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-KlneTGTEOgjU", 594, 10]
---
version: sql-cache/v3
scope: test/kysely.test.ts > orders > an order for more than there is leaves no trace
file: test/kysely.test.ts
recorded: 2026-12-24T06:38:22.936Z
seed: "205b750f3137a9b6c508a1f47ce3f799"
clock: {start: "2026-12-24T06:38:22.936Z", zone: "UTC", answers: [4, 8, 12, 16, 20, 20, 24, 27, 28, 29, 30, 31, 32, 35, 36, 38]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1
    args: ["Justin19@pvILvcfC.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["19caa96b-621f-44d3-bc1c-bcd4282366c2", "Justin19@pvILvcfC.example.com", "$2b$04$ehM4waaTC6529lGs/ndx5OEwXvfyGU9F0mBXcuRe6MSm5zZI4ko0q", {$time: "2026-12-24T06:38:22.940Z", sent: "2026-12-24T06:38:22.940+00:00"}]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1
    args: ["Justin19@pvILvcfC.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["19caa96b-621f-44d3-bc1c-bcd4282366c2", "Justin19@pvILvcfC.example.com", "$2b$04$ehM4waaTC6529lGs/ndx5OEwXvfyGU9F0mBXcuRe6MSm5zZI4ko0q", "2026-12-24 06:38:22.94+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["ff456498-732f-4b61-85d1-e06a66aa1af5", "19caa96b-621f-44d3-bc1c-bcd4282366c2", {$time: "2026-12-24T07:38:22.948Z", sent: "2026-12-24T07:38:22.948+00:00"}]
    rowsAffected: 1
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["mug-KCj7x2Qxtabd", 594, 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["pen-zpYHgiuiKImf", 100, 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["ff456498-732f-4b61-85d1-e06a66aa1af5", {$time: "2026-12-24T06:38:22.956Z", sent: "2026-12-24T06:38:22.956+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["ff456498-732f-4b61-85d1-e06a66aa1af5", "19caa96b-621f-44d3-bc1c-bcd4282366c2", "2026-12-24 07:38:22.948+00"]
  - sql: begin
  - sql: select * from "products" where "sku" = $1
    args: ["pen-zpYHgiuiKImf"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-zpYHgiuiKImf", 100, 2]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status") values ($1, $2, $3, $4, $5, $6)
    args: ["sQnd6EuSZ-hYnt5vbH9_N", "19caa96b-621f-44d3-bc1c-bcd4282366c2", "pen-zpYHgiuiKImf", 3, 300, "paid"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [-3, "pen-zpYHgiuiKImf"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1
    args: ["pen-zpYHgiuiKImf"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-zpYHgiuiKImf", 100, -1]
  - sql: rollback
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["ff456498-732f-4b61-85d1-e06a66aa1af5", {$time: "2026-12-24T06:38:22.968Z", sent: "2026-12-24T06:38:22.968+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["ff456498-732f-4b61-85d1-e06a66aa1af5", "19caa96b-621f-44d3-bc1c-bcd4282366c2", "2026-12-24 07:38:22.948+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku"
    args: ["19caa96b-621f-44d3-bc1c-bcd4282366c2"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
  - sql: select * from "products" where "sku" = $1
    args: ["pen-zpYHgiuiKImf"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-zpYHgiuiKImf", 100, 2]
---
version: sql-cache/v3
scope: test/kysely.test.ts > orders > an order is priced, dated and taken from stock
file: test/kysely.test.ts
recorded: 2026-12-24T06:38:22.874Z
seed: "771c5dcedca168e9a104da8477450b2a"
clock: {start: "2026-12-24T06:38:22.874Z", zone: "UTC", answers: [3, 10, 15, 19, 25, 29, 34, 36, 38, 40, 43, 44, 45, 47, 54, 55, 60]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1
    args: ["Sean.Collins70@byMesqDa.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["5eda380c-0d48-4c88-9535-5291760ba1d1", "Sean.Collins70@byMesqDa.example.com", "$2b$04$rAydBbOlNPfLbrhWMwNYWevYPcyxjTRRKXLgagFFdyaE/GO6NSqRq", {$time: "2026-12-24T06:38:22.877Z", sent: "2026-12-24T06:38:22.877+00:00"}]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1
    args: ["Sean.Collins70@byMesqDa.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["5eda380c-0d48-4c88-9535-5291760ba1d1", "Sean.Collins70@byMesqDa.example.com", "$2b$04$rAydBbOlNPfLbrhWMwNYWevYPcyxjTRRKXLgagFFdyaE/GO6NSqRq", "2026-12-24 06:38:22.877+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["c4748b35-025c-4964-b8e7-bbaf8294aa77", "5eda380c-0d48-4c88-9535-5291760ba1d1", {$time: "2026-12-24T07:38:22.889Z", sent: "2026-12-24T07:38:22.889+00:00"}]
    rowsAffected: 1
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["mug-COI2tffSwzaZ", 594, 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["pen-ZRPG8S4uBuPi", 100, 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["c4748b35-025c-4964-b8e7-bbaf8294aa77", {$time: "2026-12-24T06:38:22.903Z", sent: "2026-12-24T06:38:22.903+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["c4748b35-025c-4964-b8e7-bbaf8294aa77", "5eda380c-0d48-4c88-9535-5291760ba1d1", "2026-12-24 07:38:22.889+00"]
  - sql: begin
  - sql: select * from "products" where "sku" = $1
    args: ["mug-COI2tffSwzaZ"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-COI2tffSwzaZ", 594, 10]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status") values ($1, $2, $3, $4, $5, $6)
    args: ["4KvCzkC-wgWQjJeb1_2Kw", "5eda380c-0d48-4c88-9535-5291760ba1d1", "mug-COI2tffSwzaZ", 3, 1782, "paid"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [-3, "mug-COI2tffSwzaZ"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1
    args: ["mug-COI2tffSwzaZ"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-COI2tffSwzaZ", 594, 7]
  - sql: select * from "orders" where "id" = $1
    args: ["4KvCzkC-wgWQjJeb1_2Kw"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["4KvCzkC-wgWQjJeb1_2Kw", "5eda380c-0d48-4c88-9535-5291760ba1d1", "mug-COI2tffSwzaZ", 3, 1782, "paid", "2026-12-24 06:38:22.911+00"]
  - sql: commit
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["c4748b35-025c-4964-b8e7-bbaf8294aa77", {$time: "2026-12-24T06:38:22.921Z", sent: "2026-12-24T06:38:22.921+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["c4748b35-025c-4964-b8e7-bbaf8294aa77", "5eda380c-0d48-4c88-9535-5291760ba1d1", "2026-12-24 07:38:22.889+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku"
    args: ["5eda380c-0d48-4c88-9535-5291760ba1d1"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["4KvCzkC-wgWQjJeb1_2Kw", "5eda380c-0d48-4c88-9535-5291760ba1d1", "mug-COI2tffSwzaZ", 3, 1782, "paid", "2026-12-24 06:38:22.911+00"]
  - sql: select * from "products" where "sku" = $1
    args: ["mug-COI2tffSwzaZ"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-COI2tffSwzaZ", 594, 7]
---
version: sql-cache/v3
scope: test/kysely.test.ts > orders > an order is refunded once, and only to its owner
file: test/kysely.test.ts
recorded: 2026-12-24T06:38:23.081Z
seed: "c8a8f40b6a72679f2a227ba4fab46c3f"
clock: {start: "2026-12-24T06:38:23.081Z", zone: "UTC", answers: [3, 10, 13, 18, 21, 21, 26, 27, 28, 29, 30, 30, 31, 34, 39, 43, 46, 50, 55, 56, 57, 57, 62, 64, 66, 67, 68, 69, 70, 71, 72, 77, 77, 78, 79]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1
    args: ["Adell_Schultz87@CgSfhhKb.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["5832a9a4-8401-4b21-ab1c-da2c45865889", "Adell_Schultz87@CgSfhhKb.example.com", "$2b$04$ueqPwM8IgkbDVAFQR52.0OgBlKnyL5c7z5s5FQfzPolVI3lPHcwkC", {$time: "2026-12-24T06:38:23.084Z", sent: "2026-12-24T06:38:23.084+00:00"}]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1
    args: ["Adell_Schultz87@CgSfhhKb.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["5832a9a4-8401-4b21-ab1c-da2c45865889", "Adell_Schultz87@CgSfhhKb.example.com", "$2b$04$ueqPwM8IgkbDVAFQR52.0OgBlKnyL5c7z5s5FQfzPolVI3lPHcwkC", "2026-12-24 06:38:23.084+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["2bc834a7-70f6-451b-b3d4-73c05817a0d2", "5832a9a4-8401-4b21-ab1c-da2c45865889", {$time: "2026-12-24T07:38:23.094Z", sent: "2026-12-24T07:38:23.094+00:00"}]
    rowsAffected: 1
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["mug-gamp3OjuoFeA", 594, 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["pen-FmuUNKXn8OrZ", 100, 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["2bc834a7-70f6-451b-b3d4-73c05817a0d2", {$time: "2026-12-24T06:38:23.102Z", sent: "2026-12-24T06:38:23.102+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["2bc834a7-70f6-451b-b3d4-73c05817a0d2", "5832a9a4-8401-4b21-ab1c-da2c45865889", "2026-12-24 07:38:23.094+00"]
  - sql: begin
  - sql: select * from "products" where "sku" = $1
    args: ["mug-gamp3OjuoFeA"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-gamp3OjuoFeA", 594, 10]
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status") values ($1, $2, $3, $4, $5, $6)
    args: ["c1Cx-er-tldFU8J6sMayN", "5832a9a4-8401-4b21-ab1c-da2c45865889", "mug-gamp3OjuoFeA", 1, 594, "paid"]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [-1, "mug-gamp3OjuoFeA"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "products" where "sku" = $1
    args: ["mug-gamp3OjuoFeA"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-gamp3OjuoFeA", 594, 9]
  - sql: select * from "orders" where "id" = $1
    args: ["c1Cx-er-tldFU8J6sMayN"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["c1Cx-er-tldFU8J6sMayN", "5832a9a4-8401-4b21-ab1c-da2c45865889", "mug-gamp3OjuoFeA", 1, 594, "paid", "2026-12-24 06:38:23.108+00"]
  - sql: commit
    transaction: 1
  - sql: select * from "users" where "email" = $1
    args: ["Rashad12@kMJSOSjt.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["72755a8a-bd20-4d7d-8fe1-3dba6b4169d5", "Rashad12@kMJSOSjt.example.com", "$2b$04$Y7mLjolNcoAf68tj/cSSheJ3ueLio6H2KjFwCUNP3emAGqC4SrZju", {$time: "2026-12-24T06:38:23.120Z", sent: "2026-12-24T06:38:23.120+00:00"}]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1
    args: ["Rashad12@kMJSOSjt.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["72755a8a-bd20-4d7d-8fe1-3dba6b4169d5", "Rashad12@kMJSOSjt.example.com", "$2b$04$Y7mLjolNcoAf68tj/cSSheJ3ueLio6H2KjFwCUNP3emAGqC4SrZju", "2026-12-24 06:38:23.12+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["c8a7fe4e-fcf6-471f-8ac2-7f200ba8a0b8", "72755a8a-bd20-4d7d-8fe1-3dba6b4169d5", {$time: "2026-12-24T07:38:23.127Z", sent: "2026-12-24T07:38:23.127+00:00"}]
    rowsAffected: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["c8a7fe4e-fcf6-471f-8ac2-7f200ba8a0b8", {$time: "2026-12-24T06:38:23.131Z", sent: "2026-12-24T06:38:23.131+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["c8a7fe4e-fcf6-471f-8ac2-7f200ba8a0b8", "72755a8a-bd20-4d7d-8fe1-3dba6b4169d5", "2026-12-24 07:38:23.127+00"]
  - sql: begin
  - sql: select * from "orders" where "id" = $1
    args: ["c1Cx-er-tldFU8J6sMayN"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["c1Cx-er-tldFU8J6sMayN", "5832a9a4-8401-4b21-ab1c-da2c45865889", "mug-gamp3OjuoFeA", 1, 594, "paid", "2026-12-24 06:38:23.108+00"]
  - sql: rollback
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["2bc834a7-70f6-451b-b3d4-73c05817a0d2", {$time: "2026-12-24T06:38:23.138Z", sent: "2026-12-24T06:38:23.138+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["2bc834a7-70f6-451b-b3d4-73c05817a0d2", "5832a9a4-8401-4b21-ab1c-da2c45865889", "2026-12-24 07:38:23.094+00"]
  - sql: begin
  - sql: select * from "orders" where "id" = $1
    args: ["c1Cx-er-tldFU8J6sMayN"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["c1Cx-er-tldFU8J6sMayN", "5832a9a4-8401-4b21-ab1c-da2c45865889", "mug-gamp3OjuoFeA", 1, 594, "paid", "2026-12-24 06:38:23.108+00"]
  - sql: insert into "refunds" ("id", "order_id", "amount") values ($1, $2, $3)
    args: ["DErD2729QuiZzQLhsE-AZ", "c1Cx-er-tldFU8J6sMayN", 594]
    transaction: 1
    rowsAffected: 1
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [1, "mug-gamp3OjuoFeA"]
    transaction: 1
    rowsAffected: 1
  - sql: update "orders" set "status" = $1 where "id" = $2
    args: ["refunded", "c1Cx-er-tldFU8J6sMayN"]
    transaction: 1
    rowsAffected: 1
  - sql: select * from "orders" where "id" = $1
    args: ["c1Cx-er-tldFU8J6sMayN"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["c1Cx-er-tldFU8J6sMayN", "5832a9a4-8401-4b21-ab1c-da2c45865889", "mug-gamp3OjuoFeA", 1, 594, "refunded", "2026-12-24 06:38:23.108+00"]
  - sql: select * from "refunds" where "order_id" = $1
    args: ["c1Cx-er-tldFU8J6sMayN"]
    transaction: 1
    columns: [id, order_id, amount]
    types: [text, text, int4]
    rows:
      - ["DErD2729QuiZzQLhsE-AZ", "c1Cx-er-tldFU8J6sMayN", 594]
  - sql: commit
    transaction: 1
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["2bc834a7-70f6-451b-b3d4-73c05817a0d2", {$time: "2026-12-24T06:38:23.153Z", sent: "2026-12-24T06:38:23.153+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["2bc834a7-70f6-451b-b3d4-73c05817a0d2", "5832a9a4-8401-4b21-ab1c-da2c45865889", "2026-12-24 07:38:23.094+00"]
  - sql: begin
  - sql: select * from "orders" where "id" = $1
    args: ["c1Cx-er-tldFU8J6sMayN"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["c1Cx-er-tldFU8J6sMayN", "5832a9a4-8401-4b21-ab1c-da2c45865889", "mug-gamp3OjuoFeA", 1, 594, "refunded", "2026-12-24 06:38:23.108+00"]
  - sql: rollback
    transaction: 1
---
version: sql-cache/v3
scope: test/kysely.test.ts > orders > orders that arrive together are all kept
file: test/kysely.test.ts
recorded: 2026-12-24T06:38:22.977Z
seed: "3c7e81c06d367baa978160beec7de901"
clock: {start: "2026-12-24T06:38:22.977Z", zone: "UTC", answers: [2, 6, 10, 14, 18, 18, 24, 25, 26, 26, 27, 28, 29, 29, 30, 31, 32, 32, 33, 33, 34, 34, 39, 40]}
dialect: postgres
recordings:
  - sql: select * from "users" where "email" = $1
    args: ["Leonel.Powlowski63@xECZIxGu.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: insert into "users" ("id", "email", "password_hash", "created_at") values ($1, $2, $3, $4)
    args: ["fff719e9-7858-467d-9ace-c4cf0461383a", "Leonel.Powlowski63@xECZIxGu.example.com", "$2b$04$4OHbn1aabexUuGiXI3twNeuQ7vEieV7QBvaOszybY01eXoSKgFJhK", {$time: "2026-12-24T06:38:22.979Z", sent: "2026-12-24T06:38:22.979+00:00"}]
    rowsAffected: 1
  - sql: select * from "users" where "email" = $1
    args: ["Leonel.Powlowski63@xECZIxGu.example.com"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["fff719e9-7858-467d-9ace-c4cf0461383a", "Leonel.Powlowski63@xECZIxGu.example.com", "$2b$04$4OHbn1aabexUuGiXI3twNeuQ7vEieV7QBvaOszybY01eXoSKgFJhK", "2026-12-24 06:38:22.979+00"]
  - sql: insert into "sessions" ("id", "user_id", "expires_at") values ($1, $2, $3)
    args: ["6a5628ec-fdcf-46b4-a2b8-2975105d3d72", "fff719e9-7858-467d-9ace-c4cf0461383a", {$time: "2026-12-24T07:38:22.987Z", sent: "2026-12-24T07:38:22.987+00:00"}]
    rowsAffected: 1
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["mug-ULW0G7MC4ve2", 594, 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: insert into "products" ("sku", "price", "stock") values ($1, $2, $3)
    args: ["pen-2kwdtfsIPtXc", 100, 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["6a5628ec-fdcf-46b4-a2b8-2975105d3d72", {$time: "2026-12-24T06:38:22.995Z", sent: "2026-12-24T06:38:22.995+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["6a5628ec-fdcf-46b4-a2b8-2975105d3d72", "fff719e9-7858-467d-9ace-c4cf0461383a", "2026-12-24 07:38:22.987+00"]
    concurrent: 3
    after: 2
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["6a5628ec-fdcf-46b4-a2b8-2975105d3d72", {$time: "2026-12-24T06:38:22.995Z", sent: "2026-12-24T06:38:22.995+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["6a5628ec-fdcf-46b4-a2b8-2975105d3d72", "fff719e9-7858-467d-9ace-c4cf0461383a", "2026-12-24 07:38:22.987+00"]
    concurrent: 4
    after: 2
  - sql: begin
    concurrent: 5
    after: 3
  - sql: begin
    concurrent: 6
    after: 4
  - sql: select * from "products" where "sku" = $1
    args: ["mug-ULW0G7MC4ve2"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-ULW0G7MC4ve2", 594, 10]
    concurrent: 7
    after: 5
  - sql: select * from "products" where "sku" = $1
    args: ["pen-2kwdtfsIPtXc"]
    transaction: 2
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-2kwdtfsIPtXc", 100, 2]
    concurrent: 8
    after: 6
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status") values ($1, $2, $3, $4, $5, $6)
    args: ["zq1D_Y4vHn4q5Ck87crX7", "fff719e9-7858-467d-9ace-c4cf0461383a", "mug-ULW0G7MC4ve2", 1, 594, "paid"]
    transaction: 1
    rowsAffected: 1
    concurrent: 10
    after: 7
  - sql: insert into "orders" ("id", "user_id", "sku", "quantity", "total", "status") values ($1, $2, $3, $4, $5, $6)
    args: ["hEtSE5SI2bpIGKolidWp3", "fff719e9-7858-467d-9ace-c4cf0461383a", "pen-2kwdtfsIPtXc", 2, 200, "paid"]
    transaction: 2
    rowsAffected: 1
    concurrent: 9
    after: 8
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [-2, "pen-2kwdtfsIPtXc"]
    transaction: 2
    rowsAffected: 1
    concurrent: 11
    after: 9
  - sql: update "products" set "stock" = "stock" + $1 where "sku" = $2
    args: [-1, "mug-ULW0G7MC4ve2"]
    transaction: 1
    rowsAffected: 1
    concurrent: 13
    after: 10
  - sql: select * from "products" where "sku" = $1
    args: ["pen-2kwdtfsIPtXc"]
    transaction: 2
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-2kwdtfsIPtXc", 100, 0]
    concurrent: 12
    after: 11
  - sql: select * from "orders" where "id" = $1
    args: ["hEtSE5SI2bpIGKolidWp3"]
    transaction: 2
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["hEtSE5SI2bpIGKolidWp3", "fff719e9-7858-467d-9ace-c4cf0461383a", "pen-2kwdtfsIPtXc", 2, 200, "paid", "2026-12-24 06:38:23.003+00"]
    concurrent: 14
    after: 12
  - sql: select * from "products" where "sku" = $1
    args: ["mug-ULW0G7MC4ve2"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-ULW0G7MC4ve2", 594, 9]
    concurrent: 15
    after: 13
  - sql: commit
    transaction: 2
    concurrent: 17
    after: 14
  - sql: select * from "orders" where "id" = $1
    args: ["zq1D_Y4vHn4q5Ck87crX7"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["zq1D_Y4vHn4q5Ck87crX7", "fff719e9-7858-467d-9ace-c4cf0461383a", "mug-ULW0G7MC4ve2", 1, 594, "paid", "2026-12-24 06:38:23.002+00"]
    concurrent: 16
    after: 15
  - sql: commit
    transaction: 1
    concurrent: 18
    after: 16
  - sql: select * from "sessions" where "id" = $1 and "expires_at" > $2
    args: ["6a5628ec-fdcf-46b4-a2b8-2975105d3d72", {$time: "2026-12-24T06:38:23.011Z", sent: "2026-12-24T06:38:23.011+00:00"}]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["6a5628ec-fdcf-46b4-a2b8-2975105d3d72", "fff719e9-7858-467d-9ace-c4cf0461383a", "2026-12-24 07:38:22.987+00"]
  - sql: select * from "orders" where "user_id" = $1 order by "sku"
    args: ["fff719e9-7858-467d-9ace-c4cf0461383a"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["zq1D_Y4vHn4q5Ck87crX7", "fff719e9-7858-467d-9ace-c4cf0461383a", "mug-ULW0G7MC4ve2", 1, 594, "paid", "2026-12-24 06:38:23.002+00"]
      - ["hEtSE5SI2bpIGKolidWp3", "fff719e9-7858-467d-9ace-c4cf0461383a", "pen-2kwdtfsIPtXc", 2, 200, "paid", "2026-12-24 06:38:23.003+00"]
---
version: sql-cache/v3
scope: test/prisma.test.ts > (beforeAll)
file: test/prisma.test.ts
recorded: 2026-12-24T06:38:17.893Z
seed: "901e408bde4009a9443689e68496c9af"
clock: {start: "2026-12-24T06:38:17.893Z", zone: "UTC", answers: [162, 207]}
dialect: postgres
recordings:
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Cristobal_Gibson@hwSwlYlY.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: INSERT INTO "public"."users" ("id","email","password_hash","created_at") VALUES ($1,$2,$3,$4) RETURNING "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at"
    args: ["5fd96db2-7e5f-4b97-83dc-d6121c5518d5", "Cristobal_Gibson@hwSwlYlY.example.com", "$2b$04$6orGjXXU62zx3Frd.RfcXuO9kzDbViaeintmT21Ic58oqUrVUa5LO", "2026-12-24 06:38:18.055"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["5fd96db2-7e5f-4b97-83dc-d6121c5518d5", "Cristobal_Gibson@hwSwlYlY.example.com", "$2b$04$6orGjXXU62zx3Frd.RfcXuO9kzDbViaeintmT21Ic58oqUrVUa5LO", "2026-12-24 06:38:18.055+00"]
    rowsAffected: 1
---
version: sql-cache/v3
scope: test/prisma.test.ts > (loading)
file: test/prisma.test.ts
recorded: 2026-12-24T06:38:17.357Z
seed: "7eec97ffa5bfb7d4381f2809f2089824"
clock: {start: "2026-12-24T06:38:17.358Z", zone: "UTC"}
schema: "aa2ddfc1dbd7"
recordings: []
---
version: sql-cache/v3
scope: test/prisma.test.ts > accounts > a new user can log in
file: test/prisma.test.ts
recorded: 2026-12-24T06:38:18.118Z
seed: "1a82a63aa9e7c4e1bc1e653745cee474"
clock: {start: "2026-12-24T06:38:18.118Z", zone: "UTC", answers: [17, 29, 45, 62, 96, 106]}
dialect: postgres
recordings:
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Cleo_OKon@OJrlRXwW.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: INSERT INTO "public"."users" ("id","email","password_hash","created_at") VALUES ($1,$2,$3,$4) RETURNING "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at"
    args: ["ea40e7cd-362c-4b4f-84ba-385952347103", "Cleo_OKon@OJrlRXwW.example.com", "$2b$04$hYcuJUIZYqWknTXFJl8hoeJfgV84jrubhCwS2AtVwm2geoWF27AHi", "2026-12-24 06:38:18.135"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["ea40e7cd-362c-4b4f-84ba-385952347103", "Cleo_OKon@OJrlRXwW.example.com", "$2b$04$hYcuJUIZYqWknTXFJl8hoeJfgV84jrubhCwS2AtVwm2geoWF27AHi", "2026-12-24 06:38:18.135+00"]
    rowsAffected: 1
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Cleo_OKon@OJrlRXwW.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["ea40e7cd-362c-4b4f-84ba-385952347103", "Cleo_OKon@OJrlRXwW.example.com", "$2b$04$hYcuJUIZYqWknTXFJl8hoeJfgV84jrubhCwS2AtVwm2geoWF27AHi", "2026-12-24 06:38:18.135+00"]
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["381b6c1b-7269-4e88-91c6-b76659c4aca5", "ea40e7cd-362c-4b4f-84ba-385952347103", "2026-12-24 07:38:18.163"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["381b6c1b-7269-4e88-91c6-b76659c4aca5", "ea40e7cd-362c-4b4f-84ba-385952347103", "2026-12-24 07:38:18.163+00"]
    rowsAffected: 1
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["381b6c1b-7269-4e88-91c6-b76659c4aca5", "2026-12-24 06:38:18.180", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["381b6c1b-7269-4e88-91c6-b76659c4aca5", "ea40e7cd-362c-4b4f-84ba-385952347103", "2026-12-24 07:38:18.163+00"]
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE "public"."orders"."user_id" = $1 ORDER BY "public"."orders"."sku" ASC OFFSET $2
    args: ["ea40e7cd-362c-4b4f-84ba-385952347103", "0"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
---
version: sql-cache/v3
scope: test/prisma.test.ts > accounts > a session lasts an hour, to the millisecond
file: test/prisma.test.ts
recorded: 2026-12-24T06:38:18.415Z
seed: "73a5effe4526191e2ae09ffff233a4a6"
clock: {start: "2026-12-24T06:38:18.415Z", zone: "UTC", answers: [7, 11, 15, 18]}
dialect: postgres
recordings:
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Cristobal_Gibson@hwSwlYlY.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["5fd96db2-7e5f-4b97-83dc-d6121c5518d5", "Cristobal_Gibson@hwSwlYlY.example.com", "$2b$04$6orGjXXU62zx3Frd.RfcXuO9kzDbViaeintmT21Ic58oqUrVUa5LO", "2026-12-24 06:38:18.055+00"]
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["f08e2a8f-2f2a-4c9b-af44-c51d0a5d7bf1", "5fd96db2-7e5f-4b97-83dc-d6121c5518d5", "2026-12-24 07:38:18.415"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["f08e2a8f-2f2a-4c9b-af44-c51d0a5d7bf1", "5fd96db2-7e5f-4b97-83dc-d6121c5518d5", "2026-12-24 07:38:18.415+00"]
    rowsAffected: 1
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["f08e2a8f-2f2a-4c9b-af44-c51d0a5d7bf1", "2026-12-24 07:38:18.414", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["f08e2a8f-2f2a-4c9b-af44-c51d0a5d7bf1", "5fd96db2-7e5f-4b97-83dc-d6121c5518d5", "2026-12-24 07:38:18.415+00"]
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["f08e2a8f-2f2a-4c9b-af44-c51d0a5d7bf1", "2026-12-24 07:38:18.415", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
---
version: sql-cache/v3
scope: test/prisma.test.ts > accounts > a wrong password is refused
file: test/prisma.test.ts
recorded: 2026-12-24T06:38:18.399Z
seed: "29a82394de65e21d30936fdcce3da40e"
clock: {start: "2026-12-24T06:38:18.399Z", zone: "UTC", answers: [2, 9, 13]}
dialect: postgres
recordings:
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Cristobal_Gibson@hwSwlYlY.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["5fd96db2-7e5f-4b97-83dc-d6121c5518d5", "Cristobal_Gibson@hwSwlYlY.example.com", "$2b$04$6orGjXXU62zx3Frd.RfcXuO9kzDbViaeintmT21Ic58oqUrVUa5LO", "2026-12-24 06:38:18.055+00"]
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Cristobal_Gibson@hwSwlYlY.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["5fd96db2-7e5f-4b97-83dc-d6121c5518d5", "Cristobal_Gibson@hwSwlYlY.example.com", "$2b$04$6orGjXXU62zx3Frd.RfcXuO9kzDbViaeintmT21Ic58oqUrVUa5LO", "2026-12-24 06:38:18.055+00"]
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["1c41e372-a6c2-4c67-a443-240326e4f936", "5fd96db2-7e5f-4b97-83dc-d6121c5518d5", "2026-12-24 07:38:18.408"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["1c41e372-a6c2-4c67-a443-240326e4f936", "5fd96db2-7e5f-4b97-83dc-d6121c5518d5", "2026-12-24 07:38:18.408+00"]
    rowsAffected: 1
---
version: sql-cache/v3
scope: test/prisma.test.ts > accounts > an address is taken only once
file: test/prisma.test.ts
recorded: 2026-12-24T06:38:18.393Z
seed: "57ad85c0c9b62ab96fb64301e6b4280b"
clock: {start: "2026-12-24T06:38:18.394Z", zone: "UTC", answers: [3]}
dialect: postgres
recordings:
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Cristobal_Gibson@hwSwlYlY.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["5fd96db2-7e5f-4b97-83dc-d6121c5518d5", "Cristobal_Gibson@hwSwlYlY.example.com", "$2b$04$6orGjXXU62zx3Frd.RfcXuO9kzDbViaeintmT21Ic58oqUrVUa5LO", "2026-12-24 06:38:18.055+00"]
---
version: sql-cache/v3
scope: test/prisma.test.ts > accounts > users who sign up together get their own sessions
file: test/prisma.test.ts
recorded: 2026-12-24T06:38:18.230Z
seed: "4ea4b2112e74d88b111c7a8ea1d8d54c"
clock: {start: "2026-12-24T06:38:18.230Z", zone: "UTC", answers: [37, 46, 59, 65, 81, 82, 105, 122, 124, 134, 138, 141, 152, 155, 161]}
dialect: postgres
recordings:
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Leonora_Quigley@otkADCtJ.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    concurrent: 1
    after: 0
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Lilly.Kozey84@ZJAgGyvZ.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    concurrent: 4
    after: 0
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Jamar_Lind@lnquZLVe.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    concurrent: 2
    after: 1
  - sql: INSERT INTO "public"."users" ("id","email","password_hash","created_at") VALUES ($1,$2,$3,$4) RETURNING "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at"
    args: ["71d2214a-fd66-48dd-8c5c-419181ad4e24", "Leonora_Quigley@otkADCtJ.example.com", "$2b$04$D7T.d0zETMieYS9KVWqngOSb/qVsfziXgx/aGcx/EM6khMkg.cve6", "2026-12-24 06:38:18.276"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["71d2214a-fd66-48dd-8c5c-419181ad4e24", "Leonora_Quigley@otkADCtJ.example.com", "$2b$04$D7T.d0zETMieYS9KVWqngOSb/qVsfziXgx/aGcx/EM6khMkg.cve6", "2026-12-24 06:38:18.276+00"]
    rowsAffected: 1
    concurrent: 3
    after: 2
  - sql: INSERT INTO "public"."users" ("id","email","password_hash","created_at") VALUES ($1,$2,$3,$4) RETURNING "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at"
    args: ["5844cf0b-f801-4617-b0ca-b2034aa3c4a2", "Jamar_Lind@lnquZLVe.example.com", "$2b$04$NTcYccf3d7J/bam01l4PxOqKDpYpg0Vqe3HplrqlkkzQMJzzOe9Ry", "2026-12-24 06:38:18.295"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["5844cf0b-f801-4617-b0ca-b2034aa3c4a2", "Jamar_Lind@lnquZLVe.example.com", "$2b$04$NTcYccf3d7J/bam01l4PxOqKDpYpg0Vqe3HplrqlkkzQMJzzOe9Ry", "2026-12-24 06:38:18.295+00"]
    rowsAffected: 1
    concurrent: 5
    after: 4
  - sql: INSERT INTO "public"."users" ("id","email","password_hash","created_at") VALUES ($1,$2,$3,$4) RETURNING "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at"
    args: ["23a04d38-a28a-4061-ad00-4e9b08fe7a87", "Lilly.Kozey84@ZJAgGyvZ.example.com", "$2b$04$sKCOsw26yQwzpb/dRxlUZO6Fuc06HSjNfDhHQ21xSv/ihjt2h/zT.", "2026-12-24 06:38:18.295"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["23a04d38-a28a-4061-ad00-4e9b08fe7a87", "Lilly.Kozey84@ZJAgGyvZ.example.com", "$2b$04$sKCOsw26yQwzpb/dRxlUZO6Fuc06HSjNfDhHQ21xSv/ihjt2h/zT.", "2026-12-24 06:38:18.295+00"]
    rowsAffected: 1
    concurrent: 6
    after: 4
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Leonora_Quigley@otkADCtJ.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["71d2214a-fd66-48dd-8c5c-419181ad4e24", "Leonora_Quigley@otkADCtJ.example.com", "$2b$04$D7T.d0zETMieYS9KVWqngOSb/qVsfziXgx/aGcx/EM6khMkg.cve6", "2026-12-24 06:38:18.276+00"]
    concurrent: 7
    after: 6
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Jamar_Lind@lnquZLVe.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["5844cf0b-f801-4617-b0ca-b2034aa3c4a2", "Jamar_Lind@lnquZLVe.example.com", "$2b$04$NTcYccf3d7J/bam01l4PxOqKDpYpg0Vqe3HplrqlkkzQMJzzOe9Ry", "2026-12-24 06:38:18.295+00"]
    concurrent: 9
    after: 6
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["bcd61994-394f-4dc4-a477-0f477bce81c2", "71d2214a-fd66-48dd-8c5c-419181ad4e24", "2026-12-24 07:38:18.335"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["bcd61994-394f-4dc4-a477-0f477bce81c2", "71d2214a-fd66-48dd-8c5c-419181ad4e24", "2026-12-24 07:38:18.335+00"]
    rowsAffected: 1
    concurrent: 8
    after: 7
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Lilly.Kozey84@ZJAgGyvZ.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["23a04d38-a28a-4061-ad00-4e9b08fe7a87", "Lilly.Kozey84@ZJAgGyvZ.example.com", "$2b$04$sKCOsw26yQwzpb/dRxlUZO6Fuc06HSjNfDhHQ21xSv/ihjt2h/zT.", "2026-12-24 06:38:18.295+00"]
    concurrent: 10
    after: 9
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["337a3b8c-ed92-42f4-9134-e022b45f2cab", "5844cf0b-f801-4617-b0ca-b2034aa3c4a2", "2026-12-24 07:38:18.354"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["337a3b8c-ed92-42f4-9134-e022b45f2cab", "5844cf0b-f801-4617-b0ca-b2034aa3c4a2", "2026-12-24 07:38:18.354+00"]
    rowsAffected: 1
    concurrent: 11
    after: 9
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["7779e6ca-e533-4209-bc9a-ef031cfbd35d", "23a04d38-a28a-4061-ad00-4e9b08fe7a87", "2026-12-24 07:38:18.364"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["7779e6ca-e533-4209-bc9a-ef031cfbd35d", "23a04d38-a28a-4061-ad00-4e9b08fe7a87", "2026-12-24 07:38:18.364+00"]
    rowsAffected: 1
    concurrent: 12
    after: 10
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["bcd61994-394f-4dc4-a477-0f477bce81c2", "2026-12-24 06:38:18.371", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["bcd61994-394f-4dc4-a477-0f477bce81c2", "71d2214a-fd66-48dd-8c5c-419181ad4e24", "2026-12-24 07:38:18.335+00"]
    concurrent: 13
    after: 12
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["7779e6ca-e533-4209-bc9a-ef031cfbd35d", "2026-12-24 06:38:18.371", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["7779e6ca-e533-4209-bc9a-ef031cfbd35d", "23a04d38-a28a-4061-ad00-4e9b08fe7a87", "2026-12-24 07:38:18.364+00"]
    concurrent: 14
    after: 12
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["337a3b8c-ed92-42f4-9134-e022b45f2cab", "2026-12-24 06:38:18.371", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["337a3b8c-ed92-42f4-9134-e022b45f2cab", "5844cf0b-f801-4617-b0ca-b2034aa3c4a2", "2026-12-24 07:38:18.354+00"]
    concurrent: 15
    after: 12
---
version: sql-cache/v3
scope: test/prisma.test.ts > orders > a refund pays the total back and restocks
file: test/prisma.test.ts
recorded: 2026-12-24T06:38:18.606Z
seed: "c1cd7fb7aed66fa84d9505943cfa506d"
clock: {start: "2026-12-24T06:38:18.607Z", zone: "UTC", answers: [2, 6, 8, 12, 15, 16, 19, 20, 21, 22, 23, 24, 25, 26, 29, 30, 31, 33, 33, 34, 35, 36, 39, 40, 41, 43, 44, 46, 47, 49, 50, 53, 54, 57]}
dialect: postgres
recordings:
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Kent_Funk@UBBpasuP.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: INSERT INTO "public"."users" ("id","email","password_hash","created_at") VALUES ($1,$2,$3,$4) RETURNING "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at"
    args: ["d499f80b-7680-4f04-ad1b-613551ce1f58", "Kent_Funk@UBBpasuP.example.com", "$2b$04$QVFuubu1R47dIqSc6mGCIORS1GJ17M1bFi2VOjro.GGdjs8Q4b1Qm", "2026-12-24 06:38:18.609"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["d499f80b-7680-4f04-ad1b-613551ce1f58", "Kent_Funk@UBBpasuP.example.com", "$2b$04$QVFuubu1R47dIqSc6mGCIORS1GJ17M1bFi2VOjro.GGdjs8Q4b1Qm", "2026-12-24 06:38:18.609+00"]
    rowsAffected: 1
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Kent_Funk@UBBpasuP.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["d499f80b-7680-4f04-ad1b-613551ce1f58", "Kent_Funk@UBBpasuP.example.com", "$2b$04$QVFuubu1R47dIqSc6mGCIORS1GJ17M1bFi2VOjro.GGdjs8Q4b1Qm", "2026-12-24 06:38:18.609+00"]
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["d3f1c88d-57b6-4df2-bd51-993394f82651", "d499f80b-7680-4f04-ad1b-613551ce1f58", "2026-12-24 07:38:18.615"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["d3f1c88d-57b6-4df2-bd51-993394f82651", "d499f80b-7680-4f04-ad1b-613551ce1f58", "2026-12-24 07:38:18.615+00"]
    rowsAffected: 1
  - sql: INSERT INTO "public"."products" ("sku","price","stock") VALUES ($1,$2,$3) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: ["mug-IpgydKreOfmK", 926, 10]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-IpgydKreOfmK", 926, 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: INSERT INTO "public"."products" ("sku","price","stock") VALUES ($1,$2,$3) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: ["pen-gvL5OBPJvgh0", 129, 2]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-gvL5OBPJvgh0", 129, 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["d3f1c88d-57b6-4df2-bd51-993394f82651", "2026-12-24 06:38:18.623", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["d3f1c88d-57b6-4df2-bd51-993394f82651", "d499f80b-7680-4f04-ad1b-613551ce1f58", "2026-12-24 07:38:18.615+00"]
  - sql: BEGIN
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["pen-gvL5OBPJvgh0", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-gvL5OBPJvgh0", 129, 2]
  - sql: INSERT INTO "public"."orders" ("id","user_id","sku","quantity","total","status","created_at") VALUES ($1,$2,$3,$4,$5,$6,$7) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["IhQdT9KqRP-AspUaK3xou", "d499f80b-7680-4f04-ad1b-613551ce1f58", "pen-gvL5OBPJvgh0", 1, 129, "paid", "2026-12-24 06:38:18.628"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["IhQdT9KqRP-AspUaK3xou", "d499f80b-7680-4f04-ad1b-613551ce1f58", "pen-gvL5OBPJvgh0", 1, 129, "paid", "2026-12-24 06:38:18.628+00"]
    rowsAffected: 1
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [-1, "pen-gvL5OBPJvgh0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-gvL5OBPJvgh0", 129, 1]
    rowsAffected: 1
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["pen-gvL5OBPJvgh0", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-gvL5OBPJvgh0", 129, 1]
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["IhQdT9KqRP-AspUaK3xou", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["IhQdT9KqRP-AspUaK3xou", "d499f80b-7680-4f04-ad1b-613551ce1f58", "pen-gvL5OBPJvgh0", 1, 129, "paid", "2026-12-24 06:38:18.628+00"]
  - sql: COMMIT
    transaction: 1
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["d3f1c88d-57b6-4df2-bd51-993394f82651", "2026-12-24 06:38:18.633", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["d3f1c88d-57b6-4df2-bd51-993394f82651", "d499f80b-7680-4f04-ad1b-613551ce1f58", "2026-12-24 07:38:18.615+00"]
  - sql: BEGIN
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug-IpgydKreOfmK", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-IpgydKreOfmK", 926, 10]
  - sql: INSERT INTO "public"."orders" ("id","user_id","sku","quantity","total","status","created_at") VALUES ($1,$2,$3,$4,$5,$6,$7) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["6vCq8ABdbd920CJJvMitS", "d499f80b-7680-4f04-ad1b-613551ce1f58", "mug-IpgydKreOfmK", 2, 1852, "paid", "2026-12-24 06:38:18.638"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["6vCq8ABdbd920CJJvMitS", "d499f80b-7680-4f04-ad1b-613551ce1f58", "mug-IpgydKreOfmK", 2, 1852, "paid", "2026-12-24 06:38:18.638+00"]
    rowsAffected: 1
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [-2, "mug-IpgydKreOfmK"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-IpgydKreOfmK", 926, 8]
    rowsAffected: 1
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug-IpgydKreOfmK", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-IpgydKreOfmK", 926, 8]
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["6vCq8ABdbd920CJJvMitS", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["6vCq8ABdbd920CJJvMitS", "d499f80b-7680-4f04-ad1b-613551ce1f58", "mug-IpgydKreOfmK", 2, 1852, "paid", "2026-12-24 06:38:18.638+00"]
  - sql: COMMIT
    transaction: 1
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["d3f1c88d-57b6-4df2-bd51-993394f82651", "2026-12-24 06:38:18.643", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["d3f1c88d-57b6-4df2-bd51-993394f82651", "d499f80b-7680-4f04-ad1b-613551ce1f58", "2026-12-24 07:38:18.615+00"]
  - sql: BEGIN
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["6vCq8ABdbd920CJJvMitS", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["6vCq8ABdbd920CJJvMitS", "d499f80b-7680-4f04-ad1b-613551ce1f58", "mug-IpgydKreOfmK", 2, 1852, "paid", "2026-12-24 06:38:18.638+00"]
  - sql: INSERT INTO "public"."refunds" ("id","order_id","amount") VALUES ($1,$2,$3) RETURNING "public"."refunds"."id", "public"."refunds"."order_id", "public"."refunds"."amount"
    args: ["gm_vvgBxlTDCM0oxYVfQa", "6vCq8ABdbd920CJJvMitS", 1852]
    transaction: 1
    columns: [id, order_id, amount]
    types: [text, text, int4]
    rows:
      - ["gm_vvgBxlTDCM0oxYVfQa", "6vCq8ABdbd920CJJvMitS", 1852]
    rowsAffected: 1
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [2, "mug-IpgydKreOfmK"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-IpgydKreOfmK", 926, 10]
    rowsAffected: 1
  - sql: UPDATE "public"."orders" SET "status" = $1 WHERE ("public"."orders"."id" = $2 AND 1=1) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["refunded", "6vCq8ABdbd920CJJvMitS"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["6vCq8ABdbd920CJJvMitS", "d499f80b-7680-4f04-ad1b-613551ce1f58", "mug-IpgydKreOfmK", 2, 1852, "refunded", "2026-12-24 06:38:18.638+00"]
    rowsAffected: 1
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["6vCq8ABdbd920CJJvMitS", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["6vCq8ABdbd920CJJvMitS", "d499f80b-7680-4f04-ad1b-613551ce1f58", "mug-IpgydKreOfmK", 2, 1852, "refunded", "2026-12-24 06:38:18.638+00"]
  - sql: SELECT "public"."refunds"."id", "public"."refunds"."order_id", "public"."refunds"."amount" FROM "public"."refunds" WHERE "public"."refunds"."order_id" = $1 OFFSET $2
    args: ["6vCq8ABdbd920CJJvMitS", "0"]
    transaction: 1
    columns: [id, order_id, amount]
    types: [text, text, int4]
    rows:
      - ["gm_vvgBxlTDCM0oxYVfQa", "6vCq8ABdbd920CJJvMitS", 1852]
  - sql: COMMIT
    transaction: 1
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["d3f1c88d-57b6-4df2-bd51-993394f82651", "2026-12-24 06:38:18.657", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["d3f1c88d-57b6-4df2-bd51-993394f82651", "d499f80b-7680-4f04-ad1b-613551ce1f58", "2026-12-24 07:38:18.615+00"]
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE "public"."orders"."user_id" = $1 ORDER BY "public"."orders"."sku" ASC OFFSET $2
    args: ["d499f80b-7680-4f04-ad1b-613551ce1f58", "0"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["6vCq8ABdbd920CJJvMitS", "d499f80b-7680-4f04-ad1b-613551ce1f58", "mug-IpgydKreOfmK", 2, 1852, "refunded", "2026-12-24 06:38:18.638+00"]
      - ["IhQdT9KqRP-AspUaK3xou", "d499f80b-7680-4f04-ad1b-613551ce1f58", "pen-gvL5OBPJvgh0", 1, 129, "paid", "2026-12-24 06:38:18.628+00"]
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug-IpgydKreOfmK", "1", "0"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-IpgydKreOfmK", 926, 10]
---
version: sql-cache/v3
scope: test/prisma.test.ts > orders > an order for more than there is leaves no trace
file: test/prisma.test.ts
recorded: 2026-12-24T06:38:18.507Z
seed: "d9d0be7aa133e17d84a0447a11883ffb"
clock: {start: "2026-12-24T06:38:18.507Z", zone: "UTC", answers: [4, 8, 13, 17, 23, 24, 29, 30, 31, 33, 35, 36, 37, 42, 43, 46]}
dialect: postgres
recordings:
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Lynn47@AGBkynmT.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: INSERT INTO "public"."users" ("id","email","password_hash","created_at") VALUES ($1,$2,$3,$4) RETURNING "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at"
    args: ["d4af9b44-7d22-4ce7-a69a-f00133dfa49e", "Lynn47@AGBkynmT.example.com", "$2b$04$fuzo3sT.AVegm9qbGyhELO9zwhJYN.DpkDALSSvp5VgDlx0enoPJG", "2026-12-24 06:38:18.511"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["d4af9b44-7d22-4ce7-a69a-f00133dfa49e", "Lynn47@AGBkynmT.example.com", "$2b$04$fuzo3sT.AVegm9qbGyhELO9zwhJYN.DpkDALSSvp5VgDlx0enoPJG", "2026-12-24 06:38:18.511+00"]
    rowsAffected: 1
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Lynn47@AGBkynmT.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["d4af9b44-7d22-4ce7-a69a-f00133dfa49e", "Lynn47@AGBkynmT.example.com", "$2b$04$fuzo3sT.AVegm9qbGyhELO9zwhJYN.DpkDALSSvp5VgDlx0enoPJG", "2026-12-24 06:38:18.511+00"]
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["b4091713-8884-43c3-b5c3-bc9e4c1bfd28", "d4af9b44-7d22-4ce7-a69a-f00133dfa49e", "2026-12-24 07:38:18.520"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["b4091713-8884-43c3-b5c3-bc9e4c1bfd28", "d4af9b44-7d22-4ce7-a69a-f00133dfa49e", "2026-12-24 07:38:18.52+00"]
    rowsAffected: 1
  - sql: INSERT INTO "public"."products" ("sku","price","stock") VALUES ($1,$2,$3) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: ["mug-aXzt4bcQheOr", 926, 10]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-aXzt4bcQheOr", 926, 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: INSERT INTO "public"."products" ("sku","price","stock") VALUES ($1,$2,$3) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: ["pen-N1EG3L8j0z3X", 129, 2]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-N1EG3L8j0z3X", 129, 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["b4091713-8884-43c3-b5c3-bc9e4c1bfd28", "2026-12-24 06:38:18.531", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["b4091713-8884-43c3-b5c3-bc9e4c1bfd28", "d4af9b44-7d22-4ce7-a69a-f00133dfa49e", "2026-12-24 07:38:18.52+00"]
  - sql: BEGIN
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["pen-N1EG3L8j0z3X", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-N1EG3L8j0z3X", 129, 2]
  - sql: INSERT INTO "public"."orders" ("id","user_id","sku","quantity","total","status","created_at") VALUES ($1,$2,$3,$4,$5,$6,$7) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["BaIiGAIHsPKD2O6ru3yPf", "d4af9b44-7d22-4ce7-a69a-f00133dfa49e", "pen-N1EG3L8j0z3X", 3, 387, "paid", "2026-12-24 06:38:18.538"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["BaIiGAIHsPKD2O6ru3yPf", "d4af9b44-7d22-4ce7-a69a-f00133dfa49e", "pen-N1EG3L8j0z3X", 3, 387, "paid", "2026-12-24 06:38:18.538+00"]
    rowsAffected: 1
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [-3, "pen-N1EG3L8j0z3X"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-N1EG3L8j0z3X", 129, -1]
    rowsAffected: 1
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["pen-N1EG3L8j0z3X", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-N1EG3L8j0z3X", 129, -1]
  - sql: ROLLBACK
    transaction: 1
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["b4091713-8884-43c3-b5c3-bc9e4c1bfd28", "2026-12-24 06:38:18.544", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["b4091713-8884-43c3-b5c3-bc9e4c1bfd28", "d4af9b44-7d22-4ce7-a69a-f00133dfa49e", "2026-12-24 07:38:18.52+00"]
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE "public"."orders"."user_id" = $1 ORDER BY "public"."orders"."sku" ASC OFFSET $2
    args: ["d4af9b44-7d22-4ce7-a69a-f00133dfa49e", "0"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["pen-N1EG3L8j0z3X", "1", "0"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-N1EG3L8j0z3X", 129, 2]
---
version: sql-cache/v3
scope: test/prisma.test.ts > orders > an order is priced, dated and taken from stock
file: test/prisma.test.ts
recorded: 2026-12-24T06:38:18.435Z
seed: "ec1c2b04ff0ab145c486b3ea226beeb8"
clock: {start: "2026-12-24T06:38:18.435Z", zone: "UTC", answers: [6, 10, 13, 16, 24, 25, 29, 31, 36, 43, 48, 50, 56, 58, 64, 66, 70]}
dialect: postgres
recordings:
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Devyn.Hagenes@UIQvZknX.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: INSERT INTO "public"."users" ("id","email","password_hash","created_at") VALUES ($1,$2,$3,$4) RETURNING "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at"
    args: ["6b08b2c2-3e31-4dd5-9089-7dc26fcd6cb5", "Devyn.Hagenes@UIQvZknX.example.com", "$2b$04$2gZL3CCMIttwjR8pgB2av.bmTTQARDDPn9EIarhagf95p1AZwtlsu", "2026-12-24 06:38:18.441"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["6b08b2c2-3e31-4dd5-9089-7dc26fcd6cb5", "Devyn.Hagenes@UIQvZknX.example.com", "$2b$04$2gZL3CCMIttwjR8pgB2av.bmTTQARDDPn9EIarhagf95p1AZwtlsu", "2026-12-24 06:38:18.441+00"]
    rowsAffected: 1
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Devyn.Hagenes@UIQvZknX.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["6b08b2c2-3e31-4dd5-9089-7dc26fcd6cb5", "Devyn.Hagenes@UIQvZknX.example.com", "$2b$04$2gZL3CCMIttwjR8pgB2av.bmTTQARDDPn9EIarhagf95p1AZwtlsu", "2026-12-24 06:38:18.441+00"]
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["442e03b3-98b3-4c73-bbb3-47e4cf6aac7a", "6b08b2c2-3e31-4dd5-9089-7dc26fcd6cb5", "2026-12-24 07:38:18.448"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["442e03b3-98b3-4c73-bbb3-47e4cf6aac7a", "6b08b2c2-3e31-4dd5-9089-7dc26fcd6cb5", "2026-12-24 07:38:18.448+00"]
    rowsAffected: 1
  - sql: INSERT INTO "public"."products" ("sku","price","stock") VALUES ($1,$2,$3) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: ["mug-6XN3ED7FEu7c", 926, 10]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-6XN3ED7FEu7c", 926, 10]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: INSERT INTO "public"."products" ("sku","price","stock") VALUES ($1,$2,$3) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: ["pen-CplBTgxNUczW", 129, 2]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-CplBTgxNUczW", 129, 2]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["442e03b3-98b3-4c73-bbb3-47e4cf6aac7a", "2026-12-24 06:38:18.460", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["442e03b3-98b3-4c73-bbb3-47e4cf6aac7a", "6b08b2c2-3e31-4dd5-9089-7dc26fcd6cb5", "2026-12-24 07:38:18.448+00"]
  - sql: BEGIN
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug-6XN3ED7FEu7c", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-6XN3ED7FEu7c", 926, 10]
  - sql: INSERT INTO "public"."orders" ("id","user_id","sku","quantity","total","status","created_at") VALUES ($1,$2,$3,$4,$5,$6,$7) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["6ZN07M6hYweqrqkowdZ9G", "6b08b2c2-3e31-4dd5-9089-7dc26fcd6cb5", "mug-6XN3ED7FEu7c", 3, 2778, "paid", "2026-12-24 06:38:18.471"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["6ZN07M6hYweqrqkowdZ9G", "6b08b2c2-3e31-4dd5-9089-7dc26fcd6cb5", "mug-6XN3ED7FEu7c", 3, 2778, "paid", "2026-12-24 06:38:18.471+00"]
    rowsAffected: 1
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [-3, "mug-6XN3ED7FEu7c"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-6XN3ED7FEu7c", 926, 7]
    rowsAffected: 1
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug-6XN3ED7FEu7c", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-6XN3ED7FEu7c", 926, 7]
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["6ZN07M6hYweqrqkowdZ9G", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["6ZN07M6hYweqrqkowdZ9G", "6b08b2c2-3e31-4dd5-9089-7dc26fcd6cb5", "mug-6XN3ED7FEu7c", 3, 2778, "paid", "2026-12-24 06:38:18.471+00"]
  - sql: COMMIT
    transaction: 1
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["442e03b3-98b3-4c73-bbb3-47e4cf6aac7a", "2026-12-24 06:38:18.493", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["442e03b3-98b3-4c73-bbb3-47e4cf6aac7a", "6b08b2c2-3e31-4dd5-9089-7dc26fcd6cb5", "2026-12-24 07:38:18.448+00"]
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE "public"."orders"."user_id" = $1 ORDER BY "public"."orders"."sku" ASC OFFSET $2
    args: ["6b08b2c2-3e31-4dd5-9089-7dc26fcd6cb5", "0"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["6ZN07M6hYweqrqkowdZ9G", "6b08b2c2-3e31-4dd5-9089-7dc26fcd6cb5", "mug-6XN3ED7FEu7c", 3, 2778, "paid", "2026-12-24 06:38:18.471+00"]
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug-6XN3ED7FEu7c", "1", "0"]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-6XN3ED7FEu7c", 926, 7]
---
version: sql-cache/v3
scope: test/prisma.test.ts > orders > an order is refunded once, and only to its owner
file: test/prisma.test.ts
recorded: 2026-12-24T06:38:18.665Z
seed: "2279e3e3f7dd1f91e59cfd300d32d9da"
clock: {start: "2026-12-24T06:38:18.665Z", zone: "UTC", answers: [2, 6, 8, 11, 14, 14, 17, 18, 19, 21, 21, 22, 23, 25, 28, 31, 34, 37, 41, 41, 43, 43, 46, 47, 48, 49, 51, 52, 53, 54, 55, 58, 59, 60, 61]}
dialect: postgres
recordings:
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Nico.Rippin80@FwTksBrB.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: INSERT INTO "public"."users" ("id","email","password_hash","created_at") VALUES ($1,$2,$3,$4) RETURNING "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at"
    args: ["a0a732f6-e710-4dca-98d2-9f3658502008", "Nico.Rippin80@FwTksBrB.example.com", "$2b$04$P/fFWzggSNA7b6d6WROSG./DylDWW6LHqlkfcgrnXCBeftV.Bzpqu", "2026-12-24 06:38:18.667"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["a0a732f6-e710-4dca-98d2-9f3658502008", "Nico.Rippin80@FwTksBrB.example.com", "$2b$04$P/fFWzggSNA7b6d6WROSG./DylDWW6LHqlkfcgrnXCBeftV.Bzpqu", "2026-12-24 06:38:18.667+00"]
    rowsAffected: 1
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Nico.Rippin80@FwTksBrB.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["a0a732f6-e710-4dca-98d2-9f3658502008", "Nico.Rippin80@FwTksBrB.example.com", "$2b$04$P/fFWzggSNA7b6d6WROSG./DylDWW6LHqlkfcgrnXCBeftV.Bzpqu", "2026-12-24 06:38:18.667+00"]
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["0ca0a1dd-f523-4fc6-b97f-8289286f31f6", "a0a732f6-e710-4dca-98d2-9f3658502008", "2026-12-24 07:38:18.673"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["0ca0a1dd-f523-4fc6-b97f-8289286f31f6", "a0a732f6-e710-4dca-98d2-9f3658502008", "2026-12-24 07:38:18.673+00"]
    rowsAffected: 1
  - sql: INSERT INTO "public"."products" ("sku","price","stock") VALUES ($1,$2,$3) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: ["mug-wdleb45NO6Qh", 926, 10]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-wdleb45NO6Qh", 926, 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: INSERT INTO "public"."products" ("sku","price","stock") VALUES ($1,$2,$3) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: ["pen-T4cUcgYaEWYw", 129, 2]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-T4cUcgYaEWYw", 129, 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["0ca0a1dd-f523-4fc6-b97f-8289286f31f6", "2026-12-24 06:38:18.679", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["0ca0a1dd-f523-4fc6-b97f-8289286f31f6", "a0a732f6-e710-4dca-98d2-9f3658502008", "2026-12-24 07:38:18.673+00"]
  - sql: BEGIN
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug-wdleb45NO6Qh", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-wdleb45NO6Qh", 926, 10]
  - sql: INSERT INTO "public"."orders" ("id","user_id","sku","quantity","total","status","created_at") VALUES ($1,$2,$3,$4,$5,$6,$7) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["IJ20wmD2FQkP_brbUdJl6", "a0a732f6-e710-4dca-98d2-9f3658502008", "mug-wdleb45NO6Qh", 1, 926, "paid", "2026-12-24 06:38:18.684"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["IJ20wmD2FQkP_brbUdJl6", "a0a732f6-e710-4dca-98d2-9f3658502008", "mug-wdleb45NO6Qh", 1, 926, "paid", "2026-12-24 06:38:18.684+00"]
    rowsAffected: 1
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [-1, "mug-wdleb45NO6Qh"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-wdleb45NO6Qh", 926, 9]
    rowsAffected: 1
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug-wdleb45NO6Qh", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-wdleb45NO6Qh", 926, 9]
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["IJ20wmD2FQkP_brbUdJl6", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["IJ20wmD2FQkP_brbUdJl6", "a0a732f6-e710-4dca-98d2-9f3658502008", "mug-wdleb45NO6Qh", 1, 926, "paid", "2026-12-24 06:38:18.684+00"]
  - sql: COMMIT
    transaction: 1
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Fatima.Watsica@qemXjRYv.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: INSERT INTO "public"."users" ("id","email","password_hash","created_at") VALUES ($1,$2,$3,$4) RETURNING "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at"
    args: ["9c5c7dd2-0c18-49fc-bc0c-dc03d33006e1", "Fatima.Watsica@qemXjRYv.example.com", "$2b$04$vXShmZ7uke2kUI1v7mHOCeBDOd/ZXldq21iACbGrdFdtzTT4jmNm.", "2026-12-24 06:38:18.693"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["9c5c7dd2-0c18-49fc-bc0c-dc03d33006e1", "Fatima.Watsica@qemXjRYv.example.com", "$2b$04$vXShmZ7uke2kUI1v7mHOCeBDOd/ZXldq21iACbGrdFdtzTT4jmNm.", "2026-12-24 06:38:18.693+00"]
    rowsAffected: 1
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Fatima.Watsica@qemXjRYv.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["9c5c7dd2-0c18-49fc-bc0c-dc03d33006e1", "Fatima.Watsica@qemXjRYv.example.com", "$2b$04$vXShmZ7uke2kUI1v7mHOCeBDOd/ZXldq21iACbGrdFdtzTT4jmNm.", "2026-12-24 06:38:18.693+00"]
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["6022d4d8-4446-4890-8c9d-b7de2c4963d1", "9c5c7dd2-0c18-49fc-bc0c-dc03d33006e1", "2026-12-24 07:38:18.699"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["6022d4d8-4446-4890-8c9d-b7de2c4963d1", "9c5c7dd2-0c18-49fc-bc0c-dc03d33006e1", "2026-12-24 07:38:18.699+00"]
    rowsAffected: 1
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["6022d4d8-4446-4890-8c9d-b7de2c4963d1", "2026-12-24 06:38:18.702", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["6022d4d8-4446-4890-8c9d-b7de2c4963d1", "9c5c7dd2-0c18-49fc-bc0c-dc03d33006e1", "2026-12-24 07:38:18.699+00"]
  - sql: BEGIN
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["IJ20wmD2FQkP_brbUdJl6", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["IJ20wmD2FQkP_brbUdJl6", "a0a732f6-e710-4dca-98d2-9f3658502008", "mug-wdleb45NO6Qh", 1, 926, "paid", "2026-12-24 06:38:18.684+00"]
  - sql: ROLLBACK
    transaction: 1
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["0ca0a1dd-f523-4fc6-b97f-8289286f31f6", "2026-12-24 06:38:18.708", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["0ca0a1dd-f523-4fc6-b97f-8289286f31f6", "a0a732f6-e710-4dca-98d2-9f3658502008", "2026-12-24 07:38:18.673+00"]
  - sql: BEGIN
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["IJ20wmD2FQkP_brbUdJl6", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["IJ20wmD2FQkP_brbUdJl6", "a0a732f6-e710-4dca-98d2-9f3658502008", "mug-wdleb45NO6Qh", 1, 926, "paid", "2026-12-24 06:38:18.684+00"]
  - sql: INSERT INTO "public"."refunds" ("id","order_id","amount") VALUES ($1,$2,$3) RETURNING "public"."refunds"."id", "public"."refunds"."order_id", "public"."refunds"."amount"
    args: ["xNAxunvo_MPMOJ3zxK8MO", "IJ20wmD2FQkP_brbUdJl6", 926]
    transaction: 1
    columns: [id, order_id, amount]
    types: [text, text, int4]
    rows:
      - ["xNAxunvo_MPMOJ3zxK8MO", "IJ20wmD2FQkP_brbUdJl6", 926]
    rowsAffected: 1
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [1, "mug-wdleb45NO6Qh"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-wdleb45NO6Qh", 926, 10]
    rowsAffected: 1
  - sql: UPDATE "public"."orders" SET "status" = $1 WHERE ("public"."orders"."id" = $2 AND 1=1) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["refunded", "IJ20wmD2FQkP_brbUdJl6"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["IJ20wmD2FQkP_brbUdJl6", "a0a732f6-e710-4dca-98d2-9f3658502008", "mug-wdleb45NO6Qh", 1, 926, "refunded", "2026-12-24 06:38:18.684+00"]
    rowsAffected: 1
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["IJ20wmD2FQkP_brbUdJl6", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["IJ20wmD2FQkP_brbUdJl6", "a0a732f6-e710-4dca-98d2-9f3658502008", "mug-wdleb45NO6Qh", 1, 926, "refunded", "2026-12-24 06:38:18.684+00"]
  - sql: SELECT "public"."refunds"."id", "public"."refunds"."order_id", "public"."refunds"."amount" FROM "public"."refunds" WHERE "public"."refunds"."order_id" = $1 OFFSET $2
    args: ["IJ20wmD2FQkP_brbUdJl6", "0"]
    transaction: 1
    columns: [id, order_id, amount]
    types: [text, text, int4]
    rows:
      - ["xNAxunvo_MPMOJ3zxK8MO", "IJ20wmD2FQkP_brbUdJl6", 926]
  - sql: COMMIT
    transaction: 1
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["0ca0a1dd-f523-4fc6-b97f-8289286f31f6", "2026-12-24 06:38:18.720", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["0ca0a1dd-f523-4fc6-b97f-8289286f31f6", "a0a732f6-e710-4dca-98d2-9f3658502008", "2026-12-24 07:38:18.673+00"]
  - sql: BEGIN
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["IJ20wmD2FQkP_brbUdJl6", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["IJ20wmD2FQkP_brbUdJl6", "a0a732f6-e710-4dca-98d2-9f3658502008", "mug-wdleb45NO6Qh", 1, 926, "refunded", "2026-12-24 06:38:18.684+00"]
  - sql: ROLLBACK
    transaction: 1
---
version: sql-cache/v3
scope: test/prisma.test.ts > orders > orders that arrive together are all kept
file: test/prisma.test.ts
recorded: 2026-12-24T06:38:18.555Z
seed: "30e9a6e261071fed6a0f827cecd0d367"
clock: {start: "2026-12-24T06:38:18.555Z", zone: "UTC", answers: [3, 8, 12, 15, 25, 25, 30, 31, 32, 34, 35, 36, 38, 39, 40, 40, 41, 42, 43, 44, 44, 46, 49, 50]}
dialect: postgres
recordings:
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Torey.Carter@vdQsdekQ.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
  - sql: INSERT INTO "public"."users" ("id","email","password_hash","created_at") VALUES ($1,$2,$3,$4) RETURNING "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at"
    args: ["2f31acd7-4648-4704-8ed8-66dd7724e24f", "Torey.Carter@vdQsdekQ.example.com", "$2b$04$6A9MbBzvIo3AZbESFfV22eMykLDaYEW/TojXBEqnPb.K0K1cIe3UO", "2026-12-24 06:38:18.558"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["2f31acd7-4648-4704-8ed8-66dd7724e24f", "Torey.Carter@vdQsdekQ.example.com", "$2b$04$6A9MbBzvIo3AZbESFfV22eMykLDaYEW/TojXBEqnPb.K0K1cIe3UO", "2026-12-24 06:38:18.558+00"]
    rowsAffected: 1
  - sql: SELECT "public"."users"."id", "public"."users"."email", "public"."users"."password_hash", "public"."users"."created_at" FROM "public"."users" WHERE ("public"."users"."email" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["Torey.Carter@vdQsdekQ.example.com", "1", "0"]
    columns: [id, email, password_hash, created_at]
    types: [uuid, text, text, timestamptz]
    columnDetails: [null, null, null, {modifier: 3}]
    rows:
      - ["2f31acd7-4648-4704-8ed8-66dd7724e24f", "Torey.Carter@vdQsdekQ.example.com", "$2b$04$6A9MbBzvIo3AZbESFfV22eMykLDaYEW/TojXBEqnPb.K0K1cIe3UO", "2026-12-24 06:38:18.558+00"]
  - sql: INSERT INTO "public"."sessions" ("id","user_id","expires_at") VALUES ($1,$2,$3) RETURNING "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at"
    args: ["05c90fcf-056b-4d79-8d45-dede4c2e40f6", "2f31acd7-4648-4704-8ed8-66dd7724e24f", "2026-12-24 07:38:18.567"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["05c90fcf-056b-4d79-8d45-dede4c2e40f6", "2f31acd7-4648-4704-8ed8-66dd7724e24f", "2026-12-24 07:38:18.567+00"]
    rowsAffected: 1
  - sql: INSERT INTO "public"."products" ("sku","price","stock") VALUES ($1,$2,$3) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: ["mug-fW38Feq3diXE", 926, 10]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-fW38Feq3diXE", 926, 10]
    rowsAffected: 1
    concurrent: 1
    after: 0
  - sql: INSERT INTO "public"."products" ("sku","price","stock") VALUES ($1,$2,$3) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: ["pen-Ifey5dQLOaF2", 129, 2]
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-Ifey5dQLOaF2", 129, 2]
    rowsAffected: 1
    concurrent: 2
    after: 0
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["05c90fcf-056b-4d79-8d45-dede4c2e40f6", "2026-12-24 06:38:18.580", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["05c90fcf-056b-4d79-8d45-dede4c2e40f6", "2f31acd7-4648-4704-8ed8-66dd7724e24f", "2026-12-24 07:38:18.567+00"]
    concurrent: 3
    after: 2
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["05c90fcf-056b-4d79-8d45-dede4c2e40f6", "2026-12-24 06:38:18.580", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["05c90fcf-056b-4d79-8d45-dede4c2e40f6", "2f31acd7-4648-4704-8ed8-66dd7724e24f", "2026-12-24 07:38:18.567+00"]
    concurrent: 4
    after: 2
  - sql: BEGIN
    concurrent: 5
    after: 3
  - sql: BEGIN
    concurrent: 6
    after: 4
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug-fW38Feq3diXE", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-fW38Feq3diXE", 926, 10]
    concurrent: 7
    after: 5
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["pen-Ifey5dQLOaF2", "1", "0"]
    transaction: 2
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-Ifey5dQLOaF2", 129, 2]
    concurrent: 8
    after: 6
  - sql: INSERT INTO "public"."orders" ("id","user_id","sku","quantity","total","status","created_at") VALUES ($1,$2,$3,$4,$5,$6,$7) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["sB1B9KfaVR-EFNUld4ZFI", "2f31acd7-4648-4704-8ed8-66dd7724e24f", "mug-fW38Feq3diXE", 1, 926, "paid", "2026-12-24 06:38:18.590"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["sB1B9KfaVR-EFNUld4ZFI", "2f31acd7-4648-4704-8ed8-66dd7724e24f", "mug-fW38Feq3diXE", 1, 926, "paid", "2026-12-24 06:38:18.59+00"]
    rowsAffected: 1
    concurrent: 9
    after: 7
  - sql: INSERT INTO "public"."orders" ("id","user_id","sku","quantity","total","status","created_at") VALUES ($1,$2,$3,$4,$5,$6,$7) RETURNING "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at"
    args: ["7vShU0meNVpyb5h5liOcD", "2f31acd7-4648-4704-8ed8-66dd7724e24f", "pen-Ifey5dQLOaF2", 2, 258, "paid", "2026-12-24 06:38:18.591"]
    transaction: 2
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["7vShU0meNVpyb5h5liOcD", "2f31acd7-4648-4704-8ed8-66dd7724e24f", "pen-Ifey5dQLOaF2", 2, 258, "paid", "2026-12-24 06:38:18.591+00"]
    rowsAffected: 1
    concurrent: 10
    after: 8
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [-1, "mug-fW38Feq3diXE"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-fW38Feq3diXE", 926, 9]
    rowsAffected: 1
    concurrent: 11
    after: 9
  - sql: UPDATE "public"."products" SET "stock" = ("public"."products"."stock" + $1) WHERE ("public"."products"."sku" = $2 AND 1=1) RETURNING "public"."products"."sku", "public"."products"."price", "public"."products"."stock"
    args: [-2, "pen-Ifey5dQLOaF2"]
    transaction: 2
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-Ifey5dQLOaF2", 129, 0]
    rowsAffected: 1
    concurrent: 12
    after: 10
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["mug-fW38Feq3diXE", "1", "0"]
    transaction: 1
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["mug-fW38Feq3diXE", 926, 9]
    concurrent: 13
    after: 11
  - sql: SELECT "public"."products"."sku", "public"."products"."price", "public"."products"."stock" FROM "public"."products" WHERE ("public"."products"."sku" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["pen-Ifey5dQLOaF2", "1", "0"]
    transaction: 2
    columns: [sku, price, stock]
    types: [text, int4, int4]
    rows:
      - ["pen-Ifey5dQLOaF2", 129, 0]
    concurrent: 14
    after: 12
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["sB1B9KfaVR-EFNUld4ZFI", "1", "0"]
    transaction: 1
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["sB1B9KfaVR-EFNUld4ZFI", "2f31acd7-4648-4704-8ed8-66dd7724e24f", "mug-fW38Feq3diXE", 1, 926, "paid", "2026-12-24 06:38:18.59+00"]
    concurrent: 15
    after: 13
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE ("public"."orders"."id" = $1 AND 1=1) LIMIT $2 OFFSET $3
    args: ["7vShU0meNVpyb5h5liOcD", "1", "0"]
    transaction: 2
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["7vShU0meNVpyb5h5liOcD", "2f31acd7-4648-4704-8ed8-66dd7724e24f", "pen-Ifey5dQLOaF2", 2, 258, "paid", "2026-12-24 06:38:18.591+00"]
    concurrent: 16
    after: 14
  - sql: COMMIT
    transaction: 1
    concurrent: 17
    after: 15
  - sql: COMMIT
    transaction: 2
    concurrent: 18
    after: 16
  - sql: SELECT "public"."sessions"."id", "public"."sessions"."user_id", "public"."sessions"."expires_at" FROM "public"."sessions" WHERE ("public"."sessions"."id" = $1 AND "public"."sessions"."expires_at" > $2) LIMIT $3 OFFSET $4
    args: ["05c90fcf-056b-4d79-8d45-dede4c2e40f6", "2026-12-24 06:38:18.601", "1", "0"]
    columns: [id, user_id, expires_at]
    types: [uuid, uuid, timestamptz]
    columnDetails: [null, null, {modifier: 3}]
    rows:
      - ["05c90fcf-056b-4d79-8d45-dede4c2e40f6", "2f31acd7-4648-4704-8ed8-66dd7724e24f", "2026-12-24 07:38:18.567+00"]
  - sql: SELECT "public"."orders"."id", "public"."orders"."user_id", "public"."orders"."sku", "public"."orders"."quantity", "public"."orders"."total", "public"."orders"."status", "public"."orders"."created_at" FROM "public"."orders" WHERE "public"."orders"."user_id" = $1 ORDER BY "public"."orders"."sku" ASC OFFSET $2
    args: ["2f31acd7-4648-4704-8ed8-66dd7724e24f", "0"]
    columns: [id, user_id, sku, quantity, total, status, created_at]
    types: [text, uuid, text, int4, int4, text, timestamptz]
    columnDetails: [null, null, null, null, null, null, {modifier: 3}]
    rows:
      - ["sB1B9KfaVR-EFNUld4ZFI", "2f31acd7-4648-4704-8ed8-66dd7724e24f", "mug-fW38Feq3diXE", 1, 926, "paid", "2026-12-24 06:38:18.59+00"]
      - ["7vShU0meNVpyb5h5liOcD", "2f31acd7-4648-4704-8ed8-66dd7724e24f", "pen-Ifey5dQLOaF2", 2, 258, "paid", "2026-12-24 06:38:18.591+00"]
