insert into products values ('mug', 10);
