/* One pair on its way through fr-parse or fr-dist. */
#ifndef FR_CLI_PAIR_H
#define FR_CLI_PAIR_H

#include "file_cache.h"
#include "shard.h"

typedef struct {
    Curve *curve[SIDES]; /* NULL if it could not be read */
    uint64_t id[SIDES];  /* from 1; no two curves of a run share one */
    bool first[SIDES];   /* no earlier pair has this curve */
    bool last[SIDES];    /* no later one has; may be false even so */
    bool sound;          /* both curves are there, and they are comparable */
    bool yes;            /* the tool's answer */

    /* Only for a pair from a list. */
    bool last_of_file[SIDES];
    Operand *operand[SIDES];
    uint64_t line;
    const char *fault; /* if not NULL, what is wrong with the line, which then has no operands */
} Pair;

#endif
