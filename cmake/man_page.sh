#!/usr/bin/env bash
# Usage: man_page.sh KERRBALL KERRBALL-VERIFY OUTPUT
# Writes the man page from the programs' own help.
set -euo pipefail
program=$1

# Help on standard input becomes roff. Its headings become the macro $1.
to_roff() {
    sed -e 's/\\/\\e/g' -e 's/-/\\-/g' -e "s/'/\\\\(aq/g" -e 's/\^/\\(ha/g' | awk -v heading="$1" '
        /^Usage: / { print ".B " substr($0, 8) "\n.PP"; next }
        /^[A-Z][a-z]+:$/ { part = substr($0, 1, length($0) - 1); print heading " " part; next }
        /^$/ { part = ""; print ".PP"; next }
        part == "Examples" { print ".EX\n" $0 "\n.EE"; next }
        part == "" { print "\\&" $0; next }
        /^   / { sub(/^ +/, ""); print "\\&" $0; next }
        {
            sub(/^ +/, "")
            gap = index($0 "  ", "  ")
            print ".TP\n.B " substr($0, 1, gap - 1)
            $0 = substr($0, gap)
            if (sub(/^ +/, "")) print "\\&" $0
        }'
}

{
    echo ".\\\" -*- coding: UTF-8 -*-"
    echo ".TH KERRBALL 1 \"\" \"$("$program" --version)\""
    printf '%s\n' '.SH NAME' 'kerrball \- certified quasinormal modes of Kerr black holes' '.SH SYNOPSIS'
    "$program" --help | to_roff .SS
    for command in $("$program" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p'); do
        echo ".SH KERRBALL $command"
        "$program" "$command" --help | to_roff .SS
    done
    echo '.SH KERRBALL\-VERIFY'
    "$2" --help | to_roff .SS
} >"$3.partial"
mv "$3.partial" "$3"
