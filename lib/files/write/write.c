#include "files/write/write.h"

#include "core/earth/earth.h"

#include <string.h>

bool fr_visits_origin(const Curve *curve)
{
    Place place;
    for (Vertex point = 0; curve->earth && point < curve->points->count; point++)
        if (fr_earth_place(&place, curve->points->degrees, point) && fr_is_origin(place))
            return true;
    return false;
}

const Writer *fr_writer_named(const char *name)
{
    const Writer *const writers[] = {&fr_table_writer, &fr_gpx_writer, &fr_geojson_writer};
    for (size_t i = 0; i < sizeof writers / sizeof(Writer *); i++)
        if (strcmp(name, writers[i]->name) == 0)
            return writers[i];
    return NULL;
}
