#include "cli/commands.h"

#include "base/memory.h"
#include "cli/values.h"
#include "planner/methods.h"

static const Command generate = {NULL, NULL, NULL, run_generate, true, true, false};

const Command commands[] = {
    {"info", "how the shuffler would work, and what it would cost", "-n 52", run_info, true, false,
     false},
    {"sample", "draws, exactly as the generated code makes them", "-n 49 --take 6 --seed 1",
     run_sample, true, true, false},
    {"verify", "a proof that every outcome is equally likely", "-n 52", run_verify, true, true,
     false},
    {"rom", "the table of -m automaton, as CSV", "-n 4", run_rom, true, true, true},
    {"graph", "the states of -m automaton, as Graphviz DOT", "-n 4", run_graph, true, true, true},
    {"theory", "the swaps that -m automaton saves for each n, as CSV", "--from 2 --to 16",
     run_theory, false, false, false},
    {0},
};

const Command *find_command(const char *name) {
    if (!name)
        return &generate;
    const char *names[COUNT_OF(commands)];
    for (size_t i = 0; i < COUNT_OF(commands); i++)
        names[i] = commands[i].name;
    return &commands[parse_choice("the command", name, names)];
}

void adapt_request(const Command *command, Request *request) {
    request->emits = command == &generate;
    request->measure_only = !command->needs_tables;
    if (!command->needs_automaton)
        return;
    const Method *automaton = method_named("automaton");
    if (request->method != &automatic_method && request->method != automaton)
        misuse("'%s' shows an automaton, and -m %s has none; use -m automaton", command->name,
               request->method->name);
    bool takes = request->outcomes == &ordered_samples;
    if (takes || request->rounds)
        misuse("'%s' shows an automaton, and that cannot have %s; drop it", command->name,
               takes ? "--take" : "--rounds");
    if (request->outcomes)
        misuse("'%s' shows an automaton, and %s have none; use -n or --generators alone",
               command->name, request->outcomes->name);
    /* The automaton is the same for every target, and C's has the fewest limits. */
    *request = (Request){.method = automaton,
                         .shows_automaton = true,
                         .has_max_rom = request->has_max_rom,
                         .max_rom = request->max_rom};
}
