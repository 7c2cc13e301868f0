create table products (sku varchar(20) primary key, stock integer not null);
