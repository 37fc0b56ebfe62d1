#!/usr/bin/env bash
# The shared library exports what the installed headers declare, and nothing else.
set -euo pipefail
# shellcheck source=tests/support/installed.sh
source "$KERRBALL_SOURCE/tests/support/installed.sh"
export LC_ALL=C

# This reads the compiler's view of the headers, and shares nothing with the build's own reading.
find prefix/include -name '*.h' | sed 's|prefix/include/\(.*\)|#include <\1>|' >all.c
cc -E "${cflags[@]}" all.c | awk '
    /^# [0-9]+ "/ { ours = /\/include\/kerrball(\/[^"]*)?\.h"/; next }
    !ours || /^#/ { next }
    {
        for (i = 1; i <= length($0); i++) {
            c = substr($0, i, 1)
            depth += (c == "{") - (c == "}")
            if (depth == 0) printf "%s", (c == ";" || c == "}") ? "\n" : c
        }
        printf " "
    }' | sed -nE '/^ *(typedef|static) /d; /\(|^ *extern /{ s/ *([[(].*)?$//; s/.*[ *]//p; }' |
    sort -u >declared
nm -D --defined-only "$libdir/libkerrball.so" | awk '{ print $3 }' | sort >exported
diff declared exported
echo "$(wc -l <exported) symbols are declared and exported"

grep -rohE --include='*.py' '_library\.kb_\w+' "$KERRBALL_SOURCE/python" | cut -d. -f2 | sort -u >called
diff called <(comm -12 called exported)
