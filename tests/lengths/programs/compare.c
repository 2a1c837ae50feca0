/* Reads lines of "n k words hash", and requires each function that can draw k of n to take so many
 * words and give that hash. The array touches a guard page at one end, and then at the other.
 * Prints the number of lines. A vast array is only reserved, and few of its pages are touched. */
#include "deck.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

enum { DRAWS = 3, GUARD = 1 << 16, LONGEST_WHOLE = 700000, MOST_VAST_TAKE = 100 };
enum { SHUFFLE, WITH, ENGINE, TAKE, FILL, FUNCTIONS };

static size_t n, k, words_taken;
static deck_rng rng;

static void require(int holds, int function, const char *fault) {
    if (holds)
        return;
    printf("function %d, %zu of %zu: %s\n", function, k, n, fault);
    exit(1);
}

static deck_word next_word(void *state) {
    uint64_t *s = ((deck_rng *)state)->s;
    const uint64_t sum = s[0] + s[3], result = (sum << 23 | sum >> 41) + s[0], shifted = s[1] << 17;
    s[2] ^= s[0], s[3] ^= s[1], s[1] ^= s[2], s[0] ^= s[3], s[2] ^= shifted;
    s[3] = s[3] << 45 | s[3] >> 19;
    words_taken++;
    return (deck_word)(result >> (64 - 8 * sizeof(deck_word)));
}

#ifdef __cplusplus
#include <iterator>

struct Engine {
    static deck_word min() {
        return 0;
    }
    static deck_word max() {
        return (deck_word)-1;
    }
    deck_word operator()() {
        return next_word(&rng);
    }
};
#endif

static int can_draw(int function) {
#ifdef DECK_TAKE
    const size_t usual = DECK_TAKE;
#else
    const size_t usual = n;
#endif
#ifndef __cplusplus
    if (function == ENGINE)
        return 0;
#endif
    return function == TAKE || k == usual;
}

static int shuffle(int function, deck_element *a) {
#ifdef __cplusplus
    typedef std::reverse_iterator<std::reverse_iterator<deck_element *>> Iterator;
    if (function == ENGINE)
        return deck_with_engine(Iterator(Iterator::iterator_type(a)),
                                Iterator(Iterator::iterator_type(a + n)), Engine());
#endif
    return function == SHUFFLE ? deck(a, n, &rng)
           : function == WITH  ? deck_with(a, n, next_word, &rng)
                               : deck_take(a, n, k, &rng);
}

static void add_to_hash(uint64_t *hash, uint64_t value) {
    *hash = (*hash + value + 1) * 0x9e3779b97f4a7c15u;
    *hash ^= *hash >> 32;
}

static void hash_whole(uint64_t *hash, int function, deck_element *a) {
    static unsigned char seen[LONGEST_WHOLE];
    for (size_t i = 0; i < n; i++)
        a[i] = (deck_element)i;
    require(shuffle(function, a) == 1, function, "refused");
    memset(seen, 0, n);
    for (size_t i = 0; i < n; i++) {
        require((size_t)a[i] < n && !seen[(size_t)a[i]]++, function, "an element is lost");
        if (i < k)
            add_to_hash(hash, (uint64_t)a[i]);
    }
}

/* Sets only the elements that the swaps should reach, by the rules of docs/mapping.md. */
static void hash_vast(uint64_t *hash, int function, deck_element *a, deck_rng *model) {
    size_t targets[MOST_VAST_TAKE];
    for (size_t done = 0; done < k;) {
        const unsigned bits = 8 * sizeof(deck_word), spare = bits == 64 ? 6 : 4;
        __extension__ typedef unsigned __int128 Wide;
        Wide outcomes = n - done, all = (Wide)1 << bits;
        size_t end = done + 1;
        while (end < k && outcomes * (n - end) <= all >> spare)
            outcomes *= n - end++;
        Wide x = next_word(model);
        if (x * outcomes % all >= all - all % outcomes)
            continue;
        for (; done < end; x = x * (n - done) % all, done++)
            targets[done] = done + (size_t)(x * (n - done) / all);
    }
    for (size_t i = 0; i < k; i++)
        a[i] = (deck_element)i, a[targets[i]] = (deck_element)targets[i];
    require(shuffle(function, a) == 1, function, "refused");
    for (size_t i = 0; i < k; i++)
        add_to_hash(hash, (uint64_t)a[i]);
}

static uint64_t hash_draws(int function, int at_end) {
    const size_t bytes =
        function == FILL ? DRAWS * k * sizeof(deck_index) : n * sizeof(deck_element);
    const size_t room = (bytes / GUARD + 1) * GUARD, all = room + 2 * GUARD;
    char *mapped =
        (char *)mmap(NULL, all, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    require(mapped != MAP_FAILED && mprotect(mapped + GUARD, room, PROT_READ | PROT_WRITE) == 0,
            function, "no room");
    void *start = mapped + GUARD + (at_end ? room - bytes : 0);
    uint64_t hash = 0;
    if (function == FILL) {
        deck_index *out = (deck_index *)start;
        require(deck_fill(out, n, 1, &rng) && deck_fill(out + k, n, DRAWS - 1, &rng), function,
                "refused");
        for (size_t i = 0; i < DRAWS * k; i++)
            add_to_hash(&hash, out[i]);
    }
    for (int draw = 0; function != FILL && draw < DRAWS; draw++) {
        deck_rng model = rng;
        if (n <= LONGEST_WHOLE)
            hash_whole(&hash, function, (deck_element *)start);
        else
            hash_vast(&hash, function, (deck_element *)start, &model);
    }
    munmap(mapped, all);
    return hash;
}

int main(void) {
    size_t lines = 0;
    for (char line[80], *rest; fgets(line, sizeof line, stdin); lines++) {
        n = strtoul(line, &rest, 10);
        k = strtoul(rest, &rest, 10);
        const size_t words = strtoul(rest, &rest, 10);
        const uint64_t hash = strtoull(rest, NULL, 16);
        deck_rng after;
        deck_seed(&after, n);
        for (words_taken = 0; words_taken < words;)
            next_word(&after);
        for (int function = 0; function < FUNCTIONS; function++)
            for (int at_end = 0; at_end < 2 && can_draw(function); at_end++) {
                deck_seed(&rng, n);
                require(hash_draws(function, at_end) == hash, function, "other draws");
                require(memcmp(&rng, &after, sizeof rng) == 0, function, "other words");
            }
    }
    printf("%zu\n", lines);
    return 0;
}
