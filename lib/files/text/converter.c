#include "files/text/converter.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ; /* NOLINT(readability-redundant-declaration): POSIX has it in no header */

/* A child started while another thread's pipe is still inheritable would hold that pipe open. */
static pthread_mutex_t starting = PTHREAD_MUTEX_INITIALIZER;

static void shut(int *descriptor)
{
    if (*descriptor >= 0)
        close(*descriptor);
    *descriptor = -1;
}

/* The ends are not inherited, and are none of the standard three. Returns 0 or an error number. */
static int open_pipe(int *reading, int *writing)
{
    int ends[2];
    if (pipe(ends) != 0)
        return errno;
    *reading = fcntl(ends[0], F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    *writing = fcntl(ends[1], F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    const int problem = *reading < 0 || *writing < 0 ? errno : 0;
    close(ends[0]);
    close(ends[1]);
    return problem;
}

static int spawn(Converter *converter, int input, int output)
{
    char *name; /* posix_spawnp changes no word, but its prototype is older than const */
    memcpy(&name, &converter->name, sizeof name);
    char shell[] = "/bin/sh", run[] = "-c", decompress[] = "-dc";
    char *command[] = {shell, run, name, NULL}, *program[] = {name, decompress, NULL};
    char **words = converter->is_command ? command : program;
    posix_spawn_file_actions_t actions;
    int problem = posix_spawn_file_actions_init(&actions);
    if (problem)
        return problem;
    pid_t child = 0;
    problem = posix_spawn_file_actions_adddup2(&actions, input, STDIN_FILENO);
    if (!problem)
        problem = posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
    if (!problem)
        problem = posix_spawnp(&child, words[0], &actions, NULL, words, environ);
    posix_spawn_file_actions_destroy(&actions);
    converter->child = problem ? 0 : child;
    return problem;
}

/* The descriptor of the input, moved back before `head`; or -1 if the input must be fed. */
static int own_descriptor(const Converter *converter, Slice head)
{
    if (converter->read != fr_read_descriptor)
        return -1;
    const int descriptor = *(const int *)converter->context;
    const bool seeks = lseek(descriptor, -(off_t)head.length, SEEK_CUR) >= 0;
    return seeks || head.length == 0 ? descriptor : -1;
}

static int open_feed(Converter *converter, Slice head)
{
    memcpy(converter->pending, head.at, head.length);
    converter->unfed = (Slice){converter->pending, head.length};
    const int problem = open_pipe(&converter->feed_end, &converter->feed);
    return problem || fcntl(converter->feed, F_SETFL, O_NONBLOCK) == 0 ? problem : errno;
}

bool fr_converter_start(Converter *converter, Slice head)
{
    converter->child = 0;
    converter->output = converter->feed = converter->feed_end = -1;
    const int input = own_descriptor(converter, head);
    int output_end = -1;
    pthread_mutex_lock(&starting);
    int problem = open_pipe(&converter->output, &output_end);
    if (!problem && input < 0)
        problem = open_feed(converter, head);
    if (!problem)
        problem = spawn(converter, input < 0 ? converter->feed_end : input, output_end);
    pthread_mutex_unlock(&starting);
    shut(&output_end);
    if (problem == ENOENT && !converter->is_command)
        return fr_fail(converter->fault, "is compressed with %s, which is not in PATH; install it",
                       converter->name);
    return !problem || fr_fail(converter->fault, "cannot run '%s': %s", converter->name,
                               fr_system_reason(problem).text);
}

static bool feed(Converter *converter)
{
    if (converter->unfed.length == 0) {
        const ptrdiff_t count =
            converter->read(converter->context, converter->pending, sizeof converter->pending);
        if (count == 0)
            shut(&converter->feed);
        if (count <= 0)
            return count == 0;
        converter->unfed = (Slice){converter->pending, (size_t)count};
    }
    const ssize_t count = write(converter->feed, converter->unfed.at, converter->unfed.length);
    if (count > 0)
        converter->unfed = fr_after(converter->unfed, (size_t)count);
    return count >= 0 || errno == EAGAIN || errno == EINTR;
}

/* Feeds the program until it has something to say, or has been fed all. */
static bool await_output(Converter *converter)
{
    while (converter->feed >= 0) {
        struct pollfd ends[] = {{converter->output, POLLIN, 0}, {converter->feed, POLLOUT, 0}};
        if (poll(ends, 2, -1) < 0 && errno != EINTR)
            return false;
        if (ends[0].revents)
            break;
        if (ends[1].revents && !feed(converter))
            return false;
    }
    return true;
}

static bool reap(Converter *converter, int *status)
{
    shut(&converter->feed);
    shut(&converter->feed_end);
    shut(&converter->output);
    pid_t ended = 0;
    while (converter->child && (ended = waitpid(converter->child, status, 0)) < 0 && errno == EINTR)
        continue;
    converter->child = 0;
    return ended >= 0;
}

static bool ends_well(Converter *converter)
{
    int status = 0;
    if (!reap(converter, &status))
        return fr_fail(converter->fault, "cannot learn how '%s' ended: %s", converter->name,
                       fr_system_reason(errno).text);
    if (WIFSIGNALED(status))
        return fr_fail(converter->fault, "'%s' was ended by signal %d", converter->name,
                       WTERMSIG(status));
    return WEXITSTATUS(status) == 0 ||
           fr_fail(converter->fault, "'%s' failed with status %d%s", converter->name,
                   WEXITSTATUS(status),
                   converter->is_command ? "" : "; is the file damaged or cut short?");
}

ptrdiff_t fr_converter_read(void *context, char *bytes, size_t size)
{
    Converter *converter = context;
    if (converter->output < 0)
        return 0;
    if (!await_output(converter))
        return -1;
    const ptrdiff_t count = fr_read_descriptor(&converter->output, bytes, size);
    return count == 0 && !ends_well(converter) ? -1 : count;
}

void fr_converter_stop(Converter *converter)
{
    for (int status; converter; converter = converter->before) {
        if (converter->child)
            kill(converter->child, SIGKILL);
        reap(converter, &status);
    }
}
