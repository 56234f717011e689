#include "core/base/team.h"

#include "core/base/threads.h"
#include "core/base/watch.h"

#include <stdint.h>
#include <stdlib.h>
#include <time.h>

/* Each thread takes about so many shares of a task, so that none ends far behind. */
enum { SHARES = 32 };

enum { NANOSECONDS = 1000000000, LOOKS_PER_SECOND = 20 };

typedef struct {
    TeamThread thread;
    Team *team;
    jmp_buf trap;
} TrappedThread;

struct Team {
    TrappedThread *threads; /* the first is the caller's */
    size_t size;
    pthread_t *helpers;
    size_t started;
    atomic_size_t numbered;
    Watch *watch;

    TeamTask task;
    void *context;
    size_t count;
    atomic_size_t next;
    atomic_int failure; /* 0, or the reason for a jump */

    pthread_mutex_t lock;
    pthread_cond_t changed;
    uint64_t runs;
    bool open;   /* helpers may join the latest run */
    size_t busy; /* those that have joined it, and not left */
    bool closing;
};

int fr_run_trapped(jmp_buf *trap, void (*run)(void *context), void *context)
{
    switch (setjmp(*trap)) {
    case 0:
        run(context);
        return 0;
    case TRAP_BUG:
        return TRAP_BUG;
    case TRAP_CANCELLED:
        return TRAP_CANCELLED;
    default:
        return TRAP_NO_MEMORY;
    }
}

static void take_shares(void *context)
{
    TrappedThread *own = context;
    Team *team = own->team;
    const size_t share = 1 + team->count / (SHARES * team->size);
    for (size_t item; (item = atomic_fetch_add(&team->next, share)) < team->count;)
        for (const size_t end = item + share; item < end && item < team->count; item++) {
            if (team->failure)
                return;
            fr_checkpoint(&own->thread.arena);
            team->task(team->context, &own->thread, item);
        }
}

static void work(Team *team, TrappedThread *own)
{
    const int failure = fr_run_trapped(&own->trap, take_shares, own);
    if (failure)
        team->failure = failure;
}

static void *help(void *argument)
{
    Team *team = argument;
    TrappedThread *own = &team->threads[++team->numbered];
    fr_watch_share(team->watch);
    pthread_mutex_lock(&team->lock);
    for (uint64_t joined = 0; !team->closing;) {
        if (!team->open || joined == team->runs) {
            pthread_cond_wait(&team->changed, &team->lock);
            continue;
        }
        joined = team->runs;
        team->busy++;
        pthread_mutex_unlock(&team->lock);
        work(team, own);
        pthread_mutex_lock(&team->lock);
        if (--team->busy == 0)
            pthread_cond_broadcast(&team->changed);
    }
    pthread_mutex_unlock(&team->lock);
    return NULL;
}

/* Only the caller's thread asks the watch whether to go on, so it does that while it waits. */
static void wait_a_moment(Team *team)
{
    struct timespec until = {0, 0};
    clock_gettime(CLOCK_REALTIME, &until);
    until.tv_nsec += NANOSECONDS / LOOKS_PER_SECOND;
    until.tv_sec += until.tv_nsec / NANOSECONDS;
    until.tv_nsec %= NANOSECONDS;
    pthread_cond_timedwait(&team->changed, &team->lock, &until);
    pthread_mutex_unlock(&team->lock);
    fr_is_cancelled();
    pthread_mutex_lock(&team->lock);
}

static void work_with_helpers(Team *team)
{
    pthread_mutex_lock(&team->lock);
    team->runs++;
    team->open = true;
    pthread_cond_broadcast(&team->changed);
    pthread_mutex_unlock(&team->lock);
    work(team, team->threads);
    pthread_mutex_lock(&team->lock);
    team->open = false;
    while (team->busy > 0)
        wait_a_moment(team);
    pthread_mutex_unlock(&team->lock);
}

void fr_team_run(Team *team, const Arena *owner, size_t count, TeamTask task, void *context)
{
    team->task = task;
    team->context = context;
    team->count = count;
    team->next = 0;
    if (count > 1 && team->started > 0)
        work_with_helpers(team);
    else
        work(team, team->threads);
    if (team->failure)
        longjmp(*owner->trap, team->failure);
}

static bool add_threads(Team *team, size_t size)
{
    team->threads = fr_zeroed(size, sizeof *team->threads);
    team->helpers = fr_zeroed(size, sizeof *team->helpers);
    for (; team->threads && team->helpers && team->size < size; team->size++) {
        TrappedThread *own = &team->threads[team->size];
        own->thread = (TeamThread){.arena.trap = &own->trap, .is_caller = team->size == 0};
        own->team = team;
    }
    return team->size == size;
}

Team *fr_team_new(int threads)
{
    Team *team = fr_resize(NULL, 1, sizeof *team);
    if (!team)
        return NULL;
    *team = (Team){.watch = fr_watch(),
                   .lock = PTHREAD_MUTEX_INITIALIZER,
                   .changed = PTHREAD_COND_INITIALIZER};
    if (!add_threads(team, fr_thread_count(threads))) {
        fr_team_free(team);
        return NULL;
    }
    team->started = fr_start_threads(team->helpers, team->size - 1, help, team);
    return team;
}

void fr_team_free(Team *team)
{
    if (!team)
        return;
    pthread_mutex_lock(&team->lock);
    team->closing = true;
    pthread_cond_broadcast(&team->changed);
    pthread_mutex_unlock(&team->lock);
    for (size_t i = 0; i < team->started; i++)
        pthread_join(team->helpers[i], NULL);
    for (size_t i = 0; i < team->size; i++) {
        TeamThread *thread = &team->threads[i].thread;
        if (thread->state)
            thread->free_state(thread->state);
        fr_arena_free(&thread->arena);
    }
    pthread_cond_destroy(&team->changed);
    pthread_mutex_destroy(&team->lock);
    free(team->threads);
    free(team->helpers);
    free(team);
}
