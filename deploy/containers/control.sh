# shellcheck shell=bash disable=SC2154,SC2034 # Variables pass between this, tokens.sh and the script that sources it.
# The commands of showboardctl. The script that sources this says how its platform does each step, by defining
# setup, load (which sets $token_key and $url), backups, stop_services, set_epoch, start_services and describe_parts.

# shellcheck source-path=SCRIPTDIR source=tokens.sh
source "$(dirname "${BASH_SOURCE[0]}")/tokens.sh"

# Seconds for a step that grows with the data or waits for a start, and for any other.
long_limit=${SHOWBOARD_TIMEOUT:-600}
short_limit=30

usage() {
  cat <<'USAGE'
Usage: showboardctl COMMAND

  setup URL     Make the secrets that are missing, and record the address that devices open.
                A new address restarts the services, if they run
  sign-in       Print a link that signs a browser in as the admin, valid for 24 hours
  token         Print a bearer token with the admin role
  replace-admin-token
                Replace that token, and end the admin's sign-ins. Devices stay paired
  backup        Back up the databases now
  backups       List the backups
  restore NAME  Replace all data with a backup. Nothing fires meanwhile
  republish     Rebuild the services' copies, after the loss of Kafka's log

A backup, a restore or a wait for the services gives up after SHOWBOARD_TIMEOUT seconds, by default 600.
USAGE
}

fail() {
  echo "showboardctl: $1" >&2
  exit "${2:-1}"
}

random_secret() {
  openssl rand -hex 32
}

# within SECONDS PROGRAM ARGUMENT...: gives status 124 if the time runs out. macOS has no `timeout`.
within() (
  end=$((SECONDS + $1))
  "${@:2}" <&0 &
  program=$!
  trap 'kill $program 2>/dev/null; exit 130' INT TERM
  while kill -0 $program 2>/dev/null; do
    if ((SECONDS > end)); then
      # Docker runs Compose as a child, and does not always pass a signal on.
      pkill -KILL -P $program || true
      kill -KILL $program || true
      wait $program 2>/dev/null || true
      echo "showboardctl: $2 did not finish within $1 s: ${*:2}" >&2
      exit 124
    fi
    sleep 0.05
  done
  wait $program
)

# request SECONDS URL [CURL_OPTION...]: prints the answer, or says why there is none.
request() {
  local answer status
  answer=$(curl --silent --show-error --connect-timeout 10 --max-time "$1" --write-out '%{http_code}' "${@:2}") || return
  status=${answer: -3} answer=${answer%???}
  if [[ $status != 2* ]]; then
    [[ ! $answer =~ \"detail\":\"([^\"]*) ]] || answer=${BASH_REMATCH[1]}
    echo "$2 answers $status: ${answer:0:300}" >&2
    return 1
  fi
  echo "$answer"
}

# call SECONDS METHOD PATH: as Showboard itself. The token stays off the command line.
call() {
  echo "Authorization: Bearer $(internal_token)" | request "$1" "$url/api/v1/$3" --header @- --request "$2"
}

await_health() {
  local cause end=$((SECONDS + long_limit))
  until cause=$(request 10 "$url/health" 2>&1); do
    if ((SECONDS > end)); then
      echo "showboardctl: Showboard is not ready after $long_limit s. $cause" >&2
      describe_parts >&2
      return 1
    fi
    sleep 1
  done
}

find_admin() {
  local answer
  if answer=$(call 10 GET devices/admin 2>&1) && [[ $answer =~ \"id\":\"([0-9a-f-]{36})\" ]]; then
    admin_id=${BASH_REMATCH[1]}
  else
    echo "showboardctl: $url does not say who the admin is. This works only if the token was never replaced." >&2
    echo "$answer" >&2
  fi
}

replace_admin_token() {
  local answer
  answer=$(call 60 POST devices/admin) ||
    fail "The old token may still work. Run this again once $url/health reports ready, and this machine's clock is right."
  if [[ $answer == *'"inForce":false'* ]]; then
    echo "A part of Showboard is down or behind, and may accept the old token until it is back."
  else
    echo "The old token, the admin's sign-ins and earlier sign-in links no longer work."
  fi
  echo "Run 'showboardctl token' or 'showboardctl sign-in'. Then look through Devices and Webhooks for any that you did not add."
}

republish() {
  local owner
  await_health || fail "When $url/health reports ready, run 'showboardctl republish'."
  for owner in shows boards devices; do
    call "$long_limit" POST "$owner/republish" >/dev/null ||
      fail "The $owner were not republished. Run 'showboardctl republish' again."
  done
  echo "Everything is republished."
}

restore() {
  backups check "$1" || fail "Nothing was changed."
  stop_services || fail "No data was changed, but some services may be stopped. Run it again."
  # First, so that however the rest ends, no event or clock of the old data is applied to the restored.
  set_epoch "$(openssl rand -hex 8)" || fail "No data was changed, but the services are stopped. Run it again."
  backups restore "$1" || fail "The restore failed, and the services are stopped. Run it again."
  start_services || fail "The data is restored, but the services did not start. Run it again."
  republish
}

control() {
  [[ $long_limit =~ ^[1-9][0-9]{0,5}$ ]] || fail "SHOWBOARD_TIMEOUT must be a number of seconds, not '$long_limit'." 2
  ((short_limit <= long_limit)) || short_limit=$long_limit
  case "${1:-help} $#" in
    "setup 2")
      [[ $2 =~ ^https?://[][A-Za-z0-9._:-]+/?$ ]] || fail "Give an address such as http://showboard.example:8080, with no path: Showboard needs a host or port of its own." 2
      setup "${2%/}"
      ;;
    "sign-in 1") load; find_admin; echo "$url/sign-in?code=$(sign_in_code)" ;;
    "token 1") load; find_admin; admin_token ;;
    "replace-admin-token 1") load; replace_admin_token ;;
    "backup 1") load; backups backup || fail "No backup was made." ;;
    "backups 1") load; backups list || fail "The backups could not be listed." ;;
    "restore 2")
      [[ $2 =~ ^showboard-[0-9TZ]+$ ]] || fail "'$2' is not a backup's name. See 'showboardctl backups'." 2
      load
      restore "$2"
      ;;
    "republish 1") load; republish ;;
    "help "* | "--help "* | "-h "*) usage ;;
    *) usage >&2; exit 2 ;;
  esac
}
