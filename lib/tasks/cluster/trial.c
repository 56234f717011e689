/*
 * A trial measures one curve against those that it could serve better than their second centre,
 * which gives the sum after exchanging it for each of the centres; the best exchange is made if it
 * lowers the sum. In a large collection a trial starts on a random sample, doubles it, and ends as
 * soon as every exchange looks worse by more than chance would explain.
 *
 * The sums are of doubles. Each is rounded from an exact distance in lowest terms, and one thread
 * adds them in a fixed order, so the number of threads changes nothing.
 */
#include "distance/geometry/approximate.h"
#include "tasks/cluster/medians.h"

enum { LEAST_SAMPLE = 128, SAMPLE_PER_CENTRE = 8 };

/* Standard errors by which a sample must speak against an exchange. */
static const double confidence = 1.5;

/* Lengths are cut off here, so that their squares are finite. */
static const double longest = 1e150;

static double length_of(const Medians *medians, TeamThread *thread, Ratio square)
{
    Arena *arena = &thread->arena;
    const ArenaMark mark = fr_arena_mark(arena);
    const Ratio scaled = fr_ratio_scale(arena, fr_ratio_reduce(arena, square), -2 * medians->unit);
    const double length = sqrt(fr_ratio_to_double(scaled));
    fr_arena_release(arena, mark);
    return smaller(length, longest);
}

/* A square a little above that of the length, with few digits, which decisions are fastest with. */
static Ratio square_above(const Medians *medians, Arena *arena, double length)
{
    int exponent;
    const double digits = ceil(ldexp(frexp(length * length, &exponent), 16)) + 1;
    return fr_ratio_scale(arena, fr_ratio_from_double(arena, ldexp(digits, exponent - 16)),
                          2 * medians->unit);
}

/* From the curve to the one being tried, or `most` if that is less. */
static double measure_up_to(const Medians *medians, TeamThread *thread, size_t number, double most)
{
    Index *index = medians->index;
    const ArenaMark mark = fr_arena_mark(&thread->arena);
    const Ratio ceiling = square_above(medians, &thread->arena, smaller(most, longest));
    Ratio square;
    if (fr_finder_measure(fr_thread_finder(thread), index, medians->trial, number,
                          most < longest ? &ceiling : NULL, &square))
        most = smaller(most, length_of(medians, thread, square));
    fr_arena_release(&thread->arena, mark);
    return most;
}

static void measure_centre(void *context, TeamThread *thread, size_t slot)
{
    const Medians *medians = context;
    medians->to_centre[slot] = measure_up_to(medians, thread, medians->centres[slot], HUGE_VAL);
}

/* By the sketches, or by the triangle through the client's centre. */
static bool is_out_of_reach(const Medians *medians, size_t number)
{
    const Client *client = &medians->clients[number];
    const Index *index = medians->index;
    const double reach = client->second.length;
    const double in_sketch = fr_times_power_of_ten(reach, medians->unit - index->unit);
    return (medians->to_centre &&
            medians->to_centre[client->first.slot] > client->first.length + reach) ||
           fr_sketch_bound(medians->sketch, curve_range(index, number), index->dimension,
                           &index->metric) > in_sketch * in_sketch;
}

static void measure_client(void *context, TeamThread *thread, size_t item)
{
    const Medians *medians = context;
    const size_t number = medians->pending[item];
    Client *client = &medians->clients[number];
    client->to_trial = is_out_of_reach(medians, number)
                           ? client->second.length
                           : measure_up_to(medians, thread, number, client->second.length);
}

static void find_two_centres(void *context, TeamThread *thread, size_t number)
{
    const Medians *medians = context;
    if (!is_original(medians->index, number))
        return;
    ToCentre two[2] = {{0, HUGE_VAL}, {0, HUGE_VAL}};
    size_t count;
    const Neighbour *nearest =
        fr_find_near(fr_thread_finder(thread), medians->index, number, (Reach){.most = 2}, &count);
    for (size_t i = 0; i < count; i++)
        two[i] = (ToCentre){medians->slot[nearest[i].number],
                            length_of(medians, thread, nearest[i].square)};
    medians->clients[number].first = two[0];
    medians->clients[number].second = two[1];
}

/* After an exchange. Only a client that lost one and is not nearer to the newcomer searches. */
static void update_two_centres(void *context, TeamThread *thread, size_t number)
{
    const Medians *medians = context;
    if (!is_original(medians->index, number))
        return;
    Client *client = &medians->clients[number];
    const ToCentre newcomer = {medians->vacated, client->to_trial};
    const bool lost_first = client->first.slot == newcomer.slot;
    if (newcomer.length < client->second.length) {
        const ToCentre kept = lost_first ? client->second : client->first;
        client->first = newcomer.length < kept.length ? newcomer : kept;
        client->second = newcomer.length < kept.length ? kept : newcomer;
    } else if (lost_first || client->second.slot == newcomer.slot) {
        find_two_centres(context, thread, number);
    }
}

static void for_each(Medians *medians, size_t count, TeamTask task)
{
    fr_team_run(medians->clustering->team, medians->clustering->arena, count, task, medians);
}

void fr_medians_assign_clients(Medians *medians)
{
    for_each(medians, medians->index->count, find_two_centres);
}

static void exchange(Medians *medians, size_t slot)
{
    medians->centres[slot] = medians->trial;
    medians->slot[medians->trial] = medians->vacated = slot;
    fr_index_clear_list(medians->index);
    for (size_t i = 0; i < medians->count; i++)
        fr_index_list(medians->index, medians->centres[i]);
    for_each(medians, medians->index->count, update_two_centres);
}

static void add_to(Moments *sums, double value)
{
    sums->sum += value;
    sums->squares += value * value;
}

static void measure_sample(Medians *medians, size_t size)
{
    size_t count = 0;
    for (size_t i = medians->measured; i < size; i++) {
        const size_t number = medians->index->original[medians->order[i]];
        if (medians->clients[number].last_trial != medians->trials)
            medians->pending[count++] = number;
        medians->clients[number].last_trial = medians->trials;
    }
    for_each(medians, count, measure_client);
    while (medians->measured < size) {
        const Client *client = client_of(medians, medians->order[medians->measured++]);
        const double change = client->to_trial - client->first.length;
        add_to(change < 0 ? &medians->gain : &medians->loss[client->first.slot], fabs(change));
    }
}

static bool looks_hopeless(const Medians *medians)
{
    const double unseen = 1 - (double)medians->measured / (double)medians->index->count;
    for (const Moments *loss = medians->loss; loss < medians->loss + medians->count; loss++)
        if (loss->sum - medians->gain.sum <=
            confidence * sqrt(unseen * (loss->squares + medians->gain.squares)))
            return false;
    return true;
}

/* True if it got through all the clients. */
static bool measure_clients(Medians *medians)
{
    const size_t all = medians->index->count;
    medians->measured = 0;
    medians->gain = (Moments){0};
    for (size_t slot = 0; slot < medians->count; slot++)
        medians->loss[slot] = (Moments){0};
    for (size_t size = LEAST_SAMPLE + SAMPLE_PER_CENTRE * medians->count; size < all; size *= 2) {
        measure_sample(medians, size);
        if (looks_hopeless(medians))
            return false;
    }
    measure_sample(medians, all);
    return true;
}

/* The slot where the tried curve lowers the sum most, or `count` if it surely lowers it nowhere. */
static size_t best_slot(const Medians *medians)
{
    const size_t clients = medians->index->count;
    double sum = 0;
    for (size_t i = 0; i < clients; i++)
        sum += client_of(medians, i)->first.length;
    size_t best = 0;
    for (size_t slot = 1; slot < medians->count; slot++)
        best = medians->loss[slot].sum < medians->loss[best].sum ? slot : best;
    /* Each length is within 4 roundoffs, and each addition adds one to a sum of at most `sum`. */
    const double doubt = 4 * ((double)clients + 16) * ROUNDOFF * sum;
    return medians->gain.sum - medians->loss[best].sum > doubt ? best : medians->count;
}

bool fr_medians_try(Medians *medians, size_t number)
{
    Arena *arena = medians->clustering->arena;
    const ArenaMark mark = fr_arena_mark(arena);
    medians->trial = medians->index->original[number];
    medians->trials++;
    client_of(medians, number)->tried = true;
    medians->sketch = query_range(medians->index, arena, number);
    if (medians->to_centre)
        for_each(medians, medians->count, measure_centre);
    const size_t slot = measure_clients(medians) ? best_slot(medians) : medians->count;
    fr_arena_release(arena, mark);
    if (slot < medians->count)
        exchange(medians, slot);
    return slot < medians->count;
}
