/* Prints 15-puzzles that can be solved: ./fifteen [COUNT [SEED]]
 * With the gap in its home corner, those are exactly the even permutations of the tiles. */
#include "tiles.h" /* the alternating group on 15 points */

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

int main(int argc, char **argv) {
    tiles_rng rng;
    tiles_seed(&rng, argc > 2 ? strtoull(argv[2], NULL, 10) : (uint64_t)time(NULL));
    for (long count = argc > 1 ? strtol(argv[1], NULL, 10) : 1; count > 0; count--) {
        tiles_index puzzle[TILES_N] = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
        tiles(puzzle, &rng);
        for (int i = 0; i < TILES_N; i++)
            printf("%2d%c", puzzle[i], i % 4 == 3 ? '\n' : ' ');
        puts(count > 1 ? " .\n" : " .");
    }
    return 0;
}
