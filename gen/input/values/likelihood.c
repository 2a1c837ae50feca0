/* What code that shufgen does not run may give, going by the names of its functions. A wrong guess
 * costs a warning or a refusal too many, or too few; it never changes a generator. */
#include "input/values/grammar.h"

#include "base/memory.h"

#include <ctype.h>

/* Each system spells a name in its own way, so these are compared by lexer_resembles(). */
static const char mutators[] = "add* append* remove* extend insert pop push* sort sortby reverse "
                               "unbind clear update unite* include exclude shuffle ";

/* Whole names of functions that are known to give, for a group, only facts or its own elements. */
static const char gives_facts[] =
    "cardinality size len length order grouporder factoredorder index degree exponent factors "
    "factorial orbit orbits grouporbits orbitlength orbitlengths orbitsdomain basicorbits blocks "
    "allblocks maximalblocks charactertable characterdegrees irr cayleytable cayleygraph name "
    "groupname structuredescription idgroup idsmallgroup groupid identifygroup abelianinvariants "
    "movedpoints largestmovedpoint transitivity sign signperm signature parity rank cycletype str "
    "string int print display view show base baseofgroup contains ngens characterring tableofmarks "
    "permutationcharacter compositionfactors transitivitydegree multiplicationtable ";
static const char gives_members[] =
    "random randomelement pseudorandom elements groupelements list aslist set asset sorted sum "
    "filtered first number forall forany classes conjugacyclass conjugacyclasses transversal "
    "righttransversal rightcosets cosets generatorsofgroup groupgenerators generators gens gen "
    "generate smallgeneratingset stronggens stabchain factorization representative ";

/* A pattern can spare a file a refusal, but it is no proof, and never spares it a warning. */
static const char unrelated[] =
    "*length *count *order *orders *indices orbit* *orbits *blocks *classes character* *character "
    "*table *irreducibles *name *names *invariants *movedpoint* rank* *rank cyclestructure* "
    "*morphism* hom *graph *polynomial *pcgs range enumerate zip print* runtime time stabchain* "
    "*series *subgroups recformat rec *field *ring ";

static const char gives_permutations[] =
    "*random* *elements *element *representative* *transversal* generat* *generators *gens gen "
    "*generatingset list aslist set asset filtered first concatenation union difference sorted "
    "reversed *perm *permutation *class factorization *coset *cosets *factor ";

static const char gives_group[] =
    "*group *subgroupnc *product *stabilizer *stabiliser *centralizer *centraliser *normalizer "
    "*normaliser centre center *closure core socle intersection kernel image action *radical "
    "*residuum sylow holomorph commutator *groupby* ncl quo transitiveconstituent ";

/* These are abstract, or take only a size: beside a file's own group they are there to compare. */
static const char standard_groups[] = "free* fp* pc* small* matrix* alt* cyclic* dihedral* sym* "
                                      "abelian* trivial* quaternion* ";

/* What an expression shows outside its brackets. */
typedef struct {
    Lexer function;                     /* the last one called, if has_function */
    bool has_function, is_own_function; /* the latter if the file defines it */
    bool call_is_last, is_indexed;
    bool has_operator, follows_operator; /* anywhere, and before that function */
    bool defines_function, gives_scalar; /* the latter by comparing, or by dividing with // */
} ExpressionShape;

/* IsAbelian, is_even, NrMovedPoints and Mathematica's EvenQ, but not isolate or seq. */
static bool is_predicate_or_count(const Lexer *name) {
    static const char *const prefixes[] = {"Is", "is", "Has", "has", "Nr", "Number", "number"};
    if (name->token.kind != TOKEN_NAME)
        return false;
    const char *text = name->text + name->token.at;
    for (size_t i = 0; i < COUNT_OF(prefixes); i++) {
        size_t length = strlen(prefixes[i]);
        if (starts_with(text, prefixes[i]) &&
            (text[length] == '_' || isupper((unsigned char)text[length])))
            return true;
    }
    uint32_t length = name->token.length;
    return length > 3 && text[length - 1] == 'Q' && islower((unsigned char)text[length - 2]);
}

static bool gives_fact(const Lexer *name) {
    return is_predicate_or_count(name) || lexer_resembles(name, gives_facts);
}

static bool is_unrelated(const Lexer *name) {
    return gives_fact(name) || lexer_resembles(name, unrelated);
}

bool is_mutator(const Lexer *name) {
    return lexer_resembles(name, mutators);
}

bool is_pure_function(const Lexer *name) {
    return !is_mutator(name) && (is_unrelated(name) || lexer_resembles(name, gives_permutations) ||
                                 lexer_resembles(name, gives_group));
}

/* In plain text, "= " and "in" are more likely to be part of a remark on a permutation. */
static bool at_comparison(const Parser *parser, const Lexer *lexer) {
    int kind = lexer->token.kind;
    if (kind == '=' || parser->notation == NOTATION_PLAIN)
        return kind == '=' && has_define_sign(parser->notation);
    return lexer_at_word(lexer, "in notin eq ne subset ") ||
           (kind == TOKEN_OPERATOR && strchr("=!", lexer->text[lexer->token.at]));
}

static bool at_double_slash(const Lexer *lexer) {
    return lexer->token.kind == TOKEN_OPERATOR && lexer->text[lexer->token.at] == '/';
}

static bool at_arithmetic(const Lexer *lexer) {
    int kind = lexer->token.kind;
    return kind == '^' || kind == '*' || kind == '/' || kind == '+' || kind == TOKEN_POWER ||
           lexer_at_word(lexer, "meet if else select cat ");
}

/* Mathematica's f[x_] := ... */
static bool at_pattern(Lexer lexer) {
    lexer_advance(&lexer);
    return lexer.token.kind == TOKEN_NAME &&
           memchr(lexer.text + lexer.token.at, '_', lexer.token.length);
}

static void note_function(ExpressionShape *shape, Lexer name, bool is_own) {
    shape->function = name;
    shape->has_function = true;
    shape->is_own_function = is_own;
    shape->follows_operator = shape->has_operator;
}

static ExpressionShape shape_of(const Parser *parser, Lexer lexer, uint32_t end) {
    ExpressionShape shape = {0};
    Lexer previous = {0};
    bool is_member = false, has_pattern = false;
    while (lexer.token.kind != TOKEN_END && lexer.token.at < end) {
        int kind = lexer.token.kind;
        bool is_call = previous.token.kind == TOKEN_NAME && closer_of(kind);
        const Value *callee = is_call && !is_member ? find_variable(parser, previous.token) : NULL;
        is_call &= !callee || callee->likelihood == IS_FUNCTION;
        is_member = previous.token.kind == '.';
        if (is_call)
            note_function(&shape, previous, callee != NULL);
        else if (is_member && kind == TOKEN_NAME)
            note_function(&shape, lexer, false);
        /* Mathematica's x // f. */
        if (kind == TOKEN_NAME && at_double_slash(&previous) &&
            parser->notation == NOTATION_MATHEMATICA) {
            shape.has_operator = false;
            note_function(&shape, lexer, false);
        }
        has_pattern |= is_call && kind == '[' && at_pattern(lexer);
        shape.call_is_last = is_call;
        shape.is_indexed = !is_call && kind == '[';
        shape.has_operator |= at_arithmetic(&lexer);
        shape.gives_scalar |=
            at_comparison(parser, &lexer) ||
            (at_double_slash(&lexer) && parser->notation != NOTATION_MATHEMATICA) ||
            (kind == TOKEN_FRACTION && at_arithmetic(&previous)) ||
            (previous.token.kind == TOKEN_FRACTION && at_arithmetic(&lexer));
        shape.defines_function |= (previous.token.kind == '-' && kind == '>') ||
                                  (has_pattern && kind == TOKEN_DEFINE) ||
                                  lexer_at_word(&lexer, "lambda func ");
        previous = lexer;
        if (is_call && kind == '<')
            while (lexer.token.kind != '>' && lexer.token.at < end && lexer_skip(&lexer))
                continue;
        if (!lexer_skip(&lexer))
            break;
    }
    return shape;
}

static Likelihood judge_call(const Parser *parser, const ExpressionShape *shape,
                             bool is_from_group) {
    const Lexer *function = &shape->function;
    if (shape->is_own_function)
        return is_from_group ? MAY_BE_GROUP : MAY_BE_PERMUTATIONS;
    if (is_group_function(parser, function))
        return shape->call_is_last ? IS_BROKEN_GROUP : MAY_BE_GROUP;
    if (shape->is_indexed && lexer_resembles(function, "*subgroups *series "))
        return MAY_BE_GROUP;
    if (is_unrelated(function)) /* but a^Order(b) is a permutation */
        return shape->follows_operator || shape->is_indexed ? MAY_BE_PERMUTATIONS : IS_UNRELATED;
    if (lexer_resembles(function, "generators* ") ||
        (lexer_resembles(function, standard_groups) && !parser->mentions.group))
        return MAY_BE_PERMUTATIONS;
    is_from_group &= !lexer_resembles(function, gives_permutations);
    return is_from_group || lexer_resembles(function, gives_group) ? MAY_BE_GROUP
                                                                   : MAY_BE_PERMUTATIONS;
}

/* Whether a group, and a function or a method that is not known, occur outside calls for facts. */
static bool has_group_and_strange_call(const Parser *parser, Lexer lexer) {
    bool has_group = false, has_stranger = false;
    for (int previous = 0; lexer.token.kind;) {
        const Value *variable = find_variable(parser, lexer.token);
        Lexer next = lexer_next(lexer), method = lexer_next(next);
        has_group |= previous != '#' && !(next.token.kind == '.' && gives_fact(&method)) &&
                     (variable ? variable->kind == VALUE_GROUP : at_group_call(parser, &lexer));
        if (variable && previous != '.')
            has_stranger |= variable->likelihood == IS_FUNCTION;
        else if (gives_fact(&lexer))
            lexer_skip(&next);
        else if (lexer.token.kind == TOKEN_NAME && (closer_of(next.token.kind) || previous == '.'))
            has_stranger |= !is_function(parser, &lexer) && !lexer_resembles(&lexer, gives_members);
        previous = lexer.token.kind;
        lexer = next;
    }
    return has_group && has_stranger;
}

Likelihood judge_expression(Parser *parser, Lexer start, uint32_t end, bool is_definition) {
    start.end = end;
    ExpressionShape shape = shape_of(parser, start, end);
    if (shape.defines_function)
        return IS_FUNCTION;
    if (shape.gives_scalar)
        return IS_UNRELATED;
    if ((is_definition || lexer_resembles(&shape.function, "*group* ")) &&
        !is_group_function(parser, &shape.function) &&
        (shape.is_own_function || shape.is_indexed || !gives_fact(&shape.function)) &&
        has_group_and_strange_call(parser, start))
        note_first(&parser->findings.made_from_group_at, start.token.at);
    if (shape.has_function)
        return judge_call(parser, &shape, is_definition && parser->mentions.group);
    const Value *first = find_variable(parser, start.token);
    int next = lexer_peek(&start).kind;
    bool starts_with_group =
        first && first->kind == VALUE_GROUP && !closer_of(next) && next != '.' && next != '!';
    return starts_with_group && shape.has_operator ? MAY_BE_GROUP : MAY_BE_PERMUTATIONS;
}
