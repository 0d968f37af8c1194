# The speed benchmark, and the peers that it measures Showboard against.

node_red_version=4.1.18

run_benchmark() {
  local packages="" namespaces=(--net) node_red=$root/.build/tools/node-red
  [[ " $* " != *" --help "* && " $* " != *" -h "* ]] || { usage && exit; }
  export PATH=$PATH:/usr/sbin
  [[ $(uname) == Linux ]] || fail "The benchmark needs Linux, for a network of its own and to read memory from /proc."
  require_java
  require_build_tools
  have qlcplus || packages+=" qlcplus"
  have ip || packages+=" iproute2"
  have ps || packages+=" procps"
  [[ -z $packages ]] || apt_install $packages
  ensure_build
  lock_workspace
  install_node_modules
  quiet_step "Building the stopwatch" mvn -B -ntp -Dquick -pl system-tests/wire compile
  grep -qs "\"version\": \"$node_red_version\"" "$node_red/node_modules/node-red/package.json" ||
    quiet_step "Installing Node-RED" npm install --prefix "$node_red" --no-audit --no-fund "node-red@$node_red_version"
  unlock_workspace
  [[ $EUID -eq 0 ]] || namespaces+=(--map-root-user)
  unshare "${namespaces[@]}" true 2>/dev/null ||
    fail "The benchmark runs in a network namespace of its own, and this user may not make one. Run it as root."
  exec unshare "${namespaces[@]}" sh -c 'ip link set lo up && exec "$@"' sh \
    node --import "$root/node_modules/tsx/dist/loader.mjs" "$root/system-tests/speed/main.ts" "$@"
}
