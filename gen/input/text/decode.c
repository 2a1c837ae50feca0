#include "input/text/decode.h"

#include "base/memory.h"

#include <stdint.h>
#include <string.h>

enum { ESCAPE = 0x1b, NO_BREAK_SPACE = 0xa0, BYTE_ORDER_MARK = 0xfeff, DROPPED = 0x110000 };

typedef struct {
    const unsigned char *at, *end;
    size_t width; /* of a code unit, in bytes */
    bool big_endian;
} Decoder;

static uint32_t peek_unit(const Decoder *decoder) {
    uint32_t unit = 0;
    for (size_t i = 0; i < decoder->width; i++)
        unit = unit << 8 | decoder->at[decoder->big_endian ? i : decoder->width - 1 - i];
    return unit;
}

static bool has_unit(const Decoder *decoder) {
    return (size_t)(decoder->end - decoder->at) >= decoder->width;
}

/* Without a mark, wide text shows itself by its units that are ASCII. */
static bool fits_encoding(Decoder decoder) {
    enum { SAMPLE = 4096 };
    if (!has_unit(&decoder))
        return false;
    if (peek_unit(&decoder) == BYTE_ORDER_MARK)
        return true;
    size_t units = 0, ascii = 0;
    for (; has_unit(&decoder) && units < SAMPLE; decoder.at += decoder.width, units++) {
        uint32_t unit = peek_unit(&decoder);
        ascii += unit >= '\t' && unit < 0x80;
    }
    return 4 * ascii > units;
}

static Decoder choose_encoding(const unsigned char *bytes, size_t length) {
    for (size_t width = 4; width > 1; width /= 2)
        for (int big_endian = 0; big_endian < 2; big_endian++) {
            Decoder decoder = {bytes, bytes + length, width, big_endian};
            if (fits_encoding(decoder))
                return decoder;
        }
    return (Decoder){bytes, bytes + length, 1, false};
}

static bool is_character(uint32_t code) {
    return code < 0xd800 || (code >= 0xe000 && code <= 0x10ffff);
}

static uint32_t next_utf8(Decoder *decoder) {
    static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
    uint32_t lead = *decoder->at++;
    if (lead < 0x80 || lead == NO_BREAK_SPACE) /* the latter as in Latin-1 and its relatives */
        return lead;
    size_t tail = (size_t)(lead >= 0xc0) + (lead >= 0xe0) + (lead >= 0xf0);
    if (tail == 0 || lead >= 0xf8 || (size_t)(decoder->end - decoder->at) < tail)
        return UNDECODED;
    uint32_t code = lead & (0x3fU >> tail);
    for (size_t i = 0; i < tail; i++) {
        if (!continues_character((char)decoder->at[i]))
            return UNDECODED;
        code = code << 6 | (decoder->at[i] & 0x3fU);
    }
    if (code < least[tail] || !is_character(code))
        return UNDECODED;
    decoder->at += tail;
    return code;
}

static uint32_t next_character(Decoder *decoder) {
    if (decoder->width == 1)
        return next_utf8(decoder);
    uint32_t code = peek_unit(decoder);
    decoder->at += decoder->width;
    if (code >> 10 == 0xd800 >> 10 && has_unit(decoder) &&
        peek_unit(decoder) >> 10 == 0xdc00 >> 10) {
        code = 0x10000 + ((code & 0x3ff) << 10 | (peek_unit(decoder) & 0x3ff));
        decoder->at += decoder->width;
    }
    return is_character(code) ? code : UNDECODED;
}

static bool skip_unit_in(Decoder *decoder, uint32_t first, uint32_t last) {
    if (!has_unit(decoder) || peek_unit(decoder) < first || peek_unit(decoder) > last)
        return false;
    decoder->at += decoder->width;
    return true;
}

/* A saved terminal session has colours in it. */
static bool skip_terminal_code(Decoder *decoder) {
    if (!skip_unit_in(decoder, '[', '['))
        return false;
    while (skip_unit_in(decoder, '0', '?'))
        continue;
    skip_unit_in(decoder, '@', '~');
    return true;
}

/* Undoes what word processors and web pages do to plain text. */
static uint32_t plain_form(uint32_t code) {
    static const struct {
        uint32_t first, last, plain;
    } forms[] = {
        {'\t', '\t', ' '},         {'\v', '\f', '\n'},        {0xa0, 0xa0, ' '},
        {0xad, 0xad, DROPPED},     {0x2000, 0x200a, ' '},     {0x200b, 0x200f, DROPPED},
        {0x2010, 0x2013, '-'},     {0x2018, 0x2019, '\''},    {0x201c, 0x201d, '"'},
        {0x2028, 0x2029, '\n'},    {0x202f, 0x202f, ' '},     {0x2032, 0x2032, '\''},
        {0x205f, 0x205f, ' '},     {0x2060, 0x2060, DROPPED}, {0x2212, 0x2212, '-'},
        {0x27e8, 0x27e8, '<'},     {0x27e9, 0x27e9, '>'},     {0x3000, 0x3000, ' '},
        {0xfeff, 0xfeff, DROPPED}, {0xff08, 0xff08, '('},     {0xff09, 0xff09, ')'},
        {0xff0c, 0xff0c, ','},
    };
    for (size_t i = 0; i < COUNT_OF(forms) && code >= forms[i].first; i++)
        if (code <= forms[i].last)
            return forms[i].plain;
    return code;
}

static void put_character(Buffer *text, uint32_t code) {
    static const unsigned char leads[] = {0, 0xc0, 0xe0, 0xf0};
    size_t tail = (size_t)(code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    char bytes[4];
    for (size_t i = tail; i > 0; i--, code >>= 6)
        bytes[i] = (char)(0x80 | (code & 0x3f));
    bytes[0] = (char)(leads[tail] | code);
    buffer_append(text, bytes, tail + 1);
}

static void copy_ascii(Decoder *decoder, Buffer *text) {
    const unsigned char *start = decoder->at;
    while (decoder->at < decoder->end &&
           ((*decoder->at >= ' ' && *decoder->at < 0x80) || *decoder->at == '\n'))
        decoder->at++;
    buffer_append(text, (const char *)start, (size_t)(decoder->at - start));
}

static const struct {
    const char *magic, *advice;
} binary_formats[] = {
    {"\xff\xff\xff\xff", "a binary MeatAxe file; convert it to text with zpr"},
    {"\x1f\x8b", "compressed with gzip; unpack it with gunzip"},
    {"\xfd\x37zXZ", "compressed with xz; unpack it with unxz"},
    {"PK\x03\x04", "a zip archive or an office document; save it as plain text"},
    {"%PDF-", "a PDF document; save it as plain text"},
    {"{\\rtf", "rich text (RTF); save it as plain text"},
};

bool decode_text(const char *bytes, size_t length, Buffer *text, Fault *fault) {
    for (size_t i = 0; i < COUNT_OF(binary_formats); i++) {
        const char *magic = binary_formats[i].magic;
        if (length >= strlen(magic) && memcmp(bytes, magic, strlen(magic)) == 0)
            return set_fault(fault, 0, "this file is %s", binary_formats[i].advice);
    }
    if (length > 0 && bytes[length - 1] == UNDECODED && !memchr(bytes, 0, length))
        length--; /* the end-of-file mark of DOS */

    Decoder decoder = choose_encoding((const unsigned char *)bytes, length);
    while (has_unit(&decoder)) {
        uint32_t code = plain_form(next_character(&decoder));
        if (code == 0)
            return set_fault(fault, text->length,
                             "a NUL byte: this is a binary file; give text, in UTF-8 or UTF-16");
        if (code == '\r') {
            skip_unit_in(&decoder, '\n', '\n');
            code = '\n';
        }
        if (code != DROPPED && !(code == ESCAPE && skip_terminal_code(&decoder)))
            put_character(text, code);
        if (decoder.width == 1)
            copy_ascii(&decoder, text);
    }
    if (decoder.at < decoder.end)
        return set_fault(fault, text->length,
                         "the file ends in the middle of a UTF-%zu character; save it as UTF-8",
                         8 * decoder.width);
    return true;
}

unsigned long first_character(const char *text, size_t *length) {
    for (*length = 1; continues_character(text[*length]);)
        ++*length;
    const unsigned char *start = (const unsigned char *)text;
    return next_utf8(&(Decoder){start, start + *length, 1, false});
}
