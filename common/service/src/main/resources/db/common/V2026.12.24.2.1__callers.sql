-- The devices that have used this service. A token can be newer than a restored database, and this is how it is found.
create table callers (
    id uuid primary key,
    -- What its token says, as JSON.
    claims text not null,
    last_seen timestamptz not null
);
