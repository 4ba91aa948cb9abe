# Counts named checks, for the scripts that end with "N passed, N failed".
# shellcheck shell=bash
# shellcheck source=build-aux/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

passed=0
failed=0

# check NAME COMMAND...: runs the command in a subshell that stops at its first error, and shows
# its output if it fails. Bash ignores errors inside a condition, so never call this in one.
check() {
    local name=$1 output status
    shift
    output=$(
        set -e
        "$@" 2>&1
    )
    status=$?
    if ((status == 0)); then
        echo "ok    $name"
        passed=$((passed + 1))
    else
        printf 'FAIL  %s\n%s\n' "$name" "$output"
        failed=$((failed + 1))
    fi
}

# require NAME COMMAND...: a check without which the others make no sense.
require() {
    local before=$failed
    check "$@"
    ((failed == before)) || finish
}

# silent COMMAND...: fails if the command fails or prints anything.
silent() {
    local output status=0
    output=$("$@" 2>&1) || status=$?
    echo "$output"
    [[ $status == 0 && -z $output ]]
}

finish() {
    echo "$passed passed, $failed failed"
    exit $((failed > 0 || passed == 0))
}
