/* A word of links against two limits, in plain C and in vector instructions, with equal results. */
#ifndef FR_DISCRETE_SIEVE_H
#define FR_DISCRETE_SIEVE_H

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
} Sifted;

typedef Sifted Sieve(const Fan *fan, double low, double high);

Sieve fr_portable_sieve;

/* The fastest that this processor runs. */
Sieve *fr_sieve(void);

#endif
