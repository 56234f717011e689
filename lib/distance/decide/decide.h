/* The exact decision: is the distance within a leash? Cheap filters go first, then the stair. */
#ifndef FR_DECIDE_DECIDE_H
#define FR_DECIDE_DECIDE_H

#include "distance/decide/stair.h"
#include "distance/decide/walk.h"

/* For SCOPE_LOOP the frame's curves are closed. The scratch arena is left as it was. */
bool fr_decide(const Frame *frame, Scope scope, const Leash *leash);

/* The same without the filters, and for end points that fit if the scope is SCOPE_WHOLE. */
bool fr_path_fits(const Frame *frame, Scope scope, const Leash *leash);

/*
 * The decision for two whole curves that are comparable and prepared, in doubles alone and with no
 * set-up. The threshold is within a relative 2^-53 of the true one. It is also doubt if memory runs
 * out, which only a pair that gets past the filters needs.
 */
Answer fr_decide_roughly(const Curve *a, const Curve *b, double threshold);

#endif
