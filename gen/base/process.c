#include "base/process.h"

#include <errno.h>
#include <signal.h>
#include <spawn.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

enum { STREAM_COUNT = 3, LONGEST_COMPLAINT = 2000 };

/* Files cannot deadlock as pipes can, and one without a name is never left behind. */
static FILE *nameless_file(void) {
    const char *directory = getenv("TMPDIR");
    char *path = format_string("%s/shufgen.XXXXXX", directory && *directory ? directory : "/tmp");
    sigset_t all, before;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &before);
    int descriptor = mkstemp(path);
    if (descriptor >= 0)
        unlink(path);
    sigprocmask(SIG_SETMASK, &before, NULL);
    free(path);

    FILE *file = descriptor < 0 ? tmpfile() : fdopen(descriptor, "w+b");
    if (!file)
        fail("cannot make a temporary file: %s; set TMPDIR to a writable folder", strerror(errno));
    return file;
}

static int spawn_and_wait(const char *const argv[], const char *advice, FILE *const streams[]) {
    posix_spawn_file_actions_t actions;
    int error = posix_spawn_file_actions_init(&actions);
    for (int i = 0; i < STREAM_COUNT && !error; i++)
        error = posix_spawn_file_actions_adddup2(&actions, fileno(streams[i]), i);

    /* An inherited SIG_IGN would discard the child's exit status. */
    signal(SIGCHLD, SIG_DFL);
    pid_t child;
    if (!error)
        error = posix_spawnp(&child, argv[0], &actions, NULL, (char *const *)argv, environ);
    if (error)
        fail("cannot run '%s': %s; %s", argv[0], strerror(error), advice);
    posix_spawn_file_actions_destroy(&actions);

    int status;
    while (waitpid(child, &status, 0) < 0)
        if (errno != EINTR)
            fail("cannot wait for '%s': %s", argv[0], strerror(errno));
    return status;
}

static void read_back(FILE *file, size_t limit, Buffer *text) {
    if (fseek(file, 0, SEEK_SET) != 0 || !buffer_read(text, file, limit))
        fail("cannot read a temporary file: %s", strerror(errno));
}

void run_filter(const char *const argv[], const char *advice, const Buffer *input, Buffer *output) {
    FILE *const streams[STREAM_COUNT] = {nameless_file(), nameless_file(), nameless_file()};
    if (fwrite(buffer_text(input), 1, input->length, streams[0]) != input->length ||
        fseek(streams[0], 0, SEEK_SET) != 0)
        fail("cannot write a temporary file for '%s': %s", argv[0], strerror(errno));

    int status = spawn_and_wait(argv, advice, streams);

    Buffer complaint = {0};
    read_back(streams[2], LONGEST_COMPLAINT, &complaint);
    const char *said = buffer_text(&complaint);
    int length = (int)complaint.length - (complaint.length && said[complaint.length - 1] == '\n');
    const char *colon = length ? ": " : "";
    if (WIFSIGNALED(status))
        fail("'%s' died (%s)%s%.*s", argv[0], strsignal(WTERMSIG(status)), colon, length, said);
    if (WEXITSTATUS(status) != 0)
        fail("'%s' failed with status %d%s%.*s", argv[0], WEXITSTATUS(status), colon, length, said);
    if (complaint.length)
        fail("'%s' complained%s%.*s", argv[0], colon, length, said);
    buffer_free(&complaint);

    read_back(streams[1], SIZE_MAX, output);
    for (int i = 0; i < STREAM_COUNT; i++)
        fclose(streams[i]);
}
