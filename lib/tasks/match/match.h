/* The traversal behind a finished pair: which points of the input curves are matched. */
#ifndef FR_MATCH_MATCH_H
#define FR_MATCH_MATCH_H

#include "core/curve/record.h"

/* The point a fraction `along` of the way from `vertex` to the next, with 0 <= along < 1. */
typedef struct {
    Vertex vertex;
    Ratio along;
} Position;

/* A point of each curve. At least one of them is a vertex. */
typedef struct {
    Position on[SIDES];
} Match;

/*
 * Distinct matches, from both first vertices to both last, that pass every vertex and never step
 * back. Between two in a row each point moves straight, so the leash is longest at one of them.
 * For SCOPE_PART, B is passed only from the part's start to its end.
 */
typedef struct {
    const Match *at;
    size_t count;
} Traversal;

/*
 * Finds a traversal whose longest leash is exactly the distance in the record. False, with the
 * reason, if the record is not at STAGE_EXACT or its path does not bear that distance out.
 * The traversal lies in `arena`, beside some working memory. If memory runs out, this jumps to
 * the arena's trap and leaves nothing allocated outside the arena.
 */
bool fr_match(Traversal *traversal, Arena *arena, const Record *record, Error *error);

/* The position as one number, vertex + along, which counts from 0. */
Ratio fr_position_number(Arena *arena, Position position);

/* A coordinate of the point, in the input's units. */
Ratio fr_position_coordinate(Arena *arena, const Curve *curve, Position position, size_t axis);

/* The squared distance between the two points, in the input's units. */
Ratio fr_match_leash(Arena *arena, const Curve *a, const Curve *b, const Match *match);

#endif
