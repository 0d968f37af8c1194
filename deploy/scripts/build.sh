# Building. A finished build is copied to .build/JAVA-WEB, named by fingerprints of its sources, and never changed
# again, so that no later build can pull a jar from under a running installation.

services=(show-object-service board-service trigger-service sync-service)

if have sha256sum; then sha256=(sha256sum); else sha256=(shasum -a 256); fi

short_hash() {
  "${sha256[@]}" | cut -c 1-12
}

# fingerprint PATH...: a short hash of the names and contents of the sources under those paths.
fingerprint() (
  cd "$root" || exit
  find "$@" \( -name target -o -name node_modules -o -name dist -o -path '*/src/test' -o -name '.DS_Store' \) -prune \
    -o -type f -exec "${sha256[@]}" {} + | LC_ALL=C sort | short_hash
)

# Sets $build to the folder that holds, or will hold, the build of the present sources.
name_build() {
  java_fingerprint=$(fingerprint pom.xml .mvn common deploy/servers deploy/launcher "${services[@]}")
  build=$root/.build/$java_fingerprint-$(fingerprint package.json package-lock.json web api)
}

# Sets $build to the JVM build, and makes it if need be.
ensure_build() {
  ensure_jars
  ensure_classes
}

ensure_jars() {
  name_build
  [[ ! -d $build ]] || return 0
  require_build_tools
  lock_workspace
  # Whoever held the lock may have built it meanwhile.
  name_build
  [[ -d $build ]] || build_now
  unlock_workspace
}

ensure_classes() {
  touch "$build" 2>/dev/null || true
  name_classes
  [[ ! -d $classes && -w $build ]] || return 0
  lock_workspace
  prepare_classes
  unlock_workspace
}

build_now() {
  local same_java
  install_node_modules
  quiet_step "Building the web client" npm run build
  for same_java in "$root/.build/$java_fingerprint"-*; do
    if [[ -d $same_java ]]; then
      quiet_step "Bundling it into sync-service" mvn -B -ntp -Dquick -pl sync-service -am clean package
      keep_build "$same_java"
      return
    fi
  done
  quiet_step "Building the services (the first time takes a few minutes)" mvn -B -ntp -Dquick clean package
  keep_build
}

install_node_modules() {
  local stamp=$root/node_modules/.showboard-installed wanted
  wanted=$(fingerprint package-lock.json)
  if [[ $(cat "$stamp" 2>/dev/null) != "$wanted" ]]; then
    quiet_step "Installing the npm packages" npm ci --include=dev --no-audit --no-fund
    echo "$wanted" >"$stamp"
  fi
}

# keep_build [EARLIER_BUILD]: copies Maven's output to $build, taking all but sync-service from an earlier build if given.
keep_build() {
  local draft=$root/.build/draft fresh=("${services[@]}") service
  [[ ! -d $build ]] || return 0
  rm -rf "$draft"
  if [[ $# -gt 0 ]]; then
    mkdir "$draft"
    cp -R "$1"/{launcher,show-object-service,board-service,trigger-service} "$draft"
    fresh=(sync-service)
  else
    mkdir -p "$draft/launcher"
    cp "$root"/deploy/launcher/target/launcher.jar "$root"/deploy/launcher/target/lib/*.jar "$draft/launcher"
  fi
  for service in "${fresh[@]}"; do
    mkdir "$draft/$service"
    cp -R "$root/$service/target/quarkus-app" "$draft/$service/"
  done
  mv "$draft" "$build"
  remove_unused_builds
}

# A build stays while a process names it, and for a while after it was chosen, since its launcher may be about to start.
remove_unused_builds() {
  local commands old
  commands=$(ps -A -ww -o args= 2>/dev/null) || return 0
  find "$root/.build" -mindepth 1 -maxdepth 1 -type d -name '*-*' -mmin +5 | while IFS= read -r old; do
    if [[ $old != "$build" && $commands != *"$old"* ]]; then
      mv "$old" "$root/.build/draft"
      rm -rf "$root/.build/draft"
    fi
  done
}

# One build at a time may use target/ and node_modules/.
lock_workspace() {
  lock lock
}

# lock FILE: on descriptor 9. The system releases the lock however its holder ends.
lock() {
  mkdir -p "$root/.build"
  exec 9>"$root/.build/$1"
  if ! take_lock now; then
    echo "Waiting for another build of this checkout to finish"
    interruptible take_lock wait || fail "Cannot lock $root/.build/$1. Install flock or perl."
  fi
}

# take_lock now|wait. macOS has perl but no flock.
take_lock() {
  if ! have flock; then
    perl -MFcntl=:flock -e 'open(LOCK, ">&=9") && flock(LOCK, LOCK_EX | (shift eq "now" ? LOCK_NB : 0)) or exit 1' "$1"
  elif [[ $1 == now ]]; then
    flock -n 9
  else
    flock 9
  fi
}

unlock_workspace() {
  exec 9>&-
}
