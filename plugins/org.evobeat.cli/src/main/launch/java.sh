# shellcheck shell=sh
# How EvoBeat finds and starts Java. Sourced by the release's bin/evobeat and by the project's ./evobeat.

fail() {
  printf 'error: %s\n' "$1" >&2
  exit 1
}

# Sets $java.
find_java() {
  needs="EvoBeat needs Java 17 or later"
  if [ -n "${JAVA_HOME:-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || fail "$needs, but JAVA_HOME is $JAVA_HOME, which has no bin/java"
  else
    java=$(command -v java) || fail "$needs, and there is none on the PATH. Install one, or set JAVA_HOME"
  fi

  # Unlike -version, this starts no virtual machine. Java 8 calls itself 1.8.
  answer=$("$java" -fullversion 2>&1) || fail "$needs, but $java does not start: $answer"
  version=${answer#*version \"}
  version=${version%%\"*}
  case ${version%%[!0-9]*} in
    [0-9] | 1[0-6]) fail "$needs, but $java is version $version. Install a newer one, or set JAVA_HOME" ;;
  esac
}

# Takes the jar, and then its arguments.
start_java() {
  # Batch work gains more from throughput than from short pauses. Java refuses two collectors, so the user's wins.
  collector=-XX:+UseParallelGC
  case "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-}" in *+Use*GC*) collector= ;; esac

  # A fifth of a short run goes on growing the heap and faulting its pages in. -Xmx still caps the first option.
  memory=-XX:InitialRAMPercentage=4
  grep -qs '\[madvise\]' /sys/kernel/mm/transparent_hugepage/enabled && memory="$memory -XX:+UseTransparentHugePages"

  # With no locale, as in most containers, Java can open only files whose names are ASCII.
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX) [ "$(env LC_ALL=C.UTF-8 locale charmap 2>/dev/null)" = UTF-8 ] && export LC_ALL=C.UTF-8 ;;
  esac

  # JAVA_OPTS is split into words on purpose, but a * in it is no pattern.
  set -f
  # shellcheck disable=SC2086
  exec "$java" $collector $memory ${JAVA_OPTS:-} -jar "$@"
}
