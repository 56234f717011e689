/* The three engines that find a bottleneck path in the weighted VE graph. */
#ifndef FR_FROG_SEARCH_H
#define FR_FROG_SEARCH_H

#include "distance/frog/visited.h"

/*
 * An engine raises `lower` to the graph's bottleneck value, if that is higher, and sets `path` to
 * one with no eddy above `lower`. It adds the cells it enters to `effort`.
 */
typedef struct {
    const Grid *grid;
    Arena *store; /* takes the limbs of `lower` */
    Leash lower;
    bool raised; /* set when `lower` rises */
    GridPath path;
    uint64_t effort;

    /* Working memory. */
    Visited visited;
    Eddies stack, waiting, heap, cut;
    ARRAY(Leash) leashes;
    ARRAY(struct Diagonal) diagonals;
    Arena arena;
} Search;

void fr_search_free(Search *search);

/* Raises `lower` to the leash, if that is higher. */
void fr_search_raise(Search *search, const Leash *leash);

/* The same for the lowest eddy of a cut. `cut` holds at least each that may be the lowest. */
void fr_raise_to_cut(Search *search);

/*
 * Goes depth first wherever `lower` allows. Returns false, with no path, rather than take `effort`
 * well past the limit. There an exact comparison counts as EXACT_COST cells.
 */
bool fr_search_depth(Search *search, uint64_t limit);

enum { EXACT_COST = 32 };

/*
 * The same by a table of floats, for a bottleneck of very roughly `bound`. Within their error,
 * `lower` may stay below the bottleneck, and the path go above it. It also returns false if they
 * are too coarse, or the processor lacks the instructions.
 */
bool fr_search_dense(Search *search, double bound, uint64_t limit);

/* Takes the eddies in their exact order, so the path is retractable. */
void fr_search_dijkstra(Search *search);

/* Goes row by row, in memory linear in the lines. */
void fr_search_sweep(Search *search);

#endif
