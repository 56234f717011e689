/* fr-plot: draw one pair of a stream, at any stage, or all its pairs, as SVG. */
#include "cli/filter.h"
#include "cli/groups.h"
#include "cli/tool.h"

#include <inttypes.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct {
    PlotOptions options;
    Ratio leash;
    bool all; /* -a */
    GroupSet groups;
    uint64_t wanted; /* -n, or 0 */
    uint64_t pairs;
    uint64_t curves;
    Curve *first; /* a copy, in case the stream has nothing else */
    Arena arena;
    Text svg; /* held back until the stream has proved whole */
} Plotter;

static void consider(void *context, const Item *item, Text *out)
{
    Plotter *plotter = context;
    Error error;
    if (item->kind == ITEM_CURVE && plotter->curves++ == 0)
        plotter->first = copy_curve(item->curve);
    if (item->kind == ITEM_PAIR && ++plotter->pairs == (plotter->wanted ? plotter->wanted : 1) &&
        !fr_plot(&plotter->svg, &plotter->arena, item->record, &plotter->options, &error))
        die_at_item(item, out, "%s", error.text);
}

static void conclude(Plotter *plotter)
{
    const Record alone = {.curve = {plotter->first}};
    Error error;
    if (plotter->wanted > plotter->pairs)
        die("-n: there is no pair %" PRIu64 "; the stream holds %" PRIu64, plotter->wanted,
            plotter->pairs);
    if (plotter->pairs == 0 && plotter->curves != 1)
        die("the stream holds %" PRIu64 " curves and no pair; give fr-parse one curve or two",
            plotter->curves);
    if (plotter->pairs == 0 &&
        !fr_plot(&plotter->svg, &plotter->arena, &alone, &plotter->options, &error))
        die("%s", error.text);
    if (plotter->pairs > 1 && plotter->wanted == 0)
        report("drawing the first of %" PRIu64 " pairs; choose one with -n", plotter->pairs);
    emit(&plotter->svg);
}

static void gather(void *context, const Item *item, Text *out)
{
    Plotter *plotter = context;
    if (item->kind != ITEM_PAIR)
        return;
    Curve *const *pair = item->record->curve;
    Error error;
    if (plotter->groups.list.count > 0 &&
        !fr_curves_comparable(plotter->groups.list.at->centre, pair[SIDE_A], &error))
        die_at_item(item, out, "%s", error.text);
    groups_add(&plotter->groups, &plotter->arena, copy_curve(pair[SIDE_A]), pair[SIDE_B]);
}

static void conclude_all(Plotter *plotter)
{
    const GroupSet *groups = &plotter->groups;
    Error error;
    if (groups->list.count == 0)
        die("-a: the stream holds no pair");
    if (!fr_plot_groups(&plotter->svg, &plotter->arena, groups->list.at, groups->list.count,
                        plotter->options.axis, &error))
        die("%s", error.text);
    emit(&plotter->svg);
}

static void axes_argument(size_t axis[2], char *text)
{
    char *comma = strchr(text, ',');
    if (!comma)
        die("-c: '%s' is not two coordinates; give their numbers, as in -c 1,3", text);
    *comma = '\0';
    axis[0] = (size_t)whole_argument('c', text, 1, CURVE_MAX_DIMENSION);
    axis[1] = (size_t)whole_argument('c', comma + 1, 1, CURVE_MAX_DIMENSION);
}

static void take_option(Plotter *plotter, int option, char *argument)
{
    PlotOptions *options = &plotter->options;
    plotter->all |= option == 'a';
    options->diagram |= option == 'd';
    options->traversal |= option == 'l';
    if (option == 'c')
        axes_argument(options->axis, argument);
    if (option == 'n')
        plotter->wanted = (uint64_t)whole_argument(option, argument, 1, INT_MAX);
    if (option == 'z')
        options->zoom = (size_t)whole_argument(option, argument, 1, CURVE_MAX_VERTICES);
    if (option == 't') {
        const Ratio leash = length_argument(&plotter->arena, option, argument);
        plotter->leash = fr_ratio_mul(&plotter->arena, leash, leash);
        options->leash = &plotter->leash;
    }
}

static int run(int argc, char **argv)
{
    Plotter plotter = {.arena.trap = tool_trap()};
    for (int option; (option = next_option(argc, argv)) != -1;)
        take_option(&plotter, option, optarg);
    if (plotter.options.diagram && plotter.options.axis[0] > 0)
        die_of_usage("-c chooses coordinates, which the diagram does not show; leave out -c or -d");
    if (!plotter.options.diagram && plotter.options.leash)
        die_of_usage("-t shades the diagram; add -d");
    if (plotter.all && (plotter.options.diagram || plotter.options.traversal ||
                        plotter.options.zoom || plotter.wanted))
        die_of_usage("-d, -l, -n and -z are for one pair, and do not go with -a");
    each_item(argc - optind, argv + optind, plotter.all ? gather : consider, &plotter);
    (plotter.all ? conclude_all : conclude)(&plotter);
    groups_free(&plotter.groups);
    fr_curve_free(plotter.first);
    fr_text_free(&plotter.svg);
    fr_arena_free(&plotter.arena);
    return EXIT_YES;
}

int main(int argc, char **argv)
{
    static const Tool tool = {
        .name = "fr-plot",
        .options = "ac:dln:t:z:",
        .synopsis = "[-l] [-c X,Y | -d [-t T]] [-n PAIR] [-z EDGES] [STREAM ...]\n"
                    "       fr-plot -a [-c X,Y] [STREAM ...]",
        .help =
            "Draw a pair of curves, at any stage of the stream, as SVG.\n"
            "  -a          all pairs, each a curve and its centre, with a panel for each centre\n"
            "  -c X,Y      the two coordinates to draw (default 1,2)\n"
            "  -d          draw the free-space diagram, not the curves\n"
            "  -l          show the traversal of a finished pair\n"
            "  -n PAIR     which pair of the stream (default 1)\n"
            "  -t T        shade the free space of a leash of length T\n"
            "  -z EDGES    show only so many kept edges either side of the bottleneck\n",
        .run = run,
    };
    return tool_main(&tool, argc, argv);
}
