# What the test bench calls in another way, where the length is known at run time.
#
# Uses: testbench/trials
# Reads: sg_takes @NAME@ @name@

sg_lines(«sg_bench_take», «
sg_caller(«take», «sg_succeeds(«@name@_take(@name@_set_up_(), @name@_n_, @name@_k_«»sg_tested_rng)»)»)
»)

sg_lines(«sg_bench_range_engine», «
static void @name@_call_with_engine_(void) {
    @name@_element *first = @name@_set_up_(), *last = first + @name@_n_;
    sg_succeeds(«@name@_with_engine(first, last, @name@_tested_engine_)»);
    @name@_read_back_();
}
»)

sg_lines(«sg_bench_fill_of_length», «
/* The calls make one draw and two draws in turn. */
static void @name@_call_fill_(void) {
    static @name@_index rows[2 * sg_if(sg_takes, «@NAME@_TAKE», «@NAME@_TEST_ROOM_») + 1];
    const size_t turn = @name@_now_.draw % 3;
    const size_t left = (size_t)@name@_trial_.draws - @name@_now_.draw;
    const size_t draws = turn == 1 && left > 1 ? 2 : 1;
    if (turn < 2) {
        memset(rows, 0xa5, (draws * @name@_k_ + 1) * sizeof *rows);
        sg_succeeds(«@name@_fill(rows, @name@_n_, draws«»sg_tested_rng)»);
        @name@_now_.is_broken |= *(unsigned char *)&rows[draws * @name@_k_] != 0xa5;
    }
    @name@_hash_row_(rows + turn / 2 * @name@_k_);
}
»)
