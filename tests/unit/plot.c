/* The pictures of results, from the library alone: for any curves, and when memory runs out. */
#include "support/check.h"
#include "support/fuse.h"
#include "support/sample.h"
#include "tasks/plot/panel.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { STRETCHES = 7, VERTICES = 9, PICTURES = 3 };

/* With repeats, no names, and now and then a vertex that is far off. */
static void make_pair(Curve *curve[SIDES])
{
    const Sample sample = sample_new((size_t)random_between(1, 4), (int)random_between(-300, 300),
                                     (size_t)random_between(1, VERTICES), VERTICES);
    for (int side = 0; side < SIDES; side++) {
        for (size_t i = 0; i < sample.count[side] * sample.dimension; i++)
            sample.number[side][i] =
                fr_int(random_between(0, 30) ? random_between(-2, 2) : INT64_C(1) << 50);
        curve[side] = sample_curve(&sample, side);
        free(curve[side]->name);
        curve[side]->name = NULL;
    }
}

static void draw(Text *svg, Arena *arena, Curve *curve[SIDES], int picture)
{
    DiffStretch stretch[STRETCHES];
    for (int i = 0; i < STRETCHES; i++)
        for (int side = 0; side < SIDES; side++) {
            const int64_t edges = fr_curve_vertices(curve[side]) - 1;
            stretch[i].strays = (uint64_t)(i % 2 ? i : 0);
            stretch[i].from[side] = (Ratio){fr_int(edges * i), fr_int(STRETCHES)};
            stretch[i].to[side] = (Ratio){fr_int(edges * (i + 1)), fr_int(STRETCHES)};
        }
    const PlottedPass pass = {curve[SIDE_B],       0.5, 3,   4, 1.5, VERTICES,
                              fr_ratio(fr_int(2)), NAN, NULL};
    Error error;
    if (picture == 0)
        fr_plot_diff(svg, arena, (const Curve *[]){curve[SIDE_A], curve[SIDE_B]},
                     &(Diff){.stretch = stretch, .count = STRETCHES});
    else if (picture == 1)
        fr_plot_passes(svg, arena, &(PlottedPattern){curve[SIDE_A], curve[SIDE_B], &pass, 1}, 1);
    else
        fr_plot_groups(svg, arena, &(Group){curve[SIDE_A], {curve, SIDES, SIDES}}, 1,
                       (size_t[]){0, 0}, &error);
}

/* Follows the pens' moves and strokes, which start a line of the text. */
static bool stays_on_sheet(const char *svg)
{
    const double height = strtod(strstr(svg, "height=\"") + strlen("height=\""), NULL);
    for (char *at = strstr(svg, "\nM"); at; at = strstr(at, "\nM")) {
        Pixel pen = {0, 0};
        for (at++; *at == 'M' || *at == 'l';) {
            pen.x += strtod(at + 1, &at);
            pen.y += strtod(at, &at);
            if (!(pen.x >= 0 && pen.x <= SHEET_WIDTH && pen.y >= 0 && pen.y <= height))
                return false;
        }
    }
    return true;
}

static void strokes_stay_on_the_sheet(void)
{
    for (int trial = 0; trial < 100 * PICTURES; trial++) {
        const ArenaMark mark = fr_arena_mark(test_arena());
        Curve *curve[SIDES];
        make_pair(curve);
        Text svg = {0};
        fr_text_put(&svg, "before");
        draw(&svg, test_arena(), curve, trial % PICTURES);
        const char *text = fr_text_string(&svg);
        CHECKF(strstr(text, "before<svg ") == text && stays_on_sheet(text), "trial %d", trial);
        fr_text_free(&svg);
        fr_curve_free(curve[SIDE_A]);
        fr_curve_free(curve[SIDE_B]);
        fr_arena_release(test_arena(), mark);
    }
}

/* False if the failure was told, by a jump or in the text. */
static bool draw_trapped(Text *svg, Arena *arena, Curve *curve[SIDES], int picture)
{
    if (setjmp(*arena->trap) != 0)
        return false;
    draw(svg, arena, curve, picture);
    return !svg->failed;
}

static void each_failed_allocation_is_told(void)
{
    Curve *curve[SIDES];
    make_pair(curve);
    for (int picture = 0; picture < PICTURES; picture++)
        for (long victim = 1, left = 0; left == 0; victim++) {
            jmp_buf trap;
            Arena arena = {.trap = &trap};
            Text svg = {0};
            fuse = victim;
            const bool drawn = draw_trapped(&svg, &arena, curve, picture);
            left = fuse;
            fuse = 0;
            CHECKF(drawn == (left > 0), "picture %d, allocation %ld", picture, victim);
            fr_text_free(&svg);
            fr_arena_free(&arena);
        }
    fr_curve_free(curve[SIDE_A]);
    fr_curve_free(curve[SIDE_B]);
}

int main(void)
{
    RUN(strokes_stay_on_the_sheet);
    RUN(each_failed_allocation_is_told);
    return tests_finish();
}
