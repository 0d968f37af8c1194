create table notes (
    id uuid primary key,
    words text not null
);
