#!/usr/bin/env bash
# mode --certificate and kerrball-verify, as a user runs them.
set -euo pipefail
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
verify=$KERRBALL_BUILD/kerrball-verify
stored=$KERRBALL_SOURCE/tests/verify/version1/certificate.json

# expect STATUS TEXT COMMAND...
expect() {
    local want=$1 text=$2 got=0
    shift 2
    "$@" >output 2>&1 || got=$?
    if ((got != want)) || ! grep -qF -- "$text" output; then
        echo "FAILED: $* gave status $got, and:"
        cat output
        exit 1
    fi
}

# edited STATUS TEXT FILTER
edited() {
    jq "$3" "$stored" >edited.json
    expect "$1" "$2" "$verify" edited.json
}

mode=("$KERRBALL" mode -l 2 -m 2 --size 0)

# The certificate claims exactly what is printed.
for options in '-a 0.7' '-a 0' '-a 1/3 --digits 1' '-a -0.5 -n 3 --mirror --digits 100' \
    '-a 0.9999 -n 5 --digits 3' '-a 0.7 -n 8.1' '-a 0.7 -s 1 --method wronskian'; do
    # shellcheck disable=SC2086
    "${mode[@]}" $options --certificate mode.json --format json >printed.json
    expect 0 'proved: exactly one mode' "$verify" mode.json
    cmp <(jq '{s, m, a, omega, A}' printed.json) <(jq '{s, m, a, omega, A}' mode.json)
done

expect 3 "needs Leaver's fractions" "${mode[@]}" -a 0 -n 8 --certificate none.json
expect 2 'name a member' "${mode[@]}" -a 0.7 -n 8 --certificate none.json
expect 2 'one spin' "${mode[@]}" -a 0.69+/-0.01 --certificate none.json
expect 2 'missing/mode.json' "${mode[@]}" -a 0.7 --certificate missing/mode.json
[[ -z $(find . -name 'none*') ]]
echo precious >notes.txt
expect 2 'add --force' "${mode[@]}" -a 0.7 --certificate notes.txt
[[ $(<notes.txt) == precious ]]
expect 0 omega "${mode[@]}" -a 0.7 --certificate notes.txt --force
expect 0 proved "$verify" notes.txt

expect 0 'a = 0.7 has ω within 1.1e-25 of (0.5326002435510180172081540' "$verify" "$stored"
edited 0 proved '.a = "7/10" | .omega.rad = "1e-24" | .note = "mine"'
edited 1 'not proved to lie in the discs' '.omega.re = "0.5326002435510180172081543"'
edited 1 'not proved to lie in the discs' '.A.rad = "0"'
edited 1 'not proved to lie in the discs' '.A.rad = "-1e-23"'
edited 1 'not proved to lie in the discs' '.a = "0.70000000000000000000001"'
edited 1 'might hold a second mode' '.omega.rad = "1"'
edited 1 'root test' '.m = 1'
edited 1 'past a limit' '.a = "1"'
edited 1 'past a limit' '.witness.radial.value.depth = 1000000000000'
edited 1 'past a limit' '.witness.prec = 1000000000000'
edited 2 'a is missing' '.a = 0.7'
edited 2 'rad is not a number' '.A.rad = "1e-99999999"'
edited 2 'depth is missing, or not an integer, in the witness' 'del(.witness.angular.jet)'
edited 2 'past the limit, in omega, in the witness' '.witness.omega.re = "1e99999"'
edited 2 'version is missing, or not an integer' '.version = "1"'
edited 2 'a later release' '.version = 2'
edited 2 'not a certificate' '[.]'
sed '2i "s": 0,' "$stored" >twice.json
expect 2 'at line 5: duplicate' "$verify" twice.json
head -c 300 "$stored" >short.json
expect 2 'not JSON' "$verify" short.json
head -c 2000000 /dev/zero >long.json
expect 2 'at most 1 MB' "$verify" long.json
expect 2 'No such file' "$verify" absent.json
expect 2 'directory' "$verify" .
expect 2 Usage "$verify"

# At a = 0 an exact A must be the right integer.
"${mode[@]}" -a 0 --certificate mode.json >/dev/null
stored=mode.json
edited 1 'not proved' '.A.re = "10"'
edited 1 'not proved' '.A.re = "4.000000000000000000000000000000000000000001"'
edited 1 'not proved' '.a = "1e-60"'
