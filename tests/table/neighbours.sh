#!/usr/bin/env bash
# Tables with other people's tools: GNU parallel, jq and the HDF5 tools.
set -euo pipefail
trap 'echo "failed at line $LINENO" >&2' ERR
for tool in parallel jq h5dump h5repack h5copy; do
    command -v $tool >/dev/null || exit 77
done
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
cd "$folder"

table=("$KERRBALL" table -l 2 -m -2:2:2 -n 0:1 -a 0.1:0.7:0.3 --digits 15)
"${table[@]}" -o whole.json
HOME=$folder parallel --will-cite --quote --halt now,fail=1 \
    "${table[@]}" --threads 1 --shard '{}/4' -o 'part{}.csv' --resume ::: 1 2 3 4
"$KERRBALL" merge part*.csv -o merged.json
cmp merged.json whole.json

# Sorted keys put the rows before the description.
jq --sort-keys . whole.json | "$KERRBALL" verify - >/dev/null

"$KERRBALL" merge whole.json -o whole.h5
h5dump -d '/n00/m+02/{2,2,0}' whole.h5 | grep -F '(2,0): 0.7, 0.5326, -0.0807929, 2.90317, 0.183158'
"$KERRBALL" table -s -2,0 -l 2 -m -2 -n 0 -a 0.7 -o weights.h5
h5dump -H -d '/s-2/n00/m-02/{2,-2,0}' -d '/radii/s+0/n00/m-02/{2,-2,0}' weights.h5 >/dev/null
h5dump -H -d '/n08/m+02/{2,2,{8,1}}' "$KERRBALL_SOURCE/tests/table/version1/table.h5" >/dev/null
h5repack -f GZIP=6 -m 1 whole.h5 packed.h5
"$KERRBALL" verify packed.h5 >/dev/null
h5copy -i whole.h5 -o packed.h5 -s '/n00/m+02/{2,2,0}' -d '/n00/m+02/{3,2,0}'
status=0
"$KERRBALL" verify packed.h5 >/dev/null || status=$?
[[ $status == 1 ]]
