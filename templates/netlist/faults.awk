# Faults in GHDL's list of gates itself: those that can be mended are, and the others are refused.

# GHDL 2.0 takes a constant of 64, 96, 128... bits for 0 if all but its top 32 bits are. vgagen's
# own VHDL has none such. In other files, only a declaration can show that a 0 is meant.

function may_be_lost(net) {
    return version == "2.0" && width[net] > 32 && width[net] % 32 == 0 &&
           kind[driver[net]] == "const_UB32" && parameter(driver[net]) == 0
}

function is_declared_zero(path, object,    text) {
    text = declaration(path, object)
    if (!sub(/.*:=/, "", text))
        return text != ""
    gsub(/[ \t\r]/, "", text)
    if (text ~ /^[a-z][a-z0-9_]*$/)
        return text != object && is_declared_zero(path, text)
    return text ~ /^([()=>'"0x_]|others)*$|^to_(un)?signed[(]0,/
}

function has_literal_that_is_lost(path,    rest, digits, word) {
    for (rest = vhdl_in(path); match(rest, /x?"[0-9a-f_]+"/); rest = substr(rest, RSTART + RLENGTH)) {
        digits = substr(rest, RSTART, RLENGTH)
        word = digits ~ /^x/ ? 8 : 32
        gsub(/[x"_]/, "", digits)
        if (length(digits) % word == 0 && substr(digits, 1, word) ~ /[^0]/ &&
            substr(digits, word + 1) ~ /^0+$/)
            return 1
    }
    return 0
}

function doubt_zeros(gate, path,    i, net, advice) {
    advice = "GHDL 2.0 loses a constant's top 32 bits if all others are 0; "
    for (i = 1; i <= inputs[gate]; i++) {
        net = input[gate, i]
        if (!may_be_lost(net) || kind[gate] ~ /dff$/ && i == inputs[gate])
            continue
        if (kind[gate] ~ /^(isignal|memory_init)$/ && i == 2) {
            if (!is_declared_zero(path, given_name[gate]))
                fail(gate, advice "write zeros with `others`, or use a newer GHDL")
        } else if (kind[gate] == "extract") {
            fail(gate, advice "this table came out empty, so reverse its range or use a newer GHDL")
        } else if (has_literal_that_is_lost(path)) {
            fail(gate, advice "this file has such a constant, so widen it or use a newer GHDL")
        } else if (file == 3) {
            say("warning", gate, advice "`vgagen check` tells whether this one is really 0")
        }
    }
}

# If a clocked process only ever assigns to `s(i)`, GHDL makes no register: it gates the new value
# with the clock edge, and feeds the signal back to itself. Following the edge finds that signal.

function refuse_lost_register(edge, what) {
    fail(driver[edge], "GHDL makes no register for " what " that this process only assigns at a " \
         "variable index; reset all of it, or give it a signal of its own")
}

# Whether this found anything new.
function follow_edge(gate,    i, edge) {
    for (i = 1; i <= inputs[gate]; i++)
        if (input[gate, i] in edge_of)
            edge = edge_of[input[gate, i]]
    if (!edge || gate in lost_edge || output[gate, 1] in edge_of ||
        kind[gate] ~ /dff$|^mem_|^assert$/)
        return 0
    if (gate in unit)
        refuse_lost_register(edge, "a port")
    if (kind[gate] ~ /signal$/)
        lost_edge[gate] = edge
    else
        edge_of[output[gate, 1]] = edge
    return 1
}

# Whether the net is the signal as it was, except at the edge. Anything else, such as an asynchronous
# reset, would come a clock late.
function holds_between_edges(net, signal,    gate, i) {
    gate = driver[net]
    if (!(net in edge_of))
        return gate == signal || kind[gate] == "extract" && driver[input[gate, 1]] == signal
    if (kind[gate] == "mux2" && input[gate, 1] in edge_of)
        return holds_between_edges(input[gate, 2], signal)
    if (kind[gate] == "dyn_insert_en")
        return input[gate, 4] in edge_of && holds_between_edges(input[gate, 1], signal)
    if (kind[gate] !~ /^concat|mux/)
        return kind[gate] == "extract" && holds_between_edges(input[gate, 1], signal)
    for (i = kind[gate] ~ /^concat/ ? 1 : 2; i <= inputs[gate]; i++)
        if (!holds_between_edges(input[gate, i], signal))
            return 0
    return 1
}

function find_lost_registers(first, last,    gate, found) {
    for (gate = first; gate <= last; gate++)
        if (kind[gate] ~ /^(pos|neg)edge$/)
            edge_of[output[gate, 1]] = output[gate, 1]
    do {
        found = 0
        for (gate = first; gate <= last; gate++)
            found += follow_edge(gate)
    } while (found)
    for (gate = first; gate <= last; gate++)
        if (gate in lost_edge && !holds_between_edges(input[gate, 1], gate))
            refuse_lost_register(lost_edge[gate], "a part of a signal")
}

# Bits of a signal that are never assigned keep their initial value, where GHDL lets them float.
function restore_unassigned(net, initial,    gate, i, at) {
    gate = driver[net]
    if (kind[gate] == "const_Z")
        known_bits[net] = initial
    for (i = at = 1; kind[gate] ~ /^concat/ && i <= inputs[gate]; at += width[input[gate, i++]])
        restore_unassigned(input[gate, i], substr(initial, at, width[input[gate, i]]))
}

# An integer, a boolean or a state with no initial value starts as its first one, not undefined.
# That is 0 as a rule; `vgagen check` tells if it is not.
function start_at_zero(net,    gate, i) {
    gate = driver[net]
    if (kind[gate] ~ /^a?dff$/)
        starts_at_zero[gate] = 1
    for (i = 1; kind[gate] ~ /^concat/ && i <= inputs[gate]; i++)
        start_at_zero(input[gate, i])
}

# GHDL 2.0 makes a latched signal an X, with no warning. One that is never assigned is an X too.
function refuse_latch(gate, path,    object) {
    object = tolower(given_name[gate])
    sub(/.*[.]/, "", object)
    if (version == "2.0" && kind[gate] ~ /signal$/ && kind[driver[input[gate, 1]]] == "const_X" &&
        object ~ /^[a-z0-9_]+$/ && vhdl_in(path) ~ "[ \t;>]" object "[ \t]*<=")
        fail(gate, "GHDL 2.0 loses the latch '" object "'; assign it on every path, or on an edge")
}

function mend_module(first, last,    gate, path, feeder) {
    find_lost_registers(first, last)
    for (gate = first; gate <= last; gate++) {
        path = file_of(gate, first)
        feeder = kind[driver[input[gate, 1]]]
        if (path != "" && index(" " own " ", " " path " ")) {
            doubt_zeros(gate, path)
            refuse_latch(gate, path)
        }
        if (kind[gate] == "isignal" && feeder ~ /^concat/ && vhdl_in(path) !~ /'z'|"[01z]*z[01z]*"/)
            restore_unassigned(input[gate, 1], bits(input[gate, 2]))
        if (kind[gate] == "signal" && feeder ~ /^(concat|a?dff)/ &&
            declaration(path, given_name[gate]) !~ /std_u?logic|signed/)
            start_at_zero(input[gate, 1])
    }
}
