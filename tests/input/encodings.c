/* However a sample is saved, it reads the same. */
#include "suite.h"

#include <glob.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *before, *line_break, *space;
} Style;

static const Style styles[] = {
    {"", "\r\n", " "},
    {"", "\r", " "},
    {"\xef\xbb\xbf", "\n", " "},
    {"", "\n", "\xc2\xa0"},
    {"", "\n", "\xa0"},
    {"", "\n", "\t"},
    {"", "\n", "\xe2\x80\x8b\xe2\x80\xaf"},
    {"\n\n", "  \n", " "},
    {"# caf\xe9, \x93quoted\x94\n", "\n", " "},
    {"# \x83\x5c\n", "\n", " "}, /* Shift JIS, ending in the byte of a backslash */
    {"\x1b[1;34m", "\x1b[0m\n", " "},
};

static void restyle(Buffer *out, const char *text, Style style) {
    buffer_puts(out, style.before);
    for (; *text; text++) {
        if (*text == ' ')
            buffer_puts(out, style.space);
        else if (*text != '\n')
            buffer_putc(out, *text);
        else if (text[1]) /* the last line has no break */
            buffer_puts(out, style.line_break);
    }
}

static void assert_reads_as(Buffer *bytes, const char *expected, const char *what) {
    assert_outcome(reading_of(buffer_text(bytes), bytes->length, -1), (Example){what, expected});
    buffer_free(bytes);
}

static void check_wide_encodings(const char *path, const char *expected) {
    static const char *const encodings[] = {"UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"};
    for (size_t i = 0; i < 2 * COUNT_OF(encodings); i++) {
        const char *encoding = encodings[i / 2], *mark = i % 2 ? "\xef\xbb\xbf" : "";
        write_file("narrow", text_of("%s# 群 🎲\r\n%s", mark, read_file(path)));
        run_ok("iconv -f UTF-8 -t %s narrow >wide", encoding);
        Buffer bytes = {0};
        FILE *stream = fopen("wide", "rb");
        ck_assert(stream && buffer_read(&bytes, stream, SIZE_MAX));
        fclose(stream);
        assert_reads_as(&bytes, expected, text_of("%s in %s", path, encoding));
    }
}

START_TEST(samples_read_the_same) {
    glob_t found;
    ck_assert_int_eq(glob(text_of("%s/*.*[tg12]", getenv("GROUPS_DIR")), 0, NULL, &found), 0);
    ck_assert_uint_ge(found.gl_pathc, 17);
    for (size_t i = 0; i < found.gl_pathc; i++) {
        const char *path = found.gl_pathv[i], *text = read_file(path);
        const char *expected = reading_of(text, strlen(text), -1);
        ck_assert_msg(!strchr(expected, ':'), "%s:%s", path, expected);
        for (size_t j = 0; j < COUNT_OF(styles); j++) {
            Buffer bytes = {0};
            restyle(&bytes, text, styles[j]);
            assert_reads_as(&bytes, expected, text_of("%s in style %zu", path, j));
        }
        check_wide_encodings(path, expected);
    }
    globfree(&found);
}
END_TEST

#define BYTES(literal) literal, sizeof(literal) - 1

START_TEST(odd_bytes) {
    static const struct {
        const char *bytes;
        size_t length;
        const char *expected;
    } cases[] = {
        {BYTES("PermutationGroup([‘(1,2)’, “(2,3)”])"), "1..3 (1,2) (2,3)"},
        {BYTES("（1，2，3）^−1"), "1..3 (1,3,2)"},
        {BYTES("(1,2)\r\n\x1a"), "1..2 (1,2)"},
        {BYTES("(1,2)\n\xef\xbb\xbf(2,3)"), "1..3 (1,2) (2,3)"},
        {BYTES("caf\xe9 = (1,2)"),
         "1:4: expected the end of the line, ',' or ';', but found a byte"},
        {BYTES("(1,2)\n(1,2,3,4,5)\0"), "2:12: a NUL byte: this is a binary file"},
        {BYTES("\xff\xff\xff\xff\5\0\0\0\1\0\0\0"), "1:1: this file is a binary MeatAxe file"},
        {BYTES("\x1f\x8b\x08\0"), "1:1: this file is compressed with gzip"},
        {BYTES("\xff\xfe(\0001\0,"), "1:3: the file ends in the middle of a UTF-16 character"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_outcome(reading_of(cases[i].bytes, cases[i].length, -1),
                       (Example){cases[i].bytes, cases[i].expected});
}
END_TEST

void add_encoding_tests(Suite *suite) {
    TCase *tests = add_case(suite, "encodings");
    tcase_add_test(tests, samples_read_the_same);
    tcase_add_test(tests, odd_bytes);
}
