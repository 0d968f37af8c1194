# shellcheck shell=bash disable=SC2154 # The limits are control.sh's.
# How showboardctl runs backups.sh in the cluster, and finds out why a pod does not start.

# backups ARGUMENT...: runs the daily backup's Job once, with other arguments.
backups() {
  local job arguments manifest status=0
  job=backup-$1-$(date +%s)-$$
  printf -v arguments '"%s",' "$@"
  manifest=$(kube create job "$job" --from cronjob/backup --dry-run=client --output yaml) || return
  # The deadline ends it even if this machine goes away.
  manifest=$(kube patch --local --filename - --output yaml --type json --patch "[
    {\"op\":\"replace\",\"path\":\"/spec/template/spec/containers/0/args\",\"value\":[${arguments%,}]},
    {\"op\":\"add\",\"path\":\"/spec/activeDeadlineSeconds\",\"value\":$((long_limit + short_limit))}]" <<<"$manifest") || return
  # A restore that is left behind could start at any later time.
  # shellcheck disable=SC2064 # The name is gone by the time the trap runs.
  trap "delete_job $job; exit 130" INT TERM
  kube create --filename - <<<"$manifest" >&2 && await_job "$job" || status=$?
  trap - INT TERM
  delete_job "$job"
  return "$status"
}

delete_job() {
  kube delete job "$1" --ignore-not-found >/dev/null
}

await_job() {
  local state obstacles end=$((SECONDS + long_limit)) unhindered=$SECONDS
  while true; do
    sleep 1
    state=$(kube get job "$1" --output 'jsonpath={.status.conditions[*].type}') || return
    [[ $state != *Complete* && $state != *Failed* ]] || break
    obstacles=$(obstacles_of --selector "job-name=$1") || return
    [[ -n $obstacles ]] || obstacles=$(warnings_about "$1" FailedCreate) || return
    [[ -n $obstacles ]] || unhindered=$SECONDS
    if ((SECONDS > unhindered + short_limit)); then
      echo "showboardctl: The backup's pod could not start within $short_limit s. $obstacles" >&2
      return 1
    elif ((SECONDS > end)); then
      echo "showboardctl: The backup's job did not finish within $long_limit s. $obstacles" >&2
      describe_job "$1" >&2
      return 1
    fi
  done
  if [[ $state == *Complete* ]]; then
    kube logs "job/$1"
  else
    describe_job "$1" >&2
    return 1
  fi
}

describe_job() {
  local pod
  for pod in $(kube get pod --selector "job-name=$1" --output 'jsonpath={.items[*].metadata.name}'); do
    kube logs "$pod" || warnings_about "$pod"
    kube get pod "$pod" --no-headers
  done
  warnings_about "$1"
}

# obstacles_of [KUBECTL_OPTION...]: why pods have no node, or their containers cannot be made.
obstacles_of() {
  # shellcheck disable=SC2016 # These are the template's variables.
  kube get pod "$@" --output 'go-template={{range .items}}{{$pod := .metadata.name}}
    {{- range .status.conditions}}{{if and (eq .type "PodScheduled") .message}}{{$pod}}: {{println .message}}{{end}}{{end}}
    {{- range .status.containerStatuses}}{{with .state.waiting}}
      {{- if .message}}{{$pod}}: {{.reason}}: {{println .message}}{{end}}
    {{- end}}{{end}}{{end}}'
}

# warnings_about NAME [REASON]: the latest.
warnings_about() {
  kube get event --field-selector "type=Warning,involvedObject.name=$1${2:+,reason=$2}" --sort-by .lastTimestamp \
    --output 'go-template={{range .items}}{{println .message}}{{end}}' | tail -n 1
}
