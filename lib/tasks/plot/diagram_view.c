/* The free-space diagram, with its grid, eddies and path. */
#include "tasks/plot/free_space.h"
#include "tasks/plot/views.h"

#include <math.h>

enum {
    MOST_LEVELS = 3,
    MOST_EDDY_LINES = 32, /* with more grid lines either way, eddies are drawn only on the path */
    MOST_PATH_EDDIES = 200,
    MOST_TICKS = 20
};

/* A leash whose free space is shaded. */
typedef struct {
    Ratio square;
    Rounding rounding;
} Level;

/* From the longest leash to the shortest. Returns their number. */
static size_t choose_levels(Level level[MOST_LEVELS], Arena *arena, const Picture *picture,
                            const Ratio *leash)
{
    const Record *record = picture->record;
    if (leash || record->stage == STAGE_EXACT) {
        level[0] = (Level){leash ? *leash : record->upper, ROUND_HALF_EVEN};
        return 1;
    }
    if (record->stage == STAGE_OPEN) {
        level[0] = (Level){record->upper, ROUND_UP};
        level[1] = (Level){record->lower, ROUND_DOWN};
        return fr_ratio_compare(arena, record->lower, record->upper) == 0 ? 1 : 2;
    }
    const Weight step =
        fr_round_step(fmax(fr_diagram_peak(picture), 0.01) / 20, picture->points.unit);
    for (size_t i = 0; i < MOST_LEVELS; i++) {
        const Int length = fr_int((int64_t)step.digits << (MOST_LEVELS - 1 - i));
        level[i].square =
            fr_ratio_scale(arena, fr_ratio(fr_square(arena, length)), 2 * step.exponent);
        level[i].rounding = ROUND_HALF_EVEN;
    }
    return MOST_LEVELS;
}

static void draw_free_space(Figure *figure, const Picture *picture, const Ratio *leash)
{
    static const char *const shades[MOST_LEVELS] = {"#e1eff8", "#acd5f0", "#6bb3e0"};
    Level level[MOST_LEVELS];
    const size_t count = choose_levels(level, figure->arena, picture, leash);
    for (size_t i = 0; i < count; i++) {
        const char *shade = shades[count == 1 ? 1 : i];
        const Ratio square =
            fr_ratio_scale(figure->arena, level[i].square, -2 * picture->points.unit);
        fr_shade_free_space(figure, picture, sqrt(fr_ratio_to_double(square)), shade);
        fr_legend_open(figure, &(Ink){"free", .fill = shade, .shape = "m-12-7h24v14h-24z"});
        fr_text_put(figure->svg, "free at ");
        fr_put_length(figure, level[i].square, level[i].rounding);
        fr_label_close(figure->svg);
    }
    if (picture->outline[SIDE_A].simplified || picture->outline[SIDE_B].simplified)
        fr_legend(figure, NULL, "with weights deducted");
}

/* The kept edges before the spot, and the fraction of the next. */
static double grid_place(const Picture *picture, int side, OnChord spot)
{
    const Outline *outline = &picture->outline[side];
    const size_t index = fr_outline_edge(outline, spot);
    const OnChord edge = outline->edge[index];
    double along = spot.along;
    if (spot.from == edge.to && edge.to != edge.from)
        along = 1;
    else if (spot.from != edge.from || (spot.to != edge.to && spot.to != spot.from))
        along = fmax(0, fmin(fr_approach(picture, side, spot, side, edge).foot, 1));
    return (double)index + along;
}

static Pixel link_pixel(const Figure *figure, const Picture *picture, Couple link)
{
    return fr_grid_pixel(figure, picture, grid_place(picture, SIDE_A, link.on[SIDE_A]),
                         grid_place(picture, SIDE_B, link.on[SIDE_B]));
}

/* Draws the lines of the inserted vertices, or of the kept ones. True if there was one. */
static bool draw_lines(Figure *figure, const Picture *picture, const Ink *ink, bool inserted)
{
    bool any = false;
    Pen pen = fr_sparing_pen(figure->svg, figure->arena, ink);
    for (int side = 0; side < SIDES; side++) {
        const Outline *outline = &picture->outline[side];
        const size_t count = inserted ? fr_outline_insertions(outline) : outline->edges;
        for (size_t i = 1; i + 1 < outline->nodes && count <= MOST_DRAWN_CELLS; i++) {
            const OutlineNode *node = &outline->node[i];
            const double share = ((double)node->edge + node->spot.along) / (double)outline->edges;
            if ((node->piece > 0) != inserted)
                continue;
            if (side == SIDE_A)
                fr_pen_stroke(&pen, fr_figure_pixel(figure, share, 0),
                              fr_figure_pixel(figure, share, 1));
            else
                fr_pen_stroke(&pen, fr_figure_pixel(figure, 0, share),
                              fr_figure_pixel(figure, 1, share));
            any = true;
        }
    }
    fr_pen_close(&pen);
    return any;
}

static void draw_grid(Figure *figure, const Picture *picture)
{
    static const Ink kept = {"grid", "#000", .width = 0.5, .extra = "stroke-opacity=\"0.3\""};
    static const Ink inserted = {"inserted", COLOUR_INSERTED, .width = 1,
                                 .extra = "stroke-dasharray=\"4 4\""};
    draw_lines(figure, picture, &kept, false);
    const Outline *outline = picture->outline;
    if (fr_outline_insertions(&outline[SIDE_A]) + fr_outline_insertions(&outline[SIDE_B]) > 0 &&
        draw_lines(figure, picture, &inserted, true))
        fr_legend(figure, &inserted, "inserted vertex");
}

/* Ticks at kept vertices, labelled with their numbers on the input curve. */
static void draw_vertex_axis(Figure *figure, const Picture *picture, int side)
{
    const Outline *outline = &picture->outline[side];
    const BoxAxis direction = side == SIDE_A ? ACROSS : UP;
    const OnChord span = fr_outline_span(outline);
    const double ticks = span.to < 100 ? MOST_TICKS : MOST_TICKS / 2.0;
    const Weight round = fr_round_step(fmax((double)outline->edges / ticks, 1), 0);
    const size_t step = (size_t)fr_times_power_of_ten(round.digits, round.exponent);
    const size_t first = outline->simplified ? 0 : step - 1 - span.from % step;
    for (size_t kept = first; kept <= outline->edges; kept += step) {
        const Vertex vertex = kept < outline->edges ? outline->edge[kept].from : span.to;
        fr_tick(figure, direction, (double)kept / (double)outline->edges,
                fr_ratio(fr_int(vertex + 1)));
    }
    fr_axis_title_open(figure, direction);
    fr_text_printf(figure->svg, "%svertex of %c", outline->simplified ? "kept " : "", "AB"[side]);
    fr_label_close(figure->svg);
}

static void draw_eddies(Figure *figure, const Picture *picture)
{
    static const Ink ink = {"eddies", "#444", .width = 3, .shape = "h0.01"};
    const Outline *outline = picture->outline;
    if (outline[SIDE_A].nodes > MOST_EDDY_LINES || outline[SIDE_B].nodes > MOST_EDDY_LINES)
        return;
    Pen pen = fr_pen(figure->svg, &ink);
    for (int side = 0; side < SIDES; side++)
        for (size_t node = 0; node < outline[side].nodes; node++)
            for (size_t cell = 0; cell + 1 < outline[1 - side].nodes; cell++)
                fr_pen_mark(&pen,
                            link_pixel(figure, picture, fr_eddy_link(picture, side, node, cell)));
    fr_pen_close(&pen);
    fr_legend(figure, &ink, "eddy");
}

static void draw_route(Figure *figure, const Picture *picture, Couples links, const Ink *ink)
{
    Pen pen = links.count > MOST_PATH_EDDIES ? fr_sparing_pen(figure->svg, figure->arena, ink)
                                             : fr_pen(figure->svg, ink);
    fr_pen_move(&pen, link_pixel(figure, picture, links.at[0]));
    for (size_t i = 1; i < links.count; i++)
        fr_pen_line(&pen, link_pixel(figure, picture, links.at[i]));
    fr_pen_close(&pen);
    fr_legend(figure, ink, ink->name);
}

static void draw_path(Figure *figure, const Picture *picture)
{
    static const Ink line = {"path", COLOUR_PATH, .width = 2};
    static const Ink eddies = {"path-eddies", COLOUR_PATH, .width = 6, .shape = "h0.01"};
    draw_route(figure, picture, picture->path, &line);
    if (picture->path.count > MOST_PATH_EDDIES)
        return;
    Pen pen = fr_pen(figure->svg, &eddies);
    for (size_t i = 0; i < picture->path.count; i++)
        fr_pen_mark(&pen, link_pixel(figure, picture, picture->path.at[i]));
    fr_pen_close(&pen);
    fr_legend(figure, &eddies, "eddy on the path");
}

void fr_draw_diagram(Figure *figure, const Picture *picture, const Ratio *leash)
{
    static const Ink traversal = {"traversal", "#000", .width = 1.5};
    fr_figure_open(figure, BOX_PIXELS);
    draw_free_space(figure, picture, leash);
    draw_grid(figure, picture);
    fr_figure_box(figure);
    for (int side = 0; side < SIDES; side++)
        draw_vertex_axis(figure, picture, side);
    draw_eddies(figure, picture);
    if (picture->path.count > 0)
        draw_path(figure, picture);
    if (picture->traversal.count > 0)
        draw_route(figure, picture, picture->traversal, &traversal);
    Pixel ends[2][SIDES];
    for (size_t i = 0; i < picture->bottleneck.count; i++)
        ends[i][SIDE_A] = ends[i][SIDE_B] = link_pixel(figure, picture, picture->bottleneck.at[i]);
    fr_draw_bottleneck(figure, ends, picture->bottleneck.count);
    fr_figure_close(figure);
}
