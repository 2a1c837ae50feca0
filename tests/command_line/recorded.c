/* The command in the opening comment, pasted into a real shell. */
#include "suite.h"

#include <stdlib.h>
#include <string.h>

#define SMALL "-n 3 -m fisher-yates "
#define TEN "abcdefghi_"
#define LONG_NAME TEN TEN TEN TEN TEN TEN TEN TEN TEN TEN TEN

static void generate(const char *options) {
    run_silent(
        "rm -rf new && mkdir -p in/c/file new && cp s4-first.* in && echo '(1,2)' >in/swap && "
        "cp \"$SOURCE_DIR\"/templates/c/file/file.m4 in/c/file && echo 'IndentWidth: 5' "
        ">in/style && shufgen %s",
        options);
}

static void paste_commands(void) {
    run_silent(SCRIPT("command_line/scripts/paste-commands") " new in");
}

static const char *const exact[] = {
    SMALL "-o new/d.h --testbench new/t.c",
    SMALL "-o new/d.c --header new/d.h --testbench new/t.c --depfile d --dump-m4 m",
    SMALL "--testbench new/t.c >new/printed.h",
    SMALL "--testbench - -o new/d.h >new/printed.c",
    SMALL "--name deck -o 'new/my deck.c' --header=new/-d.h",
    SMALL "--name deck -o new/d.h --random-bits 0x20 --take 02 --element 'struct playing_card' "
          "--include '<stdio.h>' --include '\"sub dir/card.h\"' --include=-x.h "
          "--rng next --rng-state 'struct generator_state'",
    SMALL "-o new/d.h --element 'const struct " LONG_NAME " *'",
    SMALL "-o new/d.h --element \"$(printf 'struct\\tcard')\"",
    SMALL "-o new/d.h --format=GNU --element 'struct playing_card' --include '<stdio.h>' "
          "--random-bits 32 --testbench new/t.c",
    SMALL "-o new/d.h --format='{ColumnLimit: 30, UseCRLF: true, DeriveLineEnding: false}' "
          "--element 'struct playing_card'",
    SMALL "-o new/d.h --format=file:\"$PWD\"/in/style",
    "-n 5 --group dihedral --base 1 -m chain --max-rom 2KiB --rounds 2 -o new/d.h",
    "--generators in/s4-first.txt --words \"$PWD\"/in/s4-first.words -o new/d.h",
    "--generators in/s4-first.txt --generators in/swap --with-inverses --with-powers "
    "-n 6 -m automaton --max-rom 100000 --reset async-low -o new/d.v --testbench new/t.v",
    "-n 9 --take 3 --port stream --random-bits 8 --reset sync-low --name a_rather_long_name "
    "-o new/d.vhd --testbench new/t.vhd",
};

START_TEST(the_command_writes_the_same_bytes) {
    generate(exact[_i]);
    paste_commands();
    run_silent("! grep -r -e '^..   #' -e \"$PWD\" new");
}
END_TEST

static const char *const awkward_names[] = {
    "my gens.txt",
    "it's \"$HOME\" `x` \\",
    "-n",
    "-",
    "=*?\?~{a,b};#!&|<>[a] ",
    "a synthesis translate_off b",
    "w\xc3\xbcrfel\t\xff\xe2\x80\xae\r%s",
    "@name@ sg_n m4_dnl \xc2\xa6",
    LONG_NAME,
};

START_TEST(a_file_keeps_its_name) {
    setenv("NAME", awkward_names[_i], 1);
    generate("--version >version");
    run_silent("cp s4-first.txt \"in/$NAME\" && for kind in h v vhd; do "
               "shufgen --generators \"in/$NAME\" -o new/d.$kind || exit; done");
    paste_commands();
    run_silent("! LC_ALL=C grep -r -e '[^ -~]' -e '^..   #' new");
    run_silent("! grep 'synthesis translate_off' new/*.v*");
    run_silent("gcc -std=c99 -Wall -Werror -DSHUFGEN_PORTABLE -E new/d.h -o code");
    run_silent("iverilog new/d.v && ghdl -s new/d.vhd");
}
END_TEST

START_TEST(a_value_cannot_end_the_comment) {
    write_file("formatter", "#!/bin/sh\nexec cat\n");
    run_silent("chmod +x formatter");
    setenv("CLANG_FORMAT", text_of("%s/formatter", run_ok("printf %%s \"$PWD\"")), 1);
    generate(SMALL "-o new/d.h --format='*/ #error /*/ ?\?/'");
    paste_commands();
    run_silent("gcc -std=c99 -Wall -Werror -fsyntax-only new/d.h");
}
END_TEST

static const struct {
    const char *options, *caveat;
} inexact[] = {
    {"--generators - <s4-first.txt -o new/d", "# --generators read standard input"},
    {"--generators in/s4-first.txt --words /dev/fd/3 3<s4-first.words -o new/d",
     "# --words read standard input or a pipe"},
    {"--generators in/s4-first.txt --words s4-first.words -o new/d",
     "# --words read a file in another folder"},
    {"--generators 'a\nb' -t vhdl -o new/d", "# --generators had a line break"},
    {"-n 3 --templates in/ -t verilog -o new/d", "# --templates needs the same folder"},
    {SMALL "--format -o new/d", "# --format needs the same .clang-format"},
    {"-n 3 -t verilog -o in/d --testbench new/d", "# --testbench shares its name"},
};

START_TEST(the_comment_says_what_else_is_needed) {
    run_silent("cp s4-first.txt 'a\nb'");
    generate(inexact[_i].options);
    const char *command = run_ok(SCRIPT("command_line/scripts/recorded-command") " new/d");
    ck_assert_msg(strstr(command, inexact[_i].caveat), "%s", command);
}
END_TEST

void add_recorded_command_tests(TCase *tests) {
    tcase_add_loop_test(tests, the_command_writes_the_same_bytes, 0, COUNT_OF(exact));
    tcase_add_loop_test(tests, a_file_keeps_its_name, 0, COUNT_OF(awkward_names));
    tcase_add_test(tests, a_value_cannot_end_the_comment);
    tcase_add_loop_test(tests, the_comment_says_what_else_is_needed, 0, COUNT_OF(inexact));
}
