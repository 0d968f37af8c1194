#!/usr/bin/env bash
# Gives each service a role and a database that only it can open. PostgreSQL's image runs this at its first start.
for database in show_objects boards triggers sync; do
  psql --username postgres --quiet --set ON_ERROR_STOP=1 <<SQL || exit 1
\getenv password PASSWORD_${database^^}
create role $database login password :'password';
create database $database owner $database;
revoke all on database postgres, template1, $database from public;
SQL
done
