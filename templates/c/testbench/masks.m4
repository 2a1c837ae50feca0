# What the test bench has in place of elements, when the draws are masks.
#
# Reads: @NAME@ @name@

sg_lines(«sg_bench_mask_rows», «
static void @name@_hash_row_(const uint64_t *mask) {
    const uint64_t available = @name@_trial_.available;
    uint32_t members = 0, offered = 0, take = @NAME@_TAKE;
    for (uint32_t i = 0; i < 64 * (uint32_t)@NAME@_WORDS; i++) {
        const int is_member = (int)(mask[i / 64] >> i % 64 & 1);
        const int is_offered = i < @NAME@_N && (available >> i % 64 & 1);
        members += (uint32_t)is_member;
        offered += (uint32_t)is_offered;
        @name@_now_.is_broken |= is_member > is_offered;
        @name@_hash_(0, is_member);
    }
    @name@_now_.is_broken |= members != (offered < take ? 0 : take);
}
»)

sg_lines(«sg_bench_mask_draws», «
enum { @name@_can_mark_ = 1 };

static uint64_t @name@_marked_[@NAME@_WORDS];

static uint64_t *@name@_set_up_(void) {
    return (uint64_t *)memset(@name@_marked_, 0xa5, sizeof @name@_marked_);
}

static void @name@_read_back_(void) {
    @name@_hash_row_(@name@_marked_);
}
»)
