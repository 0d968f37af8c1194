#!/usr/bin/env bash
# Dumps and restores the four databases, each as its owner. Runs in PostgreSQL's image.
# Usage: backups.sh backup | daily | before-upgrades | list | check NAME | restore NAME
set -euo pipefail
export LC_ALL=C PGCONNECT_TIMEOUT=10
umask 077
script=$(realpath --no-symlinks "$0")
cd "${BACKUP_DIR:-/backups}"

# Copies before what they copy. No copy is then ahead of its owner, and republishing brings each up to date.
databases="sync triggers boards show_objects"

# as_owner DATABASE COMMAND...
as_owner() {
  local password=PASSWORD_${1^^}
  PGUSER=$1 PGDATABASE=$1 PGPASSWORD=${!password} "${@:2}"
}

# A new pod's address takes a moment to reach the network policies.
await_server() {
  local end=$((SECONDS + 30))
  until pg_isready --quiet --username sync; do
    if ((SECONDS > end)); then
      echo "PostgreSQL does not answer at ${PGHOST:-localhost}:${PGPORT:-5432}." >&2
      exit 1
    fi
    sleep 1
  done
}

name_at() {
  date -u -d "$1" +showboard-%Y%m%dT%H%M%SZ
}

dump() {
  local name database
  name=$(name_at now)
  await_server
  mkdir "draft-$name"
  # On a full disk, the remains of each attempt would keep it full.
  # shellcheck disable=SC2064 # The name is gone by the time the trap runs.
  trap "rm -rf draft-$name" EXIT
  for database in $databases; do
    as_owner "$database" pg_dump --lock-wait-timeout 60s --format custom --file "draft-$name/$database.dump"
  done
  sync "draft-$name"/*
  mv -T "draft-$name" "$name"
  # Only after a success, so that failing backups never cost the good ones.
  prune "$name"
  echo "$name"
}

# Oldest first, by the time in their names. With a name, only those up to it: a later one comes from a wrong clock.
list() {
  find . -maxdepth 1 -name 'showboard-*' -printf '%f\n' | sort | awk -v last="${1:-}" 'last == "" || $0 <= last'
}

# Counts the days that have a backup, not those that the clock says have passed, so a wrong clock cannot empty the folder.
prune() {
  local days=${KEEP_DAYS:-14}
  list "$1" | sort -r |
    awk -v keep=$((days < 4 ? 4 : days)) '{ day = substr($0, 11, 8) } day != last { seen++; last = day } seen > keep + 1' |
    xargs -r rm -r
  find . -maxdepth 1 -name 'draft-*' -mtime +0 -exec rm -r {} +
}

# Tells sync-service how it went, for the System page. If that fails too, the backup is soon shown as overdue.
report() {
  PGOPTIONS="-c lock_timeout=5s" as_owner sync psql --quiet --set failure="$1" >/dev/null 2>&1 <<'SQL' || true
insert into backup_report (succeeded_at, failure) values (now(), nullif(:'failure', ''))
on conflict (only_row) do update set failure = excluded.failure,
  succeeded_at = case when excluded.failure is null then now() else backup_report.succeeded_at end
SQL
}

backup() {
  local output status
  set +e
  output=$(set -e; dump 2>&1)
  status=$?
  set -e
  if [[ $status -ne 0 ]]; then
    echo "$output" >&2
    report "${output:-It ended with status $status.}"
    return "$status"
  fi
  report ""
  echo "$output"
}

# Reads all four dumps through, so that a damaged backup is refused before anything has changed.
unpack() {
  local database
  if [[ $1 != showboard-* || ! -d $1 ]]; then
    echo "There is no backup named '$1'." >&2
    exit 1
  fi
  scripts=$(mktemp -d)
  trap 'rm -r "$scripts"' EXIT
  for database in $databases; do
    pg_restore --no-owner --no-acl --no-comments --file "$scripts/$database.sql" "$1/$database.dump"
  done
}

# What was on its way at the time of the backup has been delivered since, and must not be again.
settle() {
  echo 'truncate public.outbox;'
  [[ $1 != triggers ]] || echo 'update public.webhooks set settled = (select coalesce(max(sequence), 0) from public.history);'
}

# Going back in time takes no token away, so it must hide none and let no revoked one back in. The notes are kept beside
# the backups until the restore is through, since one that is run again finds the tables already replaced.
note_devices() {
  as_owner sync psql --quiet --tuples-only --no-align --set ON_ERROR_STOP=1 \
    --command "select format('insert into revoked_devices values (%L) on conflict do nothing;', id) from revoked_devices" \
    >>restoring-revoked.sql &&
    as_owner sync psql --quiet --tuples-only --no-align --set ON_ERROR_STOP=1 \
      --command "select format('insert into devices (id, claims) values (%L, %L) on conflict do nothing;', id, claims) from devices" \
      >>restoring-devices.sql
}

restore() {
  local database since
  unpack "$1"
  await_server
  touch restoring-revoked.sql restoring-devices.sql
  note_devices || echo "The present devices cannot be read. Revoke again any that were revoked since the backup." >&2
  for database in $databases; do
    since=(--file restoring-revoked.sql)
    [[ $database != sync ]] ||
      since+=(--file restoring-devices.sql --command 'delete from devices where id in (select id from revoked_devices)')
    as_owner "$database" psql --quiet --single-transaction --set ON_ERROR_STOP=1 --output /dev/null \
      --command "set client_min_messages = warning; set lock_timeout = '60s'" \
      --command 'drop schema public cascade; create schema public' \
      --file "$scripts/$database.sql" --command "$(settle "$database")" --command 'reset search_path' "${since[@]}"
  done
  rm restoring-revoked.sql restoring-devices.sql
  echo "Restored $1."
}

# ask DATABASE SQL [PSQL_OPTION...]
ask() {
  as_owner "$1" psql --quiet --tuples-only --no-align --set ON_ERROR_STOP=1 "${@:3}" <<<"$2"
}

# What migration-gate.properties looks for in the database's comment.
release_of() {
  local image=IMAGE_${1^^}
  echo "${!image}+$NEWEST_MIGRATION"
}

# Prints "DATABASE RELEASE [EARLIER_RELEASE]" for each database whose comment does not name this release first.
upgrading() {
  local database comments releases
  comments=$(ask sync "select datname, shobj_description(oid, 'pg_database') from pg_database") || return
  for database in $databases; do
    read -ra releases <<<"$(sed -n "s/^$database|Showboard may migrate to: //p" <<<"$comments")"
    case $(release_of "$database") in
      "${releases[0]:-}") ;;
      # Back from an upgrade, which needs a new backup if it is tried again.
      "${releases[1]:-}") echo "$database ${releases[1]}" ;;
      # The earlier release's pods may yet restart, before the new ones have replaced them.
      *) echo "$database $(release_of "$database") ${releases[0]:-}" ;;
    esac
  done
}

allow_migrations() {
  local waiting database releases tables=""
  waiting=$(upgrading)
  [[ -n $waiting ]] || return 0
  for database in $databases; do
    tables+=$(ask "$database" "select to_regclass('public.flyway_schema_history')")
  done
  if [[ -n $tables ]]; then
    echo "The release has changed. The services wait for this backup:"
    backup
  fi
  while read -r database releases; do
    ask "$database" "comment on database $database is :'text'" --set text="Showboard may migrate to: $releases"
  done <<<"$waiting"
  echo "The services may migrate."
}

# Runs a step in a process of its own, so that its failure or its hanging does not end a loop here.
attempt() {
  timeout 1h bash "$script" "$1" &
  wait $!
}

pause() {
  sleep "$1" &
  wait $!
}

# It keeps looking, since databases that are made anew have no comment.
watch_release() {
  if ! pg_isready --quiet --username sync; then
    [[ -n ${waited:-} ]] || echo "Waiting for PostgreSQL."
    waited=yes
    pause 1
  elif attempt allow-migrations; then
    touch /tmp/may-migrate
    pause 10
  else
    pause 20
  fi
}

before_upgrades() {
  trap exit TERM
  while true; do watch_release; done
}

daily() {
  local due=$((SECONDS + 600))
  trap exit TERM
  while true; do
    # A container of an earlier release may restart with this script, and has no release to watch.
    if [[ -n ${NEWEST_MIGRATION:-} ]]; then watch_release; else pause 10; fi
    # SECONDS follows the clock, which may be set back.
    if ((SECONDS >= due || SECONDS < due - 600)); then
      [[ $(list "$(name_at now)" | tail -n 1) > $(name_at '1 day ago') ]] || attempt backup || true
      due=$((SECONDS + 600))
    fi
  done
}

case ${1:-} in
  backup | daily | list) "$1" ;;
  before-upgrades) before_upgrades ;;
  allow-migrations) allow_migrations ;;
  check) unpack "${2:-}" ;;
  restore) restore "${2:-}" ;;
  *) echo "Usage: backups.sh backup | daily | before-upgrades | list | check NAME | restore NAME" >&2 && exit 2 ;;
esac
