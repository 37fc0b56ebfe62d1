# shellcheck shell=bash
# Installs into prefix/ in a new scratch folder, and goes there. Sets cflags, libs and libdir.
if grep -q '^KERRBALL_SANITIZE:BOOL=ON' "$KERRBALL_BUILD/CMakeCache.txt"; then
    echo "skipped: an ordinary program cannot link a library with sanitizers"
    exit 77
fi
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
trap 'echo "FAILED at line $LINENO: $BASH_COMMAND"' ERR
cd "$scratch" || exit

# The tree is moved, since nothing in it may depend on the prefix.
cmake --install "$KERRBALL_BUILD" --prefix "$scratch/first" >/dev/null
mv first prefix

PKG_CONFIG_PATH=$(dirname "$(find "$scratch/prefix" -name kerrball.pc)")${PKG_CONFIG_PATH:+:$PKG_CONFIG_PATH}
export PKG_CONFIG_PATH
libdir=$(pkg-config --variable=libdir kerrball)
# shellcheck disable=SC2034
read -ra cflags <<<"$(pkg-config --cflags kerrball)"
read -ra libs <<<"$(pkg-config --libs kerrball)"
libs+=("-Wl,-rpath,$libdir")
