/* The words that no generated name may be. Each list is sorted by strcmp(), for bsearch(), and a
 * word stands only in the first list that it belongs to. */
#pragma once

/* clang-format off */

/* IEEE 1364-2005, and two that Icarus adds. */
static const char *const verilog_words[] = {
    "always", "and", "assign", "automatic", "begin", "buf", "bufif0", "bufif1", "case", "casex",
    "casez", "cell", "cmos", "config", "deassign", "default", "defparam", "design", "disable",
    "edge", "else", "end", "endcase", "endconfig", "endfunction", "endgenerate", "endmodule",
    "endprimitive", "endspecify", "endtable", "endtask", "event", "for", "force", "forever", "fork",
    "function", "generate", "genvar", "highz0", "highz1", "if", "ifnone", "incdir", "include",
    "initial", "inout", "input", "instance", "integer", "join", "large", "liblist", "library",
    "localparam", "macromodule", "medium", "module", "nand", "negedge", "nmos", "nor",
    "noshowcancelled", "not", "notif0", "notif1", "or", "output", "parameter", "pmos", "posedge",
    "primitive", "pull0", "pull1", "pulldown", "pullup", "pulsestyle_ondetect",
    "pulsestyle_onevent", "rcmos", "real", "realtime", "reg", "release", "repeat", "rnmos", "rpmos",
    "rtran", "rtranif0", "rtranif1", "scalared", "showcancelled", "signed", "small", "specify",
    "specparam", "strong0", "strong1", "supply0", "supply1", "table", "task", "time", "tran",
    "tranif0", "tranif1", "tri", "tri0", "tri1", "triand", "trior", "trireg", "unsigned", "use",
    "uwire", "vectored", "wait", "wand", "weak0", "weak1", "while", "wire", "wone", "wor", "wreal",
    "xnor", "xor",
};

/* IEEE 1076-2008, with the words of PSL. */
static const char *const vhdl_words[] = {
    "abs", "access", "after", "alias", "all", "architecture", "array", "assert", "assume",
    "assume_guarantee", "attribute", "block", "body", "buffer", "bus", "component", "configuration",
    "constant", "context", "cover", "disconnect", "downto", "elsif", "entity", "exit", "fairness",
    "file", "generic", "group", "guarded", "impure", "in", "inertial", "inherit", "is", "label",
    "linkage", "literal", "loop", "map", "mod", "new", "next", "null", "of", "on", "open", "others",
    "out", "package", "port", "postponed", "procedure", "process", "property", "protected", "pure",
    "range", "record", "register", "reject", "rem", "report", "restrict", "restrict_guarantee",
    "return", "rol", "ror", "select", "sequence", "severity", "shared", "signal", "sla", "sll",
    "sra", "srl", "strong", "subtype", "then", "to", "transport", "type", "unaffected", "units",
    "until", "variable", "vmode", "vprop", "vunit", "when", "with",
};

/* IEEE 1800-2017, with its built-in classes: many tools read every .v file as SystemVerilog. */
static const char *const system_verilog_words[] = {
    "accept_on", "always_comb", "always_ff", "always_latch", "before", "bind", "bins", "binsof",
    "bit", "break", "byte", "chandle", "checker", "class", "clocking", "const", "constraint",
    "continue", "covergroup", "coverpoint", "cross", "dist", "do", "endchecker", "endclass",
    "endclocking", "endgroup", "endinterface", "endpackage", "endprogram", "endproperty",
    "endsequence", "enum", "eventually", "expect", "export", "extends", "extern", "final",
    "first_match", "foreach", "forkjoin", "global", "iff", "ignore_bins", "illegal_bins",
    "implements", "implies", "import", "inside", "int", "interconnect", "interface", "intersect",
    "join_any", "join_none", "let", "local", "logic", "longint", "mailbox", "matches", "modport",
    "nettype", "nexttime", "packed", "priority", "program", "rand", "randc", "randcase",
    "randomize", "randsequence", "ref", "reject_on", "s_always", "s_eventually", "s_nexttime",
    "s_until", "s_until_with", "semaphore", "shortint", "shortreal", "soft", "solve", "static",
    "string", "struct", "super", "sync_accept_on", "sync_reject_on", "tagged", "this", "throughout",
    "timeprecision", "timeunit", "typedef", "union", "unique", "unique0", "until_with", "untyped",
    "var", "virtual", "void", "wait_order", "weak", "wildcard", "within",
};

/* A port of one of these names would hide it from the generated VHDL. */
static const char *const vhdl_library_words[] = {
    "boolean", "false", "ieee", "keep", "natural", "resize", "rising_edge", "shift_left", "shift_right",
    "std", "std_logic", "std_logic_vector", "std_ulogic", "std_ulogic_vector", "to_integer",
    "to_signed", "to_unsigned", "true", "work",
};

/* Keywords of C++, and all else that Verilator warns of as SYMRSVDWORD. */
static const char *const cpp_words[] = {
    "abort", "alignas", "alignof", "and_eq", "asm", "atomic_cancel", "atomic_commit",
    "atomic_noexcept", "auto", "bit_vector", "bitand", "bitor", "bool", "catch", "cdecl", "char",
    "char16_t", "char32_t", "char8_t", "co_await", "co_return", "co_yield", "compl", "complex",
    "concept", "const_cast", "const_iterator", "consteval", "constexpr", "constinit", "decltype",
    "delete", "deque", "double", "dynamic_cast", "explicit", "far", "float", "friend", "goto",
    "huge", "inline", "interrupt", "iterator", "list", "long", "mutable", "namespace", "near",
    "noexcept", "not_eq", "nullptr", "operator", "or_eq", "override", "pascal", "private", "public",
    "queue", "reference", "reinterpret_cast", "requires", "sc_clock", "sc_in", "sc_inout", "sc_out",
    "sc_signal", "sensitive", "sensitive_neg", "sensitive_pos", "set", "short", "sizeof", "stack",
    "static_assert", "static_cast", "switch", "synchronized", "template", "thread_local", "throw",
    "transaction_safe", "transaction_safe_dynamic", "try", "type_info", "typeid", "typename",
    "typeof", "uint16_t", "uint32_t", "uint8_t", "using", "vector", "volatile", "wchar_t", "xor_eq",
};

/* A port becomes a member of Verilator's class, beside these members, types and macros. */
static const char *const verilator_words[] = {
    "contextp", "errno", "eval", "eval_end_step", "eval_step", "eventspending", "hiername", "linux",
    "modelname", "name", "nexttimeslot", "rootp", "threads", "trace", "traceconfig", "uint64_t",
    "unix", "vlsymsp",
};

/* Macros and types that clash only in this letter case: `eof` is a fine name. */
static const char *const verilator_exact_words[] = {
    "BUFSIZ", "CData", "EOF", "IData", "INFINITY", "NAN", "QData", "SData", "VerilatedContext",
    "VerilatedModel",
};
