#include "groups.h"

#include "require.h"

#include <stdlib.h>

Curve *copy_vertices(const Curve *curve, Vertex first, Vertex last)
{
    Curve *copy = require(fr_curve_new(curve->dimension));
    copy->earth = curve->earth;
    bool whole = fr_curve_set_name(copy, curve->name, strlen(curve->name)) &&
                 fr_curve_reserve(copy, last - first + 1);
    for (Vertex v = first; v <= last && whole; v++)
        whole = fr_curve_add_vertex(copy, curve, v);
    return require(whole ? copy : NULL);
}

Curve *copy_curve(const Curve *curve)
{
    return copy_vertices(curve, 0, fr_curve_vertices(curve) - 1);
}

size_t groups_add(GroupSet *groups, Arena *arena, Curve *member, const Curve *centre)
{
    const size_t number =
        fr_names_enter(&groups->by_centre, arena, fr_slice(centre->name), groups->list.count).value;
    if (number == groups->list.count)
        *ARRAY_PUSH(arena, groups->list) = (Group){.centre = copy_curve(centre)};
    CurveList *members = &groups->list.at[number].members;
    members->at =
        require(fr_grow(members->at, &members->capacity, members->count + 1, sizeof(Curve *)));
    members->at[members->count++] = member;
    return number;
}

void groups_free(GroupSet *groups)
{
    for (size_t i = 0; i < groups->list.count; i++) {
        const Group *group = &groups->list.at[i];
        for (size_t k = 0; k < group->members.count; k++)
            fr_curve_free(group->members.at[k]);
        fr_curve_free(group->centre);
        free(group->members.at);
    }
    free(groups->list.at);
}
