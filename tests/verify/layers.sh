#!/usr/bin/env bash
# Each folder of src/ includes only those before it (docs/architecture.md).
set -euo pipefail
cd "$KERRBALL_SOURCE/src"
allowed=

for layer in core search solve; do
    allowed+=${allowed:+|}$layer
    if grep -rn '^#include ".*/' "$layer" | grep -vE "#include \"($allowed)/"; then
        echo "$layer may include only $allowed"
        exit 1
    fi
done
