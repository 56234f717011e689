/*
 * The queries are listed first, in order. Those up to some turn have all left their notes, so a
 * query takes its neighbours among them from the notes, and searches only after that turn. If notes
 * cannot be left, for the budget or for want of memory, the turn stays where it is.
 */
#include "tasks/near/mutual.h"

#include <stdlib.h>
#include <string.h>

/* The notes may take about as much memory as the curves' coordinates do. */
enum { BYTES_PER_NUMBER = 16 };

typedef struct NeighbourNote {
    struct NeighbourNote *next;
    Neighbour neighbour;
    Limb limbs[]; /* of its square */
} NeighbourNote;

typedef struct {
    NeighbourNote *notes;
    bool begun; /* it takes no more notes */
    bool told;  /* it has left all of its own */
} QueryNotes;

struct MutualSearch {
    Index *index;
    size_t first, count;
    Reach reach;

    pthread_mutex_t lock; /* of what follows */
    QueryNotes *slots;    /* one for each query */
    size_t told;          /* the first so many queries have told the others */
    uint64_t budget;      /* bytes left for notes */
    bool stopped;
};

MutualSearch *fr_mutual_new(Index *index, size_t first, size_t end, Reach reach)
{
    MutualSearch *mutual = fr_resize(NULL, 1, sizeof *mutual);
    QueryNotes *slots = fr_zeroed(end - first + 1, sizeof *slots);
    if (!mutual || !slots) {
        free(mutual);
        free(slots);
        return NULL;
    }
    *mutual =
        (MutualSearch){index, first, end - first, reach, PTHREAD_MUTEX_INITIALIZER, .slots = slots};
    fr_index_clear_list(index);
    for (size_t i = 0; i < index->count; i++) {
        fr_index_list(index, (first + i) % index->count);
        mutual->budget += (uint64_t)index->curves[i]->numbers * BYTES_PER_NUMBER;
    }
    return mutual;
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

static bool leave_note(MutualSearch *mutual, QueryNotes *slot, size_t from, Ratio square)
{
    const size_t size = note_size(square);
    NeighbourNote *note = size <= mutual->budget ? fr_resize(NULL, 1, size) : NULL;
    if (!note)
        return false;
    mutual->budget -= size;
    note->next = slot->notes;
    note->neighbour.number = from;
    note->neighbour.square = (Ratio){copy_to(note->limbs, square.num),
                                     copy_to(note->limbs + count_limbs(square.num), square.den)};
    slot->notes = note;
    return true;
}

static void drop_notes(MutualSearch *mutual, QueryNotes *slot)
{
    while (slot->notes) {
        NeighbourNote *note = slot->notes;
        slot->notes = note->next;
        mutual->budget += note_size(note->neighbour.square);
        free(note);
    }
}

void fr_mutual_free(MutualSearch *mutual)
{
    if (!mutual)
        return;
    for (size_t i = 0; i < mutual->count; i++)
        drop_notes(mutual, &mutual->slots[i]);
    pthread_mutex_destroy(&mutual->lock);
    free(mutual->slots);
    free(mutual);
}

static void tell_others(MutualSearch *mutual, size_t number, const Neighbour *found, size_t count)
{
    for (size_t i = 0; i < count && !mutual->stopped; i++) {
        const size_t turn = mutual->index->turn[found[i].number];
        if (turn <= mutual->count && !mutual->slots[turn - 1].begun)
            mutual->stopped =
                !leave_note(mutual, &mutual->slots[turn - 1], number, found[i].square);
    }
    mutual->slots[number - mutual->first].told = !mutual->stopped;
    while (mutual->slots[mutual->told].told)
        mutual->told++;
}

const Neighbour *fr_mutual_find(MutualSearch *mutual, Finder *finder, size_t number, size_t *count)
{
    QueryNotes *slot = &mutual->slots[number - mutual->first];
    Reach reach = mutual->reach;
    pthread_mutex_lock(&mutual->lock);
    slot->begun = true;
    reach.after_turn = mutual->told;
    pthread_mutex_unlock(&mutual->lock);

    fr_finder_search(finder, mutual->index, number, reach);
    for (const NeighbourNote *note = slot->notes; note; note = note->next)
        if (mutual->index->turn[note->neighbour.number] <= reach.after_turn)
            fr_finder_add(finder, note->neighbour);
    const Neighbour *found = fr_finder_sort(finder, count);

    pthread_mutex_lock(&mutual->lock);
    drop_notes(mutual, slot);
    tell_others(mutual, number, found, *count);
    pthread_mutex_unlock(&mutual->lock);
    return found;
}
