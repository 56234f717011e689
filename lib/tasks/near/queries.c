/*
 * A range search measures most pairs once if its queries are curves of the collection too: a query
 * leaves notes of what it has found with the later queries that would find it in turn.
 *
 * The originals of the queries are listed first, in order. Those up to some turn have all left
 * their notes, so a query takes its neighbours among them from the notes, and searches only after
 * that turn. If notes cannot be left, for the budget or for want of memory, the turn stays.
 */
#include "tasks/near/queries.h"

#include <stdlib.h>
#include <string.h>

/* The notes may take about as much memory as the curves' coordinates do. */
enum { NOTE_BYTES_PER_NUMBER = 16 };

typedef struct NeighbourNote {
    struct NeighbourNote *next;
    Neighbour neighbour;
    Limb limbs[]; /* of its square */
} NeighbourNote;

typedef struct {
    size_t query; /* the first with this original */
    NeighbourNote *notes;
    bool begun; /* it takes no more notes */
    bool told;  /* it has left all of its own */
} QueryNotes;

struct NearSearch {
    Index *index;
    size_t count; /* of the slots */
    Reach reach;

    pthread_mutex_t lock; /* of what follows */
    QueryNotes *slots;    /* one for each turn of a query's original */
    size_t told;          /* the first so many queries have told the others */
    uint64_t budget;      /* bytes left for notes */
    bool stopped;
};

static void list_queries_first(NearSearch *search)
{
    Index *index = search->index;
    fr_index_clear_list(index);
    for (size_t number = index->count; number < index->total; number++) {
        const size_t original = index->original[number];
        if (original < index->count && index->turn[original] == 0) {
            fr_index_list(index, original);
            search->slots[search->count++].query = number - index->count;
        }
    }
    for (size_t number = 0; number < index->count; number++) {
        if (is_original(index, number) && index->turn[number] == 0)
            fr_index_list(index, number);
        search->budget += (uint64_t)vertices_of(index_curve(index, number)) * index->dimension *
                          NOTE_BYTES_PER_NUMBER;
    }
}

NearSearch *fr_near_search_new(Index *index, Reach reach)
{
    NearSearch *search = fr_resize(NULL, 1, sizeof *search);
    QueryNotes *slots = fr_zeroed(index->total - index->count + 1, sizeof *slots);
    if (!search || !slots) {
        free(search);
        free(slots);
        return NULL;
    }
    reach.with_duplicates = true;
    *search = (NearSearch){index, 0, reach, PTHREAD_MUTEX_INITIALIZER, .slots = slots};
    if (reach.most == SIZE_MAX)
        list_queries_first(search);
    return search;
}

static size_t count_limbs(Int value)
{
    return value.limb ? (size_t)llabs(value.small) : 0;
}

static size_t note_size(Ratio square)
{
    return sizeof(NeighbourNote) +
           (count_limbs(square.num) + count_limbs(square.den)) * sizeof(Limb);
}

static Int copy_to(Limb *limbs, Int value)
{
    if (value.limb)
        value.limb = memcpy(limbs, value.limb, count_limbs(value) * sizeof *limbs);
    return value;
}

static bool leave_note(NearSearch *search, QueryNotes *slot, size_t from, Ratio square)
{
    const size_t size = note_size(square);
    NeighbourNote *note = size <= search->budget ? fr_resize(NULL, 1, size) : NULL;
    if (!note)
        return false;
    search->budget -= size;
    note->next = slot->notes;
    note->neighbour.number = from;
    note->neighbour.square = (Ratio){copy_to(note->limbs, square.num),
                                     copy_to(note->limbs + count_limbs(square.num), square.den)};
    slot->notes = note;
    return true;
}

static void drop_notes(NearSearch *search, QueryNotes *slot)
{
    while (slot->notes) {
        NeighbourNote *note = slot->notes;
        slot->notes = note->next;
        search->budget += note_size(note->neighbour.square);
        free(note);
    }
}

void fr_near_search_free(NearSearch *search)
{
    if (!search)
        return;
    for (size_t i = 0; i < search->count; i++)
        drop_notes(search, &search->slots[i]);
    pthread_mutex_destroy(&search->lock);
    free(search->slots);
    free(search);
}

static void tell_others(NearSearch *search, size_t number, const Neighbour *found, size_t count)
{
    for (size_t i = 0; i < count && !search->stopped; i++) {
        const size_t turn = search->index->turn[found[i].number];
        if (turn > 0 && turn <= search->count && !search->slots[turn - 1].begun)
            search->stopped =
                !leave_note(search, &search->slots[turn - 1], number, found[i].square);
    }
    search->slots[search->index->turn[number] - 1].told = !search->stopped;
    while (search->slots[search->told].told)
        search->told++;
}

static const Neighbour *find_with_notes(NearSearch *search, Finder *finder, size_t number,
                                        QueryNotes *slot, size_t *count)
{
    Reach reach = search->reach;
    pthread_mutex_lock(&search->lock);
    slot->begun = true;
    reach.after_turn = search->told;
    pthread_mutex_unlock(&search->lock);

    fr_finder_search(finder, search->index, number, reach);
    for (const NeighbourNote *note = slot->notes; note; note = note->next)
        if (search->index->turn[note->neighbour.number] <= reach.after_turn)
            fr_finder_add(finder, note->neighbour);
    const Neighbour *found = fr_finder_sort(finder, count);

    pthread_mutex_lock(&search->lock);
    drop_notes(search, slot);
    tell_others(search, number, found, *count);
    pthread_mutex_unlock(&search->lock);
    return found;
}

const Neighbour *fr_near_search_answer(NearSearch *search, Finder *finder, size_t query,
                                       size_t *count)
{
    Index *index = search->index;
    const size_t number = index->count + query, original = index->original[number];
    QueryNotes *slot = search->count > 0 && original < index->count
                           ? &search->slots[index->turn[original] - 1]
                           : NULL;
    return slot && slot->query == query ? find_with_notes(search, finder, original, slot, count)
                                        : fr_find_near(finder, index, number, search->reach, count);
}
