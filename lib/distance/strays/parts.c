/*
 * A path starts where it links A's first vertex, with all of B's lines so far as its gain, and ends
 * where it links A's last. Its `tie` is the edge on which it started.
 */
#include "distance/decide/runner.h"
#include "distance/strays/scopes.h"
#include "distance/strays/sweep.h"

typedef struct {
    StraySweep sweep;
    const Leeway *leeway;
    Stair gate[2]; /* only their regions, which hold the spots of the start and the end */
} PartSweep;

static bool holds_edge(const SpotRange *range, Vertex edge)
{
    return (!range->from || range->from->edge <= edge) &&
           (!range->until || edge <= range->until->edge);
}

/* Moves the place to where A's first vertex is linked, or its last. */
static bool link_end(PartSweep *parts, bool last, const HostEdge *on, Progress *place)
{
    Walls *walls = &parts->sweep.walls;
    const SpotRange *range = last ? &parts->leeway->end : &parts->leeway->start;
    const VertexLink link = {SIDE_A, parts->gate[last].region.last, on->edge};
    Runner runner = {.on = *on, .progress = *place};
    if (!holds_edge(range, on->edge))
        return false;
    if (fr_visit_within_spots(&parts->gate[last], &walls->visitor[SIDE_A], &runner, link.vertex)) {
        *place = runner.progress;
        return true;
    }
    if (walls->events)
        fr_note_event(walls->events, link, place->blocker, range);
    return false;
}

static void start_paths(PartSweep *parts)
{
    StraySweep *sweep = &parts->sweep;
    for (Vertex x = 0; x < sweep->width; x++) {
        const Vertex edge = sweep->first + x;
        Progress place = {{0, 0}, AT_START};
        if (!link_end(parts, false, &sweep->edge[x], &place))
            continue;
        if (place.blocker == AT_START)
            wall_enter(NULL, &sweep->column[x], score_of(edge + 2, edge));
        else
            fr_wall_add(&sweep->walls, &sweep->column[x], score_of(edge + 2, edge), place);
    }
}

static Spot start_of(PartSweep *parts, Score score)
{
    const Visitor *visitor = &parts->sweep.walls.visitor[SIDE_A];
    const HostEdge on = host_edge(visitor->frame->dimension, visitor, tie_of(score));
    Progress place = {{0, 0}, AT_START};
    link_end(parts, false, &on, &place);
    return fr_progress_spot(visitor, on.edge, place);
}

/* The steps come in falling order of their places and their gains. */
static bool finish_in(PartSweep *parts, Vertex x, Spot *ends)
{
    StraySweep *sweep = &parts->sweep;
    const Wall *column = &sweep->column[x];
    const Vertex edge = sweep->first + x;
    const int64_t need = (int64_t)edge + 1 + sweep_edges(sweep, SIDE_A) - sweep->quota;
    const WallStep start = {column->start, {{0, 0}, AT_START}, NULL};
    bool found = false;
    for (const WallStep *step = column->steps;; step = step->lower) {
        step = step && is_better(NULL, step->score, start.score) ? step : &start;
        Progress place = step->place;
        if (step->score.rank < 0 || gain_of(step->score) < need)
            return found;
        if (link_end(parts, true, &sweep->edge[x], &place)) {
            if (!ends)
                return true;
            const Spot end = fr_progress_spot(&sweep->walls.visitor[SIDE_A], edge, place);
            if (!found || fr_spot_compare(sweep->frame->scratch, &end, &ends[1]) < 0) {
                ends[0] = start_of(parts, step->score);
                ends[1] = end;
            }
            found = true;
        }
        if (step == &start)
            return found;
    }
}

static Stair gate_at(const Frame *frame, Vertex line, const SpotRange *range)
{
    return (Stair){.frame = frame,
                   .region = {.last = line,
                              .start_from = line == 0 ? range->from : NULL,
                              .end_from = line == 0 ? NULL : range->from,
                              .end_until = range->until}};
}

static Vertex edge_after(const Spot *until, Vertex beyond)
{
    return until && until->edge < beyond ? until->edge + 1 : beyond;
}

bool fr_sweep_parts(const Frame *frame, const Leeway *leeway, const Leash *leash,
                    EventSample *events, Spot *ends)
{
    PartSweep parts = {.sweep = fr_sweep_new(frame, leeway, leash, events), .leeway = leeway};
    StraySweep *sweep = &parts.sweep;
    sweep->open_end = true;
    parts.gate[0] = gate_at(frame, 0, &leeway->start);
    parts.gate[1] = gate_at(frame, sweep_edges(sweep, SIDE_A), &leeway->end);
    const Visitor *farthest = sweep_farthest(sweep);
    const Vertex beyond = edge_after(leeway->end.until, sweep_edges(sweep, SIDE_B));
    const Vertex no_start = edge_after(leeway->start.until, beyond);
    bool alive = false;
    for (Vertex first = leeway->start.from ? leeway->start.from->edge : 0; first < beyond;) {
        if (!alive && (first = fr_next_near_edge(farthest, 0, first, no_start)) >= no_start)
            return false;
        fr_sweep_enter(sweep, first, beyond);
        start_paths(&parts);
        fr_sweep_block(sweep);
        for (Vertex x = 0; x < sweep->width; x++)
            if (finish_in(&parts, x, ends))
                return true;
        alive = fr_sweep_least(sweep) <= sweep->quota;
        first += sweep->width;
    }
    return false;
}
