#include "emit/templates.h"

#include "base/memory.h"
#include "base/setting.h"
#include "base/text.h"

#include <errno.h>
#include <glob.h>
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

static bool is_template(const char *name) {
    for (const EmbeddedTemplate *item = embedded_templates; name && item->name; item++)
        if (strcmp(item->name, name) == 0)
            return true;
    return false;
}

/* Releases move templates. An override that kept an old name would be passed over in silence. */
static void refuse_strays(const char *overrides, const char *prefix) {
    static const char *const depths[] = {"*.m4", "*/*.m4", "*/*/*.m4"};
    Buffer folder = {0};
    for (const char *at = overrides; *at; at++)
        buffer_printf(&folder, strchr("*?[\\", *at) ? "\\%c" : "%c", *at);
    for (size_t depth = 0; depth < COUNT_OF(depths); depth++) {
        char *pattern = format_string("%s/%s%s", buffer_text(&folder), prefix, depths[depth]);
        glob_t found = {0};
        size_t count = glob(pattern, 0, NULL, &found) == 0 ? found.gl_pathc : 0;
        for (size_t i = 0; i < count; i++)
            if (!is_template(strstr(found.gl_pathv[i] + strlen(overrides), prefix)))
                fail("%s: '%s' replaces no template of this release; copy the one to change again",
                     setting_name(SETTING_TEMPLATES), found.gl_pathv[i]);
        globfree(&found);
        free(pattern);
    }
    buffer_free(&folder);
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
    if (overrides) {
        require_an_override(overrides);
        refuse_strays(overrides, prefix);
    }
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
