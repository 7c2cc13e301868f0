create table users (
  id uuid primary key,
  email text not null unique,
  password_hash text not null,
  created_at timestamptz(3) not null
);
create table sessions (
  id uuid primary key,
  user_id uuid not null references users,
  expires_at timestamptz(3) not null
);
create table products (sku text primary key, price integer not null, stock integer not null);
create table orders (
  id text primary key,
  user_id uuid not null references users,
  sku text not null references products,
  quantity integer not null,
  total integer not null,
  status text not null,
  created_at timestamptz(3) not null default now()
);
create table refunds (id text primary key, order_id text not null references orders, amount integer not null);
