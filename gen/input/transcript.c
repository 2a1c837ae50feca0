#include "input/transcript.h"

#include "base/memory.h"
#include "input/comments.h"

#include <string.h>

typedef enum { NEW_COMMAND, MORE_COMMAND, ANSWER } PromptRole;

typedef struct {
    const char *pattern;
    PromptRole role;
    Notation notation;
} Prompt;

static const Prompt prompts[] = {
    {" gap>", NEW_COMMAND, NOTATION_GAP},
    {" brk>", NEW_COMMAND, NOTATION_GAP},
    {" sage:", NEW_COMMAND, NOTATION_SAGE},
    {" >>>", NEW_COMMAND, NOTATION_SYMPY},
    {" In[#]:=", NEW_COMMAND, NOTATION_MATHEMATICA},
    {" In [#]:", NEW_COMMAND, NOTATION_PLAIN},
    {" Out[#]=", ANSWER, NOTATION_PLAIN},
    {" Out[#]:", ANSWER, NOTATION_PLAIN},
    {" ....:", MORE_COMMAND, NOTATION_PLAIN},
    {" ...:", MORE_COMMAND, NOTATION_PLAIN},
    {" ...", MORE_COMMAND, NOTATION_PLAIN},
    {" >", MORE_COMMAND, NOTATION_MAGMA},
};

typedef struct {
    char *start, *end;
} Line;

typedef struct {
    Side side;
    bool seen_prompt, in_command, wants_answer;
    long depth; /* of brackets, in the present command or answer */
    char last;  /* its last character */
} Session;

static Line line_at(char *start) {
    char *end = start;
    while (*end && *end != '\n')
        end++;
    return (Line){start, end};
}

static Line line_after(Line line) {
    return line_at(line.end + (*line.end == '\n'));
}

/* In a pattern, ' ' is any number of spaces, '#' is a number and '@' a name. NULL if no match. */
static char *match(char *text, const char *pattern) {
    for (; *pattern; pattern++) {
        const char *start = text;
        while ((*pattern == ' ' && *text == ' ') || (*pattern == '#' && is_digit(*text)) ||
               (*pattern == '@' && (is_letter(*text) || (text > start && is_digit(*text)))))
            text++;
        if (*pattern == '#' || *pattern == '@' ? text == start
                                               : *pattern != ' ' && *text++ != *pattern)
            return NULL;
    }
    return text;
}

/* The end of the first match in the line. The pattern starts with an ordinary character. */
static char *search(Line line, const char *pattern) {
    for (char *at = line.start; at < line.end; at++)
        if (*at == *pattern && match(at, pattern))
            return match(at, pattern);
    return NULL;
}

static char first_mark(Line line) {
    return *match(line.start, " ");
}

static Token token_at(const char *text, const char *at, Line line) {
    return lexer_start(text, (size_t)(at - text), (size_t)(line.end - text)).token;
}

static const Prompt *prompt_of(Line line) {
    char first = first_mark(line);
    for (size_t i = 0; i < COUNT_OF(prompts); i++)
        if (prompts[i].pattern[1] == first && match(line.start, prompts[i].pattern))
            return &prompts[i];
    return NULL;
}

static bool is_nauty_statistics(Line line) {
    return match(line.start, " level #:") || search(line, "grpsize=");
}

static void identify(char *text, Transcript *transcript) {
    for (Line line = line_at(text); *line.start; line = line_after(line)) {
        if (is_nauty_statistics(line)) {
            *transcript = (Transcript){.notation = NOTATION_NAUTY};
            return;
        }
        const Prompt *prompt = transcript->has_prompts ? NULL : prompt_of(line);
        /* A line can also start with the '>' that closes PermutationGroup<...>. */
        if (prompt && (prompt->role == NEW_COMMAND || match(line.start, " > @"))) {
            transcript->has_prompts = true;
            transcript->notation = prompt->notation;
        }
    }
}

static void follow_brackets(Session *session, Line line) {
    for (const char *at = line.start; at < line.end; at++) {
        session->depth += *at == '(' || *at == '[' || *at == '{';
        session->depth -= *at == ')' || *at == ']' || *at == '}';
        if (*at != ' ')
            session->last = *at;
    }
}

/* People who tidy a session do not always give each line its prompt. */
static bool is_unprompted_command(const Session *session, Line line, Notation notation) {
    if (session->depth > 0)
        return session->in_command;
    if (first_mark(line) == '(' && !session->seen_prompt)
        return match(line.start, " ( #") != NULL;
    if (first_mark(line) == '(' && notation == NOTATION_GAP)
        return session->in_command && session->last != ';';
    return match(line.start, " @ :=") || match(line.start, " @ = Permutation") ||
           match(line.start, " @ = (") || match(line.start, " @ = [");
}

static bool prints_group(Line line) {
    return match(line.start, " Group(") || match(line.start, " PermutationGroup") ||
           match(line.start, " Permutation Group") || match(line.start, " Permutation group");
}

static void blank_session_line(Session *session, Line line, Notation notation) {
    const Prompt *prompt = prompt_of(line);
    if (prompt) {
        blank_out(line.start, match(line.start, prompt->pattern));
        if (prompt->role != MORE_COMMAND || !session->in_command || session->last == ';')
            session->depth = 0;
        if (session->depth == 0 && prompt->role != ANSWER)
            session->wants_answer = false;
        session->in_command = prompt->role != ANSWER;
        session->seen_prompt = true;
    } else if (match(line.start, " ") < line.end) {
        session->in_command = is_unprompted_command(session, line, notation);
    }
    follow_brackets(session, line);

    if (session->in_command)
        session->wants_answer |= search(line, "Generat") || search(line, ".gen");
    else
        session->wants_answer |= prints_group(line);
    if (session->side == KEEP_COMMANDS ? !session->in_command
                                       : session->in_command || !session->wants_answer)
        blank_out(line.start, line.end);
    if (prompt && prompt->role == NEW_COMMAND)
        *line.start = ';';
}

/* The prose that Sage and Magma print before a group's generators. */
static void blank_headings(char *text, Transcript *transcript) {
    bool after_heading = false;
    for (Line line = line_at(text); *line.start; line = line_after(line)) {
        char *rest = match(line.start, " Permutation Group with generators");
        if (rest) {
            transcript->notation = NOTATION_SAGE;
            blank_out(line.start, rest);
        } else if (match(line.start, " Permutation group") && !transcript->degree.kind &&
                   (rest = search(line, "cardinality"))) {
            transcript->notation = NOTATION_MAGMA;
            transcript->degree = token_at(text, rest, line);
            blank_out(line.start, line.end);
            after_heading = true;
        } else if (after_heading && match(line.start, " Order = #")) {
            blank_out(line.start, line.end);
        }
    }
}

static void note_nauty_settings(const char *text, Line line, Transcript *transcript) {
    for (char *at = line.start; at < line.end; at++) {
        if (*at == 'n' && (at == line.start || !is_letter(at[-1])) && match(at, "n = #"))
            transcript->degree = token_at(text, match(at, "n ="), line);
        if (*at == '$' && (match(at, "$ = #") || match(at, "$ #")))
            transcript->numbers_from_one = match(at, "$ = 1") || match(at, "$ 1");
    }
}

/* With commands from a pipe, a generator follows the prompts on their line. It moves to the margin,
 * since an indented line continues the one before. */
static void blank_nauty_label(Line line) {
    char *rest = line.start;
    while (match(rest, " >"))
        rest = match(rest, " >");
    char *label_end = match(rest, " Gen") ? search(line, ":") : NULL;
    rest = label_end ? label_end : rest;
    if (rest > line.start && match(rest, " (")) {
        blank_out(line.start, rest);
        *line.start = ';';
    }
}

static bool blank_nauty(char *text, Transcript *transcript, Fault *fault) {
    bool finished = false, in_generator = false;
    for (Line line = line_at(text); *line.start; line = line_after(line)) {
        if (match(line.start, " ") == line.end)
            continue;
        blank_nauty_label(line);
        bool has_cycles = match(line.start, " ( #") || match(line.start, "; ( #");
        bool is_numbers = line.start + strspn(line.start, " 0123456789") == line.end;
        bool closes_cycle = line.start + strspn(line.start, " 0123456789()") == line.end;
        in_generator = has_cycles || (is_numbers && !finished) || (in_generator && closes_cycle);
        if (in_generator)
            continue;
        if (search(line, "grpsize=")) {
            if (finished)
                return set_fault(fault, (size_t)(line.start - text),
                                 "this is a second run of nauty; keep the output of only one");
            finished = true;
        }
        if (!finished)
            note_nauty_settings(text, line, transcript);
        blank_out(line.start, line.end);
        if (line.start < line.end)
            *line.start = ';';
    }
    return true;
}

bool blank_transcript(char *text, Side side, Transcript *transcript, Fault *fault) {
    *transcript = (Transcript){0};
    identify(text, transcript);
    if (transcript->notation == NOTATION_NAUTY)
        return blank_nauty(text, transcript, fault);
    Session session = {.side = side};
    if (transcript->has_prompts)
        for (Line line = line_at(text); *line.start; line = line_after(line))
            blank_session_line(&session, line, transcript->notation);
    blank_headings(text, transcript);
    return true;
}
