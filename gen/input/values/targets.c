/* The left side of a definition: "a", "a, b", "result.generators" or Magma's "G<a,b>". */

#include "input/values/grammar.h"

enum { STEPS_A_STATEMENT = 64 };

static bool scan_target(Lexer *lexer, AssignmentTargets *targets) {
    if (lexer->token.kind != TOKEN_NAME || targets->count == MOST_TARGETS)
        return false;
    Token *name = &targets->names[targets->count++];
    *name = lexer->token;
    for (lexer_advance(lexer); lexer->token.kind == '.'; lexer_advance(lexer)) {
        lexer_advance(lexer);
        if (lexer->token.kind == '<') /* Sage's G.<a,b> */
            break;
        if (lexer->token.kind != TOKEN_NAME || lexer->token.at != name->at + name->length + 1)
            return false;
        name->length += 1 + lexer->token.length;
    }
    return true;
}

/* Passes over `words` if a name follows. */
static bool pass_declaration(Lexer *lexer, const char *words) {
    Token next = lexer_peek(lexer);
    if (!lexer_at_word(lexer, words) || next.kind != TOKEN_NAME || next.starts_line)
        return false;
    lexer_advance(lexer);
    return true;
}

/* Passes over the brackets in Mathematica's "name[] := ", and the type in "name: Type = ". */
static void pass_decoration(Lexer *lexer, bool may_have_type) {
    Lexer ahead = lexer_next(*lexer);
    bool has_type = may_have_type && lexer->token.kind == ':' && ahead.token.kind == TOKEN_NAME &&
                    !ahead.token.starts_line;
    if (!has_type && (lexer->token.kind != '[' || ahead.token.kind != ']'))
        return;
    lexer_advance(&ahead);
    for (int i = 0; has_type && i < 16 && ahead.token.kind != '=' && ahead.token.kind != '(' &&
                    !ahead.token.starts_line;
         i++)
        lexer_advance(&ahead);
    if (!has_type || ahead.token.kind == '=')
        *lexer = ahead;
}

/* A line such as "Generators:", with definitions below it. */
static bool is_heading(Lexer colon) {
    bool has_colon = colon.token.kind == ':';
    lexer_advance(&colon);
    int sign = lexer_peek(&colon).kind;
    return has_colon && colon.token.kind == TOKEN_NAME && colon.token.starts_line &&
           (sign == '=' || sign == TOKEN_DEFINE);
}

void parse_targets(Parser *parser, AssignmentTargets *targets) {
    Lexer ahead = parser->lexer;
    targets->count = 0;
    pass_declaration(&ahead, "export ");
    bool is_declared = pass_declaration(&ahead, "const let var ");
    bool valid = scan_target(&ahead, targets);
    if (valid && is_heading(ahead)) {
        parser->lexer = lexer_next(ahead);
        parse_targets(parser, targets);
        return;
    }
    pass_decoration(&ahead, is_declared || is_python(parser->notation));
    targets->names_generators = ahead.token.kind == '<';
    while (valid && (ahead.token.kind == ',' || (ahead.token.kind == '<' && targets->count == 1))) {
        lexer_advance(&ahead);
        valid = scan_target(&ahead, targets);
    }
    spend(parser, STEPS_A_STATEMENT + 8 * targets->count);
    if (valid && targets->names_generators) {
        valid = ahead.token.kind == '>';
        lexer_advance(&ahead);
    }
    int sign = ahead.token.kind;
    if (!valid || (sign != '=' && sign != ':' && sign != TOKEN_DEFINE) ||
        ends_statement(parser, sign)) {
        targets->count = 0;
        return;
    }
    parser->lexer = ahead;
    advance(parser);
}

static Value name_generators(Parser *parser, const AssignmentTargets *targets, Value group) {
    if (group.kind != VALUE_GROUP)
        return group;
    if (group.count != targets->count - 1)
        reject(parser, targets->names[1].at, "there are %zu names here for %u generators",
               targets->count - 1, group.count);
    Value *generators = keep(parser, group.count, sizeof *generators);
    for (size_t i = 0; i < group.count; i++) {
        generators[i] = named(group.items[i], targets->names[i + 1]);
        define_variable(parser, generators[i]);
    }
    group.items = generators;
    return group;
}

/* Python's a, b = x, y. Magma and OSCAR give a subgroup together with its embedding. */
static Value share_of(Parser *parser, const AssignmentTargets *targets, Value values,
                      size_t index) {
    if (is_opaque(values))
        return values;
    if (values.kind == VALUE_GROUP)
        return index == 0 ? values : inert_value(targets->names[index]);
    if (!is_list(values) || values.count != targets->count)
        return failed_value(parser, targets->names[0].at, "these %zu names need as many values",
                            targets->count);
    return list_item(values, index);
}

void assign(Parser *parser, const AssignmentTargets *targets, Value value) {
    if (targets->names_generators)
        note_definition(parser, named(name_generators(parser, targets, value), targets->names[0]));
    else if (targets->count == 1)
        note_definition(parser, named(value, targets->names[0]));
    else
        for (size_t i = 0; i < targets->count; i++)
            note_definition(parser, named(share_of(parser, targets, value, i), targets->names[i]));
}
