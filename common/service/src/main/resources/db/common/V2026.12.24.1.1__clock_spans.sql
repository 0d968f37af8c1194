-- What the wall clock has shown, so that a wrong clock ages nothing. In milliseconds; see Timeline.
create table clock_spans (
    began bigint primary key,
    ended bigint not null,
    lived bigint not null
);

-- The clock may be wrong just now, so for data that is already here the newest stamp says what time it last was.
do $$
declare
    stamped record;
    found_here timestamptz;
    newest timestamptz;
begin
    for stamped in
        select table_name, column_name from information_schema.columns
        where table_schema = current_schema() and data_type = 'timestamp with time zone'
    loop
        execute format('select max(%I) from %I where %I <= now()', stamped.column_name, stamped.table_name, stamped.column_name)
            into found_here;
        newest := greatest(newest, found_here);
    end loop;
    insert into clock_spans values (0, extract(epoch from coalesce(newest, now())) * 1000, 0);
end $$;
