/* Strays by brute force, in the manner and the units of reference.h. */
#ifndef FR_TESTS_REFERENCE_STRAYS_H
#define FR_TESTS_REFERENCE_STRAYS_H

#include "core/curve/record.h"
#include "support/doors.h"

/* The fewest strays at sqrt(square). For SCOPE_PART it is SIZE_MAX if no part links both ends. */
size_t reference_strays(const Sample *sample, Scope scope, Ratio square);

/* The least leash with at most so many strays; with `either_direction`, A may run backwards. */
Ratio reference_with_strays(const Sample *sample, Scope scope, bool either_direction, size_t most);

/* A place on B, as doors.h counts it for one square; nowhere if the door is shut. */
typedef struct {
    size_t edge;
    Door door;
} EdgeDoor;

/* Where the first part with at most so many strays ends, of those that start at `from` or later. */
EdgeDoor reference_first_end(const Sample *sample, Ratio square, size_t most, EdgeDoor from);

#endif
