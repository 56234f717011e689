#include "files/text/converter.h"

#include <errno.h>
#include <fcntl.h>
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

/* The ends are not inherited, and are none of the first four. Returns 0 or an error number. */
static int open_pipe(int *reading, int *writing)
{
    int ends[2];
    if (pipe(ends) != 0)
        return errno;
    *reading = fcntl(ends[0], F_DUPFD_CLOEXEC, STDERR_FILENO + 2);
    *writing = fcntl(ends[1], F_DUPFD_CLOEXEC, STDERR_FILENO + 2);
    const int problem = *reading < 0 || *writing < 0 ? errno : 0;
    close(ends[0]);
    close(ends[1]);
    return problem;
}

/* The system then throws away the status of a child. */
static bool ignores_children(void)
{
    struct sigaction action;
    return sigaction(SIGCHLD, NULL, &action) == 0 &&
           (action.sa_handler == SIG_IGN || action.sa_flags & SA_NOCLDWAIT);
}

/* Runs the program with these as its descriptors 0, 1 and 3, and with the usual signals. */
static int spawn_words(pid_t *child, char **words, const int descriptors[3])
{
    static const int targets[] = {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO + 1};
    posix_spawn_file_actions_t actions;
    posix_spawnattr_t attributes;
    sigset_t usual;
    sigemptyset(&usual);
    sigaddset(&usual, SIGCHLD);
    sigaddset(&usual, SIGPIPE);
    int problem = posix_spawnattr_init(&attributes);
    if (problem)
        return problem;
    posix_spawnattr_setsigdefault(&attributes, &usual);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGDEF);
    problem = posix_spawn_file_actions_init(&actions);
    if (!problem) {
        for (int i = 0; i < 3 && descriptors[i] >= 0 && !problem; i++)
            problem = posix_spawn_file_actions_adddup2(&actions, descriptors[i], targets[i]);
        if (!problem)
            problem = posix_spawnp(child, words[0], &actions, &attributes, words, environ);
        posix_spawn_file_actions_destroy(&actions);
    }
    posix_spawnattr_destroy(&attributes);
    return problem;
}

static int spawn(Converter *converter, int input, int output)
{
    enum { REPORTER_WORDS = 4 };
    char *name; /* posix_spawnp changes no word, but its prototype is older than const */
    memcpy(&name, &converter->name, sizeof name);
    char shell[] = "/bin/sh", run[] = "-c", decompress[] = "-dc";
    char reporter[] = "\"$@\" 3>&-; echo $? >&3";
    char *command[] = {shell, run, reporter, shell, shell, run, name, NULL};
    char *program[] = {shell, run, reporter, shell, name, decompress, NULL};
    char **words = converter->is_command ? command : program;
    const bool reports = ignores_children();
    int descriptors[] = {input, output, -1};
    int problem = reports ? open_pipe(&converter->report, &descriptors[2]) : 0;
    pid_t child = 0;
    if (!problem)
        problem = spawn_words(&child, reports ? words : words + REPORTER_WORDS, descriptors);
    shut(&descriptors[2]);
    converter->child = problem || reports ? 0 : child;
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
    converter->output = converter->feed = converter->feed_end = converter->report = -1;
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
        if (!fr_await(ends, 2))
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

/* The status as a shell gives it, or -1. */
static int reported_status(Converter *converter)
{
    char line[8];
    const ptrdiff_t count = fr_read_descriptor(&converter->report, line, sizeof line);
    size_t status;
    return count > 0 && fr_whole_number(&status, (Slice){line, (size_t)count - 1}) ? (int)status
                                                                                   : -1;
}

static bool ends_well(Converter *converter)
{
    int status = 0;
    const bool reaped = reap(converter, &status);
    const int code = converter->report >= 0 ? reported_status(converter) : WEXITSTATUS(status);
    if (!reaped || code < 0)
        return fr_fail(converter->fault, "cannot learn how '%s' ended: %s", converter->name,
                       fr_system_reason(errno).text);
    if (WIFSIGNALED(status))
        return fr_fail(converter->fault, "'%s' was ended by signal %d", converter->name,
                       WTERMSIG(status));
    return code == 0 ||
           fr_fail(converter->fault, "'%s' failed with status %d%s", converter->name, code,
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
        shut(&converter->report);
    }
}
