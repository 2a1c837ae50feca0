# Levels applied one by one, with no tables.

m4_define(«sg_at», «m4_ifelse($1, 0, «a», «a + $1»)»)
m4_define(«sg_choice», «sg_if(sg_even,
    «@name@_steer_(&odd, @name@_choose_(&x, $1), $1)», «@name@_choose_(&x, $1)»)»)

# (POSITION, BOUND)
sg_lines(«sg_statement_swap», «
    sg_own(swap)(a, $1, sg_choice($2));
»)

# (POSITION): makes the swap of the last two positions that an alternating group has put off.
sg_lines(«sg_statement_settle», «
    sg_own(swap)(a, $1, odd);
»)

# (POSITION, BOUND, BATCHES, SWAPS_IN_EACH)
sg_lines(«sg_statement_sweep», «
    sg_own(sweep)(sg_at($1), $2, $3, $4, sg_if(sg_even, «&odd, »)next, context);
»)

sg_lines(«sg_statement_rotate», «
    sg_own(rotate)(a, @name@_choose_(&x, @NAME@_N));
»)

sg_lines(«sg_statement_reflect», «
    sg_own(reverse)(a + 1, @name@_choose_(&x, 2) * (@NAME@_N - 1));
»)

sg_lines(«sg_steering», «
/* Each real swap also swaps the last two positions, which keeps the permutation even. That second
 * swap is put off while `odd` is set, and a choice of either position goes to the other. */
@NAME@_INLINE_ size_t @name@_steer_(size_t *odd, size_t choice, size_t bound) {
    const size_t steered = (*odd & (choice + 2 >= bound)) ? 2 * bound - 3 - choice : choice;
    *odd ^= choice != 0;
    return steered;
}
»)

sg_lines(«sg_hiding», «
/* Makes the compiler forget what it knows of a value. */
#if defined(__GNUC__) && defined(__x86_64__)
#define @NAME@_HIDE_(value) __asm__ __volatile__("" : "+r"(value))
#else
#define @NAME@_HIDE_(value) (void)0
#endif
»)

# Only a plan with sweeps has swaps among so many positions that waiting does not pay.
m4_define(«sg_patience», «sg_if(sg_sweeps, «crowded ? $1 : 0», «$1»)»)

sg_lines(«sg_swap», «
/* Swaps a[i] and a[i + choice]. Among few positions, a recent swap has often written a[i]. On x86,
 * making its load wait for `choice` (whose top bit is 0) costs less than the CPU's guesses do. */
@NAME@_INLINE_ void sg_if(sg_sweeps, «sg_own(exchange)», «sg_own(swap)»)(sg_type *a, size_t i, size_t choice«»sg_if(sg_sweeps, «, int crowded»)) {
#if defined(__clang__) && __clang_major__ < 15 && defined(__x86_64__) && !defined(__cplusplus)
    if (sizeof *a == 1) {
        /* These versions load into byte registers, which chains each swap to the one before. */
        unsigned char *bytes = (unsigned char *)a;
        unsigned second = bytes[i + choice];
        __asm__("" : "+r"(second));
        __asm__("" : "+r"(choice));
        unsigned first = bytes[i + (sg_patience(«(uint64_t)choice >> 63»))];
        __asm__("" : "+r"(first));
        bytes[i] = (unsigned char)second;
        bytes[i + choice] = (unsigned char)first;
        return;
    }
#endif
    sg_type second = a[i + choice];
#if defined(__GNUC__) && defined(__x86_64__)
    __asm__("" : "+r"(choice));
    sg_type first = a[i + (sg_patience(«(uint64_t)choice >> 63»))];
#else
    sg_type first = a[i];
sg_when(sg_sweeps, «
    (void)crowded;
»)
#endif
    a[i] = second;
    a[i + choice] = first;
}
sg_when(sg_sweeps, «

@NAME@_INLINE_ void sg_own(swap)(sg_type *a, size_t i, size_t choice) {
    sg_own(exchange)(a, i, choice, 1);
}
»)
»)

sg_lines(«sg_rotation», «
@NAME@_INLINE_ void sg_own(reverse)(sg_type *a, size_t count) {
    for (size_t i = 0; i < count / 2; i++)
        sg_own(swap)(a, i, count - 1 - 2 * i);
}

@NAME@_INLINE_ void sg_own(rotate)(sg_type *a, size_t places) {
    sg_own(reverse)(a, places);
    sg_own(reverse)(a + places, @NAME@_N - places);
    sg_own(reverse)(a, @NAME@_N);
}
»)

# The loop that keeps the code from growing with n.
sg_lines(«sg_sweep», «
/* Makes `batches` batches of `size` swaps among the `bound` positions from a. It swaps first and
 * tests the number afterwards, when the low half is at hand; a redraw takes the swaps back. */
@NAME@_INLINE_ void sg_own(sweep)(sg_type *a, size_t bound, size_t batches, size_t size, sg_if(sg_even, «size_t *parity, »)@name@_source_ next, void *context) {
    const int crowded = bound <= 1024;
    const size_t end = bound - batches * size;
    sg_number safe = sg_safe_low_half«»u; /* no low half up to this is redrawn */
    while (bound > end) {
        @NAME@_HIDE_(bound);
        const sg_number drawn = sg_next_number;
        sg_number x = drawn;
sg_when(sg_even, «
        size_t odd = *parity;
»)
        @NAME@_UNROLL_
        for (size_t i = 0; i < size; i++)
            sg_own(exchange)(a, i, sg_choice(«bound - i»), crowded);
        if (@NAME@_RARELY_(x > safe)) {
            /* Sharing no values with the swaps above leaves them all the registers. */
            size_t levels = size, first_bound = bound;
            @NAME@_HIDE_(first_bound);
            @NAME@_HIDE_(levels);
            const sg_number outcomes = @name@_outcomes_(first_bound, levels);
            safe = (sg_number)(0u - outcomes);
            if (x > safe && (sg_number)~x < safe % outcomes) {
                sg_own(unswap)(a, first_bound, levels, sg_if(sg_even, «*parity, »)drawn);
                continue;
            }
        }
sg_when(sg_even, «
        *parity = odd;
»)
        a += size;
        bound -= size;
    }
}
»)

sg_lines(«sg_unswap», «
@NAME@_INLINE_ void sg_own(unswap)(sg_type *a, size_t bound, size_t size, sg_if(sg_even,
    «size_t odd, »)sg_number x) {
    size_t choices[sg_largest_sweep] = {0};
    for (size_t i = 0; i < size; i++)
        choices[i] = sg_choice(«bound - i»);
    while (size-- > 0)
        sg_own(swap)(a, size, choices[size]);
}
»)

sg_lines(«sg_outcomes», «
@NAME@_INLINE_ sg_number @name@_outcomes_(size_t bound, size_t size) {
    sg_number outcomes = 1;
    for (size_t i = 0; i < size; i++) {
        @NAME@_HIDE_(bound); /* too short and too rare a loop to vectorise */
        outcomes = sg_times(«outcomes», «(bound - i)»);
    }
    return outcomes;
}
»)

# sg_direct_function(FUNCTION, LIST, PARAMETERS)
sg_lines(«sg_direct_function», «
@NAME@_INLINE_ void sg_own($1)(sg_type *a, $3) {
sg_when(m4_ifelse($1, head, «sg_head_draws», 1), «
    sg_number x;
»)
sg_when(sg_even, «
    size_t odd = 0;
»)
$2(«sg_statement»)
}
»)
