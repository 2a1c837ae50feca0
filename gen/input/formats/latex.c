/* LaTeX. The mathematics is rewritten in place as plain text, and the prose is dropped. */
#include "base/memory.h"
#include "input/formats/format.h"
#include "input/text/lines.h"
#include "input/values/grammar.h"

typedef struct {
    char *text;
    bool in_math;
    bool drops_rest; /* of a statement, as after the \le of G = \langle a \rangle \le S_5 */
    size_t depth;    /* of round and square brackets */
    char *matrix;    /* where the present one starts, or NULL */
    char closer;     /* what ends it */
} LatexScan;

/* Each becomes one character. A wide space separates generators, unless it is in a cycle. */
static const struct {
    const char *names;
    char plain;
} commands[] = {
    {"left right big Big bigl bigr Bigl Bigr displaystyle thinspace enspace nonumber notag ", ' '},
    {"quad qquad ", ';'},
    {"langle ", '<'},
    {"rangle ", '>'},
    {"coloneqq coloneq ", '='},
};

static const char math_environments[] =
    "equation align aligned gather gathered eqnarray multline displaymath math split ";
static const char matrix_environments[] = "pmatrix smallmatrix psmallmatrix array matrix bmatrix ";

static Lexer word_at(const char *at) {
    uint32_t length = 0;
    while (is_letter(at[length]) && at[length] != '_')
        length++;
    return (Lexer){at, length, {length ? TOKEN_NAME : TOKEN_END, .length = length}};
}

static bool is_word(const char *at, const char *words) {
    Lexer word = word_at(at);
    return lexer_at_word(&word, words);
}

/* The end of {...} at `at`, or `at` itself. */
static char *after_group(char *at) {
    size_t length = *at == '{' ? strcspn(at + 1, "{}\n") + 1 : 0;
    return length && at[length] == '}' ? at + length + 1 : at;
}

static char *replace(char *start, char *end, char plain) {
    blank_out(start, end);
    *start = (char)(*start == '\n' ? '\n' : plain);
    return end;
}

static char *set_math(LatexScan *scan, char *start, char *end, bool in_math) {
    scan->in_math = in_math;
    scan->drops_rest = false;
    scan->depth = 0;
    return replace(start, end, ';');
}

/* In two-line notation, the second row is the image list if the first is in order. */
static char *end_matrix_row(LatexScan *scan, char *at) {
    Lexer row = lexer_start(scan->matrix + 1, 0, (size_t)(at - scan->matrix - 1));
    uint32_t next = row.token.value;
    bool is_in_order = next <= 1 && scan->closer == ')';
    for (; row.token.kind == TOKEN_NUMBER && row.token.value == next; next++)
        lexer_advance(&row);
    if (scan->closer == ']' && match_pattern(at + 2, " \\end"))
        return replace(at, at + 2, ' ');
    if (!is_in_order || row.token.kind != TOKEN_END) {
        scan->matrix = NULL;
        return at + 2; /* the grammar refuses it */
    }
    replace(scan->matrix, at + 2, '[');
    scan->closer = ']';
    return at + 2;
}

static char *rewrite_environment(LatexScan *scan, char *at, char *name) {
    bool begins = at[1] == 'b';
    char *end = after_group(name);
    if (end == name)
        return name;
    if (is_word(name + 1, math_environments))
        return set_math(scan, at, end, begins || is_word(name + 1, "aligned gathered split "));
    if (!scan->in_math || !is_word(name + 1, matrix_environments))
        return replace(at, end, ' ');
    if (!begins) {
        scan->depth -= scan->matrix && scan->depth > 0;
        char closer = (char)(scan->matrix ? scan->closer : ' ');
        scan->matrix = NULL;
        return replace(at, end, closer);
    }
    bool is_array = is_word(name + 1, "array ");
    end = is_array ? after_group(end) : end;
    if (is_array && scan->depth == 0) /* it only lays out lines */
        return replace(at, end, ' ');
    scan->matrix = at;
    scan->closer = ')';
    scan->depth++;
    return replace(at, end, '(');
}

/* \sigma_{12} becomes sigma_12, and \mathrm{r} becomes r. */
static char *unwrap_group(char *start, char *group) {
    char *end = after_group(group);
    if (end == group)
        return group;
    size_t length = (size_t)(end - group) - 2;
    memmove(start, group + 1, length);
    blank_out(start + length, end);
    return start;
}

static char *rewrite_command(LatexScan *scan, char *at) {
    char *end = at + 1 + word_at(at + 1).token.length;
    if (is_word(at + 1, "begin end "))
        return rewrite_environment(scan, at, end);
    if (!scan->in_math)
        return replace(at, end, ' ');
    for (size_t i = 0; i < COUNT_OF(commands); i++)
        if (is_word(at + 1, commands[i].names))
            return replace(
                at, end, (char)(commands[i].plain == ';' && scan->depth ? ' ' : commands[i].plain));
    if (is_word(at + 1, "text mbox textrm label tag hspace "))
        return replace(at, after_group(end), scan->depth ? ' ' : ';');
    if (is_word(at + 1, "mathrm mathit mathbf mathsf mathcal operatorname "))
        return unwrap_group(at, end);
    scan->drops_rest |= is_word(at + 1, "in le leq leqslant subset subseteq cong simeq ");
    if (is_word(at + 1, "dots ldots cdots "))
        memset(at, '.', (size_t)(end - at));
    else if (scan->drops_rest)
        blank_out(at, end);
    else if (!is_word(at + 1, "circ cdot times ")) /* authors differ on which factor acts first */
        *at = ' ';
    return end;
}

static char *rewrite_escape(LatexScan *scan, char *at) {
    if (is_letter(at[1]) && at[1] != '_')
        return rewrite_command(scan, at);
    if (at[1] && strchr("([)]", at[1]))
        return set_math(scan, at, at + 2, at[1] == '(' || at[1] == '[');
    if (at[1] == '\\' && scan->matrix)
        return end_matrix_row(scan, at);
    if (at[1] == '\\')
        return scan->depth ? replace(at, at + 2, ' ') : set_math(scan, at, at + 2, scan->in_math);
    bool is_brace = scan->in_math && !scan->drops_rest && (at[1] == '{' || at[1] == '}');
    return replace(at, at + (at[1] && at[1] != '\n' ? 2 : 1), (char)(is_brace ? at[1] : ' '));
}

static char *rewrite_math(LatexScan *scan, char *at) {
    if (*at == '_' && at[1] == '{' && after_group(at + 1) > at + 1 && !scan->drops_rest)
        return unwrap_group(at + 1, at + 1);
    scan->depth += *at == '(' || *at == '[';
    scan->depth -= scan->depth > 0 && (*at == ')' || *at == ']');
    scan->drops_rest &= *at != ',' || scan->depth > 0;
    if (*at == '&' || *at == '~' || scan->drops_rest ||
        (*at == '.' && !is_digit(at[1]) && at[1] != '.' && (at == scan->text || at[-1] != '.')))
        return replace(at, at + 1, ' ');
    if (*at == ':' && at[1] == '=')
        *at = ' ';
    return at + 1;
}

static bool at_written_cycle(char *at) {
    return match_pattern(at, "( # , #") ||
           (match_pattern(at, "( # #") && match_pattern(at, "( #")[0] == ' ') ||
           match_pattern(at, "( # \\");
}

/* Returns the place of a cycle in the prose, or NULL if there is none. */
static const char *rewrite(LatexScan *scan) {
    for (char *at = scan->text; *at;) {
        if (*at == '%') {
            at = replace(at, line_at(at).end, ' ');
        } else if (*at == '$') {
            bool is_double = at[1] == '$' && (!scan->in_math || strchr(" \n", at[2]));
            at = set_math(scan, at, at + 1 + is_double, !scan->in_math);
        } else if (*at == '\\') {
            at = rewrite_escape(scan, at);
        } else if (scan->in_math) {
            at = rewrite_math(scan, at);
        } else if (at_written_cycle(at)) {
            return at;
        } else {
            at = replace(at, at + 1, ' ');
        }
    }
    return NULL;
}

/* The end of the statement at `at`. */
static char *statement_end(char *at) {
    for (long depth = 0; *at && *at != ';' && (depth > 0 || *at != ','); at++) {
        depth += strchr("([{<", *at) != NULL;
        depth -= strchr(")]}>", *at) != NULL;
    }
    return at;
}

/* Whether it defines a name from others that are known, as c = a^2 does. */
static bool is_product(const Parser *parser, Line statement) {
    const char *text = parser->lexer.text;
    Lexer lexer =
        lexer_start(text, (size_t)(statement.start - text), (size_t)(statement.end - text));
    bool has_factor = false, defines = lexer.token.kind == TOKEN_NAME &&
                                       lexer_peek(&lexer).kind == '=' &&
                                       !find_variable(parser, lexer.token);
    for (lexer_advance(&lexer); defines && lexer.token.kind != TOKEN_END; lexer_advance(&lexer)) {
        has_factor |= lexer.token.kind == TOKEN_NAME;
        defines = lexer.token.kind != TOKEN_NAME || find_variable(parser, lexer.token);
    }
    return defines && has_factor;
}

/* Prose can name a group before its generators, so those in angle brackets are read last. Other
 * mathematics, such as S_5 or n = 5, has no brackets with points in them. */
static void collect_mathematics(Parser *parser, void *context) {
    char *text = context;
    for (int round = 0; round < 2; round++)
        for (char *at = text, *end; *at; at = end + (*end != '\0')) {
            end = statement_end(at);
            Line statement = {at, end};
            bool is_group =
                memchr(at, '<', (size_t)(end - at)) && memchr(at, '>', (size_t)(end - at));
            bool has_points = find_pattern(statement, "( #") || find_pattern(statement, "[ #") ||
                              (find_pattern(statement, ")") && !find_pattern(statement, "(") &&
                               find_pattern(statement, "="));
            if (round == 0 ? is_group || !(has_points || is_product(parser, statement)) : !is_group)
                continue;
            const char *sign = find_pattern(statement, "\\c");
            if (sign)
                reject(parser, (size_t)(sign - text) - 2,
                       "authors differ on which factor of such a product acts first; write out the "
                       "result, or use '*', which multiplies from left to right");
            parser->lexer = lexer_start(text, (size_t)(at - text), (size_t)(end - text));
            parse_statements(parser);
        }
    parser->lexer = lexer_start(text, 0, strlen(text));
}

FormatResult read_latex(const FileReading *reading, char *text) {
    static const char *const marks[] = {"$", "\\(", "\\begin{", "\\[ ", "\\[\n", "\\[\\"};
    static const char *const spacings[] = {"\\;",    "\\,",     "\\ ",    "\\langle",
                                           "\\quad", "\\sigma", "\\alpha"};
    bool has_math = false, has_spacing = false;
    for (size_t i = 0; i < COUNT_OF(marks); i++)
        has_math |= strstr(text, marks[i]) != NULL;
    for (size_t i = 0; i < COUNT_OF(spacings); i++)
        has_spacing |= strstr(text, spacings[i]) != NULL;
    Notation notation = detect_notation(lexer_start(text, 0, strlen(text)), NOTATION_PLAIN);
    bool is_script = notation != NOTATION_PLAIN && !has_spacing;
    if ((!has_math && !has_spacing) || is_script ||
        (strchr(text, '$') == strrchr(text, '$') && !strchr(text, '\\')))
        return FORMAT_DIFFERS;
    const char *cycle = rewrite(&(LatexScan){text, .in_math = !has_math});
    if (cycle)
        return refuse_text(reading, cycle - text,
                           "this is outside the mathematics; put it between $ signs");
    return read_values(reading, text, (Clues){.format = "LaTeX", .base = BASE_UNKNOWN},
                       collect_mathematics, text);
}
