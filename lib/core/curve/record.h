/*
 * All that is known about one pair, as plain data: what a stream holds between `pair` and `done`
 * (see fr-format(5)). The solver fills it, and the checker trusts none of it.
 */
#ifndef FR_CURVE_RECORD_H
#define FR_CURVE_RECORD_H

#include "core/curve/curve.h"

/* digits * 10^exponent, in the input's units, with 0 <= digits < 10^9. */
typedef struct {
    int32_t digits;
    int32_t exponent;
} Weight;

/*
 * The kept vertices rise strictly from the curve's first to its last. Weight k bounds the
 * Fréchet distance between the edge from kept vertex k to k + 1 and the part of the curve it
 * stands for. With no kept vertices listed, every vertex is kept. A curve of one vertex has one
 * edge, of length and weight 0, that starts and ends there.
 */
typedef struct {
    ARRAY(Vertex) kept;
    ARRAY(Weight) weights;
} Simplification;

/* A vertex put on the kept edge that starts at `edge`, at a fraction strictly inside (0, 1). */
typedef struct {
    Vertex edge;
    Ratio at;
} Insertion;

/* On each curve, the kept edge that starts at `edge`, after `piece` of its inserted vertices. */
typedef struct {
    Vertex edge[SIDES];
    uint32_t piece[SIDES];
} CellName;

/* What curve A is compared with. */
typedef enum {
    SCOPE_WHOLE, /* all of B */
    SCOPE_PART,  /* the nearest part of B, which may start and end inside an edge */
    SCOPE_LOOP   /* all of B, with both curves closed and started anywhere */
} Scope;

typedef enum { ENGINE_DEPTH, ENGINE_DIJKSTRA, ENGINE_SWEEP } Engine;

typedef enum {
    WITNESS_NONE,
    WITNESS_ENDPOINT, /* `vertex` of A and `other` of B, both first or both last; not for parts */
    WITNESS_VERTEX,   /* `vertex` of A and `other` of B */
    WITNESS_EDGE,     /* `vertex` of `side`; the input edge `other`, `other` + 1 of the other */
    WITNESS_MONOTONICITY /* the same, and the `later` vertex of `side` */
} WitnessKind;

typedef struct {
    WitnessKind kind;
    int side;
    Vertex vertex;
    Vertex later;
    Vertex other;
} Witness;

typedef enum {
    STAGE_PARSED, /* only `curve`, `scope` and `current` are set */
    STAGE_OPEN,   /* all but the witness is set */
    STAGE_EXACT   /* `lower` and `upper` are both the squared distance */
} Stage;

/* All zero is an empty record. Its Ratios lie in the arena of whoever filled it. */
typedef struct {
    Curve *curve[SIDES];
    Scope scope; /* SCOPE_WHOLE or SCOPE_PART; no stream holds a loop */
    Stage stage;
    Simplification current[SIDES];
    ARRAY(Insertion) inserted[SIDES]; /* in strictly rising order along the curve */

    /*
     * The cells where the path starts, turns and ends. From each to the next, one curve's part
     * advances and the other's stays. With SCOPE_PART it runs over all of A, but starts and ends on
     * any piece of B: the part starts somewhere in the first of these, and ends in the last.
     */
    ARRAY(CellName) path;
    Engine engine;   /* that found the path */
    uint32_t round;  /* 0 after fr-ve */
    uint64_t effort; /* cells searched since every edge was last split */

    Ratio lower; /* squares of bounds on the distance */
    Ratio upper;

    /*
     * The simplification under which `lower` was proved, if it is no longer `current`: splitting
     * an edge can weaken a weighted bound. A side with nothing listed is as in `current`.
     */
    Simplification proof[SIDES];
    Witness witness;
} Record;

/* Back to a bare pair of the same curves and scope. The arrays keep their room. */
void fr_record_clear(Record *record);

/* Frees the arrays, but not the curves. */
void fr_record_free(Record *record);

/* "depth", "dijkstra" or "sweep". */
const char *fr_engine_name(Engine engine);

/* False if no engine has that name. */
bool fr_engine_named(Engine *engine, const char *name, size_t length);

#endif
