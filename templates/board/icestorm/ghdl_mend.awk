# Repairs the Verilog that `ghdl --synth` prints, so that Yosys builds what the VHDL says.
#   awk -v tables=PREFIX -f ghdl_mend.awk RULES NETLIST.vhd NETLIST.v > MENDED.v
# Memory contents move out into PREFIX1.mem and so on, which Yosys reads far faster.

function fail(message) {
    print "error: " message | "cat 1>&2"
    exit 1
}

# Matches a whole line. <a> to <h> take any text, the same each time, and leave it in `hole`.
function matches(pattern, text,    name, rest, size) {
    if (!match(pattern, /<[a-h]>/))
        return pattern == text
    if (substr(pattern, 1, RSTART - 1) != substr(text, 1, RSTART - 1))
        return 0
    name = substr(pattern, RSTART + 1, 1)
    rest = substr(pattern, RSTART + 3)
    text = substr(text, RSTART)
    if (name in hole)
        return index(text, hole[name]) == 1 && matches(rest, substr(text, length(hole[name]) + 1))
    for (size = 1; size <= length(text); size++) {
        if (substr(text, size + 1, 1) != substr(rest, 1, 1))
            continue
        hole[name] = substr(text, 1, size)
        if (matches(rest, substr(text, size + 1)))
            return 1
    }
    delete hole[name]
    return 0
}

function is(pattern, text) {
    split("", hole)
    return matches(pattern, text)
}

# A net's name, or bits in double quotes.
function plain_value(value,    width, bits) {
    width = 1
    if (is("(<a> downto 0 => <b>)", value)) {
        width = hole["a"] + 1
        value = hole["b"]
    }
    if (value !~ /^'/)
        return value
    while (width--)
        bits = bits substr(value, 2, 1)
    return "\"" bits "\""
}

# Sets `lacking` if a value such as <others c> is not known.
function fill_in(pattern,    done, key) {
    while (match(pattern, /<([a-z]+ )?[a-h]>/)) {
        key = substr(pattern, RSTART + 1, RLENGTH - 3) hole[substr(pattern, RSTART + RLENGTH - 2, 1)]
        if (RLENGTH > 3 && !(key in hints))
            lacking = 1
        else
            done = done substr(pattern, 1, RSTART - 1) (RLENGTH > 3 ? hints[key] : key)
        pattern = substr(pattern, RSTART + RLENGTH)
    }
    return done pattern
}

function apply(rule, at,    i, made) {
    split("", hole)
    for (i = 1; i <= find_count[rule]; i++)
        if (!matches(find[rule, i], lines[at + i - 1]))
            return 0
    lacking = 0
    for (i = 1; i <= put_count[rule]; i++)
        made[i] = fill_in(put[rule, i])
    for (i = 1; i <= put_count[rule] && !lacking; i++)
        mended[++mended_count] = made[i]
    return !lacking
}

# GHDL calls port x of instance u "u_x", even if the signal on that port has the same name.
function merge_namesake(at,    name, i) {
    if (!is("assign <a> = <a>;", mended[at]) && !is("assign <a> = <a>; // (signal)", mended[at]) &&
        !is("always @* <a> = <a>; // (signal)", mended[at]))
        return
    name = hole["a"]
    for (i = 1; i < at; i++)
        if (mended[i] ~ "^(wire|reg) (.* )?" name ";$") {
            mended[i] = mended[at] = ""
            return
        }
}

function is_keyword(word, after, line, first) {
    if (word ~ /^(begin|case|else|end|if|inout|or)$/)
        return 1
    if (word ~ /^(negedge|posedge)$/)
        return after ~ /^ [A-Za-z_\\]/
    return first && after !~ /^(\[| =| <=)/ && line !~ / \($/ &&
        word ~ /^(always|assign|default|endcase|endmodule|initial|input|localparam|module|output|reg|wire)$/
}

# Wide constants are printed as strings, and VHDL's names may be keywords of Verilog.
function mend_words(line,    rest, done, word, first) {
    first = 1
    for (rest = line; rest != ""; rest = substr(rest, RLENGTH + 1)) {
        if (match(rest, /^"[01XZ]+"/)) {
            word = (RLENGTH - 2) "'b" substr(rest, 2, RLENGTH - 2)
        } else if (match(rest, /^(`.*|\/[\/*].*|\(\* [^*]*\*\)|"[^"]*"|\\[^ ]*|([$'0-9]|n[0-9])[A-Za-z0-9_]*)/) ||
                   !match(rest, /^[A-Za-z_][A-Za-z0-9_]*/) && match(rest, /^./)) {
            word = substr(rest, 1, RLENGTH)
        } else {
            word = substr(rest, 1, RLENGTH)
            if (!is_keyword(word, substr(rest, RLENGTH + 1), line, first))
                word = "\\" word " "
        }
        done = done word
        first = first && word ~ /^[( ]$/
    }
    return done
}

# GHDL 2.0 makes no register for a signal that is only assigned at a variable index.
function refuse_lost_register(at,    net, i) {
    if (!is("assign <a> = 1'b0; // <b>edge", lines[at]))
        return
    net = hole["a"]
    for (i = 1; i <= line_count; i++)
        if (i != at && lines[i] !~ /^wire / && lines[i] ~ "[^A-Za-z0-9_]" net "[^A-Za-z0-9_]")
            fail("in " lines[1] ", GHDL makes no register for a signal that is only assigned " \
                 "at a variable index; give it a reset")
}

# A selection compares all of a one-hot word in each arm, which takes Yosys minutes for a table.
function shorten_selection(at,    word, bits) {
    if (mended[at] !~ /^case \(n[0-9]+_o\)$/ || mended[at + 1] !~ /^[0-9]+'b0*10*: /)
        return
    word = substr(mended[at], 7, length(mended[at]) - 7)
    mended[at] = "(* parallel_case *) case (1'b1)"
    while (match(mended[++at], /^[0-9]+'b0*10*:/)) {
        bits = substr(mended[at], index(mended[at], "b") + 1, RLENGTH - index(mended[at], "b") - 1)
        mended[at] = word "[" (length(bits) - index(bits, "1")) "]" substr(mended[at], RLENGTH)
    }
}

function print_module(    at, rule) {
    mended_count = 0
    for (at = 1; at <= line_count; at += rule <= rule_count ? find_count[rule] : 1) {
        refuse_lost_register(at)
        for (rule = 1; rule <= rule_count && !apply(rule, at); rule++)
            continue
        if (rule > rule_count)
            mended[++mended_count] = lines[at]
    }
    for (at = 1; at <= mended_count; at++) {
        merge_namesake(at)
        shorten_selection(at)
    }
    for (at = 1; at <= mended_count; at++)
        print mend_words(mended[at])
}

function write_table(    file, address) {
    file = tables (++table_count) ".mem"
    for (address = 0; address in words; address++)
        print words[address] > file
    close(file)
    lines[++line_count] = "$readmemb(\"" file "\", " table ");"
    split("", words)
    table = ""
}

FNR == 1 { part++ }
{ sub(/^ +/, "") }

part == 1 && /^-/ {
    rule_count += !finding
    find[rule_count, ++find_count[rule_count]] = substr($0, 3)
}
part == 1 && /^\+/ { put[rule_count, ++put_count[rule_count]] = substr($0, 3) }
part == 1 { finding = /^-/ }

# Values that only the VHDL netlist has. GHDL numbers its nets through the whole design.
part == 2 && /^with / && is("with <c> select <a> <=", $0) { selection = hole["a"] }
part == 2 && selection && / when others;$/ && is("<b> when others;", $0) {
    hints["others " selection] = plain_value(hole["b"])
    selection = ""
}
part == 2 && /^signal / && is("signal <a> : <c> := <b>;", $0) {
    net = hole["a"]
    hints["initial " net] = plain_value(hole["b"])
}

part == 3 && lines[line_count] == "initial begin" && /^[A-Za-z0-9_]+\[[0-9]+\] = [0-9]+'b[01XZ]+;$/ {
    split($0, fields, /[][';]/)
    table = fields[1]
    words[fields[2]] = substr(fields[4], 2)
    next
}
part == 3 && $0 != "" {
    if (table)
        write_table()
    lines[++line_count] = $0
}
# Yosys has the iCE40 primitives, for which GHDL prints empty modules.
part == 3 && $0 == "endmodule" {
    if (lines[1] !~ /^module SB_/)
        print_module()
    split("", lines)
    line_count = 0
}
