#!/usr/bin/env bash
# What release 1.0.0 promised: its commands, options, exit statuses, JSON keys and symbols.
# Usage: test-release.sh GPGCD LIBRARY. With "record" for the library, it prints what that program
# answers, which is how recorded.jsonl was made from the release. Never record from a later build.
# shellcheck source=tests/cli/harness.sh
source "$(dirname "$0")/../cli/harness.sh"

here=$(realpath "$(dirname "$0")")

# The status of each call, with its JSON or the columns of its CSV. Text for people may change.
observe_calls() {
    local call status
    cp -r "$here/files" "$here/documents" .
    grep -v '^#' "$here/commands.txt" | while IFS= read -r call; do
        status=0
        bash -o pipefail -c "gpgcd $call" >out 2>err </dev/null || status=$?
        case $call in
        *--csv* | *--cases*) head -n 1 out | jq -R '{columns: split(",")}' ;;
        *) jq -s '{json: .}' out 2>/dev/null || echo '{}' ;;
        esac | jq -c --arg run "$call" --argjson status "$status" '{$run, $status} + .'
    done
}

test_calls_answer_as_recorded() {
    observe_calls >now.jsonl
    same <(jq .run now.jsonl) <(jq .run "$here/recorded.jsonl")
    paste -d '\n' "$here/recorded.jsonl" now.jsonl | jq -s '_nwise(2)' |
        jq -rf "$here/covers.jq" >out
    is_empty out
}

test_a_lost_key_is_noticed() {
    head -n 1 "$here/recorded.jsonl" |
        jq '[., (.json[0] |= (del(.seconds) | .gcd[1] += 0.001 | .new = 1))]' |
        jq -rf "$here/covers.jq" | sed 's/.*: //' >out
    same out <(printf '%s\n' json.0.gcd.1 json.0.seconds)
}

test_commands_take_their_options() {
    local command options option
    while read -r command options; do
        expect 0 gpgcd "$command" --help
        for option in $options; do
            grep -qE -- "^  (-., |    )?${option}[ ,]|^  (-.,|   ) $option$" out ||
                fail "$command has lost $option"
        done
    done <"$here/options.txt"
}

test_documents_are_saved_unchanged() {
    local name
    for name in every-setting published compare; do
        expect 0 gpgcd show "$here/documents/$name.gpgcd" --save copy.gpgcd
        same "$here/documents/$name.gpgcd" copy.gpgcd
    done
}

test_symbols_keep_their_version() {
    local names name
    objdump -p "$library" | grep -qE 'SONAME +libgpgcd\.so\.1$' || fail "the soname has changed"
    nm -D --defined-only "$library" >symbols
    mapfile -t names < <(grep -oP '^[a-z].*?\Kgpgcd_[a-z_]+(?=\()' "$here/include/gpgcd.h")
    ((${#names[@]} == 38)) || fail "the header has ${#names[@]} functions"
    for name in "${names[@]}"; do
        grep -qE " $name@@?GPGCD_1\.0$" symbols || fail "$name@GPGCD_1.0 is gone"
    done
    (($(grep -cE '@GPGCD_1\.0$' <(grep ' gpgcd_' symbols)) == 38)) || fail "GPGCD_1.0 has grown"
}

if [[ $2 == record ]]; then
    folder=$(mktemp -d)
    (cd "$folder" && observe_calls)
    rm -rf "$folder"
else
    library=$(realpath "$2")
    run_tests
fi
