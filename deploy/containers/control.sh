# The commands of showboardctl. The script that sources this says how its platform does each step, by defining
# setup, load (which sets $token_key and $url), backups, stop_services, set_epoch and start_services.

source "$(dirname "${BASH_SOURCE[0]}")/tokens.sh"

usage() {
  cat <<'USAGE'
Usage: showboardctl COMMAND

  setup URL     Make the secrets that are missing, and record the address that devices open
  sign-in       Print a link that signs a browser in as the admin, valid for 24 hours
  token         Print a bearer token with the admin role
  replace-admin-token
                Replace that token, and end the admin's sign-ins. Devices stay paired
  backup        Back up the databases now
  backups       List the backups
  restore NAME  Replace all data with a backup. Nothing fires meanwhile
  republish     Rebuild the services' copies, after the loss of Kafka's log
USAGE
}

fail() {
  echo "showboardctl: $1" >&2
  exit "${2:-1}"
}

random_secret() {
  openssl rand -hex 32
}

# call METHOD PATH [CURL_OPTION...]: as Showboard itself. The token stays off the command line.
call() {
  echo "Authorization: Bearer $(internal_token)" |
    curl --fail --silent --show-error --header @- --request "$1" "${@:3}" "$url/api/v1/$2"
}

find_admin() {
  if [[ $(call GET devices/admin --max-time 10 2>/dev/null) =~ \"id\":\"([0-9a-f-]{36})\" ]]; then
    admin_id=${BASH_REMATCH[1]}
  else
    echo "showboardctl: $url does not say who the admin is. This works only if the token was never replaced." >&2
  fi
}

replace_admin_token() {
  local answer
  answer=$(call POST devices/admin --max-time 60) ||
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
  curl --fail --silent --output /dev/null --retry 90 --retry-delay 2 --retry-connrefused "$url/health" ||
    fail "$url/health does not report ready. When it does, run 'showboardctl republish'."
  for owner in shows boards devices; do
    call POST "$owner/republish" --output /dev/null ||
      fail "The $owner were not republished. Run 'showboardctl republish' again."
  done
  echo "Everything is republished."
}

restore() {
  backups check "$1" || fail "Nothing was changed."
  stop_services
  # First, so that however the rest ends, no event or clock of the old data is applied to the restored.
  set_epoch "$(openssl rand -hex 8)"
  backups restore "$1" || fail "The restore failed, and the services are stopped. Run it again."
  start_services
  republish
}

control() {
  case "${1:-help} $#" in
    "setup 2")
      [[ $2 =~ ^https?://[][A-Za-z0-9._:-]+/?$ ]] || fail "Give an address such as http://showboard.example:8080, with no path: Showboard needs a host or port of its own." 2
      setup "${2%/}"
      ;;
    "sign-in 1") load; find_admin; echo "$url/sign-in?code=$(sign_in_code)" ;;
    "token 1") load; find_admin; admin_token ;;
    "replace-admin-token 1") load; replace_admin_token ;;
    "backup 1") load; backups backup ;;
    "backups 1") load; backups list ;;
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
