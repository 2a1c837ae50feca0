/* Misspelt, malformed and contradictory options. */
#include "suite.h"

#include "cli/commands.h"
#include "planner/methods.h"

#include <string.h>

#define DECK "-n 52 -o out/deck.h "

static const Refusal refusals[] = {
    {"", 2, "say what to shuffle"},
    {"52", 2, "did you mean '-n 52'?"},
    {"help", 2, "did you mean '--help'?"},
    {"rubik.g", 2, "a file goes after -o or --generators"},
    {"info sample -n 5", 2, "unexpected argument 'sample'"},
    {"verfy -n 5", 2, "did you mean 'verify'?"},
    {"'' -n 5", 2, "the command must be"},
    {DECK "-- --take", 2, "the command must be"},
    {DECK "-v", 2, "'--version' prints the version, and 'shufgen info'"},
    {"generate " DECK, 2, "generates code when it has no command"},
    {DECK "-t sv", 2, "use -t verilog"},
    {DECK "-t SystemVerilog", 2, "use -t verilog"},
    {DECK "-t vhd", 2, "use -t vhdl"},
    {DECK "-t cpp", 2, "use -t c,"},
    {DECK "-t c++", 2, "use -t c,"},
    {"--generators '(1,2,3)' '(1,2)'", 2, "| shufgen --generators -"},
    {"--generators='[[1,0,2]]'", 2, "| shufgen --generators -"},
    {DECK "--frobnicate", 2, "'shufgen --help' lists the options"},
    {DECK "--generator rubik.g", 2, "did you mean '--generators'?"},
    {DECK "--max_rom=4K", 2, "did you mean '--max-rom'?"},
    {DECK "-name deck", 2, "did you mean '--name'?"},
    {"-n 5 -output=out/deck.h", 2, "did you mean '--output'?"},
    {DECK "--format Google", 2, "did you mean '--format=Google'?"},
    {DECK "-m fisheryates", 2, "did you mean 'fisher-yates'?"},
    {DECK "--group Alternating", 2, "did you mean 'alternating'?"},
    {DECK "-t rust", 2, "must be c, verilog or vhdl"},
    {DECK "--$(printf %0100000d 0)", 2, "unknown option"},

    {DECK "--name", 2, "--name needs a value"},
    {DECK "--name ''", 2, "--name needs a value"},
    {DECK "--header --take 5", 2, "--header needs a value"},
    {DECK "--header -t c", 2, "--header needs a value"},
    {DECK "--with-powers=yes", 2, "takes no value"},
    {"-n 0", 2, "from 1 to 1048576, not '0'"},
    {"-n -5", 2, "not '-5'"},
    {"-n 5.0", 2, "not '5.0'"},
    {"-n ' 5'", 2, "not ' 5'"},
    {"-n 0x", 2, "not '0x'"},
    {"-n 4294967301", 2, "not '4294967301'"},
    {"-n 18446744073709551621", 2, "not '18446744073709551621'"},
    {DECK "--take 0", 2, "--take needs a whole number"},
    {DECK "--rounds 0", 2, "--rounds needs a whole number"},
    {DECK "--base 2", 2, "from 0 to 1"},
    {DECK "--max-rom 4X", 2, "such as 512, 4K or 16M"},
    {DECK "--max-rom -1", 2, "such as 512, 4K or 16M"},
    {DECK "--max-rom 17179869184G", 2, "up to 1G"},
    {DECK "--random-bits 8", 2, "16, 32 or 64 in C"},
    {"-n 5 -t vhdl --random-bits 65537", 2, "from 1 to 65536"},
    {"sample -n 5 --seed 18446744073709551616", 2, "--seed needs a whole number"},
    {"sample -n 5 --count -1", 2, "--count needs a whole number"},

    {DECK "-n 53", 2, "given twice, as '52' and as '53'"},
    {DECK "--group cyclic --generators rubik.g", 2, "contradict each other"},
    {DECK "--words s4-first.words", 2, "needs --generators"},
    {DECK "--with-inverses", 2, "needs --generators"},
    {DECK "--take 53", 2, "more than the 52 elements"},
    {DECK "--take 5 --group alternating", 2, "symmetric group only"},
    {DECK "--take 5 -m automaton", 2, "use -m fisher-yates or -m chain"},
    {DECK "--rounds 3 -m table", 2, "--rounds goes with -m chain"},
    {DECK "-m skip", 2, "for Verilog and VHDL"},
    {DECK "-m fisher-yates --group cyclic", 2, "use -m chain"},
    {DECK "--port stream", 2, "is for hardware"},
    {DECK "--functions shuffle,fil", 2, "did you mean 'fill'"},
    {DECK "--functions shuffle,", 2, "each of --functions must be"},
    {DECK "--functions jump --rng next", 2, "jump belongs to the built-in generator"},
    {DECK "--rng-state int", 2, "needs --rng as well"},
    {DECK "--json", 2, "goes with 'shufgen info'"},
    {DECK "--header out/../out/deck.h", 2, "named for two outputs"},
    {"-n 8 -o out/deck.v --element int", 2, "is for C, and the target is verilog"},
    {"-n 8 -t verilog --port swaps -m chain", 2, "makes no single swaps"},
    {"-n 8 -t verilog --port swaps --group dihedral", 2, "and --blocks only"},
    {"-n 8 --depfile out/deck.c", 2, "add -o FILE"},
    {"-n 8 -o out/deck.c --header -", 2, "--header needs a file"},
    {"-n 8 --testbench -", 2, "cannot share standard output"},
    {"-n 47 --generators rubik.g", 2, "the generators act on 48 points"},
    {"--generators s4-first.txt --words s4-first.words -m chain", 2, "use -m automaton"},
    {"--generators - --words -", 2, "only once"},
    {"sample -n 5 --seed 1 --random words", 2, "contradict each other"},
    {"info -n 5 --count 2", 2, "goes with 'shufgen sample'"},
    {"rom -n 5 -m chain", 2, "use -m automaton"},
    {"rom -n 5 --take 2", 2, "cannot have --take; drop it"},
    {"graph -n 5 --rounds 2", 2, "cannot have --rounds; drop it"},
    {"-n 8 -t verilog --port swaps -m skip --take 3", 2, "use -m fisher-yates\n"},
    {"-n 8 -t verilog --port swaps -m automaton --take 3", 2, "use -m fisher-yates\n"},
    {DECK "-m skip --group cyclic", 2, "; use -m chain\n"},
    {"theory --from 9 --to 3", 2, "swap them"},

    {"-n 5 -o out", 1, "cannot write 'out': Is a directory"},
    {"-n 5 -o out/deck.c --header out/none/deck.h", 1, "there is no folder 'out/none/'; make it"},
    {"-n 5 -o out/deck.c --header out/deck.h/deck.h", 1, "Not a directory"},
    {"-n 5 -o out/deck.c --testbench out/$(printf %0300d 0)", 1, "File name too long"},
    {DECK "--templates tmp", 1, "holds no template"},
};

START_TEST(is_refused) {
    require_refusal("", &refusals[_i]);
}
END_TEST

/* A letter dropped, doubled, or exchanged with the next, in the middle of each long option. */
START_TEST(a_slip_suggests_the_option) {
    for (Option option = 0; option < OPTION_END; option++) {
        const char *name = option_name(option);
        int middle = (int)strlen(name) / 2 + 1;
        if (strlen(name) < strlen("--take"))
            continue;
        const char *const slips[] = {
            text_of("%.*s%s", middle, name, name + middle + 1),
            text_of("%.*s%s", middle + 1, name, name + middle),
            text_of("%.*s%c%c%s", middle, name, name[middle + 1], name[middle], name + middle + 2)};
        for (size_t i = 0; i < COUNT_OF(slips); i++)
            run_fails(2, text_of("did you mean '%s'?", name), "shufgen -n 5 %s", slips[i]);
    }
}
END_TEST

START_TEST(harmless_variations_are_accepted) {
    const char *plain = run_ok("shufgen info -n 52 --max-rom 4096");
    ck_assert_str_eq(run_ok("shufgen -n52 --max-rom=4k -n 52 --format info"), plain);
    ck_assert_str_eq(run_ok("shufgen info -n 0x34 --max-rom 4KiB --take 52"), plain);
    ck_assert_str_eq(run_ok("shufgen -n 52 --max-rom 4K -- info"), plain);
    run_ok("cp s4-first.txt 'copy (1)' && shufgen info --generators 'copy (1)'");
}
END_TEST

START_TEST(help_starts_with_the_common_options) {
    const char *screen = run_ok("shufgen --help | sed -n 1,24p");
    for (Option option = 0; option < OPTION_END; option++) {
        const OptionRow *row = option_row(option);
        if (row->traits & COMMON)
            ck_assert_msg(
                strstr(screen, text_of(" %s %s  ", row->name, row->value ? row->value : "")), "%s",
                row->name);
    }
    ck_assert_ptr_nonnull(strstr(screen, "--output FILE"));
    run_silent("shufgen --help | sed -n '/.\\{81\\}/p'");
}
END_TEST

START_TEST(help_says_when_to_pick_each_method) {
    for (const Method *method = methods; method->name; method++)
        run_silent("shufgen --help | grep -E '^      %s +[a-z]+ .{20}' >/dev/null", method->name);
}
END_TEST

START_TEST(a_command_has_its_own_help) {
    for (const Command *command = commands; command->name; command++) {
        const char *help = run_ok("shufgen %s --help | tee help", command->name);
        for (Option option = 0; option < OPTION_END; option++) {
            const OptionRow *row = option_row(option);
            bool listed = strstr(help, text_of("\n  %s ", row->name));
            if (row->section->command)
                ck_assert_msg(listed == (strcmp(row->section->command, command->name) == 0), "%s",
                              row->name);
        }
        ck_assert_str_ne(run_ok("grep '^  shufgen %s ' help | sh -e", command->name), "");
    }
}
END_TEST

START_TEST(a_command_that_prints_leaves_the_output_alone) {
    Result result = run("shufgen graph -n 3 -o out/graph.dot");
    ck_assert_int_eq(result.status, 0);
    ck_assert_str_eq(result.out, run_ok("shufgen graph -n 3"));
    ck_assert_ptr_nonnull(strstr(result.err, "does not write 'out/graph.dot'; use >"));
    run_silent("shufgen verify " DECK ">proof");
    require_no_harm();
}
END_TEST

START_TEST(a_single_outcome_is_not_plural) {
    run_silent("shufgen -n 1 | grep -c 'draws the only permutation of 1 element[.]' >count");
    run_silent("shufgen -n 2 --group alternating -t vhdl | "
               "grep -c 'is the only element of the alternating group on 2 points,' >count");
}
END_TEST

void add_option_tests(TCase *tests) {
    tcase_add_loop_test(tests, is_refused, 0, COUNT_OF(refusals));
    tcase_add_test(tests, a_slip_suggests_the_option);
    tcase_add_test(tests, harmless_variations_are_accepted);
    tcase_add_test(tests, help_starts_with_the_common_options);
    tcase_add_test(tests, help_says_when_to_pick_each_method);
    tcase_add_test(tests, a_command_has_its_own_help);
    tcase_add_test(tests, a_command_that_prints_leaves_the_output_alone);
    tcase_add_test(tests, a_single_outcome_is_not_plural);
}
