/* Chains of few shortcuts, each within the tolerance that is set. */
#ifndef FR_THIN_CHAINS_H
#define FR_THIN_CHAINS_H

#include "tasks/thin/kept.h"
#include "tasks/thin/shortcuts.h"

/* A point at which a chain may turn, and the shortest chain to it so far. */
typedef struct {
    Vertex point;
    Vertex length; /* in points */
    Vertex before; /* the node that it comes from */
    Vertex stride; /* the nodes that the greedy shortcut from here spans; 0 if there is none */
} ChainNode;

typedef ARRAY(ChainNode) ChainNodes;

/*
 * Takes from each kept point a shortcut that fits while the next longer does not, found by doubling
 * and halving. No chain within half the tolerance has fewer points (Agarwal, Har-Peled, Mustafa and
 * Wang). False, with the chain unfinished, if it needs more than `most` points.
 */
bool fr_chain_greedily(KeptPoints *chain, Shortcuts *shortcuts, size_t most);

/*
 * Replaces a finished greedy chain by the shortest (Imai and Iri) that turns at some nodes.
 * They are all points if the curve counts as short, and else a bounded number for each greedy
 * shortcut, which keeps the time linear. `nodes` is working memory.
 */
void fr_shorten_chain(KeptPoints *chain, Shortcuts *shortcuts, ChainNodes *nodes);

/* See kept.h. A curve may cease to count as short; the shortening under way is then cut off. */
bool fr_counts_as_short(const Shortcuts *shortcuts);

#endif
