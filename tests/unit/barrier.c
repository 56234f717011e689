/* The checker's stair against the classical decision, on pairs that take it many turns. */
#include "check/barrier.h"
#include "distance/solve/solve.h"
#include "support/check.h"
#include "support/families.h"
#include "support/reference.h"
#include "support/reference_parts.h"
#include "support/relay.h"

static bool is_barred(Record *record, Ratio square)
{
    record->lower = square;
    const Scene scene = fr_scene(test_arena(), record);
    KeptEdges chain[SIDES];
    for (int side = 0; side < SIDES; side++) {
        const Vertex count = fr_curve_vertices(record->curve[side]) - 1;
        KeptEdge *edge = fr_arena_items(test_arena(), count, sizeof *edge);
        for (Vertex i = 0; i < count; i++)
            edge[i] = fr_scene_segment(&scene, side, i, i + 1, (Weight){0, 0});
        chain[side] = (KeptEdges){edge, count};
    }
    return fr_is_barred(&scene, chain, record->scope);
}

static bool is_within(const Sample *sample, Scope scope, Ratio square)
{
    return scope == SCOPE_PART ? reference_part_within(sample, square)
                               : reference_within(sample, square);
}

/* The solver only suggests where to look: the reference judges both sides of its value. */
static bool stair_is_tight(const Sample *sample, Scope scope)
{
    Relay relay = relay_new(sample);
    Record *record = &relay.record;
    record->scope = scope;
    Ratio square;
    fr_solve(relay.solver, record->curve[SIDE_A], record->curve[SIDE_B],
             &(Question){.scope = scope}, &square);
    const Ratio above = nudged(square, 1), below = nudged(square, -1);
    const bool tight =
        fr_sign(square.num) == 0 ||
        (CHECK(is_within(sample, scope, square) && !is_within(sample, scope, below)) &&
         CHECK(is_barred(record, square)) && CHECK(!is_barred(record, above)));
    if (!tight)
        sample_show(sample);
    relay_free(&relay);
    fr_arena_clear(test_arena());
    return tight;
}

/* RoughView all over a box, now and then repeated. Both curves start and end at the origin. */
static Sample cloud(size_t most_a, size_t most_b)
{
    const Sample sample =
        sample_new(1 + random_index(3), 0, 2 + random_index(most_a), 2 + random_index(most_b));
    const int64_t reach = one_in(2) ? 4 : 1000;
    for (int side = 0; side < SIDES; side++)
        for (size_t v = 1; v + 1 < sample.count[side]; v++) {
            for (size_t axis = 0; axis < sample.dimension; axis++)
                sample_vertex(&sample, side, v)[axis] = fr_int(random_between(-reach, reach));
            if (one_in(8))
                sample_set(&sample, side, v, sample_vertex(&sample, side, v - 1));
        }
    return sample;
}

static void try_clouds(Scope scope, size_t most_a, size_t most_b)
{
    bool tight = true;
    for (int i = 0; tight && i < 400; i++) {
        const Sample sample = cloud(most_a, most_b);
        tight = stair_is_tight(&sample, scope);
    }
}

static void whole_curves_are_barred_up_to_their_distance(void)
{
    try_clouds(SCOPE_WHOLE, 40, 40);
}

static void parts_are_barred_up_to_their_distance(void)
{
    try_clouds(SCOPE_PART, 20, 60);
}

int main(void)
{
    RUN(whole_curves_are_barred_up_to_their_distance);
    RUN(parts_are_barred_up_to_their_distance);
    return tests_finish();
}
