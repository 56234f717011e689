/* A collection in groups: a panel for each of the largest, with its centre on top. */
#include "tasks/plot/panel.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    MOST_GROUPS = 12,
    MANY_CURVES = 30, /* in a group; beyond so many, they are drawn faint */
    GUTTER = 12,      /* between panels, in pixels */
    LETTER = 7,       /* about the width of one */
    START_DIGITS = 4
};

typedef struct {
    const Group *group;
    Colour colour;
    Panel panel;
    const ShownArc *arcs; /* the centre, and then the members */
} GroupPanel;

static int by_size(const void *a, const void *b)
{
    const Group *x = *(const Group *const *)a, *y = *(const Group *const *)b;
    if (x->members.count != y->members.count)
        return x->members.count > y->members.count ? -1 : 1;
    return (x > y) - (x < y);
}

/* Completes a subject that has its size. */
static ShownArc *list_curves(Subject *subject, Arena *arena, const Group *group)
{
    const size_t count = group->members.count + 1;
    const Curve **curves = fr_arena_items(arena, count, sizeof(Curve *));
    ShownArc *arcs = fr_arena_items(arena, count, sizeof *arcs);
    for (size_t i = 0; i < count; i++) {
        curves[i] = i > 0 ? group->members.at[i - 1] : group->centre;
        arcs[i] = fr_whole_arc(i, curves[i]);
    }
    subject->curves = curves;
    subject->arcs = arcs;
    subject->count = subject->arc_count = count;
    return arcs;
}

/* Panels have no axes, so this tells where a group lies. */
static void put_start(const Panel *panel, const size_t axis[DIRECTIONS])
{
    const Figure *figure = &panel->figure;
    if (panel->model->earth) {
        const LonLat place = fr_vertex_lon_lat(panel->model, 0);
        const long north = lround(100 * fabs(place.latitude));
        const long east = lround(100 * fabs(place.longitude));
        fr_text_printf(figure->svg, "from %ld.%02ld&#176;%c %ld.%02ld&#176;%c", north / 100,
                       north % 100, "NS"[place.latitude < 0], east / 100, east % 100,
                       "EW"[place.longitude < 0]);
        return;
    }
    for (size_t i = 0; i < DIRECTIONS && i < panel->model->dimension; i++) {
        Decimal number;
        fr_curve_number(&number, panel->model, axis[i] > 0 ? axis[i] - 1 : i);
        fr_text_put(figure->svg, i > 0 ? ", " : "from ");
        fr_put_rounded(figure->svg, figure->arena, fr_decimal_ratio(figure->arena, &number),
                       START_DIGITS);
    }
}

static void caption(const GroupPanel *item, size_t rank, const size_t axis[DIRECTIONS])
{
    const Panel *panel = &item->panel;
    Text *svg = panel->figure.svg;
    const Pixel top = panel->figure.corner, foot = fr_figure_pixel(&panel->figure, 0, 0);
    const char *name = item->group->centre->name;
    fr_label_open(svg, (Pixel){top.x, top.y - 6}, "");
    fr_text_printf(svg, "%zu: ", rank + 1);
    fr_put_escaped(svg, name ? name : "", (size_t)panel->figure.size[ACROSS] / LETTER - 8);
    fr_text_printf(svg, " (%zu)", item->group->members.count);
    fr_label_close(svg);
    fr_label_open(svg, (Pixel){foot.x, foot.y + 14}, "font-size=\"11\" " FAINT_TEXT);
    put_start(panel, axis);
    if (panel->projection.beyond > 0)
        fr_text_printf(svg, "; %zu not in full", panel->projection.beyond);
    fr_label_close(svg);
}

static void draw_members(const GroupPanel *item)
{
    const size_t count = item->group->members.count;
    const char *faint = count > MANY_CURVES ? "opacity=\".3\"" : "opacity=\".55\"";
    const Ink line = {"members", item->colour.code, .width = 1, .extra = faint};
    const Ink dot = {"starts", .fill = item->colour.code, .extra = faint,
                     .shape = "m-2 0a2 2 0 1 0 4 0a2 2 0 1 0-4 0"};
    fr_panel_draw(&item->panel, &line, item->arcs + 1, count);
    fr_panel_draw(&item->panel, &dot, item->arcs + 1, count);
}

static void draw_centre(const GroupPanel *item)
{
    const char *colour = item->colour.code;
    const Ink inks[] = {{"casing", "#fff", .width = 4.5},
                        {"centre", colour, .width = 2.5},
                        {"start", "#000", colour, 1, .shape = START_DOT}};
    for (size_t i = 0; i < sizeof inks / sizeof *inks; i++)
        fr_panel_draw(&item->panel, &inks[i], item->arcs, 1);
}

/* Draws the panels of 1 to MOST_GROUPS groups, and returns where they end. */
static double draw_panels(Text *svg, Arena *arena, const Group *const *groups, size_t count,
                          const size_t axis[DIRECTIONS])
{
    const size_t columns = count == 1 ? 1 : count == 2 || count == 4 ? 2 : 3;
    const int stride = (SHEET_WIDTH - 2 * SHEET_MARGIN + GUTTER) / (int)columns;
    const int height = columns == 1 ? 480 : 3 * stride / 4;
    Subject subject = {.width = stride - GUTTER, height, height, .needed = 1, .most = true};
    GroupPanel items[MOST_GROUPS];
    Pixel corner = {0};
    for (size_t rank = 0; rank < count; rank++) {
        const int column = (int)(rank % columns), row = (int)(rank / columns);
        corner = (Pixel){SHEET_MARGIN + column * stride,
                         SHEET_TOP + SHEET_LINE + row * (height + 2 * SHEET_LINE + 4)};
        const ShownArc *arcs = list_curves(&subject, arena, groups[rank]);
        const Panel panel = fr_panel(svg, arena, corner, &subject, axis);
        GroupPanel *item = &items[rank];
        *item = (GroupPanel){groups[rank], fr_group_colour(rank), panel, arcs};
        caption(item, rank, axis);
        draw_members(item);
    }
    for (size_t rank = count; rank-- > 0;)
        draw_centre(&items[rank]);
    return corner.y + height + SHEET_LINE;
}

bool fr_plot_groups(Text *svg, Arena *arena, const Group *groups, size_t count,
                    const size_t axis[2], Error *error)
{
    if (count > 0 && !fr_has_axes(groups->centre, axis, error))
        return false;
    const size_t start = svg->length, shown = count < MOST_GROUPS ? count : MOST_GROUPS;
    const Group **ranked = fr_arena_items(arena, count + 1, sizeof(Group *));
    size_t members = 0;
    for (size_t i = 0; i < count; i++) {
        ranked[i] = &groups[i];
        members += groups[i].members.count;
    }
    qsort(ranked, count, sizeof(Group *), by_size);
    const double end = count > 0 ? draw_panels(svg, arena, ranked, shown, axis) : SHEET_TOP;
    char heading[80];
    snprintf(heading, sizeof heading, "%zu curve%s in %zu group%s", members,
             fr_plural_ending(members, "s"), count, fr_plural_ending(count, "s"));
    fr_sheet_close(svg, arena, start, end + SHEET_MARGIN / 2.0, heading, count - shown);
    return true;
}
