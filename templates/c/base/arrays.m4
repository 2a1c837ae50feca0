# What an array holds, and how its elements move. sg_array is one of:
#   element   the user's type
#   index     the index type, where that is another
#   fresh     indices that a draw may write without reading, as they would be 0, 1, 2, ...
#   choice    indices too, but a swap only notes its choice in its position
#
# Uses: base/helpers base/compiler
# Reads: sg_cell_bits sg_element_is_byte sg_element_is_plain sg_has_element sg_has_loops
# Reads: sg_index_bits sg_is_tiny sg_most_copied_bytes sg_n sg_row_width sg_wide_rows @NAME@ @name@

# sg_by_array(FOR_ELEMENTS, FOR_INDICES)
m4_define(«sg_by_array», «sg_if(sg_is(sg_array, element), «$1», «$2»)»)

m4_define(«sg_type», «sg_by_array(«@name@_element», «@name@_index»)»)
m4_define(«sg_array_suffix»,
    «sg_by_array(«», «sg_if(sg_is(sg_array, index), «_indices», «sg_if(sg_is(sg_array, fresh), «_fresh», «_choices»)»)»)»)

# As sg_helper and sg_dispatcher, but written once for each kind of array.
m4_define(«sg_array_helper», «sg_helper_in(«scalar», «sg_array_suffix», $@)»)
m4_define(«sg_array_dispatcher», «sg_helper_in(«dispatch», «sg_array_suffix», $@)»)

# sg_at(POSITION)
m4_define(«sg_at», «sg_if(sg_is($1, 0), «a», «a + $1»)»)

m4_define(«sg_is_fresh», «sg_is(sg_array, fresh)»)
m4_define(«sg_has_byte_indices», «sg_is(sg_index_bits, 8)»)

# A plain type is a number or a pointer. Any other may be an array, or a class of C++.
m4_define(«sg_is_plain», «sg_by_array(«sg_element_is_plain», 1)»)
m4_define(«sg_is_byte», «sg_by_array(«sg_element_is_byte», «sg_has_byte_indices»)»)

# sg_for_indices(TEXT)
m4_define(«sg_for_indices», «sg_for(«sg_array», sg_if(sg_has_element, «index», «element»), «$1»)»)

# The size of an element whose bytes may be moved as they are, or else 0.
m4_define(«sg_unit», «sg_if(sg_is_byte, «1», «sg_if(sg_is_plain, «sizeof *a», «sg_UNIT_(sg_type)»)»)»)

sg_c_macro_if(«UNIT», «(type)», «defined(__cplusplus)», «(__is_trivially_copyable(type) ? sizeof(type) : 0)»,
    «sizeof(type)», «The size of an element whose bytes may be moved as they are, or else 0.»)

sg_helper(«bytes», «
/* An element's bytes, which can be assigned even if it is an array or has no constructor. */
#if sg_is_gnu
typedef struct __attribute__((may_alias, aligned(__alignof__(@name@_element)))) {
#else
typedef struct {
#endif
    unsigned char bytes[sizeof(@name@_element)];
} sg_bytes_;
»)

# Code that assigns elements starts with sg_declare_slots, and then moves sg_slot_type in sg_slots.
m4_define(«sg_slot_type», «sg_if(sg_is_plain, «sg_type», «sg_bytes_»)»)
m4_define(«sg_slots», «sg_if(sg_is_plain, «a», «slots»)»)
m4_define(«sg_declare_slots», «sg_without(sg_is_plain, «
    sg_bytes_ *slots = (sg_bytes_ *)(void *)a;
»)»)

# sg_object_swaps(NAME): templates that swap objects of C++, and arrays of them, by moving.
sg_lines(«sg_object_swaps», «
template <class T> void $1«»(T &first, T &second) {
    T held(static_cast<T &&>(first));
    first = static_cast<T &&>(second);
    second = static_cast<T &&>(held);
}

template <class T, size_t N> void $1«»(T (&first)[N], T (&second)[N]) {
    for (size_t i = 0; i < N; i++)
        $1«»(first[i], second[i]);
}
»)

sg_helper(«swap_objects», «
#ifdef __cplusplus
extern "C++" {
sg_object_swaps(«sg_swap_objects_»)
}
#endif
»)

sg_c_macro_if(«AFTER», «(choice)», «defined(sg_X86_ASM_)», «((uint64_t)(choice) >> 63)», «0»,
    «Zero, but not before a choice is known. Among few positions, a recent swap has often written the
 * next one. On x86, delaying its load in this way costs less than the CPU's wrong guesses do.»)

# sg_exchange(DELAY): the body of a swap, whose load of a[i] waits for DELAY.
sg_lines(«sg_exchange», «
sg_without(sg_is_plain, «
#ifdef __cplusplus
    if (sg_unit == 0)
        return sg_swap_objects_(a[i], a[i + choice]);
#endif
»)
sg_when(sg_is_byte, «
#if defined(sg_X86_ASM_) && defined(__clang__) && __clang_major__ < 15
    /* These versions load into byte registers, which chains each swap to the one before. */
    unsigned second = (unsigned char)a[i + choice];
    sg_HIDE_(second);
    sg_HIDE_(choice);
    unsigned first = (unsigned char)a[i + $1];
    sg_HIDE_(first);
    a[i] = (sg_type)second;
    a[i + choice] = (sg_type)first;
#elif defined(__x86_64__) && defined(__clang__) && __clang_major__ < 15
    /* Without assembly, a sum makes them load whole registers. */
    const unsigned second = (unsigned char)a[i + choice];
    const unsigned first = (unsigned char)a[i + $1];
    volatile unsigned sum = first + second;
    (void)&sum;
    a[i] = (sg_type)second;
    a[i + choice] = (sg_type)first;
#else
»)
sg_declare_slots
    sg_slot_type first, second;
    second = sg_slots[i + choice];
    sg_HIDE_(choice);
    first = sg_slots[i + $1];
    sg_slots[i] = second;
    sg_slots[i + choice] = first;
sg_when(sg_is_byte, «
#endif
»)
»)

m4_define(«sg_held», «sg_if(sg_is_byte, «int», «sg_type»)»)

sg_array_helper(«swap», «
sg_INLINE_ void sg_swap_(sg_type *a, size_t i, size_t choice) {
sg_when(sg_is(sg_array, choice), «
    a[i] = (sg_type)choice;
», «sg_when(sg_and(sg_is_rolled, sg_is_plain), «
    sg_type first = a[i];
    a[i] = a[i + choice];
    a[i + choice] = first;
», «sg_when(sg_and(sg_is_tiny, sg_is_plain), «
    sg_held second = a[i + choice];
#if sg_has_x86_asm
    /* Making the next load wait for the choice costs less than the CPU's wrong guesses do. */
    __asm__("" : "+r"(choice)sg_if(sg_is_byte, «, "+r"(second)»));
    sg_held first = a[i + ((uint64_t)choice >> 63)];
sg_when(sg_is_byte, «
    __asm__("" : "+r"(first)); /* or Clang chains the swaps through byte registers */
»)
#else
    sg_held first = a[i];
#endif
    a[i] = sg_if(sg_is_byte, «(sg_type)»)second;
    a[i + choice] = sg_if(sg_is_byte, «(sg_type)»)first;
», «sg_when(sg_has_loops, «
    sg_exchange_(a, i, choice, 1);
», «
sg_exchange(«sg_AFTER_(choice)»)
»)»)»)»)
}
»)

sg_array_helper(«exchange», «
/* Swaps a[i] and a[i + choice]. Delaying the first load pays only within a small range. */
sg_INLINE_ void sg_exchange_(sg_type *a, size_t i, size_t choice, int delayed) {
sg_exchange(«(delayed ? sg_AFTER_(choice) : 0u)»)
}
»)

m4_define(«sg_cell», «uint«»sg_cell_bits«»_t»)

sg_array_helper(«gather», «
/* Turns a into a[order[0]], a[order[1]], ... `order` is a permutation of sg_row_width, and may be lost. */
sg_INLINE_ void sg_gather_(sg_type *a, sg_cell *order) {
sg_when(sg_or(sg_wide_rows, sg_not(sg_is_plain)), «
    /* What cannot be copied onto the stack is moved a cycle at a time. */
    enum { fits = sg_unless(sg_is_plain, «sg_unit && »)sizeof *a <= sg_most_copied_bytes / sg_row_width };
    if (!fits) {
        for (size_t start = 0; start < sg_row_width; start++) {
            size_t at = start;
            for (size_t from; (from = order[at]) != start; at = from) {
                sg_swap_(a, at < from ? at : from, at < from ? from - at : at - from);
                order[at] = (sg_cell)at;
            }
            order[at] = (sg_cell)at;
        }
        return;
    }
sg_declare_slots
    sg_slot_type before[fits ? sg_row_width : 1];
», «
    sg_type before[sg_row_width];
»)
sg_unrolled_if_full(«    »)
    for (size_t i = 0; i < sizeof before / sizeof *a; i++)
        before[i] = sg_slots[i];
sg_unrolled_if_full(«    »)
    for (size_t i = 0; i < sg_row_width; i++)
        sg_slots[i] = before[order[i]];
}
»)

# sg_write_identity(INDENT, ARRAY). At -O2, GCC makes vectors only of a loop that leaves nothing over, and
# good ones only of a narrow counter.
m4_define(«sg_identity_in_vectors», «m4_eval((sg_n - 1) / 16 * 16 * !(sg_is_rolled || sg_is_short(sg_n)))»)
sg_lines(«sg_write_identity», «
sg_without(sg_is(sg_identity_in_vectors, 0), «
$1for (@name@_index i = 0; i < sg_identity_in_vectors; i++)
$1    $2[i] = i;
»)
sg_unrolled_if(m4_eval(sg_n > 4 && !sg_is_rolled), «$1»)
$1for (size_t i = sg_identity_in_vectors; i < @NAME@_N; i++)
$1    $2[i] = (@name@_index)i;
»)
