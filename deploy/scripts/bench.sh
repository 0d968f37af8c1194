# The speed benchmark, and the peers that it measures Showboard against.

node_red_version=4.1.18

# value_of FLAG WORD...: what the words give that flag, as "FLAG VALUE" or "FLAG=VALUE".
value_of() {
  local flag=$1 previous="" word
  shift
  for word in "$@"; do
    [[ $previous != "$flag" ]] || echo "$word"
    [[ $word != "$flag="* ]] || echo "${word#*=}"
    previous=$word
  done
}

run_benchmark() {
  local kind=jvm word options=() only against with_peers="" packages="" namespaces=(--net) node_red=$root/.build/tools/node-red
  [[ " $* " != *" --help "* && " $* " != *" -h "* ]] || { usage && exit; }
  export PATH=$PATH:/usr/sbin
  [[ $(uname) == Linux ]] || fail "The benchmark needs Linux, for a network of its own and to read memory from /proc."
  for word in "$@"; do
    if kind_from "$word" >/dev/null; then kind=$(kind_from "$word"); else options+=("$word"); fi
  done
  [[ $kind == jvm || -n $(value_of --out "$@") ]] || options+=(--out "$root/.build/bench/$kind")
  only=$(value_of --only "$@")
  [[ $kind != quick-native || $only =~ ^(starts|idle)(,(starts|idle))?$ ]] ||
    fail "A quick native build is no basis for timing. Use --native, or --only starts,idle." 2
  against=$(value_of --against "$@")
  [[ -z $against || -x $against/showboard ]] || fail "$against is not a checkout or an unpacked release." 2
  [[ ,${only:-taps}, != *,taps,* ]] || with_peers=yes
  require_java
  require_build_tools
  [[ -z $with_peers ]] || have qlcplus || packages+=" qlcplus"
  have ip || packages+=" iproute2"
  have ps || packages+=" procps"
  [[ -z $packages ]] || apt_install $packages
  if [[ $kind == jvm ]]; then ensure_build; else ensure_native_build "$kind"; fi
  export SHOWBOARD_BUILD=$build
  describe_build
  # Now, while there is still a network to build with, and so that both builds run with their class archives.
  [[ -z $against ]] || "$against/showboard" prepare
  lock_workspace
  install_node_modules
  quiet_step "Building the stopwatch" mvn -B -ntp -Dquick -pl system-tests/wire compile
  [[ -z $with_peers ]] || grep -qs "\"version\": \"$node_red_version\"" "$node_red/node_modules/node-red/package.json" ||
    quiet_step "Installing Node-RED" npm install --prefix "$node_red" --no-audit --no-fund "node-red@$node_red_version"
  unlock_workspace
  [[ $EUID -eq 0 ]] || namespaces+=(--map-root-user)
  unshare "${namespaces[@]}" true 2>/dev/null ||
    fail "The benchmark runs in a network namespace of its own, and this user may not make one. Run it as root."
  exec unshare "${namespaces[@]}" sh -c 'ip link set lo up && exec "$@"' sh \
    node --import "$root/node_modules/tsx/dist/loader.mjs" "$root/system-tests/speed/main.ts" ${options[@]+"${options[@]}"}
}
