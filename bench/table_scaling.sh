#!/usr/bin/env bash
# How `table` scales with its length and with threads. It needs GNU time and two idle cores.
# Usage: bench/table_scaling.sh PATH/TO/kerrball
set -euo pipefail
kerrball=$(realpath "${1:?usage: $0 PATH/TO/kerrball}")
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
cd "$folder"

# Prints the seconds and kilobytes of the fastest of three runs.
measure() {
    for _ in 1 2 3; do
        command time -f '%e %M' "$kerrball" table "$@" -o table.csv --force 2>&1
    done | sort -n | head -n 1
}

# compare TITLE TARGET "SECONDS KILOBYTES" "SECONDS KILOBYTES"
compare() {
    echo "$3 $4" | awk -v title="$1" -v target="$2" '{
        printf "%-46s %6.2f s %6d kB  against %6.2f s %6d kB   ratio %5.2f (target %s)\n",
            title, $1, $2, $3, $4, $1 / $3, target }'
}

many=(-l 2:3 -m all -n 0:3 -a 0:0.95:0.05)
single=(-l 2 -m 2 -a 0:0.899:0.001)
single_alone=$(measure "${single[@]}" --threads 1)

compare '9000 rows against 900' 'at most 10' \
    "$(measure -l 2 -m 2 -a 0:0.8999:0.0001 --threads 1)" "$single_alone"
compare 'one thread against two, 48 labels x 20 spins' 'at least 1.8' \
    "$(measure "${many[@]}" --threads 1)" "$(measure "${many[@]}" --threads 2)"
compare 'one thread against two, 1 label x 900 spins' 'at least 1.8' \
    "$single_alone" "$(measure "${single[@]}" --threads 2)"
