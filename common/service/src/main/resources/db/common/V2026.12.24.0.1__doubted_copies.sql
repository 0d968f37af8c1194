-- Each row stands for events of a show that were acknowledged to Kafka and may not have taken effect.
create table doubted_copies (
    id uuid primary key,
    show_id uuid not null
);
