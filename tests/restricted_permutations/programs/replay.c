/* Usage: replay COUNT < WORDS, or: replay. The first prints draws from the given words. The second
 * tries every 16-bit word, and prints the draws that needed no other. */
#include "deck.h"

#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>

static jmp_buf ran_out;
static unsigned long only_word;
static int is_used;

static deck_word read_word(void *unused) {
    char line[32];
    (void)unused;
    if (!fgets(line, sizeof line, stdin))
        abort();
    return (deck_word)strtoull(line, NULL, 16);
}

static deck_word give_once(void *unused) {
    (void)unused;
    if (is_used++)
        longjmp(ran_out, 1);
    return (deck_word)only_word;
}

static void print_draw(deck_word (*next)(void *)) {
    static deck_element array[DECK_N];
    for (size_t i = 0; i < DECK_N; i++)
        array[i] = (deck_element)i;
    deck_with(array, next, NULL);
    for (size_t i = 0; i < DECK_N; i++)
        printf("%lu%c", (unsigned long)array[i], i + 1 < DECK_N ? ' ' : '\n');
}

int main(int argc, char **argv) {
    for (unsigned long left = argc > 1 ? strtoul(argv[1], NULL, 10) : 0; left > 0; left--)
        print_draw(read_word);
    for (; argc == 1 && only_word <= UINT16_MAX; only_word++, is_used = 0)
        if (!setjmp(ran_out))
            print_draw(give_once);
    return 0;
}
