#include "plan/rom/show.h"

#include <inttypes.h>
#include <string.h>

typedef void PutState(Buffer *text, const Rom *rom, size_t state);

/* Prints and frees `text`, then each state's part in turn, since the whole can be very long. */
static void print_states(FILE *stream, Buffer *text, const Rom *rom, PutState *put_state) {
    for (size_t state = 0; state < rom->state_count && !ferror(stream); state++) {
        put_state(text, rom, state);
        fputs(buffer_text(text), stream);
        buffer_clear(text);
    }
    buffer_free(text);
}

static void put_name_field(Buffer *text, const char *name) {
    const char *quote = strpbrk(name, ",\"\r\n") ? "\"" : "";
    buffer_printf(text, ",%s", quote);
    for (; *name; name++) {
        if (*name == '"')
            buffer_putc(text, '"');
        buffer_putc(text, *name);
    }
    buffer_puts(text, quote);
}

static void put_number_field(Buffer *text, const mpz_t number) {
    buffer_putc(text, ',');
    buffer_put_big(text, number, 10, 0);
}

static void put_row(Buffer *text, const Rom *rom, size_t state) {
    const Automaton *automaton = rom->automaton;
    mpz_t scale, sum;
    mpz_init_set_ui(scale, 1);
    mpz_init(sum);
    if (rom->transpositions)
        mpz_divexact(scale, automaton->paths[0], automaton->paths[state]);

    buffer_printf(text, "%zu", state);
    size_t edge = automaton->first_edge[state];
    for (size_t letter = 0; letter < rom->letter_count; letter++) {
        if (edge < automaton->first_edge[state + 1] && automaton->edges[edge].letter == letter)
            mpz_addmul(sum, scale, automaton->paths[automaton->edges[edge++].next]);
        put_number_field(text, sum);
    }
    if (!rom->transpositions)
        put_number_field(text, automaton->paths[state]);
    buffer_putc(text, '\n');
    mpz_clears(scale, sum, NULL);
}

void rom_print_table(FILE *stream, const Rom *rom) {
    Buffer text = {0};
    buffer_puts(&text, "state");
    for (size_t letter = 0; letter < rom->letter_count; letter++)
        put_name_field(&text, rom->letters->items[letter].name);
    buffer_puts(&text, rom->transpositions ? "\n" : ",total\n");
    print_states(stream, &text, rom, put_row);
}

/* Graphviz reads entities in labels as well as backslashes. */
static void put_label_text(Buffer *text, const char *name) {
    for (; *name; name++)
        if (*name == '"' || *name == '\\')
            buffer_printf(text, "\\%c", *name);
        else if (*name == '&' || (unsigned char)*name < ' ')
            buffer_printf(text, "&#%d;", *name);
        else
            buffer_putc(text, *name);
}

/* A NULL `part` stands for one. */
static void put_chance(Buffer *text, mpz_srcptr part, const mpz_t whole) {
    mpq_t chance;
    mpq_init(chance);
    mpq_set_ui(chance, 1, 1);
    if (part)
        mpq_set_num(chance, part);
    mpq_set_den(chance, whole);
    mpq_canonicalize(chance);
    buffer_put_big(text, mpq_numref(chance), 10, 0);
    if (mpz_cmp_ui(mpq_denref(chance), 1) != 0) {
        buffer_putc(text, '/');
        buffer_put_big(text, mpq_denref(chance), 10, 0);
    }
    mpq_clear(chance);
}

static void put_node(Buffer *text, const Rom *rom, size_t state) {
    const Automaton *automaton = rom->automaton;
    buffer_printf(text, "    %zu [%slabel=\"%zu", state, state ? "" : "style=bold, ", state);
    if (automaton->accepting[state]) {
        buffer_puts(text, "\\nstop ");
        put_chance(text, NULL, automaton->paths[state]);
    }
    buffer_printf(text, "\", shape=%scircle];\n", automaton->accepting[state] ? "double" : "");

    for (size_t i = automaton->first_edge[state]; i < automaton->first_edge[state + 1]; i++) {
        const Edge *edge = &automaton->edges[i];
        buffer_printf(text, "    %zu -> %" PRIu32 " [label=\"", state, edge->next);
        put_label_text(text, rom->letters->items[edge->letter].name);
        buffer_putc(text, ' ');
        put_chance(text, automaton->paths[edge->next], automaton->paths[state]);
        buffer_puts(text, "\"];\n");
    }
}

void rom_print_graph(FILE *stream, const Rom *rom) {
    Buffer text = {0};
    buffer_puts(&text, "digraph automaton {\n    rankdir=LR;\n");
    print_states(stream, &text, rom, put_node);
    fputs("}\n", stream);
}
