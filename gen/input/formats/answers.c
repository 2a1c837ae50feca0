/* The answers of a session that show a group's generators, and which group each is about. */
#include "input/formats/transcript.h"

#include "base/memory.h"
#include "base/text.h"
#include "input/text/names.h"

#include <stdlib.h>

enum { LONGEST_SHARED = 4096 }; /* of a subject that many answers can have, which bounds the work */

/* What the last statement of a command is about. */
typedef struct {
    Subtext target, expression;
    Subtext asked; /* the group whose generators it asks for, if is_request */
    bool is_request;
    bool is_indirect; /* it does more with them than show them, or asks for something like them */
} CommandSummary;

bool same_subtext(Subtext first, Subtext second) {
    return first.length == second.length &&
           (!first.length || !memcmp(first.text, second.text, first.length));
}

static Subtext trimmed(const char *start, const char *end) {
    while (start < end && strchr(" \n", *start))
        start++;
    while (start < end && strchr(" \n;/", end[-1]))
        end--;
    return (Subtext){start, start < end ? (size_t)(end - start) : 0};
}

/* The operand that ends at `dot`, as G.center() does in G.center().gens(). */
static Subtext receiver_of(const char *start, const char *dot) {
    const char *at = dot;
    for (size_t depth = 0; at > start; at--) {
        bool closes = strchr(")]", at[-1]), opens = strchr("([", at[-1]);
        if (depth == 0 && !closes && !is_letter(at[-1]) && !is_digit(at[-1]) && at[-1] != '.')
            break;
        depth += closes;
        depth -= opens;
    }
    return trimmed(at, dot);
}

static Subtext first_argument(Lexer lexer) {
    lexer = lexer_next(lexer_next(lexer));
    const char *start = lexer.text + lexer.token.at;
    while (lexer.token.kind != ',' && lexer.token.kind != ')' && lexer.token.kind != ']' &&
           lexer_skip(&lexer))
        continue;
    return trimmed(start, lexer.text + lexer.token.at);
}

static bool at_request(const Lexer *lexer, bool is_method) {
    if (lexer_resembles(lexer, "*with* *bygenerators* "))
        return false;
    if (is_method)
        return lexer_resembles(lexer, "gen* *gens *generatingset ");
    int next = lexer_peek(lexer).kind;
    return lexer_resembles(lexer, "*generat* ")
               ? next == '(' || next == '[' || lexer_at_word(lexer, "GroupGenerators ")
               : next == '(' && lexer_at_word(lexer, "gens ");
}

static const char all_generators[] = "*gens gens* *generators generatorsofgroup *generatingset ";

/* Whether this calls a function, and one that does more than show its argument. */
static bool is_worked_on(Lexer name) {
    return name.token.kind == TOKEN_NAME &&
           !lexer_resembles(&name, "print* display view show list tuple ");
}

static CommandSummary summarise(const char *text, const Exchange *exchange) {
    CommandSummary summary = {0};
    const char *statement = text + exchange->start;
    int previous = ';';
    size_t wrappers = 0; /* brackets inside a call that works on its arguments */
    Lexer before = {0};
    for (Lexer lexer = lexer_start(text, exchange->start, exchange->answer); lexer.token.kind;
         previous = lexer.token.kind, lexer_advance(&lexer)) {
        Token token = lexer.token, next = lexer_peek(&lexer);
        const char *here = text + token.at;
        if (previous == ';' && token.kind != ';') {
            bool defines =
                token.kind == TOKEN_NAME && (next.kind == TOKEN_DEFINE || next.kind == '=');
            summary.target = (Subtext){here, defines ? token.length : 0};
            statement = defines ? text + next.at + next.length : here;
        }
        if (bracket_step(token.kind) > 0)
            wrappers += wrappers > 0 || is_worked_on(before);
        else if (bracket_step(token.kind) < 0)
            wrappers -= wrappers > 0;
        before = lexer;
        if (summary.is_request || !at_request(&lexer, previous == '.'))
            continue;
        summary.is_request = true;
        summary.is_indirect = wrappers > 0 || !lexer_resembles(&lexer, all_generators);
        if (previous == '.')
            summary.asked = receiver_of(statement, here - 1);
        else
            summary.asked = closer_of(next.kind) ? first_argument(lexer) : trimmed(statement, here);
    }
    summary.expression = trimmed(statement, text + exchange->answer);
    return summary;
}

static bool is_last_result(Subtext name) {
    return (name.length == 1 && strchr("_%", *name.text)) ||
           text_resembles(name.text, name.length, "last $1 ans ");
}

/* The x of Print(x), or else the whole. */
static Subtext printed_operand(const char *text, Subtext expression) {
    size_t start = (size_t)(expression.text - text);
    Lexer lexer = lexer_start(text, start, start + expression.length);
    bool prints =
        lexer_at_word(&lexer, "Print print Display println ") && lexer_peek(&lexer).kind == '(';
    return prints ? first_argument(lexer) : expression;
}

/* Sets what the text of the answer shows, and returns whether it may hold generators. */
static bool inspect_answer(Answer *answer, const char *answers) {
    Subtext text = trimmed(answers + answer->start, answers + answer->end);
    size_t brackets = 0, cycles = 0, digits = 0;
    for (const char *at = text.text; at < text.text + text.length; at++) {
        brackets += *at == '[' || *at == '{';
        cycles += *at == '(';
        digits += is_digit(*at);
        answer->is_elided |= starts_with(at, "...");
    }
    bool is_numbers = cycles == 0 && brackets == 1 && digits > 0;
    bool is_tuple = starts_with(text.text, "((") || starts_with(text.text, "(P");
    bool has_heading = text.length && is_digit(*text.text) && cycles > 0;
    answer->is_list =
        text.length && !is_numbers && (strchr("[{", *text.text) || is_tuple || has_heading);
    return brackets + cycles > 0;
}

static void mark_outdated(Answers *answers, const char *commands, const Transcript *transcript) {
    Names defined = {0};
    size_t next = transcript->count;
    for (size_t i = answers->count; i-- > 0;) {
        Answer *answer = &answers->items[i];
        for (; next > 0 && transcript->exchanges[next - 1].start > answer->command; next--) {
            Subtext target = summarise(commands, &transcript->exchanges[next - 1]).target;
            if (target.length)
                names_add(&defined, target.text, target.length, 0);
        }
        answer->is_outdated = names_find(&defined, answer->subject.text, answer->subject.length);
    }
    names_free(&defined);
}

Answers find_answers(const char *commands, const Transcript *transcript) {
    Answers answers = {0};
    Subtext previous = {commands, 0}, kept_name = previous, kept_subject = previous;
    for (size_t i = 0; i < transcript->count; i++) {
        const Exchange *exchange = &transcript->exchanges[i];
        CommandSummary command = summarise(commands, exchange);
        Subtext shown = printed_operand(commands, command.expression);
        Answer answer = {exchange->start, exchange->answer,
                         exchange->end,   command.target.length ? command.target : shown,
                         command.target,  .is_requested = command.is_request};
        if (command.is_request)
            answer.subject = is_last_result(command.asked) && previous.length < LONGEST_SHARED
                                 ? previous
                                 : command.asked;
        /* Generators can be kept under a name, and shown later. */
        if (command.is_request && command.target.length && answer.subject.length < LONGEST_SHARED) {
            kept_name = command.target;
            kept_subject = answer.subject;
        } else if (!command.target.length && shown.length && same_subtext(shown, kept_name)) {
            answer.is_requested = true;
            answer.subject = kept_subject;
            answer.target = kept_name;
        }
        if (exchange->printed_group && !answer.is_requested)
            answer.start = (uint32_t)(exchange->printed_group - transcript->answers);
        previous = command.expression.length ? answer.subject : previous;
        if ((answer.is_requested || exchange->printed_group) &&
            inspect_answer(&answer, transcript->answers)) {
            answer.is_list &= !command.is_indirect;
            answers.items = grow(answers.items, answers.count, sizeof answer);
            answers.items[answers.count++] = answer;
        }
    }
    mark_outdated(&answers, commands, transcript);
    return answers;
}
