/* What the stream's reader and writer agree on. */
#ifndef FR_STREAM_GRAMMAR_H
#define FR_STREAM_GRAMMAR_H

#include "core/curve/record.h"

/* The second version adds the word `part` to the first. */
enum { VERSION_WHOLE = 1, VERSION_PARTS = 2 };

enum { BOUND_DIGITS = 17 };

/* The least numbers with as many digits as a weight, and as a bound. */
#define FULL_WEIGHT INT64_C(100000000)
#define FULL_BOUND INT64_C(10000000000000000)

static inline const char *fr_side_name(int side)
{
    return side == SIDE_A ? "a" : "b";
}

static inline const char *fr_witness_name(WitnessKind kind)
{
    static const char *const names[] = {"", "endpoint", "vertex", "edge", "monotonicity"};
    return names[kind];
}

/* Where the input edge that starts at `start` ends. */
static inline Vertex fr_input_edge_end(const Curve *curve, Vertex start)
{
    return start + (fr_curve_vertices(curve) > 1);
}

#endif
