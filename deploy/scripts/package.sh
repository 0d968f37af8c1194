# Makes the release archive: the build, this same command, the installer and the manual. It needs only a Java runtime.

package_release() {
  local version name draft
  [[ $(build_kind) != quick-native ]] ||
    fail "A quick native build is for tests only. First run './showboard build', with or without --native."
  version=$("$java" -cp "$build/launcher/*" dev.showboard.launcher.Showboard --version)
  name=showboard-${version#Showboard }
  draft=$(mktemp -d "$root/.build/package.XXXXXX")
  mkdir -p "$draft/$name/deploy/scripts" "$draft/$name/deploy/systemd"
  mkdir "$draft/$name/lib"
  cp -R "$build"/{launcher,*-service} "$draft/$name/lib"
  build_kind >"$draft/$name/lib/kind"
  cp -R "$root"/{showboard,README.md,CONTRIBUTING.md,LICENSE,docs,api,deploy/systemd/install} "$draft/$name"
  cp -R "$root/deploy/monitoring" "$draft/$name/deploy"
  cp "$root"/deploy/scripts/{steps,prerequisites,launcher}.sh "$draft/$name/deploy/scripts"
  cp "$root/deploy/systemd/showboard.service" "$draft/$name/deploy/systemd"
  chmod -R go+rX "$draft/$name"
  # The jars are compressed already, so harder work would gain nothing.
  tar -cf - -C "$draft" "$name" | gzip -1 >"$draft/$name.tar.gz"
  mv "$draft/$name.tar.gz" .
  rm -rf "$draft"
  echo "Wrote $PWD/$name.tar.gz"
  describe_build
}
