/* Threads that stay together for many short tasks, each with its own working memory. */
#ifndef FR_BASE_TEAM_H
#define FR_BASE_TEAM_H

#include "core/base/memory.h"

/* What belongs to one thread. */
typedef struct {
    Arena arena; /* lasts as long as the team */
    void *state; /* NULL at first, for a task to set along with `free_state` */
    void (*free_state)(void *state);
    bool is_caller;
} TeamThread;

typedef void (*TeamTask)(void *context, TeamThread *thread, size_t item);

typedef struct Team Team;

/* `threads` is as for fr_thread_count. They share the caller's watch. NULL if memory runs out. */
Team *fr_team_new(int threads);

/* Takes NULL too. */
void fr_team_free(Team *team);

/*
 * Does the task for each item from 0 to count - 1, in any order, the calling thread taking part.
 * A jump to a thread's trap goes on to that of `owner`, once all have stopped.
 */
void fr_team_run(Team *team, const Arena *owner, size_t count, TeamTask task, void *context);

/* Sets the trap and calls `run`. Returns 0, or the reason for a jump. */
int fr_run_trapped(jmp_buf *trap, void (*run)(void *context), void *context);

#endif
