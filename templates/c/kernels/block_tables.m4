# Where the blocks of --blocks lie.
#
# Uses: base/helpers base/compiler
# Reads: sg_tally_bits @block_runs@ @block_sizes@

# A type that holds N itself.
m4_define(«sg_tally», «uint«»sg_tally_bits«»_t»)

# sg_of_run(INDEX, FIELD) and sg_of_size(INDEX, FIELD)
m4_define(«sg_of_run», «sg_READ_(sg_tally, sg_runs_[$1].$2)»)
m4_define(«sg_of_size», «sg_READ_(sg_tally, sg_sizes_[$1].$2)»)

sg_helper(«runs», «
/* Adjacent blocks of one size, and the number of that size before them. Small sizes come first. */
sg_table(«struct { sg_tally start, blocks, earlier; } sg_runs_[] sg_FLASH_», «@block_runs:{%,%},@»)
»)

sg_helper(«sizes», «
/* The blocks of each size, how many share a random number, and their runs. */
sg_table(«struct { sg_tally length, blocks, share, first_run, end_run; } sg_sizes_[] sg_FLASH_», «@block_sizes:{%,%},@»)
»)

sg_helper(«block_start», «
/* Where a block starts, by its number among those of its size. */
sg_INLINE_ size_t sg_block_start_(size_t kind, size_t block) {
    size_t low = sg_of_size(kind, first_run);
    size_t high = sg_of_size(kind, end_run);
    while (high - low > 1) {
        const size_t middle = low + (high - low) / 2;
        if (sg_of_run(middle, earlier) <= block)
            low = middle;
        else
            high = middle;
    }
    block -= sg_of_run(low, earlier);
    block *= sg_of_size(kind, length);
    return block + sg_of_run(low, start);
}
»)
