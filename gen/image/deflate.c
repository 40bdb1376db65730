/* Greedy matching with one hash probe, and a Huffman code of its own for each block. */
#include "image/deflate.h"

#include <stdlib.h>

#include "base/bytes.h"
#include "base/checksum.h"
#include "base/numbers.h"

enum {
    WINDOW = 32768,
    SHORTEST_MATCH = 6,
    LONGEST_MATCH = 258,
    HASH_BITS = 14,
    BLOCK_TOKENS = 32768,
    END_OF_BLOCK = 256,
    LITERAL_SYMBOLS = 286, /* bytes, the end of a block, and match lengths */
    DISTANCE_SYMBOLS = 30,
    HEADER_SYMBOLS = 19,
    LONGEST_CODE = 15,
    LONGEST_HEADER_CODE = 7,
    MOST_BLOCK_BYTES = 6 * BLOCK_TOKENS + 1024,
};

/* A symbol of the literal alphabet; past END_OF_BLOCK, the rest describes a match. */
typedef struct {
    uint16_t symbol, distance_extra;
    uint8_t length_extra, length_bits, distance_symbol, distance_bits;
} Token;

typedef struct {
    uint32_t uses[LITERAL_SYMBOLS];
    uint16_t code[LITERAL_SYMBOLS];
    uint8_t length[LITERAL_SYMBOLS];
} Alphabet;

typedef struct {
    uint8_t *next;
    uint64_t pending;
    int count;
} BitWriter;

typedef struct {
    Bytes data;
    size_t at, period;
    uint32_t last_seen[1 << HASH_BITS];
    Token tokens[BLOCK_TOKENS];
    int token_count;
    Alphabet literals, distances;
    uint8_t block[MOST_BLOCK_BYTES];
} Deflater;

/* Up to 32 bits. Storing four bytes every time, needed or not, saves a branch. */
static inline void put_bits(BitWriter *writer, uint32_t bits, int count) {
    writer->pending |= (uint64_t)bits << writer->count;
    writer->count += count;
    uint32_t low = (uint32_t)writer->pending;
    uint8_t bytes[] = {(uint8_t)low, (uint8_t)(low >> 8), (uint8_t)(low >> 16),
                       (uint8_t)(low >> 24)};
    memcpy(writer->next, bytes, sizeof bytes);
    int whole = writer->count / 8;
    writer->next += whole;
    writer->pending >>= 8 * whole;
    writer->count %= 8;
}

static inline void put_symbol(BitWriter *writer, const Alphabet *alphabet, int symbol,
                              uint32_t extra, int extra_bits) {
    int length = alphabet->length[symbol];
    put_bits(writer, alphabet->code[symbol] | extra << length, length + extra_bits);
}

static int compare_keys(const void *a, const void *b) {
    uint32_t left = *(const uint32_t *)a, right = *(const uint32_t *)b;
    return (left > right) - (left < right);
}

/* Huffman's algorithm on weights in rising order. Leaves each leaf's depth in its place, and
 * returns the greatest. The array has room for the inner nodes too. */
static uint32_t weights_to_depths(uint32_t *nodes, int leaves) {
    int parent[2 * LITERAL_SYMBOLS] = {0}, root = 2 * leaves - 2;
    for (int made = leaves, leaf = 0, inner = leaves; made <= root; made++) {
        nodes[made] = 0;
        for (int side = 0; side < 2; side++) {
            bool take_leaf = leaf < leaves && (inner == made || nodes[leaf] <= nodes[inner]);
            int child = take_leaf ? leaf++ : inner++;
            nodes[made] += nodes[child];
            parent[child] = made;
        }
    }
    nodes[root] = 0;
    for (int node = root - 1; node >= 0; node--)
        nodes[node] = nodes[parent[node]] + 1;
    return nodes[0];
}

static void choose_lengths(Alphabet *alphabet, int symbols, uint32_t longest) {
    enum { SYMBOL_RANGE = 512 };
    uint32_t keys[LITERAL_SYMBOLS], nodes[2 * LITERAL_SYMBOLS] = {0};
    int leaves = 0;
    /* The first two symbols always get a code, since a tree needs two leaves. */
    for (int symbol = 0; symbol < symbols; symbol++)
        if (alphabet->uses[symbol] || symbol < 2)
            keys[leaves++] = alphabet->uses[symbol] * SYMBOL_RANGE + (uint32_t)symbol;
    qsort(keys, (size_t)leaves, sizeof *keys, compare_keys);
    /* Halving the weights flattens a tree that is too deep. */
    int halvings = 0;
    do {
        for (int i = 0; i < leaves; i++)
            nodes[i] = (keys[i] / SYMBOL_RANGE >> halvings) + 1;
        halvings++;
    } while (weights_to_depths(nodes, leaves) > longest);
    for (int i = 0; i < leaves; i++)
        alphabet->length[keys[i] % SYMBOL_RANGE] = (uint8_t)nodes[i];
}

/* Canonical codes, reversed because the stream is written low bit first. */
static void build_code(Alphabet *alphabet, int symbols, int longest) {
    choose_lengths(alphabet, symbols, (uint32_t)longest);
    for (int length = 1, next = 0; length <= longest; length++, next *= 2) {
        for (int symbol = 0; symbol < symbols; symbol++) {
            if (alphabet->length[symbol] != length)
                continue;
            int reversed = 0;
            for (int bit = 0; bit < length; bit++)
                reversed = reversed << 1 | (next >> bit & 1);
            alphabet->code[symbol] = (uint16_t)reversed;
            next++;
        }
    }
}

static void put_code_lengths(BitWriter *writer, const Deflater *deflater) {
    static const uint8_t order[HEADER_SYMBOLS] = {16, 17, 18, 0, 8,  7, 9,  6, 10, 5,
                                                  11, 4,  12, 3, 13, 2, 14, 1, 15};
    uint8_t lengths[LITERAL_SYMBOLS + DISTANCE_SYMBOLS];
    memcpy(lengths, deflater->literals.length, LITERAL_SYMBOLS);
    memcpy(lengths + LITERAL_SYMBOLS, deflater->distances.length, DISTANCE_SYMBOLS);
    Alphabet header = {0};
    for (int i = 0; i < COUNT_OF(lengths); i++)
        header.uses[lengths[i]]++;
    build_code(&header, HEADER_SYMBOLS, LONGEST_HEADER_CODE);
    put_bits(writer, LITERAL_SYMBOLS - 257, 5);
    put_bits(writer, DISTANCE_SYMBOLS - 1, 5);
    put_bits(writer, HEADER_SYMBOLS - 4, 4);
    for (int i = 0; i < HEADER_SYMBOLS; i++)
        put_bits(writer, header.length[order[i]], 3);
    for (int i = 0; i < COUNT_OF(lengths); i++)
        put_symbol(writer, &header, lengths[i], 0, 0);
}

static BitWriter put_tokens(BitWriter writer, const Deflater *deflater) {
    for (int i = 0; i < deflater->token_count; i++) {
        Token token = deflater->tokens[i];
        put_symbol(&writer, &deflater->literals, token.symbol, token.length_extra,
                   token.length_bits);
        if (token.symbol > END_OF_BLOCK)
            put_symbol(&writer, &deflater->distances, token.distance_symbol, token.distance_extra,
                       token.distance_bits);
    }
    put_symbol(&writer, &deflater->literals, END_OF_BLOCK, 0, 0);
    return writer;
}

static void put_block(BitWriter *writer, Deflater *deflater) {
    enum { DYNAMIC_CODES = 2 };
    deflater->literals.uses[END_OF_BLOCK] = 1;
    build_code(&deflater->literals, LITERAL_SYMBOLS, LONGEST_CODE);
    build_code(&deflater->distances, DISTANCE_SYMBOLS, LONGEST_CODE);
    put_bits(writer, deflater->at == deflater->data.size, 1);
    put_bits(writer, DYNAMIC_CODES, 2);
    put_code_lengths(writer, deflater);
    *writer = put_tokens(*writer, deflater);
}

/* Each doubling of a length has four symbols, and each doubling of a distance has two. */
static Token match_token(size_t length, size_t distance) {
    int span = (int)length - 3, reach = (int)distance - 1;
    int length_bits = length == LONGEST_MATCH ? 0 : max_int(bits_for(span) - 3, 0);
    int distance_bits = max_int(bits_for(reach) - 2, 0);
    return (Token){
        .symbol = (uint16_t)(length == LONGEST_MATCH
                                 ? LITERAL_SYMBOLS - 1
                                 : END_OF_BLOCK + 1 + 4 * length_bits + (span >> length_bits)),
        .length_extra = (uint8_t)(span & ((1 << length_bits) - 1)),
        .length_bits = (uint8_t)length_bits,
        .distance_symbol = (uint8_t)(2 * distance_bits + (reach >> distance_bits)),
        .distance_extra = (uint16_t)(reach & ((1 << distance_bits) - 1)),
        .distance_bits = (uint8_t)distance_bits,
    };
}

static inline size_t match_length(Bytes data, size_t at, size_t distance) {
    if (distance - 1 >= WINDOW || distance > at)
        return 0;
    size_t length = 0;
    for (; length < LONGEST_MATCH && at + length + 8 <= data.size; length += 8) {
        const uint8_t *here = data.data + at + length;
        uint64_t difference = load_le64(here) ^ load_le64(here - distance);
        if (difference) {
            length += (size_t)__builtin_ctzll(difference) / 8;
            break;
        }
    }
    return length < LONGEST_MATCH ? length : LONGEST_MATCH;
}

/* How far back the next SHORTEST_MATCH bytes may last have been seen. */
static inline size_t probe(Deflater *deflater, Bytes data, size_t at) {
    if (at + 8 > data.size)
        return 0;
    uint64_t key = load_le64(data.data + at) << (64 - 8 * SHORTEST_MATCH);
    uint32_t *seen = &deflater->last_seen[key * 0x9e3779b97f4a7c15 >> (64 - HASH_BITS)];
    uint32_t distance = (uint32_t)at - *seen;
    *seen = (uint32_t)at;
    return distance;
}

static void find_tokens(Deflater *deflater) {
    Bytes data = deflater->data;
    size_t at = deflater->at;
    int count = 0;
    deflater->literals = deflater->distances = (Alphabet){0};
    while (count < BLOCK_TOKENS && at < data.size) {
        size_t distance = probe(deflater, data, at), length = match_length(data, at, distance);
        if (length < SHORTEST_MATCH) {
            deflater->literals.uses[data.data[at]]++;
            deflater->tokens[count++] = (Token){.symbol = data.data[at++]};
            continue;
        }
        size_t periodic = match_length(data, at, deflater->period);
        if (periodic > length) {
            length = periodic;
            distance = deflater->period;
        }
        Token token = deflater->tokens[count++] = match_token(length, distance);
        deflater->literals.uses[token.symbol]++;
        deflater->distances.uses[token.distance_symbol]++;
        at += length;
        /* Noting the last pixel lets a run go on at the shortest distance. */
        probe(deflater, data, at - 3);
    }
    deflater->at = at;
    deflater->token_count = count;
}

void deflate_append(Buffer *out, Bytes data, size_t period) {
    Arena *scratch = arena_new();
    Deflater *deflater = NEW(scratch, Deflater);
    deflater->data = data;
    deflater->period = period;
    buffer_add(out, "\x78\x01");
    BitWriter writer = {0};
    do {
        writer.next = deflater->block;
        find_tokens(deflater);
        put_block(&writer, deflater);
        buffer_append(out, deflater->block, (size_t)(writer.next - deflater->block));
    } while (deflater->at < data.size);
    if (writer.count)
        buffer_add_byte(out, (int)writer.pending);
    append_be32(out, checksum_adler32(data));
    arena_free(scratch);
}
