# With the scripts beside it, this prints the netlist of GHDL's synthesis as Verilog.
#
#   awk [-v NAME=VALUE]... -f read.awk -f ... FOLDER VERSION GATES [VERILOG] > netlist.v
#
#   FOLDER    where GHDL ran
#   VERSION   what `ghdl --version` prints
#   GATES     what `ghdl --synth --out=dump` prints
#   VERILOG   what `ghdl --synth --out=verilog` prints; only for the generics of vendors' primitives
#   tables    memories' contents go to files named this, a number and .mem
#   own       the paths of the VHDL files that vgagen did not write, between spaces
#   outside   signals of the top, between spaces, that become its inputs
#   untested  1 accepts any version of GHDL
#
# GHDL's own Verilog drops `when others`, signs and power-up values, so this goes by the list of
# gates. Whatever it does not know stops it, with exit status 1.

BEGIN {
    TESTED = "2.0 5.0 6.0"
    folder = ARGV[1]
    ARGV[1] = ""
}

function say(level, gate, message) {
    print (gate && place[gate] ? place[gate] ": " : "") level ": " message | "cat 1>&2"
}

function fail(gate, message) {
    say("error", gate, message)
    failed = 1
    exit 1
}

# Gates count from 1 through all modules; a net goes by the number that GHDL gave it.

function plain(text) {
    gsub(/\\/, "", text)
    gsub(/ /, "_", text)
    return text
}

# From "owner.\port{n12w8}", net 12 of 8 bits.
function read_net(text,    numbers) {
    if (!match(text, /[{]n[0-9]+w[0-9]+[}]?$/))
        return 0
    split(substr(text, RSTART + 2), numbers, /[w}]/)
    width[numbers[1]] = numbers[2] + 0
    return numbers[1]
}

function read_port(text) {
    sub(/[{].*/, "", text)
    sub(/.*[.]/, "", text)
    return plain(text)
}

function read_gate(    gate, label) {
    gate = ++gates
    label = substr($0, index($0, "instance ") + 9)
    kind[gate] = substr(label, index(label, "}: ") + 3)
    if (!sub(/^[$]/, "", kind[gate])) {
        unit[gate] = module_name(kind[gate])
        kind[gate] = first_gate[modules] ? "instance" : "ports"
    }
    if (!first_gate[modules])
        first_gate[modules] = is_defined[title[modules]] = gate
    last_gate[modules] = gate
    sub(/[{]i[0-9]+[}]: .*/, "", label)
    given_name[gate] = label ~ /\\/ ? plain(label) : ""
    place[gate] = next_place
    attributes[gate] = next_attributes
    next_place = next_attributes = ""
}

# GHDL 6 adds the architecture's name.
function module_name(text) {
    sub(/_Brtl$/, "", text)
    return plain(text)
}

# GHDL on Windows may end its lines so.
{ sub(/\r$/, "") }

FNR == 1 { file++ }

file == 1 && FNR == 1 {
    version = $2
    sub(/[.][0-9]+[^.]*$/, "", version)
    if (index(" " TESTED " ", " " version " "))
        next
    doubt = "the translation of GHDL's netlist was tested with the versions " TESTED ", not " $2
    if (!untested)
        fail(0, doubt "; if `vgagen check --lang vhdl` passes, go on with `make UNTESTED_GHDL=1`")
    say("warning", 0, doubt)
}

file == 2 && /^ *module / {
    in_library = $3 ~ /^[$]/
    if (!in_library)
        title[++modules] = module_name(substr($0, index($0, "} ") + 2))
    next
}
file == 2 && !/^    / { in_library = 1 }
file == 2 && (in_library || /^    (input|output|inout|connect) /) { next }
file == 2 && $1 == "#" { next_place = substr($0, index($0, "#") + 2); next }
file == 2 && $1 == "instance" { read_gate(); next }
file == 2 && $1 == "parameters" {
    parameters[gates] = substr($0, index($0, "parameters") + 11)
    next
}
file == 2 && $1 == "parameter" {
    if ($3 ~ /string$/)
        is_text[title[modules], plain(substr($2, 1, length($2) - 1))] = 1
    next
}
file == 2 && $1 == "attribute" {
    if ($NF ~ /^"[A-Za-z0-9_]*";$/)
        next_attributes = next_attributes "(* " $2 " = " substr($NF, 1, length($NF) - 1) " *) "
    next
}
file == 2 && $1 == "input" {
    input[gates, ++inputs[gates]] = read_net($0)
    if (gates in unit)
        input_port[gates, inputs[gates]] = read_port($0)
    next
}
file == 2 && $1 == "outputs" {
    outputs[gates] = split($0, listed, /[}] /)
    for (n = 1; n <= outputs[gates]; n++) {
        driver[output[gates, n] = read_net(listed[n])] = gates
        if (gates in unit)
            output_port[gates, n] = read_port(listed[n])
    }
    next
}
file == 2 && NF { fail(0, "line " FNR " of GHDL's netlist is of an unknown form: " $0) }

file == 3 && /^  [^ ]+ #[(]$/ { primitive = plain($1); generics = ""; next }
file == 3 && primitive && /^    [.]/ { generics = generics $0 "\n"; next }
file == 3 && primitive {
    generics_of[primitive, instance_key($1)] = generics
    primitive = ""
}

# The two netlists spell a label inside a `generate` differently.
function instance_key(label) {
    gsub(/%/, "n", label)
    gsub(/[^A-Za-z0-9]/, "", label)
    return tolower(label)
}
