#include "cli/canonical.h"

#include "base/text.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

enum { LONGEST_VALUE = 80 };

/* Whatever might end a comment, continue a line or start a directive becomes an underscore. */
static void put_value(Buffer *command, const char *value) {
    const char *quote = strpbrk(value, " *<>{}") ? "'" : "";
    buffer_puts(command, quote);
    for (const char *at = value; *at && at < value + LONGEST_VALUE; at++) {
        bool safe = isalnum((unsigned char)*at) || strchr(" _.,:+-=<>{}", *at) ||
                    (*at == '*' && !strchr(value, '/')) || (*at == '/' && !strchr(value, '*'));
        buffer_append(command, safe ? at : "_", 1);
    }
    buffer_puts(command, quote);
}

/* Spaces go too: tools obey some phrases in comments, such as "synthesis translate_off". */
static void put_base_name(Buffer *command, const char *path) {
    const char *name = base_name(path);
    for (const char *at = name; *at && at < name + LONGEST_VALUE; at++)
        buffer_putc(command, isalnum((unsigned char)*at) || strchr(".+-", *at) ? *at : '_');
}

static void put_option(Buffer *command, const char *option, const char *value) {
    if (!value)
        return;
    buffer_printf(command, " %s ", option);
    put_value(command, value);
}

static void put_file(Buffer *command, const char *option, const char *path) {
    if (!path)
        return;
    buffer_printf(command, " %s ", option);
    put_base_name(command, path);
}

static void put_format(Buffer *command, const char *style) {
    static const char from_file[] = "file:";
    if (!style)
        return;
    buffer_puts(command, *style ? " --format=" : " --format");
    if (starts_with(style, from_file)) {
        buffer_puts(command, from_file);
        put_base_name(command, style + strlen(from_file));
    } else {
        put_value(command, style);
    }
}

static void put_count(Buffer *command, const char *option, uint32_t count) {
    if (count)
        buffer_printf(command, " %s %" PRIu32, option, count);
}

static void put_choice(Buffer *command, const char *option, const char *const *names,
                       size_t index) {
    put_option(command, option, index ? names[index] : NULL);
}

static void put_subject(Buffer *command, const Options *options) {
    put_count(command, "-n", options->n);
    if (options->kind != GROUP_GENERATED)
        put_choice(command, "--group", group_names, options->kind);
    for (size_t i = 0; i < options->generator_files.count; i++)
        put_file(command, "--generators", options->generator_files.items[i]);
    if (options->base != BASE_FROM_FILE)
        buffer_printf(command, " --base %d", options->base);
    buffer_puts(command, options->with_powers     ? " --with-powers"
                         : options->with_inverses ? " --with-inverses"
                                                  : "");
    put_file(command, "--words", options->words_file);
    put_count(command, "--take", options->request.take);
}

static void put_request(Buffer *command, const Request *request) {
    put_choice(command, "-m", method_names, request->method);
    if (request->has_max_rom && request->max_rom > 0 && request->max_rom % 1024 == 0)
        buffer_printf(command, " --max-rom %" PRIu64 "K", request->max_rom / 1024);
    else if (request->has_max_rom)
        buffer_printf(command, " --max-rom %" PRIu64, request->max_rom);
    put_count(command, "--rounds", request->rounds);
    put_count(command, "--random-bits", request->random_bits);
    put_choice(command, "--port", port_names, request->port);
}

char *canonical_command(const Options *options, const char *name) {
    const EmitOptions *emit = &options->emit;
    Buffer command = {0};
    buffer_puts(&command, "shufgen");
    put_subject(&command, options);
    put_option(&command, "-t", options->target->name);
    buffer_printf(&command, " --name %s", name);
    put_request(&command, &options->request);
    put_choice(&command, "--reset", reset_names, emit->reset);
    put_option(&command, "--element", emit->element);
    for (size_t i = 0; i < emit->includes.count; i++)
        put_option(&command, "--include", emit->includes.items[i]);
    put_option(&command, "--rng", emit->rng);
    put_option(&command, "--rng-state", emit->rng_state);
    put_format(&command, emit->format);
    if (emit->header || is_c_source(emit->output))
        put_file(&command, "-o", emit->output);
    put_file(&command, "--header", emit->header);
    return buffer_take(&command);
}
