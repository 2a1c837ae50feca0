#include "input/formats/random_file.h"

#include "base/bits.h"
#include "base/memory.h"
#include "base/setting.h"
#include "input/text/comments.h"
#include "input/text/lexer.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_LIMBS = 1 << 25 };

/* -1 if it is not a digit. */
static int hex_value(char byte) {
    if (is_digit(byte))
        return byte - '0';
    int lower = byte | 0x20;
    return lower >= 'a' && lower <= 'f' ? lower - 'a' + 10 : -1;
}

static size_t skip_any(const char *text, size_t at, char blank) {
    while (text[at] == ' ' || text[at] == blank)
        at++;
    return at;
}

static bool reject_character(const char *text, size_t at, const char *wanted, Fault *fault) {
    Lexer lexer = lexer_start(text, at, at + 1);
    return set_fault(fault, at,
                     "expected %s, but found %s; write one word a line, as in 0x1f or 1f", wanted,
                     lexer.token.kind ? lexer_describe(&lexer).text : "nothing");
}

/* Stores the word at *at in zeroed limbs, and moves to the end of its line. */
static bool parse_word(const char *text, size_t *at, unsigned bits, uint64_t *limbs, Fault *fault) {
    size_t start = *at + (text[*at] == '0' && (text[*at + 1] | 0x20) == 'x' ? 2 : 0), end = start;
    while (hex_value(text[end]) >= 0 || (end > start && text[end] == '_'))
        end++;
    size_t line_end = skip_any(text, end, ' ');
    if (end == start || (line_end == end && text[end] && text[end] != '\n'))
        return reject_character(text, end, "a hexadecimal digit", fault);
    if (text[line_end] && text[line_end] != '\n')
        return reject_character(text, line_end, "the end of the line", fault);

    for (size_t i = end, bit = 0; i-- > start;) {
        if (text[i] == '_')
            continue;
        uint64_t digit = (uint64_t)hex_value(text[i]);
        if (digit > all_ones(bit < bits ? bits - (unsigned)bit : 0))
            return set_fault(fault, *at,
                             "this word does not fit in %u bit%s, the width of a random word with "
                             "these options; shorten it, or see %s",
                             bits, bits == 1 ? "" : "s", setting_name(SETTING_RANDOM_BITS));
        if (digit)
            limbs[bit / 64] |= digit << bit % 64;
        bit += 4;
    }
    *at = line_end;
    return true;
}

static bool parse_lines(const char *text, unsigned bits, RandomWords *words, Fault *fault) {
    size_t width = (size_t)divide_up(bits, 64);
    for (size_t at = skip_any(text, 0, '\n'); text[at]; at = skip_any(text, at, '\n')) {
        if ((words->count + 1) * width > MOST_LIMBS)
            return set_fault(fault, at, "there can be at most %zu words of %u bits; split the file",
                             words->count, bits);
        words->limbs = grow(words->limbs, words->count, width * sizeof *words->limbs);
        uint64_t *limbs = memset(words->limbs + words->count++ * width, 0, width * sizeof *limbs);
        if (!parse_word(text, &at, bits, limbs, fault))
            return false;
    }
    return true;
}

bool parse_random_words(const char *text, unsigned bits, RandomWords *words, Fault *fault) {
    char *blanked = copy_string(text);
    *words = (RandomWords){0};
    bool parsed =
        blank_comments(blanked, NO_OPERATOR, fault) && parse_lines(blanked, bits, words, fault);
    if (!parsed)
        free(words->limbs);
    free(blanked);
    return parsed;
}
