#include "emit/command.h"

#include "base/process.h"
#include "emit/layout.h"

#include <string.h>

/* With its comment marks and a backslash, this fits the 80 columns of the usual styles. */
enum { FORMATTED_WIDTH = 72 };

void bind_command(Bindings *bindings, const char *command, const EmitOptions *options) {
    Buffer *text = bind_text(bindings, "command");
    size_t width = options->format ? FORMATTED_WIDTH : COMMENT_WIDTH, column = 0;
    for (const char *part = command; *part;) {
        size_t length = strcspn(part, "\n");
        bool is_caveat = *part == '#', is_first_option = part == command + strlen("shufgen\n");
        bool fits = !is_caveat && (is_first_option || column + 1 + length <= width);
        if (column > 0)
            buffer_puts(text, fits ? " " : is_caveat ? "\n" : " \\\n");
        column = column > 0 && fits ? column + 1 + length : length;
        buffer_append(text, part, length);
        part += length + (part[length] == '\n');
    }
}

/* Returns the end of the command's last line. The others start as `margin` and then - or #. */
static const char *end_of_command(const char *line, size_t margin) {
    const char *end = line + strcspn(line, "\n");
    while (*end && strncmp(end + 1, line, margin) == 0 && strspn(end + 1 + margin, "-#") > 0)
        end += 1 + strcspn(end + 1, "\n");
    return end;
}

void format_around_command(const char *const argv[], const char *advice, Buffer *text) {
    /* clang-format joins no other line to one that starts with @. */
    static const char stand_in[] = "@command";
    const char *whole = buffer_text(text), *start = strstr(whole, "shufgen -"), *line = start;
    if (!start) {
        run_formatter(argv, advice, text);
        return;
    }
    while (line > whole && line[-1] != '\n')
        line--;
    const char *end = end_of_command(line, (size_t)(start - line));

    Buffer rest = {0}, restored = {0};
    buffer_printf(&rest, "%.*s%s%s", (int)(start - whole), whole, stand_in, end);
    run_formatter(argv, advice, &rest);

    const char *place = strstr(rest.data, stand_in);
    if (!place)
        fail("'%s' changed more than the layout", argv[0]);
    const char *after = place + strlen(stand_in);
    buffer_append(&restored, rest.data, (size_t)(place - rest.data));
    for (const char *at = start; at < end; at++) {
        buffer_puts(&restored, *at == '\n' && *after == '\r' ? "\r" : "");
        buffer_putc(&restored, *at);
    }
    buffer_puts(&restored, after);
    buffer_free(&rest);
    buffer_free(text);
    *text = restored;
}
