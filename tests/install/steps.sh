#!/usr/bin/env bash
# The program in docs/basis.md, built against the installed library, prints what the page shows.
set -euo pipefail
# shellcheck source=tests/support/blocks.sh
source "$KERRBALL_SOURCE/tests/support/blocks.sh"
# shellcheck source=tests/support/installed.sh
source "$KERRBALL_SOURCE/tests/support/installed.sh"

blocks c "$KERRBALL_SOURCE/docs/basis.md" page
blocks text "$KERRBALL_SOURCE/docs/basis.md" page
outputs=(page/*.text)
cc -std=c11 -Wall -Werror page/*.c "${cflags[@]}" "${libs[@]}" -o example
./example | diff "${outputs[-1]}" -
