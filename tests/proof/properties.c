/* Seeded random groups and options. A failure names the options, and the test's folder keeps the
 * generators. */
#include "rack.h"

#include "base/random.h"
#include "group/permutation.h"

#include <stdlib.h>
#include <string.h>

enum { ROUNDS = 4, CASES_A_ROUND = 60, COMPILED_A_PATH = 4, DRAWS = 70 };
enum { MOST_POINTS = 24, MOST_GENERATORS = 3, MOST_ENUMERATED_POINTS = 7 };

static Random dice;

static unsigned roll(unsigned least, unsigned most) {
    return least + (unsigned)random_below(&dice, most - least + 1);
}

#define ANY_OF(...)                                                                                \
    ((const char *[]){__VA_ARGS__})[random_below(&dice, COUNT_OF(((const char *[]){__VA_ARGS__})))]

static void shuffle(Point *points, unsigned count) {
    permutation_set_identity(points, count);
    for (unsigned i = 1; i < count; i++) {
        unsigned j = roll(0, i);
        points[i] = points[j];
        points[j] = i;
    }
}

typedef struct {
    unsigned degree, count;
    Point images[MOST_GENERATORS][MOST_POINTS];
} RandomGroup;

/* Two random permutations nearly always give S_n or A_n, so these keep a system of blocks. */
static void keep_blocks(Point *image, const Point *names, unsigned blocks, unsigned size) {
    Point across[MOST_POINTS], within[MOST_POINTS];
    shuffle(across, blocks);
    if (roll(0, 2) == 0)
        permutation_set_identity(across, blocks);
    for (unsigned block = 0; block < blocks; block++) {
        if (block == 0 || roll(0, 1))
            shuffle(within, size);
        for (unsigned i = 0; i < size; i++)
            image[names[block * size + i]] = names[across[block] * size + within[i]];
    }
}

/* Returns the options that name it. */
static const char *write_random_group(RandomGroup *group, unsigned most_points, const char *path) {
    group->degree = roll(2, most_points);
    group->count = roll(1, MOST_GENERATORS);
    unsigned size = roll(1, group->degree < 6 ? group->degree : 6);
    Point names[MOST_POINTS];
    shuffle(names, group->degree);
    Buffer text = {0};
    for (unsigned g = 0; g < group->count; g++) {
        permutation_set_identity(group->images[g], group->degree);
        keep_blocks(group->images[g], names, group->degree / size, size);
        for (unsigned i = 0; i < group->degree; i++)
            buffer_printf(&text, "%s%u", i ? ", " : "[", (unsigned)group->images[g][i]);
        buffer_puts(&text, "]\n");
    }
    write_file(path, text.data);
    buffer_free(&text);
    return text_of("--generators %s", path);
}

static const char *random_subject(unsigned number) {
    RandomGroup group;
    unsigned n = roll(1, roll(0, 3) ? roll(8, 70) : 600);
    switch (roll(0, 5)) {
    case 0:
        return text_of("-n %u", n);
    case 1:
        return text_of("-n %u --take %u", n, roll(1, n));
    case 2:
    case 3:
        return text_of("-n %u --group %s", n,
                       ANY_OF("alternating", "alternating", "cyclic", "dihedral"));
    default:
        return write_random_group(&group, MOST_POINTS, text_of("group%u.txt", number));
    }
}

/* These change the tables, and must not change the draws. */
static const char *random_tuning(void) {
    unsigned rounds = roll(1, 30), bytes = roll(0, 1U << roll(8, 17));
    return ANY_OF("--max-rom 200K", text_of("--max-rom %u", bytes), text_of("--max-rom %u", bytes),
                  text_of("--max-rom 200K --rounds %u", rounds), "--max-rom 200K -m table",
                  "-m fisher-yates", "");
}

static const char *random_width(void) {
    return ANY_OF("", "--random-bits 16", "--random-bits 32");
}

static const char *random_hardware(void) {
    const char *method = ANY_OF("auto", "auto", "chain", "table", "skip", "fisher-yates");
    const char *port = ANY_OF("parallel", "stream", "data --data-bits 3 --zeroize", "swaps");
    const char *width = roll(0, 1) ? "" : text_of("--random-bits %u", roll(1, 70));
    return text_of("--max-rom 200K -t %s -m %s --port %s %s", ANY_OF("verilog", "vhdl"), method,
                   port, width);
}

/* A refusal must be one that these options call for, and never a failed proof. */
static bool is_proved(const char *options) {
    Result result = run("shufgen verify %s", options);
    if (result.status == 0)
        ck_assert_msg(strstr(result.out, "\nuniform ") && !*result.err, "%s: %s", options,
                      result.err);
    else
        ck_assert_msg(result.status <= 2 && !*result.out && strstr(result.err, "; ") &&
                          !strstr(result.err, "proof"),
                      "%s: status %d: %s", options, result.status, result.err);
    return result.status == 0;
}

static bool is_proved_and_written(const char *options) {
    bool proved = is_proved(options);
    if (proved)
        run_silent("shufgen %s -o written 2>&1 | sed '/ and drops the rest; /d'", options);
    return proved;
}

START_TEST(plans_are_proved) {
    random_seed(&dice, (uint64_t)_i);
    unsigned programs = 0, circuits = 0;
    for (unsigned i = 0; i < CASES_A_ROUND; i++) {
        const char *subject = random_subject(i), *width = random_width();
        circuits += is_proved_and_written(text_of("%s %s", subject, random_hardware()));
        programs += is_proved(text_of("%s %s %s", subject, width, random_tuning()));
    }
    ck_assert_uint_gt(programs, CASES_A_ROUND / 3);
    ck_assert_uint_gt(circuits, CASES_A_ROUND / 4);
}
END_TEST

/* Marks the arrangements that the generators reach from `array`, by their digits in base 8. */
static size_t enumerate(const RandomGroup *group, bool *reached) {
    uint32_t *queue = allocate(5040, sizeof *queue);
    size_t count = 1;
    for (unsigned i = 0; i < group->degree; i++)
        queue[0] |= i << 3 * i;
    reached[queue[0]] = true;
    for (size_t head = 0; head < count; head++)
        for (unsigned g = 0; g < group->count; g++) {
            uint32_t moved = 0;
            for (unsigned i = 0; i < group->degree; i++)
                moved |= (queue[head] >> 3 * i & 7) << 3 * group->images[g][i];
            if (!reached[moved])
                queue[count++] = moved;
            reached[moved] = true;
        }
    free(queue);
    return count;
}

static void require_members(const char *options, unsigned degree, const bool *reached) {
    char *at = (char *)run_ok("shufgen sample %s --seed 1 --count %d", options, DRAWS);
    for (unsigned draw = 0; draw < DRAWS; draw++) {
        uint32_t digits = 0;
        for (unsigned i = 0; i < degree; i++)
            digits |= (uint32_t)strtoul(at, &at, 10) << 3 * i;
        ck_assert_msg(reached[digits], "%s: draw %u is not in the group", options, draw);
    }
}

START_TEST(small_groups_agree_with_brute_force) {
    random_seed(&dice, (uint64_t)_i);
    for (unsigned i = 0; i < CASES_A_ROUND / 2; i++) {
        RandomGroup group;
        const char *subject = write_random_group(&group, MOST_ENUMERATED_POINTS, "group.txt");
        const char *method = ANY_OF("chain", "table", "automaton", "automaton --with-powers");
        const char *options = text_of("%s -m %s -t %s", subject, method, ANY_OF("c", "vhdl"));
        bool *reached = allocate(1 << 3 * MOST_ENUMERATED_POINTS, sizeof *reached);
        assert_same_lines(json_value(run_ok("shufgen info --json %s", options), "order"),
                          text_of("%zu", enumerate(&group, reached)), options);
        ck_assert_msg(is_proved(options), "%s is refused", options);
        require_members(options, group.degree, reached);
        free(reached);
    }
}
END_TEST

static const char *table_bits(const char *options) {
    return json_value(run_ok("shufgen info --json %s", options), "rom_bits");
}

/* Chooses the options of two shufflers with one subject and different tables. */
static void choose_tuned_pair(const char *pair[2], unsigned number) {
    do {
        const char *subject = random_subject(number), *width = random_width();
        for (unsigned i = 0; i < 2; i++) {
            const char *tuning = random_tuning();
            const char *element =
                ANY_OF("", "", "--element uint16_t", "--element int", "--element double");
            pair[i] = text_of("%s %s %s %s", subject, width, tuning, element);
        }
    } while (!is_proved(pair[0]) || !is_proved(pair[1]) ||
             strcmp(table_bits(pair[0]), table_bits(pair[1])) == 0);
}

/* The model reads no table, so only compiled code can show that tables change nothing. Both of a
 * pair must give the same draws: those of the first one's model. */
START_TEST(compiled_draws_are_the_models_whatever_the_tables) {
    random_seed(&dice, 100 + (uint64_t)_i);
    const char *options[COMPILED_A_PATH];
    for (unsigned i = 0; i < COMPILED_A_PATH; i += 2)
        choose_tuned_pair(options + i, i);
    Rack rack = {0};
    for (unsigned i = 0; i < COMPILED_A_PATH; i++)
        rack_add(&rack, options[i], false);
    const char *replay = rack_compile(&rack, "replay", (Path)(_i % PATH_COUNT));
    for (unsigned i = 0; i < COMPILED_A_PATH; i++) {
        unsigned first = i - i % 2;
        const char *model =
            run_ok("shufgen sample %s --count %d --seed %u", options[first], DRAWS, first);
        assert_same_lines(run_ok("%s %u call %d %u", replay, i, DRAWS, first), model, options[i]);
        assert_same_lines(run_ok("%s %u fill %d %u", replay, i, DRAWS, first), model, options[i]);
    }
}
END_TEST

/* PROPERTY_ROUNDS=20 tries twenty times as many cases. */
void add_property_tests(TCase *tests) {
    const char *asked = getenv("PROPERTY_ROUNDS");
    int times = asked ? (int)strtol(asked, NULL, 10) : 1;
    tcase_add_loop_test(tests, plans_are_proved, 0, ROUNDS * times);
    tcase_add_loop_test(tests, small_groups_agree_with_brute_force, 0, ROUNDS * times);
    add_tiered_loop_test(tests, compiled_draws_are_the_models_whatever_the_tables, PATH_NEON,
                         PATH_COUNT * times);
}
