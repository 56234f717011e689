/*
 * Local search for centres with a small sum of distances. A trial measures one curve against those
 * that it could serve better than their second centre, which gives the sum after exchanging it for
 * each of the centres; the best exchange is made if it lowers the sum. Trials alternate between a
 * curve drawn by its distance, which may found a missing cluster, and one close to a centre, which
 * may be more typical than that. In a large collection a trial starts on a random sample, doubles
 * it, and ends as soon as every exchange looks worse by more than chance would explain.
 *
 * The sums are of doubles. Each is rounded from an exact distance in lowest terms, and one thread
 * adds them in a fixed order, so the number of threads changes nothing.
 *
 * Their unit brings the radius R of the farthest-first centres within 50 powers of ten of 1. Any
 * choice of as many centres leaves a curve R / 2 away, and the sum never rises above R for each
 * curve. So a length that underflows is far below the error of the sum, and one that is cut off at
 * `longest` rules an exchange out as surely as its true value would.
 */
#include "core/base/random.h"
#include "distance/geometry/approximate.h"
#include "tasks/cluster/rules.h"

#include <string.h>

enum { TRIALS = 200, TRIALS_PER_CENTRE = 24, LEAST_SAMPLE = 128, SAMPLE_PER_CENTRE = 8 };

/* Standard errors by which a sample must speak against an exchange. */
static const double confidence = 1.5;

/* Lengths are cut off here, so that their squares are finite. */
static const double longest = 1e150;

typedef struct {
    size_t slot; /* in `centres` */
    double length;
} ToCentre;

/* With only one centre, `second` is infinitely long. */
typedef struct {
    ToCentre first, second;
    double to_trial;   /* or second.length, if that is less */
    size_t last_trial; /* which of the trials that is for, from 1 */
    bool tried;
} Client;

typedef struct {
    double sum, squares;
} Moments;

typedef struct {
    const Clustering *clustering;
    Index *index;
    int unit;        /* lengths count 10^unit */
    Client *clients; /* one for each curve, but a duplicate uses that of its original */
    size_t *order;   /* their numbers, shuffled; each sample is a first part */
    size_t measured; /* so many of those, in this trial */
    size_t *pending; /* the originals that the next sample adds */
    size_t trials;   /* so far */
    size_t *centres;
    size_t count;       /* of those */
    size_t *slot;       /* for each curve that is a centre */
    size_t vacated;     /* the slot whose centre was last exchanged */
    size_t trial;       /* the curve that is being tried */
    SketchRange sketch; /* its own, widened */
    double *to_centre;  /* its distance to each centre; NULL if the centres are too many for that */
    Moments gain;       /* of the measured clients that are nearer to it than to their centre */
    Moments *loss;      /* of the others, for each centre that it might replace */
    Random random;
} Medians;

static Client *client_of(const Medians *medians, size_t number)
{
    return &medians->clients[medians->index->original[number]];
}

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

/* True if the curve's original has become a centre. */
static bool try_curve(Medians *medians, size_t number)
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
        changed |= try_curve(medians, number);
    }
    return changed;
}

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
    for_each(&medians, index->count, find_two_centres);
    while (make_pass(&medians))
        clustering->apart = fr_ratio(fr_int(0));
}
