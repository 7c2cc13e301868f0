create table books (
  id serial primary key,
  title text not null unique,
  copies integer not null
);

create table loans (
  id uuid primary key,
  book_id integer not null references books,
  reader text not null,
  due timestamptz(3) not null
);
