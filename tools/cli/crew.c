#include "crew.h"

#include "progress.h"
#include "require.h"

#include <pthread.h>
#include <stdlib.h>
#include <unistd.h>

enum {
    MAX_THREADS = 1024,
    STACK_SIZE = 1 << 21, /* musl's default is too small to rely on */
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
} Crew;

int threads_argument(const char *text)
{
    return (int)whole_argument('j', text, 1, MAX_THREADS);
}

static size_t count_processors(void)
{
#ifdef _SC_NPROCESSORS_ONLN
    const long count = sysconf(_SC_NPROCESSORS_ONLN);
    if (count > 0)
        return count < MAX_THREADS ? (size_t)count : MAX_THREADS;
#endif
    return 1;
}

/* Puts an empty batch at the end of the queue, as soon as there is a vacancy. */
static Batch *enqueue(Crew *crew)
{
    pthread_mutex_lock(&crew->lock);
    while (crew->vacancies == 0)
        pthread_cond_wait(&crew->written, &crew->lock);
    crew->vacancies--;
    Batch *batch = crew->spare ? crew->spare : require(fr_zeroed(1, sizeof *batch));
    crew->spare = batch->next;
    batch->next = NULL;
    batch->done = false;
    *crew->end = batch;
    crew->end = &batch->next;
    pthread_mutex_unlock(&crew->lock);
    return batch;
}

static size_t fill(Crew *crew, Batch *batch, size_t most)
{
    const Job *job = crew->job;
    if (!job->take) {
        batch->items = (char *)job->items + crew->taken * job->item_size;
        return job->total - crew->taken < most ? (size_t)(job->total - crew->taken) : most;
    }
    if (!batch->room)
        batch->items = batch->room = require(fr_resize(NULL, MAX_BATCH, job->item_size));
    return job->take(job->context, batch->items, most);
}

/* Up to `most` items; none once the job has no more. */
static Batch *take_batch(Crew *crew, size_t most)
{
    pthread_mutex_lock(&crew->intake);
    Batch *batch = enqueue(crew);
    batch->count = crew->drained ? 0 : fill(crew, batch, most);
    crew->drained = batch->count == 0;
    crew->taken += batch->count;
    pthread_mutex_unlock(&crew->intake);
    return batch;
}

static void write_batch(const Job *job, Batch *batch)
{
    if (batch->out.length > 0)
        progress_yield_to_output();
    emit(&batch->out);
    for (size_t i = 0; job->finish && i < batch->count; i++)
        job->finish(job->context, batch->items + i * job->item_size);
    progress_add(batch->count);
}

/* Whoever completes the oldest batch writes it, and all that were waiting for it. */
static void hand_in(Crew *crew, Batch *batch)
{
    pthread_mutex_lock(&crew->lock);
    batch->done = true;
    while (crew->oldest && crew->oldest->done) {
        Batch *oldest = crew->oldest;
        write_batch(crew->job, oldest);
        crew->oldest = oldest->next;
        oldest->next = crew->spare;
        crew->spare = oldest;
        crew->vacancies++;
    }
    if (!crew->oldest)
        crew->end = &crew->oldest;
    pthread_cond_signal(&crew->written);
    pthread_mutex_unlock(&crew->lock);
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

static void work_until_drained(Crew *crew, Worker *worker)
{
    const Job *job = crew->job;
    for (size_t most = 1, count = 1; count > 0;) {
        Batch *batch = take_batch(crew, most);
        const double start = seconds_now();
        Text out = batch->out; /* on this thread's stack, where it shares no cache line */
        count = batch->count;
        for (size_t i = 0; i < count; i++)
            job->work(job->context, worker, batch->items + i * job->item_size, &out);
        batch->out = out;
        most = next_batch_size(count, seconds_now() - start);
        hand_in(crew, batch);
    }
}

static void *run_worker(void *crew)
{
    jmp_buf trap;
    if (setjmp(trap))
        die("out of memory");
    Worker worker = {.arena = {.trap = &trap}};
    work_until_drained(crew, &worker);
    if (worker.state)
        worker.free_state(worker.state);
    fr_arena_free(&worker.arena);
    return NULL;
}

/* Returns how many it could start. The job gets done with any number. */
static size_t start_threads(pthread_t *threads, size_t count, Crew *crew)
{
    pthread_attr_t attributes;
    if (count == 0 || pthread_attr_init(&attributes) != 0)
        return 0;
    pthread_attr_setstacksize(&attributes, STACK_SIZE);
    size_t started = 0;
    while (started < count && pthread_create(&threads[started], &attributes, run_worker, crew) == 0)
        started++;
    pthread_attr_destroy(&attributes);
    return started;
}

static void disband(Crew *crew)
{
    while (crew->spare) {
        Batch *batch = crew->spare;
        crew->spare = batch->next;
        fr_text_free(&batch->out);
        free(batch->room);
        free(batch);
    }
    pthread_cond_destroy(&crew->written);
    pthread_mutex_destroy(&crew->lock);
    pthread_mutex_destroy(&crew->intake);
}

void run_job(const Job *job, int threads)
{
    if (!job->take && job->total == 0)
        return;
    size_t size = threads > 0 ? (size_t)threads : count_processors();
    if (job->total > 0 && job->total < size)
        size = (size_t)job->total;
    Crew crew = {.job = job,
                 .intake = PTHREAD_MUTEX_INITIALIZER,
                 .lock = PTHREAD_MUTEX_INITIALIZER,
                 .written = PTHREAD_COND_INITIALIZER,
                 .end = &crew.oldest,
                 .vacancies = size * BATCHES_PER_THREAD};
    progress_start(job->things, job->total);
    pthread_t others[MAX_THREADS];
    const size_t started = start_threads(others, size - 1, &crew);
    run_worker(&crew);
    for (size_t i = 0; i < started; i++)
        pthread_join(others[i], NULL);
    progress_hide();
    disband(&crew);
}
