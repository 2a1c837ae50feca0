#include "cli/depfile.h"

#include <string.h>

static void put_path(Buffer *text, const char *path) {
    /* Each of these has no escape that Make and Ninja both read, or none at all. */
    bool spellable = !strpbrk(path, "\\;=|%*?[") && path[0] != '~' && path[strlen(path) - 1] != ')';
    for (const char *at = path; *at; at++)
        spellable = spellable && (unsigned char)*at >= ' ';
    if (!spellable)
        fail("--depfile: a Make rule cannot name '%s'; rename the file, or drop --depfile", path);
    for (const char *at = path; *at; at++) {
        if (strchr(" #:$", *at))
            buffer_putc(text, *at == '$' ? '$' : '\\');
        buffer_putc(text, *at);
    }
}

void put_depfile(Buffer *text, const Outputs *products, const Strings *inputs) {
    for (size_t i = 0; i < products->count; i++) {
        if (is_standard_output(products->items[i].path))
            continue;
        buffer_puts(text, text->length ? " " : "");
        put_path(text, products->items[i].path);
    }
    buffer_putc(text, ':');
    for (size_t i = 0; i < inputs->count; i++) {
        buffer_putc(text, ' ');
        put_path(text, inputs->items[i]);
    }
    buffer_putc(text, '\n');

    /* An empty rule for each input keeps Make going after one is renamed. */
    for (size_t i = 0; i < inputs->count; i++) {
        put_path(text, inputs->items[i]);
        buffer_puts(text, ":\n");
    }
}
