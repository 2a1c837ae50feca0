# Turns docs/commands.md into the manual page: headings, paragraphs, code blocks, two-column
# tables, code spans and links. The text above the first section is for the web alone.

function literal(text,    parts, count, i) {
    count = split(text, parts, /\\/)
    text = parts[1]
    for (i = 2; i <= count; i++)
        text = text "\\e" parts[i]
    gsub(/-/, "\\-", text)
    gsub(/'/, "\\(aq", text)
    return "\\&" text
}

function prose(text,    parts, count, i, link) {
    while (match(text, /\[[^]]*\]\([^)]*\)/)) {
        link = substr(text, RSTART + 1, RLENGTH - 2)
        sub(/\]\(/, " (docs/", link)
        text = substr(text, 1, RSTART - 1) link ")" substr(text, RSTART + RLENGTH)
    }
    count = split(text, parts, "`")
    text = "\\&"
    for (i = 1; i <= count; i++)
        text = text (i % 2 ? parts[i] : "\\fB" literal(parts[i]) "\\fR")
    return text
}

BEGIN {
    print ".TH SHUFGEN 1 \"\" \"shufgen " version "\" \"User Commands\""
    print ".nh\n.ad l\n.SH NAME"
    print "shufgen \\- generate exactly uniform shufflers in C, Verilog and VHDL"
}

/^```/ { in_code = !in_code; print in_code ? ".PP\n.RS 4\n.nf" : ".fi\n.RE"; next }
in_code { print literal($0); next }
/^## / { print ".SH " toupper(substr($0, 4)); started = 1; next }
!started { next }
/^### / { print ".SS " substr($0, 5); next }
/^$/ { row = in_paragraph = 0; next }

/^\|/ {
    if (++row <= 2)
        next
    gsub(/\\\|/, "|")
    split(substr($0, 3, length($0) - 4), cells, / \| /)
    print ".TP\n" prose(cells[1]) "\n" prose(cells[2])
    next
}

{
    if (!in_paragraph++)
        print ".PP"
    print prose($0)
}
