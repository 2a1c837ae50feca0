#include "cli/subject.h"

#include "group/enlarge.h"
#include "input/formats/generator_file.h"

#include <inttypes.h>

static void add_fixed_points(Group *group, uint32_t degree) {
    if (degree < group->degree)
        misuse("-n %" PRIu32 " is too small: the generators act on %" PRIu32 " points", degree,
               group->degree);
    if (degree > MOST_POINTS)
        fail("generators can act on at most %d points, not %" PRIu32
             "; -n alone and --group go further",
             MOST_POINTS, degree);
    Fault fault;
    if (!generators_fit(group->generators.count, degree, 0, &fault))
        fail("-n %" PRIu32 ": %s", degree, fault.message);
    generators_widen(&group->generators, degree);
    group->degree = degree;
}

void subject_load(Subject *subject, const Options *options) {
    Group *group = &subject->group;
    *subject = (Subject){.group = {.kind = options->kind, .degree = options->n}};
    if (options->kind != GROUP_GENERATED) {
        group->base = options->reading.base == 1;
        /* Blocks keep the named group for themselves, and are drawn from all the permutations. */
        if (options->request.outcomes == &shuffled_blocks)
            group->kind = GROUP_SYMMETRIC;
        return;
    }
    read_generators(group, options->generator_files.items, options->generator_files.count,
                    &options->reading, &subject->readings);
    if (options->n)
        add_fixed_points(group, options->n);
    if (options->with_powers)
        generators_add_powers(&group->generators);
    else if (options->with_inverses)
        generators_add_inverses(&group->generators);
    if (options->words_file)
        read_words(group, options->words_file);
}

void subject_free(Subject *subject) {
    generators_free(&subject->group.generators);
    word_list_free(&subject->group.words);
    readings_free(&subject->readings);
}
