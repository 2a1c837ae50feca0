/* Sessions saved from a terminal, as commands and the answers to them. */
#ifndef SHUFGEN_INPUT_FORMATS_TRANSCRIPT_H
#define SHUFGEN_INPUT_FORMATS_TRANSCRIPT_H

#include "input/values/notation.h"

/* A command runs from `start` to `answer`, and what it printed from there to `end`. */
typedef struct {
    uint32_t start, answer, end;
    const char *printed_group; /* the line of the answer that starts one, or NULL */
} Exchange;

typedef struct {
    Notation notation; /* as the prompts suggest */
    char *answers;     /* the text, with all else blanked */
    size_t count;
    Exchange *exchanges;
} Transcript;

/* Leaves only the commands in `text`, with a ';' for each prompt that starts one. Returns false
 * if there are no prompts. Otherwise the caller frees the answers and the exchanges. */
bool split_transcript(char *text, Transcript *transcript);

typedef struct {
    const char *text;
    size_t length;
} Subtext;

typedef struct {
    uint32_t command, start, end; /* where its command starts, and its own extent */
    Subtext subject;              /* the group's name, or the expression for it */
    Subtext target;               /* the name that the command defines; it may be empty */
    bool is_requested;            /* as by GeneratorsOfGroup(G); otherwise a group printed itself */
    bool is_list;                 /* of all the generators, and not just one */
    bool is_elided;
    bool is_outdated; /* its subject was defined again afterwards */
} Answer;

typedef struct {
    size_t count;
    Answer *items; /* the caller frees them */
} Answers;

/* The answers that show generators (answers.c). `commands` is what split_transcript() left. */
Answers find_answers(const char *commands, const Transcript *transcript);

bool same_subtext(Subtext first, Subtext second);

#endif
