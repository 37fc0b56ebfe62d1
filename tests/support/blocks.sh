# shellcheck shell=bash
# blocks LANGUAGE PAGE FOLDER: writes each such code block of the page to FOLDER/LINE.LANGUAGE.
blocks() {
    mkdir -p "$3"
    awk -v language="$1" -v folder="$3" '
        /^```/ { file = ($0 == "```" language) ? sprintf("%s/%04d.%s", folder, NR, language) : ""; next }
        file != "" { print >file }' "$2"
}
