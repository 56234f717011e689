/* How many threads to use, and starting them. */
#ifndef FR_BASE_THREADS_H
#define FR_BASE_THREADS_H

#include <pthread.h>
#include <stddef.h>

enum { MAX_THREADS = 1024 };

/*
 * From 1 to MAX_THREADS, the caller's among them: `wanted`, or one for each processor if that is 0.
 * Under a limit on memory they are fewer, so that they leave at least half of it for the work.
 */
size_t fr_thread_count(int wanted);

/* Starts up to `count` threads, for the caller to join. Returns how many it could start. */
size_t fr_start_threads(pthread_t *threads, size_t count, void *(*run)(void *), void *argument);

#endif
