/* The distances of many pairs, on threads that each take the next pair. */
#include "api/call.h"
#include "api/doubles.h"
#include "core/base/threads.h"

#include <stdatomic.h>
#include <stdlib.h>

typedef struct {
    FrPolyline *const *at;
    size_t count;
} Collection;

typedef struct {
    Collection rows;
    Collection columns;
    bool triangle; /* each row starts after its own column */
    Question question;
    double *distances;
    size_t pairs;
    atomic_size_t next;
    atomic_int status; /* of a thread that has failed, which stops the others */
} Matrix;

static size_t row_length(const Matrix *matrix, size_t row)
{
    return matrix->columns.count - (matrix->triangle ? row + 1 : 0);
}

static FrStatus solve_pairs(Workspace *space, void *context)
{
    Matrix *matrix = context;
    size_t row = 0, row_end = row_length(matrix, 0);
    for (size_t pair; matrix->status == FR_OK && (pair = matrix->next++) < matrix->pairs;) {
        while (pair >= row_end)
            row_end += row_length(matrix, ++row);
        const Curve *a = matrix->rows.at[row]->curve;
        const Curve *b = matrix->columns.at[matrix->columns.count - (row_end - pair)]->curve;
        Ratio square;
        fr_solve(fr_workspace_solver(space), a, b, &matrix->question, &square);
        matrix->distances[pair] = fr_nearest_root(&space->arena, square);
    }
    return FR_OK;
}

static void *work(void *context)
{
    Matrix *matrix = context;
    const FrStatus status = fr_call(solve_pairs, matrix);
    if (status != FR_OK)
        matrix->status = (int)status;
    return NULL;
}

/* Threads that cannot start leave their share to the others. */
static FrStatus fill(Matrix *matrix, unsigned threads)
{
    const size_t wanted = fr_thread_count(threads < MAX_THREADS ? (int)threads : MAX_THREADS);
    const size_t others = (wanted < matrix->pairs ? wanted : matrix->pairs) - 1;
    pthread_t *thread = fr_resize(NULL, others + 1, sizeof *thread);
    if (!thread)
        return FR_NO_MEMORY;
    const size_t started = fr_start_threads(thread, others, work, matrix);
    work(matrix);
    for (size_t i = 0; i < started; i++)
        pthread_join(thread[i], NULL);
    free(thread);
    return (FrStatus)matrix->status;
}

static FrStatus collection_status(Collection collection, const FrPolyline *model)
{
    FrStatus status = FR_OK;
    for (size_t i = 0; status == FR_OK && i < collection.count; i++)
        status = pair_status(model, collection.at[i]);
    return status;
}

static FrStatus ask_matrix(Matrix *matrix, unsigned options, unsigned threads)
{
    const Collection rows = matrix->rows, columns = matrix->columns;
    FrStatus status = fr_question_for(&matrix->question, options);
    if (status != FR_OK || rows.count == 0 || columns.count == 0)
        return status;
    if (!matrix->distances || !rows.at || !columns.at || rows.count > SIZE_MAX / 4 / columns.count)
        return FR_BAD_ARGUMENT;
    matrix->pairs = rows.count * columns.count / (matrix->triangle ? 2 : 1);
    status = collection_status(rows, rows.at[0]);
    if (status == FR_OK)
        status = collection_status(columns, rows.at[0]);
    return status == FR_OK ? fill(matrix, threads) : status;
}

FrStatus fr_distance_matrix(double *distances, FrPolyline *const *a, size_t a_count,
                            FrPolyline *const *b, size_t b_count, unsigned options,
                            unsigned threads)
{
    Matrix matrix = {.rows = {a, a_count}, .columns = {b, b_count}};
    matrix.distances = distances;
    return ask_matrix(&matrix, options, threads);
}

FrStatus fr_all_distances(double *distances, FrPolyline *const *polylines, size_t count,
                          unsigned options, unsigned threads)
{
    if (options & FR_PART)
        return FR_UNSUPPORTED;
    Matrix matrix = {.rows = {polylines, count > 0 ? count - 1 : 0},
                     .columns = {polylines, count},
                     .triangle = true};
    matrix.distances = distances;
    return ask_matrix(&matrix, options, threads);
}
