-- How the containers' backup job last fared. It writes the row itself; a standalone installation has none.
create table backup_report (
    only_row boolean primary key default true check (only_row),
    -- Until one has succeeded, the time of the first attempt.
    succeeded_at timestamptz not null,
    failure text
);
