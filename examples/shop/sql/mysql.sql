create table users (
  id char(36) primary key,
  email varchar(200) not null unique,
  password_hash varchar(200) not null,
  created_at datetime(3) not null
);
create table sessions (
  id char(36) primary key,
  user_id char(36) not null,
  expires_at datetime(3) not null,
  foreign key (user_id) references users (id)
);
create table products (sku varchar(40) primary key, price integer not null, stock integer not null);
create table orders (
  id varchar(21) primary key,
  user_id char(36) not null,
  sku varchar(40) not null,
  quantity integer not null,
  total integer not null,
  status varchar(20) not null,
  created_at datetime(3) not null default (utc_timestamp(3)),
  foreign key (user_id) references users (id),
  foreign key (sku) references products (sku)
);
create table refunds (
  id varchar(21) primary key,
  order_id varchar(21) not null,
  amount integer not null,
  foreign key (order_id) references orders (id)
);
