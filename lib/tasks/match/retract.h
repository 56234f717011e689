/*
 * The solver inserts only the monotonicity vertices that the distance needs, so its graph does not
 * know what the lesser steps back cost. A retractable traversal has to: it would go round them.
 */
#ifndef FR_MATCH_RETRACT_H
#define FR_MATCH_RETRACT_H

#include "distance/solve/solve.h"
#include "tasks/match/passages.h"

/* True of a whole pair that Dijkstra's search has solved with every vertex kept. */
bool fr_is_retractable(const Record *record);

/*
 * fr_passages for such a pair. It inserts a vertex wherever the traversal waits for a step back,
 * and searches again, until the graph has them all. They are feet and bisectors of input vertices,
 * so there are finitely many.
 */
Passages fr_retracted_passages(Matcher *matcher, const Record *record);

#endif
