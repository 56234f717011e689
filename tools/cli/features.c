/* -O geojson: a feature for each row, with the colour of its group in the simplestyle names. */
#include "core/part/cut.h"
#include "curve_file.h"
#include "files/text/names.h"
#include "progress.h"
#include "require.h"
#include "shown_row.h"

#include <stdlib.h>

/* As numbers for fr_group_colour. */
enum { COLOUR_AGREES = 0, COLOUR_PARTS = 3 };

typedef struct {
    Names groups; /* each has the number of its colour */
    uint64_t written;
    bool trouble;
} Features;

static void *open_features(OutputKind kind)
{
    (void)kind;
    return require(fr_zeroed(1, sizeof(Features)));
}

static void put_line(OutputRow *row, const Curve *curve)
{
    Excerpt excerpt = fr_whole_excerpt(curve, NULL);
    excerpt.bare = true;
    remark_misdrawing(&row->shown->remarks, &excerpt);
    fr_put_geojson_lines(&row->shown->geometry, row->arena, &excerpt);
}

static void put_part(OutputRow *row, ShownPart part)
{
    Curve *cut = fr_cut_part(row->arena, part.curve, part.from, part.to);
    put_line(row, cut);
    fr_curve_free(cut);
}

/* False for a planar curve. */
static bool open_geometry(ShownRow *shown, const Curve *curve, const char *type, const char *group)
{
    fr_text_put(&shown->group, curve->earth ? group : curve->name);
    if (curve->earth)
        fr_text_printf(&shown->geometry, "{\"type\":\"%s\",\"coordinates\":", type);
    return curve->earth;
}

static void fill_pass(void *state, OutputRow *row, const Curve *pattern, ShownPart pass)
{
    (void)state;
    if (open_geometry(row->shown, pass.curve, "LineString", pattern->name))
        put_part(row, pass);
}

static void fill_member(OutputRow *row, const Curve *member, const Curve *centre)
{
    row->shown->bold = strcmp(member->name, centre->name) == 0;
    if (open_geometry(row->shown, member, "LineString", centre->name))
        put_line(row, member);
}

static void fill_stretch(OutputRow *row, size_t number, bool agrees, const ShownPart part[SIDES])
{
    (void)number;
    ShownRow *shown = row->shown;
    shown->bold = !agrees;
    shown->colour = agrees ? COLOUR_AGREES : COLOUR_PARTS;
    if (!open_geometry(shown, part[SIDE_A].curve, "MultiLineString", ""))
        return;
    for (int side = 0; side < SIDES; side++) {
        fr_text_char(&shown->geometry, "[,"[side]);
        put_part(row, part[side]);
    }
    fr_text_char(&shown->geometry, ']');
}

static void put_lead(const Features *features, Text *out)
{
    if (features->written == 0)
        fr_geojson_writer.put_head(out, (Contents){0});
    else
        fr_text_put(out, fr_geojson_writer.between);
}

static void add_feature(void *state, Arena *arena, ShownRow *row, Text *out)
{
    Features *features = state;
    const char *group = require_string(&row->group);
    if (row->geometry.length == 0 && !row->geometry.failed) {
        progress_hide();
        if (!features->trouble)
            report(PLANAR_REFUSAL, group, "geojson", "draw it with -O svg");
        features->trouble = true;
        return;
    }
    Names *groups = &features->groups;
    const Colour colour = fr_group_colour(
        *group ? fr_names_enter(groups, arena, fr_slice(group), groups->count).value : row->colour);
    put_lead(features, out);
    features->written++;
    fr_text_put(out, "{\"type\":\"Feature\",\"properties\":");
    move_text(out, &row->properties);
    fr_text_printf(out, ",\"stroke\":\"%s\",\"stroke-width\":%d},\"geometry\":", colour.code,
                   row->bold ? 4 : 2);
    move_text(out, &row->geometry);
    fr_text_put(out, "}}");
}

static bool close_features(void *state, Arena *arena, Text *out)
{
    (void)arena;
    Features *features = state;
    const bool whole = !features->trouble;
    if (features->written == 0)
        put_lead(features, out);
    fr_text_put(out, fr_geojson_writer.tail);
    free(features);
    return whole;
}

const Showing showing_features = {open_features, fill_pass,   fill_member,
                                  fill_stretch,  add_feature, close_features};
