# Whole blocks that trade places.
#
# Uses: base/helpers base/compiler base/arrays random/choices kernels/block_tables

sg_helper(«trade_bytes», «
#if sg_COPIES_
/* If it is `wanted`, swaps at most 16 bytes with those `gap` further on. */
sg_INLINE_ void sg_trade_bytes_(unsigned char *a, size_t bytes, size_t gap, size_t wanted) {
    unsigned char mine[16], theirs[16];
    if (!wanted)
        return;
    __builtin_memcpy(theirs, a + gap, bytes);
    __builtin_memcpy(mine, a, bytes);
    __builtin_memcpy(a, theirs, bytes);
    __builtin_memcpy(a + gap, mine, bytes);
}
#endif
»)

sg_array_helper(«trade», «
/* Swaps `length` elements with those `distance` further on, which is 0 or at least that length. */
sg_INLINE_ void sg_trade_(sg_type *a, size_t length, size_t distance) {
#if sg_COPIES_
    const size_t bytes = length * sg_unit, gap = distance * sizeof *a;
    if (bytes > 0) {
        unsigned char *at = (unsigned char *)a;
        for (size_t left = bytes / 32; left > 0; left--, at += 32) {
            sg_trade_bytes_(at, 16, gap, 1);
            sg_trade_bytes_(at + 16, 16, gap, 1);
        }
        sg_trade_bytes_(at, 16, gap, bytes & 16);
        sg_trade_bytes_(at + (bytes & 16), 8, gap, bytes & 8);
        sg_trade_bytes_(at + (bytes & 24), 4, gap, bytes & 4);
        sg_trade_bytes_(at + (bytes & 28), 2, gap, bytes & 2);
        sg_trade_bytes_(at + (bytes & 30), 1, gap, bytes & 1);
        return;
    }
#endif
    for (size_t i = 0; i < length; i++)
        sg_swap_(a, i, distance);
}
»)

sg_array_helper(«trade_blocks», «
/* Makes `swaps` of the swaps among the blocks of one size, from `first` on, by the choices in x. */
sg_INLINE_ void sg_trade_blocks_(sg_type *a, size_t kind, size_t first, size_t swaps, sg_number x) {
    const size_t length = sg_of_size(kind, length);
    const size_t blocks = sg_of_size(kind, blocks);
sg_each_choice(«    », 0, «swaps», «blocks - first - i», «
        const size_t here = sg_block_start_(kind, first + i);
        const size_t there = sg_block_start_(kind, first + i + choice);
        sg_trade_(a + here, length, there - here);
»)
}
»)
