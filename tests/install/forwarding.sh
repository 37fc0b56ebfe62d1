#!/usr/bin/env bash
# The paths of release 1 follow a declaration that moves, and the build stops if one is lost.
set -euo pipefail
# shellcheck source=tests/support/installed.sh
source "$KERRBALL_SOURCE/tests/support/installed.sh"

stage() {
    cmake -DSOURCE=src -DSTAGED=staged -P "$KERRBALL_SOURCE/cmake/install_headers.cmake"
}

cp -r "$KERRBALL_SOURCE/src" .
declaration=$(grep '^void kb_spin_list_clear(' src/table/ranges.h)
sed -i '/^void kb_spin_list_clear(/d' src/table/ranges.h
if stage 2>errors; then
    echo "a lost declaration was not noticed"
    exit 1
fi
grep -q 'declared kb_spin_list_clear' errors

# Its new header includes both its old one and another that includes that.
printf '%s\n' '#ifndef MOVED_H' '#define MOVED_H' '#include "table/plan.h"' '' \
    'void kb_new(kb_table_plan *plan);' "$declaration" '#endif' >src/table/moved.h
echo '#include "table/moved.h"' >>src/kerrball.h
stage
for header in ranges plan table; do
    cc -fsyntax-only -Werror -Istaged "${cflags[@]}" "-DSEES_table_${header}_h" \
        "-DHEADER=<kerrball/table/$header.h>" -x c "$KERRBALL_SOURCE/tests/install/release-1/checks.c.in"
done
