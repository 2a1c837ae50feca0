#include "cli/depfile.h"

#include "base/memory.h"

#include <string.h>

static bool is_make_keyword(const char *path) {
    static const char *const keywords[] = {
        "define",  "else",     "endef",    "endif",    "export", "ifdef", "ifeq",
        "ifndef",  "ifneq",    "include",  "-include", "load",   "-load", "override",
        "private", "sinclude", "undefine", "unexport", "vpath"};
    for (size_t i = 0; i < COUNT_OF(keywords); i++)
        if (strcmp(path, keywords[i]) == 0)
            return true;
    return false;
}

static void put_path(Buffer *text, const char *path) {
    /* Each of these has no escape that Make and Ninja both read, or none at all. */
    bool spellable =
        !strpbrk(path, "\\;=|%*?[") && path[0] != '~' && !strchr(") &:", path[strlen(path) - 1]);
    for (const char *at = path; *at; at++)
        spellable = spellable && (unsigned char)*at >= ' ';
    if (!spellable)
        fail("--depfile: a Make rule cannot name '%s'; rename the file, or drop --depfile", path);
    buffer_puts(text, is_make_keyword(path) ? "./" : "");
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
