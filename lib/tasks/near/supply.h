/*
 * The curves of a search, made ready only when they are needed, as most never are. One that lies in
 * a pack is loaded for each use. From its second use on it is kept, while a budget of memory lasts.
 */
#ifndef FR_NEAR_SUPPLY_H
#define FR_NEAR_SUPPLY_H

#include "core/curve/stored.h"

#include <pthread.h>
#include <stdatomic.h>

/* Is told why a stored curve cannot be loaded. If it returns, that counts as a lack of memory. */
typedef void (*LoadFailure)(const Error *error);

typedef struct {
    Curve *given;
    _Atomic(Curve *) ready; /* NULL, or `given` once it is prepared, or the kept copy */
    atomic_bool was_loaded;
} SuppliedCurve;

typedef struct {
    SuppliedCurve *at;
    size_t count;
    LoadFailure on_failure; /* may be NULL */
    pthread_mutex_t lock;   /* of preparing a given curve, and of the budget */
    uint64_t budget;        /* bytes left for kept copies */
} CurveSupply;

/* What one user has loaded for itself. Start from zero, and free `curve` at the end. */
typedef struct {
    Curve *curve;
    size_t number;
} HeldCurve;

/* Of no curves. */
void fr_supply_begin(CurveSupply *supply, LoadFailure on_failure);
void fr_supply_free(CurveSupply *supply);

/* Room for so many in all, in the arena, and then each in turn. */
void fr_supply_reserve(CurveSupply *supply, Arena *arena, size_t count);
void fr_supply_add(CurveSupply *supply, Curve *curve);

/*
 * The curve of that number with all its vertices, and the same prepared. They are valid until
 * `held` is next used. Threads may call these at once. Failure jumps to the arena's trap.
 */
const Curve *fr_supply_vertices(CurveSupply *supply, const Arena *arena, size_t number,
                                HeldCurve *held);
const Curve *fr_supply_prepared(CurveSupply *supply, const Arena *arena, size_t number,
                                HeldCurve *held);

static inline Vertex vertices_of(const Curve *curve)
{
    return curve->stored ? curve->stored->vertices : fr_curve_vertices(curve);
}

#endif
