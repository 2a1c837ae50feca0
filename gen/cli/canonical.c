#include "cli/canonical.h"

#include "base/memory.h"
#include "base/text.h"
#include "cli/values.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    bool hardware;
    Buffer command;
    Buffer caveats; /* why the command alone may not write the same bytes */
    Strings paths;  /* of the files named so far */
    const char *first_input;
} Record;

static void add_caveat(Record *record, const char *option, const char *caveat) {
    char *line = format_string("\n# %s %s", option, caveat);
    if (!strstr(buffer_text(&record->caveats), line))
        buffer_puts(&record->caveats, line);
    free(line);
}

static bool is_printable(char c) {
    return c >= ' ' && c <= '~';
}

/* Appends printable text for a shell. Empty quotes part the marks of a comment and a trigraph. */
static void put_quoted(Buffer *text, const char *value, size_t length) {
    bool plain = *value != '='; /* which zsh expands */
    for (size_t i = 0; i < length; i++)
        plain = plain && (isalnum((unsigned char)value[i]) || strchr("_.,:+-=/", value[i]));
    buffer_puts(text, plain ? "" : "'");
    for (size_t i = 0; i < length; i++) {
        const char *pair = value + (i ? i - 1 : 0);
        if (i && (starts_with(pair, "*/") || starts_with(pair, "/*") || starts_with(pair, "??")))
            buffer_puts(text, "''");
        if (value[i] == '\'')
            buffer_puts(text, "'\\'");
        buffer_putc(text, value[i]);
    }
    buffer_puts(text, plain ? "" : "'");
}

/* Appends a value as one shell word, in printable ASCII, which every tool allows in a comment.
 * Hardware tools obey phrases such as "synthesis translate_off", so there a space is escaped. */
static void put_word(Record *record, const char *option, const char *value) {
    Buffer *text = &record->command;
    while (*value) {
        size_t length = 0;
        while (is_printable(value[length]) && !(record->hardware && value[length] == ' '))
            length++;
        if (length > 0) {
            put_quoted(text, value, length);
            value += length;
        } else if (*value == ' ') {
            buffer_printf(text, "\\%c", *value++);
        } else if (*value == '\n') {
            add_caveat(record, option, "had a line break, shown as _; put it back.");
            buffer_putc(text, '_');
            value++;
        } else {
            buffer_puts(text, "\"$(printf '");
            for (; *value && *value != '\n' && !is_printable(*value); value++)
                buffer_printf(text, "\\%03o", (unsigned char)*value);
            buffer_puts(text, "')\"");
        }
    }
}

/* Returns a path's last part, in a form that is neither an option nor a standard stream. */
static char *name_in_folder(const char *path) {
    char *trimmed = copy_string(path);
    for (size_t length = strlen(trimmed); length > 1 && trimmed[length - 1] == '/'; length--)
        trimmed[length - 1] = '\0';
    const char *base = *base_name(trimmed) ? base_name(trimmed) : trimmed;
    char *name = format_string("%s%s", *base == '-' ? "./" : "", base);
    free(trimmed);
    return name;
}

/* Returns a file's name for the command, and notes what stops that name from finding it. */
static char *record_file(Record *record, const OptionRow *row, const char *path) {
    bool is_input = !(row->traits & OUTPUT_FILE);
    if (is_input && is_stream(path))
        add_caveat(record, row->name, "read standard input or a pipe; supply the same text.");
    if (is_input ? is_stream(path) : is_standard_output(path))
        return copy_string("-");

    if (is_input && !record->first_input)
        record->first_input = path;
    else if (is_input && !same_folder(path, record->first_input))
        add_caveat(record, row->name, "read a file in another folder; give its path.");

    Strings *paths = &record->paths;
    for (size_t i = 0; i < paths->count; i++)
        if (strcmp(base_name(path), base_name(paths->items[i])) == 0 &&
            !same_file(path, paths->items[i]))
            add_caveat(record, row->name, "shares its name with another file; give their paths.");
    strings_add(paths, path);
    return name_in_folder(path);
}

static char *record_style(Record *record, const OptionRow *row, const char *style) {
    const char *path = input_path(row, style);
    if (!*style || strcmp(style, "file") == 0 || strstr(style, "InheritParentConfig"))
        add_caveat(record, row->name, "needs the same .clang-format.");
    if (!path)
        return copy_string(style);
    char *name = record_file(record, row, path);
    char *value = format_string("%.*s%s", (int)(path - style), style, name);
    free(name);
    return value;
}

/* Returns the one spelling of a value that the command uses. */
static char *record_value(Record *record, const OptionRow *row, const char *value) {
    if (row->traits & NUMBER)
        return format_string("%" PRIu64, parse_number(row->name, value, 0, UINT64_MAX));
    if (row->traits & BYTE_SIZE) {
        uint64_t bytes = parse_size(row->name, value);
        return bytes && bytes % 1024 == 0 ? format_string("%" PRIu64 "K", bytes / 1024)
                                          : format_string("%" PRIu64, bytes);
    }
    if (row->traits & (INPUT_FILE | OUTPUT_FILE))
        return record_file(record, row, value);
    if (row->traits & FORMAT_STYLE)
        return record_style(record, row, value);
    if (row->traits & INPUT_FOLDER) {
        add_caveat(record, row->name, "needs the same folder; give its path.");
        return name_in_folder(value);
    }
    return copy_string(value);
}

static void put_option(Record *record, const OptionRow *row, const char *given) {
    char *value = record_value(record, row, given);
    bool attached = row->traits & VALUE_OPTIONAL || (value[0] == '-' && value[1]);
    buffer_printf(&record->command, "\n%s", row->brief && !attached ? row->brief : row->name);
    if (*value)
        buffer_putc(&record->command, attached ? '=' : ' ');
    put_word(record, row->name, value);
    free(value);
}

static void put_options(Record *record, const Arguments *arguments, bool outputs) {
    for (Option option = 0; option < OPTION_END; option++) {
        const OptionRow *row = option_row(option);
        const Strings *values = &arguments->values[option];
        if (row->traits & UNRECORDED || outputs != ((row->traits & OUTPUT_FILE) != 0))
            continue;
        for (size_t i = 0; i < values->count; i++)
            if (!is_default_value(row, values->items[i], record->hardware))
                put_option(record, row, values->items[i]);
    }
}

char *canonical_command(const Arguments *arguments, bool hardware) {
    Record record = {.hardware = hardware};
    buffer_puts(&record.command, "shufgen");
    put_options(&record, arguments, false);
    put_options(&record, arguments, true);
    buffer_puts(&record.command, buffer_text(&record.caveats));
    buffer_free(&record.caveats);
    free(record.paths.items);
    return buffer_take(&record.command);
}
