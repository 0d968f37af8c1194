# What the release scripts share. docs/releasing.md says in which order they run.

root=$(CDPATH='' cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd -P)
source "$root/deploy/scripts/steps.sh"
source "$root/deploy/scripts/build.sh"

# Whatever is in here is attached to the release.
assets=$root/.build/release
version=$(sed -n 's|^  <version>\(.*\)</version>$|\1|p' "$root/pom.xml")

require_version() {
  [[ $version != *-SNAPSHOT ]] || fail "The sources are $version. Run 'deploy/release/set-version TAG' first."
  mkdir -p "$assets"
}

require_programs() {
  local program
  for program in "$@"; do
    have "$program" || fail "$program is not on the PATH."
  done
}

# use_prefix REGISTRY/PATH: sets $prefix. A repository's name may have capitals, and an image's may not.
use_prefix() {
  prefix=$(printf %s "$1" | tr '[:upper:]' '[:lower:]')
  # Docker would take a prefix without a host for an account on Docker Hub.
  [[ $prefix =~ ^[a-z0-9-]+([.:][a-z0-9-]+)+(/[a-z0-9._-]+)+$ ]] ||
    fail "'$1' is not a registry and a path, such as registry.example/showboard." 2
}

# tag_of native|jvm
tag_of() {
  if [[ $1 == jvm ]]; then echo "$version-jvm"; else echo "$version"; fi
}

# write_sbom SOURCE NAME
write_sbom() {
  SYFT_CHECK_FOR_APP_UPDATE=false step "Listing what is in $2" \
    syft scan --quiet "$1" --source-name "$2" --source-version "$version" --output "cyclonedx-json=$assets/$2.cdx.json"
}
