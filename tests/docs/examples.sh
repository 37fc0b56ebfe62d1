#!/usr/bin/env bash
# Runs the shell examples of the manual and of --help. Each page has an empty folder of its own.
# tests/install/installed.sh runs the examples in C, and python/tests/test_manual.py those in Python.
set -euo pipefail
shopt -s nullglob
# shellcheck source=tests/support/blocks.sh
source "$KERRBALL_SOURCE/tests/support/blocks.sh"
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
PATH=$(dirname "$KERRBALL"):$PATH
passed=0 failed=0

# run_example NAME FOLDER SCRIPT
run_example() {
    mkdir -p "$2"
    if (cd "$2" && bash -euo pipefail -c "$3") >"$scratch/output" 2>&1 </dev/null; then
        passed=$((passed + 1))
    else
        printf 'FAILED: %s\n%s\n' "$1" "$3"
        tail "$scratch/output"
        failed=$((failed + 1))
    fi
}

for page in "$KERRBALL_SOURCE"/*.md "$KERRBALL_SOURCE"/docs/*.md; do
    folder=$scratch/${page##*/}
    blocks sh "$page" "$folder"
    for block in "$folder"/*.sh; do
        if [[ $(<"$block") == "kerrball "* ]]; then
            run_example "$page:$(basename "$block" .sh)" "$folder/work" "$(<"$block")"
        fi
    done
done
((passed + failed > 0))

for file in "$KERRBALL_SOURCE"/src/command/*_command.c ""; do
    command=$(basename "$file" _command.c)
    examples=$(kerrball ${command:+"$command"} --help | sed -n '/^Examples:/,/^$/s/^  //p')
    run_example "kerrball $command --help" "$scratch/help-$command" "${examples:-false}"
done

echo "$passed passed, $failed failed"
((failed == 0))
