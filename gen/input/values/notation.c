#include "input/values/notation.h"

#include "base/memory.h"

typedef enum { NO_SIGN, WEAK, LIKELY, STRONG, PROMPTED, CERTAIN } Strength;

typedef struct {
    Notation notation;
    Strength strength;
} Sign;

static const struct {
    const char *name;
    int base;
} notations[] = {
    [NOTATION_PLAIN] = {"plain", BASE_UNKNOWN},
    [NOTATION_GAP] = {"GAP", 1},
    [NOTATION_MAGMA] = {"Magma", 1},
    [NOTATION_SAGE] = {"Sage", 1},
    [NOTATION_SYMPY] = {"SymPy", 0},
    [NOTATION_SAGE_OR_SYMPY] = {"Sage or SymPy", BASE_UNKNOWN},
    [NOTATION_MATHEMATICA] = {"Mathematica", 1},
    [NOTATION_MAPLE] = {"Maple", 1},
    [NOTATION_OSCAR] = {"OSCAR", 1},
    [NOTATION_NAUTY] = {"nauty", 0},
};

/* A name, and the tokens after it. The first row that fits counts. */
static const struct {
    const char *next, *names;
    Sign sign;
} markers[] = {
    {".", "sympy ", {NOTATION_SYMPY, CERTAIN}},
    {".", "sage ", {NOTATION_SAGE, CERTAIN}},
    {"<", "PermutationGroup sub ", {NOTATION_MAGMA, STRONG}},
    {"[", "Cycles PermutationGroup PermutationCycles ", {NOTATION_MATHEMATICA, STRONG}},
    {"({[[", "Group PermutationGroup ", {NOTATION_MAPLE, STRONG}},
    {"([", "Perm ", {NOTATION_MAPLE, PROMPTED}},
    {"([", "perm ", {NOTATION_OSCAR, WEAK}},
    {"(", "Group Subgroup GroupWithGenerators PermList ", {NOTATION_GAP, STRONG}},
    {"(", "PermutationGroupElement ", {NOTATION_SAGE, STRONG}},
    {"(", "Cycle ", {NOTATION_SYMPY, STRONG}},
    {"(", "Sym ", {NOTATION_MAGMA, LIKELY}},
    {"(", "PermutationGroup subgroup ", {NOTATION_SAGE, WEAK}},
    {"(", "permgroup ", {NOTATION_MAPLE, PROMPTED}},
    {")", "GroupTheory ", {NOTATION_MAPLE, PROMPTED}},
    {":", "GroupTheory ", {NOTATION_MAPLE, PROMPTED}},
    {"(", "cperm ", {NOTATION_OSCAR, STRONG}},
    {"(", "permutation_group symmetric_group ", {NOTATION_OSCAR, WEAK}},
};

const char *notation_name(Notation notation) {
    return notations[notation].name;
}

int notation_base(Notation notation) {
    return notations[notation].base;
}

/* Sage and SymPy both have Permutation(), and number from 1 and from 0. Consumes the call. */
static Sign sign_of_permutation(Lexer *lexer) {
    lexer_advance(lexer);
    int first = lexer->token.kind, second = lexer_peek(lexer).kind;
    bool sympy = first == TOKEN_NUMBER || (first == '[' && second == '[');
    for (size_t depth = 1; depth > 0 && lexer->token.kind != TOKEN_END; lexer_advance(lexer)) {
        depth += lexer->token.kind == '(';
        depth -= lexer->token.kind == ')';
        sympy |= lexer_at_word(lexer, "size Cycle ") ||
                 (lexer->token.kind == TOKEN_NUMBER && lexer->token.value == 0);
    }
    if (sympy)
        return (Sign){NOTATION_SYMPY, STRONG};
    if (first == TOKEN_STRING || (first == '[' && second == TOKEN_NUMBER))
        return (Sign){NOTATION_SAGE, STRONG};
    return (Sign){NOTATION_SAGE_OR_SYMPY, LIKELY};
}

static bool is_followed_by(Lexer lexer, const char *kinds) {
    for (const char *kind = kinds; *kind; kind++) {
        lexer_advance(&lexer);
        if (lexer.token.kind != *kind)
            return false;
    }
    return true;
}

static Sign next_sign(Lexer *lexer) {
    Lexer here = *lexer;
    lexer_advance(lexer);
    int kind = here.token.kind, next = lexer->token.kind;
    if (kind == TOKEN_DEFINE && lexer_at_word(lexer, "PermutationGroup ") &&
        is_followed_by(*lexer, "([["))
        return (Sign){NOTATION_MAPLE, LIKELY};
    if (kind == TOKEN_DEFINE)
        return (Sign){NOTATION_GAP, WEAK};
    if ((kind == '\\' && next == '[') || (kind == '!' && (next == '(' || next == '[')))
        return (Sign){NOTATION_MAGMA, LIKELY};
    if ((kind == '@' && lexer_at_word(lexer, "perm permutation_group ")) ||
        (lexer_at_word(&here, "using ") && lexer_at_word(lexer, "Oscar ")))
        return (Sign){NOTATION_OSCAR, CERTAIN};
    if (kind != TOKEN_NAME)
        return (Sign){NOTATION_PLAIN, NO_SIGN};
    if (next == '(' && lexer_at_word(&here, "Permutation "))
        return sign_of_permutation(lexer);
    for (size_t i = 0; i < COUNT_OF(markers); i++)
        if (*markers[i].next == next && lexer_at_word(&here, markers[i].names) &&
            is_followed_by(here, markers[i].next))
            return markers[i].sign;
    return (Sign){NOTATION_PLAIN, NO_SIGN};
}

Notation detect_notation(Lexer lexer, Notation prompted) {
    if (prompted == NOTATION_MAGMA) /* Maple has the same prompt */
        return detect_notation(lexer, NOTATION_PLAIN) == NOTATION_MAPLE ? NOTATION_MAPLE : prompted;
    if (prompted != NOTATION_PLAIN && prompted != NOTATION_SYMPY)
        return prompted;
    /* Sage also runs at Python's prompt, but only once it has been imported. */
    Sign best = {prompted, prompted == NOTATION_PLAIN ? NO_SIGN : PROMPTED};
    while (lexer.token.kind != TOKEN_END && best.strength < CERTAIN) {
        bool after_number = lexer.token.kind == TOKEN_NUMBER;
        Sign sign = next_sign(&lexer);
        /* PermutationGroup([(1 2)]), with no commas, is how SymPy prints a group. */
        if (after_number && lexer.token.kind == TOKEN_NUMBER && best.notation == NOTATION_SAGE)
            sign = (Sign){NOTATION_SYMPY, LIKELY};
        if (sign.strength > best.strength)
            best = sign;
    }
    return best.notation;
}
