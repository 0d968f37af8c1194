-- What each show's objects count for against their limit. The sum is the one that the class Weights makes.
alter table shows add object_bytes bigint not null default 0;

create function text_bytes(words text) returns bigint
    language sql immutable
    return case when octet_length(words) = length(words) then length(words) else octet_length(words) + length(words) end;

update shows set object_bytes = coalesce((
    select sum(340 + text_bytes(name) + 150 * cardinality(members) + 40 * cardinality(console_ids)
        + case when messages = '[]' then 0 else (
            select sum(110 + text_bytes(message ->> 'address') + coalesce((
                select sum(48 + case when argument ->> 'type' = 's' then 48 + text_bytes(argument ->> 'value') else 0 end)
                from jsonb_array_elements(message -> 'args') as argument
            ), 0))
            from jsonb_array_elements(cast(messages as jsonb)) as message
        ) end)
    from objects where show_id = shows.id
), 0);

drop function text_bytes;
