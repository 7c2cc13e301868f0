insert into products (sku, price, stock) values ('mug', 900, 10), ('pen', 150, 2);
