#include "tasks/near/supply.h"

#include "core/base/watch.h"
#include "distance/solve/solve.h"

#include <sys/resource.h>

/* A coordinate takes about so many bytes, with its shape and what the solver remembers of it. */
enum { BYTES_PER_NUMBER = 28, BYTES_PER_CURVE = 1024, MOST_KEPT_BYTES = 1 << 29 };

/* Reversed and closed copies may make a kept curve four times as large. */
enum { LIMIT_PER_KEPT_BYTE = 8 };

static uint64_t fit_limit(uint64_t bytes, int resource)
{
    struct rlimit limit;
    if (getrlimit(resource, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY)
        return bytes;
    const uint64_t share = (uint64_t)limit.rlim_cur / LIMIT_PER_KEPT_BYTE;
    return share < bytes ? share : bytes;
}

void fr_supply_begin(CurveSupply *supply, LoadFailure on_failure)
{
    *supply = (CurveSupply){.on_failure = on_failure,
                            .lock = PTHREAD_MUTEX_INITIALIZER,
                            .budget = fit_limit(MOST_KEPT_BYTES, RLIMIT_DATA)};
#ifdef RLIMIT_AS
    supply->budget = fit_limit(supply->budget, RLIMIT_AS);
#endif
}

void fr_supply_free(CurveSupply *supply)
{
    for (size_t i = 0; i < supply->count; i++)
        if (supply->at[i].ready != supply->at[i].given)
            fr_curve_free(supply->at[i].ready);
    pthread_mutex_destroy(&supply->lock);
}

void fr_supply_reserve(CurveSupply *supply, Arena *arena, size_t count)
{
    supply->at = fr_arena_items(arena, count, sizeof *supply->at);
}

void fr_supply_add(CurveSupply *supply, Curve *curve)
{
    SuppliedCurve *next = &supply->at[supply->count++];
    next->given = curve;
    atomic_init(&next->ready, NULL);
    atomic_init(&next->was_loaded, false);
}

/* True if it was not held already. */
static bool load(const CurveSupply *supply, const Arena *arena, size_t number, HeldCurve *held)
{
    if (held->curve && held->number == number)
        return false;
    Error error;
    fr_curve_free(held->curve);
    *held = (HeldCurve){fr_stored_load(supply->at[number].given, &error), number};
    if (held->curve)
        return true;
    if (fr_is_cancelled())
        longjmp(*arena->trap, TRAP_CANCELLED);
    if (supply->on_failure)
        supply->on_failure(&error);
    fr_out_of_memory(arena);
}

const Curve *fr_supply_vertices(CurveSupply *supply, const Arena *arena, size_t number,
                                HeldCurve *held)
{
    const SuppliedCurve *supplied = &supply->at[number];
    if (!supplied->given->stored)
        return supplied->given;
    load(supply, arena, number, held);
    return held->curve;
}

static void keep_if_room(CurveSupply *supply, HeldCurve *held)
{
    SuppliedCurve *supplied = &supply->at[held->number];
    const uint64_t bytes = (uint64_t)held->curve->numbers * BYTES_PER_NUMBER + BYTES_PER_CURVE;
    pthread_mutex_lock(&supply->lock);
    if (!supplied->ready && bytes <= supply->budget) {
        supply->budget -= bytes;
        supplied->ready = held->curve;
        held->curve = NULL;
    }
    pthread_mutex_unlock(&supply->lock);
}

static void prepare_given(CurveSupply *supply, const Arena *arena, SuppliedCurve *supplied)
{
    pthread_mutex_lock(&supply->lock);
    const bool prepared = fr_prepare(supplied->given);
    pthread_mutex_unlock(&supply->lock);
    if (!prepared)
        fr_out_of_memory(arena);
    supplied->ready = supplied->given;
}

const Curve *fr_supply_prepared(CurveSupply *supply, const Arena *arena, size_t number,
                                HeldCurve *held)
{
    SuppliedCurve *supplied = &supply->at[number];
    if (!supplied->ready && !supplied->given->stored)
        prepare_given(supply, arena, supplied);
    if (supplied->ready)
        return supplied->ready;
    const bool again =
        load(supply, arena, number, held) && atomic_exchange(&supplied->was_loaded, true);
    if (!fr_prepare(held->curve))
        fr_out_of_memory(arena);
    if (again)
        keep_if_room(supply, held);
    return held->curve ? held->curve : supplied->ready;
}
