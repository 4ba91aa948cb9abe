# What every step starts with: its packages, the counting of checks, and a build folder of its own.
# shellcheck shell=bash
set -uo pipefail
# shellcheck source=build-aux/checks.sh
source "$(dirname "${BASH_SOURCE[0]}")/../build-aux/checks.sh"

cd "$root" || exit
build-aux/install-packages build run test lint || exit

build=$build-ci
GPGCD_BUILD_DIR=$build
prefix=$build/prefix
# Line numbers are all the debugging information that reports need, and compile sooner.
strict_options=(-Dwerror=true -Ddebug=false -Dc_args=-g1 -Dlibdir=lib "-Dprefix=$prefix")

# Makes the build that the tests step makes, unless it is there.
need_build() {
    local output
    output=$(build-aux/build "${strict_options[@]}" 2>&1) || die "the build failed: $output"
}

# files_matching REGEX
files_matching() {
    project_files | grep -E "$1"
}
