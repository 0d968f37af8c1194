# Which build runs: the JVM build, or a native one.

# Sets $build to the one to run. That is the JVM build, unless the last './showboard build' was native and of these
# same sources. Tests and benchmarks name theirs in SHOWBOARD_BUILD, which any other checkout that they start ignores.
choose_build() {
  local made_from="" native=""
  if [[ ${SHOWBOARD_BUILD:-} == "$root"/.build/* ]]; then
    build=$SHOWBOARD_BUILD
    [[ -d $build ]] || fail "There is no build in $build, which SHOWBOARD_BUILD names."
  else
    [[ ! -f $root/.build/choice ]] || read -r made_from native <"$root/.build/choice"
    [[ -z $native ]] || name_build
    if [[ -n $native && $build == */"$made_from" && -d $root/.build/$native ]]; then
      build=$root/.build/$native
    else
      [[ -z $native ]] || echo "The native build is out of date, so the JVM build is used. './showboard build --native' renews it." >&2
      ensure_jars
    fi
  fi
  ensure_classes
}

# build_and_choose jvm|native|quick-native
build_and_choose() {
  if [[ $1 == jvm ]]; then
    ensure_build
    rm -f "$root/.build/choice"
    echo "Showboard is built. $(describe_build)"
  else
    ensure_native_build "$1"
    echo "${jvm_build##*/} ${build##*/}" >"$root/.build/choice"
    echo "Showboard is built, in $build. $(describe_build) To go back to JVMs, run './showboard build'."
  fi
}
