# What the scripts in build-aux and .ci share: where things are, and the package list.
# shellcheck shell=bash

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build=$(realpath -m "${GPGCD_BUILD_DIR:-$root/_build}")
export GPGCD_BUILD_DIR=$build

die() {
    echo "${0##*/}: $*" >&2
    exit 1
}

# packages_for NEED...: one line "package [probe]" for each package with one of the needs.
packages_for() {
    local need package probe
    while read -r need package probe; do
        if [[ -n $need && " $* " == *" $need "* ]]; then
            echo "$package $probe"
        fi
    done <"$root/build-aux/packages.txt"
}

# as_root COMMAND...
as_root() {
    if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

# apt_get ARGUMENT...: never asks, and waits for another installer to finish.
apt_get() {
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get -qq -y -o DPkg::Lock::Timeout=300 -o Dpkg::Use-Pty=0 "$@"
}

# Sets $scratch to a temporary folder that is removed when the script ends.
make_scratch() {
    scratch=$(mktemp -d)
    trap 'rm -rf "$scratch"' EXIT
}

# The project's files, from its root, with or without git.
project_files() {
    (cd "$root" && find . \( -name .git -o -type d \
        -exec test -d {}/meson-private -o -d {}/conda-meta \; \) -prune \
        -o -type f -printf '%P\n' | LC_ALL=C sort)
}
