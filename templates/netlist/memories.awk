# Memories. GHDL chains a memory's ports in the order of the VHDL's statements, each by its first
# input and output.

function memory_of(port) {
    while (kind[port] !~ /^memory/)
        port = driver[input[port, 1]]
    return port
}

# Tools read a file of words far faster than statements.
function load_memory(memory, size, depth,    contents, path, address) {
    contents = bits(input[memory, 2])
    if (contents !~ /[01]/)
        return
    path = tables (++table_count) ".mem"
    for (address = 1; address <= depth; address++)
        print substr(contents, (depth - address) * size + 1, size) > path
    close(path)
    body("initial $readmemb(\"" path "\", " name[output[memory, 1]] ");")
}

# The first port gives the memory its shape.
function use_memory(port, size,    memory, depth) {
    memory = memory_of(port)
    if (!(memory in word_size)) {
        word_size[memory] = size
        depth = width[output[memory, 1]] / size
        print "  " attributes[memory] "reg [" size - 1 ":0] " name[output[memory, 1]] \
              " [0:" depth - 1 "];"
        if (kind[memory] == "memory_init")
            load_memory(memory, size, depth)
    }
    if (word_size[memory] != size)
        fail(port, "this memory has ports of different widths")
    return memory
}

function word_at(memory, port) { return name[output[memory, 1]] "[" operand(port, 2) "]" }

# A variable that is read after it was written gives the new word.
function word_after(port, reader, memory,    earlier) {
    if (port == memory)
        return word_at(memory, reader)
    earlier = word_after(driver[input[port, 1]], reader, memory)
    if (kind[port] != "mem_wr_sync" ||
        kind[reader] == "mem_rd_sync" && clock_of(port, 3) != clock_of(reader, 3))
        return earlier
    return operand(port, 4) " && " operand(port, 2) " == " operand(reader, 2) " ? " \
           operand(port, 5) " : " earlier
}

function print_read(port,    data, word) {
    data = output[port, 2]
    word = word_after(driver[input[port, 1]], port, use_memory(port, width[data]))
    if (kind[port] == "mem_rd")
        assign(data, word)
    else
        body("always @(" clock_of(port, 3) ") if (" operand(port, 4) ") " \
             declare("reg", data) " <= " word ";")
}

# Writes on one clock share a block, in which the later one wins.
function writes_through(port, clock, memory) {
    if (port == memory)
        return ""
    return writes_through(driver[input[port, 1]], clock, memory) \
           (kind[port] != "mem_wr_sync" || clock_of(port, 3) != clock ? "" : \
            " if (" operand(port, 4) ") " word_at(memory, port) " <= " operand(port, 5) ";")
}

function print_writes(memory,    last, port, clock, printed) {
    last = driver[input[memory, 1]]
    for (port = last; port != memory; port = driver[input[port, 1]]) {
        if (kind[port] !~ /^mem_(rd|rd_sync|wr_sync)$/)
            unknown_gate(port)
        if (kind[port] != "mem_wr_sync")
            continue
        use_memory(port, width[input[port, 5]])
        if (!printed[clock = clock_of(port, 3)]++)
            body("always @(" clock ") begin" writes_through(last, clock, memory) " end")
    }
}
