/* A collection in groups: a colour for each, and its centre on top. */
#include "tasks/plot/projection.h"
#include "tasks/plot/views.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    MANY_VERTICES = 2000, /* in a group; beyond so many, its lines are sparing */
    MANY_CURVES = 100,    /* in all; beyond so many, they are drawn faint */
    TAG_PIXELS = 20,      /* between the ringed numbers */
    NAME_CHARACTERS = 16
};

typedef struct {
    const Group *group;
    size_t first; /* its centre's number in the projection; the members follow */
    char colour[8];
    Pixel tag; /* where its number stands */
} Layer;

typedef struct {
    Figure figure;
    Subject subject;
    Projection projection;
    Layer *layers; /* the largest group first */
    size_t count;
    size_t members;
} GroupsView;

static int by_size(const void *a, const void *b)
{
    const Layer *x = a, *y = b;
    if (x->group->members.count != y->group->members.count)
        return x->group->members.count > y->group->members.count ? -1 : 1;
    return (x->first > y->first) - (x->first < y->first);
}

/* Okabe and Ito's, without yellow and black. Then hues a golden angle apart, dark and light. */
static unsigned colour_of(size_t rank)
{
    static const unsigned first[] = {0x0072b2, 0xe69f00, 0x009e73, 0xd55e00, 0xcc79a7, 0x56b4e9};
    if (rank < sizeof first / sizeof *first)
        return first[rank];
    const double hue = 2.39996 * (double)rank, third = 2.0944, middle = rank % 2 ? 150 : 90;
    unsigned colour = 0;
    for (int channel = 0; channel < 3; channel++)
        colour = colour << 8 | (unsigned)(middle + 75 * cos(hue - channel * third));
    return colour;
}

static void lay_out(GroupsView *view, const Group *groups)
{
    Arena *arena = view->figure.arena;
    size_t count = 0;
    for (size_t i = 0; i < view->count; i++)
        view->members += groups[i].members.count;
    Curve **curves = fr_arena_items(arena, view->members + view->count, sizeof(Curve *));
    view->layers = fr_arena_items(arena, view->count, sizeof(Layer));
    for (size_t i = 0; i < view->count; i++) {
        view->layers[i] = (Layer){.group = &groups[i], .first = count};
        curves[count++] = groups[i].centre;
        for (size_t k = 0; k < groups[i].members.count; k++)
            curves[count++] = groups[i].members.at[k];
    }
    view->subject = (Subject){.curves = curves, .count = count};
    qsort(view->layers, view->count, sizeof(Layer), by_size);
    for (size_t i = 0; i < view->count; i++)
        snprintf(view->layers[i].colour, sizeof view->layers->colour, "#%06x",
                 colour_of(i) & 0xffffffU);
}

static Pixel vertex_pixel(const GroupsView *view, size_t curve, Vertex vertex)
{
    return fr_projected_pixel(&view->figure, &view->projection, curve,
                              (OnChord){vertex, vertex, 0});
}

/* Draws `count` curves from `first` on as one path: their lines, or markers at their starts. */
static void draw(const GroupsView *view, const Ink *ink, size_t first, size_t count)
{
    const Figure *figure = &view->figure;
    Curve *const *curves = view->subject.curves;
    uint64_t vertices = 0;
    for (size_t i = first; i < first + count; i++)
        vertices += ink->shape ? 1 : fr_curve_vertices(curves[i]);
    const ArenaMark mark = fr_arena_mark(figure->arena);
    Pen pen = vertices > MANY_VERTICES ? fr_sparing_pen(figure->svg, figure->arena, ink)
                                       : fr_pen(figure->svg, ink);
    for (size_t i = first; i < first + count; i++) {
        (ink->shape ? fr_pen_mark : fr_pen_move)(&pen, vertex_pixel(view, i, 0));
        for (Vertex v = 1; !ink->shape && v < fr_curve_vertices(curves[i]); v++)
            fr_pen_line(&pen, vertex_pixel(view, i, v));
    }
    fr_pen_close(&pen);
    fr_arena_release(figure->arena, mark);
}

/* The dots also show the curves that are smaller than a pixel. */
static void draw_members(const GroupsView *view, const Layer *layer)
{
    const char *faint = view->members > MANY_CURVES ? "opacity=\".35\"" : "opacity=\".7\"";
    const Ink line = {"members", layer->colour, .width = 1, .extra = faint};
    const Ink dot = {"starts", .fill = layer->colour, .extra = faint,
                     .shape = "m-2 0a2 2 0 1 0 4 0a2 2 0 1 0-4 0"};
    draw(view, &line, layer->first + 1, layer->group->members.count);
    draw(view, &dot, layer->first + 1, layer->group->members.count);
}

static Ink centre_ink(const Layer *layer)
{
    return (Ink){"centre", layer->colour, .width = 3};
}

static void draw_centre(const GroupsView *view, const Layer *layer)
{
    const Ink line = centre_ink(layer);
    draw(view, &(Ink){"casing", "#fff", .width = 5.5}, layer->first, 1);
    draw(view, &line, layer->first, 1);
}

static void mark_start(const GroupsView *view, const Layer *layer)
{
    draw(view, &(Ink){"start", "#000", layer->colour, 1, .shape = START_MARKER}, layer->first, 1);
}

static bool is_clear(const GroupsView *view, size_t rank, Pixel at)
{
    for (const Layer *other = view->layers; other < view->layers + rank; other++)
        if (hypot(other->tag.x - at.x, other->tag.y - at.y) < TAG_PIXELS)
            return false;
    return true;
}

/* The centre's last vertex that is clear of the earlier tags, or else its end. */
static Pixel place_tag(const GroupsView *view, size_t rank)
{
    const Layer *layer = &view->layers[rank];
    const Vertex last = fr_curve_vertices(layer->group->centre) - 1;
    for (Vertex v = last; v > 0; v--)
        if (is_clear(view, rank, vertex_pixel(view, layer->first, v)))
            return vertex_pixel(view, layer->first, v);
    return vertex_pixel(view, layer->first, last);
}

/* So that colours need not be told apart. */
static void number_centre(GroupsView *view, size_t rank)
{
    Layer *layer = &view->layers[rank];
    Text *svg = view->figure.svg;
    layer->tag = place_tag(view, rank);
    Pen pen = fr_pen(svg, &(Ink){"tag", layer->colour, "#fff", 2,
                                 .shape = "m-9 0a9 9 0 1 0 18 0a9 9 0 1 0-18 0"});
    fr_pen_mark(&pen, layer->tag);
    fr_pen_close(&pen);
    fr_label_open(svg, (Pixel){layer->tag.x, layer->tag.y + 4},
                  "text-anchor=\"middle\" font-size=\"11\"");
    fr_text_unsigned(svg, rank + 1);
    fr_label_close(svg);
}

static void draw_legend(GroupsView *view)
{
    Figure *figure = &view->figure;
    const size_t room = fr_legend_room(figure), shown = view->count > room ? room - 1 : view->count;
    for (size_t rank = 0; rank < shown; rank++) {
        number_centre(view, rank);
        const Group *group = view->layers[rank].group;
        const Ink ink = centre_ink(&view->layers[rank]);
        fr_legend_open(figure, &ink);
        fr_text_printf(figure->svg, "%zu: ", rank + 1);
        fr_put_escaped(figure->svg, group->centre->name, NAME_CHARACTERS);
        fr_text_printf(figure->svg, " (%zu)", group->members.count);
        fr_label_close(figure->svg);
    }
    if (shown == view->count)
        return;
    fr_legend_open(figure, NULL);
    fr_text_printf(figure->svg, "and %zu more", view->count - shown);
    fr_label_close(figure->svg);
}

void fr_draw_groups(Text *svg, Arena *arena, const Group *groups, size_t count,
                    const size_t axis[DIRECTIONS])
{
    GroupsView view = {.figure = {.svg = svg, .arena = arena}, .count = count};
    lay_out(&view, groups);
    view.projection = fr_project(arena, &view.subject, axis);
    char heading[80];
    snprintf(heading, sizeof heading, "%zu %s in %zu %s", view.members,
             view.members == 1 ? "curve" : "curves", count, count == 1 ? "group" : "groups");
    view.figure.heading = heading;
    fr_figure_open(&view.figure, view.projection.height);
    fr_draw_projection(&view.figure, &view.projection);
    for (size_t rank = 0; rank < count; rank++)
        draw_members(&view, &view.layers[rank]);
    for (size_t rank = count; rank-- > 0;)
        draw_centre(&view, &view.layers[rank]);
    for (size_t rank = count; rank-- > 0;)
        mark_start(&view, &view.layers[rank]);
    draw_legend(&view);
    fr_figure_close(&view.figure);
}
