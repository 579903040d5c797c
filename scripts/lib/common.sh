# shellcheck shell=bash
# Sourced by every script: strict mode, the project's folder as the working one, and `need`.
set -euo pipefail
shopt -s inherit_errexit
script=$(realpath "$0")
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

say() { printf '%s: %s\n' "${0##*/}" "$*" >&2; }

die() {
  say "$@"
  exit 1
}

as_root() {
  if ((EUID == 0)); then
    "$@"
  elif command -v sudo >/dev/null; then
    sudo "$@"
  else
    die "there is no sudo; as root, run: $*"
  fi
}

# packages GROUP...: the groups' packages, one a line.
packages() {
  local group
  for group; do
    sed -n "s/^$group: //p" scripts/packages.txt
  done | tr ' ' '\n' | sort -u
}

# need GROUP...: installs those of the groups' packages that are missing.
need() {
  if ! command -v apt-get >/dev/null; then
    say "this system has no apt; going on as if it had the equivalents of: $(packages "$@" | xargs)"
    return
  fi
  local missing
  mapfile -t missing < <(comm -23 <(packages "$@") <(
    dpkg-query -W -f '${db:Status-Status} ${Package}\n' | sed -n 's/^installed //p' | sort -u
  ))
  if ((${#missing[@]} > 0)); then
    say "installing ${missing[*]}"
    as_root apt-get -qq update || say "some package lists are out of date; trying all the same"
    as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300 \
      -o Dpkg::Use-Pty=0 install --no-install-recommends "${missing[@]}" </dev/null >/dev/null
  fi
}

# A compiler takes about 1 GB, which a small Pi has only once.
build_jobs() {
  awk -v cores="$(nproc)" '$1 == "MemTotal:" {
    jobs = int($2 / 900000); print (jobs < 1 ? 1 : jobs < cores ? jobs : cores)
  }' /proc/meminfo
}

# use_ccache SOURCE: with paths taken from SOURCE, so that another clone finds the same entries.
use_ccache() {
  if command -v ccache >/dev/null; then
    export CMAKE_CXX_COMPILER_LAUNCHER=ccache CCACHE_BASEDIR=$1 CCACHE_NOHASHDIR=1 CCACHE_SLOPPINESS=locale
  fi
}

# configure FOLDER [CMAKE-OPTION...]: for the project in the working folder. In CI, warnings fail.
configure() {
  use_ccache "$PWD"
  CMAKE_GENERATOR=Ninja cmake -S . -B "$@" --log-level=WARNING ${CI:+-DLCDCTL_WERROR=ON}
}

# build FOLDER [CMAKE-OPTION...]
build() {
  configure "$@"
  compile "$1"
}

# Put this before a long compile. It lowers the priority, so that tests go first, and asks for huge
# pages, which save clang a tenth of its time.
heavy=(nice env GLIBC_TUNABLES=glibc.malloc.hugetlb=1)

# compile FOLDER [TARGET...]
compile() {
  "${heavy[@]}" cmake --build "$1" --parallel "$(build_jobs)" ${2:+--target "${@:2}"} ${CI:+-- --quiet}
}

# build_standin FOLDER [TARGET...]: the stand-in, which also replays recorded traffic into the model.
build_standin() {
  configure "$1" -DLCDCTL_TESTS=ON >/dev/null
  compile "$1" standin "${@:2}" | grep -v '^\[' >&2 || ((PIPESTATUS[0] == 0))
}

# unpack_peers: a machine can have every package and yet no lists, which the peers are looked up in.
unpack_peers() {
  if command -v apt-get >/dev/null && ! scripts/unpack-peers build; then
    as_root apt-get -qq update
    scripts/unpack-peers build
  fi
}

# end_to_end FOLDER TEST...: with the programs of that build. The tests mostly wait, so more of them
# run at once than there are cores. With $LCDCTL_SECOND_TRY, up to five that failed, with no report
# from a sanitizer, are named and then run once more by themselves.
end_to_end() {
  local -x LCDCTL_BUILD=$1 LCDCTL_PEERS=build/peers LCDCTL_TIMEOUT=${LCDCTL_TIMEOUT:-120}
  local log=$1/e2e.log pytest=(fixed_addresses /usr/bin/python3 -m pytest -q -o cache_dir="$(realpath "$1")/pytest")
  "${pytest[@]}" --cache-clear --numprocesses "$((2 * $(build_jobs)))" "${@:2}" | tee "$log" && return
  [[ -n ${LCDCTL_SECOND_TRY:-} && $(grep -cE '^(FAILED|ERROR) tests/.*::' "$log") == [1-5] ]] || return 1
  ! grep -qE '^ERROR tests/[^:]*$|(ERROR|WARNING): \w+Sanitizer|\.[ch]pp:[0-9:]+ runtime error:' "$log" || return 1
  say "FLAKY? a second try for the tests that failed above"
  "${pytest[@]}" --last-failed --last-failed-no-failures all "${@:2}"
}

# fixed_addresses COMMAND...: older sanitizers cannot live with newer kernels' random addresses.
fixed_addresses() {
  if setarch -R true 2>/dev/null; then
    setarch -R "$@"
  else
    "$@"
  fi
}

# usage: prints the comment at the top of the script.
usage() {
  sed -n '2,/^[^#]/s/^# \?//p' "$script" >&2
  exit 2
}

# source_files: with uncommitted changes but without builds, from a clone or the source tarball.
source_files() {
  if [[ -e .git ]]; then
    git -c safe.directory="$PWD" ls-files -z --cached --others --exclude-standard
  else
    find . \( -path './build*' -o -name __pycache__ \) -prune -o ! -type d -print0
  fi
}

# copy_source FOLDER
copy_source() {
  mkdir -p "$1"
  source_files | tar -c --null --ignore-failed-read -T - | tar -x --no-same-owner -C "$1"
}

# scratch_folder: sets $work to a folder that goes when the script ends.
scratch_folder() {
  work=$(mktemp -d "${TMPDIR:-/var/tmp}/lcdctl.XXXXXX")
  trap 'rm -rf --one-file-system "$work"' EXIT
}
