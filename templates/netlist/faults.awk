# Faults in GHDL's list of gates itself: those that can be mended are, and the others are refused.

# GHDL 2.0 takes a constant of 64, 96, 128... bits for 0 if all but its top 32 bits are. vgagen's
# own VHDL has none such. In other files, only a declaration can show that a 0 is meant.

function may_be_lost(net) {
    return version == "2.0" && width[net] > 32 && width[net] % 32 == 0 &&
           kind[driver[net]] == "const_UB32" && parameter(driver[net]) == 0
}

function statements_of(path, list,    line, text) {
    while ((getline line < path) > 0) {
        sub(/--.*/, "", line)
        text = text " " tolower(line)
    }
    close(path)
    return split(text, list, ";")
}

function is_declared_zero(path, object,    list, count, found) {
    sub(/[.]%[0-9]+$/, "", object)
    sub(/.*[.]/, "", object)
    if (object !~ /^[a-z0-9_]+$/)
        return 0
    for (count = statements_of(path, list); count; count--) {
        if (list[count] !~ "(signal|variable|constant)([^:]*[ \t,])" object "([ \t,][^:]*)?:")
            continue
        found = 1
        if (sub(/.*:=/, "", list[count]) &&
            list[count] !~ /^([ \t\r()=>'"0x_]|others)*$|^[ \t]*to_(un)?signed[ \t]*[(]0,/)
            return 0
    }
    return found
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
        } else {
            say("warning", gate, advice "`vgagen check` tells whether this one is really 0")
        }
    }
}

# If a clocked process only ever assigns to `s(i)`, GHDL makes no register: it gates the new value
# with the clock edge, and feeds the signal back to itself. Following the edge finds that signal.

function refuse_lost_register(edge, what) {
    fail(driver[edge], "GHDL makes no register for " what " that this process only assigns at a " \
         "variable index; give it a reset, or a signal of its own")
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

# Parts that do not come from the edge would be a clock late.
function comes_from_edge(net,    gate, i) {
    gate = driver[net]
    for (i = 1; kind[gate] ~ /^concat/ && i <= inputs[gate]; i++)
        if (!comes_from_edge(input[gate, i]))
            return 0
    return net in edge_of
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
        if (gate in lost_edge && !comes_from_edge(input[gate, 1]))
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

# An architecture may stand in another file than its entity.
function own_file_of(gate, entity,    where) {
    split(place[gate] ? place[gate] : place[entity], where, ":")
    return own != "" && index(" " own " ", " " where[1] " ") ? where[1] : ""
}

function mend_module(first, last,    gate) {
    find_lost_registers(first, last)
    for (gate = first; gate <= last; gate++) {
        if (own_file_of(gate, first))
            doubt_zeros(gate, own_file_of(gate, first))
        if (kind[gate] == "isignal" && kind[driver[input[gate, 1]]] ~ /^concat/)
            restore_unassigned(input[gate, 1], bits(input[gate, 2]))
    }
}
