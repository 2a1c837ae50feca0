#include "sentences.h"

#include "../support/run.h"

#include <fnmatch.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Returns the end of the string. A conversion may end in a macro after it. */
static const char *add_string(Buffer *pattern, const char *at) {
    for (at++; *at != '"'; at++) {
        bool is_value = *at == '%';
        buffer_putc(pattern, (char)(is_value ? '*' : *at));
        if (is_value && at[1] != '"')
            at += 1 + (at[1] == 'z');
    }
    return at + 1;
}

/* `at` is at the call's first string. */
static char *read_pattern(const char *at) {
    Buffer pattern = {0};
    for (;; at += strspn(at, " \n")) {
        if (*at == '"') {
            at = add_string(&pattern, at);
        } else if (strncmp(at, "PRI", 3) == 0) {
            at += strlen("PRIu32");
        } else if (*at == ',' && at[1 + strspn(at + 1, " \n")] == '"') {
            buffer_puts(&pattern, ": ");
            at++;
        } else {
            return buffer_take(&pattern);
        }
    }
}

static void add_calls(Sentences *sentences, const char *source, const char *call) {
    for (const char *at = strstr(source, call); at; at = strstr(at + 1, call)) {
        if (strncmp(at + strlen(call), "ProofReport *", strlen("ProofReport *")) == 0)
            continue; /* the definition */
        const char *comma = strchr(at, ','), *first = comma + 1 + strspn(comma + 1, " \n");
        ck_assert_msg(*first == '"', "the sentence is not written out: %.80s", at);
        sentences->items = grow(sentences->items, sentences->count, sizeof(Sentence));
        sentences->items[sentences->count++] = (Sentence){read_pattern(first), false};
    }
}

Sentences sentences_of(const char *function) {
    Sentences sentences = {0};
    glob_t files;
    ck_assert_int_eq(symlink(text_of("%s/gen/proof", getenv("SOURCE_DIR")), function), 0);
    ck_assert_int_eq(glob(text_of("%s/*.c", function), 0, NULL, &files), 0);
    for (size_t i = 0; i < files.gl_pathc; i++)
        add_calls(&sentences, read_file(files.gl_pathv[i]), text_of("%s(", function));
    globfree(&files);
    ck_assert_uint_gt(sentences.count, 0);
    return sentences;
}

/* A value could stand for any text, so the longest pattern that fits is the one that printed. */
void sentences_meet(Sentences *sentences, const char *text) {
    const char *best = "";
    for (size_t i = 0; i < sentences->count; i++) {
        const char *pattern = sentences->items[i].pattern;
        if (fnmatch(pattern, text, 0) == 0 && strlen(pattern) > strlen(best))
            best = pattern;
    }
    ck_assert_msg(*best, "no sentence in the source prints \"%s\"", text);
    for (size_t i = 0; i < sentences->count; i++)
        sentences->items[i].is_met |= strcmp(sentences->items[i].pattern, best) == 0;
}

void sentences_free(Sentences *sentences) {
    for (size_t i = 0; i < sentences->count; i++)
        free(sentences->items[i].pattern);
    free(sentences->items);
}
