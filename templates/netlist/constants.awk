# Constants, as text: their bits, with the highest first.

BEGIN {
    for (byte = 0; byte < 256; byte++)
        for (weight = 128; weight >= 1; weight /= 2)
            byte_bits[byte] = byte_bits[byte] int(byte / weight) % 2
}

function repeated(text, count,    half) {
    if (count < 1)
        return ""
    half = repeated(text, int(count / 2))
    return half half (count % 2 ? text : "")
}

function parameter(gate,    words) {
    split(parameters[gate], words, /[= ]/)
    return words[2]
}

function word_bits(word) {
    return byte_bits[int(word / 16777216)] byte_bits[int(word / 65536) % 256] \
           byte_bits[int(word / 256) % 256] byte_bits[word % 256]
}

# Where `unknown` has a 1, a 1 of `word` is X and a 0 is Z.
function logic_bits(word, unknown,    i, done) {
    word = word_bits(word)
    unknown = word_bits(unknown)
    for (i = 1; i <= 32; i++)
        done = done substr("01zx", 1 + substr(word, i, 1) + 2 * substr(unknown, i, 1), 1)
    return done
}

# By halves, as adding to a long text copies it.
function words_bits(words, low, high, has_unknowns,    middle) {
    if (low == high)
        return has_unknowns ? logic_bits(words[2 * low - 1], words[2 * low]) : word_bits(words[low])
    middle = int((low + high) / 2)
    return words_bits(words, middle + 1, high, has_unknowns) \
           words_bits(words, low, middle, has_unknowns)
}

function constant_bits(gate, size,    text, words, count, has_unknowns) {
    if (kind[gate] ~ /^const_[XZ]$/)
        return repeated(tolower(substr(kind[gate], 7)), size)
    if (kind[gate] !~ /^const_(UB32|SB32|UL32|bit|log)$/)
        unknown_gate(gate)
    text = parameters[gate]
    gsub(/[$][a-z]+=/, "", text)
    has_unknowns = kind[gate] ~ /UL32|log/
    count = split(text, words, " ")
    text = words_bits(words, 1, has_unknowns ? count / 2 : count, has_unknowns)
    text = repeated(kind[gate] == "const_SB32" ? substr(text, 1, 1) : "0", size - length(text)) text
    return substr(text, length(text) - size + 1)
}

function is_constant(net,    gate) {
    gate = driver[net]
    return kind[gate] ~ /^const_/ || kind[gate] == "extract" && is_constant(input[gate, 1])
}

function bits(net,    gate, whole, i) {
    gate = driver[net]
    if (kind[gate] == "extract") {
        whole = input[gate, 1]
        return substr(bits(whole), width[whole] - parameter(gate) - width[net] + 1, width[net])
    }
    if (kind[gate] ~ /^concat/) {
        for (i = 1; i <= inputs[gate]; i++)
            whole = whole bits(input[gate, i])
        return whole
    }
    if (!is_constant(net))
        fail(gate, "a power-up value is not constant")
    if (!(net in known_bits))
        known_bits[net] = constant_bits(gate, width[net])
    return known_bits[net]
}

function literal(text) { return length(text) "'b" text }
