/* A saved session. Its commands are read, unless it ends by asking for the generators of a group
 * that they do not spell out, or they define no permutation at all. Then an answer is read. */
#include "base/memory.h"
#include "input/formats/format.h"
#include "input/formats/transcript.h"
#include "input/text/lines.h"
#include "input/values/grammar.h"
#include "input/values/selection.h"

#include <stdlib.h>

typedef struct {
    const FileReading *reading;
    Transcript transcript;
    Answers answers;

    /* What the commands showed. */
    Notation notation;
    bool has_generators;
    const Answer *wanted; /* in place of the commands, or NULL */
    const Answer *rival;  /* the last about a group that they do not spell out, or NULL */
    long last_group_use_at;
} SavedSession;

/* Whether the commands give the group's generators, by a definition or as in Group(a, b). */
static bool is_spelt_out(Parser *parser, Subtext subject) {
    const Value *variable = find_as(parser, subject.text, subject.length);
    if (variable)
        return variable->kind == VALUE_GROUP;
    size_t start = (size_t)(subject.text - parser->lexer.text);
    Lexer lexer = lexer_start(parser->lexer.text, start, start + subject.length);
    if (!is_group_function(parser, &lexer))
        return false;
    lexer_advance(&lexer);
    return lexer_skip(&lexer) && lexer.token.kind == TOKEN_END && has_generators(parser);
}

static bool is_about(const Answer *answer, const Answer *other) {
    return same_subtext(answer->subject, other->subject) &&
           answer->is_outdated == other->is_outdated;
}

/* The last request for all the generators of a group. It is not about `except`, if given. */
static const Answer *last_request(const Answers *answers, const Answer *except) {
    for (size_t i = answers->count; i-- > 0;)
        if (answers->items[i].is_requested && answers->items[i].is_list &&
            !(except && is_about(&answers->items[i], except)))
            return &answers->items[i];
    return NULL;
}

static const Answer *answer_named(const Answers *answers, const char *text) {
    Subtext name = {text, strlen(text)};
    for (size_t i = answers->count; i-- > 0;) {
        const Answer *answer = &answers->items[i];
        if (!answer->is_outdated &&
            (same_subtext(answer->subject, name) || same_subtext(answer->target, name)))
            return answer;
    }
    return NULL;
}

static void choose_answer(SavedSession *session, Parser *parser) {
    Strings names = parser->options->names;
    const Answers *answers = &session->answers;
    if (names.count == 1) {
        const Value *variable = find_as(parser, names.items[0], strlen(names.items[0]));
        if (!variable || variable->kind == VALUE_UNKNOWN || variable->kind == VALUE_SYMMETRIC)
            session->wanted = answer_named(answers, names.items[0]);
    }
    if (names.count > 0)
        return;
    const Answer *request = last_request(answers, NULL);
    bool ends_by_asking = request && session->last_group_use_at < (long)request->end;
    const Value *group =
        ends_by_asking ? find_as(parser, request->subject.text, request->subject.length) : NULL;
    if (ends_by_asking && !is_spelt_out(parser, request->subject))
        session->wanted = request;
    else if (group)
        parser->findings.asked_for = *group;
    for (size_t i = 0; i < answers->count && !ends_by_asking; i++)
        if ((answers->items[i].is_list || !answers->items[i].is_requested) &&
            !is_spelt_out(parser, answers->items[i].subject))
            session->rival = &answers->items[i];
}

static void collect_commands(Parser *parser, void *context) {
    SavedSession *session = context;
    collect_statements(parser, NULL);
    session->notation = parser->notation;
    session->has_generators = has_generators(parser);
    session->last_group_use_at = parser->findings.last_group_use_at;
    choose_answer(session, parser);
}

/* Of the answers about one group, the group as printed says the most, and then the last list. NULL
 * if each gives a single generator. */
static const Answer *fullest_answer(const Answers *answers, const Answer *about) {
    const Answer *list = NULL;
    for (const Answer *answer = answers->items; answer < answers->items + answers->count;
         answer++) {
        if (!is_about(answer, about))
            continue;
        if (!answer->is_requested && !answer->is_elided && !answer->is_outdated)
            return answer;
        if (answer->is_list || !answer->is_requested)
            list = answer;
    }
    return list;
}

/* Reads the answers about one group, or with `about` NULL, all of them. */
static FormatResult read_answers(const SavedSession *session, const Answer *about,
                                 GeneratorFile *file, Fault *fault) {
    const char *all = session->transcript.answers;
    const Answers *answers = &session->answers;
    const Answer *fullest = about ? fullest_answer(answers, about) : NULL;
    char *text = copy_string(all);
    blank_out(text, text + strlen(text));
    for (const Answer *answer = answers->items; answer < answers->items + answers->count; answer++)
        if (fullest ? answer == fullest : !about || is_about(answer, about))
            memcpy(text + answer->start, all + answer->start, answer->end - answer->start);

    Clues clues = {
        .notation = session->transcript.notation, .has_prompts = true, .is_answer = true};
    if (session->notation == NOTATION_SYMPY || session->notation == NOTATION_MAPLE)
        clues.notation = session->notation;
    blank_headings(text, &clues);
    ReadingOptions options = *session->reading->options;
    options.names.count = session->wanted ? 0 : options.names.count;
    FormatResult result =
        read_values(&(FileReading){&options, file, fault}, text, clues, collect_statements, NULL);
    if (result == FORMAT_READ && session->wanted)
        file->has_name[0] = true;
    free(text);
    return result;
}

static void doubt_answer(GeneratorFile *file, const Answer *answer) {
    Subtext name = answer->subject;
    Lexer lexer = lexer_start(name.text, 0, name.length);
    bool has_name =
        lexer.token.kind == TOKEN_NAME && lexer.token.length == name.length && !answer->is_outdated;
    add_doubt(
        &file->doubts, answer->command,
        "the generators that this command shows are not the ones taken; %s %s %s to take them",
        has_name ? "add" : "keep only its answer, or name the group and add",
        setting_name(SETTING_CHOSEN_NAMES),
        has_name ? excerpt(name.text, name.length).text : "NAME");
}

/* With no permutation in the commands, the last request counts, or else the one group printed. */
static FormatResult read_answers_alone(const SavedSession *session) {
    const FileReading *reading = session->reading;
    const Answers *answers = &session->answers;
    const Answer *last = &answers->items[answers->count - 1],
                 *request = last_request(answers, NULL);
    const Answer *about =
        request && (last->is_requested || is_about(last, request)) ? request : NULL;
    FormatResult result = read_answers(session, about, reading->file, reading->fault);
    if (result != FORMAT_READ || reading->options->names.count > 0)
        return result;
    const Answer *other = about ? NULL : last_request(answers, last);
    if (other)
        doubt_answer(reading->file, other);
    else if (session->last_group_use_at >= (long)last->end)
        add_doubt(&reading->file->doubts, (size_t)session->last_group_use_at,
                  "this may make another group, but the generators that were shown before it are "
                  "taken; name the group that is meant with %s, and have its generators printed",
                  setting_name(SETTING_CHOSEN_NAMES));
    return result;
}

/* An answer that holds no permutations, as for a group of automorphisms, leaves the commands. */
static FormatResult read_wanted_answer(const SavedSession *session, FormatResult of_commands) {
    const FileReading *reading = session->reading;
    GeneratorFile file;
    Fault fault;
    FormatResult result = read_answers(session, session->wanted, &file, &fault);
    bool is_by_name = reading->options->names.count > 0;
    if (result != FORMAT_READ && of_commands == FORMAT_READ && !session->wanted->is_elided &&
        !is_by_name) {
        doubt_answer(reading->file, session->wanted);
        return FORMAT_READ;
    }
    if (of_commands == FORMAT_READ)
        generator_file_free(reading->file);
    if (result != FORMAT_READ) {
        *reading->fault = fault;
        return result;
    }
    for (const Answer *other = session->answers.items; is_by_name && other < session->wanted;
         other++)
        if (other->is_outdated && same_subtext(other->subject, session->wanted->subject) &&
            !file.doubts.count)
            doubt_defined_twice(&file.doubts, session->wanted->command,
                                reading->options->names.items[0],
                                place_of(session->transcript.answers, other->command).line);
    *reading->file = file;
    return result;
}

FormatResult read_session(const FileReading *reading, char *text) {
    SavedSession session = {reading, .has_generators = true};
    if (!split_transcript(text, &session.transcript))
        return FORMAT_DIFFERS;
    session.answers = find_answers(text, &session.transcript);
    Clues clues = {.notation = session.transcript.notation, .has_prompts = true};
    FormatResult result = read_values(reading, text, clues, collect_commands, &session);
    bool is_by_name = reading->options->names.count > 0;
    if (session.wanted && (session.has_generators || is_by_name))
        result = read_wanted_answer(&session, result);
    else if (result != FORMAT_READ && !session.has_generators && session.answers.count > 0)
        result = read_answers_alone(&session);
    else if (result == FORMAT_READ && session.rival)
        doubt_answer(reading->file, session.rival);
    free(session.answers.items);
    free(session.transcript.answers);
    free(session.transcript.exchanges);
    return result;
}
