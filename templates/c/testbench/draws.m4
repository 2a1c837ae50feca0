# The elements that the test bench shuffles, and how it reads the result.
#
# Uses: testbench/trials
# Reads: sg_element_is_plain sg_element_is_string @name@

m4_define(«sg_end_if_object», «sg_without(sg_element_is_plain, «#endif»)»)

sg_lines(«sg_bench_marks», «
sg_when(sg_element_is_string, «
#ifndef SHUFGEN_TEST_MAKE
#define SHUFGEN_TEST_MAKE(flag) std::string((flag) ? 40 : 1, 'x')
#define SHUFGEN_TEST_READ(element) ((element).size() == 40 ? 1 : (element).size() == 1 ? 0 : -1)
#endif

»)
sg_without(sg_element_is_plain, «
#if defined(__cplusplus) && defined(SHUFGEN_TEST_MAKE)
#include <new>

enum { @name@_can_mark_ = 1 };

static void @name@_mark_(@name@_element *element, int flag) {
    new (element) @name@_element(SHUFGEN_TEST_MAKE(flag));
}

static int @name@_unmark_(@name@_element *element) {
    const int flag = SHUFGEN_TEST_READ((*element));
    element->~@name@_element();
    return flag;
}
#else
#ifdef __cplusplus
enum { @name@_can_mark_ = __is_trivially_copyable(@name@_element) };
#else
»)
enum { @name@_can_mark_ = 1 };
sg_end_if_object

static void @name@_mark_(@name@_element *element, int flag) {
    for (size_t i = 0; i < sizeof *element; i++)
        ((unsigned char *)element)[i] = (unsigned char)(flag ? i % 64 + 1 : 0);
}

/* Returns the element's flag, or -1 if its bytes did not move together. */
static int @name@_unmark_(@name@_element *element) {
    const unsigned char *bytes = (unsigned char *)element;
    for (size_t i = 0; i < sizeof *element; i++)
        if (bytes[i] != (bytes[0] ? i % 64 + 1 : 0))
            return -1;
    return bytes[0];
}
sg_end_if_object
»)

# sg_bench_array(NAME): declares room for the elements, which marking constructs.
sg_lines(«sg_bench_array», «
sg_without(sg_element_is_plain, «
#ifdef __cplusplus
    enum { $1_unit = sizeof(@name@_element) };
    alignas(@name@_element) static char $1_room[sg_tested_room][$1_unit];
    @name@_element *$1 = (@name@_element *)(void *)$1_room;
#else
»)
    static @name@_element $1[sg_tested_room];
sg_end_if_object
»)

sg_lines(«sg_bench_array_draws», «
static @name@_element *@name@_marked_;

static @name@_element *@name@_set_up_(void) {
sg_bench_array(«array»)
    for (size_t i = 0; i < sg_tested_n; i++)
        @name@_mark_(&array[i], (int)(i >> @name@_now_.plane & 1));
    return @name@_marked_ = array;
}

static void @name@_read_back_(void) {
    size_t missing = 0;
    for (size_t i = 0; i < sg_tested_n; i++) {
        const int flag = @name@_unmark_(&@name@_marked_[i]);
        @name@_hash_(i >= sg_tested_take, flag);
        @name@_now_.is_broken |= flag < 0;
        missing += (i >> @name@_now_.plane & 1) - (size_t)flag;
    }
    @name@_now_.is_broken |= missing != 0;
}
»)

sg_lines(«sg_bench_index_rows», «
static void @name@_hash_row_(const @name@_index *indices) {
    static unsigned char seen[sg_tested_room];
    memset(seen, 0, sg_tested_n);
    for (size_t i = 0; i < sg_tested_take; i++) {
        const size_t at = indices[i];
        @name@_now_.is_broken |= at >= sg_tested_n || seen[at]++;
        @name@_hash_(0, (int)(at >> @name@_now_.plane & 1));
    }
}
»)
