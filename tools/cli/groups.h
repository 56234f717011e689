/* Copies of curves, in groups, kept for a picture. */
#ifndef FR_CLI_GROUPS_H
#define FR_CLI_GROUPS_H

#include "files/text/names.h"
#include "tasks/plot/plot.h"

/* All zero is empty. */
typedef struct {
    ARRAY(Group) list;
    Names by_centre;
} GroupSet;

/* The name and the vertices, for the caller to free. */
Curve *copy_vertices(const Curve *curve, Vertex first, Vertex last);
Curve *copy_curve(const Curve *curve);

/* Takes over the member, and copies a centre whose name is new. Returns the group's number. */
size_t groups_add(GroupSet *groups, Arena *arena, Curve *member, const Curve *centre);

void groups_free(GroupSet *groups);

#endif
