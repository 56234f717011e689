/* Numbers that look random, and are the same in every run. */
#ifndef FR_BASE_RANDOM_H
#define FR_BASE_RANDOM_H

#include <stdint.h>

/* Any value is a seed. */
typedef uint64_t Random;

/* Knuth's linear congruential generator. Its high bits are the good ones. */
static inline uint64_t next_random(Random *random)
{
    return *random = *random * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
}

#endif
