/* What the functions of fr.h share. */
#ifndef FR_API_CALL_H
#define FR_API_CALL_H

#include "core/base/team.h"
#include "core/base/threads.h"
#include "distance/solve/solve.h"
#include "fr.h"

struct FrPolyline {
    Curve *curve; /* prepared; if it is on the Earth, it has `points` with `degrees` */
};

enum { MOST_OWNED = 6 };

typedef struct {
    void *thing;
    void (*release)(void *thing);
} Owned;

/* One call of a function: what it allocates, kept where it can be freed after a jump. */
typedef struct {
    const FrRequest *request; /* never NULL */
    Question question;        /* what that says; its ceiling lies in the arena */
    Arena arena;
    Text text;
    Record record;
    void *result; /* from the allocator. To keep it or the text, a task takes it out */
    Owned owned[MOST_OWNED];
    size_t owned_count;
} Call;

typedef FrStatus (*CallTask)(Call *call, void *context);

/* What a function can do with a request: options of fr.h, and these. */
enum {
    TAKES_THRESHOLD = 1 << 8,
    NEEDS_THRESHOLD = 1 << 9 | TAKES_THRESHOLD,
    TAKES_STRAYS = 1 << 10,
    TAKES_COUNT = 1 << 11,
    TAKES_ANY_DISTANCE =
        FR_DISCRETE | FR_VE | FR_PART | FR_LOOP | FR_EITHER_DIRECTION | TAKES_STRAYS
};

/* Checks the request, which may be NULL, runs the task under its watcher, and frees the rest. */
FrStatus fr_call(CallTask task, void *context, const FrRequest *request, unsigned takes);

/* Returns the thing, which is released when the call ends. NULL means that memory ran out. */
void *fr_call_own(Call *call, void *thing, void (*release)(void *thing));

static inline int threads_wanted(unsigned threads)
{
    return threads < MAX_THREADS ? (int)threads : MAX_THREADS;
}

/* fr_solver_free, as a function that releases a thing. */
void fr_release_solver(void *solver);

/* Each makes one that the call owns. The team has no more threads than items. */
Solver *fr_call_solver(Call *call);
Team *fr_call_team(Call *call, size_t items);

/* Gives a thread its state. NULL means that memory ran out. */
static inline void keep_state(TeamThread *thread, void *state, void (*free_state)(void *state))
{
    if (!state)
        fr_out_of_memory(&thread->arena);
    thread->state = state;
    thread->free_state = free_state;
}

/* Sets `result` to room for so many items, and never to NULL. */
void *fr_call_result(Call *call, size_t count, size_t size);

/* These hand over the result, and the text as a string. */
void *fr_take_result(Call *call);
char *fr_take_text(Call *call);

/* Makes a polyline of the curve, which it takes. False if memory runs out; it is then freed. */
bool fr_polyline_adopt(FrPolyline **polyline, Curve *curve);

/* FR_OK if the two have a distance. */
static inline FrStatus pair_status(const FrPolyline *a, const FrPolyline *b)
{
    if (!a || !b)
        return FR_BAD_ARGUMENT;
    if (a->curve->earth != b->curve->earth)
        return FR_MIXED_SPACES;
    return a->curve->dimension == b->curve->dimension ? FR_OK : FR_MIXED_DIMENSIONS;
}

typedef struct {
    FrPolyline *const *at;
    size_t count;
} PolylineList;

/* FR_OK if all of both lists have distances. */
FrStatus fr_lists_status(PolylineList a, PolylineList b);

FrStatus fr_number_from_double(Decimal *number, Arena *arena, double value);
FrStatus fr_number_from_text(Decimal *number, const char *text, size_t length);

/* Makes the number the ceiling of the call's question. */
FrStatus fr_call_set_threshold(Call *call, const Decimal *threshold);

#endif
