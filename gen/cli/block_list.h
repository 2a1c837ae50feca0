/* The value of --blocks. */
#ifndef SHUFGEN_CLI_BLOCK_LIST_H
#define SHUFGEN_CLI_BLOCK_LIST_H

#include "plan/outcomes/blocks.h"

/* Reads a list such as 20,30,500x2 into runs that the caller frees, and returns the elements that
 * they hold. A bad list, or more than `most_elements`, is misuse. */
uint32_t parse_blocks(Blocks *blocks, const char *list, uint32_t most_elements);

#endif
