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
    export CMAKE_CXX_COMPILER_LAUNCHER=ccache CCACHE_BASEDIR=$1 CCACHE_NOHASHDIR=1
  fi
}

# configure FOLDER [CMAKE-OPTION...]: for the project in the working folder. In CI, warnings fail.
configure() {
  use_ccache "$PWD"
  cmake -S . -B "$@" --log-level=WARNING ${CI:+-DLCDCTL_WERROR=ON}
}

# build FOLDER [CMAKE-OPTION...]
build() {
  configure "$@"
  cmake --build "$1" --parallel "$(build_jobs)"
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

# copy_source FOLDER: the project's files, with uncommitted changes but without builds.
copy_source() {
  mkdir -p "$1"
  git -c safe.directory="$PWD" ls-files -z --cached --others --exclude-standard |
    tar -c --null --ignore-failed-read -T - | tar -x --no-same-owner -C "$1"
}

# scratch_folder: sets $work to a folder that goes when the script ends.
scratch_folder() {
  work=$(mktemp -d "${TMPDIR:-/var/tmp}/lcdctl.XXXXXX")
  trap 'rm -rf --one-file-system "$work"' EXIT
}
