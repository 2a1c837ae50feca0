#include "emit/emit.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { LONGEST_NAME = 100 };

const char *const reset_names[] = {"sync-high", "sync-low", "async-high", "async-low", NULL};

const Target *const targets[] = {&c_target, &verilog_target, &vhdl_target, NULL};

const Target *target_of_file(const char *path) {
    const char *extension = strrchr(base_name(path), '.');
    for (const Target *const *target = targets; extension && *target; target++)
        for (size_t i = 0; i < COUNT_OF((*target)->extensions); i++)
            if ((*target)->extensions[i] && strcasecmp(extension, (*target)->extensions[i]) == 0)
                return *target;
    return NULL;
}

bool is_c_source(const char *path) {
    const char *extension = path ? strrchr(base_name(path), '.') : NULL;
    return extension && strcmp(extension, ".c") == 0;
}

bool is_identifier(const char *text) {
    static const char allowed[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_0123456789";
    return *text && !(*text >= '0' && *text <= '9') && !text[strspn(text, allowed)];
}

bool word_is_listed(const char *word, const char *list) {
    char *spaced = format_string(" %s ", word);
    bool listed = strstr(list, spaced) != NULL;
    free(spaced);
    return listed;
}

const char *name_problem_for(const Target *target, const char *name) {
    if (!is_identifier(name))
        return "is not an identifier (letters, digits and underscores, with no digit first)";
    if (strlen(name) > LONGEST_NAME)
        return "is longer than 100 characters";
    return target->name_problem(name);
}
