#include "distance/strays/wall.h"

static void drop_step(Walls *walls, WallStep **at)
{
    WallStep *step = *at;
    *at = step->lower;
    step->lower = walls->spare;
    walls->spare = step;
}

static void drop_from(Walls *walls, WallStep **at)
{
    while (*at)
        drop_step(walls, at);
}

void fr_wall_drop_steps(Walls *walls, Wall *wall)
{
    drop_from(walls, &wall->steps);
}

static inline WallStep *insert_step(Walls *walls, WallStep **at, Score score, Progress place)
{
    WallStep *step = walls->spare;
    if (step)
        walls->spare = step->lower;
    else
        step = fr_arena_take(walls->visitor[SIDE_A].frame->scratch, sizeof *step);
    *step = (WallStep){score, place, *at};
    return *at = step;
}

void fr_wall_add(Walls *walls, Wall *wall, Score score, Progress place)
{
    insert_step(walls, &wall->steps, score, place);
    wall->best = score;
}

static inline void take_best(const Walls *walls, Wall *wall)
{
    wall->best =
        wall->steps ? better_of(walls->trails, wall->start, wall->steps->score) : wall->start;
}

void fr_wall_cross_freely(Walls *walls, Wall *wall, VertexLink link, Vertex lines)
{
    WallStep **at = &wall->steps;
    for (; *at && is_better(walls->trails, (*at)->score, wall->start); at = &(*at)->lower)
        (*at)->score = raised(with_link(walls->trails, (*at)->score, link), lines - 1);
    drop_from(walls, at);
    if (wall->start.rank >= 0)
        wall->start = raised(with_link(walls->trails, wall->start, link), lines - 1);
    take_best(walls, wall);
}

/* A link, and the intervals inside and around where it is within the leash. */
typedef struct {
    VertexLink link;
    Interval inner, outer;
    int64_t need;
} Opening;

/* visit(), with the intervals at hand. */
SPECIALISED bool passes(Walls *walls, const Opening *opening, Progress *place)
{
    const VertexLink link = opening->link;
    const Blocker blocker = place->blocker;
    const Verdict verdict = judge(opening->inner, opening->outer, link.vertex, place);
    const bool passed = verdict == VISIT_IN_DOUBT ? fr_visit_in_doubt(&walls->visitor[link.side],
                                                                      link.edge, link.vertex, place)
                                                  : verdict == VISIT_SUCCEEDS;
    if (!passed && walls->events)
        fr_note_event(walls->events, link, blocker, NULL);
    return passed;
}

/*
 * The steps beyond the opening stay as they are, and those in it gain. Of those before it, the last
 * can move up to it and gain. Returns the last that gained, or NULL if that is the start or none.
 */
SPECIALISED const WallStep *pass_steps(Walls *walls, Wall *wall, const Opening *opening)
{
    const WallStep *gained = NULL;
    WallStep **at = &wall->steps;
    for (; *at && is_better(walls->trails, (*at)->score, wall->start) &&
           gain_of((*at)->score) >= opening->need;
         at = &(*at)->lower) {
        Progress place = (*at)->place;
        if (!passes(walls, opening, &place))
            continue;
        const Score score = with_link(walls->trails, (*at)->score, opening->link);
        if (place.blocker != (*at)->place.blocker) {
            const WallStep *step = insert_step(walls, at, score, place);
            return gained ? gained : step;
        }
        **at = (WallStep){score, place, (*at)->lower};
        gained = gained ? gained : *at;
    }
    drop_from(walls, at);
    Progress place = {{0, 0}, AT_START};
    if (wall->start.rank < 0 || gain_of(wall->start) < opening->need ||
        !passes(walls, opening, &place))
        return gained;
    const Score score = with_link(walls->trails, wall->start, opening->link);
    if (place.blocker == AT_START)
        wall->start = score;
    else
        insert_step(walls, at, score, place);
    return gained ? gained : *at;
}

SPECIALISED void cross(size_t dimension, Walls *walls, Wall *wall, const HostEdge *on,
                       VertexLink link, int64_t need)
{
    const double *point = course_point(&walls->visitor[link.side].vertices, link.vertex);
    const Stand stand = stand_over(dimension, on->segment, point);
    const Interval outer = free_interval(on->segment, stand, on->outer);
    if (outer.left > outer.right) {
        if (walls->events)
            fr_note_event(walls->events, link, AT_START, NULL);
        return;
    }
    const Opening opening = {link, free_interval(on->segment, stand, on->inner), outer, need};
    const WallStep *gained = pass_steps(walls, wall, &opening);
    for (WallStep **at = &wall->steps; gained && *at != gained;)
        if (is_better(walls->trails, (*at)->score, gained->score))
            at = &(*at)->lower;
        else
            drop_step(walls, at);
    take_best(walls, wall);
}

void fr_wall_cross(Walls *walls, Wall *wall, const HostEdge *on, VertexLink link, int64_t need)
{
    if (wall->best.rank >= 0)
        BY_DIMENSION(cross, walls->visitor[SIDE_A].frame->dimension, walls, wall, on, link, need);
}
