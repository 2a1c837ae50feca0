/* Loops, branches and functions. They are passed over, and what they may change becomes unknown. */

#include "input/values/grammar.h"

static const char function_words[] = "function procedure proc def ";
static const char control_words[] = "for while repeat if try with ";
static const char clause_words[] = "elif else except finally class ";
static const char closing_words[] = "end fi od until ";

bool at_keyword(const Parser *parser, const char *words) {
    if (!at_word(parser, words))
        return false;
    int next = lexer_peek(&parser->lexer).kind;
    bool is_call = next == '(' && at_word(parser, "print ");
    bool is_label = next == ':' && parser->notation != NOTATION_MAPLE &&
                    !at_word(parser, "else try except finally ");
    return next != '=' && next != TOKEN_DEFINE && !is_label && !is_call;
}

/* Python's blocks have a ':' in their first line, and end where their indentation does. */
static bool is_indented_block(const Parser *parser) {
    if (has_define_sign(parser->notation) || parser->notation == NOTATION_OSCAR)
        return false;
    Lexer ahead = parser->lexer;
    while (lexer_skip(&ahead) && !ahead.token.starts_line)
        if (ahead.token.kind == ':')
            return true;
    return false;
}

static bool skip_indented(Lexer *lexer) {
    uint32_t indent = lexer->token.indent;
    do {
        if (!lexer_skip(lexer))
            return false;
    } while (lexer->token.kind != TOKEN_END &&
             (!lexer->token.starts_line || lexer->token.indent > indent));
    return true;
}

static bool opens_block(const Parser *parser, const Lexer *lexer) {
    if (parser->notation == NOTATION_MAGMA && lexer_at_word(lexer, "case "))
        return lexer_peek(lexer).kind != '<';
    if (parser->notation == NOTATION_OSCAR && lexer_at_word(lexer, "begin let do "))
        return true;
    return lexer_at_word(lexer, "function procedure proc for while repeat if try ");
}

static bool skip_to_closing_word(const Parser *parser, Lexer *lexer) {
    for (size_t depth = 0; lexer->token.kind != TOKEN_END && !is_prompt(parser, lexer->token);) {
        bool closes = lexer_at_word(lexer, closing_words), is_field = lexer->token.kind == '.';
        bool has_condition = lexer_at_word(lexer, "until "), is_end = lexer_at_word(lexer, "end ");
        depth += opens_block(parser, lexer);
        if (!lexer_skip(lexer))
            return false;
        bool names_block = is_end && (opens_block(parser, lexer) || lexer_at_word(lexer, "do "));
        if ((names_block && !lexer->token.starts_line) ||
            (is_field && lexer->token.kind == TOKEN_NAME))
            lexer_advance(lexer);
        while (has_condition && !ends_statement(parser, lexer->token.kind) && lexer_skip(lexer))
            continue;
        if (closes && depth-- <= 1)
            return true;
    }
    return false;
}

/* Finds the end of the block that the parser is on. */
static bool find_block_end(Parser *parser, Lexer *end) {
    *end = parser->lexer;
    bool is_closed =
        is_indented_block(parser) ? skip_indented(end) : skip_to_closing_word(parser, end);
    spend(parser,
          end->token.at > parser->lexer.token.at ? end->token.at - parser->lexer.token.at : 0);
    return is_closed;
}

Value unrun_code(Token keyword) {
    return unknown_value(keyword, "starts code that shufgen cannot run; have its own system print "
                                  "the generators, and give those");
}

/* A keyword with no proper block is harmless after the group, and may be prose before it. */
static void pass_stray_keyword(Parser *parser) {
    Lexer start = parser->lexer;
    if (!parser->findings.has_group && !parser->enters_functions && !parser->clues.has_prompts)
        reject_value(parser, unrun_code(start.token), "a permutation");
    do
        skip_balanced(parser);
    while (!parser->lexer.token.starts_line && !ends_statement(parser, next_kind(parser)));
    forget_changed(parser, start, parser->lexer.token.at, IN_LOOP);
}

static BlockContents contents_of(const Parser *parser, Lexer lexer, uint32_t end) {
    BlockContents most = HAS_NO_POINTS;
    for (Lexer previous = lexer; lexer.token.kind && lexer.token.at < end;
         previous = lexer, lexer_advance(&lexer)) {
        if (at_group_call(parser, &lexer))
            return HAS_GROUP;
        if (bracket_step(lexer.token.kind) <= 0)
            continue;
        Lexer first = lexer_next(lexer);
        for (int i = 0; i < 2 && bracket_step(first.token.kind) > 0; i++)
            lexer_advance(&first);
        int second = lexer_peek(&first).kind;
        bool has_points =
            first.token.kind == TOKEN_NUMBER && (second == ',' || second == TOKEN_NUMBER);
        if (is_function(parser, &previous) && (has_points || first.token.kind == TOKEN_STRING))
            most = HAS_PERMUTATION;
        else if (has_points && !most &&
                 (previous.token.kind != TOKEN_NAME || lexer_at_word(&previous, "return ")))
            most = HAS_NUMBERS;
    }
    return most;
}

/* Passes over the header alone, so that the body is read as statements of the file. */
static void enter_function(Parser *parser, uint32_t end) {
    while (next_kind(parser) != '(' && parser->lexer.token.at < end && next_kind(parser))
        advance(parser);
    for (; next_kind(parser) != ')' && parser->lexer.token.at < end && next_kind(parser);
         advance(parser)) {
        Token name = parser->lexer.token;
        if (name.kind == TOKEN_NAME && !is_function(parser, &parser->lexer))
            define_variable(parser, named(unknown_value(name, "is a parameter of a function, and "
                                                              "shufgen cannot run a call of it; "
                                                              "write out the generators"),
                                          name));
    }
    accept_token(parser, ')');
    while (next_kind(parser) == '-' && !parser->lexer.token.starts_line) /* def f() -> Group: */
        do
            advance(parser);
        while (next_kind(parser) != ':' && !parser->lexer.token.starts_line);
    accept_token(parser, ':');
}

/* A class counts as a function, and so does each of its methods. */
static void pass_function(Parser *parser, Token name, Lexer end) {
    Findings *findings = &parser->findings;
    Lexer start = parser->lexer;
    BlockContents contents = contents_of(parser, start, end.token.at);
    bool is_class = lexer_at_word(&start, "class "),
         is_method = start.token.at < findings->class_end;
    bool enters = parser->enters_functions &&
                  contents >= (is_method ? HAS_NUMBERS : parser->enters_functions);
    findings->in_functions = contents > findings->in_functions ? contents : findings->in_functions;
    if (is_class ? !enters && contents >= HAS_PERMUTATION : enters && findings->functions_entered++)
        note_first(&findings->other_permutations_at, start.token.at);
    if (enters && is_class) {
        while (!accept_token(parser, ':') && next_kind(parser))
            skip_balanced(parser);
        findings->class_end = is_method ? findings->class_end : end.token.at;
        define_variable(parser, named(inert_value(name), name));
    } else if (enters) {
        enter_function(parser, end.token.at);
    } else if (is_method) {
        forget_changed(parser, start, end.token.at, IN_DEFINITION);
    }
    if (enters)
        return;
    Value function = unrun_code(parser->lexer.token);
    function.likelihood = IS_FUNCTION;
    function.count = end.token.at;
    parser->lexer = end;
    if (name.kind == TOKEN_NAME)
        note_definition(parser, named(function, name));
}

bool pass_function_value(Parser *parser, Token name) {
    Lexer end;
    if (!at_word(parser, function_words) || lexer_peek(&parser->lexer).kind != '(' ||
        !find_block_end(parser, &end))
        return false;
    pass_function(parser, name, end);
    return true;
}

bool pass_block(Parser *parser) {
    bool is_function = at_keyword(parser, function_words) ||
                       (at_keyword(parser, "class ") && is_indented_block(parser));
    bool opens = at_keyword(parser, control_words), is_clause = at_keyword(parser, clause_words);
    if (!is_function && !opens && !is_clause && !at_keyword(parser, closing_words))
        return false;
    Lexer start = parser->lexer, end;
    bool starts_block = is_function || opens || (is_clause && is_indented_block(parser));
    if (!starts_block || !find_block_end(parser, &end)) {
        pass_stray_keyword(parser);
    } else if (is_function) {
        pass_function(parser, lexer_peek(&start), end);
    } else {
        parser->lexer = end;
        forget_changed(parser, start, end.token.at, IN_LOOP);
        /* In a file with no sign of a language, it could be prose around more generators. */
        Value code = unrun_code(start.token);
        code.likelihood = parser->notation == NOTATION_PLAIN ? MAY_BE_PERMUTATIONS : IS_UNRELATED;
        note_expression(parser, code);
    }
    return true;
}
