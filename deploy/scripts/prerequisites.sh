# What ./showboard needs from the machine, and what to say when it is missing.

# Sets $java and $java_version, preferring JAVA_HOME as Maven does.
require_java() {
  local advice="Install a JDK, 17 or newer (Debian: apt install default-jdk-headless; macOS: brew install openjdk)."
  local pattern='version "([0-9]+)'
  java=${JAVA_HOME:+$JAVA_HOME/bin/}java
  have "$java" || fail "Java was not found${JAVA_HOME:+ in JAVA_HOME ($JAVA_HOME)}. $advice"
  # It names the class archives, so what Java says of the caller's JAVA_TOOL_OPTIONS is left out.
  java_version=$("$java" -version 2>&1 | grep -v 'Picked up ') || true
  [[ $java_version =~ $pattern ]] || fail "Java does not run. $advice"
  [[ ${BASH_REMATCH[1]} -ge 17 ]] || fail "This Java is too old. $advice"
}

require_build_tools() {
  local node_advice="Install Node.js 20.19 or newer, with npm (https://nodejs.org)."
  have "${java}c" || fail "Building needs a JDK, and this Java has no compiler (Debian: apt install default-jdk-headless)."
  have mvn || fail "Maven was not found. Install it (Debian: apt install maven; macOS: brew install maven)."
  have node && have npm || fail "Node.js was not found. $node_advice"
  node -e 'const [major, minor] = process.versions.node.split("."); process.exit(major * 100 + +minor < 2019 ? 1 : 0)' ||
    fail "Node.js $(node --version) is too old. $node_advice"
}

install_test_tools() {
  local packages=""
  export PATH=$root/.build/tools:$PATH:/usr/sbin
  if [[ -z ${SHOWBOARD_CHROMIUM:-} ]] && ! have chromium-headless-shell; then
    packages+=$(missing_browser)
  fi
  have oscdump || packages+=" liblo-tools"
  have ps || packages+=" procps"
  have openssl || packages+=" openssl"
  [[ $(uname) != Linux ]] || have systemd-analyze || packages+=" systemd"
  [[ $(uname) != Linux ]] || have faketime || packages+=" faketime"
  [[ $(uname) != Linux || -f /usr/share/i18n/locales/tr_TR ]] || packages+=" locales"
  if ! have apt-get && ! { [[ -z $packages ]] && have nginx && have promtool; }; then
    fail "The tests need Chromium, oscdump, nginx and promtool. On macOS: brew install liblo nginx prometheus, and set SHOWBOARD_CHROMIUM."
  fi
  [[ -z $packages ]] || apt_install $packages
  have nginx || unpack_program nginx usr/sbin/nginx
  have promtool || unpack_program "$(promtool_package)" usr/bin/promtool
  install_kubectl
  install_proxies
}

# The headless shell is Chromium without its windows, and opens a page several times as fast.
missing_browser() {
  if grep -qs '^ID=debian' /etc/os-release; then
    echo " chromium-headless-shell"
  elif ! have chromium && ! have chromium-browser && ! have google-chrome; then
    echo " chromium"
  fi
}

# Debian 12 has it in prometheus. Later releases, and Ubuntu's, give it a package of its own.
promtool_package() {
  apt-cache show prometheus >/dev/null 2>&1 || apt_update >&2
  if [[ $(apt-cache show promtool 2>/dev/null) == *"Package: promtool"* ]]; then echo promtool; else echo prometheus; fi
}

# Takes one program out of a Debian package, because installing the package would start a server on every address.
unpack_program() {
  local draft=$root/.build/tools/draft
  mkdir -p "$draft"
  apt-cache show "$1" >/dev/null 2>&1 || apt_update
  step "Fetching $1" env -C "$draft" apt-get download -q "$1"
  dpkg-deb -x "$draft/$1"_*.deb "$draft/files"
  install "$draft/files/$2" "$draft/.."
  rm -r "$draft"
}

# Debian 12's kubectl has too old a Kustomize, so without a newer one it comes from conda-forge.
install_kubectl() {
  local tools=$root/.build/tools
  [[ $(kubectl version --client 2>/dev/null) != *"Kustomize Version: v"[5-9]* ]] || return 0
  have micromamba || fail "The tests need kubectl 1.30 or newer. Install it, or micromamba, which then fetches it."
  step "Installing kubectl" micromamba create -qy -p "$tools/kubernetes" --override-channels -c conda-forge kubernetes-client=1.34
  ln -sf kubernetes/bin/kubectl "$tools/kubectl"
}

# Where they cannot be had, their two tests are skipped.
install_proxies() {
  local tools=$root/.build/tools
  have caddy || ! have apt-get || unpack_program caddy usr/bin/caddy
  have traefik || ! have micromamba || {
    step "Installing Traefik" micromamba create -qy -p "$tools/proxy" --override-channels -c conda-forge traefik=3
    ln -sf proxy/bin/traefik "$tools/traefik"
  }
}

as_root() {
  if [[ $EUID -eq 0 ]]; then "$@"; else sudo -n "$@"; fi
}

apt_update() {
  step "Updating the package lists" as_root apt-get update -q
}

apt_install() {
  as_root true 2>/dev/null || fail "Some tools are missing. Install them with: sudo apt-get install $*"
  apt_update
  step "Installing $*" as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qy --no-install-recommends "$@"
}
