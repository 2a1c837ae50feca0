#include "input/text/comments.h"

#include "base/memory.h"
#include "base/text.h"
#include "input/text/lines.h"

#include <string.h>

typedef struct {
    const char *open, *close;
    bool nests;
} BlockComment;

typedef struct {
    char *text;
    CommentLikeOperator sign;
    bool is_mathematica; /* where // applies a function, and # is its argument */
    bool is_julia;       /* elsewhere #=== rules off a line */
    char last;           /* the last character that is not blank, or 0 */
    bool starts_line;
    const char *code_end; /* the text up to here is known to be code */
} CommentScan;

/* What the text after a # or a // looks like. */
typedef enum { LIKE_PROSE, LIKE_EITHER, NEEDED_AS_CODE } LineRest;

static const BlockComment blocks[] = {{"/*", "*/", false},
                                      {"#=", "=#", true},
                                      {"(*", "*)", true},
                                      {"\"\"\"", "\"\"\"", false},
                                      {"'''", "'''", false}};

static bool comes_after(const CommentScan *scan, const char *at, const char *prefix) {
    return (size_t)(at - scan->text) >= strlen(prefix) && starts_with(at - strlen(prefix), prefix);
}

/* After a name, a quote is a prime, and "(*" unpacks the arguments of a Python call. */
static bool follows_name(const CommentScan *scan, const char *at) {
    return at > scan->text &&
           (is_letter(at[-1]) || is_digit(at[-1]) || at[-1] == '\'' || continues_character(at[-1]));
}

/* Two words in a row are prose. Code is needed if it closes a bracket or a statement, or if
 * another statement follows it. Leaves the lexer where that showed, or at the end of the line. */
static LineRest judge_rest(Lexer *rest, bool starts_statement) {
    static const char keywords[] = "eq ne lt le gt ge in mod div cat and or not if then else for "
                                   "do by to select print where is ";
    const char *other_comment = *rest->text == '#' ? "//" : "#";
    long depth = 0;
    bool is_needed = false, follows_operand = false, follows_statement = false;
    for (; !rest->token.starts_line && !starts_with(rest->text + rest->token.at, other_comment);
         lexer_advance(rest)) {
        int kind = rest->token.kind, step = bracket_step(kind);
        bool is_word =
            (kind == TOKEN_NAME || kind == TOKEN_NUMBER) && !lexer_at_word(rest, keywords);
        if (follows_statement ? step > 0 || kind == '=' || kind == TOKEN_DEFINE
                              : kind == ';' && *rest->text == '#' && !starts_statement)
            return NEEDED_AS_CODE;
        if ((is_word && follows_operand) || (kind == TOKEN_DEFINE && starts_statement))
            return LIKE_PROSE;
        depth += step;
        Token next = lexer_peek(rest);
        bool opens_block = kind == ':' && next.starts_line && rest->text[next.at - 1] == ' ';
        is_needed |= depth < 0 || kind == '&' || (opens_block && *rest->text == '/');
        follows_operand = is_word || step < 0;
        follows_statement |= kind == ';';
    }
    return is_needed || (depth > 0 && rest->text[1] != ' ') ? NEEDED_AS_CODE : LIKE_EITHER;
}

/* Magma counts with #, and Python divides with //. People write both kinds of comment in every
 * notation, so the text around the sign has to bear the language out. */
static bool is_operator(CommentScan *scan, const char *at) {
    bool follows_word = !scan->starts_line && (is_letter(scan->last) || is_digit(scan->last));
    bool follows_bracket = bracket_step(scan->last) < 0, is_hash = *at == '#';
    if (is_hash ? scan->sign != COUNT_OPERATOR && !scan->is_mathematica
                : scan->sign != FLOOR_OPERATOR)
        return false;
    if (at < scan->code_end || (is_hash && follows_word && is_letter(at[1])))
        return true;
    Lexer rest = lexer_start(at, is_hash ? 1 : 2, UINT32_MAX);
    LineRest look = judge_rest(&rest, is_hash && strchr(";>", scan->last));
    bool is_code = is_hash ? look == NEEDED_AS_CODE && !follows_bracket
                           : look != LIKE_PROSE &&
                                 (follows_word || (follows_bracket && look == NEEDED_AS_CODE));
    scan->code_end = is_code ? at + rest.token.at : at;
    return is_code;
}

static bool starts_line_comment(CommentScan *scan, const char *at) {
    if (*at == '%' || starts_with(at, "```")) /* the latter fences code in Markdown */
        return scan->starts_line;
    if (*at != '#' && !starts_with(at, "//"))
        return false;
    bool is_traces_label =
        comes_after(scan, at, "Gen ") ||
        (comes_after(scan, at, ") ") && at - scan->text >= 7 && starts_with(at - 7, "Gen("));
    bool is_size = scan->last == '=' && !scan->starts_line && is_letter(at[1]);
    if (*at == '#' ? is_size || is_traces_label : scan->is_mathematica && !scan->starts_line)
        return false;
    return !is_operator(scan, at);
}

/* A spreadsheet writes these for a cell that failed. As a comment, one would hide its row. */
static const char *failed_cell_at(const char *at) {
    static const char *const cells[] = {"#N/A",  "#REF!",  "#VALUE!", "#DIV/0!", "#NAME?",
                                        "#NUM!", "#NULL!", "#SPILL!", "#CALC!",  "#ERROR!"};
    for (size_t i = 0; i < COUNT_OF(cells); i++)
        if (starts_with(at, cells[i]) && !is_letter(at[strlen(cells[i])]))
            return cells[i];
    return NULL;
}

static const BlockComment *block_at(const CommentScan *scan, const char *at) {
    for (size_t i = 0; i < COUNT_OF(blocks); i++)
        if (starts_with(at, blocks[i].open) && (*at != '#' || scan->is_julia) &&
            !(strchr("('", *at) && follows_name(scan, at)))
            return &blocks[i];
    return NULL;
}

static char *block_end(const BlockComment *block, char *at) {
    size_t step = strlen(block->open), depth = 1;
    for (at += step; *at;) {
        if (starts_with(at, block->close)) {
            at += step;
            if (--depth == 0)
                return at;
        } else if (block->nests && starts_with(at, block->open)) {
            at += step;
            depth++;
        } else {
            at++;
        }
    }
    return NULL;
}

static size_t plain_length(const CommentScan *scan, const char *at) {
    bool is_closed, is_string = *at == '"' || (*at == '\'' && !follows_name(scan, at));
    return is_string ? string_length(at, &is_closed) : 1;
}

bool blank_comments(char *text, CommentLikeOperator sign, Fault *fault) {
    CommentScan scan = {text,
                        sign,
                        strstr(text, "Cycles[") != NULL,
                        strstr(text, "using Oscar") && strstr(text, "=#"),
                        .starts_line = true,
                        .code_end = text};
    for (char *at = text, *end; *at; at = end) {
        const BlockComment *block = *at > '/' ? NULL : block_at(&scan, at);
        if (block) {
            end = block_end(block, at);
            if (!end)
                return set_fault(fault, (size_t)(at - text),
                                 "this comment is never closed; end it with %s", block->close);
            blank_out(at, end);
        } else if (starts_line_comment(&scan, at)) {
            const char *cell = failed_cell_at(at);
            if (cell)
                return set_fault(fault, (size_t)(at - text),
                                 "%s is a spreadsheet's error value; correct that cell, or put a "
                                 "space after the # if this is a comment",
                                 cell);
            end = at + strcspn(at, "\n");
            blank_out(at, end);
        } else {
            end = at + plain_length(&scan, at);
            scan.starts_line = *at == '\n' || (scan.starts_line && *at == ' ');
            if (*at != ' ' && *at != '\n')
                scan.last = *at;
        }
    }
    return true;
}
