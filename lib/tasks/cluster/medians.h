/* The search for medians: trial.c tries one curve as a centre, and medians.c chooses which. */
#ifndef FR_CLUSTER_MEDIANS_H
#define FR_CLUSTER_MEDIANS_H

#include "core/base/random.h"
#include "tasks/cluster/rules.h"

typedef struct {
    size_t slot; /* in `centres` */
    double length;
} ToCentre;

/* With only one centre, `second` is infinitely long. */
typedef struct {
    ToCentre first, second;
    double to_trial;   /* or second.length, if that is less */
    size_t last_trial; /* which of the trials that is for, from 1 */
    bool tried;
} Client;

typedef struct {
    double sum, squares;
} Moments;

typedef struct {
    const Clustering *clustering;
    Index *index;
    int unit;        /* lengths count 10^unit */
    Client *clients; /* one for each curve, but a duplicate uses that of its original */
    size_t *order;   /* their numbers, shuffled; each sample is a first part */
    size_t measured; /* so many of those, in this trial */
    size_t *pending; /* the originals that the next sample adds */
    size_t trials;   /* so far */
    size_t *centres;
    size_t count;       /* of those */
    size_t *slot;       /* for each curve that is a centre */
    size_t vacated;     /* the slot whose centre was last exchanged */
    size_t trial;       /* the curve that is being tried */
    SketchRange sketch; /* its own, widened */
    double *to_centre;  /* its distance to each centre; NULL if the centres are too many for that */
    Moments gain;       /* of the measured clients that are nearer to it than to their centre */
    Moments *loss;      /* of the others, for each centre that it might replace */
    Random random;
} Medians;

static inline Client *client_of(const Medians *medians, size_t number)
{
    return &medians->clients[medians->index->original[number]];
}

/* Finds the two nearest centres of each client. */
void fr_medians_assign_clients(Medians *medians);

/* True if the curve's original has become a centre. */
bool fr_medians_try(Medians *medians, size_t number);

#endif
