# shellcheck shell=bash
# Debian roots to build and test in. Source it after common.sh; the functions need root.

# Downloaded packages and the roots worth keeping. It may be deleted at any time.
cache=${LCDCTL_CACHE:-${XDG_CACHE_HOME:-${HOME:-/root}/.cache}/lcdctl}

become_root() {
  if ((EUID != 0)); then
    as_root env LCDCTL_CACHE="$cache" LCDCTL_MIRROR="${LCDCTL_MIRROR:-}" "scripts/${0##*/}" "$@"
    exit
  fi
}

# The Debian archive that this machine's apt uses.
mirror() {
  local uri=${LCDCTL_MIRROR:-}
  if [[ -z $uri ]]; then
    # shellcheck disable=SC2016 # apt's own placeholder
    uri=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)
  fi
  [[ -n $uri ]] || die "apt knows no Debian archive; run apt-get update, or set LCDCTL_MIRROR"
  echo "$uri"
}

# new_root SUITE FOLDER: a fresh, minimal Debian in which no package starts a service.
new_root() {
  local suite=$1 root=$2 uri proxy=
  uri=$(mirror)
  eval "$(apt-config shell proxy Acquire::http::Proxy)"
  say "bootstrapping $suite in $root"
  mkdir -p "$cache/debs/$suite/partial" "$root"
  http_proxy=${proxy:-${http_proxy:-}} unshare --mount \
    debootstrap --variant=minbase --cache-dir="$cache/debs/$suite" "$suite" "$root" "$uri" \
    >/dev/null || die "debootstrap failed; see $root/debootstrap/debootstrap.log"
  echo "$suite" >"$root/etc/debian_suite"
  cp /etc/hosts "$root/etc/hosts"
  printf '#!/bin/sh\nexit 101\n' >"$root/usr/sbin/policy-rc.d"
  chmod +x "$root/usr/sbin/policy-rc.d"
  echo force-unsafe-io >"$root/etc/dpkg/dpkg.cfg.d/unsafe-io"
  {
    echo 'Acquire::Languages "none";'
    [[ -z $proxy ]] || echo "Acquire::http::Proxy \"$proxy\";"
  } >"$root/etc/apt/apt.conf.d/50bootstrap"
}

# in_root FOLDER COMMAND...: its mounts and processes are private, and end with the command.
in_root() {
  local root=$1 debs
  shift
  debs=$cache/debs/$(<"$root/etc/debian_suite")
  mkdir -p "$debs/partial"
  # shellcheck disable=SC2016 # expanded by the inner shell
  unshare --mount --pid --fork --kill-child sh -ec '
    root=$1 debs=$2
    shift 2
    mount --bind "$root" "$root"
    mount -t proc proc "$root/proc"
    mount --rbind /dev "$root/dev"
    mount --bind "$debs" "$root/var/cache/apt/archives"
    chroot "$root" env -i HOME=/root LANG=C.UTF-8 DEBIAN_FRONTEND=noninteractive \
      PATH=/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin "$@"
  ' sh "$root" "$debs" "$@"
}

# install_in FOLDER PACKAGE...
install_in() {
  local root=$1
  shift
  in_root "$root" apt-get -qq update
  in_root "$root" apt-get -qq -o Dpkg::Use-Pty=0 install --no-install-recommends "$@" >/dev/null
}

# kept_root NAME SUITE [PACKAGE...]: prints the folder of a root that is made once and then kept.
# The one named after its suite is bootstrapped, and the others start as copies of it.
kept_root() {
  local root=$cache/roots/$1 suite=$2
  shift 2
  if [[ ! -d $root ]]; then
    rm -rf --one-file-system "$root.new"
    if [[ $root == "$cache/roots/$suite" ]]; then
      new_root "$suite" "$root.new"
    else
      kept_root "$suite" "$suite" >/dev/null
      cp -a "$cache/roots/$suite" "$root.new"
    fi
    mv "$root.new" "$root"
  fi
  if (($# > 0)) && [[ $(cat "$root/etc/asked_for" 2>/dev/null) != "$*" ]]; then
    install_in "$root" "$@" >&2 || die "cannot install $* in $root"
    echo "$*" >"$root/etc/asked_for"
  fi
  echo "$root"
}
