#include "core/base/watch.h"

#include <time.h>

enum { CHECKPOINTS_PER_LOOK = 8 };

static const double seconds_between_calls = 0.1;

static _Thread_local Watch *current;

double fr_seconds_now(void)
{
    struct timespec now = {0, 0};
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

Watch *fr_watch_begin(Watch *watch)
{
    Watch *before = current;
    if (watch)
        watch->owner = pthread_self();
    current = watch;
    return before;
}

Watch *fr_watch(void)
{
    return current;
}

void fr_watch_share(Watch *watch)
{
    current = watch;
}

void fr_watch_count(size_t done, size_t total)
{
    if (current) {
        current->total = total;
        current->done = done;
    }
}

static bool is_own(const Watch *watch)
{
    return pthread_equal(watch->owner, pthread_self());
}

bool fr_is_cancelled(void)
{
    Watch *watch = current;
    if (!watch)
        return false;
    if (!watch->cancelled && is_own(watch) && fr_seconds_now() >= watch->next_call) {
        /* The function may use the library, and is not asked about that. */
        current = NULL;
        watch->cancelled = !watch->go_on(watch->context, watch->done, watch->total);
        current = watch;
        watch->next_call = fr_seconds_now() + seconds_between_calls;
    }
    return watch->cancelled;
}

void fr_checkpoint(const Arena *arena)
{
    Watch *watch = current;
    if (!watch || (is_own(watch) && watch->skipped++ % CHECKPOINTS_PER_LOOK != 0))
        return;
    if (fr_is_cancelled())
        longjmp(*arena->trap, TRAP_CANCELLED);
}
