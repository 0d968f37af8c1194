# Running the launcher, and the class archives that let it and its JVMs start sooner.

launcher_jvm=(-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData -Xms16m -Xmx192m "-Xlog:cds*=off"
  -XX:+IgnoreUnrecognizedVMOptions -XX:+UnlockDiagnosticVMOptions -XX:AsyncDeflationInterval=60000
  -XX:ArchiveRelocationMode=0 -XX:TrimNativeHeapInterval=30000
  -Duser.language=en -Duser.country=US -Duser.timezone=UTC)

# use_plain_locale PATH...: Java names files in the locale's encoding, and under cron or systemd that is ASCII. Only for
# a path that is not UTF-8 is the caller's locale kept, as the one that can spell it.
use_plain_locale() {
  local name encoding=UTF-8
  if have iconv && ! printf '%s\n' "$@" | iconv -f UTF-8 -t UTF-8 >/dev/null 2>&1; then
    encoding=$(locale charmap 2>/dev/null) || true
    [[ $encoding != UTF-8 && $encoding != ANSI* && $encoding != *ASCII ]] ||
      fail "A folder's name is neither UTF-8 nor in this locale's encoding. Rename the folder."
  else
    for name in C.UTF-8 en_US.UTF-8; do
      if [[ $(env LC_ALL=$name locale charmap 2>/dev/null) == UTF-8 ]]; then
        export LC_ALL=$name
        break
      fi
    done
  fi
  launcher_jvm+=("-Dfile.encoding=$encoding")
}

# Sets $classes. An archive holds only for the Java that made it, and for the jars where they then were.
name_classes() {
  classes=$build/classes-$(printf '%s' "$java_version $build" | cksum | cut -d ' ' -f 1)
}

# What the services in $build are: jvm, native or quick-native.
build_kind() {
  cat "$build/kind" 2>/dev/null || echo jvm
}

describe_build() {
  case $(build_kind) in
    jvm) echo "The services run on JVMs." ;;
    native) echo "The services are native executables." ;;
    quick-native) echo "The services are native executables, NOT OPTIMISED: for tests only, not for a show or for timing." ;;
  esac
}

# exec_launcher COMMAND [FLAG...]
exec_launcher() {
  name_classes
  [[ ! -r $classes/launcher.jsa ]] || launcher_jvm+=("-XX:SharedArchiveFile=$classes/launcher.jsa")
  umask 077
  exec "$java" "${launcher_jvm[@]}" "-Dshowboard.build=$build" "-Dshowboard.classes=$classes" \
    -cp "$build/launcher/*" dev.showboard.launcher.Showboard "$@"
}

# Makes the archives once. If the trial start fails, Showboard only starts more slowly, and 'up' will say what is wrong.
prepare_classes() {
  local draft
  name_classes
  [[ ! -d $classes ]] || return 0
  rm -rf "$build"/classes-*
  draft=$build/classes-draft
  mkdir "$draft" || fail "Cannot write to $build. Run this as its owner."
  echo "Preparing quicker starts"
  interruptible "$java" "${launcher_jvm[@]}" "-XX:ArchiveClassesAtExit=$draft/launcher.jsa" "-Dshowboard.build=$build" \
    "-Dshowboard.classes=$draft" -Dshowboard.record-classes=true -cp "$build/launcher/*" \
    dev.showboard.launcher.Showboard prepare --data "$draft/data" >"$draft/prepare.log" 2>&1 ||
    echo "That failed, so starts will be slower. The reason is in $classes/prepare.log" >&2
  rm -rf "$draft/data"
  chmod -R go+rX "$draft"
  mv "$draft" "$classes"
}
