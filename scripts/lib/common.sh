# shellcheck shell=bash
# Sourced by every script: strict mode, the project's folder as the working one, and `need`.
set -euo pipefail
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
