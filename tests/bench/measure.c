/*
 * usage: measure LOG LIMIT COMMAND [ARGUMENT...]
 *
 * Runs the command, each of its processes for at most LIMIT seconds of CPU time. If it succeeds,
 * appends to LOG its seconds on the clock, its CPU seconds, and the peak megabytes of its largest
 * process. A tool fr-* may also answer no, with status 1.
 * The status is 1 if it ran into the limit, and 2 if it failed otherwise.
 */
#include "bench/clock.h"

#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

static _Noreturn void fail(const char *what)
{
    perror(what);
    _Exit(2);
}

static _Noreturn void become(char **command, rlim_t limit)
{
    const struct rlimit cpu = {limit, limit + 1}, no_core = {0, 0};
    if (setrlimit(RLIMIT_CPU, &cpu) == 0 && setrlimit(RLIMIT_CORE, &no_core) == 0)
        execvp(command[0], command);
    fail(command[0]);
}

static double seconds(struct timeval span)
{
    return (double)span.tv_sec + 1e-6 * (double)span.tv_usec;
}

static double cpu_seconds(const struct rusage *usage)
{
    return seconds(usage->ru_utime) + seconds(usage->ru_stime);
}

/* A shell hides the signal that ended a stage of its pipeline, so the time used counts too. */
static bool ran_into_limit(int status, const struct rusage *usage, rlim_t limit)
{
    return (WIFSIGNALED(status) && WTERMSIG(status) == SIGXCPU) ||
           cpu_seconds(usage) > 0.9 * (double)limit;
}

static void log_usage(const char *path, double elapsed, const struct rusage *usage)
{
    FILE *file = fopen(path, "a");
    if (!file)
        fail(path);
    /* POSIX leaves ru_maxrss out; Linux and the BSDs count it in units of 1,024 bytes. */
    fprintf(file, "%.6f %.6f %.1f\n", elapsed, cpu_seconds(usage),
            (double)usage->ru_maxrss * 1024 / 1e6);
    if (fclose(file) != 0)
        fail(path);
}

int main(int argc, char **argv)
{
    const rlim_t limit = argc > 3 ? strtoul(argv[2], NULL, 10) : 0;
    if (limit == 0) {
        fputs("usage: measure LOG LIMIT COMMAND [ARGUMENT...]\n", stderr);
        return 2;
    }
    const double start = now();
    const pid_t child = fork();
    if (child == 0)
        become(argv + 3, limit);
    int status;
    struct rusage usage;
    if (child < 0 || waitpid(child, &status, 0) < 0 || getrusage(RUSAGE_CHILDREN, &usage) != 0)
        fail(argv[3]);
    const bool said_no =
        WIFEXITED(status) && WEXITSTATUS(status) == 1 && strncmp(argv[3], "fr-", 3) == 0;
    if (status != 0 && !said_no)
        return ran_into_limit(status, &usage, limit) ? 1 : 2;
    log_usage(argv[1], now() - start, &usage);
    return 0;
}
