/* POSIX 2008 lacks _SC_NPROCESSORS_ONLN, so FreeBSD and macOS hide it from those who ask for that.
 */
#undef _POSIX_C_SOURCE

#include "core/base/threads.h"

#include <sys/resource.h>
#include <unistd.h>

enum {
    STACK_SIZE = 1 << 21, /* musl's default is too small to rely on */
    HEAP_SPACE = 1 << 26  /* the addresses that glibc sets aside for a thread's allocations */
};

static size_t count_processors(void)
{
#ifdef _SC_NPROCESSORS_ONLN
    const long count = sysconf(_SC_NPROCESSORS_ONLN);
    if (count > 0)
        return (size_t)count;
#endif
    return 1;
}

/* At most `count`, if each thread but the first may take its stack and its heap from the resource.
 */
static size_t fit_limit(size_t count, int resource)
{
    struct rlimit limit;
    if (getrlimit(resource, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY)
        return count;
    const rlim_t others = limit.rlim_cur / 2 / (STACK_SIZE + HEAP_SPACE);
    return others < count ? (size_t)others + 1 : count;
}

size_t fr_thread_count(int wanted)
{
    size_t count = wanted > 0 ? (size_t)wanted : count_processors();
#ifdef RLIMIT_AS
    count = fit_limit(count, RLIMIT_AS);
#endif
    count = fit_limit(count, RLIMIT_DATA);
    return count < MAX_THREADS ? count : MAX_THREADS;
}

size_t fr_start_threads(pthread_t *threads, size_t count, void *(*run)(void *), void *argument)
{
    pthread_attr_t attributes;
    if (count == 0 || pthread_attr_init(&attributes) != 0)
        return 0;
    pthread_attr_setstacksize(&attributes, STACK_SIZE);
    size_t started = 0;
    while (started < count && pthread_create(&threads[started], &attributes, run, argument) == 0)
        started++;
    pthread_attr_destroy(&attributes);
    return started;
}
