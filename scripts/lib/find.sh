# shellcheck shell=sh disable=SC2154 # cache is set by tools.sh.
# have_TOOL succeeds if the tool is there and new enough. If it is somewhere other than the PATH,
# such as the cache, it is put on the PATH.

# Where Debian, macOS installers and Homebrew put Java, besides JAVA_HOME and the PATH.
installed_javas() {
  printf '%s\n' /usr/lib/jvm/* /Library/Java/JavaVirtualMachines/*/Contents/Home \
    /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    /usr/local/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    /home/linuxbrew/.linuxbrew/opt/openjdk*/libexec
}

on_path() {
  command -v "$1" >/dev/null
}

add_to_path() {
  [ -d "$1" ] && PATH=$1:$PATH
}

# The release file spares starting a second JVM on every run just to learn its version.
java_version() {
  sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$1/release" 2>/dev/null | grep . || echo 0
}

java_on_path() {
  on_path java || return 0
  home=$(readlink -f -- "$(command -v java)" 2>/dev/null)
  if [ -f "${home%/bin/java}/release" ]; then
    echo "${home%/bin/java}"
  else
    java -XshowSettings:properties -version 2>&1 | tr -d '\r' | sed -n 's/^ *java\.home = //p'
  fi
}

# Sets JAVA_HOME to the first Java 17 or later that has this program.
find_java() {
  while IFS= read -r home; do
    if [ -x "$home/bin/$1" ] && [ "$(java_version "$home")" -ge 17 ]; then
      export JAVA_HOME="$home"
      return 0
    fi
  done <<HOMES
${JAVA_HOME:-}
$(java_on_path)
$(installed_javas)
$cache/jdk
HOMES
  return 1
}

have_java() {
  find_java java
}

have_jdk() {
  find_java javac && add_to_path "$JAVA_HOME/bin"
}

maven_works() {
  mvn -B -v 2>/dev/null | grep -Eq 'Apache Maven (3\.([89]|[1-9][0-9])|[4-9])\.'
}

have_maven() {
  maven_works || { add_to_path "$(download_folder apache-maven)/bin" && maven_works; }
}

node_works() {
  on_path npm && node --version 2>/dev/null | grep -Eq '^v(20\.([6-9]|[1-9][0-9])|2[1-9]|[3-9][0-9])\.'
}

have_node() {
  node_works || { add_to_path "$(download_folder "$(node_package)")/bin" && node_works; }
}

have_curl() {
  on_path curl || on_path wget
}

# Sets PYTHON. Debian's python3 has no ensurepip, and so makes no venv, without python3-venv.
have_python() {
  for PYTHON in python3 python3.14 python3.13 python3.12 python3.11; do
    if "$PYTHON" -c 'import ensurepip, sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null; then
      return 0
    fi
  done
  return 1
}

have_postgres() {
  on_path initdb && return 0
  for folder in /usr/lib/postgresql/*/bin; do
    [ ! -x "$folder/initdb" ] || return 0
  done
  on_path brew && add_to_path "$(brew --prefix)/opt/postgresql@17/bin"
}

have_nginx() {
  on_path nginx || [ -x /usr/sbin/nginx ]
}

# Sets CHROMIUM, which the browser tests read.
have_chromium() {
  for browser in "${CHROMIUM:-}" chromium-headless-shell chromium chromium-browser google-chrome \
    '/Applications/Chromium.app/Contents/MacOS/Chromium' \
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'; do
    if [ -n "$browser" ] && browser=$(command -v "$browser") && [ -x "$browser" ]; then
      export CHROMIUM="$browser"
      return 0
    fi
  done
  return 1
}

have_firefox() {
  on_path firefox-esr
}

have_webkit() {
  on_path WebKitWebDriver && on_path Xvfb
}

have_shellcheck() {
  on_path shellcheck
}

have_openssl() {
  on_path openssl
}

have_zip() {
  on_path zip && on_path unzip
}

# Only Linux has it.
have_prlimit() {
  on_path prlimit || [ "$(uname -s)" != Linux ]
}
