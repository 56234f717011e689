/* From the path of a finished pair to the order in which a traversal passes the input vertices. */
#ifndef FR_MATCH_PASSAGES_H
#define FR_MATCH_PASSAGES_H

#include "core/curve/record.h"
#include "tasks/match/pool.h"

/*
 * The vertices of both curves but their first and last, in the order of passing. This is a
 * corridor of cells: each vertex is a grid line, crossed on the other curve's edge of the moment.
 * For a part they are all the vertices of A, which start and end the list, and those of B between.
 */
typedef struct {
    Passage *at;
    size_t count;
    Vertex start; /* of the edge of B on which the traversal starts */
} Passages;

/* Every input vertex, placed on an input edge. If the record is true, no leash exceeds `upper`. */
Passages fr_passages(Matcher *matcher, const Record *record);

/* Places passages that hold every input vertex, as well as their order allows. */
void fr_place_passages(Matcher *matcher, Passages passages);

/* True if the record's simplifications skip no vertex. */
bool fr_keeps_all(const Record *record);

#endif
