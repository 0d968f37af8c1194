-- A tap that the journal brought back after a restore. It is history, but no subscriber is told of it again.
alter table history add before_restore boolean not null default false;
