#include "workers.h"

#include "core/base/threads.h"
#include "core/base/watch.h"
#include "progress.h"
#include "require.h"

#include <stdlib.h>

enum {
    MAX_BATCH = 1024,
    BATCHES_PER_THREAD = 16 /* that may wait behind a slow one */
};

/* Long enough to hide the locks and the write, short enough that no thread ends far behind. */
static const double batch_seconds = 0.001;

/* Successive items, which one thread works on without a lock or a system call. */
typedef struct Batch {
    struct Batch *next;
    char *items;
    size_t count;
    char *room; /* for the items that `take` makes */
    Text out;
    Remarks remarks;
    bool done;
} Batch;

typedef struct {
    const Job *job;

    /* `take` may wait for input, so it has a lock of its own, which is taken before the other. */
    pthread_mutex_t intake;
    uint64_t taken;
    bool drained;

    pthread_mutex_t lock;
    pthread_cond_t written;
    Batch *oldest, **end; /* those not yet written, in order */
    Batch *spare;
    size_t vacancies;
    uint64_t finished;
    bool trouble;
} Pool;

int threads_argument(const char *text)
{
    return (int)whole_argument('j', text, 1, MAX_THREADS);
}

/* Puts an empty batch at the end of the queue, as soon as there is a vacancy. */
static Batch *enqueue(Pool *pool)
{
    pthread_mutex_lock(&pool->lock);
    while (pool->vacancies == 0)
        pthread_cond_wait(&pool->written, &pool->lock);
    pool->vacancies--;
    Batch *batch = pool->spare ? pool->spare : require(fr_zeroed(1, sizeof *batch));
    pool->spare = batch->next;
    batch->next = NULL;
    batch->done = false;
    *pool->end = batch;
    pool->end = &batch->next;
    pthread_mutex_unlock(&pool->lock);
    return batch;
}

static size_t fill(Pool *pool, Batch *batch, size_t most)
{
    const Job *job = pool->job;
    if (!job->take) {
        batch->items = (char *)job->items + pool->taken * job->item_size;
        return job->total - pool->taken < most ? (size_t)(job->total - pool->taken) : most;
    }
    if (!batch->room)
        batch->items = batch->room =
            require(fr_resize(NULL, job->singly ? 1 : MAX_BATCH, job->item_size));
    return job->take(job->context, batch->items, most);
}

/* Up to `most` items; none once the job has no more. */
static Batch *take_batch(Pool *pool, size_t most)
{
    pthread_mutex_lock(&pool->intake);
    Batch *batch = enqueue(pool);
    batch->count = pool->drained ? 0 : fill(pool, batch, most);
    pool->drained = batch->count == 0;
    pool->taken += batch->count;
    pthread_mutex_unlock(&pool->intake);
    return batch;
}

static void write_batch(Pool *pool, Batch *batch)
{
    const Job *job = pool->job;
    if (batch->out.length > 0)
        progress_yield_to_output();
    emit(&batch->out);
    for (size_t i = 0; job->finish && i < batch->count; i++)
        job->finish(job->context, batch->items + i * job->item_size);
    pool->trouble |= !report_remarks(&batch->remarks);
    pool->finished += batch->count;
    progress_count(job->things, pool->finished, job->total);
}

/* Whoever completes the oldest batch writes it, and all that were waiting for it. */
static void hand_in(Pool *pool, Batch *batch)
{
    pthread_mutex_lock(&pool->lock);
    batch->done = true;
    while (pool->oldest && pool->oldest->done) {
        Batch *oldest = pool->oldest;
        write_batch(pool, oldest);
        pool->oldest = oldest->next;
        oldest->next = pool->spare;
        pool->spare = oldest;
        pool->vacancies++;
    }
    if (!pool->oldest)
        pool->end = &pool->oldest;
    pthread_cond_signal(&pool->written);
    pthread_mutex_unlock(&pool->lock);
}

/* As many items as would fill batch_seconds at the last pace, but at most twice as many. */
static size_t next_batch_size(size_t count, double seconds)
{
    const size_t size = 2 * seconds <= batch_seconds
                            ? 2 * count
                            : (size_t)((double)count * batch_seconds / seconds);
    if (size > MAX_BATCH)
        return MAX_BATCH;
    return size > 0 ? size : 1;
}

static void work_until_drained(Pool *pool, Worker *worker)
{
    const Job *job = pool->job;
    for (size_t most = 1, count = 1; count > 0;) {
        Batch *batch = take_batch(pool, most);
        const double start = fr_seconds_now();
        Text out = batch->out; /* on this thread's stack, where it shares no cache line */
        count = batch->count;
        worker->remarks = &batch->remarks;
        for (size_t i = 0; i < count; i++)
            job->work(job->context, worker, batch->items + i * job->item_size, &out);
        batch->out = out;
        most = job->singly ? 1 : next_batch_size(count, fr_seconds_now() - start);
        hand_in(pool, batch);
    }
}

static void *run_worker(void *pool)
{
    jmp_buf trap;
    DIE_AT(trap);
    Worker worker = {.arena = {.trap = &trap}};
    work_until_drained(pool, &worker);
    if (worker.state)
        worker.free_state(worker.state);
    fr_arena_free(&worker.arena);
    return NULL;
}

static void free_pool(Pool *pool)
{
    while (pool->spare) {
        Batch *batch = pool->spare;
        pool->spare = batch->next;
        fr_text_free(&batch->out);
        free(batch->room);
        free(batch);
    }
    pthread_cond_destroy(&pool->written);
    pthread_mutex_destroy(&pool->lock);
    pthread_mutex_destroy(&pool->intake);
}

bool run_job(const Job *job, int threads)
{
    if (!job->take && job->total == 0)
        return true;
    size_t size = fr_thread_count(threads);
    if (job->total > 0 && job->total < size)
        size = (size_t)job->total;
    Pool pool = {.job = job,
                 .intake = PTHREAD_MUTEX_INITIALIZER,
                 .lock = PTHREAD_MUTEX_INITIALIZER,
                 .written = PTHREAD_COND_INITIALIZER,
                 .end = &pool.oldest,
                 .vacancies = size * BATCHES_PER_THREAD};
    progress_start(job->things, job->total);
    pthread_t others[MAX_THREADS];
    const size_t started = fr_start_threads(others, size - 1, run_worker, &pool);
    run_worker(&pool);
    for (size_t i = 0; i < started; i++)
        pthread_join(others[i], NULL);
    progress_hide();
    free_pool(&pool);
    return !pool.trouble;
}
