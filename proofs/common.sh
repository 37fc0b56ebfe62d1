# shellcheck shell=bash
# What scripts/prove and scripts/mutate share. Both run in the project's root.
work=${KERRBALL_BUILD:-$PWD/build}/proofs
jobs=${KERRBALL_JOBS:-$(getconf _NPROCESSORS_ONLN)}
export WHY3CONFIG=$work/why3.conf PYTHONDONTWRITEBYTECODE=1 work jobs
mkdir -p "$work"

# The files on the machine-proved list, as FOLDER/NAME.
proved_kernels() {
    awk '$1 == "machine" { for (i = 2; i <= NF; i++) print $i }' proofs/functions.txt
}

# Installs Frama-C and its provers. Returns 77 if the distribution has no Frama-C.
prepare_frama_c() {
    if ! command -v frama-c >/dev/null; then
        scripts/install-packages frama-c-base 2>&1 | tee "$work/install.log" >&2 || true
        ! grep -q 'no package frama-c-base' "$work/install.log" || return 77
        command -v frama-c >/dev/null || return
    fi
    scripts/install-packages why3 z3 gcc || return
    rm -f "$WHY3CONFIG"
    why3 config detect >/dev/null 2>&1 || return
    cat >>"$WHY3CONFIG" <<END

[prover]
name = "kerrball"
version = "1"
shortcut = "kerrball"
driver = "cvc4_17"
command = "'$PWD/proofs/solve' %t %f"
END
}

# wp SOURCE LOG [OPTION...] prints the count of goals. It returns 1 if one is open, which Frama-C
# itself does not, and 2 if Frama-C failed. A smoke test that fails counts as an open goal.
wp() {
    local source=$1 log=$2 proved total
    shift 2
    frama-c -machdep x86_64 -cpp-extra-args="-Iproofs/stand-in -Ispec -Isrc" "$source" \
        -kernel-warn-key annot:missing-spec=abort \
        -wp -wp-rte -wp-model real -wp-prover kerrball -wp-par 1 -wp-timeout 300 -wp-cache none \
        -wp-warn-key pedantic-assigns=inactive "$@" >"$log" 2>&1 </dev/null || return 2
    read -r proved total < <(sed -n 's|.*Proved goals: *\([0-9]*\) / \([0-9]*\).*|\1 \2|p' "$log")
    [[ -n $total ]] && ! grep -q 'Why3 Error\|Goal .* : Failed' "$log" || return 2
    echo "$proved of $total goals"
    ((proved == total && total > 0))
}
export -f wp
