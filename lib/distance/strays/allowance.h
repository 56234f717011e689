/* How many vertices may stray: a count, or a share of a curve's vertices. */
#ifndef FR_STRAYS_ALLOWANCE_H
#define FR_STRAYS_ALLOWANCE_H

#include "core/curve/curve.h"

/* A share counts in these parts of the whole, so a percentage has up to seven decimals. */
#define WHOLE_SHARE UINT64_C(1000000000)

/* All zero allows none. At most one of the two is set. */
typedef struct {
    uint64_t count;
    uint64_t share; /* at most WHOLE_SHARE */
} Allowance;

/* Reads a count such as "3", or a percentage such as "2.5%". */
bool fr_allowance_parse(Allowance *allowance, const char *text, Error *error);

static inline bool allows_strays(Allowance allowance)
{
    return allowance.count > 0 || allowance.share > 0;
}

/* `vertices` are those of the curve that has fewer, or for a part those of the pattern. */
static inline uint64_t strays_allowed(Allowance allowance, Vertex vertices)
{
    return allowance.count + allowance.share * vertices / WHOLE_SHARE;
}

#endif
