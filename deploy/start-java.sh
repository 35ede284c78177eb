# shellcheck shell=sh
# How the launchers start Java. Most of a start is spent loading classes, which an archive of them
# spares. It fits only one Java and one jar in one place, so it is made on this machine, in the
# background of the first run. WHEREABOUTS_ARCHIVE=now waits for it, and =no does without.

# dump_classes FOLDER
dump_classes() {
  nice "$java" -XX:TieredStopAtLevel=1 "-XX:DumpLoadedClassList=$1/list" -cp "$jar" io.whereabouts.cli.ArchiveRun &&
    nice "$java" -Xshare:dump "-XX:SharedClassListFile=$1/list" "-XX:SharedArchiveFile=$1/made" -cp "$jar"
}

make_archive() {
  mkdir -p "$folder" || return 0
  # The folder is the lock. One that is this old was left by a run that was killed.
  find "$folder" -name "$place-*.part" -prune -mmin +10 -exec rm -rf {} +
  mkdir "$archive.part" || return 0
  # An empty one says not to try again.
  dump_classes "$archive.part" || : >"$archive.part/made"
  rm -f "$folder/$place-"*.jsa
  mv "$archive.part/made" "$archive"
  rm -rf "$archive.part"
}

# find_archive FOLDER
find_archive() {
  folder=$1
  place=$(printf %s "$jar" | cksum) || return 1
  place=classes-${place%% *}
  # shellcheck disable=SC2012 # The sizes and times are wanted, not the names.
  version=$(LC_ALL=C ls -lLi "$jar" "$(command -v "$java")" | cksum)
  archive=$folder/$place-${version%% *}.jsa
  if [ ! -e "$archive" ]; then
    if [ "${WHEREABOUTS_ARCHIVE:-}" = now ]; then
      make_archive </dev/null >/dev/null
    else
      (make_archive </dev/null >/dev/null &)
    fi
  fi
  [ -s "$archive" ]
}

# start_java JAVA JAR FOLDER_FOR_THE_ARCHIVE OPTION_OR_EMPTY ARGUMENT...
start_java() {
  java=$1 jar=$2 archives=$3 option=$4
  shift 4
  set -- ${option:+"$option"} -jar "$jar" "$@"
  if [ "${WHEREABOUTS_ARCHIVE:-}" != no ] && find_archive "$archives" 2>/dev/null; then
    set -- "-XX:SharedArchiveFile=$archive" '-Xlog:cds*=off' "$@"
  fi
  # Java refuses to be given two collectors.
  case "${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
    *-XX:+Use*GC*) ;;
    *) set -- -XX:+UseParallelGC "$@" ;;
  esac
  exec "$java" "$@"
}
