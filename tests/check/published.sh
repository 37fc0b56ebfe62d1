#!/usr/bin/env bash
# The findings of docs/audit.md, on a few rows of each published table.
set -euo pipefail
trap 'echo "failed at line $LINENO" >&2' ERR
[[ -d ${KERRBALL_PUBLISHED:-} ]] && command -v jq >/dev/null || exit 77
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
cd "$folder"

# check STATUS FILE ROWS [OPTION...]: checks the rows that an awk pattern selects.
check() {
    local copy=${2##*/} status=0
    if [[ $3 == all ]]; then
        cp -f "$KERRBALL_PUBLISHED/$2" "$copy"
    else
        awk "$3" "$KERRBALL_PUBLISHED/$2" >"$copy"
    fi
    "$KERRBALL" check "$copy" --format json "${@:4}" >report.json || status=$?
    [[ $status == "$1" ]] || { echo "$2: status $status" >&2 && return 1; }
}

expect() {
    jq -e "def verdicts: [.rows[].verdict[:1]] | add;
           def assumed(text): any(.assumed[]; contains(text));
           def errors(sizes): [[.rows[].error | tonumber], sizes] | transpose
                              | all(.[0] / .[1] | . > 0.75 and . < 1.35);
           $1" report.json >/dev/null || { echo "not true: $1" >&2 && return 1; }
}

spins='NR == 7001 || NR == 9501 || NR == 9901 || NR == 9991'
check 1 berti/n1l2m2.dat "$spins"
expect 'verdicts == "pppf" and errors([5e-11, 5e-11, 4e-11, 8e-9]) and assumed("n from 1")'
check 1 berti/n6l2m2.dat "$spins"
expect 'errors([4e-11, 1e-10, 5e-10, 4e-6]) and .rows[0].n == 5'
check 1 berti/n1l2mm2.dat "$spins || NR == 10000"
expect 'verdicts == "pffff" and errors([4e-11, 1e-8, 7e-6, 5e-3, 8e-2]) and .rows[4].digits == 0'
check 1 berti/n7l2m2.dat 'NR == 5001 || NR == 9501 || NR == 9998'
expect 'verdicts == "ppf" and (.rows[2].note | contains("(-2, 2, 2, 7)"))'
check 1 berti/s2l2.dat 'NR <= 10 || NR == 17 || NR == 18 || NR == 101'
expect 'verdicts == "pppppppppppff" and assumed("2M = 1")
        and (.rows[8].note | contains("algebraically special"))
        and (.rows[11].note | contains("0, 16)")) and (.rows[12].note | contains("0, 98)"))'

check 0 positive/n0l2m2.dat 'NR % 20 == 0'
expect 'assumed("2M = 1") and assumed("n from 0")'
check 1 positive/n3l2mm2.dat 'NR % 40 == 1'
expect 'verdicts == "pppff" and .rows[0].mirror and .rows[0].n == 3'

for n in 0 5 6; do
    check 0 motohashi/s-2l2m2n$n.excerpt.dat all --tolerance 1e-37
    expect 'all(.rows[]; .digits >= 37)'
done
check 0 batic/certified_centres.txt all
expect '.summary.pass == 9 and (.summary.largest_error | tonumber) < 1e-28'
check 0 cook/KerrQNM_00.h5 all -a 0.69
expect '.summary.pass == 5'
check 0 cook/KerrQNM_05.h5 all
expect '.summary.pass == 60'
check 0 ripley/qnmvals.txt 'NR % 401 == 2' --tolerance 1e-6
expect '[.rows[].s] | unique == [-2, -1, 0, 1, 2]'
check 3 qnmfits/w228table.dat 'NR % 2000 == 1000 || NR == 10146'
expect 'verdicts == "pppppu" and .rows[0].n == "8.0" and .rows[5].cause == "out of range"'
