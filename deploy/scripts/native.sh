# Native builds. Each executable is kept in .build/native under a fingerprint of all that went into it, so a build that
# was stopped, or follows a change to one service, compiles only what is missing. A kind is "native" or "quick-native".

executables=$root/.build/native

# kind_from FLAG: fails for any other word.
kind_from() {
  case $1 in
    --native) echo native ;;
    --native=quick) echo quick-native ;;
    *) return 1 ;;
  esac
}

# Sets $in_container, and $toolchain to words that change when the compiler does.
find_toolchain() {
  local program
  if [[ -n ${GRAALVM_HOME:-} ]]; then
    program=$GRAALVM_HOME/bin/native-image
  elif [[ -n ${JAVA_HOME:-} && -x $JAVA_HOME/bin/native-image ]]; then
    program=$JAVA_HOME/bin/native-image
  else
    program=$(command -v native-image) || true
  fi
  if [[ -n $program && ${QUARKUS_NATIVE_CONTAINER_BUILD:-} != true ]]; then
    in_container=false
    toolchain="$program $("$program" --version)" || fail "$program does not run. GRAALVM_HOME must name a GraalVM or Mandrel."
  else
    have docker || have podman || fail "A native build needs GraalVM or Mandrel in GRAALVM_HOME, or else Docker or Podman."
    in_container=true
    toolchain="Quarkus's builder container"
  fi
}

# Compiling takes many minutes. It works on a copy, so that meanwhile the checkout may be edited, built and tested.
copy_sources() {
  lock_workspace
  install_node_modules
  quiet_step "Building the web client" npm run build
  rm -rf "$executables/sources"
  mkdir -p "$executables/sources"
  tar -cf - -C "$root" --exclude target pom.xml .mvn common deploy/servers deploy/launcher system-tests/wire web/dist \
    "${services[@]}" | tar -xf - -C "$executables/sources"
  unlock_workspace
}

# inputs_of SERVICE: a fingerprint of its copied sources, the compiler, and Quarkus's settings in the environment.
inputs_of() (
  cd "$executables/sources" || exit
  paths=(pom.xml .mvn "$1")
  for module in common/*; do
    [[ $module == common/testing || $module == common/fuzzing ]] || paths+=("$module")
  done
  [[ $1 != sync-service ]] || paths+=(web/dist/*)
  {
    root=$PWD fingerprint "${paths[@]}"
    echo "$(uname -sm) $toolchain"
    env | sed -n '/^QUARKUS_/p' | LC_ALL=C sort
  } | short_hash
)

# compile_native KIND: leaves SERVICE/SERVICE-runner for each service, and the file "kind", in the folder $compiled.
# It keeps a lock on that folder until finish_native.
compile_native() {
  local service executable
  find_toolchain
  lock native.lock
  exec 8>&9 9>&-
  copy_sources
  compiled=$executables/compiled
  rm -rf "$compiled"
  for service in "${services[@]}"; do
    executable=$executables/$service/$1/$(inputs_of "$service")
    if [[ -f $executable ]]; then
      echo "The $1 $service is up to date"
    else
      compile_service "$1" "$service" "$executable"
    fi
    touch "$executable"
    remove_old_executables "${executable%/*}"
    mkdir -p "$compiled/$service"
    ln "$executable" "$compiled/$service/$service-runner" 2>/dev/null || cp "$executable" "$compiled/$service/$service-runner"
    echo "${executable#"$executables/"}" >>"$compiled/inputs"
  done
  echo "$1" >"$compiled/kind"
}

# compile_service KIND SERVICE DESTINATION
compile_service() {
  # Most of an idle service's memory is the pages of its executable, so it is optimised for size.
  local level=-Os sources=$executables/sources
  [[ $1 == native ]] || level=-Ob
  step "Compiling the $1 $2" mvn -B -ntp -f "$sources/pom.xml" -Dquick -Pnative \
    "-Dquarkus.native.container-build=$in_container" "-Dquarkus.native.additional-build-args-append=$level" \
    -pl "$2" -am package
  mkdir -p "${3%/*}"
  mv "$sources/$2"/target/*-runner "$3"
}

# remove_old_executables FOLDER: all but the two last used, which lets a change be undone without a wait.
remove_old_executables() (
  cd "$1" || exit
  # shellcheck disable=SC2012 # The names are hashes.
  ls -t | tail -n +3 | xargs rm -f
)

finish_native() {
  rm -rf "$executables/sources" "$compiled"
  exec 8>&-
}

# ensure_native_build KIND: sets $build to a build of its own, with the launcher and the executables but no service's
# jars, and $jvm_build to the JVM build of the same sources.
ensure_native_build() {
  require_build_tools
  find_toolchain
  [[ $in_container == false || $(uname) == Linux ]] ||
    fail "The builder container makes executables for Linux. For this machine, set GRAALVM_HOME to a GraalVM."
  ensure_build
  jvm_build=$build
  compile_native "$1"
  build=$root/.build/$1-$({ echo "${jvm_build##*/}" && cat "$compiled/inputs"; } | short_hash)
  if [[ ! -d $build ]]; then
    cp -R "$jvm_build/launcher" "$compiled" || fail "The sources were changed and built meanwhile. Run this again."
    mv "$compiled" "$build"
  fi
  finish_native
  ensure_classes
}

# require_native_logs FOLDER: Quarkus says at each start whether it is "native" or "on JVM".
require_native_logs() {
  local service on_jvm
  on_jvm=$(grep -rlF --include '*-service*.log*' ' on JVM (powered by Quarkus' "$1") || true
  [[ -z $on_jvm ]] || fail "Some services ran on a JVM, by these logs:"$'\n'"$on_jvm"
  for service in "${services[@]}"; do
    grep -qsF ' native (powered by Quarkus' "$1/logs/$service".log* ||
      fail "$1/logs/$service.log does not show that $service ran as a native executable."
  done
}

# test_native KIND
test_native() {
  [[ -z ${SHOWBOARD_URL:-} ]] || fail "'test --native' starts its own installation. Unset SHOWBOARD_URL." 2
  require_build_tools
  install_test_tools
  ensure_native_build "$1"
  export SHOWBOARD_BUILD=$build
  SHOWBOARD_LONG=1 step "Testing TLS and late servers against the $1 services" npm test --workspace system-tests -- \
    secure.spec waiting.spec --project launcher
  step "Running the system tests against the $1 services" npm test --workspace system-tests -- \
    --project api --project browser --project faults --project replicas --project neighbours
  require_native_logs "$root/system-tests/test-results"
  echo "The TLS, API, browser, fault and replica tests passed. $(describe_build)"
}
