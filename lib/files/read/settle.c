#include "files/read/settle.h"

#include "core/earth/earth.h"
#include "files/read/origin.h"
#include "files/text/names.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    SortKey key;
    size_t point;
} Keyed;

static void *need(Reading *reading, void *block)
{
    if (!block)
        fr_out_of_memory(&reading->arena);
    return block;
}

/* Gives the draft the points that were gathered in the spare one, in place of its own. */
static void take_spare(Reading *reading, Draft *draft)
{
    reading->spare.rank = draft->rank;
    reading->spare.label = draft->label;
    fr_draft_clear(draft);
    *draft = reading->spare;
    reading->spare = (Draft){0};
}

static int by_key(const void *left, const void *right)
{
    const Keyed *a = left, *b = right;
    if (a->key.whole != b->key.whole)
        return a->key.whole < b->key.whole ? -1 : 1;
    if (a->key.fraction != b->key.fraction)
        return a->key.fraction < b->key.fraction ? -1 : 1;
    return (a->point > b->point) - (a->point < b->point);
}

static SortKey key_of(Reading *reading, const Draft *draft, size_t point)
{
    if (draft->keys.count)
        return draft->keys.at[point];
    if (point >= draft->times.count || draft->times.at[point] == NO_INSTANT)
        REFUSE_FILE(&reading->source, "-o cannot sort by time, since some points have none");
    return (SortKey){draft->times.at[point], 0};
}

static void sort(Reading *reading, Draft *draft)
{
    const size_t count = fr_draft_points(draft);
    const ArenaMark mark = fr_arena_mark(&reading->arena);
    Keyed *order = fr_arena_items(&reading->arena, count, sizeof *order);
    for (size_t i = 0; i < count; i++)
        order[i] = (Keyed){key_of(reading, draft, i), i};
    size_t sorted = 1;
    while (sorted < count && by_key(&order[sorted - 1], &order[sorted]) < 0)
        sorted++;
    if (sorted < count) {
        qsort(order, count, sizeof *order, by_key);
        for (size_t i = 0; i < count; i++)
            fr_draft_copy_point(&reading->spare, &reading->arena, draft, order[i].point);
        take_spare(reading, draft);
    }
    fr_arena_release(&reading->arena, mark);
}

static void drop_false_origins(Reading *reading, Draft *draft)
{
    if (reading->keeps_origin || !fr_origin_means_no_fix(draft->fixes.at, draft->fixes.count))
        return;
    for (size_t i = 0; i < draft->fixes.count; i++)
        if (fr_is_origin(draft->fixes.at[i].place))
            reading->tally.without_fix++;
        else
            fr_draft_copy_point(&reading->spare, &reading->arena, draft, i);
    take_spare(reading, draft);
}

static void append(Reading *reading, Draft *draft, Draft *next)
{
    if (draft->geographic != next->geographic ||
        (draft->written && draft->written->dimension != next->written->dimension))
        REFUSE_FILE(&reading->source, "-J cannot join curves that differ in their number of "
                                      "coordinates or their reference system");
    for (size_t i = 0, count = fr_draft_points(next); i < count; i++)
        fr_draft_copy_point(draft, &reading->arena, next, i);
    fr_draft_clear(next);
}

/* Where a curve is to be picked, only those of one label are joined. */
static void join(Reading *reading, Rank rank)
{
    Names firsts = {0};
    for (size_t i = 0; i < fr_curves_read(reading); i++) {
        Draft *draft = &reading->drafts.at[i];
        const Slice label = reading->picking ? draft->label : fr_slice("all");
        if (draft->rank != rank || label.length == 0 || fr_draft_points(draft) == 0)
            continue;
        const size_t first = fr_names_enter(&firsts, &reading->arena, label, i).value;
        if (first != i)
            append(reading, &reading->drafts.at[first], draft);
    }
}

static _Noreturn void refuse_angle(Reading *reading, BadAngle bad)
{
    const bool counted = fabs(bad.degrees) > 1e7 && bad.degrees == floor(bad.degrees);
    reading->source.line = bad.line;
    fr_refuse(&reading->source,
              "%s %.15g is outside -%d to %d degrees; %s%s if the coordinates "
              "are planar, or check that longitude and latitude are not swapped",
              bad.limit == 90 ? "latitude" : "longitude", bad.degrees, bad.limit, bad.limit,
              counted ? "convert semicircles or other units to degrees, or " : "",
              reading->options->space == SPACE_GEOGRAPHIC ? "give -P, not -g," : "give -P");
}

/* Moves the draft's times to the curve, and leaves `vertex` to be filled. */
static void start_points(Reading *reading, Curve *curve, Draft *draft, size_t count)
{
    Points *points = curve->points = need(reading, fr_zeroed(1, sizeof *points));
    points->count = count;
    points->vertex = need(reading, fr_resize(NULL, count, sizeof *points->vertex));
    if (draft->times.count == 0)
        return;
    if (draft->times.count < count)
        fr_draft_set_time(draft, &reading->arena, count - 1, NO_INSTANT);
    points->dated = draft->latest.kind >= TIME_DATE;
    points->time = draft->times.at;
    draft->times.at = NULL;
}

/* False at an edge without a single shortest way; the source is then at its line. */
static bool place_on_earth(Reading *reading, Draft *draft)
{
    const Fix *fixes = draft->fixes.at;
    Curve *curve = reading->unfinished = need(reading, fr_curve_new(3));
    curve->earth = true;
    if (!fr_curve_reserve(curve, draft->fixes.count))
        fr_out_of_memory(&reading->arena);
    if (reading->options->keep_points) {
        start_points(reading, curve, draft, draft->fixes.count);
        curve->points->degrees = draft->written;
        draft->written = NULL;
    }
    for (size_t i = 0; i < draft->fixes.count; i++) {
        const EarthStatus status = fr_earth_extend(curve, fixes[i - (i > 0)].place, fixes[i].place);
        if (status == EARTH_NO_MEMORY)
            fr_out_of_memory(&reading->arena);
        reading->source.line = fixes[i].line;
        if (status == EARTH_ANTIPODAL)
            return false;
        if (curve->points)
            curve->points->vertex[i] = fr_curve_vertices(curve) - 1;
    }
    return true;
}

static void place_in_plane(Reading *reading, Draft *draft)
{
    Curve *curve = reading->unfinished = draft->written;
    draft->written = NULL;
    if (!reading->options->keep_points)
        return;
    start_points(reading, curve, draft, fr_curve_vertices(curve));
    for (Vertex i = 0; i < curve->points->count; i++)
        curve->points->vertex[i] = i;
}

/* Adds the draft's curve. One that is not `listed` is left out if it is faulty. */
static bool finish(Reading *reading, Catalog *catalog, Draft *draft, bool listed)
{
    bool sound = true;
    drop_false_origins(reading, draft);
    if (draft->geographic)
        sound = place_on_earth(reading, draft);
    else
        place_in_plane(reading, draft);
    if (!sound && listed)
        fr_refuse(&reading->source,
                  "this point is antipodal to the one before, or nearly so, and no single shortest "
                  "way joins them; add a point between them, or give -P if the coordinates are "
                  "planar");
    if (sound)
        fr_catalog_add(catalog, &reading->unfinished, draft->label, listed);
    fr_curve_free(reading->unfinished);
    reading->unfinished = NULL;
    fr_draft_clear(draft);
    return sound;
}

/* Beside better curves, a ring serves only to be picked by its name. */
static void settle_rings(Reading *reading, Catalog *catalog)
{
    for (size_t i = 0; i < fr_curves_read(reading); i++) {
        Draft *draft = &reading->drafts.at[i];
        if (draft->rank != RANK_RING || fr_draft_points(draft) == 0)
            continue;
        const bool wanted = reading->picking && draft->label.length && !draft->bad_angle.limit;
        reading->tally.polygons += !(wanted && finish(reading, catalog, draft, false));
    }
}

size_t fr_settle(Reading *reading, Catalog *catalog)
{
    const Rank rank = fr_best_rank(reading);
    Draft *drafts = reading->drafts.at;
    for (size_t i = 0; i < fr_curves_read(reading); i++) {
        if (drafts[i].rank != rank)
            continue;
        if (drafts[i].bad_angle.limit)
            refuse_angle(reading, drafts[i].bad_angle);
        if (drafts[i].keys.count || (reading->sorts_by_time && drafts[i].times.count))
            sort(reading, &drafts[i]);
    }
    if (reading->options->join)
        join(reading, rank);
    size_t count = 0;
    for (size_t i = 0; i < fr_curves_read(reading); i++)
        if (drafts[i].rank == rank && fr_draft_points(&drafts[i]))
            count += finish(reading, catalog, &drafts[i], true);
    settle_rings(reading, catalog);
    return count;
}
