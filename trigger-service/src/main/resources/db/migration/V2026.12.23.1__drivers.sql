alter table consoles
    add driver text not null default 'hog',
    -- Those that only its driver understands, as JSON.
    add settings text,
    -- Deleted consoles whose place it has taken.
    add former_ids uuid[] not null default '{}';

update consoles set settings = cast(json_build_object(
    'dialect', lower(dialect), 'keyGapMs', key_gap_ms, 'clearCommandLine', clear_command_line) as text);

alter table consoles
    alter settings set not null,
    drop dialect,
    drop key_gap_ms,
    drop clear_command_line;
