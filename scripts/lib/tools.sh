# shellcheck shell=sh disable=SC2154 # root is set by the script that reads this file.
# Gives a script "need TOOL...", for the tools in packages.txt. A tool that is missing is installed
# with apt or Homebrew, or fetched into the cache. With WHEREABOUTS_INSTALL=no, neither is tried.

cache=${XDG_CACHE_HOME:-${HOME:-$root/target}/.cache}/whereabouts
. "$root/scripts/lib/find.sh"
. "$root/scripts/lib/fetch.sh"

# In a plain ASCII locale Java cannot read an argument or a file name such as "Zoë".
if [ "$(locale charmap 2>/dev/null)" = ANSI_X3.4-1968 ]; then
  export LC_ALL=C.UTF-8
fi

# One column of packages.txt for these tools, a line each: column_of NUMBER TOOL...
column_of() (
  number=$1
  shift
  for tool; do
    grep "^$tool|" "$root/scripts/lib/packages.txt" | cut -d '|' -f "$number"
  done
)

debian_version() {
  LC_ALL=C apt-cache policy "$1" 2>/dev/null | sed -n 's/^ *Candidate: \([0-9]\)/\1/p'
}

debian_packages() {
  for choices in $(column_of 3 "$@"); do
    for package in $(echo "$choices" | tr / ' '); do
      [ -z "$(debian_version "$package")" ] || break
    done
    printf ' %s' "$package"
  done
}

# sudo may ask for a password only where there is a terminal to type it in.
can_be_root() {
  [ "$(id -u)" -eq 0 ] || sudo -n true 2>/dev/null ||
    { [ -t 2 ] && on_path sudo && echo "Installing with apt needs sudo: $*" && sudo -v; }
}

as_root() {
  if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo -n "$@"; fi
}

# shellcheck disable=SC2046 # Package names are words.
install_packages() {
  if on_path apt-get; then
    can_be_root "$@" || return 1
    # One broken third-party source fails the update, but not the installation.
    as_root apt-get -qq update || true
    echo "Installing with apt:$(debian_packages "$@")"
    as_root env DEBIAN_FRONTEND=noninteractive apt-get -q -y -o DPkg::Lock::Timeout=120 \
      install --no-install-recommends $(debian_packages "$@")
  elif on_path brew; then
    echo "Installing with Homebrew: $*"
    brew install $(column_of 4 "$@")
  fi
}

# Maven is always fetched, as the Maven wrapper does. So is Node, unless the system's own is new
# enough: Debian 12 has Node 18.
packaged() {
  for tool; do
    case $tool in
      maven) have_curl || echo curl ;;
      node)
        if on_path brew || debian_version nodejs | grep -Eq '^[2-9][0-9]\.'; then echo node; fi
        have_curl || echo curl
        ;;
      *) echo "$tool" ;;
    esac
  done | sort -u
}

say_how_to_install() {
  echo "This needs, and could not install:"
  column_of 2 "$@" | sed 's/^/  /'
  case $(uname -s) in
    Darwin)
      echo "With Homebrew (https://brew.sh), run this and try again:"
      echo "  brew install $(column_of 4 "$@" | xargs)"
      ;;
    MINGW* | MSYS* | CYGWIN*)
      if column_of 5 "$@" | grep -q '^$'; then
        echo "Run this, and try again in the Debian that it installs:"
        echo "  wsl --install -d Debian"
      else
        echo "Run this, and try again in a new terminal:"
        column_of 5 "$@" | sed 's/^/  winget install --exact --id /'
      fi
      ;;
    *)
      echo "On Debian or Ubuntu, run this and try again:"
      # shellcheck disable=SC2046 # Tools' names are words.
      packages=$(debian_packages $(packaged "$@"))
      echo "  sudo apt-get update && sudo apt-get install${packages:-$(debian_packages "$@")}"
      ;;
  esac
}

# Sets lacking to those of these tools that are not there.
look_for() {
  lacking=
  for tool; do
    "have_$tool" || lacking="$lacking $tool"
  done
}

# shellcheck disable=SC2086 # Tools' names are words.
need() {
  look_for "$@"
  if [ -n "$lacking" ] && [ "${WHEREABOUTS_INSTALL:-}" != no ]; then
    wanted=$(packaged $lacking)
    [ -z "$wanted" ] || install_packages $wanted || true
    for tool in $lacking; do
      case $tool in
        jdk) have_jdk || fetch_jdk || true ;;
        maven | node) "have_$tool" || { have_curl && "fetch_$tool"; } || true ;;
      esac
    done
    look_for "$@"
  fi
  [ -n "$lacking" ] || return 0
  # Maven cannot start without Java, so it may not be missing at all.
  have_jdk || ! on_path mvn || lacking=$(echo "$lacking" | sed 's/ maven//')
  say_how_to_install $lacking
  return 1
} </dev/null >&2
