#!/usr/bin/env bash
# gpgcd as a process: Ctrl+C, output that fails, a terminal, and a German locale.
# shellcheck source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"

test_interrupt_keeps_the_best_result() {
    gpgcd solve "${pair[@]}" -d 1 --method bezout "${endless[@]}" --json >out 2>err &
    interrupt $! 1
    json '.status == "cancelled" and (.gcd | length) == 2 and .perturbation > 0'
    gpgcd compare "${pair[@]}" -d 1 "${endless[@]}" --json >out 2>err &
    interrupt $! 1
    json 'map(.status) == ["cancelled", "cancelled"]'
}

test_interrupt_leaves_whole_lines() {
    gpgcd batch - < <(yes '{"polynomials": ["x^2 - 1", "x + 1"]}') >out 2>err &
    await test -s out
    interrupt $! 1
    json_lines 'length > 0 and all(has("gcd"))'
}

test_interrupt_prints_the_tables_so_far() {
    gpgcd experiment --count 100000000 --json >out 2>err &
    interrupt $! 1
    json 'has("rows")'
    holds err 'Stopped after'
}

to_full_disk() {
    "$@" >/dev/full
}

test_failed_writes() {
    local cause='cannot write the output: No space left'
    refuses "$cause" to_full_disk gpgcd solve "${pair[@]}"
    refuses "$cause" to_full_disk gpgcd --help
    refuses "$cause" to_full_disk gpgcd generate --count 1000000000
    refuses "$cause" to_full_disk gpgcd experiment --count 100000000 --cases
    refuses "$cause" to_full_disk gpgcd batch - < <(yes '{"polynomials": ["x", "x"]}')
    refuses '/dev/full: cannot save' gpgcd show "${pair[@]}" --save /dev/full
}

test_closed_pipe_ends_quietly() {
    gpgcd generate --count 1000000000 2>err | head -n 1 >out || [[ ${PIPESTATUS[0]} == 2 ]]
    json '.name == "planted-d5-1"'
    is_empty err
}

test_progress_needs_a_terminal() {
    local command=(gpgcd solve "${pair[@]}" -d 1 --method bezout "${endless[@]}" --time-limit 1.5 --json)
    "${command[@]}" >piped 2>quiet &
    SHELL=$BASH script -qec "${command[*]@Q} >out" /dev/null >terminal || true
    wait
    holds terminal iteration 'Δ = '
    json '.status == "time-limit"'
    is_empty quiet
}

for_machines() {
    gpgcd generate -n 2 -m 4 --noise 0.5 --count 2 | tee problems
    gpgcd batch problems --diagnostics | untimed
    printf '%s\n' 'no JSON' '{"polynomials": [[1, 2]]}' |
        { gpgcd batch - 2>/dev/null || (($? == 2)); }
    gpgcd experiment problems --close 0.25 --json | untimed
    gpgcd solve "${pair[@]}" --tolerance 0.025 --csv | grep -v seconds
    gpgcd degrees "${pair[@]}" --csv
    gpgcd show "${pair[@]}" --csv
    gpgcd show -p '1.5x² − 0.25' --notation python
}

test_locale_changes_no_data() {
    for_machines >english
    LC_ALL=C for_machines >plain
    same english plain

    localedef -i de_DE -f UTF-8 "$PWD/de_DE.UTF-8"
    export LOCPATH=$PWD
    [[ $(LC_ALL=de_DE.UTF-8 locale decimal_point) == , ]] || fail "the locale is not German"
    LC_ALL=de_DE.UTF-8 LANGUAGE=de for_machines >german
    same english german
    LC_ALL=de_DE.UTF-8 LANGUAGE=de gpgcd solve "${pair[@]}" --degree 1 >text
    holds text 'ggT = '
}

run_tests
