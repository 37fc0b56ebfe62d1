#!/usr/bin/env bash
# How long `check` takes on 10,000 rows of ten digits. It needs GNU time and two idle cores.
# Usage: bench/check_speed.sh PATH/TO/kerrball
set -euo pipefail
kerrball=$(realpath "${1:?usage: $0 PATH/TO/kerrball}")
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
cd "$folder"

# measure TITLE STATUS OPTION...
measure() {
    local status=0
    command time -o usage -f '%e s, %U s of CPU, %M kB' \
        "$kerrball" check modes.dat --threads 2 "${@:3}" >/dev/null 2>&1 || status=$?
    [[ $status == "$2" ]] || { echo "$1: status $status" >&2 && exit 1; }
    printf '%-36s %s (target 60 s)\n' "$1" "$(tail -n 1 usage)"
}

for n in 0 5; do
    "$kerrball" table -l 2 -m 2 -n $n -a 0:0.9999:0.0001 --digits 12 --format csv |
        awk -F, 'NR > 1 { printf "%s %.9e %.9e %.9e %.9e\n", $5, $6, $7, $9, $10 }' >modes.dat
    measure "(2, 2, $n), every row right" 0 -l 2 -m 2 -n $n
done
measure '(2, 2, 5) given as (2, 2, 4)' 1 -l 2 -m 2 -n 4
