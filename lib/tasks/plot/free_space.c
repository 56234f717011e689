#include "tasks/plot/free_space.h"

#include <math.h>

enum { SLICES_PER_PIXEL = 8, SAMPLE_PIXELS = 2, PEAK_SAMPLES = 32 };

/* In pixels, how far the middle of an arc may be from the stroke that stands for it. */
static const double flatness = 0.1;

Pixel fr_grid_pixel(const Figure *figure, const Picture *picture, double column, double row)
{
    return fr_figure_pixel(figure, column / (double)picture->outline[SIDE_A].edges,
                           row / (double)picture->outline[SIDE_B].edges);
}

static double cell_weight(const Picture *picture, size_t column, size_t row)
{
    return picture->outline[SIDE_A].weight[column] + picture->outline[SIDE_B].weight[row];
}

/* From the point a fraction `height` up the cell to the cell's edge of A. */
static Approach slice(const Picture *picture, size_t column, size_t row, double height)
{
    OnChord point = picture->outline[SIDE_B].edge[row];
    point.along = height;
    return fr_approach(picture, SIDE_B, point, SIDE_A, picture->outline[SIDE_A].edge[column]);
}

/* Draws on from the first of `count` + 1 points on a convex arc, through as few as will do. */
static void trace_arc(Pen *pen, const Pixel *arc, size_t count)
{
    const Pixel from = arc[0], middle = arc[count / 2], to = arc[count];
    const double dx = to.x - from.x, dy = to.y - from.y;
    const double area = (middle.x - from.x) * dy - (middle.y - from.y) * dx;
    if (fabs(area) > flatness * hypot(dx, dy)) {
        trace_arc(pen, arc, count / 2);
        trace_arc(pen, arc + count / 2, count - count / 2);
    } else {
        fr_pen_line(pen, to);
    }
}

typedef struct {
    const Figure *figure;
    const Picture *picture;
    Pen pen;
    size_t slices;
    Pixel *rim; /* room for both ends of slices + 1 slices */
} CellShader;

/* The free space of a cell is convex: its rim is the left ends of its slices, then the right. */
static void shade_cell(CellShader *shader, size_t column, size_t row, double radius)
{
    Pixel *left = shader->rim, *right = shader->rim + 2 * (shader->slices + 1);
    for (size_t i = 0; i <= shader->slices; i++) {
        const double height = (double)i / (double)shader->slices;
        const Approach at = slice(shader->picture, column, row, height);
        const double spare = radius * radius - at.aside;
        const double half = at.square > 0 ? sqrt(fmax(spare, 0) / at.square) : 1;
        const double low = fmax(at.foot - half, 0), high = fmin(at.foot + half, 1);
        if (spare >= 0 && low <= high) {
            const double y = (double)row + height;
            *left++ = fr_grid_pixel(shader->figure, shader->picture, (double)column + low, y);
            *--right = fr_grid_pixel(shader->figure, shader->picture, (double)column + high, y);
        }
    }
    const size_t count = (size_t)(left - shader->rim);
    if (count < 2)
        return;
    fr_pen_move(&shader->pen, shader->rim[0]);
    trace_arc(&shader->pen, shader->rim, count - 1);
    fr_pen_line(&shader->pen, right[0]);
    trace_arc(&shader->pen, right, count - 1);
}

static void shade_cells(Figure *figure, const Picture *picture, double leash, const char *colour)
{
    const size_t columns = picture->outline[SIDE_A].edges, rows = picture->outline[SIDE_B].edges;
    const size_t slices = (size_t)BOX_PIXELS * SLICES_PER_PIXEL / rows;
    CellShader shader = {figure, picture, fr_pen(figure->svg, &(Ink){"free", .fill = colour}),
                         slices, fr_arena_items(figure->arena, 2 * (slices + 1), sizeof(Pixel))};
    for (size_t row = 0; row < rows; row++)
        for (size_t column = 0; column < columns; column++)
            shade_cell(&shader, column, row, leash + cell_weight(picture, column, row));
    fr_pen_close(&shader.pen);
}

/* The weighted distance in the middle of a square, when the diagram is cut into `count` by `count`.
 */
static double sample(const Picture *picture, int across, int up, int count)
{
    const double x = (across + 0.5) / count * (double)picture->outline[SIDE_A].edges;
    const double y = (up + 0.5) / count * (double)picture->outline[SIDE_B].edges;
    const size_t column = (size_t)x, row = (size_t)y;
    return fr_approach_distance(slice(picture, column, row, y - (double)row), x - (double)column) -
           cell_weight(picture, column, row);
}

static void shade_samples(Figure *figure, const Picture *picture, double leash, const char *colour)
{
    const int count = BOX_PIXELS / SAMPLE_PIXELS;
    Pen pen = fr_pen(figure->svg, &(Ink){"free", .stroke = colour, .width = SAMPLE_PIXELS,
                                         .extra = "stroke-linecap=\"butt\""});
    for (int up = 0; up < count; up++)
        for (int start = 0, across = 0; across <= count; across++) {
            if (across < count && sample(picture, across, up, count) <= leash)
                continue;
            const double y = (up + 0.5) / count;
            if (start < across)
                fr_pen_stroke(&pen, fr_figure_pixel(figure, (double)start / count, y),
                              fr_figure_pixel(figure, (double)across / count, y));
            start = across + 1;
        }
    fr_pen_close(&pen);
}

void fr_shade_free_space(Figure *figure, const Picture *picture, double leash, const char *colour)
{
    if (picture->outline[SIDE_A].edges <= MOST_DRAWN_CELLS &&
        picture->outline[SIDE_B].edges <= MOST_DRAWN_CELLS)
        shade_cells(figure, picture, leash, colour);
    else
        shade_samples(figure, picture, leash, colour);
}

double fr_diagram_peak(const Picture *picture)
{
    double peak = 0;
    for (int up = 0; up < PEAK_SAMPLES; up++)
        for (int across = 0; across < PEAK_SAMPLES; across++)
            peak = fmax(peak, sample(picture, across, up, PEAK_SAMPLES));
    return peak;
}
