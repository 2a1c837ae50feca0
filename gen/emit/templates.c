#include "emit/templates.h"

#include "base/setting.h"
#include "base/text.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { LARGEST_TEMPLATE = 16 << 20 };

char *template_override(const char *overrides, const char *name) {
    if (!overrides)
        return NULL;
    char *path = format_string("%s/%s", overrides, name);
    if (access(path, F_OK) == 0)
        return path;
    free(path);
    return NULL;
}

static void require_an_override(const char *overrides) {
    for (const EmbeddedTemplate *item = embedded_templates; item->name; item++) {
        char *path = template_override(overrides, item->name);
        if (path) {
            free(path);
            return;
        }
    }
    fail("%s: '%s' holds no template; lay it out like shufgen's own, as in c/file/file.m4",
         setting_name(SETTING_TEMPLATES), overrides);
}

static void put_file(Buffer *text, const char *path) {
    size_t start = text->length;
    FILE *file = fopen(path, "rb");
    if (!file || !buffer_read(text, file, LARGEST_TEMPLATE + 1))
        fail("cannot read '%s': %s", path, strerror(errno));
    fclose(file);
    if (text->length - start > LARGEST_TEMPLATE)
        fail("'%s' is too large: a template may take at most 16 MiB", path);
}

void put_templates(Buffer *text, const char *prefix, const char *overrides) {
    if (overrides)
        require_an_override(overrides);
    for (const EmbeddedTemplate *item = embedded_templates; item->name; item++) {
        if (!starts_with(item->name, prefix))
            continue;
        char *path = template_override(overrides, item->name);
        if (path) {
            put_file(text, path);
            free(path);
        } else {
            buffer_puts(text, item->text);
        }
        buffer_putc(text, '\n');
    }
}
