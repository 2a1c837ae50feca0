/* Tries every 16-bit word on a shuffler, knowing nothing of its plan.
 *
 * count SHUFFLER call|fill POSITION...
 *     For each position in a draw's words, prints OUTCOMESxWORDS if the accepted words there split
 *     equally, and "uneven" if not.
 * count SHUFFLER call walk
 *     Does so after each prefix of an automaton's words, and prints how many words there are if all
 *     are equally likely. */
#include "rack.h"

enum { WORDS = 1 << 16, LANES = 64, MOST_WORDS = 1 << 12, MOST_INDICES = 1 << 12 };

static const Shuffler *shuffler;
static Entry entry;
static uint64_t words[MOST_WORDS];

typedef struct {
    uint64_t hash;
    size_t used;
} Result;

/* Makes `count` draws, and tells of number `which`. */
static Result draw(size_t listed, uint64_t filler, size_t count, size_t which) {
    static uint32_t out[MOST_INDICES];
    Feed feed = {.words = words, .count = listed, .filler = filler};
    if (listed > MOST_WORDS || count * shuffler->taken > MOST_INDICES)
        abort();
    shuffler->draw(entry, out, count, &feed);
    uint64_t hash = 0;
    for (size_t i = 0; i < shuffler->taken; i++) {
        hash = (hash + out[which * shuffler->taken + i] + 1) * 0x9e3779b97f4a7c15u;
        hash ^= hash >> 29;
    }
    return (Result){hash, feed.used};
}

typedef struct {
    uint64_t hash, word;
} Hit;

static int compare_hits(const void *first, const void *second) {
    uint64_t one = ((const Hit *)first)->hash, other = ((const Hit *)second)->hash;
    return (one > other) - (one < other);
}

static size_t run_length(const Hit *hits, size_t start, size_t count) {
    size_t end = start;
    while (end < count && hits[end].hash == hits[start].hash)
        end++;
    return end - start;
}

/* The other words are zero, which is never redrawn. In _fill, the word visits each lane in turn. */
static void sweep(size_t position) {
    static Hit hits[WORDS];
    size_t least = draw(0, 0, 1, 0).used, lanes = entry == FILL ? LANES : 1, accepted = 0;
    for (uint64_t word = 0; word < WORDS; word++) {
        size_t lane = word % lanes, index = lane * least + position;
        words[index] = word;
        Result result = draw(index + 1, 0, lanes, lane);
        words[index] = 0;
        if (result.used == lanes * least)
            hits[accepted++] = (Hit){result.hash, word};
    }
    qsort(hits, accepted, sizeof *hits, compare_hits);
    size_t share = run_length(hits, 0, accepted), start = 0;
    while (start < accepted && run_length(hits, start, accepted) == share)
        start += share;
    printf(start == accepted ? "%zux%zu " : "uneven ", accepted / share, share);
}

/* The number of words that begin with the first `depth` choices, or 0 if they are not equally
 * likely. A word of all ones stops, since every prefix of a shortest word is one too. */
static size_t walk(size_t depth) {
    Result here = draw(depth, UINT64_MAX, 1, 0);
    if (here.used == depth)
        return 1;
    Hit *hits = zeroed(WORDS, sizeof *hits);
    size_t moves = 0, stops = 0, paths = 1;
    for (uint64_t word = 0; word < WORDS; word++) {
        words[depth] = word;
        Result result = draw(depth + 1, UINT64_MAX, 1, 0);
        if (result.hash != here.hash)
            hits[moves++] = (Hit){result.hash, word};
        else
            stops += result.used == depth + 1;
    }
    qsort(hits, moves, sizeof *hits, compare_hits);
    for (size_t start = 0, length; paths && start < moves; start += length) {
        length = run_length(hits, start, moves);
        words[depth] = hits[start].word;
        size_t ahead = walk(depth + 1);
        paths = ahead && length == ahead * stops ? paths + ahead : 0;
    }
    free(hits);
    return paths;
}

int main(int argc, char **argv) {
    if (argc < 4)
        return 2;
    shuffler = &shufflers[strtoul(argv[1], NULL, 10)];
    entry = entry_named(argv[2]);
    for (int i = 3; i < argc; i++)
        if (strcmp(argv[i], "walk") == 0)
            printf("%zu ", walk(0));
        else
            sweep(strtoul(argv[i], NULL, 10));
    return 0;
}
