/* replay SHUFFLER call|with|fill COUNT SEED < WORDS
 * Prints draws as `shufgen sample` does. Fails unless they use exactly the words given. */
#include "rack.h"

#include <inttypes.h>

enum { MOST_WORDS = 1 << 22 };

int main(int argc, char **argv) {
    if (argc != 5)
        return 2;
    static uint64_t words[MOST_WORDS];
    Feed feed = {.words = words, .seed = strtoull(argv[4], NULL, 10)};
    for (char line[32]; feed.count < MOST_WORDS && fgets(line, sizeof line, stdin);)
        words[feed.count++] = strtoull(line, NULL, 16);

    const Shuffler *shuffler = &shufflers[strtoul(argv[1], NULL, 10)];
    size_t count = strtoul(argv[3], NULL, 10);
    uint32_t *out = zeroed(count * shuffler->taken, sizeof *out);
    shuffler->draw(entry_named(argv[2]), out, count, &feed);
    for (size_t i = 0; i < count * shuffler->taken; i++)
        printf("%" PRIu32 "%c", out[i], (i + 1) % shuffler->taken ? ' ' : '\n');
    free(out);
    if (feed.used != feed.count)
        fprintf(stderr, "used %zu of %zu words\n", feed.used, feed.count);
    return feed.used != feed.count;
}
