#!/usr/bin/env bash
# Programs written against release 1 still build and run, and its binaries fit the new library.
set -euo pipefail
# shellcheck source=tests/support/installed.sh
source "$KERRBALL_SOURCE/tests/support/installed.sh"
release=$KERRBALL_SOURCE/tests/install/release-1

languages=(c)
if command -v c++ >/dev/null; then
    languages+=(c++)
else
    echo "skipped C++: there is no compiler"
fi

# compile LANGUAGE FILE OPTION...
compile() {
    "${1/%c/cc}" -std="${1}11" -Wall -Werror "${cflags[@]}" -x "$1" "$2" -x none "${@:3}"
}

sed -n 's|^#ifdef \(SEES_.*\) /\* \(.*\) \*/$|\1 \2|p' "$release/record.inc" >headers
(($(wc -l <headers) == 38))
for language in "${languages[@]}"; do
    while read -r macro header; do
        echo "$header alone, in $language"
        compile "$language" "$release/checks.c.in" -fsyntax-only "-D$macro" "-DHEADER=<$header>"
    done <headers
    for program in by_path bridge; do
        compile "$language" "$release/$program.c.in" "${libs[@]}" -o program
        ./program | diff "$release/$program.out" -
    done
done

# A binary asks for the library by this name, and for each symbol without a version.
readelf -d "$libdir/libkerrball.so.1" | grep -F '[libkerrball.so.1]' >/dev/null
nm -DS --defined-only --radix=d "$libdir/libkerrball.so.1" >symbols
sed -n 's/^FUNCTION(\([^,]*\),.*/\1/p' "$release/record.inc" | sort >functions
diff functions <(awk '$3 == "T" { print $4 }' symbols | sort | comm -12 functions -)

# It also holds its own copy of each array that it uses, in the old size. A longer array would be
# cut short, and lose its closing NULL.
{
    printf '#include <kerrball.h>\n#define ARRAY(x, type, n) printf(#x " %%zu\\n", n * sizeof(type));\n'
    echo "int main(void) { $(grep '^ARRAY(' "$release/record.inc") }"
} >sizes.c
compile c sizes.c "${libs[@]}" -o sizes
./sizes | sort >arrays
diff arrays <(awk '{ print $4, $2 + 0 }' symbols | grep -wFf <(cut -d' ' -f1 arrays) | sort)
