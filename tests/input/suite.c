#include "suite.h"

#include "cli/arguments.h"
#include "input/formats/generator_file.h"
#include "input/text/decode.h"

#include <stdlib.h>
#include <string.h>

const char *fault_text(const char *text, const Fault *fault) {
    Place place = place_of(text, fault->at);
    return text_of("%zu:%zu: %s", place.line, place.column, fault->message);
}

static const char *reading_with(const char *bytes, size_t length, const ReadingOptions *options) {
    Buffer text = {0}, out = {0};
    GeneratorFile file;
    Fault fault;
    if (decode_text(bytes, length, &text, &fault) &&
        parse_generators(buffer_text(&text), options, &file, &fault)) {
        const Generators *read = &file.generators;
        buffer_printf(&out, "%u..%u", file.base, file.base + read->degree - 1);
        for (size_t i = 0; i < read->count; i++) {
            buffer_printf(&out, " %s%s", read->items[i].name, *read->items[i].name ? "=" : "");
            permutation_put_cycles(&out, read->items[i].image, read->degree, file.base);
        }
        for (size_t i = 0; i < file.doubts.count; i++)
            buffer_printf(&out, " ? %s", fault_text(buffer_text(&text), &file.doubts.items[i]));
        generator_file_free(&file);
    } else {
        buffer_puts(&out, fault_text(buffer_text(&text), &fault));
    }
    const char *result = text_of("%s", buffer_text(&out));
    buffer_free(&text);
    buffer_free(&out);
    return result;
}

const char *reading_of(const char *bytes, size_t length, int base) {
    return reading_with(bytes, length, &(ReadingOptions){.base = base});
}

void assert_case(Case example) {
    ReadingOptions options = {.base = BASE_FROM_FILE};
    char *words = copy_string(example.options);
    for (const char *word = strtok(words, " "); word; word = strtok(NULL, " ")) {
        if (strcmp(word, "images") == 0 || strcmp(word, "cycles") == 0)
            options.lists = *word == 'i' ? LISTS_ARE_IMAGES : LISTS_ARE_CYCLES;
        else if (strcmp(word, "0") == 0 || strcmp(word, "1") == 0)
            options.base = *word - '0';
        else
            strings_add(&options.names, word);
    }
    const char *actual = reading_with(example.text, strlen(example.text), &options);
    free(options.names.items);
    free(words);
    assert_outcome(actual, (Example){example.text, example.expected});
}

void assert_outcome(const char *actual, Example example) {
    size_t length = strlen(example.expected) + (strchr(example.expected, ':') ? 0 : 1);
    ck_assert_msg(strncmp(actual, example.expected, length) == 0,
                  "\n%.600s\ngives    %.600s\nexpected %.600s", example.text, actual,
                  example.expected);
}

Suite *test_suite(void) {
    spell_settings_with(option_for_setting);
    Suite *suite = suite_create("input");
    add_notation_tests(suite);
    add_fault_tests(suite);
    add_doubt_tests(suite);
    add_pitfall_tests(suite);
    add_format_tests(suite);
    add_puzzle_tests(suite);
    add_encoding_tests(suite);
    add_file_tests(suite);
    add_gap_tests(suite);
    add_limit_tests(suite);
    add_word_tests(suite);
    add_random_word_tests(suite);
    return suite;
}
