/* The option -t of fr-dist and fr-near. */
#ifndef FR_CLI_THRESHOLD_H
#define FR_CLI_THRESHOLD_H

#include "tool.h"

/* The exact square of its value, in the arena. */
static inline const Ratio *ceiling_argument(Arena *arena, const char *text)
{
    const Ratio threshold = length_argument(arena, 't', text);
    Ratio *ceiling = fr_arena_take(arena, sizeof *ceiling);
    *ceiling = fr_ratio_mul(arena, threshold, threshold);
    return ceiling;
}

#endif
