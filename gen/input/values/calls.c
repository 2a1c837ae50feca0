/* Calls: of the functions that shufgen knows, of questions, and of anything else. */
#include "input/values/grammar.h"

/* They change nothing and give no permutation. */
static const char queries[] =
    "Print Display View print println printf pprint show display LoadPackage SetName LogTo "
    "SizeScreen init_printing Size Order order Length len SignPerm GroupOrder PermutationOrder ";

/* A file's only group may be the subject of a question, as in Size(Group(a, b)). */
static Value parse_query(Parser *parser, Token name, const Value *receiver) {
    Lexer first = lexer_next(parser->lexer);
    Value subject = receiver ? *receiver : inert_value(name);
    if (at_group_call(parser, &first) && !parser->findings.has_group)
        subject = parse_arguments(parser).list;
    else
        skip_balanced(parser);
    if (subject.kind == VALUE_LIST && subject.count > 0)
        subject = subject.items[0];
    if (subject.kind == VALUE_GROUP && !parser->findings.has_group) {
        subject.is_incidental = true;
        note_expression(parser, subject);
    }
    return inert_value(name);
}

/* Magma's constructors, such as rec<...>, can run over several lines. */
static void skip_angle_brackets(Parser *parser) {
    size_t depth = 0;
    int previous = 0;
    do {
        int kind = next_kind(parser);
        depth += kind == '<';
        depth -= kind == '>' && previous != '-';
        previous = kind;
        skip_balanced(parser);
    } while (depth > 0 && next_kind(parser) != ';' && next_kind(parser) != TOKEN_END);
}

static Value skip_call(Parser *parser, const Lexer *name, const Value *receiver) {
    if (next_kind(parser) == '<' && has_define_sign(parser->notation))
        skip_angle_brackets(parser);
    else
        skip_balanced(parser);
    if (receiver && receiver->kind == VALUE_UNKNOWN)
        return *receiver;
    if (lexer_at_word(name, "AlternatingGroup Alt CyclicGroup CyclicPermutationGroup DihedralGroup "
                            "alternating_group cyclic_group dihedral_group "))
        return failed_value(parser, name->token.at,
                            "'%s' names a group without giving its generators; use %s N with %s "
                            "alternating, cyclic or dihedral",
                            quote(parser, name->token).text, setting_name(SETTING_DEGREE),
                            setting_name(SETTING_NAMED_GROUP));
    if (lexer_at_word(name, "Matrix matrix MatrixGroup matrix_group GL SL Z ")) {
        Value matrix =
            unknown_value(name->token, "is for matrices, which are not supported; give "
                                       "permutations, as from GAP's IsomorphismPermGroup");
        matrix.likelihood = IS_MATRIX;
        return matrix;
    }
    return unknown_value(name->token,
                         "is not a function that shufgen can run; have its own system print the "
                         "generators, as GAP's GeneratorsOfGroup does, and give those");
}

static Value with_receiver(Parser *parser, Value receiver, Value list, Token name) {
    size_t floor = parser->stack.count;
    values_push(parser, &parser->stack, receiver);
    for (size_t i = 0; i < list.count; i++)
        values_push(parser, &parser->stack, list_item(list, i));
    return pop_list(parser, floor, name);
}

Value parse_call(Parser *parser, const Lexer *name, const Value *receiver) {
    if (lexer_at_word(name, queries))
        return parse_query(parser, name->token, receiver);
    if (!receiver && next_kind(parser) == '(' && lexer_at_word(name, "List map "))
        return parse_mapping(parser, name);
    if (!is_function(parser, name))
        return skip_call(parser, name, receiver);
    ArgumentList arguments = parse_arguments(parser);
    if (receiver)
        arguments.list = with_receiver(parser, *receiver, arguments.list, name->token);
    return apply_function(parser, name, arguments);
}
