#!/usr/bin/env bash
# The program as users run it: threads, kills, full disks, shards and files saved again.
set -euo pipefail
trap 'echo "failed at line $LINENO" >&2' ERR
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
cd "$folder"

# expect STATUS CAUSE ARGUMENT...
expect() {
    local wanted=$1 cause=$2 status=0
    shift 2
    "$KERRBALL" "$@" >out 2>err || status=$?
    if [[ $status != "$wanted" || $(<err) != *"$cause"* ]] || (($(wc -l <err) > 1)); then
        echo "kerrball $*: status $status, not $wanted with '$cause': $(<err)" >&2
        exit 1
    fi
}

small=(table -s -1:0 -l 1 -m all -a '0,1/3,-0.7' --digits 10)
long=(table -l 2 -m 2 -n 0:1 -a 0:0.9:0.006 --digits 10)

# Neither threads nor the way out change a byte.
for ending in csv txt json h5; do
    "$KERRBALL" "${small[@]}" --threads 3 -o "small.$ending"
    "$KERRBALL" "${small[@]}" --threads 1 -o "one.$ending"
    cmp "small.$ending" "one.$ending"
    expect 0 '' verify "small.$ending"
    "$KERRBALL" merge "small.$ending" --format csv | cmp - small.csv
done
"$KERRBALL" "${small[@]}" --threads 4 | cmp - small.txt
"$KERRBALL" "${small[@]}" --mirror --format json | expect 0 '' verify - --labels
"$KERRBALL" table -l 2 -m 2 -a 0.7 --digits 5 | expect 0 '' verify - --method wronskian

# Nothing is overwritten unasked.
echo precious >kept.csv
expect 2 'exists' "${small[@]}" -o kept.csv
expect 2 'exists' "${small[@]}" -o kept.csv --resume
expect 2 'exists' merge small.h5 -o kept.csv
expect 2 'another run' "${long[@]}" -o small.csv --resume
[[ $(<kept.csv) == precious ]]
mv kept.csv kept.csv.partial
expect 2 'in the way' "${small[@]}" -o kept.csv --resume
[[ $(<kept.csv.partial) == precious ]]
ln -s kept.csv link.csv
expect 0 '' "${small[@]}" -o kept.csv --force
expect 0 '' table -l 2 -m 2 -a 0 -o link.csv --force
[[ -L link.csv && $(wc -l <kept.csv) == 2 && ! -e kept.csv.partial ]]
expect 0 '' "${small[@]}" -o small.h5 --resume
expect 2 'cannot write' "${small[@]}" -o no/such/folder.csv

# A kill. The run is held still while it is looked at, so that it cannot finish meanwhile.
"$KERRBALL" "${long[@]}" -o long.csv
"$KERRBALL" "${long[@]}" -o killed.csv --threads 2 &
run=$!
until kill -STOP $run && [[ -e killed.csv.partial ]] && (($(wc -l <killed.csv.partial) > 5)); do
    kill -CONT $run
    sleep 0.002
done
expect 2 'another run is writing' "${long[@]}" -o killed.csv --resume
{ kill -KILL $run && wait $run; } 2>/dev/null || true
[[ ! -e killed.csv ]]
expect 1 'unfinished' verify killed.csv.partial
expect 2 'add --resume' "${long[@]}" -o killed.csv
expect 2 'digits: 10, not 11' "${long[@]}" --digits 11 -o killed.csv --resume
sed -i '3s/"re":"0\./"re":"1./' killed.csv.partial
printf '{"s":-2,"l":2,"m' >>killed.csv.partial
expect 0 '' "${long[@]}" -o killed.csv --resume
cmp killed.csv long.csv

# A full disk: before any row, among the rows, and while the file itself is written.
for kilobytes in 0 3 12; do
    status=0
    message=$( (ulimit -f $kilobytes && "$KERRBALL" "${small[@]}" -o full.h5 --resume) 2>&1) ||
        status=$?
    [[ $status == 2 && $message == *'cannot write'* && ! -e full.h5 ]]
done
[[ $(wc -l <full.h5.partial) == 19 ]]
expect 0 '' "${small[@]}" -o full.h5 --resume
cmp full.h5 small.h5
if [[ -c /dev/full ]]; then
    expect 2 'No space left' "${small[@]}" -o /dev/full
fi

# A row that cannot be certified: for m = -2 there is no track 8.1.
expect 3 '1 of 2 rows' table -l 2 -m -2,2 -n 8.1 -a 0.7 --digits 5 -o marked.csv
expect 3 '1 of 2 rows' verify marked.csv

# Shards, in mixed formats; with 20 of them, some are empty.
endings=(txt csv json h5)
for shard in {1..20}; do
    "$KERRBALL" "${small[@]}" --shard "$shard/20" -o "shard$shard.${endings[shard % 4]}"
done
expect 0 '' merge shard* -o merged.h5
cmp merged.h5 small.h5
expect 0 '' verify shard1.csv
expect 0 '' verify shard3.h5
expect 2 '11 shards are missing: 10/20 11/20' merge shard?.* -o refused.csv
expect 2 'and so is' merge shard* shard2.json -o refused.csv
expect 2 'shard: 1/1' merge shard* small.csv -o refused.csv
expect 2 'another run' merge shard2.json long.csv -o refused.csv
sed -i '$d' shard5.csv
expect 2 'shard5.csv' merge shard* -o refused.csv
[[ ! -e refused.csv ]]

# A list of spins that is too long for one attribute of HDF5.
"$KERRBALL" table -l 2 -m 2 -a "$(seq -s , -f 0.%015g 4000)" --shard 7/4000 -o list.h5
expect 0 '' verify list.h5

# Saved again by other programs, a table is the same table.
sed 's/$/\r/' small.txt | iconv -t UTF-16 | expect 0 '' verify -
iconv -t UTF-16BE small.json | expect 0 '' verify -
{ printf '\357\273\277My modes\n\n' && tr , '\t' <small.csv; } | expect 0 '' verify -
sed 's/; /|/g; s/,/;/g; 2,$s/\([0-9]\)\.\([0-9]\{4\}\)/\1,\2/g; s/e-/E-/g; s/format.*/"&"/; s/|/; /g' small.csv |
    expect 0 '' verify -
sed '5d' small.csv | expect 1 'dropped' verify -
sed '$d' small.csv | expect 1 '17 of its 18 rows' verify -
sed '$p' small.txt | expect 1 'added' verify -
cat small.json small.json | expect 1 'not the JSON' verify -
echo 0.7,0.53,-0.08 | expect 2 'kerrball check' verify -
KERRBALL_HDF5=$PWD/absent.so expect 2 'libhdf5' "${small[@]}" -o unwritten.h5
[[ -z $(find . -name '*.partial' -o -name '*-tmp') ]]
