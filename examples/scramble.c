/* Prints 2x2x2 scrambles: ./scramble [COUNT [SEED]]
 * All 3,674,160 positions are equally likely, and no shorter sequence of turns reaches the one
 * that was drawn. */
#include "cube.h" /* the automaton of the cube's shortest words */

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

/* Cubers write U^2 as U2, and U^-1 as U'. */
static void print_turn(const char *gap, const char *name) {
    printf("%s%c%s", gap, name[0], !name[1] ? "" : name[2] == '2' ? "2" : "'");
}

int main(int argc, char **argv) {
    cube_rng rng;
    cube_seed(&rng, argc > 2 ? strtoull(argv[2], NULL, 10) : (uint64_t)time(NULL));
    for (long count = argc > 1 ? strtol(argv[1], NULL, 10) : 5; count > 0; count--) {
        cube_letter turns[CUBE_MAX_LENGTH];
        size_t length = cube_scramble(turns, &rng);
        for (size_t i = 0; i < length; i++)
            print_turn(i ? " " : "", cube_letter_name(turns[i]));
        putchar('\n');
    }
    return 0;
}
