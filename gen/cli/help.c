#include "cli/help.h"

#include "base/memory.h"
#include "emit/layout.h"
#include "plan/outcomes/outcomes.h"
#include "planner/methods.h"

#include <stdlib.h>

/* integration/bash/shufgen reads this layout. */
enum { USAGE_WIDTH = 22, HELP_WIDTH = 54 };

static void print_entry(const char *usage, const char *help) {
    Buffer wrapped = {0};
    put_wrapped(&wrapped, HELP_WIDTH, "%s", help);
    for (const char *line = buffer_text(&wrapped); *line; usage = "") {
        int length = (int)strcspn(line, "\n");
        printf("  %-*s  %.*s\n", USAGE_WIDTH, usage, length, line);
        line += length + (line[length] == '\n');
    }
    buffer_free(&wrapped);
}

static void print_method(const Method *method) {
    char *usage = format_string("    %s", method->name);
    print_entry(usage, method->purpose);
    free(usage);
}

static void print_option(const OptionRow *row) {
    bool is_method = row == option_row(OPTION_METHOD);
    Buffer usage = {0};
    if (row->brief)
        buffer_printf(&usage, "%s, ", row->brief);
    buffer_puts(&usage, row->name);
    if (row->value)
        buffer_printf(&usage, row->traits & VALUE_OPTIONAL ? "[=%s]" : " %s", row->value);
    Buffer help = {0};
    buffer_puts(&help, row->help);
    for (size_t i = 0; row == option_row(OPTION_ONLY) && named_sets[i]; i++)
        buffer_printf(&help, "%s%s", i ? ", " : "", named_sets[i]->name);
    for (const Method *method = methods; is_method && method->name; method++)
        buffer_printf(&help, ", %s", method->name);
    print_entry(buffer_text(&usage), buffer_text(&help));
    if (is_method)
        print_method(&automatic_method);
    for (const Method *method = methods; is_method && method->name; method++)
        print_method(method);
    buffer_free(&help);
    buffer_free(&usage);
}

/* Each of these gives the heading under which a part of the help lists a row, or NULL. */
typedef const char *Part(const OptionRow *row, const Command *command);

static const char *common_options(const OptionRow *row, const Command *command) {
    (void)command;
    return row->traits & COMMON ? "The options most often needed" : NULL;
}

static const char *other_options(const OptionRow *row, const Command *command) {
    (void)command;
    return row->traits & COMMON ? NULL : row->section->heading;
}

static const char *own_options(const OptionRow *row, const Command *command) {
    const char *owner = row->section->command;
    return owner && strcmp(owner, command->name) == 0 ? "Its own options" : NULL;
}

static const char *subject_options(const OptionRow *row, const Command *command) {
    const Section *subject = option_row(OPTION_N)->section;
    return command->needs_plan && row->section == subject ? subject->heading : NULL;
}

static void print_part(Part *part, const Command *command) {
    const char *printed = "";
    for (Option option = 0; option < OPTION_END; option++) {
        const char *heading = part(option_row(option), command);
        if (!heading)
            continue;
        if (strcmp(heading, printed) != 0)
            printf("\n%s:\n", heading);
        printed = heading;
        print_option(option_row(option));
    }
}

static void print_whole_help(const Command *generate) {
    puts("Usage: shufgen [COMMAND] OPTION...\n"
         "Generate an exactly uniform shuffler in C, Verilog or VHDL.\n"
         "\n"
         "  shufgen -n 52 -o deck.h                    a self-contained C header\n"
         "  shufgen -n 52 -o deck.c --header deck.h    a source file and its header\n"
         "  shufgen --up-to 1000 -o rows.h             a length known only at run time\n"
         "  shufgen -n 16 -o order.v                   Verilog; .vhd gives VHDL\n"
         "  shufgen --generators cube.g -o scramble.h  any permutation group\n"
         "  shufgen sample -n 49 --take 6              see a draw, with nothing to compile");
    print_part(common_options, generate);
    puts("\nCommands, which print and write no code; see 'shufgen COMMAND --help':");
    for (const Command *command = commands; command->name; command++)
        print_entry(command->name, command->help);
    print_part(other_options, generate);
    puts("\nExit status: 0 on success, 1 on failure, 2 on misuse.");
}

void print_help(const Command *command) {
    if (!command->name) {
        print_whole_help(command);
        return;
    }
    printf("Usage: shufgen %s OPTION...\nPrint %s.\n\n  shufgen %s %s\n", command->name,
           command->help, command->name, command->example);
    print_part(own_options, command);
    print_part(subject_options, command);
    if (command->needs_plan)
        puts("\nIt also takes the options that choose the code; 'shufgen --help' lists them.");
}
