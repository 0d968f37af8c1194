# ./showboard dev: an installation on loopback whose client, and one service if named, follow their sources.

# develop [SERVICE] [--data DIR] [--port PORT]
develop() {
  local service="" data=$root/.build/dev/data port=8080 names=${services[*]}
  while [[ $# -gt 0 ]]; do
    case $1 in
      -h | --help) usage && return ;;
      --data) data=${2:-} && shift ;;
      --port) port=${2:-} && shift ;;
      *)
        [[ -z $service && $1 != *" "* && " $names " == *" $1 "* ]] ||
          fail "'dev' takes --data, --port and one of ${names// /, }; not '$1'." 2
        service=$1
        ;;
    esac
    shift || true
  done
  [[ -n $data ]] || fail "--data needs a folder." 2
  [[ $port =~ ^[1-9][0-9]{0,4}$ && $port -lt 65535 ]] || fail "--port needs a number from 1 to 65534." 2

  require_java
  require_build_tools
  ensure_build
  # Held to the end, since a build would empty the target/ and node_modules/ that are being served.
  lock_workspace
  install_node_modules
  if [[ -n $service ]]; then
    require_recent_maven
    swap_in_dev_mode "$service"
  fi
  run_live "$service" "$data" "$port"
}

# Quarkus's dev mode needs Maven 3.9, where the build makes do with 3.8. The older one fetches the newer.
require_recent_maven() {
  local version=3.9.16 tools=$root/.build/dev
  [[ $(mvn -B --version) == *"Apache Maven 3.8."* ]] || return 0
  if [[ ! -d $tools/apache-maven-$version ]]; then
    quiet_step "Fetching Maven $version" mvn -B -ntp -N dependency:copy \
      "-Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin" "-DoutputDirectory=$tools/draft"
    tar -xzf "$tools/draft/apache-maven-$version-bin.tar.gz" -C "$tools/draft"
    mv "$tools/draft/apache-maven-$version" "$tools"
    rm -r "$tools/draft"
  fi
  export PATH=$tools/apache-maven-$version/bin:$PATH
}

# Points $build at links to the real build. The launcher prefers a service's runner, meant for a native binary, to its
# jar, so a script of that name gets the service's port, database and keys, and is supervised like the rest.
swap_in_dev_mode() {
  local linked=$root/.build/dev/parts part
  rm -rf "$linked"
  mkdir -p "$linked/$1"
  for part in launcher "${services[@]}"; do
    [[ $part == "$1" ]] || ln -s "$build/$part" "$linked/$part"
  done
  printf '#!/usr/bin/env bash\nsource %q\nrun_in_dev_mode %q %q "$@"\n' "$root/deploy/scripts/dev.sh" "$root" "$1" \
    >"$linked/$1/$1-runner"
  chmod +x "$linked/$1/$1-runner"
  build=$linked
}

# run_in_dev_mode CHECKOUT SERVICE MARKER: by the marker, the next start finds the JVMs that a killed launcher left.
run_in_dev_mode() {
  local version
  # Dev mode has a working directory of its own.
  export SHOWBOARD_JOURNAL_DIR=$PWD/journal
  cd "$1"
  # Maven looks the short name "quarkus" up in the root project, which does not use the plugin.
  version=$(sed -n 's|.*<quarkus.version>\(.*\)</.*|\1|p' pom.xml)
  exec mvn "$3" -B -q -ntp -Dquick -pl "$2" -am compile "io.quarkus:quarkus-maven-plugin:$version:dev" \
    "-Djvm.args=\"$3\" -XX:+UseSerialGC" -Dquarkus.console.enabled=false -Dquarkus.test.continuous-testing=disabled \
    -Dquarkus.analytics.disabled=true -Dquarkus.hibernate-orm.validate-in-dev-mode=false
}

# run_live SERVICE DATA PORT: ends on a signal or when the installation or Vite does, and leaves neither behind.
run_live() {
  local client_port=$(($3 + 1)) installation client
  export SHOWBOARD_URL=http://127.0.0.1:$3 SHOWBOARD_LOG_JSON=false
  trap 'kill $(jobs -p) 2>/dev/null || true; wait' EXIT
  trap 'exit 0' INT TERM HUP
  (cd "$root/web" && exec "$root/node_modules/.bin/vite" --port "$client_port" --strictPort --clearScreen false) </dev/null &
  client=$!
  launcher up --data "$2" --bind 127.0.0.1 --port "$3" --public-url "http://127.0.0.1:$client_port" &
  installation=$!
  if [[ -n $1 ]]; then
    tail -n 0 -F "$2/logs/$1.log" 2>/dev/null &
  fi
  # bash 3.2 cannot wait for whichever ends first.
  while kill -0 "$installation" 2>/dev/null && kill -0 "$client" 2>/dev/null; do
    sleep 1
  done
  exit 1
}
