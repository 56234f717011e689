/* The points of an excerpt, each given by its index there, as the writers spell them. */
#ifndef FR_WRITE_POINT_H
#define FR_WRITE_POINT_H

#include "files/write/write.h"

typedef enum {
    LONGITUDE_AS_READ,
    LONGITUDE_UP_TO_180, /* from -180 to 180 */
    LONGITUDE_BELOW_180
} LongitudeRange;

static inline Vertex fr_point_at(const Excerpt *excerpt, size_t index)
{
    return excerpt->point ? excerpt->point[index] : (Vertex)index;
}

/* Where the segment that starts at `index` ends: at the next one's start, or at `count`. */
size_t fr_segment_end(const Excerpt *excerpt, size_t index);

/* A bare excerpt has neither. */
bool fr_has_height(const Excerpt *excerpt, size_t index);
bool fr_has_time(const Excerpt *excerpt, size_t index);

/* These are exact, and have no exponent, which GPX does not allow. The arena is left as it was. */
void fr_put_longitude(Text *text, Arena *arena, const Excerpt *excerpt, size_t index,
                      LongitudeRange range);
void fr_put_latitude(Text *text, const Excerpt *excerpt, size_t index);
void fr_put_height(Text *text, const Excerpt *excerpt, size_t index);

/* A date, or else seconds. */
void fr_put_time(Text *text, const Excerpt *excerpt, size_t index);

#endif
