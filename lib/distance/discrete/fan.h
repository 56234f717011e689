/* A word of links against two limits, in plain C and in vector instructions, with equal results. */
#ifndef FR_DISCRETE_FAN_H
#define FR_DISCRETE_FAN_H

#include "distance/geometry/strip.h"

#include <stdint.h>

enum { WORD_BITS = 64 };

typedef enum { POINTS_TO_POINT, POINTS_TO_EDGE, EDGES_TO_POINT } LinkKind;

/* The links from points or edges of a strip to one edge, or to its start. */
typedef struct {
    const Strip *strip;
    size_t first;
    size_t count; /* from 1 to WORD_BITS */
    LinkKind kind;
    Segment target;
} Fan;

/* Bit k is set if the square of link k is at most the limit of that name. */
typedef struct {
    uint64_t low, high;
} FanBits;

typedef FanBits FanScan(const Fan *fan, double low, double high);

FanScan fr_portable_fan_scan;

/* The fastest that this processor runs. */
FanScan *fr_fan_scan(void);

#endif
