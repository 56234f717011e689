/*
 * Local search for centres with a small sum of distances. Trials alternate between a curve drawn by
 * its distance, which may found a missing cluster, and one close to a centre, which may be more
 * typical than that.
 */
#include "tasks/cluster/medians.h"

#include <math.h>
#include <string.h>

enum { TRIALS = 200, TRIALS_PER_CENTRE = 24 };

static void shuffle(Medians *medians)
{
    for (size_t i = 0; i < medians->index->count; i++) {
        const size_t other = (size_t)((next_random(&medians->random) >> 11) % (i + 1));
        medians->order[i] = other < i ? medians->order[other] : i;
        medians->order[other] = i;
    }
}

/* A centre, or a copy of one, is not worth a trial. */
static double weight(const Client *client)
{
    return client->tried ? 0 : client->first.length;
}

/* An untried curve, each with a chance that goes with its distance. SIZE_MAX if there is none. */
static size_t draw_far(Medians *medians)
{
    double left = 0;
    for (size_t i = 0; i < medians->index->count; i++)
        left += weight(client_of(medians, i));
    left *= ldexp((double)(next_random(&medians->random) >> 11), -53);
    size_t drawn = SIZE_MAX;
    for (size_t i = 0; i < medians->index->count && left >= 0; i++) {
        drawn = weight(client_of(medians, i)) > 0 ? i : drawn;
        left -= weight(client_of(medians, i));
    }
    return drawn;
}

/* The centre's nearest untried client, or else any untried curve. */
static size_t pick_close(Medians *medians, size_t slot)
{
    const Client *clients = medians->clients;
    size_t best = SIZE_MAX;
    for (size_t i = 0; i < medians->index->count; i++)
        if (is_original(medians->index, i) && clients[i].first.slot == slot &&
            weight(&clients[i]) > 0 &&
            (best == SIZE_MAX || weight(&clients[i]) < weight(&clients[best])))
            best = i;
    return best != SIZE_MAX ? best : draw_far(medians);
}

/* Tries each curve at most once. True if any became a centre. */
static bool make_pass(Medians *medians)
{
    const size_t most = TRIALS + TRIALS_PER_CENTRE * medians->count;
    bool changed = false;
    for (size_t i = 0; i < medians->index->count; i++)
        medians->clients[i].tried = false;
    while (medians->trials < most) {
        const size_t done = medians->trials;
        tell_progress(medians->clustering, "trials", done, most);
        const size_t number =
            done % 2 ? pick_close(medians, done / 2 % medians->count) : draw_far(medians);
        if (number == SIZE_MAX)
            break;
        changed |= fr_medians_try(medians, number);
    }
    return changed;
}

/*
 * Brings the radius R of the farthest-first centres within 50 powers of ten of 1. Any choice of as
 * many centres leaves a curve R / 2 away, and the sum never rises above R for each curve. So a
 * length that underflows is far below the error of the sum, and one that a trial cuts off rules an
 * exchange out as surely as its true value would.
 */
static int unit_for(Arena *arena, Ratio radius)
{
    for (int unit = 0;;) {
        const double square = fr_ratio_to_double(fr_ratio_scale(arena, radius, -2 * unit));
        if (square >= 1e-100 && square <= 1e100)
            return unit;
        unit += square < 1 ? -50 : 50;
    }
}

void fr_list_medians(Clustering *clustering)
{
    Index *index = clustering->index;
    Arena *arena = clustering->arena;
    Ratio radius;
    fr_list_farthest(clustering, &radius);
    if (fr_sign(radius.num) == 0)
        return;
    const size_t count = index->turns;
    Medians medians = {.clustering = clustering,
                       .index = index,
                       .unit = unit_for(arena, radius),
                       .clients = fr_arena_items(arena, index->count, sizeof(Client)),
                       .order = fr_arena_items(arena, index->count, sizeof(size_t)),
                       .pending = fr_arena_items(arena, index->count, sizeof(size_t)),
                       .centres = fr_arena_items(arena, count, sizeof(size_t)),
                       .slot = fr_arena_items(arena, index->count, sizeof(size_t)),
                       .loss = fr_arena_items(arena, count, sizeof(Moments))};
    /* These must cost less than the cluster or two that a trial measures anyway. */
    if (count > 1 && count <= index->count / count)
        medians.to_centre = fr_arena_items(arena, count, sizeof(double));
    for (size_t number = 0; number < index->count; number++)
        if (index->turn[number] > 0) {
            medians.slot[number] = medians.count;
            medians.centres[medians.count++] = number;
        }
    memset(medians.clients, 0, index->count * sizeof(Client));
    shuffle(&medians);
    fr_medians_assign_clients(&medians);
    while (make_pass(&medians))
        clustering->apart = fr_ratio(fr_int(0));
}
