#include "cli/c_options.h"

#include "cli/values.h"
#include "emit/c/c.h"
#include "emit/c/names.h"
#include "emit/c/types.h"

#include <stdlib.h>
#include <string.h>

/* In the order of their bits. */
static const char *const function_names[] = {"shuffle", "with", "fill", "jump",
                                             "apply",   "rank", NULL};

/* Names with commas between, as one bit for each. */
static unsigned parse_list(const char *option, const char *list, const char *const *names) {
    unsigned listed = 0;
    do {
        list += strspn(list, " ");
        char *name = format_string("%.*s", (int)strcspn(list, ","), list);
        listed |= 1U << parse_choice(option, name, names);
        list += strlen(name);
        free(name);
    } while (*list++);
    return listed;
}

unsigned parse_vectors(const char *list) {
    if (!list || strcmp(list, "all") == 0)
        return ALL_VECTORS;
    return strcmp(list, "none") == 0
               ? 0
               : parse_list("--vectors is all, none or a list, of which each", list, vector_names);
}

unsigned parse_functions(const char *list, bool has_own_generator) {
    if (!list)
        return FUNCTION_SHUFFLE | FUNCTION_WITH | FUNCTION_FILL | FUNCTION_JUMP;
    unsigned functions = parse_list("each of --functions", list, function_names);
    if (functions & FUNCTION_JUMP && has_own_generator)
        misuse("jump belongs to the built-in generator, which --rng replaces; take it out of "
               "--functions");
    return functions;
}

/* A state is only ever pointed to, so it may be void. */
static void check_type(const char *option, const char *text, bool may_be_void) {
    Buffer spelling = {0};
    CType type = read_c_type(text, &spelling);
    buffer_free(&spelling);
    if (!type.is_valid)
        misuse("%s needs a type name, such as uint32_t, 'struct card' or 'const char *', not '%s'; "
               "give any other type a typedef, in a header named by --include",
               option, text);
    if (type.is_const || (type.is_void && !may_be_void))
        misuse("%s needs a type that can be assigned to, and '%s' cannot", option, text);
}

static void check_includable(const char *option, const char *name) {
    if (!is_includable(name))
        misuse("%s: an #include cannot name '%s'; use a name without quotes, backslashes, control "
               "characters or comment marks",
               option, name);
}

static void check_includes(const EmitOptions *emit) {
    for (size_t i = 0; i < emit->includes.count; i++) {
        Buffer name = {0};
        put_header_name(&name, emit->includes.items[i]);
        check_includable("--include", buffer_text(&name));
        buffer_free(&name);
    }
    if (emit->header)
        check_includable("--header", base_name(emit->header));
    else if (emit->testbench && is_self_contained(emit) && !is_standard_output(emit->output))
        check_includable("--testbench", base_name(emit->output));
}

void check_c_options(const EmitOptions *emit) {
    check_includes(emit);
    if (emit->prng != PRNG_XOSHIRO && !(emit->functions & (FUNCTION_SHUFFLE | FUNCTION_FILL)))
        misuse(
            "none of these --functions draws from --prng %s; add shuffle or fill, or drop --prng",
            prng_names[emit->prng]);
    if (emit->shares_rng && !(emit->functions & (FUNCTION_SHUFFLE | FUNCTION_FILL | FUNCTION_JUMP)))
        misuse("none of these --functions has a generator to share; add shuffle or fill, or drop "
               "--share-rng");
    if (emit->element)
        check_type("--element", emit->element, false);
    if (emit->rng && strcmp(emit->rng, emit->name) == 0)
        misuse("'%s' names both the shuffler and --rng; choose another --name", emit->name);
    if (emit->rng && !is_qualified_name(emit->rng))
        misuse("--rng needs the name of a function, not '%s'", emit->rng);
    if (emit->rng_state)
        check_type("--rng-state", emit->rng_state, true);
}
