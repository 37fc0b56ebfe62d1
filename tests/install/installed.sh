#!/usr/bin/env bash
# Installs outside the checkout, and uses what was installed. The programs in C are the manual's.
set -euo pipefail
# shellcheck source=tests/support/blocks.sh
source "$KERRBALL_SOURCE/tests/support/blocks.sh"
# shellcheck source=tests/support/installed.sh
source "$KERRBALL_SOURCE/tests/support/installed.sh"

prints_the_mode() {
    "$@" | grep -F 0.532600243551018017 >/dev/null
}

prints_the_mode prefix/bin/kerrball mode -l 2 -m 2 -a 0.7 --certificate mode.json
prints_the_mode prefix/bin/kerrball-verify mode.json
grep -qF '.B kerrball\-verify FILE' prefix/share/man/man1/kerrball.1
grep -qF '.B \-\-matrix\-only' prefix/share/man/man1/kerrball.1

flags=("${cflags[@]}" "${libs[@]}")
blocks c "$KERRBALL_SOURCE/docs/c-api.md" programs
programs=(programs/*.c)
for program in "${programs[@]}"; do
    cc -std=c11 -Wall -Werror "$program" "${flags[@]}" -o example
    ./example >"$program.out"
done
prints_the_mode cat "${programs[0]}.out"

if command -v c++ >/dev/null; then
    c++ -x c++ "${programs[0]}" -x none "${flags[@]}" -o example
    prints_the_mode ./example
else
    echo "skipped C++: there is no compiler"
fi

cat >CMakeLists.txt <<END
cmake_minimum_required(VERSION 3.20)
project(example C)
find_package(kerrball 1 REQUIRED)
add_executable(example ${programs[0]})
target_link_libraries(example PRIVATE kerrball::kerrball)
END
cmake -S . -B build -DCMAKE_PREFIX_PATH="$scratch/prefix" >/dev/null
cmake --build build >/dev/null
prints_the_mode build/example

if command -v dpkg-shlibdeps >/dev/null && command -v file >/dev/null; then
    # Told of Makefiles, CPack would run make in a folder that other tests are using.
    cpack --config "$KERRBALL_BUILD/CPackConfig.cmake" -D CPACK_CMAKE_GENERATOR=Ninja \
        -B "$scratch/package" >/dev/null
    dpkg-deb --field package/kerrball_*.deb Depends | grep libflint >/dev/null
    dpkg-deb --extract package/kerrball_*.deb unpacked
    prints_the_mode unpacked/usr/bin/kerrball mode -l 2 -m 2 -a 0.7
    prints_the_mode unpacked/usr/bin/kerrball-verify mode.json
    diff -r prefix/include unpacked/usr/include
else
    echo "skipped the .deb: it needs dpkg-dev and file"
fi
