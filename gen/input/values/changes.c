/* What code that shufgen does not run may do to the variables that it knows. */
#include "input/values/grammar.h"

enum { MOST_LOCALS = 64 };

typedef struct {
    CodeContext context;
    uint32_t end;
    Lexer previous;
    long depth; /* of brackets */
    bool in_header, in_declaration, in_loop_variables, has_globals;
    bool has_mutator, is_removal; /* the next name is the first argument of one, or of Remove */
    size_t local_count;
    Token locals[MOST_LOCALS];
} CodeScan;

static Value changed(Token name) {
    return named(unknown_value(name, "may be changed by this statement, which shufgen cannot run; "
                                     "write out its final value"),
                 name);
}

/* Another name for the same list sees the change too. */
static void forget_list(Parser *parser, Token name, Value list) {
    spend(parser, parser->names.count);
    for (size_t i = 0; i < parser->names.count && list.count > 0; i++) {
        Value other = parser->variables[i];
        if (other.kind == list.kind && other.items == list.items)
            note_definition(parser, named(changed(name), name_of(other)));
    }
    if (list.count == 0)
        note_definition(parser, changed(name));
}

static bool is_assignment_sign(const Parser *parser, int kind) {
    return kind == TOKEN_DEFINE || (kind == '=' && !has_define_sign(parser->notation));
}

/* a *= b, and Magma's a *:= b. */
static bool at_update(const Parser *parser, Lexer sign) {
    Token next = lexer_peek(&sign);
    char first = sign.text[sign.token.at];
    if (sign.token.kind == TOKEN_OPERATOR && first != '/')
        return strchr("+*", first);
    bool is_operator = lexer_at_word(&sign, "cat ") || (first && strchr("+-*/^%", first));
    return is_operator && is_assignment_sign(parser, next.kind) &&
           next.at == sign.token.at + sign.token.length;
}

/* Moves from a name past the sign of "name = " or "name, other = ". */
static bool pass_assignment(const Parser *parser, Lexer *lexer) {
    lexer_advance(lexer);
    for (int more = 0; more < 8 && lexer->token.kind == ','; more++)
        *lexer = lexer_next(lexer_next(*lexer));
    bool assigns = is_assignment_sign(parser, lexer->token.kind);
    lexer_advance(lexer);
    return assigns;
}

static bool is_local(const Parser *parser, const CodeScan *scan, Token name) {
    for (size_t i = 0; i < scan->local_count; i++)
        if (scan->locals[i].length == name.length &&
            !memcmp(parser->lexer.text + scan->locals[i].at, parser->lexer.text + name.at,
                    name.length))
            return true;
    return false;
}

static void forget_assigned(Parser *parser, const CodeScan *scan, Token name, Lexer right) {
    Lexer end = right;
    while (end.token.at < scan->end && end.token.kind != ';' && lexer_skip(&end) &&
           !end.token.starts_line)
        continue;
    spend(parser, end.token.at - name.at);
    Value value = unknown_value(name, "is set in a loop, a branch or a function, which shufgen "
                                      "cannot run; write out its final value");
    value.likelihood = judge_expression(parser, right, end.token.at, true);
    if (value.likelihood == IS_FUNCTION)
        value.likelihood = IS_UNRELATED;
    note_definition(parser, named(value, name));
}

/* Looping over a list, or picking an item, changes it only if the item can be changed in turn. */
static bool only_reads(Parser *parser, const CodeScan *scan, Lexer name, Value list) {
    lexer_advance(&name);
    if (scan->previous.token.kind == '#')
        return true;
    bool is_looped = lexer_at_word(&scan->previous, "in ");
    if (!is_looped && name.token.kind != '[')
        return false;
    if (list.kind != VALUE_NUMBERS && list.count > 0 && is_list(list.items[0]))
        return false;
    uint32_t start = name.token.at;
    bool is_read =
        is_looped || (lexer_skip(&name) && !is_assignment_sign(parser, name.token.kind) &&
                      !at_update(parser, name));
    spend(parser, name.token.at > start ? name.token.at - start : 0);
    return is_read && !lexer_at_word(&scan->previous, "del ") && !scan->has_mutator;
}

static void follow_call(Parser *parser, Value *function) {
    Value value = *function;
    function->likelihood = IS_UNRELATED; /* so that a call of itself is not followed */
    if (++parser->depth > MOST_NESTING)
        reject(parser, value.at, "calls are nested more than %d deep here", MOST_NESTING);
    forget_changed(parser, lexer_start(parser->lexer.text, value.at, value.count), value.count,
                   IN_FUNCTION);
    parser->depth--;
    function = find_variable(parser, name_of(value));
    if (function->at == value.at)
        *function = value;
}

/* Takes in the dots of self.moves, if that is a variable or is being set. */
static Token dotted_name(const Parser *parser, Lexer *lexer) {
    Token name = lexer->token, whole = name;
    Lexer part = *lexer;
    for (int dots = 0; dots < 4 && lexer_peek(&part).kind == '.'; dots++) {
        part = lexer_next(lexer_next(part));
        whole.length = part.token.at + part.token.length - whole.at;
        if (find_variable(parser, whole) || lexer_peek(&part).kind == '=') {
            name = whole;
            *lexer = part;
        }
    }
    return name;
}

static void scan_name(Parser *parser, CodeScan *scan, Lexer lexer) {
    Token name =
        parser->enters_functions || scan->has_mutator ? dotted_name(parser, &lexer) : lexer.token;
    if ((scan->in_header && scan->depth > 0) || scan->in_declaration) {
        if (scan->local_count < MOST_LOCALS)
            scan->locals[scan->local_count++] = name;
        return;
    }
    if (scan->previous.token.kind == '.' || is_local(parser, scan, name))
        return;
    Value *variable = find_variable(parser, name);
    Lexer next = lexer_next(lexer), right = lexer;
    bool reaches_out =
        scan->context == IN_LOOP || (scan->context == IN_FUNCTION && scan->has_globals);
    if (scan->in_loop_variables) {
        if (variable && reaches_out && scan->depth == 0)
            define_variable(parser, changed(name));
    } else if (scan->depth == 0 && scan->context >= IN_LOOP && pass_assignment(parser, &right)) {
        if (reaches_out)
            forget_assigned(parser, scan, name, right);
    } else if (!variable) {
        return;
    } else if (variable->kind == VALUE_UNKNOWN && variable->likelihood == IS_FUNCTION) {
        follow_call(parser, variable);
    } else if (at_update(parser, next) && !is_list(*variable)) {
        note_definition(parser, changed(name));
    } else if (is_list(*variable) || variable->kind == VALUE_RECORD) {
        Lexer method = lexer_next(next);
        bool is_mutated = scan->has_mutator || (next.token.kind == '.' && is_mutator(&method));
        /* Elsewhere a function that gives a result, such as Append, leaves its argument alone. */
        if (scan->context == IN_DEFINITION && next.token.kind != '.')
            is_mutated &= parser->notation == NOTATION_GAP && scan->is_removal;
        bool is_asked = next.token.kind == '.' &&
                        (is_pure_function(&method) || lexer_at_word(&method, "items keys values "));
        if (is_mutated || (scan->context != IN_DEFINITION && !is_asked &&
                           !only_reads(parser, scan, lexer, *variable)))
            forget_list(parser, name, *variable);
    }
}

static void follow_structure(CodeScan *scan, const Lexer *lexer) {
    int kind = lexer->token.kind;
    scan->depth += bracket_step(kind);
    scan->in_header &= kind != ')';
    scan->has_globals |= lexer_at_word(lexer, "global nonlocal ");
    scan->in_declaration = lexer_at_word(lexer, "local ") ||
                           (scan->in_declaration && (kind == ',' || kind == TOKEN_NAME));
    scan->in_loop_variables = lexer_at_word(lexer, "for ") ||
                              (scan->in_loop_variables && (kind == ',' || kind == TOKEN_NAME) &&
                               !lexer_at_word(lexer, "in from "));
    /* It holds up to the first argument, which is the one that changes. */
    scan->has_mutator =
        (closer_of(kind) && is_mutator(&scan->previous)) || (scan->has_mutator && kind == '~');
    scan->is_removal = lexer_at_word(&scan->previous, "Remove ");
    scan->previous = *lexer;
}

void forget_changed(Parser *parser, Lexer start, uint32_t end, CodeContext context) {
    CodeScan scan = {context, end, .in_header = context == IN_FUNCTION,
                     .has_globals = has_define_sign(parser->notation)};
    long pure_above = NOWHERE; /* the depth outside the call of a pure function */
    spend(parser, end > start.token.at ? 4 * (size_t)(end - start.token.at) : 0);
    for (Lexer lexer = start; lexer.token.kind != TOKEN_END && lexer.token.at < end;
         lexer_advance(&lexer)) {
        CodeContext outside = scan.context;
        if (pure_above != NOWHERE)
            scan.context = IN_DEFINITION;
        if (lexer.token.kind == TOKEN_NAME)
            scan_name(parser, &scan, lexer);
        scan.context = outside;
        if (pure_above == NOWHERE && lexer.token.kind == '(' && is_pure_function(&scan.previous))
            pure_above = scan.depth;
        follow_structure(&scan, &lexer);
        if (scan.depth <= pure_above)
            pure_above = NOWHERE;
    }
}
