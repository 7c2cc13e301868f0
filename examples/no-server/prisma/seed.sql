insert into books (title, copies) values ('Dune', 2), ('Solaris', 1);
