#include "base/diag.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

enum { EXIT_MISUSE = 2 };

static void (*failure_cleanup)(void);

void on_failure(void (*cleanup)(void)) {
    failure_cleanup = cleanup;
}

PRINTF_LIKE(2, 0) static void say(const char *prefix, const char *format, va_list arguments) {
    fflush(stdout);
    fputs(prefix, stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
}

static _Noreturn void stop(int status) {
    if (failure_cleanup)
        failure_cleanup();
    _Exit(status);
}

void fail(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    say("shufgen: ", format, arguments);
    va_end(arguments);
    stop(EXIT_FAILURE);
}

void fail_at(const char *file, size_t line, size_t column, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    fprintf(stderr, "%s:%zu:%zu: ", file, line, column);
    say("error: ", format, arguments);
    va_end(arguments);
    stop(EXIT_FAILURE);
}

void misuse(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    say("shufgen: ", format, arguments);
    va_end(arguments);
    stop(EXIT_MISUSE);
}

void warn(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    say("shufgen: warning: ", format, arguments);
    va_end(arguments);
}
