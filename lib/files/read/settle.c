#include "files/read/settle.h"

#include "core/base/watch.h"
#include "core/earth/earth.h"
#include "files/read/unset.h"
#include "files/text/names.h"

#include <inttypes.h>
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
    reading->spare.captions = draft->captions;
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
            fr_draft_copy_point(&reading->spare, &reading->arena, draft, order[i].point,
                                order[i - (i > 0)].point);
        take_spare(reading, draft);
    }
    fr_arena_release(&reading->arena, mark);
}

static void drop_false_origins(Reading *reading, Draft *draft)
{
    if (reading->keeps_origin || !fr_origin_means_no_fix(draft->places.at, draft->places.count))
        return;
    for (size_t i = 0, before = 0; i < draft->places.count; i++) {
        if (fr_is_origin(draft->places.at[i])) {
            reading->tally.without_fix++;
            continue;
        }
        fr_draft_copy_point(&reading->spare, &reading->arena, draft, i, before);
        before = i;
    }
    take_spare(reading, draft);
}

static void append(Reading *reading, Draft *draft, Draft *next)
{
    if (draft->geographic != next->geographic ||
        (draft->written && draft->written->dimension != next->written->dimension))
        REFUSE_FILE(&reading->source, "-J cannot join curves that differ in their number of "
                                      "coordinates or their reference system");
    reading->tally.undated += fr_draft_match_clock(draft, next->latest.kind);
    reading->tally.undated += fr_draft_match_clock(next, draft->latest.kind);
    fr_draft_break(draft, &reading->arena);
    for (size_t i = 0, count = fr_draft_points(next); i < count; i++)
        fr_draft_copy_point(draft, &reading->arena, next, i, i - (i > 0));
    if (draft->captions.title.length == 0)
        draft->captions.title = next->captions.title;
    if (draft->captions.sport.length == 0)
        draft->captions.sport = next->captions.sport;
    fr_draft_clear(next);
}

/* Where a curve is to be picked, only those of one label are joined. */
static void join(Reading *reading, Rank rank)
{
    Names firsts = {0};
    for (size_t i = 0; i < fr_curves_read(reading); i++) {
        Draft *draft = &reading->drafts.at[i];
        const Slice label = reading->picking ? draft->captions.label : fr_slice("all");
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

/* As UTF-8, with each run of white space and control characters as one space. */
static char *caption_of(Reading *reading, Slice text)
{
    if (text.length == 0)
        return NULL;
    char *caption = need(reading, fr_zeroed(text.length + 1, UTF8_MAX_BYTES));
    size_t length = 0;
    for (bool parted = false; text.length;) {
        const Character next = fr_next_character(&text);
        const bool blank = next <= ' ' || next == 0x7f || fr_is_wide_control(next);
        if (!blank && parted && length)
            caption[length++] = ' ';
        if (!blank)
            length += fr_put_utf8(caption + length, next);
        parted = blank;
    }
    if (length)
        return caption;
    free(caption);
    return NULL;
}

/* Moves to the points all that the draft has besides its coordinates. */
static void fill_points(Reading *reading, Points *points, Draft *draft)
{
    const size_t count = points->count;
    if (draft->times.count && draft->times.count < count)
        fr_draft_set_time(draft, &reading->arena, count - 1, NO_INSTANT);
    if (draft->heights.count && draft->heights.count < count)
        fr_draft_set_height(draft, &reading->arena, count - 1, (Height){NO_HEIGHT, 0});
    points->title = caption_of(reading, draft->captions.title);
    points->sport = caption_of(reading, draft->captions.sport);
    points->dated = draft->times.count && draft->latest.kind >= TIME_DATE;
    if (points->dated)
        reading->tally.undated += fr_drop_unset_times(draft->times.at, count);
    if (draft->times.count) {
        points->time = draft->times.at;
        draft->times.at = NULL;
    }
    if (draft->heights.count) {
        points->height = draft->heights.at;
        draft->heights.at = NULL;
    }
    points->breaks = draft->breaks.at;
    points->break_count = draft->breaks.count;
    points->break_count -= points->break_count && points->breaks[points->break_count - 1] == count;
    points->degrees = draft->written;
    draft->breaks.at = NULL;
    draft->written = NULL;
}

static _Noreturn void refuse_edge(Reading *reading, EarthStatus status)
{
    const char *planar = reading->options->space == SPACE_GEOGRAPHIC ? "-P, not -g," : "-P";
    if (status == EARTH_ANTIPODAL)
        fr_refuse(&reading->source,
                  "this point is antipodal to the one before, or nearly so, and no single shortest "
                  "way joins them; add a point between them, or give %s if the coordinates are "
                  "planar",
                  planar);
    fr_refuse(
        &reading->source,
        "the long edges up to here need more vertices along them than a file may add, which "
        "is %d and %d for each point; split the file, or give %s if the coordinates are planar",
        EARTH_ADDED_PER_INPUT, EARTH_ADDED_PER_POINT, planar);
}

/* NULL for a faulty curve that is not `listed`. */
static Curve *place_on_earth(Reading *reading, const Draft *draft, bool listed)
{
    const EarthCurve made =
        fr_earth_from_places(draft->places.at, draft->places.count, reading->spare_vertices,
                             reading->options->keep_points);
    if (made.status == EARTH_NO_MEMORY)
        fr_out_of_memory(&reading->arena);
    if (made.status == EARTH_CANCELLED)
        longjmp(reading->trap, TRAP_CANCELLED);
    reading->source.line = draft->lines.at[made.point];
    if (made.status == EARTH_TOO_LONG || (made.status != EARTH_OK && listed))
        refuse_edge(reading, made.status);
    if (made.curve)
        reading->spare_vertices -= fr_curve_vertices(made.curve) - draft->places.count;
    return made.curve;
}

static Curve *place_in_plane(Reading *reading, Draft *draft)
{
    Curve *curve = reading->unfinished = draft->written;
    draft->written = NULL;
    if (!reading->options->keep_points)
        return curve;
    Points *points = curve->points = need(reading, fr_zeroed(1, sizeof *points));
    points->count = fr_curve_vertices(curve);
    points->vertex = need(reading, fr_resize(NULL, points->count, sizeof *points->vertex));
    for (Vertex i = 0; i < points->count; i++)
        points->vertex[i] = i;
    return curve;
}

/* Adds the draft's curve. One that is not `listed` is left out if it is faulty. */
static bool finish(Reading *reading, Catalog *catalog, Draft *draft, bool listed)
{
    fr_checkpoint(&reading->arena);
    drop_false_origins(reading, draft);
    Curve *curve = reading->unfinished =
        draft->geographic ? place_on_earth(reading, draft, listed) : place_in_plane(reading, draft);
    const bool sound = curve != NULL;
    if (sound && curve->points)
        fill_points(reading, curve->points, draft);
    if (sound)
        fr_catalog_add(catalog, &reading->unfinished, draft->captions.label, listed);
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
        const bool wanted =
            reading->picking && draft->captions.label.length && !draft->bad_angle.limit;
        reading->tally.polygons += !(wanted && finish(reading, catalog, draft, false));
    }
}

static void note_times(const Reading *reading)
{
    const Tally *tally = &reading->tally;
    if (tally->undated)
        fr_note(reading,
                "leaving out the times of %" PRIu64 " point%s whose clock was not set to the date",
                tally->undated, fr_plural(tally->undated));
    if (tally->unknown_times)
        fr_note(reading, "leaving out %" PRIu64 " time%s in a form that is unknown or ambiguous",
                tally->unknown_times, fr_plural(tally->unknown_times));
}

size_t fr_settle(Reading *reading, Catalog *catalog)
{
    const Rank rank = fr_best_rank(reading);
    Draft *drafts = reading->drafts.at;
    uint64_t points = 0;
    for (size_t i = 0; i < fr_curves_read(reading); i++) {
        if (drafts[i].rank != rank)
            continue;
        points += fr_draft_points(&drafts[i]);
        if (drafts[i].bad_angle.limit)
            refuse_angle(reading, drafts[i].bad_angle);
        if (drafts[i].keys.count || (reading->sorts_by_time && drafts[i].times.count))
            sort(reading, &drafts[i]);
    }
    if (reading->options->join)
        join(reading, rank);
    reading->spare_vertices = fr_earth_most_added(points);
    size_t count = 0;
    for (size_t i = 0; i < fr_curves_read(reading); i++)
        if (drafts[i].rank == rank && fr_draft_points(&drafts[i]))
            count += finish(reading, catalog, &drafts[i], true);
    settle_rings(reading, catalog);
    if (count && fr_keeps_times(reading))
        note_times(reading);
    if (count == 0 && (reading->source.refusal == REFUSAL_DAMAGED || reading->tally.without_fix ||
                       reading->tally.empty_lines))
        reading->source.refusal = REFUSAL_NO_POSITIONS;
    return count;
}
