/* What fr-plot keeps of a stream, which lets each curve go after its last pair. */
#ifndef FR_CLI_GROUPS_H
#define FR_CLI_GROUPS_H

#include "files/text/names.h"
#include "tasks/plot/plot.h"

/* All zero is empty. */
typedef struct {
    ARRAY(Group) list;
    Names by_centre;
} GroupSet;

/* For the caller to free. */
Curve *copy_curve(const Curve *curve);

/* Adds copies of a curve and, if its name is new, of its centre. */
void groups_add(GroupSet *groups, Arena *arena, const Curve *member, const Curve *centre);

void groups_free(GroupSet *groups);

#endif
