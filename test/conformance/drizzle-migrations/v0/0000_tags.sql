create table tags (label varchar(20) not null);
--> statement-breakpoint
insert into tags (label) values ('first');
