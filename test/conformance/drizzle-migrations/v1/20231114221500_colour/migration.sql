alter table tags add column colour varchar(20);
