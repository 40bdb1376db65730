# Prints each module: its ports, a net for each gate, and what drives it.

BEGIN {
    # What each plain gate makes of its inputs A, B, C... W is the width of the result, and P the
    # gate's first parameter.
    define("signal isignal port nop enable output ioutput utrunc strunc uextend", "A")
    define("sextend", "$signed(A)")
    define("not", "~A")
    define("neg", "-A")
    define("abs", "$signed(A) < 0 ? -A : A")
    define("and", "A & B");            define("nand", "~(A & B)");  define("red_and", "&A")
    define("or", "A | B");             define("nor", "~(A | B)");   define("red_or", "|A")
    define("xor", "A ^ B");            define("xnor", "~(A ^ B)");  define("red_xor", "^A")
    define("add addidx", "A + B");     define("sub", "A - B")
    define("umul", "A * B");           define("smul", "$signed(A) * $signed(B)")
    define("udiv", "A / B");           define("sdiv", "$signed(A) / $signed(B)")
    define("umod", "A % B");           define("srem", "$signed(A) % $signed(B)")
    define("smod", "$signed(A) % $signed(B) + ($signed(A) % $signed(B) != 0 && " \
                   "($signed(A) < 0) != ($signed(B) < 0) ? $signed(B) : 0)")
    define("umin", "A < B ? A : B");   define("smin", "$signed(A) < $signed(B) ? A : B")
    define("umax", "A > B ? A : B");   define("smax", "$signed(A) > $signed(B) ? A : B")
    define("eq", "A == B");            define("ne", "A != B")
    define("ult", "A < B");            define("slt", "$signed(A) < $signed(B)")
    define("ule", "A <= B");           define("sle", "$signed(A) <= $signed(B)")
    define("ugt", "A > B");            define("sgt", "$signed(A) > $signed(B)")
    define("uge", "A >= B");           define("sge", "$signed(A) >= $signed(B)")
    define("lsl", "A << B")
    define("lsr", "A >> B");           define("asr", "$signed(A) >>> B")
    define("rol", "A << B % W | A >> W - B % W")
    define("ror", "A >> B % W | A << W - B % W")
    define("mux2", "A ? C : B")
    define("mux4", "A == 2'd0 ? B : A == 2'd1 ? C : A == 2'd2 ? D : E")
    define("bmux", "A >> B * W")
    define("memidx", "A * P")
    define("dyn_extract", "A >> B + P")
    define("tri", "A ? B : {W{1'bz}}")
    # An edge is only looked at while it happens; see find_lost_registers().
    define("posedge negedge", "1'b1")
}

function define(kinds, text,    names, count) {
    for (count = split(kinds, names, " "); count; count--)
        formula[names[count]] = text
}

function unknown_gate(gate) {
    fail(gate, "GHDL's netlist has a gate '" kind[gate] "', which cannot be translated")
}

# VHDL's names may be keywords of Verilog.
function escaped(text) { return "\\" text " " }

function operand(gate, i,    net) {
    net = input[gate, i]
    if (!width[net])
        fail(gate, "an input of a gate '" kind[gate] "' is empty")
    return is_constant(net) ? literal(bits(net)) : name[net]
}

function edge_event(net) {
    if (kind[driver[net]] !~ /^(pos|neg)edge$/)
        fail(driver[net], "a register's clock is not a plain edge")
    return kind[driver[net]] " " operand(driver[net], 1)
}

function clock_of(gate, i) { return edge_event(input[gate, i]) }

# Declarations are printed at once, and statements after them.
function body(line) { statements[++statement_count] = line }

function declare(type, net) {
    print "  " type " [" width[net] - 1 ":0] " name[net] ";"
    return name[net]
}

function assign(net, value) { body("assign " declare("wire", net) " = " value ";") }

function computed(gate,    rest, done, letter) {
    for (rest = formula[kind[gate]]; match(rest, /[A-Z]/); rest = substr(rest, RSTART + 1)) {
        letter = substr(rest, RSTART, 1)
        done = done substr(rest, 1, RSTART - 1) \
               (letter == "W" ? width[output[gate, 1]] : \
                letter == "P" ? parameter(gate) : operand(gate, index("ABCDE", letter)))
    }
    return done rest
}

function joined(gate,    i, text) {
    for (i = 1; i <= inputs[gate]; i++)
        if (width[input[gate, i]])
            text = text (text == "" ? "" : i % 8 ? ", " : ",\n    ") operand(gate, i)
    return "{" text "}"
}

function print_register(gate, event, update, initial,    net) {
    net = declare("reg", output[gate, 1])
    if (initial || gate in starts_at_zero)
        body("initial " net " = " (initial ? literal(bits(initial)) : 0) ";")
    body("always @(" event ") " update)
}

function print_flip_flop(gate,    net, event, update) {
    net = name[output[gate, 1]]
    event = clock_of(gate, 1)
    update = net " <= " operand(gate, 2) ";"
    if (kind[gate] ~ /adff$/) {
        event = event " or posedge " operand(gate, 3)
        update = "if (" operand(gate, 3) ") " net " <= " operand(gate, 4) "; else " update
    }
    print_register(gate, event, update, kind[gate] ~ /^i/ ? input[gate, inputs[gate]] : 0)
}

# Taking a one-hot word's bits from their own nets spares the tools from building the word.
function select_bit(word, bit,    gate) {
    gate = driver[word]
    if (kind[gate] ~ /^concat/ && inputs[gate] == width[word])
        return operand(gate, width[word] - bit)
    if (is_constant(word))
        return literal(substr(bits(word), width[word] - bit, 1))
    return name[word] (width[word] > 1 ? "[" bit "]" : "")
}

function print_selection(gate,    net, i) {
    net = declare("reg", output[gate, 1])
    body("always @* (* parallel_case *) case (1'b1)")
    for (i = 3; i <= inputs[gate]; i++)
        body("  " select_bit(input[gate, 1], i - 3) ": " net " = " operand(gate, i) ";")
    body("  default: " net " = " operand(gate, 2) ";")
    body("endcase")
}

function print_insertion(gate,    net) {
    net = declare("reg", output[gate, 1])
    body("always @* begin " net " = " operand(gate, 1) "; " \
         (inputs[gate] == 4 ? "if (" operand(gate, 4) ") " : "") net "[" operand(gate, 3) " + " \
         parameter(gate) " +: " width[input[gate, 2]] "] = " operand(gate, 2) "; end")
}

# Before version 6, GHDL prints a text as the bits of its letters.
function generic_line(gate, line,    generic, digits, text, i, code) {
    generic = substr(line, index(line, ".") + 1, index(line, "(") - index(line, ".") - 1)
    if (!((unit[gate], generic) in is_text) || !match(line, /[0-9]+'b[01]+/))
        return line
    digits = substr(line, index(line, "'b") + 2)
    for (i = 1; substr(digits, i, 1) ~ /[01]/; i++) {
        code = code * 2 % 256 + substr(digits, i, 1)
        text = text (i % 8 ? "" : sprintf("%c", code))
    }
    return substr(line, 1, RSTART - 1) "\"" text "\"" substr(line, RSTART + RLENGTH)
}

function generic_map(gate,    key, lines, count, i, text) {
    if (parameters[gate] == "")
        return ""
    key = unit[gate] SUBSEP instance_key(given_name[gate])
    if (!(key in generics_of))
        fail(gate, "GHDL's Verilog lacks the generics of this instance")
    count = split(generics_of[key], lines, "\n")
    for (i = 1; i < count; i++)
        text = text "\n" generic_line(gate, lines[i])
    return "#(" text " "
}

function print_instance(gate,    i, text) {
    if (!(unit[gate] in is_defined) && file < 3)
        fail(gate, "no file defines '" unit[gate] "', so it cannot be simulated")
    for (i = 1; i <= inputs[gate]; i++)
        if (width[input[gate, i]])
            text = text ",\n    ." escaped(input_port[gate, i]) "(" operand(gate, i) ")"
    for (i = 1; i <= outputs[gate]; i++)
        if (width[output[gate, i]])
            text = text ",\n    ." escaped(output_port[gate, i]) "(" \
                   declare("wire", output[gate, i]) ")"
    body(escaped(unit[gate]) generic_map(gate) free_name(given_name[gate], "u" gate) "(" \
         substr(text, 2) ");")
}

function print_gate(gate,    net, low) {
    net = output[gate, 1]
    if (kind[gate] == "instance")
        print_instance(gate)
    else if (net && (!width[net] || is_constant(net)) || gate in is_outside ||
             kind[gate] ~ /^(mem_wr_sync|assert|assume|(assert_)?cover)$/)
        return
    else if (gate in lost_edge)
        print_register(gate, edge_event(lost_edge[gate]), name[net] " <= " operand(gate, 1) ";",
                       input[gate, 2])
    else if (kind[gate] in formula)
        assign(net, computed(gate))
    else if (kind[gate] == "extract")
        assign(net, operand(gate, 1) "[" parameter(gate) " +: " width[net] "]")
    else if (kind[gate] ~ /^concat[234n]$/)
        assign(net, joined(gate))
    else if (kind[gate] ~ /^i?a?dff$/)
        print_flip_flop(gate)
    else if (kind[gate] == "pmux")
        print_selection(gate)
    else if (kind[gate] ~ /^dyn_insert(_en)?$/)
        print_insertion(gate)
    else if (kind[gate] ~ /^memory(_init)?$/)
        print_writes(gate)
    else if (kind[gate] ~ /^mem_rd(_sync)?$/)
        print_read(gate)
    else if (kind[gate] !~ /^i?inout$/ || name[net] !~ /^\\/)
        unknown_gate(gate)
}

# No name in VHDL starts with an underscore.
function free_name(wish, number) {
    return wish != "" && taken[wish]++ == 0 ? escaped(wish) : "_" number "_"
}

function port_line(direction, net, port) {
    return ",\n  " direction (width[net] > 1 ? " [" width[net] - 1 ":0] " : " ") free_name(port)
}

# To the gate that stands for a module's ports, the module's inputs are outputs, and the reverse.
function print_ports(gate, is_top,    i, net, source, text) {
    for (i = 1; i <= outputs[gate]; i++)
        if (width[net = output[gate, i]]) {
            text = text port_line("input", net, output_port[gate, i])
            name[net] = escaped(output_port[gate, i])
        }
    for (i = 1; i <= inputs[gate]; i++) {
        if (!width[net = input[gate, i]])
            continue
        source = driver[net]
        if (kind[source] ~ /inout$/ && !is_top)
            fail(source, "only the top module may have an inout port")
        if (kind[source] ~ /inout$/) {
            name[output[source, 1]] = escaped(input_port[gate, i])
            input[gate, i] = input[source, 1]
        }
        text = text port_line(kind[source] ~ /inout$/ ? "inout" : "output", net,
                              input_port[gate, i])
    }
    for (i = gate; is_top && i <= last_gate[1]; i++)
        if (kind[i] ~ /signal$/ && index(" " outside " ", " " given_name[i] " ") &&
            given_name[i] != "") {
            is_outside[i] = 1
            text = text port_line("input", output[i, 1], given_name[i])
            name[output[i, 1]] = escaped(given_name[i])
        }
    print "module " escaped(unit[gate]) "(" substr(text, 2) ");"
}

function print_module(first, last, is_top,    gate, i) {
    split("", taken)
    statement_count = 0
    mend_module(first, last)
    print_ports(first, is_top)
    for (gate = first + 1; gate <= last; gate++)
        for (i = 1; i <= outputs[gate]; i++)
            if (!(output[gate, i] in name))
                name[output[gate, i]] = \
                    free_name(kind[gate] ~ /signal|memory/ ? given_name[gate] : "", output[gate, i])
    for (gate = first + 1; gate <= last; gate++)
        print_gate(gate)
    for (i = 1; i <= inputs[first]; i++)
        if (width[input[first, i]])
            body("assign " escaped(input_port[first, i]) " = " operand(first, i) ";")
    for (i = 1; i <= statement_count; i++)
        print "  " statements[i]
    print "endmodule\n"
}

# A module with no gates is a vendor's primitive, which the tool must know.
END {
    if (failed)
        exit 1
    if (!gates)
        fail(0, "GHDL's netlist is empty")
    for (module = 1; module <= modules; module++)
        if (first_gate[module])
            print_module(first_gate[module], last_gate[module], module == 1)
}
