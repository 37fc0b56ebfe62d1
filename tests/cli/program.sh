#!/usr/bin/env bash
# The program's statuses, streams and messages.
set -uo pipefail
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
failures=0

# expect STATUS TEXT ARGUMENT...: TEXT must be on standard output for status 0, else on standard error.
expect() {
    local want=$1 text=$2 stream=err
    shift 2
    "$KERRBALL" "$@" >"$scratch/out" 2>"$scratch/err"
    local got=$?
    ((want != 0)) || stream=out
    if ((got != want)) || ! grep -qF -- "$text" "$scratch/$stream" ||
        [[ $want == 2 && -s $scratch/out || $want == 0 && -s $scratch/err ]]; then
        echo "FAILED: kerrball $* gave status $got, and:"
        cat "$scratch/out" "$scratch/err"
        failures=$((failures + 1))
    fi
}

mode=(mode -l 2 -m 2)
expect 0 '0.5326002435510180172081539794333…-0.0807928731550076601588811574390…i' \
    "${mode[@]}" -n 0 -a 0.7 --digits 30
expect 0 '"label": "tracked"' "${mode[@]}" -a 7/10 --format=json
expect 0 's,l,m,n,a,omega_re,omega_im,omega_rad,A_re,A_im,A_rad' "${mode[@]}" -a 7e-1 --format csv
expect 0 '-0.5326' mode -l 2 -m -2 -a 0.7 --mirror
expect 0 '0.53…-0.08…i' "${mode[@]}" -a 0.7 --digits 1
expect 0 'Examples:' --help
expect 0 '--guess W' mode --help
expect 0 'kerrball 1.' --version

expect 2 'Usage'
expect 2 "no command 'nodes'" nodes
expect 2 'unknown option --spin' "${mode[@]}" --spin 0.7
expect 2 'unknown option -x' "${mode[@]}" -x
expect 2 '-a needs a value' "${mode[@]}" -a
expect 2 '-a is required' "${mode[@]}"
expect 2 "unexpected argument 'extra'" "${mode[@]}" -a 0 extra
expect 2 '|m| must be at most l' mode -l 2 -m 3 -a 0.7
expect 2 'l must be at least |s|' mode -l 1 -m 0 -a 0.7
expect 2 '|s| must be at most 2' mode -s 3 -l 4 -m 0 -a 0.7
expect 2 'past the limit' mode -l 100000 -m 0 -a 0.7
expect 2 'not an integer' mode -l 2.5 -m 0 -a 0.7
expect 2 '|a| < 1' "${mode[@]}" -a 1
expect 2 '|a| < 1' "${mode[@]}" -a -1.5
expect 2 'past the limit' "${mode[@]}" -a 0.99999999999999
expect 2 'not a number' "${mode[@]}" -a fast
expect 2 'divides by zero' "${mode[@]}" -a 1/0
expect 2 'exponent' "${mode[@]}" -a 1e-999999999
expect 2 '--digits: 0 is outside' "${mode[@]}" -a 0.7 --digits 0
expect 2 '--digits: 1e9 is outside' "${mode[@]}" -a 0.7 --digits 1e9
expect 2 '-n: -1 is outside' "${mode[@]}" -a 0.7 -n -1
expect 2 'text, json, csv' "${mode[@]}" -a 0.7 --format xml
expect 2 '--mass' "${mode[@]}" -a 0.7 --mass 0
expect 2 'past the limit' "${mode[@]}" -a 0.7 --guess 1e400
expect 2 'cannot go with' spectrum --constants 1,2,3,4,5 -a 0.7
expect 2 'give 5 numbers' spectrum --constants 1,2,3
expect 3 'branch point' "${mode[@]}" -a 0.7 --guess 0

if [[ -w /dev/full ]] && "$KERRBALL" "${mode[@]}" -a 0 >/dev/full 2>/dev/null; then
    echo "FAILED: a full disk went unnoticed"
    failures=$((failures + 1))
fi
((failures == 0))
