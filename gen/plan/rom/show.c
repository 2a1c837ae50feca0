#include "plan/rom/show.h"

#include <string.h>

static void print_field(FILE *stream, const char *text) {
    const char *quote = strpbrk(text, ",\"\r\n") ? "\"" : "";
    fprintf(stream, ",%s", quote);
    for (; *text; text++) {
        if (*text == '"')
            fputc('"', stream);
        fputc(*text, stream);
    }
    fputs(quote, stream);
}

static void print_row(FILE *stream, const Rom *rom, size_t state) {
    const Automaton *automaton = rom->automaton;
    mpz_t scale, sum;
    mpz_init_set_ui(scale, 1);
    mpz_init(sum);
    if (rom->transpositions)
        mpz_divexact(scale, automaton->paths[0], automaton->paths[state]);

    fprintf(stream, "%zu", state);
    size_t edge = automaton->first_edge[state];
    for (size_t letter = 0; letter < rom->letter_count; letter++) {
        if (edge < automaton->first_edge[state + 1] && automaton->edges[edge].letter == letter)
            mpz_addmul(sum, scale, automaton->paths[automaton->edges[edge++].next]);
        gmp_fprintf(stream, ",%Zd", sum);
    }
    if (!rom->transpositions)
        gmp_fprintf(stream, ",%Zd", automaton->paths[state]);
    fputc('\n', stream);
    mpz_clears(scale, sum, NULL);
}

void rom_print_table(FILE *stream, const Rom *rom) {
    fputs("state", stream);
    for (size_t letter = 0; letter < rom->letter_count; letter++)
        print_field(stream, rom->letters->items[letter].name);
    fputs(rom->transpositions ? "\n" : ",total\n", stream);
    for (size_t state = 0; state < rom->state_count && !ferror(stream); state++)
        print_row(stream, rom, state);
}

/* Graphviz reads entities in labels as well as backslashes. */
static void print_label_text(FILE *stream, const char *text) {
    for (; *text; text++)
        if (*text == '"' || *text == '\\')
            fprintf(stream, "\\%c", *text);
        else if (*text == '&' || (unsigned char)*text < ' ')
            fprintf(stream, "&#%d;", *text);
        else
            fputc(*text, stream);
}

static void print_state(FILE *stream, const Automaton *automaton, size_t state) {
    fprintf(stream, "    %zu", state);
    if (automaton->accepting[state])
        gmp_fprintf(stream, " [shape=doublecircle, label=\"%zu\\nstop %s%Zd\"]", state,
                    mpz_cmp_ui(automaton->paths[state], 1) ? "1/" : "", automaton->paths[state]);
    fputs(";\n", stream);
}

static void print_edges(FILE *stream, const Rom *rom, size_t state) {
    const Automaton *automaton = rom->automaton;
    mpq_t chance;
    mpq_init(chance);
    for (size_t i = automaton->first_edge[state]; i < automaton->first_edge[state + 1]; i++) {
        const Edge *edge = &automaton->edges[i];
        mpq_set_num(chance, automaton->paths[edge->next]);
        mpq_set_den(chance, automaton->paths[state]);
        mpq_canonicalize(chance);
        fprintf(stream, "    %zu -> %zu [label=\"", state, (size_t)edge->next);
        print_label_text(stream, rom->letters->items[edge->letter].name);
        gmp_fprintf(stream, " %Qd\"];\n", chance);
    }
    mpq_clear(chance);
}

void rom_print_graph(FILE *stream, const Rom *rom) {
    fputs("digraph automaton {\n    rankdir=LR;\n    node [shape=circle];\n"
          "    0 [style=bold];\n",
          stream);
    for (size_t state = 0; state < rom->state_count && !ferror(stream); state++) {
        print_state(stream, rom->automaton, state);
        print_edges(stream, rom, state);
    }
    fputs("}\n", stream);
}
